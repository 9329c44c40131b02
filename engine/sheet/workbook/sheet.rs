//! Laying a sheet's cells out as text, a line per row, so that they have places like any other.

use std::ops::Range;

use calamine::{DataRef, ExcelDateTime};

use super::Workbook;
use super::merges::{Merge, Merges};
use super::number_format::as_shown;
use super::unseen::Unseen;
use crate::lang::say;
use crate::quantity::date::clock_text;
use crate::sheet::{Cells, Form};
use crate::source::{Problem, Source, cell_name, limits};

/// What all the sheets of one workbook have used up of the limits.
#[derive(Default)]
pub struct Budget {
    cells: usize,
    bytes: usize,
}

pub struct Sheet<'a> {
    file: &'a str,
    name: String,
    budget: &'a mut Budget,
    text: String,
    cells: Cells,
    merges: Merges,
    /// How far the last row must reach, to have room for the cells that are repeated into it.
    reach: usize,
    unseen: Unseen,
}

impl<'a> Sheet<'a> {
    pub fn new(file: &'a str, name: &str, budget: &'a mut Budget) -> Sheet<'a> {
        let (text, cells, merges, unseen) = Default::default();
        Sheet { file, name: limits::name(name), budget, text, cells, merges, reach: 0, unseen }
    }

    /// Refuses a block of cells, ending at `(row, column)`, that the limits have no room for.
    pub fn check(&self, (row, column): (usize, usize), cells: usize, bytes: usize) -> Result<(), Problem> {
        if self.budget.bytes.saturating_add(bytes) as u64 > limits::FILE_BYTES {
            return Err(super::too_much_text(self.file));
        }
        let over = self.budget.cells.saturating_add(cells) > limits::CELLS;
        if row < limits::ROWS && column < limits::COLUMNS && !over {
            return Ok(());
        }
        let place = format!("{}:{}!{}", self.file, self.name, cell_name(row.min(1 << 40), column.min(1 << 40)));
        let (rows, columns, all) = (limits::ROWS, limits::COLUMNS, limits::CELLS);
        Err(Problem::new(
            "limit",
            say!(
                "{place} is beyond the limit of {rows} rows, {columns} columns and {all} cells in all",
                "{place} за пределом: {rows} строк, {columns} столбцов и {all} ячеек всего"
            ),
        ))
    }

    /// Declares a merged range, before any cell under it is put.
    pub fn merge(&mut self, merge: Merge) -> Result<(), Problem> {
        if merge.rows.max(merge.columns) > 1 && merge.column < limits::COLUMNS {
            let merge = Merge { columns: merge.columns.min(limits::COLUMNS - merge.column), ..merge };
            self.check((0, 0), merge.columns, 0)?;
            self.budget.cells += merge.columns;
            self.merges.add(merge);
        }
        Ok(())
    }

    pub fn hide_rows(&mut self, rows: Range<usize>) {
        self.unseen.hide_rows(rows);
    }

    pub fn hide_columns(&mut self, columns: Range<usize>) {
        self.unseen.hide_columns(columns);
    }

    /// Notes a value that lies under a merged cell, and is not read.
    pub fn pass_over(&mut self, at: (usize, usize)) {
        self.unseen.pass_over(at);
    }

    /// Cells must come row by row, from left to right.
    pub fn put(&mut self, (row, column): (usize, usize), text: &str, form: Form) -> Result<(), Problem> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(());
        }
        self.check((row, column), 0, text.len())?;
        if (row, column) < (self.cells.rows(), self.cells.width()) {
            return Err(super::damaged(self.file, say!("its cells are out of order", "нарушен порядок ячеек")));
        }
        self.budget.bytes += text.len();
        if self.merges.cover((row, column)) {
            self.pass_over((row, column));
            return Ok(());
        }
        while self.cells.rows() < row {
            self.end_row();
            self.text.push('\n');
        }
        if self.cells.width() == 0 {
            self.reach = self.merges.reach(row);
        }
        self.pad(column);
        self.push(text, form);
        Ok(())
    }

    fn push(&mut self, text: &str, form: Form) {
        self.text.extend((self.cells.width() > 0).then_some('\t'));
        let start = self.text.len();
        self.text.extend(text.chars().map(|c| if matches!(c, '\t' | '\n' | '\r') { ' ' } else { c }));
        self.cells.push((start..self.text.len()).into(), form, None);
        self.budget.cells += 1;
    }

    fn pad(&mut self, width: usize) {
        while self.cells.width() < width {
            self.push("", Form::Text);
        }
    }

    fn end_row(&mut self) {
        // A row ends in a cell of its own, from which those past its end take their place.
        if self.reach > self.cells.width() {
            self.pad(self.reach + 1);
        }
        self.reach = 0;
        self.cells.end_row();
        self.budget.cells += 1;
    }

    /// `format` is the cell's number format, where the file tells it.
    pub fn put_value(&mut self, at: (u32, u32), value: &DataRef, format: &str) -> Result<(), Problem> {
        let at = (at.0 as usize, at.1 as usize);
        match value {
            DataRef::Empty => Ok(()),
            DataRef::SharedString(text) => self.put(at, text, Form::Text),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                self.put(at, text, Form::Text)
            }
            DataRef::Int(number) => self.put(at, &as_shown(*number as f64, format), Form::Number),
            DataRef::Float(number) => self.put(at, &as_shown(*number, format), Form::Number),
            DataRef::Bool(flag) => self.put(at, if *flag { "yes" } else { "no" }, Form::Text),
            DataRef::Error(error) => self.put(at, &error.to_string(), Form::Error),
            DataRef::DateTime(moment) => {
                let (text, form) = moment_text(moment);
                self.put(at, &text, form)
            }
        }
    }

    /// Adds the sheet to its workbook, with notes on what it holds but does not show.
    pub fn finish(mut self, workbook: &mut Workbook) -> Result<(), Problem> {
        self.end_row();
        let mut grid = self.cells.into_grid(Source::with_sheet(self.file.into(), Some(self.name.clone()), self.text));
        workbook.notes.extend(self.unseen.notes(&self.name, &grid));
        self.merges.apply(&mut grid).ok_or_else(|| {
            super::damaged(self.file, say!("its merged cells overlap", "объединённые ячейки перекрываются"))
        })?;
        workbook.sheets.push(grid);
        Ok(())
    }
}

fn moment_text(moment: &ExcelDateTime) -> (String, Form) {
    let days = moment.as_f64();
    if !(0.0..2_900_000.0).contains(&days) {
        return ("#####".into(), Form::Error);
    }
    if moment.is_duration() || days < 1.0 {
        return (clock_text(days * 86400.0), if moment.is_duration() { Form::Elapsed } else { Form::Clock });
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let time = f64::from(hour) * 3600.0 + f64::from(minute) * 60.0 + f64::from(second) + f64::from(milli) / 1e3;
    match time {
        // A time that a formula carried past midnight is still only a time.
        _ if days < 3.0 => (clock_text(time), Form::Clock),
        0.0 => (format!("{year:04}-{month:02}-{day:02}"), Form::Date),
        _ => (format!("{year:04}-{month:02}-{day:02} {}", clock_text(time)), Form::Date),
    }
}
