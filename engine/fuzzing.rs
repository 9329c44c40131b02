//! What each fuzz target does with its bytes. Not part of the public API.

use std::sync::{Arc, LazyLock};

use crate::journal::{Beside, Options, Reading};
use crate::lang::Lang;
use crate::quantity::{Interval, Unit, date, format, number};
use crate::report::{dossier, terminal};
use crate::review::{Auditor, Report};
use crate::source::{Problem, Source, Style};
use crate::spec::{Catalog, SpecFiles};

pub(crate) const ID: &str = "trial/trial";

static CATALOG: LazyLock<Arc<Catalog>> = LazyLock::new(|| Catalog::new(SpecFiles::built_in()).into());

/// Gives bytes to one of the fuzz targets, with no guard against panics.
pub fn fuzz(target: &str, bytes: &[u8]) {
    const INPUTS: &str = "edition: 1\ninputs: {a: {unit: mm}, b: {type: flag}, d: {type: date}, t: {columns: {x: {unit: s}, y: {unit: mm}, k: {choices: [p, q]}}}}";
    const JOURNAL: &str = "a: 2\nd: 2026-01-31\nt: |\n  x,y,k\n  1,0,p\n  2,,p\n  4,3,q\n  4,-1,";
    let text = String::from_utf8_lossy(bytes);
    // The first byte chooses the procedure, so that an input says all about its run.
    let chosen = || CATALOG.ids().nth(usize::from(bytes.first().copied().unwrap_or(0)) % 64);
    let rest = bytes.get(1..).unwrap_or_default();
    match target {
        "quantity" => quantity(&text),
        "expression" => {
            let formula = serde_json::Value::from(&*text);
            spec(&format!("{INPUTS}\nresults: {{r: {{value: {formula}}}}}"), JOURNAL);
            spec(&format!("{INPUTS}\ntables: {{t: {{columns: {{z: {formula}}}, show: [z]}}}}"), JOURNAL);
            spec(
                &format!(
                    "{INPUTS}\ntables: {{g: {{from: t, runs_of: [k]}}}}\nrules: {{r: {{each: g, require: {formula}, message: m}}}}"
                ),
                JOURNAL,
            );
        }
        "spec" => {
            let (written, journal) = text.split_once("\n---\n").unwrap_or((&text, "id: 1"));
            spec(written, journal);
        }
        "ags" => _ = journal("journal.ags", chosen(), rest),
        "sheet" => _ = journal("journal.csv", chosen(), rest),
        "ods" => _ = zipped("content.xml", rest).map(|archive| journal("journal.ods", chosen(), &archive)),
        "docx" => _ = zipped("word/document.xml", rest).map(|archive| journal("journal.docx", chosen(), &archive)),
        "markup" | "xls" => _ = journal("journal.xls", chosen(), rest),
        "zip" => _ = Auditor::of(CATALOG.clone(), Lang::En).review_bytes([("all.zip".into(), bytes.into())]).to_text(),
        "yaml" => _ = journal("journal.yaml", chosen(), rest),
        _ => unreachable!("no fuzz target is named {target}"),
    }
}

/// An archive of one file.
pub fn zipped(name: &str, content: &[u8]) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file(
        name,
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored),
    )?;
    std::io::Write::write_all(&mut archive, content)?;
    Ok(archive.finish()?.into_inner())
}

/// Reads a text as a number, a unit, a range and a date, and shows what it gets.
fn quantity(text: &str) {
    let unit = Unit::parse(text).unwrap_or(Unit::PLAIN);
    let _ = Interval::parse(text, &unit);
    if let Some((number, name)) = number::with_unit(text) {
        assert!(number.value.is_finite());
        format::quantity(number.value, &Unit::parse(name).unwrap_or(unit), format::Precision::default(), Lang::Ru);
    }
    let _ = date::parse(text, "").map(|seconds| date::show(seconds, Lang::En));
}

pub(crate) fn catalog(spec: &str) -> Catalog {
    Catalog::new(SpecFiles::default().edited(&format!("{ID}.yaml"), Source::new("spec", spec)))
}

fn render(problems: &[Problem]) {
    problems.iter().for_each(|problem| drop(problem.render(Style::default())));
}

/// Compiles a spec, audits a journal by it, and renders everything, with no guard against panics.
fn spec(spec: &str, journal: &str) {
    let catalog = catalog(spec);
    match catalog.get(ID) {
        Ok(_) => drop(read(&catalog, Some(ID), "journal.yaml", journal.as_bytes(), true)),
        Err(problems) => render(&problems),
    }
}

/// Audits a file by the built-in specs, with no guard against panics; returns how many journals it holds.
pub fn journal(name: &str, procedure: Option<&str>, bytes: &[u8]) -> usize {
    read(&CATALOG, procedure, name, bytes, false)
}

fn read(catalog: &Catalog, procedure: Option<&str>, name: &str, bytes: &[u8], documents: bool) -> usize {
    let options = Options { procedure: procedure.map(String::from), ..Options::default() };
    let show = |journal| {
        let report = Report::new(journal, Lang::En);
        drop((terminal::report(&report, Style::default()), report.to_json()));
        let trouble = if documents { dossier::Documents::of(&report).trouble } else { Vec::new() };
        assert!(trouble.iter().all(|problem| problem.code != "engine"), "{trouble:?}");
    };
    Reading::bytes(catalog, &options, name.into(), bytes.into(), Beside::Nothing).journals.into_iter().map(show).count()
}
