//! The rows of a sheet that hold labels, values and prose.

use super::lexicon::{Manner, Scope};
use super::phrase::Prose;
use super::{Context, Fact, Item, Pass, Rank};
use crate::expr::Type;
use crate::quantity::{Unit, number};
use crate::sheet::Entry;
use crate::sheet::shape::{Kind, Level, Line, prose, unbracketed};
use crate::spec::words::{Keyword, Strength, Target};
use crate::spelling::{bare, fold};

pub(super) fn kind(entry: &Entry) -> Kind {
    Kind::of(entry.text(), entry.form)
}

pub(super) fn is_unit(entry: &Entry) -> bool {
    let text = unbracketed(entry.text());
    kind(entry) == Kind::Word && Unit::parse(text).is_ok()
}

impl Pass<'_> {
    pub(super) fn lines(&mut self, lines: &[Line]) {
        let mut at = 0;
        while let Some(line) = lines.get(at) {
            let below = lines.get(at + 1).filter(|below| below.row == line.row + 1);
            if below.is_some_and(|below| self.labels_across(line, below)) {
                at += 1;
            } else {
                self.line(line);
            }
            at += 1;
        }
    }

    /// A cell that the mapping file reads by its address.
    pub(super) fn given(&mut self, name: &Entry, value: &Entry) {
        let names = self.lexicon.names;
        let field = names.find(None, name.text()).map(|(slot, unit)| (Target::Input(slot), unit));
        let result = || names.find_result(name.text()).map(|(slot, unit)| (Target::Claim(slot), unit));
        let id = || names.keyword(name.text()).map(|keyword| (Target::Keyword(keyword), ""));
        let Some((target, unit)) = field.or_else(result).or_else(id) else {
            return self.items.push(Item::Problem(names.unknown(None, name)));
        };
        let fact = Fact {
            target,
            unit: unit.into(),
            label: name.spot.clone(),
            value: value.clone(),
            rank: Rank::Labelled,
            score: 3.0,
        };
        self.account(|pass| pass.taken_as(target, &[], &value.spot));
        self.items.push(Item::Fact(fact));
    }

    /// A row of labels whose values stand in the row below.
    fn labels_across(&mut self, line: &Line, below: &Line) -> bool {
        let aligned = below.cells.iter().all(|(column, _)| line.cells.iter().any(|(own, _)| own == column));
        let known = || line.cells.iter().filter(|(_, entry)| self.is_label(entry)).count();
        let possible = self.only.is_none() && line.cells.len() > 1 && aligned && !self.is_empty_heading(line);
        if !possible
            || line.cells.iter().any(|(_, entry)| kind(entry) != Kind::Word)
            || self.is_pair(line)
            || self.is_label(&below.cells[0].1)
        {
            return false;
        }
        let is_field = |entry: &Entry| {
            self.is_label(entry)
                && self.labels(&[Level::new(entry.clone())], &[])[0]
                    .slot()
                    .is_some_and(|slot| matches!(self.lexicon.procedure().slot(slot).ty, Type::Number(_)))
        };
        if below.cells.iter().any(|(_, entry)| entry.text().chars().count() > 3 && is_field(entry))
            || known() < line.cells.len() - (line.cells.len() - 1) / 4
        {
            return false;
        }
        for (column, label) in &line.cells {
            let value = below.cells.iter().find(|(own, _)| own == column).map(|(_, value)| value);
            self.label_and_value(&[Level::new(label.clone())], (line.row, *column), value);
        }
        true
    }

    pub(super) fn line(&mut self, line: &Line) {
        self.contexts.retain(|context| !context.brief || context.row + 1 >= line.row);
        self.contexts.iter_mut().for_each(|context| context.row = line.row);
        let first = &line.cells[0].1;
        if self.is_announcement(line) || self.is_empty_heading(line) {
            return self.captions_of(line);
        }
        if self.only.is_some() {
            self.captions_of(line);
            return self.items.push(Item::PassedOver(first.clone()));
        }
        let names_owner = |(_, entry): &(usize, Entry)| {
            self.lexicon.vocabulary().names_owner(entry.text())
                && !self.names_value(entry)
                && prose::joint(entry.text()).is_none()
        };
        if self.lexicon.manner < Manner::Template && line.cells.len() > 1 && line.cells.iter().all(names_owner) {
            line.cells.iter().for_each(|(column, entry)| self.set_context((line.row, *column), entry.clone(), false));
            return self.captions_of(line);
        }
        let counts_lines = line.cells.len() > 1
            && number::parse(first.text().trim_end_matches([')', '.'])).is_some()
            && kind(&line.cells[1].1) == Kind::Word;
        line.cells.iter().take(usize::from(counts_lines)).for_each(|(_, entry)| self.caption(entry));
        let mut cells = &line.cells[usize::from(counts_lines)..];
        let mut opening: Option<&Entry> = None;
        while let Some(((column, entry), rest)) = cells.split_first() {
            let taken = match kind(entry) {
                Kind::Blank => {
                    self.caption(entry);
                    0
                }
                Kind::Word => {
                    // A label in small letters goes on from the one before, as `to` does from `from`.
                    let word = entry.text().split([' ', ',']).next().unwrap_or_default();
                    let goes_on = self.lexicon.names.keyword(word) == Some(Keyword::To)
                        || word.chars().count() > 3 && word.chars().all(char::is_lowercase);
                    let is_headed = self.contexts.iter().any(|context| context.brief && context.column == *column);
                    if let Some(opening) =
                        opening.filter(|_| goes_on && !is_headed && self.lexicon.manner < Manner::Template)
                    {
                        self.set_context((line.row, *column), opening.clone(), true);
                    }
                    opening = Some(entry);
                    self.cell((line.row, *column), entry, rest)
                }
                other => {
                    self.unread(
                        &[Level::new(entry.clone())],
                        &entry.spot,
                        Vec::new(),
                        (false, other == Kind::Number),
                        None,
                    );
                    0
                }
            };
            cells = &rest[taken..];
        }
    }

    /// Whether a line only says what follows: a template's title or legend, or the name of a table or a section.
    fn is_announcement(&mut self, line: &Line) -> bool {
        let [(_, entry)] = &line.cells[..] else { return false };
        let (names, text) = (self.lexicon.names, entry.text());
        let procedure = names.procedure;
        let titles = [Some(&procedure.title), procedure.outline.standard.as_ref()];
        let is_title = || {
            titles
                .into_iter()
                .flatten()
                .flat_map(|title| std::iter::once(&title.en).chain(&title.ru))
                .any(|title| fold(title) == fold(text))
        };
        let keyword = names.keyword(text).filter(|keyword| matches!(keyword, Keyword::Reported | Keyword::Details));
        let is_table = names.find(None, text).is_some_and(|(slot, _)| procedure.as_table(slot).is_some());
        if keyword.is_some() || is_table {
            self.in_results = keyword == Some(Keyword::Reported);
            self.contexts.clear();
            self.captions.push(entry.clone());
            self.last = None;
        }
        let is_template = self.lexicon.manner >= Manner::Template;
        keyword.is_some()
            || is_table
            || text.starts_with('*')
            || names.mapping.ignores(text)
            || (is_template && is_title())
    }

    /// The heading of a table that has no rows, as on a blank form.
    fn is_empty_heading(&self, line: &Line) -> bool {
        let names = self.lexicon.names;
        let heads = |table| line.cells.iter().all(|(_, entry)| names.find(Some(table), entry.text()).is_some());
        let is_announced = |table| {
            self.only == Some(table)
                || self.captions.last().is_some_and(|last| {
                    names.find(None, last.text()).is_some_and(|(slot, _)| names.procedure.as_table(slot) == Some(table))
                })
        };
        if names.procedure.journal_tables().any(|table| heads(table) && (line.cells.len() > 2 || is_announced(table))) {
            return true;
        }
        let is_column = |entry: &Entry| {
            let found = self.lexicon.candidates(Scope::Column, &[Level::new(entry.clone())], &[], 0, |_| true);
            found.first().is_some_and(|best| best.is_sure() && self.lexicon.table_of(best.target).is_some())
        };
        let all_words = line.cells.len() > 2
            && line.cells.iter().all(|(_, entry)| kind(entry) == Kind::Word && prose::joint(entry.text()).is_none());
        self.lexicon.manner < Manner::Template
            && all_words
            && line.cells.iter().filter(|(_, entry)| is_column(entry)).count() * 3 > line.cells.len() * 2
    }

    pub(super) fn context(&self, column: usize) -> Vec<String> {
        let nearest =
            self.contexts.iter().filter(|context| context.column <= column).map(|context| context.column).max();
        let own = self
            .contexts
            .iter()
            .filter(|context| Some(context.column) == nearest && (!context.brief || column <= context.column + 1));
        own.map(|context| context.entry.text().into()).collect()
    }

    pub(super) fn set_context(&mut self, (row, column): (usize, usize), entry: Entry, brief: bool) {
        self.contexts.retain(|known| known.column != column || (brief && !known.brief));
        self.contexts.push(Context { entry, column, row, brief });
    }

    /// Reads a cell of words, and gives how many of the cells after it belong to it.
    fn cell(&mut self, place: (usize, usize), entry: &Entry, rest: &[(usize, Entry)]) -> usize {
        let (text, before) = (entry.text(), self.items.len());
        let inner_joint = prose::joint(text).is_some_and(|(_, _, tail)| !tail.is_empty());
        let best = self.labels(&[Level::new(entry.clone())], &self.context(place.1)).into_iter().next();
        let before_figure = rest.first().is_some_and(|(_, next)| kind(next).is_figure());
        let is_whole_label = best.as_ref().is_some_and(|best| {
            best.strength == Strength::Exact || (best.is_sure() && best.slot().is_some() && before_figure)
        });
        let has_joint = prose::joint(text).is_some() || text.ends_with(':');
        let label = if is_whole_label || (!inner_joint && !rest.is_empty() && !self.runs_into_figure(entry, rest)) {
            Some(bare(text).trim_end_matches(['_', ' ', '=', '.', '…']))
        } else {
            let mut prose = Prose {
                entry,
                context: self.context(place.1),
                rank: Rank::Labelled,
                heads_rows: !has_joint && text.len() < 120 && !self.is_title(text),
                is_data: !self.is_title(text),
                depth: 0,
            };
            match !has_joint && text.contains('(') && text.contains('=') {
                true => {
                    self.describe(entry, text, &prose, &[]);
                    None
                }
                false => self.text(&mut prose, text),
            }
        };
        if let Some(label) = label {
            return self.open_label(place, entry.part(label), rest);
        }
        if !has_joint {
            self.prose_line(place, entry, before);
        } else {
            self.captions.extend(
                rest.is_empty().then(|| entry.part(prose::joint(text).map_or(text, |(head, ..)| head))).filter(
                    |head| {
                        self.lexicon.manner < Manner::Template
                            && (self.lexicon.vocabulary().names_owner(head.text())
                                || self.lexicon.vocabulary().table_in(head.text()).is_some())
                    },
                ),
            );
            // `Grading: percent passing` may head the table below.
            if rest.is_empty()
                && self.lexicon.manner < Manner::Template
                && !self.has_facts_since(before)
                && text.contains([',', '%'])
            {
                self.captions.push(entry.clone());
            }
            if self.items.len() == before {
                self.caption(entry);
            }
        }
        0
    }

    /// Whether a cell such as `Hole No. 5` has its value in it, though more cells follow.
    fn runs_into_figure(&self, entry: &Entry, rest: &[(usize, Entry)]) -> bool {
        let ends_with_figure = entry.text().rsplit(' ').take(2).any(|word| word.contains(|c: char| c.is_ascii_digit()))
            && entry.text().contains(' ');
        ends_with_figure && kind(&rest[0].1) == Kind::Word && !is_unit(&rest[0].1) && !self.is_label(entry)
    }

    pub(super) fn is_title(&self, text: &str) -> bool {
        self.lexicon.manner < Manner::Template && self.lexicon.vocabulary().is_title(text)
    }

    /// A title, a caption or a remark.
    fn prose_line(&mut self, place: (usize, usize), entry: &Entry, first_item: usize) {
        let text = entry.text();
        if self.is_title(text) {
            // A letterhead says nothing of the labels under the title.
            self.contexts.clear();
        }
        if text.split_whitespace().count() <= 9 && !self.is_title(text) && !text.starts_with('(') {
            self.set_context(place, entry.clone(), false);
        }
        self.captions.push(entry.clone());
        if self.items.len() == first_item {
            self.caption(entry);
            self.items.push(Item::PassedOver(entry.clone()));
        }
    }
}
