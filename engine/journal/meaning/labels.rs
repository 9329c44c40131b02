//! What a label means, and taking the value that goes with it.

use super::lexicon::{Candidate, MARGIN, Manner, Scope, TIE};
use super::phrase::{Paired, Prose, has_amount};
use super::{Fact, Pass, Rank};
use crate::expr::Type;
use crate::sheet::shape::prose::{self, trimmed};
use crate::sheet::shape::{Kind, Level};
use crate::sheet::{Entry, Form};
use crate::spec::words::{Keyword, Target};

impl Pass<'_> {
    /// What a label with a value may mean, best first.
    pub(super) fn labels(&self, levels: &[Level], context: &[String]) -> Vec<Candidate> {
        let context: Vec<&str> = context.iter().map(String::as_str).collect();
        let look_up = || self.lexicon.candidates(Scope::Fact, levels, &context, 0, |_| true);
        let key = context
            .iter()
            .copied()
            .chain(["\n"])
            .chain(levels.iter().map(|level| level.entry.text()))
            .collect::<Vec<_>>()
            .join("\t");
        // A mapping may tell labels apart by their cells.
        let mut found = match self.lexicon.names.mapping.has_labels() {
            true => look_up(),
            false => self.known_labels.borrow_mut().entry(key).or_insert_with(look_up).clone(),
        };
        if let Some(table) = self.rows_of {
            found.retain(|one| self.lexicon.table_of(one.target).is_none_or(|own| own == table));
        }
        // An input and a result may share a label. It is the result only among the results.
        for candidate in found.iter_mut().filter(|candidate| matches!(candidate.target, Target::Claim(_))) {
            candidate.score += if self.in_results { 0.01 } else { -0.011 };
        }
        found.sort_by(|a, b| b.score.total_cmp(&a.score));
        found
    }

    pub(super) fn is_label(&self, entry: &Entry) -> bool {
        let says = |candidate: &Candidate| {
            candidate.is_sure() && (candidate.target != Target::Caption || candidate.score > 1.0)
        };
        Kind::of(entry.text(), entry.form) == Kind::Word
            && self.labels(&[Level::new(entry.clone())], &[]).first().is_some_and(says)
    }

    /// Whether a label is that of an input or a result.
    pub(super) fn names_value(&self, entry: &Entry) -> bool {
        self.is_label(entry)
            && self
                .labels(&[Level::new(entry.clone())], &[])
                .iter()
                .take(2)
                .any(|best| best.is_sure() && best.slot().is_some())
    }

    /// Whether a label is that of a field of free text.
    pub(super) fn takes_text(&self, label: &Entry) -> bool {
        let best = self.labels(&[Level::new(label.clone())], &[]).into_iter().next().filter(Candidate::is_sure);
        best.and_then(|best| best.slot())
            .is_some_and(|slot| matches!(self.lexicon.procedure().slot(slot).ty, Type::Text(None)))
    }

    /// Where the label that ends a text starts.
    pub(super) fn label_start(&self, text: &str) -> Option<usize> {
        let starts: Vec<usize> = std::iter::once(0).chain(text.match_indices(' ').map(|(at, _)| at + 1)).collect();
        let spot = crate::source::Source::new("", "").spot(0..0);
        let is_label = |at: &usize| self.is_label(&Entry::new(&text[*at..], Form::Text, spot.clone()));
        // A capital or a stop shows where one label's value ends and the next label starts.
        let opens = |at: &usize| {
            *at == 0
                || text[*at..].starts_with(char::is_uppercase)
                || text[..*at].trim_end().ends_with(|c: char| c.is_ascii_digit() || ",;.".contains(c))
        };
        let starts = starts[starts.len().saturating_sub(8)..].iter().copied().filter(opens);
        let ends_name = |at: &usize| {
            text[..*at]
                .trim_end()
                .strip_suffix(['.', ',', ';'])
                .is_some_and(|name| name.ends_with(|c: char| c.is_ascii_digit()))
        };
        starts.clone().filter(ends_name).chain(starts).find(is_label)
    }

    /// Reads a label and the value at the start of `text`, which is in the cell `value`.
    pub(super) fn pair<'t>(
        &mut self,
        levels: &[Level],
        prose: &Prose,
        value: &Entry,
        text: &'t str,
        whole: bool,
    ) -> Paired<'t> {
        let all = self.labels(levels, &prose.context);
        let has_unit =
            prose::leading_figure(text, |figure, _| crate::quantity::number::parse(figure).is_none()).is_some();
        let is_number = prose::leading_figure(text, |_, kind| kind == Kind::Number)
            .is_some_and(|(_, rest)| has_unit || rest.is_empty())
            || prose::figure_starts(text).take(8).any(|at| has_amount(&text[at..]));
        let is_claim = all.iter().any(|one| one.is_sure() && matches!(one.target, Target::Claim(_)));
        let is_fact = |candidate: &&Candidate| match candidate.target {
            Target::Table(_) | Target::Keyword(Keyword::Number) => false,
            Target::Keyword(Keyword::Mean | Keyword::Total) => !is_claim,
            _ => true,
        };
        let usable = |candidate: &&Candidate| {
            self.lexicon.accepts(candidate, is_number, has_unit)
                && (candidate.is_sure() || prose.rank == Rank::Labelled)
        };
        let usable: Vec<&Candidate> = all.iter().filter(is_fact).filter(usable).collect();
        let Some(best) = usable.first().copied() else { return Paired::Unknown(all.first().cloned()) };
        let mut near: Vec<&Candidate> = usable.into_iter().filter(|other| best.score - other.score < MARGIN).collect();
        let (mut rest, mut read) = (text, false);
        // `Depth and date: 4 m, 28.05.2024` has a value for each of two meanings.
        while !read || rest.starts_with(|c: char| c.is_ascii_digit()) {
            let whole = whole && !read;
            let has_value = |candidate: &&Candidate| {
                (!read || candidate.slot().is_some()) && self.value(candidate, value, rest, whole).is_some()
            };
            let mut fitting: Vec<&Candidate> = near.iter().copied().filter(has_value).take(3).collect();
            let first = fitting.first().copied();
            fitting.retain(|one| {
                first.is_some_and(|first| {
                    first.target == one.target
                        || (first.slot().and(one.slot()).is_some() && first.score - one.score < TIE)
                })
            });
            // One name serves all the tables that tell specimens apart by it.
            let is_key = |one: &Candidate| {
                self.lexicon.manner < Manner::Template
                    && one.slot().is_some_and(|slot| self.lexicon.vocabulary().keys.contains(&slot))
            };
            fitting.truncate(if first.is_some_and(is_key) { 1 } else { fitting.len() });
            let Some(chosen) = self.choose(&fitting, levels) else { break };
            rest = trimmed(self.take(chosen, levels, prose, value, rest, whole));
            let is_date = |candidate: &Candidate| {
                candidate.slot().map(|slot| matches!(self.lexicon.procedure().slot(slot).ty, Type::Date))
            };
            near.retain(|other| {
                is_date(other).is_some() && is_date(chosen).is_some() && is_date(other) != is_date(chosen)
            });
            read = true;
        }
        if read { Paired::Read(rest) } else { Paired::NoValue(best.clone()) }
    }

    pub(super) fn take<'t>(
        &mut self,
        candidate: &Candidate,
        levels: &[Level],
        prose: &Prose,
        cell: &Entry,
        text: &'t str,
        whole: bool,
    ) -> &'t str {
        let Some(found) = self.value(candidate, cell, text, whole) else { return text };
        let label = levels.last().map_or(&cell.spot, |level| &level.entry.spot).clone();
        let is_described = match candidate.target {
            Target::Input(slot) => match self.lexicon.procedure().slot(slot).ty {
                Type::Text(None) => {
                    self.lexicon.manner < Manner::Template && self.lexicon.vocabulary().described.contains(&slot)
                }
                Type::Text(Some(_)) | Type::Flag => found.value != found.written,
                _ => false,
            },
            other => matches!(
                other,
                Target::Description | Target::Keyword(Keyword::Reported | Keyword::Details | Keyword::Procedure)
            ),
        };
        if self.meaning(candidate.target).is_some() {
            let (target, unit, score) = (candidate.target, candidate.unit.clone(), candidate.score);
            self.note_guess(candidate, levels, &label);
            self.fact(
                Fact { target, unit, label, value: cell.part(&found.value), rank: prose.rank, score },
                levels,
                found.written,
            );
        } else {
            self.score += 0.05;
            self.account(|pass| {
                let mut taken = pass.taken_as(Target::Caption, levels, &label);
                taken.cells.push(cell.spot.clone());
                taken
            });
        }
        if is_described {
            let is_data = candidate.slot().is_none_or(|slot| self.lexicon.procedure().slot(slot).ty.choice().is_some());
            self.describe(cell, found.written, &Prose { context: prose.context.clone(), is_data, ..*prose }, levels);
        }
        found.rest
    }
}
