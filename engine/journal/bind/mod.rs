//! From the raw form to a journal of typed values.

mod claims;
mod column;
mod entries;

use std::sync::Arc;

use super::bound::Journal;
use super::cell::{CellReader, Read};
use super::mapping::Mapping;
use super::raw::{Raw, RawTable, Remark, Weight};
use crate::expr::{SlotId, Value};
use crate::lang::say;
use crate::maps::IndexSet;
use crate::quantity::number::Mark;
use crate::source::{Problem, Source, Span, Spot, limits};
use crate::spec::{InputType, Procedure};

/// The decimal marks seen among the fields, or in one table.
#[derive(Default)]
struct Marks {
    point: bool,
    comma: bool,
    doubtful_point: Option<Spot>,
    doubtful_comma: Option<Spot>,
}

struct Binder<'a> {
    procedure: &'a Procedure,
    mapping: &'a Mapping,
    lenient: bool,
    counts_from_1904: bool,
    texts: IndexSet<String>,
    marks: Vec<Marks>,
    remarks: Vec<Remark>,
    problems: Vec<Problem>,
}

/// Fills a journal that has only its heading so far.
pub fn bind(mut journal: Box<Journal>, raw: Raw, mapping: &Mapping) -> Result<Box<Journal>, Vec<Problem>> {
    let procedure = journal.procedure.clone();
    let mut binder = Binder {
        procedure: &procedure,
        mapping,
        lenient: raw.lenient,
        texts: IndexSet::default(),
        marks: vec![Marks::default()],
        counts_from_1904: raw.counts_from_1904,
        remarks: raw.remarks,
        problems: raw.problems,
    };
    for (heading, entry) in &entries::in_fields(&procedure, raw.fields) {
        journal.inputs[heading.slot.0] = Some(Box::new(binder.field(heading, entry)));
    }
    raw.claims.iter().for_each(|(heading, entry)| binder.claim(heading, entry, &mut journal));
    let mut parts = raw.tables;
    parts.iter_mut().for_each(|part| entries::in_table(&procedure, part));
    for table in procedure.journal_tables() {
        let parts: Vec<&RawTable> = parts.iter().filter(|part| part.table == table).collect();
        binder.marks.push(Marks::default());
        binder.table(&parts, &mut journal);
        binder.computed(&parts, &mut journal);
        journal.rows[table.0] = parts.iter().map(|part| part.rows.len()).sum();
    }
    binder.settle_marks();
    if !binder.problems.is_empty() {
        binder.problems.sort_by_key(|problem| {
            problem.labels.first().map(|(spot, _)| (spot.source.sheet.clone(), spot.span.start))
        });
        binder.problems.truncate(limits::PROBLEMS_PER_JOURNAL);
        return Err(binder.problems);
    }
    (journal.texts, journal.remarks, journal.notes) = (binder.texts, binder.remarks, raw.notes);
    journal.given = raw.given;
    Ok(journal)
}

/// The date of a journal, read ahead of the rest since it chooses the edition.
pub fn date_of(raw: &Raw, procedure: &Procedure, mapping: &Mapping) -> Option<f64> {
    let slot = *procedure.names.get("date")?;
    let (heading, entry) = raw.fields.iter().find(|(heading, _)| heading.slot == slot)?;
    let slot = procedure.slot(slot);
    let reader = CellReader::new(&slot.ty, InputType::Date, &slot.about.label, heading, mapping);
    match reader.counting_from_1904(raw.counts_from_1904).read(entry.text(), entry.form) {
        Ok(Read::Number(date, _)) => Some(date),
        _ => None,
    }
}

impl Binder<'_> {
    #[inline(always)]
    fn value(&mut self, read: Read, source: &Arc<Source>, span: Span) -> Option<Value> {
        match read {
            Read::Blank => None,
            Read::TimeOfDay(number) => Some(Value::number(number)),
            Read::Number(number, mark) => {
                let marks = self.marks.last_mut()?;
                match mark {
                    Mark::None => {}
                    Mark::Point => marks.point = true,
                    Mark::Comma => marks.comma = true,
                    Mark::PointOrThousands => _ = marks.doubtful_point.get_or_insert_with(|| source.spot(span)),
                    Mark::CommaOrThousands => _ = marks.doubtful_comma.get_or_insert_with(|| source.spot(span)),
                }
                Some(Value::number(number))
            }
            Read::Text(text) => {
                let own = &self.procedure.symbols;
                let index = own.get_index_of(text).unwrap_or_else(|| {
                    own.len() + self.texts.get_index_of(text).unwrap_or_else(|| self.texts.insert_full(text.into()).0)
                });
                Some(Value::number(index as f64))
            }
        }
    }

    fn refuse(&mut self, slot: SlotId, problem: Problem) {
        match self.lenient {
            true => self.remarks.push(Remark::about(self.procedure, slot, Weight::Doubt, problem)),
            false => self.problems.push(problem),
        }
    }

    /// `1,250` is 1.25 where the numbers around it use decimal commas, and otherwise in doubt.
    fn settle_marks(&mut self) {
        let everywhere = (self.marks.iter().any(|marks| marks.point), self.marks.iter().any(|marks| marks.comma));
        for marks in &self.marks {
            let (point, comma) = if marks.point || marks.comma { (marks.point, marks.comma) } else { everywhere };
            let commas_rule = comma && !point;
            let doubtful = if commas_rule { &marks.doubtful_point } else { &marks.doubtful_comma };
            self.problems.extend(doubtful.iter().map(|spot| {
                let text = spot.text();
                let (decimal, whole) = (text.replace(',', "."), text.replace([',', '.'], ""));
                let message = say!("`{text}` may mean {decimal} or {whole}", "`{text}` может означать {decimal} или {whole}");
                Problem::new("ambiguous", message).at(spot).help(say!(
                    "Use one decimal mark throughout and none for thousands, or state it under `decimal` in a mapping file.",
                    "Используйте один десятичный знак и не отделяйте им тысячи либо задайте его в `decimal` файла соответствий."
                ))
            }));
        }
    }
}
