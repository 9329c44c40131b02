//! Least squares: polynomials in one variable, and planes in several.

use super::{Answer, Body, Function, Gives, Needs, Parameter, Reads, Rows, Takes, numbers, one, series};
use crate::expr::{Causes, Fault, Value};
use crate::quantity::Unit;

const X: Parameter = series("x", Takes::Number);
const Y: Parameter = series("y", Takes::Number).subject();
const DEGREE: Parameter = one("degree", Takes::Count);
const OTHERS: Parameter = series("others", Takes::Number).repeats();

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "polynomial_coefficient",
        parameters: &[X, Y, DEGREE, one("power", Takes::Count)],
        gives: Gives::PerPower(1, 0, 3),
        doc: "The coefficient of x^power in the least-squares polynomial of y on x. The degree is at most 6.",
        body: Body::Reduce(Needs::Known, |rows| rows.of_all(polynomial(rows)?.coefficient(rows.scalars[1] as usize))),
    },
    Function {
        name: "polynomial_at",
        parameters: &[X, Y, DEGREE, one("at", Takes::Like(0))],
        gives: Gives::Like(1),
        doc: "That polynomial's value at x = at, within the points or beyond them.",
        body: Body::Reduce(Needs::Known, |rows| rows.of_all(polynomial(rows)?.at(rows.scalars[1]))),
    },
    Function {
        name: "polynomial_peak",
        parameters: &[X, Y, DEGREE],
        gives: Gives::Like(0),
        doc: "The x of its highest summit between the first point and the last. A curve without one has no answer.",
        body: Body::Reduce(Needs::Known, peak),
    },
    Function {
        name: "polynomial_residuals",
        parameters: &[X, Y, DEGREE],
        gives: Gives::Like(1),
        doc: "For each row, y less that polynomial.",
        body: Body::Window(polynomial_residuals, Reads::Own),
    },
    Function {
        name: "multiple_slope",
        parameters: &[Y, X, OTHERS],
        gives: Gives::Ratio(0, 1),
        doc: "The coefficient of x in the least-squares fit of y to a constant, x and the others. For another's, put that first.",
        body: Body::Reduce(Needs::Known, |rows| rows.of_all(plane(rows.all)?.slopes[0])),
    },
    Function {
        name: "multiple_intercept",
        parameters: &[Y, X, OTHERS],
        gives: Gives::Like(0),
        doc: "The constant of that fit.",
        body: Body::Reduce(Needs::Known, |rows| rows.of_all(plane(rows.all)?.constant)),
    },
    Function {
        name: "multiple_residuals",
        parameters: &[Y, X, OTHERS],
        gives: Gives::Like(0),
        doc: "For each row, y less that fit.",
        body: Body::Window(multiple_residuals, Reads::Own),
    },
];

struct Fit {
    constant: f64,
    slopes: Vec<f64>,
    residuals: Vec<f64>,
}

/// By Gram and Schmidt, which does not square the conditioning as the normal equations do.
fn fit(y: Vec<f64>, mut columns: Vec<Vec<f64>>) -> Result<Fit, Fault> {
    match y.len() {
        0 => return Err(Fault::NoRows),
        count if count <= columns.len() => return Err(Fault::TooFewPoints { needed: columns.len() + 1 }),
        _ => {}
    }
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    columns.insert(0, vec![1.0; y.len()]);
    let (count, sizes) = (columns.len(), columns.iter().map(|column| dot(column, column)).collect::<Vec<_>>());
    columns.push(y);
    // How much of each earlier column has been taken out of each later one.
    let mut shares = vec![vec![0.0; count + 1]; count];
    for at in 0..count {
        let (done, later) = columns.split_at_mut(at + 1);
        let (own, size) = (&done[at], dot(&done[at], &done[at]));
        if size <= 1e-20 * sizes[at] {
            return Err(Fault::NotIndependent);
        }
        for (share, column) in shares[at][at + 1..].iter_mut().zip(later) {
            *share = dot(own, column) / size;
            column.iter_mut().zip(own).for_each(|(cell, own)| *cell -= *share * own);
        }
    }
    let mut coefficients = vec![0.0; count];
    for at in (0..count).rev() {
        coefficients[at] = shares[at][count] - dot(&shares[at][at + 1..count], &coefficients[at + 1..]);
    }
    Ok(Fit { constant: coefficients.remove(0), slopes: coefficients, residuals: columns.pop().unwrap_or_default() })
}

fn plane(columns: &[impl AsRef<[Value]>]) -> Result<Fit, Fault> {
    let mut all = columns.iter().map(|column| numbers(column.as_ref()).collect::<Vec<_>>());
    fit(all.next().unwrap_or_default(), all.collect())
}

/// In u = (x − middle) / half, which runs from −1 to 1 over the points.
struct Polynomial {
    middle: f64,
    half: f64,
    coefficients: Vec<f64>,
    residuals: Vec<f64>,
}

impl Polynomial {
    fn new(x: &[Value], y: &[Value], degree: f64) -> Result<Polynomial, Fault> {
        let (low, high) = numbers(x).fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
        let (middle, half) = ((low + high) / 2.0, if high > low { (high - low) / 2.0 } else { 1.0 });
        let powers = (1..=degree as i32).map(|power| numbers(x).map(|x| ((x - middle) / half).powi(power)).collect());
        let Fit { constant, slopes, residuals } = fit(numbers(y).collect(), powers.collect())?;
        Ok(Polynomial { middle, half, coefficients: [vec![constant], slopes].concat(), residuals })
    }

    fn at(&self, x: f64) -> f64 {
        let u = (x - self.middle) / self.half;
        self.coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * u + coefficient)
    }

    fn rise(&self, u: f64) -> f64 {
        self.coefficients.iter().enumerate().skip(1).rev().fold(0.0, |sum, (power, own)| sum * u + power as f64 * own)
    }

    /// That of a power of x itself.
    fn coefficient(&self, power: usize) -> f64 {
        let term = |(own, coefficient): (usize, &f64)| {
            let ways: f64 = (0..power).map(|step| (own - step) as f64 / (step + 1) as f64).product();
            coefficient * ways * (-self.middle).powi((own - power) as i32) / self.half.powi(own as i32)
        };
        self.coefficients.iter().enumerate().skip(power).map(term).sum()
    }
}

fn polynomial(rows: &Rows) -> Result<Polynomial, Fault> {
    Polynomial::new(rows.x, rows.y, rows.scalars[0])
}

fn peak(rows: &Rows) -> Result<Answer, Fault> {
    const STEPS: u32 = 200;
    let curve = polynomial(rows)?;
    let place = |step: u32| f64::from(2 * step) / f64::from(STEPS) - 1.0;
    let turns = (0..STEPS).map(|step| (place(step), place(step + 1)));
    let summit = |(mut low, mut high): (f64, f64)| {
        for _ in 0..60 {
            let between = (low + high) / 2.0;
            if curve.rise(between) > 0.0 { low = between } else { high = between }
        }
        curve.middle + curve.half * low
    };
    let summits = turns.filter(|(low, high)| curve.rise(*low) > 0.0 && curve.rise(*high) <= 0.0).map(summit);
    rows.of_all(summits.max_by(|a, b| curve.at(*a).total_cmp(&curve.at(*b))).ok_or(Fault::NoPeak)?)
}

fn polynomial_residuals(columns: &[&[Value]], scalars: &[f64], causes: &Causes, out: &mut Vec<Value>) {
    residuals(columns, causes, out, |kept| Ok(Polynomial::new(&kept[0], &kept[1], scalars[0])?.residuals));
}

fn multiple_residuals(columns: &[&[Value]], _: &[f64], causes: &Causes, out: &mut Vec<Value>) {
    residuals(columns, causes, out, |kept| Ok(plane(kept)?.residuals));
}

/// A row that does not apply has none. A gap in any other leaves them all unknown.
fn residuals(
    columns: &[&[Value]],
    causes: &Causes,
    out: &mut Vec<Value>,
    compute: impl Fn(&[Vec<Value>]) -> Result<Vec<f64>, Fault>,
) {
    let applies = |row: &usize| columns.iter().all(|column| !column[*row].is_none());
    let rows = || 0..columns[0].len();
    let kept: Vec<Vec<Value>> =
        columns.iter().map(|column| rows().filter(applies).map(|row| column[row]).collect()).collect();
    let found = match causes.among(kept.iter().flatten().copied()) {
        Some(gap) => Err(gap),
        None => compute(&kept).map_err(|fault| causes.fault(fault, &Unit::PLAIN)),
    };
    let mut found = found.map(Vec::into_iter);
    out.extend(rows().map(|row| match &mut found {
        _ if !applies(&row) => Value::NONE,
        Ok(residuals) => residuals.next().map_or(Value::NONE, |residual| causes.finite(residual)),
        Err(gap) => *gap,
    }));
}
