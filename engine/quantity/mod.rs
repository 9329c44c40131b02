//! Units, dimensions, comparison and rounding. Inside the engine every quantity is in SI units.

pub mod compare;
pub mod compound;
pub mod date;
mod dimension;
pub mod format;
mod interval;
pub mod number;
mod symbols;
mod unit;

pub use dimension::Dimension;
pub use interval::Interval;
pub use unit::Unit;
