//! `geoaudit read`: what was taken for what, and the mapping file that it writes.

use super::*;

const FORM: &str = "Dynamic probing record\nProbe type: DPM\nBeetles | 12\n
Depth, m | Blows | Second count\n0.1 | 4 | 5\n0.2 | 7 | 9\nTotal | 11";

/// The form, and the mapping that `read` writes for it.
fn written(scratch: &Scratch, form: &str) -> (String, String) {
    let (journal, mapping) = (scratch.write("j.xlsx", workbook(&[("Log", form)], |_| {})), scratch.path("m.yaml"));
    let ran = run(&["read", &journal, "-o", &mapping]);
    assert_has(&ran.err, "Wrote");
    (journal, mapping)
}

#[test]
fn the_account_for_people() {
    let scratch = Scratch::new();
    let text = run(&["read", &written(&scratch, FORM).0]).out;
    for line in [
        "iso-22476-2/dynamic-probing: Recognised as",
        "A1 caption Dynamic probing record",
        "A2 input Probe type = DPM → Probe class",
        "A3 not understood Beetles",
        "B5 input Blows [B6:B7] → Blows",
        "C5 not understood Second count",
        "Not understood: 2",
    ] {
        assert_has(&text, line);
    }
}

#[test]
fn the_account_as_json() {
    let scratch = Scratch::new();
    let account: Value = serde_json::from_str(&run(&["read", &written(&scratch, FORM).0, "-f", "json"]).out).unwrap();
    assert_eq!(account["procedure"], "iso-22476-2/dynamic-probing");
    let taken = |cell: &str| {
        let mut entries = account["entries"].as_array().unwrap().iter();
        let entry = entries.find(|entry| entry["cells"].as_array().unwrap().contains(&json!(cell))).unwrap();
        json!([entry["role"], entry["name"]])
    };
    assert_eq!(taken("A1"), json!(["caption", null]));
    assert_eq!(taken("A2"), json!(["input", "probe"]));
    assert_eq!(taken("B3"), json!(["not_understood", null]));
    assert_eq!(taken("B7"), json!(["input", "readings.blows"]));
    assert_eq!(taken("B8")[0], "claim");
}

#[test]
fn a_written_mapping_reads_the_file_the_same() {
    let scratch = Scratch::new();
    let (journal, mapping) = written(&scratch, FORM);
    let report = &check(&[&journal, "--map", &mapping])[0];
    assert_eq!(report["results"]["total_blows"]["value"], 11);
    assert_eq!(outcome(report), outcome(&check(&[&journal])[0]));
}

#[test]
fn a_corrected_mapping_changes_the_reading() {
    let scratch = Scratch::new();
    let (journal, mapping) = written(&scratch, FORM);
    let corrected = read(&mapping)
        .replace("  \"Blows\": readings.blows\n", "")
        .replace("# \"Second count\": ?", "\"Second count\": readings.blows");
    let mapping = scratch.write("corrected.yaml", format!("{corrected}\nignore: [Blows]"));
    let report = &check(&[&journal, "--map", &mapping])[0];
    assert_eq!(report["results"]["total_blows"]["value"], 14, "{report}");
}

#[test]
fn an_ignored_column_is_not_used() {
    let scratch = Scratch::new();
    let form = "Dynamic probing\nProbe type | DPM\n\nDepth, m | Blows | Torque, Nm\n0.1 | 4 | 35\n0.2 | 7 | 40";
    let (journal, _) = written(&scratch, form);
    let without = sheet("Dynamic probing\nProbe type | DPM\n\nDepth, m | Blows\n0.1 | 4\n0.2 | 7");
    let mapping = scratch.write("ignore.yaml", "ignore: [\"Torque, Nm\"]");
    let essence = |report: &Value| json!([numbers(report), report["rules"]]);
    assert_ne!(essence(&check(&[&journal])[0]), essence(&without));
    assert_eq!(essence(&check(&[&journal, "--map", &mapping])[0]), essence(&without));
}

#[test]
fn no_file_is_written_over() {
    let scratch = Scratch::new();
    let (journal, _) = written(&scratch, FORM);
    let (own, before) = (scratch.write("own.yaml", "# corrected by hand"), std::fs::read(&journal).unwrap());
    for target in [&own, &journal] {
        let ran = run(&["read", &journal, "-o", target]);
        assert_eq!(ran.status, 2, "{}", ran.err);
    }
    assert_eq!(run(&["read", &journal, "-o", &journal, "--force"]).status, 2);
    assert_eq!(read(&own), "# corrected by hand");
    assert_eq!(std::fs::read(&journal).unwrap(), before);
}
