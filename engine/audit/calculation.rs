//! The calculation sheet: from a result or a rule down to the cells it rests on.

use std::collections::VecDeque;

use serde::Serialize;

use super::recheck::{self, Disagreement};
use super::rounding::slight_breach;
use super::{Audit, Finding, Outcome, Run};
use crate::expr::{At, Expr, Gap, Kind, Origin, Role, SlotId, Step, Store, Type, Value};
use crate::lang::{lowered, say, tr};
use crate::maps::HashSet;
use crate::quantity::format::Precision;
use crate::source::Problem;
use crate::spec::notation::Typeset;
use crate::spec::{About, Check, Definition, Rows, Rule};
use crate::spelling::suggest;

/// Failed rows of one rule that are worked through.
const ROWS_PER_RULE: usize = 3;

/// One rule or value, with how it was found.
#[derive(Default, Serialize)]
pub struct Entry {
    pub name: String,
    pub label: String,
    /// For a cell of a table, its row in words.
    pub row: Option<String>,
    pub clause: String,
    /// The value, or a rule's outcome.
    pub value: String,
    pub symbol: Option<Typeset>,
    pub is_result: bool,
    /// Its formula is a condition, which equals nothing.
    pub is_condition: bool,
    pub formula: Option<Typeset>,
    pub numbers: Option<Typeset>,
    /// What the symbols in the formula stand for.
    pub terms: Vec<Term>,
    /// Conditions, table rows, the points of a series, and why a value is absent.
    pub notes: Vec<Typeset>,
    /// The cell it was read from.
    pub place: Option<String>,
    pub interpretation: Option<String>,
}

#[derive(PartialEq, Serialize)]
pub struct Term {
    symbol: Typeset,
    label: String,
    value: String,
}

#[derive(Default)]
pub struct Calculation {
    pub entries: Vec<Entry>,
    /// The arithmetic steps on which the second calculator agrees.
    pub rechecked: usize,
    pub fault: Option<Disagreement>,
}

struct Writer<'a> {
    run: Run<'a>,
    calculation: Calculation,
    pending: VecDeque<Origin>,
    /// A column's formula is worked through for one row; its other rows only show their values.
    seen: HashSet<SlotId>,
    /// The value that was asked for by name.
    asked: Option<SlotId>,
    suspects: super::conflicts::Suspects<'a>,
}

impl Audit {
    /// The calculation of a rule, a value, `table.column` or `table.3.column`; without a name, for every failed rule and result.
    pub fn calculation(&self, name: Option<&str>) -> Result<Calculation, Problem> {
        let procedure = self.procedure();
        let mut writer = self.writer();
        let wanted = |rule: &Rule, outcome| {
            name.map_or(
                matches!(outcome, Outcome::Fail | Outcome::Waived) && matches!(rule.check, Check::Require(_)),
                |name| name == rule.about.name,
            )
        };
        for (rule, &outcome) in
            procedure.rules.iter().zip(&self.outcomes).filter(|(rule, outcome)| wanted(rule, **outcome))
        {
            writer.rule(
                rule,
                outcome,
                self.findings.iter().filter(|finding| finding.rule == rule.about.name).take(ROWS_PER_RULE).collect(),
            );
        }
        match name.filter(|_| writer.calculation.entries.is_empty()) {
            Some(name) => {
                let origin = self.origin_of(name, &writer.run)?;
                writer.asked = Some(writer.run.original(origin).slot);
                if name.starts_with("reported:") {
                    writer.claims(origin.slot, &self.findings);
                }
                writer.pending.push_back(origin);
            }
            None if name.is_some() => {}
            None => {
                let results = procedure.results.iter().filter(|result| !writer.run.published(result).is_none());
                let columns =
                    self.tables.iter().flat_map(|(table, columns)| procedure.table(*table).show.iter().zip(columns));
                let columns =
                    columns.filter(|(slot, _)| matches!(procedure.slot(**slot).definition, Definition::Formula(_)));
                let cells = columns.filter_map(|(&slot, values)| {
                    Some(Origin { slot, row: Some(values.iter().position(|value| value.is_known())?) })
                });
                writer.pending.extend(
                    results.map(|result| Origin { slot: result.slot, row: None }).chain(cells).collect::<Vec<_>>(),
                );
            }
        }
        writer.drain();
        Ok(writer.calculation)
    }

    /// The calculation of a formula that gives one value.
    pub fn calculation_of(&self, formula: &Expr) -> Calculation {
        let mut writer = self.writer();
        let value = writer.run.all(formula, None).one();
        let shown = writer.run.printed(value, &formula.ty, Precision::Digits(6));
        let mut entry = Entry { label: formula.spot.source.text.clone(), value: shown, ..Entry::default() };
        writer.work(formula, At::default(), &mut entry);
        entry.notes.extend(value.kind().filter(|gap| *gap != Gap::None).map(|_| writer.run.why_absent(value).into()));
        writer.calculation.entries.push(entry);
        writer.drain();
        writer.calculation
    }

    fn writer(&self) -> Writer<'_> {
        let (calculation, suspects) = (Calculation::default(), self.suspects());
        Writer {
            run: self.run(),
            calculation,
            pending: VecDeque::new(),
            seen: HashSet::default(),
            asked: None,
            suspects,
        }
    }

    fn origin_of(&self, name: &str, run: &Run) -> Result<Origin, Problem> {
        let procedure = self.procedure();
        let name = name.split_once(':').map_or(name, |(_, name)| name);
        let parts: Vec<&str> = name.split('.').collect();
        let (path, row) = if let [table, row, column] = parts[..] {
            (format!("{table}.{column}"), row.parse().unwrap_or(0))
        } else {
            (name.into(), 1)
        };
        let Some(slot) = procedure.find(&path) else {
            let paths: Vec<String> = procedure.slot_ids().map(|slot| procedure.path(slot)).collect();
            let names = procedure
                .results
                .iter()
                .map(|result| &result.about.name)
                .chain(procedure.rules.iter().map(|rule| &rule.about.name))
                .chain(&paths);
            let message = say!(
                "{} has no result, rule or value `{name}`",
                "у методики {} нет результата, правила или величины `{name}`",
                procedure.id
            );
            return Err(Problem::new("unknown-name", message).help(suggest(&path, names.map(String::as_str))));
        };
        match procedure.slot(slot).table.map(|table| run.rows(table)) {
            Some(Ok(rows)) if !(1..=rows).contains(&row) => {
                Err(Problem::new("row", say!("the table has rows 1 to {rows}", "в таблице строки с 1 по {rows}")))
            }
            rows => Ok(Origin { slot, row: rows.and_then(Result::ok).map(|_| row - 1) }),
        }
    }
}

impl Writer<'_> {
    fn entry(&self, about: &About, name: String, row: Option<usize>, value: String) -> Entry {
        let lang = self.run.lang;
        Entry {
            name,
            row: row.map(|row| tr!(lang, "row {}", "строка таблицы {}", row + 1)),
            symbol: self.run.notation().symbol(about),
            label: about.label.get(lang).into(),
            clause: self.run.procedure.clause_in(about.clause(), lang),
            value,
            interpretation: about.interpretation.as_ref().map(|text| text.get(lang).into()),
            ..Entry::default()
        }
    }

    fn rule(&mut self, rule: &Rule, outcome: Outcome, findings: Vec<&Finding>) {
        let rows = rule.each.map(|table| self.run.rows(table).unwrap_or(0));
        let applies = |row: &usize| {
            rule.when.iter().chain(rule.condition()).all(|expr| !self.run.all(expr, rule.each).at(*row).is_none())
                && rule.when.iter().all(|when| self.run.all(when, rule.each).at(*row) != Value::FALSE)
        };
        let example = rows.filter(|rows| *rows > 0).map(|rows| (0..rows.min(200)).find(applies).unwrap_or(0));
        let cases: Vec<Option<&Finding>> =
            if findings.is_empty() { vec![None] } else { findings.into_iter().map(Some).collect() };
        for finding in cases {
            let at = At { table: rule.each, row: finding.and_then(|finding| finding.row).or(example) };
            let word = finding.map_or(outcome, |finding| finding.outcome).word(self.run.lang);
            let mut entry = self.entry(&rule.about, rule.about.name.clone(), at.row, word.into());
            entry.clause = self.run.procedure.clause_in(rule.basis(self.run.lang), self.run.lang);
            entry.notes.extend(
                finding
                    .iter()
                    .flat_map(|finding| [Some(&finding.message), finding.waiver.as_ref()])
                    .flatten()
                    .map(Typeset::from),
            );
            let answer = |expr: &Expr| self.run.all(expr, rule.each).at(at.row.unwrap_or(0));
            let is_excused = outcome == Outcome::Pass
                && rule.when.iter().all(|when| answer(when) == Value::TRUE)
                && rule.condition().is_some_and(|condition| answer(condition) == Value::FALSE);
            entry.notes.extend(is_excused.then(|| slight_breach(self.run.lang).into()));
            if rows != Some(0) {
                rule.when.iter().for_each(|when| self.guard(when, at, &mut entry));
                rule.condition().into_iter().for_each(|condition| self.work(condition, at, &mut entry));
            }
            self.calculation.entries.push(entry);
            // Each failed row gets its own working.
            self.drain();
            self.seen.retain(|slot| self.run.procedure.slot(*slot).table.is_none());
        }
    }

    /// What the laboratory reports for a result, and how far that may be off.
    fn claims(&mut self, slot: SlotId, findings: &[Finding]) {
        let (journal, procedure, lang) = (self.run.journal, self.run.procedure, self.run.lang);
        for claim in journal.claims.iter().filter(|claim| procedure.results[claim.result].slot == slot) {
            let result = &procedure.results[claim.result];
            let (name, shown) = (
                format!("reported:{}", result.about.name),
                self.run.printed(claim.value, &result.ty, Precision::Digits(10)),
            );
            let mut entry = self.entry(&result.about, name, None, shown);
            let place = claim.spot.location().to_string();
            entry.notes.push(tr!(lang, "Reported at {place}.", "Заявлено в {place}.").into());
            entry
                .notes
                .extend(findings.iter().filter(|own| own.rule == entry.name).map(|own| Typeset::from(&own.message)));
            if let (Some(computed), Type::Number(_)) = (self.run.published(result).known(), &result.ty) {
                let tolerance = Value::number(self.run.tolerance(result, computed));
                let tolerance = self.run.printed(tolerance, &result.ty, Precision::Digits(3));
                let note = tr!(
                    lang,
                    "It may be off by {tolerance}, or by the rounding of its last digit.",
                    "Допустимо расхождение на {tolerance} или на округление последней цифры."
                );
                entry.notes.push(note.into());
            }
            let leeway =
                result.leeway.iter().map(|own| (lang.pick("Further leeway: ", "Дополнительный допуск: "), own));
            let others = result.also_right.iter().map(|own| (lang.pick("Also right: ", "Верно также: "), own));
            leeway.chain(others).for_each(|(start, formula)| self.aside(start, formula, &mut entry));
            self.calculation.entries.push(entry);
        }
    }

    /// A note that works a formula beside the entry's own.
    fn aside(&mut self, start: &str, formula: &Expr, entry: &mut Entry) {
        let trace = self.run.evaluator().trace(formula, At::default());
        if !trace.value.is_none() {
            let mut sides = vec![self.run.notation().taken(&trace), self.run.worked_value(&trace).into()];
            sides.dedup();
            entry.notes.push(Typeset::from(start).then(Typeset::joined(sides, " = ")));
            self.follow(&trace, At::default(), entry);
        }
    }

    fn drain(&mut self) {
        while let Some(origin) = self.pending.pop_front() {
            let mut origin = self.run.original(origin);
            // A value that is only another name for a second has no working of its own.
            while let Some(other) = self.other_name(origin) {
                origin = self.run.original(other);
            }
            if self.seen.insert(origin.slot) {
                self.value(origin);
            }
        }
    }

    fn other_name(&self, origin: Origin) -> Option<Origin> {
        let (procedure, slot) = (self.run.procedure, self.run.procedure.slot(origin.slot));
        let Definition::Formula(formula) = &slot.definition else { return None };
        let is_plain =
            formula.when.is_none() && formula.provided.is_none() && procedure.named_by(origin.slot) != origin.slot;
        is_plain
            .then(|| self.run.evaluator().trace(&formula.value, At { table: slot.table, row: origin.row }).origin)?
    }

    fn value(&mut self, origin: Origin) {
        let (procedure, lang) = (self.run.procedure, self.run.lang);
        let (slot, row) = (procedure.slot(origin.slot), origin.row.unwrap_or(0));
        let (value, at) = (self.run.load(origin.slot).at(row), At { table: slot.table, row: origin.row });
        let result = procedure.results.iter().find(|result| result.slot == origin.slot);
        let mut shown = self.run.printed(value, result.map_or(&slot.ty, |result| &result.ty), Precision::Digits(6));
        shown.extend(
            result
                .map(|result| self.run.printed(value, &result.ty, result.precision))
                .filter(|rounded| !rounded.starts_with(&shown))
                .map(|rounded| format!(" ≈ {rounded}")),
        );
        shown.extend(result.and_then(|result| self.suspects.mark(result.slot)).map(|mark| format!(" ({mark})")));
        let mut entry = self.entry(
            result.map_or(&slot.about, |result| &result.about),
            procedure.path(origin.slot),
            origin.row,
            shown,
        );
        entry.is_result = result.is_some();
        // A word or a bound in place of a number is shown as it is written.
        if slot.input().is_some()
            && value.is_none()
            && let Some(spot) = self.run.journal.spot(origin.slot, origin.row)
        {
            entry.value = spot.text().into();
        }
        let has_rows = slot.table.is_none() || origin.row.is_some();
        match &slot.definition {
            Definition::Formula(formula) if has_rows => {
                let guards = formula.when.iter().chain(formula.provided.iter().map(|(condition, _)| condition));
                guards.for_each(|guard| self.guard(guard, at, &mut entry));
                self.work(&formula.value, at, &mut entry);
            }
            Definition::Input(input)
                if has_rows && self.run.stated(origin.slot).at(row).kind() == Some(Gap::Missing) =>
            {
                let gives = |expr: &&Expr| self.run.evaluator().eval(expr, at).one().is_known();
                let derived = input.otherwise.as_ref().filter(gives);
                if let Some(fallback) = derived.or(input.default.as_ref().filter(gives)) {
                    entry.notes.extend(derived.is_none().then(|| {
                        tr!(
                            lang,
                            "Assumed: the journal does not give it.",
                            "Принято по умолчанию: в журнале не указано."
                        )
                        .into()
                    }));
                    self.work(fallback, at, &mut entry);
                }
            }
            Definition::Input(_) if let Some((journal, _)) = self.run.journal.links.get(&(origin.slot, row)) => {
                let (id, file) = (&journal.id, &journal.source);
                entry.notes.push(
                    tr!(
                        lang,
                        "Worked out in the journal {id} ({file}), below.",
                        "Вычислено по журналу {id} ({file}), см. ниже."
                    )
                    .into(),
                );
                self.calculation.entries.push(entry);
                return self.follow_link(origin);
            }
            Definition::Input(_) => {
                entry.place = self.run.cells_of(origin).first().map(|(spot, _)| spot.location().to_string())
            }
            Definition::Written(..) => {
                entry.place = self.run.cells_of(origin).first().map(|(spot, _)| spot.location().to_string())
            }
            Definition::Stepped
                if let Some(Rows::Range(ends)) = slot.table.map(|table| &procedure.table(table).rows) =>
            {
                let starts =
                    [lang.pick("From ", "От "), lang.pick("To ", "До "), lang.pick("In steps of ", "С шагом ")];
                starts.into_iter().zip(ends.iter()).for_each(|(start, end)| self.aside(start, end, &mut entry));
            }
            _ if self.asked == Some(origin.slot) => {}
            _ => return,
        }
        if value.kind().is_some_and(|gap| gap != Gap::None) {
            entry.notes.push(self.run.why_absent(value).into());
        }
        self.calculation.entries.push(entry);
    }

    /// The calculation of a gathered value, down to the cells of its own journal.
    fn follow_link(&mut self, origin: Origin) {
        let Some((journal, slot)) = self.run.journal.links.get(&(origin.slot, origin.row.unwrap_or(0))) else { return };
        let Ok(theirs) =
            Audit::again(journal, self.run.lang, Vec::new()).calculation(Some(&journal.procedure.path(*slot)))
        else {
            return;
        };
        let owned = |entry: Entry| Entry { label: format!("{}: {}", journal.id, entry.label), ..entry };
        self.calculation.entries.extend(theirs.entries.into_iter().map(owned));
        self.calculation.rechecked += theirs.rechecked;
        self.calculation.fault = self.calculation.fault.take().or(theirs.fault);
    }

    fn guard(&mut self, condition: &Expr, at: At, entry: &mut Entry) {
        let trace = self.run.evaluator().trace(condition, at);
        entry.notes.push(self.run.condition_note(&trace));
        self.follow(&trace, at, entry);
    }

    fn work(&mut self, expr: &Expr, at: At, entry: &mut Entry) {
        let trace = self.run.evaluator().trace(expr, at);
        let (formula, numbers) = (self.run.notation().taken(&trace), self.run.with_numbers(&trace));
        let says_more =
            |line: &Typeset| line.to_string().trim_matches(['“', '”', '«', '»']) != self.run.worked_value(&trace);
        entry.is_condition = matches!(expr.ty, Type::Flag);
        entry.numbers = Some(numbers).filter(|numbers| {
            says_more(numbers) && !numbers.to_string().starts_with(&formula.to_string()) && trace.value.is_known()
        });
        entry.formula = Some(formula).filter(says_more);
        trace.walk(Role::Gives, &mut |step, role| {
            let term = self.term(step).filter(|_| role == Role::Gives && step.expr.shape.series.is_none());
            entry.terms.extend(term.filter(|term| !entry.terms.contains(term)));
        });
        self.follow(&trace, at, entry);
    }

    fn term(&self, step: &Step) -> Option<Term> {
        let procedure = self.run.procedure;
        let about = match (step.origin, &step.expr.kind) {
            (Some(origin), _) => procedure.about(procedure.named_by(origin.slot)),
            (_, Kind::Lookup { lookup, column }) => &procedure.lookups[lookup.0].columns[column.unwrap_or(0)],
            _ => return None,
        };
        let symbol = self.run.notation().symbol(about)?;
        Some(Term { symbol, label: lowered(about.label.get(self.run.lang)), value: self.run.worked_value(step) })
    }

    /// Notes the tables and series that a trace used, rechecks it, and queues the values it names.
    fn follow(&mut self, trace: &Step, at: At, entry: &mut Entry) {
        match recheck::steps(trace) {
            Ok(count) => self.calculation.rechecked += count,
            Err(disagreement) => self.calculation.fault = Some(disagreement),
        }
        trace.walk(Role::Gives, &mut |step, role| self.pending.extend(step.origin.filter(|_| role != Role::Idle)));
        self.run.annotate(trace, at, &mut entry.notes, &mut entry.interpretation);
    }
}
