//! The types and dimensions that operators take and give.

use super::syntax::{Form, Syntax};
use super::{Checker, Expr, Failed, Kind, Op, Type};
use crate::lang::{Lang, Phrase, Text, say};
use crate::quantity::{Dimension, Unit};
use crate::source::{Problem, Spot};
use crate::spelling::suggest;

impl Checker<'_> {
    pub(super) fn condition(&mut self, syntax: &Syntax) -> Result<Expr, Failed> {
        let expr = self.expr(syntax)?;
        match expr.ty {
            Type::Flag | Type::Any => Ok(expr),
            _ => Err(self.expected(
                say!("a condition", "условие"),
                &expr,
                say!(
                    "Compare it with something, or test it with `known(...)`.",
                    "Сравните это значение с другим или проверьте через `known(...)`."
                ),
            )),
        }
    }

    pub(super) fn number(&mut self, syntax: &Syntax) -> Result<Expr, Failed> {
        let expr = self.expr(syntax)?;
        match expr.ty {
            Type::Number(_) => Ok(expr),
            _ => Err(self.expected(
                say!("a number", "число"),
                &expr,
                say!(
                    "Only numbers can be multiplied, divided or negated.",
                    "Умножение, деление и смена знака возможны только для чисел."
                ),
            )),
        }
    }

    pub(super) fn expected(&mut self, wanted: Text, found: &Expr, help: Text) -> Failed {
        let kind = found.ty.describe();
        let problem = Problem::new("type", say!(with wanted; "expected {wanted}", "ожидается {wanted}"));
        self.scope.report(problem.label(&found.spot, say!(with kind; "this is {kind}", "это {kind}")).help(help))
    }

    /// The type that two operands share.
    pub(super) fn alike(&mut self, verb: Phrase, a: &Expr, b: &Expr) -> Result<Type, Failed> {
        let numbers = matches!((&a.ty, &b.ty), (Type::Number(_), Type::Number(_)));
        if numbers && (a.is_zero() || b.is_zero()) {
            return Ok(if a.is_zero() { &b.ty } else { &a.ty }.clone());
        }
        if let Some(problem) = [(a, b), (b, a)].into_iter().find_map(|(one, other)| bare_percent(verb, one, other)) {
            return Err(self.scope.report(problem));
        }
        if let Some(ty) = a.ty.common(&b.ty) {
            return Ok(ty);
        }
        let (plain, other) = if a.ty.is(Dimension::PLAIN) { (a, b) } else { (b, a) };
        let symbol = other.ty.unit().symbol(Lang::En);
        let help = match numbers && plain.ty.is(Dimension::PLAIN) {
            true if is_percent(plain) => {
                say!(
                    "A share needs its whole: `{} * {}`.",
                    "Укажите, от чего берётся доля: `{} * {}`.",
                    plain.spot.text(),
                    other.spot.text()
                )
            }
            true if plain.fixed().is_some() && other.operands.is_empty() => {
                say!(
                    "Give the number its unit: `{} {symbol}`.",
                    "Укажите единицу при числе: `{} {symbol}`.",
                    plain.spot.text()
                )
            }
            true if plain.fixed().is_some() => say!(
                "Give the number its unit: `{} {symbol}`. An empirical formula strips the other's instead: `({}) / 1 {symbol}`.",
                "Укажите единицу при числе: `{} {symbol}`. В эмпирической формуле, наоборот, делят величину на её единицу: `({}) / 1 {symbol}`.",
                plain.spot.text(),
                other.spot.text()
            ),
            true => {
                say!(
                    "Check the formula, or strip the unit in the open: `({}) / 1 {symbol}`.",
                    "Проверьте формулу или явно разделите величину на её единицу: `({}) / 1 {symbol}`.",
                    other.spot.text()
                )
            }
            false => say!(
                "Both sides must be of one kind. Look for a missing factor or a wrong name.",
                "Обе части должны быть одного рода. Проверьте, не пропущен ли множитель и верны ли имена."
            ),
        };
        let (left, right) = (a.ty.describe(), b.ty.describe());
        let problem = Problem::new(
            "dimension",
            say!(with verb, left, right; "cannot {verb} {left} and {right}", "{left} и {right}: их нельзя {verb}"),
        );
        Err(self.scope.report(problem.label(&a.spot, left).label(&b.spot, right).help(help)))
    }

    pub(super) fn binary(&mut self, op: Op, [left, right]: &[Syntax; 2], spot: Spot) -> Result<Expr, Failed> {
        let (a, b) = match op {
            Op::In | Op::NotIn => return self.membership(op == Op::In, left, right, spot),
            Op::Equal | Op::Unequal => {
                let a = self.expr(left)?;
                if a.ty.choice().is_some_and(|choice| self.names_a_member(choice, right)) {
                    return self.one_of(op == Op::Equal, a, std::slice::from_ref(right), spot);
                }
                (Ok(a), self.expr(right))
            }
            Op::And | Op::Or => (self.condition(left), self.condition(right)),
            Op::Where => (self.expr(left), self.condition(right)),
            Op::Multiply | Op::Divide | Op::Power => (self.number(left), self.number(right)),
            _ => (self.expr(left), self.expr(right)),
        };
        let (a, b) = (a?, b?);
        let ty = match op {
            Op::Otherwise => return self.otherwise(a, b, spot),
            Op::Where => a.ty.clone(),
            Op::Add | Op::Subtract => self.sum(op, &a, &b)?,
            Op::Multiply | Op::Divide => product(op, a.ty.unit(), b.ty.unit()),
            Op::Power => self.plain_base(left, right).and_then(|()| self.power(&a, &b))?,
            Op::And | Op::Or => Type::Flag,
            _ if matches!(left.form, Form::Binary { op: inner, .. } if inner.is_ordering()) && op.is_ordering() => {
                return self.chain(op, a, b, spot);
            }
            _ => self.comparison(op, &a, &b)?,
        };
        self.node(Kind::Binary(op), vec![a, b], ty, spot)
    }

    fn comparison(&mut self, op: Op, a: &Expr, b: &Expr) -> Result<Type, Failed> {
        match self.alike(Phrase("compare", "сравнивать"), a, b)? {
            _ if matches!(a.ty, Type::Any) || matches!(b.ty, Type::Any) => {
                let none = if matches!(a.ty, Type::Any) { a } else { b };
                Err(self.expected(
                    say!("a value to compare", "значение для сравнения"),
                    none,
                    say!("Ask `known(x)` instead.", "Используйте `known(x)`."),
                ))
            }
            Type::Flag | Type::Text(_) if op.is_ordering() => Err(self.expected(
                say!("a number or a date", "число или дата"),
                a,
                say!(
                    "Compare choices with `==`, `!=` or `in`.",
                    "Значения из списка сравнивают через `==`, `!=` или `in`."
                ),
            )),
            _ => Ok(Type::Flag),
        }
    }

    /// `a <= x <= b` means `a <= x and x <= b`.
    fn chain(&mut self, op: Op, earlier: Expr, last: Expr, spot: Spot) -> Result<Expr, Failed> {
        let link = if matches!(earlier.kind, Kind::Binary(Op::And)) { &earlier.operands[1] } else { &earlier };
        let middle = link.operands[1].clone();
        self.comparison(op, &middle, &last)?;
        let next = self.node(Kind::Binary(op), vec![middle, last], Type::Flag, spot.clone())?;
        self.node(Kind::Binary(Op::And), vec![earlier, next], Type::Flag, spot)
    }

    fn sum(&mut self, op: Op, a: &Expr, b: &Expr) -> Result<Type, Failed> {
        match (&a.ty, &b.ty) {
            (Type::Date, Type::Date) if op == Op::Subtract => Ok(Type::Number(Unit::between_dates())),
            (Type::Date, other) if other.is(Dimension::TIME) => Ok(Type::Date),
            _ => match self.alike(
                if op == Op::Add {
                    Phrase("add", "складывать")
                } else {
                    Phrase("subtract", "вычитать одно из другого")
                },
                a,
                b,
            )? {
                ty @ Type::Number(_) => Ok(ty),
                _ => Err(self.expected(
                    say!("a number", "число"),
                    a,
                    say!(
                        "Only numbers, and a duration after a date, can be added.",
                        "Складывать можно только числа, а также дату и промежуток времени."
                    ),
                )),
            },
        }
    }

    /// In `2 m^4` the power could be the unit's or the whole quantity's. In `1 m^4` it is all one.
    fn plain_base(&mut self, base: &Syntax, exponent: &Syntax) -> Result<(), Failed> {
        let Form::Quantity { number, unit: Some(unit) } = &base.form else { return Ok(()) };
        if unit.text == "%" || (number.text == "1" && !unit.text.contains(['*', '/'])) {
            return Ok(());
        }
        let (number, unit, power) = (&number.text, &unit.text, self.spot(&exponent.range));
        let message = say!("this power can be read in two ways", "эту степень можно понять двояко");
        let problem = Problem::new("unit", message).at(&self.spot(&(base.range.start..exponent.range.end)));
        Err(self.scope.report(problem.help(say!(
            "For the whole quantity write `({number} {unit})^{}`. A unit's own power is `m2` or `m3`, or else a factor such as `(1 m)^4`.",
            "Степень всей величины: `({number} {unit})^{}`. Степень единицы пишут как `m2` или `m3`, а иную — множителем: `(1 m)^4`.",
            power.text()
        ))))
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Result<Type, Failed> {
        if !exponent.ty.is(Dimension::PLAIN) {
            return Err(self.expected(
                say!("a plain number as the exponent", "безразмерный показатель степени"),
                exponent,
                say!("Divide it by its unit.", "Разделите его на его единицу."),
            ));
        }
        if base.ty.is(Dimension::PLAIN) {
            return Ok(Type::PLAIN);
        }
        match exponent.fixed().and_then(|power| Some((power, base.ty.unit().dimension.power(power)?))) {
            Some((power, dimension)) => Ok(Type::Number(Unit::derived(dimension, &[(base.ty.unit(), power)]))),
            None => Err(self.strip_unit(say!("this power", "такая степень"), base)),
        }
    }

    pub(super) fn strip_unit(&mut self, operation: Text, operand: &Expr) -> Failed {
        let kind = operand.ty.describe();
        let (text, symbol) = (operand.spot.text(), operand.ty.unit().symbol(Lang::En));
        let problem =
            Problem::new("dimension", say!(with operation, kind; "{operation} of {kind} has no unit", "{operation} не имеет единицы измерения, если аргумент — {kind}")).label(&operand.spot, kind);
        self.scope.report(problem.help(say!(
            "An empirical formula strips its unit in the open: `({text} / 1 {symbol})`.",
            "В эмпирической формуле величину явно делят на её единицу: `({text} / 1 {symbol})`."
        )))
    }

    fn otherwise(&mut self, a: Expr, b: Expr, spot: Spot) -> Result<Expr, Failed> {
        let ty = self.alike(Phrase("choose between", "сделать вариантами одного выбора"), &a, &b)?;
        let replaces_missing = self.scope.is_input(&a);
        if replaces_missing && b.fixed().is_some() {
            let problem = Problem::new(
                "silent-default",
                say!(
                    "a missing input would silently become a number",
                    "незаполненное поле было бы незаметно заменено числом"
                ),
            )
            .label(&a.spot, say!("an input", "данные журнала"))
            .help(say!(
                "Give the input a `default`, or write `assume(input, value)`: both are reported as assumed.",
                "Задайте полю `default` или пишите `assume(поле, значение)`: тогда в отчёте будет указано допущение."
            ));
            return Err(self.scope.report(problem));
        }
        self.node(Kind::Otherwise { replaces_missing }, vec![a, b], ty, spot)
    }

    /// Beside a choice, quoted text and the names of its members mean members.
    fn names_a_member(&self, choice: &super::Choice, syntax: &Syntax) -> bool {
        matches!(syntax.form, Form::Text(_))
            || syntax.bare_name().is_some_and(|name| {
                let parameter = self.parameters.iter().any(|(known, _)| known == name);
                !parameter && (choice.member(name).is_some() || !self.scope.is_defined(&self.context, name))
            })
    }

    fn membership(&mut self, inside: bool, left: &Syntax, right: &Syntax, spot: Spot) -> Result<Expr, Failed> {
        let subject = self.expr(left)?;
        let items = if let Form::List(items) = &right.form { items } else { std::slice::from_ref(right) };
        self.one_of(inside, subject, items, spot)
    }

    fn one_of(&mut self, inside: bool, subject: Expr, items: &[Syntax], spot: Spot) -> Result<Expr, Failed> {
        let mut values = Vec::new();
        for item in items {
            let name = if let Form::Text(text) = &item.form { Some(text.as_str()) } else { item.bare_name() };
            if let Some((choice, name)) = subject.ty.choice().zip(name) {
                let Some(members) = choice.expand(name) else {
                    let problem = Problem::new(
                        "unknown-choice",
                        say!("`{name}` is not one of the choices", "`{name}` нет среди допустимых значений"),
                    );
                    let problem = problem.at(&self.spot(&item.range)).help(suggest(name, choice.names()));
                    return Err(self.scope.report(problem));
                };
                values.extend(members.into_iter().map(|member| self.scope.symbol(member)));
                continue;
            }
            let item = self.expr(item)?;
            self.alike(Phrase("compare", "сравнивать"), &subject, &item)?;
            match item.fixed().filter(|number| number.is_finite()) {
                Some(number) => values.push(super::Value::number(number)),
                None => {
                    return Err(self.expected(
                        say!("a fixed value in the list", "постоянное значение в списке"),
                        &item,
                        say!("Join comparisons with `or`.", "Соедините сравнения через `or`."),
                    ));
                }
            }
        }
        let test = self.node(Kind::OneOf(values), vec![subject], Type::Flag, spot.clone())?;
        if inside { Ok(test) } else { self.node(Kind::Not, vec![test], Type::Flag, spot) }
    }
}

pub(super) fn is_percent(expr: &Expr) -> bool {
    expr.ty.unit().symbol(Lang::En) == "%"
}

/// A bare number beside a percentage most likely lacks its `%`. Only `1 + share` and `1 - share` mean 100 % by a bare 1.
fn bare_percent(verb: Phrase, bare: &Expr, other: &Expr) -> Option<Problem> {
    let is_bare = matches!((&bare.kind, &bare.ty), (Kind::Constant(_), Type::Number(unit)) if *unit == Unit::PLAIN);
    if !is_bare || !is_percent(other) {
        return None;
    }
    let number = bare
        .fixed()
        .filter(|&number| number > 1.0 || (number == 1.0 && !matches!(verb.get(Lang::En), "add" | "subtract")))?;
    let (text, meant) = (bare.spot.text(), number * 100.0);
    let problem = Problem::new(
        "dimension",
        say!(
            "beside a percentage, a bare {text} means {meant} %",
            "рядом с процентами число {text} без единицы означает {meant} %"
        ),
    )
    .label(&bare.spot, say!("a plain number", "безразмерное число"))
    .label(&other.spot, say!("a percentage", "проценты"));
    Some(problem.help(say!(
        "Write `{text} %`, or `{meant} %` if that is meant.",
        "Пишите `{text} %` или, если так и задумано, `{meant} %`."
    )))
}

/// A plain factor leaves the other's unit, so that `2 * depth` is still shown in metres.
pub(super) fn product(op: Op, a: &Unit, b: &Unit) -> Type {
    let dimension = if op == Op::Multiply { a.dimension.times(b.dimension) } else { a.dimension.per(b.dimension) };
    match (a.dimension == Dimension::PLAIN, b.dimension == Dimension::PLAIN) {
        (true, true) if a.scale != 1.0 && b.scale != 1.0 => Type::PLAIN,
        (true, _) if op == Op::Multiply && (a.scale == 1.0 || b.dimension != Dimension::PLAIN) => {
            Type::Number(b.clone())
        }
        (_, true) => Type::Number(a.clone()),
        _ => Type::Number(Unit::derived(dimension, &[(a, 1.0), (b, if op == Op::Multiply { 1.0 } else { -1.0 })])),
    }
}
