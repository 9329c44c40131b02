//! The auditor's desk: claims, calculation sheets, passports, batches and waivers.

use serde_json::{Value, json};

use crate::support::*;

const HOSTILE: &str = "=cmd|'<script>alert(1)</script>\u{1b}[2J/../x";

#[test]
fn a_claim_outside_its_tolerance_fails_and_shows_both() {
    // The readings give 15.669 MPa, and the spec allows 2 %: from 15.356 to 15.982.
    let claiming = |value: &str| audit("j.yaml", read(SOUND).replace("modulus: 15.7", &format!("modulus: {value}")));
    assert_eq!(json!([claiming("15.98")["verdict"], claiming("15400 kPa")["verdict"]]), json!(["pass", "pass"]));
    let report = claiming("18.5");
    let failure = finding(&report, "reported:modulus");
    assert_eq!(json!([report["verdict"], failure["severity"], failure["clause"]]), json!(["fail", "error", "5.5.2"]));
    assert_has(failure["message"].as_str().unwrap(), "reported as 18.5 MPa; the readings give 15.67 MPa");
    let unfounded = audit("j.yaml", read(SOUND).replace("overburden: 50 kPa", ""));
    assert_eq!(finding(&unfounded, "reported:modulus")["outcome"], "unknown");
}

#[test]
fn calculation_sheets() {
    insta::assert_snapshot!("sheet-of-a-result", run(&["explain", FAULTY, "modulus"]).out);
    insta::assert_snapshot!("sheet-of-a-rule", run(&["explain", FAULTY, "step-stabilized", "--lang", "ru"]).out);
    insta::assert_snapshot!("sheet-of-a-cell", run(&["explain", PROBES, "--id", "DP1/1", "readings.3.qd"]).out);
    assert_has(&run(&["explain", FAULTY, "modulos"]).err, "Did you mean `modulus`?");
}

#[test]
fn a_report_marks_the_cells_and_its_workbook_checks_again() {
    let scratch = Scratch::new();
    assert_eq!(run(&["report", FAULTY, "tests/bad-journals/unknown-key.yaml", "-o", scratch.root()]).status, 2);
    let passport = read(scratch.path("PL-7.html"));
    assert_has(&passport, r#"<td class="error">5.2<sup class="number">1</sup></td>"#);
    assert_has(&passport, check(&[FAULTY])[0]["source_digest"].as_str().unwrap());
    assert_has(&read(scratch.path("unknown-key-yaml.html")), "Did you mean “plate_area”?");
    assert_has(&read(scratch.path("index.html")), r#"data-verdict="fail""#);
    let bytes = std::fs::read(scratch.path("PL-7.remarks.xlsx")).unwrap();
    assert_has(&unzipped(&bytes, "xl/comments1.xml"), "5.4.2 At 0.15 MPa the plate still sank 0.24 mm");
    assert_has(&unzipped(&bytes, "xl/styles.xml"), "FFF8CBCB");
    assert_eq!(outcome(&audit("back.xlsx", bytes)), outcome(&check(&[FAULTY])[0]));
}

#[test]
fn text_from_a_journal_stays_text() {
    let scratch = Scratch::new();
    let hostile = serde_json::to_string(HOSTILE).unwrap();
    let journal = scratch.write(
        "j.yaml",
        read(FAULTY)
            .replace("PL-7", &hostile)
            .replace("Technician 1", &hostile)
            .replace("0.15,90,", "0.15,90\u{202e},")
            .replace('\u{202e}', ""),
    );
    assert!(!run(&["check", &journal]).out.contains('\u{1b}') && !run(&["explain", &journal]).out.contains('\u{1b}'));
    let csv = run(&["check", &journal, "-f", "csv"]).out;
    let rows: Vec<_> = csv::Reader::from_reader(csv.as_bytes()).records().map(Result::unwrap).collect();
    assert!(
        csv.starts_with('\u{feff}')
            && rows.iter().all(|row| row[1].starts_with("'=cmd"))
            && rows.iter().any(|row| &row[6] == "§5.4.2")
    );
    run(&["report", &journal, "-o", &scratch.path("out")]);
    let written = files(scratch.path("out"));
    assert_eq!((written.len(), files(scratch.root()).len()), (3, 4));
    for path in written {
        match path.ends_with(".html") {
            true => assert!(!read(&path).contains("<script>alert") && read(&path).contains("&lt;script&gt;alert")),
            false => assert!((1..=2).all(|sheet| {
                !unzipped(&std::fs::read(&path).unwrap(), &format!("xl/worksheets/sheet{sheet}.xml")).contains("<f>")
            })),
        }
    }
}

#[test]
fn sarif_and_junit_are_well_formed() {
    let arguments = |format| ["check", "-f", format, SOUND, "tests/bad-journals/unknown-key.yaml", FAULTY];
    let sarif: Value = serde_json::from_str(&run(&arguments("sarif")).out).unwrap();
    let errors: Vec<&Value> =
        sarif["runs"][0]["results"].as_array().unwrap().iter().filter(|result| result["level"] == "error").collect();
    assert_eq!(
        json!([sarif["version"], errors[0]["ruleId"], errors[1]["ruleId"], errors.len()]),
        json!(["2.1.0", "unreadable/unknown-key", "gost-20276/plate-load/step-stabilized", 2])
    );
    assert_eq!(
        errors[1]["locations"][0]["physicalLocation"]["region"]["startLine"],
        finding(&check(&[FAULTY])[0], "step-stabilized")["location"]["line"]
    );
    let xml = run(&arguments("junit")).out;
    let (mut reader, mut names) = (quick_xml::Reader::from_str(&xml), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            quick_xml::events::Event::Start(tag) => names.push(tag.name().as_ref().to_string()),
            quick_xml::events::Event::Eof => break,
            _ => {}
        }
    }
    assert_eq!(
        ["testsuite", "failure", "error"].map(|name| names.iter().filter(|own| *own == name).count()),
        [3, 1, 1]
    );
}

#[test]
fn repeated_readings_are_noticed_unless_short_or_flat() {
    let varied = [5, 9, 4, 12, 7, 7, 15, 8, 11, 20, 13, 6, 18, 9];
    let repeated = |first: &[i32], shift: i32, top: f64| {
        let journal = |shift: i32, top: f64| {
            let rows = first
                .iter()
                .zip(1..)
                .map(|(blows, row)| format!("  {:.1},{}\n", top + f64::from(row) / 10.0, blows + shift));
            format!(
                "---\nprocedure: iso-22476-2/dynamic-probing\nid: P{top}\nreadings: |\n  depth,blows\n{}",
                rows.collect::<String>()
            )
        };
        let scratch = Scratch::new();
        let reports =
            check(&[&scratch.write("a.yaml", journal(0, 0.0)), &scratch.write("b.yaml", journal(shift, top))]);
        assert!(!has_finding(&reports[0], "batch:repeated-readings"));
        has_finding(&reports[1], "batch:repeated-readings")
            .then(|| finding(&reports[1], "batch:repeated-readings")["message"].as_str().unwrap().to_string())
    };
    assert_has(&repeated(&varied, 0, 1.5).unwrap(), "all 14 readings are those of P0");
    assert_has(&repeated(&varied, 3, 0.0).unwrap(), "shifted by 3.");
    assert_eq!(repeated(&varied[..5], 0, 0.0), None);
    assert_eq!(repeated(&[4; 40], 0, 0.0), None);
    assert_eq!(repeated(&Vec::from_iter(1..40), 2, 0.0), None);
}

#[test]
fn a_waived_finding_stays_visible() {
    let arguments = [PROBES, "--waivers", "examples/ags/waivers.yaml"];
    let report = &check(&arguments)[1];
    assert_eq!(
        json!([report["verdict"], report["rules"]["waived"], finding(report, "cone-size")["outcome"]]),
        json!(["pass", 1, "waived"])
    );
    let ran = finish(command().arg("check").args(arguments));
    assert_eq!(ran.status, 0);
    assert_has(&ran.out, "Waived by Lead designer, 2026-07-01: The probe is used only");
}

#[test]
fn a_waiver_excuses_only_what_it_names() {
    let scratch = Scratch::new();
    let waivers = |entry: &str| scratch.write("w.yaml", format!("waivers:\n  - {{{entry}}}"));
    for entry in [
        "rule: cone-size, journal: DP1/1",
        "rule: rod-size, journal: DP2/1",
        "rule: cone-size, journal: DP2/1, file: other.ags",
    ] {
        let ran = run(&["check", PROBES, "--waivers", &waivers(&format!("{entry}, reason: R, agreed_by: A"))]);
        assert_eq!(ran.status, 1);
        assert_has(&ran.out, "this waiver matches nothing");
    }
    assert_has(
        &run(&["check", PROBES, "--waivers", &waivers("rule: cone-size, journal: DP2/1, reason: R")]).err,
        "`agreed_by` is missing",
    );
}

#[test]
fn no_cell_is_a_formula_whichever_separator_splits_the_line() {
    let (scratch, id) = (Scratch::new(), "a;=1+1;b,@c, -d;\"+e");
    let journal = scratch.write("j.yaml", read(FAULTY).replace("PL-7", &serde_json::to_string(id).unwrap()));
    for lang in ["en", "ru"] {
        let form = scratch.path(&format!("{lang}.csv"));
        run(&["template", "gost-20276/plate-load", "--from", &journal, "-o", &form, "--lang", lang]);
        for text in [run(&["check", &journal, "-f", "csv", "--lang", lang]).out, read(&form)] {
            let is_formula = |cell: &&str| cell.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
            assert_eq!(text.split([',', ';', '\n']).find(is_formula), None);
        }
        assert_eq!(check(&[&form])[0]["id"], id);
    }
}

#[test]
fn sarif_gives_no_address_to_a_value_that_the_auditor_set() {
    let sarif = run(&["check", SOUND, "--set", "plate_area=700", "-f", "sarif"]).out;
    assert!(sarif.contains("\"level\":\"error\"") && !sarif.contains("--set"), "{sarif}");
}
