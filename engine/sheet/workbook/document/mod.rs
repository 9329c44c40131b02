//! Documents: paragraphs and tables become one sheet, in reading order.

pub mod docx;
mod equation;
mod flow;
pub mod html;
pub mod letters;
mod table;
mod word_styles;

use self::table::{Block, Row};
use super::Workbook;
use super::merges::Merge;
use super::sheet::{Budget, Sheet};
use crate::lang::{Text, say};
use crate::sheet::Form;
use crate::source::Problem;

/// What places in a document call its one sheet.
const SHEET: &str = "document";

fn workbook(file: &str, blocks: &[Block], notes: Vec<Text>) -> Result<Workbook, Problem> {
    let (mut workbook, mut budget) = (Workbook { notes, ..Workbook::default() }, Budget::default());
    let mut page = Page { sheet: Sheet::new(file, SHEET, &mut budget), row: 0, after_blank: true };
    page.blocks(blocks)?;
    page.sheet.finish(&mut workbook)?;
    if workbook.sheets.iter().all(|grid| grid.source.text.is_empty()) {
        let help = say!(
            "Pictures, scans and embedded files are not read. Ask for the journal as text or as a workbook.",
            "Рисунки, сканы и вложенные файлы не читаются. Запросите журнал в виде текста или книги."
        );
        return Err(Problem::new("file", say!("{file} holds no text", "в {file} нет текста")).help(help));
    }
    Ok(workbook)
}

struct Page<'a> {
    sheet: Sheet<'a>,
    row: usize,
    after_blank: bool,
}

impl Page<'_> {
    fn blocks(&mut self, blocks: &[Block]) -> Result<(), Problem> {
        for block in blocks {
            match block {
                Block::Line(line) if line.trim().is_empty() => self.gap(),
                Block::Line(line) => {
                    for (column, text) in line.split('\t').enumerate() {
                        self.sheet.put((self.row, column), text, Form::Text)?;
                    }
                    self.next_row();
                }
                Block::Table(rows) => self.table(rows)?,
            }
        }
        Ok(())
    }

    fn next_row(&mut self) {
        self.row += 1;
        self.after_blank = false;
    }

    /// One blank row, however many are asked for.
    fn gap(&mut self) {
        self.row += usize::from(!self.after_blank);
        self.after_blank = true;
    }

    /// A cell that holds a table is laid out below its row, and the outer table goes on after it.
    fn table(&mut self, rows: &[Row]) -> Result<(), Problem> {
        for part in rows.split_inclusive(|row| row.cells.iter().any(|cell| cell.holds_table())) {
            self.gap();
            for (index, row) in part.iter().enumerate() {
                self.table_row(row, part.len() - index)?;
            }
            for cell in part.iter().flat_map(|row| &row.cells).filter(|cell| cell.holds_table()) {
                self.blocks(&cell.blocks)?;
            }
        }
        self.gap();
        Ok(())
    }

    fn table_row(&mut self, row: &Row, rows_left: usize) -> Result<(), Problem> {
        if row.hidden {
            self.sheet.hide_rows(self.row..self.row + 1);
        }
        for cell in row.cells.iter().filter(|cell| !cell.holds_table()) {
            let (rows, columns) = (cell.rows.min(rows_left), cell.columns);
            self.sheet.merge(Merge { row: self.row, column: cell.column, rows, columns })?;
            let (text, form) = cell.content();
            self.sheet.put((self.row, cell.column), &text, form)?;
        }
        if !row.cells.iter().any(|cell| cell.holds_table()) || row.cells.len() > 1 {
            self.next_row();
        }
        Ok(())
    }
}
