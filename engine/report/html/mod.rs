//! Self-contained HTML: a passport per journal, and an index of a submission.

mod index;
mod passport;
mod readings;

pub use super::templates::STYLE;
pub use index::{Index, Listed};
pub use passport::passport;
