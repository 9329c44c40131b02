//! The first stage of reading a sheet: cutting it into blocks by geometry and the kinds of its cells.
//!
//! Geometry alone cannot say how many rows a heading takes, or whether a table lies on its side.
//! So a [`Region`] offers each way of seeing it as a [`Table`], and the next stage chooses.

mod find;
mod kind;
pub mod prose;
mod region;
mod strips;
mod table;
mod unfold;

use std::sync::Arc;

pub use kind::{Kind, ends_of_range, is_scale, unbracketed};
pub use region::Region;
pub use table::{Column, Level, Table};

use super::{Entry, Grid};

/// The filled cells of one row that is no part of a table, each with its column.
#[derive(Clone)]
pub struct Line {
    pub row: usize,
    pub cells: Vec<(usize, Entry)>,
}

impl Line {
    /// A wide line counts as one for each label and value that it may hold.
    fn weight(&self) -> usize {
        self.cells.len().div_ceil(2)
    }
}

pub enum Block {
    Line(Line),
    Region(Region),
}

/// A sheet's blocks in reading order. Every filled cell is in exactly one.
pub struct Shaped {
    pub grid: Arc<Grid>,
    pub blocks: Vec<Block>,
}

impl Shaped {
    pub fn new(grid: Arc<Grid>) -> Shaped {
        Shaped { blocks: find::blocks(&grid, &strips::of(&grid)), grid }
    }

    /// Its first rows alone; and of the lines among them that are no part of a table, only the first so many.
    pub fn head(&self, rows: usize, lines: usize) -> Shaped {
        let (mut head, mut left) = (Shaped::new(Arc::new(self.grid.head(rows))), lines);
        head.blocks.retain_mut(|block| {
            let Block::Line(line) = block else { return true };
            line.cells.truncate(2 * left);
            left -= line.weight();
            !line.cells.is_empty()
        });
        head
    }

    /// The lines that are no part of a table, and the bytes in them.
    pub fn wording(&self) -> (usize, usize) {
        let lines =
            self.blocks.iter().filter_map(|block| if let Block::Line(line) = block { Some(line) } else { None });
        let bytes = |line: &Line| line.cells.iter().map(|(_, entry)| entry.text().len()).sum::<usize>();
        lines.fold((0, 0), |(count, so_far), line| (count + line.weight(), so_far + bytes(line)))
    }

    /// The words of the note that a mark such as `2)` or `*` refers to.
    pub fn footnote(&self, mark: &str) -> Option<&str> {
        let lines = self.blocks.iter().rev().take(40).filter_map(|block| match block {
            Block::Line(line) => Some(line.cells[0].1.text()),
            Block::Region(_) => None,
        });
        let is_mark = mark.len() <= 4 && mark.ends_with([')', '*']);
        lines.filter(|_| is_mark).find_map(|text| text.strip_prefix(mark)?.strip_prefix(' '))
    }
}
