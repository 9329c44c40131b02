//! Journals that hold the same readings, exactly or shifted by a constant.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::{Audit, Finding, Outcome, Run};
use crate::expr::{Origin, SlotId, Store};
use crate::lang::tr;
use crate::quantity::compare::equal;
use crate::quantity::format::Precision;
use crate::spec::Severity;

const FEWEST_READINGS: usize = 8;
/// A series must hold this much information, or two honest ones could agree by chance.
const FEWEST_BITS: f64 = 24.0;

/// The steps between the readings of one measured column, which a shift does not change.
pub struct Fingerprint {
    hash: u64,
    slot: SlotId,
    count: usize,
    first: (usize, f64),
}

impl Run<'_> {
    pub fn fingerprints(&self) -> Vec<Fingerprint> {
        let measured = self
            .procedure
            .slot_ids()
            .filter(|slot| self.procedure.slot(*slot).input().is_some_and(|input| input.measured));
        measured.filter_map(|slot| self.fingerprint(slot)).collect()
    }

    fn fingerprint(&self, slot: SlotId) -> Option<Fingerprint> {
        let data = self.load(slot);
        let known = || data.values().iter().filter_map(|value| value.known());
        let first = (data.values().iter().position(|value| value.is_known())?, known().next()?);
        let span = known().fold(0.0, |span: f64, number| span.max((number - first.1).abs()));
        // Steps are compared to a millionth of the series' span, far above binary noise.
        let grain = 10f64.powf((span * 1.000_001).log10().floor() - 6.0);
        let mut steps: Vec<i64> = known().zip(known().skip(1)).map(|(a, b)| ((b - a) / grain).round() as i64).collect();
        let mut hasher = DefaultHasher::new();
        (&self.procedure.slot(slot).about.name, &steps).hash(&mut hasher);
        steps.sort_unstable();
        let share = |run: &[i64]| run.len() as f64 / steps.len() as f64;
        let bits: f64 = steps.chunk_by(|a, b| a == b).map(|run| -(run.len() as f64) * share(run).log2()).sum();
        let count = steps.len() + 1;
        (count >= FEWEST_READINGS && bits >= FEWEST_BITS).then(|| Fingerprint {
            hash: hasher.finish(),
            slot,
            count,
            first,
        })
    }
}

/// The readings of the journals so far: for each series, the first journal that had it and its first value.
#[derive(Default)]
pub struct Repeats(HashMap<u64, (Box<str>, f64)>);

impl Repeats {
    /// Adds a warning if an earlier journal has these readings, and says whether it did.
    pub fn check(&mut self, audit: &mut Audit) -> bool {
        let (journal, lang) = (audit.journal.clone(), audit.lang);
        let name = format!("{} ({})", journal.id, journal.source);
        let mut twin = None;
        let mut prints: Vec<&Fingerprint> = audit.fingerprints.iter().collect();
        prints.dedup_by_key(|print| print.hash);
        for print in prints {
            match self.0.entry(print.hash) {
                Entry::Occupied(earlier) => _ = twin.get_or_insert((print, earlier.get().clone())),
                Entry::Vacant(vacant) => _ = vacant.insert((name.as_str().into(), print.first.1)),
            }
        }
        let Some((print, (earlier, its_first))) = twin else { return false };
        let (run, slot, count) = (audit.run(), journal.procedure.slot(print.slot), print.count);
        let shift = match equal(print.first.1, its_first) {
            true => String::new(),
            false => tr!(
                lang,
                ", shifted by {}",
                " со сдвигом на {}",
                run.show(crate::expr::Value::number(print.first.1 - its_first), &slot.ty, Precision::default())
            ),
        };
        let label = slot.about.label.get(lang);
        let message = tr!(
            lang,
            "{label}: all {count} readings are those of {earlier}{shift}.",
            "{label}: все отсчёты ({count}) повторяют журнал {earlier}{shift}."
        );
        let finding = Finding {
            help: Some(tr!(
                lang,
                "One test may have been entered twice, or copied. Ask for the field records.",
                "Возможно, одно испытание внесено дважды или скопировано. Запросите полевые записи."
            )),
            labels: run.cells_of(Origin { slot: print.slot, row: Some(print.first.0) }),
            ..Finding::new("batch:repeated-readings".into(), "", Severity::Warning, Outcome::Fail, message)
        };
        drop(run);
        audit.findings.push(finding);
        audit.findings.sort_by_key(Finding::gravity);
        true
    }
}
