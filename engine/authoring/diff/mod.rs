//! What an amendment changes: in the specs, and for given journals.

mod effects;
mod items;
pub mod render;

pub use effects::{Effect, effect};
pub use items::{Change, changes};

use serde::Serialize;

#[derive(Default, Serialize)]
pub struct Diff {
    pub format: u32,
    pub old: String,
    pub new: String,
    pub procedures: Vec<ProcedureDiff>,
    /// The journals whose verdict, findings or results change.
    pub journals: Vec<Effect>,
    pub journals_compared: usize,
    /// Journals of procedures that are not being compared.
    pub journals_passed_over: usize,
    /// Files that hold no test of those procedures.
    pub files_passed_over: usize,
}

#[derive(Serialize)]
pub struct ProcedureDiff {
    pub procedure: String,
    /// None where the procedure is only on the other side.
    pub old_edition: Option<String>,
    pub new_edition: Option<String>,
    pub changes: Vec<Change>,
}
