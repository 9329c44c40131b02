//! One review set against an earlier one.

use std::collections::{BTreeSet, HashSet};

use indexmap::IndexMap;
use serde::Serialize;

use super::changes::{self, Change, Kind};
use super::earlier::{Earlier, Line, Noted};
use crate::lang::Lang;
use crate::review::remark::{Gravity, Remark};
use crate::review::report::Report;
use crate::source::last_name;

/// One journal set against its earlier self.
#[derive(Default, Serialize)]
pub struct Compared {
    #[serde(skip)]
    earlier: Option<usize>,
    /// The earlier review had no such journal.
    pub is_new: bool,
    /// Readings were altered or removed, and a finding went away.
    pub is_suspect: bool,
    pub changes: Vec<Change>,
    /// The remarks of which it has fewer findings now, or none.
    pub closed: Vec<Noted>,
    /// The keys of the remarks that it has now.
    pub open: Vec<String>,
    pub new: Vec<String>,
}

/// Why a journal no longer has a finding.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum How {
    ReadingsAltered,
    Withdrawn,
    Waived,
    ClaimCorrected,
    DataAdded,
    Elsewhere,
}

/// An earlier remark that no journal has now.
pub struct Closed {
    pub noted: Noted,
    pub journals: Vec<String>,
    pub how: BTreeSet<How>,
}

#[derive(Default)]
pub struct Round {
    /// The journals that changed, by their position among the tests; those that most need a look first.
    pub changed: Vec<(usize, Compared)>,
    pub closed: Vec<Closed>,
    /// The earlier journals that are no longer there, each with whether it had an error.
    pub withdrawn: Vec<(String, bool)>,
    /// The positions of the journals that were not there before.
    pub added: Vec<usize>,
}

/// A remark's key without its gravity.
fn rule_of(key: &str) -> &str {
    key.rsplit_once('/').map_or(key, |(rule, _)| rule)
}

impl Compared {
    pub fn of(earlier: &Earlier, report: &Report, now: &[Noted]) -> Compared {
        let journal = report.audit().map(|audit| &audit.journal);
        let (procedure, content) = journal.map_or(("", ""), |journal| (&journal.procedure.id, journal.content()));
        let id = report.id().unwrap_or(last_name(report.source()));
        let position = earlier.find(procedure, id, report.source(), content);
        let line = position.map(|position| &earlier.lines[position]);
        let before = line.map_or(&[][..], |line| &line.remarks);
        let count =
            |notes: &[Noted], key: &str| notes.iter().filter(|own| own.key == key).map(|own| own.count).sum::<usize>();
        let closed: Vec<Noted> =
            before.iter().filter(|own| count(now, &own.key) < count(before, &own.key)).cloned().collect();
        let is_comparable = |line: &&Line| line.procedure == procedure && line.content != content && !line.across;
        let changes = line
            .filter(is_comparable)
            .zip(journal)
            .map(|(line, journal)| changes::between(&line.readings, journal, report.lang));
        let (open, new): (Vec<String>, Vec<String>) =
            now.iter().map(|own| own.key.clone()).partition(|key| count(before, key) > 0);
        let mut compared = Compared {
            earlier: position,
            is_new: line.is_none(),
            changes: changes.unwrap_or_default(),
            closed,
            open,
            new,
            is_suspect: false,
        };
        let has_gone = |own: &Noted| own.gravity < Gravity::Note && !compared.is_waived(own);
        compared.is_suspect =
            compared.changes.iter().any(Change::touches_readings) && compared.closed.iter().any(has_gone);
        compared
    }

    fn is_waived(&self, noted: &Noted) -> bool {
        self.new.iter().chain(&self.open).any(|key| key.ends_with("/waived") && rule_of(key) == rule_of(&noted.key))
    }

    fn how(&self, noted: &Noted) -> How {
        match self.changes.first().map(|change| change.kind) {
            _ if self.is_waived(noted) => How::Waived,
            _ if self.is_suspect => How::ReadingsAltered,
            Some(Kind::Claim) => How::ClaimCorrected,
            Some(_) => How::DataAdded,
            None => How::Elsewhere,
        }
    }
}

impl How {
    pub fn words(self, lang: Lang) -> &'static str {
        let en = [
            "the readings were changed",
            "the journal was withdrawn",
            "it was waived",
            "the reported figures were changed",
            "data were added",
            "the journal's own readings are the same",
        ];
        let ru = [
            "изменены исходные данные",
            "журнал изъят",
            "нарушение согласовано",
            "изменены заявленные результаты",
            "данные дополнены",
            "данные самого журнала прежние",
        ];
        lang.pick(en, ru)[self as usize]
    }
}

impl Round {
    /// `compared` has each test's comparison. The remarks are marked as open or new.
    pub fn of(
        earlier: &Earlier,
        compared: Vec<Compared>,
        is_across: impl Fn(usize) -> bool,
        remarks: &mut [Remark],
    ) -> Round {
        let before: HashSet<&str> =
            earlier.lines.iter().flat_map(|line| &line.remarks).map(|own| own.key.as_str()).collect();
        for remark in remarks.iter_mut().filter(|remark| !remark.is_auditors) {
            let is_old = remark.keys().any(|key| before.contains(key));
            remark.is_new = Some(!is_old);
        }
        let now: HashSet<&str> = remarks.iter().flat_map(Remark::keys).collect();
        let mut successors: Vec<Option<&Compared>> = vec![None; earlier.lines.len()];
        compared.iter().for_each(|own| own.earlier.into_iter().for_each(|at| successors[at] = Some(own)));
        let (mut round, mut closed) = (Round::default(), IndexMap::<&str, Closed>::new());
        for (line, successor) in earlier.lines.iter().zip(successors) {
            let has_error = line.remarks.iter().any(|own| own.gravity <= Gravity::Conflict);
            round.withdrawn.extend((successor.is_none() && !line.across).then(|| (line.name().into(), has_error)));
            let is_closed =
                |own: &&Noted| own.under.is_none() && own.gravity != Gravity::Waived && !now.contains(own.key.as_str());
            for noted in line.remarks.iter().filter(is_closed) {
                let own = closed.entry(&noted.key).or_insert_with(|| Closed {
                    noted: noted.clone(),
                    journals: Vec::new(),
                    how: BTreeSet::new(),
                });
                own.journals.push(line.name().into());
                own.how.insert(
                    successor.map_or(if line.across { How::Elsewhere } else { How::Withdrawn }, |own| own.how(noted)),
                );
            }
        }
        round.closed = closed.into_values().collect();
        round.closed.sort_by_key(|own| (own.how.first().copied(), own.noted.gravity));
        round.withdrawn.sort_by_key(|(_, has_error)| !has_error);
        round.added = (0..compared.len()).filter(|&test| compared[test].is_new && !is_across(test)).collect();
        round.changed = compared.into_iter().enumerate().filter(|(_, own)| !own.changes.is_empty()).collect();
        round.changed.sort_by_key(|(_, own)| (!own.is_suspect, own.changes[0].kind));
        round
    }
}
