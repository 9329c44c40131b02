//! The page of a procedure.

use crate::support::*;

#[test]
fn it_runs_in_the_order_of_the_clauses_with_formulas_tables_tests_and_places() {
    let text = run(&["show", "gost-20276/plate-load"]).out;
    let at = |part: &str| text.find(part).unwrap_or_else(|| panic!("no `{part}` in {text}"));
    let order =
        ["\n5.2.3\n", "\n5.4.2\n", "\n5.5.2\n", "E = (1 − ν²)·Kp·K1·D·Δp/ΔS", "\nOur own checks", "\nNot encoded"];
    assert!(order.map(at).is_sorted(), "{text}");
    assert_has(&text, "I 5000 cm");
    assert_has(&text, "failed: plate type = I, plate area = 5051");
    let rule = &text[at("[step-stabilized]")..];
    let (file, line) = rule
        .lines()
        .map(str::trim)
        .find(|line| line.starts_with("specs/"))
        .unwrap()
        .split(',')
        .next()
        .unwrap()
        .split_once(':')
        .unwrap();
    assert_has(read(file).lines().nth(line.parse::<usize>().unwrap() - 1).unwrap(), "step-stabilized");
}

#[test]
fn every_rule_of_every_procedure_is_on_its_page_in_russian() {
    for id in AUDITOR.procedures() {
        let page = run(&["show", id, "--html", "--lang", "ru"]);
        assert_eq!((page.status, page.err.as_str()), (0, ""), "{id}");
        assert!(
            page.out.contains("Требуется") && !page.out.contains("==") && !page.out.contains("закодирован"),
            "{id}"
        );
    }
}

#[test]
fn an_amended_table_names_both_files() {
    let text = run(&["show", "gost-20276/plate-load@1999-company", "--markdown", "--specs", "examples/addendum"]).out;
    assert!(
        text.lines().any(|line| line.starts_with("- specs/gost-20276/") && line.contains(", examples/addendum/")),
        "{text}"
    );
}
