//! What each column of a table may mean.

use super::Pass;
use super::lexicon::{Candidate, Manner, Scope, spelling};
use super::stacked::Across;
use crate::expr::{SlotId, TableId, Type};
use crate::maps::HashSet;
use crate::quantity::{Dimension, Unit, date, number};
use crate::sheet::Form;
use crate::sheet::shape::{Column, Kind, Level, Table, ends_of_range};
use crate::spec::words::{Strength, Target};
use crate::spec::{InputType, RangeEnd};

#[derive(Clone)]
pub enum Use {
    Empty,
    /// All that it may mean, equally well.
    Taken(Vec<Candidate>),
    /// Its cells were headings.
    Across(Across),
    /// It has as good a claim to an input as the column at this position.
    Tied(Candidate, usize),
    Unknown(Option<Candidate>),
}

/// One way of seeing a region, read as one of the procedure's tables or as fields alone.
#[derive(Clone)]
pub struct Assignment {
    pub view: Table,
    pub table: Option<TableId>,
    pub uses: Vec<Use>,
    /// The share of the sheet's columns that it explains.
    pub share: f32,
    pub score: f32,
    /// The required columns that it neither has nor can derive.
    pub lacking: Vec<SlotId>,
}

/// What each column of a view may mean, whatever the table.
pub struct Meanings {
    pub view: Table,
    pub kinds: Vec<Kind>,
    pub candidates: Vec<Vec<Candidate>>,
}

impl Use {
    pub fn candidate(&self) -> Option<&Candidate> {
        match self {
            Use::Taken(meanings) => meanings.first(),
            _ => None,
        }
    }

    pub fn input(&self) -> Option<SlotId> {
        match self.candidate()?.target {
            Target::Input(slot) => Some(slot),
            _ => None,
        }
    }
}

impl Assignment {
    pub fn columns(&self) -> impl Iterator<Item = (&Column, &Use)> {
        self.view.columns.iter().zip(&self.uses)
    }

    pub fn is_complete(&self) -> bool {
        self.uses.iter().all(|used| !matches!(used, Use::Tied(..) | Use::Unknown(_)))
    }
}

/// A heading that names two quantities, as `Share, %, by size, mm` does, cut after its first unit.
pub fn halves(text: &str) -> Option<(&str, &str)> {
    let marks: Vec<usize> = text.match_indices([',', '(', ')']).map(|(at, _)| at).chain([text.len()]).collect();
    let mut units = marks.windows(2).filter(|pair| {
        let part = text[pair[0] + 1..pair[1]].trim();
        !part.is_empty() && number::parse(part).is_none() && Unit::parse(part).is_ok()
    });
    let end = units.next()?[1];
    let (first, second) = text.split_at(end + usize::from(text[end..].starts_with(')')));
    second.contains(char::is_alphabetic).then(|| (first, second.trim_start_matches([',', ' '])))
}

/// The same heading as that of the values alone. The words after its first unit may still be about them.
fn without_scale(text: &str) -> String {
    let Some((first, second)) = halves(text) else { return text.into() };
    format!("{first} ({})", second.split([',', '(']).next().unwrap_or_default().trim())
}

/// A heading without its figure and the word before that: `Travel after 2 min, mm` is `Travel, mm`.
fn without_key(text: &str) -> String {
    let Some(figure) = super::stacked::figure_in(text) else { return text.replace(|c: char| c.is_ascii_digit(), "") };
    let (before, after) = text.split_once(figure).unwrap_or((text, ""));
    format!("{}{after}", before.trim_end_matches([' ', '=']).rsplit_once(' ').map_or(before, |(kept, _)| kept))
}

impl Pass<'_> {
    /// The lines above a table that may complete its headings. One that says whose table it is stands alone.
    fn table_context(&self) -> Vec<&str> {
        let mut recent = self.captions.iter().rev().map(|caption| caption.text()).filter(|text| !self.is_title(text));
        let last = recent.next();
        let is_alone = self.lexicon.manner >= Manner::Template
            || last.is_some_and(|last| self.lexicon.vocabulary().names_owner(last));
        recent.next().filter(|_| !is_alone).into_iter().chain(last).collect()
    }

    pub(super) fn meanings(&self, view: Table) -> Meanings {
        let kinds: Vec<Kind> = view.columns.iter().map(|column| view.kind(column)).collect();
        let own = |text: &str| if view.groups > 1 { without_scale(text) } else { text.into() };
        let context: Vec<String> = self.table_context().into_iter().map(own).collect();
        let context: Vec<&str> = context.iter().map(String::as_str).collect();
        let of_column = |(column, &kind): (&Column, &Kind)| {
            let is_keys = column.across && column.stacked == 0;
            if kind == Kind::Blank || is_keys {
                Vec::new()
            } else {
                self.column_meanings(&view, column, kind, &context)
            }
        };
        let candidates = view.columns.iter().zip(&kinds).map(of_column).collect();
        Meanings { view, kinds, candidates }
    }

    fn column_meanings(&self, view: &Table, column: &Column, kind: Kind, context: &[&str]) -> Vec<Candidate> {
        let own = |level: &Level| Level { entry: level.entry.part(&without_scale(level.entry.text())), ..*level };
        let levels: Vec<Level> =
            if column.stacked > 1 { column.heading.iter().map(own).collect() } else { column.heading.clone() };
        let context = if (levels.is_empty() && view.columns.len() > 1) || column.across { &[] } else { context };
        let look_up = |levels: &[Level]| {
            let suits = |candidate: &Candidate| self.suits(view, column, kind, candidate);
            self.lexicon.candidates(Scope::Column, levels, context, column.index, suits)
        };
        let mut found = look_up(&levels);
        if let ([Level { entry, sure: false, .. }], 2..) = (&levels[..], column.stacked) {
            // Each heading had the quantity's name in it, beside what told it apart.
            let named = look_up(&[Level::new(entry.part(&without_key(entry.text())))]);
            found = if named.iter().any(|one| self.lexicon.table_of(one.target).is_some()) { named } else { found };
        }
        let is_values = |one: &Candidate| {
            self.lexicon.table_of(one.target).is_some() && !self.lexicon.vocabulary().across.contains(&one.target)
        };
        let is_keyed = view.columns.iter().any(|column| column.stacked == 0);
        if column.stacked > 1 && is_keyed && !found.iter().take(1).any(is_values) {
            // The heading may run on into the keys, as `after` does; or be theirs, with the values named in the caption.
            let clipped = |level: &Level| Level {
                entry: level.entry.part(level.entry.text().rsplit_once(' ').map_or("", |(kept, _)| kept)),
                ..*level
            };
            let caption = self.captions.last().map(|caption| Level::new(caption.part(&without_scale(caption.text()))));
            let others = [levels.iter().map(clipped).collect::<Vec<_>>(), caption.into_iter().collect()];
            found = others
                .iter()
                .map(|levels| look_up(levels))
                .find(|found| found.iter().take(1).any(is_values))
                .unwrap_or(found);
        }
        // Stacked columns must all mean the same.
        found.retain(|one| {
            column.others.iter().all(|heading| {
                look_up(heading).iter().take(2).any(|other| other.target == one.target && other.unit == one.unit)
            })
        });
        // A caption may say what is measured, but not that a column names the specimens.
        let is_unspoken_key = |one: &Candidate| {
            let vocabulary = self.lexicon.vocabulary();
            one.slot().is_some_and(|slot| vocabulary.keys.contains(&slot))
                && vocabulary.is_idle(&spelling(&levels))
                && !vocabulary.speaks_of(&spelling(&levels), one.target)
        };
        found.retain(|one| one.strength == Strength::Exact || !is_unspoken_key(one));
        found.iter_mut().for_each(|candidate| candidate.score -= self.unlikeness(view, column, kind, candidate));
        found.sort_by(|a, b| b.score.total_cmp(&a.score));
        found
    }

    /// Whether the cells of a column could be values of a candidate.
    pub(super) fn suits(&self, view: &Table, column: &Column, kind: Kind, candidate: &Candidate) -> bool {
        let Some(slot) = candidate.slot() else { return true };
        let own = self.lexicon.procedure().slot(slot);
        let texts = || view.sample(column).map(|(cell, _)| view.grid.text(cell));
        let is_clock = own.input().is_some_and(|input| input.kind == InputType::Clock);
        let is_serial = || {
            texts().all(|text| {
                number::parse(text).is_some_and(|days| {
                    date::from_serial(days.value).is_some()
                        || (is_clock && days.value < 1.0 && candidate.strength == Strength::Exact)
                })
            })
        };
        match (&own.ty, kind) {
            // Numbers that count the steps, each on its first row only, measure nothing.
            (Type::Number(_), Kind::Number) => {
                let is_bare =
                    candidate.unit.is_empty() && !own.ty.is(Dimension::PLAIN) && self.lexicon.manner < Manner::Template;
                let fills_down = own.input().is_some_and(|input| input.fill_down);
                !is_bare
                    || fills_down
                    || !view.is_serial(column)
                    || !(3..view.rows.len() / 2).contains(&texts().count())
            }
            (Type::Number(_), Kind::Clock) => own.ty.is(Dimension::TIME),
            (Type::Number(_), _) => {
                self.lexicon.manner < Manner::Strict
                    && (self.lexicon.vocabulary().keys.contains(&slot)
                        || texts().all(|text| {
                            crate::journal::cell::spelled_out(self.lexicon.procedure(), slot, text, Form::Text)
                                .is_some()
                        }))
            }
            (Type::Date, Kind::Date) => !is_clock || texts().any(|text| text.contains(':')),
            (Type::Date, Kind::Clock) => {
                is_clock && (candidate.strength == Strength::Exact || runs_like_a_clock(view, column))
            }
            (Type::Date, Kind::Number) => is_serial(),
            (Type::Date, _) => false,
            (Type::Text(None) | Type::Any, _) => true,
            (Type::Text(Some(_)) | Type::Flag, _) => {
                let distinct: HashSet<&str> = texts().take(60).collect();
                distinct.iter().filter(|text| self.choice(slot, text).is_some()).count() * 2 >= distinct.len()
            }
        }
    }

    /// How much the cells speak against a candidate that they suit.
    fn unlikeness(&self, view: &Table, column: &Column, kind: Kind, candidate: &Candidate) -> f32 {
        let Target::Input(slot) = candidate.target else {
            // A single row of a table is as good as labels and values.
            return if view.rows.len() == 1 && kind == Kind::Word && candidate.slot().is_none() { 0.07 } else { 0.0 };
        };
        let own = self.lexicon.procedure().slot(slot);
        let has_ranges = || view.sample(column).any(|(cell, _)| ends_of_range(view.grid.text(cell)).is_some());
        let is_duration = || {
            date::clock_unit(&candidate.unit).is_some()
                || view.sample(column).all(|(cell, _)| cell.form == Form::Elapsed)
        };
        match (&own.ty, kind) {
            (Type::Number(_), Kind::Clock)
                if !is_duration() || (runs_like_a_clock(view, column) && self.lexicon.manner < Manner::Template) =>
            {
                0.2
            }
            (Type::Date, Kind::Date)
                if own.input().is_some_and(|input| input.kind == InputType::Date)
                    && view.sample(column).any(|(cell, _)| view.grid.text(cell).contains(':')) =>
            {
                0.05
            }
            (Type::Number(_), Kind::Number)
                if own.input().is_some_and(|input| (input.of_range != RangeEnd::Neither) != has_ranges()) =>
            {
                if has_ranges() {
                    0.05
                } else {
                    0.01
                }
            }
            _ => 0.0,
        }
    }

    /// The column whose cells say which of twin tables each row belongs to.
    pub(super) fn owner_column<'v>(&self, assignment: &'v Assignment) -> Option<&'v Column> {
        let row =
            self.lexicon.procedure().table(assignment.table.filter(|_| self.lexicon.manner < Manner::Template)?).row;
        let says = |(column, used): &(&Column, &Use)| {
            used.input().is_none_or(|slot| self.lexicon.procedure().slot(slot).table.is_none())
                && self.names_owners(&assignment.view, column, row)
        };
        assignment.columns().find(says).map(|(column, _)| column)
    }

    pub(super) fn names_owners(&self, view: &Table, column: &Column, table: SlotId) -> bool {
        let mut texts = HashSet::default();
        let mut words =
            view.sample(column).filter(|(_, kind)| *kind == Kind::Word).map(|(cell, _)| view.grid.text(cell));
        let is_owner = |text| self.lexicon.vocabulary().twin(table, text).is_some();
        words.all(|text| !texts.insert(text) || (texts.len() <= 8 && is_owner(text))) && !texts.is_empty()
    }

    /// Whether the line above, or the sheet's name, is a table's name.
    pub(super) fn names_table(&self, table: TableId) -> bool {
        let (names, row) = (self.lexicon.names, self.lexicon.procedure().table(table).row);
        let named = |text: &str| {
            let exact =
                names.find(None, text).map(|(slot, _)| slot).filter(|slot| names.procedure.as_table(*slot).is_some());
            let by_words = || {
                let vocabulary = (self.lexicon.manner < Manner::Strict && !self.is_title(text))
                    .then(|| self.lexicon.vocabulary())?;
                vocabulary.table_in(text).map(|table| names.procedure.table(table).row)
            };
            exact.or_else(by_words)
        };
        self.only == Some(table)
            || self.captions.iter().rev().take(3).chain(self.captions.first()).find_map(|caption| named(caption.text()))
                == Some(row)
    }
}

/// Times of day only go forward, or pass midnight; durations start near zero, and start again.
fn runs_like_a_clock(view: &Table, column: &Column) -> bool {
    let times: Vec<f64> = view.sample(column).filter_map(|(cell, _)| date::clock(view.grid.text(cell))).collect();
    let early = times.iter().filter(|time| **time < 5.0 * 3600.0).count();
    times.first().is_some_and(|first| *first >= 5.0 * 3600.0) && early * 2 < times.len()
}
