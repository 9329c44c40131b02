//! Results and reported tables.

use std::sync::Arc;

use super::{Finding, Outcome, Run};
use crate::expr::{Cause, Gap, Origin, Store, TableId, Value};
use crate::spec::{About, Definition, Formula, Published};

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

    /// Whether a cell that is only shown should have been there. The rules and results ask for what they need themselves.
    fn is_owed(&self, column: &Formula, gap: Value) -> bool {
        let is_optional = |cause: &Cause| matches!(cause, Cause::Input(slot) if !self.procedure.is_required(*slot));
        gap.kind() == Some(Gap::Broken) || !(column.optional || self.causes.behind(gap).iter().all(is_optional))
    }

    pub fn tables(&self, findings: &mut Vec<Finding>) -> Vec<(TableId, Vec<Arc<[Value]>>)> {
        let shown = self.procedure.table_ids().filter(|table| !self.procedure.table(*table).show.is_empty());
        let mut tables = Vec::new();
        for table in shown {
            let Ok(rows) = self.rows(table) else { continue };
            let mut columns = Vec::new();
            for &slot in &self.procedure.table(table).show {
                let data = self.load(slot);
                if let Definition::Formula(formula) = &self.procedure.slot(slot).definition
                    && let Some(gap) = self.causes.among(data.values().iter().copied().take(rows))
                    && self.is_owed(formula, gap)
                {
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
}
