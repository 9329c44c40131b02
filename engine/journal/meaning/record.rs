//! Taking note of what has been read, for the journal and for the account.

use super::lexicon::{Candidate, spelling};
use super::{Amount, Fact, Item, Pass, Unread};
use crate::journal::Weight;
use crate::journal::account::{Role, Taken};
use crate::journal::raw::Remark;
use crate::lang::{Text, say, tr};
use crate::quantity::{Unit, number};
use crate::sheet::Entry;
use crate::sheet::shape::{Level, Line};
use crate::source::{Problem, Spot};
use crate::spec::words::{Keyword, Strength, Target};
use crate::spelling::fold;

impl Pass<'_> {
    /// A target's name in a mapping file, and its label for people.
    pub(super) fn meaning(&self, target: Target) -> Option<(String, Text)> {
        let procedure = self.lexicon.procedure();
        let of_slot = |slot| (procedure.path(slot), procedure.slot(slot).about.label.clone());
        match target {
            Target::Input(slot) => Some(of_slot(slot)),
            Target::Offset(slot) => Some((format!("{}.offset", procedure.path(slot)), of_slot(slot).1)),
            Target::Table(table) => Some(of_slot(procedure.table(table).row)),
            Target::Claim(slot) => Some(match procedure.results.iter().find(|result| result.slot == slot) {
                Some(result) => (format!("reported.{}", result.about.name), result.about.label.clone()),
                None => of_slot(slot),
            }),
            Target::Keyword(Keyword::Id) => {
                Some(("id".into(), Text::build(|lang| procedure.keywords().label(Keyword::Id, lang).into())))
            }
            _ => None,
        }
    }

    pub(super) fn label_of(&self, target: Target) -> Text {
        self.meaning(target).map(|(_, label)| label).unwrap_or_default()
    }

    pub(super) fn account(&mut self, taken: impl FnOnce(&Self) -> Taken) {
        if let Some(taken) = self.taken.is_some().then(|| taken(self)) {
            self.taken.iter_mut().for_each(|all| all.push(taken.clone()));
        }
    }

    /// The account of a label that means `target`. `at` stands in for a label that is not written.
    pub(super) fn taken_as(&self, target: Target, levels: &[Level], at: &Spot) -> Taken {
        let role = match target {
            Target::Input(_) | Target::Offset(_) | Target::Keyword(Keyword::Id) => Role::Input,
            Target::Claim(_) => Role::Claim,
            _ => Role::Caption,
        };
        let taken = Taken::new(role, &spelling(levels), levels.last().map_or(at, |level| &level.entry.spot));
        Taken {
            meaning: self.meaning(target),
            cells: levels.iter().map(|level| level.entry.spot.clone()).collect(),
            ..taken
        }
    }

    pub(super) fn caption(&mut self, entry: &Entry) {
        self.account(|_| Taken::new(Role::Caption, entry.text(), &entry.spot));
    }

    pub(super) fn captions_of(&mut self, line: &Line) {
        line.cells.iter().for_each(|(_, entry)| self.caption(entry));
    }

    /// `written` is the value as it stands, where the fact holds what that was taken for.
    pub(super) fn fact(&mut self, fact: Fact, levels: &[Level], written: &str) {
        self.score += match fact.target {
            _ if fact.value.text().is_empty() => 0.0,
            Target::Input(slot) if matches!(self.lexicon.procedure().slot(slot).ty, crate::expr::Type::Text(None)) => {
                0.2
            }
            _ => fact.score.min(1.0),
        };
        self.account(|pass| {
            let mut taken = pass.taken_as(fact.target, levels, &fact.label);
            let other = fold(written) != fold(fact.value.text());
            taken.value = Some((written.into(), other.then(|| fact.value.text().into())));
            taken.cells.extend((!fact.value.text().is_empty()).then(|| fact.value.spot.clone()));
            Taken { mentioned: levels.is_empty(), ..taken }
        });
        self.items.push(Item::Fact(fact));
    }

    /// Tells the auditor of a label that was taken for something on the strength of only some of its words.
    pub(super) fn note_guess(&mut self, candidate: &Candidate, levels: &[Level], at: &Spot) {
        let is_text = candidate
            .slot()
            .is_none_or(|slot| matches!(self.lexicon.procedure().slot(slot).ty, crate::expr::Type::Text(None)));
        if candidate.strength == Strength::Weak && !is_text {
            let (label, meaning, place) = (spelling(levels), self.label_of(candidate.target), at.location());
            self.items.push(Item::Note(Text::build(|lang| {
                let (place, meaning) = (place.short(lang), meaning.get(lang));
                tr!(lang, "Taken for “{meaning}”: “{label}” ({place}).", "Принято за «{meaning}»: «{label}» ({place}).")
            })));
        }
    }

    pub(super) fn unread(
        &mut self,
        levels: &[Level],
        at: &Spot,
        cells: Vec<Spot>,
        unread: (bool, bool),
        near: Option<&Candidate>,
    ) {
        let spot = levels.last().map_or(at, |level| &level.entry.spot).clone();
        let label = spelling(levels);
        let above = levels.iter().map(|level| level.entry.spot.clone());
        self.account(|_| Taken {
            cells: above.chain(cells).collect(),
            ..Taken::new(Role::NotUnderstood, &label, &spot)
        });
        self.warn_unread(label, &spot, unread, near);
        self.note_misfit(levels, None);
    }

    /// Notes on the last item that was not understood whether only its unit stood in the way. A column has no `value`.
    pub(super) fn note_misfit(&mut self, levels: &[Level], value: Option<&str>) {
        let unit = value.map_or(Some(""), |value| number::with_unit(value).map(|(_, unit)| unit));
        let Some(unit) = unit.filter(|unit| unit.is_empty() || Unit::parse(unit).is_ok()) else { return };
        if let Some(Item::Unread(unread @ Unread { figures: true, .. })) = self.items.last_mut() {
            unread.misfit = self.lexicon.misfit(levels, unit);
        }
    }

    pub(super) fn warn_unread(
        &mut self,
        label: String,
        at: &Spot,
        (column, figures): (bool, bool),
        near: Option<&Candidate>,
    ) {
        let near = near.and_then(|near| Some((near.slot()?, near.strength)));
        let (spot, amount, misfit) = (at.clone(), None, None);
        self.items.push(Item::Unread(Unread { label, spot, column, figures, near, amount, misfit }));
    }

    /// The account of a label and a value that was not read. `meant` is what the label means, if that is known.
    pub(super) fn account_unread(&mut self, levels: &[Level], value: &Entry, meant: Option<Target>) {
        self.account(|pass| {
            let mut taken = pass.taken_as(meant.unwrap_or(Target::Caption), levels, &value.spot);
            taken.cells.push(value.spot.clone());
            Taken { role: Role::NotUnderstood, value: Some((value.text().into(), None)), ..taken }
        });
    }

    /// A description may say much, and still not which choice its label asks for. Items from `first_item` on are its own.
    pub(super) fn account_unchosen(&mut self, levels: &[Level], value: &Entry, label: &Candidate, first_item: usize) {
        let is_choice = label.slot().is_some_and(|slot| self.lexicon.procedure().slot(slot).ty.choice().is_some());
        let chooses = |item: &Item| matches!(item, Item::Fact(fact) if fact.target == label.target);
        if is_choice && !self.items[first_item..].iter().any(chooses) {
            self.account_unread(levels, value, Some(label.target));
        }
    }

    pub(super) fn unread_number(&mut self, label: &[Level], value: &Entry, near: Option<&Candidate>) {
        self.spares.push(super::guesses::Spare { item: self.items.len(), label: label.to_vec(), value: value.clone() });
        self.account_unread(label, value, None);
        self.warn_unread(
            spelling(label),
            label.last().map_or(&value.spot, |level| &level.entry.spot),
            (false, true),
            near,
        );
        if let Some(Item::Unread(unread)) = self.items.last_mut() {
            let amount = |(_, unit): (_, &str)| Amount { unit: unit.into(), in_results: self.in_results };
            unread.amount = number::with_unit(value.text()).map(amount);
        }
        self.note_misfit(label, Some(value.text()));
    }

    /// Something that may hold readings could not be used, so the journal cannot pass.
    pub(super) fn doubt(&mut self, problem: Problem) {
        self.items.push(Item::Remark(Remark { rule: "unread".into(), weight: Weight::Doubt, problem }));
    }

    /// The meaning to take among those that fit a label equally well.
    pub(super) fn choose<'c>(&mut self, meanings: &[&'c Candidate], levels: &[Level]) -> Option<&'c Candidate> {
        let (Some(level), [_, _, ..]) = (levels.last(), meanings) else { return meanings.first().copied() };
        let name =
            |one: &&Candidate| self.meaning(one.target).unwrap_or_default().0.replace(|c: char| c.is_ascii_digit(), "");
        let names = meanings.iter().map(name).collect();
        // An input that may also be a claim is a matter of which figures to work from, not of what they mean.
        let inputs: Vec<&Candidate> =
            meanings.iter().copied().filter(|one| matches!(one.target, Target::Input(_))).collect();
        let question = (inputs.len() != 1)
            .then(|| self.question(if inputs.is_empty() { meanings } else { &inputs }, levels).at(&level.entry.spot));
        let fork = self.fork.get_or_insert_default();
        fork.question = fork.question.take().or(question);
        Some(meanings[fork.meaning(names, self.way)])
    }

    fn question(&self, meanings: &[&Candidate], levels: &[Level]) -> Problem {
        let label = spelling(levels);
        let message = Text::build(|lang| {
            let quoted = |one: &&Candidate| tr!(lang, "“{}”", "«{}»", self.label_of(one.target).get(lang));
            let meanings = meanings.iter().map(quoted).collect::<Vec<_>>().join(lang.pick(" or ", " или "));
            tr!(
                lang,
                "Is “{label}” {meanings}? The results depend on it",
                "«{label}» — это {meanings}? От этого зависят результаты"
            )
        });
        Problem::new("ambiguous", message).help(say!("Write the label in full.", "Напишите название полностью."))
    }
}
