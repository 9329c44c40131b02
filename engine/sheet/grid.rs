//! Rows of cells, each a span of one source.

use std::ops::Range;
use std::sync::Arc;

use super::{Entry, Form};
use crate::maps::HashMap;
use crate::source::{Source, Span};

/// Sixteen bytes: a logger's file has millions.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cell {
    pub span: Span,
    pub form: Form,
    /// One more than the position of its text in the grid's own, where the source spells it differently.
    own: u32,
}

impl Cell {
    pub fn blank(span: Span) -> Cell {
        Cell { span, ..Cell::default() }
    }
}

#[derive(Default)]
pub struct Cells {
    cells: Vec<Cell>,
    /// The positions of each row's cells.
    rows: Vec<Span>,
    texts: Vec<Box<str>>,
}

pub struct Grid {
    pub source: Arc<Source>,
    cells: Cells,
    /// How many columns a merged cell covers, by where its text starts.
    widths: HashMap<u32, usize>,
    from_1904: bool,
}

impl Cells {
    pub fn with_capacity(cells: usize) -> Cells {
        Cells {
            cells: Vec::with_capacity(cells),
            rows: Vec::with_capacity((cells / 2).min(1 << 12)),
            texts: Vec::new(),
        }
    }

    /// Adds a cell to the last row. `text` is needed only if it is not that at the span.
    #[inline]
    pub fn push(&mut self, span: Span, form: Form, text: Option<&str>) {
        let own = text.map_or(0, |text| {
            self.texts.push(text.into());
            self.texts.len() as u32
        });
        self.cells.push(Cell { span, form, own });
    }

    /// Adds a cell of another grid over the same source.
    pub fn push_copy(&mut self, grid: &Grid, cell: Cell) {
        self.push(cell.span, cell.form, (cell.own > 0).then(|| grid.text(cell)));
    }

    pub fn end_row(&mut self) {
        self.rows.push(self.open_row().into());
    }

    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// The cells in the row that is being built.
    pub fn width(&self) -> usize {
        self.open_row().len()
    }

    #[inline]
    fn open_row(&self) -> Range<usize> {
        self.rows.last().map_or(0, |last| last.end as usize)..self.cells.len()
    }

    /// A row past the last is empty.
    #[inline]
    fn range(&self, row: usize) -> Range<usize> {
        self.rows.get(row).map_or(0..0, |row| row.range())
    }

    pub fn into_grid(self, source: Arc<Source>) -> Grid {
        Grid { source, cells: self, widths: HashMap::default(), from_1904: false }
    }
}

impl Grid {
    pub fn rows(&self) -> usize {
        self.cells.rows()
    }

    /// A copy of its first rows.
    pub fn head(&self, rows: usize) -> Grid {
        let mut cells = Cells::default();
        for row in 0..rows.min(self.rows()) {
            self.row(row).iter().for_each(|cell| cells.push_copy(self, *cell));
            cells.end_row();
        }
        Grid { source: self.source.clone(), cells, widths: self.widths.clone(), from_1904: self.from_1904 }
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[Cell] {
        &self.cells.cells[self.cells.range(row)]
    }

    /// Past the end of its row, a blank cell.
    #[inline]
    pub fn cell(&self, row: usize, column: usize) -> Cell {
        let cells = self.row(row);
        cells.get(column).copied().unwrap_or_else(|| {
            let end = cells.last().map_or(0, |last| last.span.end);
            Cell { span: Span { start: end, end }, ..Cell::default() }
        })
    }

    #[inline]
    pub fn text(&self, cell: Cell) -> &str {
        match cell.own {
            0 => self.source.text.get(cell.span.range()).unwrap_or_default(),
            own => &self.cells.texts[own as usize - 1],
        }
    }

    /// The same, where it is only compared: bytes need no check that they are whole characters.
    #[inline]
    pub fn bytes(&self, cell: Cell) -> &[u8] {
        match cell.own {
            0 => self.source.text.as_bytes().get(cell.span.range()).unwrap_or_default(),
            own => self.cells.texts[own as usize - 1].as_bytes(),
        }
    }

    pub fn entry(&self, cell: Cell) -> Entry {
        Entry::new(self.text(cell), cell.form, self.source.spot(cell.span))
    }

    /// The cells of a row that hold anything, with their columns.
    pub fn filled(&self, row: usize) -> impl DoubleEndedIterator<Item = (usize, Cell)> {
        self.row(row).iter().copied().enumerate().filter(|(_, cell)| !self.bytes(*cell).is_empty())
    }

    /// Whether a date kept as a plain number counts its days from 1904, and so is 1462 short of the usual.
    pub fn counts_from_1904(&self) -> bool {
        self.from_1904
    }

    pub fn count_from_1904(&mut self) {
        self.from_1904 = true;
    }

    /// How many columns a cell covers. Those to its right are blank.
    pub fn width(&self, cell: Cell) -> usize {
        if self.widths.is_empty() { 1 } else { self.widths.get(&cell.span.start).copied().unwrap_or(1) }
    }

    /// Records that a cell is merged over several columns.
    pub fn widen(&mut self, cell: Cell, columns: usize) {
        if columns > 1 && !self.text(cell).is_empty() {
            self.widths.insert(cell.span.start, columns);
        }
    }

    /// Makes a cell another view of `original`, as in a merged range.
    pub fn repeat(&mut self, original: Cell, row: usize, column: usize) {
        let range = self.cells.range(row);
        if let Some(cell) = self.cells.cells[range].get_mut(column) {
            *cell = original;
        }
    }
}
