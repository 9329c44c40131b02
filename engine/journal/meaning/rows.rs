//! Going down the rows of a table whose columns are known. Each is a reading, a total, or a line of its own.

use std::cell::OnceCell;

use super::columns::{Assignment, Use};
use super::lexicon::{Manner, Scope};
use super::parts::Run;
use super::stacked::Across;
use super::totals::Sum;
use super::{Fact, Item, Pass, Rank};
use crate::expr::{SlotId, Type};
use crate::journal::cell::{is_plain, spelled_out};
use crate::lang::say;
use crate::quantity::number;
use crate::sheet::Entry;
use crate::sheet::shape::Level;
use crate::sheet::shape::{Column, Kind, Line, Shaped, Table};
use crate::source::Problem;
use crate::spec::words::{Keyword, Target};
use crate::spelling::fold;

enum Row {
    Reading,
    Nothing,
    Total(Keyword),
    Other(Line),
}

/// Words, and not a number with a slip in it.
fn is_wording(text: &str) -> bool {
    let longest = text.split(|c: char| !c.is_alphabetic()).map(|word| word.chars().count()).max();
    longest > Some(2) && !text.starts_with(|c: char| c.is_ascii_digit())
}

impl Pass<'_> {
    /// `shared` says that another table has been read from the same columns.
    pub(super) fn rows(&mut self, sheet: Option<&Shaped>, assignment: &Assignment, shared: bool) {
        let view = &assignment.view;
        let numeric = self.numeric_columns(assignment);
        let (mut run, mut all, mut goes_on) = (Run::default(), Vec::new(), false);
        let (mut since_total, worded) = (0, OnceCell::new());
        let (mut summed, mut sums) = (0, vec![Sum::default(); view.columns.len()]);
        // In a table of our own, a row that starts with a plain number needs no second look.
        let is_own = self.lexicon.manner >= Manner::Template;
        let lead =
            assignment.columns().next().filter(|(column, used)| is_own && !column.across && used.input().is_some());
        for (at, &row) in view.rows.iter().enumerate() {
            if view.groups > 1 && at % (view.rows.len() / view.groups) == 0 {
                since_total = all.len() + run.rows.len();
                // A block beside another may go on from it, or be another test.
                if view.columns.iter().all(|column| !column.across) && !run.rows.is_empty() {
                    all.extend(&run.rows);
                    self.parts(assignment, std::mem::take(&mut run), self.captions.last().cloned(), false);
                }
            }
            if let Some(cell) = lead.filter(|_| at > 0).map(|(column, _)| view.cell(row, column))
                && let text @ [_, ..] = view.grid.bytes(cell)
                && is_plain(text, cell.form)
            {
                run.rows.push(row);
                continue;
            }
            match self.row(assignment, &numeric, &worded, at) {
                Row::Reading => run.rows.push(row),
                Row::Nothing | Row::Total(_) | Row::Other(_) if shared => {}
                Row::Nothing => view.line(row).iter().for_each(|line| self.captions_of(line)),
                Row::Total(keyword) => {
                    let rows = |from: usize| all.iter().chain(&run.rows).skip(from).copied().collect::<Vec<u32>>();
                    let above = [&rows(since_total)[..], &rows(summed)];
                    self.total(assignment, keyword, row, above, &mut sums);
                    since_total = all.len() + run.rows.len();
                    summed = since_total;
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

    /// `worded` keeps the columns that hold words.
    fn row(
        &self,
        assignment: &Assignment,
        numeric: &[(&Column, SlotId)],
        worded: &OnceCell<Vec<usize>>,
        at: usize,
    ) -> Row {
        let (view, row) = (&assignment.view, assignment.view.rows[at]);
        let own = view.columns.iter().filter(|column| !column.across);
        let Some(lead) = own.map(|column| view.cell(row, column)).find(|cell| !view.grid.text(*cell).is_empty()) else {
            return Row::Nothing;
        };
        let text = view.grid.text(lead);
        // Two column numbers look like a reading, but the table before had them too.
        let counts = || view.columns.iter().zip(1..).all(|(column, count)| view.text(row, column).parse() == Ok(count));
        if at == 0 && self.numbers_columns && view.columns.len() == 2 && counts() {
            return Row::Nothing;
        }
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
        if self.is_summary(assignment, at, &view.grid.entry(lead)) {
            return line();
        }
        let has_numbers = numeric.iter().any(|(column, _)| Kind::at(&view.grid, view.cell(row, column)) != Kind::Blank);
        let lead_column = assignment.columns().find(|(column, _)| view.cell(row, column).span == lead.span);
        let of_words = || view.columns.iter().filter(|own| view.kind(own) == Kind::Word).map(|own| own.index).collect();
        let takes_words = lead_column.is_some_and(|(column, used)| {
            let is_text = used
                .input()
                .is_some_and(|slot| !matches!(self.lexicon.procedure().slot(slot).ty, Type::Number(_) | Type::Date));
            is_text
                || numeric.iter().any(|(own, _)| own.index == column.index)
                || worded.get_or_init(of_words).contains(&column.index)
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
            (false, false)
                if !is_own
                    && at + 1 == view.rows.len()
                    && numeric.iter().all(|own| is_value(own) || is_wording(view.text(row, own.0))) =>
            {
                line()
            }
            (false, false) => Row::Reading,
        }
    }

    /// Whether a row under the readings starts with the name of a result, in place of a sample's.
    fn is_summary(&self, assignment: &Assignment, at: usize, lead: &Entry) -> bool {
        let (view, vocabulary) =
            (&assignment.view, (self.lexicon.manner < Manner::Template).then(|| self.lexicon.vocabulary()));
        let is_open = |slot: SlotId| vocabulary.is_some_and(|vocabulary| vocabulary.any_unit.contains(&slot));
        if at < 3 || !assignment.uses.iter().filter_map(Use::input).any(is_open) {
            return false;
        }
        let letters = |text: &str| text.chars().filter(|c| c.is_alphabetic()).count();
        let first_cell =
            |row: &u32| view.columns.iter().map(|column| view.text(*row, column)).find(|text| !text.is_empty());
        let usual = view.rows[..3].iter().filter_map(first_cell).map(letters).max().unwrap_or(0);
        if Kind::of(lead.text(), lead.form) != Kind::Word {
            // A value with no name, after the last of the samples that all have one.
            let is_named = |row: &u32| !view.text(*row, &view.columns[0]).is_empty();
            return view.columns.len() > 1
                && view.rows[..3].iter().all(is_named)
                && !view.rows[at..].iter().take(8).any(is_named);
        }
        self.is_label(lead) && !lead.text().contains(|c: char| c.is_ascii_digit())
            || self.is_result(lead)
            || letters(lead.text()) > (2 * usual + 6).min(4 * usual + 3)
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
        if !is_understood && !is_entry && self.heads_other_figures(view, row) {
            let (lead, name) = (&line.cells[0].1, line.cells[0].1.text());
            let message = say!(
                "Are the figures under “{name}” more readings? They were taken for such",
                "Числа под «{name}» — это продолжение отсчётов? Они приняты за отсчёты"
            );
            let help = say!("If not, move them to another sheet.", "Если нет, перенесите их на другой лист.");
            self.doubt(Problem::new("layout", message).at(&lead.spot).help(help));
        }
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
        // `2.1 | refusal, 100 blows` is the last reading.
        let has_count = line.cells[1..].iter().any(|(_, entry)| entry.text().contains(|c: char| c.is_ascii_digit()));
        let is_keyed = Kind::of(lead.text(), lead.form) == Kind::Number && line.cells.len() > 1;
        if is_keyed && !has_count && !is_inside {
            let words = line.cells.iter().map(|(_, entry)| entry.text()).collect::<Vec<_>>().join(" | ");
            self.items.truncate(first_item);
            self.unread(&[Level::new(lead.part(&words))], &lead.spot, Vec::new(), (false, true), None);
        } else if is_inside || is_keyed {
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

    /// In a lone column, nothing tells a remark among the readings from the heading of another table.
    fn heads_other_figures(&self, view: &Table, row: u32) -> bool {
        let at = view.rows.partition_point(|own| *own < row);
        let is_number = |next: &u32| Kind::at(&view.grid, view.cell(*next, &view.columns[0])) == Kind::Number;
        self.only.is_none()
            && self.lexicon.manner < Manner::Template
            && view.columns.len() == 1
            && at > 0
            && view.rows.get(at + 1).is_some_and(is_number)
    }
}
