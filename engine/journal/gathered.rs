//! A journal whose cells are taken from other journals.

use std::sync::Arc;

use super::bound::{Journal, Sources, Spans, Stated, missing};
use crate::expr::{Data, Gap, SlotId, TableId, Value};
use crate::source::Spot;
use crate::spec::Procedure;

#[derive(Clone)]
pub enum Datum {
    Number(f64),
    Text(String),
    /// It does not apply to the journal that it is taken from.
    None,
    Missing,
}

impl Datum {
    pub fn is_known(&self) -> bool {
        matches!(self, Datum::Number(_) | Datum::Text(_))
    }
}

#[derive(Clone)]
pub struct Cell {
    pub datum: Datum,
    pub spot: Spot,
    /// The journal that works it out, and the value there.
    pub link: Option<(Arc<Journal>, SlotId)>,
}

pub struct Gathered(Box<Journal>);

impl Gathered {
    pub fn new(
        procedure: Arc<Procedure>,
        (id, caption): (String, String),
        source: String,
        digest: String,
        anchor: Spot,
    ) -> Gathered {
        let mut journal = Journal::blank(procedure, id, source, digest, anchor);
        (journal.is_gathered, journal.caption) = (true, Some(caption.into()));
        // Its cells may hold paths and titles, which differ from one review to the next.
        journal.content = journal.digest.chars().take(16).collect::<String>().into();
        Gathered(journal)
    }

    pub fn field(&mut self, slot: SlotId, cell: Cell) {
        self.input(slot, std::iter::once(cell), |values| Data::One(values[0]));
    }

    pub fn column(&mut self, table: TableId, slot: SlotId, cells: impl ExactSizeIterator<Item = Cell>) {
        self.0.rows[table.0] = cells.len();
        self.input(slot, cells, |values| Data::Many(values.into()));
    }

    fn input(&mut self, slot: SlotId, cells: impl Iterator<Item = Cell>, shape: fn(Vec<Value>) -> Data) {
        let (mut values, mut sources, mut spans) = (Vec::new(), Sources::new(), Spans::new());
        for (row, Cell { datum, spot, link }) in cells.enumerate() {
            values.push(self.value(slot, datum));
            spans.push(spot.span);
            if sources.last().is_none_or(|(_, last)| !Arc::ptr_eq(last, &spot.source)) {
                sources.push((row, spot.source));
            }
            self.0.links.extend(link.map(|link| ((slot, row), link)));
        }
        if values.iter().any(|value| value.kind() != Some(Gap::Missing)) {
            let stated = Stated { data: shape(values), sources, spans, digit: f64::INFINITY, forms: Vec::new() };
            self.0.inputs[slot.0] = Some(Box::new(stated));
        }
    }

    fn value(&mut self, slot: SlotId, datum: Datum) -> Value {
        match datum {
            Datum::Number(number) => Value::number(number),
            Datum::Text(text) => {
                let own = &self.0.procedure.symbols;
                let index = own.get_index_of(&text).unwrap_or_else(|| own.len() + self.0.texts.insert_full(text).0);
                Value::number(index as f64)
            }
            Datum::None => Value::NONE,
            Datum::Missing => missing(slot),
        }
    }

    pub fn finish(self) -> Box<Journal> {
        self.0
    }
}
