//! Journals in AGS files, through the mapping that each spec holds. Lines become groups, the groups are indexed by
//! key, and each key's rows are gathered into a journal.

mod column;
mod gather;
mod group;
mod index;
mod lines;
mod order;
mod version_3;

use std::cell::RefCell;
use std::sync::Arc;

use indexmap::IndexSet;

use super::Journal;
use super::read::{Journals, Reading, Unreadable};
use crate::lang::{Text, say};
use crate::sheet::{Cells, Grid, delimited};
use crate::source::{Problem, Source};
use crate::spec::Ags;
use gather::Memory;
use group::Group;
use index::Index;

/// Every journal repeats the note on what was passed over, so it must not grow with the file.
const NAMES_IN_A_NOTE: usize = 100;

pub fn journals(reading: &Reading, source: &Arc<Source>) -> Result<Journals, Vec<Problem>> {
    let grid = delimited::split(source, (0..source.text.len()).into(), b',')?;
    of_groups(reading, &lines::of_file(grid)?, None)
}

/// The journals of a workbook that holds AGS groups; `None` for any other.
pub fn from_sheets(reading: &Reading, sheets: &[Grid]) -> Option<Result<Journals, Vec<Problem>>> {
    let (mut groups, mut others) = (Vec::new(), Vec::new());
    for sheet in sheets {
        match lines::opening(sheet) {
            Some(opening) => groups.extend(lines::groups(copy(sheet), opening)),
            None => others.extend(sheet.source.sheet.as_deref().filter(|_| sheet.rows() > 0)),
        }
    }
    let note = say!("Sheets that hold no AGS group: {}.", "Листы без групп AGS: {}.", listed(&others));
    (!groups.is_empty()).then(|| of_groups(reading, &groups, (!others.is_empty()).then_some(note)))
}

fn copy(sheet: &Grid) -> Grid {
    let mut cells = Cells::default();
    for row in 0..sheet.rows() {
        sheet.row(row).iter().for_each(|cell| cells.push_copy(sheet, *cell));
        cells.end_row();
    }
    let mut grid = cells.into_grid(sheet.source.clone());
    if sheet.counts_from_1904() {
        grid.count_from_1904();
    }
    grid
}

fn of_groups(reading: &Reading, groups: &[Group], note: Option<Text>) -> Result<Journals, Vec<Problem>> {
    let catalog = reading.catalog;
    let asked = reading.procedure_name(None).map(|(name, _)| name);
    let names = asked.map_or_else(|| catalog.mentioning("by_default: true").collect(), |name| vec![name]);
    let procedures = names.iter().map(|name| catalog.get(name)).collect::<Result<Vec<_>, _>>()?;
    let mapped: Vec<(&str, &Ags)> = names
        .iter()
        .zip(&procedures)
        .filter_map(|(name, p)| Some((*name, p.ags.as_ref().filter(|ags| ags.by_default || asked.is_some())?)))
        .collect();
    let present: IndexSet<&str> = groups.iter().map(|group| group.name.as_str()).collect();
    let unused: Vec<&str> =
        present.into_iter().filter(|name| !mapped.iter().any(|(_, ags)| index::uses(ags, name))).collect();
    let passed_over = passed_over(reading, &unused);
    let mut journals = Vec::new();
    for (name, ags) in &mapped {
        let mut index = Index::new(groups, ags)?;
        index.notes.extend(passed_over.iter().chain(&note).cloned());
        journals.extend(one_by_one(reading, name, &index));
    }
    if journals.is_empty() {
        let wanted: Vec<&str> = mapped.iter().flat_map(|(_, ags)| &ags.groups).map(String::as_str).collect();
        let message = match asked.filter(|_| wanted.is_empty()) {
            Some(name) => say!("{name} does not read AGS files", "методика {name} не читает файлы AGS"),
            None => {
                say!("{} has no rows in the groups {}", "в {} нет строк в группах {}", reading.name, wanted.join(", "))
            }
        };
        return Err(passed_over.into_iter().fold(Problem::new("ags", message), Problem::help).into());
    }
    Ok(journals)
}

/// Builds each journal only when it is asked for.
fn one_by_one(reading: &Reading, procedure: &str, index: &Index) -> impl Iterator<Item = Result<Journal, Unreadable>> {
    let memory = RefCell::new(Memory::default());
    index.journals.iter().map(move |(key, &(group, row))| {
        let group = index.groups[group].group;
        let anchor = group.spot(group.cell(row, group.first_column).span);
        reading.journal((procedure, None), &anchor, |names| {
            gather::gather(index, key, names.procedure, &mut memory.borrow_mut())
        })
    })
}

fn listed(names: &[&str]) -> String {
    let rest = (names.len() > NAMES_IN_A_NOTE).then_some("…");
    names.iter().copied().take(NAMES_IN_A_NOTE).chain(rest).collect::<Vec<_>>().join(", ")
}

/// Names the groups that were not checked, and the procedures that would check them.
fn passed_over(reading: &Reading, unused: &[&str]) -> Option<Text> {
    if unused.is_empty() {
        return None;
    }
    let mut note = say!("Groups passed over: {}.", "Пропущены группы: {}.", listed(unused));
    for (id, groups) in reading.catalog.ags_groups() {
        let offered: Vec<&str> =
            unused.iter().copied().filter(|name| groups.iter().any(|group| group == name)).collect();
        if !offered.is_empty() {
            let offer = say!(
                " To check {}, add --procedure {id}.",
                " Чтобы проверить {}, добавьте --procedure {id}.",
                offered.join(", ")
            );
            note = Text::build(|lang| format!("{}{}", note.get(lang), offer.get(lang)));
        }
    }
    Some(note)
}
