//! All that a label may mean: by the mapping file, by the spec's own names, and by the vocabulary.

use crate::expr::{SlotId, TableId, Type};
use crate::journal::names::{Names, split_unit};
use crate::quantity::{Dimension, Unit, date};
use crate::sheet::shape::{Level, unbracketed};
use crate::source::cell_name;
use crate::spec::words::{Fit, Keyword, Label, Place, Strength, Target, Vocabulary};
use crate::spec::{InputType, Procedure};
use crate::spelling::{bare, fold};

/// How much is known of a journal before it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Manner {
    /// Nothing: its procedure is being guessed.
    Found,
    /// The auditor has named its procedure.
    Told,
    /// It names its procedure itself, so it is written in the spec's own words, or nearly.
    Template,
    /// It is YAML or JSON, and has no other words.
    Strict,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// A label with a value.
    Fact,
    /// The heading of a column.
    Column,
}

#[derive(Clone, Debug)]
pub struct Candidate {
    pub target: Target,
    pub score: f32,
    pub strength: Strength,
    pub unit: String,
}

#[derive(Clone, Copy)]
pub struct Lexicon<'a> {
    pub names: Names<'a>,
    pub manner: Manner,
}

/// Scores that differ by less than this are a tie.
pub const TIE: f32 = 0.003;
/// A label means nothing that fits it worse than its best by this much.
pub const MARGIN: f32 = 0.055;
const MAPPED: f32 = 3.0;

impl Candidate {
    fn new(target: Target, score: f32, strength: Strength, unit: &str) -> Candidate {
        Candidate { target, score, strength, unit: unit.into() }
    }

    pub fn slot(&self) -> Option<SlotId> {
        match self.target {
            Target::Input(slot) | Target::Claim(slot) | Target::Offset(slot) => Some(slot),
            _ => None,
        }
    }

    pub fn is_mapped(&self) -> bool {
        self.score > MAPPED - 0.5
    }

    /// Whether the label was understood, and not only nearly.
    pub fn is_sure(&self) -> bool {
        self.strength >= Strength::Strong
    }
}

/// A label as a mapping file spells it.
pub fn spelling(levels: &[Level]) -> String {
    levels.iter().map(|level| bare(level.entry.text())).collect::<Vec<_>>().join(" / ")
}

impl<'a> Lexicon<'a> {
    pub fn procedure(&self) -> &'a Procedure {
        self.names.procedure
    }

    pub fn vocabulary(&self) -> &'a Vocabulary {
        self.names.procedure.vocabulary()
    }

    pub fn is_results(&self, text: &str) -> bool {
        self.manner < Manner::Strict && self.names.keyword(text) == Some(Keyword::Reported)
    }

    /// Best first. `suits` says whether the cells could be values of a candidate; `column` is for one with no heading.
    pub fn candidates(
        &self,
        scope: Scope,
        levels: &[Level],
        context: &[&str],
        column: usize,
        suits: impl Fn(&Candidate) -> bool,
    ) -> Vec<Candidate> {
        if let Some(mapped) = self.mapped(scope, levels, column) {
            return mapped;
        }
        let mut found = self.exact(scope, levels);
        let settled =
            self.manner >= Manner::Template && found.iter().any(|own| own.strength == Strength::Exact && suits(own));
        // A name such as `Specimen` says so little that the lines above would speak for it.
        let is_named =
            || found.iter().any(|own| own.strength == Strength::Exact) && self.vocabulary().is_idle(&spelling(levels));
        let context = if self.manner < Manner::Strict && is_named() { &[] } else { context };
        if !settled && self.manner < Manner::Strict {
            for candidate in self.by_vocabulary(scope, levels, context) {
                match found.iter_mut().find(|own| own.target == candidate.target) {
                    Some(own) if own.strength == Strength::Exact => own.score = own.score.max(candidate.score + 0.01),
                    Some(own) if own.score < candidate.score => *own = candidate,
                    Some(_) => {}
                    None => found.push(candidate),
                }
            }
        }
        // A spec's own name over the wrong kind of cells is kept, as the last resort, so that the error names them.
        found.retain_mut(|candidate| {
            let fits = suits(candidate);
            candidate.score -= if fits { 0.0 } else { 0.4 };
            fits || (candidate.strength == Strength::Exact && self.manner > Manner::Found)
        });
        // A label that is one slip away from an input's is not weakly something else.
        let is_slip = |one: &Candidate| one.strength == Strength::Misspelt && matches!(one.target, Target::Input(_));
        if found.iter().any(is_slip) && !found.iter().any(Candidate::is_sure) {
            found.retain(is_slip);
        }
        found.sort_by(|a, b| b.score.total_cmp(&a.score));
        found
    }

    /// The ways to spell some headings as one label, the fullest first.
    fn spellings(levels: &[Level]) -> Vec<String> {
        let texts: Vec<&str> = levels.iter().map(|level| level.entry.text()).collect();
        let [.., top, bottom] = texts[..] else { return texts.into_iter().map(String::from).collect() };
        let unit = unbracketed(bottom);
        if Unit::parse(unit).is_ok_and(|_| unit != "1") || date::clock_unit(unit).is_some() {
            let above = Lexicon::spellings(&levels[..levels.len() - 1]);
            return above.into_iter().map(|label| format!("{label} [{unit}]")).chain([texts.join(" ")]).collect();
        }
        // A bracket after a slash is part of the unit.
        let mark = top.rmatch_indices([',', '[', '(']).find(|(at, _)| !top[..*at].ends_with('/'));
        let split = mark.map(|(at, _)| (top[..at].trim(), unbracketed(top[at + 1..].trim()).trim()));
        match split.filter(|(_, unit)| Unit::parse(unit).is_ok()) {
            Some((title, unit)) => vec![format!("{title} {bottom} [{unit}]"), format!("{bottom} [{unit}]")],
            None => vec![format!("{top} {bottom}"), bottom.into()],
        }
    }

    /// One mapping serves a laboratory's tests of every kind, so a name that this procedure lacks says nothing.
    fn mapped(&self, scope: Scope, levels: &[Level], column: usize) -> Option<Vec<Candidate>> {
        let mapping = self.names.mapping;
        if !mapping.has_labels() {
            return None;
        }
        let whole = spelling(levels);
        let address = match levels.last().map(|level| level.entry.spot.location()) {
            Some(place) => place.cell.unwrap_or_else(|| cell_name(place.line - 1, column)),
            None => cell_name(0, column).trim_end_matches('1').into(),
        };
        // An address is no part of a unit, so a label that has one is looked up whole.
        let addressed = [format!("{whole} @{address}"), format!("@{address}")].into_iter().find_map(|label| {
            match mapping.ignores(&label) {
                true => Some(None),
                false => mapping.name(&label).map(|name| Some((name, ""))),
            }
        });
        let labels: Vec<String> = std::iter::once(whole).chain(Lexicon::spellings(levels)).collect();
        let ignored = |label: &str| split_unit(label, |name| mapping.ignores(name).then_some(())).is_some();
        let named = labels.iter().find_map(|label| match ignored(label) {
            true => Some(None),
            false => split_unit(label, |name| mapping.name(name)).map(Some),
        });
        let under_ignored = || levels.iter().any(|level| ignored(level.entry.text())).then_some(None);
        let Some((name, label_unit)) = addressed.or(named).or_else(under_ignored)? else {
            return Some(vec![Candidate::new(Target::Caption, MAPPED, Strength::Exact, "")]);
        };
        let (targets, unit) =
            split_unit(name, |name| Some(self.named(scope, name)).filter(|targets| !targets.is_empty()))?;
        let label = (label_unit.is_empty() && unit.is_empty())
            .then(|| self.vocabulary().label(Lexicon::parts(levels, &[]).into_iter()));
        let candidate = |(target, rank): (Target, f32)| {
            let found = label.as_ref().map(|label| self.unit(target, label).unwrap_or(label.any_unit()));
            let unit = found.unwrap_or(if label_unit.is_empty() { unit } else { label_unit });
            Candidate::new(target, MAPPED - rank, Strength::Exact, unit)
        };
        Some(targets.into_iter().map(candidate).collect())
    }

    /// What a mapping file means by a name, each with how far it ranks below the likeliest.
    fn named(&self, scope: Scope, name: &str) -> Vec<(Target, f32)> {
        let procedure = self.procedure();
        let plain = Names { procedure, mapping: &Default::default() };
        let whole = |found: Option<(SlotId, &str)>| found.filter(|(_, unit)| unit.is_empty()).map(|(slot, _)| slot);
        let target = |slot: SlotId| match procedure.as_table(slot) {
            Some(table) => Target::Table(table),
            None if procedure.slot(slot).input().is_some() => Target::Input(slot),
            None => Target::Claim(slot),
        };
        if let Some(slot) = name.strip_suffix(".offset").and_then(|path| procedure.find(path)) {
            return vec![(Target::Offset(slot), 0.0)];
        }
        if let Some(slot) = name.strip_prefix("reported.").and_then(|name| whole(plain.find_result(name))) {
            return vec![(Target::Claim(slot), 0.0)];
        }
        if let Some(slot) = procedure.find(name).filter(|_| name.contains('.')) {
            return vec![(target(slot), 0.0)];
        }
        let (own, other) = if scope == Scope::Column { (0.0, 0.2) } else { (0.2, 0.0) };
        let column = |table| whole(plain.find(Some(table), name)).or_else(|| whole(plain.find_computed(table, name)));
        let mut targets: Vec<_> =
            procedure.journal_tables().filter_map(column).map(|slot| (target(slot), own)).collect();
        targets.extend(whole(plain.find(None, name)).map(|slot| (target(slot), other)));
        let result = whole(plain.find_result(name))
            .or_else(|| procedure.names.get(name).copied().filter(|slot| procedure.slot(*slot).input().is_none()));
        targets.extend(result.map(|slot| (Target::Claim(slot), other + 0.01)));
        targets.extend(procedure.keywords().of(name).map(|keyword| (Target::Keyword(keyword), 0.1)));
        targets
    }

    /// By the spec's own names, labels and aliases.
    fn exact(&self, scope: Scope, levels: &[Level]) -> Vec<Candidate> {
        let (names, procedure) = (self.names, self.procedure());
        let spellings = Lexicon::spellings(levels);
        let mut found: Vec<Candidate> = Vec::new();
        for (at, label) in spellings.iter().enumerate() {
            // The lowest heading alone, or a name with its symbol left out, may mean something else.
            let is_whole = at == 0 && levels.len() <= 2;
            let mut add = |target: Target, unit: &str, plain: bool| {
                let words = label.split_whitespace().count().min(4) as f32;
                let known_unit = unit.is_empty() || self.fits(target, unit) || self.manner > Manner::Found;
                let candidate = match is_whole && plain && known_unit {
                    true => Candidate::new(
                        target,
                        1.02 + if self.manner >= Manner::Template { 0.02 * words } else { 0.0 },
                        Strength::Exact,
                        unit,
                    ),
                    false if self.manner > Manner::Found => Candidate::new(target, 0.8, Strength::Strong, unit),
                    false => return,
                };
                found.extend(found.iter().all(|known| known.target != target).then_some(candidate));
            };
            let is_plain = |slot: SlotId, unit: &str| {
                let name = fold(bare(label));
                let name =
                    name.trim_end_matches([']', ')']).strip_suffix(fold(unit).trim_end_matches(')')).unwrap_or(&name);
                let name = name.trim_end_matches([',', '[', '(', '/']);
                let result = procedure.results.iter().filter(|result| result.slot == slot);
                let of_result = result.flat_map(|result| {
                    [&result.about.name, &result.about.label.en]
                        .into_iter()
                        .chain(&result.about.label.ru)
                        .chain(&result.aliases)
                });
                procedure
                    .spellings(slot)
                    .chain(of_result.map(String::as_str))
                    .any(|own| fold(own) == name || fold(own) == fold(bare(label)))
            };
            let tables: Vec<Option<TableId>> = match scope {
                Scope::Fact => vec![None],
                Scope::Column => procedure.journal_tables().map(Some).collect(),
            };
            for table in tables {
                let computed = || {
                    table.filter(|_| self.manner > Manner::Found).and_then(|table| names.find_computed(table, label))
                };
                match (names.find(table, label), table) {
                    (Some((slot, unit)), _) => add(
                        procedure.as_table(slot).map_or(Target::Input(slot), Target::Table),
                        unit,
                        is_plain(slot, unit),
                    ),
                    (None, _) => computed()
                        .into_iter()
                        .for_each(|(slot, unit)| add(Target::Claim(slot), unit, is_plain(slot, unit))),
                }
            }
            if let Some((slot, unit)) = names.find_result(label).filter(|_| scope == Scope::Fact) {
                add(Target::Claim(slot), unit, is_plain(slot, unit));
            }
            let is_id = |keyword: &Keyword| *keyword != Keyword::Id || scope == Scope::Fact;
            if let Some(keyword) = names.keyword(label).filter(is_id) {
                add(Target::Keyword(keyword), "", true);
            }
        }
        // A row of labels over a row of values is read as columns, so a field's own name counts there too.
        let is_told = scope == Scope::Column && self.manner > Manner::Found && self.manner < Manner::Strict;
        let field = spellings.first().filter(|_| is_told).and_then(|label| names.find(None, label));
        let field = field.filter(|(slot, _)| procedure.as_table(*slot).is_none());
        found.extend(field.map(|(slot, unit)| Candidate::new(Target::Input(slot), 0.95, Strength::Strong, unit)));
        found
    }

    /// The headings, after what stands around them.
    fn parts<'t>(levels: &'t [Level], context: &[&'t str]) -> Vec<(&'t str, Place)> {
        let place = |level: &Level| match level {
            Level { sure: false, .. } => Place::Context,
            Level { unit: true, .. } => Place::Unit,
            _ => Place::Own,
        };
        let levels = levels.iter().map(|level| (level.entry.text(), place(level)));
        context.iter().map(|text| (*text, Place::Context)).chain(levels).collect()
    }

    fn by_vocabulary(&self, scope: Scope, levels: &[Level], context: &[&str]) -> Vec<Candidate> {
        let fits = self.vocabulary().fits(&Lexicon::parts(levels, context));
        let candidate = |&(target, fit): &(Target, Fit)| {
            let is_column = self.table_of(target).is_some() && scope == Scope::Column;
            let score = fit.score - self.remoteness(scope, target).filter(|_| is_column || !fit.ownerless)?;
            Some(Candidate::new(target, score, fit.strength, self.unit(target, &fits.label)?))
        };
        fits.targets.iter().filter_map(candidate).collect()
    }

    /// How unusual it is to find a target in this place; `None` if it cannot stand there.
    fn remoteness(&self, scope: Scope, target: Target) -> Option<f32> {
        let (procedure, vocabulary) = (self.procedure(), self.vocabulary());
        let (Target::Input(slot) | Target::Claim(slot)) = target else {
            return match (scope, target) {
                (Scope::Column, Target::Table(_) | Target::Offset(_)) => None,
                (Scope::Column, Target::Keyword(Keyword::Id)) => Some(0.03),
                (_, Target::Caption | Target::Description) => Some(0.012),
                _ => Some(0.0),
            };
        };
        let own = procedure.slot(slot);
        match (scope, own.table) {
            (Scope::Fact, None) | (Scope::Column, Some(_)) => Some(0.0),
            (Scope::Column, None) => Some(0.07),
            (Scope::Fact, Some(table)) if vocabulary.by_labels.contains(&table) || vocabulary.keys.contains(&slot) => {
                Some(0.015)
            }
            (Scope::Fact, Some(_)) => {
                own.input().filter(|input| input.fill_down && input.kind != InputType::Date).map(|_| 0.07)
            }
        }
    }

    pub fn fits(&self, target: Target, unit: &str) -> bool {
        let (Target::Input(slot) | Target::Claim(slot) | Target::Offset(slot)) = target else { return true };
        let own = self.procedure().slot(slot);
        let is_clock = date::clock_unit(unit).is_some();
        match &own.ty {
            Type::Number(declared) => declared.scale_of(unit).is_some() || (is_clock && own.ty.is(Dimension::TIME)),
            Type::Date => is_clock || Unit::parse(unit).is_ok_and(|unit| unit.dimension == Dimension::TIME),
            _ => false,
        }
    }

    /// The unit that a label gives a target; `None` if it gives one that the target cannot have.
    fn unit<'l>(&self, target: Target, label: &'l Label) -> Option<&'l str> {
        let (Target::Input(slot) | Target::Claim(slot) | Target::Offset(slot)) = target else { return Some("") };
        match self.procedure().slot(slot).ty {
            _ if self.vocabulary().any_unit.contains(&slot) => Some(""),
            Type::Number(_) => label.unit(|unit| self.fits(target, unit)),
            Type::Date if label.has_unit() => label.unit(|unit| self.fits(target, unit)).map(|_| ""),
            _ => (!label.may_have_unit()).then_some(""),
        }
    }

    /// The input that a label names beyond doubt, if the label or its value gives a unit that the input cannot have.
    pub fn misfit(&self, levels: &[Level], value_unit: &str) -> Option<(SlotId, String)> {
        if self.manner == Manner::Strict {
            return None;
        }
        let fits = self.vocabulary().fits(&Lexicon::parts(levels, &[]));
        let &(target, fit) = fits.targets.iter().max_by(|a, b| a.1.score.total_cmp(&b.1.score))?;
        let Target::Input(slot) = target else { return None };
        let unit = match self.unit(target, &fits.label) {
            None => fits.label.any_unit(),
            Some(_) => Some(value_unit).filter(|unit| !self.fits(target, unit))?,
        };
        let is_number = matches!(self.procedure().slot(slot).ty, Type::Number(_));
        let is_sure = is_number && fit.strength >= Strength::Strong && !unit.is_empty();
        // An unknown unit is often the right one with a remark, so it matters only where the value does.
        (is_sure && (Unit::parse(unit).is_ok() || self.procedure().is_judged(slot))).then(|| (slot, unit.into()))
    }

    /// Whether a match is good enough to use. `figures` says that the values are numbers; `has_unit`, that they give a unit.
    pub fn accepts(&self, candidate: &Candidate, figures: bool, has_unit: bool) -> bool {
        let weakly = match candidate.target {
            Target::Input(slot) => match &self.procedure().slot(slot).ty {
                Type::Number(unit) => {
                    self.procedure().is_required(slot)
                        && (has_unit || !candidate.unit.is_empty() || unit.dimension == Dimension::PLAIN)
                }
                Type::Text(_) => self.procedure().slot(slot).table.is_none() && !figures,
                _ => false,
            },
            Target::Keyword(Keyword::Signature | Keyword::Total | Keyword::Mean) => true,
            // Figures are not waved through on the strength of one word.
            Target::Caption | Target::Description => !figures,
            _ => false,
        };
        candidate.is_sure() || (candidate.strength == Strength::Weak && weakly)
    }

    /// The journal's table that a column belongs to.
    pub fn table_of(&self, target: Target) -> Option<TableId> {
        let (Target::Input(slot) | Target::Claim(slot)) = target else { return None };
        self.procedure().journal_table_of(self.procedure().slot(slot).table?)
    }
}
