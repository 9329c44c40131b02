//! Functions that reduce a column to one value.

use super::{Answer, Body, Function, Gives, Needs, Parameter, Reduce, Rows, Takes, mean, numbers, one, series};
use crate::expr::{Fault, Value};
use crate::quantity::compare::{add, equal, less};

const fn of_known(
    name: &'static str,
    parameters: &'static [Parameter],
    gives: Gives,
    doc: &'static str,
    body: Reduce,
) -> Function {
    Function { name, parameters, gives, doc, body: Body::Reduce(Needs::Known, body) }
}

const fn with(needs: Needs, function: Function) -> Function {
    let Body::Reduce(_, body) = function.body else { return function };
    Function { body: Body::Reduce(needs, body), ..function }
}

const ANY: &[Parameter] = &[series("column", Takes::Anything)];
const NUMBERS: &[Parameter] = &[series("column", Takes::Number)];
const ORDERED: &[Parameter] = &[series("column", Takes::Ordered)];
const FLAGS: &[Parameter] = &[series("conditions", Takes::Flag)];
const PAIR: &[Parameter] = &[series("by", Takes::Ordered), series("column", Takes::Anything).subject()];
const SAME: Gives = Gives::Like(0);

pub const FUNCTIONS: &[Function] = &[
    of_known(
        "count",
        ANY,
        Gives::Plain,
        "The number of rows: `count(steps)`, `count(steps where steps.late)`.",
        |rows| {
            let count = rows.x.len();
            Ok(Answer(Value::number(count as f64), count.saturating_sub(1)..count))
        },
    ),
    of_known("sum", NUMBERS, SAME, "The sum; zero for no rows.", |rows| rows.of_all(numbers(rows.x).fold(0.0, add))),
    of_known("mean", NUMBERS, SAME, "The arithmetic mean.", |rows| {
        rows.at_least(1).and_then(|_| rows.of_all(mean(rows.x)))
    }),
    of_known("min", ORDERED, SAME, "The smallest value.", |rows| extreme(rows, less)),
    of_known("max", ORDERED, SAME, "The largest value.", |rows| extreme(rows, |a, b| less(b, a))),
    of_known("at_min", PAIR, Gives::Like(1), "The column's value in the first row where `by` is smallest.", |rows| {
        extreme(rows, less)
    }),
    of_known("at_max", PAIR, Gives::Like(1), "The column's value in the first row where `by` is largest.", |rows| {
        extreme(rows, |a, b| less(b, a))
    }),
    with(Needs::Nothing, of_known("first", ANY, SAME, "The value in the first row.", |rows| row(rows, 0))),
    with(
        Needs::Nothing,
        of_known("last", ANY, SAME, "The value in the last row.", |rows| row(rows, rows.x.len().wrapping_sub(1))),
    ),
    with(
        Needs::Nothing,
        of_known("any", FLAGS, Gives::Flag, "Whether a condition holds in some row.", |rows| decide(rows, true)),
    ),
    with(
        Needs::Nothing,
        of_known("all", FLAGS, Gives::Flag, "Whether a condition holds in every row.", |rows| decide(rows, false)),
    ),
    with(Needs::Sorted, of_known("median", NUMBERS, SAME, "The middle value, or the mean of the middle two.", median)),
    with(
        Needs::Sorted,
        of_known("mode", ANY, SAME, "The commonest value; of equally common numbers, the largest.", mode),
    ),
    of_known("stdev", NUMBERS, SAME, "The standard deviation over n − 1.", |rows| deviation(rows, 1)),
    of_known("stdev_population", NUMBERS, SAME, "The standard deviation over n.", |rows| deviation(rows, 0)),
    with(
        Needs::Sorted,
        of_known(
            "count_distinct",
            &[series("column", Takes::Anything), one("tolerance", Takes::Plain).optional()],
            Gives::Plain,
            "The number of different values. With a tolerance such as 5 %, the number of `cluster`s.",
            |rows| {
                let tolerance = rows.scalars.first().copied().unwrap_or(0.0);
                rows.of_all(super::selection::cluster_numbers(numbers(rows.x), tolerance).last().unwrap_or(0.0))
            },
        ),
    ),
];

fn row(rows: &Rows, index: usize) -> Result<Answer, Fault> {
    rows.y.get(index).map(|value| Answer(*value, index..index + 1)).ok_or(Fault::NoRows)
}

fn extreme(rows: &Rows, beats: impl Fn(f64, f64) -> bool) -> Result<Answer, Fault> {
    let best = numbers(rows.x).enumerate().reduce(|best, next| if beats(next.1, best.1) { next } else { best });
    row(rows, best.map_or(0, |(index, _)| index))
}

/// One row with the deciding value settles the answer, whatever is missing elsewhere.
fn decide(rows: &Rows, deciding: bool) -> Result<Answer, Fault> {
    match rows.x.iter().position(|value| *value == Value::flag(deciding)) {
        Some(index) => row(rows, index),
        None => {
            Ok(Answer(rows.causes.among(rows.x.iter().copied()).unwrap_or(Value::flag(!deciding)), 0..rows.x.len()))
        }
    }
}

fn median(rows: &Rows) -> Result<Answer, Fault> {
    rows.at_least(1)?;
    let middle = (rows.x.len() - 1) / 2..rows.x.len() / 2 + 1;
    Ok(Answer(rows.causes.finite(mean(&rows.x[middle.clone()])), middle))
}

fn mode(rows: &Rows) -> Result<Answer, Fault> {
    let runs = rows.x.chunk_by(|a, b| equal(a.raw(), b.raw())).scan(0, |start, run| {
        *start += run.len();
        Some((*start - run.len(), run.len()))
    });
    row(rows, runs.max_by_key(|(_, length)| *length).map_or(0, |(start, _)| start))
}

fn deviation(rows: &Rows, lost: usize) -> Result<Answer, Fault> {
    let count = rows.at_least(lost + 1)?;
    let mean = mean(rows.x);
    let squares: f64 = numbers(rows.x).map(|x| add(x, -mean).powi(2)).sum();
    rows.of_all((squares / (count - lost as f64)).sqrt())
}
