//! Functions of points (x, y): fits, interpolation, crossings and areas. None extrapolates.

use super::{Answer, Body, Function, Gives, Needs, Parameter, Rows, Takes, mean, numbers, one, series};
use crate::expr::{Fault, Value};
use crate::quantity::compare::{add, at_most, equal, less};

const X: Parameter = series("x", Takes::Ordered);
const Y: Parameter = series("y", Takes::Number).subject();
const AT: Parameter = one("at", Takes::Like(0));
const X0: Parameter = one("x0", Takes::Like(0)).optional();
const Y0: Parameter = one("y0", Takes::Like(1)).optional();

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "slope",
        parameters: &[X, Y],
        gives: Gives::Ratio(1, 0),
        doc: "The slope of the least-squares line of y on x.",
        body: Body::Reduce(Needs::Known, |rows| rows.of_all(slope(rows)?)),
    },
    Function {
        name: "intercept",
        parameters: &[X, Y],
        gives: Gives::Like(1),
        doc: "Where that line meets x = 0.",
        body: Body::Reduce(Needs::Known, |rows| rows.of_all(add(mean(rows.y), -slope(rows)? * mean(rows.x)))),
    },
    Function {
        name: "interpolate",
        parameters: &[X, Y, AT, X0, Y0],
        gives: Gives::Like(1),
        doc: "y at x = at, on straight lines between the points, in any row order. The curve may be given a starting point (x0, y0). Where x repeats, the first such row counts.",
        body: Body::Reduce(Needs::Sorted, |rows| interpolate(rows, false, false)),
    },
    Function {
        name: "interpolate_log_x",
        parameters: &[X, Y, AT],
        gives: Gives::Like(1),
        doc: "The same, with x on a log scale.",
        body: Body::Reduce(Needs::Sorted, |rows| interpolate(rows, true, false)),
    },
    Function {
        name: "interpolate_log_y",
        parameters: &[X, Y, AT],
        gives: Gives::Like(1),
        doc: "The same, with y on a log scale.",
        body: Body::Reduce(Needs::Sorted, |rows| interpolate(rows, false, true)),
    },
    Function {
        name: "find",
        parameters: &[
            series("keys", Takes::Anything),
            series("column", Takes::Anything).subject(),
            one("key", Takes::Like(0)),
        ],
        gives: Gives::Like(1),
        doc: "The column's value in the first row whose key is the one given. It joins two tables.",
        body: Body::Reduce(Needs::Sorted, find),
    },
    Function {
        name: "crossing",
        parameters: &[series("x", Takes::Number), Y, one("level", Takes::Like(1)), X0, Y0],
        gives: Gives::Like(0),
        doc: "The x at which y first rises to the level, going down the rows, from the point (x0, y0) if given.",
        body: Body::Reduce(Needs::Known, crossing),
    },
    Function {
        name: "integral",
        parameters: &[X, Y],
        gives: Gives::Product(0, 1),
        doc: "The area under y over x, by trapezoids.",
        body: Body::Reduce(Needs::Known, |rows| {
            rows.at_least(2)?;
            let strips = rows.x.windows(2).zip(rows.y.windows(2));
            rows.of_all(strips.map(|(x, y)| (x[1].raw() - x[0].raw()) * mean(y)).sum())
        }),
    },
];

fn slope(rows: &Rows) -> Result<f64, Fault> {
    rows.at_least(2)?;
    let (mean_x, mean_y) = (mean(rows.x), mean(rows.y));
    let (mut xx, mut xy) = (0.0, 0.0);
    for (x, y) in numbers(rows.x).zip(numbers(rows.y)) {
        let (dx, dy) = (add(x, -mean_x), add(y, -mean_y));
        xx += dx * dx;
        xy = add(xy, dx * dy);
    }
    if xx == 0.0 { Err(Fault::NoSpread) } else { Ok(xy / xx) }
}

/// The first row whose x is not below `at`.
fn reach(rows: &Rows, at: f64) -> usize {
    rows.x.partition_point(|x| less(x.raw(), at))
}

fn find(rows: &Rows) -> Result<Answer, Fault> {
    let index = reach(rows, rows.scalars[0]);
    match rows.x.get(index) {
        Some(key) if equal(key.raw(), rows.scalars[0]) => Ok(Answer(rows.y[index], index..index + 1)),
        _ => Err(Fault::NoRows),
    }
}

fn interpolate(rows: &Rows, log_x: bool, log_y: bool) -> Result<Answer, Fault> {
    rows.at_least(1)?;
    if let Ok(exact) = find(rows) {
        return Ok(exact);
    }
    let at = rows.scalars[0];
    let next = reach(rows, at);
    let start = rows.scalars.get(1..3).map(|start| (start[0], Value::number(start[1])));
    let before = next.checked_sub(1).map(|index| (rows.x[index].raw(), rows.y[index]));
    let before = before.or(start.filter(|(x0, _)| at_most(*x0, at)));
    let (Some((x0, y0)), Some(x1)) = (before, rows.x.get(next)) else {
        let (first, high) = (rows.x[0].raw(), rows.x[rows.x.len() - 1].raw());
        return Err(Fault::Outside { at, low: start.map_or(first, |(x0, _)| x0.min(first)), high });
    };
    let from = next.saturating_sub(1)..next + 1;
    if let Some(gap) = rows.causes.merge_all(&[y0, rows.y[next]]) {
        return Ok(Answer(gap, from));
    }
    let (x1, y0, y1) = (x1.raw(), y0.raw(), rows.y[next].raw());
    if (log_x && x0 <= 0.0) || (log_y && y0.min(y1) <= 0.0) {
        return Err(Fault::NotPositive);
    }
    let share = if log_x { (at / x0).ln() / (x1 / x0).ln() } else { (at - x0) / (x1 - x0) };
    let y = if log_y { y0 * (y1 / y0).powf(share) } else { y0 + share * (y1 - y0) };
    Ok(Answer(rows.causes.finite(y), from))
}

fn crossing(rows: &Rows) -> Result<Answer, Fault> {
    let level = rows.scalars[0];
    let index = numbers(rows.y).position(|y| at_most(level, y)).ok_or(Fault::NeverReaches { level })?;
    let (x1, y1) = (rows.x[index].raw(), rows.y[index].raw());
    let before = index.checked_sub(1).map(|index| (rows.x[index].raw(), rows.y[index].raw()));
    let x = match before.or(rows.scalars.get(1..3).map(|start| (start[0], start[1]))) {
        _ if equal(y1, level) => x1,
        Some((x0, y0)) if less(y0, level) => x0 + (level - y0) / (y1 - y0) * (x1 - x0),
        // The level was passed before the curve begins, at no known place.
        _ => return Err(Fault::Outside { at: level, low: y1, high: numbers(rows.y).fold(y1, f64::max) }),
    };
    Ok(Answer(rows.causes.finite(x), index.saturating_sub(1)..index + 1))
}
