//! Checks that are ours and not a standard's: what they do to the verdict, and how reports tell of them.

use serde_json::{Value, json};

use crate::support::*;

const SPEC: &str = "title: Made-up weighing
edition: 1
inputs:
  gross: {unit: g, required: true, label: Gross}
  tare: {unit: g, label: Tare}
  length: {unit: mm, label: Length}
  temperature: {unit: degC, label: Temperature}
results:
  net: {value: gross - tare, unit: g, optional: true, label: Net}
  half: {value: length / 2, unit: mm, optional: true, label: Half}
rules:
  heavy-enough: {clause: '1', title: Heavy enough, require: gross >= 10 g, message: Too light.}
  warm-enough: {clause: '2', title: Warm enough, require: temperature >= 15 degC, message: Too cold.}
  tare-fits: {ours: consistency, title: The tare fits, require: tare <= gross, message: The tare exceeds the gross.}
  usual-length: {ours: plausibility, title: A usual length, require: length <= 100 mm, message: Very long.}
";

fn checked(journal: &str, options: &[&str]) -> Ran {
    let scratch = Scratch::new();
    scratch.write("specs/scales/weighing.yaml", SPEC);
    let journal = scratch.write("j.yaml", format!("procedure: scales/weighing\n{journal}"));
    run(&[&["check", &journal, "--specs", &scratch.path("specs")], options].concat())
}

fn report(journal: &str) -> Value {
    serde_json::from_str(&checked(journal, &["--format", "json"]).out).unwrap()
}

#[test]
fn a_record_that_cannot_be_true_is_incomplete_and_marks_what_rests_on_it() {
    let journal = "gross: 20\ntare: 30\nlength: 40";
    let report = report(journal);
    assert_eq!(json!([report["verdict"], report["cause"]]), json!(["incomplete", "conflict"]));
    let conflict = finding(&report, "tare-fits");
    assert_eq!(json!([conflict["ours"], conflict["clause"]]), json!(["consistency", ""]));
    assert_eq!(
        json!([report["results"]["net"]["unreliable"], report["results"]["half"]["unreliable"]]),
        json!([true, null])
    );
    let text = checked(journal, &[]);
    for words in ["(our check) The tare exceeds", "-10 g (unreliable)", "records in conflict"] {
        assert_has(&text.out, words);
    }
    assert_eq!((text.status, checked(journal, &["--strict"]).status), (0, 1));
}

#[test]
fn a_breach_of_the_standard_outranks_a_conflict() {
    let report = report("gross: 5\ntare: 30");
    assert_eq!(
        json!([report["verdict"], report["cause"], report["results"]["net"]["unreliable"]]),
        json!(["fail", null, true])
    );
}

#[test]
fn what_is_only_rare_is_a_warning() {
    let report = report("gross: 20\ntare: 5\nlength: 400");
    assert_eq!(json!([report["verdict"], finding(&report, "usual-length")["severity"]]), json!(["pass", "warning"]));
}

#[test]
fn an_own_check_that_lacks_data_neither_passes_nor_asks() {
    let report = report("gross: 20\ntemperature: 20");
    assert_eq!(json!([report["verdict"], report["findings"]]), json!(["pass", []]));
    assert_eq!(
        json!([report["own_checks"]["unknown"], report["own_checks"]["passed"], report["rules"]["passed"]]),
        json!([2, 0, 2])
    );
}

#[test]
fn the_headline_says_how_much_was_checked() {
    assert_has(&checked("gross: 20", &[]).out, "no breach found in 1 of the standard's 2 rules, 1 not checked");
    assert_has(&checked("gross: 20", &["--lang", "ru"]).out, "НАРУШЕНИЙ НЕ НАЙДЕНО");
    assert_has(&checked("tare: 5", &[]).out, "data missing");
    assert_eq!(report("tare: 5")["cause"], "missing");
}

#[test]
fn an_own_rule_borrows_no_clause() {
    let scratch = Scratch::new();
    scratch.write("scales/weighing.yaml", SPEC.replace("ours: consistency", "ours: consistency, clause: '3'"));
    let ran = run(&["spec", "lint", scratch.root(), "--english-only"]);
    assert_has(&(ran.out + &ran.err), "borrows no clause");
}
