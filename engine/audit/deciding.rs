//! What a person may decide about a rule in one journal.

use super::{Audit, Finding, Outcome};

impl Audit {
    /// Accepts a rule's failures, in one row or in all, and says whether it had any.
    pub fn waive(&mut self, rule: &str, row: Option<usize>, waiver: &str) -> bool {
        let failed = |finding: &&mut Finding| {
            finding.rule == rule && finding.outcome == Outcome::Fail && (row.is_none() || row == finding.row)
        };
        let waived = self.findings.iter_mut().filter(failed).map(|finding| {
            (finding.waiver, finding.outcome) = (Some(waiver.into()), Outcome::Waived);
        });
        let has_any = waived.count() > 0;
        let gravest = self.findings.iter().filter(|finding| finding.rule == rule).map(|finding| finding.outcome).min();
        if let Some((index, outcome)) = self.position_of(rule).zip(gravest) {
            self.outcomes[index] = outcome;
        }
        self.findings.sort_by_key(Finding::gravity);
        has_any
    }

    /// Records that a person has found a manual rule to hold, and says whether it was one.
    pub fn tick(&mut self, rule: &str, who: &str) -> bool {
        let Some(index) = self.position_of(rule).filter(|index| self.outcomes[*index] == Outcome::Manual) else {
            return false;
        };
        self.outcomes[index] = Outcome::Pass;
        self.findings.retain(|finding| finding.rule != rule);
        self.ticked.push((index, who.into()));
        true
    }

    fn position_of(&self, rule: &str) -> Option<usize> {
        self.procedure().rules.iter().position(|own| own.about.name == rule)
    }
}
