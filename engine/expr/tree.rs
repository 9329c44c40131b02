//! A checked formula: every name resolved, every type and dimension known.

use std::sync::Arc;

use super::functions::Function;
use super::{Op, Type, Value};
use crate::lang::Text;
use crate::source::Spot;

/// An input, a derived value or a column of the procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SlotId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TableId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LookupId(pub usize);

/// What a formula may ask about the way an input is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    Form,
    Bound,
}

impl Aspect {
    pub fn name(self) -> &'static str {
        ["form", "bound"][self as usize]
    }
}

/// The rows that a series runs over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Series {
    pub table: TableId,
    /// Only the rows behind the current row of a grouped table.
    pub grouped: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shape {
    /// Differs from one row of the current table to the next.
    pub per_row: bool,
    pub series: Option<Series>,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: Kind,
    pub operands: Vec<Expr>,
    pub ty: Type,
    pub shape: Shape,
    pub spot: Spot,
    /// How deep evaluation can nest, counting the values it uses.
    pub depth: usize,
    /// The call that this is the body of, if the function has a name for people.
    pub called: Option<Arc<Called>>,
}

#[derive(Debug)]
pub struct Called {
    pub label: Text,
    pub symbol: Option<Text>,
    pub arguments: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Constant(Value),
    /// A value; a cell of the current row; or a column. The shape says which.
    Slot(SlotId),
    /// An input as the journal gives it, with no fallback.
    Stated(SlotId),
    /// The first operand, or else the second, reported as assumed for this slot.
    Assume(SlotId),
    Known,
    Not,
    Negate,
    Binary(Op),
    /// The first operand, or the second where it does not apply. Only a named input gives way
    /// when it is missing: a formula that lacks data must stay unknown.
    Otherwise {
        replaces_missing: bool,
    },
    OneOf(Vec<Value>),
    If,
    Call(&'static Function),
    /// The operands are the keys. Without a column: whether any row matches.
    Lookup {
        lookup: LookupId,
        column: Option<usize>,
    },
    /// The unknown of a search, or the x of a chart, by how many such stand around it.
    Variable(usize),
    /// The operands are the unknown, the ends of its range, and the formula.
    Search {
        variable: usize,
        goal: Goal,
    },
    /// Worked out once for the whole table, however many rows ask for it.
    Shared(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Zero,
    Least,
}

impl Kind {
    /// Whether its operands' values say how it came by its own.
    pub fn shows_operands(&self) -> bool {
        !matches!(self, Kind::Lookup { .. } | Kind::Search { .. } | Kind::Known)
    }
}

impl Expr {
    pub fn has_variable(&self) -> bool {
        matches!(self.kind, Kind::Variable(_)) || self.operands.iter().any(Expr::has_variable)
    }

    pub fn leaf(kind: Kind, ty: Type, spot: Spot) -> Expr {
        Expr { kind, operands: Vec::new(), ty, shape: Shape::default(), spot, depth: 1, called: None }
    }

    pub fn constant(value: Value, ty: Type, spot: Spot) -> Expr {
        Expr::leaf(Kind::Constant(value), ty, spot)
    }

    /// A bare 0 is zero of any dimension.
    pub fn is_zero(&self) -> bool {
        matches!(self.kind, Kind::Constant(Value::FALSE))
            && matches!(self.ty, Type::Number(_))
            && self.spot.text() == "0"
    }

    /// The value of a formula made of numbers alone.
    pub fn fixed(&self) -> Option<f64> {
        let operand = |index: usize| self.operands[index].fixed();
        match self.kind {
            Kind::Constant(value) => value.known(),
            Kind::Negate => Some(-operand(0)?),
            Kind::Binary(op) if op.is_arithmetic() => Some(super::arithmetic::apply(op, operand(0)?, operand(1)?)),
            _ => None,
        }
    }

    /// Visits this node and all below it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        self.operands.iter().for_each(|operand| operand.walk(visit));
    }
}
