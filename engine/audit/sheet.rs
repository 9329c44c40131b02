//! The calculation sheet: from a result or a rule down to the cells it rests on.

use std::collections::{HashSet, VecDeque};

use serde::Serialize;

use super::recheck::{self, Disagreement};
use super::{Audit, Finding, Outcome, Run};
use crate::expr::{At, Expr, Gap, Kind, LookupId, Origin, Role, Step, Store, Value};
use crate::lang::{say, suggest, tr};
use crate::quantity::format::Precision;
use crate::source::Problem;
use crate::spec::{About, Check, Definition, Item, Rule, Section};

/// Failed rows of one rule that are worked through.
const ROWS_PER_RULE: usize = 3;

/// One rule or value, with how it was found.
#[derive(Default, Serialize)]
pub struct Entry {
    pub name: String,
    pub label: String,
    pub clause: String,
    /// The value, or a rule's outcome.
    pub value: String,
    pub formula: Option<String>,
    pub numbers: Option<String>,
    /// Conditions, table rows, the points of a series, and why a value is absent.
    pub notes: Vec<String>,
    /// The cell it was read from.
    pub place: Option<String>,
    pub interpretation: Option<String>,
}

#[derive(Default)]
pub struct Sheet {
    pub entries: Vec<Entry>,
    /// The arithmetic steps on which the second calculator agrees.
    pub rechecked: usize,
    pub fault: Option<Disagreement>,
}

struct Writer<'a> {
    run: Run<'a>,
    sheet: Sheet,
    pending: VecDeque<Origin>,
    /// A column's formula is worked through for one row; its other rows only show their values.
    seen: HashSet<crate::expr::SlotId>,
    suspects: super::conflicts::Suspects<'a>,
}

impl Audit {
    /// The sheet for a rule, a value, `table.column` or `table.3.column`; without a name, for every failed rule and result.
    pub fn sheet(&self, name: Option<&str>) -> Result<Sheet, Problem> {
        let procedure = self.procedure();
        let mut writer = Writer {
            run: self.run(),
            sheet: Sheet::default(),
            pending: VecDeque::new(),
            seen: HashSet::new(),
            suspects: self.suspects(),
        };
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
        match name.filter(|_| writer.sheet.entries.is_empty()) {
            Some(name) => writer.pending.push_back(self.origin_of(name, &writer.run)?),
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
        Ok(writer.sheet)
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
            name: row.map_or(name.clone(), |row| tr!(lang, "{name}, row {}", "{name}, строка таблицы {}", row + 1)),
            label: about.label.get(lang).into(),
            clause: crate::lang::clause_in(about.clause(), lang),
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
            entry.clause = crate::lang::clause_in(rule.basis(self.run.lang), self.run.lang);
            entry.notes.extend(
                finding.iter().flat_map(|finding| [Some(&finding.message), finding.waiver.as_ref()]).flatten().cloned(),
            );
            if rows != Some(0) {
                rule.when.iter().for_each(|when| self.guard(when, at, &mut entry));
                rule.condition().into_iter().for_each(|condition| self.work(condition, at, &mut entry));
            }
            self.sheet.entries.push(entry);
            // Each failed row gets its own working.
            self.drain();
            self.seen.retain(|slot| self.run.procedure.slot(*slot).table.is_none());
        }
    }

    fn drain(&mut self) {
        while let Some(origin) = self.pending.pop_front() {
            let origin = self.run.original(origin);
            if self.seen.insert(origin.slot) {
                self.value(origin);
            }
        }
    }

    fn value(&mut self, origin: Origin) {
        let (procedure, lang) = (self.run.procedure, self.run.lang);
        let (slot, row) = (procedure.slot(origin.slot), origin.row.unwrap_or(0));
        let (value, at) = (self.run.load(origin.slot).at(row), At { table: slot.table, row: origin.row });
        let result = procedure.results.iter().find(|result| result.slot == origin.slot);
        let mut shown = self.run.show(value, result.map_or(&slot.ty, |result| &result.ty), Precision::Digits(6));
        shown.extend(
            result
                .map(|result| self.run.show(value, &result.ty, result.precision))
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
        let has_rows = slot.table.is_none() || origin.row.is_some();
        match &slot.definition {
            Definition::Formula(formula) if has_rows => {
                let guards = formula.when.iter().chain(formula.provided.iter().map(|(condition, _)| condition));
                guards.for_each(|guard| self.guard(guard, at, &mut entry));
                self.work(&formula.value, at, &mut entry);
                entry.formula = Some(formula.text.split_whitespace().collect::<Vec<_>>().join(" "));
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
                    }));
                    self.work(fallback, at, &mut entry);
                }
            }
            Definition::Input(_) if let Some((journal, _)) = self.run.journal.links.get(&(origin.slot, row)) => {
                let (id, file) = (&journal.id, &journal.source);
                entry.notes.push(tr!(
                    lang,
                    "Worked out in the journal {id} ({file}), below.",
                    "Вычислено по журналу {id} ({file}), см. ниже."
                ));
                self.sheet.entries.push(entry);
                return self.follow_link(origin);
            }
            Definition::Input(_) => {
                entry.place = self.run.cells_of(origin).first().map(|(spot, _)| spot.location().to_string())
            }
            Definition::Written(..) => {
                entry.place = self.run.cells_of(origin).first().map(|(spot, _)| spot.location().to_string())
            }
            _ => return,
        }
        if value.kind().is_some_and(|gap| gap != Gap::None) {
            entry.notes.push(self.run.why_absent(value));
        }
        self.sheet.entries.push(entry);
    }

    /// The calculation of a gathered value, down to the cells of its own journal.
    fn follow_link(&mut self, origin: Origin) {
        let Some((journal, slot)) = self.run.journal.links.get(&(origin.slot, origin.row.unwrap_or(0))) else { return };
        let Ok(theirs) = Audit::again(journal, self.run.lang, Vec::new()).sheet(Some(&journal.procedure.path(*slot)))
        else {
            return;
        };
        let owned = |entry: Entry| Entry { label: format!("{}: {}", journal.id, entry.label), ..entry };
        self.sheet.entries.extend(theirs.entries.into_iter().map(owned));
        self.sheet.rechecked += theirs.rechecked;
        self.sheet.fault = self.sheet.fault.take().or(theirs.fault);
    }

    fn guard(&mut self, condition: &Expr, at: At, entry: &mut Entry) {
        let trace = self.run.evaluator().trace(condition, at);
        self.condition_note(&trace, entry);
        self.follow(&trace, entry);
    }

    fn condition_note(&self, step: &Step, entry: &mut Entry) {
        let (numbers, answer) = (self.run.with_numbers(step), self.run.worked_value(step));
        let shown = if numbers == answer { answer } else { format!("{numbers}, {answer}") };
        entry.notes.push(tr!(self.run.lang, "Condition {}: {shown}", "Условие {}: {shown}", step.text()));
    }

    fn work(&mut self, expr: &Expr, at: At, entry: &mut Entry) {
        let trace = self.run.evaluator().trace(expr, at);
        entry.formula = Some(trace.text());
        entry.notes.extend(self.functions_in(&trace.text()));
        entry.numbers = Some(self.run.with_numbers(&trace))
            .filter(|numbers| *numbers != self.run.worked_value(&trace) && trace.value.is_known());
        self.follow(&trace, entry);
    }

    /// The definitions of the spec's own functions that a formula calls.
    fn functions_in(&self, formula: &str) -> Vec<String> {
        let functions = self.run.procedure.outline.items.iter().filter(|item| item.section == Section::Functions);
        let words = || formula.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_');
        let called = functions.filter(|item| words().any(|word| word.strip_suffix('(') == Some(item.key.str())));
        let definition = |item: &Item| {
            let parameters: Vec<&str> =
                item.node.get("of").iter().flat_map(|of| of.items()).map(|name| name.str()).collect();
            let body: Vec<&str> = item.node.at("value").str().split_whitespace().collect();
            format!("{}({}) = {}", item.key.str(), parameters.join(", "), body.join(" "))
        };
        called.map(definition).collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }

    /// Notes the tables and series that a trace used, rechecks it, and queues the values it names.
    fn follow(&mut self, trace: &Step, entry: &mut Entry) {
        match recheck::steps(trace) {
            Ok(count) => self.sheet.rechecked += count,
            Err(disagreement) => self.sheet.fault = Some(disagreement),
        }
        trace.walk(Role::Gives, &mut |step, role| self.pending.extend(step.origin.filter(|_| role != Role::Idle)));
        self.annotate(trace, entry);
    }

    fn annotate(&self, step: &Step, entry: &mut Entry) {
        let lang = self.run.lang;
        let before = entry.notes.len();
        match step.expr.kind {
            Kind::If => self.condition_note(&step.operands[0], entry),
            Kind::Assume(slot) if step.operands[0].role == Role::Idle => {
                let label = self.run.procedure.label(slot, lang);
                entry.notes.push(tr!(
                    lang,
                    "Assumed: {label} = {}.",
                    "Принято по умолчанию: {label} = {}.",
                    self.run.worked_value(step)
                ));
            }
            Kind::Lookup { lookup, column } => self.table_note(lookup, column, step, entry),
            _ if step.is_over_rows() => entry.notes.push(self.series_note(step)),
            _ => {}
        }
        if entry.notes.len() == before + 1 && entry.notes[..before].contains(&entry.notes[before]) {
            entry.notes.pop();
        }
        step.operands
            .iter()
            .filter(|operand| operand.role != Role::Idle)
            .for_each(|operand| self.annotate(operand, entry));
    }

    fn table_note(&self, id: LookupId, column: Option<usize>, step: &Step, entry: &mut Entry) {
        let (lookup, lang) = (&self.run.procedure.lookups[id.0], self.run.lang);
        let keys: Vec<Value> = step.operands.iter().map(|key| key.value).collect();
        let describe = |index: usize| {
            let row = &lookup.entries[index];
            let cells = lookup
                .keys
                .iter()
                .zip(&row.heading)
                .filter(|(_, cell)| *cell != "any")
                .map(|((key, _), cell)| format!("{key} {cell}"));
            let value = column.map(|column| {
                format!(
                    " → {}",
                    self.run.show(row.cells[column].unwrap_or(Value::NONE), &step.expr.ty, Precision::Digits(6))
                )
            });
            format!("[{}]{}", cells.collect::<Vec<_>>().join("; "), value.unwrap_or_default())
        };
        let rows: Vec<String> =
            lookup.find(column, &keys, &self.run.causes).entries.into_iter().flatten().map(describe).collect();
        let (text, table) = (step.text(), lookup.about.label.get(lang));
        entry.notes.push(match &rows[..] {
            [] => tr!(lang, "{text} ({table}): no row applies", "{text} ({table}): подходящей строки нет"),
            [row] => tr!(lang, "{text} ({table}): the row {row}", "{text} ({table}): строка {row}"),
            _ => tr!(
                lang,
                "{text} ({table}): between the rows {}",
                "{text} ({table}): между строками {}",
                rows.join(", ")
            ),
        });
        let own = lookup.about.interpretation.as_ref().map(|text| text.get(lang).to_string());
        entry.interpretation = entry.interpretation.take().or(own);
    }

    fn series_note(&self, step: &Step) -> String {
        let (lang, run) = (self.run.lang, &self.run);
        let width = match step.expr.kind {
            Kind::Call(function) if matches!(function.body, crate::expr::functions::Body::Reduce(..)) => {
                function.series_count(step.expr.operands.len())
            }
            _ => 1,
        };
        let point = |row: &[Step]| {
            let values: Vec<String> = row.iter().map(|one| run.worked_value(one)).collect();
            let chief = row.iter().find(|one| one.role == Role::Gives);
            let place = chief
                .and_then(|one| run.cells_behind(one).into_iter().next())
                .map(|(spot, _)| format!(" ({})", spot.location().short(lang)));
            values.join(" → ") + &place.unwrap_or_default()
        };
        let mut points: Vec<String> = step.rows.chunks(width).map(point).collect();
        if step.abridged {
            points.reverse();
            points.insert(1, "…".into());
        }
        let at: Vec<String> = step
            .operands
            .iter()
            .take(1)
            .map(|operand| tr!(lang, " at {}", " при {}", run.worked_value(operand)))
            .collect();
        let from =
            if points.is_empty() { String::new() } else { tr!(lang, ", from: {}", ", по: {}", points.join("; ")) };
        format!("{}{} = {}{from}", step.text(), at.concat(), run.worked_value(step))
    }
}
