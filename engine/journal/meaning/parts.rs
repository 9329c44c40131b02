//! Cutting readings into a part for each test and table.

use super::columns::{Assignment, Use};
use super::lexicon::{Candidate, Manner, spelling};
use super::phrase::Prose;
use super::stacked::Across;
use super::{Fact, Item, Part, Pass, Rank};
use crate::expr::{SlotId, TableId, Type};
use crate::journal::raw::{Heading, RawTable};
use crate::journal::{Remark, Weight};
use crate::lang::{Text, tr};
use crate::maps::{HashMap, HashSet, IndexMap};
use crate::sheet::shape::{Column, Kind};
use crate::sheet::{Entry, Form};
use crate::source::Problem;
use crate::spec::Reach;
use crate::spec::words::{Keyword, Target};

/// Readings that follow one another, and what other cells say of single ones.
#[derive(Default)]
pub struct Run {
    pub rows: Vec<u32>,
    pub facts: Vec<(u32, Fact)>,
}

impl Pass<'_> {
    /// Turns readings into a part for each test that they belong to.
    pub(super) fn parts(&mut self, assignment: &Assignment, mut run: Run, caption: Option<Entry>, goes_on: bool) {
        let view = &assignment.view;
        if self.is_by_row(assignment) {
            run.rows.sort_by_key(|row| row % (view.rows.len() / view.groups).max(1) as u32);
        }
        self.add_heading_facts(assignment, &mut run);
        self.add_worded_facts(assignment, &mut run);
        let dividing: Vec<(&Column, Target)> = assignment.columns().filter_map(|(column, used)| {
            let target = match used {
                Use::Across(Across::Values(target, _)) => *target,
                other => other.candidate()?.target,
            };
            let divides = matches!(target, Target::Input(slot) if self.lexicon.procedure().slot(slot).table.is_none() && self.lexicon.vocabulary().splits.contains(&slot));
            (divides || target == Target::Keyword(Keyword::Id)).then_some((column, target))
        }).collect();
        let naming = dividing
            .iter()
            .find(|(_, target)| matches!(target, Target::Keyword(_)))
            .or(dividing.first())
            .map(|(column, _)| *column);
        // A name that is new in every row of readings is a sample's, and not a test's.
        let is_new_each_row = |column: &&Column| {
            let names: HashSet<&str> = run.rows.iter().map(|&row| view.text(row, column)).collect();
            run.rows.len() > 2 && names.len() == run.rows.len()
        };
        let is_series = assignment.table.is_some()
            && view.columns.iter().all(|column| column.stacked > 0)
            && self.lexicon.manner < Manner::Template;
        let naming = naming.filter(|column| !is_series || !is_new_each_row(column));
        // A register has a test in each row, whether or not it names them.
        let each_row = naming.is_none() && self.is_register(assignment);
        let mut tests: IndexMap<String, (Option<Entry>, Vec<u32>)> = IndexMap::default();
        let (mut name, per_group) = (None::<Entry>, (view.rows.len() / view.groups).max(1) as u32);
        if naming.is_none() && !each_row {
            tests.insert(String::new(), (None, std::mem::take(&mut run.rows)));
        }
        for &row in &run.rows {
            name = match naming {
                Some(column) => Some(view.entry(row, column))
                    .filter(|entry| Kind::of(entry.text(), entry.form) != Kind::Blank)
                    .or(name),
                None => view
                    .line(if view.groups > 1 { row % per_group } else { row })
                    .map(|line| line.cells[0].1.part(&format!("{}", line.row + 1))),
            };
            tests
                .entry(name.as_ref().map_or("", Entry::text).into())
                .or_insert_with(|| (name.clone(), Vec::new()))
                .1
                .push(row);
        }
        let mut facts: HashMap<u32, Vec<Fact>> = HashMap::default();
        run.facts.into_iter().for_each(|(row, fact)| facts.entry(row).or_default().push(fact));
        let several = tests.len() > 1;
        let owned = tests.into_values().flat_map(|(test, rows)| {
            self.by_owner(assignment, rows).into_iter().map(move |(twin, rows)| (test.clone(), twin, rows))
        });
        for (test, twin, rows) in owned.collect::<Vec<_>>() {
            let rows = self.trim(assignment, rows);
            if rows.is_empty() {
                continue;
            }
            let own = self.fields_in(assignment, &rows);
            let table = assignment.table.map(|table| {
                let mut raw = RawTable::new(table, assignment.spot(), view.grid.clone(), Vec::new(), rows);
                self.fill(&mut raw, assignment, &facts);
                self.keep_to_last(&mut raw, assignment);
                twin.into_iter().for_each(|twin| self.move_to(&mut raw, twin));
                raw
            });
            let test = test.filter(|_| several || naming.is_some_and(|column| column.across));
            self.items.push(Item::Part(Part { rows: table, facts: own, test, caption: caption.clone(), goes_on }));
        }
    }

    /// Beside a row that was unfolded into several, a torque or a laboratory's own figure belongs to the last of them.
    fn keep_to_last(&self, raw: &mut RawTable, assignment: &Assignment) {
        let view = &assignment.view;
        if !self.is_by_row(assignment) || self.is_register(assignment) {
            return;
        }
        let per_group = (view.rows.len() / view.groups).max(1) as u32;
        let is_last = |at: usize| raw.rows.get(at + 1).is_none_or(|next| next % per_group != raw.rows[at] % per_group);
        let is_fixed = |index: usize| view.columns.iter().any(|column| column.index == index && column.stacked == 1);
        let is_single = |heading: &Heading| {
            self.lexicon.procedure().slot(heading.slot).input().is_some_and(|input| !input.fill_down && !input.required)
        };
        let entry = |at: usize, index: usize| view.grid.entry(view.grid.cell(raw.rows[at] as usize, index));
        for (index, heading) in raw.columns.iter().filter(|(index, heading)| is_fixed(*index) && is_single(heading)) {
            raw.patches.extend(
                (0..raw.rows.len())
                    .filter(|at| !is_last(*at))
                    .map(|at| (at, heading.clone(), entry(at, *index).part(""))),
            );
        }
        for (index, headings) in raw.claims.extract_if(.., |(index, _)| is_fixed(*index)) {
            raw.claimed.extend(
                (0..raw.rows.len()).filter(|at| is_last(*at)).map(|at| (at, headings.clone(), entry(at, index))),
            );
        }
    }

    /// The rows of each of twin tables, where a column says which they belong to.
    fn by_owner(&self, assignment: &Assignment, rows: Vec<u32>) -> IndexMap<Option<TableId>, Vec<u32>> {
        let procedure = self.lexicon.procedure();
        let (Some(column), Some(table)) = (self.owner_column(assignment), assignment.table) else {
            return IndexMap::from_iter([(None, rows)]);
        };
        let (mut groups, mut twin) = (IndexMap::<_, Vec<u32>>::default(), None);
        for row in rows {
            let named = self.lexicon.vocabulary().twin(procedure.table(table).row, assignment.view.text(row, column));
            twin = named.and_then(|slot| procedure.as_table(slot)).or(twin);
            groups.entry(twin).or_default().push(row);
        }
        groups
    }

    fn move_to(&self, raw: &mut RawTable, twin: TableId) {
        let procedure = self.lexicon.procedure();
        let columns = raw
            .columns
            .iter_mut()
            .map(|(_, heading)| heading)
            .chain(raw.claims.iter_mut().flat_map(|(_, headings)| headings));
        for heading in columns.chain(raw.patches.iter_mut().map(|(_, heading, _)| heading)) {
            heading.slot = procedure
                .table(twin)
                .columns
                .get(&procedure.slot(heading.slot).about.name)
                .copied()
                .unwrap_or(heading.slot);
        }
        raw.table = twin;
    }

    /// Whether each row of the sheet is a test: it has nothing of its own to tell it from the next reading.
    fn is_register(&self, assignment: &Assignment) -> bool {
        let view = &assignment.view;
        let is_value =
            |slot: SlotId| !self.lexicon.vocabulary().keys.contains(&slot) && self.owner_column(assignment).is_none();
        let is_scale = assignment
            .uses
            .iter()
            .any(|used| matches!(used, Use::Across(across) if across.slot().is_some_and(is_value)));
        let has_fixed = assignment.columns().any(|(column, used)| {
            column.stacked == 1 && used.candidate().is_some_and(|own| self.lexicon.table_of(own.target).is_some())
        });
        (assignment.table.is_none() || (is_scale && !has_fixed)) && view.rows.len() > view.groups
    }

    /// Stacked columns come group by group. Where the headings count within a row, the rows come first.
    fn is_by_row(&self, assignment: &Assignment) -> bool {
        let fills_down = |slot: SlotId| {
            self.lexicon.procedure().slot(slot).input().is_some_and(|input| input.fill_down)
                || self.lexicon.vocabulary().keys.contains(&slot)
        };
        let counts = |used: &Use| match used {
            Use::Across(Across::Grid(..)) => true,
            Use::Across(across) => across.slot().is_some_and(|slot| !fills_down(slot)),
            _ => false,
        };
        assignment.view.groups > 1 && assignment.uses.iter().any(counts)
    }

    /// Leaves out the rows that a form prints beyond those that were filled in.
    pub(super) fn trim(&self, assignment: &Assignment, mut rows: Vec<u32>) -> Vec<u32> {
        let view = &assignment.view;
        let inputs: Vec<&Column> = assignment
            .columns()
            .filter(|(_, used)| used.input().is_some_and(|slot| self.lexicon.procedure().slot(slot).table.is_some()))
            .map(|(column, _)| column)
            .collect();
        let is_blocks = view.groups > 1 && view.columns.iter().all(|column| !column.across);
        let filled_in: Vec<&&Column> = match view.groups > 1 && !is_blocks {
            true => inputs.iter().filter(|column| column.stacked > 1).collect(),
            false => inputs.iter().skip(1).collect(),
        };
        if filled_in.is_empty() || (self.lexicon.manner >= Manner::Template && view.groups == 1) {
            return rows;
        }
        let is_filled =
            |row: &u32| filled_in.iter().any(|column| Kind::at(&view.grid, view.cell(*row, column)) != Kind::Blank);
        let is_series = |used: &Use| {
            matches!(used, Use::Across(Across::Grid(..) | Across::Values(Target::Keyword(_), _)))
                || matches!(used, Use::Across(across) if across.slot().is_some_and(|slot| !self.lexicon.procedure().slot(slot).input().is_some_and(|input| input.fill_down)) && self.is_register(assignment))
        };
        // A gap in one series is a missing reading. Between the groups of a matrix it is only the shape of the page.
        if view.groups > 1
            && !is_blocks
            && !assignment.uses.iter().any(is_series)
            && self.owner_column(assignment).is_none()
        {
            rows.retain(is_filled);
            return rows;
        }
        rows.truncate(rows.iter().rposition(is_filled).map_or(0, |last| last + 1));
        let first = rows.iter().position(is_filled).filter(|_| view.groups > 1).unwrap_or(0);
        rows.split_off(first)
    }

    fn fill(&self, raw: &mut RawTable, assignment: &Assignment, facts: &HashMap<u32, Vec<Fact>>) {
        let tied: Vec<usize> = assignment
            .uses
            .iter()
            .filter_map(|used| if let Use::Tied(_, first) = used { Some(*first) } else { None })
            .collect();
        for (at, (column, used)) in assignment.columns().enumerate().filter(|(at, _)| !tied.contains(at)) {
            let Use::Taken(meanings) = &assignment.uses[at] else { continue };
            let spot = column.heading.last().map_or(&raw.spot, |level| &level.entry.spot);
            let mut headings =
                meanings.iter().filter_map(|one| Some(Heading::new(one.slot()?, &one.unit, spot.clone())));
            match used.candidate().map(|taken| (taken.target, self.lexicon.table_of(taken.target))) {
                Some((Target::Input(_), Some(_))) => {
                    raw.columns.extend(headings.next().map(|heading| (column.index, heading)))
                }
                Some((Target::Claim(_), Some(_))) => raw.claims.push((column.index, headings.collect())),
                _ => {}
            }
        }
        for (at, row) in raw.rows.iter().enumerate().filter(|_| !facts.is_empty()) {
            let own = facts.get(row).into_iter().flatten();
            raw.patches.extend(own.filter_map(|fact| {
                if let Target::Input(slot) = fact.target {
                    Some((at, fact.heading(slot), fact.value.clone()))
                } else {
                    None
                }
            }));
        }
    }

    /// The field that a column means, if it is a choice on which some result depends.
    fn deciding(&self, candidate: &Candidate) -> Option<SlotId> {
        let procedure = self.lexicon.procedure();
        let slot = candidate.slot().filter(|slot| procedure.slot(*slot).ty.choice().is_some())?;
        let mut reach = Reach::new(procedure);
        procedure.results.iter().for_each(|result| reach.slot(result.slot));
        reach.slots.contains(&slot).then_some(slot)
    }

    /// The fields and results that stand in columns of their own.
    fn fields_in(&mut self, assignment: &Assignment, rows: &[u32]) -> Vec<Fact> {
        let (view, first_item) = (&assignment.view, self.items.len());
        let (account, score) = (self.taken.take(), self.score);
        for (column, used) in assignment.columns() {
            let Some(candidate) = used.candidate().filter(|own| {
                self.lexicon.table_of(own.target).is_none()
                    && (self.meaning(own.target).is_some() || own.target == Target::Description)
            }) else {
                continue;
            };
            let filled = rows
                .iter()
                .map(|&row| view.entry(row, column))
                .filter(|entry| Kind::of(entry.text(), entry.form) != Kind::Blank);
            let distinct: IndexMap<String, Entry> = filled.map(|entry| (entry.text().to_string(), entry)).collect();
            let is_number =
                candidate.slot().is_some_and(|slot| matches!(self.lexicon.procedure().slot(slot).ty, Type::Number(_)));
            let deciding = (distinct.len() > 1).then(|| self.deciding(candidate)).flatten();
            let choices: HashSet<String> =
                distinct.keys().filter_map(|text| self.choice(deciding?, text)).take(20).collect();
            match distinct.first() {
                Some((_, entry)) if distinct.len() > 1 && is_number || choices.len() > 1 => {
                    let (label, meaning) = (spelling(&column.heading), self.label_of(candidate.target));
                    let message = Text::build(|lang| {
                        tr!(
                            lang,
                            "The column “{label}” was not used: “{}” takes one value for the whole test",
                            "Столбец «{label}» не использован: у «{}» одно значение на всё испытание",
                            meaning.get(lang)
                        )
                    });
                    let problem = Problem::new("layout", message).at(&entry.spot);
                    self.items.push(Item::Remark(Remark {
                        rule: "unread".into(),
                        weight: if is_number { Weight::Warning } else { Weight::Doubt },
                        problem,
                    }));
                }
                Some((_, entry)) => {
                    let rank = if distinct.len() > 1 || (assignment.table.is_some() && entry.form == Form::Date) {
                        Rank::Hint
                    } else {
                        Rank::Labelled
                    };
                    let prose = Prose::new(entry, rank);
                    self.take(candidate, &column.heading, &prose, entry, entry.text(), true);
                }
                None => {}
            }
        }
        (self.taken, self.score) = (account, score);
        let (facts, others): (Vec<Item>, Vec<Item>) =
            self.items.drain(first_item..).partition(|item| matches!(item, Item::Fact(_)));
        self.items.extend(others);
        facts.into_iter().filter_map(|item| if let Item::Fact(fact) = item { Some(fact) } else { None }).collect()
    }
}
