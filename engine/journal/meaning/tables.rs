//! Which of the procedure's tables a view is, and reading it as that.

use std::sync::Arc;

use super::columns::{Assignment, Meanings, Use};
use super::lexicon::{Candidate, Manner, TIE};
use super::phrase::Prose;
use super::{Item, Pass, Rank};
use crate::expr::SlotId;
use crate::lang::{Text, say};
use crate::sheet::Entry;
use crate::sheet::shape::{Column, Kind, Shaped, Table};
use crate::source::Problem;
use crate::spec::words::{Keyword, Target};

impl Pass<'_> {
    /// The tables that a view may be, best first.
    pub(super) fn best_table(&self, meanings: &Meanings) -> Vec<Assignment> {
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
    pub(super) fn settle(&mut self, best: Assignment) -> Vec<Assignment> {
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

    pub(super) fn table(&mut self, sheet: &Shaped, mut chosen: Vec<Assignment>) {
        self.share_columns(&mut chosen);
        let apart = self.one_to_a_column(&chosen[0]);
        for (test, assignment) in &apart {
            let first_item = self.items.len();
            let prose = Prose::new(test, Rank::Prose);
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
            let prose = Prose::new(&level.entry, Rank::Prose);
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
