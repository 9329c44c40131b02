//! The punctuation of labels and values that share a cell.

use super::Kind;
use crate::sheet::Form;

/// What stands between a label and its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    Colon,
    Equals,
    /// A line to write on, a run of dots or spaces, or a dash between spaces.
    Blank,
}

/// The text before the first joint, the joint, and the text after it. Joints in brackets do not count.
pub fn joint(text: &str) -> Option<(&str, Joint, &str)> {
    let (mut depth, last_bracket) = (0, memchr::memrchr2(b')', b']', text.as_bytes()));
    for (at, letter) in text.char_indices() {
        let (before, rest) = text.split_at(at);
        let digit = |c: char| c.is_ascii_digit();
        let joint = match letter {
            '(' | '[' if last_bracket > Some(at) => {
                depth += 1;
                continue;
            }
            ')' | ']' if depth > 0 => {
                depth -= 1;
                continue;
            }
            _ if depth > 0 => continue,
            ':' if !(is_clock_unit(before, rest) || before.ends_with(digit) && rest[1..].starts_with(digit)) => {
                Joint::Colon
            }
            '=' | '≈' => Joint::Equals,
            _ if ["__", "....", "……", "   "].iter().any(|run| rest.starts_with(run)) => Joint::Blank,
            '—' | '–' | '-'
                if before.ends_with(' ')
                    && !before.trim_end().ends_with(digit)
                    && rest[letter.len_utf8()..].starts_with(' ') =>
            {
                Joint::Blank
            }
            _ => continue,
        };
        let after = if matches!(letter, '.' | '…') {
            rest.trim_start_matches(['.', '…'])
        } else {
            &rest[letter.len_utf8()..]
        };
        return Some((before.trim(), joint, after.trim_start_matches(['_', ' ', '\u{a0}', '=', ':'])));
    }
    None
}

/// `h:mm` and its kin.
fn is_clock_unit(before: &str, rest: &str) -> bool {
    ["mm", "ss", "мм", "мин", "с"]
        .iter()
        .any(|unit| rest[1..].strip_prefix(unit).is_some_and(|rest| !rest.starts_with(char::is_alphabetic)))
        && !before.ends_with(' ')
}

/// A text without the punctuation that is left around it once its neighbours are cut off.
pub fn trimmed(text: &str) -> &str {
    let loose = |c: char| c.is_whitespace() || "_,;".contains(c);
    text.trim_start_matches(|c| loose(c) || c == '.' || c == ')').trim_end_matches(loose)
}

/// The places where a sentence may be cut: before each comma, semicolon or stop that is no decimal mark.
pub fn stops(text: &str) -> impl DoubleEndedIterator<Item = usize> {
    let ends_phrase = move |&(at, mark): &(usize, &str)| {
        let rest = &text[at + 1..];
        match mark {
            "." => rest.starts_with(' ') && rest.trim_start().starts_with(char::is_uppercase),
            "," => {
                !(rest.starts_with(|c: char| c.is_ascii_digit()) && text[..at].ends_with(|c: char| c.is_ascii_digit()))
            }
            _ => true,
        }
    };
    text.match_indices([',', ';', '.']).filter(ends_phrase).map(|(at, _)| at)
}

/// The longest start of a text that is one figure and that `accept` takes; and the rest.
pub fn leading_figure(text: &str, accept: impl Fn(&str, Kind) -> bool) -> Option<(&str, &str)> {
    let breaks = text.char_indices().filter(|(_, c)| c.is_whitespace() || "_,;()".contains(*c)).map(|(at, _)| at);
    let inside_number =
        |at: &usize| text[*at..].starts_with(',') && text[at + 1..].starts_with(|c: char| c.is_ascii_digit());
    let ends: Vec<usize> = breaks.filter(|at| !inside_number(at)).chain([text.len()]).take(8).collect();
    ends.into_iter().rev().find_map(|end| {
        let figure = text[..end].trim_end_matches(['.', ',', ' ', '_']);
        let kind = Kind::of(figure, Form::Text);
        (kind.is_figure() && !figure.contains('(') && accept(figure, kind)).then(|| (figure, &text[figure.len()..]))
    })
}

/// Where figures start in a sentence: at a digit, a sign or a quote that opens a word.
pub fn figure_starts(text: &str) -> impl Iterator<Item = usize> {
    let opens = move |&(at, letter): &(usize, char)| {
        let digit_next = text[at + letter.len_utf8()..].starts_with(|c: char| c.is_ascii_digit());
        (at == 0 || text[..at].ends_with([' ', '\u{a0}', '№', '(']))
            && (letter.is_ascii_digit() || ("«\"-−+<>".contains(letter) && digit_next))
    };
    text.char_indices().filter(opens).map(|(at, _)| at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn joints() {
        assert_eq!(joint("Width ______ 5 mm"), Some(("Width", Joint::Blank, "5 mm")));
        assert_eq!(joint("Start (a: b): 8:15"), Some(("Start (a: b)", Joint::Colon, "8:15")));
        assert_eq!(joint("w = 0,4"), Some(("w", Joint::Equals, "0,4")));
        assert_eq!([joint("8:15"), joint("Time, h:mm"), joint("1 – 2")], [None; 3]);
    }

    #[test]
    fn figures_end_where_the_words_start() {
        let leading = |text| leading_figure(text, |_, _| true);
        assert_eq!(leading("4,0 м, 28.05.2024"), Some(("4,0 м", ", 28.05.2024")));
        assert_eq!(leading("5 000 cm2 in all"), Some(("5 000 cm2", " in all")));
        assert_eq!(leading("about 5"), None);
    }
}
