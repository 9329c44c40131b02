//! What a batch comes to: the journals that need attention, and the clauses that fail.

use std::collections::BTreeMap;

use super::terminal::{aligned, paint, verdict_word};
use crate::audit::{Finding, Outcome, Verdict};
use crate::lang::{Lang, counted, tr};
use crate::maps::HashSet;
use crate::review::{Body, Report};
use crate::source::{Style, printable};
use crate::spec::Severity;
use crate::spec::clause::clause_order;

/// Journals named one by one. The count is kept small so that a batch of any size fits in memory.
const NAMED: usize = 40;

/// The procedure, the clause, the severity with its word, and the title of a failed rule.
type Failure = (String, String, (Severity, &'static str), String);

/// What the summary needs of one report.
pub struct Brief {
    verdict: Verdict,
    name: String,
    /// Why it did not pass, each reason with its place.
    reasons: Vec<String>,
    failures: Vec<Failure>,
}

#[derive(Default)]
pub struct Summary {
    verdicts: [usize; 4],
    named: Vec<Brief>,
    failures: BTreeMap<Failure, usize>,
}

impl Brief {
    pub fn of(report: &Report) -> Brief {
        let (verdict, lang) = (report.verdict(), report.lang);
        let name = report.id().map_or(report.source().into(), |id| format!("{id} ({})", report.source()));
        let mut brief = Brief { verdict, name, reasons: Vec::new(), failures: Vec::new() };
        let audit = match &report.body {
            Body::Audited(audit) => audit,
            Body::Unreadable(unreadable) => {
                let first = unreadable.problems.iter().take(1);
                brief.reasons.extend(first.map(|problem| placed(problem.location(), problem.message.get(lang), lang)));
                return brief;
            }
        };
        let mut causes = HashSet::default();
        for run in audit.findings.chunk_by(|a, b| a.rule == b.rule && a.outcome == b.outcome) {
            let finding: &Finding = &run[0];
            if finding.fails_journal()
                || (verdict == Verdict::Incomplete
                    && finding.blocks_pass()
                    && !finding.is_folded()
                    && (finding.is_conflict() || causes.insert(&finding.cause)))
            {
                let more = if run.len() > 1 { format!(" (+{})", run.len() - 1) } else { String::new() };
                brief.reasons.push(placed(finding.location(), &(finding.cited(lang) + &more), lang));
            }
            if finding.outcome == Outcome::Fail && finding.severity != Severity::Note {
                brief.failures.push((
                    audit.procedure().id.clone(),
                    finding.basis(lang).into(),
                    (finding.severity, finding.kind(lang)),
                    finding.title(audit.procedure(), lang),
                ));
            }
        }
        let (required, _) = audit.wanted();
        if verdict == Verdict::Incomplete && !required.is_empty() {
            brief.reasons.push(tr!(lang, "missing: {}", "не хватает: {}", audit.run().list_of(&required)));
        }
        brief
    }
}

fn placed(location: Option<crate::source::Location>, text: &str, lang: Lang) -> String {
    location.map_or(text.into(), |location| format!("{}: {text}", location.short(lang)))
}

impl Summary {
    pub fn add(&mut self, mut brief: Brief) {
        self.verdicts[brief.verdict as usize] += 1;
        for failure in brief.failures.drain(..) {
            *self.failures.entry(failure).or_default() += 1;
        }
        if brief.verdict != Verdict::Pass {
            // The gravest are kept, in the order they came.
            self.named.insert(self.named.partition_point(|known| known.verdict <= brief.verdict), brief);
            self.named.truncate(NAMED);
        }
    }

    pub fn journals(&self) -> usize {
        self.verdicts.iter().sum()
    }

    pub fn render(&self, style: Style) -> String {
        let lang = style.lang;
        let mut text = paint(lang.pick("Summary", "Сводка"), "1", style) + "\n";
        for brief in &self.named {
            text += &format!("{} {}\n", verdict_word(brief.verdict, style), printable(&brief.name));
            text.extend(brief.reasons.iter().take(6).map(|reason| super::terminal::paragraph(reason, 4)));
            text.extend((brief.reasons.len() > 6).then_some("    …\n"));
        }
        let unnamed = self.journals() - self.verdicts[Verdict::Pass as usize] - self.named.len();
        if unnamed > 0 {
            text +=
                &tr!(lang, "… and {unnamed} more that did not pass.\n", "… и ещё не прошедших проверку: {unnamed}.\n");
        }
        for (procedure, rows) in self.by_clause() {
            text += &tr!(
                lang,
                "\nJournals that fail each clause of {}:\n",
                "\nЧисло журналов с нарушением по пунктам {}:\n",
                printable(procedure)
            );
            text += &aligned(&rows, 2);
        }
        text + "\n" + &self.totals(lang) + "\n"
    }

    /// For each procedure, its failed rules: the number of journals, the clause, the severity and the title.
    pub fn by_clause(&self) -> Vec<(&str, Vec<Vec<String>>)> {
        let mut failures: Vec<_> = self.failures.iter().collect();
        failures.sort_by_cached_key(|((procedure, clause, severity, _), _)| {
            (procedure.clone(), *severity, clause_order(clause))
        });
        let row = |((_, clause, (_, kind), title), count): &(&Failure, &usize)| {
            vec![count.to_string(), clause.clone(), kind.to_string(), title.clone()]
        };
        failures
            .chunk_by(|a, b| a.0.0 == b.0.0)
            .map(|group| (group[0].0.0.as_str(), group.iter().map(row).collect()))
            .collect()
    }

    pub fn totals(&self, lang: Lang) -> String {
        totals(self.verdicts, lang)
    }
}

pub fn totals(verdicts: [usize; 4], lang: Lang) -> String {
    let ([fail, unreadable, incomplete, pass], all) = (verdicts, verdicts.iter().sum());
    match lang {
        Lang::En => format!(
            "{}: {pass} pass, {fail} fail, {incomplete} incomplete, {unreadable} unreadable",
            counted(all, "journal")
        ),
        Lang::Ru => format!(
            "Журналов: {all}; нарушений не найдено: {pass}, не соответствуют: {fail}, неполных: {incomplete}, не прочитано: {unreadable}"
        ),
    }
}
