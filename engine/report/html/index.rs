//! The index of a submission, which sorts and filters its journals.

use std::collections::{BTreeMap, BTreeSet};

use minijinja::context;
use minijinja::value::Serde;
use serde::Serialize;

use crate::audit::{Audit, Outcome, Verdict};
use crate::lang::Lang;
use crate::maps::HashMap;
use crate::report::overview::Overview;
use crate::report::summary::{Brief, Summary};
use crate::report::templates;
use crate::review::{Report, Review};
use crate::source::Problem;
use crate::spec::Severity;
use crate::spec::clause::clause_order;

/// One line of the index.
#[derive(Serialize)]
pub struct Listed {
    pub id: String,
    pub name: String,
    pub source: String,
    pub procedure: String,
    pub title: String,
    pub verdict: Verdict,
    pub word: String,
    /// The clauses with a failed error rule, and with a failed warning.
    pub errors: Vec<String>,
    pub warnings: Vec<String>,
    /// The name of its files, without their endings.
    pub stem: String,
    pub has_workbook: bool,
}

#[derive(Default)]
pub struct Index {
    pub listed: Vec<Listed>,
    pub summary: Summary,
    /// Each name of files in lower case, and the last number that was added to it.
    stems: HashMap<String, usize>,
}

impl Index {
    /// Lists a journal, and returns the name for its files.
    pub fn add(&mut self, report: &Report, has_workbook: bool) -> &Listed {
        let clauses = |severity| {
            let failed = report
                .findings()
                .iter()
                .filter(|finding| finding.outcome == Outcome::Fail && finding.severity == severity);
            let named = failed.map(|finding| if finding.clause.is_empty() { &finding.rule } else { &finding.clause });
            let mut clauses: Vec<String> = named.cloned().collect::<BTreeSet<_>>().into_iter().collect();
            clauses.sort_by_cached_key(|clause| clause_order(clause));
            clauses
        };
        let id = report.id().unwrap_or_else(|| report.source().rsplit(['/', '\\']).next().unwrap_or_default());
        let stem = self.unused(file_stem(id));
        self.summary.add(Brief::of(report));
        self.listed.push(Listed {
            id: id.into(),
            name: report.audit().map_or(id, |audit| audit.journal.name()).into(),
            title: report.audit().map_or("", |audit| audit.procedure().title.get(report.lang)).into(),
            source: report.source().into(),
            procedure: report.procedure().map(|(id, edition)| format!("{id}@{edition}")).unwrap_or_default(),
            verdict: report.verdict(),
            word: report.audit().map_or(report.verdict().word(report.lang).into(), Audit::conclusion),
            errors: clauses(Severity::Error),
            warnings: clauses(Severity::Warning),
            stem,
            has_workbook,
        });
        &self.listed[self.listed.len() - 1]
    }

    /// Some file systems do not tell letter case apart.
    fn unused(&mut self, base: String) -> String {
        let mut stem = base.clone();
        while self.stems.contains_key(&stem.to_lowercase()) {
            let count = self.stems.entry(base.to_lowercase()).or_insert(1);
            *count += 1;
            stem = format!("{base}-{count}");
        }
        self.stems.insert(stem.to_lowercase(), 1);
        stem
    }

    /// `notes` are about the submission as a whole.
    pub fn page(&self, lang: Lang, notes: &[String]) -> Result<String, Problem> {
        self.render(lang, notes, None)
    }

    /// With the review's remarks first.
    pub fn page_of(&self, review: &Review) -> Result<String, Problem> {
        let notes: Vec<String> = review.notices.iter().map(|notice| notice.line(review.auditor.lang)).collect();
        self.render(review.auditor.lang, &notes, Some(Overview::of(review, 20)))
    }

    fn render(&self, lang: Lang, notes: &[String], review: Option<Overview>) -> Result<String, Problem> {
        let verdicts: BTreeMap<Verdict, &str> =
            self.listed.iter().map(|one| (one.verdict, one.verdict.word(lang))).collect();
        let known = self.listed.iter().filter(|one| !one.procedure.is_empty());
        let procedures: BTreeMap<&str, &str> = known.map(|one| (&one.procedure[..], &one.title[..])).collect();
        let mut clauses: Vec<&String> = self
            .listed
            .iter()
            .flat_map(|one| one.errors.iter().chain(&one.warnings))
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect();
        clauses.sort_by_cached_key(|clause| clause_order(clause));
        let page = context! {
            totals => self.summary.totals(lang), journals => Serde(&self.listed), notes => Serde(notes), review => Serde(review),
            verdicts => Serde(Vec::from_iter(verdicts)), procedures => Serde(Vec::from_iter(procedures)), clauses => Serde(clauses),
            by_clause => Serde(self.summary.by_clause()),
        };
        templates::render("index", lang, page)
    }
}

/// An id as a file name that is safe on any system and cannot leave its folder.
fn file_stem(id: &str) -> String {
    let words = id.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = words.collect::<Vec<_>>().join("-").chars().take(50).collect();
    let lower = stem.to_lowercase();
    let device =
        matches!(lower.trim_end_matches(|c: char| c.is_numeric()), "con" | "prn" | "aux" | "nul" | "com" | "lpt");
    if stem.is_empty() || lower == "index" || device {
        format!("journal-{stem}").trim_end_matches('-').into()
    } else {
        stem
    }
}

#[cfg(test)]
mod tests {
    use super::file_stem;

    #[test]
    fn ids_make_harmless_names() {
        for (id, stem) in [
            ("../../etc/passwd", "etc-passwd"),
            ("Скв. 7/1", "Скв-7-1"),
            ("..", "journal"),
            ("CON", "journal-CON"),
            ("Index", "journal-Index"),
        ] {
            assert_eq!(file_stem(id), stem);
        }
    }
}
