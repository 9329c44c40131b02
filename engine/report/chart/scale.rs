//! An axis: its range, its round tick values, and where a value lies along it.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use crate::lang::Lang;
use crate::quantity::format::{self, Precision};
use crate::spec::Axis;

#[derive(Clone)]
pub struct Scale {
    /// The ends; on a log scale, their logarithms.
    low: f64,
    high: f64,
    log: bool,
    down: bool,
    lang: Lang,
    pub ticks_wanted: u32,
}

/// The smallest of 1, 2 and 5 times a power of ten that is at least `least`.
fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power).find(|step| *step >= least * 0.999).unwrap_or(10.0 * power)
}

impl Scale {
    /// A range with round ends that holds the values; a linear one also holds zero, unless it is tight.
    pub fn over(values: impl Iterator<Item = f64>, axis: &Axis, lang: Lang) -> Option<Scale> {
        let ends = values.map(|value| if axis.log { value.log10() } else { value }).map(|value| (value, value));
        let (low, high) = ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
        let (low, high) = if axis.log {
            (low.floor(), high.ceil().max(low.floor() + 1.0))
        } else if axis.tight && (high - low) > 1e-6 * high.abs() {
            let step = round_step((high - low) / 8.0);
            (((low / step).ceil() - 1.0) * step, ((high / step).floor() + 1.0) * step)
        } else {
            let (low, high) = (low.min(0.0), if low == 0.0 && high == 0.0 { 1.0 } else { high.max(0.0) });
            let step = round_step((high - low) / 10.0);
            ((low / step + 1e-6).floor() * step, (high * 1.02 / step).ceil() * step)
        };
        (high - low).is_normal().then_some(Scale { low, high, log: axis.log, down: axis.down, lang, ticks_wanted: 8 })
    }

    /// Where a value lies, from 0 at the low end to 1 at the high.
    pub fn share(&self, value: f64) -> f64 {
        (if self.log { value.log10() } else { value } - self.low) / (self.high - self.low)
    }

    /// Gives both axes one scale, and returns the height that goes with `width`.
    pub fn equalise(x: &mut Scale, y: &mut Scale, width: u32) -> u32 {
        x.high = x.high.max(x.low + y.high - y.low);
        y.high = y.high.max(y.low + (x.high - x.low) / 4.0);
        let ratio = (y.high - y.low) / (x.high - x.low);
        y.ticks_wanted = (8.0 * ratio).ceil() as u32;
        (f64::from(width) * ratio).round() as u32
    }
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        let share = self.share(*value);
        start + (f64::from(end - start) * if self.down { 1.0 - share } else { share }).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let fine = hint.weight().allow_light_points();
        if self.log {
            let decades =
                (self.low as i32..=self.high as i32).step_by(((self.high - self.low) / 9.0).ceil().max(1.0) as usize);
            let factors: &[f64] = match fine {
                true => &[1., 2., 3., 4., 5., 6., 7., 8., 9.],
                false if self.high - self.low <= 2.0 => &[1., 2., 5.],
                false => &[1.],
            };
            let ticks = decades.flat_map(|decade| factors.iter().map(move |factor| factor * 10f64.powi(decade)));
            return ticks.filter(|tick| tick.log10() <= self.high + 1e-9).collect();
        }
        let step = round_step((self.high - self.low) / f64::from(self.ticks_wanted.max(1)));
        let numbers = (self.low / step - 1e-6).ceil() as i64..=(self.high / step + 1e-6).floor() as i64;
        numbers.map(|number| number as f64 * step).filter(|_| !fine).collect()
    }

    fn range(&self) -> Range<f64> {
        if self.log { 10f64.powf(self.low)..10f64.powf(self.high) } else { self.low..self.high }
    }
}

impl ValueFormatter<f64> for Scale {
    fn format_ext(&self, value: &f64) -> String {
        format::number(*value, Precision::Digits(5), self.lang)
    }
}
