//! Writing a checked formula out, with the names of its values or with their numbers.

use super::phrases::phrase;
use super::typeset::Typeset;
use crate::expr::{Aspect, Expr, Goal, Kind, LookupId, Op, Role, SlotId, Step, Type, Value};
use crate::lang::{Lang, lowered};
use crate::quantity::format::{self, Precision};
use crate::spec::lookup::Pattern;
use crate::spec::procedure::{About, Definition, Procedure};

/// How tightly a piece binds, so that brackets stand only where they are needed.
const LOOSE: u8 = 0;
const OR: u8 = 2;
const AND: u8 = 3;
const TEST: u8 = 5;
const SUM: u8 = 6;
const PRODUCT: u8 = 7;
const MEASURE: u8 = 8;
const POWER: u8 = 9;
const ATOM: u8 = 10;

type Piece = (Typeset, u8);

/// What stands for the values in a formula.
#[derive(Clone, Copy)]
pub enum Terms<'a> {
    Names,
    /// This shows a step's value.
    Numbers(&'a dyn Fn(&Step) -> String),
}

#[derive(Clone, Copy)]
pub struct Notation<'a> {
    pub procedure: &'a Procedure,
    pub lang: Lang,
    pub terms: Terms<'a>,
}

impl<'a> Notation<'a> {
    pub fn new(procedure: &'a Procedure, lang: Lang) -> Notation<'a> {
        Notation { procedure, lang, terms: Terms::Names }
    }

    /// With all its branches.
    pub fn formula(&self, expr: &Expr) -> Typeset {
        self.piece(expr, None).0
    }

    /// With only the branches that were taken.
    pub fn taken(&self, step: &Step) -> Typeset {
        self.piece(step.expr, Some(step)).0
    }

    fn say(&self, en: &str, ru: &str, parts: &[Typeset]) -> Typeset {
        Typeset::phrase(self.lang.pick(en, ru), parts, self.lang.pick(", ", "; "))
    }

    pub fn symbol(&self, about: &About) -> Option<Typeset> {
        about.symbol.as_ref().map(|symbol| Typeset::symbol(symbol.get(self.lang)))
    }

    /// Its symbol; or else its label, set off so that a formula can hold it.
    pub fn name_of(&self, about: &About) -> Typeset {
        self.symbol(about).unwrap_or_else(|| self.say("[{0}]", "«{0}»", &[lowered(about.label.get(self.lang)).into()]))
    }

    pub fn name(&self, id: SlotId) -> Typeset {
        let id = self.procedure.named_by(id);
        match self.procedure.slot(id).definition {
            Definition::Written(input, Aspect::Form) => self.say("form of {0}", "вид записи {0}", &[self.name(input)]),
            Definition::Written(input, Aspect::Bound) => self.say("bound on {0}", "граница {0}", &[self.name(input)]),
            _ => self.name_of(self.procedure.about(id)),
        }
    }

    /// A number, a choice or a flag that the spec itself holds.
    pub fn constant(&self, value: Value, ty: &Type) -> String {
        let lang = self.lang;
        match (value.known(), ty) {
            (None, _) => lang.pick("does not apply", "не применяется").into(),
            (Some(number), Type::Number(unit)) => format::quantity(number, unit, Precision::Digits(10), lang),
            (Some(flag), Type::Flag) => {
                (if flag == 0.0 { lang.pick("no", "нет") } else { lang.pick("yes", "да") }).into()
            }
            (Some(symbol), _) => {
                let text = self.procedure.symbols.get_index(symbol as usize).map_or("", String::as_str);
                self.procedure.word(text, ty, lang).into()
            }
        }
    }

    /// A key cell of a lookup, as a table would print it.
    pub fn pattern(&self, pattern: &Pattern, ty: &Type) -> String {
        match pattern {
            Pattern::Any => self.lang.pick("any", "любое").into(),
            Pattern::Range(range) => range.words(ty.unit(), self.lang),
            Pattern::OneOf(values) => {
                values.iter().map(|value| self.constant(*value, ty)).collect::<Vec<_>>().join(", ")
            }
        }
    }

    fn piece(&self, expr: &Expr, step: Option<&Step>) -> Piece {
        let is_worked_apart = match &expr.kind {
            Kind::Call(function) => !function.is_value_by_value(),
            kind => {
                !matches!(kind, Kind::Constant(_) | Kind::Shared(_))
                    && (expr.operands.is_empty() || !kind.shows_operands())
            }
        };
        if let (Terms::Numbers(show), Some(step), true) = (self.terms, step, is_worked_apart) {
            return figure(&show(step), &expr.ty);
        }
        // The steps of a function of columns are not those of its operands.
        let steps = step.filter(|step| step.operands.len() == expr.operands.len() && step.rows.is_empty());
        let of = |index: usize| steps.map(|step| &step.operands[index]);
        let piece = |index: usize| self.piece(of(index).map_or(&expr.operands[index], |step| step.expr), of(index));
        let operand = |index: usize, least: u8| at_least(piece(index), least);
        let all = |least: u8| (0..expr.operands.len()).map(|index| operand(index, least)).collect::<Vec<_>>();
        let taken = steps.and_then(|step| step.operands.iter().position(|operand| operand.role == Role::Gives));
        match (&expr.kind, taken) {
            (Kind::If | Kind::Otherwise { .. } | Kind::Assume(_) | Kind::Binary(Op::Where), Some(taken)) => {
                piece(taken)
            }
            (Kind::Constant(_), _) if expr.spot.text() == "pi" => (Typeset::symbol("π"), ATOM),
            (Kind::Constant(value), _) => figure(&self.constant(*value, &expr.ty), &expr.ty),
            (Kind::Variable(_), _) => (Typeset::symbol(expr.spot.text()), ATOM),
            (Kind::Slot(slot), _) if self.procedure.as_table(*slot).is_some() && expr.spot.text().ends_with("row") => {
                (self.say("row number", "номер строки", &[]), ATOM)
            }
            (Kind::Slot(slot), _) => (self.name(*slot), if self.ratio(expr).is_some() { PRODUCT } else { ATOM }),
            (Kind::Stated(slot), _) => (self.say("{0} as written", "{0} по записи", &[self.name(*slot)]), MEASURE),
            (Kind::Shared(_), _) => self.piece(&expr.operands[0], None),
            (Kind::Assume(_), _) => {
                (self.say("{0}, or if not given, {1}", "{0}, а если не указано, то {1}", &all(OR)), LOOSE)
            }
            (Kind::Otherwise { .. }, _) => {
                (self.say("{0}; failing that, {1}", "{0}; если его нет, то {1}", &[operand(0, 1), piece(1).0]), LOOSE)
            }
            (Kind::If, _) => {
                let parts = [operand(0, OR), operand(1, 1), piece(2).0];
                (self.say("{1} if {0}; else {2}", "{1}, если {0}; иначе {2}", &parts), LOOSE)
            }
            (Kind::Known, _) => (self.say("{0} is known", "известно {0}", &all(SUM)), TEST),
            (Kind::Not, _) => self.denial(expr, of(0)),
            (Kind::Negate, _) => (Typeset::from("−").then(operand(0, PRODUCT)), SUM),
            (Kind::OneOf(values), _) => (self.one_of(operand(0, SUM), values, &expr.operands[0].ty, true), TEST),
            (Kind::Binary(op), _) => self.binary(*op, expr, [piece(0), piece(1)]),
            (Kind::Call(function), _) => {
                let is_test = matches!(function.name, "within" | "contains" | "starts_with" | "ends_with");
                let phrase = phrase(function.name, expr.operands.len(), self.lang)
                    .unwrap_or(format!("{}({{0…}})", function.name));
                let least = if is_test { PRODUCT } else { OR * u8::from(expr.operands.len() > 1) };
                (self.say(&phrase, &phrase, &all(least)), if is_test { TEST } else { ATOM })
            }
            (Kind::Lookup { lookup, column }, _) => self.lookup(*lookup, *column, expr, &all(SUM)),
            (Kind::Search { goal, .. }, _) => {
                let (en, ru) = match goal {
                    Goal::Zero => ("{0} from {1} to {2} at which {3} = 0", "{0} от {1} до {2}, при котором {3} = 0"),
                    Goal::Least => {
                        ("{0} from {1} to {2} at which {3} is least", "{0} от {1} до {2}, при котором минимально {3}")
                    }
                };
                (self.say(en, ru, &all(SUM)), LOOSE)
            }
        }
    }

    fn denial(&self, expr: &Expr, step: Option<&Step>) -> Piece {
        let inner = step.map_or(&expr.operands[0], |step| step.expr);
        let subject = || at_least(self.piece(&inner.operands[0], step.and_then(|step| step.operands.first())), SUM);
        match (&inner.kind, self.terms) {
            (Kind::OneOf(values), _) => (self.one_of(subject(), values, &inner.operands[0].ty, false), TEST),
            (Kind::Known, Terms::Names) => (self.say("{0} is not known", "неизвестно {0}", &[subject()]), TEST),
            _ => (self.say("not {0}", "не {0}", &[at_least(self.piece(inner, step), ATOM)]), TEST),
        }
    }

    fn one_of(&self, subject: Typeset, values: &[Value], ty: &Type, is_among: bool) -> Typeset {
        let listed = values.iter().map(|value| Typeset::from(self.constant(*value, ty)));
        let parts: Vec<Typeset> = std::iter::once(subject).chain(listed).collect();
        match (values.len(), is_among) {
            (1, true) if matches!(ty, Type::Text(_)) => self.say("{0} is {1}", "{0} — {1}", &parts),
            (1, false) if matches!(ty, Type::Text(_)) => self.say("{0} is not {1}", "{0} — не {1}", &parts),
            (1, _) => Typeset::joined(parts, if is_among { " = " } else { " ≠ " }),
            (_, true) => self.say("{0} is one of ({1…})", "{0} — одно из ({1…})", &parts),
            (_, false) => self.say("{0} is none of ({1…})", "{0} — ни одно из ({1…})", &parts),
        }
    }

    /// The two halves of a symbol such as `ΔS/Δp`.
    fn ratio(&self, expr: &Expr) -> Option<(&str, &str)> {
        let (Kind::Slot(slot), Terms::Names) = (&expr.kind, self.terms) else { return None };
        self.procedure.about(self.procedure.named_by(*slot)).symbol.as_ref()?.get(self.lang).split_once('/')
    }

    fn binary(&self, op: Op, expr: &Expr, [left, right]: [Piece; 2]) -> Piece {
        let infix = |left, sign: &str, right, own: u8, after: u8| {
            (at_least(left, own).text(sign).then(at_least(right, after)), own)
        };
        let (first, second) = (&expr.operands[0], &expr.operands[1]);
        let right_is_signed = right.0.to_string().starts_with('−');
        match op {
            Op::Where => (self.say("{0} where {1}", "{0}, где {1}", &[at_least(left, OR), at_least(right, OR)]), 1),
            Op::Or => infix(left, self.lang.pick(" or ", " или "), right, OR, OR),
            // The checker has written `a < x < b` as two comparisons that share x.
            Op::And
                if let (Kind::Binary(next), true) = (&second.kind, second.spot == expr.spot)
                    && matches!(self.terms, Terms::Names) =>
            {
                (left.0.text(sign(*next)).then(at_least(self.piece(&second.operands[1], None), SUM)), TEST)
            }
            Op::And => infix(left, self.lang.pick(" and ", " и "), right, AND, AND),
            Op::Add => infix(left, " + ", right, SUM, if right_is_signed { PRODUCT } else { SUM }),
            Op::Subtract => infix(left, " − ", right, SUM, PRODUCT),
            Op::Divide if let Some((above, below)) = self.ratio(second) => {
                (at_least(left, PRODUCT).text("·").then(Typeset::symbol(&format!("{below}/{above}"))), PRODUCT)
            }
            Op::Divide => infix(left, "/", right, PRODUCT, POWER),
            Op::Multiply => {
                let is_quotient = matches!(first.kind, Kind::Binary(Op::Divide));
                let sign = if matches!(self.terms, Terms::Names) { "·" } else { " · " };
                (
                    at_least(left, if is_quotient { MEASURE } else { PRODUCT })
                        .text(sign)
                        .then(at_least(right, PRODUCT)),
                    PRODUCT,
                )
            }
            Op::Power => (at_least(left, ATOM).raised(&right.0), POWER),
            _ => (at_least(left, SUM).text(sign(op)).then(at_least(right, SUM)), TEST),
        }
    }

    fn lookup(&self, id: LookupId, column: Option<usize>, expr: &Expr, keys: &[Typeset]) -> Piece {
        let lookup = &self.procedure.lookups[id.0];
        let own = column.map(|column| &lookup.columns[column]).filter(|own| own.is_named() || lookup.columns.len() > 1);
        let has_own_keys = lookup.by.iter().map(|key| &key.spot).ne(expr.operands.iter().map(|key| &key.spot));
        let table = Typeset::from(self.procedure.lookup_name(id, self.lang));
        let name = match own {
            Some(own) if own.symbol.is_some() && !has_own_keys => return (self.name_of(own), ATOM),
            Some(own) => self.say("{0} by {1}", "{0} по {1}", &[self.name_of(own), table]),
            None if column.is_none() => self.say("listed in {0}", "есть в {0}", &[table]),
            None => self.say("value by {0}", "значение по {0}", &[table]),
        };
        let parts: Vec<Typeset> = std::iter::once(name.clone()).chain(keys.iter().cloned()).collect();
        if has_own_keys { (self.say("{0} at {1…}", "{0} при {1…}", &parts), 1) } else { (name, TEST) }
    }
}

fn at_least((text, own): Piece, least: u8) -> Typeset {
    if own < least { text.bracketed() } else { text }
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

/// A value as shown, which binds less tightly if it has a sign or a unit.
fn figure(text: &str, ty: &Type) -> Piece {
    match ty {
        Type::Number(_) if text.starts_with('-') => (text.replacen('-', "−", 1).into(), SUM),
        Type::Number(_) if text.contains(['/', '*', '·']) => (text.into(), SUM),
        Type::Number(_) if text.contains(' ') => (text.into(), MEASURE),
        _ => (text.into(), ATOM),
    }
}
