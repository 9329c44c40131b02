//! A run of rows with figures, and the rows above that may head it.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::strips::Strip;
use super::{Column, Kind, Level, Line, Table, unbracketed, unfold};
use crate::quantity::Unit;
use crate::sheet::{Cell, Grid};

pub struct Region {
    grid: Arc<Grid>,
    heading: Vec<Strip>,
    /// How many of the lowest rows of the heading hold figures, and so need a row above them.
    figured: usize,
    /// The rows of column numbers.
    numbering: Vec<Strip>,
    body: Vec<Strip>,
    rows: Arc<[u32]>,
    /// The columns in which the body holds anything.
    filled: BTreeSet<usize>,
}

impl Region {
    pub(super) fn new(
        grid: Arc<Grid>,
        heading: Vec<Strip>,
        figured: usize,
        numbers: Option<Strip>,
        strips: &[Strip],
    ) -> Region {
        let texts = |strip: Strip| strip.cells(&grid).map(|(_, cell)| grid.text(cell));
        // A new printed page may repeat nothing but the column numbers.
        let repeats = |strip: &Strip| {
            numbers.is_some_and(|numbers| texts(numbers).nth(2).is_some() && texts(numbers).eq(texts(*strip)))
        };
        let (repeated, body): (Vec<Strip>, Vec<Strip>) = strips.iter().copied().partition(repeats);
        let mut seen = vec![false; crate::source::limits::COLUMNS + 1];
        body.iter().flat_map(|strip| strip.cells(&grid)).for_each(|(column, _)| seen[column] = true);
        let filled = (0..seen.len()).filter(|&column| seen[column]).collect();
        let numbering = numbers.into_iter().chain(repeated).collect();
        Region { rows: body.iter().map(|strip| strip.row).collect(), grid, heading, figured, numbering, body, filled }
    }

    /// The same with the lowest rows of its heading counted as rows of its body.
    pub fn lowered(&self, rows: usize) -> Region {
        let (heading, lowered) = self.heading.split_at(self.heading.len() - rows);
        let region = Region::new(
            self.grid.clone(),
            heading.to_vec(),
            self.figured.saturating_sub(rows),
            None,
            &[lowered, &self.body].concat(),
        );
        Region { numbering: self.numbering.clone(), ..region }
    }

    /// The same without the highest rows of its heading. Figures with no words left above them are readings.
    pub fn without_top(&self, rows: usize) -> Region {
        let rest = Region { heading: self.heading[rows..].to_vec(), ..self.lowered(0) };
        if rest.heading.len() > self.figured { rest } else { rest.lowered(rest.heading.len()) }
    }

    /// How many rows the heading may take.
    pub fn heights(&self) -> RangeInclusive<usize> {
        (self.figured + 1).min(self.heading.len())..=self.heading.len()
    }

    /// Whether the row above a heading of this height is merged into it, or over several of its columns.
    pub fn is_bound_above(&self, height: usize) -> bool {
        let Some(at) = (self.heading.len() - height).checked_sub(1).filter(|_| height > 0) else { return false };
        let (above, top) = (self.heading[at], self.heading[at + 1]);
        let merges = |strip: Strip| {
            strip
                .cells(&self.grid)
                .map(|(column, cell)| (column, self.grid.width(cell)))
                .filter(|(_, width)| *width > 1)
        };
        if merges(above).nth(1).is_some() && merges(above).eq(merges(top)) && at + 2 < self.heading.len() {
            return true;
        }
        above.cells(&self.grid).any(|(column, cell)| {
            let under = top.cells(&self.grid).filter(|(own, _)| (column..column + self.grid.width(cell)).contains(own));
            let is_pair = above.cells(&self.grid).next().is_some_and(|(_, first)| self.grid.text(first).ends_with(':'));
            self.grid.cell(top.row as usize, column).span == cell.span
                || (under.count() > 1 && !is_pair && self.covers_gaps(above, top))
        })
    }

    /// Whether the lower of two rows leaves a filled column without a heading, or repeats one.
    fn covers_gaps(&self, above: Strip, top: Strip) -> bool {
        let texts: Vec<String> =
            top.cells(&self.grid).map(|(_, cell)| crate::spelling::fold(self.grid.text(cell))).collect();
        let repeats = texts.iter().enumerate().any(|(at, text)| texts[..at].contains(text));
        repeats
            || above.cells(&self.grid).any(|(column, _)| {
                self.filled.contains(&column) && self.grid.text(self.grid.cell(top.row as usize, column)).is_empty()
            })
    }

    /// The rows that are left above a heading of this height.
    pub fn above(&self, height: usize) -> impl Iterator<Item = Line> {
        self.lines(&self.heading[..self.heading.len() - height])
    }

    /// The rows that a heading of this height takes, and the rows of column numbers.
    pub fn heading(&self, height: usize) -> impl Iterator<Item = Line> {
        self.lines(&self.heading[self.heading.len() - height..]).chain(self.numbering())
    }

    pub fn numbering(&self) -> impl Iterator<Item = Line> {
        self.lines(&self.numbering)
    }

    pub fn body(&self) -> impl Iterator<Item = Line> {
        self.lines(&self.body)
    }

    fn lines<'a>(&'a self, strips: &'a [Strip]) -> impl Iterator<Item = Line> {
        strips.iter().filter_map(|strip| strip.line(&self.grid))
    }

    /// The table as it stands, under a heading of this height.
    pub fn table(&self, height: usize) -> Table {
        let heading = &self.heading[self.heading.len() - height..];
        let mut indices = self.filled.clone();
        // An empty column counts where it has a heading of its own that no filled column shares.
        let spans = heading.iter().flat_map(|strip| strip.cells(&self.grid));
        let unfilled = |(column, cell): &(usize, Cell)| {
            self.filled.range(*column..column + self.grid.width(*cell)).next().is_none()
        };
        indices.extend(spans.filter(unfilled).map(|(column, _)| column));
        let columns = indices.into_iter().map(|index| Column::new(index, self.levels(heading, index))).collect();
        Table { grid: self.grid.clone(), rows: self.rows.clone(), columns, groups: 1, turned: false }
    }

    /// The other ways to see that table: unfolded, on its side, or headed by its first row.
    pub fn rearranged(&self, table: &Table) -> Vec<Table> {
        let headless = table.columns.iter().all(|column| column.heading.is_empty());
        let headed = if headless { table.under_first_row() } else { None };
        let turned = table.turned();
        let unfolded: Vec<Table> =
            [Some(table), turned.as_ref(), headed.as_ref()].into_iter().flatten().flat_map(unfold::ways).collect();
        turned.into_iter().chain(headed).chain(unfolded).collect()
    }

    fn levels(&self, heading: &[Strip], column: usize) -> Vec<Level> {
        let mut levels: Vec<Level> = Vec::new();
        for at in 0..heading.len() {
            let Some((cell, sure)) = self.over(heading, at, column) else { continue };
            let repeated = levels.last().is_some_and(|above| above.entry.spot.span == cell.span);
            if !repeated && Kind::at(&self.grid, cell) != Kind::Blank {
                levels.push(Level { entry: self.grid.entry(cell), sure, unit: at > 0 && self.is_units(heading[at]) });
            }
        }
        levels
    }

    fn is_units(&self, strip: Strip) -> bool {
        let texts: Vec<&str> =
            strip.line_cells(&self.grid).map(|(_, cell)| unbracketed(self.grid.text(cell))).take(40).collect();
        let is_unit = |text: &&&str| {
            text.chars().count() > 1
                && !text.ends_with(|c: char| c.is_ascii_digit() && text.len() == 2)
                && Unit::parse(text).is_ok()
        };
        texts.iter().filter(is_unit).count() * 2 >= texts.len()
    }

    /// The cell of one heading row that stands over a column, and whether that is certain.
    fn over(&self, heading: &[Strip], at: usize, column: usize) -> Option<(Cell, bool)> {
        let grid = &self.grid;
        let (start, cell) = heading[at].cells(grid).take_while(|(own, _)| *own <= column).last()?;
        if start + grid.width(cell) > column {
            return Some((cell, true));
        }
        // With no merges, as in CSV, a title over several columns stands in the first of them.
        let holds = |strips: &[Strip], column: usize| {
            let cells = strips.iter().map(|strip| grid.cell(strip.row as usize, column));
            cells.filter(|own| !grid.text(*own).is_empty()).any(|own| own.span != cell.span)
        };
        let subdivided = (start..=column).all(|column| holds(&heading[at + 1..], column));
        let interrupted = (start + 1..=column).any(|column| holds(&heading[..at], column));
        (grid.width(cell) == 1 && subdivided && !interrupted).then_some((cell, false))
    }
}
