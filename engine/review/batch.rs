//! Auditing many files on several threads, with the reports handed over in order.

use std::collections::VecDeque;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::auditor::Auditor;
use super::files::Found;
use super::report::Report;
use super::test::Test;
use super::threads;
use crate::audit::repeats::Repeats;
use crate::journal::{Journal, Unaudited, Unreadable};
use crate::source::Problem;

/// Files handed to a thread at a time, once a batch has shown itself to be long; and their size.
const SHARE: (usize, u64) = (32, 256 << 10);
/// The size of the files that are read ahead of the one in hand.
const BYTES_AHEAD: u64 = 8 << 20;
/// A file with more journals is audited so many at a time, so that its reports are never all held.
const AT_ONCE: usize = 256;

/// A batch stays on the calling thread so long. Threads would cost a short one a third more work, to save a blink.
const ALONE: Duration = Duration::from_millis(100);
/// A larger file, or more files, may take long, so threads start at once.
const BYTES_ALONE: u64 = 1 << 20;
const FILES_ALONE: usize = 20;

pub enum Event<T> {
    Journal(Box<Report>, T),
    Unaudited(Unaudited),
    /// With the file's name.
    FileDone(String),
}

enum Work<T> {
    Done(Event<T>),
    Unjudged(Vec<Result<Box<Journal>, Unreadable>>),
    Known(Vec<Test>),
}

/// `render` runs on any thread; `take` gets each report with its rendering, in the order of the files, and may stop the batch.
pub fn run<T: Send>(
    auditor: &Auditor,
    files: impl Iterator<Item = Found>,
    render: impl Fn(&Report) -> T + Sync,
    mut take: impl FnMut(Event<T>) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let judge = |journal| {
        let (report, rendered) = auditor.judge(journal, &render);
        Event::Journal(Box::new(report), rendered)
    };
    let again = |test: Test| {
        let report = auditor.judge_again(&test, false);
        let rendered = render(&report);
        Event::Journal(Box::new(report), rendered)
    };
    let read = |found: Found, at_once: usize| {
        if let Found::Known(known) = found {
            let work: Vec<Work<T>> = match known.tests.len() < at_once {
                true => known.tests.into_iter().map(again).map(Work::Done).collect(),
                false => vec![Work::Known(known.tests)],
            };
            let rest = known.unaudited.into_iter().map(Event::Unaudited).chain([Event::FileDone(known.name)]);
            return work.into_iter().chain(rest.map(Work::Done)).collect();
        }
        let contents = auditor.contents(&found);
        let mut work: Vec<Work<T>> = match contents.journals.len() < at_once {
            true => contents.journals.into_iter().map(|journal| Work::Done(judge(journal))).collect(),
            false => vec![Work::Unjudged(contents.journals)],
        };
        work.extend(
            contents.unaudited.into_iter().map(Event::Unaudited).chain([Event::FileDone(found.name())]).map(Work::Done),
        );
        work
    };
    let mut repeats = Repeats::default();
    let mut pass_on = |mut event: Event<T>| {
        // Only here is it known which journals came before. A repeat is rare enough to render again.
        if let Event::Journal(report, rendered) = &mut event
            && auditor.note_repeat(&mut repeats, report)
        {
            *rendered = render(report);
        }
        take(event)
    };
    let started = Instant::now();
    // A thread of the pool must not wait for the pool.
    let has_no_pool = || rayon::current_thread_index().is_some() || threads::start() == 1;
    let is_young = || started.elapsed() < ALONE;
    let mut finish = |work| match work {
        Work::Done(event) => pass_on(event),
        Work::Unjudged(journals) => in_parts(journals, is_young, judge, &mut pass_on),
        Work::Known(tests) => in_parts(tests, is_young, again, &mut pass_on),
    };
    let mut files = files.enumerate().peekable();
    let is_small = |(before, file): &(usize, Found)| *before < FILES_ALONE && file.size() < BYTES_ALONE;
    while let Some((_, file)) = files.next_if(|next| (is_young() && is_small(next)) || has_no_pool()) {
        read(file, 0).into_iter().try_for_each(&mut finish)?;
    }
    if files.peek().is_none() {
        Ok(())
    } else {
        in_order(files.map(|(_, file)| file), |file| read(file, AT_ONCE), finish)
    }
}

fn in_parts<J: Send, E: Send>(
    journals: Vec<J>,
    is_young: impl Fn() -> bool,
    judge: impl Fn(J) -> E + Sync,
    mut take: impl FnMut(E) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let mut journals = journals.into_iter();
    while (journals.len() == 1 || is_young())
        && let Some(journal) = journals.next()
    {
        take(judge(journal))?;
    }
    while journals.len() > 0 {
        threads::start();
        let some: Vec<J> = journals.by_ref().take(AT_ONCE).collect();
        some.into_par_iter().map(&judge).collect::<Vec<E>>().into_iter().try_for_each(&mut take)?;
    }
    Ok(())
}

/// Works on the pool's threads, and hands over the results in the order of the files.
fn in_order<T: Send>(
    mut files: impl Iterator<Item = Found>,
    work: impl Fn(Found) -> Vec<T> + Sync,
    mut take: impl FnMut(T) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let threads = threads::start();
    rayon::in_place_scope(|scope| {
        let (mut pending, mut started, work) = (VecDeque::<(mpsc::Receiver<Vec<T>>, u64)>::new(), 0, &work);
        loop {
            // Only so much work is ahead of the writer, so memory does not grow with the batch.
            while pending.len() < threads * 4 && pending.iter().map(|(_, size)| size).sum::<u64>() < BYTES_AHEAD {
                let (share, size) = next_share(&mut files, (started / 32 + 1).min(SHARE.0));
                if share.is_empty() {
                    break;
                }
                started += share.len();
                let (sender, receiver) = mpsc::channel();
                scope.spawn(move |_| drop(sender.send(share.into_iter().flat_map(work).collect())));
                pending.push_back((receiver, size));
            }
            let Some((next, _)) = pending.pop_front() else { return Ok(()) };
            next.recv().unwrap_or_default().into_iter().try_for_each(&mut take)?;
        }
    })
}

fn next_share(files: &mut impl Iterator<Item = Found>, most: usize) -> (Vec<Found>, u64) {
    let (mut share, mut size) = (Vec::new(), 0);
    while share.len() < most && size < SHARE.1 {
        let Some(file) = files.next() else { break };
        size += file.size();
        share.push(file);
    }
    (share, size)
}
