//! Results, reported tables, and the laboratory's own claims.

use std::sync::Arc;

use super::{Finding, Outcome, Run};
use crate::expr::{Gap, Origin, Store, TableId, Value};
use crate::journal::Claim;
use crate::lang::tr;
use crate::quantity::compare::at_most;
use crate::quantity::format::{self, Precision};
use crate::spec::{About, Published};

impl Run<'_> {
    pub fn published(&self, result: &Published) -> Value {
        match result.when.as_ref().map_or(Value::TRUE, |when| self.all(when, None).one()) {
            Value::TRUE => self.load(result.slot).one(),
            Value::FALSE => Value::NONE,
            gap => gap,
        }
    }

    /// A result that should be there and is not gets a finding that names the cause.
    pub fn results(&self, findings: &mut Vec<Finding>) -> Vec<(usize, Value)> {
        let mut known = Vec::with_capacity(self.procedure.results.len());
        for (index, result) in self.procedure.results.iter().enumerate() {
            let value = self.published(result);
            match value.kind() {
                None => known.push((index, value)),
                Some(Gap::None) => {}
                Some(gap) if result.optional && gap != Gap::Broken => {}
                Some(_) => findings.push(Finding {
                    vital: true,
                    ..self.absent(&result.about, Origin { slot: result.slot, row: None }, value)
                }),
            }
        }
        known
    }

    fn absent(&self, about: &About, origin: Origin, gap: Value) -> Finding {
        let finding = Finding::about("result", about, Outcome::Unknown, String::new());
        let mut finding = self.undecided(finding, about.label.get(self.lang), gap);
        match finding.outcome {
            Outcome::Error => finding.labels.push((about.spot.clone(), String::new())),
            _ if finding.cause.is_some() => finding.labels = self.explaining(|| self.cells_of(origin)),
            _ => {}
        }
        finding
    }

    pub fn tables(&self, findings: &mut Vec<Finding>) -> Vec<(TableId, Vec<Arc<[Value]>>)> {
        let shown = self.procedure.table_ids().filter(|table| !self.procedure.table(*table).show.is_empty());
        let mut tables = Vec::new();
        for table in shown {
            let Ok(rows) = self.rows(table) else { continue };
            let mut columns = Vec::new();
            for &slot in &self.procedure.table(table).show {
                let data = self.load(slot);
                let computed = matches!(self.procedure.slot(slot).definition, crate::spec::Definition::Formula(_));
                if let Some(gap) = self.causes.among(data.values().iter().copied().take(rows)).filter(|_| computed) {
                    let row = data.values().iter().position(|value| value.kind() == gap.kind());
                    let about = About { name: self.procedure.path(slot), ..self.procedure.slot(slot).about.clone() };
                    findings.extend(Some(self.absent(&about, Origin { slot, row }, gap)).filter(Finding::blocks_pass));
                }
                columns.push(data.spread(rows));
            }
            tables.push((table, columns));
        }
        tables
    }

    /// How far a reported value may lie from the computed one, in SI units.
    pub fn tolerance(&self, result: &Published, computed: f64) -> f64 {
        let unit = result.ty.unit();
        let mut tolerance = result.tolerance;
        tolerance.absolute.get_or_insert_with(|| result.precision.last_digit(unit.express(computed)) * unit.scale);
        tolerance.around(computed)
    }

    /// Compares what the laboratory reported with what its readings give.
    pub fn claim(&self, claim: &Claim) -> Option<Finding> {
        let (result, lang) = (&self.procedure.results[claim.result], self.lang);
        let (label, computed) = (result.about.label.get(lang), self.published(result));
        let reported = self.show(claim.value, &result.ty, Precision::Digits(10));
        let mut finding = Finding::about("reported", &result.about, Outcome::Fail, String::new());
        finding.labels.push((claim.spot.clone(), tr!(lang, "reported", "заявлено")));
        let Some(number) = computed.known() else {
            let subject = tr!(lang, "{label}, reported as {reported}", "{label}, заявлено {reported}");
            let mut finding = self.undecided(finding, &subject, computed);
            if computed.is_none() {
                finding.message = tr!(
                    lang,
                    "{subject}: the readings give no such result.",
                    "{subject}: по данным журнала такой результат не определяется."
                );
            }
            return Some(Finding { vital: true, cause: Some(subject), ..finding });
        };
        let numeric = matches!(result.ty, crate::expr::Type::Number(_));
        let tolerance = if numeric { self.tolerance(result, number) } else { 0.0 };
        if at_most((claim.value.raw() - number).abs(), tolerance) {
            return None;
        }
        let digits = format::digits_apart(claim.value.raw() + tolerance.copysign(number - claim.value.raw()), number);
        let computed =
            self.show(computed, &result.ty, if digits > 4 { Precision::Digits(digits) } else { Precision::default() });
        finding.message = tr!(
            lang,
            "{label} is reported as {reported}; the readings give {computed}.",
            "{label}: заявлено {reported}, а по данным журнала выходит {computed}."
        );
        let tolerance = self.show(Value::number(tolerance), &result.ty, Precision::Digits(2));
        finding.help = numeric.then(|| {
            let name = &result.about.name;
            tr!(
                lang,
                "They may differ by {tolerance}. `geoaudit explain JOURNAL {name}` shows the calculation.",
                "Допустимое расхождение {tolerance}. Расчёт показывает `geoaudit explain ЖУРНАЛ {name}`."
            )
        });
        Some(finding)
    }
}
