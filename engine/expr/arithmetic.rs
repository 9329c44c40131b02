//! Binary operators over whole columns, with three-valued logic.

use super::{Causes, Data, Fault, Gap, Op, Value};
use crate::quantity::Unit;
use crate::quantity::compare::{add, at_most, equal, less};

#[inline(always)]
pub fn apply(op: Op, a: f64, b: f64) -> f64 {
    match op {
        Op::Add => add(a, b),
        Op::Subtract => add(a, -b),
        Op::Multiply => a * b,
        Op::Divide => a / b,
        _ if b == 2.0 => a * a,
        // NaN to the power 0, and 1 to the power NaN, are both 1: a gap must not vanish so.
        _ if a.is_nan() || b.is_nan() => f64::NAN,
        _ => a.powf(b),
    }
}

/// The answer, if the side that is worked out first settles it: for `where`, the right one.
/// The other is then not worked out, so the defaults it would use are not reported.
#[inline(always)]
pub fn decided_by(op: Op, first: Value) -> Option<Value> {
    match (op, first) {
        (Op::Where, Value::FALSE | Value::NONE) => Some(Value::NONE),
        (Op::And, Value::FALSE) | (Op::Or, Value::TRUE) => Some(first),
        _ => None,
    }
}

/// The answer for two single values, if they and it are known.
#[inline(always)]
pub fn of_known(op: Op, left: Value, right: Value) -> Option<Value> {
    let (a, b) = (left.known()?, right.known()?);
    Some(Value::flag(match op {
        Op::AtMost => at_most(a, b),
        Op::AtLeast => at_most(b, a),
        Op::Less => less(a, b),
        Op::Greater => less(b, a),
        Op::Equal => equal(a, b),
        Op::Unequal => !equal(a, b),
        Op::Where if b != 0.0 => return Some(left),
        Op::And => a != 0.0 && b != 0.0,
        Op::Or => a != 0.0 || b != 0.0,
        _ if op.is_arithmetic() => return Some(apply(op, a, b)).filter(|number| number.is_finite()).map(Value::number),
        _ => return None,
    }))
}

pub fn binary(op: Op, a: Data, b: Data, causes: &Causes) -> Data {
    // One loop per operator, so that each compiles to straight arithmetic.
    macro_rules! calculate {
        ($op:expr) => {
            a.calculate(&b, |a, b| apply($op, a, b), |a, b| no_number($op, a, b, causes))
        };
    }
    macro_rules! compare {
        ($test:expr) => {
            a.calculate(&b, |a, b| flag($test(a, b), a, b), |a, b| causes.merge(a, b))
        };
    }
    match op {
        // One side leaves the other as it is.
        Op::And | Op::Where if matches!(b, Data::One(Value::TRUE)) => a,
        Op::And if matches!(a, Data::One(Value::TRUE)) => b,
        Op::Or if matches!(b, Data::One(Value::FALSE)) => a,
        Op::Or if matches!(a, Data::One(Value::FALSE)) => b,
        Op::Add => calculate!(Op::Add),
        Op::Subtract => calculate!(Op::Subtract),
        Op::Multiply => calculate!(Op::Multiply),
        Op::Divide => calculate!(Op::Divide),
        Op::Power => calculate!(Op::Power),
        Op::AtMost => compare!(at_most),
        Op::AtLeast => compare!(|a, b| at_most(b, a)),
        Op::Less => compare!(less),
        Op::Greater => compare!(|a, b| less(b, a)),
        Op::Equal | Op::In => compare!(equal),
        Op::Unequal | Op::NotIn => compare!(|a, b| !equal(a, b)),
        Op::And => a.zip(b, |a, b| logic(Value::FALSE, a, b, causes)),
        Op::Or => a.zip(b, |a, b| logic(Value::TRUE, a, b, causes)),
        Op::Where | Op::Otherwise => a.zip(b, |value, keep| match keep {
            Value::TRUE => value,
            Value::FALSE | Value::NONE => Value::NONE,
            _ => causes.merge(value, keep),
        }),
    }
}

/// A comparison with a gap is no number.
#[inline(always)]
fn flag(holds: bool, a: f64, b: f64) -> f64 {
    if a.is_nan() | b.is_nan() { f64::NAN } else { f64::from(u8::from(holds)) }
}

#[inline]
fn no_number(op: Op, a: Value, b: Value, causes: &Causes) -> Value {
    if !a.is_known() || !b.is_known() {
        return causes.merge(a, b);
    }
    let by_zero = op == Op::Divide && b.raw() == 0.0;
    causes.fault(if by_zero { Fault::DivisionByZero } else { Fault::NotANumber }, &Unit::PLAIN)
}

/// `and` is decided by one false operand, `or` by one true one, whatever the other is.
/// A broken left side is never hidden; on the right, the left may be its guard.
#[inline]
fn logic(deciding: Value, a: Value, b: Value, causes: &Causes) -> Value {
    if a == deciding || (b == deciding && a.kind() != Some(Gap::Broken)) {
        deciding
    } else if a.is_known() {
        b
    } else {
        causes.gravest(a, b)
    }
}
