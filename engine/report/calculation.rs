//! A calculation sheet for the terminal.

use super::terminal::{aligned, paint, paragraph};
use crate::audit::calculation::Calculation;
use crate::audit::{Audit, Run};
use crate::expr::{Data, Store, TableId, Type};
use crate::lang::{Lang, tr};
use crate::quantity::format::Precision;
use crate::source::Style;

pub fn render(calculation: &Calculation, style: Style) -> String {
    let lang = style.lang;
    let mut text = String::new();
    for entry in &calculation.entries {
        let clause = if entry.clause.is_empty() { String::new() } else { format!(" ({})", entry.clause) };
        let names: Vec<&str> =
            [Some(&entry.name), entry.row.as_ref()].into_iter().flatten().map(String::as_str).collect();
        let name = if entry.name.is_empty() { String::new() } else { format!(" [{}]", names.join(", ")) };
        let symbol = entry.symbol.as_ref().map(|symbol| format!("{symbol} ")).unwrap_or_default();
        let equals = if symbol.is_empty() { String::new() } else { format!("{symbol}= ") };
        let heading = format!("{}{name}{clause}: {equals}{}", entry.label, entry.value);
        let place = entry.place.as_ref().map(|place| format!("  ← {place}")).unwrap_or_default();
        let worked = entry.formula.is_some() || !entry.notes.is_empty();
        text += &if worked {
            format!("\n{}", paint(&paragraph(&heading, 0), "1", style))
        } else {
            paragraph(&(heading + &place), 0)
        };
        text.extend(entry.formula.iter().chain(&entry.numbers).map(|line| paragraph(&format!("{symbol}= {line}"), 4)));
        text.extend(entry.notes.iter().map(|note| paragraph(&note.to_string(), 4)));
        text.extend(
            entry
                .interpretation
                .iter()
                .map(|own| paragraph(&tr!(lang, "Interpretation: {own}", "Толкование: {own}"), 4)),
        );
        text.extend(worked.then_some("\n"));
    }
    text.replace("\n\n\n", "\n\n").trim_end().to_string() + "\n\n" + &paragraph(&second_opinion(calculation, lang), 0)
}

/// Columns of one table, with a line for each row; and why any cell is blank.
pub fn table(audit: &Audit, table: TableId, columns: impl Fn(&Run) -> Vec<(String, Type, Data)>) -> String {
    let run = audit.run();
    let rows = match run.rows(table) {
        Ok(rows) => rows,
        Err(gap) => return paragraph(&run.why_absent(gap), 0),
    };
    let columns = columns(&run);
    let heading = std::iter::once("№".into()).chain(columns.iter().map(|(name, ..)| name.clone())).collect();
    let cells = |row: usize| {
        let values = columns.iter().map(|(_, ty, data)| run.show(data.at(row), ty, Precision::Digits(6)));
        std::iter::once((row + 1).to_string()).chain(values).collect()
    };
    let why = |(name, _, data): &(String, Type, Data)| {
        let gap = run.causes.among(data.values().iter().copied())?;
        Some(paragraph(&format!("{name}: {}", run.why_absent(gap)), 0))
    };
    aligned(&std::iter::once(heading).chain((0..rows).map(cells)).collect::<Vec<_>>(), 2)
        + &columns.iter().filter_map(why).collect::<String>()
}

/// What the second calculator made of the calculation.
pub fn second_opinion(calculation: &Calculation, lang: Lang) -> String {
    let count = calculation.rechecked;
    match &calculation.fault {
        Some(fault) => tr!(
            lang,
            "DO NOT RELY ON THIS CALCULATION: {fault}. Please report it.",
            "ЭТОМУ РАСЧЁТУ ДОВЕРЯТЬ НЕЛЬЗЯ: {fault}. Сообщите об ошибке."
        ),
        None => tr!(
            lang,
            "Arithmetic steps worked again by a second calculator, which agrees: {count}.",
            "Арифметических действий, повторённых вторым вычислителем без расхождений: {count}."
        ),
    }
}
