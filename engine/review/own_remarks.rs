//! The remarks that the auditor has written. One stands until the auditor removes it, even if its journal changes.

use std::sync::Arc;

use super::auditor::Auditor;
use super::decisions::{Decision, Kind};
use super::remark::{Case, Remark};
use super::since::Noted;
use super::test::Test;
use crate::journal::{Standing, Subject};
use crate::lang::{Lang, tr};

/// Each with the journals that it is about. Without any, it is about the whole submission.
pub struct OwnRemarks(Vec<(Remark, Vec<Arc<Subject>>)>, Lang);

fn is_about(subjects: &[Arc<Subject>], test: &Test) -> bool {
    subjects.iter().any(|own| own.meet(test.id(), test.source(), || test.content()) != Standing::NoJournal)
}

impl OwnRemarks {
    pub fn of(auditor: &Auditor) -> OwnRemarks {
        let remark = |decision: &Decision| {
            let Kind::Remark { text, action, gravity } = &decision.kind else { return None };
            Some((Remark::of_auditor((text, action.clone()), *gravity, auditor.lang), decision.subjects.clone()))
        };
        OwnRemarks(auditor.decisions.all.iter().filter_map(remark).collect(), auditor.lang)
    }

    pub fn noted(&self, test: &Test) -> Vec<Noted> {
        let own = self.0.iter().filter(|(_, subjects)| subjects.is_empty() || is_about(subjects, test));
        own.map(|(remark, _)| Noted::once(remark)).collect()
    }

    /// With their journals. Those about none of these tests are left out.
    pub fn among(&self, tests: &[Test]) -> Vec<Remark> {
        let placed = |(remark, subjects): &(Remark, Vec<Arc<Subject>>)| {
            let about = (0..tests.len()).filter(|&test| is_about(subjects, &tests[test]));
            let cases = about.map(|test| Case { test, message: "".into(), waiver: None, spot: None });
            let mut remark = Remark { cases: cases.collect(), ..remark.clone() };
            if subjects.iter().any(|own| own.standing() == Standing::Stale) {
                remark.basis +=
                    &tr!(self.1, ", made before the journal was changed", ", сделанное до изменения журнала");
            }
            (subjects.is_empty() || !remark.cases.is_empty()).then_some(remark)
        };
        self.0.iter().filter_map(placed).collect()
    }
}
