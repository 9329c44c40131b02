//! Editions: amending a cell, inheriting tests, and which edition judges a journal.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::support::*;

const SPEC: &str = r#"
edition: "1"
in_force: 2001-01-01
inputs:
  date: {type: date}
  finish: {choices: [matt, gloss]}
  humidity: {unit: "%"}
  thickness: {unit: mm}
  waited: {unit: h}
lookups:
  drying:
    by: [finish, humidity]
    across: {thickness: ["<= 0.1", "> 0.1"]}
    gives: {wait: h, coats: number}
    rows:
      - [matt, "<= 60", [1, 2], 2]
      - {finish: matt, humidity: "> 60", wait: [2, 3], coats: 2}
      - [gloss, any, 4, 3]
  limits: {takes: {size: mm}, gives: {most: number}, rows: [["> 0", 7]]}
rules:
  dried: {require: waited >= drying.wait, message: "It needs {drying.wait}."}
results:
  wait: drying.wait
  coats: drying.coats
  most: limits(thickness)
"#;

const TESTS: &str = "
journal: {finish: matt, humidity: 50, thickness: 0.2, waited: 2}
changes:
  glossy: {finish: gloss}
cases:
  - {name: sound, expect: {verdict: pass, wait: 2, coats: 2}}
  - {name: gloss, with: glossy, expect: {dried: fail, wait: 4}}
  - {name: waits, vary: [waited], check: [dried], rows: [[1.9, fail], [2, pass], [3, pass]]}
";

const LONGER: &str = r#"{row: [matt, "<= 60"], under: "> 0.1", wait: 2.5}"#;

const LONGER_TESTS: &str = "
extends: 1
expect:
  sound: {verdict: fail, wait: 2.5}
  waits [2]: {dried: fail}
";

fn first_edition() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("demo/paint.yaml", SPEC);
    scratch.write("demo/paint.test.yaml", TESTS);
    scratch
}

fn amended(changes: &str) -> Scratch {
    let scratch = first_edition();
    let amend = format!("amend: {{lookups: {{drying: {{change: [{changes}]}}, limits: {{change: {{most: 8}}}}}}}}");
    scratch.write("demo/paint@2.yaml", format!("extends: 1\nin_force: 2010-01-01\n{amend}"));
    scratch
}

fn spec(tool: &str, scratch: &Scratch, flags: &[&str]) -> Ran {
    run(&[&["spec", tool, scratch.root()], flags].concat())
}

fn diff(scratch: &Scratch, files: &[&str]) -> Ran {
    run(&[&["spec", "diff", "demo/paint@1", "demo/paint@2", "--specs", scratch.root()], files].concat())
}

#[test]
fn cells_and_rows_are_amended_one_by_one() {
    let scratch = amended(
        r#"{row: [matt, "<=60"], under: "> 0.1", wait: 2.5},
           {row: [matt, "> 60"], under: "<= 0.1", coats: 5},
           {row: {finish: matt, humidity: "> 60"}, humidity: "(60, 90]"},
           {add: [matt, "> 90", 9, 1], after: [matt, "(60, 90]"]},
           {row: gloss, to: [gloss, "<= 50", 6, 3]},
           {add: [gloss, "> 50", 7, 3]},
           {row: [gloss, "> 50"], to: ~}"#,
    );
    let rows = "[[matt, 50, 0.1, 1, 2], [matt, 50, 0.2, 2.5, 2], [matt, 70, 0.1, 2, 5], [matt, 70, 0.2, 3, 2],
        [matt, 95, 0.2, 9, 1], [gloss, 50, 0.2, 6, 3], [gloss, 51, 0.2, absent, absent]]";
    let case =
        format!("{{vary: [finish, humidity, thickness], check: [wait, coats], expect: {{most: 8}}, rows: {rows}}}");
    scratch.write("demo/paint@2.test.yaml", format!("journal: {{waited: 9}}\ncases: [{case}]"));
    let ran = spec("test", &scratch, &["--update"]);
    assert_eq!(ran.status, 0, "{}", ran.out);
}

#[test]
fn a_change_must_name_exactly_one_cell() {
    let scratch = amended(
        r#"{row: [matt, "<= 65"], coats: 3}, {row: [matt], coats: 3}, {coats: 3}, {row: [gloss], cotas: 3},
           {row: [gloss], under: "> 0.2", wait: 1}, {row: [gloss]}, {row: [gloss], under: "> 0.1", finish: matt}"#,
    );
    let said = spec("lint", &scratch, &["--errors-only"]).out;
    for words in [
        r#"Did you mean `[matt, "<= 60"]`?"#,
        "2 rows start with [matt]",
        "does not say which row",
        "Did you mean `coats`?",
        r#"no heading "> 0.2""#,
        "changes nothing",
        "Change it without `under`",
        "7 errors",
    ] {
        assert_has(&said, words);
    }
}

#[test]
fn the_tools_see_an_amended_cell() {
    let scratch = amended(&format!("{LONGER}, {{row: gloss, coats: 4}}"));
    assert_has(&diff(&scratch, &[]).out, "wait [finish matt; humidity <= 60; thickness > 0.1]: 2 h → 2.5 h");
    scratch.write("demo/paint@2.test.yaml", format!("{LONGER_TESTS}remove: gloss"));
    assert_eq!(spec("test", &scratch, &["--update"]).status, 0);
    let missed = spec("coverage", &scratch, &["--only", "@2"]).out;
    assert_has(&missed, "no test hits the row [gloss; any]");
    let survivors = spec("mutate", &scratch, &["--only", "@2"]).out;
    assert_has(&survivors, "`4` → `4.2`");
    assert!(!survivors.contains("`2.5`"), "{survivors}");
}

#[test]
fn inherited_tests_and_their_snapshot_hold_only_what_changes() {
    let scratch = amended(LONGER);
    scratch.write("demo/paint@2.test.yaml", "extends: 1");
    let ran = spec("test", &scratch, &[]);
    assert_has(&ran.out, "WRONG demo/paint@2: sound");
    assert_has(&ran.out, "WRONG demo/paint@2: waits [2]");
    scratch.write("demo/paint@2.test.yaml", LONGER_TESTS);
    assert_eq!((spec("test", &scratch, &["--update"]).status, spec("test", &scratch, &[]).status), (0, 0));
    let snapshot = read(scratch.path("demo/paint@2.snap"));
    assert_has(&snapshot, "  - wait: 2 h\n");
    assert_has(&snapshot, "  + wait: 2.5 h\n");
    assert!(!snapshot.contains("coats: 2") && !snapshot.contains("waits [3]"), "{snapshot}");

    scratch.write("demo/paint@3.yaml", "extends: 2\nin_force: 2011-01-01");
    let third = "extends: 2\nset: {waited: 2.5}\nchanges: {glossy: {finish: gloss, waited: 4}}\nremove: waits
expect: {sound: {verdict: pass}, gloss: {dried: pass}}\ncases: [{name: own, with: glossy, expect: {coats: 3}}]";
    scratch.write("demo/paint@3.test.yaml", third);
    assert_eq!(spec("test", &scratch, &["--update"]).status, 0);
    assert_has(&spec("test", &scratch, &[]).out, "demo/paint@3: 4 cases");

    scratch.write("demo/paint@3.test.yaml", "extends: 2\nremove: [glos]\nexpect: {'waits [3]': {dried: ~}}");
    let said = spec("test", &scratch, &[]).out;
    assert_has(&said, "Did you mean `gloss`?");
    assert_has(&said, "nothing to expect");
    scratch.write("demo/paint@2.test.yaml", "extends: 3");
    assert_has(&spec("test", &scratch, &[]).out, "is not an earlier edition");
}

#[test]
fn a_new_edition_of_a_built_in_procedure_passes_at_once() {
    let scratch = Scratch::new();
    let new = |id| run(&["spec", "new", id, "-o", scratch.root()]).status;
    assert_eq!((new("gost-20276/plate-load@own"), new("gost-20276/plate-load@own.2")), (0, 0));
    assert_has(&read(scratch.path("gost-20276/plate-load@own.2.yaml")), "extends: \"own\"");
    for tool in ["lint", "test"] {
        let ran = spec(tool, &scratch, &["--only", "@own.2"]);
        assert_eq!(ran.status, 0, "{tool}: {}", ran.out);
    }
    for refused in
        ["gost-20276/plate-load@own", "gost-20276/plate-load@1999", "demo/none@2", "gost-20276/plate-load@../x"]
    {
        assert_eq!(new(refused), 2, "{refused}");
    }
}

#[test]
fn an_edition_comes_after_the_one_it_extends() {
    let scratch = first_edition();
    for (day, status) in [("2000-12-31", 2), ("2001-01-01", 2), ("2001-01-02", 0)] {
        scratch.write("demo/paint@2.yaml", format!("extends: 1\nin_force: {day}"));
        let ran = spec("lint", &scratch, &["--errors-only"]);
        assert_eq!((ran.status, ran.out.contains("Give a day after 2001-01-01")), (status, status == 2), "{day}");
    }
}

#[test]
fn an_edition_not_yet_in_force_judges_only_when_named_or_dated() {
    let scratch = amended(LONGER);
    scratch.write("demo/paint@3.yaml", "extends: 2\nin_force: 2090-01-01");
    let judged = |journal: &str| {
        let path = scratch.write(".journal.yaml", format!("procedure: demo/paint{journal}"));
        geoaudit::Auditor::new().with_specs(scratch.root()).unwrap().check_file(path).remove(0)
    };
    for (journal, edition) in
        [("", "2"), ("\ndate: 1995-01-01", "2"), ("\ndate: 2005-01-01", "1"), ("\ndate: 2090-01-01", "3"), ("@3", "3")]
    {
        assert_eq!(judged(journal).procedure(), Some(("demo/paint", edition)), "{journal}");
    }

    let future = Scratch::new();
    future.write("demo/paint.yaml", SPEC.replace("2001-01-01", "2090-01-01"));
    let with_specs = |arguments: &[&str]| run(&[arguments, &["--specs", future.root()]].concat());
    let journal = future.write(".journal.yaml", "procedure: demo/paint");
    let ran = with_specs(&["check", &journal]);
    assert_eq!(ran.status, 2);
    assert_has(&ran.out, "no edition of demo/paint is in force before 2090-01-01");
    assert_eq!(with_specs(&["check", &journal, "--procedure", "demo/paint@1"]).err, "");
    for command in [&["show", "demo/paint"][..], &["template", "demo/paint", "-o", &future.path("t.csv")], &["list"]] {
        assert_eq!(with_specs(command).status, 0, "{command:?}");
    }
}

#[test]
fn a_diff_passes_over_files_with_no_such_test() {
    let (scratch, journals) = (amended(LONGER), Scratch::new());
    journals.write("wall.yaml", "procedure: demo/paint\nfinish: matt\nhumidity: 50\nthickness: 0.2\nwaited: 2");
    journals.write("probes.ags", read("examples/ags/probes.ags"));
    journals.write("invoice.xlsx", workbook(&[("Invoice", "Item,Price\nNails,12\nBoards,40")], |_| ()));
    journals.write("receipt.csv", "Receipt\nDate,2024-01-02");
    let ran = diff(&scratch, &[journals.root()]);
    assert_eq!(ran.status, 0, "{}", ran.err);
    assert_has(&ran.out, "Journals compared: 1; affected: 1; with another verdict: 1; files with no such test: 3");
    journals.write("typo.yaml", "procedure: demo/paint\nhumidity: damp");
    assert_eq!(diff(&scratch, &[journals.root()]).status, 2);
}

#[test]
fn watching_runs_again_what_a_change_touches() {
    let scratch = amended(LONGER);
    scratch.write("demo/paint@2.test.yaml", LONGER_TESTS);
    assert_eq!(spec("test", &scratch, &["--update"]).status, 0);
    let mut child = command().args(["spec", "test", scratch.root(), "--watch"]).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut round = || lines.by_ref().take_while(|line| !line.starts_with("Waiting")).collect::<Vec<_>>().join("\n");
    let first = round();
    scratch.write("demo/paint@2.test.yaml", "extends: 1");
    let second = round();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_has(&first, "12 passed, 0 wrong");
    assert_has(&second, "demo/paint@2: sound");
    assert!(!second.contains("demo/paint@1"), "{second}");
}
