//! Reports of an audit, for people and for programs.

mod auditor;
pub mod describe;
pub mod json;
mod one;
pub mod summary;
pub mod terminal;

pub use auditor::{Auditor, Error, quiet_caught_panics};
pub use one::{Body, Report, ResultValue};
