//! Slips: spoil a procedure's sound test journal in one place, and see whether the audit notices.

mod inject;
mod kinds;

use std::sync::Arc;

use rayon::prelude::*;

use super::Workspace;
use super::testing::Tests;
use crate::audit::{Audit, Outcome, Verdict};
use crate::expr::Type;
use crate::journal::{Beside, Options, Reading};
use crate::lang::{Lang, Phrase, Text};
use crate::maps::HashSet;
use crate::quantity::format::Precision;
use crate::source::Problem;
use crate::source::yaml::{Kind, Node};
use crate::spec::{Catalog, Procedure, Severity};

/// A result that moves by more than this share of itself is spoilt.
const SPOILT: f64 = 0.2;

/// How one procedure fared.
pub struct Trial {
    pub procedure: String,
    /// How many slips were tried; or why none could be.
    pub tried: Result<usize, Phrase>,
    pub silent: Vec<Silent>,
}

/// A slip that spoils a result, while the journal passes with no new finding.
pub struct Silent {
    pub place: Text,
    pub kind: Phrase,
    /// The result, before and after.
    pub harm: Text,
}

pub fn slips(workspace: &Workspace, seed: u64) -> Result<Vec<Trial>, Vec<Problem>> {
    let mut trials = Vec::new();
    for (edition, loaded) in workspace.all().into_iter().filter(|one| workspace.touches(one)) {
        let procedure = loaded?;
        trials.push(match Tests::read(&workspace.catalog, &edition.path).transpose()? {
            Some(tests) => trial(&workspace.catalog, &procedure, tests.base(), seed),
            None => untried(&procedure, Phrase("it has no tests", "у неё нет тестов")),
        });
    }
    Ok(trials)
}

fn untried(procedure: &Procedure, reason: Phrase) -> Trial {
    Trial { procedure: procedure.full_id(), tried: Err(reason), silent: Vec::new() }
}

fn trial(catalog: &Catalog, procedure: &Arc<Procedure>, base: &Node, seed: u64) -> Trial {
    let options = Options { procedure: Some(procedure.full_id()), ..Options::default() };
    let passed = |journal: &Node| {
        let name = journal.spot.source.name.clone();
        let reading = Reading::new(catalog, &options, name, Beside::Nothing);
        let audit = Audit::new(reading.yaml_journal(journal).ok()?, Lang::En);
        (audit.verdict() == Verdict::Pass).then_some(audit)
    };
    // A laboratory works from the readings as written, so its claims would be spoilt with them.
    let unclaimed = base.entries().iter().filter(|(key, _)| key.str() != "reported").cloned();
    let base = base.with_kind(Kind::Map(unclaimed.collect()));
    let Some(sound) = passed(&base) else {
        return untried(
            procedure,
            Phrase("the base journal of its tests does not pass", "исходный журнал её тестов не проходит проверку"),
        );
    };
    let known = raised(&sound);
    let slips = inject::slips(procedure, &base, &mut fastrand::Rng::with_seed(seed));
    let silent = slips.par_iter().filter_map(|slip| {
        let audit = passed(&slip.made_in(&base)).filter(|audit| raised(audit).is_subset(&known))?;
        Some(Silent { place: slip.place.clone(), kind: slip.kind, harm: harm(&sound, &audit)? })
    });
    Trial { procedure: procedure.full_id(), tried: Ok(slips.len()), silent: silent.collect() }
}

/// The errors and warnings, each with its row.
fn raised(audit: &Audit) -> HashSet<(&str, Option<usize>)> {
    let failed = audit.findings.iter().filter(|finding| finding.outcome == Outcome::Fail);
    failed.filter(|finding| finding.severity != Severity::Note).map(|finding| (&*finding.rule, finding.row)).collect()
}

/// The first result that is spoilt.
fn harm(sound: &Audit, slipped: &Audit) -> Option<Text> {
    sound.results.iter().find_map(|&(index, was)| {
        let result = &sound.procedure().results[index];
        let (_, now) = *slipped.results.iter().find(|(other, _)| *other == index)?;
        // A zero has no size to measure the harm by.
        let is_spoilt = was.raw() != 0.0 && (now.raw() - was.raw()).abs() > SPOILT * was.raw().abs();
        let show = |value, lang| sound.journal.show(value, &result.ty, Precision::Digits(3), lang);
        (is_spoilt && matches!(result.ty, Type::Number(_)))
            .then(|| Text::build(|lang| format!("{} {} → {}", result.about.name, show(was, lang), show(now, lang))))
    })
}
