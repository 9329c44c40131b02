//! A label or a column's headings, as words and a unit.

use super::dictionary::{Dictionary, Word};
use super::token::Class;
use crate::quantity::{Unit, date, number};
use crate::spelling::bare;

/// Where in a label a word stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    /// In the label itself, or the lowest heading.
    Own,
    /// In a heading above.
    Parent,
    /// It may be a unit as well as a symbol.
    Unit,
    Brackets,
    /// In a caption, or a heading that may not be this column's.
    Context,
}

/// A unit as a label gives it.
#[derive(Clone, Debug)]
struct WrittenUnit {
    text: String,
    /// It can be nothing else, so a label whose unit does not fit means something else.
    firm: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Label {
    pub(super) words: Vec<(Word, Place)>,
    /// It has no words of its own, so its caption stands for it.
    pub(super) is_headless: bool,
    /// From the lowest heading up.
    units: Vec<WrittenUnit>,
    /// What stands where a unit would, and is no known word.
    strange_unit: Option<String>,
}

impl Label {
    /// `parts` go from the top heading down.
    pub(super) fn new<'t>(dictionary: &Dictionary, parts: impl DoubleEndedIterator<Item = (&'t str, Place)>) -> Label {
        let parts: Vec<(&str, Place)> = parts.rev().filter(|(text, _)| text.len() <= 600).collect();
        let mut label = Label::default();
        let mut below = false;
        for (at, &(text, place)) in parts.iter().enumerate() {
            let is_top = parts[at + 1..].iter().all(|(_, place)| *place == Place::Context);
            let place = if place == Place::Own && below { Place::Parent } else { place };
            let self_named = place == Place::Own && text.chars().count() == 1;
            label.add(dictionary, without_number(bare(text)), place, is_top && place != Place::Context);
            below |= label.words.iter().any(|(word, place)| {
                word.token.class != Class::Number && *place <= Place::Unit && (*place == Place::Own || self_named)
            });
        }
        label.is_headless = !label.says_anything(dictionary);
        if label.has_unit() {
            for (word, _) in &mut label.words {
                word.ids.extend(dictionary.other_case(word));
            }
        }
        label
    }

    fn add(&mut self, dictionary: &Dictionary, text: &str, place: Place, is_top: bool) {
        let segments = segments(text);
        for (at, &(segment, bracketed)) in segments.iter().enumerate().rev() {
            let place = if bracketed { place.max(Place::Brackets) } else { place };
            let sure = place != Place::Context;
            let mut words = dictionary.words(segment);
            // `N` and `m2` may be symbols too.
            let lone = |unit: &str| {
                unit.trim_end_matches(['2', '3']).chars().count() == 1
                    && !unit.starts_with(|c: char| "%‰°мгчл".contains(c))
            };
            match unit_in(segment, &words, dictionary) {
                // What opens the top heading is its name, even if that is `t` or `N`.
                Some((0, unit)) if at > 0 || !is_top || !lone(unit) => {
                    self.units.push(WrittenUnit {
                        text: unit.into(),
                        firm: sure && !lone(unit) && !is_word_too(&words, dictionary),
                    });
                    if lone(unit) || is_word_too(&words, dictionary) {
                        let place = if unit.ends_with(['2', '3']) { place } else { place.max(Place::Unit) };
                        self.words.extend(words.into_iter().map(|word| (word, place)));
                    }
                    continue;
                }
                Some((from @ 1.., unit)) => {
                    let counted = words
                        .get(from)
                        .is_some_and(|word| word.token.class == Class::Number && Unit::parse(unit).is_err());
                    let doubtful = lone(unit) || counted || is_word_too(&words[from..], dictionary);
                    // After a mere space, `t` or `h` is more likely a symbol than a tonne or an hour.
                    if !(lone(unit) && unit.is_ascii()) {
                        self.units.push(WrittenUnit { text: unit.into(), firm: sure && !doubtful });
                    }
                    let divisions = number::with_unit(unit).is_some_and(|(size, _)| size.value < 1.0);
                    if !doubtful || divisions {
                        words.truncate(from);
                    }
                }
                _ if place == Place::Unit => {
                    self.strange_unit = words.iter().any(|word| word.ids.is_empty()).then(|| segment.into());
                }
                _ if sure && at + 1 == segments.len() && (at > 0 || !is_top) && looks_like_unit(segment, &words) => {
                    self.strange_unit = Some(segment.into());
                    continue;
                }
                _ if sure && at > 0 => self.units.extend(opening_unit(segment, &words, dictionary)),
                _ => {}
            }
            self.words.extend(words.into_iter().map(|word| (word, place)));
        }
    }

    /// Whether it has anything that may be a unit.
    pub fn may_have_unit(&self) -> bool {
        self.words.iter().any(|(word, place)| *place == Place::Brackets && Unit::parse(&word.token.text).is_ok())
            || self.has_unit()
    }

    pub fn has_unit(&self) -> bool {
        self.units.iter().any(|unit| unit.firm)
    }

    /// The unit it gives to a quantity for which `fits` holds; empty if none; `None` if it gives one that cannot be.
    pub fn unit(&self, fits: impl Fn(&str) -> bool) -> Option<&str> {
        let firm = self.units.iter().filter(|unit| unit.firm);
        let fitting = firm
            .chain(self.units.iter().filter(|unit| !self.has_unit() || unit.text == "min"))
            .find(|unit| fits(&unit.text));
        let lacking = self.has_unit() || self.strange_unit.is_some();
        fitting.map(|unit| unit.text.as_str()).or((!lacking).then_some(""))
    }

    /// What it gives as a unit, whether or not that is one.
    pub fn any_unit(&self) -> &str {
        let firm = self.units.iter().find(|unit| unit.firm).map(|unit| unit.text.as_str());
        firm.or(self.strange_unit.as_deref()).unwrap_or_default()
    }

    /// Whether it has any word that says something.
    fn says_anything(&self, dictionary: &Dictionary) -> bool {
        self.words.iter().any(|(word, place)| *place <= Place::Parent && !dictionary.is_neutral(word))
    }
}

/// A label without the `3.` or `б)` of a numbered list.
fn without_number(text: &str) -> &str {
    let Some((first, rest)) = text.split_once(' ') else { return text };
    let counted = first.ends_with(['.', ')'])
        && first.trim_end_matches(['.', ')']).chars().all(|c| c.is_ascii_digit() || c == '.');
    if counted || (first.ends_with(')') && first.chars().count() == 2) { rest } else { text }
}

/// The parts between commas and brackets, each with whether it is in brackets.
fn segments(text: &str) -> Vec<(&str, bool)> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, mark) in text.match_indices([',', ';', '(', ')', '[', ']']).chain([(text.len(), ";")]) {
        let digit = |c: char| c.is_ascii_digit();
        if mark == "," && text[..at].ends_with(digit) && text[at + 1..].starts_with(digit) {
            continue;
        }
        parts.extend(Some((text[start..at].trim(), depth > 0)).filter(|(part, _)| !part.is_empty()));
        depth = match mark {
            "(" | "[" => depth + 1,
            ")" | "]" => depth.saturating_sub(1),
            _ => depth,
        };
        start = at + 1;
    }
    parts
}

/// The unit that ends a segment, and how many of its words come before that. Neutral ones, as in `in mm`, do not count.
fn unit_in<'t>(segment: &'t str, words: &[Word], dictionary: &Dictionary) -> Option<(usize, &'t str)> {
    let is_unit = |text: &str| {
        let divisions =
            || number::with_unit(text).is_some_and(|(_, unit)| !unit.is_empty() && Unit::parse(unit).is_ok());
        text != "1" && (Unit::parse(text).is_ok() || divisions() || date::clock_unit(text).is_some())
    };
    let after_marks = segment.match_indices([' ', '_', '/', '\u{a0}']).map(|(at, mark)| at + mark.len());
    let starts = std::iter::once(0).chain(after_marks).filter(|at| segment.len() - at <= 40);
    // In `D × H` the `H` is a height, and no newton.
    let is_factor = segment.contains('×') && !segment.contains(|c: char| c.is_ascii_digit());
    let start = starts.into_iter().find(|&at| {
        !segment[at..].trim().is_empty()
            && !is_factor
            && is_unit(segment[at..].trim_start_matches(['×', 'x', 'х', ' ']))
    })?;
    let before = words.iter().take_while(|word| word.token.span.start < start).count();
    let prefaced = before == 1 && dictionary.is_neutral(&words[0]) && words[0].token.class == Class::Symbol;
    let unit = segment[start..].trim_start_matches(['×', 'x', 'х', ' ']);
    // `%` and `°` are no words, so there may be none to cut off.
    (!unit.is_empty())
        .then_some((if prefaced { 0 } else { before }, unit))
        .filter(|(from, _)| *from == 0 || *from <= words.len())
}

/// The unit that opens a remark such as `cm below ground`. It is in doubt if it is a word of the vocabulary too.
fn opening_unit(segment: &str, words: &[Word], dictionary: &Dictionary) -> Option<WrittenUnit> {
    let (text, _) = segment.split_once(' ')?;
    let word = words.first().filter(|word| word.token.span.start == 0);
    let is_other =
        |word: &Word| dictionary.is_neutral(word) || dictionary.is_contrast(word) || word.token.class == Class::Number;
    let is_symbol = text.chars().count() == 1 && !text.starts_with(['%', '°', '‰', 'm', 'м']);
    let is_unit = !is_symbol && !word.is_some_and(is_other) && Unit::parse(text).is_ok_and(|unit| unit != Unit::PLAIN);
    is_unit.then(|| WrittenUnit { text: text.into(), firm: word.is_none_or(|word| word.ids.is_empty()) })
}

/// `min` may be a minute or a minimum.
fn is_word_too(words: &[Word], dictionary: &Dictionary) -> bool {
    matches!(words, [word] if word.token.text == "min" && dictionary.is_contrast(word))
}

/// Short, in lower case, and unknown. Read in the wrong unit, a column would be misread without a sign.
fn looks_like_unit(segment: &str, words: &[Word]) -> bool {
    let unknown = words.iter().any(|word| {
        word.ids.is_empty()
            && word.token.class != Class::Number
            && word.token.text.chars().count()
                > 1 + usize::from(!word.token.text.starts_with(|c: char| matches!(c, 'а'..='я')))
    });
    let scaled = segment.contains("10") && segment.contains(['×', '^', '⁻', '·', '*']);
    // `s/blow` is a unit, though only half of it is known.
    let is_half_known = |(a, b): (&str, &str)| {
        let is_word = |side: &str| side.chars().count() > 1 && side.chars().all(|c| c.is_lowercase() || c == '.');
        [(a, b), (b, a)]
            .iter()
            .any(|(unit, word)| Unit::parse(unit).is_ok_and(|unit| unit != Unit::PLAIN) && is_word(word))
    };
    scaled
        || segment.split_once('/').is_some_and(is_half_known)
        || (words.is_empty() && segment.contains(['′', '″', '"', '\'', '‱']))
        || (unknown
            && segment.chars().count() <= 9
            && !segment.contains(' ')
            && !segment.starts_with(char::is_uppercase)
            && words.iter().all(|word| word.token.text.chars().count() <= 5))
}
