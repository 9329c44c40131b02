//! The rows of several tables, one after another. A table `from` a list is derived from such a stack.

use super::{Compiler, State, Task};
use crate::expr::{Context, Failed, Scope, Shape, SlotId, TableId};
use crate::lang::{Text, say};
use crate::source::yaml::Node;
use crate::source::{Problem, Spot, limits};
use crate::spec::strict::wrong_shape;
use crate::spec::{About, Definition, Rows};

impl Compiler {
    pub(super) fn stack(&mut self, list: &Node, context: &Context) -> Result<TableId, Failed> {
        if !list.is_list() || list.items().is_empty() || self.nesting > limits::FORMULA_DEPTH {
            return Err(self.report(wrong_shape(list, say!("a table, or a list of them", "таблица или список таблиц"))));
        }
        let (mut parts, mut depth) = (Vec::new(), 0);
        for name in self.reader.scalars(list) {
            let part = self.table_named(name, context)?;
            depth = depth.max(self.slot_expr(self.tables[part.0].row, Shape::default(), &name.spot)?.depth);
            // Else a short spec could double its rows again and again.
            if self.is_stacked(part) {
                let message = say!(
                    "`{}` is itself made of several tables",
                    "таблица `{}` сама составлена из нескольких",
                    name.str()
                );
                let help = say!("List those tables here.", "Перечислите здесь сами эти таблицы.");
                return Err(self.report(Problem::new("shape", message).at(&name.spot).help(help)));
            }
            parts.push(part);
        }
        let abouts: Vec<&About> = parts.iter().map(|part| self.task_about(Task::Table(*part))).collect();
        let name = abouts.iter().map(|own| own.name.as_str()).collect::<Vec<_>>().join("+");
        let label = Text::build(|lang| abouts.iter().map(|own| own.label.get(lang)).collect::<Vec<_>>().join(" + "));
        if parts.is_empty() {
            return Err(Failed);
        }
        let about = About { label, ..self.about(&name, list, &None, &None, &None) };
        let table = self.add_table(about, Rows::Stacked(parts));
        self.tasks.insert(Task::Table(table), State::Done(depth));
        Ok(table)
    }

    fn is_stacked(&self, table: TableId) -> bool {
        match &self.tables[table.0].rows {
            Rows::Derived(derivation) => self.is_stacked(derivation.from),
            rows => matches!(rows, Rows::Stacked(_)),
        }
    }

    /// A column that every part has. It is called and shown as in the first.
    pub(super) fn stacked_column(
        &mut self,
        table: TableId,
        parts: &[TableId],
        name: &str,
        spot: &Spot,
    ) -> Result<Option<SlotId>, Failed> {
        let found = parts.iter().map(|part| self.column(*part, name, spot)).collect::<Result<Vec<_>, _>>()?;
        let Some(sources) = found.into_iter().collect::<Option<Vec<SlotId>>>() else { return Ok(None) };
        let first = self.slot_expr(sources[0], Shape::default(), spot)?;
        let (mut ty, mut depth) = (first.ty, first.depth);
        for (source, part) in sources.iter().zip(parts).skip(1) {
            let (own, part) = (self.slot_expr(*source, Shape::default(), spot)?, self.table_name(*part).to_string());
            self.fit(&own, &ty, || say!("the column `{part}.{name}`", "столбец `{part}.{name}`"))?;
            (ty, depth) = (ty.common(&own.ty).unwrap_or(ty), depth.max(own.depth));
        }
        let first = &self.slots[sources[0].0];
        let (about, precision) = (About { interpretation: None, ..first.about.clone() }, first.precision);
        let slot = self.add_slot(about, Some(table), ty, Definition::Stacked(sources));
        self.slots[slot.0].precision = precision;
        self.tasks.insert(Task::Slot(slot), State::Done(depth));
        self.tables[table.0].columns.insert(name.into(), slot);
        Ok(Some(slot))
    }
}
