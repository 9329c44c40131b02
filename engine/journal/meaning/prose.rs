//! Labels, values and facts that share one cell.

use super::lexicon::{Candidate, MARGIN, Manner, Scope, TIE};
use super::{Fact, Pass, Rank};
use crate::expr::{SlotId, Type};
use crate::lang::fold;
use crate::sheet::shape::prose::{self, Joint, trimmed};
use crate::sheet::shape::{Kind, Level};
use crate::sheet::{Entry, Form};
use crate::spec::words::{Keyword, Target};

/// What became of a label and the text after it.
pub enum Paired<'t> {
    /// With the text that is left.
    Read(&'t str),
    /// The label is known, but the text is no value for it.
    NoValue(Candidate),
    Unknown(Option<Candidate>),
}

/// How far one text has been read.
pub struct Prose<'e> {
    pub entry: &'e Entry,
    /// Words that say what its labels are about.
    pub context: Vec<String>,
    pub rank: Rank,
    /// It stands over rows of a table, and so may say something of them.
    pub heads_rows: bool,
    /// A quantity in it that is not understood is worth a warning.
    pub is_data: bool,
    /// Descriptions inside descriptions.
    pub depth: usize,
}

/// Whether a text starts with a number and its unit. The `г.` of a year is no gram.
pub fn has_amount(text: &str) -> bool {
    let has_unit = |figure: &str, kind| {
        let unit = figure.trim_start_matches(|c: char| !c.is_alphabetic() && !"%°".contains(c));
        kind == Kind::Number && (unit.chars().count() > 1 || matches!(unit, "м" | "m" | "%" | "°"))
    };
    prose::leading_figure(text, has_unit).is_some()
}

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
        starts[starts.len().saturating_sub(8)..].iter().copied().filter(opens).find(is_label)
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
            || prose::figure_starts(text).any(|at| has_amount(&text[at..]));
        let is_fact =
            |candidate: &&Candidate| !matches!(candidate.target, Target::Table(_) | Target::Keyword(Keyword::Number));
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
            other => matches!(other, Target::Description | Target::Keyword(Keyword::Reported | Keyword::Details)),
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

    /// Looks for facts in a description. Says whether there were any.
    pub(super) fn describe(&mut self, entry: &Entry, text: &str, outer: &Prose, label: &[Level]) -> bool {
        let context =
            outer.context.iter().cloned().chain(label.iter().map(|level| level.entry.text().into())).collect();
        let mut prose = Prose {
            entry,
            context,
            rank: Rank::Prose,
            heads_rows: outer.heads_rows,
            is_data: outer.is_data,
            depth: outer.depth + 1,
        };
        let before = self.items.len();
        if prose.depth <= 3 && text.len() < 2000 {
            self.text(&mut prose, &text.replace(['(', ')'], "; "));
        }
        self.has_facts_since(before)
    }

    pub(super) fn has_facts_since(&self, item: usize) -> bool {
        self.items[item..].iter().any(|item| matches!(item, super::Item::Fact(_)))
    }

    /// Reads all that a text holds. Gives back the label at its end, if one is left with no value.
    pub(super) fn text<'t>(&mut self, prose: &mut Prose, mut text: &'t str) -> Option<&'t str> {
        for _ in 0..40 {
            let Some((head, joint, tail)) = prose::joint(text) else { break };
            let head = trimmed(head);
            if tail.is_empty() && !head.is_empty() {
                return Some(head);
            }
            text = self.joined(prose, head, joint, tail);
        }
        self.sentence(prose, text);
        None
    }

    /// Reads a label and its value, and gives the text after them.
    fn joined<'t>(&mut self, prose: &mut Prose, head: &str, joint: Joint, tail: &'t str) -> &'t str {
        // A signature's label may have its date in it.
        let is_date = |at: &usize| {
            *at > 0
                && Kind::of(&head[*at..], Form::Text) == Kind::Date
                && joint == Joint::Blank
                && !tail.starts_with(|c: char| c.is_ascii_digit())
        };
        let head = prose::figure_starts(head)
            .find(is_date)
            .filter(|at| self.takes_text(&prose.entry.part(head[..*at].trim())))
            .map_or(head, |at| head[..at].trim());
        // The label may be only the end of what comes before the joint.
        let after_stop =
            prose::stops(head).filter(|at| joint == Joint::Equals || !head[*at..].starts_with(',')).map(|at| at + 1);
        let figure_end = prose::figure_starts(head)
            .last()
            .and_then(|at| prose::leading_figure(&head[at..], |_, _| true))
            .map(|(_, rest)| head.len() - rest.len());
        let mut starts: Vec<usize> =
            std::iter::once(0).chain(after_stop).chain(figure_end).filter(|at| *at < head.len()).collect();
        starts.sort_unstable();
        let fit = |at: &usize| {
            let best =
                self.labels(&[Level::new(prose.entry.part(trimmed(&head[*at..])))], &prose.context).into_iter().next();
            best.is_some_and(|best| best.is_sure() && (best.slot().is_some() || joint != Joint::Equals))
        };
        let start =
            starts.iter().copied().find(fit).or(starts.last().copied().filter(|_| joint == Joint::Equals)).unwrap_or(0);
        self.sentence(prose, &head[..start]);
        let label = trimmed(&head[start..]);
        if label.is_empty() {
            return tail;
        }
        let levels = [Level::new(prose.entry.part(label))];
        let (known, near) = match self.pair(&levels, prose, prose.entry, tail, false) {
            Paired::Read(rest) => return rest,
            Paired::NoValue(candidate) => (true, Some(candidate)),
            Paired::Unknown(near) => (false, near),
        };
        let figure = prose::leading_figure(tail, |_, _| true);
        if !known {
            self.sentence(prose, label);
        }
        if let Some((figure, rest)) = figure {
            if prose.rank == Rank::Labelled || prose.is_data {
                self.unread_number(&levels, &prose.entry.part(figure), near.as_ref());
            }
            return trimmed(rest);
        }
        // What follows may be labels of its own, or a description.
        let before = self.items.len();
        let mut inner = Prose {
            context: prose.context.iter().cloned().chain([label.into()]).collect(),
            depth: prose.depth + 1,
            ..*prose
        };
        let open = if inner.depth <= 4 { self.text(&mut inner, tail) } else { None };
        if !self.has_facts_since(before) && open.is_none() && prose.rank == Rank::Labelled && prose.depth == 0 {
            self.no_value(&levels, prose.entry, tail, near.as_ref(), known);
        }
        open.map_or("", |open| &tail[tail.rfind(open).unwrap_or(tail.len())..])
    }

    /// Reads prose with no joints: phrases that mention facts, and labels that run straight into their figures.
    fn sentence(&mut self, prose: &Prose, text: &str) {
        if self.lexicon.manner == Manner::Strict || trimmed(text).is_empty() {
            return;
        }
        self.mapped_mentions(prose, text);
        let (mut start, mut prose) = (0, Prose { context: prose.context.clone(), ..*prose });
        for end in prose::stops(text).chain([text.len()]).take(40) {
            let phrase = trimmed(&text[start..end]);
            start = (end + 1).min(text.len());
            self.phrase(&prose, phrase);
            // `A ring 400 mm across, 220 mm high`: the first phrase says what the others are about.
            prose.context.extend(
                (prose.depth > 0 && start == end + 1 && !text[..end].contains([',', ';'])).then(|| phrase.into()),
            );
        }
    }

    fn phrase(&mut self, prose: &Prose, phrase: &str) {
        let first_item = self.items.len();
        let rest = self.mentions(prose, phrase);
        // The words of a mention may be part of the next label, or stand before it.
        let after = rest.rfind("  ").map(|at| &rest[at..]);
        let others = [Some(rest.as_str()), after].into_iter().flatten().filter(|_| rest != phrase);
        if [phrase].into_iter().chain(others).any(|text| self.figures(prose, text)) {
            return;
        }
        let amount = prose::figure_starts(&rest).find(|at| has_amount(&rest[*at..]));
        match amount.and_then(|at| prose::leading_figure(&rest[at..], |_, _| true)) {
            Some((figure, _)) if prose.is_data => {
                self.unread_number(&[Level::new(prose.entry.part(phrase))], &prose.entry.part(figure), None)
            }
            None if self.items.len() == first_item && phrase.len() < 120 => {
                _ = self.labelled_choice(prose, phrase) || self.bare_choice(prose, phrase)
            }
            _ => {}
        }
    }

    /// `class II`, or `II class`.
    fn labelled_choice(&mut self, prose: &Prose, phrase: &str) -> bool {
        let cuts = [
            phrase.rsplit_once(' '),
            phrase.split_once(' ').map(|(value, label)| (label, value)),
            phrase.split_once(' '),
        ];
        for (label, value) in cuts.into_iter().flatten().filter(|_| prose.depth > 0) {
            let levels = [Level::new(prose.entry.part(label))];
            let best = self.labels(&levels, &prose.context).into_iter().next().filter(Candidate::is_sure);
            let takes = |slot: &SlotId| {
                self.lexicon.procedure().slot(*slot).ty.choice().is_some_and(|choice| choice.recognise(value).is_some())
            };
            if best.and_then(|best| best.slot()).as_ref().is_some_and(takes) {
                return matches!(self.pair(&levels, prose, prose.entry, value, false), Paired::Read(_));
            }
        }
        false
    }

    /// A phrase that is a choice of just one field needs no label. It counts only where nothing else says.
    fn bare_choice(&mut self, prose: &Prose, phrase: &str) -> bool {
        let (vocabulary, procedure) = (self.lexicon.vocabulary(), self.lexicon.procedure());
        let mut named = vocabulary.choices_named(phrase);
        named.retain(|(slot, _)| {
            procedure.slot(*slot).table.is_none()
                && procedure.slot(*slot).ty.choice().is_some()
                && self.owned(prose, phrase, *slot) == Some(*slot)
        });
        let [(slot, value)] = named[..] else { return false };
        let (label, value) = (prose.entry.spot.clone(), Entry::new(value, Form::Text, prose.entry.spot.clone()));
        self.fact(
            Fact { target: Target::Input(slot), unit: String::new(), label, value, rank: Rank::Hint, score: 0.3 },
            &[],
            phrase,
        );
        true
    }

    /// The twin of an input that a phrase speaks of, by its own words or those before it.
    fn owned(&self, prose: &Prose, phrase: &str, slot: SlotId) -> Option<SlotId> {
        let vocabulary = self.lexicon.vocabulary();
        let mut around = [phrase].into_iter().chain(prose.context.iter().rev().map(String::as_str));
        around.find_map(|text| vocabulary.twin(slot, text)).or(vocabulary.goes_without_saying(slot).then_some(slot))
    }

    /// Takes note of the facts that a phrase mentions, and gives it back without their words.
    fn mentions(&mut self, prose: &Prose, phrase: &str) -> String {
        let mut rest = phrase.to_string();
        for mention in self.lexicon.vocabulary().mentions(phrase) {
            let words: Vec<&str> = mention.spans.iter().map(|span| &phrase[span.clone()]).collect();
            for (slot, value) in mention
                .facts
                .iter()
                .filter(|(slot, _)| prose.heads_rows || self.lexicon.procedure().slot(*slot).table.is_none())
                .collect::<Vec<_>>()
            {
                let (label, value) =
                    (prose.entry.spot.clone(), Entry::new(value, Form::Text, prose.entry.spot.clone()));
                let score = 0.5 + 0.02 * words.len() as f32;
                let Some(slot) = &self.owned(prose, phrase, *slot) else { continue };
                self.fact(
                    Fact { target: Target::Input(*slot), unit: String::new(), label, value, rank: Rank::Prose, score },
                    &[],
                    &words.join(" "),
                );
            }
            mention.spans.iter().for_each(|span| rest.replace_range(span.clone(), &" ".repeat(span.len())));
        }
        rest
    }

    fn mapped_mentions(&mut self, prose: &Prose, text: &str) {
        for fact in self.mentioned_by_mapping(&prose.entry.part(text)) {
            self.fact(fact, &[], text);
        }
    }

    pub(super) fn mentioned_by_mapping(&self, entry: &Entry) -> Vec<Fact> {
        let mentions = &self.lexicon.names.mapping.mentions;
        let folded = if mentions.is_empty() { String::new() } else { fold(entry.text()) };
        let procedure = self.lexicon.procedure();
        let slot = |name: &str| {
            procedure
                .find(name)
                .or_else(|| procedure.journal_tables().find_map(|table| procedure.recognise(Some(table), name)))
        };
        let fact = |(name, value): &(Entry, Entry)| {
            let target =
                if name.text() == "id" { Target::Keyword(Keyword::Id) } else { Target::Input(slot(name.text())?) };
            let value = Entry::new(value.text(), Form::Text, entry.spot.clone());
            Some(Fact {
                target,
                unit: String::new(),
                label: entry.spot.clone(),
                value,
                rank: Rank::Labelled,
                score: 3.0,
            })
        };
        mentions
            .iter()
            .filter(|(phrase, _)| folded.contains(phrase))
            .flat_map(|(_, facts)| facts)
            .filter_map(fact)
            .collect()
    }

    /// Reads `label figure label figure`. A figure that runs on into other words is part of a sentence, and no fact.
    fn figures(&mut self, prose: &Prose, phrase: &str) -> bool {
        let (mut rest, before) = (phrase.trim(), self.items.len());
        let named = |text: &str| {
            let words = text.match_indices(' ').map(|(at, _)| at + 1);
            words
                .filter(|&at| {
                    text[at..].split(' ').next().is_some_and(|word| word.contains(|c: char| c.is_ascii_digit()))
                })
                .collect::<Vec<_>>()
        };
        while !rest.is_empty() {
            let mut starts: Vec<usize> = prose::figure_starts(rest).chain(named(rest)).collect();
            starts.sort_unstable();
            starts.dedup();
            let Some(after) = starts.into_iter().take(4).find_map(|at| self.figure(prose, &rest[..at], &rest[at..]))
            else {
                break;
            };
            rest = trimmed(after);
        }
        self.has_facts_since(before)
    }

    fn figure<'t>(&mut self, prose: &Prose, label: &str, text: &'t str) -> Option<&'t str> {
        let (vocabulary, procedure) = (self.lexicon.vocabulary(), self.lexicon.procedure());
        let label = label.split_whitespace().collect::<Vec<_>>().join(" ");
        let levels = [Level::new(prose.entry.part(&label))];
        let best =
            self.labels(&levels, &prose.context).into_iter().next().filter(|best| best.is_sure() && !label.is_empty());
        let Some(best) =
            best.filter(|best| self.meaning(best.target).is_some() && !matches!(best.target, Target::Table(_)))
        else {
            // `150×75 mm` needs no label.
            let fits = |slot, unit: &str| self.lexicon.fits(Target::Input(slot), unit);
            let compound = vocabulary
                .entries
                .iter()
                .filter(|(slot, pattern)| pattern.is_compound() && procedure.slot(*slot).table.is_none());
            let (slot, _) = compound
                .into_iter()
                .find(|(_, pattern)| text.contains(['×', 'x', 'х']) && pattern.read(text, fits).is_some())?;
            let (label, value) = (prose.entry.spot.clone(), prose.entry.part(text));
            self.fact(
                Fact { target: Target::Input(*slot), unit: String::new(), label, value, rank: Rank::Prose, score: 0.6 },
                &[],
                text,
            );
            return Some("");
        };
        let is_name = best.slot().is_none_or(|slot| {
            vocabulary.keys.contains(&slot) || !matches!(procedure.slot(slot).ty, Type::Number(_) | Type::Date)
        });
        let end = text.find(' ').filter(|_| is_name).unwrap_or(text.len());
        let found = self.value(&best, prose.entry, &text[..end], false)?;
        let after = trimmed(&text[end - found.rest.len()..]);
        let goes_on = after.is_empty()
            || is_name
            || vocabulary.is_idle(after)
            || prose::figure_starts(after).next().is_some()
            || after.starts_with('(');
        if !goes_on
            || (is_name && text.starts_with(['«', '"']))
            || (is_name && best.slot().is_some_and(|slot| !vocabulary.keys.contains(&slot)) && prose.depth > 0)
        {
            return None;
        }
        let inner = Prose { context: prose.context.clone(), ..*prose };
        matches!(self.pair(&levels, &inner, prose.entry, &text[..end], false), Paired::Read(_)).then_some(after)
    }
}
