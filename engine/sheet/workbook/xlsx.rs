//! .xlsx, read cell by cell so that a far-flung sheet costs nothing before it is refused.

use std::collections::HashSet;
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::sheet::{Budget, Sheet};
use super::{Workbook, damaged};
use crate::sheet::Form;
use crate::source::Problem;

pub fn read(file: &str, bytes: &[u8]) -> Result<Workbook, Problem> {
    let broken = |error| damaged(file, error);
    let mut xlsx = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    for about in xlsx.sheets_metadata().to_vec() {
        if about.typ != SheetType::WorkSheet || !workbook.wants(&about.name, about.visible == SheetVisible::Visible) {
            continue;
        }
        let mut sheet = Sheet::new(file, &about.name, &mut budget);
        // The reader gives a cell's formula or its format, not both, so the sheet is read twice.
        let mut valueless = HashSet::new();
        let mut cells = xlsx.worksheet_cells_reader(&about.name).map_err(broken)?;
        let mut count = 0;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(broken)? {
            let empty = cell.value == DataRef::Empty;
            if !empty || cell.formula.is_some() {
                count += 1;
                sheet.check((cell.pos.0 as usize, cell.pos.1 as usize), count, 0)?;
            }
            valueless.extend((empty && cell.formula.is_some()).then_some(cell.pos));
        }
        drop(cells);
        let mut cells = xlsx.worksheet_cells_reader(&about.name).map_err(broken)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(broken)? {
            let (row, column) = cell.get_position();
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            match !valueless.is_empty() && valueless.contains(&(row, column)) {
                true => sheet.put((row as usize, column as usize), "=…", Form::NoValue)?,
                false => {
                    sheet.put_value((row, column), cell.get_value(), format.map_or("", |format| &format.format_code))?
                }
            }
        }
        drop(cells);
        workbook.sheets.push(sheet.finish(&xlsx.merge_cells_by_sheet_name(&about.name).map_err(broken)?));
    }
    Ok(workbook)
}
