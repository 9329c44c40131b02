//! Procedures across journals: gathering their rows from the tests of a submission.

use std::sync::Arc;

use super::auditor::Auditor;
use super::facts::{Facts, misfits};
use super::test::Test;
use crate::expr::{SlotId, TableId, Type};
use crate::journal::gathered::{Cell, Datum, Gathered};
use crate::journal::{Journal, Unaudited, Unreadable};
use crate::lang::{lowered, tr};
use crate::maps::{HashMap, IndexMap, IndexSet};
use crate::source::{digest, last_name};
use crate::spec::{Gather, Origin, Procedure};
use crate::spelling::fold;

type Runs = Vec<Result<Box<Journal>, Unreadable>>;
/// The values of the fields under `per`, as text. A source may give only some.
type Key = Vec<Option<String>>;

struct Row<'a> {
    journal: &'a Arc<Journal>,
    cells: Vec<(SlotId, Cell)>,
}

/// A table's rows by their key.
type Rows<'a> = IndexMap<Key, Vec<Row<'a>>>;

struct Gatherer<'a> {
    auditor: &'a Auditor,
    procedure: Arc<Procedure>,
    /// The first spelling of each text, by its plainest form.
    spellings: HashMap<String, String>,
    /// The journals that lack a field under `per`.
    unplaced: IndexMap<SlotId, IndexSet<usize>>,
}

/// A journal for each run, and what could not be placed in any.
pub fn gather(auditor: &Auditor, tests: &[Test]) -> (Runs, Vec<Unaudited>) {
    let (catalog, mut runs, mut unaudited) = (&auditor.catalog, Vec::new(), Vec::new());
    let present: IndexSet<&str> = tests.iter().filter_map(Test::procedure).collect();
    let is_all_ags = tests.iter().flat_map(|test| &test.journal).all(|journal| journal.is_from_ags);
    let may_run = |id: &str| !is_all_ags || !auditor.options.also.is_empty() || catalog.may_gather_ags(id);
    for id in catalog.ids().filter(|id| !present.is_empty() && may_run(id) && catalog.is_across(id)) {
        for (index, edition) in catalog.editions(id).iter().enumerate() {
            let loaded = catalog.load(edition).and_then(|procedure| {
                // The built-in ones have passed lint, and to check them would compile every source.
                let is_own = catalog.files.on_disk(&edition.path).is_some();
                let problems = if is_own { misfits(catalog, &procedure) } else { Vec::new() };
                if problems.is_empty() { Ok(procedure) } else { Err(problems) }
            });
            let procedure = match loaded {
                Ok(procedure) => procedure,
                Err(problems) => {
                    runs.push(Err(Unreadable { source: catalog.files.name(&edition.path), id: None, problems }));
                    continue;
                }
            };
            let mut gatherer = Gatherer::new(auditor, procedure.clone());
            let is_its_edition = |date| catalog.choose(id, date).is_ok_and(|chosen| chosen.name == edition.name);
            runs.extend(gatherer.runs(tests, is_its_edition));
            unaudited.extend(gatherer.unplaced.iter().filter(|_| index == 0).map(|(slot, journals)| {
                Unaudited::Unplaced {
                    procedure: procedure.title.clone(),
                    field: procedure.slot(*slot).about.label.clone(),
                    journals: journals.len(),
                }
            }));
        }
    }
    (runs, unaudited)
}

impl<'a> Gatherer<'a> {
    fn new(auditor: &'a Auditor, procedure: Arc<Procedure>) -> Gatherer<'a> {
        let mut gatherer = Gatherer {
            auditor,
            procedure: procedure.clone(),
            spellings: HashMap::default(),
            unplaced: IndexMap::default(),
        };
        // A text that the spec itself mentions is spelled the spec's way.
        for slot in procedure.gather.iter().flat_map(|gather| &gather.alike) {
            procedure.symbols.iter().for_each(|text| _ = gatherer.respelled(*slot, text));
        }
        gatherer
    }

    fn runs(&mut self, tests: &'a [Test], is_its_edition: impl Fn(Option<f64>) -> bool) -> Runs {
        let procedure = self.procedure.clone();
        let Some(gather) = &procedure.gather else { return Vec::new() };
        let mut tables: Vec<(TableId, Rows)> = Vec::new();
        for (table, origins) in &gather.tables {
            // Without rows in the first table there is no run, so the others are not worth gathering.
            let is_needed = tables.first().is_none_or(|(_, first)| !first.is_empty());
            tables.push((*table, if is_needed { self.rows(gather, origins, tests) } else { Rows::default() }));
        }
        let keys =
            tables.first().into_iter().flat_map(|(_, rows)| rows).filter(|(_, rows)| rows.len() >= gather.fewest);
        let run = |(key, leading): (&Key, &Vec<Row>)| {
            let date = leading.iter().filter_map(|row| row.journal.date()).reduce(f64::max);
            is_its_edition(date).then(|| Ok(self.journal(gather, key, &tables)))
        };
        keys.filter_map(run).collect()
    }

    fn rows(&mut self, gather: &Gather, origins: &[Origin], tests: &'a [Test]) -> Rows<'a> {
        let catalog = &self.auditor.catalog;
        let is_asked = |name: &String| catalog.get(name).is_ok_and(|asked| asked.id == self.procedure.id);
        let takes_ags = gather.in_ags || self.auditor.options.also.iter().any(is_asked);
        let (mut rows, mut by_procedure, root) = (Rows::default(), HashMap::default(), common_folders(tests));
        for (position, test) in tests.iter().enumerate() {
            let Ok(journal) = &test.journal else { continue };
            if journal.is_from_ags && !takes_ags {
                continue;
            }
            let id = &journal.procedure.id;
            let own = || origins.iter().filter(|origin| origin.from.contains(id)).collect::<Vec<_>>();
            let facts = Facts::new(test, journal, root, self.auditor.lang);
            for origin in by_procedure.entry(id).or_insert_with(own).iter() {
                let Some(cells) = self.cells(gather, origin, &facts) else { continue };
                match key_of(gather, &cells) {
                    Ok(key) => rows.entry(key).or_default().push(Row { journal, cells }),
                    Err(lacking) => _ = self.unplaced.entry(lacking).or_default().insert(position),
                }
            }
        }
        rows
    }

    /// `None` if something that the row needs does not apply to this journal.
    fn cells(&mut self, gather: &Gather, origin: &Origin, facts: &Facts) -> Option<Vec<(SlotId, Cell)>> {
        let procedure = self.procedure.clone();
        let mut cells = Vec::with_capacity(origin.take.len() + origin.set.len());
        for (slot, alternatives) in &origin.take {
            let mut cell = facts.first_of(alternatives, &procedure.slot(*slot).ty);
            match &mut cell.datum {
                Datum::None if origin.needs.contains(slot) => return None,
                Datum::Text(text) if gather.alike.contains(slot) => *text = self.respelled(*slot, text),
                _ => {}
            }
            cells.push((*slot, cell));
        }
        cells.extend(origin.set.iter().map(|(slot, value)| {
            let datum = match procedure.slot(*slot).ty {
                Type::Text(_) => Datum::Text(procedure.symbols[value.raw() as usize].clone()),
                _ => Datum::Number(value.raw()),
            };
            (*slot, facts.cell(datum))
        }));
        Some(cells)
    }

    /// One spelling for `Room 2`, `room-2` and `2`, where the input is labelled Room; but `1-2` is not `12`.
    fn respelled(&mut self, slot: SlotId, text: &str) -> String {
        let mut plainest = String::new();
        for word in text.split(|letter: char| !letter.is_alphanumeric()).map(fold) {
            let digit = |letter: char| letter.is_ascii_digit();
            plainest.extend((plainest.ends_with(digit) && word.starts_with(digit)).then_some('.'));
            plainest += &word;
        }
        let mut unlabelled = self.procedure.spellings(slot).filter_map(|label| plainest.strip_prefix(&fold(label)));
        let bare = unlabelled.find(|rest| rest.starts_with(|letter: char| letter.is_ascii_digit()));
        self.spellings.entry(bare.unwrap_or(&plainest).into()).or_insert_with(|| text.into()).clone()
    }

    /// A run's id, and the same in words.
    fn names(&self, gather: &Gather, key: &Key) -> (String, String) {
        let (procedure, lang) = (&self.procedure, self.auditor.lang);
        let name = |(slot, part): (&SlotId, &Option<String>)| {
            let part = part.as_deref()?;
            let member = procedure.slot(*slot).ty.choice().and_then(|choice| choice.member(part));
            Some(member.map_or((part.into(), part.into()), |own| (own.name.clone(), lowered(own.label.get(lang)))))
        };
        match gather.per.iter().zip(key).filter_map(name).unzip::<String, String, Vec<_>, Vec<_>>() {
            (names, _) if names.is_empty() => (last_name(&procedure.id).into(), procedure.title.get(lang).into()),
            (names, words) => (names.join("/"), words.join(", ")),
        }
    }

    fn journal(&self, gather: &Gather, key: &Key, tables: &[(TableId, Rows)]) -> Box<Journal> {
        let (procedure, lang) = (&self.procedure, self.auditor.lang);
        let tables: Vec<(TableId, Vec<&Row>)> =
            tables.iter().map(|(table, rows)| (*table, matching(rows, key))).collect();
        let all = || tables.iter().flat_map(|(_, rows)| rows);
        let digests: IndexSet<&str> = all().map(|row| row.journal.digest.as_str()).collect();
        let (digest, anchor) =
            (digest(digests.iter().map(|own| own.as_bytes())), tables[0].1[0].journal.anchor.clone());
        let source = tr!(lang, "(the submission)", "(комплект материалов)");
        let mut journal = Gathered::new(procedure.clone(), self.names(gather, key), source, digest, anchor);
        for slot in procedure.inputs(None) {
            let given = all().filter_map(|row| row.cell(slot)).find(|cell| cell.datum.is_known());
            given.into_iter().for_each(|cell| journal.field(slot, cell.clone()));
        }
        for (table, rows) in &tables {
            for slot in procedure.inputs(Some(*table)) {
                let blank = |row: &Row| Cell { datum: Datum::Missing, spot: row.journal.anchor.clone(), link: None };
                let cells = rows.iter().map(|row| row.cell(slot).cloned().unwrap_or_else(|| blank(row)));
                journal.column(*table, slot, cells);
            }
        }
        journal.finish()
    }
}

/// The length of the folders that all the files are in. They are the auditor's own, and no part of a finding.
fn common_folders(tests: &[Test]) -> usize {
    let first = tests.first().map_or("", Test::source).as_bytes();
    let shared = |test: &Test| first.iter().zip(test.source().bytes()).take_while(|(a, b)| **a == *b).count();
    let length = tests.iter().map(shared).min().unwrap_or(0);
    first[..length].iter().rposition(|byte| b"/\\".contains(byte)).map_or(0, |slash| slash + 1)
}

impl Row<'_> {
    fn cell(&self, slot: SlotId) -> Option<&Cell> {
        self.cells.iter().find(|(own, _)| *own == slot).map(|(_, cell)| cell)
    }
}

/// The error is a field that the source is meant to give, and this journal does not.
fn key_of(gather: &Gather, cells: &[(SlotId, Cell)]) -> Result<Key, SlotId> {
    let part = |slot: &SlotId| match cells.iter().find(|(own, _)| own == slot).map(|(_, cell)| &cell.datum) {
        None => Ok(None),
        Some(Datum::Text(text)) => Ok(Some(text.clone())),
        Some(Datum::Number(number)) => Ok(Some(number.to_string())),
        Some(_) => Err(*slot),
    };
    gather.per.iter().map(part).collect()
}

/// The rows of a run: those with its key, or with as much of it as their source gives.
fn matching<'r, 'a>(rows: &'r Rows<'a>, key: &Key) -> Vec<&'r Row<'a>> {
    let without = |parts: usize| {
        let kept = |(at, part): (usize, &Option<String>)| {
            part.clone().filter(|_| parts.checked_shr(at as u32).unwrap_or(0) & 1 == 0)
        };
        key.iter().enumerate().map(kept).collect::<Key>()
    };
    let keys: IndexSet<Key> = (0..1 << key.len().min(8)).map(without).collect();
    keys.iter().filter_map(|key| rows.get(key)).flatten().collect()
}
