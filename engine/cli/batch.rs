//! Auditing many files on several threads, with the reports streamed out in order.

use std::collections::VecDeque;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use indicatif::{ProgressBar, ProgressStyle};

use super::paths::{self, Found};
use super::{Common, Stopped};
use crate::audit::repeats::Repeats;
use crate::lang::say;
use crate::report::{Auditor, Report};
use crate::source::{Level, Problem};

/// Files handed to a thread at a time, once a batch has shown itself to be long.
const SHARE: usize = 32;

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

impl Reading {
    pub fn apply(&self, auditor: Auditor) -> Result<Auditor, Stopped> {
        let auditor = self.map.iter().try_fold(auditor, Auditor::with_mapping)?;
        let mut auditor = self.waivers.iter().try_fold(auditor, Auditor::with_waivers)?;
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
        common.specs.iter().chain(&self.map).chain(&self.waivers).cloned().collect()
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
        let mut own = self.reading.own_files(common);
        let (mut ended, mut others, mut repeats) = (Ended::default(), Vec::new(), Repeats::default());
        let mut read = if output.is_some() { own.clone() } else { Vec::new() };
        own.extend(output.filter(|path| path.is_dir()).map(PathBuf::from));
        // Reports that scroll past on the terminal show the progress themselves.
        let watched = std::io::stderr().is_terminal() && (output.is_some() || !std::io::stdout().is_terminal());
        let bar = if watched { self.progress_bar(&own) } else { ProgressBar::hidden() };
        let files = paths::find(&self.paths, &own).filter(|found| match found {
            Found::Other(path) => {
                others.push(path.clone());
                false
            }
            Found::File(path) if output.is_some() => {
                read.push(path.clone());
                true
            }
            _ => true,
        });
        let audit = |found: Found| {
            let finish = |report: Report| (render(&report), report);
            let reports = match found {
                Found::File(path) => auditor.file(&path, finish),
                Found::Trouble(unreadable) => vec![finish(auditor.report(Err(unreadable)))],
                Found::Other(_) => Vec::new(),
            };
            bar.inc(1);
            reports
        };
        let outcome = in_order(self.threads(), files, audit, |(mut rendered, mut report): (T, Report)| {
            // Only here is it known which journals came before. A repeat is rare enough to render again.
            if auditor.note_repeat(&mut repeats, &mut report) {
                rendered = render(&report);
            }
            ended.status = ended.status.max(report.status(self.strict));
            take(&report, rendered)
        });
        bar.finish_and_clear();
        outcome?;
        ended.remarks = auditor.waivers.unmatched();
        if let Some(first) = others.first() {
            let message = say!(
                "Files passed over as no journals: {}, such as {}.",
                "Пропущено файлов, не являющихся журналами: {}, например {}.",
                others.len(),
                first.display()
            );
            ended.remarks.push(Problem::new("file", message).level(Level::Note));
        }
        Ok(Ended { read, ..ended })
    }

    fn threads(&self) -> usize {
        self.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), |jobs| jobs.get().into())
    }

    fn progress_bar(&self, own: &[PathBuf]) -> ProgressBar {
        // A list on standard input can be read only once, so its length is not known.
        let (bar, template) = match self.paths.iter().any(|path| path == Path::new("-")) {
            true => (ProgressBar::no_length(), "{spinner} {pos}"),
            false => (
                ProgressBar::new(
                    paths::find(&self.paths, own).filter(|found| !matches!(found, Found::Other(_))).count() as u64,
                ),
                "{wide_bar} {pos}/{len} {eta}",
            ),
        };
        bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
    }
}

/// Works on several threads, and hands over the results in the order of the items.
fn in_order<I: Send, T: Send>(
    threads: usize,
    mut items: impl Iterator<Item = I>,
    work: impl Fn(I) -> Vec<T> + Sync,
    mut take: impl FnMut(T) -> Result<(), Problem>,
) -> Result<(), Problem> {
    // One job runs on this thread alone. An error here only means that the pool exists already.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(16 << 20);
    let _ = if threads == 1 { pool.use_current_thread().build_global() } else { pool.build_global() };
    if threads == 1 {
        return items.try_for_each(|item| work(item).into_iter().try_for_each(&mut take));
    }
    rayon::in_place_scope(|scope| {
        let (mut pending, mut started, work) = (VecDeque::new(), 0, &work);
        loop {
            // Only so much work is ahead of the writer, so memory does not grow with the batch.
            while pending.len() < threads * 4 {
                let share: Vec<I> = items.by_ref().take((started / 32 + 1).min(SHARE)).collect();
                if share.is_empty() {
                    break;
                }
                started += share.len();
                let (sender, receiver) = mpsc::channel::<Vec<T>>();
                scope.spawn(move |_| drop(sender.send(share.into_iter().flat_map(work).collect())));
                pending.push_back(receiver);
            }
            let Some(next) = pending.pop_front() else { return Ok(()) };
            next.recv().unwrap_or_default().into_iter().try_for_each(&mut take)?;
        }
    })
}
