//! One review set against an earlier one.

use std::collections::BTreeSet;

use super::compared::{Compared, How};
use super::earlier::Earlier;
use super::line::{Line, Noted};
use crate::lang::Lang;
use crate::maps::{HashSet, IndexMap};
use crate::review::remark::{Gravity, Remark};
use crate::review::test::Test;
use crate::source::last_name;
use crate::spec::Catalog;

/// An earlier remark that none of its journals has now.
pub struct Former {
    pub noted: Noted,
    pub journals: Vec<String>,
    pub how: BTreeSet<How>,
}

#[derive(Default)]
pub struct Round {
    /// The journals that changed, by their position among the tests; those that most need a look first.
    pub changed: Vec<(usize, Compared)>,
    pub closed: Vec<Former>,
    /// Not closed: their journals cannot be read now, or no longer have the data for the rule.
    pub unverified: Vec<Former>,
    /// The earlier journals that are no longer there, each with whether it had an error.
    pub withdrawn: Vec<(String, bool)>,
    /// Those that had, as they were, so that a later round knows them if they come back.
    pub absent: Vec<Line>,
    /// The positions of the journals that were not there before.
    pub added: Vec<usize>,
}

struct Formers<'a>(IndexMap<&'a str, Former>, &'a Catalog, Lang);

impl<'a> Formers<'a> {
    fn add(&mut self, noted: &'a Noted, line: &Line, journal: String) -> &mut Former {
        let blank =
            || Former { noted: noted.in_words(line, self.1, self.2), journals: Vec::new(), how: BTreeSet::new() };
        let former = self.0.entry(&noted.key).or_insert_with(blank);
        former.journals.push(journal);
        former
    }

    fn finish(self) -> Vec<Former> {
        let mut all: Vec<Former> = self.0.into_values().collect();
        all.sort_by_key(|own| (own.how.first().copied(), own.noted.gravity));
        all
    }
}

/// For each earlier journal, the position of the one that it has become. A likeness yields to a surer match.
fn successors(earlier: &Earlier, compared: &mut [Compared]) -> Vec<Option<usize>> {
    let mut successors = vec![None; earlier.lines.len()];
    for is_sure in [true, false] {
        for (test, own) in compared.iter_mut().enumerate() {
            let Some(found) = own.earlier.filter(|found| found.is_sure == is_sure) else { continue };
            match successors[found.position] {
                None => successors[found.position] = Some(test),
                Some(_) if !is_sure => own.make_new(),
                Some(_) => {}
            }
        }
    }
    successors
}

impl Round {
    /// How many remarks can no longer be verified, and how many journals lost a finding by changed readings.
    pub fn doubts(&self) -> (usize, usize) {
        (self.unverified.len(), self.changed.iter().filter(|(_, own)| own.is_suspect).count())
    }

    /// `compared` has each test's comparison. The remarks are marked as open or new.
    pub fn of(
        earlier: &Earlier,
        (catalog, lang): (&Catalog, Lang),
        mut compared: Vec<Compared>,
        tests: &[Test],
        remarks: &mut [Remark],
    ) -> Round {
        let successors = successors(earlier, &mut compared);
        // A remark is still open only where the same journal had it.
        let open: HashSet<&str> = compared.iter().flat_map(|own| &own.open).map(String::as_str).collect();
        for remark in remarks.iter_mut() {
            let is_old = remark.keys().any(|key| open.contains(key));
            remark.is_new = Some(!is_old);
        }
        let unread: HashSet<&str> =
            tests.iter().filter(|test| test.journal.is_err()).map(|test| last_name(test.source())).collect();
        let is_lost = |(line, successor): (&Line, &Option<usize>)| {
            successor.is_none_or(|test| tests[test].journal.is_err()) && unread.contains(last_name(&line.source))
        };
        let lost: HashSet<&str> = earlier
            .lines
            .iter()
            .zip(&successors)
            .filter(|own| is_lost(*own))
            .map(|(line, _)| last_name(&line.source))
            .collect();
        let formers = || Formers(IndexMap::default(), catalog, lang);
        let (mut round, mut closed, mut unverified) = (Round::default(), formers(), formers());
        for (line, successor) in earlier.lines.iter().zip(successors) {
            let (name, successor) = (|| earlier.name_of(line), successor.map(|test| &compared[test]));
            let is_unread = successor.is_none() && lost.contains(last_name(&line.source));
            if successor.is_none() && !is_unread && !line.across {
                round.withdrawn.push((name(), line.has_error()));
                round.absent.extend(line.has_error().then(|| line.clone()));
                if line.is_absent {
                    continue;
                }
            }
            for noted in line.remarks.iter().filter(|own| own.under.is_none() && own.gravity != Gravity::Waived) {
                let is_blind = successor.is_some_and(|own| own.unverified.iter().any(|own| own.key == noted.key));
                let is_open =
                    open.contains(noted.key.as_str()) || successor.is_some_and(|own| own.moved.contains(&noted.key));
                // What was found across journals may have rested on one that cannot be read now.
                let lacks_journal = is_unread || (line.across && !is_open && !lost.is_empty());
                if is_blind || (lacks_journal && noted.is_breach()) {
                    unverified.add(noted, line, name());
                } else if !is_open {
                    closed.add(noted, line, name()).how.insert(match successor {
                        _ if line.across => How::AcrossJournals,
                        Some(_) if noted.is_auditors() => How::TakenBack,
                        Some(own) => own.how(noted),
                        None => How::Withdrawn,
                    });
                }
            }
        }
        closed.0.retain(|key, _| !unverified.0.contains_key(key));
        (round.closed, round.unverified) = (closed.finish(), unverified.finish());
        round.withdrawn.sort_by_key(|(_, has_error)| !has_error);
        let is_added = |&test: &usize| {
            compared[test].is_new && !tests[test].is_across() && !lost.contains(last_name(tests[test].source()))
        };
        round.added = (0..tests.len()).filter(is_added).collect();
        round.changed = compared.into_iter().enumerate().filter(|(_, own)| !own.changes.is_empty()).collect();
        round.changed.sort_by_key(|(_, own)| (!own.is_suspect, own.changes[0].kind));
        round
    }
}
