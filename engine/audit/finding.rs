//! What an audit says about a rule, and about a journal as a whole.

use serde::Serialize;

use crate::expr::SlotId;
use crate::lang::{Lang, tr};
use crate::source::{Level, Location, Problem, Spot};
use crate::spec::{About, Ours, Procedure, Rule, Severity};

/// How a rule ended, from the gravest way to the mildest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Outcome {
    /// The journal breaks the rule.
    Fail,
    /// The spec broke, for example by dividing by zero. This is never blamed on the journal.
    Error,
    /// The journal lacks what the rule needs.
    Unknown,
    /// The rule failed, and a waiver excuses that.
    Waived,
    /// Only a person can check it.
    Manual,
    /// The journal meets the rule.
    Pass,
    /// The rule does not apply to this journal.
    NotApplicable,
}

impl Outcome {
    pub(crate) const ALL: [Outcome; 7] = {
        use Outcome::*;
        [Fail, Error, Unknown, Waived, Manual, Pass, NotApplicable]
    };

    /// The word used in JSON and in spec tests.
    pub fn name(self) -> &'static str {
        ["fail", "error", "unknown", "waived", "manual", "pass", "not_applicable"][self as usize]
    }

    pub(crate) fn word(self, lang: Lang) -> &'static str {
        let en = ["failed", "spec error", "not checked", "waived", "by hand", "passed", "not applicable"];
        let ru =
            ["нарушено", "ошибка методики", "не проверено", "согласовано", "вручную", "выполнено", "не применяется"];
        lang.pick(en, ru)[self as usize]
    }
}

/// What an audit concludes about a journal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// A rule of severity `error` failed.
    Fail,
    /// The journal or its spec could not be read.
    Unreadable,
    /// Nothing failed, but a required input is missing or a result cannot be computed.
    Incomplete,
    /// Every rule that could be checked holds, and no required input is missing.
    Pass,
}

impl Verdict {
    pub(crate) const ALL: [Verdict; 4] = [Verdict::Fail, Verdict::Unreadable, Verdict::Incomplete, Verdict::Pass];

    /// The word used in JSON and in spec tests.
    pub fn name(self) -> &'static str {
        ["fail", "unreadable", "incomplete", "pass"][self as usize]
    }

    pub(crate) fn word(self, lang: Lang) -> &'static str {
        let ru = ["НЕ СООТВЕТСТВУЕТ", "НЕ ПРОЧИТАН", "НЕПОЛНЫЙ", "НАРУШЕНИЙ НЕ НАЙДЕНО"];
        lang.pick(["FAIL", "UNREADABLE", "INCOMPLETE", "PASS"], ru)[self as usize]
    }
}

impl Severity {
    /// The word used in JSON and in specs.
    pub fn name(self) -> &'static str {
        ["error", "warning", "note"][self as usize]
    }

    pub(crate) fn word(self, lang: Lang) -> &'static str {
        lang.pick(self.name(), ["ошибка", "предупреждение", "примечание"][self as usize])
    }
}

impl Ours {
    /// What stands where a clause would.
    pub(crate) fn word(lang: Lang) -> &'static str {
        lang.pick("our check", "наша проверка")
    }
}

impl Rule {
    pub(crate) fn basis(&self, lang: Lang) -> &str {
        self.ours.map_or(self.about.clause(), |_| Ours::word(lang))
    }
}

/// An outcome that the auditor should see.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The rule's name; or `input:NAME`, `result:NAME` or `reported:NAME` for a finding about that value.
    pub rule: String,
    /// The clause of the standard; empty where none applies.
    pub clause: String,
    /// How much a failure matters.
    pub severity: Severity,
    /// How the rule ended.
    pub outcome: Outcome,
    /// What was measured and what is allowed, or what is missing.
    pub message: String,
    /// Where the limit comes from, or what to do.
    pub help: Option<String>,
    /// The reading of the standard that the rule rests on.
    pub interpretation: Option<String>,
    /// Why a failure is excused, and who agreed.
    pub waiver: Option<String>,
    /// The clause in the reader's language, where that differs.
    pub(crate) own_clause: Option<String>,
    /// The kind of check, if it is our own and not the standard's.
    pub(crate) ours: Option<Ours>,
    /// The cells behind it, the chief one first.
    pub(crate) labels: Vec<(Spot, String)>,
    /// The inputs it lacks.
    pub(crate) missing: Vec<SlotId>,
    /// It is unknown for a reason that must not end in a pass.
    pub(crate) vital: bool,
    /// It is undecided because a value lies outside a table or a curve.
    pub(crate) is_outside: bool,
    /// Why it is unknown, if that is more than blank inputs.
    pub(crate) cause: Option<String>,
    /// It is about a column of claims, most of which are wrong.
    pub(crate) pervasive: bool,
    /// It comes of comparing the journal with others, or its readings with one another.
    pub(crate) by_comparison: bool,
    /// The row of the rule's table.
    pub(crate) row: Option<usize>,
}

impl Finding {
    pub(crate) fn new(rule: String, clause: &str, severity: Severity, outcome: Outcome, message: String) -> Finding {
        Finding {
            rule,
            clause: clause.into(),
            severity,
            outcome,
            message,
            help: None,
            interpretation: None,
            waiver: None,
            own_clause: None,
            ours: None,
            labels: Vec::new(),
            missing: Vec::new(),
            vital: false,
            is_outside: false,
            cause: None,
            pervasive: false,
            by_comparison: false,
            row: None,
        }
    }

    /// A finding about a value rather than a rule.
    pub(crate) fn about(kind: &str, about: &About, outcome: Outcome, message: String) -> Finding {
        Finding::new(format!("{kind}:{}", about.name), about.clause(), Severity::Error, outcome, message)
    }

    /// The offending cell.
    pub fn location(&self) -> Option<Location> {
        self.labels.first().map(|(spot, _)| spot.location())
    }

    /// The order in which findings are listed.
    pub(crate) fn gravity(&self) -> (Outcome, Severity) {
        (self.outcome, self.severity)
    }

    pub(crate) fn fails_journal(&self) -> bool {
        self.outcome == Outcome::Fail && self.severity == Severity::Error && self.ours.is_none()
    }

    /// The record cannot be true, so nothing that rests on it can be relied on.
    pub(crate) fn is_conflict(&self) -> bool {
        self.severity == Severity::Error
            && self.ours.is_some()
            && matches!(self.outcome, Outcome::Fail | Outcome::Unknown)
    }

    /// Whether it is shown in red.
    pub(crate) fn is_grave(&self) -> bool {
        self.fails_journal() || self.is_conflict() || self.outcome == Outcome::Error
    }

    pub(crate) fn counts_as_failure(&self, strict: bool) -> bool {
        self.fails_journal()
            || (strict && (self.is_conflict() || self.outcome == Outcome::Unknown && self.severity == Severity::Error))
    }

    /// Whether a cell is among those it points at.
    pub(crate) fn marks(&self, cell: &Spot) -> bool {
        self.labels.iter().any(|(spot, _)| spot.same_source(cell) && spot.span.join(cell.span) == spot.span)
    }

    /// One word for it: its severity if it failed, else its outcome.
    pub(crate) fn kind(&self, lang: Lang) -> &'static str {
        match self.outcome {
            _ if self.is_conflict() => lang.pick("conflict", "противоречие"),
            _ if self.is_out_of_scope() => lang.pick("not covered", "вне области применения"),
            Outcome::Fail => self.severity.word(lang),
            outcome => outcome.word(lang),
        }
    }

    /// The standard does not cover this test, so nothing else was judged.
    pub(crate) fn is_out_of_scope(&self) -> bool {
        self.ours == Some(Ours::Scope)
    }

    pub(crate) fn blocks_pass(&self) -> bool {
        self.is_out_of_scope()
            || self.severity == Severity::Error
                && (self.is_conflict()
                    || self.outcome == Outcome::Error
                    || (self.outcome == Outcome::Unknown && self.vital))
    }

    /// Unknown only for want of inputs, which reports list together.
    pub(crate) fn is_folded(&self) -> bool {
        self.outcome == Outcome::Unknown && self.cause.is_none()
    }

    /// The clause and the message.
    pub(crate) fn headline(&self) -> String {
        format!("{} {}", self.own_clause.as_ref().unwrap_or(&self.clause), self.message).trim_start().into()
    }

    /// Its clause; or, for a check of our own, words that say so.
    pub(crate) fn basis(&self, lang: Lang) -> &str {
        self.ours.map_or(self.own_clause.as_ref().unwrap_or(&self.clause), |_| Ours::word(lang))
    }

    /// The same for people, who must see whose check it is.
    pub(crate) fn cited(&self, lang: Lang) -> String {
        match self.ours {
            Some(_) => format!("({}) {}", Ours::word(lang), self.message),
            None => self.headline(),
        }
    }

    /// What the check asks for, whether a spec or the engine makes it.
    pub(crate) fn title(&self, procedure: &Procedure, lang: Lang) -> String {
        Finding::title_of(&self.rule, self.ours, procedure, lang)
    }

    pub(crate) fn title_of(rule: &str, ours: Option<Ours>, procedure: &Procedure, lang: Lang) -> String {
        let (kind, name) = rule.split_once(':').unwrap_or(("", rule));
        let other = match name {
            "total" => lang.pick("The total", "Итог"),
            "mean" => lang.pick("The mean", "Среднее"),
            name => name,
        };
        let label = procedure.find(name).map_or(other, |slot| procedure.about(slot).label.get(lang));
        match (kind, ours) {
            ("reported", _) => {
                tr!(lang, "{label}: reported as the readings give it", "{label}: заявленное совпадает с расчётным")
            }
            ("result", _) => tr!(lang, "{label}: it can be worked out", "{label}: значение вычисляется"),
            ("input", Some(Ours::Consistency)) => {
                tr!(lang, "{label}: it agrees with the other values", "{label}: значение согласуется с остальными")
            }
            ("input", Some(_)) => tr!(lang, "{label}: the value is plausible", "{label}: значение правдоподобно"),
            ("input", None) => tr!(lang, "{label}: a usable value is given", "{label}: указано пригодное значение"),
            ("record", _) => {
                tr!(lang, "No series repeats another of its journal", "Ряды отсчётов в журнале не повторяют друг друга")
            }
            ("batch", _) => tr!(lang, "The readings repeat no other journal", "Отсчёты не повторяют другой журнал"),
            _ if name == "unread" => tr!(lang, "Every label is understood", "Все записи распознаны"),
            _ if name == "damaged-rows" => tr!(lang, "The test's rows are whole", "Строки испытания не повреждены"),
            _ => procedure.rule(name).map_or(name, |rule| rule.about.label.get(lang)).into(),
        }
    }

    /// The finding as it was before any waiver.
    pub(crate) fn unwaived(&self) -> Finding {
        let outcome = if self.outcome == Outcome::Waived { Outcome::Fail } else { self.outcome };
        Finding { outcome, waiver: None, ..self.clone() }
    }

    pub(crate) fn problem(&self, lang: Lang) -> Problem {
        self.told(format!("{} [{}]", self.cited(lang), self.rule), lang)
    }

    /// The finding with its cells and its help, under this heading.
    pub(crate) fn told(&self, heading: String, lang: Lang) -> Problem {
        let level = match (self.outcome, self.severity) {
            (Outcome::Fail, Severity::Error) | (Outcome::Error, _) => Level::Error,
            (Outcome::Waived | Outcome::Manual, _) | (_, Severity::Note) => Level::Note,
            _ => Level::Warning,
        };
        let interpretation = self.interpretation.iter().map(|text| match self.ours {
            Some(_) => text.clone(),
            None => format!("{}: {text}", lang.pick("Interpretation", "Толкование")),
        });
        let help =
            self.waiver.iter().chain(&self.help).cloned().chain(interpretation).reduce(|a, b| format!("{a} {b}"));
        let problem = self
            .labels
            .iter()
            .fold(Problem::new("finding", heading), |problem, (spot, text)| problem.label(spot, text));
        help.into_iter().fold(problem.level(level), Problem::help)
    }
}
