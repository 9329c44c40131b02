//! The mapping from AGS headings to inputs.

use super::Compiler;
use crate::expr::{Context, SlotId, TableId, Type};
use crate::lang::suggest;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::{Ags, Headings, Published, written};

impl Compiler {
    pub(super) fn ags(&mut self, node: &Node, results: &[Published]) -> Option<Ags> {
        let written: written::Ags = self.reader.read(node)?;
        let fields = self.reader.entries(&written.fields);
        let mut tables = Vec::new();
        for (name, columns) in self.reader.entries(&written.tables) {
            if let Ok(table) = self.table_named(name, &Context::default()) {
                tables.push((table, self.mapped(columns.entries(), Some(table))));
            }
        }
        let (reported, void) = (self.reader.entries(&written.reported), self.reader.entries(&written.void));
        let mut optional = |list: Option<Node>| list.map(|list| self.headings(&list)).unwrap_or_default();
        Some(Ags {
            sort_by: optional(written.sort_by.map(|list| list.0)),
            zero_is_blank: optional(written.zero_is_blank.map(|list| list.0)),
            by_default: written.by_default,
            groups: self.headings(&written.groups.0),
            key: written.key.0.items().iter().map(|part| self.headings(part)).collect(),
            fields: self.mapped(fields, None),
            tables,
            reported: self.claimed(reported, results),
            void: void.iter().map(|(heading, values)| self.void(heading, values)).collect(),
        })
    }

    fn headings(&mut self, node: &Node) -> Headings {
        self.reader.scalars(node).into_iter().map(|heading| heading.str().to_uppercase()).collect()
    }

    fn void(&mut self, heading: &Node, values: &Node) -> (Option<String>, Vec<String>) {
        let heading = Some(heading.str()).filter(|name| *name != "any").map(str::to_uppercase);
        (heading, self.reader.scalars(values).into_iter().map(|value| value.str().into()).collect())
    }

    fn mapped(&mut self, entries: &[(Node, Node)], table: Option<TableId>) -> Vec<(SlotId, Headings)> {
        let inputs = self.slots.iter().enumerate().filter(|(_, slot)| slot.table == table && slot.input().is_some());
        let known: Vec<_> = inputs.map(|(index, slot)| (slot.about.name.clone(), SlotId(index))).collect();
        entries.iter().filter_map(|entry| self.mapping(entry, "input", &known)).collect()
    }

    fn claimed(&mut self, entries: &[(Node, Node)], results: &[Published]) -> Vec<(SlotId, Headings)> {
        let known: Vec<_> = results.iter().map(|result| (result.about.name.clone(), result.slot)).collect();
        entries.iter().filter_map(|entry| self.mapping(entry, "result", &known)).collect()
    }

    fn mapping(&mut self, entry: &(Node, Node), kind: &str, known: &[(String, SlotId)]) -> Option<(SlotId, Headings)> {
        let (name, written) = entry;
        let Some(&(_, id)) = known.iter().find(|(own, _)| own == name.str()) else {
            let help = suggest(name.str(), known.iter().map(|(own, _)| own.as_str()));
            let problem = Problem::new("unknown-name", format!("there is no {kind} `{}`", name.str()));
            self.report(problem.at(&name.spot).help(help));
            return None;
        };
        let (headings, slot) = (self.headings(written), &self.slots[id.0]);
        let is_text_field = slot.table.is_none() && matches!(slot.ty, Type::Text(None));
        if !is_text_field && headings.iter().any(|heading| heading.contains(' ')) {
            let problem = Problem::new("shape", "only a text field can join several headings").at(&written.spot);
            self.report(problem.help("Put commas between headings that are alternatives."));
        }
        Some((id, headings))
    }
}
