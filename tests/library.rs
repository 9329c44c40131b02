//! The public API, on a built-in procedure.

use geoaudit::{Auditor, Outcome, Verdict};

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
