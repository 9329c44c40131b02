//! A journal whose values have been read as its procedure's inputs.

use std::borrow::Cow;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use smallvec::SmallVec;

use super::raw::Remark;
use crate::expr::{Aspect, Data, Gap, SlotId, TableId, Value};
use crate::lang::Text;
use crate::maps::{HashMap, IndexSet};
use crate::source::{Problem, Source, Span, Spot};
use crate::spec::{PLAIN_FORM, Procedure};

pub struct Journal {
    pub procedure: Arc<Procedure>,
    pub id: String,
    /// What people are shown in place of an id that is made of a spec's names.
    pub caption: Option<Box<str>>,
    pub source: String,
    pub digest: String,
    /// Where the journal starts.
    pub anchor: Spot,
    pub is_from_ags: bool,
    /// Its rows are other journals.
    pub is_gathered: bool,
    /// By slot.
    pub(super) inputs: Vec<Option<Box<Stated>>>,
    /// By table; zero for one the journal lacks.
    pub(super) rows: Vec<usize>,
    /// Texts that the spec does not mention. Their symbols follow the spec's.
    pub(super) texts: IndexSet<String>,
    /// Texts that formulas have made. Their symbols come last.
    made: Mutex<IndexSet<String>>,
    /// The fields that the auditor gave, each with what the journal itself has there.
    pub given: Vec<(SlotId, Option<String>)>,
    pub(super) content: OnceLock<String>,
    pub claims: Vec<Claim>,
    pub computed: Vec<Computed>,
    pub remarks: Vec<Remark>,
    /// What the reader passed over in the file.
    pub notes: Vec<Arc<Text>>,
    /// What to ask about each label that was taken for an input by its unit alone.
    pub guesses: Vec<Problem>,
    /// Other readings of a label that may mean several things, and the question to ask if none proves better.
    pub rivals: Option<Box<(Vec<Journal>, Option<Problem>)>>,
    /// For a gathered cell that another journal works out: that journal, and the value there.
    pub links: HashMap<(SlotId, usize), (Arc<Journal>, SlotId)>,
}

/// Each with the first row that was read from it.
pub type Sources = SmallVec<[(usize, Arc<Source>); 1]>;

pub type Spans = SmallVec<[Span; 2]>;

/// An input's values, each with the place it was read from.
pub struct Stated {
    pub data: Data,
    pub sources: Sources,
    pub spans: Spans,
    /// The size in SI units of the finest digit written in any of its cells.
    pub digit: f64,
    /// The rows that are no plain numbers, in order, each with its form and its bound.
    pub forms: Vec<(usize, Value, Value)>,
}

/// A result as the laboratory reported it.
pub struct Claim {
    /// Its position among the procedure's results.
    pub result: usize,
    pub value: Value,
    /// The size in SI units of the last digit that it is written to.
    pub digit: f64,
    pub spot: Spot,
}

/// Figures that the laboratory worked out itself, other than the results that it reports.
pub struct Computed {
    /// The journal's table in whose rows they stand, if they do.
    pub table: Option<TableId>,
    /// One for each thing that their heading may mean. They are right if they agree with any.
    pub readings: Vec<Figures>,
}

pub struct Figures {
    pub slot: SlotId,
    /// Each with its row.
    pub cells: Vec<(usize, Value, Spot)>,
    /// The size in SI units of the last digit that they are written to.
    pub digit: f64,
}

impl Journal {
    /// About how much memory it takes, apart from its file's text.
    pub fn bytes(&self) -> usize {
        let cells: usize = self.inputs.iter().flatten().map(|stated| stated.spans.len()).sum();
        2500 + 16 * cells + 500 * self.remarks.len() + self.texts.iter().map(String::len).sum::<usize>()
    }

    /// A journal that gives nothing yet. It is large, and is handed on many times.
    pub(super) fn blank(
        procedure: Arc<Procedure>,
        id: String,
        source: String,
        digest: String,
        anchor: Spot,
    ) -> Box<Journal> {
        let inputs = procedure.slots.iter().rposition(|slot| slot.input().is_some()).map_or(0, |last| last + 1);
        Box::new(Journal {
            inputs: std::iter::repeat_with(|| None).take(inputs).collect(),
            rows: vec![0; procedure.tables.len()],
            procedure,
            id,
            caption: None,
            source,
            digest,
            anchor,
            is_from_ags: false,
            is_gathered: false,
            texts: IndexSet::default(),
            made: Mutex::default(),
            given: Vec::new(),
            content: OnceLock::new(),
            claims: Vec::new(),
            computed: Vec::new(),
            remarks: Vec::new(),
            notes: Vec::new(),
            guesses: Vec::new(),
            rivals: None,
            links: HashMap::default(),
        })
    }

    pub fn name(&self) -> &str {
        self.caption.as_deref().unwrap_or(&self.id)
    }

    fn input(&self, slot: SlotId) -> Option<&Stated> {
        self.inputs.get(slot.0)?.as_deref()
    }

    /// An input as written: a missing one is a gap that names it.
    #[inline]
    pub fn stated(&self, slot: SlotId) -> Data {
        self.input(slot).map_or(Data::One(missing(slot)), |stated| stated.data.clone())
    }

    /// The form that each of an input's cells is in, or the bound that it gives.
    pub fn written(&self, slot: SlotId, aspect: Aspect) -> Data {
        let (forms, mut row) = (self.input(slot).map_or(&[][..], |stated| &stated.forms), 0);
        let plain = match aspect {
            Aspect::Form => self.symbol(PLAIN_FORM.into()),
            Aspect::Bound => Value::NONE,
        };
        self.stated(slot).map(|value| {
            row += 1;
            match forms.binary_search_by_key(&(row - 1), |(row, ..)| *row) {
                Ok(at) if aspect == Aspect::Form => forms[at].1,
                Ok(at) => forms[at].2,
                Err(_) if value.is_known() => plain,
                Err(_) => value,
            }
        })
    }

    /// The size in SI units of the last digit that an input is written to.
    pub fn digit(&self, slot: SlotId) -> Option<f64> {
        Some(self.input(slot)?.digit).filter(|digit| digit.is_finite())
    }

    pub fn rows(&self, table: TableId) -> usize {
        self.rows[table.0]
    }

    pub fn has_rows(&self) -> bool {
        self.rows.iter().any(|rows| *rows > 0)
    }

    /// Whether the journal has a cell for this input, even a blank one.
    pub fn has(&self, slot: SlotId) -> bool {
        self.input(slot).is_some()
    }

    pub fn spot(&self, slot: SlotId, row: Option<usize>) -> Option<Spot> {
        let (stated, row) = (self.input(slot)?, row.unwrap_or(0));
        let (_, source) =
            stated.sources.get(stated.sources.partition_point(|(first, _)| *first <= row).checked_sub(1)?)?;
        Some(source.spot(*stated.spans.get(row)?))
    }

    /// The cells of all its inputs and claims.
    pub fn spots(&self) -> impl Iterator<Item = (Option<SlotId>, Spot)> {
        let cells = move |slot: SlotId| {
            let rows = self.input(slot).map_or(0, |stated| stated.spans.len());
            (0..rows).filter_map(move |row| Some((Some(slot), self.spot(slot, Some(row))?)))
        };
        self.procedure.slot_ids().flat_map(cells).chain(self.claims.iter().map(|claim| (None, claim.spot.clone())))
    }

    /// Whether it comes from AGS, which has no heading for this input.
    pub fn has_no_place(&self, slot: SlotId) -> bool {
        let table = self.procedure.as_table(slot);
        let is_mapped = self.procedure.ags.as_ref().is_some_and(|ags| {
            ags.mapped().any(|(own, _)| *own == slot) || ags.tables.iter().any(|(own, _)| Some(*own) == table)
        });
        self.is_from_ags && !is_mapped
    }

    /// The date that chooses its edition.
    pub fn date(&self) -> Option<f64> {
        self.stated(*self.procedure.names.get("date")?).one().known()
    }

    pub fn claim(&self, result: usize) -> Option<&Claim> {
        self.claims.iter().find(|claim| claim.result == result)
    }

    /// The text that a known text value stands for.
    pub fn text(&self, symbol: Value) -> Cow<'_, str> {
        let (index, own) = (symbol.raw() as usize, &self.procedure.symbols);
        match own.get_index(index).or_else(|| self.texts.get_index(index - own.len())) {
            Some(text) => text.into(),
            None => {
                let made = self.made.lock().unwrap_or_else(PoisonError::into_inner);
                made.get_index(index - own.len() - self.texts.len()).cloned().unwrap_or_default().into()
            }
        }
    }

    /// The value that stands for a text.
    pub fn symbol(&self, text: String) -> Value {
        let own = &self.procedure.symbols;
        let known = own.get_index_of(&text).or_else(|| Some(own.len() + self.texts.get_index_of(&text)?));
        let new = || self.made.lock().unwrap_or_else(PoisonError::into_inner).insert_full(text).0;
        Value::number(known.unwrap_or_else(|| own.len() + self.texts.len() + new()) as f64)
    }
}

pub fn missing(slot: SlotId) -> Value {
    Value::gap(Gap::Missing, slot.0 as u32)
}
