//! Laying a sheet's cells out as text, a line per row, so that they have places like any other.

use std::fmt::Write;

use calamine::{DataRef, Dimensions, ExcelDateTime};

use crate::lang::say;
use crate::quantity::date::clock_text;
use crate::sheet::Form;
use crate::sheet::{Cells, Grid};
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
}

impl<'a> Sheet<'a> {
    pub fn new(file: &'a str, name: &str, budget: &'a mut Budget) -> Sheet<'a> {
        Sheet { file, name: name.into(), budget, text: String::new(), cells: Cells::default() }
    }

    /// Refuses a block of cells, ending at `(row, column)`, that the limits have no room for.
    pub fn check(&self, (row, column): (usize, usize), cells: usize, bytes: usize) -> Result<(), Problem> {
        let over = self.budget.cells.saturating_add(cells) > limits::CELLS
            || self.budget.bytes.saturating_add(bytes) as u64 > limits::FILE_BYTES;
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

    /// Cells must come row by row, from left to right.
    pub fn put(&mut self, (row, column): (usize, usize), text: &str, form: Form) -> Result<(), Problem> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(());
        }
        self.check((row, column), 0, text.len())?;
        if (row, column) < (self.cells.rows(), self.cells.width()) {
            return Err(super::damaged(self.file, "its cells are out of order"));
        }
        while self.cells.rows() < row {
            self.text.push('\n');
            self.cells.end_row();
            self.budget.cells += 1;
        }
        while self.cells.width() <= column {
            self.text.extend((self.cells.width() > 0).then_some('\t'));
            let start = self.text.len();
            if self.cells.width() == column {
                self.text.extend(text.chars().map(|c| if matches!(c, '\t' | '\n' | '\r') { ' ' } else { c }));
            }
            self.cells.push((start..self.text.len()).into(), form_at(self.cells.width() == column, form), None);
            self.budget.cells += 1;
        }
        self.budget.bytes += text.len();
        Ok(())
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

    /// A range merged downward repeats its value in each row, as its reader understands it.
    pub fn finish(mut self, merged: &[Dimensions]) -> Grid {
        self.cells.end_row();
        let mut grid = self.cells.into_grid(Source::with_sheet(self.file.into(), Some(self.name), self.text));
        let mut work = 0;
        for Dimensions { start, end } in merged {
            let original = grid.cell(start.0 as usize, start.1 as usize);
            grid.widen(original, (end.1.saturating_sub(start.1) as usize + 1).min(limits::COLUMNS));
            let rows = start.0 as usize + 1..grid.rows().min(end.0 as usize + 1);
            work += rows.len();
            if work > limits::CELLS {
                break;
            }
            rows.for_each(|row| grid.repeat(original, row, start.1 as usize));
        }
        grid
    }
}

fn form_at(filled: bool, form: Form) -> Form {
    if filled { form } else { Form::Text }
}

/// The number with all its digits, spelled as its format shows it where that matters:
/// 0.14 shown as 14 % is a percentage, 7 shown as 007 may be an id, and 5.1 as 5.10 a clause.
pub fn as_shown(number: f64, format: &str) -> String {
    // Spreadsheets keep 15 digits; the rest is noise from binary arithmetic.
    let tidy = |number: f64| {
        let short = number.to_string();
        if short.len() <= 15 {
            short
        } else {
            format!("{number:.14e}").parse().map_or(short, |tidy: f64| tidy.to_string())
        }
    };
    let unquoted = format.split('"').step_by(2).any(|part| part.replace("\\%", "").contains('%'));
    if unquoted {
        return format!("{}%", tidy(number * 100.0));
    }
    let mut text = tidy(number);
    let (whole, decimals) = format.split_once('.').unwrap_or((format, ""));
    if number >= 0.0
        && !whole.is_empty()
        && format.len() < 20
        && whole.bytes().chain(decimals.bytes()).all(|byte| byte == b'0')
    {
        let (own_whole, own_decimals) = text.split_once('.').unwrap_or((&text, ""));
        let mut padded = format!("{own_whole:0>0$}", whole.len());
        if !(own_decimals.is_empty() && decimals.is_empty()) {
            let _ = write!(padded, ".{own_decimals:0<0$}", decimals.len());
        }
        text = padded;
    }
    text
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_that_carry_meaning() {
        assert_eq!(as_shown(0.14, "0%"), "14%");
        assert_eq!(as_shown(14.0, "0\"%\""), "14");
        assert_eq!(as_shown(7.0, "000"), "007");
        assert_eq!(as_shown(5.1, "0.00"), "5.10");
        assert_eq!(as_shown(5.126, "0.00"), "5.126");
        assert_eq!(as_shown(0.1 + 0.2, "General"), "0.3");
    }
}
