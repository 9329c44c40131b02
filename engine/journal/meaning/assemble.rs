//! From the sections of one journal to its raw form.

use std::sync::Arc;

use super::column_facts::ColumnFacts;
use super::lexicon::{Manner, TIE};
use super::sections::{ID, Section, same_value};
use super::unread::passed_over_note;
use super::{Fact, Item, Part, Pass, Rank, Unread};
use crate::expr::Type;
use crate::journal::allowance::too_much_taken;
use crate::journal::raw::{Raw, RawTable, given_twice};
use crate::journal::{Remark, Weight};
use crate::lang::{Text, say, tr};
use crate::maps::{IndexMap, IndexSet};
use crate::quantity::number;
use crate::sheet::Entry;
use crate::source::limits;
use crate::source::{Problem, Spot};
use crate::spec::InputType;
use crate::spec::words::Target;

/// The score above which all the words of a label are accounted for.
const FULLY_UNDERSTOOD: f32 = 0.9;
/// A label or a line takes as much work as so many cells.
const ITEM_CELLS: usize = 4;
/// One that becomes a finding takes as much memory as so many.
const FINDING_CELLS: usize = 50;

/// One journal as it was found in the sheets.
pub struct Draft {
    pub raw: Raw,
    /// Where it starts.
    pub anchor: Spot,
    /// What to call it if it has no id.
    pub name: Option<String>,
}

/// Whether so many journals, each with its own copy of what they share, are past the limit.
fn is_too_much(shared: &[Section], journals: usize) -> bool {
    let (mut cells, mut bytes) = (0, 0);
    for item in shared.iter().flat_map(|section| &section.items) {
        cells += ITEM_CELLS;
        match item {
            Item::Fact(fact) => bytes += fact.value.text().len(),
            Item::Part(Part { rows: Some(table), .. }) => cells += table.rows.len(),
            Item::Unread(Unread { figures, label, .. }) => {
                (cells, bytes) = (cells + usize::from(*figures) * FINDING_CELLS, bytes + label.len())
            }
            Item::Remark(_) | Item::Problem(_) => cells += FINDING_CELLS,
            _ => {}
        }
    }
    cells.saturating_mul(journals) > limits::TAKEN_CELLS || bytes.saturating_mul(journals) > limits::TAKEN_BYTES
}

impl Pass<'_> {
    pub fn drafts(mut self) -> Vec<Draft> {
        let items = std::mem::take(&mut self.items);
        let mut drafts = Vec::new();
        for sections in self.gather(items) {
            let mut tests: IndexMap<&str, Vec<&Part>> = IndexMap::default();
            for part in sections.iter().flat_map(Section::parts) {
                part.test.iter().for_each(|test| tests.entry(test.text()).or_default().push(part));
            }
            // The parts of other tests are left out once, so that a register of thousands stays linear.
            let is_shared = |item: &&Item| !matches!(item, Item::Part(part) if part.test.is_some());
            let shared: Vec<Section> = sections
                .iter()
                .map(|own| Section {
                    items: own.items.iter().filter(is_shared).cloned().collect(),
                    sheet: own.sheet.clone(),
                    key: own.key.clone(),
                    is_cover: own.is_cover,
                })
                .collect();
            match tests.len() {
                count if count > 1 && is_too_much(&shared, count) => {
                    let raw = Raw { problems: vec![too_much_taken()], ..Raw::default() };
                    drafts.push(Draft { raw, anchor: shared[0].sheet.spot.clone(), name: None });
                }
                0 => drafts.push(self.draft(&shared, &[])),
                _ => drafts.extend(tests.values().map(|parts| self.draft(&shared, parts))),
            }
        }
        drafts
    }

    /// Adds a table that was read alone to a journal that is read elsewhere.
    pub(super) fn add_to(mut self, raw: &mut Raw) {
        let (mut unread, mut passed_over) = (Vec::new(), Vec::new());
        for item in std::mem::take(&mut self.items) {
            match item {
                Item::Part(part) => part.rows.into_iter().for_each(|rows| raw.add_table(rows)),
                other => collect(&other, raw, &mut unread, &mut passed_over),
            }
        }
        self.report_unread(raw, &unread);
        raw.notes.extend(passed_over_note(&passed_over).into_iter().map(Arc::new));
    }

    /// `own` are the parts of one test, where tables hold several.
    fn draft(&self, sections: &[Section], own: &[&Part]) -> Draft {
        let mut raw = Raw::default();
        let (mut unread, mut passed_over) = (Vec::new(), Vec::new());
        let mut facts: Vec<(Fact, u8)> = Vec::new();
        let is_series = sections.iter().any(|section| section.key.is_some());
        for (at, section) in sections.iter().enumerate() {
            let extra = own
                .iter()
                .filter(|_| at + 1 == sections.len())
                .map(|part| Item::Part((*part).clone()))
                .collect::<Vec<_>>();
            let mut columns = ColumnFacts::new(self, section);
            for item in section.items.iter().chain(&extra) {
                match item {
                    Item::Fact(fact)
                        if self.lexicon.table_of(fact.target).is_some() || matches!(fact.target, Target::Offset(_)) =>
                    {
                        columns.add(fact)
                    }
                    Item::Fact(fact) => facts.push((fact.clone(), u8::from(!section.is_cover))),
                    Item::Part(part) => {
                        facts.extend(part.facts.iter().map(|fact| {
                            (fact.clone(), if part.test.is_some() { 2 } else { u8::from(fact.rank > Rank::Hint) })
                        }));
                        part.rows.iter().for_each(|rows| raw.add_table(columns.apply(rows.clone())));
                    }
                    other => collect(other, &mut raw, &mut unread, &mut passed_over),
                }
            }
            columns.finish(&mut raw);
        }
        self.settle_facts(facts, is_series, &mut raw);
        if self.lexicon.manner < Manner::Template {
            self.number_keys(&mut raw);
            self.fold_summaries(&mut raw);
        }
        self.report_unread(&mut raw, &unread);
        raw.notes.extend(passed_over_note(&passed_over).into_iter().map(Arc::new));
        let main = sections.iter().find(|section| !section.is_cover).unwrap_or(&sections[0]);
        let test = own.first().and_then(|part| part.test.as_ref());
        raw.id = test.map(|test| test.text().into()).or(raw.id);
        let name = main.name().filter(|_| self.lexicon.manner < Manner::Template).unwrap_or(&main.sheet).text();
        Draft { raw, anchor: main.sheet.spot.clone(), name: (!name.is_empty()).then(|| name.into()) }
    }

    /// Takes one value for each field and result. Each fact comes with how near it stands to the journal's own rows.
    fn settle_facts(&self, facts: Vec<(Fact, u8)>, is_series: bool, raw: &mut Raw) {
        let mut by_target: IndexMap<Target, Vec<(Fact, u8)>> = IndexMap::default();
        facts.into_iter().for_each(|fact| by_target.entry(fact.0.target).or_default().push(fact));
        for (target, mut all) in by_target {
            let weight = |(fact, nearness): &(Fact, u8)| {
                (!fact.value.text().is_empty(), fact.rank > Rank::Hint, *nearness, fact.rank, (fact.score / TIE) as i32)
            };
            all.sort_by_key(|one| std::cmp::Reverse(weight(one)));
            let (best, nearness) = &all[0];
            let rivals = all[1..].iter().filter(|(other, near)| {
                // A figure in a remark does not count before a labelled one, but must not differ from it unseen.
                let is_figure = number::with_unit(other.value.text()).is_some() && other.score > FULLY_UNDERSTOOD;
                near == nearness
                    && (other.rank == best.rank || is_figure)
                    && other.rank > Rank::Hint
                    && !other.value.text().is_empty()
            });
            let other = rivals.map(|(other, _)| other).find(|other| !self.agree(best, other));
            if let Some(other) = other.filter(|_| !is_series || self.field(best).is_none() && target != ID)
                && !self.keeps_first(best, other, raw)
            {
                continue;
            }
            match target {
                Target::Input(slot) => raw.add_field(best.heading(slot), best.value.clone()),
                Target::Claim(slot) => raw.add_claim(best.heading(slot), best.value.clone()),
                _ => raw.id = Some(best.value.text().into()),
            }
        }
    }

    fn agree(&self, a: &Fact, b: &Fact) -> bool {
        let member = |fact: &Fact| {
            let choice = self.lexicon.procedure().slot(self.field(fact)?).ty.choice()?;
            choice.recognise(self.lexicon.names.mapping.value(fact.value.text())).map(|member| &member.name)
        };
        same_value(a, b) || (member(a).is_some() && member(a) == member(b))
    }

    /// Deals with two different values for one thing, and says whether the first is used.
    fn keeps_first(&self, best: &Fact, other: &Fact, raw: &mut Raw) -> bool {
        let slot = match best.target {
            Target::Input(slot) | Target::Claim(slot) => Some(slot),
            _ => None,
        };
        let is_tie = best.score - other.score < TIE && best.rank == other.rank;
        if self.lexicon.manner >= Manner::Template && is_tie && best.rank == Rank::Labelled {
            raw.problems.push(given_twice(&other.label, &best.label));
            return true;
        }
        if slot.is_none_or(|slot| matches!(self.lexicon.procedure().slot(slot).ty, Type::Text(None) | Type::Date)) {
            return true;
        }
        let (meaning, first, second) = (self.label_of(best.target), best.value.text(), other.value.text());
        let message = Text::build(|lang| match (meaning.get(lang), is_tie) {
            (meaning, true) => tr!(
                lang,
                "Is “{meaning}” {first} or {second}? Neither was used",
                "«{meaning}» — это {first} или {second}? Ни одно из значений не использовано"
            ),
            (meaning, false) => tr!(
                lang,
                "“{meaning}” was taken as {first}, and not as {second}",
                "«{meaning}» принято равным {first}, а не {second}"
            ),
        });
        let problem = Problem::new("ambiguous", message).at(&best.value.spot).at(&other.value.spot);
        let help = say!(
            "Keep one value, or write each label in full.",
            "Оставьте одно значение или напишите названия полностью."
        );
        // Both labels were understood in full, so a word more in one of them is no ground for a pass.
        let is_rival = is_tie || other.score > FULLY_UNDERSTOOD;
        let weight = if is_rival && best.rank == Rank::Labelled { Weight::Doubt } else { Weight::Warning };
        raw.remarks.push(Remark { rule: "unread".into(), weight, problem: problem.help(help) });
        !is_tie
    }

    /// Specimens go by names such as `412/1` or `Specimen 2`. Where the spec counts them, they are numbered as they come.
    fn number_keys(&self, raw: &mut Raw) {
        let keys = &self.lexicon.vocabulary().keys;
        let written = |table: &RawTable| {
            keys.iter()
                .filter(|key| table.has(**key))
                .flat_map(|key| table.cells(*key))
                .enumerate()
                .filter_map(|(at, cell)| Some((at, cell.filter(|(_, entry)| !entry.text().is_empty())?)))
                .collect::<Vec<_>>()
        };
        let all: Vec<_> = raw.tables.iter().map(written).collect();
        // `Specimen 2` above one table is `2` in another.
        let number = |entry: &Entry| {
            let name = entry.text().split([',', '(', ';', '–', '—']).next().unwrap_or_default().trim();
            name.rsplit([' ', '№', '#', '.'])
                .next()
                .filter(|last| last.parse::<usize>().is_ok())
                .unwrap_or(entry.text())
                .to_string()
        };
        let names: IndexSet<String> = all.iter().flatten().map(|(_, (_, entry))| number(entry)).collect();
        let is_counted = keys.iter().any(|slot| {
            self.lexicon.procedure().slot(*slot).input().is_some_and(|input| input.kind == InputType::Integer)
        });
        let are_counts =
            names.iter().all(|name| name.parse::<usize>().is_ok_and(|number| number <= names.len().max(9)));
        for (table, cells) in raw.tables.iter_mut().zip(all) {
            for (at, (heading, entry)) in cells {
                let name = if are_counts || !is_counted {
                    number(&entry)
                } else {
                    (names.get_index_of(&number(&entry)).unwrap_or(0) + 1).to_string()
                };
                table.patches.extend((name != entry.text()).then(|| (at, heading, entry.part(&name))));
            }
        }
    }
}

pub(super) fn collect(item: &Item, raw: &mut Raw, unread: &mut Vec<Unread>, passed_over: &mut Vec<Entry>) {
    match item {
        Item::Unread(one) => unread.push(one.clone()),
        Item::Remark(remark) => raw.remarks.push(remark.clone()),
        Item::Guess(question) => raw.guesses.push(question.clone()),
        Item::Problem(problem) => raw.problems.push(problem.clone()),
        Item::Note(note) if !raw.notes.iter().any(|known| **known == *note) => raw.note(note.clone()),
        Item::PassedOver(entry) => passed_over.push(entry.clone()),
        _ => {}
    }
}
