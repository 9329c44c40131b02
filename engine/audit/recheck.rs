//! The second calculator. Each arithmetic step is written out with its numbers, fully
//! bracketed, and worked again by evalexpr, which shares no code with the engine.

use super::Run;
use crate::expr::{At, Kind, Op, Role, Step, Store};

/// Rows of each table that a whole audit is rechecked on.
const ROWS: usize = 25;

/// The two calculators disagree: a fault of the engine, not of the journal or the spec.
#[derive(Debug, thiserror::Error)]
#[error("engine fault: the engine makes {formula} = {engine:e}, and the second calculator {second}")]
pub struct Disagreement {
    pub formula: String,
    pub engine: f64,
    pub second: String,
}

/// A step as evalexpr reads it, if it is arithmetic. Operands enter with the engine's values,
/// so each operation is checked on its own and no rounding builds up.
pub fn written_out(step: &Step) -> Option<String> {
    step.value.known()?;
    let number = |operand: &Step| Some(format!("({})", literal(operand.value.known()?)));
    let operands: Vec<String> = step.operands.iter().map(number).collect::<Option<_>>()?;
    Some(match (&step.expr.kind, &operands[..]) {
        (Kind::Binary(op), [a, b]) if op.is_arithmetic() => format!("({a} {} {b})", op.symbol()),
        (Kind::Negate, [a]) => format!("(-{a})"),
        (Kind::Call(function), [_, ..])
            if step.rows.is_empty() && function.series_count(step.expr.operands.len()) == 0 =>
        {
            match function.name {
                "sqrt" | "ln" | "exp" | "sin" | "cos" | "tan" | "asin" | "atan" | "abs" => {
                    format!("math::{}{}", function.name, operands[0])
                }
                "lg" => format!("math::log10{}", operands[0]),
                // evalexpr's own `min` and `max` go wrong beyond the range of its integers.
                "min" | "max" if step.value.raw().abs() < 1e18 => format!("{}({})", function.name, operands.join(", ")),
                "mean" => format!("(({}) / {}.0)", operands.join(" + "), operands.len()),
                _ => return None,
            }
        }
        _ => return None,
    })
}

/// Always with a point, since evalexpr divides whole numbers as integers.
fn literal(number: f64) -> String {
    let text = number.to_string();
    if text.contains('.') { text } else { text + ".0" }
}

/// Rechecks every step of a trace, and returns how many there were.
pub fn steps(trace: &Step) -> Result<usize, Disagreement> {
    let mut outcome = Ok(0);
    trace.walk(Role::Gives, &mut |step, _| {
        let (Ok(count), Some(formula)) = (&mut outcome, written_out(step)) else { return };
        *count += 1;
        let engine = step.value.raw();
        // The engine lets a sum cancel to exactly zero where only binary noise is left.
        let is_sum = matches!(step.expr.kind, Kind::Binary(Op::Add | Op::Subtract));
        let scale = if is_sum { step.operands[0].value.raw().abs().max(engine.abs()) } else { engine.abs() };
        match evalexpr::eval_number(&formula) {
            Ok(second) if (second - engine).abs() <= 2e-12 * scale => {}
            Ok(second) => outcome = Err(Disagreement { formula, engine, second: format!("{second:e}") }),
            Err(error) => outcome = Err(Disagreement { formula, engine, second: format!("fails: {error}") }),
        }
    });
    outcome
}

impl Run<'_> {
    /// Rechecks the rules and every value worked out so far.
    pub fn recheck(&self) -> Result<usize, Disagreement> {
        let used = self.procedure.slot_ids().filter(|slot| self.was_used(*slot)).map(|slot| self.procedure.slot(slot));
        let mut formulas: Vec<_> =
            used.flat_map(|slot| slot.formulas().into_iter().map(|expr| (expr, slot.table))).collect();
        formulas.extend(self.procedure.rules.iter().filter_map(|rule| Some((rule.condition()?, rule.each))));
        let mut count = 0;
        for (expr, table) in formulas.into_iter().filter(|(expr, _)| expr.shape.series.is_none()) {
            let rows = table.map_or(1, |table| self.rows(table).unwrap_or(0));
            for row in (0..rows).step_by(rows.div_ceil(ROWS).max(1)) {
                count += steps(&self.evaluator().trace(expr, At { table, row: table.map(|_| row) }))?;
            }
        }
        Ok(count)
    }
}
