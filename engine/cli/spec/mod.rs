//! `geoaudit spec ...`

mod coverage;
mod diff;
mod export;
mod lint;
mod mutate;
mod new;
mod schema;
mod slips;
mod test;
mod watch;

use std::path::PathBuf;

use super::{Common, Done, output};
use crate::authoring::{Workspace, reference};
use crate::review::threads;
use crate::source::Problem;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Start a working spec with a test, or a later edition of one
    New(new::Args),
    /// Copy built-in specs out for editing
    Export(export::Args),
    /// Print a JSON Schema, for completion in an editor
    Schema(schema::Args),
    /// List the functions and units that formulas can use
    Reference,
    /// Report every error in the specs, and gaps, overlaps, unused items and missing texts
    Lint(lint::Args),
    /// Run the tests beside each spec, and compare their snapshots
    Test(test::Args),
    /// List the rules that no test sees pass or fail, and the table rows that none hits
    Coverage(Scope),
    /// Nudge each limit, coefficient, comparison and table cell, and list the changes that no test notices
    Mutate(mutate::Args),
    /// Make slips in the base journal of each test file, and list those that spoil a result unnoticed
    Slips(slips::Args),
    /// Show what differs between two editions or two folders, and which journals that affects
    Diff(diff::Args),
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
    fn folders(&self, common: &Common) -> Vec<PathBuf> {
        common.specs.iter().chain(&self.dir).cloned().collect()
    }

    fn open(&self, common: &Common) -> Result<Workspace, Problem> {
        Workspace::open(&self.folders(common), &self.only)
    }
}

pub fn run(command: Command, common: &Common) -> Done {
    // Specs are compiled on these threads, and rayon's own stack is too small for the deepest formula.
    threads::plan(None);
    threads::start();
    match command {
        Command::New(args) => new::run(&args, common),
        Command::Export(args) => export::run(&args, common.lang),
        Command::Schema(args) => schema::run(&args, common),
        Command::Reference => {
            Ok(output::print(format!("## Functions\n\n{}## Units\n\n{}", reference::functions(), reference::units()))
                .map(|()| 0)?)
        }
        Command::Diff(args) => diff::run(&args, common),
        Command::Lint(args) => lint::run(&args, common),
        Command::Test(args) => test::run(&args, common),
        Command::Coverage(scope) => coverage::run(&scope.open(common)?, common.lang),
        Command::Mutate(args) => mutate::run(&args, common),
        Command::Slips(args) => slips::run(&args, common),
    }
}
