//! JUnit XML, written as a stream: a test suite per journal, and a test case per rule.

use std::fmt::Write;

use crate::audit::{Finding, Outcome};
use crate::maps::IndexMap;
use crate::review::{Body, Report};

pub const OPENING: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"geoaudit\">\n";
pub const CLOSE: &str = "</testsuites>\n";

/// XML has no way to hold control characters, even escaped.
fn escape(text: &str) -> String {
    quick_xml::escape::escape(crate::source::printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")).into_owned()
}

/// A test case: its name, and the element that says how it ended, with that element's lines.
type Case = (String, Option<(&'static str, Vec<String>)>);

pub fn suite(report: &Report, strict: bool) -> String {
    let mut cases: Vec<Case> = Vec::new();
    match &report.body {
        Body::Unreadable(unreadable) => cases.push((
            "read".into(),
            Some(("error", unreadable.problems.iter().map(|problem| problem.line(report.lang)).collect())),
        )),
        Body::Audited(audit) => {
            let rules = audit.procedure().rules.iter().zip(&audit.outcomes).filter(|(rule, outcome)| {
                **outcome != Outcome::NotApplicable && (rule.ours.is_none() || **outcome != Outcome::Unknown)
            });
            let mut names: IndexMap<&str, &str> =
                rules.map(|(rule, _)| (rule.about.name.as_str(), rule.about.clause())).collect();
            names.extend(audit.findings.iter().map(|finding| (finding.rule.as_str(), finding.clause.as_str())));
            for (name, clause) in names {
                let own: Vec<&Finding> = audit.findings.iter().filter(|finding| finding.rule == name).collect();
                let line = |finding: &&Finding| {
                    let place = finding.location().map(|at| format!("{at}: ")).unwrap_or_default();
                    format!("{place}{} {}", finding.message, finding.waiver.as_deref().unwrap_or_default())
                        .trim_end()
                        .to_string()
                };
                let ending = own.first().map(|gravest| match gravest.outcome {
                    Outcome::Error => "error",
                    _ if own.iter().any(|finding| finding.counts_as_failure(strict)) => "failure",
                    Outcome::Fail => "system-out",
                    _ => "skipped",
                });
                cases.push((
                    format!("{clause} {name}").trim_start().into(),
                    ending.map(|ending| (ending, own.iter().map(line).collect())),
                ));
            }
        }
    }
    let count = |element: &str| {
        cases.iter().filter(|(_, ending)| ending.as_ref().is_some_and(|(own, _)| *own == element)).count()
    };
    let (name, file) = (escape(report.id().unwrap_or(report.source())), escape(report.source()));
    let (tests, failures, errors, skipped) = (cases.len(), count("failure"), count("error"), count("skipped"));
    let mut xml = format!(
        "  <testsuite name=\"{name}\" file=\"{file}\" tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\" skipped=\"{skipped}\">\n"
    );
    let _ = writeln!(
        xml,
        "    <properties><property name=\"verdict\" value=\"{}\"/></properties>",
        report.verdict().name()
    );
    for (case, ending) in &cases {
        let inside = ending.as_ref().map(|(element, lines)| {
            let message = if *element == "system-out" {
                String::new()
            } else {
                format!(" message=\"{}\"", escape(lines.first().map_or("", String::as_str)))
            };
            format!(
                "<{element}{message}>{}</{element}>",
                lines.iter().map(|line| escape(line)).collect::<Vec<_>>().join("\n")
            )
        });
        let _ = writeln!(
            xml,
            "    <testcase classname=\"{name}\" name=\"{}\">{}</testcase>",
            escape(case),
            inside.unwrap_or_default()
        );
    }
    xml + "  </testsuite>\n"
}
