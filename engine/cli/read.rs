//! `geoaudit read`

use std::path::PathBuf;

use super::batch::Reading;
use super::output::{self, Existing};
use super::{Common, Done};
use crate::journal::account::Role;
use crate::lang::tr;
use crate::report::account;
use crate::source::printable;

#[derive(clap::Args)]
pub struct Args {
    /// A workbook, a document or a CSV file
    file: PathBuf,
    /// The form of the account
    #[arg(long, short, value_enum, default_value_t)]
    format: Format,
    /// Also write it as a mapping file, to correct and give with --map
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace that file if it exists
    #[arg(long, requires = "output")]
    force: bool,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// For people
    #[default]
    Text,
    /// A line of JSON for each procedure in the file
    Json,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let accounts = args
        .reading
        .apply(common.auditor()?)?
        .accounts(&args.file.display().to_string(), crate::source::encoding::read(&args.file)?)?;
    if let Some(path) = &args.output {
        output::spare_inputs(
            std::iter::once(path.clone()),
            &[vec![args.file.clone()], args.reading.own_files(common)].concat(),
        )?;
        output::write_file(path, account::mapping(&accounts, common.lang).as_bytes(), Existing::forced(args.force))?;
        output::tell(&tr!(common.lang, "Wrote {}.\n", "Записан {}.\n", printable(&path.display().to_string())));
    }
    for one in &accounts {
        output::print(match args.format {
            Format::Text => account::text(one, common.style()),
            Format::Json => format!("{}\n", account::json(one, common.lang)),
        })?;
    }
    let is_lost = accounts.iter().flat_map(|account| &account.taken).any(|taken| taken.role == Role::NotUnderstood);
    Ok(if accounts.iter().any(|account| account.procedure.is_err()) { 2 } else { is_lost.into() })
}
