//! What a cell looks like, whatever it may mean.

use crate::quantity::{Unit, date, number};
use crate::sheet::{Cell, Form, Grid};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Also a dash, and a line left to write on.
    Blank,
    /// Also a bound, a range or a ratio, and a number with its unit or a remark in brackets.
    Number,
    Date,
    Clock,
    Word,
}

impl Kind {
    #[inline]
    pub fn of(text: &str, form: Form) -> Kind {
        match form {
            Form::Date => Kind::Date,
            Form::Clock | Form::Elapsed => Kind::Clock,
            Form::Text if text.is_empty() => Kind::Blank,
            Form::Text if number::parse(text).is_none() => Kind::of_other(text),
            _ => Kind::Number,
        }
    }

    #[inline]
    pub fn at(grid: &Grid, cell: Cell) -> Kind {
        Kind::of(grid.text(cell), cell.form)
    }

    fn of_other(text: &str) -> Kind {
        if text.chars().all(|c| "-–—−_ ".contains(c)) || matches!(text, "n/a" | "N/A" | "н/д") {
            return Kind::Blank;
        }
        if text.len() > 80 || !text.contains(|c: char| c.is_ascii_digit()) {
            return if Form::is_error(text) { Kind::Number } else { Kind::Word };
        }
        if date::clock(text).is_some() {
            return Kind::Clock;
        }
        if date::is_date(text) {
            return Kind::Date;
        }
        let bare = text.split_once('(').filter(|_| text.ends_with(')')).map_or(text, |(before, _)| before);
        let bare = bare.trim_start_matches(['<', '>', '≤', '≥', '~', '≈', ' ']).trim_end_matches(['*', ' ']);
        let pair = || bare.split_once(['/', ':', '×', 'x', 'х']).is_some_and(|(a, b)| is_amount(a) && is_amount(b));
        match is_amount(bare) || ends_of_range(bare).is_some() || pair() || Form::is_error(text) {
            true => Kind::Number,
            false => Kind::Word,
        }
    }

    #[inline]
    pub fn is_figure(self) -> bool {
        !matches!(self, Kind::Blank | Kind::Word)
    }
}

fn is_amount(text: &str) -> bool {
    number::with_unit(text).is_some_and(|(_, unit)| unit.is_empty() || Unit::parse(unit).is_ok())
}

/// A unit without the brackets around it. Those of `kN/(m*s)` are its own.
pub fn unbracketed(text: &str) -> &str {
    const BRACKETS: [char; 4] = ['(', ')', '[', ']'];
    let (inner, start) = (text.trim_matches(BRACKETS), text.len() - text.trim_start_matches(BRACKETS).len());
    let end = start + inner.len();
    let (mut unopened, mut unclosed) = (0, 0);
    for byte in inner.bytes() {
        match byte {
            b'(' => unclosed += 1,
            b')' if unclosed > 0 => unclosed -= 1,
            b')' => unopened += 1,
            _ => {}
        }
    }
    let before = text[..start].bytes().rev().take(unopened).take_while(|byte| *byte == b'(').count();
    let after = text[end..].bytes().take(unclosed).take_while(|byte| *byte == b')').count();
    &text[start - before..end + after]
}

/// The two numbers of `10–5` or `0,1…0,2 МПа`, as they are written.
pub fn ends_of_range(text: &str) -> Option<(f64, f64)> {
    let (first, second) = text.split_once("...").or_else(|| text.split_once(['-', '–', '—', '…', '÷']))?;
    let second = number::with_unit(second).filter(|_| is_amount(second))?.0;
    Some((number::parse(first)?.value, second.value))
}

/// Whether figures could head columns or rows: they rise or fall all the way, or are ranges.
pub fn is_scale<'t>(texts: impl Iterator<Item = &'t str>) -> bool {
    let value = |text: &str| {
        let bound = text.strip_prefix(['<', '≤']).map(|rest| (rest, -1e-9));
        let (rest, nudge) = bound.or(text.strip_prefix(['>', '≥']).map(|rest| (rest, 1e-9))).unwrap_or((text, 0.0));
        let middle = ends_of_range(rest).map(|(a, b)| (a + b) / 2.0);
        middle.or_else(|| Some(number::with_unit(rest)?.0.value + nudge))
    };
    let Some(values) = texts.map(value).collect::<Option<Vec<f64>>>() else { return false };
    values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kinds_of_text() {
        let all =
            |kind, texts: &[&str]| texts.iter().for_each(|text| assert_eq!(Kind::of(text, Form::Text), kind, "{text}"));
        all(Kind::Number, &["1,5", ">100", "50/30 mm", "1:6", "10–5", "0,3 (wet)", "12 кН", "#DIV/0!"]);
        all(Kind::Word, &["2)", "ДЗ-1", "S1", "#1 rod changed?", "1 step"]);
        all(Kind::Blank, &["—", "____"]);
        all(Kind::Date, &["18.12.2026", "03/04/2026"]);
        all(Kind::Clock, &["8:15"]);
    }
}
