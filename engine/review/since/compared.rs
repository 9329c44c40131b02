//! One journal set against its earlier self.

use serde::Serialize;

use super::changes::{self, Change, Kind};
use super::earlier::{Earlier, Match};
use super::line::{Line, Noted};
use crate::audit::Outcome;
use crate::lang::Lang;
use crate::review::remark::Gravity;
use crate::review::report::Report;
use crate::spec::Catalog;

#[derive(Default, Serialize)]
pub struct Compared {
    #[serde(skip)]
    pub(super) earlier: Option<Match>,
    #[serde(skip)]
    is_same_file: bool,
    /// The earlier review had no such journal.
    pub is_new: bool,
    /// Readings were altered or removed, and a finding went away.
    pub is_suspect: bool,
    pub changes: Vec<Change>,
    /// The remarks of which it has fewer findings now, or none.
    pub closed: Vec<Noted>,
    /// The remarks whose rules can no longer be checked in it.
    pub unverified: Vec<Noted>,
    /// The keys of the remarks that it has now.
    pub open: Vec<String>,
    pub new: Vec<String>,
    /// The earlier keys of remarks that it still has, but under the clause of another kind of test.
    #[serde(skip)]
    pub(super) moved: Vec<String>,
    /// Of the closed and the unverified, those that are no longer found, whether waived or not.
    #[serde(skip)]
    pub gone: Vec<Noted>,
    /// If it cannot be checked now: the journals as they were, for the next round to be compared with.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    held: Vec<Line>,
}

/// Why a journal no longer has a finding.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum How {
    ReadingsAltered,
    Withdrawn,
    TwinChanged,
    Waived,
    ClaimCorrected,
    DataAdded,
    Renumbered,
    ReadAnew,
    Elsewhere,
    AcrossJournals,
    TakenBack,
}

impl How {
    pub fn words(self, lang: Lang) -> &'static str {
        let (en, ru) = match self {
            How::ReadingsAltered => ("the readings were changed", "изменены исходные данные"),
            How::Withdrawn => ("the journal was withdrawn", "журнал изъят"),
            How::TwinChanged => {
                ("the journal that it repeated was changed or withdrawn", "повторявшийся журнал изменён или изъят")
            }
            How::Waived => ("it was waived", "нарушение согласовано"),
            How::ClaimCorrected => ("the reported figures were changed", "изменены заявленные результаты"),
            How::DataAdded => ("data were added", "данные дополнены"),
            How::Renumbered => ("the journal was renumbered", "изменён номер журнала"),
            How::ReadAnew => (
                "the file is the same, but is now read or judged differently",
                "файл прежний, но прочитан или оценён иначе",
            ),
            How::Elsewhere => (
                "the file was changed, but not this journal's readings",
                "изменён файл, но не исходные данные этого журнала",
            ),
            How::AcrossJournals => ("it is no longer found across the journals", "по комплекту больше не выявляется"),
            How::TakenBack => ("it is not among the auditor's decisions now", "его больше нет в решениях аудитора"),
        };
        lang.pick(en, ru)
    }
}

fn count(notes: &[Noted], is_counted: impl Fn(&Noted) -> bool) -> usize {
    notes.iter().filter(|own| is_counted(own)).map(|own| own.count).sum()
}

/// Whether nothing can be said of a rule that was broken before.
fn is_unverified(report: &Report, noted: &Noted) -> bool {
    let Some(audit) = report.audit() else { return noted.is_breach() };
    let is_blind = |outcome: Outcome| matches!(outcome, Outcome::Unknown | Outcome::Error);
    let mut rules = audit.procedure().rules.iter().zip(&audit.outcomes);
    let is_unchecked = rules.any(|(rule, outcome)| rule.about.name == noted.rule && is_blind(*outcome))
        || audit.findings.iter().any(|own| own.is_out_of_scope() || (own.rule == noted.rule && is_blind(own.outcome)));
    // A wrong figure is not put right by leaving it out.
    let is_claimed =
        |name: &str| audit.journal.claims.iter().any(|own| audit.procedure().results[own.result].about.name == name);
    let is_result = |name: &&str| audit.procedure().results.iter().any(|own| own.about.name == *name);
    let is_left_out = noted.rule.strip_prefix("reported:").filter(is_result).is_some_and(|name| !is_claimed(name));
    noted.is_breach() && (is_unchecked || is_left_out)
}

impl Compared {
    pub fn of(earlier: &Earlier, catalog: &Catalog, report: &Report, now: &[Noted]) -> Compared {
        let (journal, found) = (report.audit().map(|audit| &audit.journal), earlier.find(report));
        let line = found.map(|found| &earlier.lines[found.position]);
        let before = line.map_or(&[][..], |line| &line.remarks);
        let is_same_file = line.zip(journal).is_some_and(|(line, journal)| line.source_digest == journal.digest);
        // What differs in the same bytes comes of the auditor's mapping or the specs, and is not the laboratory's doing.
        let is_comparable = |line: &&Line| !line.across && !is_same_file && report.audit().is_some();
        let changes =
            line.filter(is_comparable).zip(journal).map(|(line, own)| changes::since(line, own, catalog, report.lang));
        let changes = changes.unwrap_or_default();
        let has_fewer = |same: &dyn Fn(&Noted) -> bool| count(now, same) < count(before, same);
        let is_other_test = line.zip(journal).is_some_and(|(line, journal)| line.procedure != journal.procedure.id);
        let is_same =
            |a: &Noted, b: &Noted| a.key == b.key || (is_other_test && (&a.rule, a.gravity) == (&b.rule, b.gravity));
        let fewer = || before.iter().filter(|own| has_fewer(&|other| is_same(own, other)));
        let moved = before.iter().filter(|own| is_other_test && now.iter().any(|other| is_same(own, other)));
        let has_gone = |own: &&Noted| {
            (own.is_breach() || own.gravity == Gravity::Waived)
                && has_fewer(&|other| other.rule == own.rule && other.gravity != Gravity::Unchecked)
        };
        let in_words = |own: &Noted| Some(own.in_words(line?, catalog, report.lang));
        let gone: Vec<Noted> = fewer().filter(has_gone).filter_map(in_words).collect();
        let (unverified, closed): (Vec<_>, _) = fewer().cloned().partition(|own| is_unverified(report, own));
        let (open, new): (Vec<_>, _) = now.iter().partition(|own| before.iter().any(|other| is_same(own, other)));
        let [open, new, moved] =
            [open, new, moved.collect()].map(|all| all.iter().map(|own| own.key.clone()).collect());
        let held = match (journal, line) {
            (None, Some(line)) if report.id().is_some() => vec![line.clone()],
            (None, _) => line.into_iter().chain(earlier.in_file(report.source())).cloned().collect(),
            (_, Some(line)) if !unverified.is_empty() && !line.across => vec![line.clone()],
            _ => Vec::new(),
        };
        Compared {
            held,
            earlier: found,
            is_same_file,
            is_new: line.is_none(),
            is_suspect: !gone.is_empty() && changes.iter().any(Change::touches_readings),
            changes,
            closed,
            unverified,
            open,
            new,
            moved,
            gone,
        }
    }

    /// The earlier journal that it resembles is still there, so this is another.
    pub(super) fn make_new(&mut self) {
        let new = [std::mem::take(&mut self.open), std::mem::take(&mut self.new)].concat();
        *self = Compared { is_new: true, new, ..Compared::default() };
    }

    pub(super) fn how(&self, noted: &Noted) -> How {
        let waived = noted.key.rsplit_once('/').map(|(rule, _)| format!("{rule}/waived"));
        match self.changes.first().map(|change| change.kind) {
            _ if self.new.iter().chain(&self.open).any(|key| Some(key) == waived.as_ref()) => How::Waived,
            Some(kind) if kind <= Kind::Inserted => How::ReadingsAltered,
            _ if noted.rule.starts_with("batch:") => How::TwinChanged,
            Some(Kind::Claim) => How::ClaimCorrected,
            Some(Kind::Renumbered) => How::Renumbered,
            Some(_) => How::DataAdded,
            None if self.is_same_file => How::ReadAnew,
            None => How::Elsewhere,
        }
    }
}
