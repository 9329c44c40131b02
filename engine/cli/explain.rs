//! `geoaudit explain`

use std::path::PathBuf;

use super::batch::Reading;
use super::{Common, Done, Stopped, output};
use crate::lang::{say, suggest};
use crate::report::terminal::{heading, paint};
use crate::report::{Body, Report, calculation};
use crate::source::Problem;

#[derive(clap::Args)]
pub struct Args {
    /// The journal's file
    journal: PathBuf,
    /// A result, a rule, a value, or a cell as table.3.column; every result and failed rule unless given
    name: Option<String>,
    /// The journal to explain, where the file holds several
    #[arg(long)]
    id: Option<String>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let reports = chosen(args.reading.apply(common.auditor()?)?.check_file(&args.journal), args.id.as_deref())?;
    let (style, mut problems) = (common.style(), Vec::new());
    for (index, report) in reports.iter().enumerate() {
        match &report.body {
            Body::Unreadable(unreadable) => problems.extend(unreadable.problems.iter().cloned()),
            Body::Audited(audit) => {
                let sheet = audit.sheet(args.name.as_deref())?;
                output::print(format!(
                    "{}{}\n{}",
                    if index > 0 { "\n" } else { "" },
                    paint(&heading(report), "1", style),
                    calculation::render(&sheet, style)
                ))?;
                problems.extend(sheet.fault.map(|fault| Problem::new("engine", fault.to_string())));
            }
        }
    }
    if problems.is_empty() { Ok(0) } else { Err(Stopped(problems)) }
}

/// The journals of a file that have this id; all of them if none is given.
pub fn chosen(mut reports: Vec<Report>, id: Option<&str>) -> Result<Vec<Report>, Problem> {
    let Some(id) = id.filter(|_| reports.iter().any(|report| report.id().is_some())) else { return Ok(reports) };
    let help = suggest(id, reports.iter().filter_map(Report::id));
    reports.retain(|report| report.id() == Some(id));
    if reports.is_empty() {
        Err(Problem::new("unknown-name", say!("the file has no journal `{id}`", "в файле нет журнала `{id}`"))
            .help(help))
    } else {
        Ok(reports)
    }
}
