//! Inputs that fuzzing found, kept under `tests/fuzz-cases/TARGET`.

use crate::support::{audit, files};

#[test]
fn kept_cases_do_not_panic() {
    let cases = files("tests/fuzz-cases");
    assert!(!cases.is_empty());
    for path in cases {
        let (target, bytes) = (path.split('/').nth(2).unwrap(), std::fs::read(&path).unwrap());
        assert!(std::panic::catch_unwind(|| geoaudit::fuzzing::fuzz(target, &bytes)).is_ok(), "{path}");
    }
}

#[test]
fn a_workbook_with_a_broken_record_is_called_damaged() {
    for path in files("tests/fuzz-cases/xls") {
        let report = audit("book.xls", &std::fs::read(&path).unwrap()[1..]);
        assert_eq!(report["problems"][0]["code"], "workbook", "{path}: {report}");
    }
}
