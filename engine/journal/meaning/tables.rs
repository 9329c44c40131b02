//! Choosing what a region is: which table, seen which way; or labels and values after all.

use std::sync::Arc;

use super::columns::{Assignment, Meanings, Use};
use super::lexicon::{Candidate, Manner, TIE};
use super::{Item, Pass};
use crate::expr::SlotId;
use crate::lang::{Text, say};
use crate::sheet::Entry;
use crate::sheet::shape::{Column, Kind, Level, Line, Region, Shaped, Table};
use crate::source::Problem;
use crate::spec::words::{Keyword, Target};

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
                region.heading(height).for_each(|line| self.heading_cells(&line));
                self.table(sheet, best);
                self.numbers_columns = region.numbering().next().is_some();
            }
            None if self.goes_on(&plain, labelled) => self.continuation(sheet, region),
            None if is_matrix => self.matrix(region),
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
            let distinct: std::collections::HashSet<&str> =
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
        self.only.is_none()
            && table.rows.len() < 200
            && are_labels(&table.columns[0])
            && later.iter().filter(follows_values).any(are_labels)
    }

    /// Whether the headings say whose the values below are.
    fn is_by_owners(&self, table: &Table) -> bool {
        let levels = table.columns[table.labels().end..].iter().flat_map(|column| &column.heading);
        self.lexicon.manner < Manner::Template
            && levels.filter(|level| self.lexicon.vocabulary().names_owner(level.entry.text())).count() > 1
    }

    /// Cells of a heading that no column claims, such as a row of column numbers.
    fn heading_cells(&mut self, line: &Line) {
        if self.taken.is_some() {
            self.captions_of(line);
        }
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
        let heights = || region.heights().filter(|&height| !region.is_bound_above(height));
        heights().for_each(|height| consider(&mut best, height, region.table(height)));
        let is_settled = |(_, best): &(usize, Assignment)| best.is_complete() && best.table.is_some();
        if !best.as_ref().is_some_and(is_settled) && self.lexicon.manner < Manner::Strict {
            let is_headed =
                is_matrix || best.as_ref().is_some_and(|(_, best)| best.table.is_some() && best.share > 0.5);
            let headless = (*region.heights().start() == 1 && !is_headed).then_some(0);
            for height in heights().chain(headless) {
                region.rearranged(&region.table(height)).into_iter().for_each(|view| consider(&mut best, height, view));
            }
        }
        best
    }

    /// The tables that a view may be, best first.
    fn best_table(&self, meanings: &Meanings) -> Vec<Assignment> {
        let tables =
            self.lexicon.procedure().journal_tables().filter(|table| self.only.is_none_or(|only| only == *table));
        let mut all: Vec<Assignment> = tables.filter_map(|table| self.assign(meanings, Some(table))).collect();
        for assignment in &mut all {
            // With no new caption, a repeated heading goes on with the same table.
            let goes_on = self.last.as_ref().is_some_and(|last| last.table == assignment.table);
            assignment.score += if goes_on { 0.01 } else { 0.0 };
        }
        all.sort_by(|a, b| b.score.total_cmp(&a.score));
        let is_nameless = meanings.view.turned
            && meanings.view.columns.iter().all(|column| !column.across)
            && meanings.kinds.contains(&Kind::Word);
        let fields = self.assign(meanings, None).filter(|_| self.only.is_none() && !is_nameless);
        let fields = fields.filter(|fields| all.first().is_none_or(|best| fields.share > best.share + 0.1));
        fields.into_iter().chain(all).collect()
    }

    /// Reads the view again with all its captions known, and asks if it fits two tables.
    fn settle(&mut self, best: Assignment) -> Vec<Assignment> {
        let meanings = self.meanings(best.view.clone());
        let mut all = self.best_table(&meanings).into_iter();
        let first = all.next().unwrap_or(best);
        let mut chosen = vec![first];
        for other in all {
            let first = &chosen[0];
            let is_new = |at: usize| {
                chosen.iter().all(|known| {
                    known.uses[at].candidate().is_none_or(|taken| {
                        taken.slot().is_none()
                            || self.lexicon.table_of(taken.target).is_none()
                            || taken.score < other.uses[at].candidate().map_or(0.0, |own| own.score - 0.02)
                    })
                })
            };
            let adds = |(at, used): (usize, &Use)| {
                used.input().is_some()
                    && used.candidate().is_some_and(|own| own.is_sure() && self.lexicon.table_of(own.target).is_some())
                    && meanings.kinds[at] == Kind::Number
                    && is_new(at)
            };
            // One table on the page may hold two of the procedure's.
            if first.table.is_none() || self.owner_column(first).is_some() {
                break;
            } else if other.lacking.is_empty() && other.uses.iter().enumerate().any(adds) {
                chosen.push(other);
            } else if first.score - other.score < TIE && chosen.len() == 1 {
                self.ask_which(first, &other);
            }
        }
        chosen
    }

    fn ask_which(&mut self, first: &Assignment, second: &Assignment) {
        let procedure = self.lexicon.procedure();
        let [Some(a), Some(b)] = [first, second].map(|one| one.table.map(|table| &procedure.table_about(table).label))
        else {
            return;
        };
        let message = Text::build(|lang| {
            let (a, b) = (a.get(lang), b.get(lang));
            crate::lang::tr!(
                lang,
                "these columns fit both “{a}” and “{b}”",
                "эти столбцы подходят и к «{a}», и к «{b}»"
            )
        });
        let help = say!(
            "Put the table's name in the row above, or name the sheet so.",
            "Напишите название таблицы строкой выше или назовите так лист."
        );
        self.items.push(Item::Problem(Problem::new("ambiguous", message).at(&first.spot()).help(help)));
    }

    fn table(&mut self, sheet: &Shaped, mut chosen: Vec<Assignment>) {
        self.share_columns(&mut chosen);
        let apart = self.one_to_a_column(&chosen[0]);
        for (test, assignment) in &apart {
            let first_item = self.items.len();
            let prose = super::prose::Prose {
                entry: test,
                context: Vec::new(),
                rank: super::Rank::Prose,
                heads_rows: false,
                is_data: false,
                depth: 0,
            };
            let heading = assignment
                .view
                .columns
                .iter()
                .filter(|column| assignment.view.kind(column) == Kind::Number)
                .flat_map(|column| &column.heading);
            heading.for_each(|level| _ = self.describe(&level.entry, level.entry.text(), &prose, &[]));
            self.score += assignment.score / apart.len() as f32;
            self.rows(Some(sheet), assignment, false);
            self.give_to_test(first_item, test);
        }
        if !apart.is_empty() {
            return;
        }
        self.mentions_in_headings(&chosen[0]);
        for (at, assignment) in chosen.iter_mut().enumerate() {
            self.decide(assignment);
            self.score += assignment.score;
            let is_known = |used: &&Use| {
                matches!(used, Use::Across(_))
                    || used.input().is_some() && used.candidate().is_some_and(Candidate::is_sure)
            };
            self.known_columns = self.known_columns.max(assignment.uses.iter().filter(is_known).count());
            self.rows(Some(sheet), assignment, at > 0);
        }
        if chosen[0].table.is_some() {
            self.last = chosen.into_iter().next();
            self.captions.truncate(1);
            self.contexts.clear();
            self.in_results = false;
        }
    }

    /// `Blows per 200 mm` says what the increment is.
    fn mentions_in_headings(&mut self, assignment: &Assignment) {
        let is_reading =
            |used: &Use| used.input().is_some_and(|slot| self.lexicon.procedure().slot(slot).table.is_some());
        let headings =
            assignment.columns().filter(|(_, used)| self.lexicon.manner < Manner::Template && is_reading(used));
        for level in headings.flat_map(|(column, _)| &column.heading).collect::<Vec<_>>() {
            let prose = super::prose::Prose {
                entry: &level.entry,
                context: Vec::new(),
                rank: super::Rank::Prose,
                heads_rows: false,
                is_data: false,
                depth: 0,
            };
            let mentioned = self.lexicon.vocabulary().mentions(level.entry.text());
            let is_number = |(slot, _): &(SlotId, String)| {
                matches!(self.lexicon.procedure().slot(*slot).ty, crate::expr::Type::Number(_))
            };
            if mentioned.iter().any(|mention| mention.facts.iter().all(is_number)) {
                self.mentions(&prose, level.entry.text());
            }
        }
    }

    /// Where values may be of any kind, each column of them is a journal of its own, and goes by its heading.
    fn one_to_a_column(&self, assignment: &Assignment) -> Vec<(Entry, Assignment)> {
        let (view, manner) = (&assignment.view, self.lexicon.manner);
        let is_open = |slot: &SlotId| manner < Manner::Template && self.lexicon.vocabulary().any_unit.contains(slot);
        let Some(taken) = assignment.uses.iter().find(|used| used.input().as_ref().is_some_and(is_open)) else {
            return Vec::new();
        };
        let is_values = |(column, used): &(&Column, &Use)| {
            let is_spare =
                matches!(used, Use::Tied(..)) || (matches!(used, Use::Unknown(_)) && !view.is_serial(column));
            (is_spare || used.input() == taken.input())
                && view.kind(column) == Kind::Number
                && !column.heading.is_empty()
        };
        let values: Vec<usize> = assignment.columns().filter(is_values).map(|(column, _)| column.index).collect();
        let alone = |&index: &usize| {
            let kept =
                assignment.columns().filter(|(column, _)| column.index == index || !values.contains(&column.index));
            let (columns, uses): (Vec<Column>, _) = kept
                .map(|(column, used)| (column.clone(), if column.index == index { taken } else { used }.clone()))
                .unzip();
            let name = columns.iter().find(|column| column.index == index)?.heading[0].entry.clone();
            Some((name, Assignment { view: Table { columns, ..view.clone() }, uses, ..assignment.clone() }))
        };
        values.iter().filter(|_| values.len() > 1 && view.rows.len() > 1).filter_map(alone).collect()
    }

    /// Where several tables share the columns, none reports those that another explains.
    fn share_columns(&self, chosen: &mut [Assignment]) {
        for at in 0..chosen[0].uses.len() {
            let score = |one: &Assignment| {
                one.uses[at].candidate().filter(|own| self.lexicon.table_of(own.target).is_some()).map(|own| own.score)
            };
            let best = chosen.iter().filter_map(score).fold(f32::MIN, f32::max);
            for (index, one) in chosen.iter_mut().enumerate() {
                let is_others = score(one).map_or(best > f32::MIN || index > 0, |own| own < best - 0.02);
                let is_shared = matches!(one.uses[at], Use::Across(_))
                    || one.uses[at].candidate().is_some_and(|own| own.target == Target::Keyword(Keyword::Id));
                if is_others && !is_shared {
                    one.uses[at] = Use::Empty;
                }
            }
        }
    }

    /// Takes one meaning for each input column that has several.
    fn decide(&mut self, assignment: &mut Assignment) {
        self.settle_running(assignment);
        self.guess_columns(assignment);
        let given: Vec<SlotId> = assignment.uses.iter().filter_map(Use::input).collect();
        for (column, used) in assignment.view.columns.iter().zip(&mut assignment.uses) {
            let Use::Taken(meanings) = used else { continue };
            let Some(at) = meanings.iter().position(|one| matches!(one.target, Target::Input(_))) else { continue };
            let derived = |slot: &SlotId| {
                self.lexicon.manner < Manner::Template
                    && given.iter().any(|source| self.lexicon.vocabulary().derived.contains(&(*slot, *source)))
            };
            if let Some(slot) = meanings[at].slot().filter(derived) {
                meanings.insert(at, Candidate { target: Target::Claim(slot), ..meanings[at].clone() });
            }
            let chosen = self.choose(&meanings.iter().collect::<Vec<_>>(), &column.heading).cloned();
            *meanings = chosen.into_iter().collect();
        }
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
        let is_headed = filled().filter(|column| !column.heading.is_empty()).count() * 3 > filled().count() * 2
            && filled().count() > 2;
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

    fn unread_table(&mut self, region: &Region, table: &Table) {
        let height = region.heights().find(|&height| !region.is_bound_above(height)).unwrap_or(0);
        self.lines(&region.above(height).collect::<Vec<_>>());
        let Some(line) = region.heading(height).chain(region.body()).next() else { return };
        let texts: Vec<&str> = line.cells.iter().take(4).map(|(_, entry)| entry.text()).collect();
        let first = &line.cells[0].1;
        let cells = region
            .heading(height)
            .chain(region.body())
            .filter(|_| self.taken.is_some())
            .flat_map(|line| line.cells)
            .map(|(_, entry)| entry.spot)
            .collect();
        self.unread(&[Level::new(first.part(&texts.join(" | ")))], &first.spot, cells, (true, true), None);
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
}

impl Assignment {
    /// Where the table starts.
    pub fn spot(&self) -> crate::source::Spot {
        let heading =
            self.view.columns.iter().find_map(|column| column.heading.first()).map(|level| level.entry.spot.clone());
        let first = || {
            self.view
                .rows
                .first()
                .zip(self.view.columns.first())
                .map(|(&row, column)| self.view.entry(row, column).spot)
        };
        heading
            .filter(|spot| Arc::ptr_eq(&spot.source, &self.view.grid.source))
            .or_else(first)
            .unwrap_or_else(|| self.view.grid.source.spot(0..0))
    }
}
