//! .xls, the binary format of Excel 97 to 2003.

use std::io::Cursor;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsOptions};

use super::sheet::{Budget, Sheet};
use super::xls_formats::Formats;
use super::{Workbook, damaged};
use crate::source::{Problem, limits};

pub fn read(file: &str, bytes: &[u8]) -> Result<Workbook, Problem> {
    let broken = |error| damaged(file, error);
    let mut options = XlsOptions::default();
    options.max_cells = limits::XLS_CELLS;
    let mut xls = Xls::new_with_options(Cursor::new(bytes), options).map_err(broken)?;
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    let formats = Formats::read(bytes).map_err(|error| damaged(file, error))?;
    for (index, about) in xls.sheets_metadata().to_vec().into_iter().enumerate() {
        if about.typ != SheetType::WorkSheet || !workbook.wants(&about.name, about.visible == SheetVisible::Visible) {
            continue;
        }
        let mut sheet = Sheet::new(file, &about.name, &mut budget);
        let range = xls.worksheet_range(&about.name).map_err(broken)?;
        let ((top, left), formats) = (range.start().unwrap_or_default(), formats.of_sheet(index));
        for (row, column, value) in range.used_cells() {
            let value = match value {
                Data::Int(number) => DataRef::Int(*number),
                Data::Float(number) => DataRef::Float(*number),
                Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
                Data::Bool(flag) => DataRef::Bool(*flag),
                Data::DateTime(moment) => DataRef::DateTime(*moment),
                Data::Error(error) => DataRef::Error(error.clone()),
                Data::Empty => DataRef::Empty,
            };
            let at = (top + row as u32, left + column as u32);
            sheet.put_value(at, &value, formats.get(&at).copied().unwrap_or_default())?;
        }
        workbook.sheets.push(sheet.finish(&xls.merge_cells_by_sheet_name(&about.name).map_err(broken)?));
    }
    Ok(workbook)
}
