//! A procedure and a journal give outcomes, results and a trace.

mod agreement;
pub mod calculation;
mod claims;
mod computed;
mod conflicts;
mod deciding;
mod defaults;
mod finding;
mod grouping;
mod pointing;
pub mod recheck;
pub mod repeats;
mod results;
mod rivals;
mod rounding;
mod rules;
mod run;
mod slack;
mod unjudged;
mod wanted;
mod wording;
mod working;

pub use conflicts::Shortfall;
pub use finding::{Finding, Outcome, Verdict};
pub use run::Run;

use std::sync::Arc;

use crate::expr::{SlotId, TableId, Value};
use crate::journal::Journal;
use crate::lang::Lang;
use crate::spec::Procedure;

/// Everything that an audit found in one journal.
pub struct Audit {
    pub journal: Arc<Journal>,
    pub lang: Lang,
    /// One for each rule of the procedure.
    pub outcomes: Vec<Outcome>,
    /// Every outcome but a pass or "not applicable".
    pub findings: Vec<Finding>,
    /// The results that could be computed, by their position in the procedure.
    pub results: Vec<(usize, Value)>,
    /// The reported tables, column by column.
    pub tables: Vec<(TableId, Vec<Arc<[Value]>>)>,
    /// The defaults that were used.
    pub assumed: Vec<(SlotId, Value)>,
    pub fingerprints: Vec<repeats::Fingerprint>,
    /// The manual rules that a person has checked, by their position in the procedure; and who did.
    pub ticked: Vec<(usize, String)>,
}

/// How many rules ended in each way.
#[derive(Clone, Copy, Debug, Default, serde::Serialize)]
pub struct Tally {
    pub passed: usize,
    pub failed: usize,
    pub waived: usize,
    pub unknown: usize,
    pub broken: usize,
    pub manual: usize,
    pub not_applicable: usize,
}

impl Audit {
    pub fn new(journal: Box<Journal>, lang: Lang) -> Audit {
        rivals::audit(journal, lang).with_repeats()
    }

    /// The audit of a journal that has had one, with what was found then by comparison.
    pub fn again(journal: &Arc<Journal>, lang: Lang, compared: Vec<Finding>) -> Audit {
        let mut audit = Audit::of_one(journal, lang).with_repeats();
        audit.findings.extend(compared);
        audit.findings.sort_by_key(Finding::gravity);
        audit
    }

    fn of_one(journal: &Arc<Journal>, lang: Lang) -> Audit {
        let mut audit = Run::new(journal, lang).audit();
        audit.pass_slight_breaches();
        audit
    }

    pub fn procedure(&self) -> &Procedure {
        &self.journal.procedure
    }

    /// A fresh run over the same journal, for calculation sheets and charts.
    pub fn run(&self) -> Run<'_> {
        Run::new(&self.journal, self.lang)
    }

    /// Says that the test was made after its standard was withdrawn, if it was.
    pub fn withdrawal(&self) -> Option<String> {
        self.procedure().withdrawal(self.journal.date(), self.lang)
    }

    pub fn verdict(&self) -> Verdict {
        if self.findings.iter().any(Finding::fails_journal) {
            Verdict::Fail
        } else if self.findings.iter().any(Finding::blocks_pass) {
            Verdict::Incomplete
        } else {
            Verdict::Pass
        }
    }

    /// The standard's rules.
    pub fn tally(&self) -> Tally {
        self.tally_of(false)
    }

    pub fn tally_of(&self, ours: bool) -> Tally {
        let outcomes =
            self.procedure().rules.iter().zip(&self.outcomes).filter(|(rule, _)| rule.ours.is_some() == ours);
        let mut counts = [0; Outcome::ALL.len()];
        outcomes.for_each(|(_, outcome)| counts[*outcome as usize] += 1);
        let count = |outcome| counts[outcome as usize];
        Tally {
            passed: count(Outcome::Pass),
            failed: count(Outcome::Fail),
            waived: count(Outcome::Waived),
            unknown: count(Outcome::Unknown),
            broken: count(Outcome::Error),
            manual: count(Outcome::Manual),
            not_applicable: count(Outcome::NotApplicable),
        }
    }

    /// The exit status that this journal calls for.
    pub fn status(&self, strict: bool) -> u8 {
        if self.findings.iter().any(|finding| finding.outcome == Outcome::Error) {
            2
        } else {
            u8::from(self.findings.iter().any(|finding| finding.counts_as_failure(strict)))
        }
    }
}

impl Run<'_> {
    /// What the audit finds, without the words and the cells.
    pub fn findings(mut self) -> Vec<Finding> {
        self.explains = false;
        self.audit().findings
    }

    pub fn audit(&self) -> Audit {
        if let Some(audit) = self.spoiled().or_else(|| self.out_of_scope()) {
            return audit;
        }
        let mut findings = Vec::new();
        findings.extend(self.journal.remarks.iter().map(|remark| self.remark(remark)));
        findings.extend(self.contradictions());
        let outcomes = self.procedure.rules.iter().map(|rule| self.judge(rule, &mut findings)).collect();
        let results = self.results(&mut findings);
        let tables = self.tables(&mut findings);
        findings.extend(self.journal.claims.iter().filter_map(|claim| self.claim(claim)));
        findings.extend(self.journal.computed.iter().filter_map(|computed| self.computed(computed)));
        findings.sort_by_key(Finding::gravity);
        let has_words =
            |finding: &&mut Finding| self.lang != Lang::En && finding.clause.contains(|c: char| c.is_ascii_lowercase());
        for finding in findings.iter_mut().filter(has_words) {
            finding.own_clause = Some(self.procedure.clause_in(&finding.clause, self.lang));
        }
        let mut audit = Audit {
            journal: self.journal.clone(),
            lang: self.lang,
            outcomes,
            findings,
            results,
            tables,
            assumed: self.assumed(),
            fingerprints: self.fingerprints(),
            ticked: Vec::new(),
        };
        if self.explains {
            audit.question_defaults();
        }
        audit
    }
}
