//! Formulas: parse, check, evaluate and trace.

mod arithmetic;
mod calls;
mod cause;
mod check;
mod eval;
pub mod functions;
mod grammar;
mod operators;
mod search;
pub mod syntax;
mod trace;
mod tree;
mod types;
mod value;

pub use arithmetic::apply;
pub use cause::{Cause, Causes, Fault};
pub use check::{Checker, Context, Failed, Function as SpecFunction, Scope};
pub use eval::{At, Evaluator, Store};
pub use syntax::Op;
pub use trace::{Origin, Role, Step};
pub use tree::{Aspect, Called, Expr, Goal, Kind, LookupId, Series, Shape, SlotId, TableId};
pub use types::{Choice, Member, Type};
pub use value::{Data, Few, Gap, Value};
