//! What a cell's number format adds to its number: a percent sign, a unit, zeros, a calendar.

use std::fmt::Write;

use calamine::ExcelDateTimeType;

use crate::quantity::number::{self, Mark};
use crate::quantity::{Dimension, Unit};

/// One of the parts of a format that `;` divides.
#[derive(Default)]
struct Section {
    /// The signs that are neither quoted, escaped, padding nor in brackets.
    code: String,
    /// The literal text after the last digit.
    suffix: String,
    /// As `>=100`, from `[>=100]`.
    condition: Option<String>,
    /// Has `[h]`, `[mm]` or their kind.
    elapsed: bool,
}

fn sections(format: &str) -> Vec<Section> {
    let (mut done, mut section) = (Vec::new(), Section::default());
    // Spreadsheets allow 255 characters.
    let mut chars = format.chars().take(512);
    while let Some(c) = chars.next() {
        match c {
            ';' => done.push(std::mem::take(&mut section)),
            '"' => section.suffix.extend(chars.by_ref().take_while(|&c| c != '"')),
            '\\' => section.suffix.extend(chars.next()),
            '_' | '*' => _ = chars.next(),
            '[' => {
                let inside: String = chars.by_ref().take_while(|&c| c != ']').collect();
                section.elapsed |= !inside.is_empty() && inside.chars().all(|c| "hmsHMS".contains(c));
                if inside.starts_with(['<', '>', '=']) {
                    section.condition = Some(inside);
                }
            }
            '0' | '#' | '?' => {
                section.code.push(c);
                section.suffix.clear();
            }
            '(' | ')' => {}
            _ if c == ' ' || c == '/' || !c.is_ascii() => section.suffix.push(c),
            _ => section.code.push(c),
        }
    }
    done.push(section);
    done
}

/// The section that shows this number.
fn section_for(number: f64, format: &str) -> Section {
    let sections = sections(format);
    let count = sections.len().min(3);
    let applies = |(index, section): &(usize, Section)| match (&section.condition, index) {
        (Some(condition), _) => holds(condition, number),
        _ if index + 1 == count => true,
        (None, 0) => number > 0.0 || (number == 0.0 && count == 2),
        (None, _) => number < 0.0,
    };
    sections.into_iter().take(3).enumerate().find(applies).map(|(_, section)| section).unwrap_or_default()
}

fn holds(condition: &str, number: f64) -> bool {
    let limit = condition.trim_start_matches(['<', '>', '=']);
    let signs = &condition[..condition.len() - limit.len()];
    let order = limit.trim().parse().ok().and_then(|limit: f64| number.partial_cmp(&limit));
    order.is_some_and(|order| signs.contains(['<', '=', '>'][(order as i8 + 1) as usize]))
}

/// Whether a format shows a date or a time, and of which kind.
pub fn calendar(format: &str) -> Option<ExcelDateTimeType> {
    let first = sections(format).swap_remove(0);
    match first.elapsed {
        true => Some(ExcelDateTimeType::TimeDelta),
        false => first.code.contains(|c| "dmyhsDMYHS".contains(c)).then_some(ExcelDateTimeType::DateTime),
    }
}

/// Spreadsheets keep 15 digits; the rest is noise from binary arithmetic.
fn tidy(number: f64) -> String {
    let short = number.to_string();
    if short.len() <= 15 { short } else { format!("{number:.14e}").parse().map_or(short, |tidy: f64| tidy.to_string()) }
}

/// Literal text that surely is a unit. A lone `°` is not: it stands for angles and temperatures alike.
fn is_unit(text: &str) -> bool {
    !text.is_empty()
        && Unit::parse(text).is_ok_and(|unit| ![Dimension::PLAIN, Dimension::ANGLE].contains(&unit.dimension))
}

/// The number with all its digits, spelled as its format shows it where that matters: 0.14 shown as 14 % is
/// a percentage, 7 shown as 007 may be an id, 5.1 as 5.10 a clause, and 150 as 150 kPa is not in MPa.
pub fn as_shown(number: f64, format: &str) -> String {
    if format.is_empty() || format == "General" {
        return tidy(number);
    }
    let Section { code, suffix, .. } = section_for(number, format);
    if code.contains('%') {
        return format!("{}%", tidy(number * 100.0));
    }
    if is_unit(suffix.trim()) {
        // Each comma after the digits divides what is shown by a thousand.
        let commas = code.len() - code.trim_end_matches(',').len();
        return format!("{} {}", tidy(number / 1000f64.powi(commas as i32)), suffix.trim());
    }
    let mut text = tidy(number);
    let (whole, decimals) = format.split_once('.').unwrap_or((format, ""));
    if number >= 0.0
        && !whole.is_empty()
        && format.len() < 20
        && whole.bytes().chain(decimals.bytes()).all(|byte| byte == b'0')
    {
        let (own_whole, own_decimals) = text.split_once('.').unwrap_or((&text, ""));
        let mut padded = format!("{own_whole:0>0$}", whole.len());
        if !(own_decimals.is_empty() && decimals.is_empty()) {
            let _ = write!(padded, ".{own_decimals:0<0$}", decimals.len());
        }
        text = padded;
    }
    text
}

/// The same for a file that gives the text shown in place of the format.
/// `None` if that text is not this number, rounded: a date, say.
pub fn like_shown(number: f64, shown: &str) -> Option<String> {
    let plain = shown.replace(',', ".");
    if plain.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && plain.parse() == Ok(number) {
        return Some(plain);
    }
    let (seen, suffix) = number::with_unit(shown)?;
    let grouped = matches!(seen.mark, Mark::CommaOrThousands | Mark::PointOrThousands);
    let near = |seen: f64, exact: f64| (seen - exact).abs() <= (0.05 * exact.abs()).max(0.5);
    let shows = |exact: f64| near(seen.value, exact) || (grouped && near(seen.value * 1e3, exact));
    // A percent sign that is mere text leaves the number as it is, and so nearer to what is seen.
    if suffix == "%" && shows(number * 100.0) && (seen.value - number * 100.0).abs() <= (seen.value - number).abs() {
        return Some(as_shown(number, "%"));
    }
    if is_unit(suffix) {
        let scaled = [number, number / 1e3, number / 1e6].into_iter().find(|&scaled| shows(scaled))?;
        return Some(format!("{} {suffix}", tidy(scaled)));
    }
    (shows(number) && matches!(suffix, "" | "%")).then(|| tidy(number))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_that_carry_meaning() {
        assert_eq!(as_shown(0.14, "0%"), "14%");
        assert_eq!(as_shown(-0.14, "0%;[Red]-0%"), "-14%");
        assert_eq!(as_shown(0.14, "[>1]0;0%"), "14%");
        assert_eq!(as_shown(7.0, "000"), "007");
        assert_eq!(as_shown(5.1, "0.00"), "5.10");
        assert_eq!(as_shown(5.126, "0.00"), "5.126");
        assert_eq!(as_shown(0.1 + 0.2, "General"), "0.3");
    }

    #[test]
    fn signs_that_are_not_percent() {
        for format in ["0\"%\"", "0\\%", "0.0_%", "0*%", "[$%-409]0", "0;0%", "0;0;0%;@%", "0\\\"\"%\"", "[<1]0%;0"] {
            assert_eq!(as_shown(14.0, format), "14", "{format}");
        }
    }

    #[test]
    fn only_a_sure_unit_is_kept() {
        assert_eq!(as_shown(150.26, "0.0\" кПа\""), "150.26 кПа");
        assert_eq!(as_shown(2.0, "General\\ \\m\\m"), "2 mm");
        assert_eq!(as_shown(150.0, "0.00,\" MPa\""), "0.15 MPa");
        for format in ["0\" шт.\"", "0\"°\"", "\"m\"0", "0\" blows\"", "0_m"] {
            assert_eq!(as_shown(20.0, format), "20", "{format}");
        }
    }

    #[test]
    fn the_text_shown_stands_in_for_the_format() {
        for (number, shown, text) in [
            (5.1, "5,10", Some("5.10")),
            (0.1449, "14%", Some("14.49%")),
            (14.0, "14%", Some("14")),
            (1250.4, "1,250 kPa", Some("1250.4 kPa")),
            (46143.0, "01.май", None),
            (0.0625, "1:30", None),
        ] {
            assert_eq!(like_shown(number, shown).as_deref(), text, "{shown}");
        }
    }
}
