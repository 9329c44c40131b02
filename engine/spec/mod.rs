//! From YAML as written to a checked procedure; lookups; editions; the catalog.

mod amend;
mod amend_rows;
mod catalog;
mod chart;
pub mod clause;
mod compile;
mod edition;
mod files;
mod forms;
mod lookup;
mod mappings;
mod message;
pub mod notation;
mod outline;
mod passport;
mod procedure;
mod reach;
mod sources;
pub mod strict;
mod wording;
pub mod words;
pub mod written;

pub use amend_rows::cells_at;
pub use catalog::Catalog;
pub use chart::{Axis, Chart, Plot};
pub use compile::Draft;
pub use edition::{Edition, Loaded};
pub use files::{SpecFiles, procedure_of};
pub use forms::{Forms, PLAIN_FORM, Spelled};
pub use lookup::{Entry, Lookup, Pattern};
pub use message::{Message, Piece, placeholders};
pub use outline::{Item, Outline, SHARED_INPUTS, Section};
pub use passport::{Block, Passport};
pub use procedure::*;
pub use reach::Reach;
pub use sources::*;
