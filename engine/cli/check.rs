//! `geoaudit check`

use std::io::IsTerminal;
use std::path::PathBuf;

use super::batch::{Batch, Ended};
use super::output::{self, DraftFile, Existing};
use super::{Common, Done, Stopped};
use crate::report::summary::{Brief, Summary};
use crate::report::terminal::{self, Printed};
use crate::report::{json, junit, sarif, spreadsheet};
use crate::source::{Problem, Style};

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

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For people
    #[default]
    Text,
    /// A line of JSON per journal
    Json,
    /// A row per finding, for a spreadsheet
    Csv,
    /// SARIF 2.1.0
    Sarif,
    /// JUnit XML
    Junit,
}

/// Where the report goes. Only whole journals are passed on, a few at a time.
struct Sink {
    file: Option<DraftFile>,
    pending: Vec<u8>,
    at_once: bool,
}

impl Sink {
    fn write(&mut self, text: impl AsRef<[u8]>) -> Result<(), Problem> {
        const PENDING: usize = 64 << 10;
        let text = text.as_ref();
        if self.at_once || self.pending.len() + text.len() > PENDING {
            let pending = std::mem::take(&mut self.pending);
            [&pending[..], text].into_iter().try_for_each(|bytes| self.pass_on(bytes))?;
            self.pending = pending;
            self.pending.clear();
        } else {
            self.pending.extend_from_slice(text);
        }
        Ok(())
    }

    fn pass_on(&mut self, bytes: &[u8]) -> Result<(), Problem> {
        self.file.as_mut().map_or_else(|| output::print(bytes), |file| file.write(bytes))
    }

    fn finish(mut self) -> Result<(), Problem> {
        let pending = std::mem::take(&mut self.pending);
        self.pass_on(&pending)?;
        self.file.map_or(Ok(()), DraftFile::finish)
    }
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (batch, target) = (&args.batch, args.output.as_deref());
    let file = target.map(|path| DraftFile::new(path, Existing::forced(args.force))).transpose()?;
    let mut sink = Sink { at_once: file.is_none() && std::io::stdout().is_terminal(), file, pending: Vec::new() };
    let mut stream =
        |opening: &[u8], render: &(dyn Fn(&crate::Report) -> Vec<u8> + Sync), separator: &str, close: &str| {
            sink.pending.extend_from_slice(opening);
            let mut first = true;
            let ended = batch.run(common, target, render, |_, text| {
                if !separator.is_empty() && !text.is_empty() && !std::mem::take(&mut first) {
                    sink.write(separator)?;
                }
                sink.write(text)
            })?;
            sink.write(close)?;
            Ok::<Ended, Stopped>(ended)
        };
    let ended = match args.format {
        Format::Json => stream(b"", &json::line, "", "")?,
        Format::Csv => stream(&spreadsheet::header(common.lang), &spreadsheet::rows, "", "")?,
        Format::Sarif => stream(
            sarif::opening().as_bytes(),
            &|report| sarif::results(report).join(",\n").into(),
            ",\n",
            sarif::CLOSE,
        )?,
        Format::Junit => {
            stream(junit::OPENING.as_bytes(), &|report| junit::suite(report, batch.strict).into(), "", junit::CLOSE)?
        }
        Format::Text => text(args, common, &mut sink)?,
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
