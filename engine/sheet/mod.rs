//! Workbooks, documents and CSV become cells, and cells become blocks. Nothing here knows a procedure.

pub mod delimited;
mod entry;
mod grid;
pub mod shape;
pub mod workbook;

pub use entry::{Entry, Form};
pub use grid::{Cell, Cells, Grid};
