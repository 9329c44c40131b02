//! The last stage of reading a sheet: what each filled cell was taken for.

use std::sync::Arc;

use crate::lang::{Lang, Text};
use crate::maps::HashSet;
use crate::sheet::shape::Kind;
use crate::sheet::{Cell, Form, Grid};
use crate::source::{Spot, cell_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Input,
    Claim,
    Caption,
    NotUnderstood,
}

impl Role {
    pub fn word(self, lang: Lang) -> &'static str {
        lang.pick(["input", "claim", "caption", "not understood"], ["данные", "расчёт", "надпись", "не распознано"])
            [self as usize]
    }
}

/// A label with its value, a column with its heading, or a line of prose.
#[derive(Clone)]
pub struct Taken {
    pub role: Role,
    /// As a mapping file would spell it.
    pub label: String,
    /// The cell of the label or the heading.
    pub at: Spot,
    /// What it was taken for: the name that a mapping file would give, and the label for people.
    pub meaning: Option<(String, Text)>,
    /// The value of a field, and the choice that this was taken for if that is another word.
    pub value: Option<(String, Option<String>)>,
    /// The cells of the values.
    pub cells: Vec<Spot>,
    /// It has no label of its own: a phrase of prose said it.
    pub mentioned: bool,
}

impl Taken {
    pub fn new(role: Role, label: &str, at: &Spot) -> Taken {
        Taken {
            role,
            label: label.into(),
            at: at.clone(),
            meaning: None,
            value: None,
            cells: Vec::new(),
            mentioned: false,
        }
    }

    /// Whether it is a figure that stands alone. That is a value, and never a label.
    pub fn is_bare(&self) -> bool {
        !self.label.is_empty()
            && self.value.is_none()
            && Kind::of(&self.label, Form::Text) != Kind::Word
            && self.cells.iter().all(|cell| *cell == self.at)
    }
}

/// Whether a value that the auditor gave is a figure of the sheet, with or without a unit after it.
pub fn repeats_figure(given: &str, figure: &str) -> bool {
    let is_figure = Kind::of(figure, Form::Text).is_figure();
    is_figure && given.strip_prefix(figure).is_some_and(|unit| unit.is_empty() || unit.starts_with(' '))
}

/// How some sheets of a file were read.
pub struct Account {
    /// The procedure, or the question that must be answered first.
    pub procedure: Result<String, crate::source::Problem>,
    /// How it was recognised.
    pub recognised: Option<Text>,
    pub sheets: Vec<Arc<Grid>>,
    pub taken: Vec<Taken>,
}

impl Account {
    /// The cell as a mapping file addresses it. In a text file that is by its line and its field.
    pub fn address(&self, spot: &Spot) -> String {
        let field = || {
            let grid = self.sheets.iter().find(|grid| Arc::ptr_eq(&grid.source, &spot.source))?;
            let holds = |cell: &Cell| cell.span.join(spot.span) == cell.span;
            (0..grid.rows().min(spot.line() + 1)).rev().find_map(|row| grid.row(row).iter().position(holds))
        };
        spot.location().cell.unwrap_or_else(|| cell_name(spot.line(), field().unwrap_or(0)))
    }

    /// Adds the cells that nothing has taken as not understood, so that none can go missing.
    pub fn close(mut self) -> Account {
        let place = |spot: &Spot| (Arc::as_ptr(&spot.source), spot.span.start);
        let seen: HashSet<_> =
            self.taken.iter().flat_map(|taken| taken.cells.iter().chain([&taken.at])).map(place).collect();
        let mut left = HashSet::default();
        for grid in &self.sheets {
            let entries = (0..grid.rows()).flat_map(|row| grid.filled(row)).map(|(_, cell)| grid.entry(cell));
            let unseen = entries.filter(|entry| !seen.contains(&place(&entry.spot)) && left.insert(place(&entry.spot)));
            self.taken.extend(unseen.map(|entry| Taken::new(Role::NotUnderstood, entry.text(), &entry.spot)));
        }
        let sheet = |spot: &Spot| self.sheets.iter().position(|grid| Arc::ptr_eq(&grid.source, &spot.source));
        self.taken.sort_by_cached_key(|taken| (sheet(&taken.at), taken.at.span.start));
        self
    }
}
