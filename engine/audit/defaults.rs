//! A pass must not rest on a guess: what was assumed is tried at its other values.

use super::{Audit, Finding, Outcome, Verdict};
use crate::expr::{Data, SlotId, Value};
use crate::lang::tr;
use crate::quantity::format::Precision;
use crate::spec::{Rule, Severity};

impl Audit {
    /// Asks for each assumed input that could turn this pass into a failure.
    pub fn question_defaults(&mut self) {
        if self.verdict() != Verdict::Pass {
            return;
        }
        let questions: Vec<Finding> =
            self.assumed.iter().filter_map(|(id, value)| self.question(*id, *value)).collect();
        self.findings.extend(questions);
        self.findings.sort_by_key(Finding::gravity);
    }

    fn question(&self, id: SlotId, assumed: Value) -> Option<Finding> {
        let slot = self.procedure().slot(id);
        slot.input()?.alternatives.iter().find_map(|alternative| {
            let data = match alternative.fixed() {
                Some(number) => Data::One(Value::number(number)),
                None => self.run().all(alternative, slot.table),
            };
            let other = data.values().iter().copied().find(|value| value.is_known() && *value != assumed)?;
            let (rule, failure) = self.failure_with(id, data)?;
            Some(self.ask(id, [assumed, other], rule, &failure))
        })
    }

    /// The first rule of the standard that would fail the journal if it gave this input.
    fn failure_with(&self, id: SlotId, data: Data) -> Option<(&Rule, Finding)> {
        let procedure = self.procedure();
        // Unless the spec asks, a journal need not deny each special case that has rules of its own.
        let tries_special_cases = procedure.slot(id).input()?.lists_alternatives;
        let mut rules = procedure.rules.iter().zip(&self.outcomes).filter(|(rule, outcome)| {
            let can_fail = rule.severity == Severity::Error && rule.ours.is_none() && **outcome != Outcome::Waived;
            can_fail && (tries_special_cases || **outcome != Outcome::NotApplicable) && procedure.bears_on(id, rule)
        });
        let run = self.run().supposing(id, data);
        rules.find_map(|(rule, _)| {
            let mut findings = Vec::new();
            run.judge(rule, &mut findings);
            Some((rule, findings.into_iter().find(Finding::fails_journal)?))
        })
    }

    fn ask(&self, id: SlotId, values: [Value; 2], rule: &Rule, failure: &Finding) -> Finding {
        let (slot, lang) = (self.procedure().slot(id), self.lang);
        let [assumed, other] = values.map(|value| self.journal.show(value, &slot.ty, Precision::default(), lang));
        let (label, name, clause) = (
            slot.about.label.get(lang),
            rule.about.label.get(lang),
            self.procedure().clause_in(rule.about.clause(), lang),
        );
        let message = tr!(
            lang,
            "{label} is not given, and a pass rests on assuming {assumed}. With {other}, the rule “{name}” ({clause}) would fail.",
            "{label}: в журнале не указано, и вывод зависит от принятого значения {assumed}. При значении {other} было бы нарушено правило «{name}» ({clause})."
        );
        let would_say = &failure.message;
        let about = format!("input:{}", self.procedure().path(id));
        Finding {
            help: Some(tr!(
                lang,
                "The value must be given. With {other}: {would_say}",
                "Значение нужно указать. При значении {other}: {would_say}"
            )),
            missing: vec![id],
            vital: true,
            cause: Some(message.clone()),
            ..Finding::new(about, slot.about.clause(), Severity::Error, Outcome::Unknown, message)
        }
    }
}
