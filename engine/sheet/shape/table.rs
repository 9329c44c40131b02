//! One way of seeing a region: columns, each with its headings from the top down.

use std::sync::Arc;

use super::{Kind, Line};
use crate::sheet::{Cell, Entry, Form, Grid};

/// How many cells of a column are looked at to tell its kind.
const SAMPLE: usize = 300;

#[derive(Clone)]
pub struct Level {
    pub entry: Entry,
    /// False where nothing but its place to the left says that it heads this column too.
    pub sure: bool,
    /// It stands in a row of units.
    pub unit: bool,
}

#[derive(Clone)]
pub struct Column {
    /// Its position in the table's grid.
    pub index: usize,
    pub heading: Vec<Level>,
    /// Its cells were headings before the table was turned or unfolded.
    pub across: bool,
    /// How many columns of the sheet were stacked to make it.
    pub stacked: usize,
    /// The headings of those, where they are in other words than the first one's.
    pub others: Vec<Vec<Level>>,
}

#[derive(Clone)]
pub struct Table {
    /// The sheet's own, or the same cells arranged anew.
    pub grid: Arc<Grid>,
    pub rows: Arc<[u32]>,
    pub columns: Vec<Column>,
    /// How many groups of columns were stacked. Each gave the same number of rows.
    pub groups: usize,
    pub turned: bool,
}

impl Level {
    pub fn new(entry: Entry) -> Level {
        Level { entry, sure: true, unit: false }
    }
}

impl Column {
    pub fn new(index: usize, heading: Vec<Level>) -> Column {
        Column { index, heading, across: false, stacked: 1, others: Vec::new() }
    }
}

impl Table {
    pub fn cell(&self, row: u32, column: &Column) -> Cell {
        self.grid.cell(row as usize, column.index)
    }

    pub fn text(&self, row: u32, column: &Column) -> &str {
        self.grid.text(self.cell(row, column))
    }

    pub fn entry(&self, row: u32, column: &Column) -> Entry {
        self.grid.entry(self.cell(row, column))
    }

    /// The first of a column's cells that hold a word or a figure.
    pub fn sample(&self, column: &Column) -> impl Iterator<Item = (Cell, Kind)> {
        let cells = self.rows.iter().map(move |&row| self.cell(row, column));
        cells.map(|cell| (cell, Kind::at(&self.grid, cell))).filter(|(_, kind)| *kind != Kind::Blank).take(SAMPLE)
    }

    /// The kind of most of a column's cells. Figures count double, since captions and totals bring words in.
    pub fn kind(&self, column: &Column) -> Kind {
        let kinds: Vec<Kind> = self.sample(column).map(|(_, kind)| kind).collect();
        let weight =
            |kind: &Kind| kinds.iter().filter(|own| *own == kind).count() * if kind.is_figure() { 2 } else { 1 };
        let commonest = [Kind::Word, Kind::Date, Kind::Clock, Kind::Number].into_iter().max_by_key(weight);
        commonest.filter(|_| !kinds.is_empty()).unwrap_or(Kind::Blank)
    }

    /// Whether a column only counts the rows.
    pub fn is_serial(&self, column: &Column) -> bool {
        let texts = self.sample(column).map(|(cell, _)| self.grid.text(cell).trim_end_matches(['.', ')']));
        let numbers: Vec<Option<usize>> = texts.map(|text| text.parse().ok()).collect();
        let counted: Vec<usize> = numbers.iter().copied().flatten().collect();
        counted.len() * 4 >= numbers.len() * 3 && !counted.is_empty() && counted.iter().copied().eq(1..=counted.len())
    }

    /// The columns of words that name the rows: their positions among the columns.
    pub fn labels(&self) -> std::ops::Range<usize> {
        let worded = |column: &Column| {
            let words = self.sample(column).filter(|(_, kind)| *kind == Kind::Word).count();
            words * 4 >= self.sample(column).count() * 3
        };
        let start = usize::from(self.columns.len() > 2 && self.is_serial(&self.columns[0]));
        let count = self.columns[start.min(self.columns.len())..].iter().take_while(|column| worded(column)).count();
        start..start + count
    }

    /// Whether there are several columns, and each has words over it that head no other.
    pub fn has_own_headings(&self) -> bool {
        let own = |column: &Column| {
            let Level { entry, .. } = column.heading.last().filter(|level| level.sure)?;
            (Kind::of(entry.text(), entry.form) == Kind::Word).then_some(entry.spot.span)
        };
        let spans: Option<Vec<_>> = self.columns.iter().map(own).collect();
        spans.is_some_and(|spans| spans.len() > 1 && spans.windows(2).all(|pair| pair[0] != pair[1]))
    }

    /// A row as it would be read outside a table.
    pub fn line(&self, row: u32) -> Option<Line> {
        let own = self.columns.iter().filter(|column| !column.across && !self.text(row, column).is_empty());
        let cells: Vec<_> = own.map(|column| (column.index, self.entry(row, column))).collect();
        Some(Line { row: cells.first()?.1.spot.line(), cells })
    }

    /// The same table with its first row for headings.
    pub fn under_first_row(&self) -> Option<Table> {
        let (&first, rest) = self.rows.split_first().filter(|(_, rest)| !rest.is_empty())?;
        let mut columns = self.columns.clone();
        for column in &mut columns {
            let entry = self.entry(first, column);
            column.heading.extend((!entry.text().is_empty()).then_some(Level::new(entry)));
        }
        Some(Table { rows: rest.into(), columns, ..self.clone() })
    }

    /// The table that this one is if it lies on its side. The old headings become its first column.
    pub fn turned(&self) -> Option<Table> {
        let labels = self.labels();
        let values = self.columns.get(labels.end..).filter(|values| !labels.is_empty() && values.len() > 1)?;
        if self.rows.len() > crate::source::limits::COLUMNS {
            return None;
        }
        let levels = |row: u32| {
            let entries = self.columns[labels.clone()].iter().map(|column| self.entry(row, column));
            let filled = entries.filter(|entry| Kind::of(entry.text(), entry.form) != Kind::Blank);
            filled.map(Level::new).collect()
        };
        let mut columns: Vec<Column> =
            (1..).zip(self.rows.iter()).map(|(index, &row)| Column::new(index, levels(row))).collect();
        // The levels that head all the columns alike say what those are. The rest tell them apart.
        let text = |column: &Column, at: usize| column.heading.get(at).map(|level| level.entry.text().to_string());
        let is_shared = |at: &usize| {
            values.iter().all(|column| column.heading.len() <= at + 1 || text(column, *at) == text(&values[0], *at))
        };
        let shared = (0..values[0].heading.len().saturating_sub(1)).take_while(is_shared).count();
        if values.iter().any(|column| !column.heading.is_empty()) {
            let heading = if shared == 0 { &self.columns[labels.start].heading } else { &values[0].heading[..shared] };
            columns.insert(0, Column { across: true, ..Column::new(0, heading.to_vec()) });
        }
        let mut cells = crate::sheet::Cells::default();
        for (position, column) in values.iter().enumerate() {
            match &column.heading[shared.min(column.heading.len().saturating_sub(1))..] {
                [] => cells.push(Default::default(), Form::Text, None),
                [Level { entry, .. }] => cells.push(entry.spot.span, entry.form, Some(entry.text())),
                [.., last] => {
                    let words: Vec<&str> = column.heading[shared..].iter().map(|level| level.entry.text()).collect();
                    cells.push(last.entry.spot.span, Form::Text, Some(&words.join(" ")));
                }
            }
            for &row in self.rows.iter() {
                // A value merged along its row holds for each column under it.
                let left = values[..=position].iter().rev().take(64).find(|other| !self.text(row, other).is_empty());
                let merged = left.filter(|left| left.index + self.grid.width(self.cell(row, left)) > column.index);
                let cell = self.cell(row, merged.unwrap_or(column));
                cells.push(cell.span, cell.form, Some(self.grid.text(cell)));
            }
            cells.end_row();
        }
        let grid = Arc::new(cells.into_grid(self.grid.source.clone()));
        Some(Table { grid, rows: (0..values.len() as u32).collect(), columns, groups: 1, turned: true })
    }
}
