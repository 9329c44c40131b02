//! The editor's tools must be able to fail.

use serde_json::{Value, json};

use crate::support::*;

const SPEC: &str = "demo/cube.yaml";
const TESTS: &str = "demo/cube.test.yaml";

fn started() -> Scratch {
    let scratch = Scratch::new();
    assert_eq!(run(&["spec", "new", "demo/cube", "-o", scratch.root()]).status, 0);
    scratch
}

fn edit(scratch: &Scratch, name: &str, old: &str, new: &str) {
    let text = read(scratch.path(name));
    assert!(text.contains(old), "{old}");
    scratch.write(name, text.replace(old, new));
}

#[test]
fn a_new_spec_works_and_is_never_written_over() {
    let scratch = started();
    for tool in ["lint", "test", "coverage", "mutate"] {
        let ran = run(&["spec", tool, scratch.root()]);
        assert_eq!(ran.status, 0, "{tool}: {}", ran.out);
    }
    assert_eq!(run(&["spec", "new", "demo/cube", "-o", scratch.root()]).status, 2);
    assert_eq!(run(&["spec", "new", "../cube", "-o", scratch.root()]).status, 2);
}

#[test]
fn a_spec_in_english_alone_is_one_warning_or_none() {
    let scratch = started();
    scratch.write(SPEC, "title: Cube\ninputs: {k: {label: k}}\nresults: {k: {label: Ratio}}");
    scratch.write(TESTS, "journal: {k: 1}\ncases: [{name: one, expect: {k: 1}}]");
    assert_has(&run(&["spec", "lint", scratch.root()]).out, "0 errors, 1 warning");
    assert_eq!(run(&["spec", "lint", scratch.root(), "--english-only"]).status, 0);
}

#[test]
fn an_edition_needs_its_day_and_true_messages() {
    let scratch = started();
    let amend = "extends: 1\namend: {rules: {specimen-size: {require: side >= 150 mm}}}";
    scratch.write("demo/cube@2.yaml", amend);
    let said = run(&["spec", "lint", scratch.root()]).out;
    for words in ["needs the day it comes into force", "message still says 100", "no input `date`"] {
        assert_has(&said, words);
    }
}

#[test]
fn tests_tell_wrong_changed_and_new_apart() {
    let scratch = started();
    let test = |flags: &[&str]| finish(command().args(["spec", "test", scratch.root()]).args(flags));
    edit(&scratch, SPEC, "is needed", "is required");
    edit(&scratch, TESTS, "- [99, fail]", "- [99, fail]\n      - [98, fail]");
    let ran = test(&[]);
    assert_eq!(ran.status, 1);
    assert_has(&ran.out, "0 wrong, 1 changed, 1 new");
    assert_eq!((test(&["--update"]).status, test(&[]).status), (0, 0));
    edit(&scratch, SPEC, "side >= 100 mm", "side >= 101 mm");
    let ran = test(&["--update"]);
    assert_eq!((ran.status, test(&[]).status), (1, 1));
    assert_has(&ran.out, "WRONG demo/cube@1: specimen-size [100]");
    assert_has(&ran.out, "side = 100 mm");
}

#[test]
fn a_test_that_expects_nothing_real_is_refused() {
    for (old, new, said) in [
        ("strength: 31", "strenght: 31", "Did you mean `strength`?"),
        ("[100, pass]", "[100, passes]", "Did you mean `pass`?"),
        ("specimens.1.side", "specimens.7.side", "no row `7`"),
    ] {
        let scratch = started();
        edit(&scratch, TESTS, old, new);
        let ran = run(&["spec", "test", scratch.root()]);
        assert_ne!(ran.status, 0);
        assert_has(&ran.out, said);
    }
}

#[test]
fn coverage_and_mutation_find_a_weak_test() {
    let scratch = started();
    edit(&scratch, TESTS, "      - [99, fail]\n", "");
    let ran = run(&["spec", "coverage", scratch.root()]);
    assert_eq!(ran.status, 1);
    assert_has(&ran.out, "specimen-size is never seen to fail");
    let ran = run(&["spec", "mutate", scratch.root()]);
    assert_eq!(ran.status, 1);
    assert_has(&ran.out, "`100` → `95`");
}

#[test]
fn an_exported_copy_differs_only_where_it_is_edited() {
    let scratch = Scratch::new();
    assert_eq!(run(&["spec", "export", "gost-20276/plate-load", "-o", scratch.root()]).status, 0);
    assert_eq!(run(&["spec", "test", scratch.root(), "--only", "plate-load."]).status, 0);
    assert_has(&run(&["spec", "diff", "built-in", scratch.root()]).out, "No spec differs");
    edit(&scratch, "gost-20276/parts/load-steps.yaml", "[0.1,  0.05,  0.05,  0.025]", "[0.1,  0.04,  0.05,  0.025]");
    edit(&scratch, "gost-20276/parts/soil.yaml", "sample_distance <= 3 m", "sample_distance <= 1 m");
    assert_eq!(run(&["spec", "export", "gost-20276/plate-load", "-o", scratch.root()]).status, 2);
    let text = run(&["spec", "diff", "built-in", scratch.root(), SOUND]).out;
    assert_has(&text, "step [liquidity_index (0.25, 0.75]; void_ratio (0.5, 0.8]]: 0.05 MPa → 0.04 MPa");
    assert_has(&text, "3 m → 1 m");
    let diff: Value =
        serde_json::from_str(&run(&["spec", "diff", "built-in", scratch.root(), SOUND, "-f", "json"]).out).unwrap();
    let journal = &diff["journals"][0];
    let why = |name: &str| {
        journal["differences"].as_array().unwrap().iter().find(|one| one["name"] == name).unwrap()["because"].clone()
    };
    assert_eq!(json!([journal["old_verdict"], journal["new_verdict"]]), json!(["pass", "fail"]));
    assert_eq!(
        (why("step-size"), why("samples-nearby")),
        (json!(["clay_steps (table 5.3)"]), json!(["samples-nearby (4.10)"]))
    );
}

#[test]
fn changes_between_editions() {
    let id = "gost-20522/characteristic-value";
    insta::assert_snapshot!(
        "amendment",
        run(&["spec", "diff", &format!("{id}@2012"), &format!("{id}@2012-a1"), "examples/journals/gost-20522"]).out
    );
    let editions = ["gost-20276/plate-load@1999", "gost-20276/plate-load@1999-company"];
    insta::assert_snapshot!(
        "addendum",
        run(&["spec", "diff", editions[0], editions[1], SOUND, "--specs", "examples/addendum", "-f", "markdown"]).out
    );
}

#[test]
fn schemas_describe_what_may_be_written() {
    let schema = |kind| serde_json::from_str::<Value>(&run(&["spec", "schema", kind]).out).unwrap();
    assert_has(
        schema("spec")["definitions"]["Rule"]["properties"]["each"]["description"].as_str().unwrap(),
        "every row",
    );
    assert_has(schema("test")["properties"]["extends"]["description"].as_str().unwrap(), "earlier edition");
    let journal = schema("gost-20276/plate-load");
    assert_eq!(journal["properties"]["plate_area"]["description"], "Plate area, cm2");
    assert!(journal["properties"]["soil"]["enum"].as_array().unwrap().contains(&json!("суглинок")));
}
