//! Checking the results that a laboratory reports.

use super::{Finding, Outcome, Run};
use crate::expr::{Gap, Origin, Type, Value};
use crate::journal::Claim;
use crate::lang::tr;
use crate::quantity::compare::{at_most, less};
use crate::quantity::format::{self, Precision};
use crate::spec::Published;

impl Claim {
    /// Whether it is this number, rounded to the digits that it is written to.
    fn is_rounded_from(&self, number: f64) -> bool {
        at_most((self.value.raw() - number).abs(), self.digit / 2.0)
    }

    /// How far its own rounding may take it. One significant digit says too little, unless the result is shown no finer.
    fn rounding(&self, result: &Published, computed: f64) -> f64 {
        let has_two_digits = at_most(10.0 * self.digit, self.value.raw().abs());
        if has_two_digits { self.digit / 2.0 } else { last_digit_shown(result, computed).min(self.digit / 2.0) }
    }

    /// Whether it leaves out a correction that its digits would show.
    fn omits_correction(&self, corrected: f64, uncorrected: f64) -> bool {
        let off = |number: f64| (self.value.raw() - number).abs();
        let would_show = self.is_rounded_from(uncorrected) || at_most(self.digit, (corrected - uncorrected).abs());
        would_show && !self.is_rounded_from(corrected) && less(off(uncorrected), off(corrected))
    }
}

fn last_digit_shown(result: &Published, computed: f64) -> f64 {
    let unit = result.ty.unit();
    result.precision.last_digit(unit.express(computed)) * unit.scale
}

impl Run<'_> {
    /// How far a reported value may lie from the computed one, in SI units.
    pub fn tolerance(&self, result: &Published, computed: f64) -> f64 {
        let mut tolerance = result.tolerance;
        tolerance.absolute.get_or_insert_with(|| last_digit_shown(result, computed));
        tolerance.around(computed)
    }

    /// A figure given in other units keeps the digits that it was written to, and is quoted as well.
    fn as_claimed(&self, claim: &Claim, ty: &Type) -> String {
        let exact = self.show(claim.value, ty, Precision::Digits(10));
        let digits = (claim.value.raw().abs() / claim.digit + 0.5).log10().floor() + 1.0;
        if !matches!(ty, Type::Number(_)) || !(1.0..8.0).contains(&digits) {
            return exact;
        }
        match self.show(claim.value, ty, Precision::Digits(digits as _)) {
            rounded if rounded == exact => exact,
            rounded => tr!(self.lang, "{rounded} (written {})", "{rounded} (в журнале {})", claim.spot.text().trim()),
        }
    }

    /// Compares what the laboratory reported with what its readings give.
    pub fn claim(&self, claim: &Claim) -> Option<Finding> {
        let (result, lang) = (&self.procedure.results[claim.result], self.lang);
        let (label, computed) = (result.about.label.get(lang), self.published(result));
        let start = || {
            let mut finding = Finding::about("reported", &result.about, Outcome::Fail, String::new());
            finding.labels.push((claim.spot.clone(), tr!(lang, "reported", "заявлено")));
            (self.as_claimed(claim, &result.ty), finding)
        };
        if result.claim_stands && computed.is_none() {
            return None;
        }
        let Some(number) = computed.known() else {
            let (reported, finding) = start();
            let subject = tr!(lang, "{label}, reported as {reported}", "{label}, заявлено {reported}");
            let mut finding = self.undecided(finding, &subject, computed);
            if computed.is_none() {
                finding.message = tr!(
                    lang,
                    "{subject}: the readings give no such result.",
                    "{subject}: по данным журнала такой результат не определяется."
                );
            }
            if result.claim_stands && computed.kind() != Some(Gap::Broken) {
                return Some(Finding { vital: false, cause: None, ..finding });
            }
            return Some(Finding { vital: true, cause: Some(subject), ..finding });
        };
        let numeric = matches!(result.ty, Type::Number(_));
        let tolerance = if numeric { self.tolerance(result, number).max(claim.rounding(result, number)) } else { 0.0 };
        let worked = |formula| self.all(formula, None).one().known();
        if result.not_nearer_to.is_none() && at_most((claim.value.raw() - number).abs(), tolerance) {
            return None;
        }
        let tolerance = tolerance + result.leeway.as_ref().and_then(worked).map_or(0.0, f64::abs);
        let lies_near = |number: f64| at_most((claim.value.raw() - number).abs(), tolerance);
        let is_near = lies_near(number);
        if !is_near && result.also_right.iter().filter_map(worked).any(lies_near) {
            return None;
        }
        let uncorrected = result.not_nearer_to.as_ref().filter(|_| is_near).and_then(worked);
        let uncorrected = uncorrected.filter(|uncorrected| claim.omits_correction(number, *uncorrected));
        if is_near && uncorrected.is_none() {
            return None;
        }
        let (reported, mut finding) = start();
        let tolerance = if is_near { 0.0 } else { tolerance };
        let digits = format::digits_apart(claim.value.raw() + tolerance.copysign(number - claim.value.raw()), number);
        let computed =
            self.show(computed, &result.ty, if digits > 4 { Precision::Digits(digits) } else { Precision::default() });
        // Where the readings stand in other lines, those are at odds with it too.
        let behind = self.explaining(|| self.cells_of(Origin { slot: result.slot, row: None }));
        finding.labels.extend(behind.into_iter().filter(|(spot, _)| result.claim_stands && *spot != claim.spot));
        finding.message = tr!(
            lang,
            "{label} is reported as {reported}; the readings give {computed}.",
            "{label}: заявлено {reported}, а по данным журнала выходит {computed}."
        );
        if let Some(uncorrected) = uncorrected {
            let uncorrected = self.show(Value::number(uncorrected), &result.ty, Precision::Digits(digits));
            finding.help = Some(tr!(
                lang,
                "It is nearer to the value before the correction, {uncorrected}, so no tolerance applies.",
                "Заявленное ближе к значению без поправки, {uncorrected}, поэтому допуск не применяется."
            ));
            return Some(finding);
        }
        let tolerance = self.show(Value::number(tolerance), &result.ty, Precision::Digits(2));
        finding.help = numeric.then(|| {
            let name = &result.about.name;
            tr!(
                lang,
                "The two figures may differ by {tolerance}. `geoaudit explain JOURNAL {name}` shows the calculation.",
                "Допустимое расхождение {tolerance}. Расчёт показывает `geoaudit explain ЖУРНАЛ {name}`."
            )
        });
        Some(finding)
    }
}
