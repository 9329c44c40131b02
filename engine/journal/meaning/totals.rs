//! Totals and means under a table or beside it, checked against the cells that they sum up.

use super::columns::{Assignment, Use};
use super::lexicon::Manner;
use super::{Item, Pass};
use crate::journal::account::{Role, Taken};
use crate::journal::{Remark, Weight};
use crate::lang::{Lang, Text, say, tr};
use crate::quantity::format::{self, Precision};
use crate::quantity::{compare, number};
use crate::sheet::Entry;
use crate::sheet::shape::{Column, Kind, Level, Table};
use crate::source::Problem;
use crate::spec::words::{Keyword, Target};

/// Some cells of a column, added up.
#[derive(Clone, Copy, Default)]
pub(super) struct Sum {
    total: f64,
    count: f64,
    /// The finest digit, if any is a decimal.
    digit: Option<f64>,
    has_words: bool,
}

impl Sum {
    fn and(mut self, view: &Table, column: &Column, rows: impl Iterator<Item = u32>) -> Sum {
        for cell in rows.map(|row| view.cell(row, column)).filter(|cell| Kind::at(&view.grid, *cell) != Kind::Blank) {
            let text = view.grid.text(cell);
            let Some(number) = number::parse(text) else { return Sum { has_words: true, ..self } };
            let digit = number::last_digit(text).min(self.digit.unwrap_or(1.0));
            (self.total, self.count, self.digit) =
                (self.total + number.value, self.count + 1.0, (digit < 1.0).then_some(digit));
        }
        self
    }
}

impl Pass<'_> {
    /// Whether a row that starts so holds totals or means. A signature is passed over like them.
    pub(super) fn total_keyword(&self, text: &str) -> Option<Keyword> {
        let is_footer = |keyword: &Keyword| matches!(keyword, Keyword::Total | Keyword::Mean | Keyword::Signature);
        let keywords = self.lexicon.procedure().keywords();
        let first_word = || {
            keywords
                .of(text.split([' ', ',']).next()?)
                .filter(|keyword| self.lexicon.manner < Manner::Template && *keyword != Keyword::Signature)
        };
        self.lexicon.names.keyword(text).or_else(first_word).filter(is_footer)
    }

    pub(super) fn is_total(&self, text: &str) -> bool {
        self.total_keyword(text).is_some()
    }

    pub(super) fn is_result(&self, label: &Entry) -> bool {
        let is_claim = |best: &super::lexicon::Candidate| best.is_sure() && matches!(best.target, Target::Claim(_));
        self.only.is_none() && self.labels(&[Level::new(label.clone())], &[]).iter().take(2).any(is_claim)
    }

    pub(super) fn is_signature(&self, entry: &Entry) -> bool {
        let head = crate::sheet::shape::prose::joint(entry.text()).map(|(head, ..)| entry.part(head));
        let is_person = |best: &super::lexicon::Candidate| {
            best.is_sure() && (best.target == Target::Keyword(Keyword::Signature) || head.is_some())
        };
        let may_be = self.only.is_none()
            && entry.text().chars().count() > 6
            && !entry.text().contains(|c: char| c.is_ascii_digit());
        may_be && self.labels(&[Level::new(head.clone().unwrap_or(entry.clone()))], &[]).first().is_some_and(is_person)
    }

    /// It may sum up the rows since the last total, or all so far. `sums` has the latter for each column, short of the rows `unsummed`.
    pub(super) fn total(
        &mut self,
        assignment: &Assignment,
        keyword: Keyword,
        row: u32,
        [since, unsummed]: [&[u32]; 2],
        sums: &mut [Sum],
    ) {
        let view = &assignment.view;
        for (column, sum) in view.columns.iter().zip(&mut *sums) {
            *sum = sum.and(view, column, unsummed.iter().copied());
        }
        let Some(line) = view.line(row) else { return };
        let mut checked = Vec::new();
        for ((column, used), so_far) in assignment.columns().zip(sums).filter(|_| keyword != Keyword::Signature) {
            let Some(slot) = used.candidate().and_then(|taken| taken.slot()) else { continue };
            let entry = view.entry(row, column);
            let is_checked = || keyword == Keyword::Mean || self.lexicon.vocabulary().summed.contains(&slot);
            let is_scale =
                assignment.uses.iter().any(|used| matches!(used, Use::Across(across) if across.slot().is_some()));
            if number::parse(entry.text()).is_some() && is_checked() && !is_scale {
                let own = Sum::default().and(view, column, since.iter().copied());
                self.check_total(keyword, &entry, [own, *so_far], column);
                checked.push(entry.spot);
            }
        }
        line.cells
            .iter()
            .filter(|(_, entry)| !checked.contains(&entry.spot))
            .for_each(|(_, entry)| self.caption(entry));
        if checked.is_empty() {
            self.items.push(Item::PassedOver(line.cells[0].1.clone()));
        }
    }

    /// A column of totals beside columns that were stacked.
    pub(super) fn row_totals(&mut self, assignment: &Assignment) {
        let view = &assignment.view;
        let is_summed = |used: &Use| used.input().is_some_and(|slot| self.lexicon.vocabulary().summed.contains(&slot));
        let Some((summed, _)) = assignment.columns().find(|(column, used)| column.stacked > 1 && is_summed(used))
        else {
            return;
        };
        let key = view.columns.iter().find(|column| column.across);
        let per_group = view.rows.len() / view.groups;
        for first in 0..per_group {
            let rows = view.rows[first..].iter().copied().step_by(per_group);
            let (totals, members): (Vec<u32>, Vec<u32>) = rows.partition(|&row| {
                key.is_some_and(|key| self.total_keyword(view.text(row, key)) == Some(Keyword::Total))
            });
            let members = Sum::default().and(view, summed, members.into_iter());
            let beside = assignment.columns().filter(|(_, used)| {
                used.candidate().is_some_and(|taken| taken.target == Target::Keyword(Keyword::Total))
            });
            let entries: Vec<Entry> = beside
                .map(|(column, _)| view.entry(view.rows[first], column))
                .chain(totals.into_iter().map(|row| view.entry(row, summed)))
                .collect();
            for entry in entries.iter().filter(|entry| number::parse(entry.text()).is_some()) {
                // The total beside a row may run on from the rows above.
                let so_far = (0..=first).flat_map(|row| view.rows[row..].iter().step_by(per_group)).copied();
                let so_far =
                    Sum::default().and(view, summed, so_far.take(if per_group < 200 { usize::MAX } else { 0 }));
                self.check_total(Keyword::Total, entry, [members, so_far], summed);
            }
        }
    }

    fn check_total(&mut self, keyword: Keyword, entry: &Entry, sums: [Sum; 2], column: &Column) {
        self.account(|_| Taken::new(Role::Claim, entry.text(), &entry.spot));
        let Some(written) = number::parse(entry.text()).map(|number| number.value) else { return };
        let of = |&Sum { total, count, digit, has_words }: &Sum| {
            // Members with decimals may have been rounded after they were added up.
            let drift = digit.map_or(0.0, |digit| digit * count.sqrt());
            let share = if keyword == Keyword::Mean { count } else { 1.0 };
            (count > 0.0 && !has_words).then(|| (total / share, drift / share))
        };
        let all: Vec<(f64, f64)> = sums.iter().filter_map(of).collect();
        let agrees = |(value, drift): &(f64, f64)| {
            compare::at_most((value - written).abs(), number::last_digit(entry.text()) / 2.0 + drift)
        };
        let Some((value, _)) = all.first().filter(|_| !all.iter().any(agrees)) else { return };
        let label = super::lexicon::spelling(&column.heading);
        let message = Text::build(|lang: Lang| {
            let (written, value) = (entry.text(), format::number(*value, Precision::Digits(6), lang));
            match keyword {
                Keyword::Mean => tr!(
                    lang,
                    "The mean of “{label}” is written as {written}; its cells give {value}",
                    "Среднее по «{label}» записано как {written}, а по ячейкам выходит {value}"
                ),
                _ => tr!(
                    lang,
                    "The total of “{label}” is written as {written}; its cells add up to {value}",
                    "Итог по «{label}» записан как {written}, а сумма ячеек равна {value}"
                ),
            }
        });
        // A laboratory may have left outliers out of a mean.
        let weight = if keyword == Keyword::Mean { Weight::Warning } else { Weight::Wrong };
        let problem = Problem::new("total", message).label(&entry.spot, say!("reported", "заявлено"));
        self.items.push(Item::Remark(Remark { rule: format!("reported:{}", keyword.name()), weight, problem }));
    }
}
