//! A calculation sheet for the terminal.

use super::terminal::{paint, paragraph};
use crate::audit::sheet::Sheet;
use crate::lang::{Lang, tr};
use crate::source::Style;

pub fn render(sheet: &Sheet, style: Style) -> String {
    let lang = style.lang;
    let mut text = String::new();
    for entry in &sheet.entries {
        let clause = if entry.clause.is_empty() { String::new() } else { format!(" ({})", entry.clause) };
        let heading = format!("{} [{}]{clause}: {}", entry.label, entry.name, entry.value);
        let place = entry.place.as_ref().map(|place| format!("  ← {place}")).unwrap_or_default();
        let worked = entry.formula.is_some() || !entry.notes.is_empty();
        text += &if worked {
            format!("\n{}", paint(&paragraph(&heading, 0), "1", style))
        } else {
            paragraph(&(heading + &place), 0)
        };
        text.extend(entry.formula.iter().chain(&entry.numbers).map(|line| paragraph(&format!("= {line}"), 4)));
        text.extend(entry.notes.iter().map(|note| paragraph(note, 4)));
        text.extend(
            entry
                .interpretation
                .iter()
                .map(|own| paragraph(&tr!(lang, "Interpretation: {own}", "Толкование: {own}"), 4)),
        );
        text.extend(worked.then_some("\n"));
    }
    text.replace("\n\n\n", "\n\n").trim_end().to_string() + "\n\n" + &paragraph(&second_opinion(sheet, lang), 0)
}

/// What the second calculator made of the sheet.
pub fn second_opinion(sheet: &Sheet, lang: Lang) -> String {
    let count = sheet.rechecked;
    match &sheet.fault {
        Some(fault) => tr!(
            lang,
            "DO NOT RELY ON THIS SHEET: {fault}. Please report it.",
            "ЭТОМУ РАСЧЁТУ ДОВЕРЯТЬ НЕЛЬЗЯ: {fault}. Сообщите об ошибке."
        ),
        None => tr!(
            lang,
            "Arithmetic steps worked again by a second calculator, which agrees: {count}.",
            "Арифметических действий, повторённых вторым вычислителем без расхождений: {count}."
        ),
    }
}
