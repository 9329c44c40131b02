//! From the raw form to a journal of typed values.

use std::sync::Arc;

use indexmap::IndexSet;

use super::cell::{CellReader, Misread, Read};
use super::mapping::Mapping;
use super::raw::{Heading, Raw, RawTable};
use super::{Claim, Form, Journal, Remark, Stated, missing, plausible};
use crate::expr::{Data, Gap, SlotId, Value};
use crate::lang::{Lang, Text, say, tr};
use crate::quantity::date::DAY;
use crate::quantity::number::{self, Mark};
use crate::quantity::{Unit, compare};
use crate::source::{Problem, Source, Span, Spot, limits};
use crate::spec::{Input, InputType, Procedure, RangeEnd};

/// A clock that reads earlier than the row above has passed midnight, unless that would make
/// the pause longer than this. Then it is more likely a slip, and is left for the rules to find.
const LONGEST_NIGHT: f64 = 20.0 * 3600.0;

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
    texts: IndexSet<String>,
    marks: Vec<Marks>,
    remarks: Vec<Remark>,
    problems: Vec<Problem>,
}

/// Fills a journal that has only its heading so far.
pub fn bind(mut journal: Journal, raw: Raw, mapping: &Mapping) -> Result<Journal, Vec<Problem>> {
    let procedure = journal.procedure.clone();
    let mut binder = Binder {
        procedure: &procedure,
        mapping,
        lenient: raw.lenient,
        texts: IndexSet::new(),
        marks: vec![Marks::default()],
        remarks: Vec::new(),
        problems: raw.problems,
    };
    journal.inputs.resize_with(
        procedure.slots.iter().rposition(|slot| slot.input().is_some()).map_or(0, |last| last + 1),
        || None,
    );
    journal.rows.resize(procedure.tables.len(), 0);
    for (heading, entry) in &raw.fields {
        let cell = std::iter::once((entry.text(), entry.form, entry.spot.span));
        let value = binder.column(heading, &entry.spot.source, cell, &[])[0];
        let stated = Stated { data: Data::One(value), source: entry.spot.source.clone(), spans: vec![entry.spot.span] };
        journal.inputs[heading.slot.0] = Some(stated);
    }
    for (heading, entry) in &raw.claims {
        let Some(result) = procedure.results.iter().position(|result| result.slot == heading.slot) else { continue };
        let published = &procedure.results[result];
        let reader = CellReader::new(&published.ty, InputType::Number, &published.about.label, heading, mapping);
        match reader.read(entry.text(), entry.form).map(|read| binder.value(read, &entry.spot.source, entry.spot.span))
        {
            Ok(value) => journal.claims.extend(value.map(|value| Claim { result, value, spot: entry.spot.clone() })),
            Err(misread) => binder.problems.push(misread.at(&entry.spot)),
        }
    }
    for table in raw.tables {
        binder.marks.push(Marks::default());
        binder.table(&table, &mut journal);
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
    Ok(journal)
}

/// The date of a journal, read ahead of the rest since it chooses the edition.
pub fn date_of(raw: &Raw, procedure: &Procedure, mapping: &Mapping) -> Option<f64> {
    let slot = *procedure.names.get("date")?;
    let (heading, entry) = raw.fields.iter().find(|(heading, _)| heading.slot == slot)?;
    let slot = procedure.slot(slot);
    match CellReader::new(&slot.ty, InputType::Date, &slot.about.label, heading, mapping).read(entry.text(), entry.form)
    {
        Ok(Read::Number(date, _)) => Some(date),
        _ => None,
    }
}

impl Binder<'_> {
    fn table(&mut self, table: &RawTable, journal: &mut Journal) {
        let RawTable { grid, rows, .. } = table;
        let kind = |heading: &Heading| self.procedure.slot(heading.slot).input().map(|input| input.kind);
        // A column of dates gives the day of the clock times beside it, so it is read first.
        let mut columns: Vec<_> =
            table.columns.iter().map(|(index, heading)| (*index, heading, kind(heading))).collect();
        columns.sort_by_key(|(.., kind)| *kind != Some(InputType::Date));
        let mut days: Arc<[Value]> = Arc::new([]);
        for (index, heading, kind) in columns {
            let cells = || rows.iter().map(|&row| grid.cell(row as usize, index));
            let values =
                self.column(heading, &grid.source, cells().map(|cell| (grid.text(cell), cell.form, cell.span)), &days);
            if kind == Some(InputType::Date) && days.is_empty() {
                days = values.clone();
            }
            if values.iter().all(|value| *value == missing(heading.slot)) {
                continue;
            }
            let mut spans: Vec<Span> = cells().map(|cell| cell.span).collect();
            if self.procedure.slot(heading.slot).input().is_some_and(|input| input.fill_down) {
                // A repeated value came from the cell where it is written.
                for row in 1..spans.len() {
                    if spans[row].start == spans[row].end && values[row].is_known() {
                        spans[row] = spans[row - 1];
                    }
                }
            }
            journal.inputs[heading.slot.0] =
                Some(Stated { data: Data::Many(values), source: grid.source.clone(), spans });
        }
        journal.rows[table.table.0] = rows.len();
    }

    fn column<'t>(
        &mut self,
        heading: &Heading,
        source: &Arc<Source>,
        cells: impl Iterator<Item = (&'t str, Form, Span)>,
        days: &[Value],
    ) -> Arc<[Value]> {
        let (procedure, mapping) = (self.procedure, self.mapping);
        let slot = procedure.slot(heading.slot);
        let Some(input) = slot.input() else { return cells.map(|_| Value::NONE).collect() };
        let reader = CellReader::new(&slot.ty, input.kind, &slot.about.label, heading, mapping);
        let (mut above, mut last_known, mut implausible, mut errors) = (missing(heading.slot), None, None, 0);
        let values: Arc<[Value]> = cells
            .enumerate()
            .map(|(row, (text, form, span))| {
                let read = reader.read(range_end(text, input.of_range), form).and_then(|read| match read {
                    Read::TimeOfDay(seconds) => {
                        Ok(Read::Number(moment(seconds, days.get(row), last_known), Mark::None))
                    }
                    Read::Number(number, _) => {
                        check(number, text, heading, input, slot.ty.unit(), &reader).map(|()| read)
                    }
                    _ => Ok(read),
                });
                above = match read.map(|read| self.value(read, source, span)) {
                    Ok(Some(value)) => value,
                    Ok(None) if input.fill_down && text.is_empty() => above,
                    Ok(None) => missing(heading.slot),
                    Err(misread) => {
                        errors += 1;
                        // A wrong heading spoils every cell below it; a few say enough.
                        if errors <= 3 {
                            self.refuse(heading.slot, misread.at(&source.spot(span)));
                        }
                        Value::gap(Gap::Undefined, heading.slot.0 as u32)
                    }
                };
                if let Some(number) = above.known() {
                    last_known = Some(number);
                    if implausible.is_none()
                        && input.plausible.as_ref().is_some_and(|(range, _)| !range.contains(number))
                    {
                        implausible = Some((number, span));
                    }
                }
                above
            })
            .collect();
        if let (Some((first, span)), Some(range)) = (implausible, &input.plausible) {
            let spot = source.spot(span);
            let unit = written_unit(spot.text(), heading, slot.ty.unit());
            let known: Vec<f64> = values.iter().filter_map(|value| value.known()).collect();
            let problem = plausible::warning(slot, range, &known, first, &unit, &spot);
            self.remarks.push(Remark { slot: heading.slot, unreadable: false, problem });
        }
        values
    }

    #[inline]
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
                let index = own.get_index_of(text).unwrap_or_else(|| own.len() + self.texts.insert_full(text.into()).0);
                Some(Value::number(index as f64))
            }
        }
    }

    fn refuse(&mut self, slot: SlotId, problem: Problem) {
        match self.lenient {
            true => self.remarks.push(Remark { slot, unreadable: true, problem }),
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

/// The end of a range such as `10-5` that an input takes; any other text as it is.
#[inline]
fn range_end(text: &str, end: RangeEnd) -> &str {
    if end == RangeEnd::Neither || text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return text;
    }
    let value = |text: &str| number::parse(text).map(|number| number.value);
    let open =
        |signs: [char; 2]| text.strip_prefix(signs).filter(|rest| end == RangeEnd::Lower && value(rest).is_some());
    let closed = || {
        let (a, b) = text.split_once(['-', '–', '—', '…', '÷'])?;
        Some(if (value(a)? < value(b)?) == (end == RangeEnd::Lower) { a } else { b })
    };
    closed().or_else(|| open(['>', '≥'])).or_else(|| open(['<', '≤']).map(|_| "0")).map_or(text, str::trim)
}

/// The unit that a cell is written in: its own, its heading's, or the input's.
fn written_unit(text: &str, heading: &Heading, declared: &Unit) -> Unit {
    let own = number::with_unit(text).map(|(_, unit)| unit);
    let named = own.into_iter().chain([heading.unit.as_str()]).find(|unit| !unit.is_empty());
    named.and_then(|unit| Unit::parse(unit).ok()).unwrap_or_else(|| declared.clone())
}

/// A time of day as a moment: on the row's own day, or else following the row above.
fn moment(seconds: f64, day: Option<&Value>, above: Option<f64>) -> f64 {
    let midnight = |moment: f64| (moment / DAY).floor() * DAY;
    let day = day.and_then(|day| day.known()).into_iter().chain(above).map(midnight).reduce(f64::max);
    let moment = day.unwrap_or(0.0) + seconds;
    match above {
        Some(above) if moment < above && moment + DAY - above <= LONGEST_NIGHT => moment + DAY,
        _ => moment,
    }
}

#[inline]
fn check(
    number: f64,
    text: &str,
    heading: &Heading,
    input: &Input,
    unit: &Unit,
    reader: &CellReader,
) -> Result<(), Misread> {
    if input.kind == InputType::Integer && !compare::equal(number / unit.scale, (number / unit.scale).round()) {
        let message = say!("`{text}` is not a whole number", "`{text}` не является целым числом");
        return Err(Misread::new("range", reader.say(message), say!("Correct the value.", "Исправьте значение.")));
    }
    match &input.range {
        Some((range, written)) if !range.contains(number) => {
            let advice =
                plausible::slip(range, &[number], number, &written_unit(text, heading, unit)).unwrap_or_else(|| {
                    say!("Leave it blank if it was not measured.", "Если значение не измерено, оставьте пустым.")
                });
            let help = |lang: Lang| {
                let range = format!("{written} {}", unit.symbol(lang));
                tr!(lang, "Its range is {}. {}", "Допустимый диапазон: {}. {}", range.trim(), advice.get(lang))
            };
            Err(Misread::new(
                "range",
                reader.say(say!("`{text}` is impossible", "`{text}` невозможно")),
                Text::build(help),
            ))
        }
        _ => Ok(()),
    }
}
