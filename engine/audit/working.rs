//! One formula worked through: its symbols, its numbers, and the conditions, tables and series on the way.

use super::run::Run;
use crate::expr::functions::Body;
use crate::expr::{At, Kind, LookupId, Role, Step, Type, Value};
use crate::lang::{Lang, tr};
use crate::quantity::compound::printed;
use crate::quantity::format::Precision;
use crate::source::{Spot, last_name};
use crate::spec::Pattern;
use crate::spec::notation::{Notation, Terms, Typeset};

/// Points of a fit that are listed beside a residual.
const POINTS: usize = 12;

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

    /// A value as a formula prints it.
    pub fn printed(&self, value: Value, ty: &Type, precision: Precision) -> String {
        let shown = self.show(value, ty, precision);
        if matches!(ty, Type::Number(_)) { printed(&shown) } else { shown }
    }

    /// A step's value with enough digits to follow the arithmetic by hand.
    pub fn worked_value(&self, step: &Step) -> String {
        if step.value.is_known() { self.printed(step.value, &step.expr.ty, Precision::Digits(6)) } else { "?".into() }
    }

    pub fn with_numbers(&self, step: &Step) -> Typeset {
        Notation { terms: Terms::Numbers(&|step| self.worked_value(step)), ..self.notation() }.taken(step)
    }

    /// A condition, the numbers in it, and whether it holds.
    pub fn condition_note(&self, step: &Step) -> Typeset {
        let (lang, numbers) = (self.lang, self.with_numbers(step));
        let subject = if let Kind::Not = step.expr.kind { &step.operands[0] } else { step };
        if matches!(subject.expr.kind, Kind::Slot(_) | Kind::Known) && step.value.is_known() {
            return Typeset::from(lang.pick("Here ", "Здесь ")).then(numbers);
        }
        let answer = match step.value {
            Value::TRUE => lang.pick("holds", "выполняется"),
            Value::FALSE => lang.pick("does not hold", "не выполняется"),
            _ => lang.pick("cannot be judged", "не определено"),
        };
        let formula = self.notation().formula(step.expr);
        let has_numbers = !numbers.to_string().starts_with(&formula.to_string());
        let note = Typeset::from(lang.pick("The condition ", "Условие ")).then(formula);
        let note = note.text(format!(" {answer}"));
        if has_numbers { note.text(": ").then(numbers) } else { note }
    }

    /// What a formula's numbers do not show. A table's interpretation is put in `interpretation` if that is empty.
    pub fn annotate(&self, step: &Step, at: At, notes: &mut Vec<Typeset>, interpretation: &mut Option<String>) {
        let lang = self.lang;
        let mut add = |note: Typeset| notes.extend(Some(note).filter(|note| !notes.contains(note)));
        // The note on a series is the line of its function too.
        self.call_note(step).filter(|_| !step.is_over_rows()).into_iter().for_each(&mut add);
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
            _ if step.is_over_rows() => Some(self.series_note(step, at)),
            _ => None,
        };
        note.into_iter().for_each(&mut add);
        if let (Kind::Call(function), true) = (&step.expr.kind, step.is_over_rows()) {
            let series = &step.expr.operands[..function.series_count(step.expr.operands.len())];
            series.iter().flat_map(|column| self.notation().definitions(column)).for_each(add);
        }
        for operand in step.operands.iter().filter(|operand| operand.role != Role::Idle) {
            self.annotate(operand, at, notes, interpretation);
        }
    }

    /// The line of a function that has a name.
    fn call_note(&self, step: &Step) -> Option<Typeset> {
        let (called, names) = (step.expr.called.as_ref()?, self.notation());
        let numbers = Notation { terms: Terms::Numbers(&|step| self.worked_value(step)), ..names }
            .expanded(step.expr, Some(step));
        let mut sides = vec![names.heading(called), names.expanded(step.expr, Some(step)), numbers];
        sides.push(self.worked_value(step).into());
        sides.dedup();
        Some(Typeset::joined(sides, " = "))
    }

    fn table_note(&self, id: LookupId, column: Option<usize>, step: &Step) -> Typeset {
        let (lookup, lang, notation) = (&self.procedure.lookups[id.0], self.lang, self.notation());
        let keys: Vec<Value> = step.operands.iter().map(|key| key.value).collect();
        let describe = |index: usize| {
            let entry = &lookup.entries[index];
            let cells = step.operands.iter().enumerate().zip(&entry.patterns).zip(&lookup.keys);
            let cells = cells.filter(|((_, pattern), _)| !matches!(pattern, Pattern::Any));
            let cells = cells.map(|(((place, key), pattern), (_, ty))| {
                let name = notation.key_name(id, place).filter(|_| !matches!(key.expr.kind, Kind::Slot(_)));
                name.unwrap_or_else(|| notation.formula(key.expr)).text(": ").text(notation.pattern(pattern, ty))
            });
            let value = column.map(|column| {
                self.printed(entry.cells[column].unwrap_or(Value::NONE), &step.expr.ty, Precision::Digits(6))
            });
            Typeset::joined(cells, "; ").bracketed().text(value.map(|value| format!(" → {value}")).unwrap_or_default())
        };
        let used: Vec<usize> = lookup.find(column, &keys, &self.causes).entries.into_iter().flatten().collect();
        let (table, and) = (self.procedure.lookup_name(id, lang), lang.pick(" and ", " и "));
        // In two keys: along the second at each end of the first, then between the two answers.
        if used.len() > 2 && step.value.is_known() {
            let point = |entry: &usize| lookup.entries[*entry].point(lookup.stepped);
            let ends = used.chunk_by(|a, b| point(a) == point(b)).map(|entries| {
                let mut keys = keys.clone();
                keys[lookup.stepped] = point(&entries[0]).map_or(Value::NONE, Value::number);
                let value = lookup.find(column, &keys, &self.causes).value.unwrap_or(Value::NONE);
                let value = self.printed(value, &step.expr.ty, Precision::Digits(6));
                let cells = Typeset::joined(entries.iter().map(|entry| describe(*entry)), and);
                Typeset::from(tr!(lang, "{value} from ", "{value} по ")).then(cells)
            });
            let start = tr!(lang, "By {table}, between two values: ", "По {table}, между двумя значениями: ");
            return Typeset::from(start).then(Typeset::joined(ends, "; "));
        }
        let rows: Vec<Typeset> = used.into_iter().map(describe).collect();
        let start = match rows.len() {
            0 => tr!(lang, "No row of {table} applies", "В {table} нет подходящей строки"),
            1 => tr!(lang, "By {table}, the row ", "По {table}, строка "),
            _ => tr!(lang, "By {table}, between the rows ", "По {table}, между строками "),
        };
        Typeset::from(start).then(Typeset::joined(rows, and))
    }

    fn series_note(&self, step: &Step, at: At) -> Typeset {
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
            let told = |(spot, _): (Spot, String)| match spot.location() {
                place if self.journal.is_gathered && !spot.source.is_given() => {
                    format!(" ({}, {})", last_name(&place.file), place.short(self.lang))
                }
                place => format!(" ({})", place.short(self.lang)),
            };
            values.join(" → ") + &place.map(told).unwrap_or_default()
        };
        let mut points: Vec<String> = step.rows.chunks(width).map(point).collect();
        if step.abridged {
            points.reverse();
            points.insert(1, "…".into());
        }
        let heading = step.expr.called.as_ref().map(|called| self.notation().heading(called).text(" = "));
        let note = heading.unwrap_or_default().then(self.notation().expanded(step.expr, None));
        let note = note.text(format!(" = {}", self.worked_value(step)));
        let note = if points.is_empty() { note } else { note.text(from(self.lang)).text(points.join("; ")) };
        note.text(self.fit_behind(step, at).unwrap_or_default())
    }

    /// For a residual, the fitted value and the points of the fit.
    fn fit_behind(&self, step: &Step, at: At) -> Option<String> {
        let Kind::Call(function) = step.expr.kind else { return None };
        let measured = step.rows.first().filter(|_| function.name.ends_with("_residuals"))?;
        let show = |value: Value, ty: &Type| self.printed(value, ty, Precision::Digits(6));
        let fitted = show(Value::number(measured.value.known()? - step.value.known()?), &measured.expr.ty);
        let series = &step.expr.operands[..function.series_count(step.expr.operands.len())];
        let at = if step.expr.shape.series.is_none() { At::all(at.table) } else { at };
        let columns = series.iter().map(|one| self.evaluator().column(one, at).ok()).collect::<Option<Vec<_>>>()?;
        let mut rows = (0..columns[0].len()).filter(|row| columns.iter().all(|column| column[*row].is_known()));
        let point = |row: usize| {
            columns.iter().zip(series).map(|(column, one)| show(column[row], &one.ty)).collect::<Vec<_>>().join(" → ")
        };
        let mut points: Vec<String> = rows.by_ref().take(POINTS).map(point).collect();
        points.extend(rows.next().map(|_| "…".into()));
        let points = points.join("; ");
        Some(tr!(
            self.lang,
            " less the fitted {fitted}. The points: {points}",
            " за вычетом расчётного {fitted}. Точки: {points}"
        ))
    }
}

fn from(lang: Lang) -> &'static str {
    lang.pick(", from: ", ", по данным: ")
}
