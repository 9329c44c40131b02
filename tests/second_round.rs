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

fn cured() -> String {
    read(FAULTY).replace("0.15,60,4.96", "0.15,60,5.11").replace("0.15,90,5.05", "0.15,90,5.12")
}

#[test]
fn a_new_number_and_a_new_file_do_not_hide_altered_readings() {
    let others = ("s.yaml", read(SOUND));
    let (_, text) =
        rounds(&[("a.yaml", read(FAULTY)), others.clone()], &[("z.yaml", cured().replace("PL-7", "PL-7a")), others]);
    assert_has(&text, "Journals with changed readings: 1; of these, where a finding went away: 1.");
    assert_has(&text, "4.96 mm → 5.11 mm");
    assert_has(&text, "Number of the journal: PL-7 → PL-7a");
    assert!(!text.contains("New journals"), "{text}");
}

#[test]
fn a_like_journal_beside_its_original_is_new() {
    let first = ("a.yaml", read(FAULTY));
    let (_, text) = rounds(std::slice::from_ref(&first), &[first.clone(), ("z.yaml", cured().replace("PL-7", "PL-8"))]);
    assert_has(&text, "Journals with changed readings: 0");
    assert_has(&text, "New journals: PL-8.");
}

#[test]
fn a_remark_is_not_closed_by_a_journal_that_cannot_be_checked() {
    let blanked = ["4.96", "5.05", "5.12", "5.20"].iter().fold(read(FAULTY), |text, cell| text.replace(cell, ""));
    for second in ["readings: [".to_string(), blanked] {
        let (_, text) = rounds(&[("a.yaml", read(FAULTY))], &[("a.yaml", second)]);
        assert_has(&text, "Remarks closed: 0; still open: 0; impossible to verify: 1");
        assert_has(&text, "each step is held until it stabilizes (GOST 20276-99, 5.4.2). Journals: PL-7.");
    }
}

#[test]
fn the_same_fault_in_another_journal_is_a_new_remark() {
    let wrong = |text: String, claim: &str| text.replace(claim, "modulus: 19.7");
    let (_, text) = rounds(
        &[("a.yaml", wrong(read(SOUND), "modulus: 15.7")), ("b.yaml", read(FAULTY))],
        &[("a.yaml", read(SOUND)), ("b.yaml", wrong(read(FAULTY), "modulus: 15.5"))],
    );
    assert_has(&text, "Remarks closed: 1; still open: 1");
    assert_has(&text, "error, new · Deformation modulus");
}

/// The same, with options for each round, of one file.
fn rounds_with(file: &str, [first, second]: [(String, &[&str]); 2]) -> String {
    let scratch = Scratch::new();
    let path = scratch.write(file, first.0);
    let earlier = scratch.write("earlier.jsonl", run(&[&["review", &path, "--format", "json"], first.1].concat()).out);
    scratch.write(file, second.0);
    run(&[&["review", &path, "--since", &earlier], second.1].concat()).out
}

#[test]
fn altering_waived_readings_is_as_suspect() {
    let scratch = Scratch::new();
    let waiver = scratch
        .write("d.yaml", "waivers: [{rule: step-stabilized, journal: PL-7, reason: Minor, agreed_by: Designer}]");
    let text = rounds_with("a.yaml", [(read(FAULTY), &["--decisions", &waiver]), (cured(), &[])]);
    assert_has(&text, "where a finding went away: 1.");
}

#[test]
fn a_remark_of_the_auditors_own_stays_open_when_its_journal_changes() {
    let scratch = Scratch::new();
    let content = review(&[SOUND])[0]["content"].clone();
    let remark = format!("remarks: [{{text: It is not signed, gravity: error, journal: PL-6, content: {content}}}]");
    let options = ["--decisions", &scratch.write("d.yaml", remark)];
    let changed = read(SOUND).replace("modulus: 15.7", "modulus: 15.6");
    let text = rounds_with("a.yaml", [(read(SOUND), &options), (changed, &options)]);
    assert_has(&text, "1. error, open · It is not signed · the auditor's remark, made before the journal was changed");
    assert_has(&text, "Pass the rules, but the auditor has found an error: PL-6.");
}

#[test]
fn a_mapping_is_not_the_laboratorys_change() {
    let scratch = Scratch::new();
    let mapping = scratch.write("m.yaml", "names: {Zq: readings.blows}");
    let probe = String::from("Dynamic probing\nProbe,DPH\n\nDepth,Zq\n0.1,5\n0.2,7\n");
    let text = rounds_with("p.csv", [(probe.clone(), &[]), (probe, &["--map", &mapping])]);
    assert_has(&text, "1 pass");
    assert!(!text.contains("Changed in"), "{text}");
}

#[test]
fn a_round_that_cannot_be_checked_does_not_wipe_out_the_one_before() {
    let blanked = ["4.96", "5.05", "5.12", "5.20"].iter().fold(read(FAULTY), |text, cell| text.replace(cell, ""));
    for between in ["readings: [".to_string(), blanked] {
        let scratch = Scratch::new();
        let path = scratch.write("a.yaml", read(FAULTY));
        let first = scratch.write("1.jsonl", run(&["review", &path, "--format", "json"]).out);
        scratch.write("a.yaml", between);
        let second = scratch.write("2.jsonl", run(&["review", &path, "--since", &first, "--format", "json"]).out);
        scratch.write("a.yaml", cured());
        let text = run(&["review", &path, "--since", &second]).out;
        assert_has(&text, "where a finding went away: 1.");
        assert_has(&text, "4.96 mm → 5.11 mm");
    }
}

#[test]
fn naming_another_test_does_not_hide_altered_readings() {
    let other = cured().replace("gost-20276/plate-load", "gost-20276/plate-load-collapsible");
    let (_, text) = rounds(&[("a.yaml", read(FAULTY))], &[("a.yaml", other)]);
    assert_has(&text, "Kind of test: Plate load test →");
    assert_has(&text, "4.96 mm → 5.11 mm");
}

fn probe(fields: &str, torque: &str) -> String {
    let rows = (1..=20).map(|at| format!("  {:.1},5,{}\n", f64::from(at) / 10.0, if at == 10 { torque } else { "20" }));
    let head = "procedure: iso-22476-2/dynamic-probing\nid: DP-1\nprobe: DPH";
    format!("{head}\n{fields}\nreadings: |\n  depth,blows,torque\n{}", String::from_iter(rows))
}

#[test]
fn stating_what_was_assumed_otherwise_is_a_change() {
    // 5.2 allows 2 %, and 5 % in difficult ground.
    let [first, second] = ["", "difficult_ground: yes"].map(|more| probe(&format!("inclination: 4\n{more}"), "20"));
    let (lines, text) = rounds(&[("a.yaml", first)], &[("a.yaml", second)]);
    assert_eq!(lines[0]["since"]["is_suspect"], true);
    assert_has(&text, "Difficult ground: no (assumed) → yes");
}

#[test]
fn a_blank_that_is_filled_in_later_is_a_reading_put_in() {
    let (lines, _) = rounds(&[("a.yaml", probe("", ""))], &[("a.yaml", probe("", "20"))]);
    assert_eq!(lines[0]["since"]["changes"][0]["kind"], "inserted");
}

#[test]
fn a_failed_journal_is_known_when_it_comes_back_a_round_later() {
    let scratch = Scratch::new();
    let path = scratch.write("a.yaml", read(FAULTY));
    let first = scratch.write("1.jsonl", run(&["review", SOUND, &path, "--format", "json"]).out);
    let second = scratch.write("2.jsonl", run(&["review", SOUND, "--since", &first, "--format", "json"]).out);
    scratch.write("a.yaml", cured());
    let text = run(&["review", SOUND, &path, "--since", &second]).out;
    assert_has(&text, "where a finding went away: 1.");
    assert_has(&text, "4.96 mm → 5.11 mm");
}

#[test]
fn altered_readings_keep_the_conclusion_and_the_strict_status_open() {
    let scratch = Scratch::new();
    let path = scratch.write("a.yaml", read(FAULTY));
    let first = scratch.write("1.jsonl", run(&["review", &path, "--format", "json"]).out);
    scratch.write("a.yaml", cured());
    assert_eq!(run(&["review", &path, "--since", &first, "-o", &scratch.path("out")]).status, 0);
    let letter = files(scratch.path("out")).into_iter().find(|name| name.ends_with(".docx")).unwrap();
    assert_has(&words_of(&letter), "must be confirmed before the results are used: 1.");
    assert_eq!(run(&["review", &path, "--since", &first, "--strict"]).status, 1);
}

#[test]
fn a_wrong_claim_is_not_closed_by_deleting_it() {
    let claiming = |line: &str| read(SOUND).replace("reported:\n  modulus: 15.7", line);
    let (_, text) = rounds(&[("a.yaml", claiming("reported:\n  modulus: 19.7"))], &[("a.yaml", claiming(""))]);
    assert_has(&text, "Remarks closed: 0; still open: 0; impossible to verify: 1");
}

#[test]
fn an_earlier_remark_is_told_in_todays_language() {
    let text = rounds_with("a.yaml", [(read(FAULTY), &[]), (cured(), &["--lang", "ru"])]);
    assert_has(&text, "Снято: Каждая ступень выдержана до условной стабилизации · ГОСТ 20276-99, п. 5.4.2");
}

#[test]
fn changes_past_the_limit_are_counted() {
    let long = |blows: usize| {
        let rows = String::from_iter((1..=5100).map(|row| format!("  {row},{blows}\n")));
        [("a.yaml", format!("procedure: dynamic-probing\nid: DP-1\nreadings: |\n  depth [dm],blows\n{rows}"))]
    };
    let shorter = long(5).map(|(name, text)| (name, text.replace("  7,5\n", "")));
    assert_eq!(rounds(&long(5), &shorter).0[0]["since"]["changes"].as_array().unwrap().len(), 1);
    let (lines, _) = rounds(&long(5), &long(6));
    let changes = lines[0]["since"]["changes"].as_array().unwrap();
    assert_eq!(
        (changes.len(), &changes[5000]["kind"], &changes[5000]["new"]),
        (5001, &json!("altered"), &json!("100"))
    );
}
