//! What the benchmarks and the property tests need to see of an audit. Not part of the public API.

use std::sync::Arc;

use crate::audit::Run;
use crate::expr::Store;
use crate::fuzzing::{ID, catalog};
use crate::journal::{Beside, Journal, Options, Reading};
use crate::lang::Lang;
use crate::review::Report;

/// A journal bound to a spec, so that its formulas can be timed on their own.
pub struct Bound(Arc<Journal>);

impl Bound {
    /// `None` if the spec or the journal is not sound.
    pub fn new(spec: &str, journal: &str) -> Option<Bound> {
        let options = Options { procedure: Some(ID.into()), ..Options::default() };
        let journal = Reading::bytes(&catalog(spec), &options, "journal.yaml".into(), journal.into(), Beside::Nothing)
            .journals
            .pop()?
            .ok()?;
        Some(Bound(journal.into()))
    }

    /// Works out a column afresh, and returns the sum of its values in SI units.
    pub fn sum(&self, column: &str) -> Option<f64> {
        let data = Run::new(&self.0, Lang::En).load(self.0.procedure.find(column)?);
        Some(data.values().iter().map(|value| value.raw()).sum())
    }
}

/// The rules that passed. A report lists only the other outcomes.
pub fn passed_rules(report: &Report) -> Vec<&str> {
    let judged = report.audit().into_iter().flat_map(|audit| audit.procedure().rules.iter().zip(&audit.outcomes));
    judged.filter(|(_, outcome)| **outcome == crate::Outcome::Pass).map(|(rule, _)| rule.about.name.as_str()).collect()
}
