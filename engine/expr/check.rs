//! Turning syntax into a checked formula: names, literals and shapes.

use std::ops::Range;
use std::sync::Arc;

use super::syntax::{Form, Formulas, Op, Syntax, Word};
use super::{Aspect, Choice, Expr, Kind, Shape, SlotId, TableId, Type, Value};
use crate::lang::{Phrase, Text, say};
use crate::quantity::Unit;
use crate::source::yaml::Node;
use crate::source::{Problem, Spot, limits};
use crate::spelling::suggest;

/// The problem has been reported to the scope.
#[derive(Clone, Copy, Debug)]
pub struct Failed;

/// Where a formula stands.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// The table whose columns are in reach by their bare names.
    pub table: Option<TableId>,
    /// The prefix under which the formula's part is used.
    pub prefix: Arc<str>,
}

/// A function defined in a spec. It is written out, and checked, at each call.
#[derive(Clone)]
pub struct Function {
    pub parameters: Vec<String>,
    pub body: Node,
    /// Its label and symbol, if it has either.
    pub title: Option<(Text, Option<Text>)>,
    pub prefix: Arc<str>,
}

/// What the names in formulas mean.
pub trait Scope {
    /// `name`, `name.column`, or a lookup called with keys of its own. `None` if there is no such name.
    fn resolve(
        &mut self,
        context: &Context,
        name: (&str, &Spot),
        column: Option<(&str, &Spot)>,
        keys: Option<Vec<Expr>>,
    ) -> Result<Option<Expr>, Failed>;
    /// An input without its fallback. `None` if the name is not that of an input.
    fn stated(&mut self, context: &Context, name: &str, column: Option<&str>, spot: &Spot) -> Option<Expr>;
    /// The slot that holds an aspect of an input. `None` if the input has no `forms`.
    fn written(&mut self, input: SlotId, aspect: Aspect) -> Option<(SlotId, Type)>;
    fn is_lookup(&self, context: &Context, name: &str) -> bool;
    fn function(&mut self, context: &Context, name: &str) -> Option<Function>;
    fn is_defined(&self, context: &Context, name: &str) -> bool;
    /// The choice that has a member of this name.
    fn choice_with(&self, member: &str) -> Option<Arc<Choice>>;
    /// The error for a name that means nothing here.
    fn unknown(&mut self, context: &Context, name: &str, spot: &Spot) -> Failed;
    fn is_input(&self, expr: &Expr) -> bool;
    /// Whether a table's rows are written in the spec, so that their number is fixed.
    fn is_fixed(&self, table: TableId) -> bool;
    fn table_name(&self, table: TableId) -> &str;
    fn symbol(&mut self, text: &str) -> Value;
    fn formulas(&self) -> &Formulas;
    fn next_shared(&mut self) -> usize;
    /// Counts the nesting of the checker itself, across the values it has to check first.
    fn nesting(&mut self) -> &mut usize;
    fn report(&mut self, problem: Problem) -> Failed;
}

pub struct Checker<'a> {
    pub(super) scope: &'a mut dyn Scope,
    pub(super) context: Context,
    /// The YAML string that holds the formula, and where in it the formula starts.
    pub(super) source: (Node, usize),
    pub(super) parameters: Vec<(String, Expr)>,
    pub(super) size: usize,
    /// How many variables are in use around the part in hand.
    pub(super) variables: usize,
}

impl Checker<'_> {
    /// Checks the formula that fills `part` of a YAML string.
    pub fn check(scope: &mut dyn Scope, context: &Context, node: &Node, part: Range<usize>) -> Result<Expr, Failed> {
        let source = (node.clone(), part.start);
        let mut checker =
            Checker { scope, context: context.clone(), source, parameters: Vec::new(), size: 0, variables: 0 };
        checker.formula(&node.str()[part])
    }

    /// Checks a formula in which the name `x` is a variable of this type.
    pub fn check_in_x(scope: &mut dyn Scope, context: &Context, node: &Node, ty: Type) -> Result<Expr, Failed> {
        let parameters = vec![("x".into(), Expr::leaf(Kind::Variable(0), ty, node.spot.clone()))];
        Checker { scope, context: context.clone(), source: (node.clone(), 0), parameters, size: 0, variables: 1 }
            .formula(node.str())
    }

    /// The `(m*s)` of `2 kN/(m*s)`, as one of that unit. Names that the spec defines keep their meaning.
    fn bracketed_unit(&self, spot: &Spot) -> Option<Expr> {
        let (inside, before) =
            (spot.text().strip_prefix('(')?.strip_suffix(')')?, spot.source.text.get(..spot.span.start as usize)?);
        let is_free = |name: &str| {
            !self.scope.is_defined(&self.context, name) && self.parameters.iter().all(|(own, _)| own != name)
        };
        let is_unit = before.ends_with('/')
            && inside.starts_with(char::is_alphabetic)
            && inside.split(['*', '/', '^', ' ']).all(is_free);
        let unit = Unit::parse(inside).ok().filter(|_| is_unit)?;
        Some(Expr::constant(Value::number(unit.scale), Type::Number(unit), spot.clone()))
    }

    /// `x / 5 kN/(m*s)` is parsed from the left; this gives the brackets back to their number.
    fn rejoined(&self, [left, right]: &[Syntax; 2]) -> Option<[Syntax; 2]> {
        let Form::Binary { op: Op::Divide, sides, .. } = &left.form else { return None };
        let [above, below] = &**sides;
        let number = if let Form::Negate(inner) = &below.form { &**inner } else { below };
        let brackets = if let Form::Binary { op: Op::Power, sides, .. } = &right.form { &sides[0] } else { right };
        let at = below.range.end..right.range.start;
        let is_one_unit = matches!(number.form, Form::Quantity { unit: Some(_), .. })
            && at.len() == 1
            && self.bracketed_unit(&self.spot(&brackets.range)).is_some();
        is_one_unit.then(|| {
            let form = Form::Binary { op: Op::Divide, at, sides: Box::new([below.clone(), right.clone()]) };
            [above.clone(), Syntax { form, range: below.range.start..right.range.end }]
        })
    }

    pub(super) fn formula(&mut self, text: &str) -> Result<Expr, Failed> {
        match self.scope.formulas().parse(text) {
            Ok(syntax) => self.expr(&syntax),
            Err(error) => {
                let problem = Problem::new("syntax", error.message).at(&self.spot(&error.range));
                Err(self.scope.report(problem.help(error.help)))
            }
        }
    }

    pub(super) fn spot(&self, range: &Range<usize>) -> Spot {
        let (node, start) = &self.source;
        node.inner(start + range.start..start + range.end)
    }

    pub(super) fn expr(&mut self, syntax: &Syntax) -> Result<Expr, Failed> {
        let spot = self.spot(&syntax.range);
        self.size += 1;
        if *self.scope.nesting() > limits::FORMULA_DEPTH || self.size > limits::FORMULA_SIZE {
            return Err(self.too_deep(&spot));
        }
        *self.scope.nesting() += 1;
        let expr = self.form(syntax, spot);
        *self.scope.nesting() -= 1;
        expr
    }

    fn too_deep(&mut self, spot: &Spot) -> Failed {
        let (depth, size) = (limits::FORMULA_DEPTH, limits::FORMULA_SIZE);
        let message = say!(
            "this calculation nests more than {depth} operations deep, or has more than {size} in all",
            "в этом расчёте больше {depth} вложенных действий или больше {size} действий всего"
        );
        self.scope.report(
            Problem::new("limit", message)
                .at(spot)
                .help(say!("A function must not call itself.", "Функция не должна вызывать саму себя.")),
        )
    }

    fn form(&mut self, syntax: &Syntax, spot: Spot) -> Result<Expr, Failed> {
        match &syntax.form {
            Form::Quantity { number, unit } => self.quantity(number, unit.as_ref(), spot),
            Form::Text(text) => Ok(self.text(text, Arc::new(Choice::of_names([text.as_str()])), spot)),
            Form::Group(inner) => self.bracketed_unit(&spot).map_or_else(|| self.expr(inner), Ok),
            Form::List(_) => {
                let problem =
                    Problem::new("type", say!("a list can stand only after `in`", "список допустим только после `in`"))
                        .at(&spot);
                Err(self.scope.report(problem.help(say!(
                    "Group with round brackets, or write `x in [a, b]`.",
                    "Для группировки нужны круглые скобки; список пишется так: `x in [a, b]`."
                ))))
            }
            Form::Not(inner) => {
                let operand = self.condition(inner)?;
                self.node(Kind::Not, vec![operand], Type::Flag, spot)
            }
            Form::Negate(inner) => {
                let operand = self.number(inner)?;
                let ty = operand.ty.clone();
                self.node(Kind::Negate, vec![operand], ty, spot)
            }
            Form::Cell { table, row, column } => self.cell(table, row, column, spot),
            Form::Binary { op: Op::Divide, sides, .. } if let Some(sides) = self.rejoined(sides) => {
                self.binary(Op::Divide, &sides, spot)
            }
            Form::Binary { op, sides, .. } => self.binary(*op, sides, spot),
            Form::If(parts) => {
                let (condition, yes, no) = (self.condition(&parts[0]), self.expr(&parts[1]), self.expr(&parts[2]));
                let (condition, yes, no) = (condition?, yes?, no?);
                let ty = self.alike(Phrase("choose between", "сделать вариантами одного выбора"), &yes, &no)?;
                self.node(Kind::If, vec![condition, yes, no], ty, spot)
            }
            Form::Reference { name, arguments: Some(arguments), column: None } => self.call(name, arguments, spot),
            Form::Reference { name, arguments, column } => {
                let keys = arguments.as_ref().map(|keys| self.all(keys)).transpose()?;
                self.reference(name, column.as_ref(), keys, spot)
            }
        }
    }

    pub(super) fn all(&mut self, items: &[Syntax]) -> Result<Vec<Expr>, Failed> {
        let checked: Vec<_> = items.iter().map(|item| self.expr(item)).collect();
        checked.into_iter().collect()
    }

    pub(super) fn quantity(&mut self, number: &Word, unit: Option<&Word>, spot: Spot) -> Result<Expr, Failed> {
        let unit = match unit.map(|word| (word, Unit::parse(&word.text))) {
            None => Unit::PLAIN,
            Some((_, Ok(unit))) => unit,
            Some((word, Err(error))) => {
                let help = match word.text.contains(['*', '/']) {
                    true => say!(
                        "To multiply or divide by a value, put spaces around the sign.",
                        "Чтобы умножить или разделить на величину, поставьте пробелы вокруг знака."
                    ),
                    false => {
                        let near = suggest(&word.text, Unit::simple_names());
                        say!(with near; "{near} To multiply, write `*`.", "{near} Для умножения пишите `*`.")
                    }
                };
                let problem = Problem::new("unit", error.text()).at(&self.spot(&word.range));
                return Err(self.scope.report(problem.help(help)));
            }
        };
        match number.text.parse::<f64>().map(|number| number * unit.scale) {
            Ok(si) if si.is_finite() => Ok(Expr::constant(Value::number(si), Type::Number(unit), spot)),
            _ => Err(self
                .scope
                .report(Problem::new("syntax", say!("this number is too large", "слишком большое число")).at(&spot))),
        }
    }

    pub(super) fn text(&mut self, text: &str, choice: Arc<Choice>, spot: Spot) -> Expr {
        Expr::constant(self.scope.symbol(text), Type::Text(Some(choice)), spot)
    }

    pub(super) fn reference(
        &mut self,
        name: &Word,
        column: Option<&Word>,
        keys: Option<Vec<Expr>>,
        spot: Spot,
    ) -> Result<Expr, Failed> {
        let bare = column.is_none() && keys.is_none();
        if let Some((_, argument)) = self.parameters.iter().rfind(|(known, _)| bare && *known == name.text) {
            argument.walk(&mut |_| self.size += 1);
            return Ok(argument.clone());
        }
        let name_spot = self.spot(&name.range);
        let column_spot = column.map(|column| self.spot(&column.range));
        let column = column.map(|column| column.text.as_str()).zip(column_spot.as_ref());
        if let Some(found) = self.scope.resolve(&self.context, (&name.text, &name_spot), column, keys)? {
            return match found.operands.is_empty() {
                true => Ok(Expr { spot, ..found }),
                false => self.node(found.kind, found.operands, found.ty, spot),
            };
        }
        match (name.text.as_str(), self.scope.choice_with(&name.text)) {
            ("pi", _) if bare => Ok(Expr::constant(Value::number(std::f64::consts::PI), Type::PLAIN, spot)),
            ("true" | "false", _) if bare => Ok(Expr::constant(Value::flag(name.text == "true"), Type::Flag, spot)),
            ("none", _) if bare => Ok(Expr::constant(Value::NONE, Type::Any, spot)),
            (member, Some(choice)) if bare => {
                let members = choice.member(member).cloned().into_iter().collect();
                Ok(self.text(member, Arc::new(Choice { members, sets: Vec::new() }), spot))
            }
            _ => Err(self.scope.unknown(&self.context, &name.text, &name_spot)),
        }
    }

    /// A node that works value by value, so that its operands must run over the same rows.
    pub(super) fn node(&mut self, kind: Kind, operands: Vec<Expr>, ty: Type, spot: Spot) -> Result<Expr, Failed> {
        let shape = self.joint_shape(&operands)?;
        self.shaped(kind, operands, ty, shape, spot)
    }

    pub(super) fn shaped(
        &mut self,
        kind: Kind,
        operands: Vec<Expr>,
        ty: Type,
        shape: Shape,
        spot: Spot,
    ) -> Result<Expr, Failed> {
        let depth = 1 + operands.iter().map(|operand| operand.depth).max().unwrap_or(0);
        if depth > limits::FORMULA_DEPTH {
            return Err(self.too_deep(&spot));
        }
        Ok(Expr { kind, operands, ty, shape, spot, depth, called: None })
    }

    pub(super) fn joint_shape(&mut self, operands: &[Expr]) -> Result<Shape, Failed> {
        let per_row = operands.iter().find(|operand| operand.shape.per_row);
        let mut serial = operands.iter().filter_map(|operand| Some((operand, operand.shape.series?)));
        let Some((first, series)) = serial.next() else {
            return Ok(Shape { per_row: per_row.is_some(), series: None });
        };
        let column_of = |table| say!("a column of `{}`", "столбец таблицы `{}`", self.scope.table_name(table));
        if let Some((second, other)) = serial.find(|(_, other)| *other != series) {
            let problem =
                Problem::new("shape", say!("these columns belong to different tables", "это столбцы разных таблиц"))
                    .label(&first.spot, column_of(series.table))
                    .label(&second.spot, column_of(other.table))
                    .help(say!(
                        "Match their rows with `find` or `interpolate`.",
                        "Сопоставьте их строки через `find` или `interpolate`."
                    ));
            return Err(self.scope.report(problem));
        }
        // Every row against every row of a journal's table would take quadratic time.
        let fixed = self.scope.is_fixed(series.table) || self.context.table.is_some_and(|t| self.scope.is_fixed(t));
        if let Some(row) = per_row.filter(|_| !series.grouped && !fixed) {
            let problem = Problem::new("shape", say!("one row's value cannot be combined with a whole column", "значение одной строки нельзя сочетать с целым столбцом"))
                .label(&first.spot, column_of(series.table))
                .label(&row.spot, say!("a value of the current row", "значение из текущей строки"))
                .help(
                    say!("Use a bare name for this row's cell, or reduce the column first, with `max`, `find` or the like.", "Для ячейки этой строки пишите имя без таблицы или сначала сведите столбец к одному значению: `max`, `find` и т. п."),
                );
            return Err(self.scope.report(problem));
        }
        Ok(Shape { per_row: per_row.is_some(), series: Some(series) })
    }
}
