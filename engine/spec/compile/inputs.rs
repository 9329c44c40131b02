//! Inputs: the fields and tables of a journal.

use std::sync::Arc;

use super::{Compiler, Meaning, State, Task, Work};
use crate::expr::{Choice, Context, Expr, Failed, Member, Scope, SlotId, TableId, Type, Value};
use crate::lang::{Phrase, Text, say};
use crate::quantity::{Interval, Unit};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::{Named, Scalar, Several, wrong_shape};
use crate::spec::{Definition, Forms, Input, InputType, Item, PLAIN_FORM, Rows, written};
use crate::spelling::suggest;

const VALUE_KEYS: &[&str] = &[
    "unit",
    "type",
    "choices",
    "sets",
    "range",
    "plausible",
    "otherwise",
    "default",
    "alternatives",
    "tolerance",
    "relative_tolerance",
    "of_range",
    "forms",
    "fill_down",
    "sparse",
    "measured",
];

impl Compiler {
    pub(super) fn declare_input(&mut self, item: &Item) {
        if matches!(item.name.as_str(), "procedure" | "id" | "reported") {
            let problem = Problem::new(
                "name",
                say!("every journal has `{}` already", "`{}` и так есть в каждом журнале", item.name),
            );
            self.report(
                problem.at(&item.key.spot).help(say!("Give the input another name.", "Дайте полю другое имя.")),
            );
        }
        let meaning = match self.reader.read::<written::Input>(&item.node) {
            Some(written) if written.columns.is_some() => Meaning::Table(self.input_table(item, &written)),
            Some(written) => {
                self.refuse(
                    &item.node,
                    &["fill_down", "sparse", "measured"],
                    Phrase("It is for the columns of a table.", "Он нужен только столбцам таблицы."),
                );
                self.input(item, (&item.name, &item.key), written, None).map_or(Meaning::Broken, Meaning::Slot)
            }
            None => Meaning::Broken,
        };
        self.declare(item, meaning);
    }

    pub(super) fn aliases(&mut self, item: &Item, written: &Option<Several<String>>, prefixed: bool) -> Vec<String> {
        let aliases = self.reader.list(written).into_iter().map(|alias| alias.str());
        match item.owner.as_ref().filter(|_| prefixed) {
            Some(owner) => aliases
                .flat_map(|alias| [&owner.en].into_iter().chain(&owner.ru).map(move |o| format!("{o}: {alias}")))
                .collect(),
            None => aliases.map(String::from).collect(),
        }
    }

    fn input_table(&mut self, item: &Item, written: &written::Input) -> TableId {
        self.refuse(
            &item.node,
            VALUE_KEYS,
            Phrase("It belongs to one of the table's columns.", "Его указывают у столбца таблицы."),
        );
        let mut about = self.about(&item.name, &item.key, &written.label, &written.clause, &written.interpretation);
        about.label = item.owned(about.label);
        let rows = Rows::Journal { aliases: self.aliases(item, &written.aliases, true), required: written.required };
        let table = self.add_table(about, rows);
        let mut measured = Vec::new();
        for (key, node) in self.reader.entries(&written.columns) {
            self.refuse(
                node,
                &["columns"],
                Phrase("A column cannot hold a table.", "Столбец не может содержать таблицу."),
            );
            let mut column = self.reader.read::<written::Input>(node).ok_or(Failed);
            let mark = column.as_mut().ok().and_then(|column| column.measured.take());
            let column = column.and_then(|column| self.input(item, (key.str(), key), column, Some(table)));
            let slot = column.unwrap_or_else(|_| self.broken_column(table, key));
            self.add_column(table, key, slot);
            measured.extend(mark.map(|mark| (slot, mark.0)));
        }
        for (slot, mark) in measured {
            let dividers = self.dividers(table, &mark);
            if let Definition::Input(input) = &mut self.slots[slot.0].definition {
                input.measured = dividers;
            }
        }
        table
    }

    /// The columns that divide a measured one into series. `None` if it is not measured.
    fn dividers(&mut self, table: TableId, measured: &Node) -> Option<Vec<SlotId>> {
        match measured.str().to_lowercase().as_str() {
            "true" | "yes" => return Some(Vec::new()),
            "false" | "no" => return None,
            _ if measured.is_null() => return None,
            _ if measured.is_map() => {}
            _ => {
                self.report(wrong_shape(
                    measured,
                    say!("`true`, `false` or `{{by: COLUMN}}`", "`true`, `false` или `{{by: СТОЛБЕЦ}}`"),
                ));
                return None;
            }
        }
        let written::Measured { by } = self.reader.read(measured)?;
        let mut dividers = Vec::new();
        for name in self.reader.scalars(&by.0) {
            match self.tables[table.0].columns.get(name.str()) {
                Some(slot) => dividers.push(*slot),
                None => {
                    let problem = Problem::new(
                        "unknown-name",
                        say!("this table has no input `{}`", "в этой таблице не описан столбец `{}`", name.str()),
                    );
                    self.report(problem.at(&name.spot).help(suggest(name.str(), self.column_names(table))));
                }
            }
        }
        Some(dividers)
    }

    fn input(
        &mut self,
        item: &Item,
        (name, key): (&str, &Node),
        written: written::Input,
        table: Option<TableId>,
    ) -> Result<SlotId, Failed> {
        let mut about = self.about(name, key, &written.label, &written.clause, &written.interpretation);
        about.symbol = self.reader.text(&written.symbol);
        if table.is_none() {
            about = item.owning(about);
        }
        let ty = self.input_type(&written, key)?;
        let input = Input {
            kind: if ty.choice().is_some() { InputType::Text } else { written.kind },
            aliases: self.aliases(item, &written.aliases, table.is_none()),
            range: self.range(&written.range, &ty),
            plausible: self.range(&written.plausible, &ty),
            required: written.required,
            fill_down: written.fill_down,
            sparse: written.sparse,
            tolerance: self.tolerance(&written.tolerance, &written.relative_tolerance, ty.unit())?,
            of_range: written.of_range,
            forms: self.forms(&written.forms, &ty),
            alternatives: self.every_value(&ty, key),
            lists_alternatives: written.alternatives.is_some(),
            ..Input::default()
        };
        if input.tolerance.is_given() && written.otherwise.is_none() {
            let problem = Problem::new(
                "missing-key",
                say!(
                    "an input's tolerance has nothing to compare it with",
                    "у поля задан допуск, но сравнивать значение не с чем"
                ),
            )
            .at(&key.spot);
            self.report(problem.help(say!(
                "Add `otherwise: FORMULA`. A limit of the standard belongs in a rule.",
                "Добавьте `otherwise: ФОРМУЛА`. Предел из стандарта записывают правилом."
            )));
        }
        let slot = self.add_slot(about, table, ty, Definition::Input(Box::new(input)));
        if written.otherwise.is_some() || written.default.is_some() || written.alternatives.is_some() {
            self.tasks.insert(
                Task::Slot(slot),
                State::Waiting(Work::Fallbacks(slot, Box::new(written), item.context(table))),
            );
        }
        Ok(slot)
    }

    pub(super) fn forms(&mut self, written: &Option<written::Forms>, ty: &Type) -> Forms {
        let mut forms = Forms::default();
        for (name, patterns) in self.reader.entries(written) {
            if !matches!(ty, Type::Number(_)) || name.str() == PLAIN_FORM {
                let problem = Problem::new(
                    "type",
                    say!(
                        "only a number has `forms`, and none is named `number`",
                        "`forms` бывают только у чисел, и ни одну из форм нельзя назвать `number`"
                    ),
                );
                self.report(problem.at(&name.spot).help(say!(
                    "Other spellings of a choice are its `aliases`.",
                    "Другие написания значения из списка указывают в `aliases`."
                )));
            }
            self.symbol(PLAIN_FORM);
            let symbol = self.symbol(name.str());
            let labelled = patterns.is_map().then(|| self.reader.read::<written::Form>(patterns));
            let patterns = match &labelled {
                Some(Some(form)) => {
                    forms.labels.extend(self.reader.text(&form.label).map(|label| (name.str().into(), label)));
                    &form.written.0
                }
                Some(None) => continue,
                None => patterns,
            };
            for pattern in self.reader.scalars(patterns) {
                if !forms.add(name.str(), symbol, pattern.str()) {
                    self.report(wrong_shape(
                        pattern,
                        say!(
                            "some text, with at most one `{{value}}` or `{{bound}}`",
                            "текст, в котором не больше одной вставки `{{value}}` или `{{bound}}`"
                        ),
                    ));
                }
            }
        }
        forms
    }

    /// The values of a type that has only a few.
    fn every_value(&mut self, ty: &Type, key: &Node) -> Vec<Expr> {
        let values = match ty {
            Type::Flag => vec![Value::TRUE, Value::FALSE],
            Type::Text(Some(choice)) => choice.members.iter().map(|member| self.symbol(&member.name)).collect(),
            _ => Vec::new(),
        };
        values.into_iter().map(|value| Expr::constant(value, ty.clone(), key.spot.clone())).collect()
    }

    fn input_type(&mut self, written: &written::Input, key: &Node) -> Result<Type, Failed> {
        Ok(match (written.kind, &written.unit, &written.choices) {
            (InputType::Number | InputType::Text, None, Some(choices)) => {
                Type::Text(Some(Arc::new(self.choice(&choices.0, &written.sets))))
            }
            (InputType::Number | InputType::Integer, Some(unit), None) => Type::Number(self.unit(&unit.0)?),
            (InputType::Number | InputType::Integer, None, None) => Type::Number(Unit::PLAIN),
            (InputType::Text, None, None) => Type::Text(None),
            (InputType::Flag, None, None) => Type::Flag,
            (InputType::Date | InputType::Clock, None, None) => Type::Date,
            _ => {
                let problem = Problem::new(
                    "type",
                    say!(
                        "the `unit`, `type` and `choices` of this input disagree",
                        "`unit`, `type` и `choices` здесь противоречат друг другу"
                    ),
                );
                return Err(self
                    .report(problem.at(&key.spot).help(say!("Keep only one of the three.", "Оставьте что-то одно."))));
            }
        })
    }

    pub(super) fn choice(&mut self, node: &Node, sets: &Option<Named<Vec<String>>>) -> Choice {
        let mut choice = match node.is_map() {
            true => Choice::default(),
            false => Choice::of_names(self.reader.scalars(node).into_iter().map(Node::str)),
        };
        for (key, labels) in node.entries() {
            let Some(written::Member { en, ru, aliases }) = self.reader.read_short(labels, "en") else { continue };
            let label =
                Text { en: en.as_ref().map_or(key.str(), Scalar::str).into(), ru: ru.map(|ru| ru.str().into()) };
            let aliases = self.reader.list(&aliases).into_iter().map(|alias| alias.str().into()).collect();
            let member = Member { name: key.str().into(), label, aliases };
            let twin = member.spellings().find_map(|own| Some((own, choice.recognise(own)?)));
            if let Some((spelling, twin)) = twin {
                let problem = Problem::new(
                    "repeated-name",
                    say!("`{spelling}` also means `{}`", "`{spelling}` означает также `{}`", twin.name),
                );
                self.report(problem.at(&key.spot).help(say!(
                    "Give each choice labels and aliases of its own.",
                    "Названия и синонимы разных значений не должны совпадать."
                )));
            }
            choice.members.push(member);
        }
        for member in &choice.members {
            self.symbol(&member.name);
        }
        for (key, list) in self.reader.entries(sets) {
            let mut members = Vec::new();
            for name in self.reader.scalars(list) {
                match choice.expand(name.str()) {
                    Some(found) => members.extend(found.into_iter().map(String::from)),
                    None => self.unknown_choice(name, &choice),
                }
            }
            choice.sets.push((key.str().into(), members));
        }
        choice
    }

    pub(super) fn unknown_choice(&mut self, name: &Node, choice: &Choice) {
        let problem = Problem::new(
            "unknown-choice",
            say!("`{}` is not one of the choices", "`{}` нет среди допустимых значений", name.str()),
        );
        self.report(problem.at(&name.spot).help(suggest(name.str(), choice.names())));
    }

    fn range(&mut self, written: &Option<Scalar>, ty: &Type) -> Option<Interval> {
        self.interval(&written.as_ref()?.0, ty).ok()
    }

    pub(super) fn interval(&mut self, node: &Node, ty: &Type) -> Result<Interval, Failed> {
        let parsed = match ty {
            Type::Number(unit) => Interval::parse(node.str(), unit).map_err(|error| error.text()),
            _ => {
                let kind = ty.describe();
                Err(say!(with kind; "a range cannot hold {kind}", "диапазон задают только для чисел, а это {kind}"))
            }
        };
        let help = Phrase(
            r#"Write a number, or a range in quotes: "> 0", "<= 0.25", "(0.25, 0.75]"."#,
            r#"Запишите число или диапазон в кавычках: "> 0", "<= 0.25", "(0.25, 0.75]"."#,
        );
        parsed.map_err(|message| self.report(Problem::new("range", message).at(&node.spot).help(help)))
    }

    /// A bare number is in the input's own unit, and a bare word is one of its choices.
    pub(super) fn literal(&mut self, text: &str, ty: &Type) -> Option<Value> {
        match (ty, crate::quantity::number::parse(text)) {
            (Type::Number(unit), Some(number)) => Some(Value::number(number.value * unit.scale)),
            (Type::Text(Some(choice)), _) if choice.member(text).is_some() => Some(self.symbol(text)),
            (Type::Flag, _) if matches!(text, "yes" | "no") => Some(Value::flag(text == "yes")),
            _ => None,
        }
    }

    pub(super) fn fallbacks(
        &mut self,
        slot: SlotId,
        written: &written::Input,
        context: &Context,
    ) -> Result<usize, Failed> {
        let ty = self.slots[slot.0].ty.clone();
        let listed = self.reader.list(&written.alternatives);
        let mut check = |node: &Node, role: Phrase| {
            let expr = match self.literal(node.str(), &ty) {
                Some(value) => Expr::constant(value, ty.clone(), node.spot.clone()),
                None => self.formula(node, context)?,
            };
            self.fit(&expr, &ty, || role.into()).map(|()| expr)
        };
        let otherwise = written
            .otherwise
            .as_ref()
            .map(|Scalar(node)| check(node, Phrase("the fallback", "формула в `otherwise`")))
            .transpose();
        let default = written
            .default
            .as_ref()
            .map(|Scalar(node)| check(node, Phrase("the default", "значение по умолчанию")))
            .transpose();
        let alternatives: Result<Vec<Expr>, Failed> =
            listed.into_iter().map(|node| check(node, Phrase("an alternative", "вариант в `alternatives`"))).collect();
        let (otherwise, default, alternatives) = (otherwise?, default?, alternatives?);
        if let Some(fixed) = otherwise.as_ref().filter(|expr| expr.fixed().is_some()) {
            let problem = Problem::new(
                "silent-default",
                say!(
                    "a missing input would silently get a fixed value",
                    "незаполненное поле незаметно получило бы постоянное значение"
                ),
            )
            .at(&fixed.spot);
            return Err(self.report(problem.help(say!(
                "Write `default` in place of `otherwise`: it is reported as assumed.",
                "Пишите `default` вместо `otherwise`: тогда в отчёте будет указано допущение."
            ))));
        }
        let depth = otherwise.iter().chain(&default).chain(&alternatives).map(|expr| expr.depth).max().unwrap_or(1);
        if let Definition::Input(input) = &mut self.slots[slot.0].definition {
            (input.otherwise, input.default) = (otherwise, default);
            if written.alternatives.is_some() {
                input.alternatives = alternatives;
            }
        }
        Ok(depth)
    }
}
