//! `geoaudit check`

use std::path::PathBuf;

use super::batch::{Batch, Ended};
use super::output::{self, DraftFile, Existing};
use super::stream::{Format, Sink};
use super::{Common, Done, Stopped};
use crate::report::summary::{Brief, Summary};
use crate::report::terminal::{self, Printed};
use crate::source::Style;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    batch: Batch,
    /// The form of the report
    #[arg(long, short, value_enum, default_value_t)]
    format: Format,
    /// Write the report to this file, whole or not at all
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace that file if it exists
    #[arg(long, requires = "output")]
    force: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (batch, target) = (&args.batch, args.output.as_deref());
    let file = target.map(|path| DraftFile::new(path, Existing::forced(args.force))).transpose()?;
    let mut sink = Sink::open(file, args.format, common.lang);
    let ended = match args.format {
        Format::Text => text(args, common, &mut sink)?,
        format => {
            batch.run(common, target, |report| format.render(report, batch.strict), |_, text| sink.journal(text))?
        }
    };
    output::spare_inputs(args.output.clone().into_iter(), &ended.read)?;
    sink.finish()?;
    ended.remarks.iter().for_each(|remark| output::tell(&remark.render(common.style_for(&std::io::stderr()))));
    Ok(ended.status)
}

fn text(args: &Args, common: &Common, sink: &mut Sink) -> Result<Ended, Stopped> {
    let style = if args.output.is_some() { Style { lang: common.lang, color: false } } else { common.style() };
    let (mut summary, mut before) = (Summary::default(), Printed::default());
    let render = |report: &crate::Report| (terminal::report(report, style), Brief::of(report));
    let mut ended = args.batch.run(common, args.output.as_deref(), render, |_, (printed, brief)| {
        sink.write(format!(
            "{}{}",
            if summary.journals() > 0 { "\n" } else { "" },
            printed.after(&before, style.lang)
        ))?;
        summary.add(brief);
        before = printed;
        Ok(())
    })?;
    ended.remarks.drain(..).try_for_each(|remark| sink.write(format!("\n{}", remark.render(style))))?;
    if summary.journals() > 1 {
        sink.write(format!("\n{}", summary.render(style)))?;
    }
    Ok(ended)
}
