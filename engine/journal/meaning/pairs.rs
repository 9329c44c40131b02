//! A label in one cell and its value in another.

use super::lexicon::{Candidate, Manner, spelling};
use super::lines::{is_unit, kind};
use super::phrase::Paired;
use super::phrase::Prose;
use super::{Fact, Pass, Rank};
use crate::expr::Type;
use crate::sheet::Entry;
use crate::sheet::shape::{Kind, Level, Line, prose};
use crate::spec::words::Keyword;
use crate::spelling::bare;

impl Pass<'_> {
    /// Reads a label whose value, if it has one, is in the cells after it. Gives how many of those it took.
    pub(super) fn open_label(&mut self, place: (usize, usize), label: Entry, rest: &[(usize, Entry)]) -> usize {
        let mut levels = vec![Level::new(label.clone())];
        let series = rest.iter().take_while(|(_, entry)| kind(entry) == Kind::Number).count();
        if series > 2 {
            self.unread(
                &levels,
                &label.spot,
                rest[..series].iter().map(|(_, entry)| entry.spot.clone()).collect(),
                (true, true),
                None,
            );
            return series;
        }
        let takes_words = self.labels(&levels, &[]).first().is_some_and(|best| {
            best.is_sure()
                && best.slot().is_none_or(|slot| !matches!(self.lexicon.procedure().slot(slot).ty, Type::Number(_)))
        });
        // A symbol and a unit may stand in columns of their own.
        let is_filler = |entry: &Entry| {
            kind(entry) == Kind::Blank
                || is_unit(entry)
                || (kind(entry) == Kind::Word && entry.text().chars().count() <= 6)
        };
        let fillers = rest.iter().take(3).take_while(|(_, entry)| is_filler(entry)).count();
        let before_figure = rest.get(fillers).is_some_and(|(_, entry)| kind(entry).is_figure());
        let is_own_pair = fillers > 0 && before_figure && self.is_other_label(&levels, &rest[fillers - 1].1);
        let mut taken = match (takes_words, before_figure && !is_own_pair) {
            (false, true) => fillers,
            // A class or a type may be a number in letters, after dashes for its symbol and unit.
            (false, false)
                if fillers == rest.len()
                    && rest.iter().rev().skip(1).all(|(_, entry)| kind(entry) == Kind::Blank)
                    && fillers > 1 =>
            {
                fillers - 1
            }
            (false, false) => rest.iter().take_while(|(_, entry)| is_unit(entry) && !self.is_label(entry)).count(),
            (true, _) => rest
                .iter()
                .take(fillers)
                .take_while(|(_, entry)| kind(entry) == Kind::Blank)
                .count()
                .min(rest.len().saturating_sub(1)),
        };
        let (words, blanks): (Vec<_>, Vec<_>) = rest[..taken].iter().partition(|(_, entry)| kind(entry) == Kind::Word);
        blanks.into_iter().for_each(|(_, entry)| self.caption(entry));
        levels.extend(words.into_iter().map(|(_, entry)| Level::new(entry.clone())));
        let value = rest.get(taken).filter(|(column, next)| {
            // Right beside a label that takes words stands its value, even one that is a label elsewhere.
            let is_beside = takes_words
                && *column == place.1 + 1
                && (rest.get(taken + 1).is_none_or(|(_, after)| !kind(after).is_figure()) || !self.is_label(next));
            let opens_pair = || {
                prose::joint(next.text()).is_some_and(|(head, joint, tail)| {
                    tail.is_empty() || (joint != prose::Joint::Equals && self.is_label(&next.part(head)))
                })
            };
            kind(next) != Kind::Word
                || (!opens_pair() && (is_beside || !self.is_label(next) || self.is_value_for(&levels, next)))
        });
        taken += usize::from(value.is_some());
        if let Some((_, unit)) = rest.get(taken).filter(|(_, unit)| {
            value.is_some_and(|(_, value)| {
                kind(value) != Kind::Word || !takes_words && prose::figure_starts(value.text()).next().is_some()
            }) && is_unit(unit)
                && (rest.get(taken + 1).is_none_or(|(_, after)| !kind(after).is_figure()) || !self.is_label(unit))
        }) {
            levels.push(Level::new(unit.clone()));
            taken += 1;
        }
        let first_item = self.items.len();
        self.label_and_value(&levels, place, value.map(|(_, value)| value));
        if let (Some((_, value)), Some((_, next))) = (value, rest.get(taken))
            && self.has_facts_since(first_item)
            && self.restates(&label, value, next)
            && !self.is_label(next)
        {
            self.account_unread(&[], next, None);
            self.second_figure(&levels, value, next.text());
            taken += 1;
        }
        taken
    }

    /// Whether a short word is a label of its own, and not the symbol of the one before.
    fn is_other_label(&self, levels: &[Level], word: &Entry) -> bool {
        let best = |levels: &[Level]| {
            self.labels(levels, &[]).into_iter().next().filter(Candidate::is_sure).map(|best| best.target)
        };
        let both = [levels, &[Level::new(word.clone())]].concat();
        !is_unit(word)
            && self.is_label(word)
            && best(&both).is_none_or(|both| Some(both) != best(&[Level::new(word.clone())]))
            && best(levels).is_some()
    }

    /// Whether a line right above a table is a label with its value, and so no part of the heading.
    pub(super) fn is_pair(&self, line: &Line) -> bool {
        let has_blank = |(_, entry): &(usize, Entry)| {
            entry.text().split_once("___").is_some_and(|(_, value)| value.contains(char::is_alphanumeric))
        };
        match &line.cells[..] {
            _ if self.only.is_some() => false,
            [(_, label), (_, value)]
                if self.lexicon.names.keyword(label.text()) == Some(Keyword::Procedure)
                    || self.names_value(label) && self.is_value_for(&[Level::new(label.clone())], value) =>
            {
                true
            }
            cells => cells.iter().any(has_blank),
        }
    }

    fn is_value_for(&self, levels: &[Level], entry: &Entry) -> bool {
        let best = self.labels(levels, &[]).into_iter().next().and_then(|best| best.slot());
        best.is_some_and(|slot| {
            self.lexicon.procedure().slot(slot).ty.choice().is_some() && self.choice(slot, entry.text()).is_some()
        })
    }

    pub(super) fn label_and_value(&mut self, levels: &[Level], place: (usize, usize), value: Option<&Entry>) {
        let label = &levels[0].entry;
        let Some(value) = value.filter(|value| kind(value) != Kind::Blank) else {
            value.iter().for_each(|value| self.caption(value));
            return self.blank(levels, place, value.is_none());
        };
        let mut prose = Prose { context: self.context(place.1), is_data: true, ..Prose::new(value, Rank::Labelled) };
        let suffixed = self.with_suffix(levels, value, self.labels(levels, &prose.context).first());
        let levels = suffixed.as_deref().unwrap_or(levels);
        let (known, near) = match self.pair(levels, &prose, value, value.text(), true) {
            Paired::Read(rest) => {
                let first_item = self.items.len();
                prose.depth = 1;
                self.text(&mut prose, rest);
                if self.items.len() == first_item {
                    self.second_figure(levels, value, rest);
                }
                return;
            }
            Paired::NoValue(candidate) => (true, Some(candidate)),
            Paired::Unknown(near) => (false, near),
        };
        let first_item = self.items.len();
        if kind(value) == Kind::Word && self.describe(value, value.text(), &prose, levels) {
            near.iter().filter(|_| known).for_each(|label| self.account_unchosen(levels, value, label, first_item));
            return levels.iter().for_each(|level| self.caption(&level.entry));
        }
        if !known && kind(value) == Kind::Word {
            self.describe(label, label.text(), &prose, &[]);
        }
        self.no_value(levels, value, value.text(), near.as_ref(), known);
    }

    /// A label with nothing beside it. It may head the lines below.
    fn blank(&mut self, levels: &[Level], place: (usize, usize), may_head: bool) {
        let label = &levels[0].entry;
        levels.iter().for_each(|level| self.caption(&level.entry));
        let is_known = self.is_label(label);
        if may_head && !self.is_column_title(label) && (self.lexicon.manner < Manner::Template || !is_known) {
            self.set_context(place, label.clone(), true);
            self.captions.push(label.clone());
        }
        if !is_known {
            let prose = Prose::new(label, Rank::Prose);
            self.describe(label, label.text(), &prose, &[]);
        }
    }

    /// `Name` or `Value` over a list of labels adds nothing to them.
    fn is_column_title(&self, label: &Entry) -> bool {
        self.lexicon.manner < Manner::Template && self.lexicon.vocabulary().is_idle(label.text())
    }

    /// A label that is not understood, or whose value is not.
    pub(super) fn no_value(
        &mut self,
        levels: &[Level],
        cell: &Entry,
        text: &str,
        near: Option<&Candidate>,
        known: bool,
    ) {
        let kind = Kind::of(text, cell.form);
        // Under `Instruments:`, the lines that follow in small letters name them.
        let parent = self.contexts.last().filter(|parent| {
            parent.brief && kind == Kind::Word && levels[0].entry.text().starts_with(char::is_lowercase)
        });
        let parent = parent.and_then(|parent| self.labels(&[Level::new(parent.entry.clone())], &[]).into_iter().next());
        let takes_text = |parent: &Candidate| {
            parent.is_sure()
                && parent.slot().is_some_and(|slot| matches!(self.lexicon.procedure().slot(slot).ty, Type::Text(None)))
        };
        if let Some(parent) = parent.filter(takes_text) {
            let fact = Fact {
                target: parent.target,
                unit: String::new(),
                label: levels[0].entry.spot.clone(),
                value: cell.part(text),
                rank: Rank::Hint,
                score: 0.5,
            };
            return self.fact(fact, levels, text);
        }
        if kind == Kind::Number && !known {
            return self.unread_number(levels, &cell.part(text), near);
        }
        let matters = kind == Kind::Number
            || prose::figure_starts(text).any(|at| super::phrase::has_amount(&text[at..]))
            || (known && near.is_some_and(|near| near.slot().is_some()));
        self.account_unread(levels, &cell.part(text), near.filter(|_| known).map(|near| near.target));
        let (label, at) = (spelling(levels), levels.last().map_or(&cell.spot, |level| &level.entry.spot));
        match known {
            true => self.warn_unread(bare(&format!("{label}: {text}")).into(), &cell.spot, (false, matters), None),
            false => self.warn_unread(label, at, (false, matters), near),
        }
        self.note_misfit(levels, Some(text));
    }
}
