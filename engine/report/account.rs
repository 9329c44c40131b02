//! What each cell of a sheet was taken for: for people, as JSON, and as a mapping file to correct.

use std::fmt::Write;

use serde_json::json;

use crate::journal::account::{Account, Role, Taken};
use crate::lang::{Lang, tr};
use crate::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::source::{Location, Spot, Style, printable};
use crate::spelling::fold;

/// The cell, or in a text file the line.
fn place(spot: &Spot) -> String {
    let Location { cell, line, .. } = spot.location();
    cell.unwrap_or_else(|| line.to_string())
}

/// The cells of an entry's values, apart from its label's.
fn values(taken: &Taken) -> impl DoubleEndedIterator<Item = &Spot> + Clone {
    taken.cells.iter().filter(|spot| spot.span.start > taken.at.span.start || !spot.same_source(&taken.at))
}

/// Captions that only repeat a cell which is accounted for in a better way are left out.
fn shown(account: &Account) -> Vec<&Taken> {
    let key = |spot: &Spot| (std::sync::Arc::as_ptr(&spot.source), spot.span.start);
    let telling = account.taken.iter().filter(|taken| taken.role != Role::Caption || !taken.cells.is_empty());
    let mut seen: HashSet<_> = telling.flat_map(|taken| taken.cells.iter().chain([&taken.at])).map(key).collect();
    account
        .taken
        .iter()
        .filter(|taken| taken.role != Role::Caption || !taken.cells.is_empty() || seen.insert(key(&taken.at)))
        .collect()
}

pub fn text(account: &Account, style: Style) -> String {
    let lang = style.lang;
    let mut text = match (&account.procedure, &account.recognised) {
        (Err(problem), _) => return problem.render(style),
        (Ok(id), note) => format!(
            "{id}{}\n",
            note.as_ref().map(|note| format!(": {}", printable(note.get(lang)))).unwrap_or_default()
        ),
    };
    let entries = shown(account);
    for sheet in entries.chunk_by(|a, b| a.at.same_source(&b.at)) {
        text.extend(sheet[0].at.source.sheet.iter().map(|name| format!("\n{}\n", printable(name))));
        // A row of column numbers is one line, not twenty.
        let plain = |taken: &Taken| taken.role == Role::Caption && taken.cells.is_empty();
        for row in sheet.chunk_by(|a, b| plain(a) && plain(b) && a.at.line() == b.at.line()) {
            let taken = row[0];
            let label: String =
                row.iter().map(|one| one.label.as_str()).collect::<Vec<_>>().join(" | ").chars().take(70).collect();
            let mut line = format!("  {:<6} {:<14} {label}", place(&taken.at), taken.role.word(lang));
            match (&taken.value, values(taken).next().zip(values(taken).next_back())) {
                (Some((written, _)), _) => {
                    _ = write!(
                        line,
                        "{}{}",
                        if label.is_empty() { "" } else { " = " },
                        written.chars().take(50).collect::<String>()
                    )
                }
                (None, Some((first, last))) if first != last => _ = write!(line, " [{}:{}]", place(first), place(last)),
                _ => {}
            }
            if let Some((_, meaning)) = &taken.meaning {
                let _ = write!(line, "  → {}", meaning.get(lang));
            }
            line.extend(taken.value.iter().filter_map(|(_, meant)| meant.as_ref()).map(|meant| format!(" = {meant}")));
            let _ = writeln!(
                text,
                "{}",
                super::terminal::paint(
                    &printable(&line),
                    if taken.role == Role::NotUnderstood { "33" } else { "0" },
                    style
                )
            );
        }
    }
    let lost = entries.iter().filter(|taken| taken.role == Role::NotUnderstood).count();
    text + &tr!(lang, "\nNot understood: {lost}\n", "\nНе распознано: {lost}\n")
}

pub fn json(account: &Account, lang: Lang) -> serde_json::Value {
    let entry = |taken: &&Taken| {
        let cells: IndexSet<String> =
            taken.cells.iter().chain([&taken.at]).filter(|spot| spot.same_source(&taken.at)).map(place).collect();
        json!({
            "role": taken.role, "label": taken.label, "location": taken.at.location(),
            "name": taken.meaning.as_ref().map(|(name, _)| name), "meaning": taken.meaning.as_ref().map(|(_, label)| label.get(lang)),
            "value": taken.value.as_ref().map(|(written, meant)| meant.as_ref().unwrap_or(written)), "cells": cells,
        })
    };
    json!({
        "format": 1,
        "source": account.sheets.first().map(|grid| &grid.source.name),
        "procedure": account.procedure.as_ref().ok(),
        "error": account.procedure.as_ref().err().map(|problem| problem.line(lang)),
        "recognised": account.recognised.as_ref().map(|note| note.get(lang)),
        "entries": shown(account).iter().map(entry).collect::<Vec<_>>(),
    })
}

/// How a mapping file names the labels of some sheets.
pub struct Keys<'a> {
    meanings: HashMap<String, IndexSet<Option<&'a str>>>,
}

impl<'a> Keys<'a> {
    pub fn of(accounts: &'a [Account]) -> Keys<'a> {
        let mut meanings = HashMap::<String, IndexSet<_>>::default();
        let all = accounts.iter().flat_map(|account| &account.taken).filter(|taken| !taken.mentioned);
        for taken in all.filter(|taken| taken.role != Role::Caption || !taken.cells.is_empty()) {
            meanings
                .entry(fold(&taken.label))
                .or_default()
                .insert(taken.meaning.as_ref().map(|(name, _)| name.as_str()));
        }
        Keys { meanings }
    }

    /// A label that means several things goes by its cell, and a column without one by its letter.
    pub fn get(&self, account: &Account, taken: &Taken) -> String {
        match self.meanings.get(&fold(&taken.label)) {
            _ if taken.label.is_empty() => {
                format!("@{}", account.address(&taken.at).trim_end_matches(char::is_numeric))
            }
            Some(all) if all.len() > 1 => format!("{} @{}", taken.label, account.address(&taken.at)),
            _ => taken.label.clone(),
        }
    }
}

/// A mapping file that reads the sheets as they were read, with a line to fill in for each label that was not understood.
pub fn mapping(accounts: &[Account], lang: Lang) -> String {
    let quoted = |text: &str| serde_json::Value::from(text).to_string();
    let all = || accounts.iter().flat_map(|account| &account.taken);
    let labelled = || all().filter(|taken| !taken.mentioned && !taken.label.is_empty());
    let (keys, mut lines) = (Keys::of(accounts), IndexMap::<String, String>::default());
    for (account, taken) in accounts.iter().flat_map(|account| account.taken.iter().map(move |taken| (account, taken)))
    {
        let key = || keys.get(account, taken);
        let line = match (&taken.meaning, taken.role) {
            _ if taken.mentioned || taken.label.is_empty() || taken.is_bare() => continue,
            (Some((name, _)), Role::Input | Role::Claim) => format!("  {}: {name}", quoted(&key())),
            (None, Role::NotUnderstood) => format!("  # {}: ?", quoted(&key())),
            _ => continue,
        };
        lines.entry(fold(&key())).or_insert(line);
    }
    let mut text = tr!(
        lang,
        "# How these sheets were read. Correct it, and give it with --map.\n# `geoaudit show PROCEDURE` lists the names.\n",
        "# Как были прочитаны листы. Исправьте файл и укажите его в --map.\n# Имена полей показывает `geoaudit show МЕТОДИКА`.\n"
    );
    let procedures: IndexSet<&String> = accounts.iter().filter_map(|account| account.procedure.as_ref().ok()).collect();
    match (procedures.first(), procedures.len()) {
        (Some(id), 1) => _ = writeln!(text, "procedure: {}", quoted(id)),
        _ => text.push_str("# procedure: ?\n"),
    }
    text.push_str("names:\n");
    text.extend(lines.values().map(|line| format!("{line}\n")));
    let words = labelled()
        .filter_map(|taken| taken.value.as_ref())
        .filter_map(|(written, meant)| Some((written, meant.as_ref()?)));
    let words: IndexMap<String, _> = words
        .filter(|(written, _)| !written.contains(|c: char| c.is_ascii_digit()))
        .map(|pair| (fold(pair.0), pair))
        .collect();
    text.push_str("values:\n");
    text.extend(words.values().map(|(written, meant)| format!("  {}: {}\n", quoted(written), quoted(meant))));
    let unknown = labelled().filter(|taken| taken.role == Role::NotUnderstood && taken.meaning.is_some());
    let unknown: IndexSet<&String> = unknown.filter_map(|taken| Some(&taken.value.as_ref()?.0)).collect();
    text.extend(unknown.iter().map(|written| format!("  # {}: ?\n", quoted(written))));
    text
}
