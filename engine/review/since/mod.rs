//! The second round: what has become of an earlier review's remarks, and which readings have changed.

mod changes;
mod earlier;
mod round;

pub use changes::Change;
pub use earlier::{Earlier, Noted};
pub use round::{Compared, How, Round};
