//! Labels down the side, and a column of values under each of several headings, as for before and after.

use super::Pass;
use crate::sheet::Entry;
use crate::sheet::shape::{Column, Kind, Level, Line, Region, Table};
use crate::source::limits;

fn is_word(entry: &Entry) -> bool {
    Kind::of(entry.text(), entry.form) == Kind::Word
}

/// The headings of a column, then the labels of a row.
fn levels_at(table: &Table, labels: &[Column], row: u32, column: &Column) -> Vec<Level> {
    let labels = labels.iter().map(|label| Level::new(table.entry(row, label)));
    // Under `Before`, the headings `tin 1` and `tin 2` only count.
    let counts = |level: &Level| level.entry.text().contains(|c: char| c.is_ascii_digit());
    let headings = column
        .heading
        .iter()
        .enumerate()
        .filter(|(at, level)| *at == 0 || !counts(level))
        .map(|(_, level)| level.clone());
    headings.chain(labels).filter(|level| is_word(&level.entry)).collect()
}

impl Pass<'_> {
    pub(super) fn is_matrix(&self, table: &Table) -> bool {
        let labels = table.labels();
        let values = table.columns[labels.end..]
            .iter()
            .filter(|column| !column.heading.is_empty() || table.kind(column) != Kind::Blank);
        let headed: Vec<&Column> =
            values.take_while(|column| table.kind(column) != Kind::Word && !column.heading.is_empty()).collect();
        let is_known = |row: &u32| {
            headed.iter().any(|column| {
                self.labels(&levels_at(table, &table.columns[labels.clone()], *row, column), &[])
                    .first()
                    .is_some_and(|best| best.is_sure() && best.slot().is_some())
            })
        };
        self.only.is_none()
            && !labels.is_empty()
            && headed.len() >= 2
            && self.matrix_cells + table.rows.len() * table.columns.len() <= limits::MATRIX_CELLS
            && !(table.rows.len() == 1
                && table.columns[labels.start].heading.last().is_some_and(|level| self.names_value(&level.entry)))
            && !self.is_pairs(table)
            && table.rows.iter().take(40).any(is_known)
    }

    pub(super) fn matrix(&mut self, region: &Region) {
        // Rows of words right above the figures are rows of the matrix if they start with a label.
        let rows = region.above(0).collect::<Vec<_>>();
        let is_labelled = |line: &&Line| {
            self.labels(&[Level::new(line.cells[0].1.clone())], &[])
                .first()
                .is_some_and(|best| best.is_sure() && best.slot().is_some())
                || self.is_labelled_under(&rows, line)
        };
        let worded = rows.iter().skip(1).rev().take_while(is_labelled).count();
        let region = region.lowered(worded);
        let height =
            region.heights().find(|&height| !self.is_bound_above(&region, height)).unwrap_or(*region.heights().end());
        self.lines(&region.above(height).collect::<Vec<_>>());
        region.heading(height).for_each(|line| self.captions_of(&line));
        let table = region.table(height);
        self.matrix_cells += table.rows.len() * table.columns.len();
        let labels = table.labels();
        for column in &table.columns[labels.end..] {
            let is_worded = table.kind(column) == Kind::Word;
            for &row in table.rows.iter().filter(|&&row| !table.text(row, column).is_empty()) {
                let levels = levels_at(&table, &table.columns[labels.clone()], row, column);
                let value = table.entry(row, column);
                match levels.is_empty()
                    || is_worded
                        && self.is_label(&column.heading.last().map_or(value.clone(), |level| level.entry.clone()))
                {
                    true => self.caption(&value),
                    false => self.label_and_value(&levels, (row as usize, column.index), Some(&value)),
                }
            }
        }
        // Labels with no value at all, and the numbers of the rows.
        let first_value = table.columns.get(labels.end).map_or(usize::MAX, |column| column.index);
        for line in region.body().filter(|_| self.taken.is_some()).collect::<Vec<_>>() {
            line.cells.iter().filter(|(index, _)| *index < first_value).for_each(|(_, entry)| self.caption(entry));
        }
    }

    /// Whether a line starts with a label once a heading of the top row says whose it is.
    fn is_labelled_under(&self, rows: &[Line], line: &Line) -> bool {
        let under = |(_, heading): &(usize, Entry)| [heading, &line.cells[0].1].map(|entry| Level::new(entry.clone()));
        rows[0].cells.iter().skip(1).any(|heading| {
            self.labels(&under(heading), &[]).first().is_some_and(|best| best.is_sure() && best.slot().is_some())
        })
    }
}
