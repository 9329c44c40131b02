//! .ods. calamine's reader drops what an audit needs here: merged ranges, percentages, error
//! cells and formulas without a value. So the XML is read directly.

use std::io::BufRead;

use quick_xml::events::{BytesStart, Event};

use super::document::letters::{self, Script};
use super::merges::Merge;
use super::number_format::{as_shown, like_shown};
use super::sheet::{Budget, Sheet};
use super::{Workbook, damaged};
use crate::lang::say;
use crate::maps::HashMap;
use crate::quantity::date::clock_text;
use crate::sheet::Form;
use crate::source::Problem;
use crate::source::cause::of_format;

struct Xml<'a, R> {
    file: &'a str,
    reader: quick_xml::Reader<R>,
    /// The styles that say whether text is raised or lowered.
    scripts: HashMap<String, Script>,
}

/// A cell that may stand for several in a row.
struct Cell {
    column: usize,
    repeats: usize,
    rows_spanned: usize,
    columns_spanned: usize,
    text: String,
    form: Form,
}

pub fn read(file: &str, content: impl BufRead) -> Result<Workbook, Problem> {
    let mut xml = Xml { file, reader: quick_xml::Reader::from_reader(content), scripts: HashMap::default() };
    xml.reader.config_mut().expand_empty_elements = true;
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    let (mut buffer, mut style, mut hidden_styles) = (Vec::new(), None, Vec::new());
    let mut from_1904 = false;
    loop {
        match xml.next(&mut buffer)? {
            Event::Eof => return Ok(workbook.counting_from_1904(from_1904)),
            Event::Start(tag) => match tag.name().as_ref() {
                "table:null-date" => {
                    from_1904 = attribute(&tag, "table:date-value").is_some_and(|day| day.starts_with("1904-01-01"))
                }
                "style:style" => style = attribute(&tag, "style:name"),
                "style:text-properties" => xml.scripts.extend(style.clone().zip(script(&tag))),
                "style:table-properties" if attribute(&tag, "table:display").as_deref() == Some("false") => {
                    hidden_styles.push(style.take())
                }
                "table:table" => {
                    let name = attribute(&tag, "table:name").unwrap_or_default();
                    if workbook.wants(&name, !hidden_styles.contains(&attribute(&tag, "table:style-name"))) {
                        let mut sheet = Sheet::new(file, &name, &mut budget);
                        xml.fill(&mut sheet)?;
                        sheet.finish(&mut workbook)?;
                    }
                }
                _ => {}
            },
            Event::End(tag) if tag.name().as_ref() == "style:style" => style = None,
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

/// A position is `super`, `sub` or a height such as `-33%`, and then the size of the letters.
fn script(properties: &BytesStart) -> Option<Script> {
    let position = attribute(properties, "style:text-position")?;
    let height = position.split_whitespace().next()?;
    Some(match (height, height.trim_end_matches('%').parse::<f64>().unwrap_or(0.0)) {
        ("super", _) | (_, 1.0..) => Script::Raised,
        ("sub", _) | (_, ..=-1.0) => Script::Lowered,
        _ => Script::Normal,
    })
}

fn is_hidden(tag: &BytesStart) -> bool {
    attribute(tag, "table:visibility").is_some_and(|visibility| visibility != "visible")
}

impl Cell {
    fn put(&self, sheet: &mut Sheet, row: usize) -> Result<(), Problem> {
        for column in self.column..self.column + self.repeats {
            sheet.merge(Merge { row, column, rows: self.rows_spanned, columns: self.columns_spanned })?;
            sheet.put((row, column), &self.text, self.form)?;
        }
        Ok(())
    }
}

impl<R: BufRead> Xml<'_, R> {
    fn next<'b>(&mut self, buffer: &'b mut Vec<u8>) -> Result<Event<'b>, Problem> {
        buffer.clear();
        self.reader.read_event_into(buffer).map_err(|error| damaged(self.file, of_format(error)))
    }

    fn fill(&mut self, sheet: &mut Sheet) -> Result<(), Problem> {
        let (mut buffer, mut cells) = (Vec::new(), Vec::<Cell>::new());
        let (mut row, mut rows, mut column, mut described) = (0, 1, 0, 0);
        loop {
            match self.next(&mut buffer)? {
                Event::Start(tag) if tag.name().as_ref() == "table:table-column" => {
                    let columns = described..described + count(&tag, "table:number-columns-repeated");
                    described = columns.end;
                    if is_hidden(&tag) {
                        sheet.hide_columns(columns);
                    }
                }
                Event::Start(tag) if tag.name().as_ref() == "table:table-row" => {
                    (rows, column) = (count(&tag, "table:number-rows-repeated"), 0);
                    if is_hidden(&tag) {
                        sheet.hide_rows(row..row + rows);
                    }
                }
                Event::Start(tag) if matches!(tag.name().as_ref(), "table:table-cell" | "table:covered-table-cell") => {
                    let cell = self.cell(&tag, column)?;
                    column += cell.repeats;
                    // What a merged range covers is not shown, and so is not part of the journal.
                    if !cell.text.is_empty() && tag.name().as_ref() == "table:table-cell" {
                        sheet.check((row + rows - 1, column - 1), rows.saturating_mul(column), 0)?;
                        cells.push(cell);
                    } else if !cell.text.is_empty() {
                        sheet.pass_over((row, cell.column));
                    }
                }
                Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                    let bytes: usize = cells.iter().map(|cell| cell.text.len() * cell.repeats).sum();
                    if bytes > 0 {
                        sheet.check((row, 0), 0, bytes.saturating_mul(rows))?;
                    }
                    for row in (row..row + rows).take_while(|_| bytes > 0) {
                        cells.iter().try_for_each(|cell| cell.put(sheet, row))?;
                    }
                    cells.clear();
                    row += rows;
                }
                Event::End(tag) if tag.name().as_ref() == "table:table" => return Ok(()),
                Event::Eof => {
                    return Err(damaged(
                        self.file,
                        say!("it ends in the middle of a sheet", "файл обрывается посреди листа"),
                    ));
                }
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
            (Some("percentage"), Some(number)) if shown.is_empty() || shown.contains(['%', '#']) => {
                (as_shown(number, "%"), Form::Number)
            }
            (Some("float" | "currency" | "percentage"), Some(number)) => {
                let spelled = like_shown(number, &shown).filter(|text| !text.ends_with('%'));
                (spelled.unwrap_or_else(|| as_shown(number, "")), Form::Number)
            }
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
            columns_spanned: count(tag, "table:number-columns-spanned"),
            text,
            form,
        })
    }

    /// The paragraphs of a cell, without its comments; `None` if it has none.
    fn shown_text(&mut self) -> Result<Option<String>, Problem> {
        let (mut buffer, mut text) = (Vec::new(), None::<String>);
        let (mut depth, mut paragraph) = (0, false);
        // For each open element that sets one, its depth and its script.
        let mut scripts = Vec::new();
        loop {
            let piece: String = match self.next(&mut buffer)? {
                Event::Start(tag) => {
                    depth += 1;
                    let style = attribute(&tag, "text:style-name");
                    scripts.extend(style.and_then(|style| self.scripts.get(&style)).map(|&script| (depth, script)));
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
                    scripts.pop_if(|(opened, _)| *opened == depth);
                    depth -= 1;
                    continue;
                }
                Event::Text(part) if depth > 0 => part.to_string(),
                Event::GeneralRef(name) => {
                    quick_xml::escape::unescape(&format!("&{};", &*name)).unwrap_or_default().into_owned()
                }
                Event::Eof => {
                    return Err(damaged(
                        self.file,
                        say!("it ends in the middle of a cell", "файл обрывается посреди ячейки"),
                    ));
                }
                _ => continue,
            };
            if paragraph {
                let line = text.get_or_insert_default();
                match scripts.last() {
                    Some(&(_, script)) => letters::append(line, &piece, script),
                    None => line.push_str(&piece),
                }
            }
        }
    }
}
