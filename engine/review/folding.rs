//! Which findings of a journal follow from another.

use crate::audit::{Audit, Finding, Outcome};
use crate::expr::{Data, SlotId};
use crate::journal::missing;
use crate::spec::Ours;

/// Each suspect input costs another audit.
const MOST_SUSPECTS: usize = 6;

/// For each of these findings, the position among them of the one at the root of it, if that is another.
pub fn causes(audit: &Audit, findings: &[&Finding]) -> Vec<Option<usize>> {
    if findings.len() < 2 {
        return vec![None; findings.len()];
    }
    let mut direct: Vec<Option<usize>> = findings.iter().map(|finding| named_cause(audit, finding, findings)).collect();
    let suspects = findings.iter().enumerate().filter_map(|(at, finding)| Some((at, suspect(audit, finding)?)));
    for (cause, slot) in suspects.take(MOST_SUSPECTS) {
        // What goes away once the suspect value is left out has followed from it.
        let without = audit.run().hiding(slot, sound_values(audit, slot)).findings();
        let is_same =
            |a: &Finding, b: &Finding| (&a.rule, a.outcome, a.row) == (&b.rule, b.outcome, b.row) && !b.is_folded();
        for (own, finding) in direct.iter_mut().zip(findings).filter(|(_, finding)| is_judged(finding)) {
            if own.is_none() && !without.iter().any(|other| is_same(finding, other)) {
                *own = Some(cause);
            }
        }
    }
    for (at, finding) in findings.iter().enumerate().filter(|(_, finding)| finding.outcome == Outcome::Unknown) {
        let shares_cause = |other: &&Finding| other.outcome == Outcome::Unknown && other.cause == finding.cause;
        direct[at] = direct[at].or_else(|| findings[..at].iter().position(shares_cause));
    }
    (0..findings.len()).map(|at| root(&direct, at)).collect()
}

/// `None` for one that has no cause, or whose causes run in a circle.
fn root(direct: &[Option<usize>], start: usize) -> Option<usize> {
    let chain = std::iter::successors(direct[start], |&at| direct[at]);
    chain.take(8).last().filter(|&last| direct[last].is_none())
}

fn named_cause(audit: &Audit, finding: &Finding, findings: &[&Finding]) -> Option<usize> {
    let causes = &audit.procedure().rule(&finding.rule)?.follows_from;
    // Where both are about rows of one table, a cause explains only its own row and the next.
    let table = |finding: &Finding| audit.procedure().rule(&finding.rule).and_then(|rule| rule.each);
    let is_near = |cause: &Finding| {
        table(cause) != table(finding) || cause.row.zip(finding.row).is_none_or(|(own, row)| row.abs_diff(own) <= 1)
    };
    let explains = |cause: &&Finding| causes.contains(&cause.rule) && cause.outcome == Outcome::Fail && is_near(cause);
    if causes.is_empty() { None } else { findings.iter().position(explains) }
}

/// Whether it comes of a formula, and not of reading the journal or comparing it with others.
fn is_judged(finding: &Finding) -> bool {
    !finding.by_comparison && !finding.rule.starts_with("input:") && !finding.rule.starts_with("record:")
}

/// The input that a finding says is implausible, illegible, or at odds with the others.
fn suspect(audit: &Audit, finding: &Finding) -> Option<SlotId> {
    let doubts = finding.ours.is_some() || (finding.outcome == Outcome::Unknown && finding.missing.is_empty());
    let slot = audit.procedure().find(finding.rule.strip_prefix("input:")?)?;
    let is_one_value = audit.procedure().slot(slot).table.is_none() || finding.ours != Some(Ours::Consistency);
    (doubts && is_one_value && audit.journal.has(slot)).then_some(slot)
}

fn sound_values(audit: &Audit, slot: SlotId) -> Data {
    let own = audit.procedure().slot(slot);
    let usual = own.input().and_then(|input| input.plausible.as_ref());
    let is_sound = |number: f64| own.table.is_some() && usual.is_none_or(|range| range.contains(number));
    audit.journal.stated(slot).map(|value| if value.known().is_some_and(is_sound) { value } else { missing(slot) })
}
