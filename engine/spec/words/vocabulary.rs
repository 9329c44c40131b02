//! All the words for one procedure, and what can be asked of them.

mod build;

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::{Arc, RwLock};

use super::dictionary::{Dictionary, Phrase, WordId};
use super::sense::Owner;
use super::{EntryPattern, Fit, Label, Place, Sense, Target};
use crate::expr::{SlotId, TableId};
use crate::maps::{HashMap, HashSet};
use crate::source::{Problem, Spot};

/// Inputs, each with the value that a phrase gives it.
type Facts = Vec<(SlotId, String)>;

#[derive(Default)]
pub struct Vocabulary {
    dictionary: Dictionary,
    senses: Vec<Sense>,
    /// For each word, the senses that have a phrase which starts with it.
    by_word: HashMap<WordId, Vec<usize>>,
    fitted: RwLock<HashMap<String, Arc<Fits>>>,
    titles: Vec<Phrase>,
    values: HashMap<SlotId, Vec<(Phrase, String)>>,
    mentions: Vec<(Phrase, Facts)>,
    pub entries: Vec<(SlotId, EntryPattern)>,
    /// Text fields that may mention facts.
    pub described: HashSet<SlotId>,
    pub across: Vec<Target>,
    pub by_labels: HashSet<TableId>,
    /// The column that tells specimens apart, in each table that has it.
    pub keys: Vec<SlotId>,
    pub may_differ: HashSet<SlotId>,
    pub splits: HashSet<SlotId>,
    /// A column that is a claim, and one beside which it is.
    pub derived: HashSet<(SlotId, SlotId)>,
    /// Inputs and tables that differ only in their prefix, each with its owner.
    twins: Vec<Vec<(SlotId, Owner)>>,
    /// A column that counts from the start of each step, and the one that it is if it never starts again.
    pub running: Vec<(SlotId, SlotId)>,
    pub summed: HashSet<SlotId>,
    pub any_unit: HashSet<SlotId>,
    /// Everything that the files name.
    pub named: HashSet<SlotId>,
    /// Each path in the files, and whether this procedure has it.
    pub paths: Vec<(Spot, bool)>,
    pub problems: Vec<Problem>,
}

pub struct Fits {
    pub label: Label,
    pub targets: Vec<(Target, Fit)>,
}

/// A phrase found in a text.
pub struct Mention<'v> {
    pub facts: &'v [(SlotId, String)],
    /// Its words.
    pub spans: Vec<Range<usize>>,
}

impl Vocabulary {
    /// `parts` go from the top heading down.
    pub fn label<'t>(&self, parts: impl DoubleEndedIterator<Item = (&'t str, Place)>) -> Label {
        Label::new(&self.dictionary, parts)
    }

    /// A label, and all that it may stand for. A laboratory's files repeat their labels, so the answers are kept.
    pub fn fits(&self, parts: &[(&str, Place)]) -> Arc<Fits> {
        let key: String = parts.iter().map(|(text, place)| format!("{}{text}\n", *place as u8)).collect();
        if let Some(known) = self.fitted.read().ok().and_then(|fitted| fitted.get(&key).cloned()) {
            return known;
        }
        let label = self.label(parts.iter().copied());
        let ids = label.words.iter().flat_map(|(word, _)| word.ids.iter().chain(&word.near));
        let possible: BTreeSet<usize> = ids.filter_map(|id| self.by_word.get(id)).flatten().copied().collect();
        let senses = possible.into_iter().map(|at| &self.senses[at]);
        let targets = senses.filter_map(|sense| Some((sense.target, sense.fit(&label, &self.dictionary)?))).collect();
        let fits = Arc::new(Fits { label, targets });
        if let Ok(mut fitted) = self.fitted.write() {
            if fitted.len() >= 2000 {
                fitted.clear();
            }
            fitted.insert(key, fits.clone());
        }
        fits
    }

    /// Whether a text says whose inputs are meant, as `Filter` does.
    pub fn names_owner(&self, text: &str) -> bool {
        self.twins.first().is_some_and(|twins| self.twin(twins[0].0, text).is_some())
    }

    /// Whether a text holds a phrase for the target, among whatever else.
    pub fn speaks_of(&self, text: &str, target: Target) -> bool {
        let words = self.dictionary.words(text);
        let Some(sense) = self.senses.iter().find(|sense| sense.target == target) else { return false };
        let holds = |phrases: &[Phrase]| phrases.iter().any(|phrase| phrase.find(&words, 6, false).is_some());
        holds(&sense.phrases) && sense.owner.as_ref().is_none_or(|owner| owner.implied || holds(&owner.phrases))
    }

    /// Whether a line is the journal's title, or repeats it.
    pub fn is_title(&self, text: &str) -> bool {
        let words = self.dictionary.words(text);
        words.len() > 2 && self.titles.iter().any(|phrase| phrase.find(&words, 80, false).is_some())
    }

    /// The table that a caption names, if it names one more fully than any other.
    pub fn table_in(&self, text: &str) -> Option<TableId> {
        let words = self.dictionary.words(text);
        let longest = |phrases: &[Phrase]| {
            phrases
                .iter()
                .filter(|phrase| phrase.find(&words, 6, false).is_some())
                .map(|phrase| phrase.needed.len())
                .max()
        };
        let mut named: Vec<(usize, TableId)> = Vec::new();
        for sense in &self.senses {
            let (Target::Table(table), owner) = (sense.target, sense.owner.as_ref()) else { continue };
            let owned = owner.and_then(|owner| longest(&owner.phrases));
            let length = longest(&sense.phrases).filter(|_| owned.is_some() || owner.is_none_or(|owner| owner.implied));
            named.extend(length.map(|length| (length + owned.unwrap_or(0), table)));
        }
        named.sort_by_key(|(length, _)| std::cmp::Reverse(*length));
        named.first().filter(|(length, _)| named.get(1).is_none_or(|(next, _)| next < length)).map(|(_, table)| *table)
    }

    /// Whether an input is meant where nothing names its owner.
    pub fn goes_without_saying(&self, slot: SlotId) -> bool {
        let sense = self.senses.iter().find(|sense| sense.target == Target::Input(slot));
        sense.and_then(|sense| sense.owner.as_ref()).is_none_or(|owner| owner.implied)
    }

    /// The twin of an input or a table whose owner a text names, as `after the test` does.
    pub fn twin(&self, slot: SlotId, text: &str) -> Option<SlotId> {
        let (twins, words) =
            (self.twins.iter().find(|twins| twins.iter().any(|(own, _)| *own == slot))?, self.dictionary.words(text));
        let named = |(slot, owner): &(SlotId, Owner)| {
            let found = owner.phrases.iter().filter(|phrase| phrase.find(&words, 6, false).is_some());
            let weight = |phrase: &Phrase| {
                2 * phrase.needed.len() * usize::from(phrase.worded)
                    + phrase.find(&words, 6, true).map_or(0, |_| 1 + phrase.optional.len())
            };
            Some((found.map(weight).max()?, *slot))
        };
        let mut named: Vec<(usize, SlotId)> = twins.iter().filter_map(named).collect();
        named.sort_unstable_by(|a, b| b.cmp(a));
        named.first().filter(|(weight, _)| named.get(1).is_none_or(|(next, _)| next < weight)).map(|(_, slot)| *slot)
    }

    /// Whether a label has a contrast that no phrase for the target has.
    pub fn speaks_against(&self, label: &Label, target: Target) -> bool {
        let sense = self.senses.iter().find(|sense| sense.target == target);
        label
            .words
            .iter()
            .any(|(word, _)| self.dictionary.is_contrast(word) && !sense.is_some_and(|sense| sense.owns(word)))
    }

    /// The number that a text holds as a word: 2 for `second`.
    pub fn ordinal(&self, text: &str) -> Option<usize> {
        let words = self.dictionary.words(text);
        (1..=6).find(|number| {
            self.dictionary
                .words(&number.to_string())
                .iter()
                .flat_map(|digit| &digit.ids)
                .any(|id| words.iter().any(|word| word.ids == [*id]))
        })
    }

    /// The choices of fields that a whole text is a phrase for, with no label to say whose.
    pub fn choices_named(&self, text: &str) -> Vec<(SlotId, &str)> {
        let words = self.dictionary.words(text);
        let needed = words.iter().filter(|word| !self.dictionary.is_neutral(word)).count();
        let is_whole = |phrase: &Phrase| {
            phrase.worded && phrase.find(&words, 80, false).is_some_and(|found| found.len() >= needed)
        };
        let slots = self.values.iter().filter(|(_, phrases)| phrases.iter().any(|(phrase, _)| is_whole(phrase)));
        let mut named: Vec<_> = slots
            .filter_map(|(slot, _)| {
                Some((*slot, *self.values(*slot, text).first().filter(|_| self.values(*slot, text).len() == 1)?))
            })
            .collect();
        named.sort_unstable();
        named
    }

    /// Whether a text has nothing but neutral words.
    pub fn is_idle(&self, text: &str) -> bool {
        self.dictionary.words(text).iter().all(|word| self.dictionary.is_neutral(word))
    }

    /// The facts that a phrase of prose mentions. A longer phrase silences those inside it, and so does a contrast before.
    pub fn mentions(&self, text: &str) -> Vec<Mention<'_>> {
        let words = self.dictionary.words(text);
        let found = self
            .mentions
            .iter()
            .filter_map(|(phrase, facts)| Some((phrase.find(&words, 1, phrase.needed.len() < 2)?, facts)));
        let denied = |at: &[usize]| {
            let before = at.iter().min().and_then(|first| first.checked_sub(1));
            before.is_some_and(|before| {
                self.dictionary.is_aside(&words[before]) && self.dictionary.is_contrast(&words[before])
            })
        };
        let kept = outermost(found.collect()).into_iter().filter(|(at, _)| !denied(at));
        kept.map(|(at, facts)| Mention { facts, spans: at.iter().map(|&at| words[at].token.span.clone()).collect() })
            .collect()
    }

    /// The values of an input that a text may mean. More than one is a doubt.
    pub fn values(&self, slot: SlotId, text: &str) -> Vec<&str> {
        let Some(phrases) = self.values.get(&slot) else { return Vec::new() };
        let mut words = self.dictionary.words(text);
        let find = |words: &[_]| {
            let whole = |phrase: &Phrase| phrase.find(words, 80, true);
            let found = phrases
                .iter()
                .filter_map(|(phrase, value)| Some((phrase.find(words, 80, false)?, (whole(phrase), value.as_str()))));
            let found: Vec<_> = outermost(found.collect());
            // Neutral words decide between `with water` and `before water`.
            let length = |(_, (whole, _)): &(_, (Option<Vec<usize>>, _))| whole.as_ref().map_or(0, Vec::len);
            let is_best =
                |one: &&(Vec<usize>, _)| found.iter().all(|other| other.0 != one.0 || length(other) <= length(one));
            let mut values: Vec<&str> = found.iter().filter(is_best).map(|(_, (_, value))| *value).collect();
            values.sort_unstable();
            values.dedup();
            values
        };
        // What follows `with` or `not` is not what is being described, unless a phrase has that word too.
        let in_phrase = |at: usize| {
            phrases.iter().any(|(phrase, _)| phrase.find(&words, 2, true).is_some_and(|found| found.contains(&at)))
        };
        let aside = (0..words.len()).find(|&at| {
            self.dictionary.is_aside(&words[at])
                && !in_phrase(at)
                && (at > 0 || self.dictionary.is_contrast(&words[at]))
        });
        words.truncate(aside.unwrap_or(words.len()));
        find(&words)
    }

    /// The number that a whole entry stands for, as `Pan` does for a size.
    pub fn number(&self, slot: SlotId, text: &str) -> Option<&str> {
        let words = self.dictionary.words(text);
        let needed = words.iter().filter(|word| !self.dictionary.is_neutral(word)).count();
        let whole = |phrase: &Phrase| phrase.find(&words, 80, false).is_some_and(|found| found.len() >= needed);
        self.values.get(&slot)?.iter().find(|(phrase, _)| whole(phrase)).map(|(_, value)| value.as_str())
    }
}

/// Leaves out each find whose words are all in a longer one.
fn outermost<T>(found: Vec<(Vec<usize>, T)>) -> Vec<(Vec<usize>, T)> {
    let inside = |own: &[usize]| {
        found.iter().any(|(other, _)| other.len() > own.len() && own.iter().all(|at| other.contains(at)))
    };
    let kept: Vec<bool> = found.iter().map(|(own, _)| !inside(own)).collect();
    found.into_iter().zip(kept).filter(|(_, kept)| *kept).map(|(found, _)| found).collect()
}
