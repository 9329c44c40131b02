//! A laboratory's mapping file: what its own labels and words mean.

use std::collections::HashMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;

use super::Entry;
use super::names::{Keyword, bare};
use crate::lang::fold;
use crate::source::{Problem, Source, yaml};
use crate::spec::strict::{Named, Reader, Scalar, Several, word, wrong_shape};

/// How one laboratory writes its journals.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Written {
    /// The procedure of journals that name none.
    procedure: Option<Scalar>,
    /// The laboratory's label, and the input, table or result it means, with a unit if need be: `pressure [kPa]`.
    names: Option<Named<String>>,
    /// The laboratory's word for a choice, and the choice it means.
    values: Option<Named<String>>,
    /// Labels, columns and sheets that hold nothing to check.
    ignore: Option<Several<String>>,
    /// Fields that have no label: the input, and its cell such as `B3`.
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

#[derive(Default)]
pub struct Mapping {
    pub procedure: Option<Entry>,
    names: HashMap<String, String>,
    values: HashMap<String, String>,
    ignored: Vec<String>,
    /// The input, and its row and column from 0.
    pub cells: Vec<(Entry, (usize, usize))>,
    pub set: Vec<(Entry, Entry)>,
    pub decimal: Decimal,
    pub dates: String,
}

impl Mapping {
    pub fn read(source: &Arc<Source>) -> Result<Mapping, Vec<Problem>> {
        let mut reader = Reader::default();
        let Some(written) = reader.read::<Written>(&yaml::parse(source)?) else { return Err(reader.problems) };
        let mut pairs = |entries: &[(yaml::Node, yaml::Node)]| -> Vec<(Entry, Entry)> {
            let bad = entries.iter().filter(|(_, value)| value.text().is_none());
            reader.problems.extend(bad.map(|(_, value)| wrong_shape(value, "a single value")));
            entries.iter().map(|(key, value)| (Entry::of_node(key), Entry::of_node(value))).collect()
        };
        let mut shape = Reader::default();
        let mut folded = |entries| {
            pairs(entries).iter().map(|(from, to)| (fold(bare(from.text())), to.text().to_string())).collect()
        };
        let mut mapping = Mapping {
            procedure: written.procedure.as_ref().map(|name| Entry::of_node(&name.0)),
            names: folded(shape.entries(&written.names)),
            values: folded(shape.entries(&written.values)),
            ignored: shape.list(&written.ignore).into_iter().map(|label| fold(bare(label.str()))).collect(),
            set: pairs(shape.entries(&written.set)),
            cells: Vec::new(),
            decimal: written.decimal,
            dates: written.dates.as_ref().map_or("", Scalar::str).into(),
        };
        for (name, cell) in shape.entries(&written.cells) {
            match position(cell.str()) {
                Some(position) => mapping.cells.push((Entry::of_node(name), position)),
                None => reader.problems.push(wrong_shape(cell, "a cell such as B3")),
            }
        }
        if let Some(dates) = written.dates.filter(|dates| !matches!(dates.str(), "dd/mm/yyyy" | "mm/dd/yyyy")) {
            reader.problems.push(wrong_shape(&dates.0, "`dd/mm/yyyy` or `mm/dd/yyyy`"));
        }
        reader.problems.append(&mut shape.problems);
        if reader.problems.is_empty() { Ok(mapping) } else { Err(reader.problems) }
    }

    pub fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    pub fn name(&self, label: &str) -> Option<&str> {
        self.has_names().then(|| self.names.get(&fold(bare(label)))).flatten().map(String::as_str)
    }

    pub fn keyword(&self, label: &str) -> Option<Keyword> {
        Keyword::of(self.name(label).unwrap_or(label))
    }

    /// The choice that a word stands for; the word itself unless mapped.
    pub fn value<'a>(&'a self, word: &'a str) -> &'a str {
        if self.values.is_empty() { word } else { self.values.get(&fold(word)).map_or(word, String::as_str) }
    }

    pub fn ignores(&self, label: &str) -> bool {
        !self.ignored.is_empty() && self.ignored.contains(&fold(bare(label)))
    }
}

fn position(cell: &str) -> Option<(usize, usize)> {
    let (letters, digits) = cell.split_at(cell.find(|c: char| c.is_ascii_digit())?);
    let sound = (1..=3).contains(&letters.len()) && letters.bytes().all(|byte| byte.is_ascii_alphabetic());
    let column =
        || letters.bytes().fold(0, |column, byte| column * 26 + usize::from(byte.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, sound.then(column)? - 1))
}
