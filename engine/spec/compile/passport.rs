//! The layout of a passport.

use super::Compiler;
use crate::expr::{Context, Failed, Kind, SlotId};
use crate::lang::say;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::wrong_shape;
use crate::spec::{Block, Passport, written};
use crate::spelling::suggest;

impl Compiler {
    /// `charts` are the names of the procedure's charts.
    pub(super) fn passport(&mut self, node: &Node, charts: &[&str]) -> Option<Passport> {
        let written: written::Passport = self.reader.read(node)?;
        let mut blocks = Vec::new();
        for node in written.blocks.0.items() {
            let Some(block) = self.reader.read::<written::Block>(node) else { continue };
            let title = self.reader.text(&block.title);
            blocks.extend(self.block(node, &block, charts).ok().map(|block| (title, block)));
        }
        Some(Passport { title: self.reader.text(&Some(written.title))?, clause: written.clause.str().into(), blocks })
    }

    fn block(&mut self, node: &Node, written: &written::Block, charts: &[&str]) -> Result<Block, Failed> {
        let (values, columns, drawn) =
            (self.reader.list(&written.values), self.reader.list(&written.columns), self.reader.list(&written.charts));
        match (&written.table, values.is_empty(), drawn.is_empty()) {
            (Some(table), true, true) => {
                let table = self.table_named(&table.0, &Context::default())?;
                let slots = columns.iter().filter_map(|name| self.existing_column(table, name.str(), &name.spot).ok());
                Ok(Block::Table(table, slots.collect()))
            }
            (None, false, true) => {
                let slots = values.iter().filter_map(|name| self.value_named(name).ok()).collect();
                Ok(Block::Values { slots, across: written.across })
            }
            (None, true, false) => {
                Ok(Block::Charts(drawn.iter().filter_map(|name| self.chart_named(name, charts)).collect()))
            }
            _ => Err(self.report(wrong_shape(
                node,
                say!("one of `values`, `table` and `charts`", "один из ключей `values`, `table` и `charts`"),
            ))),
        }
    }

    fn value_named(&mut self, name: &Node) -> Result<SlotId, Failed> {
        match self.formula(name, &Context::default())?.kind {
            Kind::Slot(slot) => Ok(slot),
            _ => Err(self.report(wrong_shape(
                name,
                say!("the name of a field, a value or a result", "имя поля, величины или результата"),
            ))),
        }
    }

    fn chart_named(&mut self, name: &Node, charts: &[&str]) -> Option<usize> {
        let found = charts.iter().position(|own| *own == name.str());
        if found.is_none() {
            let problem = Problem::new("unknown-name", say!("there is no chart `{}`", "нет графика `{}`", name.str()))
                .at(&name.spot);
            self.report(problem.help(suggest(name.str(), charts.iter().copied())));
        }
        found
    }
}
