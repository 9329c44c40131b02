//! From the groups of a file to the journals of each procedure that takes them.

use std::cell::RefCell;
use std::sync::Arc;

use super::gather::{Memory, gather};
use super::group::Group;
use super::index::{Index, Lead, SharedRuns};
use super::plan::Plan;
use super::rest::{self, Taken};
use super::{choice, lines};
use crate::journal::bound::Journal;
use crate::journal::raw::Raw;
use crate::journal::reading::{Contents, Journals, Reading, Unreadable};
use crate::lang::{Text, say};
use crate::maps::HashMap;
use crate::sheet::delimited;
use crate::sheet::workbook::Workbook;
use crate::source::{Problem, Source, limits};
use crate::spec::{Ags, Procedure};

pub fn journals(reading: &Reading, source: &Arc<Source>) -> Result<Contents, Vec<Problem>> {
    let grid = delimited::split(source, (0..source.text.len()).into(), b',', limits::AGS_CELLS)?;
    of_groups(reading, &lines::of_file(grid)?, Vec::new())
}

/// The journals of a workbook that holds AGS groups; `None` for any other.
pub fn from_sheets(reading: &Reading, book: &Workbook) -> Option<Result<Contents, Vec<Problem>>> {
    let (mut groups, mut others) = (Vec::new(), Vec::new());
    for sheet in &book.sheets {
        match lines::opening(sheet) {
            Some(opening) => groups.extend(lines::groups(sheet.head(usize::MAX), opening)),
            None => others.extend(sheet.source.sheet.as_deref().filter(|_| sheet.rows() > 0)),
        }
    }
    let note = say!("Sheets that hold no AGS group: {}.", "Листы без групп AGS: {}.", rest::listed(&others));
    let notes = (!others.is_empty()).then_some(note).into_iter().chain(book.notes.iter().cloned());
    (!groups.is_empty()).then(|| of_groups(reading, &groups, notes.collect()))
}

/// The procedures to apply, each under the name that chooses its edition.
fn procedures<'r>(reading: &'r Reading, groups: &[Group]) -> Result<Vec<(&'r str, Arc<Procedure>)>, Vec<Problem>> {
    let (catalog, options) = (reading.catalog, reading.options);
    if let Some((name, _)) = reading.procedure_name(None) {
        return Ok(vec![(name, catalog.get(name)?)]);
    }
    let mut found = Vec::new();
    let is_present = |id: &str| catalog.ags_groups(id).iter().any(|name| groups.iter().any(|own| own.name == *name));
    for id in catalog.unasked_ags_readers(options.review).iter().filter(|id| is_present(id)) {
        let procedure = catalog.get(id)?;
        if procedure.ags.as_ref().is_some_and(|ags| ags.by_default || (ags.in_review && options.review)) {
            found.push((id.as_str(), procedure));
        }
    }
    for name in &options.also {
        let procedure = catalog.get(name)?;
        found.retain(|(_, known)| known.id != procedure.id);
        found.push((name, procedure));
    }
    Ok(found)
}

fn of_groups(reading: &Reading, groups: &[Group], notes: Vec<Text>) -> Result<Contents, Vec<Problem>> {
    let (procedures, review) = (procedures(reading, groups)?, reading.options.review);
    let mapped: Vec<&Ags> = procedures.iter().filter_map(|(_, procedure)| procedure.ags.as_ref()).collect();
    let passed_over = if review { None } else { rest::passed_over(reading, groups, &mapped) };
    let notes: Vec<Arc<Text>> = passed_over.iter().cloned().chain(notes).map(Arc::new).collect();
    let (mut journals, mut taken, mut shared) = (Vec::new(), Taken::default(), SharedRuns::default());
    for (name, procedure) in &procedures {
        let Some(ags) = &procedure.ags else { continue };
        let mut chosen = choice::groups(groups, ags, review);
        if let Some((_, fault)) = chosen.faults.first().filter(|_| !review) {
            return Err(fault.clone().into());
        }
        let index = Index::new(&chosen.groups, ags, &mut shared);
        if journals.len() + index.journals.len() > limits::JOURNALS {
            return Err(reading.too_many_journals().into());
        }
        let notes = chosen.notes.drain(..).chain(index.notes()).map(Arc::new).chain(notes.iter().cloned()).collect();
        one_by_one(reading, (name, procedure), &index, notes, &mut journals);
        for (group, fault) in chosen.faults {
            let unreadable = reading.unreadable(Some(group.name.clone()), vec![fault]);
            journals.push(Ok(reading.spoiled(procedure, &group.spot(group.span), unreadable)));
        }
        index.taken().for_each(|(group, rows)| taken.add(group, &rows));
    }
    journals.iter_mut().flatten().for_each(|journal| journal.is_from_ags = true);
    match (review, journals.is_empty()) {
        (true, _) => {
            Ok(Contents { unaudited: taken.rest(reading, groups, &procedures, journals.is_empty()), journals })
        }
        (false, true) => Err(rest::nothing_to_check(reading, groups, &procedures).no_test().into()),
        (false, false) => Ok(journals.into()),
    }
}

fn one_by_one(
    reading: &Reading,
    (name, latest): (&str, &Arc<Procedure>),
    index: &Index,
    notes: Vec<Arc<Text>>,
    journals: &mut Journals,
) {
    // A journal's date may call for another edition, which has a plan of its own.
    let (plans, memory) = (RefCell::new(HashMap::default()), RefCell::new(Memory::default()));
    let journal = |lead: &Lead| -> Result<Box<Journal>, Unreadable> {
        let group = index.groups[lead.group].group;
        let anchor = group.spot(group.cell(lead.row, group.first_column).span);
        let journal = reading.journal_of((name, latest.clone()), &anchor, |names| {
            let (procedure, mut plans) = (names.procedure, plans.borrow_mut());
            let Some(ags) = &procedure.ags else { return Raw::default() };
            let plan = plans.entry(std::ptr::from_ref(procedure)).or_insert_with(|| Plan::new(index, procedure, ags));
            let mut raw = gather(index, lead, (procedure, ags, plan), &mut memory.borrow_mut());
            raw.notes.splice(0..0, notes.iter().cloned());
            raw
        });
        // The rules of the format are a format checker's business: a review goes on, and this test cannot pass.
        journal.or_else(|unreadable| match reading.options.review {
            true => Ok(reading.spoiled(latest, &anchor, unreadable)),
            false => Err(unreadable),
        })
    };
    journals.extend(index.journals.iter().map(journal));
}
