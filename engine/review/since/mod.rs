//! The second round: what has become of an earlier review's remarks, and which readings have changed.

mod changes;
mod compared;
mod earlier;
mod likeness;
mod line;
mod round;

pub use changes::Change;
pub use compared::{Compared, How};
pub use earlier::Earlier;
pub use line::Noted;
pub use round::{Former, Round};
