//! How well a label fits one thing that the vocabulary names. docs/vocabulary.md gives the rules.

use super::Keyword;
use super::dictionary::{Dictionary, Phrase, Word, WordId};
use super::label::{Label, Place};
use super::token::Class;
use crate::expr::{SlotId, TableId};
use crate::maps::HashSet;

/// What a label may stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Input(SlotId),
    /// A result, or something else that the laboratory computed itself.
    Claim(SlotId),
    Table(TableId),
    /// A number that is added to every cell of a column.
    Offset(SlotId),
    Keyword(Keyword),
    /// Free text that may mention facts.
    Description,
    /// Nothing to check.
    Caption,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// It would fit but for a slip of spelling.
    Misspelt,
    /// The label has words that the vocabulary cannot account for.
    Weak,
    Strong,
    /// The spec's own name, or what a mapping file says.
    Exact,
}

#[derive(Clone, Copy, Debug)]
pub struct Fit {
    /// About 1, and more for each word that is accounted for.
    pub score: f32,
    pub strength: Strength,
    /// The label does not say which of several prefixed twins it means.
    pub ownerless: bool,
}

/// The words that tell the inputs of a part under one prefix from those under another.
#[derive(Clone, Default)]
pub(super) struct Owner {
    pub phrases: Vec<Phrase>,
    /// It goes without saying.
    pub implied: bool,
    /// The words of the other prefixes.
    pub rivals: HashSet<WordId>,
}

pub struct Sense {
    pub target: Target,
    pub(super) phrases: Vec<Phrase>,
    pub(super) owner: Option<Owner>,
    /// It holds a name, so its label may ask for a number: `Borehole No.`
    names_something: bool,
}

/// For each word that a phrase accounts for.
const COVERED: f32 = 0.02;

/// How many of a label's words a sense accounts for, and how many it does not.
#[derive(Default)]
struct Leftovers {
    known: usize,
    unknown: usize,
    unknown_above: usize,
    /// The lowest heading has words of its own, and does not lean on those above.
    speaks_for_itself: bool,
}

impl Leftovers {
    /// How strong the fit is, and what that takes off its score. What holds nothing to check fits any words weakly.
    fn weigh(&self, is_idle: bool) -> Option<(Strength, f32)> {
        let unknown = self.unknown + if self.speaks_for_itself { 0 } else { self.unknown_above };
        let doubt = 0.04 * (self.unknown + self.unknown_above) as f32;
        match unknown {
            0 => Some((Strength::Strong, doubt)),
            _ => (is_idle || unknown <= self.known + usize::from(self.unknown == 0))
                .then_some((Strength::Weak, doubt + 0.25)),
        }
    }
}

impl Sense {
    pub(super) fn new(target: Target, names_something: bool) -> Sense {
        Sense { target, phrases: Vec::new(), owner: None, names_something }
    }

    pub(super) fn fit(&self, label: &Label, dictionary: &Dictionary) -> Option<Fit> {
        let misspelt = || {
            let possible = label.words.iter().any(|(word, _)| !word.near.is_empty());
            let fit = possible.then(|| self.fit_by(label, dictionary, true)).flatten()?;
            (fit.strength == Strength::Strong).then_some(Fit { score: 0.5, strength: Strength::Misspelt, ..fit })
        };
        let fit = self.fit_by(label, dictionary, false);
        fit.filter(|fit| fit.strength == Strength::Strong).or_else(misspelt).or(fit)
    }

    fn fit_by(&self, label: &Label, dictionary: &Dictionary, slips: bool) -> Option<Fit> {
        let is = |word: &Word, id: &WordId| word.ids.contains(id) || (slips && word.near.contains(id));
        let is_idle = matches!(self.target, Target::Caption | Target::Description);
        let has = |id: &WordId| {
            label.words.iter().any(|(word, place)| {
                is(word, id)
                    && (*place != Place::Context
                        || (!is_idle && (word.token.class == Class::Word || label.is_headless)))
            })
        };
        let in_label = |id: &WordId| label.words.iter().any(|(word, place)| *place <= Place::Unit && is(word, id));
        // A caption may complete a label, but cannot stand for one that says something else.
        let anchored = |phrase: &Phrase| phrase.needed.iter().any(in_label) || label.is_headless;
        let met: Vec<&Phrase> =
            self.phrases.iter().filter(|phrase| phrase.needed.iter().all(has) && anchored(phrase)).collect();
        let left_out = met.iter().map(|phrase| phrase.optional.iter().filter(|id| !has(id)).count()).min()?;
        let owned: Vec<&Phrase> =
            self.owner.iter().flat_map(|owner| &owner.phrases).filter(|phrase| phrase.needed.iter().all(has)).collect();
        let covered: HashSet<WordId> = met
            .iter()
            .chain(&owned)
            .flat_map(|phrase| phrase.needed.iter().chain(&phrase.optional))
            .copied()
            .filter(has)
            .collect();
        let worded = met.iter().any(|phrase| phrase.worded);
        let supplied = covered
            .iter()
            .filter(|id| label.words.iter().all(|(word, place)| *place == Place::Context || !is(word, id)))
            .count();
        let mut score = 1.0 + COVERED * (covered.len() as f32 - 0.4 * supplied as f32) - 0.03 * left_out as f32;
        let mut rest = Leftovers::default();
        for (word, place) in label.words.iter().filter(|(_, place)| *place != Place::Context) {
            let is_word = word.token.class == Class::Word;
            let is_rival = self.owner.iter().any(|owner| word.ids.first().is_some_and(|id| owner.rivals.contains(id)));
            if covered.iter().any(|id| is(word, id)) {
                let says = is_word && (!dictionary.is_neutral(word) || !worded);
                rest.known += usize::from(says);
                rest.speaks_for_itself |= says && *place == Place::Own;
            } else if dictionary.is_neutral(word)
                || (self.names_something && dictionary.is_number_sign(word.ids.first()))
            {
                score -= 0.005;
            } else if !is_idle && (dictionary.is_contrast(word) || is_rival) {
                score -= self.allows_contrast(word, dictionary, has).then_some(0.06)?;
            } else if !is_idle && self.owns(word) {
                rest.known += usize::from(is_word);
            } else if *place >= Place::Unit {
                score -= 0.005;
            } else if is_word {
                *if *place == Place::Parent { &mut rest.unknown_above } else { &mut rest.unknown } += 1;
            } else if word.token.class == Class::Symbol {
                // A symbol that the vocabulary has for something else is a sign against.
                score -= if word.ids.is_empty() { 0.03 } else { 0.06 };
                rest.unknown += usize::from(!worded && *place == Place::Own && !self.names_words(label));
            } else if !(is_idle || word.token.glued && worded) {
                rest.unknown += self.is_amount(label, word).then_some(1)?;
            }
        }
        let ownerless = owned.is_empty() && self.owner.as_ref().is_some_and(|owner| !owner.implied);
        let (strength, doubt) = rest.weigh(is_idle)?;
        Some(Fit { score: score - doubt - if ownerless { 0.03 } else { 0.0 }, strength, ownerless })
    }

    pub(super) fn owns(&self, word: &Word) -> bool {
        let phrases = self.phrases.iter().chain(self.owner.iter().flat_map(|owner| &owner.phrases));
        phrases.flat_map(|phrase| &phrase.needed).any(|id| word.ids.contains(id))
    }

    fn names_words(&self, label: &Label) -> bool {
        label.words.iter().any(|(word, _)| word.token.class == Class::Word && self.owns(word))
    }

    /// A contrast is harmless if some phrase has it, and has no other that the label lacks: `Δ` alone is not `ΣΔ`.
    fn allows_contrast(&self, word: &Word, dictionary: &Dictionary, has: impl Fn(&WordId) -> bool) -> bool {
        let with_word = self.phrases.iter().filter(|phrase| phrase.needed.iter().any(|id| word.ids.contains(id)));
        with_word.into_iter().any(|phrase| phrase.needed.iter().all(|id| has(id) || !dictionary.is_contrasting(*id)))
    }

    /// A number with a unit after it, as in `per 10 cm`, counts no column.
    fn is_amount(&self, label: &Label, number: &Word) -> bool {
        let follows = |word: &Word| {
            word.token.span.start.abs_diff(number.token.span.end) <= 2 && word.token.span.start >= number.token.span.end
        };
        label.words.iter().any(|(word, _)| {
            follows(word)
                && word.token.text.chars().count() > 1
                && crate::quantity::Unit::parse(&word.token.text).is_ok()
        })
    }
}
