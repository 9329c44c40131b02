//! A traced formula written out with its numbers and units.

use super::Run;
use crate::expr::{Kind, Op, Role, Step, Type};
use crate::quantity::format::Precision;

const ATOM: u8 = 10;

fn tightness(op: Op) -> u8 {
    match op {
        Op::Otherwise | Op::Where => 1,
        Op::Or => 2,
        Op::And => 3,
        Op::Add | Op::Subtract => 6,
        Op::Multiply | Op::Divide => 7,
        Op::Power => 9,
        _ => 5,
    }
}

impl Step<'_> {
    /// Whether it drew on a series, so that only its value can stand in a formula.
    pub fn is_over_rows(&self) -> bool {
        matches!(self.expr.kind, Kind::Call(function) if !function.is_value_by_value())
    }

    /// The formula as written, on one line.
    pub fn text(&self) -> String {
        self.expr.spot.text().split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

impl Run<'_> {
    /// A step's value with enough digits to follow the arithmetic by hand.
    pub fn worked_value(&self, step: &Step) -> String {
        if step.value.is_known() { self.show(step.value, &step.expr.ty, Precision::Digits(6)) } else { "?".into() }
    }

    pub fn with_numbers(&self, step: &Step) -> String {
        self.written(step).0
    }

    /// The text, and how tightly it binds.
    fn written(&self, step: &Step) -> (String, u8) {
        let operand = |index: usize, least: u8| match self.written(&step.operands[index]) {
            (text, own) if own < least => format!("({text})"),
            (text, _) => text,
        };
        let chosen = step.operands.iter().find(|operand| operand.role == Role::Gives);
        match (&step.expr.kind, chosen) {
            (Kind::If | Kind::Otherwise { .. } | Kind::Assume(_) | Kind::Binary(Op::Where), Some(chosen)) => {
                self.written(chosen)
            }
            (Kind::Binary(op), _) => {
                let own = tightness(*op);
                let (left, right) = if *op == Op::Power { (ATOM, own) } else { (own, own + u8::from(own > 3)) };
                let sign = match op {
                    Op::Multiply => " × ".into(),
                    Op::Power => "^".into(),
                    _ => format!(" {} ", op.symbol()),
                };
                ([operand(0, left), sign, operand(1, right)].concat(), own)
            }
            (Kind::OneOf(values), _) => {
                let listed: Vec<String> = values
                    .iter()
                    .map(|value| self.show(*value, &step.operands[0].expr.ty, Precision::Digits(6)))
                    .collect();
                let list =
                    if let [only] = &listed[..] { format!("== {only}") } else { format!("in [{}]", listed.join("; ")) };
                (format!("{} {list}", operand(0, 6)), 5)
            }
            (Kind::Negate, _) => (format!("-{}", operand(0, 9)), 6),
            (Kind::Not, _) => (format!("not {}", operand(0, ATOM)), 4),
            (Kind::Call(function), _) if !step.is_over_rows() => {
                let arguments: Vec<String> = (0..step.operands.len()).map(|index| operand(index, 0)).collect();
                (format!("{}({})", function.name, arguments.join(self.lang.pick(", ", "; "))), ATOM)
            }
            _ => {
                let text = self.worked_value(step);
                let own = match &step.expr.ty {
                    Type::Number(_) if text.starts_with('-') || text.contains(['/', '*', '·']) => 0,
                    Type::Number(_) if text.contains(' ') => 8,
                    _ => ATOM,
                };
                (text, own)
            }
        }
    }
}
