//! The groups of an AGS4 or AGS3 file.

use std::sync::Arc;

use crate::lang::{Text, say};
use crate::sheet::delimited;
use crate::sheet::{Cell, Grid};
use crate::source::{Problem, Source, Span};

pub struct Heading {
    pub name: String,
    pub unit: String,
    pub span: Span,
}

pub struct Group {
    pub name: String,
    pub span: Span,
    /// 1 in AGS4, whose rows start with their kind; 0 in AGS3.
    pub first_column: usize,
    pub headings: Vec<Heading>,
    pub rows: Vec<u32>,
    /// A line that makes no sense here. It matters only if the group is used.
    stray: Option<Span>,
}

/// What the next AGS3 line continues, when the one before ended in a comma.
#[derive(Clone, Copy, PartialEq)]
enum Wrapping {
    Nothing,
    /// Units, from this heading on.
    Units(usize),
}

pub fn read(source: &Arc<Source>) -> Result<(Grid, Vec<Group>), Problem> {
    let mut grid = delimited::split(source, (0..source.text.len()).into(), b',')?;
    let mut groups: Vec<Group> = Vec::new();
    let mut wrapping = Wrapping::Nothing;
    for row in 0..grid.rows() {
        let cells = grid.row(row);
        if grid.filled(row).next().is_none() {
            continue;
        }
        let first = grid.text(cells[0]);
        let version_4 = groups.first().map_or(first.eq_ignore_ascii_case("GROUP"), |group| group.first_column == 1);
        let name = match version_4 {
            true => first.eq_ignore_ascii_case("GROUP").then(|| (grid.text(grid.cell(row, 1)), grid.cell(row, 1).span)),
            false => first.strip_prefix("**").map(|name| (name.trim_start_matches('?'), cells[0].span)),
        };
        if let Some((name, span)) = name {
            groups.push(Group {
                name: name.to_uppercase(),
                span,
                first_column: usize::from(version_4),
                headings: Vec::new(),
                rows: Vec::new(),
                stray: None,
            });
            continue;
        }
        let Some(group) = groups.last_mut() else {
            let message = say!("this is not an AGS file", "это не файл AGS");
            let help = say!(
                r#"AGS4 starts with a "GROUP" line, and AGS3 with one like "**PROJ"."#,
                r#"AGS4 начинается со строки "GROUP", AGS3 — со строки вида "**PROJ"."#
            );
            return Err(Problem::new("ags", message).at(&source.spot(cells[0].span)).help(help));
        };
        if version_4 {
            group.take_version_4(&grid, row);
        } else if first == "<CONT>" {
            let more: Vec<(usize, String)> =
                grid.filled(row).skip(1).map(|(index, cell)| (index, grid.text(cell).into())).collect();
            for (&last, (index, text)) in group.rows.last().into_iter().cycle().zip(more) {
                grid.extend(last as usize, index, &text);
            }
        } else {
            wrapping = group.take_version_3(&grid, row, wrapping);
        }
    }
    Ok((grid, groups))
}

impl Group {
    fn take_version_4(&mut self, grid: &Grid, row: usize) {
        let cells = grid.row(row);
        let is = |kind: &str| grid.text(cells[0]).eq_ignore_ascii_case(kind);
        if is("DATA") {
            self.rows.push(row as u32);
        } else if is("HEADING") && self.headings.is_empty() {
            self.add_headings(grid, &cells[1..]);
        } else if is("UNIT") {
            self.add_units(grid, &cells[1..], 0);
        } else if !is("TYPE") {
            self.stray.get_or_insert(cells[0].span);
        }
    }

    fn take_version_3(&mut self, grid: &Grid, row: usize, wrapping: Wrapping) -> Wrapping {
        let cells = grid.row(row);
        let first = grid.text(cells[0]);
        let (units, from) = match wrapping {
            _ if first.starts_with('*') && self.rows.is_empty() => {
                self.add_headings(grid, cells);
                return Wrapping::Nothing;
            }
            _ if first == "<UNITS>" => (&cells[1..], 1),
            Wrapping::Units(from) => (cells, from),
            Wrapping::Nothing => {
                self.rows.push(row as u32);
                return Wrapping::Nothing;
            }
        };
        // After a closing comma comes an empty cell with no quotes around it.
        let wraps = units.last().is_some_and(|last| {
            grid.source.text[..last.span.start as usize].trim_end().ends_with(',') && grid.text(*last).is_empty()
        });
        let units = &units[..units.len() - usize::from(wraps)];
        self.add_units(grid, units, from);
        let next = from + units.len();
        if wraps && next + 1 < self.headings.len() + usize::from(grid.row(row + 1).len() < self.headings.len()) {
            Wrapping::Units(next)
        } else {
            Wrapping::Nothing
        }
    }

    fn add_headings(&mut self, grid: &Grid, cells: &[Cell]) {
        let count = cells.iter().rposition(|cell| !grid.text(*cell).is_empty()).map_or(0, |last| last + 1);
        self.headings.extend(cells[..count].iter().map(|cell| Heading {
            name: grid.text(*cell).trim_start_matches(['*', '?']).to_uppercase(),
            unit: String::new(),
            span: cell.span,
        }));
    }

    fn add_units(&mut self, grid: &Grid, cells: &[Cell], from: usize) {
        for (heading, cell) in self.headings.iter_mut().skip(from).zip(cells) {
            heading.unit = Some(grid.text(*cell)).filter(|unit| *unit != "-").unwrap_or_default().into();
        }
    }

    /// The position of a heading among the cells of a row.
    pub fn column(&self, heading: &str) -> Option<usize> {
        self.headings.iter().position(|own| own.name == heading).map(|index| index + self.first_column)
    }

    /// Refuses a group whose rows could be misread.
    pub fn check(&self, grid: &Grid, earlier: &[Group]) -> Result<(), Problem> {
        let name = &self.name;
        let refuse = |message: Text, span| Err(Problem::new("ags", message).at(&grid.source.spot(span)));
        let repeated = self
            .headings
            .iter()
            .enumerate()
            .find(|(index, own)| self.column(&own.name) != Some(index + self.first_column));
        if let Some(span) = self.stray {
            return refuse(
                say!(
                    "this line of {name} is not a HEADING, UNIT, TYPE or DATA line in its place",
                    "эта строка {name} не является строкой HEADING, UNIT, TYPE или DATA на своём месте"
                ),
                span,
            );
        }
        if earlier.iter().any(|group| group.name == *name) {
            return refuse(say!("the group {name} appears twice", "группа {name} встречается дважды"), self.span);
        }
        match repeated {
            Some((_, own)) => {
                refuse(say!("the heading {} appears twice", "заголовок {} встречается дважды", own.name), own.span)
            }
            None if self.headings.is_empty() => {
                refuse(say!("the group {name} has no headings", "у группы {name} нет заголовков"), self.span)
            }
            None => Ok(()),
        }
    }

    /// A row with too few or too many cells may have its values under the wrong headings.
    pub fn check_row(&self, grid: &Grid, row: u32) -> Option<Problem> {
        let (cells, wanted) = (grid.row(row as usize), self.headings.len() + self.first_column);
        let surplus = cells.iter().skip(wanted).any(|cell| !grid.text(*cell).is_empty());
        (cells.len() < wanted || surplus).then(|| {
            let (name, found) = (&self.name, cells.len());
            let message = say!(
                "this row has {found} cells, and {name} has {wanted}",
                "в этой строке ячеек: {found}, а в {name}: {wanted}"
            );
            let help = say!(
                "Look for a missing quote or comma, or a file cut short.",
                "Проверьте кавычки и запятые и не обрезан ли файл."
            );
            Problem::new("ags", message).at(&grid.source.spot(cells[0].span)).help(help)
        })
    }
}
