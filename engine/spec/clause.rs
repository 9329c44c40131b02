//! The clauses of a standard: their order, and their words in the reader's language.

use crate::lang::Lang;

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
