//! Where a procedure's inputs come from, once checked: AGS groups, or other journals.

use crate::expr::{SlotId, TableId, Value};
use crate::quantity::Unit;
use crate::source::Spot;

/// Headings that may stand for one thing; the first that a file has is used.
pub type Headings = Vec<String>;

pub struct Ags {
    pub by_default: bool,
    pub in_review: bool,
    pub groups: Vec<String>,
    pub each_row: bool,
    pub key: Vec<Headings>,
    pub filled: Headings,
    pub only: Vec<(String, Vec<String>)>,
    pub except: Vec<(String, Vec<String>)>,
    pub joins: Vec<Join>,
    pub fields: Vec<(SlotId, Headings)>,
    pub tables: Vec<(TableId, Vec<(SlotId, Headings)>)>,
    /// The slots are those of results.
    pub reported: Vec<(SlotId, Headings)>,
    pub sort_by: Vec<String>,
    pub zero_is_blank: Vec<String>,
    /// What stands for no value under a heading; without one, under any.
    pub void: Vec<(Option<String>, Vec<String>)>,
}

pub struct Join {
    pub group: String,
    pub without: Headings,
    pub at: Headings,
    pub between: Option<[String; 2]>,
}

impl Ags {
    /// Every input and result that is mapped, with its headings.
    pub fn mapped(&self) -> impl Iterator<Item = &(SlotId, Headings)> {
        self.fields.iter().chain(&self.reported).chain(self.tables.iter().flat_map(|(_, columns)| columns))
    }
}

pub struct Gather {
    pub per: Vec<SlotId>,
    pub alike: Vec<SlotId>,
    pub fewest: usize,
    pub in_ags: bool,
    pub tables: Vec<(TableId, Vec<Origin>)>,
}

/// Journals that each give a table one row.
pub struct Origin {
    /// The ids of their procedures.
    pub from: Vec<String>,
    pub take: Vec<(SlotId, Vec<Taken>)>,
    pub set: Vec<(SlotId, Value)>,
    pub needs: Vec<SlotId>,
}

/// Something that a journal has.
pub struct Taken {
    pub what: Fact,
    /// It is wanted as a plain number of this unit.
    pub unit: Option<Unit>,
    pub spot: Spot,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Fact {
    /// An input, a value or a result.
    Named(String),
    Reported(String),
    Id,
    File,
    Procedure,
    Title,
    Verdict,
    Cause,
}

impl Fact {
    pub const OF_JOURNAL: [(&str, Fact); 6] = [
        ("journal.id", Fact::Id),
        ("journal.file", Fact::File),
        ("journal.procedure", Fact::Procedure),
        ("journal.title", Fact::Title),
        ("journal.verdict", Fact::Verdict),
        ("journal.cause", Fact::Cause),
    ];
}

/// Whether a text fits a pattern in which `*` stands for any text.
pub fn fits_pattern(text: &str, pattern: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return text == pattern };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inside = text.strip_prefix(start).and_then(|text| text.strip_suffix(end));
    let after = |text: &str, part: &str| text.find(part).map(|at| at + part.len());
    inside.and_then(|text| middle.split('*').try_fold(text, |text, part| Some(&text[after(text, part)?..]))).is_some()
}
