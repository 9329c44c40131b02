//! Labels, values and facts that share one cell.

use super::lexicon::{Candidate, Manner};
use super::phrase::{Paired, Prose, has_amount};
use super::{Fact, Pass, Rank};
use crate::expr::{SlotId, Type};
use crate::sheet::shape::prose::{self, Joint, trimmed};
use crate::sheet::shape::{Kind, Level};
use crate::sheet::{Entry, Form};
use crate::spec::words::{Keyword, Target};
use crate::spelling::fold;

impl Pass<'_> {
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
            let takes_tail =
                |slot: SlotId| self.lexicon.procedure().slot(slot).ty.choice().is_none() || !has_amount(tail);
            best.is_some_and(|best| best.is_sure() && (best.slot().is_some_and(takes_tail) || joint != Joint::Equals))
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
        if open.is_none() && prose.rank == Rank::Labelled && prose.depth == 0 {
            if !self.has_facts_since(before) {
                self.no_value(&levels, prose.entry, tail, near.as_ref(), known);
            } else if let Some(label) = near.filter(|_| known) {
                self.account_unchosen(&levels, &prose.entry.part(tail), &label, before);
            }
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
            let first_item = self.items.len();
            self.phrase(&prose, phrase);
            let is_subject =
                prose.depth > 0 || self.has_facts_since(first_item) && !prose.entry.text().contains(['=', ':']);
            // `A ring 400 mm across, 220 mm high`: the first phrase says what the others are about.
            prose
                .context
                .extend((is_subject && start == end + 1 && !text[..end].contains([',', ';'])).then(|| phrase.into()));
        }
    }

    fn phrase(&mut self, prose: &Prose, phrase: &str) {
        let first_item = self.items.len();
        let rest = self.mentions(prose, phrase);
        // The words of a mention may be part of the next label, or stand before it.
        let is_of_rows = |item: &super::Item| matches!(item, super::Item::Fact(fact) if self.lexicon.table_of(fact.target).is_some());
        let [first, second] =
            if self.items[first_item..].iter().any(is_of_rows) { [&rest, phrase] } else { [phrase, &rest] };
        if self.figures(prose, first) || rest != phrase && self.figures(prose, second) {
            return;
        }
        let between = rest.split("  ").skip(1).filter(|part| rest != phrase && !part.trim().is_empty());
        if between.filter(|part| self.figures(prose, part)).count() > 0 {
            return;
        }
        let amount = prose::figure_starts(&rest).find(|at| has_amount(&rest[*at..]));
        match amount.and_then(|at| prose::leading_figure(&rest[at..], |_, _| true)) {
            Some((figure, _)) if figure == phrase && self.amount_of_subject(prose, figure) => {}
            Some((figure, _)) if prose.is_data => {
                self.unread_number(&[Level::new(prose.entry.part(phrase))], &prose.entry.part(figure), None)
            }
            None if self.items.len() == first_item && phrase.len() < 120 => {
                _ = self.labelled_choice(prose, phrase) || self.bare_choice(prose, phrase)
            }
            _ => {}
        }
    }

    /// In `Plate: type I, 0.5 m²` the label and the unit say together what the amount is.
    fn amount_of_subject(&mut self, prose: &Prose, amount: &str) -> bool {
        let Some((_, unit)) = crate::quantity::number::with_unit(amount) else { return false };
        let named = |subject: &String| {
            let levels = [Level::new(prose.entry.part(&format!("{subject}, {unit}")))];
            let best = self.labels(&levels, &[]).into_iter().next()?;
            (best.is_sure() && matches!(best.target, Target::Input(_)) && !best.unit.is_empty()).then_some(levels)
        };
        let Some(levels) = prose.context.iter().rev().take(2).find_map(named) else { return false };
        matches!(
            self.pair(&levels, &Prose { context: Vec::new(), ..*prose }, prose.entry, amount, false),
            Paired::Read(_)
        )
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
    pub(super) fn mentions(&mut self, prose: &Prose, phrase: &str) -> String {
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
