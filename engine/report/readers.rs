//! Words for those who have no command line: the readers of the desk, the letter and the passports.

use crate::lang::{Lang, sentences, tr};
use crate::source::{Spot, last_name};

/// A message without its advice on commands and flags, and with quotes in place of backticks.
pub fn plain(text: &str, lang: Lang) -> String {
    let names_flag = |sentence: &str| {
        let flag = |(at, _): (usize, &str)| sentence[at + 2..].starts_with(|next: char| next.is_ascii_lowercase());
        sentence.contains("`geoaudit ") || sentence.match_indices("--").any(flag)
    };
    let kept: Vec<&str> = sentences(text).filter(|sentence| !names_flag(sentence)).collect();
    quoted(&kept.join(" "), lang)
}

/// The same for what was found, of which no part may go: it can hold the laboratory's own words.
pub fn sentence(message: &str, lang: Lang) -> String {
    let mut letters = message.chars();
    let starts_with_word =
        message.split(' ').next().is_some_and(|word| word.chars().all(char::is_lowercase) && word.chars().count() > 1);
    let first: String = letters
        .next()
        .iter()
        .flat_map(|first| if starts_with_word { first.to_uppercase().collect() } else { vec![*first] })
        .collect();
    let stop = if message.is_empty() || message.ends_with(['.', '?', '!', '…']) { "" } else { "." };
    quoted(&format!("{first}{}{stop}", letters.as_str()), lang)
}

fn quoted(text: &str, lang: Lang) -> String {
    if text.matches('`').count() % 2 == 1 {
        return text.into();
    }
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 1 { tr!(lang, "“{part}”", "«{part}»") } else { part.into() }
    };
    text.split('`').enumerate().map(part).collect()
}

/// Where a cell is in its file. A document has no addresses, so its row is quoted.
pub fn cell(spot: &Spot, lang: Lang) -> String {
    let location = spot.location();
    let ending = location.file.rsplit('.').next().unwrap_or_default().to_lowercase();
    match (&location.sheet, &location.cell, spot.source.line(spot.line())) {
        (Some(_), _, Some(line)) if matches!(ending.as_str(), "docx" | "html" | "htm") => {
            let cells: Vec<&str> = spot.source.text[line].split('\t').filter(|cell| !cell.is_empty()).collect();
            let row = super::terminal::clipped(&cells.join(" | "), 48);
            tr!(lang, "the row “{row}”", "строка «{row}»")
        }
        (Some(sheet), Some(cell), _) => tr!(lang, "sheet “{sheet}”, {cell}", "лист «{sheet}», {cell}"),
        _ => location.short(lang),
    }
}

/// The same, with the file's name.
pub fn place(spot: &Spot, lang: Lang) -> String {
    match spot.source.is_given() {
        true => cell(spot, lang),
        false => format!("{}, {}", last_name(&spot.source.name), cell(spot, lang)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn advice_on_commands_goes_and_the_rest_stays() {
        let help = "They may differ by 0.3 MPa. `geoaudit explain J x` shows it. Or give --procedure. Mind `B`.";
        assert_eq!(plain(help, Lang::En), "They may differ by 0.3 MPa. Mind “B”.");
        assert_eq!(sentence("cannot read `a--b`", Lang::Ru), "Cannot read «a--b».");
        assert_eq!(sentence("φ is 3°.", Lang::En), "φ is 3°.");
    }
}
