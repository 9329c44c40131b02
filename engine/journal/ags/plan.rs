//! Where a procedure's headings stand in one file. It is worked out once for all the journals.

use super::column::Column;
use super::index::Index;
use super::voids::Voids;
use crate::expr::{SlotId, TableId, Type};
use crate::spec::{Ags, Headings, Procedure};

/// Each group of the index that has a heading, with the column there.
pub type Places<'f> = Vec<(usize, Column<'f>)>;

pub enum Field<'f> {
    /// Alternatives, each of one heading or of several to be joined.
    Headings(Vec<Vec<Places<'f>>>),
    /// Whether this group has a row for the journal.
    HasRow(usize),
}

pub enum Table<'f> {
    /// For each column, where it may be.
    Rows(Vec<Places<'f>>),
    /// For each column, where it may be for each number from 1.
    Numbered(Vec<Vec<Places<'f>>>),
}

pub struct Plan<'f> {
    pub fields: Vec<(SlotId, Field<'f>)>,
    pub reported: Vec<(SlotId, Field<'f>)>,
    pub tables: Vec<(TableId, Table<'f>)>,
}

struct Planner<'a, 'f> {
    index: &'a Index<'f>,
    procedure: &'a Procedure,
    ags: &'a Ags,
    voids: Voids<'a>,
}

impl<'f> Plan<'f> {
    pub fn new(index: &Index<'f>, procedure: &Procedure, ags: &Ags) -> Plan<'f> {
        let planner = Planner { index, procedure, ags, voids: Voids::new(ags) };
        let fields = |mapped: &[(SlotId, Headings)]| {
            mapped.iter().map(|(slot, headings)| (*slot, planner.field(*slot, headings))).collect()
        };
        let tables = ags.tables.iter().map(|(table, columns)| (*table, planner.table(columns))).collect();
        Plan { fields: fields(&ags.fields), reported: fields(&ags.reported), tables }
    }
}

impl<'f> Planner<'_, 'f> {
    fn places(&self, slot: SlotId, heading: &str) -> Places<'f> {
        let column = |&(group, position): &(usize, usize)| {
            (
                group,
                Column::new(self.index.groups[group].group, position, slot, self.procedure, (self.ags, &self.voids)),
            )
        };
        self.index.places.get(heading).into_iter().flatten().map(column).collect()
    }

    fn field(&self, slot: SlotId, alternatives: &Headings) -> Field<'f> {
        let group = |name: &String| self.index.groups.iter().position(|keyed| keyed.group.name == *name);
        let named = alternatives.iter().find_map(group).filter(|_| matches!(self.procedure.slot(slot).ty, Type::Flag));
        let joined = |names: &String| names.split_whitespace().map(|name| self.places(slot, name)).collect::<Vec<_>>();
        let present = alternatives.iter().map(joined).filter(|parts| parts.iter().all(|places| !places.is_empty()));
        named.map_or_else(|| Field::Headings(present.collect()), Field::HasRow)
    }

    fn table(&self, columns: &[(SlotId, Headings)]) -> Table<'f> {
        let any = |slot: SlotId, names: &[String]| names.iter().flat_map(|name| self.places(slot, name)).collect();
        let patterns = || columns.iter().flat_map(|(_, names)| names).filter_map(|name| name.split_once('#'));
        if patterns().next().is_none() {
            return Table::Rows(columns.iter().map(|(slot, names)| any(*slot, names)).collect());
        }
        let number = |heading: &str, (start, end): (&str, &str)| {
            heading.strip_prefix(start)?.strip_suffix(end)?.parse::<u8>().ok()
        };
        let numbers = self.index.places.keys().filter_map(|heading| patterns().find_map(|own| number(heading, own)));
        let last = numbers.max().unwrap_or(0);
        let numbered = |(slot, names): &(SlotId, Headings)| {
            let spellings = |count: u8| {
                let both =
                    |name: &String| [count.to_string(), format!("{count:02}")].map(|count| name.replace('#', &count));
                names.iter().flat_map(both).collect::<Vec<_>>()
            };
            (1..=last).map(|count| any(*slot, &spellings(count))).collect()
        };
        Table::Numbered(columns.iter().map(numbered).collect())
    }
}
