//! Choosing among readings of a journal whose labels may mean several things.

use super::{Audit, Finding, Outcome};
use crate::journal::{Journal, Remark, Weight};
use crate::lang::Lang;

/// The reading that agrees best with the laboratory's own figures. If another is as good and gives other results, it asks.
pub fn audit(mut journal: Journal, lang: Lang) -> Audit {
    let Some(rivals) = journal.rivals.take() else { return Audit::of_one(journal, lang) };
    let (others, question) = *rivals;
    let mut best = Audit::of_one(journal, lang);
    let mut in_doubt = false;
    for other in others.into_iter().map(|other| Audit::of_one(other, lang)) {
        match discord(&other).cmp(&discord(&best)) {
            std::cmp::Ordering::Less => (best, in_doubt) = (other, false),
            std::cmp::Ordering::Equal => in_doubt |= !are_alike(&best, &other),
            std::cmp::Ordering::Greater => {}
        }
    }
    if let Some(question) = question.filter(|_| in_doubt) {
        let finding = best.run().remark(&Remark { rule: "unread".into(), weight: Weight::Doubt, problem: question });
        best.findings.push(finding);
        best.findings.sort_by_key(Finding::gravity);
    }
    best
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
