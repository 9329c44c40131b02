//! Inputs that a journal both states and lets one derive.

use super::{Finding, Outcome, Run};
use crate::expr::{At, SlotId};
use crate::lang::tr;
use crate::quantity::format::Precision;
use crate::spec::{Ours, Severity};

impl Run<'_> {
    /// There is no telling which of two values is right, so a journal that contradicts itself cannot pass.
    pub fn contradictions(&self) -> Vec<Finding> {
        // A run of its own, since the defaults that a derivation uses are not assumed by the audit.
        let mut aside = None;
        let compared = self.procedure.slot_ids().filter(|id| {
            self.journal.has(*id) && self.procedure.slot(*id).input().is_some_and(|input| input.tolerance.is_given())
        });
        compared
            .filter_map(|id| aside.get_or_insert_with(|| Run::new(self.journal, self.lang)).contradiction(id))
            .collect()
    }

    fn contradiction(&self, id: SlotId) -> Option<Finding> {
        let (slot, lang) = (self.procedure.slot(id), self.lang);
        let (input, stated) = (slot.input()?, self.journal.stated(id));
        let formula = input.otherwise.as_ref()?;
        let derived = self.all(formula, slot.table);
        let mut apart = (0..stated.values().len()).filter(|&row| {
            let both = stated.at(row).known().zip(derived.at(row).known());
            both.is_some_and(|(stated, derived)| !input.tolerance.allows(stated, derived))
        });
        let row = apart.next()?;
        let [stated, derived] = [&stated, &derived].map(|data| self.show(data.at(row), &slot.ty, Precision::default()));
        let label = slot.about.label.get(lang);
        let mut message = tr!(
            lang,
            "{label} is written as {stated}, but the journal's other values give {derived}.",
            "{label}: записано {stated}, а по другим данным журнала выходит {derived}."
        );
        if let more @ 1.. = apart.count() {
            message += &tr!(lang, " More rows that differ: {more}.", " Других строк с расхождением: {more}.");
        }
        let at = At { table: slot.table, row: slot.table.map(|_| row) };
        let written = self.journal.spot(id, at.row).map(|spot| (spot, tr!(lang, "written", "записано")));
        let rule = format!("input:{}", self.procedure.path(id));
        Some(Finding {
            help: Some(tr!(
                lang,
                "The written value is used. Ask the laboratory which is right.",
                "В расчёт принято записанное значение. Уточните у лаборатории, какое верно."
            )),
            labels: written.into_iter().chain(self.cells_behind(&self.evaluator().trace(formula, at))).collect(),
            ours: Some(Ours::Consistency),
            vital: true,
            cause: Some(message.clone()),
            ..Finding::new(rule, "", Severity::Error, Outcome::Unknown, message)
        })
    }
}
