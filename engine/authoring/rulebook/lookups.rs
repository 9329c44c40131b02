//! A lookup laid out as the table that it is.

use super::item::{Grid, Item};
use crate::expr::Kind;
use crate::lang::tr;
use crate::spec::notation::{Notation, Typeset};
use crate::spec::{About, Entry, Lookup, Pattern};

pub(super) fn item(lookup: &Lookup, notation: Notation) -> Item {
    let lang = notation.lang;
    let mut lines = Vec::new();
    if !lookup.interpolated().is_empty() {
        let keys = lookup.interpolated().map(|at| key(lookup, at, notation));
        lines.push((tr!(lang, "Interpolated by", "Интерполяция по"), Typeset::joined(keys, "; ")));
    }
    for gap in &lookup.gaps {
        let cells = gap.iter().enumerate().filter(|(_, pattern)| !matches!(pattern, Pattern::Any));
        let cells = cells.map(|(at, pattern)| {
            key(lookup, at, notation).text(": ").text(notation.pattern(pattern, &lookup.keys[at].1))
        });
        lines.push((tr!(lang, "Gives nothing for", "Нет значения при"), Typeset::joined(cells, "; ")));
    }
    Item { kind: tr!(lang, "table", "таблица"), lines, grid: Some(grid(lookup, notation)), ..Item::default() }
}

fn heading(about: &About, notation: Notation) -> Typeset {
    let symbol = notation.symbol(about).map(|symbol| Typeset::from(" ").then(symbol));
    Typeset::from(about.label.get(notation.lang)).then(symbol.unwrap_or_default())
}

fn key(lookup: &Lookup, at: usize, notation: Notation) -> Typeset {
    let taken = |at: usize| lookup.taken.iter().find(|about| about.name == lookup.keys[at].0);
    let formulas_before = (0..at).filter(|before| taken(*before).is_none()).count();
    match (lookup.by.get(formulas_before).filter(|_| taken(at).is_none()), taken(at)) {
        (Some(formula), _) if let Kind::Slot(slot) = formula.kind => {
            heading(notation.procedure.about(notation.procedure.named_by(slot)), notation)
        }
        (Some(formula), _) => notation.formula(formula),
        (None, Some(about)) => heading(about, notation),
        (None, None) => lookup.keys[at].0.as_str().into(),
    }
}

fn grid(lookup: &Lookup, notation: Notation) -> Grid {
    let rows: Vec<&[Entry]> = lookup.entries.chunk_by(|a, b| a.row == b.row).collect();
    let down = lookup.keys.len() - usize::from(lookup.is_across);
    let first = rows.first().copied().unwrap_or_default();
    // Each column of values, with its position across the page if it has several.
    let mut columns: Vec<(usize, Option<usize>)> = Vec::new();
    for column in 0..lookup.gives.len() {
        match lookup.is_across && lookup.entries.iter().any(|entry| entry.spread[column]) {
            true => columns.extend((0..first.len()).map(|across| (column, Some(across)))),
            false => columns.push((column, None)),
        }
    }
    let pattern = |entry: &Entry, at: usize| Typeset::from(notation.pattern(&entry.patterns[at], &lookup.keys[at].1));
    let cell = |entries: &[Entry], column: usize, across: usize| {
        let cell = entries.get(across).and_then(|entry| entry.cells[column]);
        cell.map_or("—".into(), |value| notation.constant(value, &lookup.gives[column].1).into())
    };
    // With nothing down its side, each thing that it gives is a row, as standards print such tables.
    if lookup.is_across && down == 0 && lookup.gives.len() > 1 {
        let row = |column: usize| {
            let cells = (0..first.len()).map(|across| cell(first, column, across));
            std::iter::once(heading(&lookup.columns[column], notation)).chain(cells).collect()
        };
        let headings = std::iter::once(key(lookup, 0, notation)).chain(first.iter().map(|entry| pattern(entry, 0)));
        return Grid { headings: headings.collect(), rows: (0..lookup.gives.len()).map(row).collect() };
    }
    let above = |&(column, across): &(usize, Option<usize>)| {
        let about = Some(&lookup.columns[column])
            .filter(|own| own.is_named() || lookup.columns.len() > 1)
            .unwrap_or(&lookup.about);
        match across {
            None => heading(about, notation),
            Some(across) => {
                let name =
                    if across == 0 { heading(about, notation) } else { notation.symbol(about).unwrap_or("…".into()) };
                name.text("; ").then(key(lookup, down, notation)).text(": ").then(pattern(&first[across], down))
            }
        }
    };
    let row = |entries: &&[Entry]| {
        let value = |&(column, across): &(usize, Option<usize>)| cell(entries, column, across.unwrap_or(0));
        (0..down).map(|at| pattern(&entries[0], at)).chain(columns.iter().map(value)).collect()
    };
    Grid {
        headings: (0..down).map(|at| key(lookup, at, notation)).chain(columns.iter().map(above)).collect(),
        rows: rows.iter().map(row).collect(),
    }
}
