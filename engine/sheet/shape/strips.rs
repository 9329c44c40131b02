//! Putting blocks that stand side by side one after another.

use std::ops::Range;

use super::{Kind, Line};
use crate::maps::HashSet;
use crate::sheet::{Cell, Grid};
use crate::source::limits;

/// A row, or the part of it that lies in one of several blocks side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strip {
    pub row: u32,
    from: u16,
    to: u16,
}

impl Strip {
    fn new(row: usize, columns: &Range<usize>) -> Strip {
        Strip { row: row as u32, from: columns.start as u16, to: columns.end as u16 }
    }

    pub fn columns(self) -> Range<usize> {
        self.from.into()..self.to.into()
    }

    pub fn cells(self, grid: &Grid) -> impl Iterator<Item = (usize, Cell)> {
        grid.filled(self.row as usize).filter(move |(column, _)| self.columns().contains(column))
    }

    /// Its words and figures.
    pub fn kinds(self, grid: &Grid) -> impl Iterator<Item = (usize, Kind)> {
        self.cells(grid).map(|(column, cell)| (column, Kind::at(grid, cell))).filter(|(_, kind)| *kind != Kind::Blank)
    }

    pub fn figures(self, grid: &Grid) -> impl Iterator<Item = usize> {
        self.kinds(grid).filter(|(_, kind)| kind.is_figure()).map(|(column, _)| column)
    }

    /// Its cells, less the lower ones of a merged range, which only repeat the top one.
    pub fn line_cells(self, grid: &Grid) -> impl Iterator<Item = (usize, Cell)> {
        let row = self.row as usize;
        self.cells(grid).filter(move |(column, cell)| row == 0 || grid.cell(row - 1, *column).span != cell.span)
    }

    pub fn line(self, grid: &Grid) -> Option<Line> {
        let cells: Vec<_> = self.line_cells(grid).map(|(column, cell)| (column, grid.entry(cell))).collect();
        (!cells.is_empty()).then_some(Line { row: self.row as usize, cells })
    }
}

const WHOLE: Range<usize> = 0..limits::COLUMNS + 1;

/// The strips that hold anything, in reading order.
pub fn of(grid: &Grid) -> Vec<Strip> {
    let mut strips = Vec::with_capacity(grid.rows());
    let mut row = 0;
    while row < grid.rows() {
        let end = (row..grid.rows()).find(|&row| grid.filled(row).next().is_none()).unwrap_or(grid.rows());
        cut(grid, row..end, &mut strips);
        row = end + 1;
    }
    strips
}

/// Cuts a band of filled rows at its empty columns, where these part one block from another.
fn cut(grid: &Grid, rows: Range<usize>, strips: &mut Vec<Strip>) {
    let mut used: Vec<Option<Range<usize>>> = Vec::new();
    // A title may run across all the blocks.
    let is_title = |row: usize| grid.filled(row).nth(1).is_none();
    for row in rows.clone().filter(|&row| !is_title(row)) {
        for (first, cell) in grid.filled(row) {
            let end = (first + grid.width(cell)).min(limits::COLUMNS + 1);
            used.resize(used.len().max(end), None);
            used[first..end].iter_mut().for_each(|rows| rows.get_or_insert(row..row).end = row + 1);
        }
    }
    let mut sides: Vec<Side> = Vec::new();
    for (column, rows) in used.into_iter().enumerate() {
        match (sides.last_mut(), rows) {
            (Some(side), Some(rows)) if side.columns.end == column => side.widen(&Side::new(column, rows)),
            (_, Some(rows)) => sides.push(Side::new(column, rows)),
            (_, None) => {}
        }
    }
    let mut blocks: Vec<Side> = Vec::new();
    for side in sides {
        match blocks.last_mut() {
            Some(last) if !last.is_apart_from(&side, grid) => last.widen(&side),
            _ => blocks.push(side),
        }
    }
    let starts: Vec<usize> = std::iter::once(0).chain(blocks.iter().skip(1).map(|side| side.columns.start)).collect();
    for (index, &start) in starts.iter().enumerate() {
        let columns = start..starts.get(index + 1).copied().unwrap_or(WHOLE.end);
        let own = rows.clone().map(|row| Strip::new(row, &columns));
        strips.extend(own.filter(|strip| starts.len() == 1 || strip.cells(grid).next().is_some()));
    }
}

/// Filled columns with no empty one between them.
struct Side {
    columns: Range<usize>,
    rows: Range<usize>,
}

impl Side {
    fn new(column: usize, rows: Range<usize>) -> Side {
        Side { columns: column..column + 1, rows }
    }

    fn widen(&mut self, other: &Side) {
        self.columns.end = other.columns.end;
        self.rows = self.rows.start.min(other.rows.start)..self.rows.end.max(other.rows.end);
    }

    /// The first three rows running with two figures each, if there are any.
    fn readings_start(&self, grid: &Grid) -> Option<usize> {
        let is_reading = |row: usize| Strip::new(row, &self.columns).figures(grid).nth(1).is_some();
        self.rows.clone().take(200).find(|&row| (row..row + 3).all(|row| row < self.rows.end && is_reading(row)))
    }

    /// An empty column may also be a spacer in one table, or stand between labels and their values.
    fn is_apart_from(&self, right: &Side, grid: &Grid) -> bool {
        match (self.readings_start(grid), right.readings_start(grid)) {
            (None, None) => false,
            (Some(a), Some(b)) => a != b || self.rows.end != right.rows.end || self.is_headed_like(right, a, grid),
            (Some(_), None) => right.columns.len() > 1 && right.is_pairs(grid),
            (None, Some(_)) => self.columns.len() > 1 && self.is_pairs(grid),
        }
    }

    /// Whether a heading of this side stands on the other too.
    fn is_headed_like(&self, other: &Side, readings: usize, grid: &Grid) -> bool {
        let first =
            |side: &Side, row| Strip::new(row, &side.columns).cells(grid).next().map(|(_, cell)| grid.text(cell));
        (readings.saturating_sub(4)..readings)
            .any(|row| first(self, row).is_some_and(|own| own.len() > 8 && Some(own) == first(other, row)))
    }

    /// Whether its rows start with different words, as labels do.
    fn is_pairs(&self, grid: &Grid) -> bool {
        let leads: Vec<_> =
            self.rows.clone().take(200).filter_map(|row| Strip::new(row, &self.columns).cells(grid).next()).collect();
        let is_label =
            |cell: Cell| Kind::at(grid, cell) == Kind::Word && !grid.text(cell).ends_with(|c: char| c.is_ascii_digit());
        let labels: HashSet<&str> =
            leads.iter().filter(|(_, cell)| is_label(*cell)).map(|(_, cell)| grid.text(*cell)).collect();
        labels.len() * 4 >= leads.len() * 3
    }
}
