//! One journal's fields, tables and claims, gathered from the groups that share its key.

use std::collections::HashMap;
use std::sync::Arc;

use super::column::Column;
use super::group::without_padding;
use super::index::{Index, Key, Keyed, Run};
use super::order;
use crate::expr::{SlotId, TableId, Type};
use crate::journal::raw::{Heading, Raw, RawTable};
use crate::lang::say;
use crate::quantity::date;
use crate::sheet::{Cells, Entry, Form, Grid};
use crate::source::Problem;
use crate::spec::{Ags, Headings, Procedure};

/// What the rows of a run say of one field.
#[derive(Clone, Copy, Default)]
struct Said {
    first: Option<u32>,
    /// A later row that says otherwise.
    against: Option<u32>,
    void: Option<u32>,
}

/// Runs that many journals share, such as the project's, are gone through once: by group, first row and column.
#[derive(Default)]
pub struct Memory(HashMap<(usize, u32, usize), Said>);

struct Gatherer<'a> {
    index: &'a Index<'a>,
    procedure: &'a Procedure,
    ags: &'a Ags,
    /// The journal's rows in each group of the index.
    runs: Vec<Option<&'a Run>>,
    memory: &'a mut Memory,
    raw: Raw,
}

/// Where a heading stands for this journal.
struct Found<'a> {
    group: usize,
    column: Column<'a>,
    run: &'a Run,
}

pub fn gather<'a>(index: &'a Index<'a>, key: &Key<'a>, procedure: &'a Procedure, memory: &'a mut Memory) -> Raw {
    let (group, row) = index.journals[key];
    let raw =
        Raw { id: Some(index.groups[group].id(row)), lenient: true, notes: index.notes.clone(), ..Raw::default() };
    let Some(ags) = &procedure.ags else { return raw };
    let runs = index.groups.iter().map(|keyed| keyed.run(key)).collect();
    let mut gatherer = Gatherer { index, procedure, ags, runs, memory, raw };
    gatherer.refuse_damaged_rows();
    for (slot, headings) in &ags.fields {
        let field = gatherer.field(*slot, headings);
        gatherer.raw.fields.extend(field);
    }
    for (slot, headings) in &ags.reported {
        if let Some((heading, entry)) = gatherer.field(*slot, headings) {
            gatherer.raw.add_claim(heading, entry);
        }
    }
    for (table, columns) in &ags.tables {
        gatherer.table(*table, columns);
    }
    gatherer.raw
}

impl<'a> Gatherer<'a> {
    fn refuse_damaged_rows(&mut self) {
        for (keyed, run) in self.index.groups.iter().zip(&self.runs).filter(|(keyed, _)| keyed.leads) {
            let rows = run.iter().flat_map(|run| &run.damaged);
            self.raw.problems.extend(rows.map(|&row| keyed.group.damage(row)));
        }
    }

    fn find(&self, slot: SlotId, heading: &str) -> Option<Found<'a>> {
        self.index.places.get(heading)?.iter().find_map(|&(group, position)| {
            let run = self.runs[group].filter(|run| !run.rows.is_empty())?;
            let column = Column::new(self.index.groups[group].group, position, slot, self.procedure, self.ags);
            Some(Found { group, column, run })
        })
    }

    /// The first alternative that has a value. One that names several headings joins their texts.
    fn field(&mut self, slot: SlotId, alternatives: &Headings) -> Option<(Heading, Entry)> {
        alternatives.iter().find_map(|names| {
            let mut names = names.split_whitespace();
            let (mut heading, mut entry) = self.value(slot, names.next()?)?;
            for name in names {
                let (_, more) = self.value(slot, name)?;
                let form = if [entry.form, more.form].contains(&Form::Conflict) { Form::Conflict } else { Form::Text };
                entry = Entry::new(&format!("{} {}", entry.text(), more.text()), form, entry.spot.clone());
                heading.unit.clear();
            }
            Some((heading, entry))
        })
    }

    fn value(&mut self, slot: SlotId, name: &str) -> Option<(Heading, Entry)> {
        let Found { group, column, run } = self.find(slot, name)?;
        let said = match run.journals == 1 || run.rows.len() == 1 {
            true => said(&column, run),
            false => *self.memory.0.entry((group, run.rows[0], column.position)).or_insert_with(|| said(&column, run)),
        };
        self.raw.remarks.extend(column.void_remark(said.void.as_slice()));
        let row = said.against.or(said.first)?;
        let ty = &self.procedure.slot(slot).ty;
        // A slip in a group that only adds to the header must not hold up the verdict.
        if !self.index.groups[group].leads && (said.against.is_some() || !column.is_legible(row, ty)) {
            self.raw.remarks.push(column.unused_remark(row));
            return None;
        }
        let cell = column.group.cell(row, column.position);
        let form = if said.against.is_some() { Form::Conflict } else { cell.form };
        let (heading, respelled) = (column.heading(), column.respelled(row));
        let text = respelled.as_deref().unwrap_or(column.text(row));
        if matches!(ty, Type::Date) && date::lacks_day(&heading.unit) {
            self.raw.notes.push(say!(
                "{name} gives no day: {text} is read as its first day.",
                "В {name} не указан день: для {text} принят первый день."
            ));
        }
        Some((heading, Entry::new(text, form, column.group.spot(cell.span))))
    }

    /// A table's rows are those of the group that has its first column.
    fn table(&mut self, table: TableId, mapped: &[(SlotId, Headings)]) {
        let find = |(slot, names): &(SlotId, Headings)| names.iter().find_map(|name| self.find(*slot, name));
        let found: Vec<Found> = mapped.iter().filter_map(find).collect();
        let Some(&Found { group: position, run, .. }) = found.first() else { return };
        let keyed = &self.index.groups[position];
        if run.journals > 1 {
            self.raw.problems.push(whose_rows(keyed, run, self.ags));
            return;
        }
        let columns: Vec<Column> =
            found.into_iter().filter(|found| found.group == position).map(|found| found.column).collect();
        let rows = order::sorted(keyed.group, &run.rows, &self.ags.sort_by);
        let as_written = columns.iter().all(|column| rows.iter().all(|&row| column.respelled(row).is_none()));
        let headings = columns.iter().map(Column::heading);
        let (grid, rows, columns) = if as_written {
            (keyed.group.grid.clone(), rows, columns.iter().map(|column| column.position).zip(headings).collect())
        } else {
            self.raw.remarks.extend(columns.iter().filter_map(|column| column.void_remark(&rows)));
            let grid = respelled(&keyed.group.grid, &columns, &rows);
            (Arc::new(grid), (0..rows.len() as u32).collect(), headings.enumerate().collect())
        };
        self.raw.tables.push(RawTable::new(table, keyed.group.spot(keyed.group.span), grid, columns, rows));
    }
}

fn said(column: &Column, run: &Run) -> Said {
    let mut said = Said::default();
    for &row in run.rows.iter().filter(|&&row| !column.is_blank(row)) {
        if column.is_void(row) {
            said.void.get_or_insert(row);
        } else if without_padding(column.text(*said.first.get_or_insert(row))) != without_padding(column.text(row)) {
            said.against.get_or_insert(row);
        }
    }
    said
}

fn respelled(grid: &Grid, columns: &[Column], rows: &[u32]) -> Grid {
    let mut cells = Cells::with_capacity(columns.len() * rows.len());
    for &row in rows {
        for column in columns {
            let cell = column.group.cell(row, column.position);
            match column.respelled(row) {
                Some(text) => cells.push(cell.span, Form::Text, Some(&text)),
                None => cells.push_copy(grid, cell),
            }
        }
        cells.end_row();
    }
    cells.into_grid(grid.source.clone())
}

/// Readings that lack the part of the key which tells two tests apart belong to neither.
fn whose_rows(keyed: &Keyed, run: &Run, ags: &Ags) -> Problem {
    let lacking = ags.key.iter().zip(&keyed.columns).filter(|(_, column)| column.is_none());
    let lacking: Vec<&str> = lacking.filter_map(|(names, _)| names.first()).map(String::as_str).collect();
    let (name, tests, lacking) = (&keyed.group.name, run.journals, lacking.join(", "));
    let message = say!(
        "these rows of {name} could belong to any of {tests} tests",
        "эти строки {name} могут относиться к любому из испытаний (их {tests})"
    );
    let help = say!("Give {lacking} in {name} too.", "Укажите {lacking} и в группе {name}.");
    Problem::new("ags", message).at(&keyed.group.spot(keyed.group.cell(run.rows[0], 0).span)).help(help)
}
