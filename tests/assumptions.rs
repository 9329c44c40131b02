//! A default never rescues a journal unseen.

use crate::support::{Scratch, assert_has, finding, has_finding, judged_by};

const SPEC: &str = "
inputs:
  load: {unit: kN}
  width: {unit: mm}
  slope: {unit: deg, default: 0, alternatives: [30, 60], label: Slope}
  finish: {choices: [rough, smooth], default: rough}
  wet: {type: flag, default: no, alternatives: []}
  lifted: {type: flag, default: no}
  extra: {unit: kN, alternatives: [load / 10]}
rules:
  holds: {clause: '1', title: Holds, require: load <= 100 kN * cos(slope), message: 'Too heavy: {load}.'}
  grips: {clause: '2', title: Grips, require: finish == rough or load <= 70 kN, message: It slips.}
  dry: {clause: '3', title: Dry, require: not wet, message: It is wet.}
  light: {clause: '4', title: Light, when: lifted, require: load <= 1 kN, message: Too heavy to lift.}
  total: {clause: '5', title: Total, require: 'load + assume(extra, 0) <= 90 kN', message: Too much in all.}
  wide: {clause: '6', title: Wide, require: width >= 10 mm, message: Too narrow.}
";

fn asked(spec: &str, journal: &str) -> (String, Vec<String>) {
    let report = judged_by(spec, journal, &[]);
    let rules = report["findings"].as_array().unwrap().iter().map(|finding| finding["rule"].as_str().unwrap());
    let inputs = rules.filter_map(|rule| rule.strip_prefix("input:")).map(String::from);
    (report["verdict"].as_str().unwrap().into(), inputs.collect())
}

#[test]
fn only_a_default_that_decides_a_pass_is_asked_for() {
    for (journal, verdict, inputs) in [
        ("load: 40", "pass", &[][..]),
        ("load: 60", "incomplete", &["slope"]),
        ("load: 60\nslope: 0", "pass", &[]),
        ("load: 75", "incomplete", &["slope", "finish"]),
        ("load: 85\nslope: 0\nfinish: rough", "incomplete", &["extra"]),
        ("load: 120", "fail", &[]),
    ] {
        let (found, asked) = asked(SPEC, journal);
        assert_eq!(found, verdict, "{journal}");
        assert_eq!(asked, inputs, "{journal}");
    }
}

#[test]
fn a_special_case_is_tried_only_where_the_spec_lists_it() {
    let spec = SPEC.replace("lifted: {", "lifted: {alternatives: [yes], ");
    assert_eq!(asked(&spec, "load: 40").1, ["lifted"]);
}

#[test]
fn the_question_names_the_rule_and_the_value() {
    let report = judged_by(SPEC, "load: 60", &[]);
    let question = finding(&report, "input:slope");
    assert_eq!(question["outcome"], "unknown");
    assert_has(question["message"].as_str().unwrap(), "assuming 0°. With 60°, the rule “Holds” (1) would fail.");
}

#[test]
fn a_pass_by_waiver_is_questioned_too() {
    let scratch = Scratch::new();
    let waivers = scratch.write("waivers.yaml", "- {rule: wide, journal: T, reason: Agreed, agreed_by: Designer}");
    let report = judged_by(SPEC, "load: 60\nwidth: 5", &["--waivers", &waivers]);
    assert_eq!(report["verdict"], "incomplete");
    assert!(has_finding(&report, "input:slope"));
}
