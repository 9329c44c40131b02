//! Journals: YAML, CSV, workbooks and AGS become one raw form, which is bound to a procedure.

pub mod account;
pub mod ags;
mod allowance;
mod attached;
mod bind;
mod bound;
mod cell;
pub mod gathered;
pub mod mapping;
mod meaning;
mod names;
mod plain;
mod plausible;
mod raw;
mod read;
mod reading;
mod recognise;
mod sheets;
mod subject;
mod yaml;

pub use bound::{Claim, Computed, Figures, Journal, missing};
pub use plain::Plain;
pub use raw::{Remark, Weight};
pub use read::EXTENSIONS;
pub use reading::{Beside, Contents, Options, Reading, Unaudited, Unreadable};
pub use subject::{Answer, Answers, Standing, Subject, ends_in};
pub use yaml::{referenced_files, table_rows};
