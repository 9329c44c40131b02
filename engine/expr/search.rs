//! Searching a range for the value at which a formula is zero, or least.

use super::cause::Fault;
use super::tree::Goal;
use super::value::Value;

/// The range is first looked over in so many steps, so that a root or a dip between two others is not missed.
const STEPS: u32 = 32;

pub enum Failure {
    Fault(Fault),
    /// The formula has no value somewhere in the range.
    Gap(Value),
}

pub fn search(goal: Goal, low: f64, high: f64, formula: impl Fn(f64) -> Value) -> Result<f64, Failure> {
    let at = |x: f64| {
        let value = formula(x);
        value.known().ok_or(Failure::Gap(value))
    };
    let place = |step: u32| low + (high - low) * f64::from(step.min(STEPS)) / f64::from(STEPS);
    if goal == Goal::Least {
        let heights = (0..=STEPS).map(|step| Ok((step, at(place(step))?))).collect::<Result<Vec<_>, _>>()?;
        let (lowest, _) = heights.into_iter().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        return golden_section(place(lowest.saturating_sub(1)), place(lowest + 1), at);
    }
    let mut before = at(low)?;
    for step in 0..STEPS {
        let after = at(place(step + 1))?;
        if before == 0.0 {
            return Ok(place(step));
        } else if before * after <= 0.0 {
            return bisection((place(step), before), (place(step + 1), after), at)?
                .ok_or(Failure::Fault(Fault::NoRoot { low, high }));
        }
        before = after;
    }
    Err(Failure::Fault(Fault::NoRoot { low, high }))
}

/// `None` where the sign changes by a jump or at a pole, and not by passing through zero.
fn bisection(
    (mut from, start): (f64, f64),
    (mut to, end): (f64, f64),
    at: impl Fn(f64) -> Result<f64, Failure>,
) -> Result<Option<f64>, Failure> {
    for _ in 0..60 {
        let between = (from + to) / 2.0;
        if at(between)? * start > 0.0 { from = between } else { to = between }
    }
    Ok((at(to)?.abs() <= 1e-6 * (start.abs() + end.abs())).then_some(to))
}

fn golden_section(mut from: f64, mut to: f64, at: impl Fn(f64) -> Result<f64, Failure>) -> Result<f64, Failure> {
    const SHARE: f64 = 0.618_033_988_749_895;
    let (mut left, mut right) = (to - SHARE * (to - from), from + SHARE * (to - from));
    let (mut on_left, mut on_right) = (at(left)?, at(right)?);
    for _ in 0..48 {
        if on_left <= on_right {
            (to, right, on_right) = (right, left, on_left);
            left = to - SHARE * (to - from);
            on_left = at(left)?;
        } else {
            (from, left, on_left) = (left, right, on_right);
            right = from + SHARE * (to - from);
            on_right = at(right)?;
        }
    }
    Ok(if at(from)? <= at(to)? { from } else { to })
}
