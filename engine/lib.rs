//! Audits geotechnical test journals against standards written as YAML specs.
//!
//! An [`Auditor`] reads a file and gives a [`Report`] for each journal in it.
//!
//! ```
//! use geoaudit::{Auditor, Outcome, Verdict};
//!
//! let journal = "
//! procedure: iso-22476-2/dynamic-probing
//! probe: DPH
//! hammer_mass: 63.5
//! drop_height: 500
//! readings: [{depth: 0.1, blows: 7}, {depth: 0.2, blows: 9}]
//! ";
//! let reports = Auditor::new().check_bytes("probe.yaml", journal);
//! assert_eq!(reports[0].verdict(), Verdict::Fail);
//!
//! let finding = &reports[0].findings()[0];
//! assert_eq!((finding.clause.as_str(), finding.outcome), ("4.1", Outcome::Fail));
//! assert_eq!(finding.location().unwrap().line, 4);
//! assert_eq!(reports[0].result("total_blows").unwrap().value, 16);
//! ```

// The layers, each of which uses only those before it.
mod lang;

mod quantity;

mod source;

mod expr;

mod spec;

mod journal;

mod audit;

mod report;

mod authoring;

#[doc(hidden)]
pub mod cli;

#[doc(hidden)]
pub mod harness;

pub use audit::{Finding, Outcome, Verdict};
pub use lang::Lang;
pub use report::{Auditor, Error, Report, ResultValue};
pub use source::Location;
pub use spec::Severity;
