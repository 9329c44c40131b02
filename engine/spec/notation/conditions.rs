//! Conditions in words. With numbers, a condition is told as the facts that decide it.

use super::typeset::Typeset;
use super::writer::{AND, ATOM, Notation, OR, Piece, SUM, TEST, Terms, at_least, operand_step};
use crate::expr::{Expr, Kind, Op, Role, Step, Type, Value};

impl Notation<'_> {
    /// What a flag, or a choice, turned out to be.
    pub(super) fn fact(&self, step: &Step, shown: &str) -> Piece {
        let names = self.by_names();
        if let (Kind::Known, None, true) = (&step.expr.kind, &step.expr.called, step.value.is_known()) {
            return names.known(step.expr, step.value == Value::TRUE);
        }
        (self.say("{0}: {1}", "{0} — {1}", &[at_least(names.piece(step.expr, None), SUM), shown.into()]), TEST)
    }

    pub(super) fn known(&self, expr: &Expr, is_known: bool) -> Piece {
        let subject = &expr.operands[0];
        let (subject, (en, ru)) = match (&subject.kind, is_known) {
            (Kind::Stated(slot), true) => (self.name(*slot), ("the journal gives {0}", "в журнале есть {0}")),
            (Kind::Stated(slot), false) => (self.name(*slot), ("the journal does not give {0}", "в журнале нет {0}")),
            (_, true) => (at_least(self.piece(subject, None), SUM), ("{0} is known", "есть значение {0}")),
            (_, false) => (at_least(self.piece(subject, None), SUM), ("{0} is not known", "нет значения {0}")),
        };
        (self.say(en, ru, &[subject]), TEST)
    }

    pub(super) fn denial(&self, expr: &Expr, step: Option<&Step>) -> Piece {
        let step = operand_step(expr, step, 0);
        let inner = step.map_or(&expr.operands[0], |step| step.expr);
        let is_worked = step.is_some() && matches!(self.terms, Terms::Numbers(_));
        let is_comparison = match &inner.kind {
            Kind::Binary(op) => !matches!(op, Op::And | Op::Or),
            kind => matches!(kind, Kind::Call(function) if function.is_value_by_value()),
        };
        match (&inner.kind, &inner.called) {
            (Kind::OneOf(values), None) => self.one_of(inner, step, values, false),
            _ if is_worked && (!is_comparison || inner.called.is_some()) => self.piece(inner, step),
            (Kind::Known, None) => self.known(inner, false),
            (Kind::Slot(_), _) | (_, Some(_)) => (self.say("{0}: no", "{0} — нет", &[self.piece(inner, step).0]), TEST),
            _ => (self.say("not {0}", "неверно, что {0}", &[at_least(self.piece(inner, step), ATOM)]), TEST),
        }
    }

    pub(super) fn one_of(&self, expr: &Expr, step: Option<&Step>, values: &[Value], is_among: bool) -> Piece {
        let (subject, ty) = (at_least(self.operand(expr, step, 0), SUM), &expr.operands[0].ty);
        let is_text = matches!(ty, Type::Text(_));
        if is_text && step.is_some() && matches!(self.terms, Terms::Numbers(_)) {
            let name = at_least(self.by_names().operand(expr, step, 0), SUM);
            return (self.say("{0} is {1}", "{0} — {1}", &[name, subject]), TEST);
        }
        let listed = values.iter().map(|value| self.figure(&self.constant(*value, ty), ty).0);
        let parts: Vec<Typeset> = std::iter::once(subject).chain(listed).collect();
        let words = match (values.len(), is_among) {
            (1, true) if is_text => self.say("{0} is {1}", "{0} — {1}", &parts),
            (1, false) if is_text => self.say("{0} is not {1}", "{0} — не {1}", &parts),
            (1, _) => Typeset::joined(parts, if is_among { " = " } else { " ≠ " }),
            (_, true) => self.say("{0} is one of ({1…})", "{0} — одно из ({1…})", &parts),
            (_, false) => self.say("{0} is none of ({1…})", "{0} — ни одно из ({1…})", &parts),
        };
        (words, TEST)
    }

    pub(super) fn logic(&self, op: Op, expr: &Expr, step: Option<&Step>) -> Piece {
        let piece = |index: usize| self.operand(expr, step, index);
        let infix = |sign: &str, sides: u8, own: u8| {
            (at_least(piece(0), sides).text(sign).then(at_least(piece(1), sides)), own)
        };
        let second = &expr.operands[1];
        match op {
            Op::Where => infix(self.lang.pick(" where ", ", где "), OR, 1),
            Op::And | Op::Or if step.is_some() && matches!(self.terms, Terms::Numbers(_)) => {
                let decides = |index: &usize| operand_step(expr, step, *index).is_none_or(|own| own.role != Role::Idle);
                (Typeset::joined((0..2).filter(decides).map(|index| piece(index).0), "; "), OR)
            }
            Op::Or => infix(self.lang.pick(" or ", " или "), OR, OR),
            // The checker has written `a < x < b` as two comparisons that share x.
            Op::And if let (Kind::Binary(next), true) = (&second.kind, second.spot == expr.spot) => {
                (piece(0).0.text(sign(*next)).then(at_least(self.piece(&second.operands[1], None), SUM)), TEST)
            }
            Op::And => infix(self.lang.pick(" and ", " и "), AND, AND),
            _ => infix(sign(op), SUM, TEST),
        }
    }
}

fn sign(op: Op) -> &'static str {
    match op {
        Op::AtMost => " ≤ ",
        Op::AtLeast => " ≥ ",
        Op::Less => " < ",
        Op::Greater => " > ",
        Op::Unequal => " ≠ ",
        _ => " = ",
    }
}
