//! What a procedure's standard, clauses, values and choices are called in the reader's language.

use super::clause::clause_in;
use super::procedure::{About, Definition, Procedure};
use crate::expr::{Expr, Kind, LookupId, SlotId, TableId, Type};
use crate::lang::{Lang, lowered, tr};
use crate::quantity::date;

impl Procedure {
    /// The standard's short name: its title up to the first full stop.
    pub fn designation(&self, lang: Lang) -> &str {
        let title = self.outline.standard.as_ref().map_or(self.standard(), |title| title.get(lang));
        title.split(". ").next().unwrap_or(title).split(" (").next().unwrap_or(title)
    }

    pub fn clause_in(&self, clause: &str, lang: Lang) -> String {
        let own = self.outline.clauses.iter().find(|(en, _)| lang == Lang::Ru && en == clause);
        own.map_or_else(|| clause_in(clause, lang), |(_, ru)| ru.clone())
    }

    /// The standard and a clause of it, as a letter cites them.
    pub fn citation(&self, clause: &str, lang: Lang) -> String {
        let mark = if clause.starts_with(|letter: char| letter.is_ascii_digit()) { lang.pick("", "п. ") } else { "" };
        format!("{}, {mark}{}", self.designation(lang), self.clause_in(clause, lang)).trim_end_matches(", ").into()
    }

    /// Its label, its clause, or both.
    pub fn lookup_name(&self, id: LookupId, lang: Lang) -> String {
        let about = &self.lookups[id.0].about;
        let (label, clause) = (lowered(about.label.get(lang)), self.clause_in(about.clause(), lang));
        match about.clause() {
            "" => tr!(lang, "the table “{label}”", "табл. «{label}»"),
            own if own.starts_with(|letter: char| letter.is_ascii_digit()) => {
                tr!(lang, "clause {clause}", "п. {clause}")
            }
            _ if lang == Lang::Ru => abbreviated(&clause).unwrap_or(format!("табл. «{label}» ({clause})")),
            _ => clause,
        }
    }

    /// A result may show a value under another label.
    pub fn about(&self, id: SlotId) -> &About {
        self.results.iter().find(|result| result.slot == id).map_or(&self.slot(id).about, |result| &result.about)
    }

    /// A value that is only another name for a second, and has no label, goes by the second's.
    pub fn named_by(&self, id: SlotId) -> SlotId {
        match &self.slot(id).definition {
            Definition::Inherited(source) => self.named_by(*source),
            Definition::Formula(formula) if !self.about(id).is_named() => match formula.value.kind {
                Kind::Slot(other) => self.named_by(other),
                _ => id,
            },
            _ => id,
        }
    }

    /// The table and the column of a formula written as `table.4.column`.
    pub fn cell<'e>(&self, expr: &'e Expr) -> Option<(TableId, &'e Expr)> {
        match (&expr.kind, &expr.operands[..]) {
            (Kind::Shared(_), [inner]) => self.cell(inner),
            (Kind::Call(function), [rows, column, number]) if function.name == "find" && number.fixed().is_some() => {
                let Kind::Slot(slot) = rows.kind else { return None };
                self.as_table(slot).filter(|_| !rows.spot.text().contains('.')).map(|table| (table, column))
            }
            _ => None,
        }
    }

    /// A text as people read it. A word in a formula is told as the inputs and lookups label it.
    pub fn word<'a>(&'a self, text: &'a str, ty: &'a Type, lang: Lang) -> &'a str {
        let Some(own) = ty.choice().and_then(|choice| choice.member(text)) else { return text };
        let others = self
            .slots
            .iter()
            .map(|slot| &slot.ty)
            .chain(self.lookups.iter().flat_map(|own| &own.gives).map(|(_, ty)| ty));
        let mut members = std::iter::once(own).chain(others.filter_map(|ty| ty.choice()?.member(text)));
        let translated = (lang == Lang::Ru).then(|| members.find(|member| member.label.ru.is_some())).flatten();
        translated.unwrap_or(own).label.get(lang)
    }

    /// Says that the standard had been withdrawn by this day, if it had.
    pub fn withdrawal(&self, day: Option<f64>, lang: Lang) -> Option<String> {
        let superseded = self.superseded.as_ref().filter(|own| day.is_some_and(|day| day >= own.from))?;
        let (own, by, from) = (self.designation(lang), superseded.by.get(lang), date::show(superseded.from, lang));
        let now = superseded.now.as_ref().map(|now| {
            tr!(lang, ", which {} has since replaced", ", вместо которого ныне действует {}", now.get(lang))
        });
        let now = now.unwrap_or_default();
        Some(tr!(
            lang,
            "Judged by a withdrawn edition: on {from}, before this test, {own} was superseded by {by}{now}. The newer requirements were not checked.",
            "Проверено по отменённой редакции: с {from}, то есть до этого испытания, {own} заменён на {by}{now}. Новые требования не проверялись."
        ))
    }
}

/// A Russian clause in a form that fits after any preposition, if it has one.
fn abbreviated(clause: &str) -> Option<String> {
    let (first, rest) = clause.split_once(' ').unwrap_or((clause, ""));
    let short = match first.to_lowercase().as_str() {
        "таблица" | "таблицы" | "table" | "tables" => "табл.",
        "приложение" | "annex" => "прил.",
        "рисунок" | "figure" => "рис.",
        _ if first.contains('.') => return Some(clause.into()),
        _ => return None,
    };
    Some(format!("{short} {rest}"))
}
