//! The ways in which a number may be written other than plainly: a word, a marked value, or a bound.

use crate::expr::Value;
use crate::lang::{Text, say};
use crate::quantity::number;
use crate::spelling::is_dashes;

/// What `form(x)` gives for a plain number.
pub const PLAIN_FORM: &str = "number";

#[derive(Default)]
pub struct Forms {
    patterns: Vec<Pattern>,
    pub(super) labels: Vec<(String, Text)>,
}

struct Pattern {
    name: String,
    written: String,
    symbol: Value,
    pieces: Vec<Piece>,
    is_bound: bool,
    /// For a pattern such as `0`, which `0.00` matches too.
    number: Option<f64>,
}

#[derive(Clone, Copy, PartialEq)]
enum Piece {
    Letter(char),
    Anything,
    Number,
}

/// A text that is in one of the forms.
pub struct Spelled<'t> {
    /// The form's name, as a symbol of the procedure.
    pub form: Value,
    pub value: Option<&'t str>,
    pub bound: Option<&'t str>,
}

impl Forms {
    /// False if the pattern is not one.
    pub fn add(&mut self, name: &str, symbol: Value, pattern: &str) -> bool {
        let marked = match pattern.contains('{') {
            true => pattern.replace("{value}", "\0").replace("{bound}", "\0").to_lowercase(),
            false => pattern.to_lowercase(),
        };
        let piece = |letter| match letter {
            '\0' => Piece::Number,
            '*' => Piece::Anything,
            _ => Piece::Letter(letter),
        };
        let pieces: Vec<Piece> = marked.chars().filter(|letter| !letter.is_whitespace()).map(piece).collect();
        let is_sound = !pieces.is_empty() && marked.matches('\0').count() < 2 && !marked.contains(['{', '}']);
        let (is_bound, number) = (pattern.contains("{bound}"), number::parse(pattern).map(|number| number.value));
        self.patterns.push(Pattern { name: name.into(), written: pattern.into(), symbol, pieces, is_bound, number });
        is_sound
    }

    pub fn is_empty(&self) -> bool {
        self.patterns.is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(PLAIN_FORM).chain(self.patterns.iter().map(|pattern| pattern.name.as_str()))
    }

    pub fn written(&self) -> impl Iterator<Item = &str> {
        self.patterns.iter().map(|pattern| pattern.written.as_str())
    }

    pub fn label(&self, name: &str) -> Option<Text> {
        let own = self.labels.iter().find(|(own, _)| own == name).map(|(_, label)| label.clone());
        own.or_else(|| (name == PLAIN_FORM).then(|| say!("number", "число")))
    }

    /// Whether a plain number is in one of the forms.
    #[inline]
    pub fn has_number(&self, number: f64) -> bool {
        self.patterns.iter().any(|pattern| pattern.number == Some(number))
    }

    /// The first form that fits. A blank is in none, and a plain number only in one that is that very number.
    pub fn read<'t>(&self, text: &'t str) -> Option<Spelled<'t>> {
        if self.is_empty() || is_dashes(text) {
            return None;
        }
        if let Some(plain) = number::parse(text) {
            let pattern = self.patterns.iter().find(|pattern| pattern.number == Some(plain.value))?;
            return Some(Spelled { form: pattern.symbol, value: None, bound: None });
        }
        self.patterns.iter().find_map(|pattern| {
            let figure = pattern.matches(text)?;
            let (value, bound) = if pattern.is_bound { (None, figure) } else { (figure, None) };
            Some(Spelled { form: pattern.symbol, value, bound })
        })
    }
}

impl Pattern {
    /// If it fits, the number that it finds. Only the last `*` is ever tried again, which bounds the work.
    fn matches<'t>(&self, text: &'t str) -> Option<Option<&'t str>> {
        let (mut piece, mut at, mut figure, mut retry) = (0, 0, None, None);
        loop {
            if !text.as_bytes().get(at).is_some_and(u8::is_ascii_graphic) {
                at = text.len() - text[at..].trim_start().len();
            }
            let next = text[at..].chars().next();
            let length = match (self.pieces.get(piece), next) {
                (None, None) => return Some(figure),
                (Some(Piece::Anything), _) => {
                    retry = Some((piece, at));
                    Some(0)
                }
                (Some(Piece::Letter(own)), Some(next)) => {
                    let is_same = if next.is_ascii() {
                        next.to_ascii_lowercase() == *own
                    } else {
                        next.to_lowercase().eq([*own])
                    };
                    is_same.then(|| next.len_utf8())
                }
                (Some(Piece::Number), Some(_)) => {
                    figure = number_at(text, at);
                    figure.map(str::len)
                }
                _ => None,
            };
            (piece, at) = match length {
                Some(length) => (piece + 1, at + length),
                None => retry.and_then(|(star, from)| Some((star, from + text[from..].chars().next()?.len_utf8())))?,
            };
        }
    }
}

/// The whole of a number that starts at `at`, with its decimals.
fn number_at(text: &str, at: usize) -> Option<&str> {
    let (before, rest) = text.split_at(at);
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    if before.ends_with(|letter: char| letter.is_ascii_digit() || letter == '.') {
        return None;
    }
    let whole = digits(rest);
    let decimals = rest[whole..].strip_prefix(['.', ',']).map_or(0, digits);
    Some(&rest[..if decimals > 0 { whole + 1 + decimals } else { whole }]).filter(|_| whole > 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_marks_and_bounds() {
        let mut forms = Forms::default();
        for (at, pattern) in ["no data", "0", "#{value}", "<{bound}", "*k = {value} (*)"].into_iter().enumerate() {
            assert!(forms.add("name", Value::number(at as f64), pattern));
        }
        let read = |text| forms.read(text).map(|spelled| (spelled.form.raw(), spelled.value, spelled.bound));
        assert_eq!(read("No  Data"), Some((0.0, None, None)));
        assert_eq!(read("0.00"), Some((1.0, None, None)));
        assert_eq!(read("# 2.65"), Some((2.0, Some("2.65"), None)));
        assert_eq!(read("<5"), Some((3.0, None, Some("5"))));
        assert_eq!(read("ok, K=41 (7,11)"), Some((4.0, Some("41"), None)));
        assert_eq!([read("12"), read("-"), read("<5 or so"), read("#")], [None; 4]);
        assert!(!forms.add("name", Value::TRUE, "{value}/{bound}"));
    }
}
