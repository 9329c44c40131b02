//! Gaps and overlaps in a lookup, found by trying every combination of keys that could differ.

use crate::expr::{Kind, Type, Value};
use crate::lang::{Lang, Text, say};
use crate::quantity::compare::equal;
use crate::quantity::format::{self, Precision};
use crate::source::Problem;
use crate::spec::{Lookup, Pattern, Procedure};

const COMBINATIONS: usize = 2_000_000;
const EXAMPLES: usize = 3;

pub fn check(procedure: &Procedure, lookup: &Lookup) -> Vec<Problem> {
    // A lookup that gives nothing is a list of what is allowed: rows may overlap, and the rest is forbidden.
    if lookup.gives.is_empty() || lookup.keys.is_empty() {
        return Vec::new();
    }
    let samples: Vec<Vec<Value>> = (0..lookup.stepped).map(|key| samples(procedure, lookup, key)).collect();
    let total = samples.iter().fold(1usize, |total, samples| total.saturating_mul(samples.len()));
    if total > COMBINATIONS {
        let problem = Problem::new(
            "gap",
            say!(
                "`{}` has too many combinations of keys to check",
                "в таблице `{}` слишком много сочетаний ключей, чтобы проверить все",
                lookup.about.name
            ),
        );
        return vec![
            problem
                .at(&lookup.about.spot)
                .help(say!("Split it into smaller lookups.", "Разбейте её на таблицы поменьше.")),
        ];
    }
    let (mut problems, mut gaps, mut overlaps) = (Vec::new(), Vec::new(), Vec::new());
    for mut number in 0..total {
        let pick = |samples: &Vec<Value>| {
            let value = samples[number % samples.len()];
            number /= samples.len();
            value
        };
        let values: Vec<Value> = samples.iter().map(pick).collect();
        let fits = |patterns: &[Pattern]| {
            patterns.iter().zip(&values).all(|(pattern, value)| pattern.test(*value) == Value::TRUE)
        };
        let matching: Vec<_> = lookup.entries.iter().filter(|entry| fits(&entry.patterns)).collect();
        if matching.is_empty() && !lookup.gaps.iter().any(|gap| fits(gap)) {
            gaps.push(values);
            continue;
        }
        let mut pairs =
            matching.iter().enumerate().flat_map(|(index, a)| matching[index + 1..].iter().map(move |b| (*a, *b)));
        let clash = pairs.find(|(a, b)| {
            lookup.interpolated().all(|key| a.point(key).zip(b.point(key)).is_some_and(|(a, b)| equal(a, b)))
        });
        if let Some((first, second)) = clash.filter(|(a, b)| !overlaps.contains(&(a.row, b.row))) {
            overlaps.push((first.row, second.row));
            let (place, help) = match !lookup.interpolated().is_empty() {
                true => (
                    say!("the same point", "одном и том же аргументе"),
                    say!("Keep one row for each point.", "Оставьте по одной строке на каждый узел."),
                ),
                false => (
                    example(procedure, lookup, &values).into(),
                    say!(
                        "Make the ranges exclude each other: `(a, b]` leaves out a.",
                        "Диапазоны не должны пересекаться: в `(a, b]` число a не входит."
                    ),
                ),
            };
            let message = say!(with place; "two rows of `{}` overlap, for example at {place}", "две строки таблицы `{}` перекрываются, например при {place}", lookup.about.name);
            let problem = Problem::new("overlap", message)
                .label(&second.spot, say!("this one is never reached there", "до этой строки дело не дойдёт"))
                .label(&first.spot, say!("this one wins", "сработает эта"));
            problems.push(problem.help(help));
        }
    }
    if !gaps.is_empty() {
        let examples: Vec<String> = gaps
            .iter()
            .step_by(gaps.len().div_ceil(EXAMPLES))
            .map(|values| example(procedure, lookup, values))
            .collect();
        let keys = Text::build(|lang| examples.join(lang.pick("; nor for ", "; а также для ")));
        let problem = Problem::new(
            "gap",
            say!(with keys; "`{}` has no row for {keys}", "в таблице `{}` нет строки для {keys}", lookup.about.name),
        );
        let help = say!(
            "Add a row. If the standard itself gives nothing there, list those keys under `gaps`, written like a row's key cells.",
            "Добавьте строку. Если значения нет и в самом стандарте, перечислите эти ключи в `gaps` так же, как в строке таблицы."
        );
        problems.push(problem.at(&lookup.about.spot).help(help));
    }
    problems
}

/// A value from each stretch of a key that the rows could treat differently.
fn samples(procedure: &Procedure, lookup: &Lookup, key: usize) -> Vec<Value> {
    let patterns =
        lookup.entries.iter().map(|entry| &entry.patterns).chain(&lookup.gaps).map(|patterns| &patterns[key]);
    let symbol = |name: &String| Some(Value::number(procedure.symbols.get_index_of(name)? as f64));
    let input = lookup
        .by
        .get(key)
        .and_then(|expr| if let Kind::Slot(slot) = expr.kind { procedure.slot(slot).input() } else { None });
    let range = input.and_then(|input| input.range.as_ref());
    let mut values: Vec<Value> = match &lookup.keys[key].1 {
        Type::Flag => vec![Value::TRUE, Value::FALSE],
        Type::Text(Some(choice)) => choice.members.iter().filter_map(|member| symbol(&member.name)).collect(),
        Type::Number(unit) => {
            let ranges =
                patterns.filter_map(|pattern| if let Pattern::Range(range) = pattern { Some(range) } else { None });
            let mut bounds: Vec<f64> = ranges.chain(range).flat_map(|range| range.bounds()).collect();
            bounds.sort_by(f64::total_cmp);
            bounds.dedup_by(|a, b| equal(*a, *b));
            let outside = [bounds.first().map(|low| low - unit.scale), bounds.last().map(|high| high + unit.scale)];
            let mut all: Vec<f64> = bounds
                .windows(2)
                .map(|pair| pair[0].midpoint(pair[1]))
                .chain(outside.into_iter().flatten())
                .chain(bounds.clone())
                .collect();
            if input.is_some_and(|input| input.kind == crate::spec::InputType::Integer) {
                all = all
                    .iter()
                    .flat_map(|x| [(x / unit.scale).floor(), (x / unit.scale).ceil()])
                    .map(|x| x * unit.scale)
                    .collect();
            }
            all.sort_by(f64::total_cmp);
            all.into_iter()
                .filter(|value| range.is_none_or(|range| range.contains(*value)))
                .map(Value::number)
                .collect()
        }
        _ => patterns
            .flat_map(|pattern| if let Pattern::OneOf(values) = pattern { values.clone() } else { Vec::new() })
            .collect(),
    };
    values.dedup();
    values.extend(values.is_empty().then_some(Value::FALSE));
    values
}

fn example(procedure: &Procedure, lookup: &Lookup, values: &[Value]) -> String {
    let show = |((name, ty), value): (&(String, Type), &Value)| {
        let text = match ty {
            Type::Number(unit) => format::quantity(value.raw(), unit, Precision::Digits(6), Lang::En),
            Type::Flag => (*value == Value::TRUE).to_string(),
            _ => procedure.symbols.get_index(value.raw() as usize).cloned().unwrap_or_default(),
        };
        format!("{name} = {text}")
    };
    lookup.keys.iter().zip(values).map(show).collect::<Vec<_>>().join(", ")
}
