//! Putting values, messages and the causes of gaps into words.

use super::{Finding, Outcome, Run};
use crate::expr::{At, Cause, Data, Expr, Fault, Gap, Kind, Role, SlotId, Step, Store, Type, Value};
use crate::journal::Journal;
use crate::lang::{Lang, lowered, push_lowered, tr};
use crate::quantity::compare::equal;
use crate::quantity::date;
use crate::quantity::format::{self, Precision};
use crate::spec::{Message, Piece};

/// Entries of a column that a message lists.
const LISTED: usize = 12;

impl Journal {
    /// A value as people read it; a dash if it is not known.
    pub fn show(&self, value: Value, ty: &Type, precision: Precision, lang: Lang) -> String {
        let Some(number) = value.known() else { return "—".into() };
        match ty {
            Type::Number(unit) => format::quantity(number, unit, precision, lang),
            Type::Flag => (if number == 0.0 { lang.pick("no", "нет") } else { lang.pick("yes", "да") }).into(),
            Type::Date => date::show(number, lang),
            _ => self.procedure.word(&self.text(value), ty, lang).into(),
        }
    }
}

impl Run<'_> {
    pub fn show(&self, value: Value, ty: &Type, precision: Precision) -> String {
        self.journal.show(value, ty, precision, self.lang)
    }

    /// The pairs of numbers whose comparison made a condition false.
    pub fn breaches(&self, trace: &Step) -> Vec<(f64, f64)> {
        let mut pairs = Vec::new();
        trace.walk(Role::Gives, &mut |step, role| {
            let numbers: Vec<f64> = step.operands.iter().filter_map(|operand| operand.value.known()).collect();
            match (&step.expr.kind, &numbers[..]) {
                _ if role != Role::Gives || !matches!(step.expr.ty, Type::Flag) => {}
                _ if !step.operands.iter().all(|operand| matches!(operand.expr.ty, Type::Number(_))) => {}
                (Kind::Binary(_), &[a, b]) => pairs.push((a, b)),
                (Kind::Call(_), &[x, target, tolerance]) => pairs.push((x, target + tolerance.copysign(x - target))),
                _ => {}
            }
        });
        pairs
    }

    /// A message with its formulas worked out, to enough digits that each breach is visible.
    pub fn wording(&self, message: &Message, at: At, breaches: &[(f64, f64)], blank: &str) -> String {
        let mut text = String::new();
        // Where the optional passage starts, and whether all its values are known.
        let mut passage = (0, true);
        for piece in message.pieces(self.lang) {
            match piece {
                Piece::Text(words) => text.push_str(words),
                Piece::Open => passage = (text.len(), true),
                Piece::Close => text.truncate(if passage.1 { text.len() } else { passage.0 }),
                Piece::Blank => text.push_str(blank),
                Piece::Value { expr, ty, precision } => {
                    let precision = precision.unwrap_or_else(|| self.own_precision(expr, ty));
                    let data = match self.evaluator().eval(expr, at) {
                        Data::One(value) if value.is_known() && self.is_worked_column(expr) => {
                            self.evaluator().column(expr, at).map_or(Data::One(value), Data::Many)
                        }
                        data => data,
                    };
                    passage.1 &= data.values().iter().any(|value| value.is_known());
                    let mut values =
                        data.values().iter().filter(|value| !value.is_none() || expr.shape.series.is_none());
                    let show = |value: &Value| self.show(*value, ty, revealing(precision, *value, ty, breaches));
                    let mut shown: Vec<String> = values.by_ref().take(LISTED).map(show).collect();
                    shown.extend(values.next().map(|_| "…".into()));
                    let separator = if self.lang == Lang::Ru && matches!(ty, Type::Number(_)) { "; " } else { ", " };
                    text.push_str(&if shown.is_empty() { "—".into() } else { shown.join(separator) });
                }
            }
        }
        text
    }

    /// Such a column is listed row by row, even where it is the same in all.
    fn is_worked_column(&self, expr: &Expr) -> bool {
        expr.shape.series.is_some()
            && !matches!(expr.kind, Kind::Slot(slot) if self.procedure.slot(slot).input().is_some())
    }

    /// A named value is shown as its spec says, while it stays in its own unit.
    pub fn own_precision(&self, expr: &Expr, ty: &Type) -> Precision {
        match self.procedure.cell(expr).map_or(expr, |(_, column)| column).kind {
            Kind::Slot(slot) if expr.ty.unit() == ty.unit() => self.procedure.slot(slot).precision,
            _ => Precision::default(),
        }
    }

    /// The labels of inputs, as a list within a sentence.
    pub fn list_of(&self, inputs: &[SlotId]) -> String {
        let labels = inputs.iter().map(|slot| self.procedure.label(*slot, self.lang));
        let mut text = String::with_capacity(labels.clone().map(|label| label.len() + 2).sum());
        for (index, label) in labels.enumerate() {
            text.push_str(if index > 0 { "; " } else { "" });
            push_lowered(&mut text, label);
        }
        text
    }

    /// Completes a finding about `subject`, which a gap left undecided.
    pub fn undecided(&self, mut finding: Finding, subject: &str, gap: Value) -> Finding {
        let lang = self.lang;
        let mut reasons = Vec::new();
        for cause in self.causes.behind(gap) {
            finding.is_outside |=
                matches!(cause, Cause::NoEntry { .. } | Cause::Fault { fault: Fault::Outside { .. }, .. });
            match cause {
                Cause::Input(slot) => finding.missing.push(slot),
                _ if reasons.len() < 3 => reasons.push(self.reason(&cause)),
                _ => {}
            }
        }
        reasons.dedup();
        // A journal that keeps a column owes every cell of it: one blank must not hide a failure.
        let kept = |slot: &SlotId| {
            self.procedure.slot(*slot).input().is_some_and(|input| !input.sparse)
                && self.held(*slot).values().iter().any(|value| value.is_known())
        };
        let holes = !finding.missing.is_empty() && finding.missing.iter().all(kept);
        if holes {
            reasons.push(tr!(
                lang,
                "some cells are blank under: {}",
                "есть пустые ячейки в столбцах: {}",
                self.list_of(&finding.missing)
            ));
        }
        finding.cause = reasons.first().cloned();
        finding.vital = finding.cause.is_some() || finding.missing.iter().any(|slot| self.procedure.is_required(*slot));
        if !holes && !finding.missing.is_empty() {
            reasons.push(
                [lang.pick("the journal does not give: ", "в журнале нет данных — "), &self.list_of(&finding.missing)]
                    .concat(),
            );
        }
        let is_result = finding.rule.starts_with("result:");
        let (outcome, state) = match gap.kind() {
            Some(Gap::Broken) => (Outcome::Error, lang.pick("The spec broke", "Сбой в описании методики")),
            _ if is_result => (Outcome::Unknown, lang.pick("Not computed", "Не вычислено")),
            _ => (Outcome::Unknown, lang.pick("Not checked", "Не проверено")),
        };
        finding.outcome = outcome;
        finding.message = [subject.trim_end_matches('.'), ". ", state, ": ", &reasons.join("; "), "."].concat();
        finding
    }

    /// The sentence that says why a value could not be computed.
    pub fn why_absent(&self, gap: Value) -> String {
        let blank = Finding::new("result:".into(), "", crate::spec::Severity::Error, Outcome::Unknown, String::new());
        self.undecided(blank, "", gap).message.trim_start_matches(". ").into()
    }

    fn reason(&self, cause: &Cause) -> String {
        let lang = self.lang;
        match cause {
            Cause::Unreadable(slot) => {
                tr!(lang, "{} could not be read", "не удалось прочитать: {}", self.list_of(&[*slot]))
            }
            Cause::Fault { fault, unit, within: Some(slot) } => {
                format!("{}: {}", self.list_of(&[*slot]), fault.describe(unit, lang))
            }
            Cause::Fault { fault, unit, within: None } => fault.describe(unit, lang),
            Cause::NoEntry { lookup, keys } => {
                let (table, lookup) = (self.procedure.lookup_name(*lookup, lang), &self.procedure.lookups[lookup.0]);
                let keys = lookup.keys.iter().zip(keys).filter(|(_, key)| key.is_known()).map(|((name, ty), key)| {
                    let taken =
                        lookup.taken.iter().find(|own| own.name == *name).map(|own| lowered(own.label.get(lang)));
                    let named = self.procedure.names.get(name).map(|slot| self.list_of(&[*slot])).or(taken);
                    format!("{} = {}", named.as_deref().unwrap_or(name), self.show(*key, ty, Precision::default()))
                });
                tr!(
                    lang,
                    "{table} has no value for {}",
                    "{table} не даёт значения для: {}",
                    keys.collect::<Vec<_>>().join(", ")
                )
            }
            Cause::Stated(text) => lowered(text.get(lang).trim_end_matches('.')),
            Cause::Input(_) | Cause::Both(..) => String::new(),
        }
    }
}

/// A precision fine enough to tell `value` from the limit it breaks.
fn revealing(precision: Precision, value: Value, ty: &Type, breaches: &[(f64, f64)]) -> Precision {
    let Some(number) = value.known() else { return precision };
    let unit = if matches!(precision, Precision::Step(_)) { ty.unit() } else { ty.unit().suited_to(number) };
    let own = breaches.iter().filter(|(a, b)| !equal(*a, *b) && (equal(number, *a) || equal(number, *b)));
    let hidden = own.filter(|(a, b)| (a - b).abs() / unit.scale < precision.last_digit(unit.express(number)) * 0.999);
    hidden.map(|(a, b)| format::digits_apart(*a, *b)).max().map_or(precision, Precision::Digits)
}
