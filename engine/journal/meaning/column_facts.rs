//! Labels that give values to columns.

use super::sections::{ID, Section, same_value};
use super::{Fact, Pass, Rank};
use crate::expr::SlotId;
use crate::journal::raw::{Heading, Raw, RawTable};
use crate::quantity::number;
use crate::sheet::{Cells, Entry, Form};
use crate::spec::words::Target;
use std::sync::Arc;

/// The labels of one section that give values to columns: for the rows below them, or as a row of their own.
pub struct ColumnFacts<'p> {
    pass: &'p Pass<'p>,
    key: Option<Fact>,
    /// Those that hold for the rows below.
    standing: Vec<Fact>,
    /// The rows that labels alone make.
    rows: Vec<Vec<Fact>>,
    /// The tables that the section has as tables.
    tables: Vec<crate::expr::TableId>,
}

impl<'p> ColumnFacts<'p> {
    pub(super) fn new(pass: &'p Pass<'p>, section: &Section) -> ColumnFacts<'p> {
        let is_key =
            |fact: &&Fact| matches!(fact.target, Target::Input(slot) if pass.lexicon.vocabulary().keys.contains(&slot));
        let named = section.key.as_ref().map(|name| Fact {
            target: ID,
            unit: String::new(),
            label: name.spot.clone(),
            value: name.clone(),
            rank: Rank::Labelled,
            score: 1.0,
        });
        let tables = section.parts().filter_map(|part| part.rows.as_ref()).map(|rows| rows.table).collect();
        let mut column_facts = section.facts().filter(|fact| pass.lexicon.table_of(fact.target).is_some());
        ColumnFacts {
            pass,
            key: column_facts.find(is_key).cloned().or(named),
            standing: Vec::new(),
            rows: Vec::new(),
            tables,
        }
    }

    pub(super) fn add(&mut self, fact: &Fact) {
        let (lexicon, table) = (self.pass.lexicon, self.pass.lexicon.table_of(fact.target));
        if fact.value.text().is_empty() {
            return;
        }
        if matches!(fact.target, Target::Input(slot) if lexicon.vocabulary().keys.contains(&slot)) {
            self.key = Some(fact.clone());
        } else if table
            .is_some_and(|table| lexicon.vocabulary().by_labels.contains(&table) && !self.tables.contains(&table))
        {
            let open = self.rows.iter().rposition(|row| lexicon.table_of(row[0].target) == table);
            let known = open.and_then(|at| self.rows[at].iter().find(|known| known.target == fact.target));
            match (open, known) {
                (_, Some(known))
                    if same_value(known, fact) && (known.rank != fact.rank || known.score != fact.score) => {}
                (Some(at), None) => self.rows[at].push(fact.clone()),
                _ => self.rows.push(vec![fact.clone()]),
            }
        } else {
            self.standing.retain(|known| known.target != fact.target);
            self.standing.push(fact.clone());
        }
    }

    fn key_for(&self, table: &RawTable) -> Option<(Heading, Entry)> {
        let (key, lexicon) = (self.key.as_ref()?, self.pass.lexicon);
        let slot = lexicon
            .vocabulary()
            .keys
            .iter()
            .find(|slot| lexicon.procedure().slot(**slot).table == Some(table.table) && !table.has(**slot))?;
        Some((key.heading(*slot), key.value.clone()))
    }

    pub(super) fn apply(&self, mut table: RawTable) -> RawTable {
        table.constants.extend(self.key_for(&table));
        for fact in &self.standing {
            match fact.target {
                Target::Input(slot)
                    if self.pass.lexicon.table_of(fact.target) == Some(table.table) && !table.has(slot) =>
                {
                    table.constants.push((fact.heading(slot), fact.value.clone()))
                }
                Target::Offset(slot) => self.shift(&mut table, slot, fact),
                _ => {}
            }
        }
        table
    }

    /// Adds a number to every cell of a column.
    fn shift(&self, table: &mut RawTable, slot: SlotId, fact: &Fact) {
        let unit = self.pass.lexicon.procedure().slot(slot).ty.unit();
        let scale = |name: &str| if name.is_empty() { Some(unit.scale) } else { unit.scale_of(name) };
        let Some((index, heading)) = table.columns.iter().find(|(_, heading)| heading.slot == slot).cloned() else {
            return;
        };
        let offset = number::with_unit(fact.value.text()).and_then(|(number, own)| {
            Some(number.value * scale(if own.is_empty() { &fact.unit } else { own })? / scale(&heading.unit)?)
        });
        for (at, &row) in table.rows.iter().enumerate().filter(|_| offset != Some(0.0)) {
            let entry = table.grid.entry(table.grid.cell(row as usize, index));
            let shifted = number::parse(entry.text())
                .zip(offset)
                .map(|(number, offset)| ((number.value + offset) * 1e9).round() / 1e9);
            table.patches.extend(
                shifted.map(|value| (at, heading.clone(), Entry::new(&value.to_string(), Form::Number, entry.spot))),
            );
        }
    }

    pub(super) fn finish(self, raw: &mut Raw) {
        for row in &self.rows {
            let Some(table) = self.pass.lexicon.table_of(row[0].target) else { continue };
            let mut cells = Cells::default();
            let mut claims = Vec::new();
            let mut constants = Vec::new();
            for fact in row {
                match fact.target {
                    Target::Claim(slot) if fact.value.spot.same_source(&row[0].label) => {
                        claims.push((cells.width(), vec![fact.heading(slot)]));
                        cells.push(fact.value.spot.span, fact.value.form, Some(fact.value.text()));
                    }
                    Target::Input(slot) => constants.push((fact.heading(slot), fact.value.clone())),
                    _ => {}
                }
            }
            cells.end_row();
            let grid = Arc::new(cells.into_grid(row[0].label.source.clone()));
            let mut rows =
                RawTable { claims, constants, ..RawTable::new(table, row[0].label.clone(), grid, Vec::new(), vec![0]) };
            if !rows.constants.is_empty() {
                rows.constants.extend(self.key_for(&rows));
                raw.add_table(rows);
            }
        }
    }
}
