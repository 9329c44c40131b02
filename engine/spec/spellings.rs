//! Finding an input, a result or a computed value by the name that a journal gives it.

use super::{About, Definition, Procedure, Published, Rows};
use crate::expr::{SlotId, TableId};
use crate::maps::HashMap;
use crate::spelling::fold;

impl Procedure {
    /// Every way in which a journal may name an input or a table.
    pub fn spellings(&self, id: SlotId) -> impl Iterator<Item = &str> {
        let slot = self.slot(id);
        let aliases = match (slot.input(), self.as_table(id).map(|table| &self.table(table).rows)) {
            (Some(input), _) => &input.aliases[..],
            (_, Some(Rows::Journal { aliases, .. })) => aliases,
            _ => &[],
        };
        let About { name, label, .. } = &slot.about;
        [name, &label.en].into_iter().chain(&label.ru).chain(aliases).map(String::as_str)
    }

    /// The result that a journal means by `name`. A single letter keeps its case.
    pub fn recognise_result(&self, name: &str) -> Option<SlotId> {
        let key = |name: &str| (fold(name), name.chars().count() == 1 && name.starts_with(char::is_uppercase));
        let spellings = self.result_spellings.get_or_init(|| {
            let mut spellings = HashMap::default();
            for Published { about, aliases, slot, .. } in self.results.iter().rev() {
                spellings.extend(
                    [&about.name, &about.label.en]
                        .into_iter()
                        .chain(&about.label.ru)
                        .chain(aliases)
                        .map(|own| (key(own), *slot)),
                );
            }
            spellings
        });
        spellings.get(&key(name)).copied()
    }

    /// The computed values that have this folded name or label.
    pub fn computed_as(&self, folded: &str) -> &[SlotId] {
        let spellings = self.computed_spellings.get_or_init(|| {
            let mut spellings: HashMap<String, Vec<SlotId>> = HashMap::default();
            for slot in self.slot_ids().filter(|slot| matches!(self.slot(*slot).definition, Definition::Formula(_))) {
                self.spellings(slot).for_each(|own| spellings.entry(fold(own)).or_default().push(slot));
            }
            spellings
        });
        spellings.get(folded).map_or(&[], Vec::as_slice)
    }

    /// The input or table that a journal means by `name`.
    pub fn recognise(&self, table: Option<TableId>, name: &str) -> Option<SlotId> {
        let exact = table.map_or(&self.names, |table| &self.table(table).columns).get(name);
        if let Some(&id) = exact.filter(|&&id| self.slot(id).input().is_some()) {
            return Some(id);
        }
        let spellings = self.spellings.get_or_init(|| {
            let places = std::iter::once(None).chain(self.journal_tables().map(Some));
            let entries = places.flat_map(|table| self.entries(table).map(move |id| (table, id)));
            entries.flat_map(|(table, id)| self.spellings(id).map(move |name| ((table, fold(name)), id))).collect()
        });
        spellings.get(&(table, fold(name))).copied()
    }
}
