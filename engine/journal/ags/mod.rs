//! Journals in AGS files, through the mapping that each spec holds. Lines become groups, the groups are indexed by
//! key, and each key's rows are gathered into a journal.

mod choice;
mod column;
mod gather;
mod group;
mod index;
mod intervals;
mod lines;
mod order;
mod plan;
mod read;
mod rest;
mod version_3;
mod voids;

pub use lines::{is_ags, with_headings};
pub use read::{from_sheets, journals};
