//! The tests that pin each rule and each value: what they expect, and of what journal.

use crate::audit::Outcome;
use crate::authoring::cases::Case;
use crate::authoring::testing::Tests;
use crate::expr::Type;
use crate::lang::{Lang, lowered, tr};
use crate::maps::{HashMap, IndexMap};
use crate::quantity::format::{self, Precision};
use crate::report::extent::some_of;
use crate::source::last_name;
use crate::source::yaml::Node;
use crate::spec::{Catalog, Procedure};

/// Cases are named for one outcome until they come to so many letters.
const LETTERS: usize = 90;

#[derive(Default)]
pub struct Pins {
    lang: Lang,
    /// For a rule or a value, the cases by what they expect of it.
    cases: HashMap<String, IndexMap<String, Vec<String>>>,
    /// Where it is first expected.
    places: HashMap<String, String>,
}

/// `table.column` for `table.3.column`, and the row.
fn without_row(key: &str) -> (String, Option<&str>) {
    match key.split('.').collect::<Vec<_>>()[..] {
        [table, row, column] => (format!("{table}.{column}"), Some(row)),
        _ => (key.into(), None),
    }
}

/// A value as a test writes it, with the unit that a bare number is in.
fn shown(value: &str, ty: &Type, procedure: &Procedure, lang: Lang) -> String {
    match (value.parse::<f64>(), ty) {
        (Ok(number), Type::Number(unit)) => format::quantity(number * unit.scale, unit, Precision::Digits(8), lang),
        _ => translated(procedure.word(value, ty, lang), lang).into(),
    }
}

impl Pins {
    pub fn of(catalog: &Catalog, procedure: &Procedure, lang: Lang) -> Pins {
        let mut pins = Pins { lang, ..Pins::default() };
        let edition = catalog.editions(&procedure.id).iter().find(|edition| edition.name == procedure.edition);
        let Some(Ok(tests)) = edition.and_then(|edition| Tests::read(catalog, &edition.path)) else { return pins };
        for case in tests.cases() {
            let words = in_words(case, procedure, lang);
            for (key, wanted) in &case.expectations {
                let told = words.clone().unwrap_or_else(|| named(case, wanted, lang));
                let outcome = Outcome::ALL.into_iter().find(|own| own.name() == wanted.str());
                match (key.str(), outcome) {
                    ("errors" | "warnings", _) => {
                        wanted.items().iter().for_each(|rule| pins.add(rule, Outcome::Fail.word(lang).into(), &told))
                    }
                    (_, Some(outcome)) => pins.add(key, outcome.word(lang).into(), &told),
                    (name, _) if wanted.text().is_some() => {
                        let result = procedure.results.iter().find(|own| own.about.name == name).map(|own| &own.ty);
                        let ty = result.or_else(|| Some(&procedure.slot(procedure.find(&without_row(name).0)?).ty));
                        let value = shown(wanted.str(), ty.unwrap_or(&Type::Any), procedure, lang);
                        pins.add(key, String::new(), &format!("{value} ({told})"))
                    }
                    _ => {}
                }
            }
        }
        pins
    }

    fn add(&mut self, key: &Node, expected: String, case: &str) {
        let name = without_row(key.str()).0;
        self.places.entry(name.clone()).or_insert_with(|| format!("{}:{}", key.spot.source.name, key.spot.line() + 1));
        let cases = self.cases.entry(name).or_default().entry(expected).or_default();
        cases.extend(cases.iter().all(|known| known != case).then(|| case.into()));
    }

    /// A line for each thing that tests expect of it, and last where they start.
    pub fn of_item(&self, name: &str) -> Vec<(String, String)> {
        let lang = self.lang;
        let line = |(expected, cases): (&String, &Vec<String>)| {
            let lead = if expected.is_empty() { tr!(lang, "gives", "даёт") } else { expected.clone() };
            let lengths =
                cases.iter().scan(0, |before, case| Some(std::mem::replace(before, *before + case.chars().count())));
            (lead, some_of(cases.iter(), lengths.take_while(|before| *before < LETTERS).count(), "; ", lang))
        };
        let place = self.places.get(name).map(|place| (tr!(lang, "from", "начиная с"), place.clone()));
        self.cases.get(name).into_iter().flatten().map(line).chain(place).collect()
    }
}

/// A case has a name in one language only. For a Russian reader, its place stands for an English one.
fn named(case: &Case, wanted: &Node, lang: Lang) -> String {
    match lang == Lang::En || case.name.contains(|letter| matches!(letter, 'А'..='я')) {
        true => case.name.clone(),
        false => format!("{}:{}", last_name(&wanted.spot.source.name), wanted.spot.line() + 1),
    }
}

/// The words that tests write for a value are English already.
fn translated(text: &str, lang: Lang) -> &str {
    match (lang, text) {
        (Lang::Ru, "yes" | "true") => "да",
        (Lang::Ru, "no" | "false") => "нет",
        (Lang::Ru, "absent") => "нет значения",
        _ => text,
    }
}

/// What a row of a table of cases changes. Any other case goes by its name.
fn in_words(case: &Case, procedure: &Procedure, lang: Lang) -> Option<String> {
    let change = |(key, value): &(Node, Node)| {
        let (path, row) = without_row(key.str());
        let slot = procedure.find(path.trim_start_matches("reported."))?;
        let row = match row {
            Some("last") => tr!(lang, " (row last)", " (последняя строка)"),
            Some(row) => tr!(lang, " (row {row})", " (строка {row})"),
            None => String::new(),
        };
        let value = if value.is_null() { "—" } else { value.text().filter(|text| !text.contains('\n'))? };
        Some(format!(
            "{}{row} = {}",
            lowered(procedure.label(slot, lang)),
            shown(value, &procedure.slot(slot).ty, procedure, lang)
        ))
    };
    let changes: Option<Vec<String>> =
        case.varied.iter().filter(|(_, value)| !value.is_null() || case.varied.len() < 3).map(change).collect();
    changes.filter(|changes| !changes.is_empty()).map(|changes| changes.join(", "))
}
