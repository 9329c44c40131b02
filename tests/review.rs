//! Reviewing a submission: every test in it, the rules across journals, and the remarks.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::*;

const PROGRAMME: [&str; 3] = ["examples/programme/submission", "--specs", "examples/programme/specs"];

fn failed_errors(line: &Value) -> impl Iterator<Item = &Value> {
    line["findings"].as_array().unwrap().iter().filter(|own| own["outcome"] == "fail" && own["severity"] == "error")
}

/// Beside each made-up file stand the tests that it holds, and the line and rule of each fault planted in it.
#[test]
fn ags_files_give_their_tests_and_no_other_errors_than_those_planted() {
    for path in files("tests/files/ags").iter().filter(|path| path.ends_with(".json")) {
        for (file, expected) in serde_json::from_str::<BTreeMap<String, Value>>(&read(path)).unwrap() {
            let lines = review(&[&format!("tests/files/ags/{file}")]);
            for (procedure, count) in expected["journals"].as_object().unwrap() {
                assert_eq!(
                    lines.iter().filter(|line| line["procedure"] == *procedure).count(),
                    *count,
                    "{file} {procedure}"
                );
            }
            let (planted, errors) = (expected["errors"].as_object().unwrap(), || lines.iter().flat_map(failed_errors));
            let line_of = |error: &Value| error["location"]["line"].to_string();
            for (line, rule) in planted {
                assert!(
                    errors().any(|error| line_of(error) == *line && error["rule"] == *rule),
                    "{file}:{line} {rule}"
                );
            }
            assert_eq!(errors().map(line_of).find(|line| !planted.contains_key(line)), None, "{file}");
            assert!(run(&["review", &format!("tests/files/ags/{file}")]).out.lines().count() <= 105, "{file}");
        }
    }
}

#[test]
fn a_programme_is_checked_against_a_submission() {
    let lines = review(&PROGRAMME);
    let failed: Vec<_> =
        lines.iter().filter(|line| line["verdict"] == "fail").map(|line| line["id"].as_str().unwrap()).collect();
    assert_eq!(failed, ["PL-3", "PL-4", "programme"]);
    assert_has(
        finding(journal(&lines, "programme"), "enough-tests")["message"].as_str().unwrap(),
        "2 accepted of the 3",
    );

    // The six sound plates, by Student's t of 1.16 and 2.01 at five degrees of freedom.
    let is_sound = |line: &&Value| line["procedure"] == "gost-20276/plate-load" && line["verdict"] == "pass";
    let moduli: Vec<f64> =
        lines.iter().filter(is_sound).map(|line| line["results"]["modulus"]["value"].as_f64().unwrap()).collect();
    let mean = moduli.iter().sum::<f64>() / 6.0;
    let error = (moduli.iter().map(|modulus| (modulus - mean).powi(2)).sum::<f64>() / 5.0 / 6.0).sqrt();
    let element = journal(&lines, "EGE 2/plate_modulus");
    let results: Vec<f64> =
        element["results"].as_object().unwrap().values().filter_map(|result| result["value"].as_f64()).collect();
    for expected in [6.0, mean, mean - 1.16 * error, mean - 2.01 * error] {
        assert!(results.iter().any(|result| (result - expected).abs() < 1e-6), "{expected} is not in {results:?}");
    }
    assert_has(finding(element, "journals-usable")["message"].as_str().unwrap(), "PL-3, PL-4");
    let few = finding(journal(&lines, "EGE 3/field_cohesion/consolidated"), "enough-field-values");
    assert_eq!(few["severity"], "warning");
    assert_has(few["message"].as_str().unwrap(), "4 more");
}

#[test]
fn the_text_of_a_review() {
    let ran = run(&[&["review"], &PROGRAMME[..]].concat());
    assert_eq!(ran.status, 1);
    insta::assert_snapshot!("review-of-a-programme", ran.out);
}

#[test]
fn a_gathered_value_is_followed_into_its_cell() {
    let ran = run(&["explain", PROGRAMME[0], "--id", "EGE 2/plate_modulus"]);
    assert_has(&ran.out, "Worked out in the journal PL-1");
    assert_has(&ran.out, "plate-PL-1.xlsx:Journal!");
}

#[test]
fn a_thousand_findings_of_one_cause_are_one_remark() {
    let scratch = Scratch::new();
    let rows: String =
        (0..1000).map(|run| format!("\"DATA\",\"BH{run}\",\"1.00\",\"2.00\",\"90\",\"752\"\n")).collect();
    let head = "\"GROUP\",\"CORE\"\n\"HEADING\",\"LOCA_ID\",\"CORE_TOP\",\"CORE_BASE\",\"CORE_PREC\",\"CORE_RQD\"\n\"UNIT\",\"\",\"m\",\"m\",\"%\",\"%\"\n";
    let path = scratch.write("cores.ags", format!("{head}{rows}"));
    let review = AUDITOR.review([&path]);
    assert_eq!(review.remarks().iter().map(|remark| remark.tests().len()).collect::<Vec<_>>(), [1000]);
    let text = run(&["review", &path]).out;
    assert!(text.lines().count() < 40 && text.matches("752").count() <= 3, "{text}");
    assert!(run(&["review", &path, "--all"]).out.lines().count() > 1000);
    assert_has(&run(&["check", &path]).out, "geoaudit review");
}

#[test]
fn what_follows_from_a_slip_of_units_is_folded_under_it() {
    let scratch = Scratch::new();
    let path =
        scratch.write("probes.ags", read(PROBES).replace("\"Nm\",\"mm\"", "\"Nm\",\"cm\"").replace("41.2", "43.2"));
    let review = AUDITOR.review([&path]);
    let grave: Vec<_> =
        review.remarks().iter().filter(|remark| remark.gravity <= geoaudit::Gravity::Conflict).collect();
    assert_eq!(grave.len(), 1, "{}", review.to_text());
}

#[test]
fn a_probe_of_another_kind_gets_one_remark_and_no_failure() {
    let scratch = Scratch::new();
    let text = read(PROBES).replace("\"DPH\",\"50.0\",\"500\"", "\"MACKINTOSH\",\"4.5\",\"300\"");
    let review = AUDITOR.review([scratch.write("probes.ags", text)]);
    assert_eq!(
        review.remarks().iter().map(|remark| remark.gravity).collect::<Vec<_>>(),
        [geoaudit::Gravity::NotCovered]
    );
    assert!(
        review
            .tests()
            .iter()
            .filter(|test| !test.is_across())
            .all(|test| test.verdict() == geoaudit::Verdict::Incomplete)
    );
}

#[test]
fn a_file_without_a_test_is_noted_and_not_unreadable() {
    let scratch = Scratch::new();
    scratch.write("invoice.csv", "Item,Price\nDrilling,1200\nTransport,300\n");
    scratch.write("scan.pdf", "%PDF");
    scratch.write("sound.yaml", read(SOUND));
    let ran = run(&["review", scratch.root()]);
    assert_eq!(ran.status, 0, "{}", ran.out);
    assert_has(
        &ran.out,
        "No test that we know was found in: invoice.csv. Files of other types were not opened: scan.pdf.",
    );
}

#[test]
fn wildcards_that_the_shell_has_left_are_expanded() {
    let lines = check(&["examples/journals/gost-20276/plate-load?un*.yaml"]);
    assert_eq!(lines.iter().map(|line| &line["id"]).collect::<Vec<_>>(), ["PL-7"]);
}

#[test]
fn a_number_with_its_unit_is_not_taken_for_a_word() {
    let journal = "procedure: ags-4/spt\nstated_n: 7\nstated_penetration: 0.9 m\nincrements: [{blows: 1, penetration: 75}, {blows: 1, penetration: 75}, {blows: 7, penetration: 0.3 m}]";
    assert_has(finding(&audit("spt.yaml", journal), "penetration-adds-up")["message"].as_str().unwrap(), "900 mm");
}

#[test]
fn a_hidden_sheet_is_named_as_not_audited() {
    let (scratch, mut book) = (Scratch::new(), rust_xlsxwriter::Workbook::new());
    for name in ["Shown", "Kept back"] {
        let rows = [["Procedure", "iso-22476-2/dynamic-probing"], ["Depth", "Blows"], ["0.1", "5"], ["0.2", "7"]];
        book.add_worksheet().set_name(name).unwrap().set_hidden(name != "Shown").write_row_matrix(0, 0, rows).unwrap();
    }
    let path = scratch.write("p.xlsx", book.save_to_buffer().unwrap());
    assert_has(&run(&["review", &path]).out, "Hidden sheets were not read: p.xlsx (Kept back).");
}
