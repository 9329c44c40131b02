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
    let reports = reports(quoted(&format!("{BLOWS}DATA|A|1|0.00\nDATA|B|1|0.00|5|100|\nDATA|C|1|0.00|many|100|")));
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

const HEAVY: &str = "GROUP|DPRG
    HEADING|LOCA_ID|DPRG_TESN|DPRG_TYPE|DPRG_MASS|DPRG_DROP|DPRG_CONE
    UNIT||||kg|mm|mm
    DATA|A|1|DPH|50|500|43.7\n";

const ONE_ROW: &str = "DATA|A|1|0.00|5|100|\n";

fn probe(lines: &str) -> Value {
    let mut reports = reports(quoted(lines));
    assert_eq!(reports.len(), 1);
    reports.remove(0)
}

fn message(report: &Value, rule: &str) -> String {
    finding(report, rule)["message"].as_str().unwrap().into()
}

/// How `explain` shows an input.
fn shown(content: &str, name: &str) -> String {
    let scratch = Scratch::new();
    run(&["explain", &scratch.write("a.ags", content), name]).out
}

#[test]
fn units_of_the_dictionary() {
    let general = HEAVY.replace("kg|mm|mm", "lb|in|in").replace("50|500|43.7", "110.2|19.7|1.5");
    let report = probe(&format!("{general}{}{ONE_ROW}", BLOWS.replace("|m||mm", "|ft|UNITLESS|mm")));
    assert!(!has_finding(&report, "hammer-of-class") && !has_finding(&report, "fall-of-class"));
    assert_has(&message(&report, "cone-size"), "38.1 mm");
    assert_eq!(report["results"]["total_blows"]["value"], 5);
}

#[test]
fn a_makers_name_does_not_hide_a_wrong_cone() {
    let general = HEAVY.replace("DPH|50|500|43.7", "Mole 2000|50|500|38");
    let report = probe(&format!("{general}{BLOWS}{ONE_ROW}"));
    assert_eq!(json!([report["verdict"], report["results"]["probe_class"]["value"]]), json!(["fail", "DPH"]));
    assert_has(&message(&report, "cone-size"), "38 mm");
}

#[test]
fn void_values_are_blanks_with_a_warning() {
    let rows = "GROUP|DPRB\nHEADING|LOCA_ID|DPRG_TESN|DPRB_DPTH|DPRB_BLOW|DPRB_TORQ\nUNIT|||m||Nm
        DATA|A|1|0.0|5|9999.00\nDATA|A|1|0.1|-999|9999\nDATA|A|1|0.2|6|999";
    let report = probe(&format!("{}{rows}", HEAVY.replace("43.7", "-999.0")));
    assert_eq!(column(&report, "blows"), json!([5, null, 6]));
    assert_eq!(finding(&report, "torque-every-metre")["outcome"], "unknown");
    assert_eq!(finding(&report, "cone-size")["missing"], json!(["cone_diameter"]));
    let warning = finding(&report, "input:readings.torque");
    assert_eq!(json!([warning["severity"], warning["location"]["line"]]), json!(["warning", 8]));
}

#[test]
fn a_part_of_the_key_that_one_group_lacks() {
    let light = "GROUP|DPRG\nHEADING|LOCA_ID|DPRG_TYPE|DPRG_MASS\nUNIT|||kg\nDATA|A|DPH|10\n";
    let both = reports(quoted(&format!("{light}{BLOWS}{ONE_ROW}DATA|A|2|0.00|7|100|")));
    let seen: Vec<Value> = both.iter().map(|report| json!([report["id"], report["verdict"]])).collect();
    assert_eq!(json!(seen), json!([["A/1", "fail"], ["A/2", "fail"]]));

    let unnumbered = "GROUP|DPRB\nHEADING|LOCA_ID|DPRB_DPTH|DPRB_BLOW\nUNIT||m|\nDATA|A|0.00|5";
    for rows in [unnumbered, &format!("{BLOWS}DATA|A||0.00|5|100|")] {
        let report = probe(&format!("{HEAVY}{rows}"));
        assert_eq!(json!([report["id"], report["verdict"]]), json!(["A/1", "pass"]));
    }
    let shared = reports(quoted(&format!("{HEAVY}DATA|A|2|DPH|50|500|43.7\n{unnumbered}")));
    assert_eq!(shared.len(), 2);
    shared.iter().for_each(|report| assert_has(report["error"].as_str().unwrap(), "any of 2 tests"));
}

const HOLES: &str = "GROUP|LOCA
    HEADING|LOCA_ID|LOCA_NATE|LOCA_NATN|LOCA_GL|LOCA_STAR
    UNIT||m|m|m|yyyy-mm-dd
    DATA|Z|1.0
    DATA|A|100.5|200.5|15.25|2026-05-04\n";

#[test]
fn the_hole_gives_coordinates_level_and_date() {
    let text = quoted(&format!("{HOLES}{HEAVY}{BLOWS}{ONE_ROW}"));
    assert_has(&shown(&text, "coordinates"), "100.5 200.5");
    assert_has(&shown(&text, "ground_level"), "15.25 m");
    assert_has(&shown(&text, "date"), "2026-05-04");
    let old =
        "**HOLE\n*HOLE_ID|*HOLE_STAR\n<UNITS>|dd/mm/yyyy\nA|04/05/2026\n**DPRB\n*HOLE_ID|*DPRB_DPTH|*DPRB_BLOW\nA|0|5";
    assert_has(&shown(&quoted(old), "date"), "2026-05-04");
}

#[test]
fn a_slip_in_the_hole_does_not_hold_up_the_probe() {
    let report = probe(&format!("{}{HEAVY}{BLOWS}{ONE_ROW}", HOLES.replace("15.25|2026-05-04", "later|May")));
    assert_eq!(report["verdict"], "pass");
    assert_has(&message(&report, "input:ground_level"), "`later` cannot be read");
    assert_has(&message(&report, "input:date"), "`May` cannot be read");
}

#[test]
fn a_date_without_its_day_is_noted() {
    let holes = HOLES.replace("yyyy-mm-dd", "yyyy-mm").replace("2026-05-04", "2026-05");
    let report = probe(&format!("{holes}{HEAVY}{BLOWS}{ONE_ROW}"));
    assert_eq!(report["verdict"], "pass");
    assert_has(&report["notes"].to_string(), "LOCA_STAR gives no day");
}

#[test]
fn wrapped_lines_of_version_3() {
    let headings = "**DPRG\n*HOLE_ID|*DPRG_TYPE|*DPRG_MASS|WRAP\n*DPRG_DROP|*DPRG_REM\n";
    let blows = "\n**DPRB\n*HOLE_ID|*DPRB_DPTH|*DPRB_BLOW|*DPRB_DEL\n<UNITS>|m||hhmmss\nA|0|5|001030";
    for lines in [
        "<UNITS>||kg|WRAP\n|\nA|DPH|30|500|",
        "<UNITS>||kg|mm|WRAP\nBLANK\nA|DPH|30|500|",
        "<UNITS>|WRAP\n|kg|WRAP\nmm|\nA|DPH|30|500|",
        "<UNITS>||kg\nmm|\nA|DPH|30|500|",
        "<UNITS>||kg|WRAP\nA|DPH|30|500|",
        "<UNITS>||kg|mm|\nA|DPH|WRAP\n30|500|",
        "<UNITS>||kg|mm|\nA|DPH|30|500|WRAP\nwet",
        "<UNITS>||kg|mm|\nA|DPH|||\n<CONT>||30|500|",
    ] {
        let text = quoted(&format!("{headings}{lines}{blows}")).replace("\"WRAP\"", "").replace("BLANK", "");
        let reports = reports(text);
        assert_eq!(reports.len(), 1, "{lines}");
        assert_has(&message(&reports[0], "hammer-of-class"), "is 30 kg; DPH needs 50 kg ± 0.5 kg. The hammer and its");
        assert_has(&message(&reports[0], "pauses-explained"), "10.5 min");
    }
}

#[test]
fn a_continued_text_keeps_the_space_at_its_cut() {
    let text = quoted(
        "**DPRG\n*HOLE_ID|*DPRG_ENV\nA|Rain at \n<CONT>|first, the\n<CONT>|n\n<CONT>| \"\"dry\"\" \n<CONT>|again
        **DPRB\n*HOLE_ID|*DPRB_DPTH|*DPRB_BLOW\nA|0|5"
            .replace(" \n<", " END\n<")
            .as_str(),
    );
    assert_has(&shown(&text.replace("END", ""), "weather"), "Rain at first, then \"dry\" again");
}

#[test]
fn groups_as_the_sheets_of_a_workbook() {
    let rows = format!("{BLOWS}DATA|A|1|0.1|7|100\n{ONE_ROW}");
    let body = |group: &str| group.split_once('\n').unwrap().1.to_string();
    let (general, blows, whole) = (body(HEAVY), body(&rows), format!("{HEAVY}\n{rows}"));
    for sheets in [&[("DPRG", &general[..]), ("Read me", "Made up"), ("DPRB - AGS", &blows)][..], &[("All", &whole)]] {
        let report = audit("a.xlsx", workbook(sheets, |_| {}));
        assert_eq!(json!([report["id"], report["verdict"]]), json!(["A/1", "pass"]));
        assert_eq!(column(&report, "blows"), json!([5, 7]));
        assert_eq!(report["notes"].to_string().contains("Read me"), sheets.len() > 1);
    }
}

/// Four steps of 0.05 MPa on a plate of 5000 cm2, each sinking 1.5 mm; the rows run backwards within each step.
fn plate(stages: [&str; 4], order: [usize; 4], claim: &str) -> Value {
    let mut lines = format!(
        "GROUP|PLTG\nHEADING|LOCA_ID|PLTG_DPTH|PLTG_PDIA|PLTG_EMOD\nUNIT||m|mm|MPa\nDATA|P|1.5|798|{claim}
        GROUP|PLTT\nHEADING|LOCA_ID|PLTG_DPTH|PLTT_STG|PLTT_TIME|PLTT_LOAD|PLTT_SET1|PLTT_SET2|PLTT_SET3|PLTT_SET4
        UNIT||m||min|kN|mm|mm|mm|mm\n"
    );
    for step in order {
        let (stage, load, sunk) = (stages[step], 25.0 * (step + 1) as f64, 1.5 * (step + 1) as f64);
        for (time, drift) in [(180, 0.0), (120, 0.1), (60, -0.1), (15, 0.0)] {
            lines += &format!("DATA|P|1.50|{stage}|{time}|{}|{sunk}|{sunk}|{sunk}|0.00\n", load + drift);
        }
    }
    let scratch = Scratch::new();
    let path = scratch.write("a.ags", quoted(&lines));
    let mut arguments = vec![&path[..], "-p", "gost-20276/plate-load"];
    for given in ["soil=loam", "liquidity_index=0.3", "void_ratio=0.7", "plate_type=I", "overburden=0.05"] {
        arguments.extend(["--set", given]);
    }
    let mut reports = check(&arguments);
    assert_eq!(reports.len(), 1);
    reports.remove(0)
}

#[test]
fn stages_order_the_steps_of_a_plate() {
    // E = (1 − 0.35²) · 0.79 · 0.798 m · 0.05 MPa / 1.5 mm = 18.4 MPa
    for (stages, order) in [(["8", "9", "10", "11"], [2, 0, 3, 1]), (["Seat", "L2", "L10", "L10a"], [0, 3, 2, 1])] {
        let report = plate(stages, order, "");
        let modulus = report["results"]["modulus"]["value"].as_f64().unwrap();
        assert!((modulus - 18.44).abs() < 0.1, "{modulus}");
        assert!(!has_finding(&report, "times-in-order"));
    }
}

#[test]
fn the_modulus_in_the_file_is_a_claim() {
    let claimed = |claim| plate(["1", "2", "3", "4"], [0, 1, 2, 3], claim);
    assert_has(&message(&claimed("25.0"), "reported:modulus"), "reported as 25 MPa");
    assert!(!has_finding(&claimed("18.4"), "reported:modulus") && !has_finding(&claimed("0.0"), "reported:modulus"));
}
