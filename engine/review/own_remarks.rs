//! The remarks that the auditor has written. One stands until the auditor removes it, even if its journal changes.

use std::sync::Arc;

use super::auditor::Auditor;
use super::decisions::{Decision, Kind};
use super::remark::{Case, Remark};
use super::since::Noted;
use super::test::Test;
use crate::journal::{Standing, Subject};
use crate::lang::{Lang, tr};
use crate::maps::HashMap;

pub struct OwnRemarks {
    /// Each with the journals that it is about. Without any, it is about the whole submission.
    all: Vec<(Remark, Vec<Arc<Subject>>)>,
    /// The positions of those about the whole.
    general: Vec<usize>,
    /// For a journal's id, the position of each remark, with its subject.
    by_id: HashMap<String, Vec<(usize, Arc<Subject>)>>,
    lang: Lang,
}

impl OwnRemarks {
    pub fn of(auditor: &Auditor) -> OwnRemarks {
        let mut own =
            OwnRemarks { all: Vec::new(), general: Vec::new(), by_id: HashMap::default(), lang: auditor.lang };
        for Decision { kind, subjects, .. } in &auditor.decisions.all {
            let Kind::Remark { text, action, gravity } = kind else { continue };
            let position = own.all.len();
            own.general.extend(subjects.is_empty().then_some(position));
            subjects.iter().for_each(|subject| {
                own.by_id.entry(subject.journal.clone()).or_default().push((position, subject.clone()))
            });
            own.all.push((Remark::of_auditor((text, action.clone()), *gravity, auditor.lang), subjects.clone()));
        }
        own
    }

    /// The positions of the remarks that name a test.
    fn about(&self, test: &Test) -> Vec<usize> {
        let is_it =
            |subject: &Subject| subject.meet(test.id(), test.source(), || test.content()) != Standing::NoJournal;
        let named = self.by_id.get(test.id()).into_iter().flatten().filter(|(_, subject)| is_it(subject));
        let mut positions: Vec<usize> = named.map(|(position, _)| *position).collect();
        positions.dedup();
        positions
    }

    pub fn noted(&self, test: &Test) -> Vec<Noted> {
        let mut positions = [self.about(test), self.general.clone()].concat();
        positions.sort_unstable();
        positions.into_iter().map(|position| Noted::once(&self.all[position].0)).collect()
    }

    /// With their journals. Those about none of these tests are left out.
    pub fn among(&self, tests: &[Test]) -> Vec<Remark> {
        let mut cases = vec![Vec::new(); self.all.len()];
        for (test, own) in tests.iter().enumerate() {
            self.about(own)
                .into_iter()
                .for_each(|position| cases[position].push(Case { test, message: "".into(), waiver: None, spot: None }));
        }
        let placed = |((remark, subjects), cases): (&(Remark, Vec<Arc<Subject>>), Vec<Case>)| {
            let mut remark = Remark { cases, ..remark.clone() };
            if subjects.iter().any(|own| own.standing() == Standing::Stale) {
                remark.basis +=
                    &tr!(self.lang, ", made before the journal was changed", ", сделанное до изменения журнала");
            }
            (subjects.is_empty() || !remark.cases.is_empty()).then_some(remark)
        };
        self.all.iter().zip(cases).filter_map(placed).collect()
    }
}
