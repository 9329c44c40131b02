//! The second stage of reading a sheet: what its blocks mean to one procedure.
//!
//! A [`Pass`] goes through the blocks in order and turns them into [`Item`]s. `assemble` then
//! cuts that list into journals.

mod across;
mod asides;
mod assemble;
mod assign;
mod column_account;
mod column_facts;
mod columns;
mod guesses;
mod known;
mod labels;
mod lexicon;
mod lines;
mod matrix;
mod pairs;
mod parts;
mod phrase;
mod prose;
mod record;
mod row_facts;
mod rows;
mod running;
mod sections;
mod stacked;
mod summaries;
mod tables;
mod totals;
mod unread;
mod unread_table;
mod values;
mod views;

pub use assemble::Draft;
pub use known::read_known;
pub use lexicon::{Lexicon, Manner};

use std::cell::RefCell;

use super::account::Taken;
use super::raw::{Heading, RawTable, Remark};
use crate::expr::{SlotId, TableId};
use crate::lang::Text;
use crate::maps::HashMap;
use crate::sheet::Entry;
use crate::sheet::shape::{Block, Shaped};
use crate::source::{Problem, Spot};
use crate::spec::words::{Strength, Target};

/// A value with what it is the value of.
#[derive(Clone)]
struct Fact {
    target: Target,
    unit: String,
    label: Spot,
    value: Entry,
    rank: Rank,
    /// How well the label fits.
    score: f32,
}

/// Which of two facts about one thing counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// It is used only if nothing else says, such as the first of a column of dates.
    Hint,
    /// Found in a description.
    Prose,
    Labelled,
}

/// Rows of a table, and what their own cells say of the journal that they belong to.
#[derive(Clone)]
struct Part {
    /// None where the columns are all fields.
    rows: Option<RawTable>,
    facts: Vec<Fact>,
    /// The name of their test, where the table holds several.
    test: Option<Entry>,
    /// The line above them.
    caption: Option<Entry>,
    /// They follow the part before in the same columns, with no heading between.
    goes_on: bool,
}

/// Something that was not understood.
#[derive(Clone)]
struct Unread {
    label: String,
    spot: Spot,
    column: bool,
    /// It holds figures, so it may matter.
    figures: bool,
    /// What it may be meant for.
    near: Option<(SlotId, Strength)>,
    /// Set for a label with one number.
    amount: Option<Amount>,
    /// The input that its words name, with the unit that keeps it from being that.
    misfit: Option<(SlotId, String)>,
}

/// What is known of a number whose label was not understood.
#[derive(Clone)]
struct Amount {
    /// The unit that is written after it.
    unit: String,
    in_results: bool,
}

#[derive(Clone)]
enum Item {
    Sheet(Entry),
    Fact(Fact),
    Part(Part),
    Unread(Unread),
    Remark(Remark),
    Problem(Problem),
    Note(Text),
    /// A label was taken for an input on the strength of its unit alone.
    Guess(Problem),
    /// A line that was taken for a title, a total or a note.
    PassedOver(Entry),
}

/// Lines above that say what the next labels are about.
#[derive(Clone)]
struct Context {
    entry: Entry,
    column: usize,
    /// The last row that it was known to hold for.
    row: usize,
    /// It ends with a colon or is itself a label, so it holds only for the lines right below.
    brief: bool,
}

/// Some labels have several meanings.
#[derive(Clone, Default)]
pub struct Fork {
    /// The meanings of each such label. Labels that differ only in a number go together.
    labels: Vec<Vec<String>>,
    /// What to ask if no way proves better; nothing if the first will do.
    pub question: Option<Problem>,
}

impl Fork {
    /// How many ways there are to read them all; as many as are worth trying.
    pub fn ways(&self) -> usize {
        self.labels.iter().fold(1, |ways, meanings| (ways * meanings.len()).min(12))
    }

    /// Which of these meanings one way of reading takes.
    fn meaning(&mut self, meanings: Vec<String>, way: usize) -> usize {
        let count = meanings.len();
        let at = self.labels.iter().position(|known| *known == meanings).unwrap_or(self.labels.len());
        self.labels.extend((at == self.labels.len()).then_some(meanings));
        self.labels[..at].iter().fold(way, |way, earlier| way / earlier.len()) % count
    }
}

/// One reading of some sheets by one procedure.
pub struct Pass<'a> {
    lexicon: Lexicon<'a>,
    /// Which meaning to take of a label that has several.
    way: usize,
    /// Set when the sheet is known to hold this table and nothing else.
    only: Option<TableId>,
    /// Set when the text is known to head rows of this table.
    rows_of: Option<TableId>,
    items: Vec<Item>,
    contexts: Vec<Context>,
    /// The lines of prose since the last table, and first the sheet's name.
    captions: Vec<Entry>,
    in_results: bool,
    /// The last table had a row of column numbers.
    numbers_columns: bool,
    /// The most columns of one table that were known by their headings.
    pub known_columns: usize,
    matrix_cells: usize,
    spares: Vec<guesses::Spare>,
    bare: Vec<asides::Bare>,
    /// How the last table was read, for rows that go on with no heading.
    last: Option<columns::Assignment>,
    /// The layout of dates such as `03/04/2026`, if others on the sheets show it.
    dates: &'static str,
    pub taken: Option<Vec<Taken>>,
    /// How much has been understood.
    pub score: f32,
    pub fork: Option<Fork>,
    /// What labels were found to mean, since each is asked about several times.
    known_labels: RefCell<HashMap<String, Vec<lexicon::Candidate>>>,
}

impl Fact {
    fn heading(&self, slot: SlotId) -> Heading {
        Heading::new(slot, &self.unit, self.label.clone())
    }
}

impl<'a> Pass<'a> {
    pub fn new(lexicon: Lexicon<'a>, way: usize, keeps_account: bool) -> Pass<'a> {
        Pass {
            lexicon,
            way,
            only: None,
            rows_of: None,
            items: Vec::new(),
            contexts: Vec::new(),
            captions: Vec::new(),
            in_results: false,
            numbers_columns: false,
            known_columns: 0,
            matrix_cells: 0,
            spares: Vec::new(),
            bare: Vec::new(),
            last: None,
            dates: "",
            taken: keeps_account.then(Vec::new),
            score: 0.0,
            fork: None,
            known_labels: RefCell::default(),
        }
    }

    /// `given` are the cells that a mapping reads by their address, each with the name it gives them.
    pub fn read(mut self, sheets: &[&Shaped], given: &[(Entry, Entry)]) -> Pass<'a> {
        if self.lexicon.manner < Manner::Template {
            self.dates = values::order_of_dates(sheets);
        }
        for (index, sheet) in sheets.iter().enumerate() {
            self.start(sheet);
            given.iter().filter(|_| index == 0).for_each(|(name, value)| self.given(name, value));
            let mut blocks = sheet.blocks.iter().peekable();
            while let Some(block) = blocks.next() {
                match block {
                    Block::Region(region) => self.region(sheet, region),
                    Block::Line(line) => {
                        let mut lines = vec![line.clone()];
                        while let Some(Block::Line(line)) = blocks.next_if(|block| matches!(block, Block::Line(_))) {
                            lines.push(line.clone());
                        }
                        self.lines(&lines);
                    }
                }
            }
            self.check_unit_notes(sheet);
        }
        self.guess_fields();
        self
    }

    fn start(&mut self, sheet: &Shaped) {
        let grid = &sheet.grid;
        let first = (0..grid.rows()).find_map(|row| grid.filled(row).next()).map(|(_, cell)| cell.span);
        let spot = grid.source.spot(first.unwrap_or_default());
        let name = Entry::new(grid.source.sheet.as_deref().unwrap_or_default(), Default::default(), spot);
        self.contexts.clear();
        self.in_results = self.lexicon.is_results(name.text());
        self.captions = vec![name.clone()];
        self.items.push(Item::Sheet(name));
    }

    /// Whether any table was read.
    pub fn has_rows(&self) -> bool {
        self.items.iter().any(|item| matches!(item, Item::Part(part) if part.rows.is_some()))
    }

    /// How many required tables were not found.
    pub fn lacking_tables(&self) -> usize {
        let procedure = self.lexicon.procedure();
        let is_found = |table: TableId| {
            self.items
                .iter()
                .any(|item| matches!(item, Item::Part(Part { rows: Some(rows), .. }) if rows.table == table))
        };
        procedure
            .journal_tables()
            .filter(|table| procedure.is_required(procedure.table(*table).row) && !is_found(*table))
            .count()
    }

    /// Makes what has been found since an item belong to one of several tests.
    fn give_to_test(&mut self, first_item: usize, test: &Entry) {
        for item in &mut self.items[first_item..] {
            match item {
                Item::Part(part) => part.test = Some(test.clone()),
                Item::Fact(fact) if self.lexicon.table_of(fact.target).is_none() => {
                    *item = Item::Part(Part {
                        rows: None,
                        facts: vec![fact.clone()],
                        test: Some(test.clone()),
                        caption: None,
                        goes_on: true,
                    });
                }
                _ => {}
            }
        }
    }

    /// How many required fields were not found.
    pub fn lacking(&self) -> usize {
        let procedure = self.lexicon.procedure();
        let is_needed = |slot: &SlotId| {
            procedure.slot(*slot).input().is_some_and(|input| input.required && input.otherwise.is_none())
        };
        let is_found = |slot: &SlotId| {
            self.items.iter().any(|item| matches!(item, Item::Fact(fact) if fact.target == Target::Input(*slot)))
        };
        procedure.inputs(None).filter(is_needed).filter(|slot| !is_found(slot)).count()
    }

    /// How many figures were not understood.
    pub fn unread_figures(&self) -> usize {
        self.items.iter().filter(|item| matches!(item, Item::Unread(unread) if unread.figures)).count()
    }
}
