//! One formula worked through: its symbols, its numbers, and the conditions, tables and series on the way.

use super::run::Run;
use crate::expr::functions::Body;
use crate::expr::{Kind, LookupId, Role, Step, Value};
use crate::lang::{Lang, tr};
use crate::quantity::format::Precision;
use crate::spec::Pattern;
use crate::spec::notation::{Notation, Terms, Typeset};

impl Step<'_> {
    /// Whether it drew on a series, so that only its value can stand in a formula.
    pub fn is_over_rows(&self) -> bool {
        matches!(self.expr.kind, Kind::Call(function) if !function.is_value_by_value())
    }
}

impl Run<'_> {
    pub fn notation(&self) -> Notation<'_> {
        Notation::new(self.procedure, self.lang)
    }

    /// A step's value with enough digits to follow the arithmetic by hand.
    pub fn worked_value(&self, step: &Step) -> String {
        if step.value.is_known() { self.show(step.value, &step.expr.ty, Precision::Digits(6)) } else { "?".into() }
    }

    pub fn with_numbers(&self, step: &Step) -> Typeset {
        Notation { terms: Terms::Numbers(&|step| self.worked_value(step)), ..self.notation() }.taken(step)
    }

    /// A condition, the numbers in it, and whether it holds.
    pub fn condition_note(&self, step: &Step) -> Typeset {
        let (lang, numbers) = (self.lang, self.with_numbers(step));
        let answer = match step.value {
            Value::TRUE => lang.pick("holds", "выполняется"),
            Value::FALSE => lang.pick("does not hold", "не выполняется"),
            _ => lang.pick("cannot be judged", "не определено"),
        };
        let has_numbers = numbers.to_string().contains(|letter: char| letter.is_ascii_digit());
        let note = Typeset::from(lang.pick("The condition ", "Условие ")).then(self.notation().formula(step.expr));
        let note = note.text(format!(" {answer}"));
        if has_numbers { note.text(": ").then(numbers) } else { note }
    }

    /// What a formula's numbers do not show. A table's interpretation is put in `interpretation` if that is empty.
    pub fn annotate(&self, step: &Step, notes: &mut Vec<Typeset>, interpretation: &mut Option<String>) {
        let lang = self.lang;
        let note = match step.expr.kind {
            Kind::If => Some(self.condition_note(&step.operands[0])),
            Kind::Assume(slot) if step.operands[0].role == Role::Idle => {
                let (label, value) = (self.procedure.label(slot, lang), self.worked_value(step));
                Some(tr!(lang, "Assumed: {label} = {value}.", "Принято по умолчанию: {label} = {value}.").into())
            }
            Kind::Lookup { lookup, column } => {
                let own = self.procedure.lookups[lookup.0].about.interpretation.as_ref();
                *interpretation = interpretation.take().or(own.map(|text| text.get(lang).into()));
                Some(self.table_note(lookup, column, step))
            }
            Kind::Search { .. } if step.value.is_known() => {
                let (formula, found) = (&step.operands[3], self.worked_value(step));
                let start = Typeset::from(tr!(lang, "At {found} the formula gives ", "При {found} формула даёт "));
                Some(start.text(self.worked_value(formula)))
            }
            _ if step.is_over_rows() => Some(self.series_note(step)),
            _ => None,
        };
        notes.extend(note.filter(|note| !notes.contains(note)));
        for operand in step.operands.iter().filter(|operand| operand.role != Role::Idle) {
            self.annotate(operand, notes, interpretation);
        }
    }

    fn table_note(&self, id: LookupId, column: Option<usize>, step: &Step) -> Typeset {
        let (lookup, lang, notation) = (&self.procedure.lookups[id.0], self.lang, self.notation());
        let keys: Vec<Value> = step.operands.iter().map(|key| key.value).collect();
        let describe = |index: usize| {
            let entry = &lookup.entries[index];
            let cells = step.operands.iter().zip(&entry.patterns).zip(&lookup.keys);
            let cells = cells.filter(|((_, pattern), _)| !matches!(pattern, Pattern::Any));
            let cells = cells.map(|((key, pattern), (_, ty))| {
                notation.formula(key.expr).text(": ").text(notation.pattern(pattern, ty))
            });
            let value = column.map(|column| {
                self.show(entry.cells[column].unwrap_or(Value::NONE), &step.expr.ty, Precision::Digits(6))
            });
            Typeset::joined(cells, "; ").bracketed().text(value.map(|value| format!(" → {value}")).unwrap_or_default())
        };
        let rows: Vec<Typeset> =
            lookup.find(column, &keys, &self.causes).entries.into_iter().flatten().map(describe).collect();
        let table = self.procedure.lookup_name(id, lang);
        let start = match rows.len() {
            0 => tr!(lang, "No row of {table} applies", "В {table} нет подходящей строки"),
            1 => tr!(lang, "By {table}, the row ", "По {table}, строка "),
            _ => tr!(lang, "By {table}, between the rows ", "По {table}, между строками "),
        };
        Typeset::from(start).then(Typeset::joined(rows, lang.pick(" and ", " и ")))
    }

    fn series_note(&self, step: &Step) -> Typeset {
        let width = match step.expr.kind {
            Kind::Call(function) if matches!(function.body, Body::Reduce(..)) => {
                function.series_count(step.expr.operands.len())
            }
            _ => 1,
        };
        let point = |row: &[Step]| {
            let values: Vec<String> = row.iter().map(|one| self.worked_value(one)).collect();
            let chief = row.iter().find(|one| one.role == Role::Gives);
            let place = chief.and_then(|one| self.cells_behind(one).into_iter().next());
            values.join(" → ")
                + &place.map(|(spot, _)| format!(" ({})", spot.location().short(self.lang))).unwrap_or_default()
        };
        let mut points: Vec<String> = step.rows.chunks(width).map(point).collect();
        if step.abridged {
            points.reverse();
            points.insert(1, "…".into());
        }
        let note = self.notation().formula(step.expr).text(format!(" = {}", self.worked_value(step)));
        if points.is_empty() { note } else { note.text(from(self.lang)).text(points.join("; ")) }
    }
}

fn from(lang: Lang) -> &'static str {
    lang.pick(", from: ", ", по данным: ")
}
