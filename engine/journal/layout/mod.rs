//! Journals laid out in sheets and CSV files: which sheets make a journal, and of what procedure.

mod scan;

use std::sync::Arc;

use super::Entry;
use super::header::is_figure;
use super::names::{Keyword, Names};
use super::raw::Raw;
use super::read::{Journals, Reading};
use crate::expr::TableId;
use crate::lang::{Text, say};
use crate::sheet::Grid;
use crate::sheet::workbook::Workbook;
use crate::source::{Problem, Spot};
use scan::Scan;

/// Reads a grid that holds one known table.
pub fn table(names: Names, grid: Arc<Grid>, table: TableId, raw: &mut Raw) {
    Scan::new(names, grid, Some(table), raw).run();
}

/// The sheets of one journal.
struct Group {
    procedure: Option<Entry>,
    sheets: Vec<Arc<Grid>>,
}

pub fn journals(reading: &Reading, workbook: Workbook) -> Result<Journals, Vec<Problem>> {
    let mut notes = workbook.notes;
    let mut groups: Vec<Group> = Vec::new();
    for sheet in workbook.sheets.into_iter().map(Arc::new) {
        let name = sheet.source.sheet.as_deref().unwrap_or_default();
        let procedure = named_procedure(reading, &sheet);
        if reading.options.mapping.ignores(name)
            || Keyword::of(name) == Some(Keyword::Remarks)
            || (0..sheet.rows()).all(|row| sheet.filled(row).next().is_none())
        {
            continue;
        }
        match groups.last_mut().filter(|_| procedure.is_none()) {
            Some(group) if continues(reading, group, &sheet) => group.sheets.push(sheet),
            _ if procedure.is_none() && !name.is_empty() && !has_figures(&sheet) => {
                notes.push(say!(
                    "Passed over the sheet `{name}`: it holds no numbers.",
                    "Пропущен лист `{name}`: на нём нет чисел."
                ));
            }
            _ => groups.push(Group { procedure, sheets: vec![sheet] }),
        }
    }
    if groups.is_empty() {
        return Err(Problem::new("file", say!("{} holds no journal", "в {} нет журнала", reading.name)).into());
    }
    let several = groups.len() > 1;
    let journal = |group: &Group| {
        let first = &group.sheets[0];
        let start =
            (0..first.rows()).find_map(|row| first.filled(row).next()).map(|(_, cell)| cell.span).unwrap_or_default();
        let anchor = first.source.spot(start);
        let Some(name) = reading.procedure_name(group.procedure.as_ref()) else {
            let cells = group.sheets.iter().flat_map(|sheet| {
                (0..sheet.rows().min(300)).flat_map(|row| sheet.filled(row).map(|(_, cell)| sheet.text(cell)))
            });
            let labels = cells.filter(|text| text.starts_with(char::is_alphabetic)).take(300).collect();
            return Err(reading.unreadable(first.source.sheet.clone(), vec![no_procedure(reading, labels, &anchor)]));
        };
        reading.journal(name, &anchor, |names| {
            let mut raw = scan(names, &group.sheets);
            if raw.fields.is_empty() && raw.tables.is_empty() && raw.problems.is_empty() {
                let message =
                    say!("nothing here is an input of {}", "здесь нет ни одного поля методики {}", names.procedure.id);
                let help = say!(
                    "`geoaudit template` writes a journal to fill in.",
                    "Бланк журнала создаёт `geoaudit template`."
                );
                raw.problems.push(Problem::new("layout", message).at(&anchor).help(help));
            }
            raw.id = raw.id.filter(|id| !id.is_empty()).or(first.source.sheet.clone().filter(|_| several));
            raw.notes.extend(notes.iter().cloned());
            raw
        })
    };
    Ok(groups.iter().map(journal).collect())
}

fn scan(names: Names, sheets: &[Arc<Grid>]) -> Raw {
    let mut raw = Raw::default();
    for (index, sheet) in sheets.iter().enumerate() {
        let mut scan = Scan::new(names, sheet.clone(), None, &mut raw);
        if index == 0 {
            scan.take_mapped_cells();
        }
        scan.run();
    }
    raw
}

fn has_figures(sheet: &Grid) -> bool {
    (0..sheet.rows()).any(|row| sheet.filled(row).any(|(_, cell)| is_figure(sheet, cell)))
}

/// The value beside the label `Procedure`.
fn named_procedure(reading: &Reading, sheet: &Grid) -> Option<Entry> {
    (0..sheet.rows().min(300)).find_map(|row| {
        let mut cells = sheet.filled(row).map(|(_, cell)| cell);
        while let Some(cell) = cells.next() {
            let text = sheet.text(cell);
            let (label, inline) = text.split_once(':').unwrap_or((text, ""));
            if !is_figure(sheet, cell) && reading.options.mapping.keyword(label) == Some(Keyword::Procedure) {
                return match inline.trim() {
                    "" => cells.next().map(|cell| sheet.entry(cell)),
                    name => Some(Entry::new(name, cell.form, sheet.source.spot(cell.span))),
                };
            }
        }
        None
    })
}

/// A sheet belongs to the journal before it if it adds to that journal and repeats nothing;
/// or if it has only tables where that journal has fields, since it could not be a journal of its own.
fn continues(reading: &Reading, group: &Group, sheet: &Arc<Grid>) -> bool {
    let name = reading.procedure_name(group.procedure.as_ref());
    // Without a sound procedure there is no telling, and one error is enough.
    let Some(Ok(procedure)) = name.map(|(name, _)| reading.catalog.get(name)) else { return group.procedure.is_some() };
    let names = Names { procedure: &procedure, mapping: &reading.options.mapping };
    let (before, own) = (scan(names, &group.sheets), scan(names, std::slice::from_ref(sheet)));
    let repeats = own.fields.iter().any(|(field, _)| before.fields.iter().any(|(known, _)| known.slot == field.slot))
        || own.tables.iter().any(|table| before.tables.iter().any(|known| known.table == table.table))
        || (own.id.is_some() && before.id.is_some());
    let headless = own.fields.is_empty() && own.id.is_none() && !before.fields.is_empty();
    (headless || !repeats) && own.fields.len() + own.tables.len() + own.claims.len() > 0
}

/// The error for a journal that names no procedure, with those that its labels fit.
pub fn no_procedure(reading: &Reading, mut labels: Vec<&str>, at: &Spot) -> Problem {
    labels.sort_unstable();
    labels.dedup();
    let mut scores: Vec<(usize, &str)> = Vec::new();
    for (id, procedure) in reading.catalog.ids().filter_map(|id| Some((id, reading.catalog.get(id).ok()?))) {
        let names = Names { procedure: &procedure, mapping: &reading.options.mapping };
        let places = || std::iter::once(None).chain(procedure.journal_tables().map(Some));
        scores
            .push((labels.iter().filter(|label| places().any(|table| names.find(table, label).is_some())).count(), id));
    }
    let best = scores.iter().map(|(score, _)| *score).max().unwrap_or(0);
    let fitting: Vec<&str> =
        scores.iter().filter(|(score, _)| *score == best && best >= 2).map(|(_, id)| *id).collect();
    let help: Text = match &fitting[..] {
        [] => say!(
            "Its labels fit no known procedure. `geoaudit list` shows them; name one with --procedure.",
            "Названия не подходят ни к одной методике. Список даёт `geoaudit list`; укажите методику в --procedure."
        ),
        _ => say!(
            "Its labels fit: {}. Name one with --procedure, or under `procedure` in the journal.",
            "Названия подходят к методикам: {}. Укажите одну в --procedure или в поле «Методика» журнала.",
            fitting.join(", ")
        ),
    };
    Problem::new("no-procedure", say!("the journal names no procedure", "в журнале не указана методика"))
        .at(at)
        .help(help)
}
