//! `geoaudit spec ...`

mod coverage;
mod lint;
mod mutate;
mod test;

use std::path::PathBuf;

use super::{Common, Done};
use crate::authoring::Workspace;
use crate::source::Problem;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Report every error in the specs, and gaps, overlaps, unused items and missing texts
    Lint(Scope),
    /// Run the tests beside each spec, and compare their snapshots
    Test(test::Args),
    /// List the rules that no test sees pass or fail, and the table rows that none hits
    Coverage(Scope),
    /// Nudge each limit, coefficient, comparison and table cell, and list the changes that no test notices
    Mutate(mutate::Args),
}

#[derive(clap::Args)]
pub struct Scope {
    /// A folder of specs; the built-in ones unless given
    dir: Option<PathBuf>,
    /// Only the spec files whose path holds this text; may be repeated
    #[arg(long, value_name = "TEXT")]
    only: Vec<String>,
}

impl Scope {
    fn open(&self, common: &Common) -> Result<Workspace, Problem> {
        Workspace::open(&common.specs.iter().chain(&self.dir).cloned().collect::<Vec<_>>(), &self.only)
    }
}

pub fn run(command: Command, common: &Common) -> Done {
    match command {
        Command::Lint(scope) => lint::run(&scope.open(common)?, common),
        Command::Test(args) => test::run(&args, common),
        Command::Coverage(scope) => coverage::run(&scope.open(common)?),
        Command::Mutate(args) => mutate::run(&args, common),
    }
}
