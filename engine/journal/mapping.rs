//! A laboratory's mapping file: what its own labels and words mean.

use std::ops::RangeInclusive;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::lang::say;
use crate::maps::{HashMap, IndexMap};
use crate::sheet::Entry;
use crate::source::yaml::{self, Node};
use crate::source::{Problem, Source, limits};
use crate::spec::strict::{Named, Reader, Scalar, Several, word, wrong_shape};
use crate::spelling::{bare, fold};

/// How one laboratory writes its journals.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Written {
    /// The procedure of journals that name none.
    procedure: Option<Scalar>,
    /// The laboratory's label, and the input, table, result or computed column it means, with a unit if need be:
    /// `pressure [kPa]`. Headings one above another are joined by ` / `. `@C7` after a label picks the one in that cell.
    names: Option<Named<String>>,
    /// The laboratory's word for a choice, and the choice it means.
    values: Option<Named<String>>,
    /// A phrase in a description, a caption or the heading of a group of columns, and the values that it gives.
    mentions: Option<Named<Named<Scalar>>>,
    /// Labels, columns and sheets that hold nothing to check.
    ignore: Option<Several<String>>,
    /// Cells, ranges and rows that hold nothing to check: `B3`, `A40:F45`, `12:14`, `Title!A1:C2`.
    skip: Option<Several<String>>,
    /// Fields that have no label: the input, and its cell such as `B3` or `Title!B3`.
    cells: Option<Named<String>>,
    /// Values for fields that the laboratory's journals leave out.
    set: Option<Named<Scalar>>,
    /// The decimal mark, which settles numbers such as `1,250`.
    #[serde(default, deserialize_with = "word")]
    #[schemars(with = "Option<Decimal>")]
    decimal: Decimal,
    /// The order of dates, `dd/mm/yyyy` or `mm/dd/yyyy`, which settles those such as `03/04/2026`.
    dates: Option<Scalar>,
}

/// A decimal mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Decimal {
    /// Whichever the journal's other numbers show.
    #[default]
    Either,
    /// 1.25
    Point,
    /// 1,25
    Comma,
}

/// Cells of one sheet, or of any. Rows and columns count from 0.
#[derive(Clone)]
pub struct Area {
    pub sheet: Option<String>,
    pub rows: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

#[derive(Clone, Default)]
pub struct Mapping {
    pub procedure: Option<Entry>,
    names: HashMap<String, String>,
    values: HashMap<String, String>,
    /// A folded phrase, and the names and values that it gives.
    pub mentions: Vec<(String, Vec<(Entry, Entry)>)>,
    /// Folded, and as written.
    ignored: IndexMap<String, String>,
    pub skipped: Vec<Area>,
    pub cells: Vec<(Entry, Area)>,
    pub set: Vec<(Entry, Entry)>,
    pub decimal: Decimal,
    pub dates: String,
}

impl Mapping {
    pub fn read(source: &Arc<Source>) -> Result<Mapping, Vec<Problem>> {
        let mut reader = Reader::default();
        let Some(written) = reader.read::<Written>(&yaml::parse(source)?) else { return Err(reader.problems) };
        let mut folded = |named| {
            let entries = reader.entries(named);
            pairs(&mut reader, entries).iter().map(|(from, to)| (fold(bare(from.text())), to.text().into())).collect()
        };
        let mut mapping = Mapping {
            procedure: written.procedure.as_ref().map(|name| Entry::of_node(&name.0)),
            names: folded(&written.names),
            values: folded(&written.values),
            ignored: reader
                .list(&written.ignore)
                .into_iter()
                .map(|own| (fold(bare(own.str())), own.str().into()))
                .collect(),
            decimal: written.decimal,
            dates: written.dates.as_ref().map_or("", Scalar::str).into(),
            ..Mapping::default()
        };
        let set = reader.entries(&written.set);
        mapping.set = pairs(&mut reader, set);
        for (phrase, values) in reader.entries(&written.mentions) {
            reader.problems.extend(
                (!values.is_map())
                    .then(|| wrong_shape(values, say!("`name: value` lines", "набор строк `имя: значение`"))),
            );
            mapping.mentions.push((fold(phrase.str()), pairs(&mut reader, values.entries())));
        }
        for (name, cell) in reader.entries(&written.cells) {
            match Area::parse(cell.str()).filter(Area::is_one_cell) {
                Some(area) => mapping.cells.push((Entry::of_node(name), area)),
                None => reader.problems.push(wrong_shape(cell, say!("a cell such as B3", "адрес ячейки, например B3"))),
            }
        }
        for range in reader.list(&written.skip) {
            match Area::parse(range.str()) {
                Some(area) => mapping.skipped.push(area),
                None => reader.problems.push(wrong_shape(
                    range,
                    say!(
                        "a cell, a range or rows, such as B3, A4:F9 or 12:14",
                        "адрес ячейки, диапазона или строк, например B3, A4:F9 или 12:14"
                    ),
                )),
            }
        }
        if let Some(dates) = written.dates.filter(|dates| !matches!(dates.str(), "dd/mm/yyyy" | "mm/dd/yyyy")) {
            reader
                .problems
                .push(wrong_shape(&dates.0, say!("`dd/mm/yyyy` or `mm/dd/yyyy`", "`dd/mm/yyyy` или `mm/dd/yyyy`")));
        }
        if reader.problems.is_empty() { Ok(mapping) } else { Err(reader.problems) }
    }

    pub fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    pub fn has_labels(&self) -> bool {
        self.has_names() || !self.ignored.is_empty()
    }

    pub fn name(&self, label: &str) -> Option<&str> {
        self.has_names().then(|| self.names.get(&fold(bare(label)))).flatten().map(String::as_str)
    }

    /// The choice that a word stands for; the word itself unless mapped.
    pub fn value<'a>(&'a self, word: &'a str) -> &'a str {
        if self.values.is_empty() { word } else { self.values.get(&fold(word)).map_or(word, String::as_str) }
    }

    pub fn ignores(&self, label: &str) -> bool {
        !self.ignored.is_empty() && self.ignored.contains_key(&fold(bare(label)))
    }

    pub fn ignored_labels(&self) -> impl Iterator<Item = &str> {
        self.ignored.values().map(String::as_str)
    }
}

fn pairs(reader: &mut Reader, entries: &[(Node, Node)]) -> Vec<(Entry, Entry)> {
    let bad = entries.iter().filter(|(_, value)| value.text().is_none());
    reader.problems.extend(bad.map(|(_, value)| wrong_shape(value, say!("a single value", "одно значение"))));
    entries.iter().map(|(key, value)| (Entry::of_node(key), Entry::of_node(value))).collect()
}

impl Area {
    fn parse(text: &str) -> Option<Area> {
        let (sheet, range) =
            text.rsplit_once('!').map_or((None, text), |(sheet, range)| (Some(fold(sheet.trim_matches('\''))), range));
        let (first, last) = range.split_once(':').unwrap_or((range, range));
        let ((top, left), (bottom, right)) = (position(first)?, position(last)?);
        Some(Area { sheet, rows: top..=bottom, columns: left.unwrap_or(0)..=right.unwrap_or(limits::COLUMNS) })
    }

    fn is_one_cell(&self) -> bool {
        self.rows.start() == self.rows.end() && self.columns.start() == self.columns.end()
    }

    pub fn is_on(&self, sheet: Option<&str>) -> bool {
        self.sheet.as_ref().is_none_or(|own| *own == fold(sheet.unwrap_or_default()))
    }
}

/// The row of `B3` or `3`, and its column if it has one.
fn position(cell: &str) -> Option<(usize, Option<usize>)> {
    let (letters, digits) = cell.split_at(cell.find(|c: char| c.is_ascii_digit())?);
    let sound = letters.len() <= 3 && letters.bytes().all(|byte| byte.is_ascii_alphabetic());
    let column =
        || letters.bytes().fold(0, |column, byte| column * 26 + usize::from(byte.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, sound.then(column)?.checked_sub(1)))
}
