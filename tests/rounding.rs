//! A written number is known to half of its last digit.

use crate::support::*;

const CLAIMS: &str = "
inputs:
  found: {unit: kPa}
  margin: {unit: kPa}
results:
  strength: {value: found, unit: kPa, round: 0.01}
  reduced: {value: found - margin, unit: kPa, relative_tolerance: 2 %, not_nearer_to: found, optional: true}
";

#[test]
fn a_claim_is_the_true_value_so_rounded() {
    for (found, claim, verdict) in [
        ("22.38", "22", "pass"),
        ("22.38", "22.4", "pass"),
        ("22.38", "0.022 MPa", "pass"),
        ("22.38", "21", "fail"),
        ("22.38", "23", "fail"),
        ("22.38", "22.0", "fail"),
        ("22.38", "0.02 MPa", "fail"),
        ("24.9", "20", "fail"),
        ("0.14", "0.1", "fail"),
    ] {
        let report = judged_by(CLAIMS, &format!("found: {found}\nreported: {{strength: {claim}}}"), &[]);
        assert_eq!(report["verdict"], verdict, "{claim} for {found}");
    }
}

#[test]
fn a_tolerance_does_not_swallow_a_correction() {
    // 50.2 less 0.6 is 49.6, and 2 % of that is more than the correction.
    for (claim, verdict) in
        [("49.6", "pass"), ("49.7", "pass"), ("49.0", "pass"), ("50", "pass"), ("50.2", "fail"), ("50.4", "fail")]
    {
        let report = judged_by(CLAIMS, &format!("found: 50.2\nmargin: 0.6\nreported: {{reduced: {claim}}}"), &[]);
        assert_eq!(report["verdict"], verdict, "{claim}");
    }
}

const LIMITS: &str = "
inputs:
  load: {unit: kN}
  area: {unit: cm2}
  blows: {type: integer}
  most_blows: {type: integer}
  copy: {unit: kN}
  readings: {columns: {time: {unit: min}, dial: {unit: mm}}}
  presses: {columns: {force: {unit: kN}}}
values:
  is_gentle: load / area <= 10 kPa
rules:
  gentle: {clause: '1', title: Gentle, require: is_gentle, message: Too hard.}
  few: {clause: '2', title: Few, require: blows <= 0.999 * most_blows, message: Too many.}
  still: {clause: '3', title: Still, each: readings, require: change(dial) <= 0.3 mm, message: It creeps.}
  light: {clause: '4', title: Light, require: all(presses.force <= 1.257 kN), message: Too heavy.}
  copied: {ours: consistency, title: Copied, require: 'within(copy, load, 0.5 % * load)', message: They differ.}
";

#[test]
fn a_breach_within_rounding_is_a_warning() {
    for (journal, rule, severity) in [
        // The limit is 1.257 kN.
        ("load: 1.26\narea: 1257", "gentle", "warning"),
        ("load: 1.260\narea: 1257", "gentle", "error"),
        ("load: 1.27\narea: 1257", "gentle", "error"),
        ("load: 1.3\narea: 1257", "gentle", "error"),
        ("load: 1.99\narea: 1989", "gentle", "warning"),
        ("load: 2\narea: 1990", "gentle", "error"),
        ("blows: 100\nmost_blows: 100", "few", "error"),
        ("readings: [{dial: 5.01}, {dial: 5.32}]", "still", "error"),
        ("readings: [{dial: 15.1}, {dial: 15.5}]", "still", "error"),
        ("presses: [{force: 1.26}, {force: 1.1}]", "light", "warning"),
        ("presses: [{force: 1.26}, {force: 1.101}]", "light", "error"),
        ("presses: [{force: 1.26}, {force: 1.5}]", "light", "error"),
    ] {
        let report = judged_by(LIMITS, journal, &[]);
        let found = finding(&report, rule);
        assert_eq!([&found["outcome"], &found["severity"]], ["fail", severity], "{journal}");
        assert_eq!(report["verdict"] == "fail", severity == "error", "{journal}");
        if severity == "warning" {
            assert_has(found["message"].as_str().unwrap(), "smaller than the rounding");
        }
    }
}

#[test]
fn a_real_breach_is_not_lost_among_slight_ones() {
    let spec = LIMITS.replace("require: all(presses.force <= 1.257 kN)", "each: presses, require: force <= 1.257 kN");
    let journal = format!("presses: [{}{{force: 1.5}}]", "{force: 1.26}, ".repeat(300));
    assert_eq!(judged_by(&spec, &journal, &[])["verdict"], "fail");
}

#[test]
fn our_own_check_says_nothing_of_rounding() {
    let objects = |copy: &str| has_finding(&judged_by(LIMITS, &format!("load: 1.26\ncopy: {copy}"), &[]), "copied");
    assert!(!objects("1.27"));
    assert!(objects("1.29"));
}

#[test]
fn explain_says_why_a_check_that_does_not_hold_has_passed() {
    let scratch = Scratch::new();
    scratch.write("specs/made-up/standard.yaml", "title: Made up\nedition: 1\n");
    scratch.write("specs/made-up/trial.yaml", format!("title: Trial\n{LIMITS}"));
    let is_excused = |copy: &str| {
        let journal = scratch.write("T.yaml", format!("procedure: made-up/trial\nload: 1.26\ncopy: {copy}"));
        run(&["explain", &journal, "copied", "--specs", &scratch.path("specs")])
            .out
            .contains("smaller than the rounding")
    };
    assert_eq!(["1.26", "1.27", "1.29"].map(is_excused), [false, true, false]);
}
