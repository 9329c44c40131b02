//! What a review keeps of each journal. It is small, since there may be hundreds of thousands.

use std::sync::Arc;

use super::report::{Body, Report};
use crate::audit::{Audit, Finding, Outcome, Shortfall, Verdict};
use crate::expr::Value;
use crate::journal::{Journal, Unreadable};
use crate::lang::Lang;

/// One journal of a submission, or one run of a procedure across journals.
#[derive(Clone)]
pub struct Test {
    pub(crate) journal: Result<Arc<Journal>, Box<Unreadable>>,
    verdict: Verdict,
    pub(crate) shortfall: Option<Shortfall>,
    /// The results that could be computed, by their position in the procedure; and whether each is unreliable.
    pub(crate) results: Vec<(usize, Value, bool)>,
    /// What was found by comparing it with other readings or journals, which it does not show on its own.
    pub(crate) compared: Vec<Finding>,
    /// How many rules could not be checked.
    pub(crate) unchecked: usize,
}

impl Test {
    pub(crate) fn of(report: &Report) -> Test {
        let (audit, verdict) = (report.audit(), report.verdict());
        let results = |audit: &Audit| {
            let (suspects, results) = (audit.suspects(), &audit.procedure().results);
            audit.results.iter().map(|&(index, value)| (index, value, suspects.spoil(results[index].slot))).collect()
        };
        let compared = report.findings().iter().filter(|finding| finding.by_comparison);
        Test {
            journal: match &report.body {
                Body::Audited(audit) => Ok(audit.journal.clone()),
                Body::Unreadable(unreadable) => Err(Box::new(unreadable.clone())),
            },
            verdict,
            shortfall: audit.and_then(Audit::shortfall),
            results: audit.map(results).unwrap_or_default(),
            compared: compared.map(Finding::unwaived).collect(),
            unchecked: report.findings().iter().filter(|finding| finding.outcome == Outcome::Unknown).count(),
        }
    }

    /// The file that the journal came from.
    pub fn source(&self) -> &str {
        self.journal.as_ref().map_or_else(|unreadable| &unreadable.source, |journal| &journal.source)
    }

    /// The journal's id, or else its file's name.
    pub fn id(&self) -> &str {
        match &self.journal {
            Ok(journal) => &journal.id,
            Err(unreadable) => unreadable.id.as_deref().unwrap_or(crate::source::last_name(&unreadable.source)),
        }
    }

    pub(crate) fn name(&self) -> &str {
        self.journal.as_ref().map_or(self.id(), |journal| journal.name())
    }

    /// The procedure that it was judged by, unless it could not be read.
    pub fn procedure(&self) -> Option<&str> {
        Some(&self.journal.as_ref().ok()?.procedure.id)
    }

    /// The conclusion.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The verdict in words, with the cause if the journal is incomplete.
    pub(crate) fn conclusion(&self, lang: Lang) -> String {
        let word = self.verdict.word(lang);
        self.shortfall.map_or(word.into(), |cause| format!("{word}: {}", cause.words(lang)))
    }

    /// Whether it is a run of a procedure across journals.
    pub fn is_across(&self) -> bool {
        self.journal.as_ref().is_ok_and(|journal| journal.is_gathered)
    }

    /// The digest of its readings; empty if it could not be read.
    pub(crate) fn content(&self) -> &str {
        self.journal.as_ref().map_or("", |journal| journal.content())
    }

    pub(crate) fn result(&self, index: usize) -> Option<Value> {
        self.results.iter().find(|(own, ..)| *own == index).map(|(_, value, _)| *value)
    }
}
