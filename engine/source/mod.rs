//! Files, encodings, and where a value came from.

pub mod archive;
pub mod cause;
pub mod encoding;
mod excerpt;
mod file;
pub mod limits;
mod problem;
pub mod tokens;
pub mod yaml;

pub use excerpt::printable;
pub use file::{Location, Source, Span, Spot, cell_name, digest, last_name};
pub use problem::{Level, Problem, Style};
