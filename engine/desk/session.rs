//! One page's submission, and its latest review.

use std::sync::Arc;

use crate::journal::ends_in;
use crate::maps::HashMap;
use crate::review::files::{self, Found, Known};
use crate::review::since::Earlier;
use crate::review::{Auditor, Review, Test};
use crate::source::archive::Bundle;
use crate::source::digest;

#[derive(Clone, Default)]
pub struct Session {
    pub bundle: Arc<Bundle>,
    /// Of all its uploads.
    pub bytes: usize,
    pub earlier: Option<Arc<Earlier>>,
    pub review: Option<Arc<Review>>,
    /// For each file, a digest of the choices that it was read under.
    pub stamps: Arc<HashMap<String, String>>,
}

/// The files of a review, and their stamps.
pub struct Plan {
    pub files: Vec<Found>,
    pub stamps: HashMap<String, String>,
    /// Some files are as they were read under earlier choices.
    pub is_partial: bool,
}

impl Session {
    /// A file is read again only if the choices for it have changed; with `first`, only that file is.
    pub fn plan(&self, auditor: &Auditor, mapping: &str, first: Option<&str>) -> Plan {
        let mut known: HashMap<String, Known> =
            self.review.iter().flat_map(|review| review.known()).map(|own| (own.name.clone(), own)).collect();
        let is_answered = answered(auditor);
        let mut plan = Plan { files: Vec::new(), stamps: HashMap::default(), is_partial: false };
        for found in files::held(self.bundle.clone()) {
            let name = found.name();
            let own = known.remove(&name);
            let named = auditor.options.procedures.iter().find(|(file, _)| ends_in(&name, file));
            // Whether a value is taken shows only in reading.
            let has_answers = own.iter().flat_map(|own| &own.tests).any(&is_answered);
            let choices = [mapping, auditor.lang.pick("en", "ru"), named.map_or("", |(_, procedure)| procedure.text())];
            let (stamp, before) = (digest(choices.map(str::as_bytes)), self.stamps.get(&name));
            let is_same = before == Some(&stamp) && !has_answers;
            let waits = !is_same && !has_answers && first.is_some_and(|first| first != name);
            match own.filter(|_| is_same || waits) {
                Some(own) => {
                    plan.is_partial |= waits;
                    plan.stamps.extend(before.map(|before| (name, before.clone())));
                    plan.files.push(Found::Known(own.into()));
                }
                None => {
                    plan.stamps.insert(name, stamp);
                    plan.files.push(found);
                }
            }
        }
        plan
    }
}

/// Whether a supplied value may be for a test. One that cannot be read may have lost its id because of that value.
fn answered(auditor: &Auditor) -> impl Fn(&Test) -> bool {
    let answers = &auditor.options.answers;
    move |test| !answers.of(test.id()).is_empty() || (!answers.is_empty() && test.journal.is_err())
}

/// A file that was read with a supplied value must be read again when that value goes.
pub fn forget_answered(stamps: &mut HashMap<String, String>, review: &Review) {
    let is_answered = answered(&review.auditor);
    review.tests().iter().filter(|test| is_answered(test)).for_each(|test| drop(stamps.remove(test.source())));
}
