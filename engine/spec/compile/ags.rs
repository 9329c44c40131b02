//! The mapping from AGS headings to inputs.

use super::Compiler;
use crate::expr::{Context, SlotId, TableId, Type};
use crate::lang::{Phrase, say};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::Several;
use crate::spec::{Ags, Headings, Join, Published, written};
use crate::spelling::suggest;

impl Compiler {
    pub(super) fn ags(&mut self, node: &Node, results: &[Published]) -> Option<Ags> {
        let written: written::Ags = self.reader.read(node)?;
        let (Some(groups), Some(key)) = (&written.groups, &written.key) else {
            let problem = Problem::new(
                "missing-key",
                say!("`ags` needs `groups` and `key`", "в разделе `ags` нужны `groups` и `key`"),
            )
            .at(&node.spot);
            self.report(problem.help(say!(
                "Give them here, or in a part that the procedure uses.",
                "Укажите их здесь или в части, которую использует методика."
            )));
            return None;
        };
        let fields = self.reader.entries(&written.fields);
        let mut tables = Vec::new();
        for (name, columns) in self.reader.entries(&written.tables) {
            if let Ok(table) = self.table_named(name, &Context::default()) {
                tables.push((table, self.mapped(columns.entries(), Some(table))));
            }
        }
        let (reported, void) = (self.reader.entries(&written.reported), self.reader.entries(&written.void));
        let (only, except) = (self.reader.entries(&written.only), self.reader.entries(&written.except));
        let joins = self.reader.entries(&written.joins);
        Some(Ags {
            by_default: written.by_default,
            in_review: written.in_review,
            each_row: written.each_row,
            groups: self.headings(&groups.0),
            key: key.0.items().iter().map(|part| self.headings(part)).collect(),
            filled: self.optional_headings(&written.filled),
            only: only.iter().map(|entry| self.listed_values(entry)).collect(),
            except: except.iter().map(|entry| self.listed_values(entry)).collect(),
            joins: joins.iter().filter_map(|entry| self.join(entry)).collect(),
            fields: self.mapped(fields, None),
            tables,
            reported: self.claimed(reported, results),
            sort_by: self.optional_headings(&written.sort_by),
            zero_is_blank: self.optional_headings(&written.zero_is_blank),
            void: void.iter().map(|entry| self.void(entry)).collect(),
        })
    }

    fn join(&mut self, (group, node): &(Node, Node)) -> Option<Join> {
        let written: written::Join = self.reader.read(node)?;
        let at = self.optional_headings(&written.at);
        let between = match (written.from, written.to, at.is_empty()) {
            (Some(from), Some(to), false) => Some([from, to].map(|end| end.str().to_uppercase())),
            (None, None, true) => None,
            _ => {
                let problem = Problem::new(
                    "missing-key",
                    say!("`at`, `from` and `to` go together", "`at`, `from` и `to` указывают только вместе"),
                )
                .at(&group.spot);
                self.report(problem.help(say!(
                    "`at` is the journal's heading; `from` and `to` are those of this group.",
                    "`at` — заголовок из журнала; `from` и `to` — заголовки этой группы."
                )));
                return None;
            }
        };
        Some(Join { group: group.str().to_uppercase(), without: self.optional_headings(&written.without), at, between })
    }

    fn optional_headings(&mut self, list: &Option<Several<String>>) -> Headings {
        list.as_ref().map(|list| self.headings(&list.0)).unwrap_or_default()
    }

    fn listed_values(&mut self, (heading, values): &(Node, Node)) -> (String, Vec<String>) {
        (
            heading.str().to_uppercase(),
            self.reader.scalars(values).into_iter().map(|value| value.str().into()).collect(),
        )
    }

    fn headings(&mut self, node: &Node) -> Headings {
        self.reader.scalars(node).into_iter().map(|heading| heading.str().to_uppercase()).collect()
    }

    fn void(&mut self, entry: &(Node, Node)) -> (Option<String>, Vec<String>) {
        let (heading, values) = self.listed_values(entry);
        ((entry.0.str() != "any").then_some(heading), values)
    }

    fn mapped(&mut self, entries: &[(Node, Node)], table: Option<TableId>) -> Vec<(SlotId, Headings)> {
        let inputs = self.slots.iter().enumerate().filter(|(_, slot)| slot.table == table && slot.input().is_some());
        let known: Vec<_> = inputs.map(|(index, slot)| (slot.about.name.clone(), SlotId(index))).collect();
        entries.iter().filter_map(|entry| self.mapping(entry, Phrase("input", "поля или столбца"), &known)).collect()
    }

    fn claimed(&mut self, entries: &[(Node, Node)], results: &[Published]) -> Vec<(SlotId, Headings)> {
        let known: Vec<_> = results.iter().map(|result| (result.about.name.clone(), result.slot)).collect();
        entries.iter().filter_map(|entry| self.mapping(entry, Phrase("result", "результата"), &known)).collect()
    }

    fn mapping(
        &mut self,
        entry: &(Node, Node),
        kind: Phrase,
        known: &[(String, SlotId)],
    ) -> Option<(SlotId, Headings)> {
        let (name, written) = entry;
        let Some(&(_, id)) = known.iter().find(|(own, _)| own == name.str()) else {
            if self.has_failed(name.str()) {
                return None;
            }
            let help = suggest(name.str(), known.iter().map(|(own, _)| own.as_str()));
            let problem = Problem::new(
                "unknown-name",
                say!(with kind; "there is no {kind} `{}`", "в методике нет {kind} `{}`", name.str()),
            );
            self.report(problem.at(&name.spot).help(help));
            return None;
        };
        let (headings, slot) = (self.headings(written), &self.slots[id.0]);
        let is_text_field = slot.table.is_none() && matches!(slot.ty, Type::Text(None));
        if !is_text_field && headings.iter().any(|heading| heading.contains(' ')) {
            let problem = Problem::new(
                "shape",
                say!(
                    "only a text field can join several headings",
                    "объединять несколько заголовков может только текстовое поле"
                ),
            )
            .at(&written.spot);
            self.report(problem.help(say!(
                "Put commas between headings that are alternatives.",
                "Взаимозаменяемые заголовки разделяйте запятыми."
            )));
        }
        Some((id, headings))
    }
}
