//! What a review keeps of each journal. It is small, since there may be hundreds of thousands.

use std::sync::Arc;

use super::report::{Body, Report};
use crate::audit::{Audit, Finding, Outcome, Shortfall, Verdict};
use crate::expr::Value;
use crate::journal::{Journal, Unreadable};
use crate::lang::Lang;
use crate::maps::HashMap;
use crate::source::last_name;
use crate::spec::Severity;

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
    pub(crate) caveat: Option<Caveat>,
    /// Its name with its place, if another journal of its kind has the same id.
    full_name: Option<Box<str>>,
}

/// What must be said beside a pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Caveat {
    /// The auditor has written a remark that counts as an error.
    Objected,
    /// It would fail, but for a waiver.
    Waived,
    /// The auditor has given it a value.
    Supplied,
    Warned,
}

impl Caveat {
    pub fn of(audit: &Audit) -> Option<Caveat> {
        let has =
            |outcome, severity| audit.findings.iter().any(|own| (own.outcome, own.severity) == (outcome, severity));
        let waived = has(Outcome::Waived, Severity::Error).then_some(Caveat::Waived);
        let supplied = (!audit.journal.given.is_empty()).then_some(Caveat::Supplied);
        waived.or(supplied).or(has(Outcome::Fail, Severity::Warning).then_some(Caveat::Warned))
    }

    /// In place of the word for a pass.
    pub fn words(self, lang: Lang) -> &'static str {
        match self {
            Caveat::Objected => lang.pick("OBJECTED TO BY THE AUDITOR", "ЕСТЬ ЗАМЕЧАНИЕ АУДИТОРА"),
            Caveat::Waived => lang.pick("ACCEPTED WITH A DEVIATION", "ПРИНЯТ С ОТСТУПЛЕНИЕМ"),
            Caveat::Supplied => {
                lang.pick("PASS: with the auditor's values", "НАРУШЕНИЙ НЕ НАЙДЕНО: со значениями аудитора")
            }
            Caveat::Warned => lang.pick("PASS: with warnings", "НАРУШЕНИЙ НЕ НАЙДЕНО: есть предупреждения"),
        }
    }
}

/// Gives journals that share an id names that differ. Rows of one AGS file may share theirs.
pub fn tell_apart(tests: &mut [Test]) {
    let mut namesakes: HashMap<(&str, &str), Vec<usize>> = HashMap::default();
    for (position, test) in tests.iter().enumerate() {
        let journal = test.journal.as_ref().ok().filter(|journal| !journal.is_from_ags);
        journal.into_iter().for_each(|own| namesakes.entry((&own.procedure.id, &own.id)).or_default().push(position));
    }
    for position in namesakes.into_values().filter(|all| all.len() > 1).flatten().collect::<Vec<_>>() {
        let test = &mut tests[position];
        let sheet = test.sheet().map(|sheet| format!(", {sheet}")).unwrap_or_default();
        test.full_name = Some(format!("{} ({}{sheet})", test.id(), last_name(test.source())).into());
    }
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
            caveat: audit.and_then(Caveat::of),
            full_name: None,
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
            Err(unreadable) => unreadable.id.as_deref().unwrap_or(last_name(&unreadable.source)),
        }
    }

    pub(crate) fn name(&self) -> &str {
        self.full_name.as_deref().unwrap_or(self.journal.as_ref().map_or(self.id(), |journal| journal.name()))
    }

    fn sheet(&self) -> Option<&str> {
        self.journal.as_ref().ok()?.anchor.source.sheet.as_deref()
    }

    /// Its sheet, if its id is not enough to find it by.
    pub(super) fn telling_sheet(&self) -> Option<&str> {
        self.full_name.as_ref().and(self.sheet())
    }

    /// Whether it passes by the auditor's decision, or against it.
    pub(crate) fn has_reservation(&self) -> bool {
        self.verdict == Verdict::Pass && self.caveat.is_some_and(|caveat| caveat != Caveat::Warned)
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
        let caveat = self.caveat.filter(|_| self.verdict == Verdict::Pass);
        let word = caveat.map_or(self.verdict.word(lang), |caveat| caveat.words(lang));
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
