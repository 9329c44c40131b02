//! The index of a submission, which sorts and filters its journals.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde::Serialize;
use serde_json::json;

use crate::audit::{Audit, Outcome, Verdict};
use crate::lang::Lang;
use crate::lang::clause_order;
use crate::report::summary::{Brief, Summary};
use crate::review::Report;
use crate::source::Problem;
use crate::spec::Severity;

/// One line of the index.
#[derive(Serialize)]
pub struct Listed {
    pub id: String,
    pub source: String,
    pub procedure: String,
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
    stems: HashSet<String>,
}

impl Index {
    /// Lists a journal, and returns the name for its files.
    pub fn add(&mut self, report: &Report) -> &Listed {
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
        let base = file_stem(id);
        // Some file systems do not tell letter case apart.
        let stem = std::iter::once(base.clone())
            .chain((2..).map(|count| format!("{base}-{count}")))
            .find(|stem| self.stems.insert(stem.to_lowercase()));
        self.summary.add(Brief::of(report));
        self.listed.push(Listed {
            id: id.into(),
            source: report.source().into(),
            procedure: report.procedure().map(|(id, edition)| format!("{id}@{edition}")).unwrap_or_default(),
            verdict: report.verdict(),
            word: report.audit().map_or(report.verdict().word(report.lang).into(), Audit::conclusion),
            errors: clauses(Severity::Error),
            warnings: clauses(Severity::Warning),
            stem: stem.unwrap_or(base),
            has_workbook: report.audit().is_some(),
        });
        &self.listed[self.listed.len() - 1]
    }

    /// `notes` are about the submission as a whole.
    pub fn page(&self, lang: Lang, notes: &[String]) -> Result<String, Problem> {
        let verdicts: BTreeMap<Verdict, &str> =
            self.listed.iter().map(|one| (one.verdict, one.verdict.word(lang))).collect();
        let procedures: BTreeSet<&str> =
            self.listed.iter().map(|one| one.procedure.as_str()).filter(|id| !id.is_empty()).collect();
        let mut clauses: Vec<&String> = self
            .listed
            .iter()
            .flat_map(|one| one.errors.iter().chain(&one.warnings))
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect();
        clauses.sort_by_cached_key(|clause| clause_order(clause));
        let page = json!({
            "lang": lang.pick("en", "ru"), "totals": self.summary.totals(lang), "journals": self.listed, "notes": notes,
            "verdicts": Vec::from_iter(verdicts), "procedures": procedures, "clauses": clauses, "by_clause": self.summary.by_clause(),
        });
        super::render("index", page)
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
