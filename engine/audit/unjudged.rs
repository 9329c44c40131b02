//! Journals to which the rules are not applied at all.

use super::{Audit, Finding, Outcome, Run};
use crate::journal::Weight;
use crate::spec::Ours;

impl Run<'_> {
    /// The audit of a journal whose rows cannot be trusted to stand under their headings.
    pub(super) fn spoiled(&self) -> Option<Audit> {
        let spoilers = self.journal.remarks.iter().filter(|remark| remark.weight == Weight::Spoils);
        let findings: Vec<Finding> = spoilers.map(|remark| self.remark(remark)).collect();
        (!findings.is_empty()).then(|| self.unjudged(Outcome::Unknown, findings))
    }

    /// The audit of a test that the standard does not cover: one finding, and the results that need no standard.
    pub(super) fn out_of_scope(&self) -> Option<Audit> {
        let mut scopes = self.procedure.rules.iter().enumerate().filter(|(_, rule)| rule.ours == Some(Ours::Scope));
        let (index, finding) = scopes.find_map(|(index, rule)| {
            let mut findings = Vec::new();
            self.judge(rule, &mut findings);
            Some((index, findings.into_iter().find(|finding| finding.outcome == Outcome::Fail)?))
        })?;
        // A reading that could not be read may be why the test seems to be of another kind.
        let in_table = |own: &Finding| {
            let slot = own.rule.strip_prefix("input:").and_then(|path| self.procedure.find(path));
            own.outcome == Outcome::Unknown && slot.is_some_and(|slot| self.procedure.slot(slot).table.is_some())
        };
        let unread = self.journal.remarks.iter().map(|remark| self.remark(remark)).filter(in_table);
        let mut audit = self.unjudged(Outcome::NotApplicable, std::iter::once(finding).chain(unread).collect());
        audit.outcomes[index] = Outcome::Fail;
        audit.results = self.results(&mut Vec::new());
        audit.assumed = self.assumed();
        Some(audit)
    }

    fn unjudged(&self, outcome: Outcome, findings: Vec<Finding>) -> Audit {
        Audit {
            journal: self.journal.clone(),
            lang: self.lang,
            outcomes: vec![outcome; self.procedure.rules.len()],
            findings,
            results: Vec::new(),
            tables: Vec::new(),
            assumed: Vec::new(),
            fingerprints: Vec::new(),
            ticked: Vec::new(),
        }
    }
}
