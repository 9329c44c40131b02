//! The command line: one file per command.

mod batch;
mod check;
mod explain;
mod list;
mod output;
mod read;
mod report;
mod review;
mod serve;
mod show;
mod spec;
mod stream;
mod template;
mod usage;

use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::lang::Lang;
use crate::review::Auditor;
use crate::source::{Problem, Style, limits};

const STATUS: &str =
    "Exit status: 0 nothing failed; 1 something failed; 2 something could not be read, or a spec is broken.";

/// What a shell reports for any tool whose pipe is closed. The work is unfinished, so it must not read as a pass.
const OUTPUT_CLOSED: u8 = 141;

/// Audits geotechnical test journals against standards.
#[derive(Parser)]
#[command(name = "geoaudit", version, after_help = STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Common options")]
struct Common {
    /// A folder of specs that add to the built-in ones or replace them; may be repeated
    #[arg(long, global = true, value_name = "DIR", env = "GEOAUDIT_SPECS")]
    specs: Vec<PathBuf>,
    /// The language of messages and labels
    #[arg(long, global = true, value_enum, default_value_t, env = "GEOAUDIT_LANG")]
    lang: Lang,
    /// When to use colour
    #[arg(long, global = true, value_enum, default_value_t, value_name = "WHEN")]
    color: clap::ColorChoice,
}

#[derive(Subcommand)]
enum Command {
    /// Audit journals: files, or folders of them
    Check(check::Args),
    /// Review a whole submission: every test in it, the rules across journals, and remarks
    Review(review::Args),
    /// Show what each cell of a sheet is taken for
    Read(read::Args),
    /// Show the calculation sheet of a result or a rule
    Explain(explain::Args),
    /// Write a passport for each journal, a workbook for the laboratory, and an index
    Report(report::Args),
    /// Write an empty journal to fill in
    Template(template::Args),
    /// Open the auditor's desk as a local web page
    Serve(serve::Args),
    /// List the procedures
    List,
    /// Show a procedure clause by clause: inputs, rules, formulas, tables, interpretations and tests
    Show(show::Args),
    /// Write, test and compare specs
    #[command(subcommand)]
    Spec(spec::Command),
    /// Print the completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// What stopped a command.
struct Stopped(Vec<Problem>);

/// The exit status, unless the command could not do its work.
type Done = Result<u8, Stopped>;

impl From<Problem> for Stopped {
    fn from(problem: Problem) -> Stopped {
        Stopped(vec![problem])
    }
}

impl From<Vec<Problem>> for Stopped {
    fn from(problems: Vec<Problem>) -> Stopped {
        Stopped(problems)
    }
}

impl From<crate::Error> for Stopped {
    fn from(error: crate::Error) -> Stopped {
        Stopped(error.0)
    }
}

impl Common {
    fn auditor(&self) -> Result<Auditor, Stopped> {
        Ok(self.specs.iter().try_fold(Auditor::new().with_lang(self.lang), Auditor::with_specs)?)
    }

    fn style_for(&self, stream: &impl IsTerminal) -> Style {
        let wanted = || stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let color = self.color == clap::ColorChoice::Always || (self.color == clap::ColorChoice::Auto && wanted());
        Style { lang: self.lang, color }
    }

    fn style(&self) -> Style {
        self.style_for(&std::io::stdout())
    }
}

fn completions(shell: clap_complete::Shell) -> Done {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "geoaudit", &mut script);
    output::print(script)?;
    Ok(0)
}

/// On Windows, a program that is given nothing has been double-clicked.
fn arguments() -> Vec<std::ffi::OsString> {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    if cfg!(windows) && arguments.len() == 1 {
        arguments.extend(["serve".into(), "--open".into()]);
    }
    arguments
}

/// Runs the command line.
pub fn main() -> ExitCode {
    // The deepest formula that a spec may hold needs more stack than Windows gives a program.
    let started = std::thread::Builder::new().stack_size(limits::STACK_BYTES).spawn(run);
    started.map_or_else(|_| run(), |thread| thread.join().unwrap_or(ExitCode::from(2)))
}

fn run() -> ExitCode {
    let arguments = arguments();
    let Cli { command, common } = match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli,
        Err(error) => return usage::answer(error, Cli::command(), &arguments),
    };
    crate::review::quiet_caught_panics();
    output::stop_cleanly_on_interrupt(common.lang);
    let done = match command {
        Command::Check(args) => check::run(&args, &common),
        Command::Review(args) => review::run(&args, &common),
        Command::Read(args) => read::run(&args, &common),
        Command::Explain(args) => explain::run(&args, &common),
        Command::Report(args) => report::run(&args, &common),
        Command::Template(args) => template::run(&args, &common),
        Command::Serve(args) => serve::run(&args, &common),
        Command::Completions { shell } => completions(shell),
        Command::List => list::run(&common),
        Command::Show(args) => show::run(&args, &common),
        Command::Spec(command) => spec::run(command, &common),
    };
    ExitCode::from(done.unwrap_or_else(|Stopped(problems)| {
        if problems.iter().any(|problem| problem.code == output::CLOSED) {
            return OUTPUT_CLOSED;
        }
        let style = common.style_for(&std::io::stderr());
        problems.iter().for_each(|problem| output::tell(&problem.render(style)));
        2
    }))
}
