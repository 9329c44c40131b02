//! Checking calls: built-in functions, the spec's own, and the three that look at inputs.

use std::sync::Arc;

use super::functions::{self, Body, Function, Gives, Takes};
use super::operators::{is_percent, product};
use super::syntax::{Form, Syntax, Word};
use super::{Aspect, Called, Checker, Context, Expr, Failed, Goal, Kind, Op, Series, Shape, SpecFunction, Type};
use crate::lang::{Phrase, Text, numbered, say};
use crate::quantity::{Dimension, Unit};
use crate::source::{Problem, Spot, limits};

impl Checker<'_> {
    pub(super) fn call(&mut self, name: &Word, arguments: &[Syntax], spot: Spot) -> Result<Expr, Failed> {
        let own = self.scope.function(&self.context, &name.text);
        // A spec's lookup keeps its name when the language gains a function so called.
        let is_lookup = self.scope.is_lookup(&self.context, &name.text) && functions::may_be_a_lookup(&name.text);
        match (name.text.as_str(), arguments) {
            ("stated", [input]) => return self.stated(input, spot),
            ("form", [input]) if own.is_none() && !is_lookup => return self.written(input, Aspect::Form, spot),
            ("bound", [input]) if own.is_none() && !is_lookup => return self.written(input, Aspect::Bound, spot),
            ("solve", [_, _, _, _]) if own.is_none() && !is_lookup => return self.search(Goal::Zero, arguments, spot),
            ("minimise", [_, _, _, _]) if own.is_none() && !is_lookup => {
                return self.search(Goal::Least, arguments, spot);
            }
            _ => {}
        }
        let overloads: Vec<&Function> = functions::all().filter(|function| function.name == name.text).collect();
        // In a search that is misspelt or miscounted, the unknown is not what is wrong.
        if !self.scope.is_defined(&self.context, &name.text) {
            let is_new = |name: &str| !self.scope.is_defined(&self.context, name);
            let looks_like_one = arguments.len() == 4 && arguments[0].bare_name().is_some_and(is_new);
            if let ("solve" | "minimise", [function]) = (name.text.as_str(), &overloads[..]) {
                return Err(self.wrong_count(&name.text, arguments.len(), &[function.signature()], &spot));
            } else if overloads.is_empty() && looks_like_one {
                return self.reference(name, None, Some(Vec::new()), spot);
            }
        }
        let arguments = self.all(arguments)?;
        if let Some(function) = own {
            return self.spec_function(&name.text, &function, arguments, spot);
        }
        if overloads.is_empty() || is_lookup {
            return self.reference(name, None, Some(arguments), spot);
        }
        let Some(function) = overloads.iter().find(|function| function.accepts(arguments.len())) else {
            let signatures: Vec<String> = overloads.iter().map(|function| function.signature()).collect();
            return Err(self.wrong_count(&name.text, arguments.len(), &signatures, &spot));
        };
        if let ("count", [condition]) = (function.name, &arguments[..])
            && matches!(condition.ty, Type::Flag)
        {
            let table = condition.shape.series.map_or("table", |series| self.scope.table_name(series.table));
            let help = say!(
                "To count the rows where it holds, write `count({table} where {})`.",
                "Чтобы сосчитать строки, где оно выполняется, пишите `count({table} where {})`.",
                condition.spot.text()
            );
            return Err(self.expected(say!("a table or a column", "таблица или столбец"), condition, help));
        }
        self.check_fixed_arguments(function, &arguments)?;
        let ty = self.result_type(function, &arguments)?;
        match function.body {
            Body::Special => self.special(function.name, arguments, ty, spot),
            Body::Map(_) | Body::Text(_) => self.node(Kind::Call(function), arguments, ty, spot),
            Body::Reduce(..) => self.reduction(function, arguments, ty, spot),
            Body::Window(..) => self.window(function, arguments, ty, spot),
        }
    }

    /// `table.4.column`, which is `find` by the row's number.
    pub(super) fn cell(&mut self, table: &Word, row: &Word, column: &Word, spot: Spot) -> Result<Expr, Failed> {
        let values = self.reference(table, Some(column), None, spot.clone())?;
        let number = self.quantity(row, None, self.spot(&row.range))?;
        let Some(series) = values.shape.series.filter(|_| number.fixed() != Some(0.0)) else {
            let problem = Problem::new("shape", say!("there is no such cell", "такой ячейки нет")).at(&spot);
            return Err(self.scope.report(problem.help(say!(
                "Rows are numbered from 1. A lookup with keys is read by its keys.",
                "Строки нумеруются с 1. Из справочной таблицы с ключами значение берут по ключам."
            ))));
        };
        let numbers = self.reference(table, Some(&Word { text: "row".into(), ..row.clone() }), None, spot.clone())?;
        // The number counts the rows of the whole table, even from within a group.
        let shape = Shape { per_row: false, series: Some(Series { grouped: false, ..series }) };
        let (find, ty) = (functions::all().find(|function| function.name == "find").ok_or(Failed)?, values.ty.clone());
        let numbers = Expr { shape, spot: self.spot(&table.range), ..numbers };
        self.reduction(find, vec![numbers, Expr { shape, ..values }, number], ty, spot)
    }

    fn search(&mut self, goal: Goal, arguments: &[Syntax], spot: Spot) -> Result<Expr, Failed> {
        let (low, high) = (self.number(&arguments[1]), self.number(&arguments[2]));
        let (low, high, variable) = (low?, high?, self.variables);
        let ty = self.alike(Phrase("search between", "задать как границы поиска"), &low, &high)?;
        let unknown = Expr::leaf(Kind::Variable(variable), ty.clone(), self.spot(&arguments[0].range));
        let Some(name) = arguments[0].bare_name() else {
            return Err(self.expected(
                say!("a name for the unknown", "имя неизвестной"),
                &unknown,
                say!("Write `solve(x, low, high, formula in x)`.", "Пишите `solve(x, от, до, формула с x)`."),
            ));
        };
        if variable >= limits::SEARCH_DEPTH {
            let message =
                say!("searches are nested more than {} deep", "вложенность поисков больше {}", limits::SEARCH_DEPTH);
            return Err(self.scope.report(
                Problem::new("limit", message)
                    .at(&spot)
                    .help(say!("Work out one unknown by a fit.", "Найдите одну из неизвестных аппроксимацией.")),
            ));
        }
        self.parameters.push((name.into(), unknown.clone()));
        self.variables += 1;
        let formula = self.number(&arguments[3]);
        self.variables -= 1;
        self.parameters.pop();
        let operands = vec![unknown, low, high, formula?];
        match operands.iter().find(|operand| operand.shape.series.is_some()) {
            Some(column) => Err(self.expected(
                say!("one value, not a whole column", "одно значение, а не целый столбец"),
                column,
                say!("Reduce it, with `sum` or the like.", "Сведите его к одному значению, например функцией `sum`."),
            )),
            None => self.node(Kind::Search { variable, goal }, operands, ty, spot),
        }
    }

    fn wrong_count(&mut self, name: &str, count: usize, signatures: &[String], spot: &Spot) -> Failed {
        let given = numbered(count, "argument");
        let message =
            say!(with given; "`{name}` does not take {given}", "неверное число аргументов у `{name}`: {given}");
        let problem = Problem::new("arguments", message);
        let signature = Text::build(|lang| signatures.join(lang.pick("` or `", "` или `")));
        self.scope.report(problem.at(spot).help(say!(with signature; "Write `{signature}`.", "Пишите `{signature}`.")))
    }

    fn spec_function(
        &mut self,
        name: &str,
        function: &SpecFunction,
        arguments: Vec<Expr>,
        spot: Spot,
    ) -> Result<Expr, Failed> {
        if arguments.len() != function.parameters.len() {
            let signature = format!("{name}({})", function.parameters.join(", "));
            return Err(self.wrong_count(name, arguments.len(), &[signature], &spot));
        }
        let called =
            function.title.clone().map(|(label, symbol)| Called { label, symbol, arguments: arguments.clone() });
        let mut inner = Checker {
            scope: self.scope,
            context: Context { table: self.context.table, prefix: function.prefix.clone() },
            source: (function.body.clone(), 0),
            parameters: function.parameters.iter().cloned().zip(arguments).collect(),
            size: self.size,
            variables: self.variables,
        };
        let body = inner.formula(function.body.str());
        self.size = inner.size;
        let mut body = Expr { spot, ..body? };
        if let Some(called) = called.map(Arc::new) {
            // A trace goes straight to what is shared.
            if let Kind::Shared(_) = body.kind {
                body.operands[0].called = Some(called.clone());
            }
            body.called = Some(called);
        }
        Ok(body)
    }

    /// Degrees, powers and steps that are wrong whatever the journal says.
    fn check_fixed_arguments(&mut self, function: &Function, arguments: &[Expr]) -> Result<(), Failed> {
        // A power follows its degree, and cannot exceed it.
        let mut most = 6.0;
        for (index, argument) in arguments.iter().enumerate() {
            let parameter = function.parameter(index);
            let wanted = match (parameter.takes, argument.fixed()) {
                (Takes::Count, Some(count)) if count.fract() == 0.0 && (0.0..=most).contains(&count) => {
                    most = count;
                    continue;
                }
                (Takes::Count, _) => say!(
                    "a whole number from 0 to {most}, written out",
                    "целое число от 0 до {most}, записанное цифрами"
                ),
                (_, Some(..=0.0)) if parameter.positive => say!("above zero", "число больше нуля"),
                _ => continue,
            };
            let problem = Problem::new(
                "type",
                say!(with wanted; "`{}` must be {wanted}", "для `{}` нужно {wanted}", parameter.name),
            )
            .at(&argument.spot);
            return Err(self.scope.report(problem.help(say!(
                "The function is `{}`.",
                "Функция записывается так: `{}`.",
                function.signature()
            ))));
        }
        Ok(())
    }

    fn result_type(&mut self, function: &Function, arguments: &[Expr]) -> Result<Type, Failed> {
        let mut types: Vec<Type> = arguments.iter().map(|argument| argument.ty.clone()).collect();
        for (index, argument) in arguments.iter().enumerate() {
            let wanted = match (function.parameter(index).takes, &argument.ty) {
                // A tolerance is a share of the target, not of what is measured.
                (Takes::Like(other), ty)
                    if (function.name, index) == ("within", 2)
                        && is_percent(argument)
                        && ty.common(&types[other]).is_none() =>
                {
                    let (share, target) = (argument.spot.text(), &arguments[1]);
                    let whole = match target.kind {
                        Kind::Binary(_) => format!("({})", target.spot.text()),
                        _ => target.spot.text().into(),
                    };
                    return Err(self.expected(
                        say!("a tolerance in the unit of the target", "допуск в единицах заданного значения"),
                        argument,
                        say!(
                            "For a share of the target, write `{share} * {whole}`.",
                            "Долю от заданного значения пишут так: `{share} * {whole}`."
                        ),
                    ));
                }
                (Takes::Like(other), _) => {
                    let ty = self.alike(Phrase("mix", "использовать вместе"), &arguments[other], argument)?;
                    if arguments[other].is_zero() || ty.choice().is_some() {
                        types[other] = ty;
                    }
                    continue;
                }
                (Takes::Plain, Type::Number(unit)) if unit.dimension != Dimension::PLAIN => {
                    return Err(self.strip_unit(format!("`{}`", function.name).into(), argument));
                }
                (Takes::Angle, ty) if !ty.is(Dimension::ANGLE) => {
                    say!("an angle, such as `30 deg`", "угол, например `30 deg`")
                }
                (Takes::Anything | Takes::Count, _) | (Takes::Flag, Type::Flag) | (Takes::Date, Type::Date) => continue,
                (Takes::Text, Type::Text(_)) => continue,
                (Takes::Text, _) => say!("text", "текст"),
                (Takes::Number | Takes::Plain | Takes::Angle | Takes::Ordered, Type::Number(_)) => continue,
                (Takes::Ordered, Type::Date) => continue,
                (Takes::Flag, _) => say!("a condition", "условие"),
                (Takes::Date, _) => say!("a date", "дата"),
                _ => say!("a number", "число"),
            };
            return Err(self.expected(
                wanted,
                argument,
                say!("The function is `{}`.", "Функция записывается так: `{}`.", function.signature()),
            ));
        }
        // Dates step by durations.
        let unit = |index: usize| match &types[index] {
            Type::Date => Type::of(Dimension::TIME).unit().clone(),
            ty => ty.unit().clone(),
        };
        Ok(match function.gives {
            Gives::Like(index) => types[index].clone(),
            Gives::Difference(index) => Type::Number(unit(index)),
            Gives::Plain => Type::PLAIN,
            Gives::Flag => Type::Flag,
            Gives::Text => Type::Text(None),
            Gives::Angle => Type::of(Dimension::ANGLE),
            Gives::Ratio(a, b) => product(Op::Divide, &unit(a), &unit(b)),
            Gives::PerPower(a, b, power) => {
                let power = arguments[power].fixed().unwrap_or(0.0);
                match unit(b).dimension.power(power) {
                    Some(Dimension::PLAIN) => types[a].clone(),
                    divisor => {
                        let dimension = unit(a).dimension.per(divisor.unwrap_or_default());
                        Type::Number(Unit::derived(dimension, &[(&unit(a), 1.0), (&unit(b), -power)]))
                    }
                }
            }
            Gives::Product(a, b) => product(Op::Multiply, &unit(a), &unit(b)),
            Gives::Root => match unit(0).dimension.power(0.5) {
                Some(dimension) => Type::Number(Unit::derived(dimension, &[(&unit(0), 0.5)])),
                None => return Err(self.strip_unit(say!("the square root", "квадратный корень"), &arguments[0])),
            },
        })
    }

    fn special(&mut self, name: &str, arguments: Vec<Expr>, ty: Type, spot: Spot) -> Result<Expr, Failed> {
        match (name, &arguments[0].kind) {
            ("known", _) => self.node(Kind::Known, arguments, ty, spot),
            ("assume", &Kind::Slot(slot)) => self.node(Kind::Assume(slot), arguments, ty, spot),
            _ => Err(self.expected(
                say!("the name of an input", "имя поля или столбца журнала"),
                &arguments[0],
                say!("Put the input's name first, on its own.", "Первым аргументом укажите только это имя."),
            )),
        }
    }

    /// Resolved apart from other names, since an input's own fallback may ask what was stated.
    fn stated(&mut self, input: &Syntax, spot: Spot) -> Result<Expr, Failed> {
        if let Form::Reference { name, arguments: None, column } = &input.form {
            let column = column.as_ref().map(|column| column.text.as_str());
            if let Some(expr) = self.scope.stated(&self.context, &name.text, column, &spot) {
                return Ok(expr);
            }
        }
        let found = self.expr(input)?;
        Err(self.expected(
            say!("the name of an input", "имя поля или столбца журнала"),
            &found,
            say!(
                "Name a field, or a column of the journal's own table.",
                "Укажите поле или столбец из таблицы самого журнала."
            ),
        ))
    }

    fn written(&mut self, input: &Syntax, aspect: Aspect, spot: Spot) -> Result<Expr, Failed> {
        let stated = self.stated(input, spot)?;
        let found = if let Kind::Stated(slot) = stated.kind { self.scope.written(slot, aspect) } else { None };
        match found {
            Some((slot, ty)) => Ok(Expr { kind: Kind::Slot(slot), ty, ..stated }),
            None => Err(self.expected(
                say!("an input that has `forms`", "поле или столбец, у которого есть `forms`"),
                &stated,
                say!("List its other forms where it is defined.", "Перечислите другие формы записи в его описании."),
            )),
        }
    }

    /// The rows that the series arguments share.
    fn series_shape(&mut self, function: &Function, series: &[Expr], rows_will_do: bool) -> Result<Shape, Failed> {
        let shape = self.joint_shape(series)?;
        let lone = series.iter().find(|one| one.shape.series.is_none());
        match lone {
            _ if rows_will_do && shape.per_row && shape.series.is_none() => Ok(shape),
            Some(lone) => {
                let table = self.context.table.map_or("table", |table| self.scope.table_name(table));
                let example = if lone.shape.per_row { lone.spot.text() } else { "column" };
                let problem = Problem::new(
                    "shape",
                    say!("`{}` works on a whole column", "для `{}` нужен целый столбец", function.name),
                )
                .label(&lone.spot, say!("a single value", "одно значение"))
                .help(say!(
                    "Name the column with its table, as in `{table}.{example}`.",
                    "Укажите столбец вместе с таблицей: `{table}.{example}`."
                ));
                Err(self.scope.report(problem))
            }
            None => Ok(shape),
        }
    }

    fn reduction(
        &mut self,
        function: &'static Function,
        arguments: Vec<Expr>,
        ty: Type,
        spot: Spot,
    ) -> Result<Expr, Failed> {
        let (series, scalars) = arguments.split_at(function.series_count(arguments.len()));
        let over = self.series_shape(function, series, false)?;
        let at = self.joint_shape(scalars)?;
        if let Some(Series { grouped: false, .. }) = at.series.filter(|_| over.per_row) {
            self.joint_shape(&arguments)?;
        }
        let shape = Shape { per_row: over.per_row || at.per_row, series: at.series };
        let call = self.shaped(Kind::Call(function), arguments, ty, shape, spot)?;
        let repeated = self.context.table.is_some() && shape.series.is_none() && !over.per_row;
        if repeated && !call.has_variable() { self.shared(call) } else { Ok(call) }
    }

    fn window(
        &mut self,
        function: &'static Function,
        arguments: Vec<Expr>,
        ty: Type,
        spot: Spot,
    ) -> Result<Expr, Failed> {
        let count = function.series_count(arguments.len());
        // The arguments after the first series may be tables of their own, as for `inliers`.
        let aligned = (0..count).take_while(|&index| !function.parameter(index).apart).count();
        let shape = self.series_shape(function, &arguments[..aligned], true)?;
        if aligned < count {
            self.series_shape(function, &arguments[aligned..count], false)?;
        }
        if let Some(varying) = arguments[count..].iter().find(|one| one.shape != Shape::default()) {
            return Err(self.expected(
                say!("one value for all rows", "одно значение для всех строк"),
                varying,
                say!("Use a number or a named value here.", "Укажите здесь число или имя величины."),
            ));
        }
        let call = self.shaped(Kind::Call(function), arguments, ty, shape, spot)?;
        if shape.series.is_none() && call.has_variable() {
            return Err(self.expected(
                say!("a column with its table's name", "столбец с именем таблицы"),
                &call,
                say!("The unknown of a search is one row's own.", "Неизвестная в поиске у каждой строки своя."),
            ));
        }
        if shape.series.is_none() { self.shared(call) } else { Ok(call) }
    }

    fn shared(&mut self, expr: Expr) -> Result<Expr, Failed> {
        let (kind, ty, shape, spot) =
            (Kind::Shared(self.scope.next_shared()), expr.ty.clone(), expr.shape, expr.spot.clone());
        self.shaped(kind, vec![expr], ty, shape, spot)
    }
}
