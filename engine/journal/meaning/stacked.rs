//! Columns that were stacked into rows, and the values that stood in their headings.

use crate::expr::SlotId;
use crate::quantity::number;
use crate::sheet::shape::{Column, Kind, Table, ends_of_range, prose};
use crate::sheet::{Entry, Form};
use crate::spec::words::Target;

/// What the headings of stacked columns say.
#[derive(Clone)]
pub enum Across {
    /// Each is a value of this input or the name of a test, in this unit.
    Values(Target, String),
    /// Each mentions facts about its rows.
    Mentions,
    /// Each says which of twin tables its rows belong to.
    Owners,
    /// Each counts on from the column at this position, as tenths do from whole metres.
    Grid(SlotId, usize),
}

impl Across {
    pub fn slot(&self) -> Option<SlotId> {
        match self {
            Across::Values(Target::Input(slot), _) => Some(*slot),
            _ => None,
        }
    }
}

/// The heading of each group.
pub fn keys(view: &Table, column: &Column) -> Vec<Entry> {
    view.rows.iter().step_by((view.rows.len() / view.groups).max(1)).map(|&row| view.entry(row, column)).collect()
}

/// The figure in a heading such as `0.05 MPa` or `p = 0.05 MPa`.
pub fn figure_in(text: &str) -> Option<&str> {
    let inside = || {
        prose::figure_starts(text)
            .next()
            .and_then(|at| prose::leading_figure(&text[at..], |_, kind| kind == Kind::Number))
    };
    (Kind::of(text, Form::Text) == Kind::Number).then_some(text).or_else(|| inside().map(|(figure, _)| figure))
}

pub fn end_of(text: &str) -> Option<f64> {
    ends_of_range(text).map(|(_, end)| end).or_else(|| Some(number::with_unit(text)?.0.value))
}

pub fn start_of(text: &str) -> Option<f64> {
    ends_of_range(text).map(|(start, _)| start).or_else(|| Some(number::with_unit(text)?.0.value))
}
