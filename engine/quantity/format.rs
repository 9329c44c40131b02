//! Rounding, which happens for display only.

use super::Unit;
use crate::lang::Lang;

/// How many digits to show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    /// Significant digits, without trailing zeros.
    Digits(usize),
    /// A multiple of this step, in the unit shown.
    Step(f64),
}

impl Default for Precision {
    fn default() -> Self {
        Precision::Digits(4)
    }
}

impl Precision {
    /// The size of the last digit shown of `value`.
    pub fn last_digit(self, value: f64) -> f64 {
        match self {
            Precision::Step(step) => step,
            Precision::Digits(digits) => 10f64.powi(magnitude(value) + 1 - digits as i32),
        }
    }
}

fn magnitude(value: f64) -> i32 {
    if value == 0.0 { 0 } else { value.abs().log10().floor() as i32 }
}

pub fn number(value: f64, precision: Precision, lang: Lang) -> String {
    let text = match precision {
        Precision::Digits(digits) => significant(value, digits),
        Precision::Step(step) => {
            let decimals = significant(step, 6).split_once('.').map_or(0, |(_, tail)| tail.len());
            let decimals = decimals.max(usize::try_from(-magnitude(step)).unwrap_or(0));
            format!("{:.decimals$}", to_step(value, step))
        }
    };
    if lang == Lang::Ru { text.replace('.', ",") } else { text }
}

/// Rounds half away from zero, as on paper, even where binary falls just short of the half.
pub fn to_step(value: f64, step: f64) -> f64 {
    (value / step * (1.0 + 1e-12)).round() * step + 0.0
}

fn significant(value: f64, digits: usize) -> String {
    let trim = |text: &str| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_string(),
        false => text.to_string(),
    };
    if value.abs() < 1e5 && digits <= 10 && value == f64::from(value as i32) {
        return (value as i32).to_string();
    }
    let magnitude = magnitude(value);
    let value = value * (1.0 + 1e-15) + 0.0;
    if !(-5..12).contains(&magnitude) {
        let text = format!("{value:.*e}", digits.saturating_sub(1));
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        return format!("{}e{exponent}", trim(mantissa));
    }
    let decimals = (digits as i32 - 1 - magnitude).max(0) as usize;
    trim(&format!("{value:.decimals$}"))
}

/// An SI value as `18.3 MPa`.
pub fn quantity(si: f64, unit: &Unit, precision: Precision, lang: Lang) -> String {
    // A step is in the unit itself.
    let unit = if matches!(precision, Precision::Step(_)) { unit } else { unit.readable().suited_to(si) };
    let mut text = number(unit.express(si), precision, lang);
    match unit.symbol(lang) {
        "" => {}
        "°" | "deg" => text.push('°'),
        "degC" => text.push_str(" °C"),
        symbol => text.extend([" ", symbol]),
    }
    text
}

/// The significant digits it takes to show that two numbers differ.
pub fn digits_apart(a: f64, b: f64) -> usize {
    if super::compare::equal(a, b) {
        return 4;
    }
    // One digit finer than the difference holds in whatever unit the two are shown.
    let relative = (a - b).abs() / a.abs().max(b.abs());
    (1 - magnitude(relative)).clamp(4, 11) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding() {
        let show = |value, precision| number(value, precision, Lang::En);
        assert_eq!(show(18.35, Precision::Step(0.1)), "18.4");
        assert_eq!(show(-0.01, Precision::Step(0.1)), "0.0");
        assert_eq!(show(0.0374, Precision::Step(0.025)), "0.025");
        assert_eq!(show(175_771.0, Precision::Digits(4)), "175771");
        assert_eq!(show(4.123e-6, Precision::Digits(3)), "4.12e-6");
        assert_eq!(number(0.25, Precision::default(), Lang::Ru), "0,25");
    }

    #[test]
    fn a_small_breach_is_visible() {
        let digits = Precision::Digits(digits_apart(0.100_002, 0.1));
        assert_eq!(number(0.100_002, digits, Lang::En), "0.100002");
    }
}
