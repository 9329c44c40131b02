//! The review of a submission: every test in it, the rules across them, and the remarks.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::across;
use super::asks::{Asks, ByHand, Wanted, Wants};
use super::auditor::Auditor;
use super::batch::{self, Event};
use super::files::{self, Found, Known};
use super::own_remarks::OwnRemarks;
use super::remark::{self, Cited, Gravity, Remark, Remarks};
use super::report::Report;
use super::since::{Compared, Noted, Round};
use super::test::{self, Caveat, Test};
use crate::journal::{Unaudited, Unreadable};
use crate::lang::say;
use crate::source::archive::Bundle;
use crate::source::{Level, Problem, Spot, limits};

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
    pub(crate) files: Vec<File>,
    /// How it stands against an earlier review, if one is given.
    pub(crate) round: Option<Round>,
    /// The exit status, without and with `--strict`.
    statuses: [u8; 2],
    anchors: OnceLock<BTreeMap<(usize, u32), usize>>,
}

/// A file that was read, and the part of the review's lists that came of it.
pub struct File {
    pub name: String,
    tests: Range<usize>,
    unaudited: Range<usize>,
}

/// What a review has just done.
pub enum Step<'a, T> {
    /// A report, and its rendering.
    Journal(&'a Report, T),
    FileDone,
}

/// All that is kept of a report, worked out on any thread.
pub struct Digest {
    test: Test,
    cited: Vec<Cited>,
    /// The auditor's own remarks on it, and on the whole submission.
    own: Vec<Noted>,
    wanted: Wanted,
    pub compared: Option<Compared>,
}

impl Digest {
    fn of(report: &Report, auditor: &Auditor, own_remarks: &OwnRemarks) -> Digest {
        let (cited, wanted) = (remark::cite(report), report.audit().map(Wanted::of).unwrap_or_default());
        let test = Test::of(report);
        let mut digest = Digest { own: own_remarks.noted(&test), test, cited, wanted, compared: None };
        digest.compared =
            auditor.earlier.as_ref().map(|earlier| Compared::of(earlier, &auditor.catalog, report, &digest.noted()));
        digest
    }

    /// The remarks that the journal is in.
    pub fn noted(&self) -> Vec<Noted> {
        Noted::of(&self.cited).into_iter().chain(self.own.iter().cloned()).collect()
    }
}

/// What a review gathers as it goes.
#[derive(Default)]
struct Gathering {
    remarks: Remarks,
    wants: Wants,
    compared: Vec<Compared>,
    /// About how much memory the journals that are kept take.
    bytes: usize,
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
        if let Err(problem) = review.run(files, |_, _| (), |_| Ok(())) {
            let refusal = Found::Trouble(Unreadable::of("", problem));
            return self.review_quietly(vec![refusal].into_iter());
        }
        review
    }
}

fn place(spot: &Spot) -> (usize, u32) {
    (Arc::as_ptr(&spot.source).addr(), spot.span.start)
}

fn too_many_journals() -> Problem {
    let (limit, size) = (limits::REVIEW_JOURNALS, limits::REVIEW_BYTES >> 20);
    let message = say!(
        "the submission holds more than the limit of {limit} journals, or of {size} MiB of readings and text",
        "в комплекте больше предела: {limit} журналов или {size} МиБ данных"
    );
    Problem::new("limit", message).help(say!("Review it in parts.", "Проверьте его по частям."))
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
            files: Vec::new(),
            round: None,
            statuses: [0; 2],
            anchors: OnceLock::new(),
        }
    }

    /// `render` runs on any thread; `take` is told of each step in order, and may stop the review.
    pub(crate) fn run<T: Send>(
        &mut self,
        files: impl Iterator<Item = Found>,
        render: impl Fn(&Report, &Digest) -> T + Sync,
        mut take: impl FnMut(Step<T>) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let (auditor, mut so_far) = (self.auditor.clone(), Gathering::default());
        auditor.decisions.forget();
        let own_remarks = OwnRemarks::of(&auditor);
        let digest = |report: &Report| {
            let digest = Digest::of(report, &auditor, &own_remarks);
            (render(report, &digest), digest)
        };
        batch::run(&auditor, files, digest, |event| match event {
            Event::Journal(..)
                if self.tests.len() == limits::REVIEW_JOURNALS || so_far.bytes > limits::REVIEW_BYTES =>
            {
                Err(too_many_journals())
            }
            Event::Journal(report, (rendered, digest)) => {
                self.keep(&report, digest, &mut so_far);
                take(Step::Journal(&report, rendered))
            }
            Event::Unaudited(unaudited) => {
                self.unaudited.push(unaudited);
                Ok(())
            }
            Event::FileDone(name) => {
                let (tests, unaudited) = self.files.last().map_or((0, 0), |last| (last.tests.end, last.unaudited.end));
                self.files.push(File {
                    name,
                    tests: tests..self.tests.len(),
                    unaudited: unaudited..self.unaudited.len(),
                });
                take(Step::FileDone)
            }
        })?;
        test::tell_apart(&mut self.tests);
        let (runs, unplaced) = across::gather(&auditor, &self.tests);
        for run in runs {
            let (report, (rendered, digest)) = auditor.judge(run, &digest);
            self.keep(&report, digest, &mut so_far);
            take(Step::Journal(&report, rendered))?;
        }
        self.unaudited.extend(unplaced);
        self.finish(so_far, &own_remarks);
        Ok(())
    }

    fn keep(&mut self, report: &Report, Digest { test, cited, wanted, compared, .. }: Digest, so_far: &mut Gathering) {
        let position = self.tests.len();
        so_far.remarks.add(position, cited);
        so_far.compared.extend(compared);
        if let (Ok(journal), false) = (&test.journal, test.is_across()) {
            so_far.wants.add(position, &journal.procedure, wanted, self.auditor.lang);
        }
        if let Ok(journal) = &test.journal {
            let source = &journal.anchor.source;
            let last = self.tests.last().and_then(|last| last.journal.as_ref().ok());
            let is_counted = last.is_some_and(|last| Arc::ptr_eq(&last.anchor.source, source));
            so_far.bytes += journal.bytes() + if is_counted { 0 } else { source.text.len() };
        }
        self.statuses = [false, true].map(|strict| self.status(strict).max(report.status(strict)));
        self.tests.push(test);
    }

    fn finish(&mut self, Gathering { remarks, wants, compared, .. }: Gathering, own_remarks: &OwnRemarks) {
        let own = own_remarks.among(&self.tests);
        let objected = own.iter().filter(|remark| remark.gravity == Gravity::Error).flat_map(Remark::tests);
        objected.for_each(|test| self.tests[test].caveat = Some(Caveat::Objected));
        self.remarks = remarks.finish(own);
        self.asks = wants.asks();
        self.by_hand = wants.by_hand.into_values().collect();
        self.notices = self.auditor.decisions.notices().into_iter().chain(self.unused_values()).collect();
        if let Some(earlier) = &self.auditor.earlier {
            self.round = Some(Round::of(
                earlier,
                (&self.auditor.catalog, self.auditor.lang),
                compared,
                &self.tests,
                &mut self.remarks,
            ));
            let is_in_doubt = self.round.as_ref().is_some_and(|round| round.doubts() != (0, 0));
            self.statuses[1] = self.statuses[1].max(u8::from(is_in_doubt));
        }
    }

    /// The files as they were read, so that another review need not read them again.
    pub(crate) fn known(&self) -> impl Iterator<Item = Known> {
        self.files.iter().map(|file| Known {
            name: file.name.clone(),
            tests: self.tests[file.tests.clone()].into(),
            unaudited: self.unaudited[file.unaudited.clone()].into(),
        })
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
        self.auditor.judge_again(test, true)
    }

    /// Where each journal starts: the address of its source, and the place in that.
    fn anchors(&self) -> &BTreeMap<(usize, u32), usize> {
        let journals = self.tests.iter().enumerate().filter(|(_, test)| !test.is_across());
        let anchors = journals.filter_map(|(at, test)| Some((place(&test.journal.as_ref().ok()?.anchor), at)));
        self.anchors.get_or_init(|| anchors.collect())
    }

    /// Whether a place is where one of the journals starts.
    pub(crate) fn is_anchor(&self, spot: &Spot) -> bool {
        self.anchors().contains_key(&place(spot))
    }

    /// The journal that a place is in, if its sheet or file has no other.
    pub(crate) fn owner_of(&self, spot: &Spot) -> Option<&Test> {
        let (source, _) = place(spot);
        let mut all = self.anchors().range((source, 0)..=(source, u32::MAX));
        all.next().filter(|_| all.next().is_none()).map(|(_, test)| &self.tests[*test])
    }

    pub(crate) fn status(&self, strict: bool) -> u8 {
        self.statuses[usize::from(strict)]
    }
}
