//! The options of the commands that audit many files, and their progress bar.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};

use super::{Common, Stopped};
use crate::journal::Unaudited;
use crate::lang::say;
use crate::review::batch::{self, Event};
use crate::review::files::{self, Found};
use crate::review::{Auditor, Report, threads};
use crate::source::{Level, Problem};

/// How journals are to be read.
#[derive(clap::Args)]
pub struct Reading {
    /// The procedure to judge by, as standard/name or standard/name@edition, in place of the journal's own
    #[arg(long, short, value_name = "ID")]
    pub procedure: Option<String>,
    /// A value for a field, in place of the journal's own; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// A laboratory's mapping file: what its own labels mean
    #[arg(long, value_name = "FILE")]
    map: Option<PathBuf>,
    /// A file of failures that have been agreed to
    #[arg(long, value_name = "FILE")]
    waivers: Option<PathBuf>,
    /// A file of the auditor's decisions: waivers, checks made by hand, supplied values and remarks
    #[arg(long, value_name = "FILE")]
    decisions: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct Batch {
    /// Journals, or folders of them; `-` reads a list of paths from standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
    /// Also exit with status 1 when a rule of severity `error` could not be checked
    #[arg(long)]
    pub strict: bool,
    /// Threads to use; one for each core unless given
    #[arg(long, short, value_name = "N")]
    jobs: Option<std::num::NonZeroU16>,
}

/// How a batch ended.
#[derive(Default)]
pub struct Ended {
    pub status: u8,
    /// What there is to say of the batch as a whole.
    pub remarks: Vec<Problem>,
    /// The files that were read, if there is an output that must not replace them.
    pub read: Vec<PathBuf>,
}

/// What a batch starts with.
pub struct Prepared {
    /// The files and folders that are no journals, since the command itself uses them.
    pub own: Vec<PathBuf>,
    /// The files that an output must not replace.
    pub read: Vec<PathBuf>,
    pub bar: ProgressBar,
}

impl Reading {
    pub fn apply(&self, auditor: Auditor) -> Result<Auditor, Stopped> {
        let auditor = self.map.iter().try_fold(auditor, Auditor::with_mapping)?;
        let mut auditor = self.waivers.iter().chain(&self.decisions).try_fold(auditor, Auditor::with_decisions)?;
        if let Some(id) = &self.procedure {
            auditor.catalog.get(id)?;
            auditor = auditor.with_procedure(id);
        }
        for pair in &self.set {
            let message = say!("--set takes NAME=VALUE, not `{pair}`", "--set принимает ИМЯ=ЗНАЧЕНИЕ, а не `{pair}`");
            let (name, value) = pair.split_once('=').ok_or_else(|| Problem::new("usage", message))?;
            auditor = auditor.with_value(name, value);
        }
        Ok(auditor)
    }

    /// The files and folders that the command itself uses, which are no journals.
    pub fn own_files(&self, common: &Common) -> Vec<PathBuf> {
        common.specs.iter().chain(&self.map).chain(&self.waivers).chain(&self.decisions).cloned().collect()
    }
}

impl Batch {
    /// `render` runs on any thread; `take` gets each report with its rendering, in the order of the files.
    /// `output` is the file or folder being written, if it is not standard output.
    pub fn run<T: Send>(
        &self,
        common: &Common,
        output: Option<&Path>,
        render: impl Fn(&Report) -> T + Sync,
        mut take: impl FnMut(&Report, T) -> Result<(), Problem>,
    ) -> Result<Ended, Stopped> {
        let auditor = self.reading.apply(common.auditor()?)?;
        let (mut ended, mut others) = (Ended::default(), Vec::new());
        let Prepared { own, mut read, bar } = self.prepare(common, output, &[]);
        let files = self.files(&own, output.map(|_| &mut read));
        let outcome = batch::run(&auditor, files, render, |event| {
            match event {
                Event::Journal(report, rendered) => {
                    ended.status = ended.status.max(report.status(self.strict));
                    take(&report, rendered)?;
                }
                Event::Unaudited(Unaudited::OtherFile(name)) => others.push(name),
                Event::Unaudited(_) => {}
                Event::FileDone(_) => bar.inc(1),
            }
            Ok(())
        });
        bar.finish_and_clear();
        outcome?;
        ended.remarks = auditor.decisions.notices();
        if let Some(first) = others.first() {
            let message = say!(
                "Files passed over as no journals: {}, such as {}.",
                "Пропущено файлов, не являющихся журналами: {}, например {}.",
                others.len(),
                first
            );
            ended.remarks.push(Problem::new("file", message).level(Level::Note));
        }
        Ok(Ended { read, ..ended })
    }

    /// Plans the threads. `also_own` are further files that the command itself uses.
    pub fn prepare(&self, common: &Common, output: Option<&Path>, also_own: &[PathBuf]) -> Prepared {
        threads::plan(self.jobs.map(|jobs| jobs.get().into()));
        let read = [self.reading.own_files(common), also_own.into()].concat();
        let own =
            read.iter().cloned().chain(output.filter(|path| path.is_dir()).map(PathBuf::from)).collect::<Vec<_>>();
        // Reports that scroll past on the terminal show the progress themselves.
        let watched = std::io::stderr().is_terminal() && (output.is_some() || !std::io::stdout().is_terminal());
        Prepared { bar: if watched { self.progress_bar(&own) } else { ProgressBar::hidden() }, own, read }
    }

    /// The files to audit. Their paths are added to `read`.
    pub fn files<'a>(
        &'a self,
        own: &'a [PathBuf],
        mut read: Option<&'a mut Vec<PathBuf>>,
    ) -> impl Iterator<Item = Found> {
        files::find(&self.paths, own).inspect(move |found| {
            if let (Found::File(path) | Found::Other(path), Some(read)) = (found, &mut read)
                && (matches!(found, Found::File(_)) || crate::source::archive::is_archive(&path.to_string_lossy()))
            {
                read.push(path.clone());
            }
        })
    }

    fn progress_bar(&self, own: &[PathBuf]) -> ProgressBar {
        // A list on standard input can be read only once, so its length is not known.
        let (bar, template) = match self.paths.iter().any(|path| path == Path::new("-")) {
            true => (ProgressBar::no_length(), "{spinner} {pos}"),
            false => (ProgressBar::new(files::find(&self.paths, own).count() as u64), "{wide_bar} {pos}/{len} {eta}"),
        };
        bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
    }
}
