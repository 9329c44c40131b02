//! `geoaudit spec coverage`

use crate::authoring::{Workspace, coverage};
use crate::cli::{Done, Stopped, output};
use crate::source::printable;

pub fn run(workspace: &Workspace) -> Done {
    let coverage::Coverage { rules, rows, misses, problems } = coverage::coverage(workspace);
    let lines: String =
        misses.iter().map(|(spot, what)| printable(&format!("{}: {what}", spot.location())) + "\n").collect();
    output::print(format!(
        "{lines}{} of {} rules covered, {} of {} table rows hit\n",
        rules.0, rules.1, rows.0, rows.1
    ))?;
    if problems.is_empty() { Ok(u8::from(!misses.is_empty())) } else { Err(Stopped(problems)) }
}
