//! The review of a submission: every test in it, the rules across them, and the remarks.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::across;
use super::asks::{Asks, ByHand, Wanted, Wants};
use super::auditor::Auditor;
use super::batch::{self, Event};
use super::files::{self, Found};
use super::remark::{self, Cited, Remark, Remarks};
use super::report::Report;
use super::test::Test;
use crate::journal::Unaudited;
use crate::lang::say;
use crate::source::archive::Bundle;
use crate::source::{Level, Problem};

/// What the review of a submission found.
pub struct Review {
    pub(crate) auditor: Auditor,
    tests: Vec<Test>,
    remarks: Vec<Remark>,
    pub(crate) asks: Vec<Asks>,
    pub(crate) by_hand: Vec<ByHand>,
    pub(crate) unaudited: Vec<Unaudited>,
    /// What there is to say of the auditor's own options and files.
    pub(crate) notices: Vec<Problem>,
    pub(crate) files: usize,
    /// The exit status, without and with `--strict`.
    statuses: [u8; 2],
}

/// What a review has just done.
pub enum Step<'a, T> {
    /// A report, its findings as remarks cite them, and its rendering.
    Journal(&'a Report, &'a [Cited], T),
    FileDone,
}

/// All that is kept of a report, worked out on any thread.
struct Digest {
    test: Test,
    cited: Vec<Cited>,
    wanted: Wanted,
}

impl Digest {
    fn of(report: &Report) -> Digest {
        Digest {
            test: Test::of(report),
            cited: remark::cite(report),
            wanted: report.audit().map(Wanted::of).unwrap_or_default(),
        }
    }
}

impl Auditor {
    /// Reviews a submission: files, folders and zip archives.
    pub fn review(&self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Review {
        let paths: Vec<PathBuf> = paths.into_iter().map(|path| path.as_ref().into()).collect();
        self.review_quietly(files::unpacked(files::find(&paths, &[])))
    }

    /// The same for files in memory, each with its name. The name tells the format.
    pub fn review_bytes(&self, files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Review {
        let mut bundle = Bundle::default();
        files.into_iter().for_each(|(name, bytes)| bundle.add(&name, bytes.into()));
        self.review_quietly(files::held(Arc::new(bundle)).into_iter())
    }

    fn review_quietly(&self, files: impl Iterator<Item = Found>) -> Review {
        let mut review = Review::new(self);
        // Only the taker could stop it.
        let _ = review.run(files, |_, _| (), |_| Ok(()));
        review
    }
}

impl Review {
    pub(crate) fn new(auditor: &Auditor) -> Review {
        Review {
            auditor: auditor.for_review(),
            tests: Vec::new(),
            remarks: Vec::new(),
            asks: Vec::new(),
            by_hand: Vec::new(),
            unaudited: Vec::new(),
            notices: Vec::new(),
            files: 0,
            statuses: [0; 2],
        }
    }

    /// `render` runs on any thread; `take` is told of each step in order, and may stop the review.
    pub(crate) fn run<T: Send>(
        &mut self,
        files: impl Iterator<Item = Found>,
        render: impl Fn(&Report, &[Cited]) -> T + Sync,
        mut take: impl FnMut(Step<T>) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let (auditor, mut remarks, mut wants) = (self.auditor.clone(), Remarks::default(), Wants::default());
        let digest = |report: &Report| {
            let digest = Digest::of(report);
            (render(report, &digest.cited), digest)
        };
        let mut keep = |review: &mut Review, event: Event<(T, Digest)>| match event {
            Event::Journal(report, (rendered, Digest { test, cited, wanted })) => {
                take(Step::Journal(&report, &cited, rendered))?;
                let position = review.tests.len();
                remarks.add(position, cited);
                if let (Ok(journal), false) = (&test.journal, test.is_across()) {
                    wants.add(position, &journal.procedure, wanted, auditor.lang);
                }
                review.statuses = [false, true].map(|strict| review.status(strict).max(report.status(strict)));
                review.tests.push(test);
                Ok(())
            }
            Event::Unaudited(unaudited) => {
                review.unaudited.push(unaudited);
                Ok(())
            }
            Event::FileDone => {
                review.files += 1;
                take(Step::FileDone)
            }
        };
        batch::run(&auditor, files, digest, |event| keep(self, event))?;
        let (runs, unplaced) = across::gather(&auditor, &self.tests);
        for run in runs {
            let (report, rendered) = auditor.judge(run, &digest);
            keep(self, Event::Journal(Box::new(report), rendered))?;
        }
        self.unaudited.extend(unplaced);
        self.remarks = remarks.finish();
        self.asks = wants.asks.into_values().filter(|asks| !asks.is_empty()).collect();
        self.by_hand = wants.by_hand.into_values().collect();
        self.notices = auditor.waivers.unmatched().into_iter().chain(self.unused_values()).collect();
        Ok(())
    }

    /// The values given for every journal that no journal has a field for.
    fn unused_values(&self) -> impl Iterator<Item = Problem> {
        let options = &self.auditor.options;
        let journals = || self.tests.iter().filter_map(|test| test.journal.as_ref().ok());
        let unused =
            options.set.iter().filter(move |(name, _)| !journals().any(|own| options.names_a_field(own, name)));
        unused.map(|(name, _)| {
            let name = name.text();
            Problem::new("unknown-key", say!("no journal has a field `{name}`", "ни в одном журнале нет поля `{name}`"))
                .level(Level::Warning)
        })
    }

    /// The journals in the order of their files; then the runs of procedures across journals.
    pub fn tests(&self) -> &[Test] {
        &self.tests
    }

    /// The remarks, the gravest first.
    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }

    /// The whole report on one of the tests. It is worked out again.
    pub fn report(&self, test: &Test) -> Report {
        self.auditor.judge_again(test)
    }

    pub(crate) fn status(&self, strict: bool) -> u8 {
        self.statuses[usize::from(strict)]
    }
}
