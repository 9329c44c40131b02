//! A file of decisions: waivers, checks by hand, supplied values and the auditor's own remarks.

use crate::support::*;

fn content(path: &str) -> String {
    review(&[path])[0]["content"].as_str().unwrap().into()
}

#[test]
fn a_waiver_holds_for_the_readings_that_it_was_made_on() {
    let scratch = Scratch::new();
    let waiver = format!(
        "waivers: [{{rule: step-stabilized, journal: PL-7, content: '{}', reason: Minor, agreed_by: Designer}}]",
        content(FAULTY)
    );
    let decisions = scratch.write("decisions.yaml", waiver);
    let renamed = scratch.write("renamed.yaml", format!("# Sent again.\n{}", read(FAULTY)));
    assert_eq!(review(&[&renamed, "--decisions", &decisions])[0]["verdict"], "pass");

    let worse = scratch.write("worse.yaml", read(FAULTY).replace("0.15,180,5.20", "0.15,180,5.24"));
    let ran = run(&["review", &worse, "--decisions", &decisions]);
    assert_eq!(ran.status, 1);
    assert_has(&ran.out, "this decision is stale, and was not applied: `PL-7` has changed");
}

#[test]
fn a_value_is_supplied_for_one_journal_and_goes_stale_with_it() {
    let scratch = Scratch::new();
    let probe = |id: &str, blows: u8| {
        format!(
            "procedure: iso-22476-2/dynamic-probing\nid: {id}\nreadings: [{{depth: 0.1, blows: 5}}, {{depth: 0.2, blows: {blows}}}]\n"
        )
    };
    let (a, b) = (scratch.write("a.yaml", probe("A", 8)), scratch.write("b.yaml", probe("B", 8)));
    let decisions = scratch
        .write("d.yaml", format!("values: [{{name: probe, value: DPH, journal: A, content: '{}'}}]", content(&a)));
    let verdicts = || {
        review(&[&a, &b, "--decisions", &decisions])[..2].iter().map(|line| line["verdict"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(verdicts(), ["pass", "incomplete"]);
    scratch.write("a.yaml", probe("A", 9));
    assert_eq!(verdicts(), ["incomplete", "incomplete"]);
}

#[test]
fn only_a_manual_rule_can_be_ticked() {
    let scratch = Scratch::new();
    let before = check(&[FAULTY]).remove(0);
    let manual = before["findings"].as_array().unwrap().iter().find(|own| own["outcome"] == "manual").unwrap()["rule"]
        .as_str()
        .unwrap();
    let checks = format!(
        "checks:\n- {{rule: {manual}, journal: PL-7, checked_by: Auditor}}\n- {{rule: step-stabilized, journal: PL-7, checked_by: Auditor}}"
    );
    let after = review(&[FAULTY, "--decisions", &scratch.write("d.yaml", checks)]).remove(0);
    assert_eq!(after["checked_by_hand"], serde_json::json!({manual: "Auditor"}));
    assert_eq!(after["rules"]["manual"], before["rules"]["manual"].as_u64().unwrap() - 1);
    assert_eq!(after["verdict"], "fail");
}

#[test]
fn a_remark_of_the_auditors_own_is_numbered_with_the_rest() {
    let scratch = Scratch::new();
    let remarks = "remarks:\n- {text: The last page is not signed, action: Sign it, gravity: error, journal: PL-6}\n- {text: No cover letter}";
    let text = run(&["review", SOUND, "--decisions", &scratch.write("d.yaml", remarks)]).out;
    assert_has(&text, "1. error · The last page is not signed · the auditor's remark 1 journal: PL-6 Sign it");
    assert_has(&text, "2. warning · No cover letter · the auditor's remark The whole submission");
}

#[test]
fn a_slip_in_the_file_is_an_error_with_its_place() {
    let scratch = Scratch::new();
    let ran =
        run(&["review", SOUND, "--decisions", &scratch.write("d.yaml", "checks:\n- {rule: x, checked_by: Auditor}\n")]);
    assert_eq!(ran.status, 2);
    assert_has(&ran.err, "`journal` is missing here");
    assert_has(&ran.err, "d.yaml:2:");
}

#[test]
fn a_mapping_for_one_test_leaves_the_laboratorys_other_tests_alone() {
    let scratch = Scratch::new();
    let mapping = scratch.write("mapping.yaml", "names: {Blows: readings.settlement}");
    let probe = scratch.write("p.csv", "Dynamic probing\nProbe,DPH\n\nDepth,Blows\n0.1,5\n0.2,7\n");
    assert_eq!(check(&[&probe, "--map", &mapping])[0]["results"]["total_blows"]["value"], 12);
}

#[test]
fn a_label_in_csv_is_addressed_by_its_own_field() {
    let scratch = Scratch::new();
    let probe = scratch.write("p.csv", "Dynamic probing\nProbe,DPH\n\nDepth,Blows,Blows\n0.1,5,50\n0.2,7,70\n");
    let mapping = scratch.write("m.yaml", "names: {'Blows @C4': readings.blows}\nignore: ['Blows @B4']");
    assert_eq!(check(&[&probe, "--map", &mapping])[0]["results"]["total_blows"]["value"], 120);
    run(&["read", &probe, "--map", &mapping, "-o", &scratch.path("again.yaml")]);
    assert_has(&read(scratch.path("again.yaml")), "\"Blows @C4\": readings.blows");
}

#[test]
fn a_waiver_may_be_for_one_row() {
    let scratch = Scratch::new();
    // The third step creeps by 0.24 mm in its last two hours, and now the fourth by 0.26 mm.
    let journal = scratch.write("a.yaml", read(FAULTY).replace("0.2,180,7.05", "0.2,180,7.25"));
    let waiver = "waivers: [{rule: step-stabilized, row: 3, journal: PL-7, reason: Minor, agreed_by: Designer}]";
    let line = review(&[&journal, "--decisions", &scratch.write("d.yaml", waiver)]).remove(0);
    let own = line["findings"].as_array().unwrap().iter().filter(|own| own["rule"] == "step-stabilized");
    let found: Vec<_> = own.map(|own| (own["outcome"].as_str().unwrap(), own["message"].as_str().unwrap())).collect();
    assert!(
        matches!(found[..], [("fail", fourth), ("waived", third)] if fourth.contains("0.26") && third.contains("0.24"))
    );
    assert_eq!(line["verdict"], "fail");
}

#[test]
fn the_letter_says_what_a_pass_rests_on() {
    let scratch = Scratch::new();
    let waiver = "waivers: [{rule: step-stabilized, journal: PL-7, reason: Minor, agreed_by: Designer}]";
    let (decisions, mapping) = (scratch.write("d.yaml", waiver), scratch.write("m.yaml", "ignore: [Sand bed]"));
    run(&["review", FAULTY, "--decisions", &decisions, "--map", &mapping, "-o", &scratch.path("out")]);
    let letter = words_of(&scratch.path("out/letter.docx"));
    assert_has(&letter, "Pass only by a waiver: PL-7.");
    assert_has(&letter, "The auditor chose not to check what stands under these labels: Sand bed.");
    assert_has(&read(scratch.path("out/passports/PL-7.html")), "ACCEPTED WITH A DEVIATION");
}

#[test]
fn several_journals_may_be_listed_by_their_ids() {
    let scratch = Scratch::new();
    let probe = |id: &str| format!("---\nprocedure: dynamic-probing\nid: {id}\nreadings: [{{depth: 0.1, blows: 5}}]\n");
    let journals = scratch.write("all.yaml", ["A", "B", "C"].map(probe).concat());
    let decisions = scratch.write(
        "d.yaml",
        "values: [{name: probe, value: DPH, journals: [A, {journal: C, file: all.yaml}]}]\n\
         remarks: [{text: Unsigned., journals: [B, B]}]",
    );
    let lines = review(&[&journals, "--decisions", &decisions]);
    assert_eq!(["A", "B", "C"].map(|id| journal(&lines, id)["verdict"].clone()), ["pass", "incomplete", "pass"]);
    let remarks = |id| journal(&lines, id)["remarks"].to_string().matches("auditor/").count();
    assert_eq!(["A", "B", "C"].map(remarks), [0, 1, 0]);
}
