//! Telling a breach from the rounding of the numbers behind it.

use super::slack::Tracer;
use super::{Audit, Finding, Outcome, Run};
use crate::expr::{At, Expr, Kind, Op, Role, Step, Type, Value};
use crate::lang::{Lang, tr};
use crate::quantity::compare::{at_most, equal};
use crate::spec::{Rule, Severity};

/// Readings too coarse to show a limit do not excuse a breach of more than this share of it.
const MOST_OF_A_LIMIT: f64 = 0.01;
/// A breach that takes all the rounding of every cell is a real one. This leaves room for binary noise.
const NEARLY_ALL: f64 = 0.999;

pub fn slight_breach(lang: Lang) -> String {
    tr!(
        lang,
        "The breach is smaller than the rounding of the numbers behind it.",
        "Отклонение меньше погрешности округления исходных чисел."
    )
}

impl Run<'_> {
    /// Splits a rule's failed rows into real breaches, and those that rounding alone may have made.
    pub fn sift_breaches(&self, rule: &Rule, condition: &Expr, failed: Vec<usize>) -> (Vec<usize>, Vec<usize>) {
        if failed.is_empty() || (rule.severity != Severity::Error && rule.ours.is_none()) {
            return (failed, Vec::new());
        }
        let tracer = Tracer::new(self);
        let is_slight = |row: usize| {
            let at = At { table: rule.each, row: rule.each.map(|_| row) };
            tracer.trace(condition, at, 0).is_some_and(|step| tracer.may_turn(&step, at)) && !tracer.is_spent()
        };
        failed.into_iter().partition(|row| !self.explaining(|| is_slight(*row)))
    }

    pub fn within_rounding(&self, finding: Finding) -> Finding {
        let remark = slight_breach(self.lang);
        Finding { severity: Severity::Warning, message: format!("{} {remark}", finding.message), ..finding }
    }
}

impl Audit {
    /// A check of our own that only rounding breaks has no finding. Spec tests see it fail, to pin its limit; reports do not.
    pub(super) fn pass_slight_breaches(&mut self) {
        for (rule, outcome) in self.journal.procedure.rules.iter().zip(&mut self.outcomes) {
            if *outcome == Outcome::Fail && self.findings.iter().all(|finding| finding.rule != rule.about.name) {
                *outcome = Outcome::Pass;
            }
        }
    }
}

impl Tracer<'_> {
    /// Whether a condition might have the other answer, had its cells not been rounded.
    fn may_turn(&self, step: &Step, at: At) -> bool {
        if !step.value.is_known() {
            return false;
        }
        if let Some(origin) = step.origin {
            let known = self.turning.borrow().get(&origin.slot).copied();
            let turns =
                known.unwrap_or_else(|| self.calculation(origin).is_some_and(|(step, at)| self.may_turn(&step, at)));
            if self.run.procedure.slot(origin.slot).table.is_none() {
                self.turning.borrow_mut().insert(origin.slot, turns);
            }
            return turns;
        }
        let mut deciding = step.operands.iter().filter(|operand| operand.role == Role::Gives);
        let turns = |operand: &Step| self.may_turn(operand, at);
        match (&step.expr.kind, &step.operands[..]) {
            (Kind::Binary(op @ (Op::And | Op::Or)), _) if step.value == Value::flag(*op == Op::Or) => {
                step.operands.iter().all(|operand| operand.value.is_known() || operand.value.is_none())
                    && deciding.all(turns)
            }
            (Kind::Binary(Op::And | Op::Or | Op::Where), _)
            | (Kind::Not | Kind::If | Kind::Otherwise { .. } | Kind::Assume(_), _) => deciding.any(turns),
            (Kind::Binary(Op::AtMost | Op::AtLeast | Op::Less | Op::Greater), [a, b]) => self.may_cross(a, b),
            (Kind::Binary(Op::Equal), [a, b]) => step.value == Value::FALSE && self.may_cross(a, b),
            (Kind::Call(function), [x, target, tolerance]) if function.name == "within" => {
                self.may_cross_band(x, target, tolerance)
            }
            (Kind::Call(function), _) if matches!(function.name, "all" | "any") => {
                step.value == Value::flag(function.name == "any") && self.every_row_may_turn(step, at)
            }
            _ => false,
        }
    }

    /// For an `all` that is false, or an `any` that is true: each row that makes it so must turn.
    fn every_row_may_turn(&self, step: &Step, at: At) -> bool {
        let conditions = &step.expr.operands[0];
        let Ok(column) = self.run.evaluator().column(conditions, at) else { return false };
        let turns = |row: usize| self.trace(conditions, at, row).is_some_and(|step| self.may_turn(&step, at));
        column.iter().all(|value| value.is_known() || value.is_none())
            && (0..column.len()).filter(|row| column[*row] == step.value).all(turns)
    }

    fn may_cross(&self, a: &Step, b: &Step) -> bool {
        let (x, y) = (a.value.raw(), b.value.raw());
        let slack = || self.total(&self.slack(a).plus(-1.0, &self.slack(b)));
        matches!(a.expr.ty, Type::Number(_)) && is_within(x, y, x.abs().min(y.abs()), slack)
    }

    fn may_cross_band(&self, x: &Step, target: &Step, tolerance: &Step) -> bool {
        let (off, allowed) = (x.value.raw() - target.value.raw(), tolerance.value.raw());
        let slack =
            || self.total(&self.slack(x).plus(-1.0, &self.slack(target)).plus(-off.signum(), &self.slack(tolerance)));
        is_within(off.abs(), allowed, allowed.max(target.value.raw().abs()), slack)
    }
}

/// A number that is written at its limit is taken at its word.
fn is_within(value: f64, limit: f64, size: f64, slack: impl FnOnce() -> f64) -> bool {
    let breach = (value - limit).abs();
    !equal(value, limit) && at_most(breach, MOST_OF_A_LIMIT * size) && breach < NEARLY_ALL * slack()
}
