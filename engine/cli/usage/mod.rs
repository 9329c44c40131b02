//! Help and usage errors in the reader's language. clap speaks English only, so its answer is retold.

mod errors;
mod help;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{Command, ValueEnum};

use crate::lang::Lang;

/// Prints what clap has to say in place of running a command: help, the version or a usage error.
pub fn answer(error: clap::Error, command: Command, arguments: &[OsString]) -> ExitCode {
    if language(arguments) == Lang::En {
        error.exit();
    }
    let error = help::with_russian_values(command).try_get_matches_from(arguments).err().unwrap_or(error);
    let text = match error.kind() {
        ErrorKind::DisplayVersion => error.to_string(),
        ErrorKind::DisplayHelp | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            help::in_russian(&error.to_string())
        }
        _ => errors::in_russian(&error),
    };
    // As with clap, a closed stream does not change the status.
    if error.use_stderr() {
        let _ = std::io::stderr().write_all(text.as_bytes());
        return ExitCode::from(2);
    }
    let _ = std::io::stdout().write_all(text.as_bytes());
    ExitCode::SUCCESS
}

/// The language that a command line asks for, though it cannot be parsed.
fn language(arguments: &[OsString]) -> Lang {
    let words: Vec<_> = arguments.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect();
    let flagged = words.array_windows().filter_map(|[before, word]| match before.as_ref() {
        "--lang" => Some(word.as_ref()),
        _ => word.strip_prefix("--lang="),
    });
    let inherited = std::env::var("GEOAUDIT_LANG").unwrap_or_default();
    flagged.rev().chain([inherited.as_str()]).find_map(|name| Lang::from_str(name, false).ok()).unwrap_or_default()
}
