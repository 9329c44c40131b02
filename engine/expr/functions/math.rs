//! Functions of single values.

use super::{Body, Function, Gives, Map, Parameter, Takes, one};
use crate::quantity::compare::{add, at_most};
use crate::quantity::{date, format};

const fn map(
    name: &'static str,
    parameters: &'static [Parameter],
    gives: Gives,
    doc: &'static str,
    body: Map,
) -> Function {
    Function { name, parameters, gives, doc, body: Body::Map(body) }
}

const NUMBER: &[Parameter] = &[one("x", Takes::Number)];
const PLAIN: &[Parameter] = &[one("x", Takes::Plain)];
const ANGLE: &[Parameter] = &[one("angle", Takes::Angle)];
const SEVERAL: &[Parameter] = &[one("a", Takes::Ordered), one("b", Takes::Like(0)).repeats()];
const SEARCH: &[Parameter] =
    &[one("x", Takes::Anything), one("low", Takes::Number), one("high", Takes::Like(1)), one("formula", Takes::Number)];
const SAME: Gives = Gives::Like(0);

pub const FUNCTIONS: &[Function] = &[
    map("abs", NUMBER, SAME, "The size of x, without its sign.", |x| x[0].abs()),
    map("sign", NUMBER, Gives::Plain, "−1, 0 or 1.", |x| if x[0] == 0.0 { 0.0 } else { x[0].signum() }),
    map("sqrt", NUMBER, Gives::Root, "The square root; that of an area is a length.", |x| x[0].sqrt()),
    map("ln", PLAIN, Gives::Plain, "The natural logarithm.", |x| x[0].ln()),
    map("lg", PLAIN, Gives::Plain, "The logarithm to base 10.", |x| x[0].log10()),
    map("exp", PLAIN, Gives::Plain, "e to the power x.", |x| x[0].exp()),
    map("sin", ANGLE, Gives::Plain, "The sine.", |x| x[0].sin()),
    map("cos", ANGLE, Gives::Plain, "The cosine.", |x| x[0].cos()),
    map("tan", ANGLE, Gives::Plain, "The tangent.", |x| x[0].tan()),
    map("asin", PLAIN, Gives::Angle, "The angle whose sine is x.", |x| x[0].asin()),
    map("atan", PLAIN, Gives::Angle, "The angle whose tangent is x.", |x| x[0].atan()),
    map("floor", PLAIN, Gives::Plain, "The whole number at or below x.", |x| nearly_whole(x[0]).floor()),
    map("ceil", PLAIN, Gives::Plain, "The whole number at or above x.", |x| nearly_whole(x[0]).ceil()),
    map(
        "round",
        &[one("x", Takes::Number), one("step", Takes::Like(0))],
        SAME,
        "The nearest multiple of step, for where a standard itself rounds. Halves go away from zero.",
        |x| format::to_step(x[0], x[1]),
    ),
    map(
        "rounding",
        &[one("x", Takes::Number), one("coarsest", Takes::Like(0)).positive()],
        SAME,
        "How far rounding may have moved x: half of the first of coarsest, coarsest / 10, … of which x is a multiple.",
        |x| if x[1] > 0.0 { rounding(x[0], x[1]) } else { f64::NAN },
    ),
    map("min", SEVERAL, SAME, "The smallest of the values.", |x| x.iter().copied().fold(f64::INFINITY, f64::min)),
    map("max", SEVERAL, SAME, "The largest of the values.", |x| x.iter().copied().fold(f64::NEG_INFINITY, f64::max)),
    map("sum", &[one("a", Takes::Number), one("b", Takes::Like(0)).repeats()], SAME, "The sum of the values.", |x| {
        x.iter().copied().fold(0.0, add)
    }),
    map("mean", SEVERAL, SAME, "The mean of the values.", |x| x.iter().sum::<f64>() / x.len() as f64),
    map(
        "within",
        &[one("x", Takes::Number), one("target", Takes::Like(0)), one("tolerance", Takes::Like(0))],
        Gives::Flag,
        "Whether x is target ± tolerance, ends included.",
        |x| f64::from(at_most(add(x[1], -x[2]), x[0]) && at_most(x[0], add(x[1], x[2]))),
    ),
    Function {
        name: "solve",
        parameters: SEARCH,
        gives: Gives::Like(1),
        doc: "The first x from low to high at which the formula, written in the new name x, passes through zero.",
        body: Body::Special,
    },
    Function {
        name: "minimise",
        parameters: SEARCH,
        gives: Gives::Like(1),
        doc: "The x at which it is least, which may be an end of the range. Both look the range over in 32 steps first, and may be nested two deep.",
        body: Body::Special,
    },
    map(
        "add_months",
        &[one("date", Takes::Date), one("months", Takes::Plain)],
        SAME,
        "The same day so many calendar months later, or the last day of a shorter month.",
        |x| date::add_months(x[0], x[1]).unwrap_or(f64::NAN),
    ),
];

/// Zeros at the end of a number are often padding, so they are not taken for digits.
fn rounding(x: f64, coarsest: f64) -> f64 {
    let mut steps = (0..8).map(|tenths| coarsest / 10f64.powi(tenths));
    steps.find(|step| nearly_whole(x / step).fract() == 0.0).unwrap_or(0.0) / 2.0
}

/// 0.3 / 0.1 is 3, though binary makes it 2.9999999999999996.
fn nearly_whole(x: f64) -> f64 {
    if crate::quantity::compare::equal(x, x.round()) { x.round() } else { x }
}
