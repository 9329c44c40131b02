//! One rule, formula or table as a page shows it.

use serde::Serialize;

use crate::spec::notation::Typeset;

/// A rule, a formula or a table.
#[derive(Default, Serialize)]
pub struct Item {
    pub name: String,
    /// What it is, or how grave its failure is.
    pub kind: String,
    pub class: &'static str,
    pub label: String,
    /// Its own, where it stands under another.
    pub clause: String,
    /// The table for whose rows it is worked out.
    pub each: String,
    /// Each with the words that lead to it.
    pub lines: Vec<(String, Typeset)>,
    pub grid: Option<Grid>,
    pub interpretation: Option<String>,
    pub tests: Vec<(String, String)>,
    pub places: Vec<String>,
}

#[derive(Default, Serialize)]
pub struct Grid {
    pub headings: Vec<Typeset>,
    pub rows: Vec<Vec<Typeset>>,
}
