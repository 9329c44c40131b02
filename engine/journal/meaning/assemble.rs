//! From the sections of one journal to its raw form.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};

use super::lexicon::{Manner, TIE};
use super::sections::{ID, Section, same_value};
use super::{Fact, Item, Part, Pass, Rank, Unread};
use crate::expr::{SlotId, Type};
use crate::journal::raw::{Heading, Raw, RawTable, given_twice};
use crate::journal::{Remark, Weight};
use crate::lang::{Text, say, tr};
use crate::quantity::number;
use crate::sheet::{Cells, Entry, Form};
use crate::source::{Problem, Spot, limits};
use crate::spec::InputType;
use crate::spec::words::{Strength, Target};

/// One journal as it was found in the sheets.
pub struct Draft {
    pub raw: Raw,
    /// Where it starts.
    pub anchor: Spot,
    /// What to call it if it has no id.
    pub name: Option<String>,
}

impl Pass<'_> {
    pub fn drafts(mut self) -> Vec<Draft> {
        let items = std::mem::take(&mut self.items);
        let mut drafts = Vec::new();
        for sections in self.gather(items) {
            let mut tests: IndexMap<&str, Vec<&Part>> = IndexMap::new();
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
        raw.notes.extend(passed_over_note(&passed_over));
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
        raw.notes.extend(passed_over_note(&passed_over));
        let main = sections.iter().find(|section| !section.is_cover).unwrap_or(&sections[0]);
        let test = own.first().and_then(|part| part.test.as_ref());
        raw.id = test.map(|test| test.text().into()).or(raw.id);
        let name = main.name().filter(|_| self.lexicon.manner < Manner::Template).unwrap_or(&main.sheet).text();
        Draft { raw, anchor: main.sheet.spot.clone(), name: (!name.is_empty()).then(|| name.into()) }
    }

    /// Takes one value for each field and result. Each fact comes with how near it stands to the journal's own rows.
    fn settle_facts(&self, facts: Vec<(Fact, u8)>, is_series: bool, raw: &mut Raw) {
        let mut by_target: IndexMap<Target, Vec<(Fact, u8)>> = IndexMap::new();
        facts.into_iter().for_each(|fact| by_target.entry(fact.0.target).or_default().push(fact));
        for (target, mut all) in by_target {
            let weight = |(fact, nearness): &(Fact, u8)| {
                (!fact.value.text().is_empty(), fact.rank > Rank::Hint, *nearness, fact.rank, (fact.score / TIE) as i32)
            };
            all.sort_by_key(|one| std::cmp::Reverse(weight(one)));
            let (best, nearness) = &all[0];
            let rivals = all[1..].iter().filter(|(other, near)| {
                near == nearness && other.rank == best.rank && other.rank > Rank::Hint && !other.value.text().is_empty()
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
        let is_tie = best.score - other.score < TIE;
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
        let weight = if is_tie && best.rank == Rank::Labelled { Weight::Doubt } else { Weight::Warning };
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
            entry
                .text()
                .rsplit([' ', '№', '#', '.'])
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

    /// What was not understood is a warning. It blocks a pass if it may be a missing input misspelt.
    fn report_unread(&self, raw: &mut Raw, unread: &[Unread]) {
        let procedure = self.lexicon.procedure();
        let is_given = |slot: SlotId| {
            raw.fields.iter().any(|(heading, value)| heading.slot == slot && !value.text().is_empty())
                || raw.tables.iter().any(|table| table.has(slot))
        };
        let mut remarks = Vec::new();
        let (matter, idle): (Vec<&Unread>, Vec<&Unread>) = unread
            .iter()
            .partition(|one| one.figures || one.near.is_some_and(|(_, strength)| strength == Strength::Misspelt));
        for one in matter {
            let label: String = one.label.chars().take(80).collect();
            let message = match one.column {
                true => say!(
                    "The column “{label}” was not understood, and is not checked",
                    "Столбец «{label}» не распознан и не проверен"
                ),
                false => say!(
                    "“{label}” was not understood, and is not checked",
                    "Запись «{label}» не распознана и не проверена"
                ),
            };
            let near = one.near.filter(|(slot, strength)| *strength == Strength::Misspelt || !is_given(*slot));
            let help = near.map(|(slot, _)| {
                Text::build(|lang| {
                    tr!(
                        lang,
                        "If it is “{}”, write it so.",
                        "Если это «{}», так и напишите.",
                        procedure.label(slot, lang)
                    )
                })
            });
            let is_slip = near.is_some_and(|(slot, strength)| {
                strength == Strength::Misspelt
                    && procedure.slot(slot).input().is_some()
                    && !matches!(procedure.slot(slot).ty, Type::Text(None))
            });
            let problem = help.into_iter().fold(Problem::new("unread", message).at(&one.spot), Problem::help);
            remarks.push(Remark {
                rule: "unread".into(),
                weight: if is_slip { Weight::Doubt } else { Weight::Warning },
                problem,
            });
        }
        remarks.sort_by_key(|remark| remark.weight != Weight::Doubt);
        remarks.truncate(limits::FINDINGS_PER_RULE);
        raw.remarks.extend(remarks);
        if !idle.is_empty() {
            let listed = |lang| {
                idle.iter()
                    .take(12)
                    .map(|one| format!("{} ({})", shortened(&one.label), one.spot.location().short(lang)))
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            let more = if idle.len() > 12 { ", …" } else { "" };
            raw.notes.push(Text::build(|lang| {
                tr!(
                    lang,
                    "Not understood, and holding no numbers: {}{more}.",
                    "Не распознано, чисел не содержит: {}{more}.",
                    listed(lang)
                )
            }));
        }
    }
}

fn collect(item: &Item, raw: &mut Raw, unread: &mut Vec<Unread>, passed_over: &mut Vec<Entry>) {
    match item {
        Item::Unread(one) => unread.push(one.clone()),
        Item::Remark(remark) => raw.remarks.push(remark.clone()),
        Item::Guess(question) => raw.guesses.push(question.clone()),
        Item::Problem(problem) => raw.problems.push(problem.clone()),
        Item::Note(note) if !raw.notes.contains(note) => raw.notes.push(note.clone()),
        Item::PassedOver(entry) => passed_over.push(entry.clone()),
        _ => {}
    }
}

fn shortened(text: &str) -> String {
    let mut letters = text.chars();
    let start: String = letters.by_ref().take(30).collect();
    format!("`{start}{}`", letters.next().map_or("", |_| "…"))
}

fn passed_over_note(entries: &[Entry]) -> Vec<Text> {
    let note = |entries: &[Entry]| {
        let mut lines: Vec<String> = entries
            .iter()
            .take(30)
            .map(|entry| format!("{} ({})", entry.spot.line() + 1, shortened(entry.text())))
            .collect();
        lines.extend((entries.len() > 30).then(|| format!("… ({})", entries.len())));
        let source = &entries[0].spot.source;
        let place = source.sheet.as_ref().unwrap_or(&source.name);
        say!(
            "Passed over as titles, totals or notes in {place}: rows {}.",
            "Пропущены как заголовки, итоги или примечания в {place}: строки {}.",
            lines.join(", ")
        )
    };
    entries.chunk_by(|a, b| a.spot.same_source(&b.spot)).map(note).collect()
}

/// The labels of one section that give values to columns: for the rows below them, or as a row of their own.
struct ColumnFacts<'p> {
    pass: &'p Pass<'p>,
    key: Option<Fact>,
    /// Those that hold for the rows below.
    standing: Vec<Fact>,
    /// The rows that labels alone make.
    rows: Vec<Vec<Fact>>,
    /// The tables that the section has as tables.
    tables: Vec<crate::expr::TableId>,
}

impl<'p> ColumnFacts<'p> {
    fn new(pass: &'p Pass<'p>, section: &Section) -> ColumnFacts<'p> {
        let is_key =
            |fact: &&Fact| matches!(fact.target, Target::Input(slot) if pass.lexicon.vocabulary().keys.contains(&slot));
        let named = section.key.as_ref().map(|name| Fact {
            target: ID,
            unit: String::new(),
            label: name.spot.clone(),
            value: name.clone(),
            rank: Rank::Labelled,
            score: 1.0,
        });
        let tables = section.parts().filter_map(|part| part.rows.as_ref()).map(|rows| rows.table).collect();
        let mut column_facts = section.facts().filter(|fact| pass.lexicon.table_of(fact.target).is_some());
        ColumnFacts {
            pass,
            key: column_facts.find(is_key).cloned().or(named),
            standing: Vec::new(),
            rows: Vec::new(),
            tables,
        }
    }

    fn add(&mut self, fact: &Fact) {
        let (lexicon, table) = (self.pass.lexicon, self.pass.lexicon.table_of(fact.target));
        if fact.value.text().is_empty() {
            return;
        }
        if matches!(fact.target, Target::Input(slot) if lexicon.vocabulary().keys.contains(&slot)) {
            self.key = Some(fact.clone());
        } else if table
            .is_some_and(|table| lexicon.vocabulary().by_labels.contains(&table) && !self.tables.contains(&table))
        {
            let open = self.rows.iter().rposition(|row| lexicon.table_of(row[0].target) == table);
            let known = open.and_then(|at| self.rows[at].iter().find(|known| known.target == fact.target));
            match (open, known) {
                (_, Some(known))
                    if same_value(known, fact) && (known.rank != fact.rank || known.score != fact.score) => {}
                (Some(at), None) => self.rows[at].push(fact.clone()),
                _ => self.rows.push(vec![fact.clone()]),
            }
        } else {
            self.standing.retain(|known| known.target != fact.target);
            self.standing.push(fact.clone());
        }
    }

    fn key_for(&self, table: &RawTable) -> Option<(Heading, Entry)> {
        let (key, lexicon) = (self.key.as_ref()?, self.pass.lexicon);
        let slot = lexicon
            .vocabulary()
            .keys
            .iter()
            .find(|slot| lexicon.procedure().slot(**slot).table == Some(table.table) && !table.has(**slot))?;
        Some((key.heading(*slot), key.value.clone()))
    }

    fn apply(&self, mut table: RawTable) -> RawTable {
        table.constants.extend(self.key_for(&table));
        for fact in &self.standing {
            match fact.target {
                Target::Input(slot)
                    if self.pass.lexicon.table_of(fact.target) == Some(table.table) && !table.has(slot) =>
                {
                    table.constants.push((fact.heading(slot), fact.value.clone()))
                }
                Target::Offset(slot) => self.shift(&mut table, slot, fact),
                _ => {}
            }
        }
        table
    }

    /// Adds a number to every cell of a column.
    fn shift(&self, table: &mut RawTable, slot: SlotId, fact: &Fact) {
        let unit = self.pass.lexicon.procedure().slot(slot).ty.unit();
        let scale = |name: &str| if name.is_empty() { Some(unit.scale) } else { unit.scale_of(name) };
        let Some((index, heading)) = table.columns.iter().find(|(_, heading)| heading.slot == slot).cloned() else {
            return;
        };
        let offset = number::with_unit(fact.value.text()).and_then(|(number, own)| {
            Some(number.value * scale(if own.is_empty() { &fact.unit } else { own })? / scale(&heading.unit)?)
        });
        for (at, &row) in table.rows.iter().enumerate().filter(|_| offset != Some(0.0)) {
            let entry = table.grid.entry(table.grid.cell(row as usize, index));
            let shifted = number::parse(entry.text())
                .zip(offset)
                .map(|(number, offset)| ((number.value + offset) * 1e9).round() / 1e9);
            table.patches.extend(
                shifted.map(|value| (at, heading.clone(), Entry::new(&value.to_string(), Form::Number, entry.spot))),
            );
        }
    }

    fn finish(self, raw: &mut Raw) {
        for row in &self.rows {
            let Some(table) = self.pass.lexicon.table_of(row[0].target) else { continue };
            let mut cells = Cells::default();
            let mut claims = Vec::new();
            let mut constants = Vec::new();
            for fact in row {
                match fact.target {
                    Target::Claim(slot) if fact.value.spot.same_source(&row[0].label) => {
                        claims.push((cells.width(), vec![fact.heading(slot)]));
                        cells.push(fact.value.spot.span, fact.value.form, Some(fact.value.text()));
                    }
                    Target::Input(slot) => constants.push((fact.heading(slot), fact.value.clone())),
                    _ => {}
                }
            }
            cells.end_row();
            let grid = Arc::new(cells.into_grid(row[0].label.source.clone()));
            let mut rows =
                RawTable { claims, constants, ..RawTable::new(table, row[0].label.clone(), grid, Vec::new(), vec![0]) };
            if !rows.constants.is_empty() {
                rows.constants.extend(self.key_for(&rows));
                raw.add_table(rows);
            }
        }
    }
}
