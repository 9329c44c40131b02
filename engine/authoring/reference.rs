//! The lists of functions and units in the language reference, as Markdown.

use crate::expr::functions;
use crate::lang::Lang;
use crate::quantity::Unit;
use crate::report::describe::Section;

pub fn functions() -> String {
    let section = |(subject, functions): &(&str, &[functions::Function])| Section {
        title: subject.to_string(),
        columns: vec!["Function", "Gives"],
        rows: functions.iter().map(|function| vec![function.signature(), function.doc.into()]).collect(),
        code: Some(0),
    };
    functions::SUBJECTS.iter().map(|subject| section(subject).markdown(3)).collect()
}

pub fn units() -> String {
    let units: Vec<Unit> = Unit::simple_names().filter_map(|name| Unit::parse(name).ok()).collect();
    let row = |kind: &[Unit]| {
        let symbols = |lang| kind.iter().map(|unit| unit.symbol(lang)).collect::<Vec<_>>().join(" ");
        vec![kind[0].describe().en, symbols(Lang::En), symbols(Lang::Ru)]
    };
    let rows = units.chunk_by(|a, b| a.dimension == b.dimension).map(row).collect();
    Section { title: "Simple units".into(), columns: vec!["For", "Symbols", "In Russian"], rows, code: Some(1) }
        .markdown(3)
}
