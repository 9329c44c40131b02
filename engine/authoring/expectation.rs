//! Comparing an audit with what a test expects, and showing the operands when they differ.

use crate::audit::{Audit, Outcome, Run, Verdict};
use crate::expr::{At, Expr, Kind, Role, SlotId, Store, Type, Value};
use crate::lang::{Lang, Text, say, tr};
use crate::quantity::format::Precision;
use crate::quantity::{Unit, date, number};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::{Definition, Rule, Severity};
use crate::spelling::suggest;

/// Expected numbers are worked out separately, so they agree to five digits, not to fifteen.
const AGREEMENT: f64 = 1e-4;

/// `None` if the expectation holds.
pub fn check(run: &Run, audit: &Audit, key: &Node, wanted: &Node) -> Option<Problem> {
    let (got, help) = difference(run, audit, key, wanted)?;
    // Tests run in English, so only a wrong case is audited in Russian. `says` looks in the English messages.
    let russian = Run::new(run.journal, Lang::Ru);
    let own_audit = (key.str() != "says").then(|| russian.audit());
    let (ru_got, ru_help) = difference(&russian, own_audit.as_ref().unwrap_or(audit), key, wanted).unzip();
    let (got, help) = (Text { en: got, ru: ru_got }, Text { en: help, ru: ru_help });
    let expected = wanted.items().iter().map(Node::str).collect::<Vec<_>>().join(", ");
    let problem = Problem::new("wrong", say!(with got; "{} is {got}", "{}: {got}", key.str()))
        .label(&wanted.spot, say!("expected {expected}", "ожидалось {expected}"));
    Some(if help.en.is_empty() { problem } else { problem.help(help) })
}

/// What was found in place of the expected, and advice, in the language of the run.
fn difference(run: &Run, audit: &Audit, key: &Node, wanted: &Node) -> Option<(String, String)> {
    let differs = |got: String, help: String| Some((got, help));
    let messages = |keep: &dyn Fn(&crate::audit::Finding) -> bool| {
        let lines: Vec<String> = audit
            .findings
            .iter()
            .filter(|finding| keep(finding))
            .take(4)
            .map(|f| format!("{}: {}", f.rule, f.message))
            .collect();
        lines.join(" ")
    };
    let procedure = run.procedure;
    match key.str() {
        "verdict" if audit.verdict().name() == wanted.str() => None,
        "verdict" if !Verdict::ALL.iter().any(|verdict| verdict.name() == wanted.str()) => differs(
            audit.verdict().name().into(),
            suggest(wanted.str(), Verdict::ALL.map(Verdict::name)).get(run.lang).into(),
        ),
        "verdict" => differs(
            audit.verdict().name().into(),
            messages(&|finding| finding.fails_journal() || finding.blocks_pass()),
        ),
        "says" => {
            let said = |text: &Node| audit.findings.iter().any(|finding| finding.message.contains(text.str()));
            if wanted.items().iter().all(said) {
                None
            } else {
                differs(
                    tr!(run.lang, "not in any message", "такого текста нет в английских сообщениях"),
                    messages(&|finding| !finding.is_folded()),
                )
            }
        }
        kind @ ("errors" | "warnings") => {
            let severity = if kind == "errors" { Severity::Error } else { Severity::Warning };
            let failed =
                |finding: &crate::audit::Finding| finding.outcome == Outcome::Fail && finding.severity == severity;
            let got: std::collections::BTreeSet<&str> =
                audit.findings.iter().filter(|finding| failed(finding)).map(|finding| &finding.rule[..]).collect();
            let same = got == wanted.items().iter().map(Node::str).collect();
            if same { None } else { differs(format!("[{}]", Vec::from_iter(got).join(", ")), messages(&failed)) }
        }
        name => {
            let rule = procedure.rules.iter().position(|rule| rule.about.name == name);
            let about_value = name.split_once(':').filter(|(kind, name)| {
                matches!(*kind, "input" | "result" | "reported") && procedure.find(name).is_some()
            });
            if rule.is_none() && about_value.is_none() {
                return value(run, key, wanted).err();
            }
            let own = audit.findings.iter().find(|finding| finding.rule == name);
            let got =
                rule.map(|rule| audit.outcomes[rule]).or(own.map(|finding| finding.outcome)).unwrap_or(Outcome::Pass);
            if got.name() == wanted.str() {
                return None;
            }
            let help = match Outcome::ALL.iter().any(|outcome| outcome.name() == wanted.str()) {
                true => [
                    messages(&|finding| finding.rule == name),
                    rule.map(|rule| rule_operands(run, &procedure.rules[rule], own.and_then(|f| f.row)))
                        .unwrap_or_default(),
                ]
                .join(" "),
                false => suggest(wanted.str(), Outcome::ALL.map(Outcome::name)).get(run.lang).into(),
            };
            differs(got.name().into(), help.trim().into())
        }
    }
}

/// `name`, `table.column`, `table.3.column` or `table.last.column`. An error holds what was found, and why.
fn value(run: &Run, key: &Node, wanted: &Node) -> Result<(), (String, String)> {
    let procedure = run.procedure;
    let parts: Vec<&str> = key.str().split('.').collect();
    let (path, row) = if let [table, row, column] = parts[..] {
        (format!("{table}.{column}"), Some(row))
    } else {
        (key.str().into(), None)
    };
    let result = procedure.results.iter().find(|result| result.about.name == path);
    let Some(id) = result.map(|result| result.slot).or_else(|| procedure.find(&path)) else {
        let paths: Vec<String> = procedure.slot_ids().map(|id| procedure.path(id)).collect();
        let names = paths.iter().chain(procedure.rules.iter().map(|rule| &rule.about.name)).map(String::as_str);
        return Err((
            tr!(run.lang, "not a rule or a value", "нет такого правила или величины"),
            suggest(&path, names.chain(["verdict", "errors", "warnings", "says"])).get(run.lang).into(),
        ));
    };
    let slot = procedure.slot(id);
    let ty = result.map_or(&slot.ty, |result| &result.ty);
    let mut values = match (result, slot.table.map(|table| run.rows(table))) {
        (Some(result), _) => vec![run.published(result)],
        (_, Some(Ok(rows))) => run.load(id).spread(rows).to_vec(),
        _ => vec![run.load(id).one()],
    };
    let index = row.map(|row| if row == "last" { values.len() } else { row.parse().unwrap_or(0) }.wrapping_sub(1));
    if let Some(index) = index {
        values = vec![*values.get(index).ok_or_else(|| {
            (
                tr!(run.lang, "not a row", "нет такой строки"),
                tr!(run.lang, "The table has {} rows.", "Строк в таблице: {}.", values.len()),
            )
        })?];
    }
    let wrong = values.iter().zip(wanted.items()).position(|(value, wanted)| !agrees(run, *value, ty, wanted.str()));
    if wrong.is_none() && values.len() == wanted.items().len() {
        return Ok(());
    }
    let shown: Vec<String> = values.iter().map(|value| shown(run, *value, ty)).collect();
    let got = if wanted.is_list() { format!("[{}]", shown.join(", ")) } else { shown.join(", ") };
    let culprit = values.get(wrong.unwrap_or(0)).copied().unwrap_or(Value::NONE);
    let rounded = format!("~{}", wanted.str());
    let advice = match wanted.is_null() {
        true => tr!(
            run.lang,
            "Write `absent` for a value that cannot be computed.",
            "Если величину нельзя вычислить, пишите `absent`."
        ),
        false if agrees(run, culprit, ty, &rounded) => tr!(
            run.lang,
            "To compare only the digits shown, write `{rounded}`.",
            "Чтобы сравнивать только записанные цифры, пишите `{rounded}`."
        ),
        false => why_absent(run, culprit),
    };
    Err((got, format!("{advice} {}", slot_operands(run, id, index.or(wrong))).trim().into()))
}

fn shown(run: &Run, value: Value, ty: &Type) -> String {
    match ty {
        _ if !value.is_known() => "absent".into(),
        Type::Text(_) => run.journal.text(value).into(),
        _ => run.show(value, ty, Precision::Digits(7)),
    }
}

fn agrees(run: &Run, value: Value, ty: &Type, wanted: &str) -> bool {
    let Some(got) = value.known() else { return wanted == "absent" && value.kind() != Some(crate::expr::Gap::Broken) };
    match ty {
        Type::Number(own) => {
            let digits = wanted.trim_start_matches('~');
            let Some((number, name)) = number::with_unit(digits) else { return false };
            let unit = if name.is_empty() {
                Some(own.clone())
            } else {
                Unit::parse(name).ok().filter(|unit| unit.dimension == own.dimension)
            };
            // `~0.218` holds to the digits it shows.
            let (mantissa, exponent) = digits
                .trim_end_matches(name)
                .trim()
                .split_once('e')
                .unwrap_or((digits.trim_end_matches(name).trim(), "0"));
            let place =
                exponent.parse().unwrap_or(0) - mantissa.split_once('.').map_or(0, |(_, tail)| tail.len() as i32);
            let slack =
                if wanted.starts_with('~') { 0.500_001 * 10f64.powi(place) } else { AGREEMENT * number.value.abs() };
            unit.is_some_and(|unit| (unit.express(got) - number.value).abs() <= slack.max(1e-14))
        }
        Type::Flag => matches!((wanted, got != 0.0), ("true" | "yes", true) | ("false" | "no", false)),
        Type::Date => date::parse(wanted, "") == Ok(got),
        _ => run.journal.text(value) == wanted,
    }
}

fn why_absent(run: &Run, value: Value) -> String {
    match value.kind() {
        None => String::new(),
        Some(crate::expr::Gap::None) => tr!(run.lang, "It does not apply.", "Величина здесь не определяется."),
        Some(_) => run.why_absent(value),
    }
}

fn slot_operands(run: &Run, id: SlotId, row: Option<usize>) -> String {
    let slot = run.procedure.slot(id);
    let Definition::Formula(formula) = &slot.definition else { return String::new() };
    let rows = slot.table.map_or(1, |table| run.rows(table).unwrap_or(0));
    if row.unwrap_or(0) >= rows {
        return String::new();
    }
    operands(
        run,
        formula.when.iter().chain([&formula.value]),
        At { table: slot.table, row: slot.table.map(|_| row.unwrap_or(0)) },
    )
}

fn rule_operands(run: &Run, rule: &Rule, row: Option<usize>) -> String {
    let formulas = || rule.when.iter().chain(rule.condition());
    let Some(table) = rule.each else { return operands(run, formulas(), At::default()) };
    let rows = row.map_or(0..run.rows(table).unwrap_or(0).min(8), |row| row..row + 1);
    rows.map(|row| {
        tr!(
            run.lang,
            "Row {}: {}",
            "Строка {}: {}",
            row + 1,
            operands(run, formulas(), At { table: Some(table), row: Some(row) })
        )
    })
    .collect::<Vec<_>>()
    .join(" ")
}

/// `held = 90 min, hold = 2 h.`: the names in some formulas, with their values.
fn operands<'e>(run: &Run, formulas: impl Iterator<Item = &'e Expr>, at: At) -> String {
    let mut found: Vec<String> = Vec::new();
    for formula in formulas {
        run.evaluator().trace(formula, at).walk(Role::Gives, &mut |step, _| {
            let named = step.origin.is_some() || matches!(step.expr.kind, Kind::Lookup { .. }) || !step.rows.is_empty();
            let text = step.expr.spot.text().split_whitespace().collect::<Vec<_>>().join(" ");
            let line = format!("{text} = {}", shown(run, step.value, &step.expr.ty));
            if named && step.expr.shape.series.is_none() && !found.contains(&line) {
                found.push(line);
            }
        });
    }
    if found.is_empty() { String::new() } else { found.join(", ") + "." }
}
