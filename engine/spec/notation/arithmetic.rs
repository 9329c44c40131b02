//! Sums, products and powers, with no more brackets than a reader needs.

use super::typeset::Typeset;
use super::writer::{ATOM, MEASURE, Notation, POWER, PRODUCT, Piece, SUM, Terms, at_least, operand_step};
use crate::expr::{Expr, Kind, Op, Step};
use crate::quantity::Unit;
use crate::quantity::compound::printed;

impl Notation<'_> {
    /// The two halves of a symbol such as `ΔS/Δp`.
    pub(super) fn ratio(&self, expr: &Expr) -> Option<(&str, &str)> {
        let (Kind::Slot(slot), Terms::Names, None) = (&expr.kind, self.terms, &expr.called) else { return None };
        self.procedure.about(self.procedure.named_by(*slot)).symbol.as_ref()?.get(self.lang).split_once('/')
    }

    pub(super) fn arithmetic(&self, op: Op, expr: &Expr, step: Option<&Step>) -> Piece {
        let (first, second) = (&expr.operands[0], &expr.operands[1]);
        let is_quotient = |expr: &Expr| matches!(expr.kind, Kind::Binary(Op::Divide)) && expr.called.is_none();
        let right = self.operand(expr, step, 1);
        // a/2·b could be read two ways; a·b/2 cannot.
        if op == Op::Multiply
            && is_quotient(first)
            && !is_quotient(second)
            && bare_number(&first.operands[1]).is_some_and(|number| number != 1.0)
        {
            let [above, below] = [0, 1].map(|index| self.operand(first, operand_step(expr, step, 0), index));
            return self.quotient(self.product(above, is_quotient(&first.operands[0]), right), below);
        }
        let left = self.operand(expr, step, 0);
        let infix =
            |left, sign: &str, right, after: u8| (at_least(left, SUM).text(sign).then(at_least(right, after)), SUM);
        match op {
            Op::Add if right.0.to_string().starts_with('−') => infix(left, " + ", right, PRODUCT),
            Op::Add => infix(left, " + ", right, SUM),
            Op::Subtract => infix(left, " − ", right, PRODUCT),
            _ if bare_number(second) == Some(1.0) => left,
            Op::Multiply if bare_number(first) == Some(1.0) => right,
            Op::Multiply => self.product(left, is_quotient(first), right),
            // The checker has read the `(m*s)` of `5 kN/(m*s)` as one of that unit.
            Op::Divide if matches!(second.kind, Kind::Constant(_)) && second.spot.text().starts_with('(') => {
                let unit = printed(second.ty.unit().symbol(self.lang));
                (at_least(left, PRODUCT).text(format!("/({unit})")), PRODUCT)
            }
            Op::Divide if let Some((above, below)) = self.ratio(second) => {
                (at_least(left, PRODUCT).text("·").then(Typeset::symbol(&format!("{below}/{above}"))), PRODUCT)
            }
            Op::Divide => self.quotient(left, right),
            _ => (at_least(left, ATOM).raised(&right.0), POWER),
        }
    }

    fn product(&self, left: Piece, left_is_quotient: bool, right: Piece) -> Piece {
        let sign = if matches!(self.terms, Terms::Names) { "·" } else { " · " };
        let left = at_least(left, if left_is_quotient { MEASURE } else { PRODUCT });
        (left.text(sign).then(at_least(right, PRODUCT)), PRODUCT)
    }

    /// Spaces keep the stroke apart from the units on either side.
    fn quotient(&self, above: Piece, below: Piece) -> Piece {
        let has_units = above.1 == MEASURE || below.1 == MEASURE || matches!(self.terms, Terms::Numbers(_));
        (at_least(above, PRODUCT).text(if has_units { " / " } else { "/" }).then(at_least(below, MEASURE)), PRODUCT)
    }
}

fn bare_number(expr: &Expr) -> Option<f64> {
    let is_bare = matches!(expr.kind, Kind::Constant(_)) && expr.called.is_none() && *expr.ty.unit() == Unit::PLAIN;
    expr.fixed().filter(|_| is_bare)
}
