//! SARIF 2.1.0, written as a stream: the opening, each journal's results, and the close.

use serde_json::{Value, json};

use crate::audit::{Finding, Outcome};
use crate::review::{Body, Report};
use crate::source::{Location, Spot};
use crate::spec::Severity;

pub fn opening() -> String {
    let tool = json!({"driver": {"name": "geoaudit", "version": env!("CARGO_PKG_VERSION")}});
    let schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    format!(
        r#"{{"$schema":"{schema}","version":"2.1.0","runs":[{{"tool":{tool},"columnKind":"unicodeCodePoints","results":["#
    )
}

pub const CLOSE: &str = "\n]}]}\n";

/// The results of one journal, each as JSON.
pub fn results(report: &Report) -> Vec<String> {
    let lang = report.lang;
    let audit = match &report.body {
        Body::Audited(audit) => audit,
        Body::Unreadable(unreadable) => {
            let result = |problem: &crate::source::Problem| {
                let place = in_files(&problem.labels).next().map_or_else(
                    || json!({"physicalLocation": {"artifactLocation": {"uri": uri(report.source())}}}),
                    |at| location(&at),
                );
                json!({"ruleId": format!("unreadable/{}", problem.code), "level": "error", "message": message(&problem.line(lang)), "locations": [place]}).to_string()
            };
            return unreadable.problems.iter().map(result).collect();
        }
    };
    let procedure = audit.procedure();
    let result = |finding: &Finding| {
        let (kind, level) = match (finding.outcome, finding.severity) {
            _ if finding.is_conflict() => ("fail", "warning"),
            (Outcome::Error, _) | (Outcome::Fail | Outcome::Waived, Severity::Error) => ("fail", "error"),
            (Outcome::Fail | Outcome::Waived, severity) => ("fail", severity.name()),
            // Viewers hide results that did not fail, and an incomplete journal must not look clean.
            _ if finding.blocks_pass() => ("fail", "warning"),
            (Outcome::Manual, _) => ("review", "none"),
            _ => ("open", "none"),
        };
        let mut result = json!({
            "ruleId": format!("{}/{}", procedure.id, finding.rule),
            "kind": kind,
            "level": level,
            "message": message(&finding.cited(lang)),
            "locations": [location(&in_files(&finding.labels).next().unwrap_or_else(|| audit.journal.anchor.location()))],
            "properties": {"journal": audit.journal.id, "edition": procedure.edition, "clause": finding.clause, "ours": finding.ours, "outcome": finding.outcome},
        });
        let related: Vec<Value> = in_files(&finding.labels).skip(1).map(|at| location(&at)).collect();
        if !related.is_empty() {
            result["relatedLocations"] = related.into();
        }
        if let Some(waiver) = &finding.waiver {
            result["suppressions"] = json!([{"kind": "external", "status": "accepted", "justification": waiver}]);
        }
        result.to_string()
    };
    audit.findings.iter().map(result).collect()
}

/// A value that the auditor gave is in no file, so it has no address.
fn in_files<T>(labels: &[(Spot, T)]) -> impl Iterator<Item = Location> {
    labels.iter().filter(|(spot, _)| !spot.source.is_given()).map(|(spot, _)| spot.location())
}

/// Braces mark placeholders in SARIF messages, and square brackets links.
fn message(text: &str) -> Value {
    json!({"text": text.replace('{', "{{").replace('}', "}}").replace("](", "\\](")})
}

fn location(at: &Location) -> Value {
    let artifact = json!({"uri": uri(&at.file)});
    match (&at.sheet, &at.cell) {
        (Some(sheet), Some(cell)) => {
            json!({"physicalLocation": {"artifactLocation": artifact}, "logicalLocations": [{"fullyQualifiedName": format!("{sheet}!{cell}")}]})
        }
        _ => {
            json!({"physicalLocation": {"artifactLocation": artifact, "region": {"startLine": at.line, "startColumn": at.column}}})
        }
    }
}

/// A path as a URI reference.
pub fn uri(path: &str) -> String {
    let encode = |byte: u8| match byte {
        b'\\' if cfg!(windows) => "/".into(),
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    path.bytes().map(encode).collect()
}
