//! The one form that every reader produces: text and its place, not yet read as values.

use std::sync::Arc;

use super::account::repeats_figure;
use crate::expr::{SlotId, TableId};
use crate::lang::{Text, say};
use crate::sheet::{Entry, Grid};
use crate::source::{Problem, Spot};
use crate::spec::Procedure;

/// The code of the warning about a figure that stands alone.
pub const NO_LABEL: &str = "no-label";

/// An input as a journal names it, with the unit or date layout it gives there.
#[derive(Clone, Debug)]
pub struct Heading {
    pub slot: SlotId,
    pub unit: String,
    pub spot: Spot,
    pub zero_is_blank: bool,
}

impl Heading {
    pub fn new(slot: SlotId, unit: impl Into<String>, spot: Spot) -> Heading {
        Heading { slot, unit: unit.into(), spot, zero_is_blank: false }
    }
}

/// A table, or one part of it: a journal may go on with it elsewhere.
#[derive(Clone)]
pub struct RawTable {
    pub table: TableId,
    pub spot: Spot,
    /// Each column's position in the grid.
    pub columns: Vec<(usize, Heading)>,
    pub grid: Arc<Grid>,
    pub rows: Vec<u32>,
    /// Values for all its rows, of columns that it lacks.
    pub constants: Vec<(Heading, Entry)>,
    /// Values for single rows, by their position in `rows`. They take the place of what the cell holds.
    pub patches: Vec<(usize, Heading, Entry)>,
    /// The columns that the laboratory computed itself, each with all that its heading may mean.
    pub claims: Vec<(usize, Vec<Heading>)>,
    /// The same for single rows, written elsewhere.
    pub claimed: Vec<(usize, Vec<Heading>, Entry)>,
}

impl RawTable {
    pub fn new(
        table: TableId,
        spot: Spot,
        grid: Arc<Grid>,
        columns: Vec<(usize, Heading)>,
        rows: Vec<u32>,
    ) -> RawTable {
        RawTable {
            table,
            spot,
            columns,
            grid,
            rows,
            constants: Vec::new(),
            patches: Vec::new(),
            claims: Vec::new(),
            claimed: Vec::new(),
        }
    }

    /// Whether it gives an input in any way.
    pub fn has(&self, slot: SlotId) -> bool {
        self.headings().any(|heading| heading.slot == slot)
    }

    /// What it gives for an input, row by row.
    pub fn cells(&self, slot: SlotId) -> Vec<Option<(Heading, Entry)>> {
        let column = self.columns.iter().find(|(_, heading)| heading.slot == slot);
        let constant = self.constants.iter().find(|(heading, _)| heading.slot == slot);
        let cell = |row: &u32| {
            column.map(|(index, heading)| (heading.clone(), self.grid.entry(self.grid.cell(*row as usize, *index))))
        };
        let mut cells: Vec<_> = self.rows.iter().map(|row| cell(row).or(constant.cloned())).collect();
        for (at, heading, entry) in self.patches.iter().filter(|(_, heading, _)| heading.slot == slot) {
            cells[*at] = Some((heading.clone(), entry.clone()));
        }
        cells
    }

    pub fn headings(&self) -> impl Iterator<Item = &Heading> {
        let columns = self.columns.iter().map(|(_, heading)| heading);
        columns
            .chain(self.constants.iter().map(|(heading, _)| heading))
            .chain(self.patches.iter().map(|(_, heading, _)| heading))
    }
}

/// Something wrong with a journal's record that does not stop the audit.
#[derive(Clone)]
pub struct Remark {
    /// What findings call it, such as `input:width`.
    pub rule: String,
    pub weight: Weight,
    pub problem: Problem,
}

impl Remark {
    pub fn about(procedure: &Procedure, slot: SlotId, weight: Weight, problem: Problem) -> Remark {
        Remark { rule: format!("input:{}", procedure.path(slot)), weight, problem }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Warning,
    /// Something could not be used, so the journal cannot pass.
    Doubt,
    /// Nothing in the journal can be read with confidence, so no rule is judged.
    Spoils,
    /// The laboratory's arithmetic is wrong.
    Wrong,
}

#[derive(Clone, Default)]
pub struct Raw {
    pub id: Option<String>,
    pub fields: Vec<(Heading, Entry)>,
    pub tables: Vec<RawTable>,
    /// The heading's slot is that of the result.
    pub claims: Vec<(Heading, Entry)>,
    /// A bad value is a finding, and the rest is still checked: AGS files hold many journals' worth of them.
    pub lenient: bool,
    /// The fields that the auditor gave, each with what the journal itself has there.
    pub given: Vec<(SlotId, Option<String>)>,
    /// The digests of other files that the journal refers to.
    pub attached: Vec<String>,
    /// Shared, since every journal of a file may have the same.
    pub notes: Vec<Arc<Text>>,
    pub remarks: Vec<Remark>,
    /// What to ask about each label that was taken for an input by its unit alone.
    pub guesses: Vec<Problem>,
    /// Plain numbers are dates counted from 1904, not 1900.
    pub counts_from_1904: bool,
    pub problems: Vec<Problem>,
}

impl Raw {
    pub fn note(&mut self, note: Text) {
        self.notes.push(Arc::new(note));
    }

    /// The auditor has given this value, so the one figure without a label that it repeats is no longer unread.
    pub fn explain_figure(&mut self, given: &str) {
        let is_repeated = |Remark { problem, .. }: &Remark| {
            problem.code == NO_LABEL && problem.labels.iter().any(|(spot, _)| repeats_figure(given, spot.text().trim()))
        };
        if self.remarks.iter().filter(|remark| is_repeated(remark)).count() == 1 {
            self.remarks.retain(|remark| !is_repeated(remark));
        }
    }

    pub fn add_field(&mut self, heading: Heading, value: Entry) {
        match self.fields.iter().find(|(known, _)| known.slot == heading.slot) {
            Some((first, _)) => self.problems.push(given_twice(&heading.spot, &first.spot)),
            None => self.fields.push((heading, value)),
        }
    }

    pub fn add_claim(&mut self, heading: Heading, value: Entry) {
        match self.claims.iter().find(|(known, _)| known.slot == heading.slot) {
            Some((first, _)) => self.problems.push(given_twice(&heading.spot, &first.spot)),
            None => self.claims.push((heading, value)),
        }
    }

    /// Its rows follow those that the table has already.
    pub fn add_table(&mut self, table: RawTable) {
        for (index, (_, heading)) in table.columns.iter().enumerate() {
            let first = table.columns[..index].iter().find(|(_, known)| known.slot == heading.slot);
            self.problems.extend(first.map(|(_, first)| given_twice(&heading.spot, &first.spot)));
        }
        self.tables.push(table);
    }
}

pub fn given_twice(again: &Spot, first: &Spot) -> Problem {
    Problem::new("repeated-key", say!("`{}` is given twice", "`{}` указано дважды", again.text()))
        .label(again, say!("again here", "повторно"))
        .label(first, say!("first here", "впервые"))
        .help(say!("Keep one of the two.", "Оставьте одно из двух."))
}
