//! What decisions do to an audit, and which of them have done nothing.

use super::reading::{Decision, Decisions, Kind};
use crate::audit::{Audit, Outcome};
use crate::expr::SlotId;
use crate::journal::{Journal, Standing, Subject};
use crate::lang::{say, tr};
use crate::source::{Level, Problem};

impl Decisions {
    /// Only a failure can be waived, and it stays visible. What was not checked stays unknown.
    pub fn apply(&self, audit: &mut Audit) {
        let Some(own) = self.by_id.get(&audit.journal.id) else { return };
        let (journal, lang) = (audit.journal.clone(), audit.lang);
        for (decision, subject) in own.iter().map(|&(at, own)| (&self.all[at], &self.all[at].subjects[own])) {
            let is_it = || subject.is(&journal.id, &journal.source, || journal.content());
            let has_effect = match &decision.kind {
                Kind::Waiver { rule, row, reason, who } if is_it() => {
                    let reason = reason.trim_end_matches('.');
                    audit.waive(rule, *row, &tr!(lang, "Waived by {who}: {reason}.", "Согласовано ({who}): {reason}."))
                }
                Kind::Check { rule, who } if is_it() => audit.tick(rule, who),
                _ => false,
            };
            subject.reach(if has_effect { Standing::Applied } else { Standing::NoJournal });
        }
        if audit.findings.iter().any(|finding| finding.outcome == Outcome::Waived) {
            audit.question_defaults();
        }
    }

    /// Where a supplied value comes from, if its decision says.
    pub fn source_of(&self, journal: &Journal, slot: SlotId) -> Option<&str> {
        self.by_id.get(&journal.id)?.iter().find_map(|&(at, _)| match &self.all[at].kind {
            Kind::Value { value, reason, .. } if value.spot.same_source(&journal.spot(slot, None)?) => {
                reason.as_deref()
            }
            _ => None,
        })
    }

    /// Starts afresh, for another batch.
    pub fn forget(&self) {
        self.all.iter().flat_map(|decision| &decision.subjects).for_each(|subject| subject.forget());
    }

    /// The decisions that have had no effect so far.
    pub fn notices(&self) -> Vec<Problem> {
        self.all
            .iter()
            .flat_map(|decision| decision.subjects.iter().filter_map(|subject| decision.notice(subject)))
            .collect()
    }
}

impl Decision {
    fn notice(&self, subject: &Subject) -> Option<Problem> {
        let journal = &subject.journal;
        let (message, help) = match (&self.kind, subject.standing()) {
            (_, Standing::Applied) | (Kind::Remark { .. }, Standing::Idle) => return None,
            (Kind::Remark { .. }, Standing::Stale) => (
                say!(
                    "this remark is stale: `{journal}` has changed since it was made",
                    "это замечание устарело: журнал `{journal}` с тех пор изменился"
                ),
                say!("It stands until it is removed.", "Оно остаётся в силе, пока его не уберут."),
            ),
            (_, Standing::Stale) => (
                say!(
                    "this decision is stale, and was not applied: `{journal}` has changed since it was made",
                    "это решение устарело и не применено: журнал `{journal}` с тех пор изменился"
                ),
                say!("Look at the journal, and decide again.", "Посмотрите журнал и примите решение заново."),
            ),
            (Kind::Waiver { rule, row: Some(row), .. }, _) => (
                say!(
                    "this waiver matches nothing: `{rule}` does not fail in row {} of `{journal}`",
                    "это согласование ни к чему не относится: `{rule}` не нарушено в строке {} журнала `{journal}`",
                    row + 1
                ),
                say!(
                    "Check the rule's name, the row and the journal's id, or remove the waiver.",
                    "Проверьте имя правила, строку и номер журнала или удалите согласование."
                ),
            ),
            (Kind::Check { rule, .. }, _) => (
                say!(
                    "this decision matches nothing: `{rule}` is not left to be checked by hand in `{journal}`",
                    "это решение ни к чему не относится: `{rule}` не проверяется вручную в `{journal}`"
                ),
                say!(
                    "Check the rule's name and the journal's id. A rule that fails can only be waived.",
                    "Проверьте имя правила и номер журнала. Нарушенное правило можно только согласовать."
                ),
            ),
            (Kind::Waiver { rule, .. }, _) => (
                say!(
                    "this waiver matches nothing: `{rule}` does not fail in `{journal}`",
                    "это согласование ни к чему не относится: `{rule}` не нарушено в `{journal}`"
                ),
                say!(
                    "Check the rule's name and the journal's id, or remove the waiver.",
                    "Проверьте имя правила и номер журнала или удалите согласование."
                ),
            ),
            _ => (
                say!(
                    "this decision matches nothing in `{journal}`",
                    "это решение ни к чему не относится в `{journal}`"
                ),
                say!(
                    "Check its names and the journal's id, or remove it.",
                    "Проверьте имена и номер журнала или удалите его."
                ),
            ),
        };
        Some(Problem::new("waiver", message).at(&self.spot).help(help).level(Level::Warning))
    }
}
