//! The two languages of reports, and text that exists in both.

use std::fmt;

/// The language of messages and labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// Russian.
    Ru,
}

impl Lang {
    pub(crate) fn pick<T>(self, en: T, ru: T) -> T {
        match self {
            Lang::En => en,
            Lang::Ru => ru,
        }
    }
}

/// English text and, where there is one, its Russian translation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub en: String,
    pub ru: Option<String>,
}

impl Text {
    pub fn get(&self, lang: Lang) -> &str {
        match (lang, &self.ru) {
            (Lang::Ru, Some(ru)) => ru,
            _ => &self.en,
        }
    }

    /// Builds both versions with one function.
    pub fn build(mut make: impl FnMut(Lang) -> String) -> Text {
        Text { en: make(Lang::En), ru: Some(make(Lang::Ru)) }
    }
}

impl<T: Into<String>> From<T> for Text {
    fn from(en: T) -> Text {
        Text { en: en.into(), ru: None }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.en)
    }
}

/// Formats a [`Text`] in both languages.
macro_rules! say {
    ($en:literal, $ru:literal $(, $arg:expr)* $(,)?) => {
        $crate::lang::Text { en: format!($en $(, $arg)*), ru: Some(format!($ru $(, $arg)*)) }
    };
}

/// Formats a string in one language.
macro_rules! tr {
    ($lang:expr, $en:literal, $ru:literal $(, $arg:expr)* $(,)?) => {
        match $lang {
            $crate::lang::Lang::En => format!($en $(, $arg)*),
            $crate::lang::Lang::Ru => format!($ru $(, $arg)*),
        }
    };
}

pub(crate) use {say, tr};

/// "1 rule", "2 rules": English only, since Russian texts put the count after a colon.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A label in the middle of a sentence: `Width` loses its capital, `SI` and `A4` keep theirs.
pub fn lowered(label: &str) -> String {
    let mut letters = label.chars();
    match (letters.next(), letters.clone().next(), letters.clone().nth(1)) {
        // A person's name, as in `Young's modulus`.
        _ if label.split(' ').next().is_some_and(|word| word.ends_with("'s")) => label.into(),
        // Russian has words of one or two letters to start a label with.
        (Some(first), Some(second), Some(third))
            if (second.is_lowercase() && third.is_alphabetic())
                || (matches!(first, 'А'..='Я') && (second == ' ' || second.is_lowercase())) =>
        {
            first.to_lowercase().chain(letters).collect()
        }
        _ => label.into(),
    }
}

/// A full stop ends a sentence if a capital, or a name in backticks, follows it.
pub fn sentences(text: &str) -> impl Iterator<Item = &str> {
    let is_end = |at: &usize| text[*at..].starts_with(|next: char| next.is_uppercase() || next == '`');
    let ends = text.match_indices(". ").map(|(at, _)| at + 2).filter(is_end).chain([text.len()]);
    ends.scan(0, |start, end| Some(text[std::mem::replace(start, end)..end].trim())).filter(|own| !own.is_empty())
}

/// A clause such as `table 5.3` in the reader's language.
pub fn clause_in(clause: &str, lang: Lang) -> String {
    let words = [
        ("table ", "табл. "),
        ("tables ", "табл. "),
        ("annex ", "прил. "),
        ("annexes ", "прил. "),
        ("figure ", "рис. "),
        ("formula ", "формула "),
        ("Amendment ", "изменение "),
        (" to ", "–"),
        (" and ", " и "),
    ];
    let translated = words.iter().fold(clause.to_string(), |clause, (en, ru)| clause.replace(en, lang.pick(en, ru)));
    // Half a translation is worse than none.
    if translated.contains(|c: char| c.is_ascii_lowercase()) { clause.into() } else { translated }
}

/// Sorts 5.2 before 5.10, and numbered clauses before annexes and tables.
pub fn clause_order(clause: &str) -> (bool, Vec<(String, u32)>) {
    let part = |text: &str| text.parse().map_or((text.to_string(), 0), |number| (String::new(), number));
    (!clause.starts_with(|c: char| c.is_ascii_digit()), clause.split(['.', ' ']).map(part).collect())
}

/// Reduces a name to what a person means by it: no case, no stray spaces or separators,
/// and one spelling for the letters that Cyrillic and Latin draw alike.
pub fn fold(name: &str) -> String {
    let mut folded = String::with_capacity(name.len());
    for letter in name.chars() {
        // Looking a letter up in the Unicode tables is slow, and most need no change.
        let lower = if matches!(letter, 'a'..='z' | 'а'..='я') {
            letter
        } else {
            letter.to_lowercase().next().unwrap_or(letter)
        };
        folded.push(match lower {
            '_' | '-' | '–' | '—' | '‑' | '\u{feff}' | '\u{200b}' => continue,
            _ if letter.is_whitespace() => continue,
            // Some systems save й and ё as a letter and a separate mark.
            '\u{306}' | '\u{308}' => continue,
            'й' => 'и',
            'а' => 'a',
            'в' => 'b',
            'с' => 'c',
            'е' | 'ё' => 'e',
            'н' => 'h',
            'і' => 'i',
            'к' => 'k',
            'м' => 'm',
            'о' => 'o',
            'р' => 'p',
            'т' => 't',
            'х' => 'x',
            'у' => 'y',
            other => other,
        });
    }
    folded
}

/// A label without the marks that forms put after it.
pub fn bare(label: &str) -> &str {
    label.trim().trim_end_matches([':', '*', ' ', '\u{a0}'])
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = fold(word).chars().take(100).collect();
    let likeness = |candidate: &str| {
        let candidate = fold(candidate);
        let spelling = strsim::normalized_damerau_levenshtein(&word, &candidate);
        let shorter = word.chars().count().min(candidate.chars().count());
        let part = shorter >= 4 && (candidate.contains(&word) || word.contains(&candidate));
        if part { 0.66 + spelling / 3.0 } else { spelling }
    };
    let mut best = None;
    let mut best_likeness = 0.65;
    for candidate in candidates {
        let likeness = likeness(candidate);
        if likeness > best_likeness {
            (best, best_likeness) = (Some(candidate), likeness);
        }
    }
    best
}

/// Advice for an unknown name: the nearest one, or else the choices.
pub fn suggest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Text {
    let mut all: Vec<&str> = candidates.into_iter().collect();
    if let Some(name) = nearest(word, all.iter().copied()) {
        return say!("Did you mean `{name}`?", "Возможно, имелось в виду `{name}`?");
    }
    if all.is_empty() {
        return say!("There are none to choose from.", "Выбрать не из чего.");
    }
    if all.len() > 30 {
        all.truncate(30);
        all.push("…");
    }
    say!("Choose from: {}.", "Допустимы: {}.", all.join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn look_alike_codes_fold_together() {
        assert_eq!(fold("DРSН-В"), fold(" dpsh b"));
        assert_eq!(fold("слои\u{306} и объе\u{308}м"), fold("Слой и объём"));
        assert_ne!(fold("DPL"), fold("DPM"));
    }

    #[test]
    fn the_nearest_name_must_be_near() {
        assert_eq!(nearest("widht", ["width", "height"]), Some("width"));
        assert_eq!(nearest("colour", ["width", "height"]), None);
    }
}
