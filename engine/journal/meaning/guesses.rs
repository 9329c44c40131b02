//! A last resort: a required input is missing, and one label that was not understood has its unit.
//!
//! The journal is then read both ways. The guess stands only if the laboratory's own results bear it out.

use super::columns::{Assignment, Use};
use super::lexicon::{Candidate, Manner, spelling};
use super::{Fact, Item, Pass, Rank};
use crate::expr::{SlotId, Type};
use crate::lang::{Text, say, tr};
use crate::quantity::number;
use crate::sheet::Entry;
use crate::sheet::shape::{Kind, Level};
use crate::source::{Problem, Spot};
use crate::spec::words::{Place, Strength, Target};

/// A number whose label was not understood.
pub struct Spare {
    /// The position of the item that says so.
    pub item: usize,
    pub label: Vec<Level>,
    pub value: Entry,
}

impl Pass<'_> {
    /// Whether this way of reading makes guesses.
    fn guesses(&mut self) -> bool {
        self.fork.get_or_insert_default().meaning(vec![String::new(), "guess".into()], self.way) == 1
    }

    /// The unit that a label gives an input, unless it has a word that speaks against it.
    fn unit_for(&self, slot: SlotId, label: &[Level]) -> Option<String> {
        let vocabulary = self.lexicon.vocabulary();
        let label = vocabulary.label(label.iter().map(|level| (level.entry.text(), Place::Own)));
        let unit = label.unit(|unit| self.lexicon.fits(Target::Input(slot), unit))?;
        (!vocabulary.speaks_against(&label, Target::Input(slot))).then(|| unit.into())
    }

    fn own_up(&mut self, slot: SlotId, label: &str, at: &Spot) {
        let procedure = self.lexicon.procedure();
        let message = Text::build(|lang| {
            tr!(
                lang,
                "Is “{label}” “{}”? It was taken so",
                "«{label}» — это «{}»? Принято, что да",
                procedure.label(slot, lang)
            )
        });
        let help = say!("If so, write it in those words.", "Если да, так и напишите.");
        self.items.push(Item::Guess(Problem::new("ambiguous", message).at(at).help(help)));
    }

    pub(super) fn guess_columns(&mut self, assignment: &mut Assignment) {
        if self.lexicon.manner >= Manner::Template {
            return;
        }
        let view = assignment.view.clone();
        for slot in assignment.lacking.clone() {
            let is_spare = |at: &usize| {
                matches!(assignment.uses[*at], Use::Unknown(_)) && view.kind(&view.columns[*at]) == Kind::Number
            };
            let with_unit =
                |at: usize| Some((at, self.unit_for(slot, &view.columns[at].heading).filter(|unit| !unit.is_empty())?));
            let fitting: Vec<(usize, String)> =
                (0..view.columns.len()).filter(is_spare).filter_map(with_unit).collect();
            if let [(at, unit)] = &fitting[..]
                && self.guesses()
            {
                assignment.uses[*at] = Use::Taken(vec![Candidate {
                    target: Target::Input(slot),
                    score: 0.5,
                    strength: Strength::Strong,
                    unit: unit.clone(),
                }]);
                let heading = &view.columns[*at].heading;
                self.own_up(slot, &spelling(heading), &heading[heading.len() - 1].entry.spot);
            }
        }
    }

    pub(super) fn guess_fields(&mut self) {
        let (procedure, spares) = (self.lexicon.procedure(), std::mem::take(&mut self.spares));
        let is_stated = |slot: SlotId| {
            self.items.iter().any(|item| matches!(item, Item::Fact(fact) if fact.target == Target::Input(slot)))
        };
        let is_lacking = |slot: &SlotId| {
            procedure.is_required(*slot) && !is_stated(*slot) && !procedure.sources(*slot).into_iter().any(is_stated)
        };
        let lacking: Vec<SlotId> = procedure.inputs(None).filter(|_| !spares.is_empty()).filter(is_lacking).collect();
        let pairs = lacking.iter().flat_map(|slot| spares.iter().map(move |spare| (*slot, spare)));
        let fitting: Vec<(&Spare, Fact)> =
            pairs.filter_map(|(slot, spare)| Some((spare, self.as_field(slot, spare)?))).collect();
        for (spare, fact) in &fitting {
            let is_sole =
                fitting.iter().filter(|(other, own)| other.item == spare.item || own.target == fact.target).count()
                    == 1;
            if let (true, Target::Input(slot), Some(Item::Unread(_))) =
                (is_sole, fact.target, self.items.get(spare.item))
                && self.guesses()
            {
                self.items[spare.item] = Item::Fact(fact.clone());
                self.own_up(slot, &spelling(&spare.label), &fact.label);
            }
        }
    }

    fn as_field(&self, slot: SlotId, spare: &Spare) -> Option<Fact> {
        let own = self.lexicon.procedure().slot(slot);
        let (Type::Number(declared), (number, written)) = (&own.ty, number::with_unit(spare.value.text())?) else {
            return None;
        };
        let unit = self.unit_for(slot, &spare.label)?;
        let value = number.value * declared.scale_of([written, &unit].into_iter().find(|unit| !unit.is_empty())?)?;
        let is_possible = own
            .input()
            .iter()
            .flat_map(|input| input.range.iter().chain(&input.plausible))
            .all(|range| range.contains(value));
        let label = spare.label.last()?.entry.spot.clone();
        is_possible.then(|| Fact {
            target: Target::Input(slot),
            unit,
            label,
            value: spare.value.clone(),
            rank: Rank::Prose,
            score: 0.5,
        })
    }
}
