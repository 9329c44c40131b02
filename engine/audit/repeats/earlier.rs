//! The series of the journals so far, kept so that each new one is compared with only a few.

use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use foldhash::quality::FixedState;

use super::shape::{Likeness, Shape, Slopes};
use crate::maps::HashMap;

/// The odds against a likeness to the last digit, in bits. They are long because a batch offers many pairs.
const BITS: f64 = 10.0;
/// The side of a cell of outlines, in standard deviations.
const CELL: f64 = 0.1;
/// How many series a cell keeps. This bounds the work for each journal.
const CELL_HOLDS: usize = 16;

/// A series, and the journal that had it first.
type Seen = (Slopes, Arc<Shape>, Arc<str>);

#[derive(Default)]
pub struct Earlier {
    exact: HashMap<u64, Seen>,
    /// By outline, the latest last.
    near: HashMap<u64, Vec<Seen>>,
}

fn hash(key: impl Hash) -> u64 {
    FixedState::default().hash_one(key)
}

impl Earlier {
    /// The journal that had a like series in a column of this name.
    pub fn find(&self, column: &str, shape: &Shape) -> Option<(Arc<str>, Likeness)> {
        let (outline, slopes) = (shape.outline(), shape.slopes());
        // Rounding may have carried an outline over the nearer wall of its cell.
        let cells =
            (0..8).map(|corner| [0, 1, 2].map(|axis| (outline[axis] / CELL).floor() as i32 + ((corner >> axis) & 1)));
        let near = cells.filter_map(|cell| self.near.get(&hash((column, shape.levels().len(), cell)))).flatten();
        let candidates = self.exact.get(&hash((column, shape.levels()))).into_iter().chain(near);
        candidates
            .filter(|(its, other, _)| its.agree(slopes) && other.levels().len() == shape.levels().len())
            .find_map(|(_, other, journal)| Some((journal.clone(), shape.likeness(other, BITS)?)))
    }

    pub fn add(&mut self, column: &str, shape: &Arc<Shape>, journal: &Arc<str>) {
        let (key, seen) = (hash((column, shape.levels())), (shape.slopes(), shape.clone(), journal.clone()));
        if self.exact.contains_key(&key) {
            return;
        }
        self.exact.insert(key, seen.clone());
        let cell = shape.outline().map(|mean| (mean / CELL).round() as i32);
        let cell = self.near.entry(hash((column, shape.levels().len(), cell))).or_default();
        if cell.len() == CELL_HOLDS {
            cell.remove(0);
        }
        cell.push(seen);
    }
}
