//! A checked layout for the passport, where the standard prints a form of its own.

use crate::expr::{SlotId, TableId};
use crate::lang::Text;

pub struct Passport {
    pub title: Text,
    pub clause: String,
    pub blocks: Vec<(Option<Text>, Block)>,
}

pub enum Block {
    /// Side by side under their headings, or else one below another.
    Values {
        slots: Vec<SlotId>,
        across: bool,
    },
    Table(TableId, Vec<SlotId>),
    /// By their position in the procedure.
    Charts(Vec<usize>),
}
