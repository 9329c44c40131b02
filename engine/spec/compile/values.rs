//! Named formulas: values, computed columns and results.

use std::sync::Arc;

use super::{Compiler, Meaning, State, Task, Work};
use crate::expr::{Choice, Context, Expr, Failed, Kind, Op, Shape, SlotId, TableId, Type};
use crate::lang::{Phrase, say};
use crate::quantity::compare::Tolerance;
use crate::quantity::format::Precision;
use crate::quantity::{Unit, number};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::{Scalar, wrong_shape};
use crate::spec::{Definition, Formula, Item, Published, written};
use crate::spelling::suggest;

const RESULT_KEYS: [&str; 7] =
    ["optional", "aliases", "not_nearer_to", "leeway", "also_right", "forms", "claim_stands"];

impl Compiler {
    pub(super) fn declare_value(&mut self, item: &Item) {
        self.refuse(&item.node, &RESULT_KEYS, Phrase("It is for results.", "Он нужен только результатам."));
        let slot = self.formula_slot(item, (&item.name, &item.key, &item.node), None);
        self.declare(item, slot.map_or(Meaning::Broken, Meaning::Slot));
    }

    pub(super) fn declare_column(&mut self, item: &Item, table: TableId, (key, node): &(Node, Node)) {
        // A column may be `optional` too.
        self.refuse(node, &RESULT_KEYS[1..], Phrase("It is for results.", "Он нужен только результатам."));
        let slot = self.formula_slot(item, (key.str(), key, node), Some(table));
        let slot = slot.unwrap_or_else(|| self.broken_column(table, key));
        self.add_column(table, key, slot);
    }

    pub(super) fn declare_result<'i>(&mut self, item: &'i Item) -> Option<(&'i Item, written::Value)> {
        if item.node.text().is_some() || item.node.get("value").is_some() {
            let slot = self.formula_slot(item, (&item.name, &item.key, &item.node), None);
            self.declare(item, slot.map_or(Meaning::Broken, Meaning::Slot));
        }
        Some((item, self.reader.read_short(&item.node, "value")?))
    }

    fn formula_slot(
        &mut self,
        item: &Item,
        (name, key, node): (&str, &Node, &Node),
        table: Option<TableId>,
    ) -> Option<SlotId> {
        let written: written::Value = self.reader.read_short(node, "value")?;
        let mut about = self.about(name, key, &written.label, &written.clause, &written.interpretation);
        about.symbol = self.reader.text(&written.symbol);
        if table.is_none() {
            about = item.owning(about);
        }
        // The true definition is filled in when the formula is checked.
        let choice = written.choices.as_ref().map(|choices| Arc::new(self.choice(&choices.0, &None)));
        self.choices.extend(choice.clone());
        let ty = choice.map_or(Type::Any, |choice| Type::Text(Some(choice)));
        let slot = self.add_slot(about, table, ty, Definition::Listed([].into()));
        self.tasks
            .insert(Task::Slot(slot), State::Waiting(Work::Formula(slot, Box::new(written), item.context(table))));
        Some(slot)
    }

    pub(super) fn define(
        &mut self,
        slot: SlotId,
        written: &written::Value,
        context: &Context,
    ) -> Result<usize, Failed> {
        let key = self.slots[slot.0].about.spot.clone();
        let Some(Scalar(node)) = &written.value else {
            return Err(self.report(
                Problem::new("missing-key", say!("`value` is missing here", "здесь не хватает `value`"))
                    .at(&key)
                    .help(say!("Add `value: FORMULA`.", "Добавьте `value: ФОРМУЛА`.")),
            ));
        };
        let (value, when) = (self.formula(node, context), self.optional_condition(&written.when, context));
        let (declared, precision) = (written.unit.as_ref().map(|unit| self.unit(&unit.0)), self.precision(written));
        let cause = written.cause.as_ref().map(|cause| self.message(cause, context, false));
        let provided = match (self.optional_condition(&written.provided, context)?, cause) {
            (Some(condition), Some(cause)) => Some((condition, cause?)),
            (None, None) => None,
            _ => {
                let problem = Problem::new(
                    "missing-key",
                    say!("`provided` and `cause` go together", "`provided` и `cause` указывают только вместе"),
                )
                .at(&key);
                return Err(self.report(problem.help(say!(
                    "Give the condition under `provided`, and say in `cause` what is wrong when it fails.",
                    "Запишите условие в `provided`, а в `cause` объясните, что не так, когда оно нарушено."
                ))));
            }
        };
        let (value, when) = (value?, when?);
        let ty = match written.unit.as_ref().zip(declared) {
            Some((unit, declared)) => {
                let ty = Type::Number(declared?);
                self.fit(&value, &ty, || say!("a value in {}", "величина в {}", unit.str()))?;
                let hundred =
                    value.operands.iter().find(|factor| factor.ty.unit().scale == 1.0 && factor.fixed() == Some(100.0));
                if let Some(hundred) =
                    hundred.filter(|_| unit.str() == "%" && matches!(value.kind, Kind::Binary(Op::Multiply)))
                {
                    let problem = Problem::new(
                        "dimension",
                        say!("this would be 100 times too large", "значение получится в 100 раз больше нужного"),
                    )
                    .at(&hundred.spot);
                    return Err(self.report(problem.help(say!(
                        "Leave out the 100: `unit: \"%\"` shows 0.25 as 25 %.",
                        "Уберите множитель 100: при `unit: \"%\"` число 0.25 выводится как 25 %."
                    ))));
                }
                ty
            }
            None => value.ty.clone(),
        };
        let ty = match self.slots[slot.0].ty.choice().cloned() {
            Some(choice) => self.one_of(&value, choice)?,
            None => ty,
        };
        // Another name for a value is shown as that value is.
        let inherited = if let Kind::Slot(other) = value.kind { Some(&self.slots[other.0]) } else { None };
        let inherited = inherited.filter(|_| written.unit.is_none()).map(|other| other.precision);
        let precision = precision?.or(inherited).unwrap_or_default();
        let tolerance = self.tolerance(&written.tolerance, &written.relative_tolerance, ty.unit())?;
        let formula = Formula { value, when, provided, optional: written.optional, tolerance };
        let slot = &mut self.slots[slot.0];
        (slot.ty, slot.precision, slot.definition) = (ty, precision, Definition::Formula(Box::new(formula)));
        Ok(slot.formulas().iter().map(|expr| expr.depth).max().unwrap_or(1))
    }

    /// Checks that a formula gives nothing but these choices.
    fn one_of(&mut self, value: &Expr, choice: Arc<Choice>) -> Result<Type, Failed> {
        let message = match &value.ty {
            Type::Any => None,
            Type::Text(Some(given)) => {
                let stray = given.members.iter().find(|member| choice.member(&member.name).is_none());
                stray.map(|own| say!("`{}` is not one of the choices", "`{}` нет среди допустимых значений", own.name))
            }
            _ => Some(say!("this formula does not give a choice", "эта формула не даёт значения из списка")),
        };
        let Some(message) = message else { return Ok(Type::Text(Some(choice))) };
        let names = choice.names().collect::<Vec<_>>().join(", ");
        let help = say!("Each branch must give one of: {names}.", "Каждая ветвь должна давать одно из: {names}.");
        Err(self.report(Problem::new("unknown-choice", message).at(&value.spot).help(help)))
    }

    fn precision(&mut self, written: &written::Value) -> Result<Option<Precision>, Failed> {
        match (self.positive(&written.round, &Unit::PLAIN)?, self.positive(&written.digits, &Unit::PLAIN)?) {
            (Some(step), _) => Ok(Some(Precision::Step(step))),
            (_, digits) => Ok(digits.map(|digits| Precision::Digits(digits.clamp(1.0, 15.0) as usize))),
        }
    }

    pub(super) fn tolerance(
        &mut self,
        absolute: &Option<Scalar>,
        relative: &Option<Scalar>,
        unit: &Unit,
    ) -> Result<Tolerance, Failed> {
        let absolute = self.positive(absolute, unit)?.map(|size| size * unit.scale);
        Ok(Tolerance { absolute, relative: self.positive(relative, &Unit::PLAIN)? })
    }

    /// A number above zero, in `unit` or converted to it.
    fn positive(&mut self, written: &Option<Scalar>, unit: &Unit) -> Result<Option<f64>, Failed> {
        let Some(Scalar(node)) = written else { return Ok(None) };
        let value = number::with_unit(node.str()).and_then(|(number, name)| match name {
            "" => Some(number.value),
            _ => Unit::parse(name)
                .ok()
                .filter(|own| own.dimension == unit.dimension)
                .map(|own| number.value * own.scale / unit.scale),
        });
        match value.filter(|value| *value > 0.0) {
            None => Err(self.report(wrong_shape(node, say!("a number above zero", "число больше нуля")))),
            value => Ok(value),
        }
    }

    pub(super) fn result(&mut self, item: &Item, written: &written::Value) -> Result<Published, Failed> {
        let context = item.context(None);
        let slot = match self.meaning(&context, item.key.str()) {
            Some(&Meaning::Slot(slot)) => slot,
            Some(Meaning::Broken) => return Err(Failed),
            _ => {
                let near = suggest(&item.name, self.names.keys().map(String::as_str));
                let help = say!(with near; "Add `value: FORMULA`, or name an input or a value. {near}", "Добавьте `value: ФОРМУЛА` или укажите имя поля либо величины. {near}");
                return Err(self.report(
                    Problem::new("unknown-name", say!("`{}` has no formula", "у `{}` нет формулы", item.name))
                        .at(&item.key.spot)
                        .help(help),
                ));
            }
        };
        let shown = self.slot_expr(slot, Shape::default(), &item.key.spot)?;
        let (mut about, mut ty) = (self.slots[slot.0].about.clone(), shown.ty.clone());
        let (mut precision, mut when) = (self.slots[slot.0].precision, None);
        about.name = item.name.clone();
        if written.value.is_none() {
            self.refuse(
                &item.node,
                &["provided", "cause", "interpretation", "choices"],
                Phrase(
                    "Put it on the value that this result shows.",
                    "Укажите его у величины, которую выводит этот результат.",
                ),
            );
            about.label = self.reader.text(&written.label).map_or(about.label, |label| item.owned(label));
            about.symbol = self.reader.text(&written.symbol).or(about.symbol);
            about.clause = written.clause.as_ref().map(|clause| clause.str().into()).or(about.clause);
            precision = self.precision(written)?.unwrap_or(precision);
            when = self.optional_condition(&written.when, &context)?;
            if let Some(unit) = &written.unit {
                ty = Type::Number(self.unit(&unit.0)?);
                self.fit(&shown, &ty, || say!("a value in {}", "величина в {}", unit.str()))?;
            }
        }
        let tolerance = self.tolerance(&written.tolerance, &written.relative_tolerance, ty.unit())?;
        let aliases = self.aliases(item, &written.aliases, true);
        let others = self.reader.list(&written.also_right);
        let mut like_it = |node: &Node, role: Phrase| -> Result<Expr, Failed> {
            let expr = self.formula(node, &context)?;
            self.fit(&expr, &ty, || role.into()).map(|()| expr)
        };
        let not_nearer_to = written
            .not_nearer_to
            .as_ref()
            .map(|Scalar(node)| like_it(node, Phrase("the uncorrected value", "значение без поправки")))
            .transpose()?;
        let leeway = written
            .leeway
            .as_ref()
            .map(|Scalar(node)| like_it(node, Phrase("the leeway", "допуск в `leeway`")))
            .transpose()?;
        let also_right = others
            .into_iter()
            .map(|node| like_it(node, Phrase("another right value", "другое верное значение")))
            .collect::<Result<_, _>>()?;
        let forms = self.forms(&written.forms, &ty);
        Ok(Published {
            about,
            slot,
            ty,
            precision,
            when,
            optional: written.optional,
            aliases,
            tolerance,
            not_nearer_to,
            leeway,
            also_right,
            forms,
            claim_stands: written.claim_stands,
        })
    }
}
