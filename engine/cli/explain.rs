//! `geoaudit explain`

use std::path::PathBuf;

use super::batch::Reading;
use super::{Common, Done, Stopped, output};
use crate::audit::Audit;
use crate::expr::{LookupId, Store, Type};
use crate::lang::say;
use crate::report::calculation::{self, Column};
use crate::report::terminal::{heading, paint};
use crate::review::{Auditor, Body, Report, Test};
use crate::source::archive::is_archive;
use crate::source::{Problem, Style};
use crate::spelling::suggest;

#[derive(clap::Args)]
pub struct Args {
    /// The journal's file; or a folder or a zip archive, for a run across its journals
    journal: PathBuf,
    /// A result, a rule, a value, a lookup, a table, a column, a cell as table.3.column, or any formula; every result and failed rule unless given
    name: Option<String>,
    /// The journal to explain, where the file holds several
    #[arg(long)]
    id: Option<String>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let mut auditor = args.reading.apply(common.auditor()?)?;
    let mut found = reports(args, &auditor)?;
    let is_named =
        |name: &str| found.iter().filter_map(Report::audit).any(|audit| audit.calculation(Some(name)).is_ok());
    if let Some(formula) = args.name.as_deref().filter(|name| !is_named(name))
        && let Some((id, edition)) =
            found.iter().find_map(Report::procedure).map(|(id, edition)| (id.to_string(), edition))
    {
        let asking = auditor.catalog.asking(&id, formula);
        match asking.get(&format!("{id}@{edition}")) {
            Ok(_) => {
                auditor.catalog = asking.into();
                found = reports(args, &auditor)?;
                found.retain(|report| report.procedure().is_none_or(|(own, _)| own == id));
            }
            Err(problems) if is_meant_as_name(formula, &problems) => {}
            Err(problems) => return Err(problems.into()),
        }
    }
    let (style, mut problems) = (common.style(), Vec::new());
    for (index, report) in found.iter().enumerate() {
        match &report.body {
            Body::Unreadable(unreadable) => problems.extend(unreadable.problems.iter().cloned()),
            Body::Audited(audit) => {
                let text = explanation(audit, args.name.as_deref(), style, &mut problems)?;
                output::print(format!(
                    "{}{}\n{text}",
                    if index > 0 { "\n" } else { "" },
                    paint(&heading(report), "1", style)
                ))?;
            }
        }
    }
    if problems.is_empty() { Ok(0) } else { Err(Stopped(problems)) }
}

/// A dash may be part of a rule's name, unless the words on both sides of it are known.
fn is_meant_as_name(text: &str, problems: &[Problem]) -> bool {
    let is_difference = text.contains('-') && problems.iter().all(|own| !matches!(own.code, "unknown-name" | "syntax"));
    !is_difference && text.chars().all(|c| c.is_alphanumeric() || "_-.:".contains(c))
}

fn explanation(audit: &Audit, name: Option<&str>, style: Style, faults: &mut Vec<Problem>) -> Result<String, Problem> {
    let (procedure, run) = (audit.procedure(), audit.run());
    let slot = name.and_then(|name| procedure.find(name));
    let lookup = procedure.lookups.iter().position(|own| Some(own.about.name.as_str()) == name).map(LookupId);
    let mut text = lookup.map(|id| calculation::lookup(&run, id) + "\n").unwrap_or_default();
    let worked = match (&procedure.question, slot.and_then(|slot| Some((slot, procedure.slot(slot).table?)))) {
        (question, _) if lookup.is_some() && question.as_ref().is_none_or(|own| own.shape.series.is_some()) => {
            return Ok(text);
        }
        (Some(formula), _) if let Some(series) = formula.shape.series => {
            let (name, data) = (name.unwrap_or_default().into(), run.all(formula, None));
            let ty = if let Type::Number(unit) = &formula.ty {
                Type::Number(unit.readable().clone())
            } else {
                formula.ty.clone()
            };
            return Ok(calculation::table(&run, series.table, &[Column { name, slot: None, ty, data }]));
        }
        (Some(formula), _) => audit.calculation_of(formula),
        (None, Some((slot, table))) if procedure.as_table(slot).is_some() => {
            return Ok(calculation::table(&run, table, &Column::all(&run, table)));
        }
        // A column is listed whole, and its first value is worked through.
        (None, Some((slot, table))) => {
            text = calculation::table(&run, table, &[Column::of(&run, table, slot)]) + "\n";
            let row = run.load(slot).values().iter().position(|value| value.is_known()).unwrap_or(0) + 1;
            let cell = format!("{}.{row}.{}", procedure.table_about(table).name, procedure.slot(slot).about.name);
            audit.calculation(Some(&cell))?
        }
        (None, None) => audit.calculation(name)?,
    };
    faults.extend(worked.fault.as_ref().map(|fault| Problem::new("engine", fault.to_string())));
    Ok(text + &calculation::render(&worked, style))
}

/// What `check` finds in a file; failing that, what a review does.
fn reports(args: &Args, auditor: &Auditor) -> Result<Vec<Report>, Problem> {
    let (id, is_one_file) =
        (args.id.as_deref(), args.journal.is_file() && !is_archive(&args.journal.to_string_lossy()));
    let checked = chosen(auditor.check_file(&args.journal), id);
    if is_one_file && checked.as_ref().is_ok_and(|reports| reports.iter().any(|report| report.id().is_some())) {
        return checked;
    }
    let review = auditor.review([&args.journal]);
    let wanted = review.tests().iter().filter(|test| id.map_or(is_one_file || test.is_across(), |id| test.id() == id));
    let mut reports: Vec<Report> = wanted.map(|test| review.report(test)).collect();
    // An id may be that of several tests on one sample.
    let has_name =
        |report: &Report| report.audit().is_some_and(|audit| audit.calculation(args.name.as_deref()).is_ok());
    if reports.iter().any(has_name) {
        reports.retain(has_name);
    }
    match (reports.is_empty(), id) {
        (true, Some(id)) if !review.tests().is_empty() => Err(no_journal(id, review.tests().iter().map(Test::id))),
        (true, _) => checked,
        _ => Ok(reports),
    }
}

fn no_journal<'a>(id: &str, ids: impl Iterator<Item = &'a str>) -> Problem {
    Problem::new("unknown-name", say!("there is no journal `{id}`", "нет журнала `{id}`")).help(suggest(id, ids))
}

/// The journals of a file that have this id; all of them if none is given.
pub fn chosen(mut reports: Vec<Report>, id: Option<&str>) -> Result<Vec<Report>, Problem> {
    let Some(id) = id.filter(|_| reports.iter().any(|report| report.id().is_some())) else { return Ok(reports) };
    if reports.iter().all(|report| report.id() != Some(id)) {
        return Err(no_journal(id, reports.iter().filter_map(Report::id)));
    }
    reports.retain(|report| report.id() == Some(id));
    Ok(reports)
}
