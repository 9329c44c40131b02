//! Forms as laboratories lay them out, read with no flags. Every journal here is made up.

mod account;
mod claims;
mod doubts;
mod forms;
mod layouts;
mod shuffled;
mod traps;
mod unknown;

use serde_json::{Value, json};

use crate::support::*;

/// The reports on a workbook, whose rows are written as [`workbook`] takes them.
fn reports(sheets: &[(&str, &str)]) -> Vec<Value> {
    reports_on("j.xlsx", workbook(sheets, |_| {}))
}

fn reports_on(name: &str, bytes: impl Into<Vec<u8>>) -> Vec<Value> {
    AUDITOR.check_bytes(name, bytes).iter().map(|report| serde_json::from_str(&report.to_json()).unwrap()).collect()
}

fn sheet(rows: &str) -> Value {
    audit("j.xlsx", workbook(&[("Sheet1", rows)], |_| {}))
}

/// The procedure, the results and the tables of a report, which must have some.
#[track_caller]
fn numbers(report: &Value) -> Value {
    let outcome = outcome(report);
    assert!(report["results"].as_object().is_some_and(|results| !results.is_empty()), "no results in {report}");
    json!([report["procedure"], outcome[3], outcome[4]])
}

#[track_caller]
fn assert_like(report: &Value, twin: &str) {
    assert_eq!(numbers(report), numbers(&audit("twin.yaml", twin)));
}
