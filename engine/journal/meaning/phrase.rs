//! A text that is being read for facts, and what came of a label in it.

use super::Rank;
use super::lexicon::Candidate;
use crate::sheet::Entry;
use crate::sheet::shape::{Kind, prose};

/// How far one text has been read.
pub struct Prose<'e> {
    pub entry: &'e Entry,
    /// Words that say what its labels are about.
    pub context: Vec<String>,
    pub rank: Rank,
    /// It stands over rows of a table, and so may say something of them.
    pub heads_rows: bool,
    /// A quantity in it that is not understood is worth a warning.
    pub is_data: bool,
    /// Descriptions inside descriptions.
    pub depth: usize,
}

impl<'e> Prose<'e> {
    /// A text with nothing around it.
    pub(super) fn new(entry: &'e Entry, rank: Rank) -> Prose<'e> {
        Prose { entry, context: Vec::new(), rank, heads_rows: false, is_data: false, depth: 0 }
    }
}

/// Whether a text starts with a number and its unit. The `г.` of a year is no gram.
pub fn has_amount(text: &str) -> bool {
    let has_unit = |figure: &str, kind| {
        let unit = figure.trim_start_matches(|c: char| !c.is_alphabetic() && !"%°".contains(c));
        kind == Kind::Number && (unit.chars().count() > 1 || matches!(unit, "м" | "m" | "%" | "°"))
    };
    prose::leading_figure(text, has_unit).is_some()
}

/// What became of a label and the text after it.
pub enum Paired<'t> {
    /// With the text that is left.
    Read(&'t str),
    /// The label is known, but the text is no value for it.
    NoValue(Candidate),
    Unknown(Option<Candidate>),
}
