//! `geoaudit review`

use super::batch::{Batch, Prepared};
use super::stream::{Format, Sink};
use super::{Common, Done, output};
use crate::report::remarks;
use crate::review::{Review, Step, files};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    batch: Batch,
    /// The form of the report
    #[arg(long, short, value_enum, default_value_t)]
    format: Format,
    /// List every remark with every finding, however long the text
    #[arg(long)]
    all: bool,
    /// A procedure to apply to AGS files that takes them only when asked; may be repeated
    #[arg(long, value_name = "ID")]
    also: Vec<String>,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (batch, format) = (&args.batch, args.format);
    let mut auditor = batch.reading.apply(common.auditor()?)?;
    for id in &args.also {
        auditor.catalog.get(id)?;
        auditor = auditor.with_also(id);
    }
    let Prepared { own, bar, .. } = batch.prepare(common, None, &[]);
    let (mut review, mut sink) = (Review::new(&auditor), Sink::open(None, format, common.lang));
    let files = files::unpacked(batch.files(&own, None));
    let outcome = review.run(
        files,
        |report, _| format.render(report, batch.strict),
        |step| match step {
            Step::Journal(_, text) => sink.journal(text),
            Step::FileDone => Ok(bar.inc(1)),
        },
    );
    bar.finish_and_clear();
    outcome?;
    match format {
        Format::Text => sink.write(remarks::render(&review, common.style(), args.all))?,
        _ => output::tell(&remarks::notes(&review, common.style_for(&std::io::stderr()))),
    }
    sink.finish()?;
    Ok(review.status(batch.strict))
}
