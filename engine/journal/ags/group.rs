//! One group of an AGS file: its headings and rows, and what can be wrong with them.

use std::sync::Arc;

use crate::lang::{Text, say};
use crate::maps::HashSet;
use crate::sheet::{Cell, Grid};
use crate::source::{Problem, Span, Spot, limits};

pub struct Heading {
    pub name: String,
    pub unit: String,
    pub span: Span,
}

pub struct Group {
    pub name: String,
    pub span: Span,
    pub grid: Arc<Grid>,
    /// 1 in AGS4, whose rows start with their kind; 0 in AGS3.
    pub first_column: usize,
    pub headings: Vec<Heading>,
    pub rows: Vec<u32>,
    /// A line that makes no sense here. It matters only if the group is used.
    pub stray: Option<Span>,
}

impl Group {
    pub fn new(name: &str, span: Span, grid: &Arc<Grid>, first_column: usize) -> Group {
        let (name, grid) = (name.to_uppercase(), grid.clone());
        Group { name, span, grid, first_column, headings: Vec::new(), rows: Vec::new(), stray: None }
    }

    pub fn add_headings(&mut self, cells: &[Cell]) {
        let grid = &self.grid;
        let count = cells.iter().rposition(|cell| !grid.text(*cell).is_empty()).map_or(0, |last| last + 1);
        self.headings.extend(cells[..count].iter().map(|cell| Heading {
            name: grid.text(*cell).trim_start_matches(['*', '?']).to_uppercase(),
            unit: String::new(),
            span: cell.span,
        }));
    }

    /// Gives units to the headings from position `from` on.
    pub fn add_units(&mut self, cells: &[Cell], from: usize) {
        for (heading, cell) in self.headings.iter_mut().skip(from).zip(cells) {
            heading.unit =
                Some(self.grid.text(*cell)).filter(|unit| *unit != "-").map(limits::name).unwrap_or_default();
        }
    }

    /// The position of a heading among the cells of a row.
    pub fn column(&self, heading: &str) -> Option<usize> {
        self.headings.iter().position(|own| own.name == heading).map(|index| index + self.first_column)
    }

    pub fn heading(&self, column: usize) -> &Heading {
        &self.headings[column - self.first_column]
    }

    #[inline]
    pub fn cell(&self, row: u32, column: usize) -> Cell {
        self.grid.cell(row as usize, column)
    }

    #[inline]
    pub fn text(&self, row: u32, column: usize) -> &str {
        self.grid.text(self.cell(row, column))
    }

    #[inline(always)]
    pub fn bytes(&self, row: u32, column: usize) -> &[u8] {
        self.grid.bytes(self.cell(row, column))
    }

    /// Whether two rows have the same text in some columns.
    pub fn agree(&self, rows: [u32; 2], columns: &[usize]) -> bool {
        let [a, b] = rows.map(|row| self.grid.row(row as usize));
        let text = |cells: &[Cell], column: usize| cells.get(column).map_or(&[][..], |cell| self.grid.bytes(*cell));
        // Keys are too short to be worth a call of memcmp.
        let is_same = |a: &[u8], b: &[u8]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b);
        columns.iter().all(|&column| is_same(text(a, column), text(b, column)))
    }

    pub fn spot(&self, span: Span) -> Spot {
        self.grid.source.spot(span)
    }

    fn fault(&self, message: Text, span: Span) -> Problem {
        Problem::new("ags", message).at(&self.spot(span))
    }

    pub fn stray_line(&self) -> Option<Problem> {
        let name = &self.name;
        let message = || {
            say!(
                "this line of {name} is not a HEADING, UNIT, TYPE or DATA line in its place",
                "эта строка {name} не является строкой HEADING, UNIT, TYPE или DATA на своём месте"
            )
        };
        self.stray.map(|span| self.fault(message(), span))
    }

    pub fn appears_twice(&self) -> Problem {
        self.fault(say!("the group {} appears twice", "группа {} встречается дважды", self.name), self.span)
    }

    /// Why its cells cannot be told by their headings, of those that `matter`.
    pub fn unclear_headings(&self, matter: impl Fn(&str) -> bool) -> Option<Problem> {
        let (name, mut names) = (&self.name, HashSet::default());
        match self.headings.iter().find(|own| !names.insert(&own.name) && matter(&own.name)) {
            Some(own) => Some(
                self.fault(say!("the heading {} appears twice", "заголовок {} встречается дважды", own.name), own.span),
            ),
            None if self.headings.is_empty() => {
                Some(self.fault(say!("the group {name} has no headings", "у группы {name} нет заголовков"), self.span))
            }
            None => None,
        }
    }

    /// Whether a row holds more than the keys by which it belongs to other groups.
    pub fn says_anything(&self, row: u32) -> bool {
        let mut own =
            (self.first_column..).zip(&self.headings).filter(|(_, own)| group_of(&own.name) == self.name).peekable();
        own.peek().is_none() || own.any(|(column, _)| !self.is_blank(row, column))
    }

    #[inline]
    pub fn is_blank(&self, row: u32, column: usize) -> bool {
        self.bytes(row, column).iter().all(|byte| *byte == b'-')
    }

    fn width(&self) -> usize {
        self.headings.len() + self.first_column
    }

    /// A row with too few or too many cells may have its values under the wrong headings.
    #[inline]
    pub fn is_damaged(&self, row: u32) -> bool {
        let cells = self.grid.row(row as usize);
        // A worksheet does not keep the blank cells that end a row.
        let short = cells.len() < self.width() && self.grid.source.sheet.is_none();
        short || cells.iter().skip(self.width()).any(|cell| !self.grid.bytes(*cell).is_empty())
    }

    pub fn damage(&self, row: u32) -> Problem {
        let (name, found, wanted) = (&self.name, self.grid.row(row as usize).len(), self.width());
        let message = say!(
            "this row has {found} cells, and {name} has {wanted}",
            "в этой строке ячеек: {found}, а в {name}: {wanted}"
        );
        let help = say!(
            "Look for a missing quote or comma, or a file cut short.",
            "Проверьте кавычки и запятые и не обрезан ли файл."
        );
        Problem::new("ags", message).at(&self.spot(self.cell(row, 0).span)).help(help)
    }
}

/// The group whose name a heading starts with.
pub fn group_of(heading: &str) -> &str {
    &heading[..heading.bytes().position(|byte| byte == b'_').unwrap_or(heading.len())]
}

/// `1.5` for `1.50`, and `2` for `2.0`: one spelling for a number, however many places a heading has.
#[inline]
pub fn without_padding(text: &str) -> &str {
    if text.ends_with(['0', '.']) && text.bytes().any(|byte| byte == b'.') {
        text.trim_end_matches('0').trim_end_matches('.')
    } else {
        text
    }
}
