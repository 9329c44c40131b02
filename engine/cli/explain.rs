//! `geoaudit explain`

use std::path::PathBuf;

use super::batch::Reading;
use super::{Common, Done, Stopped, output};
use crate::audit::{Audit, Run};
use crate::expr::Store;
use crate::lang::{say, suggest};
use crate::report::calculation;
use crate::report::terminal::{heading, paint};
use crate::review::{Auditor, Body, Report, Test};
use crate::source::archive::is_archive;
use crate::source::{Problem, Style};

#[derive(clap::Args)]
pub struct Args {
    /// The journal's file; or a folder or a zip archive, for a run across its journals
    journal: PathBuf,
    /// A result, a rule, a value, a table, a cell as table.3.column, or any formula; every result and failed rule unless given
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
    let is_formula = |name: &&str| !name.chars().all(|c| c.is_alphanumeric() || "_-.:".contains(c));
    if let Some(formula) = args.name.as_deref().filter(is_formula)
        && let Some((id, edition)) =
            found.iter().find_map(Report::procedure).map(|(id, edition)| (id.to_string(), edition))
    {
        auditor.catalog = auditor.catalog.asking(&id, formula).into();
        auditor.catalog.get(&format!("{id}@{edition}"))?;
        found = reports(args, &auditor)?;
        found.retain(|report| report.procedure().is_none_or(|(own, _)| own == id));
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

fn explanation(audit: &Audit, name: Option<&str>, style: Style, faults: &mut Vec<Problem>) -> Result<String, Problem> {
    let procedure = audit.procedure();
    let named_table = name.and_then(|name| procedure.as_table(procedure.find(name)?));
    let worked = match (&procedure.question, named_table) {
        (Some(formula), _) if let Some(series) = formula.shape.series => {
            let column =
                |run: &Run| vec![(name.unwrap_or_default().into(), formula.ty.clone(), run.all(formula, None))];
            return Ok(calculation::table(audit, series.table, column));
        }
        (Some(formula), _) => audit.calculation_of(formula),
        (None, Some(table)) => {
            let columns = |run: &Run| {
                let all = procedure
                    .table(table)
                    .columns
                    .iter()
                    .map(|(name, slot)| (name.clone(), procedure.slot(*slot).ty.clone(), run.load(*slot)));
                all.filter(|(.., data)| data.values().iter().any(|value| value.is_known())).collect()
            };
            return Ok(calculation::table(audit, table, columns));
        }
        (None, None) => audit.calculation(name)?,
    };
    faults.extend(worked.fault.as_ref().map(|fault| Problem::new("engine", fault.to_string())));
    Ok(calculation::render(&worked, style))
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
    Problem::new("unknown-name", say!("the file has no journal `{id}`", "в файле нет журнала `{id}`"))
        .help(suggest(id, ids))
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
