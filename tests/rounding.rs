//! A written number is known to half of its last digit.

use crate::support::judged_by;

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
