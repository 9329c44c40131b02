//! One journal's fields, tables and claims, gathered from the groups that share its key.

use std::borrow::Cow;
use std::sync::Arc;

use super::column::Column;
use super::group::without_padding;
use super::index::{Index, Keyed, Lead};
use super::intervals::{Intervals, measure};
use super::order;
use super::plan::{Field, Places, Plan, Table};
use crate::expr::{SlotId, TableId, Type};
use crate::journal::raw::{Heading, Raw, RawTable};
use crate::lang::say;
use crate::maps::HashMap;
use crate::quantity::date;
use crate::sheet::{Cells, Entry, Form, Grid};
use crate::source::{Problem, Span};
use crate::spec::{Ags, Procedure};

/// What the rows of a run say of one field.
#[derive(Clone, Copy, Default)]
struct Said {
    first: Option<u32>,
    /// A later row that says otherwise.
    against: Option<u32>,
    void: Option<u32>,
}

/// Runs that many journals share, such as the project's, are gone through once.
#[derive(Default)]
pub struct Memory {
    /// By group, first row, number of rows and column.
    said: HashMap<(usize, u32, usize, usize), Said>,
    /// By group and first row.
    intervals: HashMap<(usize, u32), Intervals>,
}

/// A journal's rows in one group.
#[derive(Default)]
struct Rows<'a> {
    rows: Cow<'a, [u32]>,
    damaged: Cow<'a, [u32]>,
    /// How many journals share them, if the group makes journals.
    journals: usize,
}

struct Gatherer<'a> {
    index: &'a Index<'a>,
    lead: &'a Lead<'a>,
    procedure: &'a Procedure,
    ags: &'a Ags,
    /// By group of the index.
    runs: Vec<Rows<'a>>,
    memory: &'a mut Memory,
    raw: Raw,
}

pub fn gather<'a>(
    index: &'a Index<'a>,
    lead: &'a Lead<'a>,
    (procedure, ags, plan): (&'a Procedure, &'a Ags, &Plan),
    memory: &'a mut Memory,
) -> Raw {
    let (id, fields) = (index.groups[lead.group].id(lead.row), Vec::with_capacity(plan.fields.len()));
    let raw = Raw { id: Some(id), fields, lenient: true, ..Raw::default() };
    let mut gatherer =
        Gatherer { index, lead, procedure, ags, runs: Vec::with_capacity(index.groups.len()), memory, raw };
    gatherer.raw.claims.reserve(plan.reported.len());
    gatherer.find_rows();
    for (slot, field) in &plan.fields {
        let field = gatherer.field(*slot, field);
        gatherer.raw.fields.extend(field);
    }
    for (slot, field) in &plan.reported {
        if let Some((heading, entry)) = gatherer.field(*slot, field) {
            gatherer.raw.add_claim(heading, entry);
        }
    }
    for (table, columns) in &plan.tables {
        match columns {
            Table::Rows(columns) => gatherer.table(*table, columns),
            Table::Numbered(columns) => gatherer.numbered(*table, columns),
        }
    }
    gatherer.raw
}

impl<'a> Gatherer<'a> {
    fn find_rows(&mut self) {
        let (index, lead) = (self.index, self.lead);
        for (position, keyed) in index.groups.iter().enumerate() {
            let mut own = match keyed.run(&lead.key) {
                Some(run) => {
                    Rows { rows: Cow::from(&run.rows[..]), damaged: Cow::from(&run.damaged), journals: run.owners() }
                }
                None if position == lead.group => {
                    let row = std::slice::from_ref(&lead.row);
                    let damaged = if keyed.group.is_damaged(lead.row) { row } else { &[] };
                    Rows { rows: row.into(), damaged: damaged.into(), journals: 1 }
                }
                None => Rows::default(),
            };
            if keyed.leads {
                self.raw.problems.extend(own.damaged.iter().map(|&row| keyed.group.damage(row)));
            }
            // The groups that make journals come first, so the value to look for is known by now.
            if let Some((join, between)) = keyed.join.and_then(|join| Some((join, join.between.as_ref()?)))
                && let Some(&first) = own.rows.first()
            {
                let at = join.at.iter().find_map(|heading| self.measure(heading));
                let intervals = self.memory.intervals.entry((position, first));
                let intervals = intervals.or_insert_with(|| Intervals::new(keyed.group, &own.rows, between));
                own.rows = at.map(|at| intervals.holding(at)).unwrap_or_default().into();
            }
            self.runs.push(own);
        }
    }

    fn measure(&self, heading: &str) -> Option<f64> {
        self.index.places.get(heading)?.iter().find_map(|&(group, column)| {
            measure(self.index.groups[group].group, *self.runs.get(group)?.rows.first()?, column)
        })
    }

    fn find<'p, 'f>(&self, places: &'p Places<'f>) -> Option<&'p (usize, Column<'f>)> {
        places.iter().find(|(group, _)| !self.runs[*group].rows.is_empty())
    }

    /// The first alternative that has a value. One that names several headings joins their texts.
    fn field(&mut self, slot: SlotId, field: &Field) -> Option<(Heading, Entry)> {
        let alternatives = match field {
            Field::Headings(alternatives) => alternatives,
            Field::HasRow(group) => return Some(self.has_row(slot, *group)),
        };
        alternatives.iter().find_map(|parts| {
            let (mut heading, mut entry) = self.value(slot, parts.first()?)?;
            for part in &parts[1..] {
                let (_, more) = self.value(slot, part)?;
                let form = if [entry.form, more.form].contains(&Form::Conflict) { Form::Conflict } else { Form::Text };
                entry = Entry::new(&format!("{} {}", entry.text(), more.text()), form, entry.spot.clone());
                heading.unit.clear();
            }
            Some((heading, entry))
        })
    }

    fn has_row(&self, slot: SlotId, group: usize) -> (Heading, Entry) {
        let (own, leading) = (&self.runs[group], self.index.groups[self.lead.group].group);
        let spot = leading.spot(leading.cell(self.lead.row, leading.first_column).span);
        let answer = if own.rows.is_empty() && own.damaged.is_empty() { "no" } else { "yes" };
        (Heading::new(slot, "", spot.clone()), Entry::new(answer, Form::Text, spot))
    }

    fn value(&mut self, slot: SlotId, places: &Places) -> Option<(Heading, Entry)> {
        let (group, column) = self.find(places)?;
        let (keyed, Rows { rows, journals, .. }) = (&self.index.groups[*group], &self.runs[*group]);
        let said = match *journals == 1 || rows.len() < 10 {
            true => said(column, rows),
            false => {
                let known = self.memory.said.entry((*group, rows[0], rows.len(), column.position));
                *known.or_insert_with(|| said(column, rows))
            }
        };
        self.raw.remarks.extend(column.void_remark(self.procedure, said.void.as_slice()));
        let row = said.against.or(said.first)?;
        let own = self.procedure.slot(slot);
        let is_legible = || {
            column.is_legible(row, &own.ty)
                || own.input().is_some_and(|input| input.forms.read(column.text(row)).is_some())
        };
        // A slip in a group that only adds to the header must not hold up the verdict.
        if !keyed.leads && (said.against.is_some() || !is_legible()) {
            self.raw.remarks.extend(keyed.join.is_none().then(|| column.unused_remark(self.procedure, row)));
            return None;
        }
        let cell = column.group.cell(row, column.position);
        let form = if said.against.is_some() { Form::Conflict } else { cell.form };
        let (heading, respelled) = (column.heading(), column.respelled(row));
        let text = respelled.as_deref().unwrap_or(column.text(row));
        if matches!(own.ty, Type::Date) && date::lacks_day(&heading.unit) {
            let name = &column.group.heading(column.position).name;
            self.raw.note(say!(
                "{name} gives no day: {text} is read as its first day.",
                "В {name} не указан день: для {text} принят первый день."
            ));
        }
        Some((heading, Entry::new(text, form, column.group.spot(cell.span))))
    }

    /// A table's rows are those of the group that has its first column.
    fn table(&mut self, table: TableId, mapped: &[Places]) {
        let found: Vec<_> = mapped.iter().filter_map(|places| self.find(places)).collect();
        let Some(&&(position, _)) = found.first() else { return };
        let (keyed, run) = (&self.index.groups[position], &self.runs[position]);
        if run.journals > 1 {
            self.raw.problems.push(whose_rows(keyed, run.rows[0], run.journals, self.ags));
            return;
        }
        let columns: Vec<&Column> = found.into_iter().filter(|(own, _)| *own == position).map(|(_, own)| own).collect();
        let rows = order::sorted(keyed.group, &run.rows, &self.ags.sort_by);
        let as_written = columns.iter().all(|column| column.is_as_written(&rows));
        let headings = columns.iter().map(|column| column.heading());
        let (grid, rows, columns) = if as_written {
            (keyed.group.grid.clone(), rows, columns.iter().map(|column| column.position).zip(headings).collect())
        } else {
            self.raw.remarks.extend(columns.iter().filter_map(|column| column.void_remark(self.procedure, &rows)));
            let grid = respelled(&keyed.group.grid, &columns, &rows);
            (Arc::new(grid), (0..rows.len() as u32).collect(), headings.enumerate().collect())
        };
        self.raw.tables.push(RawTable::new(table, keyed.group.spot(keyed.group.span), grid, columns, rows));
    }

    /// A row for each number, up to the last that has a value.
    fn numbered(&mut self, table: TableId, mapped: &[Vec<Places>]) {
        let columns =
            mapped.iter().filter_map(|numbers| Some((numbers, numbers.iter().find_map(|own| self.find(own))?)));
        let columns: Vec<_> = columns.collect();
        let Some(&(numbers, &(position, _))) = columns.first() else { return };
        let (group, row) = (self.index.groups[position].group, self.runs[position].rows[0]);
        let (mut cells, mut rows) = (Cells::with_capacity(numbers.len() * columns.len()), 0);
        for number in 0..numbers.len() {
            for (numbers, (_, first)) in &columns {
                let Some((_, column)) = numbers[number].iter().find(|(own, _)| *own == position) else {
                    let start = group.cell(row, 0).span.start;
                    cells.push(Span { start, end: start }, Form::Text, None);
                    continue;
                };
                let (cell, unit) = (group.cell(row, column.position), &group.heading(column.position).unit);
                self.raw.remarks.extend(column.void_remark(self.procedure, &[row]));
                let is_other_unit = !unit.is_empty() && *unit != first.group.heading(first.position).unit;
                let with_unit =
                    || (is_other_unit && !column.is_blank(row)).then(|| format!("{} {unit}", column.text(row)));
                match column.respelled(row).or_else(with_unit) {
                    Some(text) => cells.push(cell.span, Form::Text, Some(&text)),
                    None => cells.push_copy(&group.grid, cell),
                }
                rows = if column.is_blank(row) { rows } else { number as u32 + 1 };
            }
            cells.end_row();
        }
        let (grid, spot) = (Arc::new(cells.into_grid(group.grid.source.clone())), group.spot(group.span));
        let headings = columns.iter().map(|(_, (_, first))| first.heading()).enumerate().collect();
        self.raw.tables.push(RawTable::new(table, spot, grid, headings, (0..rows).collect()));
    }
}

fn said(column: &Column, rows: &[u32]) -> Said {
    let mut said = Said::default();
    for &row in rows.iter().filter(|&&row| !column.is_blank(row)) {
        if column.is_void(row) {
            said.void.get_or_insert(row);
        } else if let first = *said.first.get_or_insert(row)
            && first != row
            && without_padding(column.text(first)) != without_padding(column.text(row))
        {
            said.against.get_or_insert(row);
        }
    }
    said
}

fn respelled(grid: &Grid, columns: &[&Column], rows: &[u32]) -> Grid {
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
fn whose_rows(keyed: &Keyed, row: u32, tests: usize, ags: &Ags) -> Problem {
    let lacking = ags.key.iter().zip(&keyed.columns).filter(|(_, column)| column.is_none());
    let lacking: Vec<&str> = lacking.filter_map(|(names, _)| names.first()).map(String::as_str).collect();
    let (name, lacking) = (&keyed.group.name, lacking.join(", "));
    let message = say!(
        "these rows of {name} could belong to any of {tests} tests",
        "эти строки {name} могут относиться к любому из испытаний (их {tests})"
    );
    let help = say!("Give {lacking} in {name} too.", "Укажите {lacking} и в группе {name}.");
    Problem::new("ags", message).at(&keyed.group.spot(keyed.group.cell(row, 0).span)).help(help)
}
