//! Other ways to write a number, such as `50/30 mm` or `1:6`.

use crate::expr::SlotId;
use crate::quantity::{Unit, date, number};
use crate::spelling::fold;

#[derive(Clone, Debug)]
enum Piece {
    Letters(String),
    /// A number or a date, and the input that it is for.
    Hole(Option<SlotId>),
}

#[derive(Clone, Debug)]
pub struct EntryPattern {
    pieces: Vec<Piece>,
    largest_first: bool,
}

/// One spelling for the signs that people write in several ways.
fn plain(letter: char) -> String {
    match letter {
        '×' | '*' => "x".into(),
        '-' | '–' | '—' | '−' | '÷' | '…' => "-".into(),
        _ => fold(letter.encode_utf8(&mut [0; 4])),
    }
}

impl EntryPattern {
    /// `slot` finds an input by the name in braces, which is empty for the pattern's own.
    pub(super) fn parse(
        text: &str,
        largest_first: bool,
        slot: impl Fn(&str) -> Option<SlotId>,
    ) -> Option<EntryPattern> {
        let mut pieces = Vec::new();
        for (at, part) in text.split(['{', '}']).enumerate() {
            pieces.push(match part {
                _ if at % 2 == 0 => Piece::Letters(part.chars().map(plain).collect()),
                "_" => Piece::Hole(None),
                name => Piece::Hole(Some(slot(name)?)),
            });
        }
        (pieces.len() > 1 && pieces.len() % 2 == 1).then_some(EntryPattern { pieces, largest_first })
    }

    /// Whether it gives several numbers, and so is clear even with no label.
    pub fn is_compound(&self) -> bool {
        self.pieces.iter().filter(|piece| matches!(piece, Piece::Hole(Some(_)))).count() > 1
    }

    /// The value of each input, if the text is written this way. A unit at the end serves those that `fits` lets it.
    pub fn read(&self, text: &str, fits: impl Fn(SlotId, &str) -> bool) -> Option<Vec<(SlotId, String)>> {
        let mut found = Vec::new();
        if text.len() > 80 || !matches(&self.pieces, text.trim(), &mut found) {
            return None;
        }
        let shared = found.last().and_then(|(_, text)| number::with_unit(text)).map_or("", |(_, unit)| unit);
        let mut values: Vec<&str> =
            found.iter().map(|(_, text)| text.strip_suffix(shared).unwrap_or(text).trim()).collect();
        if self.largest_first {
            let size = |text: &&str| number::parse(text).map_or(0.0, |number| number.value);
            values.sort_by(|a, b| size(b).total_cmp(&size(a)));
        }
        let last = found.last().and_then(|(slot, _)| *slot);
        if !shared.is_empty() && last.is_some_and(|slot| !fits(slot, shared)) {
            return None;
        }
        let with_unit =
            |slot, value: &str| match number::parse(value).is_some() && !shared.is_empty() && fits(slot, shared) {
                true => format!("{value} {shared}"),
                false => value.to_string(),
            };
        Some(
            found
                .iter()
                .zip(values)
                .filter_map(|((slot, _), value)| slot.map(|slot| (slot, with_unit(slot, value))))
                .collect(),
        )
    }
}

fn matches<'t>(pieces: &[Piece], text: &'t str, found: &mut Vec<(Option<SlotId>, &'t str)>) -> bool {
    match pieces.split_first() {
        None => text.is_empty(),
        Some((Piece::Letters(letters), rest)) => {
            let mut ends = text.char_indices().map(|(at, _)| at).chain([text.len()]);
            let end = ends.find(|&end| text[..end].chars().map(plain).collect::<String>() == *letters);
            end.is_some_and(|end| matches(rest, text[end..].trim_start(), found))
        }
        Some((Piece::Hole(slot), rest)) => {
            for end in text.char_indices().map(|(at, letter)| at + letter.len_utf8()).rev() {
                found.push((*slot, text[..end].trim_end()));
                if is_value(&text[..end]) && matches(rest, text[end..].trim_start(), found) {
                    return true;
                }
                found.pop();
            }
            false
        }
    }
}

fn is_value(text: &str) -> bool {
    let amount = number::with_unit(text).is_some_and(|(_, unit)| unit.is_empty() || Unit::parse(unit).is_ok());
    (amount && text.starts_with(|c: char| c.is_ascii_digit())) || date::is_date(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(pattern: &str, largest_first: bool, text: &str) -> Option<Vec<String>> {
        let pattern = EntryPattern::parse(pattern, largest_first, |name| Some(SlotId(name.len()))).unwrap();
        // Only inputs with a name take a unit here.
        let values = pattern.read(text, |slot, _| slot.0 > 0)?;
        Some(values.into_iter().map(|(_, value)| value).collect())
    }

    #[test]
    fn numbers_go_to_their_inputs() {
        assert_eq!(read("{}/{length}", false, "50 / 30mm").unwrap(), ["50", "30 mm"]);
        assert_eq!(read("{a}x{b}", true, "75×150 мм").unwrap(), ["150 мм", "75 мм"]);
        assert_eq!(read("1:{}", false, "1 : 6").unwrap(), ["6"]);
        assert_eq!(read("M{}", false, "М-500"), None);
        assert_eq!(read("M{}", false, "М 500").unwrap(), ["500"]);
        assert_eq!(read("1:{}", false, "2:6"), None);
    }
}
