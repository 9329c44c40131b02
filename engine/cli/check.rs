//! `geoaudit check`

use super::batch::Batch;
use super::{Common, Done, output};
use crate::lang::tr;
use crate::report::summary::{Brief, Summary};
use crate::report::terminal::{self, Printed};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    batch: Batch,
    /// The form of the report
    #[arg(long, short, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For people
    #[default]
    Text,
    /// A line of JSON per journal
    Json,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (batch, style) = (&args.batch, common.style());
    let auditor = batch.reading.auditor(common)?;
    let mut status = 0;
    if args.format == Format::Json {
        batch.run(
            &auditor,
            common,
            |report| (report.status(batch.strict), report.to_json() + "\n"),
            |(own, line)| {
                status = status.max(own);
                output::print(line)
            },
        )?;
        return Ok(status);
    }
    let (mut summary, mut before) = (Summary::default(), Printed::default());
    let finish =
        |report: crate::Report| (report.status(batch.strict), terminal::report(&report, style), Brief::of(&report));
    let others = batch.run(&auditor, common, finish, |(own, printed, brief)| {
        status = status.max(own);
        output::print(format!(
            "{}{}",
            if summary.journals() > 0 { "\n" } else { "" },
            printed.after(&before, style.lang)
        ))?;
        summary.add(brief);
        before = printed;
        Ok(())
    })?;
    if let Some(first) = others.first() {
        output::print(tr!(
            style.lang,
            "\nFiles passed over as no journals: {}, such as {}.\n",
            "\nПропущено файлов, не являющихся журналами: {}, например {}.\n",
            others.len(),
            first.display()
        ))?;
    }
    if summary.journals() > 1 {
        output::print(format!("\n{}", summary.render(style)))?;
    }
    Ok(status)
}
