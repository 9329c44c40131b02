//! Each kind of error has one small bad file, and a snapshot of what is said about it.

use crate::support::{files, run};

fn stem(path: &str) -> &str {
    path.rsplit('/').next().unwrap().split('.').next().unwrap()
}

#[test]
fn bad_journals() {
    for path in files("tests/bad-journals") {
        let ran = run(&["check", &path]);
        assert_eq!(ran.status, 2, "{path}");
        insta::assert_snapshot!(format!("journal-{}", stem(&path)), ran.out, &path);
    }
}

#[test]
fn bad_journals_in_russian() {
    let ran = run(&[
        "check",
        "--lang",
        "ru",
        "tests/bad-journals/misspelt-choice.yaml",
        "tests/bad-journals/wrong-unit.yaml",
    ]);
    insta::assert_snapshot!(ran.out);
}

#[test]
fn bad_specs() {
    for path in files("tests/bad-specs").into_iter().filter(|path| stem(path) != "standard" && !path.contains(".test."))
    {
        let only = format!("/{}.", stem(&path));
        let flags: &[&str] = if matches!(stem(&path), "lint" | "many") { &[] } else { &["--errors-only"] };
        let ran = run(&[&["spec", "lint", "tests/bad-specs", "--only", &only], flags].concat());
        assert_eq!(ran.status, if stem(&path) == "lint" { 1 } else { 2 }, "{path}");
        insta::assert_snapshot!(format!("spec-{}", stem(&path)), ran.out, &path);
    }
}
