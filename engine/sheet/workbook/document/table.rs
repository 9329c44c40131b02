//! A document's table as it is built: which column each cell falls in, and how far it spans.

use crate::maps::HashMap;
use crate::sheet::Form;
use crate::sheet::workbook::number_format::like_shown;
use crate::source::limits;

#[derive(PartialEq)]
pub enum Block {
    /// Tabs divide it into cells.
    Line(String),
    Table(Vec<Row>),
}

#[derive(Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub hidden: bool,
}

#[derive(Default, PartialEq)]
pub struct Cell {
    pub column: usize,
    pub columns: usize,
    pub rows: usize,
    pub blocks: Vec<Block>,
    /// The exact number behind the text, which a spreadsheet saved as HTML gives.
    pub number: Option<f64>,
}

impl Cell {
    pub fn holds_table(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Table(_)))
    }

    pub fn content(&self) -> (String, Form) {
        let lines = self.blocks.iter().filter_map(|block| match block {
            Block::Line(line) => Some(line),
            Block::Table(_) => None,
        });
        let text = lines.flat_map(|line| line.split_ascii_whitespace()).collect::<Vec<_>>().join(" ");
        match self.number.and_then(|number| like_shown(number, &text)) {
            Some(number) => (number, Form::Number),
            None => (text, Form::Text),
        }
    }
}

#[derive(Default)]
pub struct Table {
    pub rows: Vec<Row>,
    pub next_column: usize,
    /// For each column, the first row that no cell above reaches into.
    taken_until: Vec<usize>,
    /// The row and the position in it of the last cell that began in each column.
    latest: HashMap<usize, (usize, usize)>,
    group_start: usize,
}

impl Table {
    pub fn add_row(&mut self, hidden: bool) {
        self.rows.push(Row { cells: Vec::new(), hidden });
        self.next_column = 0;
    }

    /// Puts a cell in the first free column of the last row. Returns how many columns it passed or took.
    pub fn add_cell(&mut self, mut cell: Cell) -> usize {
        let (Some(row), from) = (self.rows.len().checked_sub(1), self.next_column) else { return 0 };
        while self.taken_until.get(self.next_column).is_some_and(|&until| row < until) {
            self.next_column += 1;
        }
        cell.column = self.next_column;
        self.next_column += cell.columns;
        let mut work = cell.column - from + 1;
        if cell.rows > 1 && cell.column < limits::COLUMNS {
            let end = self.next_column.min(limits::COLUMNS);
            self.taken_until.resize(self.taken_until.len().max(end), 0);
            self.taken_until[cell.column..end].fill(row.saturating_add(cell.rows));
            work += end - cell.column;
        }
        self.latest.insert(cell.column, (row, self.rows[row].cells.len()));
        self.rows[row].cells.push(cell);
        work
    }

    /// Lets the cell above take in the next columns of the last row, if it ends just there and is as wide.
    pub fn extend_above(&mut self, columns: usize) -> bool {
        let (Some(&(row, index)), rows) = (self.latest.get(&self.next_column), self.rows.len()) else { return false };
        let above = &mut self.rows[row].cells[index];
        let fits = row.saturating_add(above.rows) == rows - 1 && above.columns == columns;
        if fits {
            above.rows += 1;
            self.next_column += columns;
        }
        fits
    }

    /// Lets the cell on the left take in the next columns.
    pub fn extend_left(&mut self, columns: usize) -> bool {
        let left = self.rows.last_mut().and_then(|row| row.cells.last_mut());
        let Some(left) = left.filter(|left| left.column + left.columns == self.next_column) else { return false };
        left.columns += columns;
        self.next_column += columns;
        true
    }

    /// No cell spans past the end of a table's head, body or foot.
    pub fn end_group(&mut self) {
        let end = self.rows.len();
        for (index, row) in self.rows.iter_mut().enumerate().skip(self.group_start) {
            row.cells.iter_mut().for_each(|cell| cell.rows = cell.rows.min(end - index));
        }
        self.group_start = end;
        self.taken_until.clear();
    }

    /// A table of one cell is only a frame around its content.
    pub fn into_blocks(mut self, nested: bool) -> Vec<Block> {
        match &mut self.rows[..] {
            [] => Vec::new(),
            [row] if nested && row.cells.len() == 1 => std::mem::take(&mut row.cells[0].blocks),
            _ => vec![Block::Table(self.rows)],
        }
    }
}
