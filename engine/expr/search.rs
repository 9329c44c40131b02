//! Searching a range for the value at which a formula is zero, or least.

use super::cause::Fault;
use super::tree::Goal;
use super::value::{Gap, Value};

/// The range is first looked over in so many steps, so that a root or a dip between two others is not missed.
const STEPS: u32 = 32;
/// The most that one step is narrowed, enough for an answer far smaller than its range.
const NARROWINGS: usize = 160;

pub enum Failure {
    Fault(Fault),
    /// The formula lacks data somewhere in the range, or is a number nowhere.
    Gap(Value),
}

/// An x, and the formula's value there.
type Point = (f64, f64);
/// The formula. It gives `None` where it is no number, as at a pole or for the logarithm of zero.
type Curve<'a> = &'a dyn Fn(f64) -> Result<Option<f64>, Failure>;

pub fn search(goal: Goal, low: f64, high: f64, formula: impl Fn(f64) -> Value) -> Result<f64, Failure> {
    let at = |x: f64| match formula(x) {
        value if value.kind().is_some_and(|gap| gap != Gap::Broken) => Err(Failure::Gap(value)),
        value => Ok(value.known()),
    };
    let places: Vec<f64> = (0..=STEPS).map(|step| low + (high - low) * f64::from(step) / f64::from(STEPS)).collect();
    let (found, fault) = match goal {
        Goal::Zero => (first_root(&places, &at)?, Fault::NoRoot { low, high }),
        Goal::Least => (least(&places, &at)?, Fault::NoLeast { low, high }),
    };
    found.ok_or_else(|| match places.iter().any(|x| formula(*x).is_known()) {
        true => Failure::Fault(fault),
        false => Failure::Gap(formula(low)),
    })
}

fn first_root(places: &[f64], at: Curve) -> Result<Option<f64>, Failure> {
    let mut before = at(places[0])?;
    for step in places.windows(2) {
        if before == Some(0.0) {
            return Ok(Some(step[0]));
        }
        let after = at(step[1])?;
        let root = match (before, after) {
            (Some(start), Some(end)) if crosses(start, end) => bisection((step[0], start), (step[1], end), at)?,
            (Some(start), None) => toward_edge((step[0], start), step[1], at)?,
            (None, Some(end)) if end != 0.0 => toward_edge((step[1], end), step[0], at)?,
            _ => None,
        };
        if root.is_some() {
            return Ok(root);
        }
        before = after;
    }
    Ok(places.last().copied().filter(|_| before == Some(0.0)))
}

fn crosses(start: f64, end: f64) -> bool {
    end == 0.0 || (start > 0.0) != (end > 0.0)
}

/// A root between a point and a place where the formula is no number.
fn toward_edge(mut good: Point, mut bad: f64, at: Curve) -> Result<Option<f64>, Failure> {
    for _ in 0..NARROWINGS {
        let between = good.0.midpoint(bad);
        match at(between)? {
            Some(height) if crosses(good.1, height) => return bisection(good, (between, height), at),
            Some(height) => good = (between, height),
            None => bad = between,
        }
    }
    Ok(None)
}

/// `None` where the sign changes by a jump or at a pole, and not by passing through zero.
fn bisection(start: Point, end: Point, at: Curve) -> Result<Option<f64>, Failure> {
    if (start.0 > 0.0) != (end.0 > 0.0) && at(0.0)? == Some(0.0) {
        return Ok(Some(0.0));
    }
    let (mut from, mut to) = (start.0, end);
    for _ in 0..NARROWINGS {
        let between = from.midpoint(to.0);
        if between == from || between == to.0 {
            break;
        }
        match at(between)? {
            Some(height) if crosses(start.1, height) => to = (between, height),
            Some(_) => from = between,
            None => return Ok(None),
        }
    }
    let root = if end == (0.0, 0.0) { 0.0 } else { to.0 };
    Ok((to.1.abs() <= 1e-6 * (start.1.abs() + end.1.abs())).then_some(root))
}

/// By golden sections around the lowest step. `None` where the formula falls without end.
fn least(places: &[f64], at: Curve) -> Result<Option<f64>, Failure> {
    const SHARE: f64 = 0.618_033_988_749_895;
    const FEWEST: usize = 48;
    let point = |x: f64| at(x).map(|height| (x, height.unwrap_or(f64::INFINITY)));
    let grid = places.iter().map(|x| point(*x)).collect::<Result<Vec<Point>, _>>()?;
    let lowest = (0..grid.len()).min_by(|a, b| grid[*a].1.total_cmp(&grid[*b].1)).unwrap_or(0);
    let Some(highest) = grid.iter().map(|point| point.1).filter(|height| height.is_finite()).reduce(f64::max) else {
        return Ok(None);
    };
    let (mut from, mut to) = (grid[lowest.saturating_sub(1)], grid[(lowest + 1).min(grid.len() - 1)]);
    let zero = (from.0 * to.0 <= 0.0).then(|| point(0.0)).transpose()?;
    let (mut left, mut right) = (point(to.0 - SHARE * (to.0 - from.0))?, point(from.0 + SHARE * (to.0 - from.0))?);
    let mut depths = Vec::new();
    while depths.len() < FEWEST || (depths.len() < NARROWINGS && (to.0 - from.0).abs() > 1e-9 * to.0.abs()) {
        let is_nowhere = left.1.is_infinite() && right.1.is_infinite();
        if if is_nowhere { from.1 <= to.1 } else { left.1 <= right.1 } {
            (to, right) = (right, left);
            left = point(to.0 - SHARE * (to.0 - from.0))?;
        } else {
            (from, left) = (left, right);
            right = point(from.0 + SHARE * (to.0 - from.0))?;
        }
        depths.push(left.1.min(right.1).min(grid[lowest].1));
    }
    // Of places that are as good, zero is the plainest.
    let candidates = zero.into_iter().chain([grid[lowest], from, to, left, right]);
    let (best, depth) = candidates.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or(from);
    let late_fall = depths[depths.len() - FEWEST / 2] - depths[depths.len() - 1];
    Ok((late_fall <= highest - grid[lowest].1 + 1e-6 * depth.abs()).then_some(best))
}
