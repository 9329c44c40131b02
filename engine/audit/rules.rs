//! Judging rules.

use super::{Finding, Outcome, Run};
use crate::expr::{At, Data, Expr, Gap, SlotId, Store, Value};
use crate::journal::{Remark, Weight};
use crate::lang::tr;
use crate::source::limits;
use crate::spec::{Check, Ours, Rule, Severity};

impl Run<'_> {
    /// A rule's outcome. Its findings are added to `findings`.
    pub fn judge(&self, rule: &Rule, findings: &mut Vec<Finding>) -> Outcome {
        let applies = rule.when.as_ref().map_or(Data::One(Value::TRUE), |when| self.all(when, rule.each));
        if applies.values().iter().all(|value| matches!(*value, Value::FALSE | Value::NONE)) {
            return Outcome::NotApplicable;
        }
        let before = findings.len();
        let otherwise = match &rule.check {
            Check::Require(condition) => self.require(rule, condition, applies, findings),
            Check::Recorded(inputs) => self.recorded(rule, inputs, applies.one(), findings),
            Check::Manual => {
                findings.push(self.finding(
                    rule,
                    Outcome::Manual,
                    rule.about.label.get(self.lang).into(),
                    At::default(),
                ));
                Outcome::Manual
            }
        };
        if findings.len() == before {
            return otherwise;
        }
        let outcome = findings[before..].iter().map(|finding| finding.outcome).min().unwrap_or(otherwise);
        if rule.ours.is_some() {
            // The standard does not ask for what only our own checks would need.
            findings.extract_if(before.., |finding| finding.outcome == Outcome::Unknown).for_each(drop);
        }
        outcome
    }

    /// Adds a finding for each row that fails, and one for all those that cannot be judged.
    fn require(&self, rule: &Rule, condition: &Expr, applies: Data, findings: &mut Vec<Finding>) -> Outcome {
        let (rows, holds) = match rule.each.map_or(Ok(1), |table| self.rows(table)) {
            Ok(rows) => (rows, self.all(condition, rule.each)),
            Err(gap) => (1, Data::One(gap)),
        };
        let where_applies = |applies, holds: Value| match applies {
            Value::TRUE => holds,
            Value::FALSE | Value::NONE => Value::NONE,
            _ if holds.is_none() => holds,
            gap if holds.kind() == Some(Gap::Missing) => self.causes.gravest(gap, holds),
            gap => gap,
        };
        let judged = if matches!(applies, Data::One(Value::TRUE)) { holds } else { applies.zip(holds, where_applies) };
        let values = || judged.values().iter().copied().take(rows);
        if values().all(|value| value == Value::TRUE || value.is_none()) {
            return if values().any(|value| value == Value::TRUE) { Outcome::Pass } else { Outcome::NotApplicable };
        }
        let at = |row: usize| At { table: rule.each, row: rule.each.map(|_| row) };
        let failed = (0..rows).filter(|&row| judged.at(row) == Value::FALSE).collect();
        let (breaches, slight) = self.sift_breaches(rule, condition, failed);
        self.add_failures(&breaches, |row| self.failure(rule, condition, at(row)), findings);
        if rule.ours.is_none() {
            self.add_failures(&slight, |row| self.within_rounding(self.failure(rule, condition, at(row))), findings);
        }
        let gap = self.causes.among(values());
        if gap.is_some_and(|gap| rule.ours.is_some() && gap.kind() != Some(Gap::Broken)) {
            // The standard does not ask for what only our own checks would need, so there is no finding.
            return Outcome::Unknown;
        } else if let Some(gap) = gap {
            let mut finding = self.undecided(
                self.finding(rule, Outcome::Unknown, String::new(), At::default()),
                rule.about.label.get(self.lang),
                gap,
            );
            let first = values()
                .position(|value| value.kind() == gap.kind())
                .filter(|_| rule.each.is_none_or(|table| self.rows(table).is_ok()));
            // Where only some rows are in doubt, or the data are at fault, show where.
            if let Some(row) = first.filter(|_| finding.cause.is_some() || values().any(Value::is_known)) {
                let blank = finding.missing.iter().find_map(|slot| self.blank_cell(*slot, at(row)));
                let behind = || self.explaining(|| self.cells_behind(&self.evaluator().trace(condition, at(row))));
                finding.labels = blank.map_or_else(behind, |cell| vec![cell]);
                finding.row = at(row).row;
            }
            if finding.outcome == Outcome::Error {
                finding.labels = vec![(condition.spot.clone(), String::new())];
            }
            findings.push(finding);
        }
        match values().any(|value| value == Value::TRUE) {
            _ if !slight.is_empty() => Outcome::Fail,
            true => Outcome::Pass,
            false => Outcome::NotApplicable,
        }
    }

    /// A finding for each row, up to a limit.
    fn add_failures(&self, rows: &[usize], failure: impl Fn(usize) -> Finding, findings: &mut Vec<Finding>) {
        let (long, few) = limits::LONG_JOURNAL;
        let is_long = || self.procedure.journal_tables().any(|table| self.journal.rows(table) > long);
        let most = if rows.len() > few && is_long() { few } else { limits::FINDINGS_PER_RULE };
        findings.extend(rows.iter().copied().take(most).map(failure));
        if let (more @ 1.., Some(last)) = (rows.len().saturating_sub(most), findings.last_mut()) {
            last.message +=
                &tr!(self.lang, " {more} more rows fail this rule.", " Это правило нарушено ещё в строках: {more}.");
        }
    }

    fn failure(&self, rule: &Rule, condition: &Expr, at: At) -> Finding {
        let (message, labels) = self.explaining(|| {
            let (trace, pointed) = (self.evaluator().trace(condition, at), self.pointed(&rule.points, at));
            let message = self.wording(&rule.message, at, &self.breaches(&trace), "");
            (message, if pointed.is_empty() { self.cells_behind(&trace) } else { pointed })
        });
        Finding { labels, ..self.finding(rule, Outcome::Fail, message, at) }
    }

    fn recorded(&self, rule: &Rule, inputs: &[SlotId], applies: Value, findings: &mut Vec<Finding>) -> Outcome {
        let blank = inputs
            .iter()
            .filter(|slot| self.held(**slot).values().iter().all(|value| value.kind() == Some(Gap::Missing)));
        let mut blank: Vec<SlotId> = blank.copied().collect();
        if applies != Value::TRUE {
            let finding = self.finding(rule, Outcome::Unknown, String::new(), At::default());
            findings.push(self.undecided(finding, rule.about.label.get(self.lang), applies));
            return Outcome::Pass;
        }
        // A laboratory is not at fault for leaving out what the format cannot hold. It is asked for instead.
        let is_asked = |slot: &mut SlotId| rule.severity != Severity::Error && self.journal.has_no_place(*slot);
        let asked: Vec<SlotId> = blank.extract_if(.., is_asked).collect();
        if !asked.is_empty() {
            let (title, list) = (rule.about.label.get(self.lang), self.list_of(&asked));
            let message = tr!(
                self.lang,
                "{title}. Not checked: the format has no place for: {list}.",
                "{title}. Не проверено: в формате нет полей — {list}."
            );
            findings.push(Finding { missing: asked, ..self.finding(rule, Outcome::Unknown, message, At::default()) });
        }
        if !blank.is_empty() {
            let message = self.wording(&rule.message, At::default(), &[], &self.list_of(&blank));
            findings.push(Finding { missing: blank, ..self.finding(rule, Outcome::Fail, message, At::default()) });
        }
        Outcome::Pass
    }

    fn finding(&self, rule: &Rule, outcome: Outcome, message: String, at: At) -> Finding {
        let mut finding = Finding::new(rule.about.name.clone(), rule.about.clause(), rule.severity, outcome, message);
        finding.ours = rule.ours;
        if outcome != Outcome::Unknown {
            finding.help = rule.help.as_ref().map(|help| self.wording(help, at, &[], ""));
            finding.interpretation = rule.about.interpretation.as_ref().map(|text| text.get(self.lang).into());
            finding.row = at.row;
        }
        finding
    }

    /// A value that could not be read is not checked, so the journal cannot pass; an implausible one is a warning.
    pub fn remark(&self, remark: &Remark) -> Finding {
        let (problem, lang) = (&remark.problem, self.lang);
        let (severity, outcome) = match remark.weight {
            Weight::Warning => (Severity::Warning, Outcome::Fail),
            Weight::Doubt | Weight::Spoils => (Severity::Error, Outcome::Unknown),
            Weight::Wrong => (Severity::Error, Outcome::Fail),
        };
        let text = problem.message.get(lang).trim_end_matches('.');
        let message = format!("{text}{}", if text.ends_with('?') { "" } else { "." });
        Finding {
            help: problem.help.as_ref().map(|help| help.get(lang).into()),
            labels: problem.labels.iter().map(|(spot, text)| (spot.clone(), text.get(lang).into())).collect(),
            ours: (problem.code == "implausible").then_some(Ours::Plausibility),
            vital: true,
            cause: Some(message.clone()),
            ..Finding::new(remark.rule.clone(), "", severity, outcome, message)
        }
    }
}
