//! Headings that are values: a column for each size, each specimen or each test, and a grid.

use super::columns::{Meanings, Use, halves};
use super::lexicon::{Candidate, Manner, Scope};
use super::phrase::Prose;
use super::stacked::{Across, end_of, figure_in, keys, start_of};
use super::{Fact, Item, Pass, Rank};
use crate::expr::{SlotId, TableId};
use crate::journal::cell::spelled_out;
use crate::quantity::{compare, number};
use crate::sheet::shape::{Column, Kind, Level, Table, ends_of_range, is_scale};
use crate::sheet::{Entry, Form};
use crate::spec::RangeEnd;
use crate::spec::words::{Keyword, Strength, Target};

impl Pass<'_> {
    /// Gives a use to the column that was headings. Without one the view is no good.
    pub(super) fn assign_across(&self, meanings: &Meanings, table: Option<TableId>, uses: &mut [Use]) -> Option<()> {
        let view = &meanings.view;
        for (at, column) in view.columns.iter().enumerate().filter(|(_, column)| column.across) {
            if view.groups > 1 && column.stacked == 0 {
                self.imply_values(view, table?, uses);
                uses[at] = Use::Across(self.across(view, column, table?, uses)?);
            } else if table.is_some_and(|table| {
                self.lexicon.manner < Manner::Template
                    && self.names_owners(view, column, self.lexicon.procedure().table(table).row)
            }) {
                uses[at] = Use::Across(Across::Owners);
            } else if uses[at].candidate().is_none_or(|taken| self.meaning(taken.target).is_none()) {
                let keys: Vec<Entry> = view.rows.iter().map(|&row| view.entry(row, column)).collect();
                let numbered = keys.iter().all(|key| key.text().contains(|c: char| c.is_ascii_digit()));
                let caption = || {
                    Use::Taken(vec![Candidate {
                        target: Target::Caption,
                        score: 1.0,
                        strength: Strength::Strong,
                        unit: String::new(),
                    }])
                };
                uses[at] = match self.names_of_tests(&keys, column, table).filter(|across| {
                    across.slot().is_none_or(|slot| uses.iter().all(|used| used.input() != Some(slot)))
                        && (table.is_none() || across.slot().is_some())
                }) {
                    Some(across) => Use::Across(across),
                    None => (numbered && table.is_some()).then(caption)?,
                };
            }
        }
        Some(())
    }

    /// Columns headed by nothing but their keys hold what the table counts, if it counts only one thing.
    fn imply_values(&self, view: &Table, table: TableId, uses: &mut [Use]) {
        let procedure = self.lexicon.procedure();
        let mut summed = self
            .lexicon
            .vocabulary()
            .summed
            .iter()
            .filter(|slot| procedure.slot(**slot).table == Some(table) && procedure.is_required(**slot));
        let (Some(&slot), None) = (summed.next(), summed.next()) else { return };
        let is_taken = uses.iter().any(|used| used.input() == Some(slot));
        let unheaded =
            view.columns.iter().position(|column| column.stacked > 1 && column.heading.iter().all(|level| !level.sure));
        // With no word understood, any block of figures would do.
        let is_understood = |taken: &Candidate| taken.is_sure() && self.meaning(taken.target).is_some();
        let has_words = self.names_table(table) || uses.iter().filter_map(Use::candidate).any(is_understood);
        if let Some(at) = unheaded.filter(|at| has_words && !is_taken && matches!(uses[*at], Use::Unknown(_))) {
            uses[at] = Use::Taken(vec![Candidate {
                target: Target::Input(slot),
                score: 0.7,
                strength: Strength::Weak,
                unit: String::new(),
            }]);
        }
    }

    fn across(&self, view: &Table, column: &Column, table: TableId, uses: &[Use]) -> Option<Across> {
        if self.lexicon.manner == Manner::Strict {
            return None;
        }
        let keys: Vec<Entry> = keys(view, column).into_iter().filter(|key| !self.is_total(key.text())).collect();
        let mapped = self.lexicon.candidates(
            Scope::Column,
            &[column.heading.clone(), vec![Level::new(keys.first()?.part("…"))]].concat(),
            &[],
            0,
            |_| true,
        );
        if let Some(mapped) = mapped
            .into_iter()
            .find(|one| one.is_mapped() && self.lexicon.table_of(one.target).is_none_or(|own| own == table))
        {
            let beside =
                mapped.slot().and_then(|slot| Some((slot, uses.iter().position(|used| used.input() == Some(slot))?)));
            return Some(
                beside.map_or(Across::Values(mapped.target, mapped.unit), |(slot, at)| Across::Grid(slot, at)),
            );
        }
        if self.names_owners(view, column, self.lexicon.procedure().table(table).row) {
            return Some(Across::Owners);
        }
        let mentions = || {
            keys.iter()
                .all(|key| self.heading_facts(key, table).iter().any(|fact| self.says_more_than_name(fact)))
                .then_some(Across::Mentions)
        };
        let is_free =
            |across: &Across| across.slot().is_none_or(|slot| uses.iter().all(|used| used.input() != Some(slot)));
        let is_named = uses.iter().filter_map(Use::candidate).any(|taken| taken.target == Target::Keyword(Keyword::Id));
        let by_name = || {
            self.names_of_tests(&keys, column, Some(table)).filter(|across| {
                is_free(across) && (across.slot().is_some() || !is_named && view.rows.len() > view.groups)
            })
        };
        let are_figures =
            keys.iter().filter(|key| Kind::of(key.text(), key.form) == Kind::Number).count() * 2 > keys.len();
        match are_figures {
            true => self.scale(view, column, &keys, table, uses).or_else(by_name),
            false => self
                .scale(view, column, &keys, table, uses)
                .filter(|_| {
                    keys.iter()
                        .all(|key| key.text().matches(' ').count() <= 6 && self.heading_facts(key, table).len() < 2)
                })
                .or_else(mentions)
                .or_else(by_name),
        }
    }

    /// Headings such as `Specimen 1` or `DP-2`.
    fn names_of_tests(&self, keys: &[Entry], column: &Column, table: Option<TableId>) -> Option<Across> {
        let vocabulary = (self.lexicon.manner < Manner::Strict).then(|| self.lexicon.vocabulary())?;
        let is_name = |key: &Entry| {
            key.text().chars().count() <= 30
                && (key.text().contains(|c: char| c.is_ascii_digit()) || vocabulary.ordinal(key.text()).is_some())
        };
        let spoken = |target: Target| {
            let texts = column.heading.iter().map(|level| level.entry.text()).chain([keys[0].text()]);
            texts.into_iter().any(|text| vocabulary.speaks_of(text, target))
        };
        let key = vocabulary
            .keys
            .iter()
            .map(|slot| Target::Input(*slot))
            .find(|key| self.lexicon.table_of(*key) == table && table.is_some());
        let id = Target::Keyword(Keyword::Id);
        let are_words = || {
            keys.iter().all(|key| {
                // Bare numbers name tests only under a heading. With none, they may be the first readings.
                key.text().contains(char::is_alphabetic)
                    || !column.heading.is_empty()
                        && key.text().bytes().all(|byte| byte.is_ascii_digit() || byte == b'/')
            })
        };
        let is_listed = table.is_some_and(|table| vocabulary.by_labels.contains(&table));
        let target = key.filter(|key| spoken(*key) || is_listed).or(vocabulary
            .across
            .contains(&id)
            .then_some(id)
            .filter(|_| are_words()));
        target
            .filter(|_| !keys.is_empty() && keys.iter().all(is_name))
            .map(|target| Across::Values(target, String::new()))
    }

    /// Headings that are the values of one of the table's columns.
    fn scale(&self, view: &Table, column: &Column, keys: &[Entry], table: TableId, uses: &[Use]) -> Option<Across> {
        let (procedure, vocabulary) = (self.lexicon.procedure(), self.lexicon.vocabulary());
        let second_half = |level: &Level| {
            halves(level.entry.text()).map(|(_, second)| Level { entry: level.entry.part(second), ..*level })
        };
        let captions: Vec<Level> =
            self.captions.last().map(|caption| Level::new(caption.clone())).into_iter().collect();
        let above = if column.heading.is_empty() { &captions } else { &column.heading };
        let own: Vec<Level> = above.iter().filter_map(second_half).collect();
        let corner = view
            .columns
            .first()
            .filter(|first| column.heading.is_empty() && first.stacked == 1)
            .map(|first| &first.heading[..]);
        let named: Vec<Candidate> = [&own[..], above, corner.unwrap_or_default()]
            .iter()
            .flat_map(|levels| self.lexicon.candidates(Scope::Column, levels, &[], 0, |_| true))
            .collect();
        let figures: Vec<&str> = keys.iter().filter_map(|key| figure_in(key.text())).collect();
        if figures.len() < 2
            || !is_scale(figures.iter().copied().filter(|figure| Kind::of(figure, Form::Text) == Kind::Number))
                && figures.len() == keys.len()
                && keys.iter().all(|key| Kind::of(key.text(), key.form) == Kind::Number)
        {
            return None;
        }
        let has_ranges = keys.iter().any(|key| ends_of_range(key.text()).is_some());
        let takes = |slot: SlotId, key: &Entry| {
            let Some(figure) = figure_in(key.text()) else {
                return spelled_out(procedure, slot, key.text(), Form::Text).is_some();
            };
            let unit = number::with_unit(figure).map_or("", |(_, unit)| unit);
            let is_amount =
                unit.is_empty() || self.lexicon.fits(Target::Input(slot), unit) || ends_of_range(figure).is_some();
            (is_amount && (figure == key.text() || !unit.is_empty() || key.text().contains('=')))
                || spelled_out(procedure, slot, key.text(), Form::Text).is_some()
        };
        let possible = vocabulary
            .across
            .iter()
            .filter_map(|target| if let Target::Input(slot) = target { Some(*slot) } else { None });
        let mut slots: Vec<SlotId> = possible
            .filter(|slot| {
                procedure.slot(*slot).table == Some(table)
                    && !vocabulary.keys.contains(slot)
                    && keys.iter().all(|key| takes(*slot, key))
            })
            .collect();
        let label = vocabulary.label(own.iter().map(|level| (level.entry.text(), crate::spec::words::Place::Own)));
        slots.retain(|slot| {
            !label.has_unit() || label.unit(|unit| self.lexicon.fits(Target::Input(*slot), unit)).is_some()
        });
        if let Some(grid) = slots.iter().find_map(|&slot| self.grid(view, keys, slot, uses)) {
            return Some(grid);
        }
        let takes_ranges =
            |slot: &SlotId| procedure.slot(*slot).input().is_some_and(|input| input.of_range != RangeEnd::Neither);
        let is_named = |slot: &SlotId| named.iter().any(|one| one.target == Target::Input(*slot) && one.is_sure());
        slots.retain(|slot| uses.iter().all(|used| used.input() != Some(*slot)) && (takes_ranges(slot) || !has_ranges));
        slots.sort_by_key(|slot| (takes_ranges(slot) != has_ranges, !is_named(slot)));
        let slot = *slots.first()?;
        let is_counting = keys.iter().zip(1..).all(|(key, count)| key.text().parse() == Ok(count));
        let labels = [&own[..], above, corner.unwrap_or_default()].map(|levels| {
            vocabulary.label(levels.iter().map(|level| (level.entry.text(), crate::spec::words::Place::Own)))
        });
        let unit = labels.iter().find_map(|label| {
            label.unit(|unit| self.lexicon.fits(Target::Input(slot), unit)).filter(|unit| !unit.is_empty())
        });
        (!is_counting || is_named(&slot)).then(|| Across::Values(Target::Input(slot), unit.unwrap_or_default().into()))
    }

    /// Rows that step evenly, with headings that divide each step evenly.
    fn grid(&self, view: &Table, keys: &[Entry], slot: SlotId, uses: &[Use]) -> Option<Across> {
        let at = uses.iter().position(|used| used.input() == Some(slot)).filter(|at| view.columns[*at].stacked == 1)?;
        let ends: Vec<f64> = keys.iter().map(|key| end_of(key.text())).collect::<Option<_>>()?;
        let step = ends.get(1)? - ends[0];
        let is_even = step > 0.0 && ends.windows(2).all(|pair| (pair[1] - pair[0] - step).abs() < 1e-6 * step);
        let are_names = keys.len() < 5 && keys.iter().zip(1..).all(|(key, count)| key.text().parse() == Ok(count));
        let rows = view.rows[..view.rows.len() / view.groups]
            .iter()
            .filter_map(|&row| start_of(view.text(row, &view.columns[at])));
        let stride = rows.take(2).collect::<Vec<_>>().windows(2).map(|pair| pair[1] - pair[0]).next().unwrap_or(1.0);
        // The headings add up to one row, in its unit or in a smaller one.
        let share = (step * keys.len() as f64 / stride).log10();
        let fills_row = (share - share.round()).abs() < 1e-6 && share > -0.5;
        (is_even && !are_names && fills_row && (compare::equal(ends[0], step) || ends[0] == 0.0))
            .then_some(Across::Grid(slot, at))
    }

    /// All that a group's heading says of its rows, the surest last: `Block 2, normal load 25 kN`.
    pub(super) fn heading_facts(&self, key: &Entry, table: TableId) -> Vec<Fact> {
        let mut aside = Pass { rows_of: Some(table), ..Pass::new(self.lexicon, 0, false) };
        let mut prose = Prose { heads_rows: true, ..Prose::new(key, Rank::Labelled) };
        aside.text(&mut prose, &key.text().replace(['(', ')'], "; ").replace(" – ", "; ").replace(" — ", "; "));
        let vocabulary = self.lexicon.vocabulary();
        let own_key = vocabulary
            .keys
            .iter()
            .map(|slot| Target::Input(*slot))
            .find(|key| self.lexicon.table_of(*key) == Some(table));
        let of_rows = |item: Item| {
            let Item::Fact(fact) = item else { return None };
            let is_name = !self.says_more_than_name(&fact);
            let target = if is_name { own_key? } else { fact.target };
            (self.lexicon.table_of(target) == Some(table)).then_some(Fact { target, ..fact })
        };
        let mut facts: Vec<Fact> = aside.items.into_iter().filter_map(of_rows).collect();
        facts.sort_by_key(|fact| fact.rank);
        facts
    }

    fn says_more_than_name(&self, fact: &Fact) -> bool {
        let is_key = matches!(fact.target, Target::Input(slot) if self.lexicon.vocabulary().keys.contains(&slot));
        (!is_key || fact.rank < Rank::Labelled) && fact.target != Target::Keyword(Keyword::Id)
    }

    /// What a note in a row says of the rows of a table.
    pub(super) fn row_mentions(&self, entry: &Entry, table: TableId) -> Vec<Fact> {
        let mapped = self.mentioned_by_mapping(entry);
        if !mapped.is_empty() || self.lexicon.manner == Manner::Strict {
            return mapped;
        }
        let mentions = self.lexicon.vocabulary().mentions(entry.text());
        let facts = mentions
            .iter()
            .flat_map(|mention| mention.facts)
            .filter(|(slot, _)| self.lexicon.procedure().slot(*slot).table == Some(table));
        let fact = |(slot, value): &(SlotId, String)| {
            let (label, value) = (entry.spot.clone(), Entry::new(value, Form::Text, entry.spot.clone()));
            Fact { target: Target::Input(*slot), unit: String::new(), label, value, rank: Rank::Prose, score: 1.0 }
        };
        facts.map(fact).collect()
    }
}
