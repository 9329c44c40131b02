//! Writing a checked formula out, with the names of its values or with their numbers.

use super::typeset::Typeset;
use crate::expr::{Aspect, Expr, Goal, Kind, Op, Role, SlotId, Step, Type, Value};
use crate::lang::{Lang, lowered};
use crate::quantity::compound::printed;
use crate::quantity::format::{self, Precision};
use crate::spec::lookup::Pattern;
use crate::spec::procedure::{About, Definition, Procedure};

/// How tightly a piece binds, so that brackets stand only where they are needed.
pub(super) const LOOSE: u8 = 0;
pub(super) const OR: u8 = 2;
pub(super) const AND: u8 = 3;
pub(super) const TEST: u8 = 5;
pub(super) const SUM: u8 = 6;
pub(super) const PRODUCT: u8 = 7;
pub(super) const MEASURE: u8 = 8;
pub(super) const POWER: u8 = 9;
pub(super) const ATOM: u8 = 10;

pub(super) type Piece = (Typeset, u8);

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
    /// The formula in hand, within which no two names may look the same.
    pub whole: Option<&'a Expr>,
}

impl<'a> Notation<'a> {
    pub fn new(procedure: &'a Procedure, lang: Lang) -> Notation<'a> {
        Notation { procedure, lang, terms: Terms::Names, whole: None }
    }

    /// With all its branches.
    pub fn formula(&self, expr: &Expr) -> Typeset {
        Notation { whole: Some(expr), ..*self }.piece(expr, None).0
    }

    /// With only the branches that were taken.
    pub fn taken(&self, step: &Step) -> Typeset {
        Notation { whole: Some(step.expr), ..*self }.piece(step.expr, Some(step)).0
    }

    pub(super) fn say(&self, en: &str, ru: &str, parts: &[Typeset]) -> Typeset {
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
            (Some(number), Type::Number(unit)) => printed(&format::quantity(number, unit, Precision::Digits(10), lang)),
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

    pub(super) fn piece(&self, expr: &Expr, step: Option<&Step>) -> Piece {
        match (&expr.called, self.terms, step) {
            (Some(_), Terms::Numbers(show), Some(step)) => self.worked(step, &show(step)),
            (Some(called), ..) => (self.call_of(called), ATOM),
            _ => self.body(expr, step),
        }
    }

    /// One operand, with its step if there is one. The steps of a function of columns are not those of its operands.
    pub(super) fn operand(&self, expr: &Expr, step: Option<&Step>, index: usize) -> Piece {
        let own = operand_step(expr, step, index);
        self.piece(own.map_or(&expr.operands[index], |step| step.expr), own)
    }

    /// What is written, even if it is the body of a function that has a name.
    pub(super) fn body(&self, expr: &Expr, step: Option<&Step>) -> Piece {
        let is_worked_apart = match &expr.kind {
            Kind::Call(function) => !function.is_value_by_value(),
            kind => {
                !matches!(kind, Kind::Constant(_) | Kind::Shared(_))
                    && (expr.operands.is_empty() || !kind.shows_operands())
            }
        };
        if let (Terms::Numbers(show), Some(step), true) = (self.terms, step, is_worked_apart) {
            return self.worked(step, &show(step));
        }
        let piece = |index: usize| self.operand(expr, step, index);
        let operand = |index: usize, least: u8| at_least(piece(index), least);
        let all = |least: u8| (0..expr.operands.len()).map(|index| operand(index, least)).collect::<Vec<_>>();
        let gives = |index: &usize| operand_step(expr, step, *index).is_some_and(|own| own.role == Role::Gives);
        match (&expr.kind, (0..expr.operands.len()).find(gives)) {
            (Kind::If | Kind::Otherwise { .. } | Kind::Assume(_) | Kind::Binary(Op::Where), Some(taken)) => {
                piece(taken)
            }
            (Kind::Constant(_), _) if expr.spot.text() == "pi" => (Typeset::symbol("π"), ATOM),
            (Kind::Constant(value), _) => self.figure(&self.constant(*value, &expr.ty), &expr.ty),
            (Kind::Variable(_), _) => (Typeset::symbol(expr.spot.text()), ATOM),
            (Kind::Slot(slot), _) if self.procedure.as_table(*slot).is_some() && expr.spot.text().ends_with("row") => {
                (self.say("row number", "номер строки", &[]), ATOM)
            }
            (Kind::Slot(slot), _) => self.slot(*slot, expr),
            (Kind::Stated(slot), _) => (self.say("{0} as written", "{0} по записи", &[self.name(*slot)]), MEASURE),
            (Kind::Shared(_), _) => self.body(&expr.operands[0], None),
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
            (Kind::Known, _) => self.known(expr, true),
            (Kind::Not, _) => self.denial(expr, step),
            (Kind::Negate, _) => (Typeset::from("−").then(operand(0, PRODUCT)), SUM),
            (Kind::OneOf(values), _) => self.one_of(expr, step, values, true),
            (Kind::Binary(op), _) if op.is_arithmetic() => self.arithmetic(*op, expr, step),
            (Kind::Binary(op), _) => self.logic(*op, expr, step),
            (Kind::Call(function), _) => self.call(function, expr, step),
            (Kind::Lookup { lookup, column }, _) => self.lookup(*lookup, *column, expr, &all(SUM)),
            (Kind::Search { goal, .. }, _) => {
                let (en, ru) = match goal {
                    Goal::Zero => ("{0} from {1} to {2} at which {3} = 0", "{0} от {1} до {2}, при котором {3} = 0"),
                    Goal::Least => {
                        ("{0} from {1} to {2} at which {3} is least", "{0} от {1} до {2}, при котором минимально {3}")
                    }
                };
                // On its way the search may take any branch.
                let searched = at_least(self.piece(&expr.operands[3], None), SUM);
                (self.say(en, ru, &[operand(0, SUM), operand(1, SUM), operand(2, SUM), searched]), LOOSE)
            }
        }
    }

    /// A whole column names its table where something else in the formula goes by the same name.
    fn slot(&self, slot: SlotId, expr: &Expr) -> Piece {
        let (name, mut has_twin) = (self.name(slot), false);
        if let Some((whole, series)) = self.whole.zip(expr.shape.series) {
            whole.walk(&mut |other| {
                let is_elsewhere = other.shape.series.is_none_or(|own| own.table != series.table);
                has_twin |= is_elsewhere && matches!(other.kind, Kind::Slot(own) if self.name(own) == name);
            });
            if has_twin {
                let table = self.name_of(self.procedure.table_about(series.table));
                return (self.say("{0} in {1}", "{0} в табл. {1}", &[name, table]), MEASURE);
            }
        }
        (name, if self.ratio(expr).is_some() { PRODUCT } else { ATOM })
    }

    /// A step that stands as its value alone. A bare yes or no would not say of what.
    fn worked(&self, step: &Step, shown: &str) -> Piece {
        match step.expr.ty {
            Type::Flag => self.fact(step, shown),
            _ if !step.value.is_known() => (shown.into(), ATOM),
            _ => self.figure(shown, &step.expr.ty),
        }
    }

    /// A value as shown, which binds less tightly if it has a sign or a unit.
    pub(super) fn figure(&self, text: &str, ty: &Type) -> Piece {
        match ty {
            Type::Number(_) if text.contains(['−', '/', '·']) => (text.into(), SUM),
            Type::Number(_) if text.contains(' ') => (text.into(), MEASURE),
            Type::Text(_) => (self.say("“{0}”", "«{0}»", &[text.into()]), ATOM),
            _ => (text.into(), ATOM),
        }
    }

    pub(super) fn by_names(&self) -> Notation<'a> {
        Notation { terms: Terms::Names, ..*self }
    }
}

pub(super) fn operand_step<'s, 'e>(expr: &Expr, step: Option<&'s Step<'e>>, index: usize) -> Option<&'s Step<'e>> {
    step.filter(|step| step.operands.len() == expr.operands.len() && step.rows.is_empty())
        .map(|step| &step.operands[index])
}

pub(super) fn at_least((text, own): Piece, least: u8) -> Typeset {
    if own < least { text.bracketed() } else { text }
}
