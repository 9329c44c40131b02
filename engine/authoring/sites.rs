//! The small changes that mutation makes to the text of a spec.

use std::collections::BTreeMap;

use crate::expr::Op;
use crate::expr::syntax::{self, Form, Syntax};
use crate::quantity::format::{self, Precision};
use crate::source::Spot;
use crate::source::yaml::Node;
use crate::spec::{Item, Lookup, Pattern, Procedure, Section};

/// How far a number is nudged each way. A small whole number is nudged by one.
const NUDGE: f64 = 0.05;
const FORMULA_KEYS: [&str; 8] = ["value", "require", "when", "provided", "where", "otherwise", "default", "by"];

/// Places in one file, each with its new text.
pub struct Mutant {
    pub item: String,
    pub edits: Vec<(Spot, String)>,
}

pub fn mutants(procedure: &Procedure) -> Vec<Mutant> {
    let mut found = Vec::new();
    for item in procedure.outline.items.iter().filter(|item| item.section != Section::Charts) {
        let mut add = |edits| found.push(Mutant { item: item.key.str().into(), edits });
        formulas(&item.node, matches!(item.section, Section::Values | Section::Results), &mut add);
        if let Some(lookup) =
            procedure.lookups.iter().find(|lookup| lookup.about.name == item.name && item.section == Section::Lookups)
        {
            cells(item, lookup, &mut add);
        }
    }
    found
}

type Add<'a> = dyn FnMut(Vec<(Spot, String)>) + 'a;

/// `short` says that a scalar here is itself a formula.
fn formulas(node: &Node, short: bool, add: &mut Add) {
    if let Some(Ok(syntax)) = node.text().filter(|_| short).map(syntax::parse) {
        formula(node, &syntax, add);
    }
    for (key, value) in node.entries() {
        match key.str() {
            "columns" => value.entries().iter().for_each(|(_, column)| formulas(column, true, add)),
            key if FORMULA_KEYS.contains(&key) => value.items().iter().for_each(|one| formulas(one, true, add)),
            _ => {}
        }
    }
}

fn formula(node: &Node, syntax: &Syntax, add: &mut Add) {
    match &syntax.form {
        Form::Quantity { number, unit } => {
            nudged(&number.text, unit.is_none())
                .into_iter()
                .for_each(|text| add(vec![(node.inner(number.range.clone()), text)]));
        }
        Form::Binary { op, at, .. } => {
            let pairs = [(Op::AtMost, Op::Less), (Op::AtLeast, Op::Greater), (Op::Equal, Op::Unequal)];
            let other = pairs.into_iter().find_map(|(a, b)| if *op == a { Some(b) } else { (*op == b).then_some(a) });
            other.into_iter().for_each(|other| add(vec![(node.inner(at.clone()), other.symbol().into())]));
        }
        _ => {}
    }
    syntax.children().iter().for_each(|child| formula(node, child, add));
}

/// The number a little lower and a little higher. Zero has no size to nudge it by.
fn nudged(text: &str, may_count: bool) -> Vec<String> {
    let Some(number) = text.parse::<f64>().ok().filter(|number| *number != 0.0 && number.is_finite()) else {
        return Vec::new();
    };
    let step = if may_count && !text.contains('.') && number.abs() <= 20.0 { 1.0 } else { number * NUDGE };
    [number - step, number + step].map(|other| format::number(other, Precision::Digits(6), crate::Lang::En)).to_vec()
}

fn cells(item: &Item, lookup: &Lookup, add: &mut Add) {
    let across = item.node.get("across").and_then(|across| across.entries().first());
    let down = lookup.keys.len() - usize::from(across.is_some());
    let mut columns: Vec<Vec<&Node>> = vec![Vec::new(); down];
    for row in item.node.at("rows").items() {
        let names = lookup.keys[..down].iter().chain(&lookup.gives).map(|(name, _)| name);
        let cells: Vec<&Node> =
            if row.is_map() { names.filter_map(|name| row.get(name)).collect() } else { row.items().iter().collect() };
        columns.iter_mut().zip(&cells).for_each(|(column, cell)| column.push(cell));
        for (cells, (_, ty)) in
            cells.iter().skip(down).zip(&lookup.gives).filter(|(_, (_, ty))| !matches!(ty, crate::expr::Type::Text(_)))
        {
            for cell in cells.items() {
                let changed = match cell.str() {
                    "true" | "yes" if matches!(ty, crate::expr::Type::Flag) => vec!["no".into()],
                    "false" | "no" => vec!["yes".into()],
                    text => nudged(text.split(' ').next().unwrap_or(text), false),
                };
                let first_word = 0..cell.str().find(' ').unwrap_or(cell.str().len());
                changed.into_iter().for_each(|text| add(vec![(cell.inner(first_word.clone()), text)]));
            }
        }
    }
    columns.extend(across.map(|(_, headings)| headings.items().iter().collect()));
    for (index, column) in columns.iter().enumerate() {
        if lookup.entries.iter().any(|entry| matches!(entry.patterns[index], Pattern::Range(_))) {
            bounds(column, add);
        }
    }
}

/// A boundary is moved, or changes sides, in every cell that mentions it. Moving it in one
/// cell alone would only make a gap or an overlap, which lint finds without any test.
fn bounds(column: &[&Node], add: &mut Add) {
    let mut numbers: BTreeMap<&str, Vec<Spot>> = BTreeMap::new();
    let mut signs: BTreeMap<&str, Vec<(Spot, String)>> = BTreeMap::new();
    for cell in column {
        let text = cell.str();
        let offset = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
        let figures =
            text.split([',', ' ', '(', ')', '[', ']', '<', '>', '=']).filter(|part| part.parse::<f64>().is_ok());
        for (position, figure) in figures.enumerate() {
            numbers.entry(figure).or_default().push(cell.inner(offset(figure)..offset(figure) + figure.len()));
            let flips = [("<=", "<"), (">=", ">"), ("<", "<="), (">", ">="), ("(", "["), ("[", "(")];
            let flip = match position {
                0 => flips
                    .into_iter()
                    .find(|(sign, _)| text.starts_with(sign))
                    .map(|(sign, other)| (0..sign.len(), other)),
                _ => Some((text.len() - 1..text.len(), if text.ends_with(']') { ")" } else { "]" }))
                    .filter(|_| text.ends_with([']', ')'])),
            };
            signs.entry(figure).or_default().extend(flip.map(|(range, other)| (cell.inner(range), other.to_string())));
        }
    }
    for (figure, spots) in numbers {
        nudged(figure, false)
            .into_iter()
            .for_each(|text| add(spots.iter().map(|spot| (spot.clone(), text.clone())).collect()));
    }
    signs.into_values().filter(|edits| !edits.is_empty()).for_each(add);
}
