//! A line of text with symbols, subscripts and superscripts.

use std::fmt;

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    Plain,
    Symbol,
    Sub,
    Sup,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Typeset(Vec<(Mark, String)>);

impl<T: AsRef<str>> From<T> for Typeset {
    fn from(text: T) -> Typeset {
        Typeset::default().text(text)
    }
}

impl Typeset {
    /// A symbol as a spec writes it: `_` starts a subscript and `^` a superscript, which end at a space, `/`, `·` or a bracket.
    pub fn symbol(written: &str) -> Typeset {
        let (mut line, mut mark) = (Typeset::default(), Mark::Symbol);
        for letter in written.chars() {
            match letter {
                '_' => mark = Mark::Sub,
                '^' => mark = Mark::Sup,
                ' ' | '/' | '·' | '(' | ')' => (line, mark) = (line.text(letter.to_string()), Mark::Symbol),
                _ => line = line.marked(mark, &letter.to_string()),
            }
        }
        line
    }

    fn marked(mut self, mark: Mark, text: &str) -> Typeset {
        match self.0.last_mut() {
            Some((last, so_far)) if *last == mark => so_far.push_str(text),
            _ if text.is_empty() => {}
            _ => self.0.push((mark, text.into())),
        }
        self
    }

    pub fn text(self, text: impl AsRef<str>) -> Typeset {
        self.marked(Mark::Plain, text.as_ref())
    }

    pub fn then(self, other: Typeset) -> Typeset {
        other.0.iter().fold(self, |line, (mark, text)| line.marked(*mark, text))
    }

    pub fn raised(self, exponent: &Typeset) -> Typeset {
        self.marked(Mark::Sup, &exponent.to_string())
    }

    pub fn bracketed(self) -> Typeset {
        Typeset::from("(").then(self).text(")")
    }

    pub fn joined(parts: impl IntoIterator<Item = Typeset>, separator: &str) -> Typeset {
        parts.into_iter().reduce(|line, part| line.text(separator).then(part)).unwrap_or_default()
    }

    /// A phrase with `{0}`, `{1}` and so on filled in. `{2…}` stands for that part and all after it.
    pub fn phrase(phrase: &str, parts: &[Typeset], separator: &str) -> Typeset {
        let mut pieces = phrase.split('{');
        pieces
            .by_ref()
            .take(1)
            .map(Typeset::from)
            .collect::<Vec<_>>()
            .into_iter()
            .chain(pieces.map(|piece| {
                let (place, after) = piece.split_once('}').unwrap_or((piece, ""));
                let rest = parts.iter().skip(place.trim_end_matches('…').parse().unwrap_or(0)).cloned();
                Typeset::joined(rest.take(if place.ends_with('…') { usize::MAX } else { 1 }), separator).text(after)
            }))
            .fold(Typeset::default(), Typeset::then)
    }
}

/// As plain text, with superscripts where Unicode has them.
impl fmt::Display for Typeset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let raise = |letter: char| {
            "0123456789−".chars().position(|own| own == letter).and_then(|at| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth(at))
        };
        self.0.iter().try_for_each(|(mark, text)| match (mark, text.chars().map(raise).collect::<Option<String>>()) {
            (Mark::Sup, Some(raised)) => f.write_str(&raised),
            (Mark::Sup, None) if text.contains([' ', '/', '·']) => write!(f, "^({text})"),
            (Mark::Sup, None) => write!(f, "^{text}"),
            // Run together, these would read as a word, or as π.
            (Mark::Sub, _) if text == "i" => f.write_str("ᵢ"),
            (Mark::Sub, _) if text.chars().take_while(|letter| letter.is_alphabetic()).count() > 3 => {
                write!(f, "_{text}")
            }
            _ => f.write_str(text),
        })
    }
}
