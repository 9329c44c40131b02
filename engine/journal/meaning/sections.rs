//! Cutting what was read into sections, and gathering the sections that make one journal.

use super::lexicon::Manner;
use super::{Fact, Item, Part, Pass, Rank};
use crate::expr::{SlotId, Type};
use crate::journal::raw::RawTable;
use crate::lang::say;
use crate::quantity::number;
use crate::sheet::Entry;
use crate::source::Problem;
use crate::spec::words::{Keyword, Target};
use crate::spelling::fold;

/// A sheet, or the stretch of one from some labels to the end of their tables.
#[derive(Clone)]
pub struct Section {
    /// The name of its sheet.
    pub sheet: Entry,
    pub items: Vec<Item>,
    /// It is one specimen of a series, and goes by this name.
    pub key: Option<Entry>,
    /// Its facts count only where the journal's own sections are silent.
    pub is_cover: bool,
}

pub const ID: Target = Target::Keyword(Keyword::Id);

impl Section {
    fn new(sheet: Entry) -> Section {
        Section { sheet, items: Vec::new(), key: None, is_cover: false }
    }

    pub fn facts(&self) -> impl Iterator<Item = &Fact> + Clone {
        let facts = self.items.iter().filter_map(|item| if let Item::Fact(fact) = item { Some(fact) } else { None });
        facts.filter(|fact| !fact.value.text().is_empty())
    }

    pub fn parts(&self) -> impl DoubleEndedIterator<Item = &Part> + Clone {
        self.items.iter().filter_map(|item| if let Item::Part(part) = item { Some(part) } else { None })
    }

    fn tables(&self) -> impl DoubleEndedIterator<Item = &RawTable> + Clone {
        self.parts().filter(|part| part.test.is_none()).filter_map(|part| part.rows.as_ref())
    }

    /// The first few and the last few. To compare each of hundreds with all before it would take minutes.
    fn telling_tables(&self) -> impl Iterator<Item = &RawTable> {
        let mut tables = self.tables();
        let first: Vec<&RawTable> = tables.by_ref().take(6).collect();
        first.into_iter().chain(tables.rev().take(6))
    }

    fn stated(&self, target: Target) -> Option<&Fact> {
        self.facts().find(|fact| fact.target == target && fact.rank == Rank::Labelled)
    }

    /// What tells it from its neighbours: its id, the line above its table, or the name of its sheet.
    pub fn name(&self) -> Option<&Entry> {
        let caption = || self.parts().next()?.caption.as_ref().filter(|caption| caption.text().chars().count() <= 30);
        let is_name = |entry: &&Entry| entry.text().contains(|c: char| c.is_ascii_digit());
        self.stated(ID)
            .map(|fact| &fact.value)
            .or_else(|| caption().filter(is_name))
            .or(Some(&self.sheet).filter(is_name))
    }
}

pub fn same_value(a: &Fact, b: &Fact) -> bool {
    let amount = |fact: &Fact| {
        let (number, unit) = number::with_unit(fact.value.text())?;
        let unit = if unit.is_empty() { &fact.unit } else { unit };
        Some((
            number.value,
            crate::quantity::Unit::parse(unit).ok().filter(|_| !unit.is_empty()).map(|unit| unit.scale),
        ))
    };
    match (amount(a), amount(b)) {
        (Some((a, Some(of_a))), Some((b, Some(of_b)))) => {
            (a * of_a - b * of_b).abs() <= 0.025 * f64::from(of_a != of_b) * (a * of_a).abs() + 1e-12 * of_a
        }
        (Some((a, _)), Some((b, _))) => a == b,
        _ => {
            let day = |fact: &Fact| crate::quantity::date::parse(fact.value.text(), "").ok();
            fold(a.value.text()) == fold(b.value.text()) || (day(a).is_some() && day(a) == day(b))
        }
    }
}

impl Pass<'_> {
    pub(super) fn field(&self, fact: &Fact) -> Option<SlotId> {
        match fact.target {
            Target::Input(slot) if self.lexicon.procedure().slot(slot).table.is_none() => Some(slot),
            _ => None,
        }
    }

    /// Whether a fact says which test this is or how it was made, and is not a mere name or a signature's date.
    fn identifies(&self, fact: &Fact) -> bool {
        let telling = |slot: SlotId| {
            !matches!(self.lexicon.procedure().slot(slot).ty, Type::Text(None) | Type::Date)
                || self.lexicon.vocabulary().splits.contains(&slot)
        };
        fact.rank == Rank::Labelled
            && !fact.value.text().is_empty()
            && (fact.target == ID || self.field(fact).is_some_and(telling))
    }

    /// A section ends with its sheet; or, after a table, where the labels start over or the table does.
    fn sections(&self, items: Vec<Item>) -> Vec<Section> {
        let mut sections: Vec<Section> = Vec::new();
        let is_foreign = self.lexicon.manner < Manner::Template;
        for item in items {
            let last = sections.last_mut();
            let starts_over = is_foreign && last.as_ref().is_some_and(|last| match &item {
                Item::Fact(fact) => {
                    let has_rows = last.parts().next().is_some();
                    let is_key =
                        matches!(fact.target, Target::Input(slot) if self.lexicon.vocabulary().keys.contains(&slot));
                    let other_id = fact.target == ID
                        && last.stated(ID).is_some_and(|id| id.score == fact.score && !same_value(id, fact));
                    (has_rows || other_id) && (is_key || self.identifies(fact)) && last.stated(fact.target).is_some()
                }
                Item::Part(Part { rows: Some(rows), test: None, goes_on: false, .. }) => {
                    last.telling_tables().any(|earlier| self.restarts(earlier, rows) == Some(true))
                        && !self.has_own_constants(last)
                }
                _ => false,
            });
            match (item, last) {
                (Item::Sheet(name), _) => sections.push(Section::new(name)),
                (item, Some(last)) if starts_over => {
                    // Labels since the last table that repeat earlier ones belong to the new section too.
                    let after_rows = last
                        .items
                        .iter()
                        .rposition(|item| matches!(item, Item::Part(_)))
                        .map_or(last.items.len(), |at| at + 1);
                    let (before, since) = last.items.split_at(after_rows);
                    let repeats = |item: &Item| matches!(item, Item::Fact(fact) if before.iter().any(|own| matches!(own, Item::Fact(own) if own.target == fact.target)));
                    let start = after_rows + since.iter().position(repeats).unwrap_or(since.len());
                    let items = last.items.drain(start..).chain([item]).collect();
                    let sheet = last.sheet.part("");
                    sections.push(Section { items, ..Section::new(sheet) });
                }
                (item, Some(last)) => last.items.push(item),
                (_, None) => {}
            }
        }
        sections
    }

    /// Whether a label since the last table gives the next rows a value, such as their pressure.
    fn has_own_constants(&self, section: &Section) -> bool {
        let since = section.items.iter().rev().take_while(|item| !matches!(item, Item::Part(_)));
        since.into_iter().any(|item| matches!(item, Item::Fact(fact) if self.lexicon.table_of(fact.target).is_some()))
    }

    /// Whether a table starts afresh, and does not go on from an earlier one; `None` if its rows do not show.
    fn restarts(&self, earlier: &RawTable, later: &RawTable) -> Option<bool> {
        let (procedure, keys) = (self.lexicon.procedure(), &self.lexicon.vocabulary().keys);
        let value = |table: &RawTable, slot: SlotId, at: usize| {
            let patched = table
                .patches
                .iter()
                .rfind(|(row, heading, _)| *row == at && heading.slot == slot)
                .map(|(.., entry)| entry.text().to_string());
            let (index, _) = table
                .columns
                .iter()
                .find(|(_, heading)| heading.slot == slot)
                .map(|(index, heading)| (*index, heading))
                .unzip();
            patched.or_else(|| Some(table.grid.text(table.grid.cell(*table.rows.get(at)? as usize, index?)).into()))
        };
        if earlier.table != later.table || earlier.rows.len() < 2 {
            return None;
        }
        // With other columns it is a summary of the readings, or they are of it.
        let differ = |a: &RawTable, b: &RawTable| {
            a.headings().any(|heading| {
                !b.has(heading.slot) && procedure.is_required(heading.slot) && !keys.contains(&heading.slot)
            })
        };
        if differ(earlier, later) || differ(later, earlier) {
            return Some(false);
        }
        if let Some(&key) = keys.iter().find(|key| earlier.has(**key) && later.has(**key)) {
            let names = |table: &RawTable| {
                (0..table.rows.len())
                    .filter_map(|at| value(table, key, at))
                    .filter(|name| !name.is_empty())
                    .collect::<Vec<_>>()
            };
            let (before, after) = (names(earlier), names(later));
            // The last specimen may go on; one that had ended cannot.
            if after.first() != before.last() {
                return Some(after.first().is_some_and(|name| before.contains(name)));
            }
        }
        // A column that only rises, or only falls, shows how far a test has come.
        let goes_back = |slot: SlotId| {
            let numbers = |table: &RawTable| {
                (0..table.rows.len().min(2000))
                    .filter_map(|at| super::stacked::start_of(value(table, slot, at)?.trim_start_matches(['<', '>'])))
                    .collect::<Vec<f64>>()
            };
            let (before, after) = (numbers(earlier), numbers(later));
            let (first, last, next) = (*before.first()?, *before.last()?, *after.first()?);
            let is_steady = first != last
                && before.windows(2).filter(|pair| (pair[1] - pair[0]) * (last - first) < 0.0).count() * 10
                    <= before.len();
            is_steady.then(|| {
                (next - first).abs() < (next - last).abs()
                    && (after.last().is_none_or(|end| (end - next) * (last - first) >= 0.0))
            })
        };
        let numeric = earlier
            .headings()
            .map(|heading| heading.slot)
            .filter(|slot| matches!(procedure.slot(*slot).ty, Type::Number(_)) && later.has(*slot));
        let mut slots: Vec<SlotId> = numeric.collect();
        slots.sort_unstable();
        slots.dedup();
        let signs: Vec<bool> = slots.into_iter().filter_map(goes_back).collect();
        (!signs.is_empty()).then(|| signs.iter().all(|back| *back))
    }

    /// The sections of each journal.
    pub(super) fn gather(&self, items: Vec<Item>) -> Vec<Vec<Section>> {
        let mut journals: Vec<Vec<Section>> = Vec::new();
        for mut section in self.sections(items) {
            let Some(current) = journals.last_mut() else {
                journals.push(vec![section]);
                continue;
            };
            let earlier = || current.iter().filter(|own| !own.is_cover);
            let facts = || earlier().flat_map(Section::facts).filter(|fact| fact.rank == Rank::Labelled);
            let conflicts: Vec<&Fact> = section
                .facts()
                .filter(|own| {
                    own.rank == Rank::Labelled
                        && (own.target == ID || self.field(own).is_some())
                        && facts().any(|fact| fact.target == own.target)
                        && !facts().any(|fact| fact.target == own.target && same_value(fact, own))
                })
                .collect();
            let has_rows = section.parts().next().is_some();
            let repeats_table =
                section.tables().any(|own| earlier().flat_map(Section::tables).any(|known| known.table == own.table));
            let restarts = section.tables().any(|own| {
                earlier()
                    .flat_map(Section::tables)
                    .rfind(|known| known.table == own.table)
                    .is_some_and(|known| self.restarts(known, own).unwrap_or_else(|| !self.says_continued(&section)))
            });
            let is_other = conflicts.iter().any(|fact| self.identifies(fact));
            if repeats_table && self.is_specimen(&section, &conflicts, restarts) {
                for (number, own) in
                    current.iter_mut().chain([&mut section]).filter(|own| own.tables().next().is_some()).enumerate()
                {
                    own.key = own.key.take().or_else(|| {
                        Some(own.name().cloned().unwrap_or_else(|| own.sheet.part(&(number + 1).to_string())))
                    });
                }
                current.push(section);
            } else if !restarts
                && (!is_other
                    || (!has_rows
                        && section.sheet.text().is_empty()
                        && !conflicts.iter().any(|fact| fact.target == ID)))
            {
                current.push(section);
            } else {
                let next = self.with_cover(current, section);
                journals.push(next);
            }
        }
        journals
    }

    fn says_continued(&self, section: &Section) -> bool {
        let lines =
            section.items.iter().filter_map(|item| if let Item::PassedOver(line) = item { Some(line) } else { None });
        lines
            .chain([&section.sheet])
            .any(|line| self.lexicon.vocabulary().speaks_of(line.text(), Target::Keyword(Keyword::Continued)))
    }

    /// Whether a section that repeats a table is one more specimen of the same test.
    fn is_specimen(&self, section: &Section, conflicts: &[&Fact], restarts: bool) -> bool {
        let vocabulary = self.lexicon.vocabulary();
        let key_of = |table: &RawTable| {
            vocabulary.keys.iter().copied().find(|key| self.lexicon.procedure().slot(*key).table == Some(table.table))
        };
        let is_named =
            section.facts().any(|fact| matches!(fact.target, Target::Input(slot) if vocabulary.keys.contains(&slot)));
        let lacks_key = section.tables().all(|table| key_of(table).is_some_and(|key| !table.has(key)));
        let has_one = section.tables().all(|table| key_of(table).is_some_and(|key| table.has(key))) && !restarts;
        let may_differ = |fact: &&Fact| {
            fact.target == ID
                || self.field(fact).is_some_and(|slot| vocabulary.may_differ.contains(&slot))
                || !self.identifies(fact)
        };
        ((lacks_key && (restarts || is_named || conflicts.iter().any(|fact| fact.target == ID))) || has_one)
            && conflicts.iter().all(may_differ)
    }

    /// A new journal, with what it shares with the one before: a title sheet, or the labels above tables that have none.
    fn with_cover(&self, before: &[Section], mut section: Section) -> Vec<Section> {
        let own_fields =
            section.facts().filter(|fact| self.field(fact).is_some() && fact.rank == Rank::Labelled).count();
        let first = &before[0];
        let is_title = first.is_cover
            || (first.parts().next().is_none() && before.get(1).is_some_and(|next| next.facts().next().is_some()));
        let shares_all = own_fields == 0 && section.parts().next().is_some();
        if shares_all && (section.name().is_none() || self.lexicon.manner >= Manner::Template) {
            let message = say!("these rows start the test over again", "эти строки начинают испытание заново");
            let help = say!(
                "If they are another test, write its number above them. If not, remove the repeated rows.",
                "Если это другое испытание, укажите над ними его номер. Иначе уберите повторные строки."
            );
            let spot = section.tables().next().map_or(section.sheet.spot.clone(), |table| table.spot.clone());
            section.items.push(Item::Problem(Problem::new("layout", message).at(&spot).help(help)));
        }
        // Of labels that run straight into a test's own, only those above its name are shared.
        let shared = first.items.iter().take_while(|item| !matches!(item, Item::Part(_)));
        let shared = shared.take_while(|item| {
            is_title || shares_all || !matches!(item, Item::Fact(fact) if section.stated(fact.target).is_some())
        });
        let is_field = |item: &&Item| matches!(item, Item::Fact(fact) if self.field(fact).is_some());
        let is_same_sheet = section.sheet.text().is_empty();
        let items: Vec<Item> =
            shared.filter(|_| is_title || shares_all || is_same_sheet).filter(is_field).cloned().collect();
        let cover = (!items.is_empty()).then(|| Section { items, is_cover: true, ..Section::new(first.sheet.clone()) });
        cover.into_iter().chain([section]).collect()
    }
}
