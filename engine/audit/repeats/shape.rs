//! The shape of a series, which neither a scale nor a shift changes, and whether one series is made from another.

const FEWEST_READINGS: usize = 8;
/// A series must hold this much information, or two honest ones could agree by chance.
const FEWEST_BITS: f64 = 24.0;
/// A straight line or a staircase has fewer different steps than this, even when rounded.
const FEWEST_SIZES: usize = 4;
/// Readings are told apart to this share of their span, far above binary noise.
const FINEST: f64 = 1e-6;

/// A series as whole numbers of its own last digit.
pub struct Shape {
    first: f64,
    /// The largest size of which every step is a multiple.
    grain: f64,
    /// Each reading less the first, in grains.
    levels: Box<[i32]>,
    /// The positions of the lowest reading and the highest.
    ends: (usize, usize),
}

/// One series is another times `scale`, plus `shift`.
#[derive(Clone, Copy, Debug)]
pub struct Likeness {
    pub scale: f64,
    /// Zero where rounding may account for it.
    pub shift: f64,
    pub is_rounded: bool,
}

/// A bit for each of the first steps of a series.
#[derive(Clone, Copy, Default)]
pub struct Slopes {
    rises: u64,
    falls: u64,
}

impl Slopes {
    /// Scaling, shifting and rounding may flatten a step, but never turn it round.
    pub fn agree(self, other: Slopes) -> bool {
        self.rises & other.falls == 0 && self.falls & other.rises == 0
    }
}

impl Shape {
    /// `None` for a series so short or so plain that its like would prove nothing.
    pub fn of(values: &[f64]) -> Option<Shape> {
        let by_value = |a: &usize, b: &usize| values[*a].total_cmp(&values[*b]);
        let ends = ((0..values.len()).min_by(by_value)?, (0..values.len()).max_by(by_value)?);
        let span = values[ends.1] - values[ends.0];
        if values.len() < FEWEST_READINGS || span <= values[0].abs() * 1e-9 {
            return None;
        }
        let grain = grain(values, span);
        let levels = values.iter().map(|value| nearest((value - values[0]) / grain) as i32).collect();
        Some(Shape { first: values[0], grain, levels, ends }).filter(Shape::is_telling)
    }

    pub fn levels(&self) -> &[i32] {
        &self.levels
    }

    pub fn slopes(&self) -> Slopes {
        let steps = self.levels.windows(2).take(64);
        steps.fold(Slopes::default(), |Slopes { rises, falls }, pair| Slopes {
            rises: rises << 1 | u64::from(pair[1] > pair[0]),
            falls: falls << 1 | u64::from(pair[1] < pair[0]),
        })
    }

    fn is_telling(&self) -> bool {
        let mut steps: Vec<i32> = self.levels.windows(2).map(|pair| pair[1] - pair[0]).collect();
        steps.sort_unstable();
        let sizes = || steps.chunk_by(|a, b| a == b).map(|same| same.len() as f64);
        let bits: f64 = sizes().map(|count| -count * (count / steps.len() as f64).log2()).sum();
        bits >= FEWEST_BITS && sizes().count() >= FEWEST_SIZES
    }

    /// The means of its first three quarters, in standard deviations from its mean. Rounding hardly moves them.
    pub fn outline(&self) -> [f64; 3] {
        let mean = |levels: &[i32]| levels.iter().map(|level| f64::from(*level)).sum::<f64>() / levels.len() as f64;
        let (centre, count) = (mean(&self.levels), self.levels.len());
        let squares: f64 = self.levels.iter().map(|level| (f64::from(*level) - centre).powi(2)).sum();
        let deviation = (squares / count as f64).sqrt();
        [0, 1, 2].map(|part| (mean(&self.levels[part * count / 4..(part + 1) * count / 4]) - centre) / deviation)
    }

    /// How this series follows from another of the same length. A likeness that holds only to the
    /// last digit counts if the odds against it, for two honest curves of one form, are `2^bits` or more.
    pub fn likeness(&self, other: &Shape, bits: f64) -> Option<Likeness> {
        if self.levels == other.levels {
            return Some(self.in_units(other, 1.0, 0.0, false));
        }
        // Either may be the original.
        let reverse = || other.rounded_from(self, bits).map(|(slope, offset)| (1.0 / slope, -offset / slope));
        let (slope, offset) = self.rounded_from(other, bits).or_else(reverse)?;
        Some(self.in_units(other, slope, offset, true))
    }

    fn in_units(&self, other: &Shape, slope: f64, offset: f64, is_rounded: bool) -> Likeness {
        let scale = slope * self.grain / other.grain;
        let shift = self.first + offset * self.grain - scale * other.first;
        let noise = if is_rounded { self.grain.max(scale * other.grain) } else { self.grain * 1e-3 };
        Likeness { scale, shift: if shift.abs() > noise { shift } else { 0.0 }, is_rounded }
    }

    /// The slope and offset of a line that gives each of these levels from the original's, once rounded.
    fn rounded_from(&self, original: &Shape, bits: f64) -> Option<(f64, f64)> {
        let point = |at: usize| (f64::from(original.levels[at]), f64::from(self.levels[at]));
        let misses = |slope: f64| (0..self.levels.len()).map(point).map(move |(x, y)| y - slope * x);
        let band =
            |slope| misses(slope).fold((f64::MAX, f64::MIN), |(low, high), miss| (low.min(miss), high.max(miss)));
        let width = |slope| band(slope).1 - band(slope).0;
        let (low, high) = (point(original.ends.0), point(original.ends.1));
        let (chord, play) = ((high.1 - low.1) / (high.0 - low.0), 1.0 / (high.0 - low.0));
        if chord <= play || misses(chord).any(|miss| (miss - (low.1 - chord * low.0)).abs() > 1.001) {
            return None;
        }
        let slope = least(width, chord - play, chord + play);
        let (bottom, top) = band(slope);
        // Exact halves, rounded either way, lie on the edges. So does every reading of two gauges a digit apart at times.
        let on_edges = misses(slope).filter(|miss| (miss - bottom).min(top - miss) < 1e-4).count();
        let fits = top - bottom < 0.9999 || (top - bottom < 1.0001 && on_edges * 4 <= self.levels.len() * 3);
        (fits && original.odds_against(slope) >= bits).then_some((slope, (bottom + top) / 2.0))
    }

    /// In bits. Two honest curves of one form are each rounded on their own, so at some readings they miss the line.
    fn odds_against(&self, slope: f64) -> f64 {
        let chance_to_fit = if slope <= 2.0 { 1.0 - slope / 4.0 } else { 1.0 / slope };
        let steps: Vec<f64> = self.levels.windows(2).map(|pair| f64::from(pair[1] - pair[0])).collect();
        let moves = steps.iter().filter(|step| **step != 0.0).count() as f64;
        // A zigzag is no form that two tests would share.
        let is_zigzag = |three: &&[f64]| {
            three[0] * three[1] < 0.0 && three[1] * three[2] < 0.0 && three[1].abs() * slope.min(1.0) >= 2.0
        };
        (moves - 2.0) * -chance_to_fit.log2() + steps.windows(3).filter(is_zigzag).count() as f64
    }
}

/// Several times as quick as `round`, for numbers of a few million at most.
fn nearest(number: f64) -> f64 {
    (number + 0.5f64.copysign(number)) as i64 as f64
}

/// Euclid's algorithm over the steps, so that it does not matter in which unit they were written.
fn grain(values: &[f64], span: f64) -> f64 {
    let finest = span * FINEST;
    let mut grain = span;
    for value in values {
        let mut rest = (value - values[0]).abs();
        if (rest - grain * nearest(rest / grain)).abs() <= grain * 1e-9 {
            continue;
        }
        while rest > finest / 2.0 {
            (grain, rest) = (rest, (grain - rest * nearest(grain / rest)).abs());
        }
        // Sheds the binary error that the subtractions have gathered.
        grain = span / nearest(span / grain);
    }
    let divides = |value: &f64| ((value - values[0]) / grain - nearest((value - values[0]) / grain)).abs() < 1e-3;
    if grain > finest && values.iter().all(divides) { grain } else { finest }
}

/// Where a convex function is least.
fn least(function: impl Fn(f64) -> f64, mut from: f64, mut to: f64) -> f64 {
    for _ in 0..40 {
        let third = (to - from) / 3.0;
        if function(from + third) < function(to - third) { to -= third } else { from += third }
    }
    (from + to) / 2.0
}
