//! Many journals: auditing them in order, the rules across them, and remarks. The library's `Auditor` is here.

mod across;
mod asks;
mod auditor;
pub mod batch;
pub mod decisions;
mod facts;
pub mod files;
mod folding;
mod guard;
mod own_remarks;
mod remark;
mod report;
pub mod since;
mod submission;
mod test;
pub mod threads;
mod wildcards;

pub use asks::{Asks, Lacks};
pub use auditor::{Auditor, Error};
pub use facts::misfits;
pub use guard::quiet_caught_panics;
pub use remark::{Case, Gravity, Remark};
pub use report::{Body, Report, ResultValue};
pub use submission::{Digest, Review, Step};
pub use test::{Caveat, Test};
