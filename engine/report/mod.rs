//! Reports of an audit, for people and for programs.

pub mod account;
pub mod calculation;
mod chart;
pub mod describe;
pub mod dossier;
pub mod extent;
pub mod form;
mod headline;
pub mod html;
pub mod json;
pub mod junit;
pub mod letter;
mod library;
pub mod overview;
pub mod readers;
pub mod register;
pub mod remarks;
mod round;
pub mod sarif;
pub mod spreadsheet;
pub mod summary;
pub mod templates;
pub mod terminal;
