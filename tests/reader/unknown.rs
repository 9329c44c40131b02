//! Forms in words that no vocabulary has: what the auditor is given to map, and what comes of mapping it.

use super::*;

const TITLE: &str = "Plate load test\nPlate area, cm2 | 5000\nPlate type | I\n";
const HEADINGS: &str = "Push, kPa | Tick, min | Dip, mm";

/// Its first row falls from left to right, as a row of sieve sizes would.
fn readings(headings: &str) -> String {
    let row = |at: usize| format!("{} | {} | {}.{}1\n", 50 * (1 + at / 3), 15 * (1 + at % 3), 1 + at / 3, 2 + at % 3);
    format!("\n{headings}\n{}", String::from_iter((0..12).map(row)))
}

/// The pressure of each step of those readings in MPa, and its last settlement.
const STEPS: [[f64; 2]; 4] = [[0.05, 1.41], [0.1, 2.41], [0.15, 3.41], [0.2, 4.41]];

fn steps(report: &Value) -> Vec<[f64; 2]> {
    let step = |row: &Value| ["pressure", "reached"].map(|name| (row[name].as_f64().unwrap() * 1e6).round() / 1e6);
    report["tables"]["steps"].as_array().unwrap().iter().map(step).collect()
}

fn plate(lines: &str) -> String {
    format!("{TITLE}{lines}\n{}", readings("Pressure, kPa | Time, min | Settlement, mm"))
}

/// The role, label, name and value of the last entry that holds a cell.
fn taken(form: &str, mapping: &str, cells: &[&str]) -> Vec<Value> {
    let scratch = Scratch::new();
    let (journal, mapping) =
        (scratch.write("j.xlsx", workbook(&[("Log", form)], |_| {})), scratch.write("m.yaml", mapping));
    let account: Value = serde_json::from_str(&run(&["read", &journal, "--map", &mapping, "-f", "json"]).out).unwrap();
    let of_cell = |cell: &&str| {
        let mut entries = account["entries"].as_array().unwrap().iter();
        let entry = entries.rfind(|entry| entry["cells"].as_array().unwrap().contains(&json!(cell))).unwrap();
        json!([entry["role"], entry["label"], entry["name"], entry["value"]])
    };
    cells.iter().map(of_cell).collect()
}

const NO_MAPPING: &str = "ignore: []";

fn unread(label: &str) -> Value {
    json!(["not_understood", label, null, null])
}

#[test]
fn each_unknown_column_is_an_entry() {
    let columns = ["Push, kPa", "Tick, min", "Dip, mm"].map(unread);
    for rows in [readings(HEADINGS), format!("\n{HEADINGS}\n50 | 15 | 1.2\n50 | 30 | 1.3")] {
        assert_eq!(taken(&format!("{TITLE}{rows}"), NO_MAPPING, &["A5", "B6", "C7"]), columns);
    }
    let named = format!("{TITLE}\nTag | Push | Dip\nR-1 | 50 | 1.2\nR-2 | 100 | 2.3\nR-3 | 150 | 3.1");
    assert_eq!(taken(&named, NO_MAPPING, &["B6", "C8"]), ["Push", "Dip"].map(unread));
}

#[test]
fn each_unknown_row_of_a_table_on_its_side_is_an_entry() {
    let form = format!("{TITLE}\nPush | 50 | 50 | 100 | 100\nTick | 15 | 30 | 15 | 30\nDip | 1.2 | 1.3 | 2.2 | 2.3");
    assert_eq!(taken(&form, NO_MAPPING, &["A5", "C6", "E7"]), ["Push", "Tick", "Dip"].map(unread));
}

#[test]
fn mapping_the_columns_reads_the_table() {
    let scratch = Scratch::new();
    let journal = scratch.write("j.xlsx", workbook(&[("Log", &format!("{TITLE}{}", readings(HEADINGS)))], |_| {}));
    let names = "names: {'Push, kPa': readings.pressure, 'Tick, min': readings.time, 'Dip, mm': readings.settlement}";
    let report = &check(&[&journal, "--map", &scratch.write("m.yaml", names)])[0];
    assert_eq!(steps(report), STEPS);
}

#[test]
fn two_mapped_columns_are_enough_in_a_wide_table() {
    let others = "Ant | Bee | Cat | Dog | Eel | Fox | Gnu | Hen | Owl";
    let rows = (1..5).map(|step| format!("{} | {step}.5{}\n", 50 * step, " | 7".repeat(9)));
    let form = format!("{TITLE}\nPush | Dip | {others}\n{}", String::from_iter(rows));
    let mapping = "names: {Push: 'readings.pressure [kPa]', Dip: readings.settlement}";
    assert_eq!(
        taken(&form, mapping, &["B6", "C6"]),
        [json!(["input", "Dip", "readings.settlement", null]), unread("Ant")]
    );
}

#[test]
fn the_first_readings_are_no_headings() {
    let form = format!("{TITLE}{}", readings("Push, kPa | Time, min | Dip, mm"));
    let all = reports(&[("Log", &form)]);
    assert_eq!((all.len(), &all[0]["verdict"]), (1, &json!("incomplete")));
    assert_eq!(taken(&form, NO_MAPPING, &["A6", "C9"]), ["Push, kPa", "Dip, mm"].map(unread));
}

#[test]
fn an_unknown_word_is_kept_apart_from_its_label() {
    for (line, cell) in [("Soil | brown muck", "B4"), ("Soil: brown muck", "A4")] {
        let form = plate(line);
        assert_eq!(taken(&form, NO_MAPPING, &[cell]), [json!(["not_understood", "Soil", "soil", "brown muck"])]);
        assert_eq!(
            taken(&form, "values: {brown muck: loam}", &[cell]),
            [json!(["input", "Soil", "soil", "brown muck"])]
        );
    }
}

#[test]
fn an_unknown_label_is_kept_apart_from_its_word() {
    for (line, cell) in [("Stuff | brown muck", "B4"), ("Stuff: brown muck", "A4")] {
        let (form, mapping) = (plate(line), "names: {Stuff: soil}\nvalues: {brown muck: loam}");
        assert_eq!(taken(&form, NO_MAPPING, &[cell]), [json!(["not_understood", "Stuff", null, "brown muck"])]);
        assert_eq!(taken(&form, mapping, &[cell]), [json!(["input", "Stuff", "soil", "brown muck"])]);
    }
}

#[test]
fn a_written_mapping_asks_for_the_word_and_not_for_a_bare_number() {
    let scratch = Scratch::new();
    let journal = scratch.write("j.xlsx", workbook(&[("Log", &plate("Soil | brown muck\n | | | 2.6"))], |_| {}));
    run(&["read", &journal, "-o", &scratch.path("m.yaml")]);
    let mapping = read(scratch.path("m.yaml"));
    assert_has(&mapping, "values:\n  # \"brown muck\": ?");
    assert!(!mapping.contains("2.6"), "{mapping}");
}

#[test]
fn a_bare_number_that_the_auditor_has_given_is_no_longer_unread() {
    let scratch = Scratch::new();
    let journal = scratch.write("j.xlsx", workbook(&[("Log", &plate(" | | | 2.6"))], |_| {}));
    let is_unread = |depth: &str| {
        let decisions = format!("values: [{{journal: j, name: depth, value: {depth}}}]");
        has_finding(&check(&[&journal, "--decisions", &scratch.write("d.yaml", decisions)])[0], "unread")
    };
    assert_eq!([is_unread("2.6 m"), is_unread("2.65 m")], [false, true]);
}

#[test]
fn an_unread_number_may_be_a_result_that_is_not_reported() {
    let help = |lines: &str| finding(&sheet(&plate(lines)), "unread")["help"].to_string();
    for lines in ["Upshot, MPa | 31", "Upshot: 31 MPa", "Reported results\nUpshot | 31"] {
        assert_has(&help(lines), "may be a reported result, such as “Deformation modulus”");
    }
    for lines in ["Upshot | 31", "Upshot, kg | 31", "Upshot, MPa | 31\nDeformation modulus, MPa | 15"] {
        assert!(!help(lines).contains("Deformation modulus"), "{lines}");
    }
}

#[test]
fn a_workbook_that_is_none_is_unreadable() {
    for name in ["old.xls", "old.xlsx", "old.ods", "old.docx"] {
        let scratch = Scratch::new();
        scratch.write(name, "xx");
        let lines = review(&[scratch.root()]);
        assert!(lines.iter().any(|line| line["verdict"] == "unreadable"), "{name}: {lines:?}");
    }
}

#[test]
fn a_unit_keeps_its_own_brackets() {
    for unit in ["kN/(m*m)", "(kN/(m*m))"] {
        let headings = format!("Pressure | Time | Settlement\n{unit} | min | mm");
        assert_eq!(steps(&sheet(&format!("{TITLE}{}", readings(&headings)))), STEPS, "{unit}");
    }
}
