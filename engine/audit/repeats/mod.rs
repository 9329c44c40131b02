//! Series of readings that repeat others, as they are, scaled or shifted: in one journal, or between journals.

mod earlier;
mod shape;

use std::sync::Arc;

use self::earlier::Earlier;
use self::shape::{Likeness, Shape};
use super::{Audit, Finding, Outcome, Run};
use crate::expr::{Origin, SlotId, Store, Type, Value};
use crate::lang::tr;
use crate::maps::IndexMap;
use crate::quantity::format::{self, Precision};
use crate::spec::{Ours, Severity};

/// The odds against a likeness to the last digit within one journal, in bits.
const BITS: f64 = 7.0;
/// A series is compared with this many before it in its journal, which keeps the work linear.
const LOOK_BACK: usize = 32;

/// A measured column, or the part of it that belongs to one specimen, probe or the like.
pub struct Fingerprint {
    slot: SlotId,
    first_row: usize,
    extent: Extent,
    values: Vec<f64>,
    shape: Arc<Shape>,
}

#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Column,
    /// A whole column that also has parts.
    Divided,
    Part,
}

impl Run<'_> {
    pub fn fingerprints(&self) -> Vec<Fingerprint> {
        let measured = self.procedure.slot_ids().filter_map(|slot| Some((slot, self.dividers(slot)?)));
        measured.flat_map(|(slot, dividers)| self.series_of(slot, dividers)).collect()
    }

    /// The columns that divide a measured one into series.
    fn dividers(&self, slot: SlotId) -> Option<&[SlotId]> {
        self.procedure.slot(slot).input()?.measured.as_deref()
    }

    fn series_of(&self, slot: SlotId, dividers: &[SlotId]) -> Vec<Fingerprint> {
        let data = self.load(slot);
        let series = |rows: &[usize], extent| {
            let values: Vec<f64> = rows.iter().map(|row| data.at(*row).raw()).collect();
            let shape = Arc::new(Shape::of(&values)?);
            Some(Fingerprint { slot, first_row: rows[0], extent, values, shape })
        };
        let rows: Vec<usize> = (0..data.values().len()).filter(|row| data.at(*row).is_known()).collect();
        let keys: Vec<_> = dividers.iter().map(|divider| self.load(*divider)).collect();
        let key = |row: usize| keys.iter().map(move |key| key.at(row));
        let mut parts: IndexMap<Vec<Value>, Vec<usize>> = IndexMap::default();
        for run in rows.chunk_by(|a, b| key(*a).eq(key(*b))).take_while(|_| !keys.is_empty()) {
            parts.entry(key(run[0]).collect()).or_default().extend(run);
        }
        if parts.len() < 2 {
            return series(&rows, Extent::Column).into_iter().collect();
        }
        let parts = parts.values().filter_map(|rows| series(rows, Extent::Part));
        series(&rows, Extent::Divided).into_iter().chain(parts).collect()
    }

    /// A warning for each series that repeats an earlier one of the same journal.
    fn repeats_within(&self, prints: &[Fingerprint]) -> Vec<Finding> {
        let prints: Vec<&Fingerprint> = prints.iter().filter(|print| print.extent != Extent::Divided).collect();
        let repeat = |(index, print): (usize, &&Fingerprint)| {
            let before = &prints[index.saturating_sub(LOOK_BACK)..index];
            before.iter().find_map(|other| self.repeat_within(print, other))
        };
        prints.iter().enumerate().filter_map(repeat).take(crate::source::limits::FINDINGS_PER_RULE).collect()
    }

    fn repeat_within(&self, print: &Fingerprint, other: &Fingerprint) -> Option<Finding> {
        let dimension = |print: &Fingerprint| self.procedure.slot(print.slot).ty.unit().dimension;
        // One of the two may have been carried on further, but a short common start proves little.
        let count = print.values.len().min(other.values.len());
        if dimension(print) != dimension(other) || count * 2 < print.values.len().max(other.values.len()) {
            return None;
        }
        let likeness = match print.values.len() == other.values.len() {
            true => print.shape.likeness(&other.shape, BITS)?,
            false => Shape::of(&print.values[..count])?.likeness(&Shape::of(&other.values[..count])?, BITS)?,
        };
        let derives = |a: &Fingerprint, b: &Fingerprint| self.procedure.sources(a.slot).contains(&b.slot);
        if derives(print, other) || derives(other, print) {
            return None;
        }
        let (name, its_name, how) = (self.series_name(print), self.series_name(other), self.how(print, likeness));
        let message = tr!(
            self.lang,
            "{name}: {count} readings are those of “{its_name}”{how}.",
            "{name}: отсчёты ({count}) повторяют ряд «{its_name}»{how}."
        );
        let help = tr!(
            self.lang,
            "Separate measurements seldom agree so well. One series may have been entered twice. The original records are needed.",
            "Независимые измерения редко так совпадают. Возможно, один ряд внесён дважды. Нужны первичные записи."
        );
        let mut finding = self.repeat("record:repeated-readings", print, message, help);
        finding.labels.extend(self.first_cell(other).into_iter().take(1));
        Some(finding)
    }

    fn first_cell(&self, print: &Fingerprint) -> Vec<(crate::source::Spot, String)> {
        self.cells_of(Origin { slot: print.slot, row: Some(print.first_row) })
    }

    fn repeat(&self, rule: &str, print: &Fingerprint, message: String, help: String) -> Finding {
        Finding {
            help: Some(help),
            labels: self.first_cell(print),
            ours: Some(Ours::Plausibility),
            ..Finding::new(rule.into(), "", Severity::Warning, Outcome::Fail, message)
        }
    }

    /// Such as `Displacement, Probe 2`.
    fn series_name(&self, print: &Fingerprint) -> String {
        let mut name = self.procedure.label(print.slot, self.lang).to_string();
        for &divider in self.dividers(print.slot).filter(|_| print.extent == Extent::Part).unwrap_or_default() {
            let (value, slot) = (self.load(divider).at(print.first_row), self.procedure.slot(divider));
            name += &format!(", {} {}", slot.about.label.get(self.lang), self.show(value, &slot.ty, slot.precision));
        }
        name
    }

    /// What was done to the other series to get this one, as the end of a sentence.
    fn how(&self, print: &Fingerprint, Likeness { scale, shift, is_rounded }: Likeness) -> String {
        let (lang, mut words) = (self.lang, String::new());
        let precision = Precision::Digits(if is_rounded { 3 } else { 4 });
        let factor = format::number(scale, precision, lang);
        if factor != "1" {
            words += &tr!(lang, ", multiplied by {factor}", " с множителем {factor}");
        }
        if let (true, ty @ Type::Number(_)) = (shift != 0.0, &self.procedure.slot(print.slot).ty) {
            words += &tr!(lang, ", shifted by {}", " со сдвигом на {}", self.show(Value::number(shift), ty, precision));
        }
        if is_rounded {
            words += lang.pick(", to the last digit", " с точностью до последнего знака");
        }
        words
    }
}

impl Audit {
    /// Warns of series that repeat others of the same journal.
    pub(super) fn with_repeats(mut self) -> Audit {
        if self.fingerprints.len() > 1 {
            let repeats = self.run().repeats_within(&self.fingerprints);
            self.findings.extend(repeats);
            self.findings.sort_by_key(Finding::gravity);
        }
        self
    }
}

/// The readings of the journals so far.
#[derive(Default)]
pub struct Repeats(Earlier);

impl Repeats {
    /// Adds a warning if an earlier journal has these readings, and says whether it did.
    pub fn check(&mut self, audit: &mut Audit) -> bool {
        let (journal, lang) = (audit.journal.clone(), audit.lang);
        let column = |print: &Fingerprint| journal.procedure.slot(print.slot).about.name.as_str();
        let twin = audit.fingerprints.iter().find_map(|print| Some((print, self.0.find(column(print), &print.shape)?)));
        if audit.fingerprints.is_empty() {
            return false;
        }
        let own: Arc<str> = format!("{} ({})", journal.id, crate::source::last_name(&journal.source)).into();
        audit.fingerprints.iter().for_each(|print| self.0.add(column(print), &print.shape, &own));
        let Some((print, (earlier, likeness))) = twin else { return false };
        let run = Run::new(&journal, lang);
        let (name, count, how) = (run.series_name(print), print.values.len(), run.how(print, likeness));
        let message = tr!(
            lang,
            "{name}: all {count} readings are those of {earlier}{how}.",
            "{name}: все отсчёты ({count}) повторяют журнал {earlier}{how}."
        );
        let help = tr!(
            lang,
            "One test may have been entered twice, or copied. The field records are needed.",
            "Возможно, одно испытание внесено дважды или скопировано. Нужны полевые записи."
        );
        let finding = run.repeat("batch:repeated-readings", print, message, help);
        audit.findings.push(Finding { by_comparison: true, ..finding });
        audit.findings.sort_by_key(Finding::gravity);
        true
    }
}
