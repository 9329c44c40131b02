//! Gathering a document's text into lines and tables, for either format. Whatever is left open closes itself.

use std::mem::take;

use super::letters::{self, Look, Script};
use super::table::{Block, Cell, Table};
use crate::lang::{Text, say};
use crate::source::{Problem, limits};

/// Tables inside one another.
const DEPTH: usize = 64;
/// A line to write on, as it is typed in plain text.
const RULE: &str = "____";

#[derive(Default)]
pub struct Flow<'a> {
    file: &'a str,
    blocks: Vec<Block>,
    open: Vec<Open>,
    line: String,
    /// Underlined spaces that have not been written yet.
    underlined_spaces: usize,
    cells: usize,
    bytes: usize,
    left_out_hidden: bool,
    left_out_struck: bool,
}

#[derive(Default)]
struct Open {
    table: Table,
    cell: Option<Cell>,
    in_row: bool,
}

/// A cell that only continues its neighbour.
#[derive(Clone, Copy)]
pub enum Joins {
    Above,
    Left,
}

impl<'a> Flow<'a> {
    pub fn new(file: &'a str) -> Flow<'a> {
        Flow { file, ..Flow::default() }
    }

    /// A document is held whole, as the sheets of an .xls file are, and has the same limit.
    pub fn check(&self) -> Result<(), Problem> {
        if self.cells <= limits::XLS_CELLS && self.bytes as u64 <= limits::FILE_BYTES && self.open.len() <= DEPTH {
            return Ok(());
        }
        let (file, cells, size) = (self.file, limits::XLS_CELLS, limits::FILE_BYTES >> 20);
        let message = say!(
            "{file} is beyond the limit of {cells} lines and cells, {size} MiB of text and {DEPTH} nested tables",
            "{file} за пределом: {cells} строк и ячеек, {size} МиБ текста и {DEPTH} вложенных таблиц"
        );
        Err(Problem::new("limit", message))
    }

    pub fn text(&mut self, text: &str, look: Look) {
        if look.hidden || look.struck {
            let matters = !text.trim().is_empty();
            self.left_out_hidden |= matters && look.hidden;
            self.left_out_struck |= matters && !look.hidden;
            return;
        }
        self.bytes += text.len();
        if look.script != Script::Normal && !look.symbol_font && !text.contains(letters::is_font_code) {
            self.settle_spaces();
            return letters::append(&mut self.line, &text.replace('\t', " "), look.script);
        }
        for c in text.chars() {
            if look.underlined && c.is_whitespace() {
                self.underlined_spaces += 1;
                continue;
            }
            self.settle_spaces();
            let c = if look.symbol_font || letters::is_font_code(c) { letters::symbol(c) } else { c };
            letters::append(&mut self.line, c.encode_utf8(&mut [0; 4]), look.script);
        }
    }

    /// A tab that draws a line, or else one that starts the next cell.
    pub fn tab(&mut self, ruled: bool) {
        self.bytes += 1;
        if ruled {
            self.underlined_spaces += 2;
        } else {
            self.settle_spaces();
            self.line.push('\t');
        }
    }

    /// One underlined space divides words; more are a line to write on.
    fn settle_spaces(&mut self) {
        match take(&mut self.underlined_spaces) {
            0 => {}
            1 => self.line.push(' '),
            _ => {
                let gap = if self.line.is_empty() || self.line.ends_with([' ', '\t']) { "" } else { " " };
                self.line.extend([gap, RULE, " "]);
            }
        }
    }

    pub fn ends_in_space(&self) -> bool {
        self.underlined_spaces > 0 || self.line.is_empty() || self.line.ends_with(' ')
    }

    /// Ends the line, even if it is blank.
    pub fn break_line(&mut self) {
        self.settle_spaces();
        let line = take(&mut self.line);
        self.cells += usize::from(!self.in_cell());
        if !(self.in_cell() && line.trim().is_empty()) {
            self.target().push(Block::Line(line));
        }
    }

    /// Ends the line, if one has begun.
    pub fn end_line(&mut self) {
        self.settle_spaces();
        if self.line.trim().is_empty() { self.line.clear() } else { self.break_line() }
    }

    /// Puts the unfinished line by while a text box is read; `resume` takes it up again.
    pub fn suspend(&mut self) -> String {
        self.settle_spaces();
        take(&mut self.line)
    }

    pub fn resume(&mut self, line: String) {
        self.end_line();
        self.line = line;
    }

    /// The innermost open cell, or the page. So text astray between a table's cells lands before the table.
    fn target(&mut self) -> &mut Vec<Block> {
        let cell = self.open.iter_mut().rev().find_map(|open| open.cell.as_mut());
        let blocks = cell.map_or(&mut self.blocks, |cell| &mut cell.blocks);
        // Most cells hold one line, and there may be millions of them.
        blocks.reserve_exact(usize::from(blocks.is_empty()));
        blocks
    }

    pub fn in_table(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn in_cell(&self) -> bool {
        self.open.last().is_some_and(|open| open.cell.is_some())
    }

    pub fn open_table(&mut self) {
        self.end_line();
        self.open.push(Open::default());
    }

    pub fn close_table(&mut self) {
        self.close_row();
        if let Some(open) = self.open.pop() {
            let blocks = open.table.into_blocks(self.in_table());
            self.target().extend(blocks);
        }
    }

    pub fn end_group(&mut self) {
        self.close_row();
        if let Some(open) = self.open.last_mut() {
            open.table.end_group();
        }
    }

    pub fn open_row(&mut self, hidden: bool, first_column: usize) {
        self.close_row();
        if let Some(open) = self.open.last_mut() {
            open.table.add_row(hidden);
            (open.table.next_column, open.in_row) = (first_column, true);
            self.cells += 1;
        }
    }

    pub fn close_row(&mut self) {
        self.close_cell(None);
        if let Some(open) = self.open.last_mut() {
            open.in_row = false;
        }
    }

    pub fn open_cell(&mut self, rows: usize, columns: usize, number: Option<f64>) {
        self.close_cell(None);
        if self.open.last().is_some_and(|open| !open.in_row) {
            self.open_row(false, 0);
        }
        if let Some(open) = self.open.last_mut() {
            open.cell = Some(Cell { rows, columns: columns.clamp(1, limits::COLUMNS), number, ..Cell::default() });
        }
    }

    pub fn close_cell(&mut self, joins: Option<Joins>) {
        self.end_line();
        let Some(Open { table, cell, .. }) = self.open.last_mut() else { return };
        let Some(cell) = cell.take() else { return };
        let joined = match joins {
            Some(Joins::Above) => table.extend_above(cell.columns),
            Some(Joins::Left) => table.extend_left(cell.columns),
            None => false,
        };
        self.left_out_hidden |= joined && !cell.blocks.is_empty();
        self.cells += if joined { 1 } else { table.add_cell(cell) };
    }

    /// All that has been read since the last call.
    pub fn take_blocks(&mut self) -> Vec<Block> {
        while self.in_table() {
            self.close_table();
        }
        self.end_line();
        take(&mut self.blocks)
    }

    pub fn notes(&self) -> Vec<Text> {
        let hidden = say!("Passed over the document's hidden text.", "Пропущен скрытый текст документа.");
        let struck = say!("Passed over the text that is struck out.", "Пропущен зачёркнутый текст.");
        [self.left_out_hidden.then_some(hidden), self.left_out_struck.then_some(struck)].into_iter().flatten().collect()
    }
}
