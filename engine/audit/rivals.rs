//! Choosing among readings of a journal whose labels may mean several things.

use super::{Audit, Finding, Outcome, Verdict};
use crate::journal::{Journal, Remark, Weight};
use crate::lang::Lang;

/// The reading that agrees best with the laboratory's own figures. If another is as good and gives other results, it asks.
pub fn audit(mut journal: Box<Journal>, lang: Lang) -> Audit {
    let (others, question) = journal.rivals.take().map(|rivals| *rivals).unwrap_or_default();
    let plain = Audit::of_one(&journal.into(), lang);
    let is_unchecked = doubts_claims(&plain);
    let (mut best, mut in_doubt) = (plain, false);
    for other in others.into_iter().map(|other| Audit::of_one(&other.into(), lang)) {
        // No journal fails on a guess.
        let is_borne_out = is_unchecked && !doubts_claims(&other);
        if !other.journal.guesses.is_empty() && !is_borne_out && other.verdict() == Verdict::Fail {
            continue;
        }
        match discord(&other).cmp(&discord(&best)) {
            std::cmp::Ordering::Less => (best, in_doubt) = (other, false),
            std::cmp::Ordering::Equal => in_doubt |= other.journal.guesses.is_empty() && !are_alike(&best, &other),
            std::cmp::Ordering::Greater => {}
        }
    }
    let guessed = if is_unchecked && !doubts_claims(&best) { Weight::Warning } else { Weight::Doubt };
    let guesses = best.journal.guesses.iter().map(|guess| (guess.clone(), guessed));
    let remarks = guesses.chain(question.filter(|_| in_doubt).map(|question| (question, Weight::Doubt)));
    let findings: Vec<Finding> = remarks
        .map(|(problem, weight)| best.run().remark(&Remark { rule: "unread".into(), weight, problem }))
        .map(|finding| Finding { by_comparison: true, ..finding })
        .collect();
    best.findings.extend(findings);
    best.findings.sort_by_key(Finding::gravity);
    best
}

/// Whether a result that the laboratory reports is wrong, or cannot be checked.
fn doubts_claims(audit: &Audit) -> bool {
    audit.findings.iter().any(|finding| finding.rule.starts_with("reported:"))
}

/// How many results cannot be worked out; then how many of the journal's figures disagree with the others.
fn discord(audit: &Audit) -> (usize, usize) {
    let count = |kinds: &[&str]| {
        let counts = |finding: &&Finding| {
            finding.outcome != Outcome::Waived && kinds.iter().any(|kind| finding.rule.starts_with(kind))
        };
        audit.findings.iter().filter(counts).map(|finding| 1 + usize::from(finding.pervasive)).sum()
    };
    (count(&["result:"]), count(&["input:", "reported:"]))
}

fn are_alike(a: &Audit, b: &Audit) -> bool {
    let near = |a: f64, b: f64| (a - b).abs() <= 0.01 * a.abs().max(b.abs()) || (a.is_nan() && b.is_nan());
    let numbers = |audit: &Audit| {
        let cells = audit.tables.iter().flat_map(|(_, columns)| columns).flat_map(|column| column.iter());
        audit.results.iter().map(|(_, value)| value).chain(cells).map(|value| value.raw()).collect::<Vec<_>>()
    };
    let (of_a, of_b) = (numbers(a), numbers(b));
    a.verdict() == b.verdict() && of_a.len() == of_b.len() && of_a.into_iter().zip(of_b).all(|(a, b)| near(a, b))
}
