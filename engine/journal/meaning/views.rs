//! Choosing what a region is: which table, seen which way; or labels and values after all.

use super::Pass;
use super::columns::{Assignment, Use};
use super::lexicon::{Manner, TIE};
use super::unread_table::is_headed_block;
use crate::maps::HashSet;
use crate::sheet::shape::{Column, Kind, Line, Region, Shaped, Table};

impl Pass<'_> {
    pub(super) fn region(&mut self, sheet: &Shaped, region: &Region) {
        let above: Vec<Line> = region.above(0).collect();
        if let Some(last_pair) = above.iter().rposition(|line| self.is_pair(line)) {
            self.lines(&above[..=last_pair]);
            return self.region(sheet, &region.without_top(last_pair + 1));
        }
        let plain = region.table(*region.heights().end());
        let (labelled, is_matrix) = (self.labelled_share(&plain), self.is_matrix(&plain));
        let best = (!self.is_pairs(&plain)).then(|| self.best_view(region, is_matrix)).flatten();
        let beats_labels = |(_, best): &(usize, Assignment)| {
            let is_whole = best.table.is_some() && best.is_complete() && labelled < 0.7;
            let by_owners = best.view.turned
                && (self.owner_column(best).is_some() || best.table.is_none() && self.is_by_owners(&plain));
            (best.share >= labelled - 0.1 && (!is_matrix || (best.share > 0.7 && !by_owners)))
                || (is_whole && !best.view.turned)
        };
        match best.filter(beats_labels) {
            Some((height, best)) => {
                self.lines(&region.above(height).collect::<Vec<_>>());
                // The lines above may have named the table.
                let best = self.settle(best);
                region.heading(height).for_each(|line| self.captions_of(&line));
                self.table(sheet, best);
                self.numbers_columns = region.numbering().next().is_some();
            }
            None if self.goes_on(&plain, labelled) => self.continuation(sheet, region),
            None if is_matrix => self.matrix(region),
            None if labelled == 0.0 && self.only.is_none() && is_headed_block(&plain) => {
                self.unread_table(region, &plain)
            }
            None if labelled > 0.0
                || plain.rows.len() < 3
                || (!plain.labels().is_empty() && plain.columns.len() <= 4) =>
            {
                region.numbering().for_each(|line| self.captions_of(&line));
                self.lines(&region.above(0).chain(region.body()).collect::<Vec<_>>());
            }
            None => self.unread_table(region, &plain),
        }
    }

    /// Whether labels stand both down the first column and down a later one, each with its values after it.
    pub(super) fn is_pairs(&self, table: &Table) -> bool {
        let are_labels = |column: &Column| {
            let cells: Vec<_> = table.sample(column).take(20).map(|(cell, _)| table.grid.entry(cell)).collect();
            let distinct: HashSet<&str> =
                cells.iter().filter(|entry| self.is_label(entry)).map(|entry| entry.text()).collect();
            !distinct.is_empty() && distinct.len() * 2 >= cells.len()
        };
        let later = table.columns.get(2..table.columns.len().saturating_sub(1)).unwrap_or_default();
        let follows_values = |column: &&Column| {
            table.columns[1..]
                .iter()
                .take_while(|own| own.index < column.index)
                .any(|own| table.sample(own).any(|(_, kind)| kind.is_figure()))
        };
        // Under `Soil` and `Filter` the same label stands twice in a row.
        let repeats_first = |column: &Column| {
            let is_same = |row: &u32| {
                table.text(*row, column).chars().count() > 8
                    && table.text(*row, column) == table.text(*row, &table.columns[0])
            };
            table.kind(column) == Kind::Word && table.rows.iter().any(is_same)
        };
        self.only.is_none()
            && table.rows.len() < 200
            && later
                .iter()
                .filter(follows_values)
                .any(|column| repeats_first(column) || are_labels(&table.columns[0]) && are_labels(column))
    }

    /// Whether the row above a heading is part of it: merged into it, or saying whose its columns are.
    pub(super) fn is_bound_above(&self, region: &Region, height: usize) -> bool {
        let names_owners = |line: Line| {
            let is_owner = |text: &str| self.lexicon.vocabulary().names_owner(text) && text.split(' ').count() <= 3;
            line.cells.iter().filter(|(_, entry)| is_owner(entry.text()) && !self.names_value(entry)).count() > 1
        };
        region.is_bound_above(height)
            || self.lexicon.manner < Manner::Template
                && height > 0
                && region.above(height).last().is_some_and(names_owners)
    }

    /// Whether the headings say whose the values below are.
    fn is_by_owners(&self, table: &Table) -> bool {
        let levels = table.columns[table.labels().end..].iter().flat_map(|column| &column.heading);
        self.lexicon.manner < Manner::Template
            && levels.filter(|level| self.lexicon.vocabulary().names_owner(level.entry.text())).count() > 1
    }

    /// The best way to see a region as a table, and how many rows its heading takes.
    fn best_view(&self, region: &Region, is_matrix: bool) -> Option<(usize, Assignment)> {
        let mut best: Option<(usize, Assignment)> = None;
        let consider = |best: &mut Option<(usize, Assignment)>, height: usize, view: Table| {
            // A plainer view is kept unless another is clearly better.
            let lead = if view.groups > 1 || view.turned { 0.03 } else { TIE };
            let found = self.best_table(&self.meanings(view)).into_iter().next();
            let is_better = |found: &Assignment| {
                best.as_ref().is_none_or(|(_, best)| {
                    found.share > best.share + lead
                        || (best.table.is_none() && found.table.is_some() && found.share > best.share - 0.1)
                })
            };
            if let Some(found) = found.filter(is_better) {
                *best = Some((height, found));
            }
        };
        let heights = || region.heights().filter(|&height| !self.is_bound_above(region, height));
        heights().for_each(|height| consider(&mut best, height, region.table(height)));
        let is_settled = |(_, best): &(usize, Assignment)| best.is_complete() && best.table.is_some();
        if !best.as_ref().is_some_and(is_settled) && self.lexicon.manner < Manner::Strict {
            // Under a heading for each column, the first figures are readings, even if they rise or fall along the row.
            let is_headed = is_matrix
                || *region.heights().start() == 1 && is_headed_block(&region.table(1))
                || best.as_ref().is_some_and(|(_, best)| best.table.is_some() && best.share > 0.5);
            let headless = (*region.heights().start() == 1 && !is_headed).then_some(0);
            for height in heights().chain(headless) {
                region.rearranged(&region.table(height)).into_iter().for_each(|view| consider(&mut best, height, view));
            }
        }
        best
    }

    /// The share of a region's rows that start with a label that is understood.
    fn labelled_share(&self, table: &Table) -> f32 {
        let Some(first) =
            table.columns.get(table.labels().start).filter(|_| self.only.is_none() && !table.labels().is_empty())
        else {
            return 0.0;
        };
        let rows = &table.rows[..table.rows.len().min(40)];
        let is_known = |row: &&u32| {
            let entry = table.entry(**row, first);
            let head = crate::sheet::shape::prose::joint(entry.text()).map(|(head, ..)| entry.part(head));
            self.names_value(&entry) || head.is_some_and(|head| self.names_value(&head))
        };
        rows.iter().filter(is_known).count() as f32 / rows.len() as f32
    }

    /// Whether rows with no heading that is understood stand in the columns of the table before.
    fn goes_on(&self, table: &Table, labelled: f32) -> bool {
        let Some(last) =
            self.last.as_ref().filter(|last| last.view.groups == 1 && !last.view.turned && labelled == 0.0)
        else {
            return false;
        };
        let filled = || table.columns.iter().filter(|column| table.kind(column) != Kind::Blank);
        let fits = |column: &Column| {
            last.view.columns.iter().any(|own| {
                own.index == column.index && [Kind::Blank, table.kind(column)].contains(&last.view.kind(own))
            })
        };
        // Two words over two columns may be a label and its value, but only if one of them is known.
        let is_strange = || {
            let mut lowest = filled().filter_map(|column| column.heading.last());
            table.has_own_headings() && !lowest.any(|level| self.is_label(&level.entry))
        };
        let is_headed = filled().filter(|column| !column.heading.is_empty()).count() * 3 > filled().count() * 2
            && (filled().count() > 2 || is_strange());
        let numbers = filled().filter(|column| table.kind(column) == Kind::Number).count();
        filled().all(fits)
            && !is_headed
            && numbers * 2 >= last.uses.iter().filter(|used| used.input().is_some()).count().min(4)
    }

    fn continuation(&mut self, sheet: &Shaped, region: &Region) {
        let Some(mut last) = self.last.clone() else { return };
        self.lines(&region.above(0).collect::<Vec<_>>());
        region.numbering().for_each(|line| self.captions_of(&line));
        let table = region.table(0);
        (last.view.grid, last.view.rows) = (table.grid, table.rows);
        last.uses.iter_mut().filter(|used| matches!(used, Use::Tied(..))).for_each(|used| *used = Use::Empty);
        self.rows(Some(sheet), &last, false);
    }
}
