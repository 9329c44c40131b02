//! The one form that every reader produces: text and its place, not yet read as values.

use std::sync::Arc;

use crate::expr::{SlotId, TableId};
use crate::lang::{Text, say};
use crate::sheet::{Entry, Grid};
use crate::source::{Problem, Spot};

/// An input as a journal names it, with the unit or date layout it gives there.
#[derive(Clone, Debug)]
pub struct Heading {
    pub slot: SlotId,
    pub unit: String,
    pub spot: Spot,
    pub zero_is_blank: bool,
}

impl Heading {
    pub fn new(slot: SlotId, unit: impl Into<String>, spot: Spot) -> Heading {
        Heading { slot, unit: unit.into(), spot, zero_is_blank: false }
    }
}

pub struct RawTable {
    pub table: TableId,
    pub spot: Spot,
    /// Each column's position in the grid.
    pub columns: Vec<(usize, Heading)>,
    pub grid: Arc<Grid>,
    pub rows: Vec<u32>,
}

#[derive(Default)]
pub struct Raw {
    pub id: Option<String>,
    pub fields: Vec<(Heading, Entry)>,
    pub tables: Vec<RawTable>,
    /// The heading's slot is that of the result.
    pub claims: Vec<(Heading, Entry)>,
    /// A bad value is a finding, and the rest is still checked: AGS files hold many journals' worth of them.
    pub lenient: bool,
    /// The digests of other files that the journal refers to.
    pub attached: Vec<String>,
    pub notes: Vec<Text>,
    pub problems: Vec<Problem>,
}

impl Raw {
    pub fn add_field(&mut self, heading: Heading, value: Entry) {
        match self.fields.iter().find(|(known, _)| known.slot == heading.slot) {
            Some((first, _)) => self.problems.push(given_twice(&heading.spot, &first.spot)),
            None => self.fields.push((heading, value)),
        }
    }

    pub fn add_claim(&mut self, heading: Heading, value: Entry) {
        match self.claims.iter().find(|(known, _)| known.slot == heading.slot) {
            Some((first, _)) => self.problems.push(given_twice(&heading.spot, &first.spot)),
            None => self.claims.push((heading, value)),
        }
    }

    pub fn add_table(&mut self, table: RawTable) {
        for (index, (_, heading)) in table.columns.iter().enumerate() {
            let first = table.columns[..index].iter().find(|(_, known)| known.slot == heading.slot);
            self.problems.extend(first.map(|(_, first)| given_twice(&heading.spot, &first.spot)));
        }
        match self.tables.iter().find(|known| known.table == table.table) {
            Some(first) if !first.spot.same_source(&table.spot) => {
                let message = say!(
                    "this table starts on an earlier sheet",
                    "эта таблица начинается на одном из предыдущих листов"
                );
                self.problems.push(Problem::new("layout", message).at(&table.spot).help(say!(
                    "Put all its rows on one sheet. If this is another test, give the sheet its own fields and journal id.",
                    "Перенесите все её строки на один лист. Если это другое испытание, укажите на листе его данные и номер журнала."
                )));
            }
            Some(first) => self.problems.push(given_twice(&table.spot, &first.spot)),
            None => self.tables.push(table),
        }
    }
}

pub fn given_twice(again: &Spot, first: &Spot) -> Problem {
    Problem::new("repeated-key", say!("`{}` is given twice", "`{}` указано дважды", again.text()))
        .label(again, say!("again here", "повторно"))
        .label(first, say!("first here", "впервые"))
        .help(say!("Keep one of the two.", "Оставьте одно из двух."))
}
