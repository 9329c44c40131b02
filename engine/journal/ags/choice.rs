//! Which groups and rows of a file a mapping takes.

use super::group::{Group, group_of};
use crate::lang::{Text, say};
use crate::maps::{HashSet, IndexSet};
use crate::source::Problem;
use crate::spec::Ags;

fn headings(ags: &Ags) -> impl Iterator<Item = &str> {
    ags.mapped().flat_map(|(_, headings)| headings).flat_map(|joined| joined.split_ascii_whitespace())
}

pub fn uses(ags: &Ags, group: &str) -> bool {
    ags.groups.iter().any(|own| own == group) || headings(ags).any(|heading| group_of(heading) == group)
}

/// A heading of the key stands in the journal's own group, so the group that it is named for need not be read.
fn needed(ags: &Ags) -> HashSet<&str> {
    let in_key = |heading: &str| ags.key.iter().flatten().any(|own| own == heading);
    headings(ags).filter(|own| !in_key(own)).map(group_of).chain(ags.groups.iter().map(String::as_str)).collect()
}

#[derive(Default)]
pub struct Chosen<'f> {
    pub groups: Vec<&'f Group>,
    pub notes: Vec<Text>,
    /// What is wrong with groups that make journals.
    pub faults: Vec<(&'f Group, Problem)>,
}

/// The groups in use. A damaged one that only fills in the header is not worth losing the tests for.
/// `salvage` keeps a faulty group wherever its other rows can still be read rightly.
pub fn groups<'f>(file: &'f [Group], ags: &Ags, salvage: bool) -> Chosen<'f> {
    let (mut chosen, mut seen, mut damaged) = (Chosen::default(), HashSet::default(), IndexSet::default());
    let is_mapped = |name: &str| {
        let stem = format!("{}#", name.trim_end_matches(|letter: char| letter.is_ascii_digit()));
        headings(ags).chain(ags.key.iter().flatten().map(String::as_str)).any(|own| own == name || own == stem)
    };
    let needed = needed(ags);
    for group in file.iter().filter(|group| needed.contains(&*group.name)) {
        let unclear = group.unclear_headings(|name| !salvage || is_mapped(name));
        // Where each row is a journal, it does not matter that a group comes in two pieces.
        let leads = ags.groups.contains(&group.name);
        let again = !(seen.insert(&group.name) || (salvage && leads && ags.each_row));
        let is_legible = unclear.is_none() && !again;
        let fault = group.stray_line().or_else(|| again.then(|| group.appears_twice())).or(unclear);
        if fault.is_none() || (salvage && is_legible) {
            chosen.groups.push(group);
        } else if !leads {
            damaged.insert(&group.name);
        }
        let is_empty = salvage && group.rows.is_empty() && group.stray.is_none();
        chosen.faults.extend(fault.filter(|_| leads && !is_empty).map(|fault| (group, fault)));
    }
    let note =
        |name| say!("The group {name} is malformed and was not read.", "Группа {name} повреждена и не прочитана.");
    chosen.notes = damaged.into_iter().map(note).collect();
    chosen
}

/// A mapping's `filled`, `only` and `except`, for the rows of one group.
pub struct Filter<'a> {
    group: &'a Group,
    /// `None` where no heading of this group is listed.
    filled: Option<Vec<usize>>,
    /// A column, some values, and whether the row must have one of them.
    tests: Vec<(Option<usize>, &'a [String], bool)>,
}

impl<'a> Filter<'a> {
    pub fn new(group: &'a Group, ags: &'a Ags) -> Filter<'a> {
        let is_own = |name: &str| group_of(name) == group.name || group.column(name).is_some();
        let own: Vec<&String> = ags.filled.iter().filter(|name| is_own(name)).collect();
        let filled = (!own.is_empty()).then(|| own.iter().filter_map(|name| group.column(name)).collect());
        let listed = ags.only.iter().map(|test| (test, true)).chain(ags.except.iter().map(|test| (test, false)));
        let tests = listed.filter(|((name, _), _)| is_own(name));
        let tests = tests.map(|((name, values), wanted)| (group.column(name), &values[..], wanted)).collect();
        Filter { group, filled, tests }
    }

    pub fn is_filled(&self, row: u32) -> bool {
        self.filled.as_ref().is_none_or(|columns| columns.iter().any(|&column| !self.group.is_blank(row, column)))
    }

    pub fn allows(&self, row: u32) -> bool {
        self.tests.iter().all(|(column, values, wanted)| {
            let text = column.map_or("", |column| self.group.text(row, column));
            values.iter().any(|value| value.eq_ignore_ascii_case(text)) == *wanted
        })
    }
}
