//! Telling of what was not understood, or was passed over.

use super::{Pass, Unread};
use crate::expr::{SlotId, Type};
use crate::journal::raw::{NO_LABEL, Raw};
use crate::journal::{Remark, Weight};
use crate::lang::{Text, say, tr};
use crate::sheet::shape::Kind;
use crate::sheet::{Entry, Form};
use crate::source::{Problem, limits};
use crate::spec::words::{Place, Strength, Target};
use crate::spec::{Procedure, Published};

fn shortened(text: &str) -> String {
    let mut letters = text.chars();
    let start: String = letters.by_ref().take(30).collect();
    format!("`{start}{}`", letters.next().map_or("", |_| "…"))
}

pub(super) fn passed_over_note(entries: &[Entry]) -> Vec<Text> {
    let note = |entries: &[Entry]| {
        let mut lines: Vec<String> = entries
            .iter()
            .take(30)
            .map(|entry| format!("{} ({})", entry.spot.line() + 1, shortened(entry.text())))
            .collect();
        lines.extend((entries.len() > 30).then(|| format!("… ({})", entries.len())));
        let source = &entries[0].spot.source;
        let place = source.sheet.as_ref().unwrap_or(&source.name);
        say!(
            "Passed over as titles, totals or notes in {place}: rows {}.",
            "Пропущены как заголовки, итоги или примечания в {place}: строки {}.",
            lines.join(", ")
        )
    };
    entries.chunk_by(|a, b| a.spot.same_source(&b.spot)).map(note).collect()
}

fn wrong_unit(procedure: &Procedure, slot: SlotId, unit: &str) -> Text {
    Text::build(|lang| {
        let label = procedure.label(slot, lang);
        match procedure.slot(slot).ty.unit().symbol(lang) {
            "" => tr!(
                lang,
                "“{label}” has no unit, so `{unit}` does not fit it.",
                "У величины «{label}» нет единицы, и `{unit}` к ней не подходит."
            ),
            own => tr!(
                lang,
                "“{label}” is measured in {own}, and `{unit}` cannot be converted to that.",
                "«{label}» измеряется в {own}; `{unit}` в эту единицу не переводится."
            ),
        }
    })
}

impl Pass<'_> {
    /// A result that the journal does not report, and that a number may be: by its unit, or by standing among the results.
    fn unreported(&self, raw: &Raw, one: &Unread) -> Option<&Published> {
        let amount = one.amount.as_ref()?;
        let label = self.lexicon.vocabulary().label([(&one.label[..], Place::Own)].into_iter());
        let unit = if amount.unit.is_empty() { label.any_unit() } else { &amount.unit };
        let may_be = |result: &&Published| {
            let is_reported =
                raw.claims.iter().any(|(heading, value)| heading.slot == result.slot && !value.text().is_empty());
            let fits =
                if unit.is_empty() { amount.in_results } else { self.lexicon.fits(Target::Claim(result.slot), unit) };
            matches!(result.ty, Type::Number(_)) && fits && !is_reported
        };
        self.lexicon.procedure().results.iter().find(may_be)
    }

    /// What was not understood is a warning. It blocks a pass if it may be a missing input, misspelt or in another unit.
    pub(super) fn report_unread(&self, raw: &mut Raw, unread: &[Unread]) {
        let procedure = self.lexicon.procedure();
        let is_given = |slot: SlotId| {
            raw.fields.iter().any(|(heading, value)| heading.slot == slot && !value.text().is_empty())
                || raw.tables.iter().any(|table| table.has(slot))
        };
        let mut remarks = Vec::new();
        let (mut matter, idle): (Vec<&Unread>, Vec<&Unread>) = unread
            .iter()
            .partition(|one| one.figures || one.near.is_some_and(|(_, strength)| strength == Strength::Misspelt));
        let is_slip = |one: &Unread| {
            one.near.is_some_and(|(slot, strength)| {
                strength == Strength::Misspelt
                    && procedure.slot(slot).input().is_some()
                    && !matches!(procedure.slot(slot).ty, Type::Text(None))
            })
        };
        let is_doubt = |one: &Unread| is_slip(one) || one.misfit.as_ref().is_some_and(|(slot, _)| !is_given(*slot));
        matter.sort_by_key(|one| !is_doubt(one));
        for one in matter.into_iter().take(limits::FINDINGS_PER_RULE) {
            let label: String = one.label.chars().take(80).collect();
            let message = match one.column {
                true => say!(
                    "The column “{label}” was not understood, and is not checked",
                    "Столбец «{label}» не распознан и не проверен"
                ),
                false => say!(
                    "“{label}” was not understood, and is not checked",
                    "Запись «{label}» не распознана и не проверена"
                ),
            };
            let near = one.near.filter(|(slot, strength)| *strength == Strength::Misspelt || !is_given(*slot));
            let misfit = one.misfit.as_ref().filter(|(slot, _)| !is_given(*slot));
            let help = misfit.map(|(slot, unit)| wrong_unit(procedure, *slot, unit));
            let help = help.or_else(|| {
                let (slot, _) = near?;
                Some(Text::build(|lang| {
                    tr!(
                        lang,
                        "If it is “{}”, write it so.",
                        "Если это «{}», так и напишите.",
                        procedure.label(slot, lang)
                    )
                }))
            });
            let help = help.or_else(|| {
                let result = &self.unreported(raw, one)?.about.label;
                Some(Text::build(|lang| {
                    tr!(
                        lang,
                        "It may be a reported result, such as “{}”, and has not been compared with the recomputed one.",
                        "Возможно, это заявленный результат, например «{}»; с пересчитанным значением он не сверен.",
                        result.get(lang)
                    )
                }))
            });
            let is_bare = !one.column && one.amount.is_none() && Kind::of(&one.label, Form::Text).is_figure();
            let code = if is_bare { NO_LABEL } else { "unread" };
            let problem = help.into_iter().fold(Problem::new(code, message).at(&one.spot), Problem::help);
            remarks.push(Remark {
                rule: "unread".into(),
                weight: if is_doubt(one) { Weight::Doubt } else { Weight::Warning },
                problem,
            });
        }
        raw.remarks.extend(remarks);
        if !idle.is_empty() {
            let listed = |lang| {
                idle.iter()
                    .take(12)
                    .map(|one| format!("{} ({})", shortened(&one.label), one.spot.location().short(lang)))
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            let more = if idle.len() > 12 { ", …" } else { "" };
            raw.note(Text::build(|lang| {
                tr!(
                    lang,
                    "Not understood, and taken for remarks: {}{more}.",
                    "Не распознано и принято за примечания: {}{more}.",
                    listed(lang)
                )
            }));
        }
    }
}
