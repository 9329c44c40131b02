//! The vocabulary in `words/` folders: how laboratories name what the specs define.

mod dictionary;
mod entry;
mod keywords;
mod label;
mod sense;
mod titles;
mod token;
mod vocabulary;
pub mod written;

pub use entry::EntryPattern;
pub use keywords::{Keyword, Keywords};
pub use label::{Label, Place};
pub use sense::{Fit, Sense, Strength, Target};
pub use titles::Titles;
pub use vocabulary::Vocabulary;
