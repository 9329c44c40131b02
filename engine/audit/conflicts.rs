//! Why a journal is incomplete, and which of its results rest on a record that cannot be true.

use super::{Audit, Finding, Verdict};
use crate::expr::SlotId;
use crate::lang::Lang;
use crate::maps::HashSet;
use crate::spec::Reach;

/// Why a journal is `incomplete`. A conflict is named before anything that is missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Shortfall {
    Conflict,
    Missing,
    NotCovered,
    /// Nothing is blank, but a table or a curve has no value. To programs it is a value that is missing.
    #[serde(rename = "missing")]
    Outside,
}

impl Shortfall {
    pub fn name(self) -> &'static str {
        ["conflict", "missing", "not_covered", "missing"][self as usize]
    }

    pub fn words(self, lang: Lang) -> &'static str {
        match self {
            Shortfall::Conflict => lang.pick("records in conflict", "записи противоречивы"),
            Shortfall::Missing => lang.pick("data missing", "не хватает данных"),
            Shortfall::Outside => lang.pick("outside a table or curve", "значение вне таблицы или кривой"),
            Shortfall::NotCovered => {
                lang.pick("the standard does not cover it", "стандарт на него не распространяется")
            }
        }
    }
}

impl Audit {
    pub fn shortfall(&self) -> Option<Shortfall> {
        let has_conflict = self.findings.iter().any(Finding::is_conflict);
        let mut blocking = self.findings.iter().filter(|finding| finding.blocks_pass()).peekable();
        let is_outside = blocking.peek().is_some() && blocking.all(|own| own.is_outside && own.missing.is_empty());
        (self.verdict() == Verdict::Incomplete).then_some(if self.findings.iter().any(Finding::is_out_of_scope) {
            Shortfall::NotCovered
        } else if has_conflict {
            Shortfall::Conflict
        } else if is_outside {
            Shortfall::Outside
        } else {
            Shortfall::Missing
        })
    }

    /// The inputs that cannot be relied on.
    pub fn suspects(&self) -> Suspects<'_> {
        let mut rules: Vec<&str> =
            self.findings.iter().filter(|finding| finding.is_conflict()).map(|finding| &finding.rule[..]).collect();
        rules.dedup();
        Suspects { audit: self, inputs: rules.into_iter().flat_map(|rule| self.inputs_behind(rule)).collect() }
    }

    /// What the journal states of all that a check looks at. Fields that only set a limit for readings are left out.
    fn inputs_behind(&self, name: &str) -> Vec<SlotId> {
        let procedure = self.procedure();
        let mut reach = Reach::new(procedure);
        let condition = procedure.rules.iter().find(|rule| rule.about.name == name).and_then(|rule| rule.condition());
        condition.into_iter().for_each(|condition| reach.formula(condition));
        name.strip_prefix("input:").and_then(|path| procedure.find(path)).into_iter().for_each(|slot| reach.slot(slot));
        let stated =
            reach.slots.into_iter().filter(|slot| procedure.slot(*slot).input().is_some() && self.journal.has(*slot));
        let (columns, fields): (Vec<_>, Vec<_>) = stated.partition(|slot| procedure.slot(*slot).table.is_some());
        if columns.is_empty() { fields } else { columns }
    }
}

pub struct Suspects<'a> {
    audit: &'a Audit,
    inputs: HashSet<SlotId>,
}

impl Suspects<'_> {
    /// Whether a result or a column rests on any of them.
    pub fn spoil(&self, slot: SlotId) -> bool {
        if self.inputs.is_empty() {
            return false;
        }
        let mut reach = Reach::new(self.audit.procedure());
        reach.slot(slot);
        !reach.slots.is_disjoint(&self.inputs)
    }

    /// The words that go beside such a value.
    pub fn mark(&self, slot: SlotId) -> Option<&'static str> {
        self.spoil(slot).then(|| self.audit.lang.pick("unreliable", "недостоверно"))
    }
}
