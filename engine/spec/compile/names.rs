//! What names mean: declaring them, and resolving them in formulas.

use std::sync::Arc;

use super::{Compiler, Meaning, Task};
use crate::expr::syntax::Formulas;
use crate::expr::syntax::KEYWORDS;
use crate::expr::{
    Aspect, Choice, Context, Expr, Failed, Kind, Scope, Series, Shape, SlotId, SpecFunction, TableId, Type, Value,
    functions,
};
use crate::lang::{Phrase, say};
use crate::source::yaml::Node;
use crate::source::{Problem, Spot, limits};
use crate::spec::{About, Definition, Item, Rows, Slot, written};
use crate::spelling::{nearest, suggest};

/// What spreadsheets and other languages call our functions.
const OTHER_NAMES: [(&str, Phrase); 7] = [
    ("log", Phrase("`lg` for base 10, or `ln`", "`lg` для десятичного логарифма или `ln` для натурального")),
    ("log10", Phrase("`lg`", "`lg`")),
    ("avg", Phrase("`mean`", "`mean`")),
    ("average", Phrase("`mean`", "`mean`")),
    ("pow", Phrase("`x ^ y`", "`x ^ y`")),
    ("len", Phrase("`count`", "`count`")),
    ("std", Phrase("`stdev`", "`stdev`")),
];

impl Compiler {
    /// Whether formulas could use `name`.
    pub(super) fn check_name(&mut self, name: &str, key: &Node) -> bool {
        let spelled = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && !name.starts_with(|c: char| c.is_ascii_digit());
        let help = match name {
            _ if !spelled || name.is_empty() => say!(
                "Use Latin letters, digits and `_`, and start with a letter.",
                "Используйте латинские буквы, цифры и `_`; первой должна быть буква."
            ),
            "pi" | "true" | "false" | "none" | "row" => {
                say!("Formulas use that word; choose another.", "Это служебное слово формул; выберите другое.")
            }
            _ if KEYWORDS.contains(&name) => {
                say!("Formulas use that word; choose another.", "Это служебное слово формул; выберите другое.")
            }
            _ => return true,
        };
        self.report(
            Problem::new("name", say!("`{name}` cannot be a name", "`{name}` не может быть именем"))
                .at(&key.spot)
                .help(help),
        );
        false
    }

    pub(super) fn declare(&mut self, item: &Item, meaning: Meaning) {
        self.check_name(&item.name, &item.key);
        match self.names.get(&item.name) {
            Some((_, first)) => self.defined_twice(&item.name, &item.key.spot, &first.clone()),
            None => drop(self.names.insert(item.name.clone(), (meaning, item.key.spot.clone()))),
        }
    }

    pub(super) fn defined_twice(&mut self, name: &str, again: &Spot, first: &Spot) {
        let problem = Problem::new(
            "repeated-name",
            say!("`{name}` is defined twice", "имя `{name}` определено дважды"),
        )
        .label(again, say!("again here", "повторно"))
        .label(first, say!("first here", "впервые"))
        .help(say!(
            "Rename one. To change an item of a part or an earlier edition, put it under `amend`.",
            "Переименуйте одно из двух. То, что взято из части или прежней редакции, изменяют в разделе `amend`."
        ));
        self.report(problem);
    }

    pub(super) fn declare_function(&mut self, item: &Item) {
        let meaning = self.reader.read::<written::Function>(&item.node).map_or(Meaning::Broken, |written| {
            let names = self.reader.list(&written.of);
            let parameters = names.into_iter().filter(|name| self.check_name(name.str(), name));
            let parameters = parameters.map(|name| name.str().into()).collect();
            let about = self.about(item.key.str(), &item.key, &written.label, &None, &None);
            let about = item.owning(About { symbol: self.reader.text(&written.symbol), ..about });
            let title = (written.label.is_some() || about.symbol.is_some()).then_some((about.label, about.symbol));
            Meaning::Function(SpecFunction { parameters, title, body: written.value.0, prefix: item.prefix.clone() })
        });
        self.declare(item, meaning);
    }

    /// A part's own names come before those of the procedure.
    pub(super) fn meaning(&self, context: &Context, name: &str) -> Option<&Meaning> {
        let prefixed = Some(&context.prefix)
            .filter(|prefix| !prefix.is_empty())
            .and_then(|prefix| self.names.get(&format!("{prefix}{name}")));
        prefixed.or_else(|| self.names.get(name)).map(|(meaning, _)| meaning)
    }

    /// The table, or the rows of the lookup, that `node` names.
    pub(super) fn table_named(&mut self, node: &Node, context: &Context) -> Result<TableId, Failed> {
        match self.meaning(context, node.str()) {
            Some(&Meaning::Table(table)) => Ok(table),
            Some(&Meaning::Lookup(lookup)) => Ok(self.lookup_table(lookup)),
            Some(Meaning::Broken) => Err(Failed),
            _ => {
                let tables = self.names.iter().filter(|(_, (meaning, _))| matches!(meaning, Meaning::Table(_)));
                let help = suggest(node.str(), tables.map(|(name, _)| name.as_str()));
                Err(self.report(
                    Problem::new("unknown-name", say!("there is no table `{}`", "нет таблицы `{}`", node.str()))
                        .at(&node.spot)
                        .help(help),
                ))
            }
        }
    }

    /// A reference to a slot, checked first so that its type is known.
    pub(super) fn slot_expr(&mut self, slot: SlotId, shape: Shape, spot: &Spot) -> Result<Expr, Failed> {
        let rows = self.slots[slot.0].table.map_or(Ok(0), |table| self.complete(Task::Table(table), Some(spot)))?;
        let depth = 1 + rows.max(self.complete(Task::Slot(slot), Some(spot))?);
        if depth > limits::FORMULA_DEPTH {
            let message = say!(
                "this calculation nests more than {} operations deep",
                "в этом расчёте больше {} вложенных действий",
                limits::FORMULA_DEPTH
            );
            return Err(self.report(
                Problem::new("limit", message)
                    .at(spot)
                    .help(say!("Shorten the chain of values.", "Сократите цепочку величин.")),
            ));
        }
        Ok(Expr { shape, depth, ..Expr::leaf(Kind::Slot(slot), self.slots[slot.0].ty.clone(), spot.clone()) })
    }

    /// From a grouped table, a column of a table it comes from means the rows of the current group.
    fn series_shape(&self, context: &Context, table: TableId) -> Shape {
        let chain = std::iter::successors(context.table, |known| Some(self.tables[known.0].derivation()?.from));
        let above: Vec<TableId> = chain.take_while(|known| *known != table).collect();
        let derivations: Vec<_> = above.iter().filter_map(|known| self.tables[known.0].derivation()).collect();
        let grouped = derivations.len() == above.len() && derivations.iter().any(|step| !step.keys.is_empty());
        Shape { per_row: grouped, series: Some(Series { table, grouped }) }
    }

    fn series(&mut self, context: &Context, table: TableId, column: (&str, &Spot)) -> Result<Expr, Failed> {
        let slot = self.existing_column(table, column.0, column.1)?;
        self.slot_expr(slot, self.series_shape(context, table), column.1)
    }
}

impl Scope for Compiler {
    fn resolve(
        &mut self,
        context: &Context,
        (name, spot): (&str, &Spot),
        column: Option<(&str, &Spot)>,
        keys: Option<Vec<Expr>>,
    ) -> Result<Option<Expr>, Failed> {
        let bare = column.is_none() && keys.is_none();
        if let Some(table) = context.table.filter(|_| bare)
            && let Some(slot) = self.column(table, name, spot)?
        {
            return self.slot_expr(slot, Shape { per_row: true, series: None }, spot).map(Some);
        }
        let (kind, help) = match (self.meaning(context, name), keys) {
            (None, _) => return Ok(None),
            (Some(Meaning::Broken), _) => return Err(Failed),
            (Some(&Meaning::Slot(slot)), _) if bare => return self.slot_expr(slot, Shape::default(), spot).map(Some),
            (Some(&Meaning::Table(table)), None) => {
                return self.series(context, table, column.unwrap_or(("row", spot))).map(Some);
            }
            (Some(&Meaning::Lookup(lookup)), None) if self.is_list(lookup) => {
                let table = self.lookup_table(lookup);
                return self.series(context, table, column.unwrap_or(("row", spot))).map(Some);
            }
            (Some(&Meaning::Lookup(lookup)), keys) => return self.lookup_expr(lookup, column, keys, spot).map(Some),
            (Some(Meaning::Slot(_)), _) => (
                Phrase("a single value", "одно значение"),
                say!(
                    "Write just `{name}`; to multiply, write `*`.",
                    "Пишите просто `{name}`; для умножения нужен знак `*`."
                ),
            ),
            (Some(Meaning::Table(_)), _) => (
                Phrase("a table", "таблица"),
                say!("Name a column: `{name}.column`.", "Укажите столбец: `{name}.столбец`."),
            ),
            (Some(Meaning::Function(function)), _) => (
                Phrase("a function", "функция"),
                say!("Call it: `{name}({})`.", "Вызовите её: `{name}({})`.", function.parameters.join(", ")),
            ),
        };
        Err(self.report(
            Problem::new("type", say!(with kind; "`{name}` is {kind}", "`{name}` — это {kind}")).at(spot).help(help),
        ))
    }

    fn stated(&mut self, context: &Context, name: &str, column: Option<&str>, spot: &Spot) -> Option<Expr> {
        let own = context.table.and_then(|table| self.tables[table.0].columns.get(name)).filter(|_| column.is_none());
        let (slot, shape) = match (own, self.meaning(context, name), column) {
            (Some(&slot), ..) => (slot, Shape { per_row: true, series: None }),
            (_, Some(&Meaning::Slot(slot)), None) => (slot, Shape::default()),
            (_, Some(&Meaning::Table(table)), Some(column)) => {
                (*self.tables[table.0].columns.get(column)?, self.series_shape(context, table))
            }
            _ => return None,
        };
        self.slots[slot.0].input()?;
        Some(Expr { shape, ..Expr::leaf(Kind::Stated(slot), self.slots[slot.0].ty.clone(), spot.clone()) })
    }

    fn written(&mut self, input: SlotId, aspect: Aspect) -> Option<(SlotId, Type)> {
        let own = &self.slots[input.0];
        let forms = own.input().map(|input| &input.forms).filter(|forms| !forms.is_empty())?;
        let ty = match aspect {
            Aspect::Form => {
                let mut choice = Choice::of_names(forms.names());
                let others = || self.slots.iter().filter_map(|slot| Some(&slot.input()?.forms));
                for member in &mut choice.members {
                    let label = std::iter::once(forms).chain(others()).find_map(|forms| forms.label(&member.name));
                    member.label = label.unwrap_or(member.name.as_str().into());
                }
                Type::Text(Some(Arc::new(choice)))
            }
            Aspect::Bound => own.ty.clone(),
        };
        let is_it =
            |slot: &Slot| matches!(slot.definition, Definition::Written(of, own) if (of, own) == (input, aspect));
        let about = About { name: format!("{}({})", aspect.name(), own.about.name), ..own.about.clone() };
        let (known, table) = (self.slots.iter().position(is_it).map(SlotId), own.table);
        Some((known.unwrap_or_else(|| self.add_slot(about, table, ty.clone(), Definition::Written(input, aspect))), ty))
    }

    fn is_lookup(&self, context: &Context, name: &str) -> bool {
        matches!(self.meaning(context, name), Some(Meaning::Lookup(_)))
    }

    fn function(&mut self, context: &Context, name: &str) -> Option<SpecFunction> {
        match self.meaning(context, name) {
            Some(Meaning::Function(function)) => Some(function.clone()),
            _ => None,
        }
    }

    fn is_defined(&self, context: &Context, name: &str) -> bool {
        self.meaning(context, name).is_some()
            || context.table.is_some_and(|table| self.column_names(table).contains(&name))
    }

    fn choice_with(&self, member: &str) -> Option<Arc<Choice>> {
        let inputs = self.slots.iter().filter(|slot| slot.input().is_some());
        inputs
            .filter_map(|slot| slot.ty.choice())
            .chain(&self.choices)
            .find(|choice| choice.member(member).is_some())
            .cloned()
    }

    fn unknown(&mut self, context: &Context, name: &str, spot: &Spot) -> Failed {
        let holder = (0..self.tables.len()).map(TableId).find(|table| self.tables[table.0].columns.contains_key(name));
        let called = spot.source.text[spot.span.end as usize..].starts_with('(');
        let mut known = context.table.map(|table| self.column_names(table)).unwrap_or_default();
        known.extend(self.names.keys().map(|name| name.strip_prefix(&*context.prefix).unwrap_or(name)));
        known.extend(functions::all().map(|function| function.name).filter(|_| called));
        known.extend(self.choices.iter().flat_map(|choice| choice.names()));
        let before = spot.source.text[..spot.span.start as usize].split_whitespace().next_back();
        let elsewhere =
            OTHER_NAMES.iter().find(|(other, _)| called && other.eq_ignore_ascii_case(name)).map(|(_, own)| own);
        let help = match (holder.map(|table| self.table_name(table)), nearest(name, known)) {
            _ if let Some(own) = elsewhere => say!(with own; "Write {own}.", "Пишите {own}."),
            (Some(table), _) if !called => say!(
                "It is a column of `{table}`: the whole column is `{table}.{name}`, as in `max({table}.{name})`. A rule gets one \
                 row's cell with `each: {table}`; a lookup, with `takes` in place of `by`.",
                "Это столбец таблицы `{table}`. Весь столбец — `{table}.{name}`, например `max({table}.{name})`. Чтобы взять ячейку одной строки, в правиле укажите `each: {table}`, а в справочной таблице — `takes` вместо `by`."
            ),
            (_, Some(near)) => say!("Did you mean `{near}`?", "Возможно, имелось в виду `{near}`?"),
            _ if called => say!(
                "Define it under `functions`; the language reference lists the built-in ones.",
                "Определите её в разделе `functions`; встроенные функции перечислены в описании языка."
            ),
            _ if matches!(before, Some("then" | "else")) => say!(
                "If it is a word that this value may be, list it under the value's `choices`. Otherwise define it under `inputs` or `values`.",
                "Если это одно из значений величины, перечислите их в её `choices`. Иначе определите имя в разделе `inputs` или `values`."
            ),
            _ => say!("Define it under `inputs` or `values`.", "Определите его в разделе `inputs` или `values`."),
        };
        self.report(
            Problem::new("unknown-name", say!("unknown name `{name}`", "неизвестное имя `{name}`")).at(spot).help(help),
        )
    }

    fn is_input(&self, expr: &Expr) -> bool {
        match expr.kind {
            Kind::Stated(_) => true,
            Kind::Slot(slot) => self.slots[self.uninherited(slot).0].input().is_some(),
            _ => false,
        }
    }

    fn is_fixed(&self, table: TableId) -> bool {
        match &self.tables[table.0].rows {
            Rows::Journal { .. } | Rows::Range(_) => false,
            Rows::Listed(_) => true,
            Rows::Stacked(parts) => parts.iter().all(|part| self.is_fixed(*part)),
            Rows::Derived(derivation) => self.is_fixed(derivation.from),
        }
    }

    fn table_name(&self, table: TableId) -> &str {
        &self.task_about(Task::Table(table)).name
    }

    fn symbol(&mut self, text: &str) -> Value {
        let index = self.symbols.get_index_of(text).unwrap_or_else(|| self.symbols.insert_full(text.into()).0);
        Value::number(index as f64)
    }

    fn formulas(&self) -> &Formulas {
        &self.formulas
    }

    fn next_shared(&mut self) -> usize {
        self.shared += 1;
        self.shared - 1
    }

    fn nesting(&mut self) -> &mut usize {
        &mut self.nesting
    }

    fn report(&mut self, problem: Problem) -> Failed {
        Compiler::report(self, problem)
    }
}
