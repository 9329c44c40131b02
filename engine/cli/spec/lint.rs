//! `geoaudit spec lint`

use crate::authoring::{Workspace, lint};
use crate::cli::{Common, Done, output};
use crate::lang::counted;
use crate::source::Level;

pub fn run(workspace: &Workspace, common: &Common) -> Done {
    let problems = lint::lint(workspace);
    let errors = problems.iter().filter(|problem| problem.level == Level::Error).count();
    let text: String = problems.iter().map(|problem| problem.render(common.style()) + "\n").collect();
    output::print(format!("{text}{}, {}\n", counted(errors, "error"), counted(problems.len() - errors, "warning")))?;
    Ok(if errors > 0 { 2 } else { u8::from(!problems.is_empty()) })
}
