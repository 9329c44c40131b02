//! A review set against an earlier one.

use serde_json::{Value, json};

use crate::support::*;

/// Reviews the first files, then the second against them. Gives the JSON and the text of the second round.
fn rounds(first: &[(&str, String)], second: &[(&str, String)]) -> (Vec<Value>, String) {
    let scratch = Scratch::new();
    for (round, files) in [("1", first), ("2", second)] {
        files.iter().for_each(|(name, text)| drop(scratch.write(&format!("{round}/{name}"), text)));
    }
    let earlier = scratch.write("earlier.jsonl", run(&["review", &scratch.path("1"), "--format", "json"]).out);
    let arguments = [&scratch.path("2")[..], "--since", &earlier];
    (review(&arguments), run(&[&["review"], &arguments[..]].concat()).out)
}

#[test]
fn readings_altered_to_make_a_finding_go_away_come_first() {
    let altered = read(FAULTY).replace("0.15,60,4.96", "0.15,60,5.11").replace("0.15,90,5.05", "0.15,90,5.12");
    let (lines, text) = rounds(&[("a.yaml", read(FAULTY))], &[("a (2).yaml", altered)]);
    let since = &lines[0]["since"];
    assert_eq!((&lines[0]["verdict"], &since["is_suspect"]), (&json!("pass"), &json!(true)));
    let changes: Vec<_> = since["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|own| json!([own["old"], own["new"], own["location"]["line"]]))
        .collect();
    assert_eq!(changes, [json!(["4.96 mm", "5.11 mm", 56]), json!(["5.05 mm", "5.12 mm", 57])]);
    assert!(text.starts_with("Since the earlier review"), "{text}");
    assert_has(&text, "Remarks closed: 1; still open: 0; new: 0.");
    assert_has(&text, "Its readings were changed, and findings went away: Each step is held until it stabilizes");
}

#[test]
fn a_corrected_claim_closes_its_remark_without_suspicion() {
    let (lines, text) =
        rounds(&[("a.yaml", read(SOUND).replace("modulus: 15.7", "modulus: 19.7"))], &[("a.yaml", read(SOUND))]);
    assert_eq!(lines[0]["since"]["is_suspect"], false);
    assert_has(&text, "PL-6: the reported figures were changed.");
}

#[test]
fn a_row_taken_out_is_one_change() {
    let (lines, _) = rounds(&[("a.yaml", read(FAULTY))], &[("a.yaml", read(FAULTY).replace("  0.15,60,4.96\n", ""))]);
    let changes = lines[0]["since"]["changes"].as_array().unwrap();
    assert_eq!(changes.iter().map(|own| &own["kind"]).collect::<Vec<_>>(), ["removed"]);
}

#[test]
fn a_failed_journal_that_is_withdrawn_is_named() {
    let wrong = read(SOUND).replace("modulus: 15.7", "modulus: 19.7");
    let (_, text) = rounds(&[("a.yaml", read(FAULTY)), ("b.yaml", read(SOUND))], &[("b.yaml", wrong)]);
    assert_has(&text, "Had errors, and are no longer in the submission: PL-7.");
    assert_has(&text, "1. error, new · Deformation modulus");
}

#[test]
fn an_unchanged_submission_keeps_its_remarks_open() {
    let files = [("a.yaml", read(FAULTY)), ("p.ags", read(PROBES))];
    let (lines, text) = rounds(&files, &files);
    assert!(lines.iter().all(|line| line["since"]["changes"] == json!([]) && line["since"]["is_new"] == false));
    assert_has(&text, "Remarks closed: 0;");
    assert_has(&text, "new: 0. Journals with changed readings: 0");
}

#[test]
fn the_json_of_check_is_refused_as_an_earlier_review() {
    let scratch = Scratch::new();
    let ran =
        run(&["review", SOUND, "--since", &scratch.write("c.jsonl", run(&["check", SOUND, "--format", "json"]).out)]);
    assert_eq!(ran.status, 2);
    assert_has(&ran.err, "line 1, is not from a review");
}
