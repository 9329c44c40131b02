//! Journals: YAML, CSV, workbooks and AGS become one raw form, which is bound to a procedure.

pub mod account;
mod ags;
mod bind;
mod cell;
pub mod mapping;
mod meaning;
mod names;
mod plausible;
mod raw;
mod read;
mod recognise;
mod sheets;
mod yaml;

pub use raw::{Remark, Weight};
pub use read::{EXTENSIONS, Options, Reading, Unreadable};
pub use yaml::{referenced_files, table_rows};

use std::sync::Arc;

use indexmap::IndexSet;

use crate::expr::{Data, Gap, SlotId, TableId, Value};
use crate::lang::Text;
use crate::source::{Problem, Source, Span, Spot};
use crate::spec::Procedure;

/// A journal whose values have been read as its procedure's inputs.
pub struct Journal {
    pub procedure: Arc<Procedure>,
    pub id: String,
    pub source: String,
    pub digest: String,
    /// Where the journal starts.
    pub anchor: Spot,
    /// By slot.
    inputs: Vec<Option<Stated>>,
    /// By table; zero for one the journal lacks.
    rows: Vec<usize>,
    /// Texts that the spec does not mention. Their symbols follow the spec's.
    texts: IndexSet<String>,
    pub claims: Vec<Claim>,
    pub computed: Vec<Computed>,
    pub remarks: Vec<Remark>,
    /// What the reader passed over in the file.
    pub notes: Vec<Text>,
    /// What to ask about each label that was taken for an input by its unit alone.
    pub guesses: Vec<Problem>,
    /// Other readings of a label that may mean several things, and the question to ask if none proves better.
    pub rivals: Option<Box<(Vec<Journal>, Option<Problem>)>>,
}

/// An input's values, each with the place it was read from.
struct Stated {
    data: Data,
    /// Each with the first row that was read from it.
    sources: Vec<(usize, Arc<Source>)>,
    spans: Vec<Span>,
    /// The size in SI units of the finest digit written in any of its cells.
    digit: f64,
}

/// A result as the laboratory reported it.
pub struct Claim {
    /// Its position among the procedure's results.
    pub result: usize,
    pub value: Value,
    /// The size in SI units of the last digit that it is written to.
    pub digit: f64,
    pub spot: Spot,
}

/// Figures that the laboratory worked out itself, other than the results that it reports.
pub struct Computed {
    /// The journal's table in whose rows they stand, if they do.
    pub table: Option<TableId>,
    /// One for each thing that their heading may mean. They are right if they agree with any.
    pub readings: Vec<Figures>,
}

pub struct Figures {
    pub slot: SlotId,
    /// Each with its row.
    pub cells: Vec<(usize, Value, Spot)>,
    /// The size in SI units of the last digit that they are written to.
    pub digit: f64,
}

impl Journal {
    /// An input as written: a missing one is a gap that names it.
    pub fn stated(&self, slot: SlotId) -> Data {
        match self.inputs.get(slot.0) {
            Some(Some(stated)) => stated.data.clone(),
            _ => Data::One(missing(slot)),
        }
    }

    /// The size in SI units of the last digit that an input is written to.
    pub fn digit(&self, slot: SlotId) -> Option<f64> {
        Some(self.inputs.get(slot.0)?.as_ref()?.digit).filter(|digit| digit.is_finite())
    }

    pub fn rows(&self, table: TableId) -> usize {
        self.rows[table.0]
    }

    /// Whether the journal has a cell for this input, even a blank one.
    pub fn has(&self, slot: SlotId) -> bool {
        matches!(self.inputs.get(slot.0), Some(Some(_)))
    }

    pub fn spot(&self, slot: SlotId, row: Option<usize>) -> Option<Spot> {
        let stated = self.inputs.get(slot.0)?.as_ref()?;
        let row = row.unwrap_or(0);
        let (_, source) =
            stated.sources.get(stated.sources.partition_point(|(first, _)| *first <= row).checked_sub(1)?)?;
        Some(source.spot(*stated.spans.get(row)?))
    }

    /// The text that a known text value stands for.
    pub fn text(&self, symbol: Value) -> &str {
        let (index, own) = (symbol.raw() as usize, &self.procedure.symbols);
        own.get_index(index).or_else(|| self.texts.get_index(index - own.len())).map_or("", String::as_str)
    }
}

pub fn missing(slot: SlotId) -> Value {
    Value::gap(Gap::Missing, slot.0 as u32)
}
