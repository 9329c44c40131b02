//! The mapping from AGS headings to inputs.

use super::Compiler;
use crate::expr::{Context, SlotId, TableId};
use crate::lang::suggest;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::{Ags, Headings, written};

impl Compiler {
    pub(super) fn ags(&mut self, node: &Node) -> Option<Ags> {
        let written: written::Ags = self.reader.read(node)?;
        let fields = self.reader.entries(&written.fields);
        let mut tables = Vec::new();
        for (name, columns) in self.reader.entries(&written.tables) {
            if let Ok(table) = self.table_named(name, &Context::default()) {
                tables.push((table, self.mapped(columns.entries(), Some(table))));
            }
        }
        let mut optional = |list: Option<Node>| list.map(|list| self.headings(&list)).unwrap_or_default();
        Some(Ags {
            sort_by: optional(written.sort_by.map(|list| list.0)),
            zero_is_blank: optional(written.zero_is_blank.map(|list| list.0)),
            by_default: written.by_default,
            groups: self.headings(&written.groups.0),
            key: written.key.0.items().iter().map(|part| self.headings(part)).collect(),
            fields: self.mapped(fields, None),
            tables,
        })
    }

    fn headings(&mut self, node: &Node) -> Headings {
        self.reader.scalars(node).into_iter().map(|heading| heading.str().to_uppercase()).collect()
    }

    fn mapped(&mut self, entries: &[(Node, Node)], table: Option<TableId>) -> Vec<(SlotId, Headings)> {
        let mut mapped = Vec::new();
        for (name, headings) in entries {
            let inputs =
                || self.slots.iter().enumerate().filter(|(_, slot)| slot.table == table && slot.input().is_some());
            match inputs().find(|(_, slot)| slot.about.name == name.str()) {
                Some((index, _)) => mapped.push((SlotId(index), self.headings(headings))),
                None => {
                    let help = suggest(name.str(), inputs().map(|(_, slot)| slot.about.name.as_str()));
                    self.report(
                        Problem::new("unknown-name", format!("there is no input `{}`", name.str()))
                            .at(&name.spot)
                            .help(help),
                    );
                }
            }
        }
        mapped
    }
}
