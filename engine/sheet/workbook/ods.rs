//! .ods. calamine's reader drops what an audit needs here: merged ranges, percentages, error
//! cells and formulas without a value. So the XML is read directly.

use std::io::BufRead;

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use super::sheet::{Budget, Sheet, as_shown};
use super::{Workbook, damaged};
use crate::quantity::date::clock_text;
use crate::quantity::number;
use crate::sheet::Form;
use crate::source::{Problem, limits};

struct Xml<'a, R> {
    file: &'a str,
    reader: quick_xml::Reader<R>,
}

/// A cell that may stand for several in a row.
struct Cell {
    column: usize,
    repeats: usize,
    rows_spanned: usize,
    text: String,
    form: Form,
}

pub fn read(file: &str, content: impl BufRead) -> Result<Workbook, Problem> {
    let mut xml = Xml { file, reader: quick_xml::Reader::from_reader(content) };
    xml.reader.config_mut().expand_empty_elements = true;
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    let (mut buffer, mut style, mut hidden_styles) = (Vec::new(), None, Vec::new());
    loop {
        match xml.next(&mut buffer)? {
            Event::Eof => return Ok(workbook),
            Event::Start(tag) => match tag.name().as_ref() {
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties" if attribute(&tag, "table:display").as_deref() == Some("false") => {
                    hidden_styles.push(style.take())
                }
                "table:table" => {
                    let name = attribute(&tag, "table:name").unwrap_or_default();
                    if workbook.wants(&name, !hidden_styles.contains(&attribute(&tag, "table:style-name"))) {
                        workbook.sheets.push(xml.sheet(Sheet::new(file, &name, &mut budget))?);
                    }
                }
                _ => {}
            },
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let value = tag.try_get_attribute(name).ok()??.value;
    Some(quick_xml::escape::unescape(&value).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name).and_then(|count| count.parse::<u32>().ok()).unwrap_or(1).max(1) as usize
}

impl<R: BufRead> Xml<'_, R> {
    fn next<'b>(&mut self, buffer: &'b mut Vec<u8>) -> Result<Event<'b>, Problem> {
        buffer.clear();
        self.reader.read_event_into(buffer).map_err(|error| damaged(self.file, error))
    }

    fn sheet(&mut self, mut sheet: Sheet) -> Result<crate::sheet::Grid, Problem> {
        let (mut buffer, mut merged, mut cells) = (Vec::new(), Vec::new(), Vec::<Cell>::new());
        let (mut row, mut rows, mut column) = (0, 1, 0);
        loop {
            match self.next(&mut buffer)? {
                Event::Start(tag) if tag.name().as_ref() == "table:table-row" => {
                    (rows, column) = (count(&tag, "table:number-rows-repeated"), 0)
                }
                Event::Start(tag) if matches!(tag.name().as_ref(), "table:table-cell" | "table:covered-table-cell") => {
                    let cell = self.cell(&tag, column)?;
                    column += cell.repeats;
                    // What a merged range covers is not shown, and so is not part of the journal.
                    if !cell.text.is_empty() && tag.name().as_ref() == "table:table-cell" {
                        sheet.check((row + rows - 1, column - 1), rows.saturating_mul(column), 0)?;
                        cells.push(cell);
                    }
                }
                Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                    let bytes: usize = cells.iter().map(|cell| cell.text.len() * cell.repeats).sum();
                    if bytes > 0 {
                        sheet.check((row, 0), 0, bytes.saturating_mul(rows))?;
                    }
                    for (row, cell) in (row..row + rows)
                        .take_while(|_| bytes > 0)
                        .flat_map(|row| cells.iter().map(move |cell| (row, cell)))
                    {
                        (cell.column..cell.column + cell.repeats)
                            .try_for_each(|column| sheet.put((row, column), &cell.text, cell.form))?;
                        let (start, last) =
                            ((row as u32, cell.column as u32), (row + cell.rows_spanned - 1).min(limits::ROWS));
                        merged.extend((cell.rows_spanned > 1).then(|| Dimensions::new(start, (last as u32, start.1))));
                    }
                    cells.clear();
                    row += rows;
                }
                Event::End(tag) if tag.name().as_ref() == "table:table" => return Ok(sheet.finish(&merged)),
                Event::Eof => return Err(damaged(self.file, "it ends in the middle of a sheet")),
                _ => {}
            }
        }
    }

    fn cell(&mut self, tag: &BytesStart, column: usize) -> Result<Cell, Problem> {
        let paragraphs = self.shown_text()?;
        let (blank, shown) = (paragraphs.is_none(), paragraphs.unwrap_or_default());
        let number = attribute(tag, "office:value").and_then(|value| value.parse::<f64>().ok());
        let (text, form) = match (attribute(tag, "office:value-type").as_deref(), number) {
            _ if attribute(tag, "calcext:value-type").as_deref() == Some("error") => (shown, Form::Error),
            (Some("percentage"), Some(number)) => (as_shown(number, "%"), Form::Number),
            // Zeros that the format adds, as in 007 or 5.10, are kept where no digit is lost by it.
            (Some("float" | "currency"), Some(number)) => match shown.replace(',', ".") {
                plain
                    if plain.bytes().all(|b| b.is_ascii_digit() || b == b'.')
                        && number::parse(&plain).is_some_and(|n| n.value == number) =>
                {
                    (plain, Form::Number)
                }
                _ => (as_shown(number, ""), Form::Number),
            },
            (Some("date"), _) => match attribute(tag, "office:date-value").unwrap_or_default().split_once('T') {
                // A bare time is stored on the first days of the calendar.
                Some((day, time)) if day < "1900-01-03" => (time.into(), Form::Clock),
                _ => (attribute(tag, "office:date-value").unwrap_or_default().replace('T', " "), Form::Date),
            },
            (Some("time"), _) => {
                match attribute(tag, "office:time-value").and_then(|time| time.parse::<jiff::SignedDuration>().ok()) {
                    Some(time) if time.is_negative() => (shown, Form::Error),
                    Some(time) => (clock_text(time.as_secs_f64()), Form::Clock),
                    None => (shown, Form::Text),
                }
            }
            (Some("boolean"), _) => (attribute(tag, "office:boolean-value").unwrap_or_default(), Form::Text),
            (None, _) if blank && attribute(tag, "table:formula").is_some() => ("=…".into(), Form::NoValue),
            _ => (attribute(tag, "office:string-value").unwrap_or(shown), Form::Text),
        };
        Ok(Cell {
            column,
            repeats: count(tag, "table:number-columns-repeated"),
            rows_spanned: count(tag, "table:number-rows-spanned"),
            text,
            form,
        })
    }

    /// The paragraphs of a cell, without its comments; `None` if it has none.
    fn shown_text(&mut self) -> Result<Option<String>, Problem> {
        let (mut buffer, mut text) = (Vec::new(), None::<String>);
        let (mut depth, mut paragraph) = (0, false);
        loop {
            let piece: String = match self.next(&mut buffer)? {
                Event::Start(tag) => {
                    depth += 1;
                    paragraph = if depth == 1 { tag.name().as_ref() == "text:p" } else { paragraph };
                    if matches!(tag.name().as_ref(), "text:p" | "text:s" | "text:tab" | "text:line-break") {
                        " "
                    } else {
                        ""
                    }
                    .into()
                }
                Event::End(_) if depth == 0 => return Ok(text.map(|text| text.trim().into())),
                Event::End(_) => {
                    depth -= 1;
                    continue;
                }
                Event::Text(part) if depth > 0 => part.to_string(),
                Event::GeneralRef(name) => {
                    quick_xml::escape::unescape(&format!("&{};", &*name)).unwrap_or_default().into_owned()
                }
                Event::Eof => return Err(damaged(self.file, "it ends in the middle of a cell")),
                _ => continue,
            };
            if paragraph {
                text.get_or_insert_default().push_str(&piece);
            }
        }
    }
}
