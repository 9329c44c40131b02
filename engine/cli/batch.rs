//! Auditing many files on several threads, with the reports streamed out in order.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::mpsc;

use super::paths::{self, Found};
use super::{Common, Stopped};
use crate::lang::say;
use crate::report::{Auditor, Report};
use crate::source::Problem;

/// Files handed to a thread at a time, once a batch has shown itself to be long.
const SHARE: usize = 16;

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
}

#[derive(clap::Args)]
pub struct Batch {
    /// Journals, or folders of them; `-` reads a list of paths from standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
    /// Also exit with status 1 when a rule of severity `error` could not be checked
    #[arg(long)]
    pub strict: bool,
    /// Threads to use; one for each core unless given
    #[arg(long, short, value_name = "N")]
    jobs: Option<std::num::NonZeroU16>,
}

impl Reading {
    pub fn auditor(&self, common: &Common) -> Result<Auditor, Stopped> {
        let mut auditor = self.map.iter().try_fold(common.auditor()?, Auditor::with_mapping)?;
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
}

impl Batch {
    /// `finish` runs on any thread; `take` gets its results in the order of the files.
    /// Returns the files in folders that were passed over as being no journals.
    pub fn run<T: Send>(
        &self,
        auditor: &Auditor,
        common: &Common,
        finish: impl Fn(Report) -> T + Sync,
        mut take: impl FnMut(T) -> Result<(), Problem>,
    ) -> Result<Vec<PathBuf>, Problem> {
        let own: Vec<PathBuf> = common.specs.iter().chain(&self.reading.map).cloned().collect();
        let mut others = Vec::new();
        let mut found = paths::find(&self.paths, &own).filter_map(|found| match found {
            Found::Other(path) => {
                others.push(path);
                None
            }
            found => Some(found),
        });
        let audit = |found: Found| match found {
            Found::File(path) => auditor.file(&path, &finish),
            Found::Trouble(unreadable) => vec![finish(auditor.report(Err(unreadable)))],
            Found::Other(_) => Vec::new(),
        };
        let threads = self
            .jobs
            .map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), |jobs| jobs.get().into());
        // One job runs on this thread alone. An error here only means that the pool exists already.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(16 << 20);
        let _ = if threads == 1 { pool.use_current_thread().build_global() } else { pool.build_global() };
        if threads == 1 {
            found.try_for_each(|found| audit(found).into_iter().try_for_each(&mut take))?;
        } else {
            rayon::in_place_scope(|scope| {
                let (mut pending, mut started) = (VecDeque::new(), 0);
                loop {
                    // Only so much work is ahead of the writer, so memory does not grow with the batch.
                    while pending.len() < threads * 4 {
                        let share: Vec<Found> = found.by_ref().take((started / 32 + 1).min(SHARE)).collect();
                        if share.is_empty() {
                            break;
                        }
                        started += share.len();
                        let (sender, receiver) = mpsc::channel::<Vec<T>>();
                        let audit = &audit;
                        scope.spawn(move |_| drop(sender.send(share.into_iter().flat_map(audit).collect())));
                        pending.push_back(receiver);
                    }
                    let Some(next) = pending.pop_front() else { return Ok::<(), Problem>(()) };
                    next.recv().unwrap_or_default().into_iter().try_for_each(&mut take)?;
                }
            })?;
        }
        drop(found);
        Ok(others)
    }
}
