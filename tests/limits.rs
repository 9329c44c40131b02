//! Input past a limit is refused. The benchmarks measure how fast.

use crate::support::*;

#[path = "bench/oversized.rs"]
mod oversized;

#[test]
fn oversized_input_is_refused() {
    let scratch = Scratch::new();
    for (name, arguments) in oversized::cases(scratch.root().as_ref()) {
        let ran = finish(command().args(arguments));
        assert_eq!(ran.status, 2, "{name}");
        let said = ran.out + &ran.err;
        assert!(["limit", "more than"].iter().any(|word| said.contains(word)), "{name}: {said}");
    }
}

#[test]
fn the_findings_of_one_rule_are_counted_past_their_limit() {
    let rows: String = (1..=500).map(|row| format!("  {},5\n", f64::from(row) / 5.0)).collect();
    let report = audit(
        "j.yaml",
        format!("procedure: iso-22476-2/dynamic-probing\nincrement: 100\nreadings: |\n  depth,blows\n{rows}"),
    );
    let gaps: Vec<_> =
        report["findings"].as_array().unwrap().iter().filter(|finding| finding["rule"] == "no-gaps").collect();
    assert_eq!(gaps.len(), 200);
    assert_has(gaps[199]["message"].as_str().unwrap(), "299 more rows");
}

#[test]
fn a_journal_too_long_for_a_workbook_is_refused_one() {
    let scratch = Scratch::new();
    let rows: String = (1..=500_001).map(|row| format!("  {row},5\n")).collect();
    let journal = scratch
        .write("p.yaml", format!("procedure: iso-22476-2/dynamic-probing\nreadings: |\n  depth [dm],blows\n{rows}"));
    let ran = run(&["template", "dynamic-probing", "--from", &journal, "-o", &scratch.path("p.xlsx")]);
    assert_has(&ran.err, "more than the limit of 1000000 cells");
}

#[test]
fn a_name_that_findings_repeat_is_cut() {
    let long = "x".repeat(5000);
    let report =
        audit("j.yaml", format!("procedure: dynamic-probing\nid: {long}\nreadings: [{{depth: 0.1, blows: 5}}]"));
    assert_eq!(report["id"], format!("{}…", &long[..1024]));
}

#[test]
fn sheets_that_share_a_part_are_refused() {
    let book = workbook(&[("A", "Dynamic probing"), ("B", "Notes")], |_| {});
    let report =
        audit("j.xlsx", rezipped(&book, r#"Target="worksheets/sheet2.xml""#, r#"Target="worksheets/sheet1.xml""#));
    assert_has(report["error"].as_str().unwrap(), "more than one sheet is kept in one part");
}

#[test]
fn a_very_long_journal_has_fewer_findings_and_rows_listed() {
    let scratch = Scratch::new();
    let rows: String = (1..=50_010).map(|row| format!("  {},5\n", 2 * row)).collect();
    let head = "procedure: iso-22476-2/dynamic-probing\nincrement: 100";
    let journal = scratch.write("p.yaml", format!("{head}\nreadings: |\n  depth [dm],blows\n{rows}"));
    let report = check(&[&journal]).remove(0);
    assert_eq!(report["findings"].as_array().unwrap().iter().filter(|own| own["rule"] == "no-gaps").count(), 20);
    assert_has(&run(&["explain", &journal, "readings.blows"]).out, "Rows that are not listed: 10.");
}
