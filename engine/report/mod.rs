//! Reports of an audit, for people and for programs.

pub mod account;
mod auditor;
pub mod calculation;
mod chart;
pub mod describe;
pub mod dossier;
pub mod form;
mod headline;
pub mod html;
pub mod json;
pub mod junit;
mod one;
pub mod sarif;
pub mod spreadsheet;
pub mod summary;
pub mod terminal;

pub use auditor::{Auditor, Error, quiet_caught_panics};
pub use one::{Body, Report, ResultValue};
