//! XML Spreadsheet 2003, which laboratory systems export under the name .xls.

use std::rc::Rc;

use calamine::{DataRef, ExcelDateTime, ExcelDateTimeType};
use jiff::civil::{DateTime, date};

use super::Workbook;
use super::document::letters::{self, Script};
use super::merges::Merge;
use super::number_format::calendar;
use super::sheet::{Budget, Sheet};
use super::xml::{Node, Tag, Xml};
use crate::maps::HashMap;
use crate::sheet::Form;
use crate::source::{Problem, limits};

struct Reader<'a> {
    xml: Xml<'a, &'a [u8]>,
    /// The number format of each style.
    formats: HashMap<String, Rc<str>>,
    from_1904: bool,
}

/// A style's number format, where a style is named.
type Format = Option<Rc<str>>;

pub fn read(file: &str, text: &str) -> Result<Workbook, Problem> {
    let mut reader = Reader { xml: Xml::new(file, text.as_bytes()), formats: HashMap::default(), from_1904: false };
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    while let Some(tag) = reader.xml.next_tag()? {
        match tag.name() {
            "Date1904" => reader.from_1904 = true,
            "Style" => reader.style(&tag)?,
            "Worksheet" => {
                let name = tag.get("Name").unwrap_or_default();
                let mut sheet = Sheet::new(file, &name, &mut budget);
                // A sheet says only at its end whether it is hidden.
                let visible = reader.worksheet(&mut sheet)?;
                if workbook.wants(&name, visible) {
                    sheet.finish(&mut workbook)?;
                }
            }
            _ => {}
        }
    }
    Ok(workbook.counting_from_1904(reader.from_1904))
}

/// The code of a format that goes by a name.
fn format_code(format: &str) -> &str {
    match format {
        "Percent" => "0.00%",
        "Fixed" => "0.00",
        "General Date" | "Long Date" | "Medium Date" | "Short Date" => "yyyy-mm-dd",
        "Long Time" | "Medium Time" | "Short Time" => "h:mm",
        "General Number" | "Standard" | "Scientific" | "Currency" | "Euro Currency" => "",
        "Yes/No" | "True/False" | "On/Off" => "",
        code => code,
    }
}

/// Where an element stands, from 0: at its `Index`, or else next.
fn place(tag: &Tag, next: usize) -> usize {
    tag.count("Index").map_or(next, |index| index.saturating_sub(1))
}

/// An element counts those that it spans besides itself.
fn extent(tag: &Tag, name: &str) -> usize {
    tag.count(name).unwrap_or(0) + 1
}

impl Reader<'_> {
    fn format(&self, tag: &Tag, attribute: &str) -> Format {
        self.formats.get(&tag.get(attribute)?).cloned()
    }

    fn style(&mut self, style: &Tag) -> Result<(), Problem> {
        let mut format = self.format(style, "Parent").unwrap_or_default();
        self.xml.each(|tag, _| {
            if tag.name() == "NumberFormat" {
                format = format_code(&tag.get("Format").unwrap_or_default()).into();
            }
        })?;
        self.formats.insert(style.get("ID").unwrap_or_default(), format);
        Ok(())
    }

    /// Returns whether the sheet is visible.
    fn worksheet(&mut self, sheet: &mut Sheet) -> Result<bool, Problem> {
        let mut visible = true;
        while let Some(tag) = self.xml.child()? {
            match tag.name() {
                "Table" => self.table(&tag, sheet)?,
                "WorksheetOptions" => {
                    while let Some(option) = self.xml.child()? {
                        let value = self.xml.text()?;
                        visible &= !(option.name() == "Visible" && value.contains("Hidden"));
                    }
                }
                _ => self.xml.skip()?,
            }
        }
        Ok(visible)
    }

    fn table(&mut self, table: &Tag, sheet: &mut Sheet) -> Result<(), Problem> {
        let usual = self.format(table, "StyleID").or_else(|| self.formats.get("Default").cloned());
        let (mut next_row, mut next_column, mut column_formats) = (0, 0, Vec::new());
        while let Some(tag) = self.xml.child()? {
            match tag.name() {
                "Column" => {
                    let first = place(&tag, next_column).max(next_column);
                    next_column = first + extent(&tag, "Span");
                    column_formats.resize(first.min(limits::COLUMNS), None);
                    column_formats.resize(next_column.min(limits::COLUMNS), self.format(&tag, "StyleID"));
                    if tag.flag("Hidden") {
                        sheet.hide_columns(first..next_column);
                    }
                    self.xml.skip()?;
                }
                "Row" => {
                    let row = place(&tag, next_row);
                    next_row = row + extent(&tag, "Span");
                    if tag.flag("Hidden") {
                        sheet.hide_rows(row..next_row);
                    }
                    let own = self.format(&tag, "StyleID");
                    let of_column = |column: usize| column_formats.get(column).and_then(Option::as_ref);
                    self.row(sheet, row, |column| own.as_ref().or(of_column(column)).or(usual.as_ref()).cloned())?;
                }
                _ => self.xml.skip()?,
            }
        }
        Ok(())
    }

    fn row(&mut self, sheet: &mut Sheet, row: usize, inherited: impl Fn(usize) -> Format) -> Result<(), Problem> {
        let mut next = 0;
        while let Some(cell) = self.xml.child()? {
            if cell.name() != "Cell" {
                self.xml.skip()?;
                continue;
            }
            let (column, columns) = (place(&cell, next), extent(&cell, "MergeAcross"));
            next = column + columns;
            sheet.merge(Merge { row, column, rows: extent(&cell, "MergeDown"), columns })?;
            let format = self.format(&cell, "StyleID").or_else(|| inherited(column)).unwrap_or_default();
            let (mut kind, mut text) = (String::new(), String::new());
            while let Some(tag) = self.xml.child()? {
                if tag.name() == "Data" {
                    kind = tag.get("Type").unwrap_or_default();
                    self.rich_text(&mut text, Script::Normal)?;
                } else {
                    self.xml.skip()?;
                }
            }
            if text.is_empty() && kind != "String" && cell.get("Formula").is_some() {
                sheet.put((row, column), "=…", Form::NoValue)?;
            } else {
                self.put(sheet, (row, column), &kind, text.trim(), &format)?;
            }
        }
        Ok(())
    }

    fn rich_text(&mut self, text: &mut String, script: Script) -> Result<(), Problem> {
        loop {
            match self.xml.node()? {
                Node::Open(tag) if tag.name() == "Sup" => self.rich_text(text, Script::Raised)?,
                Node::Open(tag) if tag.name() == "Sub" => self.rich_text(text, Script::Lowered)?,
                Node::Open(_) => self.rich_text(text, script)?,
                Node::Text(part) => letters::append(text, &part, script),
                Node::Close => return Ok(()),
            }
        }
    }

    fn put(&self, sheet: &mut Sheet, at: (usize, usize), kind: &str, text: &str, format: &str) -> Result<(), Problem> {
        let moment = |days, kind| DataRef::DateTime(ExcelDateTime::new(days, kind, self.from_1904));
        let value = match kind {
            "Error" => return sheet.put(at, text, Form::Error),
            "Boolean" => matches!(text, "0" | "1").then(|| DataRef::Bool(text == "1")),
            "Number" => {
                let number = text.parse::<f64>().ok().filter(|number| number.is_finite());
                number.map(|number| calendar(format).map_or(DataRef::Float(number), |kind| moment(number, kind)))
            }
            "DateTime" => {
                self.days(text).map(|days| moment(days, calendar(format).unwrap_or(ExcelDateTimeType::DateTime)))
            }
            _ => None,
        };
        match value {
            Some(value) => {
                sheet.check(at, 0, 0)?;
                sheet.put_value((at.0 as u32, at.1 as u32), &value, format)
            }
            None => sheet.put(at, text, Form::Text),
        }
    }

    /// The serial number of a moment. Bare times and durations are written as moments on the first days.
    fn days(&self, text: &str) -> Option<f64> {
        let moment: DateTime = text.trim_end_matches('Z').parse().ok()?;
        let epoch = match moment.date() {
            day if self.from_1904 && day >= date(1904, 1, 1) => date(1904, 1, 1),
            // Spreadsheets count a 29 February 1900 that never was.
            day if (date(1899, 12, 31)..date(1900, 3, 1)).contains(&day) => date(1899, 12, 31),
            _ => date(1899, 12, 30),
        };
        Some(moment.duration_since(epoch.into()).as_secs_f64() / 86400.0)
    }
}
