//! Snapshots of what each test case finds and computes, in `NAME.snap` beside the tests.

use indexmap::IndexMap;

use crate::audit::{Audit, Outcome};
use crate::quantity::format::Precision;

const HEADING: &str =
    "# Written by `geoaudit spec test --update`. Each case lists what differs from the base journal.\n";
pub const BASE: &str = "(base journal)";

/// The lines of each case, by its name. A case with nothing to list has no entry.
pub type Snapshot = IndexMap<String, Vec<String>>;

pub fn parse(text: &str) -> Snapshot {
    let mut snapshot = Snapshot::new();
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match (line.strip_prefix("  "), snapshot.last_mut()) {
            (Some(line), Some((_, lines))) => lines.push(line.into()),
            _ => drop(snapshot.insert(line.trim_start_matches("= ").into(), Vec::new())),
        }
    }
    snapshot
}

pub fn write(snapshot: &Snapshot) -> String {
    let mut text = HEADING.to_string();
    for (name, lines) in snapshot {
        text.extend(["= ", name, "\n"]);
        text.extend(lines.iter().flat_map(|line| ["  ", line, "\n"]));
    }
    text
}

/// An audit as lines, each of which starts with the name of what it is about.
pub fn lines(audit: &Audit) -> Vec<String> {
    let mut lines = vec![format!("verdict: {}", audit.verdict().name())];
    let findings = audit.findings.iter().filter(|finding| finding.outcome != Outcome::Manual && !finding.is_folded());
    for run in findings.collect::<Vec<_>>().chunk_by(|a, b| a.rule == b.rule) {
        let more = if run.len() > 1 { format!(" (+{})", run.len() - 1) } else { String::new() };
        lines.push(format!(
            "{}: {} {}{more}",
            run[0].rule,
            run[0].outcome.name(),
            run[0].headline().replace('\n', " ")
        ));
    }
    lines.extend(audit.results.iter().map(|&(index, value)| {
        let result = &audit.procedure().results[index];
        format!("{}: {}", result.about.name, audit.journal.show(value, &result.ty, Precision::Digits(5), audit.lang))
    }));
    lines
}

fn subject(line: &str) -> &str {
    line.split(": ").next().unwrap_or(line)
}

/// The lines that the base lacks, and the names of what only the base has.
pub fn against(base: &[String], own: Vec<String>) -> Vec<String> {
    let gone: Vec<&str> =
        base.iter().map(|line| subject(line)).filter(|name| own.iter().all(|line| subject(line) != *name)).collect();
    let gone = (!gone.is_empty()).then(|| format!("gone: {}", gone.join(", ")));
    own.into_iter().filter(|line| !base.contains(line)).chain(gone).collect()
}

/// The findings of the named rules only.
pub fn only<'n>(own: Vec<String>, audit: &Audit, names: impl Iterator<Item = &'n str> + Clone) -> Vec<String> {
    let checked =
        |name: &str| names.clone().any(|own| own == name) && audit.findings.iter().any(|finding| finding.rule == name);
    own.into_iter().filter(|line| checked(subject(line))).collect()
}
