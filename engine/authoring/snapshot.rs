//! Snapshots of what each test case finds and computes, in `NAME.snap` beside the tests.

use crate::audit::{Audit, Outcome};
use crate::maps::IndexMap;
use crate::quantity::format::Precision;

pub const BASE: &str = "(base journal)";

/// The lines of each case, by its name. A case with nothing to list has no entry.
pub type Snapshot = IndexMap<String, Vec<String>>;

pub fn parse(text: &str) -> Snapshot {
    let mut snapshot = Snapshot::default();
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match (line.strip_prefix("  "), snapshot.last_mut()) {
            (Some(line), Some((_, lines))) => lines.push(line.into()),
            _ => drop(snapshot.insert(line.trim_start_matches("= ").into(), Vec::new())),
        }
    }
    snapshot
}

pub fn write(snapshot: &Snapshot, inherits: bool) -> String {
    let other = if inherits { "the earlier edition's snapshot" } else { "the base journal" };
    let mut text = format!("# Written by `geoaudit spec test --update`. Each case lists what differs from {other}.\n");
    for (name, lines) in snapshot {
        text.extend(["= ", name, "\n"]);
        text.extend(lines.iter().flat_map(|line| ["  ", line, "\n"]));
    }
    text
}

/// Whether a stored line still holds. The engine's own sentences have been worded in more than one way, so of a
/// finding that has one, only the outcome and the figures count.
fn holds(stored: &str, fresh: &str) -> bool {
    const OWN: [&str; 5] = [
        "the plausible range",
        " has no value for ",
        "smaller than the rounding",
        "other values give",
        "rests on assuming",
    ];
    let figures =
        |line| str::split(line, |c: char| !c.is_ascii_digit()).filter(|own| !own.is_empty()).collect::<Vec<_>>();
    let is_reworded = || {
        let is_same_outcome = stored.split(' ').take(2).eq(fresh.split(' ').take(2));
        let [stored, fresh] = [stored, fresh].map(|line| figures(&line[subject(line).len()..]));
        is_same_outcome && stored.ends_with(&fresh)
    };
    // After the label of a part, a title once kept its capital.
    let differs_in_a_capital = || {
        let mut differing = stored.bytes().zip(fresh.bytes()).enumerate().filter(|(_, (a, b))| a != b);
        let is_capital = |(at, (a, b)): (usize, (u8, u8))| a.to_ascii_lowercase() == b && stored[..at].ends_with(": ");
        stored.len() == fresh.len() && differing.all(is_capital)
    };
    differs_in_a_capital() || (OWN.iter().any(|words| fresh.contains(words)) && is_reworded())
}

/// The lines that only `old` has, behind `-`; then those that only `new` has, behind `+`.
pub fn difference(old: &[String], new: &[String]) -> Vec<String> {
    let gone = old.iter().filter(|line| !new.iter().any(|fresh| holds(line, fresh))).map(|line| format!("- {line}"));
    gone.chain(new.iter().filter(|line| !old.iter().any(|stored| holds(stored, line))).map(|line| format!("+ {line}")))
        .collect()
}

/// What an edition stores in place of its whole snapshot.
pub fn patch(earlier: &Snapshot, own: &Snapshot) -> Snapshot {
    let case = |(name, lines): (&String, &Vec<String>)| {
        (name.clone(), difference(earlier.get(name).map_or(&[], Vec::as_slice), lines))
    };
    own.iter().map(case).filter(|(_, lines)| !lines.is_empty()).collect()
}

/// The whole snapshot of an edition that stores a [`patch`].
pub fn patched(earlier: &Snapshot, patch: &Snapshot) -> Snapshot {
    let mut whole = earlier.clone();
    for (name, changes) in patch {
        let lines = whole.entry(name.clone()).or_default();
        for change in changes {
            match change.strip_prefix("- ") {
                Some(gone) => lines.retain(|line| line != gone),
                None => lines.push(change.strip_prefix("+ ").unwrap_or(change).into()),
            }
        }
    }
    whole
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
