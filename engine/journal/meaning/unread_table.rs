//! A table that was not understood. It is one warning, but each of its columns can be mapped.

use super::Pass;
use super::columns::Assignment;
use super::lexicon::spelling;
use crate::journal::account::{Role, Taken};
use crate::lang::say;
use crate::sheet::shape::{Column, Kind, Level, Region, Table};
use crate::source::{Problem, Spot};

/// Whether a table is plainly figures under a row of headings, and not labels with their values.
pub(super) fn is_headed_block(table: &Table) -> bool {
    // Words such as `S-1` name the rows, and are no labels.
    let holds_names = |column: &Column| {
        table.sample(column).all(|(cell, _)| {
            let text = table.grid.text(cell);
            !text.contains(',') && text.ends_with(|c: char| c.is_ascii_digit())
        })
    };
    let figures = table.columns.iter().filter(|column| table.kind(column).is_figure()).count();
    table.rows.len() > 1
        && figures > 1
        && table.has_own_headings()
        && table.columns[table.labels()].iter().all(holds_names)
}

/// The account of some cells and their headings, if there is any of either.
fn not_understood(heading: &[Level], cells: Vec<Spot>) -> Option<Taken> {
    let taken = {
        let at = heading.last().map(|level| &level.entry.spot).or(cells.first())?;
        Taken::new(Role::NotUnderstood, &spelling(heading), at)
    };
    Some(Taken { cells: heading.iter().map(|level| level.entry.spot.clone()).chain(cells).collect(), ..taken })
}

impl Pass<'_> {
    pub(super) fn unread_table(&mut self, region: &Region, table: &Table) {
        let height = region.heights().find(|&height| !region.is_bound_above(height)).unwrap_or(0);
        self.lines(&region.above(height).collect::<Vec<_>>());
        let Some(line) = region.heading(height).chain(region.body()).next() else { return };
        let texts: Vec<&str> = line.cells.iter().take(4).map(|(_, entry)| entry.text()).collect();
        let first = &line.cells[0].1;
        self.warn_unread(texts.join(" | "), &first.spot, (true, true), None);
        if self.taken.is_some() {
            region.heading(height).for_each(|line| self.captions_of(&line));
            self.account_columns(region.table(height));
        }
        let alike = |last: &Assignment| last.view.columns.len() == table.columns.len();
        if self.last.as_ref().is_some_and(alike) && self.only.is_none() {
            let message = say!(
                "Do these rows go on from the table above? They were not read",
                "Эти строки продолжают таблицу выше? Они не прочитаны"
            );
            let help = say!("If they do, give them the same headings.", "Если да, озаглавьте столбцы так же.");
            self.doubt(Problem::new("layout", message).at(&first.spot).help(help));
        }
    }

    /// Where only its rows have labels, a table lies on its side.
    fn account_columns(&mut self, table: Table) {
        let turned = (!table.has_own_headings()).then(|| table.turned()).flatten();
        let view = turned.unwrap_or(table);
        for column in view.columns.iter().filter(|column| !column.across && view.kind(column) != Kind::Blank) {
            let entries = view.rows.iter().map(|&row| view.entry(row, column));
            let cells = entries.filter(|entry| !entry.text().is_empty()).map(|entry| entry.spot).collect();
            if let (Some(all), Some(taken)) = (&mut self.taken, not_understood(&column.heading, cells)) {
                all.push(taken);
            }
        }
    }
}
