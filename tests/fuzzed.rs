//! Inputs that fuzzing found, kept under `tests/fuzz-cases/TARGET`.

use crate::support::files;

#[test]
fn kept_cases_do_not_panic() {
    let cases = files("tests/fuzz-cases");
    assert!(!cases.is_empty());
    for path in cases {
        let (target, bytes) = (path.split('/').nth(2).unwrap(), std::fs::read(&path).unwrap());
        assert!(std::panic::catch_unwind(|| geoaudit::fuzzing::fuzz(target, &bytes)).is_ok(), "{path}");
    }
}
