//! .xlsx, read cell by cell so that a far-flung sheet costs nothing before it is refused.

use std::io::{BufRead, Cursor};

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx};

use super::sheet::{Budget, Sheet};
use super::xlsx_runs::{Runs, Shared};
use super::xml::{Tag, Xml, position, relations};
use super::{Archive, Workbook, damaged, shared_part};
use crate::lang::say;
use crate::maps::{HashMap, HashSet};
use crate::sheet::Form;
use crate::source::cause::of_format;
use crate::source::{Problem, limits};

pub fn read(file: &str, bytes: &[u8], archive: &mut Archive) -> Result<Workbook, Problem> {
    let broken = |error| damaged(file, of_format(error));
    check_styles(file, archive)?;
    let mut xlsx = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    let parts = sheet_parts(file, archive).unwrap_or_default();
    let strings = archive.file_names().flatten().find(|part| part.to_lowercase().ends_with("sharedstrings.xml"));
    let strings = strings.unwrap_or_default().into_owned();
    let shared = Shared::read(file, archive, &strings)?;
    let mut seen = HashSet::default();
    for about in xlsx.sheets_metadata().to_vec() {
        if about.typ != SheetType::WorkSheet || !workbook.wants(&about.name, about.visible == SheetVisible::Visible) {
            continue;
        }
        if !seen.insert(parts.get(&about.name).map(|part| part.to_lowercase()).unwrap_or(about.name.clone())) {
            return Err(shared_part(file));
        }
        let mut sheet = Sheet::new(file, &about.name, &mut budget);
        match parts.get(&about.name).and_then(|part| Xml::of_part(file, archive, part)) {
            Some(mut xml) => read_outline(&mut xml, &mut sheet)?,
            None => {
                for range in xlsx.merge_cells_by_sheet_name(&about.name).map_err(broken)? {
                    sheet.merge(range.into())?;
                }
            }
        }
        // The reader gives a cell's formula or its format, not both, so the sheet is read twice.
        let mut valueless = HashSet::default();
        let mut cells = xlsx.worksheet_cells_reader(&about.name).map_err(broken)?;
        let (mut count, mut has_inline) = (0, false);
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(broken)? {
            let empty = cell.value == DataRef::Empty;
            if !empty || cell.formula.is_some() {
                count += 1;
                sheet.check((cell.pos.0 as usize, cell.pos.1 as usize), count, 0)?;
            }
            has_inline |= matches!(cell.value, DataRef::String(_)) && cell.formula.is_none();
            valueless.extend((empty && cell.formula.is_some()).then_some(cell.pos));
        }
        drop(cells);
        let runs = match parts.get(&about.name) {
            Some(part) => Runs::read(file, archive, part, &shared, has_inline)?,
            None => Runs::default(),
        };
        let mut cells = xlsx.worksheet_cells_reader(&about.name).map_err(broken)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(broken)? {
            let (row, column) = cell.get_position();
            if let Some(text) = runs.text((row, column), &shared) {
                sheet.put((row as usize, column as usize), text, Form::Text)?;
                continue;
            }
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            match !valueless.is_empty() && valueless.contains(&(row, column)) {
                true => sheet.put((row as usize, column as usize), "=…", Form::NoValue)?,
                false => {
                    sheet.put_value((row, column), cell.get_value(), format.map_or("", |format| &format.format_code))?
                }
            }
        }
        drop(cells);
        sheet.finish(&mut workbook)?;
    }
    Ok(workbook.counting_from_1904(xlsx.has_1904_epoch()))
}

/// The reader copies a number format into each style that has it.
fn check_styles(file: &str, archive: &mut Archive) -> Result<(), Problem> {
    let is_styles = |part: &String| part.to_lowercase().ends_with("styles.xml");
    let parts: Vec<String> = archive.file_names().flatten().map(String::from).filter(is_styles).collect();
    let (mut styles, most, longest) = (0, limits::XLSX_STYLES, limits::NAME_BYTES);
    for part in parts {
        let Some(mut xml) = Xml::of_part(file, archive, &part) else { continue };
        while let Ok(Some(tag)) = xml.next_tag() {
            styles += usize::from(tag.name() == "xf");
            let is_long = tag.name() == "numFmt" && tag.get("formatCode").is_some_and(|code| code.len() > longest);
            if styles > most || is_long {
                let message = say!(
                    "{file} has more than the limit of {most} styles, or of {longest} bytes in a number format",
                    "в {file} больше предела: {most} стилей или {longest} байт в формате числа"
                );
                return Err(Problem::new("limit", message).help(say!("Save it as CSV.", "Сохраните книгу как CSV.")));
            }
        }
    }
    Ok(())
}

/// The part of the archive that holds each sheet, by the sheet's name.
fn sheet_parts(file: &str, archive: &mut Archive) -> Option<HashMap<String, String>> {
    let main = relations(file, archive, "").into_iter().find(|relation| relation.kind == "officeDocument")?.part;
    let by_id: HashMap<_, _> =
        relations(file, archive, &main).into_iter().map(|relation| (relation.id, relation.part)).collect();
    let mut parts = HashMap::default();
    let mut xml = Xml::of_part(file, archive, &main)?;
    while let Some(tag) = xml.next_tag().ok()? {
        if tag.name() == "sheet" {
            parts.extend(tag.get("name").zip(tag.get("id").and_then(|id| by_id.get(&id).cloned())));
        }
    }
    Some(parts)
}

/// The merged ranges, and the hidden rows and columns.
fn read_outline(xml: &mut Xml<impl BufRead>, sheet: &mut Sheet) -> Result<(), Problem> {
    let hidden = |tag: &Tag, size| tag.flag("hidden") || tag.number::<f64>(size) == Some(0.0);
    let mut row = 0;
    while let Some(tag) = xml.next_tag()? {
        match tag.name() {
            "row" => {
                row = tag.count("r").unwrap_or(row + 1).max(1);
                if hidden(&tag, "ht") {
                    sheet.hide_rows(row - 1..row);
                }
                xml.skip()?;
            }
            "col" if hidden(&tag, "width") => {
                sheet.hide_columns(tag.count("min").unwrap_or(1).saturating_sub(1)..tag.count("max").unwrap_or(0))
            }
            "mergeCell" => {
                if let Some(range) = tag.get("ref").as_deref().and_then(range) {
                    sheet.merge(range.into())?;
                }
            }
            _ => {}
        }
    }
    Ok(())
}

/// Reads `B2:C4`.
fn range(text: &str) -> Option<Dimensions> {
    let (start, end) = text.split_once(':')?;
    Some(Dimensions { start: position(start)?, end: position(end)? })
}
