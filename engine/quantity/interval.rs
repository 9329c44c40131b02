//! Ranges as standards print them: `<= 0.25`, `(0.25, 0.75]`, `5`.

use super::compare::{at_most, less};
use super::format::{self, Precision};
use super::{Unit, number};
use crate::lang::{Lang, Text, say};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub value: f64,
    pub included: bool,
}

/// A range of SI values. A side without a bound is open to infinity.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Interval {
    pub low: Option<Bound>,
    pub high: Option<Bound>,
}

#[derive(Debug, thiserror::Error)]
#[error("{}", self.text())]
pub enum IntervalError {
    Syntax(String),
    Dimension(String, Text),
    Empty(String),
}

impl IntervalError {
    pub fn text(&self) -> Text {
        match self {
            IntervalError::Syntax(text) => {
                say!("`{text}` is not a number or a range", "`{text}` — не число и не диапазон")
            }
            IntervalError::Dimension(text, kind) => say!(with kind; "`{text}` is not {kind}", "`{text}` — не {kind}"),
            IntervalError::Empty(text) => say!("the range `{text}` holds no value", "диапазон `{text}` пуст"),
        }
    }
}

impl Interval {
    /// Bare numbers are in `unit`; a bound may also name its own.
    pub fn parse(text: &str, unit: &Unit) -> Result<Interval, IntervalError> {
        let text = text.trim();
        let syntax = || IntervalError::Syntax(text.into());
        let bound = |part: &str, included| {
            let (number, name) = number::with_unit(part).ok_or_else(syntax)?;
            let own = if name.is_empty() { Ok(unit.clone()) } else { Unit::parse(name) };
            let own = own.map_err(|_| syntax())?;
            if own.dimension != unit.dimension {
                return Err(IntervalError::Dimension(part.trim().into(), unit.describe()));
            }
            Ok(Some(Bound { value: number.value * own.scale, included }))
        };
        for (sign, included) in [("<=", true), ("≤", true), ("<", false)] {
            if let Some(rest) = text.strip_prefix(sign) {
                return Ok(Interval { low: None, high: bound(rest, included)? });
            }
        }
        for (sign, included) in [(">=", true), ("≥", true), (">", false)] {
            if let Some(rest) = text.strip_prefix(sign) {
                return Ok(Interval { low: bound(rest, included)?, high: None });
            }
        }
        let Some(inside) = text.strip_prefix(['(', '[']) else {
            let point = bound(text, true)?;
            return Ok(Interval { low: point, high: point });
        };
        let inside = inside.strip_suffix([')', ']']).ok_or_else(syntax)?;
        let (low, high) = inside.split_once(',').ok_or_else(syntax)?;
        let (low, high) = (bound(low, text.starts_with('['))?, bound(high, text.ends_with(']'))?);
        match (low, high) {
            (Some(a), Some(b)) if less(a.value, b.value) => Ok(Interval { low, high }),
            _ => Err(IntervalError::Empty(text.into())),
        }
    }

    #[inline]
    pub fn contains(&self, value: f64) -> bool {
        let ordered = |a, b, included| if included { at_most(a, b) } else { less(a, b) };
        self.low.is_none_or(|low| ordered(low.value, value, low.included))
            && self.high.is_none_or(|high| ordered(value, high.value, high.included))
    }

    /// The one value in the range, if it is a single point.
    pub fn point(&self) -> Option<f64> {
        self.low.filter(|_| self.low == self.high).map(|bound| bound.value)
    }

    /// As a printed table gives it, with the unit at the end.
    pub fn words(&self, unit: &Unit, lang: Lang) -> String {
        let bare = |bound: Bound| format::number(unit.express(bound.value), Precision::Digits(10), lang);
        let whole = |bound: Bound| format::quantity(bound.value, unit, Precision::Digits(10), lang);
        match (self.low, self.high) {
            (Some(low), _) if self.point().is_some() => whole(low),
            (Some(low), Some(high)) => {
                let from = if low.included { lang.pick("", "от ") } else { lang.pick("over ", "св. ") };
                let to = if high.included { lang.pick("to", "до") } else { lang.pick("to under", "до менее") };
                format!("{from}{} {to} {}", bare(low), whole(high))
            }
            (Some(low), None) => format!("{} {}", if low.included { "≥" } else { ">" }, whole(low)),
            (None, Some(high)) => format!("{} {}", if high.included { "≤" } else { "<" }, whole(high)),
            (None, None) => lang.pick("any", "любое").into(),
        }
    }

    pub fn bounds(&self) -> impl Iterator<Item = f64> {
        self.low.into_iter().chain(self.high).map(|bound| bound.value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ends_are_open_or_closed() {
        let range = Interval::parse("(0.25, 0.75]", &Unit::PLAIN).unwrap();
        assert!(!range.contains(0.25) && range.contains(0.26) && range.contains(0.75));
        let metres = Unit::parse("m").unwrap();
        assert!(Interval::parse("<= 50 cm", &metres).unwrap().contains(0.5));
        assert!(Interval::parse("<= 50 kg", &metres).is_err());
        assert!(Interval::parse("[2, 1]", &metres).is_err());
    }
}
