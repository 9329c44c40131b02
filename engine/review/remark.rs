//! Remarks: the findings of a submission, with those of one cause as one.

use std::sync::Arc;

use super::folding;
use super::report::{Body, Report};
use crate::audit::{Audit, Finding, Outcome};
use crate::lang::{Lang, sentences, tr};
use crate::maps::IndexMap;
use crate::source::{Location, Problem, Spot, digest};
use crate::spec::Severity;
use crate::spec::clause::clause_order;

/// How the key of a remark starts that the auditor has written.
pub const AUDITORS: &str = "auditor/";

/// How much a remark matters, from the gravest to the mildest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Gravity {
    /// A rule of the standard is broken, or a reported value is wrong.
    Error,
    /// The record cannot be true.
    Conflict,
    /// A file or a journal could not be read, or a spec is broken.
    Unreadable,
    /// Something could not be checked, for another reason than a blank input.
    Unchecked,
    /// The standard does not cover the test.
    NotCovered,
    /// The verdict stands.
    Warning,
    /// Advice.
    Note,
    /// Someone has agreed to accept it.
    Waived,
}

/// The findings that have one cause, in any number of journals.
#[derive(Clone)]
#[non_exhaustive]
pub struct Remark {
    /// Tells it from the others, and stays the same from one review to the next.
    pub key: String,
    /// That of its own findings, or of any that follow from them if graver.
    pub gravity: Gravity,
    /// What is required.
    pub title: String,
    /// The standard and its clause; or, for a check of our own, words that say so.
    pub basis: String,
    /// The rule's name, as waivers give it.
    pub rule: String,
    /// Each finding.
    pub cases: Vec<Case>,
    /// The findings of other rules that follow from these.
    pub consequences: Vec<Remark>,
    /// Where the limit comes from, or what to do.
    pub help: Option<String>,
    /// Against an earlier review: whether that did not have it.
    pub is_new: Option<bool>,
    /// The auditor has written it.
    pub is_auditors: bool,
    pub(crate) clause: String,
    /// The first finding, with its excerpt.
    pub(crate) example: Problem,
}

/// One finding of a remark.
#[derive(Clone)]
#[non_exhaustive]
pub struct Case {
    /// The journal's position among the review's tests.
    pub test: usize,
    /// What was measured and what is allowed.
    pub message: Arc<str>,
    /// Why it is accepted, and who agreed.
    pub waiver: Option<String>,
    pub(crate) spot: Option<Spot>,
}

/// One finding, ready to join its remark. All but the first of a rule leave the remark itself out.
pub struct Cited {
    pub key: String,
    /// The key of the remark that it follows from.
    pub under: Option<String>,
    pub remark: Option<Box<Remark>>,
    case: Case,
}

#[derive(Default)]
pub struct Remarks(IndexMap<(String, Option<String>), Remark>);

impl Gravity {
    pub(crate) fn of(finding: &Finding) -> Gravity {
        match (finding.outcome, finding.severity) {
            _ if finding.is_out_of_scope() => Gravity::NotCovered,
            (Outcome::Waived, _) => Gravity::Waived,
            (Outcome::Error, _) => Gravity::Unreadable,
            _ if finding.is_conflict() => Gravity::Conflict,
            (Outcome::Fail, Severity::Error) => Gravity::Error,
            (_, Severity::Error) => Gravity::Unchecked,
            (Outcome::Fail, Severity::Warning) => Gravity::Warning,
            _ => Gravity::Note,
        }
    }

    pub(crate) fn word(self, lang: Lang) -> &'static str {
        let en = ["error", "conflict", "unreadable", "not checked", "not covered", "warning", "note", "waived"];
        let ru = [
            "нарушение",
            "противоречие",
            "не прочитано",
            "не проверено",
            "вне области применения",
            "предупреждение",
            "примечание",
            "согласовано",
        ];
        lang.pick(en, ru)[self as usize]
    }
}

impl Case {
    /// The offending cell.
    pub fn location(&self) -> Option<Location> {
        self.spot.as_ref().map(Spot::location)
    }
}

impl Remark {
    /// The positions among the review's tests of the journals that it is about.
    pub fn tests(&self) -> Vec<usize> {
        let mut tests: Vec<usize> = self.cases.iter().map(|case| case.test).collect();
        tests.dedup();
        tests
    }

    /// Its own key, and those of its consequences.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &str> {
        std::iter::once(self).chain(&self.consequences).map(|own| own.key.as_str())
    }

    /// Help may quote one journal's figures. Only the sentences that hold for all are kept.
    fn keep_help_of(&mut self, other: &Remark) {
        if self.help != other.help {
            let is_shared = |sentence: &&str| other.help.as_ref().is_some_and(|help| help.contains(sentence));
            let shared: Vec<&str> = sentences(self.help.as_deref().unwrap_or_default()).filter(is_shared).collect();
            self.help = (!shared.is_empty()).then(|| shared.join(" "));
        }
    }

    /// One that the auditor has written.
    pub(super) fn of_auditor((text, action): (&str, Option<String>), gravity: Gravity, lang: Lang) -> Remark {
        let (example, key) = (Problem::new("remark", text), &digest([text.as_bytes()])[..8]);
        Remark {
            gravity,
            title: text.into(),
            basis: tr!(lang, "the auditor's remark", "замечание аудитора"),
            help: action,
            is_auditors: true,
            ..Remark::of_problem(format!("{AUDITORS}{key}"), &example, lang)
        }
    }

    fn of_finding(key: String, audit: &Audit, finding: &Finding) -> Remark {
        let (procedure, lang) = (audit.procedure(), audit.lang);
        let basis = match (finding.ours, finding.clause.as_str()) {
            (Some(_), _) => tr!(lang, "our check", "наша проверка"),
            (_, "") if procedure.rule(&finding.rule).is_none() => tr!(lang, "our check", "наша проверка"),
            (_, clause) => procedure.citation(clause, lang),
        };
        Remark {
            key,
            gravity: Gravity::of(finding),
            title: finding.title(procedure, lang),
            basis,
            rule: finding.rule.clone(),
            cases: Vec::new(),
            consequences: Vec::new(),
            help: finding.help.clone(),
            is_new: None,
            is_auditors: false,
            clause: finding.clause.clone(),
            example: finding.told(finding.message.clone(), lang),
        }
    }

    fn of_problem(key: String, problem: &Problem, lang: Lang) -> Remark {
        let title = match problem.code {
            "no-procedure" => {
                tr!(lang, "The journal says which test it records", "Из журнала ясно, какое это испытание")
            }
            "archive" => tr!(lang, "The archive can be unpacked", "Архив распаковывается"),
            "file" | "limit" => tr!(lang, "The file can be read", "Файл читается"),
            _ => tr!(lang, "Every entry of the journal can be read", "Все записи журнала читаются"),
        };
        Remark {
            key,
            gravity: Gravity::Unreadable,
            title,
            basis: tr!(lang, "our check", "наша проверка"),
            rule: problem.code.into(),
            cases: Vec::new(),
            consequences: Vec::new(),
            help: problem.help.as_ref().map(|help| help.get(lang).into()),
            is_new: None,
            is_auditors: false,
            clause: String::new(),
            example: problem.clone(),
        }
    }
}

/// The findings of a report that belong in remarks. What only lacks inputs is asked for instead.
pub fn cite(report: &Report) -> Vec<Cited> {
    let lang = report.lang;
    let case = |message: &str, waiver, spot: Option<&Spot>| Case {
        test: 0,
        message: message.into(),
        waiver,
        spot: spot.cloned(),
    };
    let audit = match &report.body {
        Body::Audited(audit) => audit,
        Body::Unreadable(unreadable) => {
            let cited = |problem: &Problem| {
                let key = format!("unreadable/{}", problem.code);
                let remark = Some(Box::new(Remark::of_problem(key.clone(), problem, lang)));
                let spot = problem.labels.first().map(|(spot, _)| spot);
                Cited { key, under: None, remark, case: case(problem.message.get(lang), None, spot) }
            };
            return unreadable.problems.iter().map(cited).collect();
        }
    };
    let is_listed = |finding: &&Finding| !finding.is_folded() && finding.outcome != Outcome::Manual;
    let findings: Vec<&Finding> = audit.findings.iter().filter(is_listed).collect();
    let keys: Vec<String> = findings.iter().map(|finding| key(audit, finding)).collect();
    let mut cited: Vec<Cited> = Vec::with_capacity(findings.len());
    for ((finding, own), cause) in findings.iter().zip(&keys).zip(folding::causes(audit, &findings)) {
        let stands = |cause: &usize| findings[*cause].outcome != Outcome::Waived && finding.outcome != Outcome::Waived;
        let under = cause.filter(stands).map(|cause| keys[cause].clone()).filter(|under| under != own);
        let is_first = cited.last().is_none_or(|last| (&last.key, &last.under) != (own, &under));
        let remark = is_first.then(|| Box::new(Remark::of_finding(own.clone(), audit, finding)));
        let spot = finding.labels.first().map_or(&audit.journal.anchor, |(spot, _)| spot);
        cited.push(Cited {
            key: own.clone(),
            under,
            remark,
            case: case(&finding.message, finding.waiver.clone(), Some(spot)),
        });
    }
    cited
}

/// A rule that several procedures of a standard share makes one remark, unless they give it different clauses.
fn key(audit: &Audit, finding: &Finding) -> String {
    let procedure = audit.procedure();
    let is_rule = !finding.rule.contains(':') || finding.by_comparison;
    let owner = if is_rule { procedure.standard() } else { &procedure.id };
    let kind = serde_json::to_value(Gravity::of(finding)).unwrap_or_default();
    let parts = [owner, &finding.clause, &finding.rule, kind.as_str().unwrap_or_default()];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
}

impl Remarks {
    pub fn add(&mut self, test: usize, cited: Vec<Cited>) {
        for Cited { key, under, remark, case } in cited {
            let entry = self.0.entry((key, under));
            let known = match (entry, remark) {
                (indexmap::map::Entry::Occupied(known), other) => {
                    let known = known.into_mut();
                    other.iter().for_each(|other| known.keep_help_of(other));
                    known
                }
                (entry, Some(remark)) => entry.or_insert(*remark),
                (_, None) => continue,
            };
            // Most findings of a large remark say the same, and share their text.
            let last = known.cases.last().map(|last| &last.message).filter(|last| **last == case.message);
            known.cases.push(Case { test, message: last.cloned().unwrap_or(case.message), ..case });
        }
    }

    /// The gravest first; then those that touch most journals.
    pub fn finish(self, own: Vec<Remark>) -> Vec<Remark> {
        let (follow, stand): (Vec<_>, Vec<_>) = self.0.into_iter().partition(|((_, under), _)| under.is_some());
        let mut remarks: IndexMap<String, Remark> = stand.into_iter().map(|((key, _), remark)| (key, remark)).collect();
        for ((key, under), consequence) in follow {
            match under.and_then(|under| remarks.get_mut(&under)) {
                Some(cause) => {
                    cause.gravity = cause.gravity.min(consequence.gravity);
                    cause.consequences.push(consequence);
                }
                None => _ = remarks.entry(key).or_insert(consequence),
            }
        }
        let mut remarks: Vec<Remark> = remarks.into_values().chain(own).collect();
        remarks.sort_by_cached_key(|remark| {
            (remark.gravity, std::cmp::Reverse(remark.tests().len()), clause_order(&remark.clause), remark.key.clone())
        });
        remarks
    }
}
