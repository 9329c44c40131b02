//! Functions that go down a column, passing over the rows that do not apply.

use super::{Body, Function, Gives, Parameter, RESTART, Reads, Takes, series};
use crate::expr::{Causes, Value};
use crate::quantity::compare::{add, equal};

const ANY: &[Parameter] = &[series("x", Takes::Anything), RESTART.optional()];

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "previous",
        parameters: ANY,
        gives: Gives::Like(0),
        doc: "x in the row before; none in the first. Like the rest here, it starts afresh wherever `restart` changes.",
        body: Body::Window(|columns, _, _, out| neighbours(columns[0].iter(), out), Reads::Before),
    },
    Function {
        name: "next",
        parameters: ANY,
        gives: Gives::Like(0),
        doc: "x in the row after; none in the last.",
        body: Body::Window(
            |columns, _, _, out| {
                let start = out.len();
                neighbours(columns[0].iter().rev(), out);
                out[start..].reverse();
            },
            Reads::After,
        ),
    },
    Function {
        name: "change",
        parameters: &[series("x", Takes::Ordered), RESTART.optional()],
        gives: Gives::Difference(0),
        doc: "x − previous(x).",
        body: Body::Window(change, Reads::OwnAndBefore),
    },
    Function {
        name: "running_sum",
        parameters: &[series("x", Takes::Number), RESTART.optional()],
        gives: Gives::Like(0),
        doc: "The sum of x down to this row.",
        body: Body::Window(|columns, _, causes, out| running(columns[0], add, causes, out), Reads::Own),
    },
    Function {
        name: "running_max",
        parameters: &[series("x", Takes::Ordered), RESTART.optional()],
        gives: Gives::Like(0),
        doc: "The largest x down to this row.",
        body: Body::Window(|columns, _, causes, out| running(columns[0], f64::max, causes, out), Reads::Own),
    },
    Function {
        name: "running_integral",
        parameters: &[series("x", Takes::Ordered), series("y", Takes::Number).subject(), RESTART.optional()],
        gives: Gives::Product(0, 1),
        doc: "The area under y over x down to this row, by trapezoids; zero in the first.",
        body: Body::Window(running_integral, Reads::Own),
    },
    Function {
        name: "run_number",
        parameters: &[series("key", Takes::Anything).repeats()],
        gives: Gives::Plain,
        doc: "Counts from 1, and goes up in each row where a key differs from the row before.",
        body: Body::Window(run_number, Reads::Own),
    },
];

fn neighbours<'a>(values: impl Iterator<Item = &'a Value>, out: &mut Vec<Value>) {
    let mut last = Value::NONE;
    out.extend(values.map(|&value| if value.is_none() { last } else { std::mem::replace(&mut last, value) }));
}

fn change(columns: &[&[Value]], _: &[f64], causes: &Causes, out: &mut Vec<Value>) {
    let start = out.len();
    neighbours(columns[0].iter(), out);
    for (before, &value) in out[start..].iter_mut().zip(columns[0]) {
        *before = combine(value, *before, |a, b| add(a, -b), causes);
    }
}

#[inline]
fn combine(a: Value, b: Value, join: impl Fn(f64, f64) -> f64, causes: &Causes) -> Value {
    if a.is_known() && b.is_known() { causes.finite(join(a.raw(), b.raw())) } else { causes.merge(a, b) }
}

/// After a gap, the total stays that gap.
fn running(values: &[Value], join: impl Fn(f64, f64) -> f64 + Copy, causes: &Causes, out: &mut Vec<Value>) {
    let mut total = Value::NONE;
    for &value in values {
        if total.is_none() {
            total = value;
        } else if total.is_known() && !value.is_none() {
            total = combine(total, value, join, causes);
        }
        out.push(if value.is_none() { value } else { total });
    }
}

fn running_integral(columns: &[&[Value]], _: &[f64], causes: &Causes, out: &mut Vec<Value>) {
    let mut before: Option<(f64, f64)> = None;
    let strips = columns[0].iter().zip(columns[1]).map(|(&x, &y)| {
        causes.merge_all(&[x, y]).unwrap_or_else(|| {
            let (x, y) = (x.raw(), y.raw());
            causes.finite(before.replace((x, y)).map_or(0.0, |(x0, y0)| (x - x0) * (y + y0) / 2.0))
        })
    });
    running(&strips.collect::<Vec<_>>(), add, causes, out);
}

fn run_number(columns: &[&[Value]], _: &[f64], causes: &Causes, out: &mut Vec<Value>) {
    let mut before: Option<usize> = None;
    let starts = (0..columns[0].len()).map(|row| {
        let gaps = columns.iter().map(|column| column[row]).filter(|key| !key.is_known());
        gaps.reduce(|a, b| causes.merge(a, b)).unwrap_or_else(|| {
            let same = |before: usize| columns.iter().all(|column| equal(column[row].raw(), column[before].raw()));
            Value::flag(!before.replace(row).is_some_and(same))
        })
    });
    running(&starts.collect::<Vec<_>>(), add, causes, out);
}
