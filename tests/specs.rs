//! The built-in specs and the examples, through the editor's own tools.

use crate::support::{AUDITOR, assert_has, files, journal_procedures, run};

const EXAMPLES: [&str; 3] =
    ["examples/custom-procedure/specs", "examples/mathematics/specs", "examples/programme/specs"];

#[test]
fn declarative_tests_pass() {
    for folder in ["specs", "tests/language", "examples/addendum"].into_iter().chain(EXAMPLES) {
        let ran = run(&["spec", "test", folder]);
        assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
        assert!(!ran.out.contains("no tests"), "{}", ran.out);
    }
}

#[test]
fn lint_is_clean_and_coverage_complete() {
    for tool in ["lint", "coverage"] {
        for folder in ["specs"].into_iter().chain(EXAMPLES) {
            let ran = run(&["spec", tool, folder]);
            assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
        }
    }
}

#[test]
fn every_procedure_has_a_sound_example() {
    assert_eq!(run(&["list"]).out.lines().count(), 47);
    for id in journal_procedures() {
        let path = format!("examples/journals/{id}.yaml");
        assert_has(crate::support::read(&path).to_lowercase().replace('-', " ").lines().next().unwrap(), "made up");
        assert_eq!(AUDITOR.check_file(&path)[0].verdict(), geoaudit::Verdict::Pass, "{path}");
    }
}

#[test]
fn reports_on_the_examples() {
    for path in files("examples/journals") {
        let name = path.trim_start_matches("examples/journals/").trim_end_matches(".yaml").replace('/', "-");
        insta::assert_snapshot!(name, run(&["check", &path]).out, &path);
    }
}

/// A passport draws every chart and has the second calculator go over the whole sheet.
#[test]
fn every_example_makes_a_passport_in_both_languages() {
    for lang in ["en", "ru"] {
        let scratch = crate::support::Scratch::new();
        let ran = run(&["report", "examples/journals", "-o", scratch.root(), "--lang", lang]);
        assert_eq!((ran.status, ran.err.as_str()), (1, ""));
        let pages: Vec<String> =
            files(scratch.root()).iter().filter(|path| path.ends_with(".html")).map(crate::support::read).collect();
        assert_eq!(pages.len(), files("examples/journals").len() + 1);
        assert!(pages.iter().filter(|page| page.contains("<svg")).count() >= 27);
        assert!(pages.iter().all(|page| !page.contains("NaN") && !page.contains("src=")));
    }
}
