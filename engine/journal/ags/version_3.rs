//! The groups of AGS3, whose long lines are wrapped after a comma or continued by `<CONT>`.

use std::ops::Range;
use std::sync::Arc;

use super::group::Group;
use crate::sheet::{Cell, Cells, Grid};

pub fn groups(grid: &Arc<Grid>) -> Vec<Group> {
    let name = |line| grid.text(grid.cell(line, 0)).strip_prefix("**");
    let starts: Vec<(usize, &str)> = (0..grid.rows()).filter_map(|line| Some((line, name(line)?))).collect();
    let ends = starts.iter().skip(1).map(|(line, _)| *line).chain([grid.rows()]);
    let group = |(&(start, name), end): (&(usize, &str), usize)| {
        let mut group = Group::new(name.trim_start_matches('?'), grid.cell(start, 0).span, grid, 0);
        read(&mut group, grid, start + 1..end);
        group
    };
    starts.iter().zip(ends).map(group).collect()
}

/// A row: its own lines, then those of `<CONT>` up to `end`.
struct Record {
    lines: Range<usize>,
    end: usize,
}

fn read(group: &mut Group, grid: &Grid, lines: Range<usize>) {
    let mut records: Vec<Record> = Vec::new();
    let mut line = lines.start;
    while line < lines.end {
        let first = grid.cell(line, 0);
        let mut end = line + 1;
        match grid.text(first) {
            "" if grid.filled(line).next().is_none() => {}
            text if text.starts_with('*') && records.is_empty() => group.add_headings(grid.row(line)),
            text if text.eq_ignore_ascii_case("<UNITS>") => {
                end = end_of_units(grid, line..lines.end, group.headings.len());
                group.add_units(&unwrapped(grid, line..end)[1..], 1);
            }
            text if text.eq_ignore_ascii_case("<CONT>") => match records.last_mut() {
                Some(record) => record.end = end,
                None => _ = group.stray.get_or_insert(first.span),
            },
            _ => {
                end = end_of_row(grid, line..lines.end, group.headings.len());
                records.push(Record { lines: line..end, end });
            }
        }
        line = end;
    }
    if records.iter().all(|record| record.end == record.lines.start + 1) {
        group.rows = records.iter().map(|record| record.lines.start as u32).collect();
    } else {
        let mut cells = Cells::default();
        records.iter().for_each(|record| push_whole(&mut cells, grid, record));
        group.rows = (0..records.len() as u32).collect();
        group.grid = Arc::new(cells.into_grid(grid.source.clone()));
    }
}

/// After a closing comma comes an empty cell with no quotes around it.
fn wraps(grid: &Grid, line: usize) -> bool {
    grid.row(line).last().is_some_and(|last| {
        let before = grid.source.text.get(..last.span.start as usize).unwrap_or_default();
        grid.text(*last).is_empty() && before.trim_end_matches([' ', '\t', '\r']).ends_with(',')
    })
}

fn own_cells(grid: &Grid, line: usize) -> &[Cell] {
    let cells = grid.row(line);
    &cells[..cells.len() - usize::from(wraps(grid, line))]
}

fn unwrapped(grid: &Grid, lines: Range<usize>) -> Vec<Cell> {
    let last = lines.end - 1;
    (lines.start..last).flat_map(|line| own_cells(grid, line)).chain(grid.row(last)).copied().collect()
}

/// A line of data has a cell for every heading, so only a shorter one can hold the rest of the units.
fn end_of_units(grid: &Grid, lines: Range<usize>, width: usize) -> usize {
    let (mut end, mut have) = (lines.start + 1, own_cells(grid, lines.start).len());
    while end < lines.end && have < width && grid.row(end).len() < width {
        let more = own_cells(grid, end).len();
        let completes = have + more == width && grid.source.sheet.is_none();
        if !completes && !wraps(grid, end - 1) {
            break;
        }
        (end, have) = (end + 1, have + more);
    }
    end
}

/// Lines of data are taken together only where they make up the row exactly.
fn end_of_row(grid: &Grid, lines: Range<usize>, width: usize) -> usize {
    let (mut end, mut have) = (lines.start + 1, own_cells(grid, lines.start).len());
    if grid.row(lines.start).len() >= width && !is_one_cell(grid, end, lines.end) {
        return end;
    }
    while end < lines.end && have < width && end - lines.start < MOST_LINES && wraps(grid, end - 1) {
        (end, have) = (end + 1, have + own_cells(grid, end).len());
    }
    if have == width { end } else { lines.start + 1 }
}

/// Bounds the look ahead from each line. The format allows 60 headings, and 240 characters to a line.
const MOST_LINES: usize = 60;

fn is_one_cell(grid: &Grid, line: usize, end: usize) -> bool {
    line < end && grid.row(line).len() == 1
}

fn push_whole(cells: &mut Cells, grid: &Grid, record: &Record) {
    let mut row: Vec<(Cell, Option<Continued>)> =
        unwrapped(grid, record.lines.clone()).into_iter().map(|cell| (cell, None)).collect();
    for line in record.lines.end..record.end {
        for (column, more) in grid.filled(line).filter(|(column, _)| *column > 0) {
            if row.len() <= column {
                row.resize_with(column + 1, || (grid.cell(line, usize::MAX), None));
            }
            match &mut row[column] {
                (cell, None) if grid.text(*cell).is_empty() => *cell = more,
                (cell, continued) => continued.get_or_insert_with(|| Continued::new(grid, *cell)).add(grid, more),
            }
        }
    }
    for (cell, continued) in &row {
        match continued {
            Some(continued) => cells.push(cell.span, cell.form, Some(&continued.text)),
            None => cells.push_copy(grid, *cell),
        }
    }
    cells.end_row();
}

/// A text that goes on over lines. It may be cut within a word, so only a space that was written is put back.
struct Continued {
    text: String,
    ends_in_space: bool,
}

impl Continued {
    fn new(grid: &Grid, cell: Cell) -> Continued {
        Continued { text: grid.text(cell).into(), ends_in_space: spaces_around(grid, cell).1 }
    }

    fn add(&mut self, grid: &Grid, cell: Cell) {
        let (before, after) = spaces_around(grid, cell);
        if self.ends_in_space || before {
            self.text.push(' ');
        }
        self.text.push_str(grid.text(cell));
        self.ends_in_space = after;
    }
}

/// Whether a space was trimmed from the start of a cell, and from its end.
fn spaces_around(grid: &Grid, cell: Cell) -> (bool, bool) {
    let (text, span) = (&grid.source.text, cell.span.range());
    let part = |range: Range<usize>| text.get(range).unwrap_or_default();
    // The span of a cell with quotes in its text takes in the outer ones too.
    match part(span.clone()).strip_prefix('"').and_then(|inside| inside.strip_suffix('"')) {
        Some(inside) => (inside.starts_with(' '), inside.ends_with(' ')),
        None => (part(0..span.start).ends_with(' '), part(span.end..text.len()).starts_with(' ')),
    }
}
