//! A laboratory's computed columns and totals are checked, and never used.

use super::*;

/// The vane's constant is π·7.5²/2·(15 + 7.5/3) = 1546.25 cm³, so torques of 4, 5 and 6 kN·cm
/// give strengths of 0.025869, 0.032336 and 0.038804 MPa.
fn vane_sheet([first, second, third]: [&str; 3]) -> Value {
    sheet(&format!(
        "Vane shear test\nVane height, mm | 150\nVane width, mm | 75\nConstant of the measuring device, kN | 0.25\n
Depth, m | Peak reading, cm | Reading for rod friction, cm | Shear strength, MPa
2 | 16 | 0 | {first}\n3 | 20 | 0 | {second}\n4 | 24 | 0 | {third}"
    ))
}

fn vane_yaml([first, second, third]: [&str; 3]) -> Value {
    let journal = format!(
        "procedure: gost-20276/vane-shear\nvane_height: 150\nvane_width: 75\ndevice_constant: 0.25\ntests: |
  depth,peak_reading,friction_reading,shear_strength\n  2,16,0,{first}\n  3,20,0,{second}\n  4,24,0,{third}"
    );
    audit("j.yaml", journal)
}

/// The places of the claims that fail.
fn refuted(report: &Value) -> Vec<&Value> {
    let findings = report["findings"].as_array().unwrap_or_else(|| panic!("{report}")).iter();
    let claims = findings.filter(|finding| finding["rule"].as_str().unwrap().starts_with("reported:"));
    claims.filter(|finding| finding["outcome"] == "fail").map(|finding| &finding["location"]).collect()
}

#[test]
fn a_computed_column_may_be_rounded() {
    for strengths in [["0.0259", "0.0323", "0.0388"], ["0.026", "0.032", "0.039"]] {
        for report in [vane_sheet(strengths), vane_yaml(strengths)] {
            assert_eq!(refuted(&report), [&Value::Null; 0]);
            assert!(!has_finding(&report, "unread"), "{report}");
        }
    }
}

#[test]
fn the_first_wrong_cell_of_a_computed_column_is_named() {
    let strengths = ["0.0259", "0.0353", "0.0488"];
    let (in_sheet, in_yaml) = (vane_sheet(strengths), vane_yaml(strengths));
    assert_eq!(refuted(&in_sheet)[0]["cell"], "D8");
    assert_eq!(refuted(&in_yaml)[0]["line"], 8);
    for report in [in_sheet, in_yaml] {
        assert_eq!(report["verdict"], "fail");
        assert_has(finding(&report, "reported:tests.shear_strength")["message"].as_str().unwrap(), "0.03234 MPa");
        assert!((report["tables"]["tests"][1]["shear_strength"].as_f64().unwrap() - 0.032_336).abs() < 1e-6);
    }
}

#[test]
fn a_total_is_checked_against_its_column() {
    let form = |total| {
        sheet(&format!(
            "Dynamic probing\nProbe type | DPM\n\nDepth, m | Blows\n0.1 | 4\n0.2 | 7\n0.3 | 9\nTotal | {total}"
        ))
    };
    let (right, wrong) = (form(20), form(26));
    assert_eq!(json!([right["verdict"], wrong["verdict"]]), json!(["pass", "fail"]));
    assert_eq!(refuted(&wrong)[0]["cell"], "B8");
    assert_eq!(wrong["results"]["total_blows"]["value"], 20);
}
