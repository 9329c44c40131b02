//! Going down the rows of a table whose columns are known. Each is a reading, a total, or a line of its own.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::across::{Across, end_of, figure_in, keys, start_of};
use super::columns::{Assignment, Use};
use super::lexicon::{Manner, Scope};
use super::{Fact, Item, Part, Pass, Rank};
use crate::expr::{SlotId, TableId, Type};
use crate::journal::cell::{is_plain, spelled_out};
use crate::journal::raw::{Heading, RawTable};
use crate::lang::{Text, fold, say, tr};
use crate::quantity::number;
use crate::sheet::shape::Level;
use crate::sheet::shape::{Column, Kind, Line, Shaped, Table};
use crate::sheet::{Entry, Form};
use crate::source::Problem;
use crate::spec::words::{Keyword, Target};

/// Readings that follow one another, and what other cells say of single ones.
#[derive(Default)]
struct Run {
    rows: Vec<u32>,
    facts: Vec<(u32, Fact)>,
}

enum Row {
    Reading,
    Nothing,
    Total(Keyword),
    Other(Line),
}

impl Pass<'_> {
    /// `shared` says that another table has been read from the same columns.
    pub(super) fn rows(&mut self, sheet: Option<&Shaped>, assignment: &Assignment, shared: bool) {
        let view = &assignment.view;
        let numeric = self.numeric_columns(assignment);
        let (mut run, mut all, mut goes_on) = (Run::default(), Vec::new(), false);
        let mut since_total = 0;
        for (at, &row) in view.rows.iter().enumerate() {
            if view.groups > 1 && at % (view.rows.len() / view.groups) == 0 {
                since_total = all.len() + run.rows.len();
                // A block beside another may go on from it, or be another test.
                if view.columns.iter().all(|column| !column.across) && !run.rows.is_empty() {
                    all.extend(&run.rows);
                    self.parts(assignment, std::mem::take(&mut run), self.captions.last().cloned(), false);
                }
            }
            match self.row(assignment, &numeric, at) {
                Row::Reading => run.rows.push(row),
                Row::Nothing | Row::Total(_) | Row::Other(_) if shared => {}
                Row::Nothing => view.line(row).iter().for_each(|line| self.captions_of(line)),
                Row::Total(keyword) => {
                    let rows: Vec<u32> = all.iter().chain(&run.rows).copied().collect();
                    self.total(assignment, keyword, row, [&rows[since_total..], &rows]);
                    since_total = rows.len();
                }
                Row::Other(line) if self.inset(sheet, assignment, &line, &mut run) => {}
                Row::Other(line) => {
                    let (first_item, caption) = (self.items.len(), self.captions.last().cloned());
                    let is_reading = self.other_row(assignment, &numeric, row, &line);
                    let said: Vec<Item> = self.items.drain(first_item..).collect();
                    if is_reading {
                        run.rows.push(row);
                        continue;
                    }
                    if said.iter().any(|item| matches!(item, Item::Fact(_))) && !run.rows.is_empty() {
                        all.extend(&run.rows);
                        self.parts(
                            assignment,
                            std::mem::take(&mut run),
                            caption,
                            std::mem::replace(&mut goes_on, true),
                        );
                    }
                    let first_item = self.items.len();
                    self.items.extend(said);
                    let is_id = |(_, used): &(&Column, &Use)| {
                        matches!(used, Use::Across(Across::Values(Target::Keyword(_), _)))
                    };
                    assignment
                        .columns()
                        .filter(is_id)
                        .for_each(|(column, _)| self.give_to_test(first_item, &view.entry(row, column)));
                }
            }
        }
        all.extend(&run.rows);
        if !run.rows.is_empty() {
            self.parts(assignment, run, self.captions.last().cloned(), goes_on);
        }
        self.row_totals(assignment);
        self.report_columns(assignment, &all);
    }

    /// The columns that hold numbers which the journal needs.
    fn numeric_columns<'v>(&self, assignment: &'v Assignment) -> Vec<(&'v Column, SlotId)> {
        let is_key =
            |slot: &SlotId| self.lexicon.manner < Manner::Template && self.lexicon.vocabulary().keys.contains(slot);
        let is_numeric =
            |slot: &SlotId| matches!(self.lexicon.procedure().slot(*slot).ty, Type::Number(_)) && !is_key(slot);
        let is_own = |slot: &SlotId| self.lexicon.procedure().slot(*slot).table == assignment.table;
        assignment
            .columns()
            .filter_map(|(column, used)| Some((column, used.input().filter(is_numeric).filter(is_own)?)))
            .collect()
    }

    fn row(&self, assignment: &Assignment, numeric: &[(&Column, SlotId)], at: usize) -> Row {
        let (view, row) = (&assignment.view, assignment.view.rows[at]);
        let own = view.columns.iter().filter(|column| !column.across);
        let Some(lead) = own.map(|column| view.cell(row, column)).find(|cell| !view.grid.text(*cell).is_empty()) else {
            return Row::Nothing;
        };
        let text = view.grid.text(lead);
        if is_plain(text, lead.form) && self.lexicon.manner >= Manner::Template {
            return if assignment
                .columns()
                .any(|(column, used)| used.input().is_some() && !view.text(row, column).is_empty())
            {
                Row::Reading
            } else {
                Row::Nothing
            };
        }
        let is_value = |(column, slot): &(&Column, SlotId)| {
            let cell = view.cell(row, column);
            let (text, kind) = (view.grid.text(cell), Kind::at(&view.grid, cell));
            let is_mapped = || self.lexicon.names.mapping.value(text) != text;
            (kind != Kind::Word && kind != Kind::Date)
                || is_mapped()
                || spelled_out(self.lexicon.procedure(), *slot, text, cell.form).is_some()
        };
        let is_word = Kind::at(&view.grid, lead) == Kind::Word;
        let line = || view.line(row).map_or(Row::Nothing, Row::Other);
        if is_word && let Some(keyword) = self.total_keyword(text) {
            return if self.is_result(&view.grid.entry(lead)) { line() } else { Row::Total(keyword) };
        }
        let has_numbers = numeric.iter().any(|(column, _)| Kind::at(&view.grid, view.cell(row, column)) != Kind::Blank);
        let lead_column = assignment.columns().find(|(column, _)| view.cell(row, column).span == lead.span);
        let takes_words = lead_column.is_some_and(|(column, used)| {
            let is_text = used
                .input()
                .is_some_and(|slot| !matches!(self.lexicon.procedure().slot(slot).ty, Type::Number(_) | Type::Date));
            is_text || numeric.iter().any(|(own, _)| own.index == column.index) || view.kind(column) == Kind::Word
        });
        let is_own = self.lexicon.manner >= Manner::Template;
        match (is_word, numeric.iter().all(is_value)) {
            (true, _) if self.repeats_heading(view, row) => Row::Nothing,
            (true, true) if takes_words && has_numbers && !self.is_signature(&view.grid.entry(lead)) => Row::Reading,
            (true, true)
                if is_own
                    && lead_column.is_some_and(|(_, used)| used.input().is_some())
                    && takes_words
                    && !self.is_signature(&view.grid.entry(lead))
                    && (self.only.is_some() || !self.is_label(&view.grid.entry(lead))) =>
            {
                Row::Reading
            }
            (true, _) => line(),
            (false, true) if has_numbers || is_own => Row::Reading,
            (false, true) => {
                if view.line(row).is_some_and(|line| {
                    line.cells.iter().any(|(_, entry)| Kind::of(entry.text(), entry.form) == Kind::Word)
                }) {
                    line()
                } else {
                    Row::Nothing
                }
            }
            // A word among the last numbers may be a signature's, or say why the test stopped.
            (false, false) if !is_own && at + 1 == view.rows.len() => line(),
            (false, false) => Row::Reading,
        }
    }

    fn repeats_heading(&self, view: &Table, row: u32) -> bool {
        let mut filled = view.columns.iter().filter(|column| !view.text(row, column).is_empty());
        filled.all(|column| column.heading.iter().any(|level| fold(level.entry.text()) == fold(view.text(row, column))))
    }

    /// A row that gives one more value for the reading above it, as a torque does after each metre.
    fn inset(&mut self, sheet: Option<&Shaped>, assignment: &Assignment, line: &Line, run: &mut Run) -> bool {
        let ([(_, label), (_, value)], true) = (&line.cells[..], self.lexicon.manner < Manner::Template) else {
            return false;
        };
        let words = sheet.and_then(|sheet| sheet.footnote(label.text())).unwrap_or(label.text());
        let levels = [Level::new(label.part(words.trim_end_matches('.')))];
        let is_extra = |slot: SlotId| {
            let own = self.lexicon.procedure().slot(slot);
            let is_ordinary = own.input().is_some_and(|input| !input.fill_down && !input.required)
                && matches!(own.ty, Type::Number(_));
            own.table == assignment.table
                && is_ordinary
                && assignment.uses.iter().all(|used| used.input() != Some(slot))
        };
        let best = self.lexicon.candidates(Scope::Column, &levels, &[], 0, |_| true).into_iter().next();
        let Some(best) =
            best.filter(|best| best.is_sure() && matches!(best.target, Target::Input(slot) if is_extra(slot)))
        else {
            return false;
        };
        // A form prints the unit on the line that is left to fill in.
        if crate::quantity::Unit::parse(value.text()).is_ok() && number::parse(value.text()).is_none() {
            self.captions_of(line);
            return true;
        }
        let (Some(&above), Kind::Number) = (run.rows.last(), Kind::of(value.text(), value.form)) else { return false };
        let fact = Fact {
            target: best.target,
            unit: best.unit,
            label: label.spot.clone(),
            value: value.clone(),
            rank: Rank::Labelled,
            score: best.score,
        };
        self.account(|pass| {
            let mut taken = pass.taken_as(fact.target, &levels, &label.spot);
            taken.cells.push(value.spot.clone());
            taken
        });
        run.facts.push((above, fact));
        true
    }

    /// Reads a row as a line. Says if it must be a reading after all, so that the error names its cell.
    fn other_row(&mut self, assignment: &Assignment, numeric: &[(&Column, SlotId)], row: u32, line: &Line) -> bool {
        let (view, first_item) = (&assignment.view, self.items.len());
        let has_number = numeric.iter().any(|(column, _)| Kind::at(&view.grid, view.cell(row, column)) == Kind::Number);
        let is_entry = view.columns.len() == 1 && {
            let text = line.cells[0].1.text();
            text.chars().count() <= 5 || text.contains(|c: char| c.is_ascii_digit())
        };
        if self.only.is_some() && (has_number || is_entry || line.cells.len() > 1) {
            return true;
        }
        self.line(line);
        let is_understood = self.has_facts_since(first_item) || self.is_label(&line.cells[0].1);
        if is_understood || !(has_number || is_entry) {
            return false;
        }
        if self.lexicon.manner >= Manner::Template {
            return true;
        }
        let lead = &line.cells[0].1;
        let is_inside = view.rows.last() != Some(&row)
            && view.rows.iter().rev().take_while(|last| **last != row).any(|&later| {
                numeric.iter().all(|(column, _)| Kind::at(&view.grid, view.cell(later, column)) != Kind::Word)
            });
        if is_inside {
            self.items.truncate(first_item);
            let message = say!(
                "Is the row “{}” a reading? It was not understood",
                "Строка «{}» — это отсчёт? Она не распознана",
                lead.text()
            );
            self.doubt(Problem::new("layout", message).at(&lead.spot).help(say!(
                "Write numbers alone in the columns of readings.",
                "Оставьте в столбцах отсчётов только числа."
            )));
        }
        false
    }

    /// Turns readings into a part for each test that they belong to.
    fn parts(&mut self, assignment: &Assignment, mut run: Run, caption: Option<Entry>, goes_on: bool) {
        let view = &assignment.view;
        if self.is_by_row(assignment) {
            run.rows.sort_by_key(|row| row % (view.rows.len() / view.groups).max(1) as u32);
        }
        self.from_headings(assignment, &mut run);
        self.from_words(assignment, &mut run);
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
        // A register has a test in each row, whether or not it names them.
        let each_row = naming.is_none() && self.is_register(assignment);
        let mut tests: IndexMap<String, (Option<Entry>, Vec<u32>)> = IndexMap::new();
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
        let mut facts: HashMap<u32, Vec<Fact>> = HashMap::new();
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
            return IndexMap::from([(None, rows)]);
        };
        let (mut groups, mut twin) = (IndexMap::<_, Vec<u32>>::new(), None);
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

    /// Gives each row what the heading of its group says.
    fn from_headings(&mut self, assignment: &Assignment, run: &mut Run) {
        let view = &assignment.view;
        for (column, used) in assignment.columns() {
            let Use::Across(across) = used else { continue };
            let fact = |target, unit: &str, value: Entry| Fact {
                target,
                unit: unit.into(),
                label: value.spot.clone(),
                value,
                rank: Rank::Labelled,
                score: 1.0,
            };
            run.rows.retain(|&row| !self.is_total(view.text(row, column)));
            match (across, assignment.table) {
                (Across::Values(target @ Target::Input(slot), unit), _) => {
                    for &row in &run.rows {
                        let key = view.entry(row, column);
                        let is_whole = self.lexicon.vocabulary().keys.contains(slot)
                            || spelled_out(self.lexicon.procedure(), *slot, key.text(), key.form).is_some();
                        let value =
                            figure_in(key.text()).filter(|_| !is_whole).map_or(key.clone(), |figure| key.part(figure));
                        let counted = (!key.text().contains(|c: char| c.is_ascii_digit()))
                            .then(|| self.lexicon.vocabulary().ordinal(key.text()))
                            .flatten();
                        let value = counted.map_or(value, |number| key.part(&number.to_string()));
                        run.facts.push((row, fact(*target, unit, value)));
                    }
                }
                (Across::Mentions, Some(table)) => {
                    let said: HashMap<String, Vec<Fact>> = keys(view, column)
                        .iter()
                        .map(|key| (key.text().into(), self.heading_facts(key, table)))
                        .collect();
                    for &row in &run.rows {
                        run.facts.extend(
                            said.get(view.text(row, column)).into_iter().flatten().map(|fact| (row, fact.clone())),
                        );
                    }
                }
                (Across::Grid(slot, at), _) => {
                    let unit = assignment.uses[*at].candidate().map_or("", |candidate| &candidate.unit);
                    let places = self.grid_places(assignment, column, &view.columns[*at], &run.rows);
                    run.facts
                        .extend(places.into_iter().map(|(row, value)| (row, fact(Target::Input(*slot), unit, value))));
                }
                _ => {}
            }
        }
    }

    /// Where each cell of a grid lies: its row's start, and its heading's share of the way to the next row.
    fn grid_places(
        &mut self,
        assignment: &Assignment,
        headings: &Column,
        starts: &Column,
        rows: &[u32],
    ) -> Vec<(u32, Entry)> {
        let view = &assignment.view;
        let keys: Vec<Entry> = keys(view, headings).into_iter().filter(|key| !self.is_total(key.text())).collect();
        let per_group = (view.rows.len() / view.groups).max(1) as u32;
        let firsts: Vec<f64> = (0..per_group).filter_map(|row| start_of(view.text(row, starts))).take(2).collect();
        let whole = keys.last().and_then(|key| end_of(key.text())).filter(|end| *end <= 2.0).unwrap_or(1.0);
        let stride = if let [first, second] = firsts[..] { second - first } else { whole };
        let first = view.entry(rows.first().copied().unwrap_or(0), starts);
        // Under a heading of zero stands the start of the row, unless the very first cell is filled.
        let counts_starts = end_of(keys[0].text()) == Some(0.0)
            && assignment.columns().any(|(column, _)| column.stacked > 1 && view.text(0, column).is_empty());
        let is_mapped = assignment.uses.iter().filter_map(Use::candidate).any(|taken| taken.is_mapped());
        if firsts.first() == Some(&stride) && number::parse(first.text()).is_some() && !is_mapped {
            let message = say!(
                "Does the row “{0}” start at {0}, or end there?",
                "Строка «{0}» начинается с {0} или заканчивается на {0}?",
                first.text()
            );
            self.doubt(
                Problem::new("ambiguous", message)
                    .at(&first.spot)
                    .help(say!("Write it as a range, such as 0–1.", "Запишите интервал, например 0–1.")),
            );
        }
        let place = |&row: &u32| {
            let steps = (row / per_group + u32::from(!counts_starts)) as f64;
            let place = start_of(view.text(row, starts))? + stride * steps / keys.len() as f64;
            let cell = assignment
                .columns()
                .find(|(column, _)| column.stacked > 1)
                .map(|(column, _)| view.entry(row, column))?;
            Some((row, Entry::new(&((place * 1e9).round() / 1e9).to_string(), Form::Number, cell.spot)))
        };
        rows.iter().filter_map(place).collect()
    }

    /// Turns a laboratory's words in the cells into the spec's, and takes in what its notes say of a row.
    fn from_words(&mut self, assignment: &Assignment, run: &mut Run) {
        let (view, procedure) = (&assignment.view, self.lexicon.procedure());
        let Some(table) = assignment.table.filter(|_| self.lexicon.manner < Manner::Strict) else { return };
        for (column, used) in assignment.columns() {
            let (Some(candidate), slot) = (used.candidate(), used.input()) else { continue };
            let is_exact =
                self.lexicon.manner == Manner::Template && candidate.strength == crate::spec::words::Strength::Exact;
            if is_exact
                || slot.is_some_and(|slot| procedure.slot(slot).table.is_none())
                || matches!(candidate.target, Target::Claim(_))
                || (candidate.is_mapped() && slot.is_none())
            {
                continue;
            }
            for &row in &run.rows {
                let cell = view.cell(row, column);
                let text = view.grid.text(cell);
                if is_plain(text, cell.form) || cell.form != Form::Text {
                    continue;
                }
                let entry = view.grid.entry(cell);
                let (value, note) = match slot.map(|slot| (slot, &procedure.slot(slot).ty)) {
                    Some((slot, Type::Text(Some(_)) | Type::Flag)) => (self.choice(slot, text), None),
                    Some((_, Type::Date)) => (self.plain_date(text), None),
                    Some((_, Type::Number(_))) => match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
                        Some((number, note)) if note.contains(char::is_alphabetic) => {
                            (Some(number.trim().into()), Some(note))
                        }
                        _ => (text.strip_suffix('*').map(|text| text.trim_end_matches('*').into()), None),
                    },
                    _ => (None, Some(text)),
                };
                let own = value.filter(|value| value != text).map(|value| Fact {
                    target: candidate.target,
                    unit: candidate.unit.clone(),
                    label: entry.spot.clone(),
                    value: entry.part(&value),
                    rank: Rank::Labelled,
                    score: 1.0,
                });
                let is_sole = |fact: &Fact| matches!(fact.target, Target::Input(slot) if !self.lexicon.vocabulary().keys.contains(&slot) && assignment.uses.iter().all(|used| used.input() != Some(slot)));
                let noted = note.map(|note| self.row_mentions(&entry.part(note), table)).unwrap_or_default();
                run.facts.extend(own.into_iter().chain(noted.into_iter().filter(is_sole)).map(|fact| (row, fact)));
            }
        }
    }

    /// Leaves out the rows that a form prints beyond those that were filled in.
    fn trim(&self, assignment: &Assignment, mut rows: Vec<u32>) -> Vec<u32> {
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
            match distinct.first() {
                Some((_, entry)) if distinct.len() > 1 && is_number => {
                    let (label, meaning) = (super::lexicon::spelling(&column.heading), self.label_of(candidate.target));
                    let message = Text::build(|lang| {
                        tr!(
                            lang,
                            "The column “{label}” was not used: “{}” takes one value for the whole test",
                            "Столбец «{label}» не использован: у «{}» одно значение на всё испытание",
                            meaning.get(lang)
                        )
                    });
                    let problem = Problem::new("layout", message).at(&entry.spot);
                    self.items.push(Item::Remark(crate::journal::Remark {
                        rule: "unread".into(),
                        weight: crate::journal::Weight::Warning,
                        problem,
                    }));
                }
                Some((_, entry)) => {
                    let rank = if distinct.len() > 1 || (assignment.table.is_some() && entry.form == Form::Date) {
                        Rank::Hint
                    } else {
                        Rank::Labelled
                    };
                    let prose = super::prose::Prose {
                        entry,
                        context: Vec::new(),
                        rank,
                        heads_rows: false,
                        is_data: false,
                        depth: 0,
                    };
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

    /// Accounts for each column, and asks about those that are in doubt.
    fn report_columns(&mut self, assignment: &Assignment, rows: &[u32]) {
        let (view, start) = (&assignment.view, assignment.spot());
        for (column, used) in assignment.columns() {
            let filled = || rows.iter().map(|&row| view.entry(row, column)).filter(|entry| !entry.text().is_empty());
            let cells: Vec<_> = filled()
                .filter(|_| self.taken.is_some())
                .take(if self.taken.is_some() { usize::MAX } else { 0 })
                .map(|entry| entry.spot)
                .collect();
            let first = || filled().next().map_or(start.clone(), |entry| entry.spot);
            let target = match used {
                Use::Empty => Target::Caption,
                Use::Taken(meanings) => {
                    self.note_guess(&meanings[0], &column.heading, &first());
                    meanings[0].target
                }
                Use::Across(Across::Values(target, _)) => *target,
                Use::Across(Across::Grid(slot, _)) => Target::Input(*slot),
                Use::Across(Across::Mentions | Across::Owners) => Target::Description,
                Use::Tied(candidate, other) => {
                    self.ask_which_column(candidate.target, [&view.columns[*other], column], &first());
                    self.account(|_| crate::journal::account::Taken {
                        cells,
                        ..crate::journal::account::Taken::new(
                            crate::journal::account::Role::NotUnderstood,
                            &super::lexicon::spelling(&column.heading),
                            &first(),
                        )
                    });
                    continue;
                }
                Use::Unknown(_) if self.owner_column(assignment).is_some_and(|owners| owners.index == column.index) => {
                    Target::Description
                }
                Use::Unknown(_) if view.is_serial(column) || filled().next().is_none() => Target::Caption,
                Use::Unknown(near) => {
                    self.unknown_column(assignment, column, filled().next(), cells, near.as_ref());
                    continue;
                }
            };
            self.account(|pass| {
                let mut levels = column.heading.clone();
                levels.extend(
                    filled().next().filter(|_| column.across && view.groups > 1).map(|key| Level::new(key.part("…"))),
                );
                let mut taken = pass.taken_as(target, &levels, &first());
                taken.cells.extend(cells);
                taken
            });
        }
    }

    fn unknown_column(
        &mut self,
        assignment: &Assignment,
        column: &Column,
        first: Option<Entry>,
        cells: Vec<crate::source::Spot>,
        near: Option<&super::lexicon::Candidate>,
    ) {
        let (view, Some(first)) = (&assignment.view, first) else { return };
        let figures = view.kind(column) != Kind::Word;
        // In CSV a stray cell shows that its whole row is out of step.
        let is_text = view.grid.source.sheet.is_none();
        match column.heading.last() {
            None if self.lexicon.manner == Manner::Strict
                || (is_text && (figures || self.lexicon.manner == Manner::Template)) =>
            {
                let message = say!("`{}` stands under no heading", "над `{}` нет заголовка", first.text());
                let help = say!(
                    "Give the column a heading. If the file separates cells with commas, write decimals with a point.",
                    "Озаглавьте столбец. Если ячейки в файле разделены запятыми, пишите дробную часть через точку."
                );
                self.items.push(Item::Problem(Problem::new("layout", message).at(&first.spot).help(help)));
            }
            Some(last) if self.lexicon.manner == Manner::Strict => {
                let label = column.heading.iter().map(|level| level.entry.text()).collect::<Vec<_>>().join(" ");
                self.items.push(Item::Problem(self.lexicon.names.unknown(assignment.table, &last.entry.part(&label))));
            }
            None => self.unread(&[Level::new(first.clone())], &first.spot, cells, (true, figures), None),
            Some(_) => self.unread(&column.heading, &first.spot, cells, (true, figures), near),
        }
    }

    fn ask_which_column(&mut self, target: Target, columns: [&Column; 2], first: &crate::source::Spot) {
        let ([a, b], meaning) =
            (columns.map(|column| super::lexicon::spelling(&column.heading)), self.label_of(target));
        let message = Text::build(|lang| {
            tr!(
                lang,
                "Which column is “{}”: “{a}” or “{b}”? Neither was used",
                "Какой столбец — «{}»: «{a}» или «{b}»? Ни один не использован",
                meaning.get(lang)
            )
        });
        let problem = columns.iter().fold(Problem::new("ambiguous", message), |problem, column| {
            problem.at(column.heading.last().map_or(first, |level| &level.entry.spot))
        });
        self.doubt(problem.help(say!("Write their headings in full.", "Напишите заголовки полностью.")));
    }
}
