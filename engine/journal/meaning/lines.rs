//! The rows of a sheet that hold labels, values and prose.

use super::lexicon::{Candidate, Manner, Scope};
use super::prose::{Paired, Prose};
use super::{Context, Fact, Item, Pass, Rank};
use crate::expr::Type;
use crate::lang::{bare, fold};
use crate::quantity::{Unit, number};
use crate::sheet::Entry;
use crate::sheet::shape::{Kind, Level, Line, prose};
use crate::spec::words::{Keyword, Strength, Target};

fn kind(entry: &Entry) -> Kind {
    Kind::of(entry.text(), entry.form)
}

fn is_unit(entry: &Entry) -> bool {
    let text = entry.text().trim_matches(['(', ')', '[', ']']);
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
                    if let Some(opening) = opening.filter(|_| goes_on && self.lexicon.manner < Manner::Template) {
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

    fn context(&self, column: usize) -> Vec<String> {
        let nearest =
            self.contexts.iter().filter(|context| context.column <= column).map(|context| context.column).max();
        let own = self
            .contexts
            .iter()
            .filter(|context| Some(context.column) == nearest && (!context.brief || column <= context.column + 1));
        own.map(|context| context.entry.text().into()).collect()
    }

    fn set_context(&mut self, (row, column): (usize, usize), entry: Entry, brief: bool) {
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
            let open = self.text(&mut prose, text);
            if !self.has_facts_since(before) && text.contains('(') && text.contains('=') {
                self.describe(entry, text, &prose, &[]);
            }
            open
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
        if text.split_whitespace().count() <= 9 && !self.is_title(text) && !text.starts_with('(') {
            self.set_context(place, entry.clone(), false);
        }
        self.captions.push(entry.clone());
        if self.items.len() == first_item {
            self.caption(entry);
            self.items.push(Item::PassedOver(entry.clone()));
        }
    }

    /// Reads a label whose value, if it has one, is in the cells after it. Gives how many of those it took.
    fn open_label(&mut self, place: (usize, usize), label: Entry, rest: &[(usize, Entry)]) -> usize {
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
            value.is_some_and(|(_, value)| kind(value) != Kind::Word)
                && is_unit(unit)
                && (rest.get(taken + 1).is_none_or(|(_, after)| !kind(after).is_figure()) || !self.is_label(unit))
        }) {
            levels.push(Level::new(unit.clone()));
            taken += 1;
        }
        self.label_and_value(&levels, place, value.map(|(_, value)| value));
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
        let mut prose = Prose {
            entry: value,
            context: self.context(place.1),
            rank: Rank::Labelled,
            heads_rows: false,
            is_data: true,
            depth: 0,
        };
        let (known, near) = match self.pair(levels, &prose, value, value.text(), true) {
            Paired::Read(rest) => {
                prose.depth = 1;
                self.text(&mut prose, rest);
                return;
            }
            Paired::NoValue(candidate) => (true, Some(candidate)),
            Paired::Unknown(near) => (false, near),
        };
        if kind(value) == Kind::Word && self.describe(value, value.text(), &prose, levels) {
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
        if may_head && (self.lexicon.manner < Manner::Template || !is_known) {
            self.set_context(place, label.clone(), true);
            self.captions.push(label.clone());
        }
        if !is_known {
            let prose = Prose {
                entry: label,
                context: Vec::new(),
                rank: Rank::Prose,
                heads_rows: false,
                is_data: false,
                depth: 0,
            };
            self.describe(label, label.text(), &prose, &[]);
        }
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
            || prose::figure_starts(text).any(|at| super::prose::has_amount(&text[at..]))
            || (known && near.is_some_and(|near| near.slot().is_some()));
        levels.iter().filter(|_| known).for_each(|level| self.caption(&level.entry));
        let levels = match known {
            true => vec![Level::new(cell.part(&format!("{}: {text}", super::lexicon::spelling(levels))))],
            false => levels.to_vec(),
        };
        self.unread(&levels, &cell.spot, vec![cell.spot.clone()], (false, matters), near.filter(|_| !known));
    }
}
