//! Merged ranges. In every format, the first cell is repeated downward and covers those to its right.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use calamine::Dimensions;

use crate::sheet::Grid;
use crate::source::limits;

/// A range: its first cell, and its size.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Merge {
    pub row: usize,
    pub column: usize,
    pub rows: usize,
    pub columns: usize,
}

impl From<Dimensions> for Merge {
    fn from(Dimensions { start, end }: Dimensions) -> Merge {
        let size = |first: u32, last: u32| last.saturating_sub(first) as usize + 1;
        let (rows, columns) = (size(start.0, end.0), size(start.1, end.1));
        Merge { row: start.0 as usize, column: start.1 as usize, rows, columns }
    }
}

impl Merge {
    fn end(&self) -> usize {
        self.row.saturating_add(self.rows)
    }
}

/// The ranges of a sheet, followed as its cells go by in order.
#[derive(Default)]
pub struct Merges {
    ahead: BinaryHeap<Reverse<Merge>>,
    begun: Vec<Merge>,
    /// For each column, the first row that is no longer covered.
    covered_until: Vec<usize>,
    /// The first column of each range that runs downward, with the row before which it ends.
    repeating: BinaryHeap<(usize, usize)>,
}

impl Merges {
    pub fn add(&mut self, merge: Merge) {
        self.ahead.push(Reverse(merge));
    }

    /// Whether a cell lies under a range without being its first.
    pub fn cover(&mut self, at: (usize, usize)) -> bool {
        while let Some(&Reverse(merge)) = self.ahead.peek().filter(|Reverse(merge)| (merge.row, merge.column) < at) {
            self.ahead.pop();
            let columns = merge.column..merge.column + merge.columns;
            self.covered_until.resize(self.covered_until.len().max(columns.end), 0);
            self.covered_until[columns].iter_mut().for_each(|until| *until = merge.end().max(*until));
            self.repeating.extend((merge.rows > 1).then_some((merge.column, merge.end())));
            self.begun.push(merge);
        }
        self.covered_until.get(at.1).is_some_and(|&until| at.0 < until)
    }

    /// How many cells a row needs to hold all that is repeated into it.
    pub fn reach(&mut self, row: usize) -> usize {
        while self.repeating.peek().is_some_and(|&(_, end)| end <= row) {
            self.repeating.pop();
        }
        self.repeating.peek().map_or(0, |(column, _)| column + 1)
    }

    /// A row with nothing of its own stays blank: it only makes the row above it taller.
    /// `None` if the ranges overlap so much that there is no end to them.
    pub fn apply(self, grid: &mut Grid) -> Option<()> {
        let mut work = 0;
        for merge in self.begun.into_iter().chain(self.ahead.into_iter().map(|Reverse(merge)| merge)) {
            let original = grid.cell(merge.row, merge.column);
            if grid.text(original).is_empty() {
                continue;
            }
            grid.widen(original, merge.columns);
            for row in merge.row + 1..grid.rows().min(merge.end()) {
                grid.repeat(original, row, merge.column);
                work += 1;
            }
            if work > 4 * limits::CELLS {
                return None;
            }
        }
        Some(())
    }
}
