//! What a formula, a value or a rule depends on, however indirectly.

use super::{Check, Definition, Procedure, Rows, Rule};
use crate::expr::{Expr, Kind, SlotId};
use crate::maps::HashSet;

pub struct Reach<'a> {
    procedure: &'a Procedure,
    pub slots: HashSet<SlotId>,
    /// By name.
    pub lookups: HashSet<&'a str>,
    /// Every part of every formula on the way.
    pub parts: Vec<&'a Expr>,
}

impl<'a> Reach<'a> {
    pub fn new(procedure: &'a Procedure) -> Reach<'a> {
        Reach { procedure, slots: HashSet::default(), lookups: HashSet::default(), parts: Vec::new() }
    }

    /// What decides a rule's outcome.
    pub fn rule(&mut self, rule: &'a Rule) {
        rule.when.iter().chain(rule.condition()).for_each(|formula| self.formula(formula));
        rule.each.iter().for_each(|table| self.slot(self.procedure.table(*table).row));
        if let Check::Recorded(inputs) = &rule.check {
            inputs.iter().for_each(|slot| self.slot(*slot));
        }
    }

    pub fn formula(&mut self, formula: &'a Expr) {
        formula.walk(&mut |expr| {
            self.parts.push(expr);
            match expr.kind {
                Kind::Slot(slot) | Kind::Stated(slot) => self.slot(slot),
                Kind::Lookup { lookup, .. } => _ = self.lookups.insert(&self.procedure.lookups[lookup.0].about.name),
                _ => {}
            }
        });
    }

    pub fn slot(&mut self, id: SlotId) {
        if !self.slots.insert(id) {
            return;
        }
        let (procedure, slot) = (self.procedure, self.procedure.slot(id));
        slot.formulas().into_iter().for_each(|formula| self.formula(formula));
        slot.table.iter().for_each(|table| self.slot(procedure.table(*table).row));
        match (&slot.definition, procedure.as_table(id).and_then(|table| procedure.table(table).derivation())) {
            (Definition::Inherited(source) | Definition::Written(source, _), _) => self.slot(*source),
            (Definition::Stacked(sources), _) => sources.iter().for_each(|source| self.slot(*source)),
            (Definition::Row, None)
                if let Some(Rows::Stacked(parts)) = slot.table.map(|table| &procedure.table(table).rows) =>
            {
                parts.iter().for_each(|part| self.slot(procedure.table(*part).row))
            }
            (Definition::Listed(_), _) => {
                self.lookups.extend(slot.table.map(|table| procedure.table_about(table).name.as_str()))
            }
            (Definition::Row, None)
                if let Some(Rows::Range(ends)) = slot.table.map(|table| &procedure.table(table).rows) =>
            {
                ends.iter().for_each(|formula| self.formula(formula))
            }
            (_, Some(derivation)) => {
                derivation.filter.iter().chain(&derivation.sort).for_each(|formula| self.formula(formula));
                derivation.keys.iter().chain([&procedure.table(derivation.from).row]).for_each(|slot| self.slot(*slot));
            }
            _ => {}
        }
    }
}

impl Procedure {
    /// Whether a value can make any difference to a rule's outcome.
    pub fn bears_on(&self, id: SlotId, rule: &Rule) -> bool {
        let find = || {
            let mut reach = Reach::new(self);
            reach.rule(rule);
            reach.slots
        };
        rule.rests_on.get_or_init(find).contains(&id)
    }

    /// Whether a rule of the standard or a result rests on an input, other than as a stand-in for another input.
    /// [`Reach`] would follow stand-ins too.
    pub fn is_judged(&self, id: SlotId) -> bool {
        let of_rules = self
            .rules
            .iter()
            .filter(|rule| rule.ours.is_none())
            .flat_map(|rule| rule.when.iter().chain(rule.condition()));
        let of_results = self.results.iter().flat_map(|result| self.slot(result.slot).formulas());
        let mut formulas: Vec<&Expr> = of_rules.chain(of_results).collect();
        let mut read = HashSet::default();
        while let Some(formula) = formulas.pop() {
            formula.walk(&mut |expr| match expr.kind {
                Kind::Slot(own) | Kind::Stated(own) if read.insert(own) && self.slot(own).input().is_none() => {
                    formulas.extend(self.slot(own).formulas())
                }
                _ => {}
            });
        }
        read.contains(&id)
    }
}
