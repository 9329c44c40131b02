//! The rules, limits and table cells that differ between two editions.

use serde::Serialize;

use crate::expr::syntax::{self, Form, Syntax};
use crate::expr::{Type, Value};
use crate::lang::Lang;
use crate::maps::IndexMap;
use crate::quantity::format::{self, Precision};
use crate::source::yaml::Node;
use crate::spec::{Entry, Item, Lookup, Procedure, Section};

/// Keys that change only what people read.
const WORDING: [&str; 8] = ["label", "title", "message", "help", "cause", "point", "aliases", "show"];

#[derive(Clone, Serialize)]
pub struct Change {
    /// `rules`, `lookups` and so on.
    pub section: &'static str,
    pub name: String,
    pub clause: String,
    /// The clause in the reader's language.
    #[serde(skip)]
    pub own_clause: String,
    /// `consistency` or `plausibility`, for a rule that is not the standard's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ours: Option<String>,
    /// The rule's title or the value's label.
    pub title: String,
    /// `added`, `removed` or `changed`.
    pub kind: &'static str,
    pub details: Vec<Detail>,
}

/// One thing that changed. A side that lacks it has none.
#[derive(Clone, Serialize)]
pub struct Detail {
    pub what: String,
    pub old: Option<String>,
    pub new: Option<String>,
    /// It changes only what people read.
    pub wording: bool,
}

/// An item's keys as paths with their text. Columns added from several files count as one table's.
type Flat = IndexMap<String, String>;

pub fn changes(old: &Procedure, new: &Procedure, lang: Lang) -> Vec<Change> {
    let (before, after) = (flattened(old), flattened(new));
    let names = after.keys().chain(before.keys().filter(|key| !after.contains_key(*key)));
    let change = |key @ (_, name): &(&'static str, String)| {
        let (was, is) = (before.get(key), after.get(key));
        let (item, flat) = is.or(was)?;
        let empty = Flat::default();
        let mut details = differences(was.map_or(&empty, |(_, flat)| flat), is.map_or(&empty, |(_, flat)| flat));
        let lookup = |procedure: &'_ Procedure| {
            procedure.lookups.iter().position(|lookup| lookup.about.name == *name && item.section == Section::Lookups)
        };
        let cells = |procedure: &Procedure| {
            lookup(procedure).map(|index| cells(procedure, &procedure.lookups[index], lang)).unwrap_or_default()
        };
        details.extend(differences(&cells(old), &cells(new)));
        let kind = match (was, is) {
            (Some(_), Some(_)) => "changed",
            (None, _) => "added",
            _ => "removed",
        };
        details.retain(|detail| {
            kind == "changed" || !(detail.wording || matches!(detail.what.as_str(), "clause" | "ours"))
        });
        let text = |key: &str| {
            [format!("{key}.{}", lang.pick("en", "ru")), format!("{key}.en"), key.into()]
                .iter()
                .find_map(|key| flat.get(key))
                .cloned()
        };
        let (clause, title) =
            (text("clause").unwrap_or_default(), text("title").or_else(|| text("label")).unwrap_or_default());
        (kind != "changed" || !details.is_empty()).then(|| Change {
            section: key.0,
            name: name.clone(),
            own_clause: new.clause_in(&clause, lang),
            clause,
            ours: flat.get("ours").cloned(),
            title,
            kind,
            details,
        })
    };
    let mut changes: Vec<Change> = names.filter_map(change).collect();
    changes.sort_by_cached_key(|change| (change.ours.is_some(), crate::spec::clause::clause_order(&change.clause)));
    changes
}

fn flattened(procedure: &Procedure) -> IndexMap<(&'static str, String), (&Item, Flat)> {
    let mut all = IndexMap::default();
    for item in &procedure.outline.items {
        let (_, flat) = all.entry((item.section.key(), item.name.clone())).or_insert((item, Flat::default()));
        flatten(&item.node, "", item.section == Section::Lookups, flat);
    }
    all
}

fn flatten(node: &Node, path: &str, is_lookup: bool, flat: &mut Flat) {
    let join = |key: &str| if path.is_empty() { key.into() } else { format!("{path}.{key}") };
    if node.is_map() {
        // A lookup's rows are compared cell by cell.
        let own = node.entries().iter().filter(|(key, _)| !(is_lookup && matches!(key.str(), "rows" | "across")));
        own.for_each(|(key, value)| flatten(value, &join(key.str()), false, flat));
    } else if node.items().iter().all(|item| item.text().is_some()) {
        let text = node
            .items()
            .iter()
            .flat_map(|item| [", "].into_iter().chain(item.str().split_inclusive(char::is_whitespace)))
            .skip(1)
            .collect::<String>();
        // A formula on its own is the same as one under `value`.
        let is_formula = path.is_empty() || (path.starts_with("columns.") && path.matches('.').count() == 1);
        flat.insert(
            if is_formula { join("value") } else { path.into() },
            text.split_whitespace().collect::<Vec<_>>().join(" "),
        );
    } else {
        node.items()
            .iter()
            .enumerate()
            .for_each(|(index, item)| flatten(item, &join(&(index + 1).to_string()), false, flat));
    }
}

/// Each cell of a lookup under the headings of its row and column, as a reader of the standard would find it.
fn cells(procedure: &Procedure, lookup: &Lookup, lang: Lang) -> Flat {
    let show = |cell: Option<Value>, ty: &Type| match (cell.map(Value::known), ty) {
        (None, _) => "-".into(),
        (Some(None), _) => "none".into(),
        (Some(Some(number)), Type::Number(unit)) => format::quantity(number, unit, Precision::Digits(10), lang),
        (Some(Some(flag)), Type::Flag) => (flag != 0.0).to_string(),
        (Some(Some(symbol)), _) => procedure.symbols.get_index(symbol as usize).cloned().unwrap_or_default(),
    };
    let heading = |entry: &Entry, column: Option<usize>| {
        let across = usize::from(entry.spread.contains(&true) && column.is_some_and(|column| !entry.spread[column]));
        let keys = lookup
            .keys
            .iter()
            .zip(&entry.heading[..entry.heading.len().saturating_sub(across)])
            .filter(|(_, cell)| *cell != "any");
        let keys: Vec<String> = keys.map(|((key, _), cell)| format!("{key} {cell}")).collect();
        // A list without keys goes by its first column.
        let first = lookup
            .gives
            .first()
            .filter(|_| lookup.keys.is_empty())
            .map(|(name, ty)| format!("{name} {}", show(entry.cells[0], ty)));
        first.unwrap_or_else(|| keys.join("; "))
    };
    let mut flat = Flat::default();
    for entry in &lookup.entries {
        flat.extend(
            lookup
                .gives
                .is_empty()
                .then(|| (format!("[{}]", heading(entry, None)), lang.pick("allowed", "допускается").into())),
        );
        for (column, (name, ty)) in lookup.gives.iter().enumerate() {
            flat.insert(format!("{name} [{}]", heading(entry, Some(column))), show(entry.cells[column], ty));
        }
    }
    flat
}

fn differences(old: &Flat, new: &Flat) -> Vec<Detail> {
    let mut details: Vec<Detail> = Vec::new();
    for key in
        new.keys().chain(old.keys().filter(|key| !new.contains_key(*key))).filter(|key| old.get(*key) != new.get(*key))
    {
        let (was, is) = (old.get(key).cloned(), new.get(key).cloned());
        let wording =
            key.split('.').any(|part| WORDING.contains(&part) || matches!(part, "en" | "ru" | "interpretation"));
        match was.as_deref().zip(is.as_deref()).and_then(|(was, is)| changed_numbers(was, is)).filter(|_| !wording) {
            Some(numbers) => details.extend(numbers.into_iter().map(|(was, now)| Detail {
                what: format!("{key}: {}", is.as_deref().unwrap_or_default()),
                old: Some(was),
                new: Some(now),
                wording,
            })),
            None => details.push(Detail { what: key.clone(), old: was, new: is, wording }),
        }
    }
    details
}

/// The limits that differ, where two formulas are otherwise the same.
fn changed_numbers(old: &str, new: &str) -> Option<Vec<(String, String)>> {
    fn quantities(syntax: &Syntax, found: &mut Vec<std::ops::Range<usize>>) {
        found.extend(matches!(syntax.form, Form::Quantity { .. }).then(|| syntax.range.clone()));
        syntax.children().iter().for_each(|child| quantities(child, found));
    }
    let split = |text: &str| {
        let (mut ranges, mut skeleton) = (Vec::new(), text.to_string());
        quantities(&syntax::parse(text).ok()?, &mut ranges);
        ranges.iter().rev().for_each(|range| skeleton.replace_range(range.clone(), "#"));
        Some((skeleton.replace(' ', ""), ranges.into_iter().map(|range| text[range].to_string()).collect::<Vec<_>>()))
    };
    let ((old_shape, before), (new_shape, after)) = (split(old)?, split(new)?);
    (old_shape == new_shape && old_shape != "#")
        .then(|| before.into_iter().zip(after).filter(|(a, b)| a != b).collect())
}
