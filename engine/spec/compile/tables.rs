//! Derived tables, and the columns of all tables.

use super::{Compiler, Meaning, State, Task, Work};
use crate::expr::{Context, Failed, Scope, Shape, SlotId, TableId, Type};
use crate::lang::{Phrase, say};
use crate::maps::IndexMap;
use crate::source::yaml::Node;
use crate::source::{Problem, Spot, limits};
use crate::spec::{About, Definition, Derivation, Item, Rows, Table, written};
use crate::spelling::suggest;

impl Compiler {
    pub(super) fn add_table(&mut self, about: About, rows: Rows) -> TableId {
        let table = TableId(self.tables.len());
        let row = self.add_slot(about, Some(table), Type::PLAIN, Definition::Row);
        self.tables.push(Table { row, columns: IndexMap::default(), rows, show: Vec::new() });
        table
    }

    pub(super) fn add_column(&mut self, table: TableId, key: &Node, slot: SlotId) {
        self.check_name(key.str(), key);
        if let Some(first) = self.tables[table.0].columns.insert(key.str().into(), slot) {
            self.defined_twice(key.str(), &key.spot, &self.slots[first.0].about.spot.clone());
        }
    }

    /// Keeps the name of a column whose declaration was wrong, so that its users stay quiet.
    pub(super) fn broken_column(&mut self, table: TableId, key: &Node) -> SlotId {
        let about = self.about(key.str(), key, &None, &None, &None);
        let slot = self.add_slot(about, Some(table), Type::Any, Definition::Row);
        self.tasks.insert(Task::Slot(slot), State::Failed);
        slot
    }

    /// Declares the derived tables, then all computed columns. Returns the `show` lists.
    pub(super) fn declare_tables<'i>(&mut self, items: impl Iterator<Item = &'i Item>) -> Vec<(TableId, Vec<Node>)> {
        let mut read = Vec::new();
        for item in items {
            match self.reader.read::<written::Table>(&item.node) {
                Some(written) if written.from.is_some() || written.range.is_some() => {
                    let mut about =
                        self.about(&item.name, &item.key, &written.label, &written.clause, &written.interpretation);
                    about.label = item.owned(about.label);
                    let table = self.add_table(about, Rows::Listed(0));
                    self.declare(item, Meaning::Table(table));
                    written.range.iter().for_each(|range| self.declare_range(item, table, &range.0));
                    read.push((item, written, Some(table)));
                }
                Some(written) => read.push((item, written, None)),
                None if self.meaning(&item.context(None), item.key.str()).is_none() => {
                    self.declare(item, Meaning::Broken)
                }
                None => {}
            }
        }
        let mut shown = Vec::new();
        for (item, written, derived) in read {
            if derived.is_none() {
                let keys = ["where", "sort_by", "runs_of", "group_by", "label", "clause", "interpretation"];
                self.refuse(
                    &item.node,
                    &keys,
                    Phrase(
                        "Add `from: TABLE` to derive a new table.",
                        "Чтобы построить новую таблицу, добавьте `from: ТАБЛИЦА`.",
                    ),
                );
            }
            let Ok(table) = derived.map_or_else(|| self.table_named(&item.key, &item.context(None)), Ok) else {
                continue;
            };
            for column in self.reader.entries(&written.columns) {
                self.declare_column(item, table, column);
            }
            shown.push((table, self.reader.list(&written.show).into_iter().cloned().collect()));
            if derived.is_some() {
                self.tasks.insert(
                    Task::Table(table),
                    State::Waiting(Work::Rows(table, Box::new(written), item.context(None))),
                );
            }
        }
        shown
    }

    fn declare_range(&mut self, item: &Item, table: TableId, node: &Node) {
        let keys = ["from", "where", "sort_by", "runs_of", "group_by"];
        self.refuse(
            &item.node,
            &keys,
            Phrase("Derive a second table from the range.", "Постройте по этому ряду значений вторую таблицу."),
        );
        let Some(range) = self.reader.read::<written::Range>(node) else { return };
        let mut about = self.about(range.of.str(), &range.of.0, &range.label, &None, &None);
        about.symbol = self.reader.text(&range.symbol);
        let slot = self.add_slot(about, Some(table), Type::Any, Definition::Stepped);
        self.add_column(table, &range.of.0, slot);
    }

    fn range_rows(&mut self, table: TableId, node: &Node, context: &Context) -> Result<usize, Failed> {
        let range: written::Range = self.reader.read(node).ok_or(Failed)?;
        let [from, to, step] = [&range.from, &range.to, &range.step].map(|formula| self.formula(&formula.0, context));
        let (from, to, step) = (from?, to?, step?);
        let ty = Type::Number(step.ty.unit().clone());
        [&step, &from, &to]
            .into_iter()
            .try_for_each(|end| self.fit(end, &ty, || say!("a number of this range", "граница или шаг ряда")))?;
        let (column, depth) = (self.tables[table.0].columns[range.of.str()], from.depth.max(to.depth).max(step.depth));
        self.slots[column.0].ty = ty;
        self.tables[table.0].rows = Rows::Range(Box::new([from, to, step]));
        Ok(depth)
    }

    pub(super) fn derive(
        &mut self,
        table: TableId,
        written: &written::Table,
        context: &Context,
    ) -> Result<usize, Failed> {
        if let Some(range) = &written.range {
            return self.range_rows(table, &range.0, context);
        }
        let source = &written.from.as_ref().ok_or(Failed)?.0;
        let from =
            if source.text().is_some() { self.table_named(source, context) } else { self.stack(source, context) }?;
        if self.nesting > limits::FORMULA_DEPTH {
            return Err(self.report(
                Problem::new(
                    "limit",
                    say!("tables are derived too deep", "слишком длинная цепочка производных таблиц"),
                )
                .at(&source.spot)
                .help(say!("Shorten the chain.", "Сократите цепочку.")),
            ));
        }
        let mut depth = self.slot_expr(self.tables[from.0].row, Shape::default(), &source.spot)?.depth;
        let context = Context { table: Some(from), ..context.clone() };
        let filter = self.optional_condition(&written.filter, &context);
        let sort =
            self.reader.list(&written.sort_by).into_iter().map(|node| self.formula(node, &context)).collect::<Vec<_>>();
        let sort = sort.into_iter().collect::<Result<Vec<_>, _>>()?;
        if let (Some(_), Some(second)) = (&written.runs_of, &written.group_by) {
            let problem = Problem::new(
                "unknown-key",
                say!(
                    "a table cannot have both `runs_of` and `group_by`",
                    "у таблицы не может быть сразу `runs_of` и `group_by`"
                ),
            );
            return Err(self.report(
                problem
                    .at(&second.0.spot)
                    .help(say!("Derive a second table from the first.", "Постройте вторую таблицу из первой.")),
            ));
        }
        let mut keys = Vec::new();
        for key in [self.reader.list(&written.runs_of), self.reader.list(&written.group_by)].concat() {
            let name =
                key.str().strip_prefix(source.str()).and_then(|rest| rest.strip_prefix('.')).unwrap_or(key.str());
            let slot = self.existing_column(from, name, &key.spot)?;
            depth = depth.max(self.slot_expr(slot, Shape::default(), &key.spot)?.depth);
            keys.push(slot);
        }
        let filter = filter?;
        depth = filter.iter().chain(&sort).fold(depth, |depth, expr| depth.max(expr.depth));
        self.tables[table.0].rows =
            Rows::Derived(Box::new(Derivation { from, filter, sort, keys, runs: written.runs_of.is_some() }));
        Ok(depth)
    }

    /// A table's column. A derived table inherits the columns of its source, or, if it groups rows, its keys.
    pub(super) fn column(&mut self, table: TableId, name: &str, spot: &Spot) -> Result<Option<SlotId>, Failed> {
        self.complete(Task::Table(table), Some(spot))?;
        let own = &self.tables[table.0];
        if let Some(slot) = own.columns.get(name).copied().or((name == "row").then_some(own.row)) {
            return Ok(Some(slot));
        }
        if let Rows::Stacked(parts) = &own.rows {
            return self.stacked_column(table, &parts.clone(), name, spot);
        }
        let source = match own.derivation() {
            None => None,
            Some(derivation) if derivation.keys.is_empty() => self.column(derivation.from, name, spot)?,
            Some(derivation) => derivation.keys.iter().copied().find(|key| self.slots[key.0].about.name == name),
        };
        let Some(source) = source else { return Ok(None) };
        let depth = self.slot_expr(source, Shape::default(), spot)?.depth;
        let parent = &self.slots[source.0];
        let (about, ty, precision) =
            (About { interpretation: None, ..parent.about.clone() }, parent.ty.clone(), parent.precision);
        let slot = self.add_slot(about, Some(table), ty, Definition::Inherited(source));
        self.slots[slot.0].precision = precision;
        self.tasks.insert(Task::Slot(slot), State::Done(depth));
        self.tables[table.0].columns.insert(name.into(), slot);
        Ok(Some(slot))
    }

    pub(super) fn existing_column(&mut self, table: TableId, name: &str, spot: &Spot) -> Result<SlotId, Failed> {
        self.column(table, name, spot)?.ok_or_else(|| {
            let problem = Problem::new(
                "unknown-name",
                say!(
                    "`{}` has no column `{name}`",
                    "в таблице `{}` не описан столбец `{name}`",
                    self.table_name(table)
                ),
            );
            self.report(problem.at(spot).help(suggest(name, self.column_names(table))))
        })
    }

    pub(super) fn column_names(&self, table: TableId) -> Vec<&str> {
        let table = &self.tables[table.0];
        let mut names: Vec<&str> = match table.derivation() {
            Some(derivation) if derivation.keys.is_empty() => self.column_names(derivation.from),
            Some(derivation) => derivation.keys.iter().map(|key| self.slots[key.0].about.name.as_str()).collect(),
            None if let Rows::Stacked(parts) = &table.rows => {
                let all: Vec<Vec<&str>> = parts.iter().map(|part| self.column_names(*part)).collect();
                all[0].iter().copied().filter(|name| all.iter().all(|own| own.contains(name))).collect()
            }
            None => Vec::new(),
        };
        names.retain(|name| !table.columns.contains_key(*name));
        names.extend(table.columns.keys().map(String::as_str));
        names
    }

    pub(super) fn uninherited(&self, slot: SlotId) -> SlotId {
        match self.slots[slot.0].definition {
            Definition::Inherited(source) => self.uninherited(source),
            _ => slot,
        }
    }

    pub(super) fn show_columns(&mut self, table: TableId, names: &[Node]) {
        for name in names {
            if let Ok(slot) = self.existing_column(table, name.str(), &name.spot)
                && !self.tables[table.0].show.contains(&slot)
            {
                self.tables[table.0].show.push(slot);
            }
        }
    }
}
