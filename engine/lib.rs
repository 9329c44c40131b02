//! Audits geotechnical test journals against standards written as YAML specs.
//!
//! An [`Auditor`] reads a file and gives a [`Report`] for each journal in it. It has the built-in
//! specs; this example adds a made-up one for a cold store.
//!
//! ```
//! use geoaudit::{Auditor, Outcome, Verdict};
//!
//! let auditor = Auditor::new().with_specs("examples/custom-procedure/specs")?;
//! let reports = auditor.check_file("examples/custom-procedure/night.yaml");
//! assert_eq!(reports[0].verdict(), Verdict::Fail);
//!
//! let finding = &reports[0].findings()[0];
//! assert_eq!((finding.clause.as_str(), finding.outcome), ("2.2", Outcome::Fail));
//! assert_eq!(finding.location().unwrap().line, 9);
//! assert_eq!(reports[0].result("peak").unwrap().value, 10.4);
//! # Ok::<(), geoaudit::Error>(())
//! ```

// The layers, each of which uses only those before it.
mod maps;

mod lang;

mod spelling;

mod quantity;

mod source;

mod sheet;

mod expr;

mod spec;

mod journal;

mod audit;

mod review;

mod report;

mod authoring;

mod desk;

#[doc(hidden)]
pub mod cli;

#[doc(hidden)]
pub mod fuzzing;

#[doc(hidden)]
pub mod inspection;

pub use audit::{Finding, Outcome, Verdict};
pub use lang::Lang;
pub use review::{Auditor, Case, Error, Gravity, Remark, Report, ResultValue, Review, Test};
pub use source::Location;
pub use spec::Severity;
