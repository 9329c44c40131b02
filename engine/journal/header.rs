//! Finding a table's header in a sheet: one row or two, with units in either.

use super::names::{Keyword, Names};
use super::raw::Heading;
use super::{Entry, Form};
use crate::expr::TableId;
use crate::quantity::{Unit, number};
use crate::sheet::{Cell, Grid};

pub enum Column {
    Input(Heading),
    /// Row numbers, or what the mapping ignores.
    Ignored,
    Unknown(Entry),
}

pub struct Header {
    pub table: TableId,
    /// One row or two.
    pub height: usize,
    pub columns: Vec<(usize, Column)>,
    /// Whether the upper of two rows helped to recognise anything.
    pub uses_top: bool,
}

impl Header {
    pub fn recognised(&self) -> usize {
        self.columns.iter().filter(|(_, column)| matches!(column, Column::Input(_))).count()
    }

    pub fn unknown(&self) -> usize {
        self.columns.iter().filter(|(_, column)| matches!(column, Column::Unknown(_))).count()
    }
}

/// Whether a cell looks like a reading rather than a label.
pub fn is_figure(grid: &Grid, cell: Cell) -> bool {
    let text = grid.text(cell);
    cell.form != Form::Text
        || (text.starts_with(|c: char| c.is_ascii_digit() || "-−+.".contains(c))
            && (number::with_unit(text).is_some_and(|(_, unit)| unit.is_empty() || Unit::parse(unit).is_ok())
                || text.chars().all(|c| c.is_ascii_digit() || " .:/-T".contains(c))))
}

/// The best reading of the rows from `row` as the header of `table`.
pub fn header(names: Names, grid: &Grid, row: usize, table: TableId) -> Option<Header> {
    if grid.filled(row).any(|(_, cell)| is_figure(grid, cell)) {
        return None;
    }
    let single = one_row(names, grid, row, table);
    if row + 1 >= grid.rows() || grid.filled(row + 1).next().is_none() {
        return Some(single);
    }
    let double = two_rows(names, grid, row, table);
    let better = |double: &Header| {
        let below = one_row(names, grid, row + 1, table);
        let gains = double.recognised() >= single.recognised().max(below.recognised());
        // Group titles over labels that are clear by themselves are part of the header too.
        let titles = || {
            grid.filled(row).count() > 1
                && grid.filled(row).all(|(_, cell)| {
                    names.find(None, grid.text(cell)).is_none() && names.keyword(grid.text(cell)).is_none()
                })
        };
        gains && double.unknown() <= single.unknown().max(below.unknown()) && (double.uses_top || titles())
    };
    Some(double.filter(better).unwrap_or(single))
}

fn classify(names: Names, table: TableId, label: &str, entry: &Entry) -> Option<Column> {
    if names.mapping.ignores(label) {
        return Some(Column::Ignored);
    }
    match names.find(Some(table), label) {
        Some((slot, unit)) => Some(Column::Input(Heading::new(slot, unit, entry.spot.clone()))),
        None => (names.keyword(label) == Some(Keyword::Number)).then_some(Column::Ignored),
    }
}

fn one_row(names: Names, grid: &Grid, row: usize, table: TableId) -> Header {
    let columns = grid.filled(row).map(|(index, cell)| {
        let entry = grid.entry(cell);
        (index, classify(names, table, entry.text(), &entry).unwrap_or(Column::Unknown(entry)))
    });
    Header { table, height: 1, columns: columns.collect(), uses_top: true }
}

fn two_rows(names: Names, grid: &Grid, row: usize, table: TableId) -> Option<Header> {
    let mut header = Header { table, height: 2, columns: Vec::new(), uses_top: false };
    let mut group: Option<Entry> = None;
    let mut uses_bottom = false;
    for index in 0..grid.row(row).len().max(grid.row(row + 1).len()) {
        let (upper, lower) = (grid.cell(row, index), grid.cell(row + 1, index));
        let own_top = !grid.text(upper).is_empty();
        // A cell merged over both rows is the same cell twice.
        let bottom = (!grid.text(lower).is_empty() && lower.span != upper.span).then(|| grid.entry(lower));
        // A title merged over several columns stands in the first of them.
        group = if own_top { Some(grid.entry(upper)) } else { group.filter(|_| bottom.is_some()) };
        let top = group.as_ref().map_or("", Entry::text);
        let column = match (&group, bottom) {
            (None, None) => continue,
            (Some(entry), None) => {
                let column = classify(names, table, top, entry);
                header.uses_top |= column.is_some();
                uses_bottom |= lower.span == upper.span;
                column.unwrap_or_else(|| Column::Unknown(entry.clone()))
            }
            (_, Some(entry)) => {
                let figure = is_figure(grid, lower);
                let (column, uses_top) = joined(names, table, top, &entry, figure);
                if figure && column.is_none() {
                    return None;
                }
                header.uses_top |= uses_top;
                uses_bottom |= column.is_some();
                column.unwrap_or_else(|| {
                    Column::Unknown(Entry::new(format!("{top} {}", entry.text()).trim(), Form::Text, entry.spot))
                })
            }
        };
        header.columns.push((index, column));
    }
    uses_bottom.then_some(header)
}

/// The column under a title and a subtitle, and whether the title was needed for it.
fn joined(names: Names, table: TableId, top: &str, entry: &Entry, figure: bool) -> (Option<Column>, bool) {
    let bottom = entry.text();
    let unit = bottom.trim_matches(['[', ']', '(', ')']);
    let is_unit = !figure && (Unit::parse(unit).is_ok() || unit.contains(':'));
    let (title, top_unit) = match top
        .rsplit_once([',', '[', '('])
        .map(|(title, unit)| (title.trim(), unit.trim_end_matches([']', ')']).trim()))
    {
        Some((title, unit)) if Unit::parse(unit).is_ok() => (title, format!(" [{unit}]")),
        _ => (top, String::new()),
    };
    let attempts = [
        (is_unit, format!("{top} [{unit}]"), true),
        (!top.is_empty(), format!("{title} {bottom}{top_unit}"), true),
        (!figure && !top_unit.is_empty(), format!("{bottom}{top_unit}"), true),
        (!figure, bottom.to_string(), false),
    ];
    let mut found = attempts.iter().filter(|(possible, ..)| *possible).filter_map(|(_, label, uses_top)| {
        let column = classify(names, table, label, entry)?;
        // In `label, MPa 0.05` the reading must not pass for part of a unit.
        let sound = !matches!(&column, Column::Input(heading) if figure && !heading.unit.is_empty() && Unit::parse(&heading.unit).is_err());
        sound.then_some((Some(column), *uses_top))
    });
    found.next().unwrap_or_else(|| (names.mapping.ignores(top).then_some(Column::Ignored), false))
}
