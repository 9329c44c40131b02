//! Formulas as an engineer reads them: symbols and signs for the arithmetic, and the reader's own language for the rest.

mod arithmetic;
mod calls;
mod conditions;
mod phrases;
mod typeset;
mod writer;

pub use typeset::Typeset;
pub use writer::{Notation, Terms};
