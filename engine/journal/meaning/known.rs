//! A grid that is known to hold one table, as in YAML.

use super::columns::{Assignment, Use};
use super::lexicon::{Candidate, Lexicon};
use super::{Item, Pass};
use crate::expr::TableId;
use crate::journal::raw::Raw;
use crate::lang::say;
use crate::quantity::Unit;
use crate::sheet::Grid;
use crate::sheet::shape::{Column, Kind, Level, Shaped, Table, unbracketed};
use crate::source::Problem;
use crate::spec::words::{Strength, Target};
use crate::spelling::suggest;
use std::sync::Arc;

/// Reads a grid that holds one known table and nothing else.
pub fn read_known(lexicon: Lexicon, grid: Arc<Grid>, table: TableId, raw: &mut Raw) {
    let mut pass = Pass { only: Some(table), ..Pass::new(lexicon, 0, false) };
    match pass.plain_table(&grid, table) {
        Some(assignment) => pass.rows(None, &assignment, false),
        None => {
            let sheet = Shaped::new(grid);
            pass = pass.read(&[&sheet], &[]);
            pass.check_found(&sheet, table);
        }
    }
    pass.add_to(raw);
}

impl Pass<'_> {
    /// The usual table in YAML: one row of the spec's own names, with readings right below.
    fn plain_table(&self, grid: &Arc<Grid>, table: TableId) -> Option<Assignment> {
        let mut rows = (0..grid.rows() as u32).filter(|&row| grid.filled(row as usize).next().is_some());
        let top = rows.next()? as usize;
        let rows: Arc<[u32]> = rows.collect();
        let second: Vec<&str> = rows
            .first()
            .into_iter()
            .flat_map(|&row| grid.filled(row as usize))
            .map(|(_, cell)| grid.text(cell))
            .collect();
        let is_numbering = second.len() >= 3 && second.iter().zip(1..).all(|(text, count)| text.parse() == Ok(count));
        let is_units = second.iter().any(|text| {
            !text.starts_with(|c: char| c.is_ascii_digit() || c == '-')
                && (Unit::parse(unbracketed(text)).is_ok() || text.contains(":m"))
        });
        let width = rows
            .iter()
            .filter_map(|&row| grid.filled(row as usize).next_back())
            .map(|(index, _)| index + 1)
            .max()
            .unwrap_or(0);
        let (mut columns, mut uses) = (Vec::new(), Vec::new());
        for (index, cell) in grid.filled(top) {
            let entry = grid.entry(cell);
            let names = self.lexicon.names;
            let (slot, unit) = names.find(Some(table), entry.text()).filter(|_| !names.mapping.has_labels())?;
            let target = Target::Input(slot);
            uses.push(Use::Taken(vec![Candidate { target, score: 1.0, strength: Strength::Exact, unit: unit.into() }]));
            columns.push(Column::new(index, vec![Level::new(entry)]));
        }
        let all_headed = columns.last().is_some_and(|last| last.index + 1 == columns.len() && columns.len() >= width);
        let view = Table { grid: grid.clone(), rows, columns, groups: 1, turned: false };
        (all_headed && !is_numbering && !is_units).then_some(Assignment {
            view,
            table: Some(table),
            uses,
            share: 1.0,
            score: 1.0,
            lacking: Vec::new(),
        })
    }

    /// With no table found, the first line of words was meant as its heading.
    fn check_found(&mut self, sheet: &Shaped, table: TableId) {
        let is_settled = self.has_rows() || self.items.iter().any(|item| matches!(item, Item::Problem(_)));
        let names = self.lexicon.names;
        let grid = &sheet.grid;
        let first_row = (0..grid.rows())
            .find(|&row| grid.filled(row).next().is_some())
            .into_iter()
            .flat_map(|row| grid.filled(row));
        let unknown =
            first_row.map(|(_, cell)| grid.entry(cell)).find(|entry| names.find(Some(table), entry.text()).is_none());
        let Some(entry) = unknown.filter(|_| !is_settled) else { return };
        self.items.push(Item::Problem(match Kind::of(entry.text(), entry.form) {
            Kind::Word => names.unknown(Some(table), &entry),
            _ => {
                let columns =
                    names.procedure.inputs(Some(table)).map(|slot| names.procedure.slot(slot).about.name.as_str());
                let message = say!("the table has no header row", "у таблицы нет строки заголовков");
                Problem::new("layout", message).at(&entry.spot).help(suggest("", columns))
            }
        }));
    }
}
