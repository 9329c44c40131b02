//! AGS files with the traits of real submissions. All the data are made up.

use serde_json::{Value, json};

use crate::support::*;

/// Lines of `|`-separated cells, quoted as AGS has them.
fn quoted(lines: &str) -> String {
    let line = |line: &str| if line.is_empty() { String::new() } else { format!("\"{}\"", line.replace('|', "\",\"")) };
    lines.lines().map(|text| line(text.trim()) + "\r\n").collect()
}

fn reports(content: impl Into<Vec<u8>>) -> Vec<Value> {
    AUDITOR
        .check_bytes("a.ags", content)
        .iter()
        .map(|report| serde_json::from_str(&report.to_json()).unwrap())
        .collect()
}

fn column(report: &Value, name: &str) -> Value {
    report["tables"]["readings"].as_array().unwrap().iter().map(|row| row[name].clone()).collect()
}

const BLOWS: &str = "GROUP|DPRB
    HEADING|LOCA_ID|DPRG_TESN|DPRB_DPTH|DPRB_BLOW|DPRB_INC|DPRB_REM
    UNIT|||m||mm|
    TYPE|ID|X|2DP|0DP|0DP|X\n";

#[test]
fn the_report_says_which_probe_fails_why_and_where() {
    insta::assert_snapshot!(run(&["check", PROBES]).out);
}

#[test]
fn depths_are_tops_in_any_order_and_blanks_are_not_zero() {
    let rows = "DATA|A|1|1.40|9|50|\nDATA|A|1|1.00|-||\nDATA|A|1|1.20|7||\nDATA|A|1|1.30|0||\nDATA|A|1|1.10|5||\nDATA|A||0.00|3||";
    let reports = reports(format!("\u{feff}{}", quoted(&format!("{BLOWS}{rows}"))));
    assert_eq!(json!([reports[0]["id"], reports[1]["id"]]), json!(["A/1", "A"]));
    assert_eq!(column(&reports[0], "depth"), json!([1.1, 1.2, 1.3, 1.4, 1.45]));
    assert_eq!(column(&reports[0], "n10"), json!([null, 5, 7, 0, 18]));
    assert_eq!(reports[0]["results"]["total_blows"]["value"], 21);
    assert_eq!(reports[0]["verdict"], "incomplete");
}

#[test]
fn a_loose_class_is_inferred_and_a_zero_size_is_missing() {
    let general = "GROUP|DPRG\nHEADING|LOCA_ID|DPRG_TESN|DPRG_TYPE|DPRG_MASS|DPRG_DROP|DPRG_CONE\nUNIT||||kg|m|mm\nDATA|A|1|DPSH|64|0.75|0\n\n";
    let report = &reports(quoted(&format!("{general}{BLOWS}DATA|A|1|0.00|5|100|")))[0];
    assert_eq!(report["results"]["probe_class"]["value"], "DPSH-B");
    assert!(report["assumed"].as_object().unwrap().values().any(|assumed| assumed["value"] == "DPSH-B"));
    assert_eq!(finding(report, "cone-size")["missing"], json!(["cone_diameter"]));
}

#[test]
fn version_3_with_its_quirks() {
    let text = quoted(
        "**DICT
        *DICT_TYPE|*DICT_GRP
        GROUP|XYZ

        **DPRG
        *HOLE_ID|*DPRG_TYPE|*DPRG_DROP|WRAP
        *?DPRG_RMSS|*DPRG_ENV
        <UNITS>||mm|WRAP
        kg/m3|
        DP1|DP|5|6|8°C
        <CONT>|H|||, dry

        **DPRB
        *HOLE_ID|*DPRB_DPTH|*DPRB_BLOW|*DPRB_DEL|*DPRB_REM
        <UNITS>|m||hhmm|
        DP1|0.0|4|0010|
        DP1|0.1|6||two BREAK lines",
    );
    let text = text.replace("\"WRAP\"", "").replace(" BREAK ", "\n");
    let report = &reports(encoding_rs::WINDOWS_1252.encode(&text).0.into_owned())[0];
    assert_eq!(report["results"]["total_blows"]["value"], 10);
    assert_has(finding(report, "fall-of-class")["message"].as_str().unwrap(), "falls 5 mm; DPH needs 500 mm");
    assert_has(
        finding(report, "input:rod_mass")["message"].as_str().unwrap(),
        "`kg/m3` is not the unit of a mass per length",
    );
    assert_eq!(finding(report, "rod-weight")["outcome"], "unknown");
    assert_has(finding(report, "pauses-explained")["message"].as_str().unwrap(), "10 min");
    assert_eq!(report["notes"], json!(["Groups passed over: DICT."]));
}

#[test]
fn one_damaged_probe_leaves_the_others() {
    let reports = reports(quoted(&format!("{BLOWS}DATA|A|1|0.00\nDATA|B|1|0.00|5|100|\nDATA|C|1|0.00|50+|100|")));
    assert_eq!(reports[0]["verdict"], "unreadable");
    assert_eq!(reports[1]["results"]["total_blows"]["value"], 5);
    assert_eq!(
        json!([
            reports[2]["results"].get("total_blows"),
            finding(&reports[2], "input:readings.blows")["location"]["line"]
        ]),
        json!([null, 7])
    );
}

#[test]
fn plate_tests_and_gradings_are_read_only_when_asked() {
    let scratch = Scratch::new();
    let path = scratch.write(
        "a.ags",
        quoted(
            "GROUP|PLTG
            HEADING|LOCA_ID|PLTG_DPTH|PLTG_TESN|PLTG_CYC|PLTG_PDIA
            UNIT||m|||mm
            DATA|TP1|0.40|1|1|610
            GROUP|PLTT
            HEADING|LOCA_ID|PLTG_DPTH|PLTG_TESN|PLTG_CYC|PLTT_TIME|PLTT_LOAD|PLTT_SET1|PLTT_SET2|PLTT_SET3|PLTT_SET4
            UNIT||m|||min|kN|mm|mm|mm|
            DATA|TP1|0.40|1|1|0|0|0|0|0|
            DATA|TP1|0.40|1|1|4|29.2247|1.0|1.1|1.5|
            DATA|TP1|0.40|1|1|2|0|0.5|0.5|0.5|
            GROUP|GRAT
            HEADING|LOCA_ID|SAMP_TOP|GRAT_SIZE|GRAT_PERP
            UNIT||m|mm|%
            DATA|BH1|1.00|2|100
            DATA|BH1|1.00|0.1|10
            DATA|BH1|1.00|0.5|60
            DATA|BH1|1.00|0.02|2",
        ),
    );
    assert_has(
        check(&[&path])[0]["error"].as_str().unwrap(),
        "To check PLTG, PLTT, add --procedure gost-20276/plate-load",
    );
    let plate = &check(&[&path, "-p", "gost-20276/plate-load", "--set", "soil=coarse fragment soil"])[0];
    let steps = plate["tables"]["steps"].as_array().unwrap();
    // 29.2247 kN on a plate of 610 mm is 0.1 MPa; the zero and unloading rows are no steps.
    assert!(
        steps.len() == 1 && (steps[0]["pressure"].as_f64().unwrap() - 0.1).abs() < 1e-6 && steps[0]["reached"] == 1.2
    );
    assert_eq!(finding(plate, "step-held")["outcome"], "fail");
    assert_eq!(check(&[&path, "-p", "p-56-90/soil-suffusion"])[0]["results"]["soil_uniformity"]["value"], 5);
}
