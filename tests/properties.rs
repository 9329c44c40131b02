//! Properties that must hold for any input. The seed is fixed, so a run is repeatable.

use std::sync::LazyLock;

use geoaudit::{Outcome, fuzzing, inspection};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::support::*;

fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(cases);
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(22476), failure_persistence: None, ..ProptestConfig::default() }
}

/// A journal as JSON, with each table as a list of rows; and the schema that gives its units.
static EXAMPLES: LazyLock<Vec<(Value, Value)>> = LazyLock::new(|| {
    let load = |path: &String| {
        let mut journal: Value = serde_yaml::from_str(&read(path)).unwrap();
        for value in journal
            .as_object_mut()
            .unwrap()
            .values_mut()
            .filter(|value| value.as_str().is_some_and(|text| text.contains('\n')))
        {
            let mut reader = csv::ReaderBuilder::new()
                .flexible(true)
                .trim(csv::Trim::All)
                .from_reader(value.as_str().unwrap().as_bytes());
            let header = reader.headers().unwrap().clone();
            let cell = |text: &str| text.parse::<f64>().map_or(json!(text), |number| json!(number));
            let rows: Vec<Value> = reader
                .records()
                .map(|row| header.iter().zip(&row.unwrap()).map(|(name, text)| (name, cell(text))).collect())
                .collect();
            *value = rows.into();
        }
        let schema = run(&["spec", "schema", journal["procedure"].as_str().unwrap()]).out;
        (journal, serde_json::from_str(&schema).unwrap())
    };
    files("examples/journals").iter().map(load).collect()
});

/// The fields and cells that hold numbers, as JSON pointers.
fn numbers(value: &Value, path: String) -> Vec<String> {
    match value {
        Value::Number(_) => vec![path],
        Value::Array(items) => {
            items.iter().enumerate().flat_map(|(index, item)| numbers(item, format!("{path}/{index}"))).collect()
        }
        Value::Object(entries) => entries
            .iter()
            .filter(|(key, _)| *key != "id")
            .flat_map(|(key, item)| numbers(item, format!("{path}/{}", key.replace('/', "~1"))))
            .collect(),
        _ => Vec::new(),
    }
}

/// An example with some of its numbers scaled, so that some rules fail.
fn disturbed() -> impl Strategy<Value = (Value, &'static Value)> {
    let factor = select(vec![0.0, 0.1, 0.5, 0.9, 1.1, 2.0, 3.0, 10.0]);
    (any::<Index>(), prop::collection::vec((any::<Index>(), any::<bool>(), factor), 0..5)).prop_map(
        |(example, changes)| {
            let (journal, schema) = example.get(&EXAMPLES);
            let mut journal = journal.clone();
            let all = numbers(&journal, String::new());
            let fields: Vec<String> = all.iter().filter(|path| path.matches('/').count() == 1).cloned().collect();
            for (place, field, factor) in changes {
                let number = journal
                    .pointer_mut(place.get::<String>(if field && !fields.is_empty() { &fields } else { &all }))
                    .unwrap();
                *number = json!(number.as_f64().unwrap() * factor);
            }
            (journal, schema)
        },
    )
}

fn audited(journal: &Value) -> geoaudit::Report {
    AUDITOR.check_bytes("j.json", journal.to_string()).remove(0)
}

fn outcomes(report: &geoaudit::Report) -> Vec<(String, Outcome)> {
    report
        .findings()
        .iter()
        .filter(|finding| !finding.rule.starts_with("input:"))
        .map(|finding| (finding.rule.clone(), finding.outcome))
        .collect()
}

/// A unit, another of its kind, and how many of those make one.
const CONVERSIONS: [(&str, &str, f64); 13] = [
    ("MPa", "кгс/см²", 1e6 / 98066.5),
    ("mm", "m", 1e-3),
    ("m", "см", 100.0),
    ("cm", "mm", 10.0),
    ("cm2", "m2", 1e-4),
    ("min", "h", 1.0 / 60.0),
    ("h", "s", 3600.0),
    ("s", "мин", 1.0 / 60.0),
    ("kN", "tf", 1.0 / 9.80665),
    ("kg", "g", 1e3),
    ("g/cm3", "kg/m3", 1e3),
    ("deg", "rad", std::f64::consts::PI / 180.0),
    ("N*m", "kN*cm", 0.1),
];

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn changing_units_never_changes_a_verdict((journal, schema) in disturbed()) {
        let mut converted = journal.clone();
        for path in numbers(&journal, String::new()) {
            let property = match path.split('/').collect::<Vec<_>>()[1..] {
                [field] => &schema["properties"][field],
                [table, _, column] => &schema["properties"][table]["anyOf"][1]["items"]["anyOf"][0]["properties"][column],
                _ => continue,
            };
            let unit = property["description"].as_str().and_then(|text| text.rsplit_once(", ")).map(|(_, unit)| unit);
            if let Some((_, other, factor)) = CONVERSIONS.iter().find(|(own, ..)| Some(*own) == unit) {
                let number = converted.pointer_mut(&path).unwrap();
                // A bare zero may be a spec's word for "not tested", which a zero with a unit never is.
                if number.as_f64() != Some(0.0) {
                    *number = json!(format!("{:e} {other}", number.as_f64().unwrap() * factor));
                }
            }
        }
        let (before, after) = (audited(&journal), audited(&converted));
        prop_assert_eq!((before.verdict(), outcomes(&before)), (after.verdict(), outcomes(&after)));
    }

    #[test]
    fn no_data_breaks_a_spec_or_passes_without_its_results((journal, _) in disturbed()) {
        let report = audited(&journal);
        prop_assert!(report.findings().iter().all(|finding| finding.outcome != Outcome::Error), "{}", report.to_text());
        prop_assert!(!report.to_json().contains("NaN") && !report.to_text().contains("internal error"));
    }

    #[test]
    fn deleting_an_input_never_turns_a_fail_into_a_pass((journal, _) in disturbed()) {
        // These look for contradictions among whichever figures a row has, and one goes when its figure does.
        if journal["procedure"].as_str().unwrap().starts_with("ags-4/") {
            return Ok(());
        }
        let before = audited(&journal);
        let failed: Vec<String> = outcomes(&before).into_iter().filter(|(rule, outcome)| *outcome == Outcome::Fail && !rule.contains(':')).map(|(rule, _)| rule).collect();
        let assumed = |report: &geoaudit::Report| serde_json::from_str::<Value>(&report.to_json()).unwrap()["assumed"].clone();
        let fields = journal.as_object().unwrap().iter().filter(|(name, _)| !failed.is_empty() && !matches!(name.as_str(), "procedure" | "id"));
        for (name, column) in fields.flat_map(|(name, value)| value[0].as_object().into_iter().flat_map(|row| row.keys()).map(Some).chain([None]).map(move |column| (name, column))) {
            let mut lacking = journal.clone();
            match column {
                Some(column) => lacking[name].as_array_mut().unwrap().iter_mut().for_each(|row| row[column] = Value::Null),
                None => lacking[name] = Value::Null,
            }
            let after = audited(&lacking);
            let passed = inspection::passed_rules(&after);
            let healed: Vec<&String> = failed.iter().filter(|rule| passed.contains(&rule.as_str())).collect();
            prop_assert!(healed.is_empty() || assumed(&after) != assumed(&before), "{}: without {name} {column:?}, {healed:?} passes", journal["procedure"]);
        }
    }

    #[test]
    fn no_damage_to_a_file_panics(file in any::<Index>(), edits in prop::collection::vec((any::<Index>(), 0..6usize, select(vec!["", ",", ";", "\"", "\n", "\t", "0", "-", ": ", "[", "я", "9e99", "|", "*a", "\r"])), 1..6)) {
        let path = *file.get(&[PROBES, FAULTY, "examples/laboratory/stamp-12.csv", "examples/journals/p-56-90/filter-selection.yaml"]);
        let mut bytes = std::fs::read(path).unwrap();
        for (place, cut, text) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..(start + cut).min(bytes.len()), text.bytes());
        }
        prop_assert!(fuzzing::journal(path, path.ends_with("csv").then_some("gost-20276/plate-load"), &bytes) > 0);
    }

    #[test]
    fn csv_reads_the_same_however_it_is_saved(
        rows in prop::collection::vec((0..3000u32, 0..400u32), 1..20),
        (separator, declared, comma, ending) in (select(vec![",", ";", "\t"]), any::<bool>(), any::<bool>(), select(vec!["\n", "\r\n", "\r"])),
        (russian, shouting, padded, quoted, titled) in any::<(bool, bool, bool, bool, bool)>(),
        encoding in select(vec!["utf-8", "utf-8 marked", "utf-16le", "utf-16be", "windows-1251", "koi8-r"]),
    ) {
        let labels = if russian { ["Методика", "Тип зонда", "Глубина, м", "Число ударов", "Крутящий момент"] } else { ["Procedure", "Probe class", "depth [m]", "blows", "torque"] };
        let labels = labels.map(|label| if shouting { label.to_uppercase() } else { label.into() });
        let number = |number: f64| number.to_string().replace('.', if comma { "," } else { "." });
        let mut lines = vec![vec![labels[0].clone(), "iso-22476-2/dynamic-probing".into()], vec![labels[1].clone(), if russian { "DРН" } else { "dph" }.into()], vec![], labels[2..].to_vec()];
        let mut clean = "procedure: iso-22476-2/dynamic-probing\nprobe: DPH\nreadings: |\n  depth,blows,torque\n".to_string();
        for (row, (blows, torque)) in (1..).zip(&rows) {
            let (depth, torque) = (f64::from(row) / 10.0, f64::from(*torque) / 4.0);
            clean += &format!("  {depth},{blows},{torque}\n");
            lines.push(vec![number(depth), if *blows >= 1000 { format!("{} {:03}", blows / 1000, blows % 1000) } else { blows.to_string() }, number(torque)]);
        }
        lines.splice(0..0, titled.then(|| vec!["Вымышленный журнал зондирования".into()]));
        let cell = |text: &String| match (quoted || text.contains(separator), padded) {
            (true, _) => format!("\"{text}\""),
            (false, true) => format!(" {text}  "),
            _ => text.clone(),
        };
        let heading = declared.then(|| format!("sep={separator}"));
        let text = heading.into_iter().chain(lines.iter().map(|line| line.iter().map(cell).collect::<Vec<_>>().join(separator))).collect::<Vec<_>>().join(ending);
        let bytes: Vec<u8> = match encoding {
            "utf-8 marked" => format!("\u{feff}{text}").into(),
            "utf-16le" => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "utf-16be" => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
            label => encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&text).0.into(),
        };
        prop_assert_eq!(outcome(&audit("j.csv", bytes)), outcome(&audit("j.yaml", clean)));
    }

    #[test]
    fn the_two_calculators_agree((ours, theirs) in expression()) {
        let spec = format!("edition: 1\ninputs: {{t: {{columns: {{x: {{}}}}}}}}\ntables:\n  t:\n    columns:\n      y: {ours}");
        let engine = inspection::Bound::new(&spec, "t: [{x: 2.5}]").unwrap().sum("t.y").unwrap();
        let second = evalexpr::eval_number(&theirs).unwrap();
        // Where any step is not finite, the engine has no value at all.
        prop_assume!(engine.is_finite());
        prop_assert!((engine - second).abs() <= 1e-7 * second.abs().max(1.0), "{ours} = {engine}, and {theirs} = {second}");
    }
}

/// One expression twice: with only the brackets that mathematics needs, and fully bracketed for evalexpr.
fn expression() -> impl Strategy<Value = (String, String)> {
    let leaf =
        prop_oneof![(1..2000u32).prop_map(|number| (f64::from(number) / 100.0).to_string()), Just("x".to_string())];
    let leaf = leaf.prop_map(|text| (text.clone(), format!("{:?}", text.parse().unwrap_or(2.5)), 9));
    let tree = leaf.prop_recursive(4, 24, 2, |inner| {
        let within = |text: String, own: u8, least: u8| if own < least { format!("({text})") } else { text };
        prop_oneof![
            4 => (inner.clone(), select(vec![("+", 1), ("-", 1), ("*", 2), ("/", 2), ("^", 4)]), inner.clone()).prop_map(move |(a, (sign, own), b)| {
                let (left, right) = if sign == "^" { (own + 1, own) } else { (own, own + 1) };
                (format!("{} {sign} {}", within(a.0, a.2, left), within(b.0, b.2, right)), format!("({} {sign} {})", a.1, b.1), own)
            }),
            1 => inner.clone().prop_map(move |a| (format!("-{}", within(a.0, a.2, 4)), format!("(-{})", a.1), 3)),
            1 => (select(vec![("sqrt", "sqrt"), ("abs", "abs"), ("ln", "ln"), ("lg", "log10")]), inner)
                .prop_map(|((ours, theirs), a)| (format!("{ours}({})", a.0), format!("math::{theirs}({})", a.1), 9)),
        ]
    });
    tree.prop_map(|(ours, theirs, _)| (ours, theirs))
}
