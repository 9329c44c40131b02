//! Finding a journal by its readings, when some of them and its number have been changed.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use serde_json::Value;

use super::line::Readings;
use crate::maps::{HashMap, HashSet};

/// Readings in a row that must agree. One altered reading spoils so many runs.
const RUN: usize = 3;
/// The runs of each column that stand for it in the index.
const SAMPLE: usize = 6;
/// A run that more journals have, such as one of times, tells none of them from another.
const COMMON: usize = 8;
/// The share of its runs that every column must have kept.
const KEPT: f64 = 0.5;

/// The journals that have each sampled run.
#[derive(Default)]
pub struct Index(HashMap<u64, Vec<usize>>);

/// The runs of each column of numbers that is long enough to tell by, in an order that is the same for all journals.
fn columns(readings: &Readings) -> impl Iterator<Item = (&String, BTreeSet<u64>)> {
    readings.iter().filter(|(path, _)| !path.starts_with("reported.")).filter_map(|(path, cells)| {
        let numbers: Vec<u64> = cells.as_array()?.iter().filter_map(Value::as_f64).map(f64::to_bits).collect();
        let hash = |run: &[u64]| BuildHasherDefault::<DefaultHasher>::default().hash_one((path, run));
        let runs: BTreeSet<u64> = numbers.windows(RUN).map(hash).collect();
        (runs.len() >= SAMPLE).then_some((path, runs))
    })
}

fn sampled(readings: &Readings) -> impl Iterator<Item = u64> {
    columns(readings).flat_map(|(_, runs)| runs.into_iter().take(SAMPLE))
}

/// The least share of its runs that any column of both has kept.
fn share_kept(old: &Readings, new: &Readings) -> f64 {
    let old: HashMap<_, _> = columns(old).collect();
    let kept = |(path, runs): (&String, BTreeSet<u64>)| {
        let before = old.get(path)?;
        Some(before.intersection(&runs).count() as f64 / before.len().min(runs.len()) as f64)
    };
    columns(new).filter_map(kept).reduce(f64::min).unwrap_or(0.0)
}

impl Index {
    pub fn add(&mut self, position: usize, readings: &Readings) {
        for run in sampled(readings) {
            let holders = self.0.entry(run).or_default();
            holders.extend((holders.len() <= COMMON).then_some(position));
        }
    }

    /// The journal that is most like these readings, if any is like enough. `of` gives a candidate's own.
    pub fn nearest(&self, readings: &Readings, of: impl Fn(usize) -> Option<Readings>) -> Option<usize> {
        let holders = sampled(readings).filter_map(|run| self.0.get(&run)).filter(|holders| holders.len() <= COMMON);
        let candidates: HashSet<usize> = holders.flatten().copied().collect();
        let scored = candidates.into_iter().filter_map(|own| Some((share_kept(&of(own)?, readings), own)));
        let best = scored.max_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)))?;
        (best.0 >= KEPT).then_some(best.1)
    }
}
