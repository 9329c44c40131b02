//! What the auditor has decided: waivers, checks made by hand, supplied values and remarks of their own.

mod applying;
mod reading;
pub mod written;

pub use reading::{Decision, Decisions, Kind};
