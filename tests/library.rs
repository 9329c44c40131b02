//! The public API, on a built-in procedure.

use geoaudit::{Auditor, Gravity, Outcome, Verdict};

use crate::support::{Scratch, workbook};

#[test]
fn a_report_gives_its_verdict_findings_and_results() {
    let journal = "
procedure: iso-22476-2/dynamic-probing
probe: DPH
hammer_mass: 63.5
drop_height: 500
readings: [{depth: 0.1, blows: 7}, {depth: 0.2, blows: 9}]
";
    let reports = Auditor::new().check_bytes("probe.yaml", journal);
    assert_eq!(reports[0].verdict(), Verdict::Fail);

    let finding = &reports[0].findings()[0];
    assert_eq!((finding.clause.as_str(), finding.outcome), ("4.1", Outcome::Fail));
    assert_eq!(finding.location().unwrap().line, 4);
    assert_eq!(reports[0].result("total_blows").unwrap().value, 16);
}

#[test]
fn a_review_gives_its_tests_and_remarks() {
    let probe = |id: &str| format!("procedure: iso-22476-2/dynamic-probing\nid: {id}\nprobe: DPH\nhammer_mass: 63.5\n");
    let review = Auditor::new().review_bytes(["A", "B"].map(|id| (format!("{id}.yaml"), probe(id).into())));
    let remark = &review.remarks()[0];
    assert_eq!((remark.gravity, remark.basis.as_str()), (Gravity::Error, "ISO 22476-2:2005, 4.1"));
    let tests: Vec<_> = remark.tests().into_iter().map(|position| &review.tests()[position]).collect();
    assert_eq!(
        tests.iter().map(|test| (test.id(), test.verdict())).collect::<Vec<_>>(),
        [("A", Verdict::Fail), ("B", Verdict::Fail)]
    );
    assert_eq!(remark.cases[1].location().unwrap().to_string(), "B.yaml:4:14");
    assert_eq!(review.report(tests[1]).findings()[0].clause, "4.1");
}

#[test]
fn a_workbook_that_journals_share_is_read_again_once_it_changes() {
    let (scratch, auditor) = (Scratch::new(), Auditor::new());
    let total = |sheet: &str| {
        let journal = format!("procedure: dynamic-probing\nprobe: DPH\nreadings: {{file: book.xlsx, sheet: {sheet}}}");
        auditor.check_file(scratch.write("probe.yaml", journal))[0].result("total_blows").unwrap().value
    };
    for (second, sum) in [("depth|blows\n0.1|8\n0.2|9", 17), ("depth|blows\n0.1|8\n0.2|12", 20)] {
        scratch.write("book.xlsx", workbook(&[("A", "depth|blows\n0.1|5\n0.2|7"), ("B", second)], |_| {}));
        assert_eq!([total("a"), total("B")], [12, sum]);
    }
}
