//! The slips that can be made in one journal, and the journal that each gives.

use super::kinds;
use crate::expr::{TableId, Type};
use crate::journal::table_rows;
use crate::lang::{Phrase, Text, say};
use crate::maps::IndexMap;
use crate::quantity::format::{self, Precision};
use crate::quantity::{Unit, number};
use crate::source::yaml::{Kind, Node};
use crate::spec::Procedure;

/// At how many rows of a column each kind of slip is tried.
const ROWS_PER_KIND: usize = 8;

type Entries = Vec<(Node, Node)>;

pub struct Slip {
    /// Such as `readings.load, row 3`.
    pub place: Text,
    pub kind: Phrase,
    /// The position of its field or table in the journal.
    entry: usize,
    change: Change,
}

enum Change {
    Field(f64),
    /// The row, the position in it, and the new number.
    Cells(Vec<(usize, usize, f64)>),
}

/// The input that a heading names, with its unit, if it holds numbers.
fn numeric<'a>(procedure: &'a Procedure, table: Option<TableId>, key: &Node) -> Option<(String, &'a Unit)> {
    let slot = procedure.recognise(table, name(key))?;
    let Type::Number(unit) = &procedure.slot(slot).ty else { return None };
    Some((procedure.path(slot), unit))
}

/// A heading without its unit.
fn name(key: &Node) -> &str {
    key.str().split(" [").next().unwrap_or_default().trim()
}

fn number_in(node: &Node) -> Option<f64> {
    number::with_unit(node.str()).map(|(number, _)| number.value)
}

/// The cell with another number, and the unit that it had.
fn rewritten(node: &Node, value: f64) -> Node {
    let unit = number::with_unit(node.str()).map_or("", |(_, unit)| unit);
    let text = format!("{} {unit}", format::number(value, Precision::Digits(10), crate::Lang::En));
    node.with_kind(Kind::Text(text.trim().into()))
}

pub fn slips(procedure: &Procedure, journal: &Node, random: &mut fastrand::Rng) -> Vec<Slip> {
    let mut slips = Vec::new();
    for (entry, (key, value)) in journal.entries().iter().enumerate() {
        if let Some(table) = procedure.recognise(None, name(key)).and_then(|slot| procedure.as_table(slot)) {
            let rows = table_rows(value).unwrap_or_default();
            let headings: IndexMap<&str, &Node> = rows.iter().flatten().map(|(key, _)| (key.str(), key)).collect();
            for (heading, key) in headings {
                if let Some((path, unit)) = numeric(procedure, Some(table), key) {
                    slips.extend(Column::new(entry, path, &rows, heading).slips(unit, random));
                }
            }
        } else if let Some(((path, unit), number)) = numeric(procedure, None, key).zip(number_in(value)) {
            slips.extend(kinds::wrong_units(unit, false).iter().filter(|_| number != 0.0).map(|factor| Slip {
                place: format!("{path} × {factor}").into(),
                kind: Phrase("field in a wrong unit", "поле не в тех единицах"),
                entry,
                change: Change::Field(number * factor),
            }));
        }
    }
    slips
}

/// The cells of one column that hold numbers.
struct Column {
    entry: usize,
    path: String,
    /// The row, and the position in it.
    cells: Vec<(usize, usize)>,
    numbers: Vec<f64>,
}

impl Column {
    fn new(entry: usize, path: String, rows: &[Entries], heading: &str) -> Column {
        let cell = |(row, cells): (usize, &Entries)| {
            let position = cells.iter().position(|(key, _)| key.str() == heading)?;
            Some(((row, position), number_in(&cells[position].1)?))
        };
        let (cells, numbers) = rows.iter().enumerate().filter_map(cell).unzip();
        Column { entry, path, cells, numbers }
    }

    fn slips(&self, unit: &Unit, random: &mut fastrand::Rng) -> Vec<Slip> {
        let (mut slips, mut seen) = (Vec::new(), vec![self.numbers.clone()]);
        let mut add = |place: Text, kind: Phrase, numbers: Vec<f64>| {
            if !seen.contains(&numbers) {
                let cells = self.cells.iter().zip(&numbers).zip(&self.numbers).filter(|((_, new), old)| new != old);
                let change = Change::Cells(cells.map(|((&(row, position), new), _)| (row, position, *new)).collect());
                slips.push(Slip { place, kind, entry: self.entry, change });
                seen.push(numbers);
            }
        };
        for (kind, slip) in kinds::IN_COLUMN {
            let mut positions = random.choose_multiple(0..self.numbers.len(), ROWS_PER_KIND);
            positions.sort_unstable();
            for at in positions {
                let mut numbers = self.numbers.clone();
                slip(&mut numbers, at);
                add(say!("{}, row {}", "{}, строка {}", self.path, self.cells[at].0 + 1), kind, numbers);
            }
        }
        for factor in kinds::wrong_units(unit, true) {
            let numbers = self.numbers.iter().map(|number| number * factor).collect();
            add(
                format!("{} × {factor}", self.path).into(),
                Phrase("column in a wrong unit", "столбец не в тех единицах"),
                numbers,
            );
        }
        slips
    }
}

impl Slip {
    /// The journal with this slip in it.
    pub fn made_in(&self, journal: &Node) -> Node {
        let mut entries = journal.entries().to_vec();
        let node = &mut entries[self.entry].1;
        *node = match &self.change {
            Change::Field(number) => rewritten(node, *number),
            Change::Cells(cells) => {
                let mut rows = table_rows(node).unwrap_or_default();
                for &(row, position, number) in cells {
                    rows[row][position].1 = rewritten(&rows[row][position].1, number);
                }
                node.with_kind(Kind::List(rows.into_iter().map(|row| node.with_kind(Kind::Map(row.into()))).collect()))
            }
        };
        journal.with_kind(Kind::Map(entries.into()))
    }
}
