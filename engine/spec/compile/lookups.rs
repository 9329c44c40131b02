//! Lookups. Their values are read at once; their keys later, since the keys' types come from formulas.

use std::sync::Arc;

use super::{Compiler, Meaning, State, Task, Work};
use crate::expr::{Choice, Context, Expr, Failed, Kind, LookupId, Scope, TableId, Type, Value};
use crate::lang::{numbered, say};
use crate::quantity::Unit;
use crate::source::yaml::Node;
use crate::source::{Problem, Spot};
use crate::spec::strict::{CHOICES_HELP, wrong_shape};
use crate::spec::{About, Definition, Entry, Item, Lookup, Pattern, Rows, written};
use crate::spelling::suggest;

const GAP: &str = "-";

/// A row's key cells, and its cell or list of cells for each value column.
struct WrittenRow<'n> {
    node: &'n Node,
    keys: Vec<&'n Node>,
    values: Vec<&'n Node>,
}

/// The names of the key columns down the page, and the key across it with its headings.
struct Layout<'n> {
    down: Vec<&'n Node>,
    across: Option<&'n (Node, Node)>,
    gives: &'n [(Node, Node)],
}

impl Compiler {
    pub(super) fn declare_lookup(&mut self, item: &Item) {
        let lookup = self.reader.read(&item.node).ok_or(Failed).and_then(|written| self.lookup_values(item, written));
        self.declare(item, lookup.map_or(Meaning::Broken, Meaning::Lookup));
    }

    fn layout<'n>(&mut self, written: &'n written::Lookup) -> Result<Layout<'n>, Failed> {
        let across = match self.reader.entries(&written.across) {
            [_, (second, _), ..] => {
                return Err(self.report(wrong_shape(
                    second,
                    say!("only one key across the page", "только один ключ по горизонтали"),
                )));
            }
            entries => entries.first(),
        };
        let mut down = self.reader.list(&written.by);
        let taken = self.reader.entries(&written.takes).iter().map(|(name, _)| name);
        down.extend(taken.filter(|name| across.is_none_or(|(key, _)| key.str() != name.str())));
        Ok(Layout { down, across, gives: self.reader.entries(&written.gives) })
    }

    fn written_rows<'n>(&mut self, rows: &'n Node, layout: &Layout<'n>) -> Result<Vec<WrittenRow<'n>>, Failed> {
        let names: Vec<&str> =
            layout.down.iter().copied().chain(layout.gives.iter().map(|(name, _)| name)).map(Node::str).collect();
        let mut read = |node: &'n Node| {
            let cells: Vec<&Node> = match node.is_map() {
                true => names.iter().filter_map(|name| node.get(name)).collect(),
                false => node.items().iter().collect(),
            };
            if cells.len() != names.len() || node.entries().len() > names.len() {
                let count = numbered(names.len(), "cell");
                let message = say!(with count; "this row must have {count}", "ячеек в этой строке должно быть {count}");
                let problem = Problem::new("row", message).at(&node.spot);
                return Err(self.report(problem.help(say!(
                    "They are: {}. Put a range in quotes, and write decimals with a point.",
                    "По порядку: {}. Диапазон берите в кавычки, дробную часть отделяйте точкой.",
                    names.join(", ")
                ))));
            }
            let (keys, values) = cells.split_at(layout.down.len());
            Ok(WrittenRow { node, keys: keys.to_vec(), values: values.to_vec() })
        };
        // A bad row is reported, and the others are still checked.
        Ok(rows.items().iter().flat_map(&mut read).collect())
    }

    fn declared(&mut self, (name, node): &(Node, Node)) -> Result<(About, Type), Failed> {
        if node.is_list() {
            return Err(self.report(wrong_shape(node, say!("a unit", "единица измерения")).help(CHOICES_HELP)));
        }
        let written: written::Column = self.reader.read_short(node, "unit").ok_or(Failed)?;
        let mut about = self.about(name.str(), name, &written.label, &None, &None);
        about.symbol = self.reader.text(&written.symbol);
        let input = |name: &str| self.slots.iter().find(|slot| slot.input().is_some() && slot.about.name == name);
        let ty = match (&written.choices, written.unit.as_ref().map(|unit| (unit.str(), &unit.0))) {
            (Some(choices), None) => Type::Text(Some(Arc::new(self.choice(&choices.0, &None)))),
            (None, None | Some(("number", _))) => Type::PLAIN,
            (None, Some(("text", _))) => Type::Text(None),
            (None, Some(("flag", _))) => Type::Flag,
            (None, Some((name, _)))
                if let Some(own) = input(name).filter(|own| own.ty.choice().is_some())
                    && Unit::parse(name).is_err() =>
            {
                own.ty.clone()
            }
            (None, Some((_, unit))) => Type::Number(self.unit(unit)?),
            (Some(_), Some(_)) => {
                return Err(self.report(wrong_shape(
                    node,
                    say!("`unit` or `choices`, not both", "что-то одно: `unit` или `choices`"),
                )));
            }
        };
        Ok((about, ty))
    }

    fn lookup_values(&mut self, item: &Item, written: written::Lookup) -> Result<LookupId, Failed> {
        let layout = self.layout(&written)?;
        let rows = self.written_rows(&written.rows.0, &layout)?;
        let (mut gives, mut columns) = (Vec::new(), Vec::new());
        for (column, entry @ (name, _)) in layout.gives.iter().enumerate() {
            self.check_name(name.str(), name);
            let (about, ty) = self.declared(entry)?;
            columns.push(about);
            let ty = match ty {
                Type::Text(None) => self.listed_choice(rows.iter().flat_map(|row| row.values[column].items())),
                ty => ty,
            };
            gives.push((name.str().to_string(), ty));
        }
        let mut entries = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let spread: Vec<bool> = row.values.iter().map(|cell| cell.is_list()).collect();
            let lists = || row.values.iter().filter(|cell| cell.is_list());
            let width = match (layout.across, lists().next()) {
                (_, None) => 1,
                (Some((_, headings)), _) => headings.items().len(),
                (None, Some(list)) if layout.down.is_empty() => list.items().len(),
                (None, Some(list)) => {
                    return Err(self.report(wrong_shape(
                        list,
                        say!("one value, since there is no `across`", "одно значение, так как нет `across`"),
                    )));
                }
            };
            if let Some(list) = lists().find(|list| list.items().len() != width) {
                let count = numbered(width, "value");
                let message =
                    say!(with count; "this list must have {count}", "значений в этом списке должно быть {count}");
                let problem = Problem::new("row", message).at(&list.spot);
                self.report(problem.help(say!(
                    "Give one for each column across the page; `-` marks a gap.",
                    "Нужно по значению на каждый столбец; пропуск обозначают знаком `-`."
                )));
                continue;
            }
            for position in 0..width {
                let nodes: Vec<&Node> = row
                    .values
                    .iter()
                    .map(|&cell| if cell.is_list() { &cell.items()[position] } else { cell })
                    .collect();
                let cells = nodes.iter().zip(&gives).map(|(node, (_, ty))| self.cell(node, ty)).collect();
                let first_spread = spread.iter().position(|spread| *spread).map(|column| nodes[column]);
                let spot = first_spread.or(row.node.items().first()).unwrap_or(row.node).spot.clone();
                entries.push(Entry {
                    patterns: Vec::new(),
                    heading: Vec::new(),
                    cells,
                    spread: spread.clone(),
                    row: index,
                    spot,
                });
            }
        }
        let id = LookupId(self.lookups.len());
        let mut about = self.about(&item.name, &item.key, &written.label, &written.clause, &written.interpretation);
        about.label = item.owned(about.label);
        let keys = layout.down.iter().copied().chain(layout.across.map(|(key, _)| key));
        let keys: Vec<_> = keys.map(|key| (key.str().to_string(), Type::Any)).collect();
        let keys_count = keys.len();
        let interpolated = written.interpolate.as_ref().map_or(Ok(0), |own| self.interpolated(&own.0, &keys))?;
        self.lookups.push(Lookup {
            about,
            keys,
            by: Vec::new(),
            gives,
            columns,
            taken: Vec::new(),
            is_across: layout.across.is_some(),
            entries,
            stepped: keys_count - interpolated,
            gaps: Vec::new(),
        });
        self.tasks.insert(Task::Lookup(id), State::Waiting(Work::Keys(id, Box::new(written), item.context(None))));
        Ok(id)
    }

    /// How many of the keys, from the last, are interpolated.
    fn interpolated(&mut self, node: &Node, keys: &[(String, Type)]) -> Result<usize, Failed> {
        let (count, named) = match node.text() {
            Some("false") => (0, &[][..]),
            Some("true") => (1, &[][..]),
            _ => (node.items().len(), node.items()),
        };
        let last = keys.len().checked_sub(count).map(|first| &keys[first..]).filter(|_| count <= 2 && !node.is_map());
        let is_named = |(key, _): &(String, Type)| named.is_empty() || named.iter().any(|own| own.str() == key);
        if last.is_some_and(|last| last.iter().all(is_named)) {
            return Ok(count);
        }
        let message = say!(
            "only the last key, or the last two, can be interpolated",
            "интерполировать можно только по последнему ключу или по двум последним"
        );
        let keys = keys.iter().map(|(key, _)| key.as_str()).collect::<Vec<_>>().join(", ");
        Err(self.report(Problem::new("shape", message).at(&node.spot).help(say!(
            "Write `true` for the last, or list the last two. The keys are: [{keys}].",
            "Для последнего пишите `true`, два последних укажите списком. Ключи по порядку: [{keys}]."
        ))))
    }

    /// The texts of a column as a choice, labelled as the inputs label them.
    fn listed_choice<'n>(&self, cells: impl Iterator<Item = &'n Node>) -> Type {
        let mut choice = Choice::of_names(cells.map(Node::str).filter(|text| !matches!(*text, GAP | "none")));
        for member in &mut choice.members {
            if let Some(known) = self.choice_with(&member.name).and_then(|known| known.member(&member.name).cloned()) {
                *member = known;
            }
        }
        Type::Text(Some(Arc::new(choice)))
    }

    fn cell(&mut self, node: &Node, ty: &Type) -> Option<Value> {
        let value = match (node.text(), ty) {
            (Some(GAP), _) => return None,
            (Some("none"), _) => Some(Value::NONE),
            (Some(text), Type::Text(Some(choice))) if choice.member(text).is_none() => {
                self.unknown_choice(node, choice);
                return None;
            }
            (Some(text), Type::Text(_)) => Some(self.symbol(text)),
            (Some("true" | "yes"), Type::Flag) => Some(Value::TRUE),
            (Some("false" | "no"), Type::Flag) => Some(Value::FALSE),
            (Some(text), Type::Number(unit)) => {
                crate::quantity::Interval::parse(text, unit).ok().and_then(|range| range.point()).map(Value::number)
            }
            _ => None,
        };
        if value.is_none() {
            let kind = ty.describe();
            let wanted =
                say!(with kind; r#"{kind}, "-" for a gap, or `none`"#, r#"{kind}, "-" для пропуска или `none`"#);
            self.report(wrong_shape(node, wanted));
        }
        value
    }

    pub(super) fn lookup_keys(
        &mut self,
        id: LookupId,
        written: &written::Lookup,
        context: &Context,
    ) -> Result<usize, Failed> {
        let layout = self.layout(written)?;
        let (mut types, mut by) = (Vec::new(), Vec::new());
        for key in layout.down.iter().copied().chain(layout.across.map(|(key, _)| key)) {
            match written.takes.iter().flat_map(|takes| takes.0.entries()).find(|(name, _)| name.str() == key.str()) {
                Some(entry) => {
                    let (about, ty) = self.declared(entry)?;
                    self.lookups[id.0].taken.push(about);
                    types.push(ty);
                }
                None => {
                    let expr = self.formula(key, context)?;
                    types.push(expr.ty.clone());
                    by.push(expr);
                }
            }
        }
        let rows = self.written_rows(&written.rows.0, &layout)?;
        let mut position = 0;
        for index in 0..self.lookups[id.0].entries.len() {
            let entries = &self.lookups[id.0].entries;
            let row = &rows[entries[index].row];
            position = if index > 0 && entries[index - 1].row == entries[index].row { position + 1 } else { 0 };
            let heading =
                layout.across.filter(|_| entries[index].spread.contains(&true)).map(|(_, all)| &all.items()[position]);
            let cells: Vec<&Node> = row.keys.iter().copied().chain(heading).collect();
            let patterns: Vec<_> = cells.iter().zip(&types).map(|(cell, ty)| self.pattern(cell, ty)).collect();
            let Ok(mut patterns) = patterns.into_iter().collect::<Result<Vec<_>, _>>() else { continue };
            patterns.resize(types.len(), Pattern::Any);
            let mut interpolated = self.lookups[id.0].interpolated();
            let entry = &mut self.lookups[id.0].entries[index];
            entry.heading =
                cells.iter().map(|cell| cell.items().iter().map(Node::str).collect::<Vec<_>>().join(", ")).collect();
            entry.patterns = patterns;
            if let Some(key) = interpolated.find(|key| entry.point(*key).is_none()) {
                return Err(self.report(wrong_shape(
                    cells.get(key).unwrap_or(&row.node),
                    say!("a single number to interpolate from", "одно число — узел интерполяции"),
                )));
            }
        }
        for gap in written.gaps.iter().flat_map(|gaps| gaps.0.items()) {
            if gap.items().len() != types.len() {
                let count = numbered(types.len(), "cell");
                let wanted = say!(with count; "a list of {count}, one for each key", "список ячеек, по одной на ключ (всего {count})");
                return Err(self.report(wrong_shape(gap, wanted)));
            }
            let patterns =
                gap.items().iter().zip(&types).map(|(cell, ty)| self.pattern(cell, ty)).collect::<Result<_, _>>()?;
            self.lookups[id.0].gaps.push(patterns);
        }
        let lookup = &mut self.lookups[id.0];
        lookup.keys.iter_mut().zip(types).for_each(|(key, ty)| key.1 = ty);
        lookup.by = by;
        Ok(1)
    }

    fn pattern(&mut self, cell: &Node, ty: &Type) -> Result<Pattern, Failed> {
        match (cell.text(), ty) {
            (Some("any"), _) => Ok(Pattern::Any),
            (Some(_), Type::Number(_)) => self.interval(cell, ty).map(Pattern::Range),
            (Some("true" | "yes"), Type::Flag) => Ok(Pattern::OneOf(vec![Value::TRUE])),
            (Some("false" | "no"), Type::Flag) => Ok(Pattern::OneOf(vec![Value::FALSE])),
            (_, Type::Text(choice)) if !cell.is_null() => {
                let mut values = Vec::new();
                for name in self.reader.scalars(cell) {
                    match choice.as_ref().map(|choice| (choice, choice.expand(name.str()))) {
                        None => values.push(self.symbol(name.str())),
                        Some((_, Some(members))) => {
                            values.extend(members.into_iter().map(|member| self.symbol(member)))
                        }
                        Some((choice, None)) => self.unknown_choice(name, choice),
                    }
                }
                Ok(Pattern::OneOf(values))
            }
            (_, Type::Number(_)) => Err(self.report(wrong_shape(
                cell,
                say!("a number, a range in quotes, or `any`", "число, диапазон в кавычках или `any`"),
            ))),
            _ => {
                let kind = ty.describe();
                Err(self.report(wrong_shape(cell, say!(with kind; "{kind}, or `any`", "{kind} или `any`"))))
            }
        }
    }

    /// A lookup without keys is simply a table written in the spec.
    pub(super) fn is_list(&self, lookup: LookupId) -> bool {
        self.lookups[lookup.0].keys.is_empty()
    }

    /// The value columns of all a lookup's rows, as a table.
    pub(super) fn lookup_table(&mut self, id: LookupId) -> TableId {
        if let Some(&table) = self.lookup_tables.get(&id) {
            return table;
        }
        let lookup = &self.lookups[id.0];
        let (about, gives, count) =
            (About { interpretation: None, ..lookup.about.clone() }, lookup.gives.clone(), lookup.entries.len());
        let table = self.add_table(about.clone(), Rows::Listed(count));
        for (column, (name, ty)) in gives.into_iter().enumerate() {
            let values =
                self.lookups[id.0].entries.iter().map(|entry| entry.cells[column].unwrap_or(Value::NONE)).collect();
            let own = self.lookups[id.0].columns[column].clone();
            let about = About { name: name.clone(), label: own.label, symbol: own.symbol, ..about.clone() };
            let slot = self.add_slot(about, Some(table), ty, Definition::Listed(values));
            self.tables[table.0].columns.insert(name, slot);
        }
        self.lookup_tables.insert(id, table);
        table
    }

    pub(super) fn lookup_expr(
        &mut self,
        id: LookupId,
        column: Option<(&str, &Spot)>,
        keys: Option<Vec<Expr>>,
        spot: &Spot,
    ) -> Result<Expr, Failed> {
        self.complete(Task::Lookup(id), Some(spot))?;
        let lookup = &self.lookups[id.0];
        let (name, wanted) = (lookup.about.name.clone(), lookup.keys.clone());
        let names = || lookup.gives.iter().map(|(name, _)| name.as_str());
        let index = match column {
            None if lookup.gives.len() <= 1 => (!lookup.gives.is_empty()).then_some(0),
            _ => match column.and_then(|(column, _)| names().position(|name| name == column)) {
                None => {
                    let (column, at) = column.unwrap_or(("", spot));
                    let problem = Problem::new(
                        "unknown-name",
                        say!(
                            "name one of the columns that `{name}` gives, as `{name}.column`",
                            "укажите один из столбцов таблицы `{name}`: `{name}.столбец`"
                        ),
                    );
                    return Err(self.report(problem.at(at).help(suggest(column, names()))));
                }
                found => found,
            },
        };
        let ty = index.map_or(Type::Flag, |index| lookup.gives[index].1.clone());
        let operands = keys.unwrap_or_else(|| lookup.by.clone());
        if operands.len() != wanted.len() || wanted.is_empty() {
            let keys: Vec<&str> = wanted.iter().map(|(key, _)| key.as_str()).collect();
            let count = numbered(keys.len(), "key");
            let message = say!(with count; "`{name}` takes {count}", "ключей у `{name}` должно быть {count}");
            let problem = Problem::new("arguments", message).at(spot);
            return Err(self.report(problem.help(say!(
                "Write `{name}({})`.",
                "Пишите `{name}({})`.",
                keys.join(", ")
            ))));
        }
        for (operand, (key, ty)) in operands.iter().zip(&wanted) {
            self.fit(operand, ty, || say!("the key `{key}`", "ключ `{key}`"))?;
        }
        Ok(Expr { operands, ..Expr::leaf(Kind::Lookup { lookup: id, column: index }, ty, spot.clone()) })
    }
}
