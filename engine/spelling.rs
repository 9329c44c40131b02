//! Comparing names as people mean them, and suggesting the one that was meant.

use crate::lang::{Text, say};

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

/// Whether a text is empty, or only the dashes that stand for no value.
#[inline]
pub fn is_dashes(text: &str) -> bool {
    text.chars().all(|letter| matches!(letter, '-' | '–' | '—' | '−'))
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
