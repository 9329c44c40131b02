//! Reading the cells of one input, down all the parts of its table.

use std::sync::{Arc, LazyLock};

use smallvec::SmallVec;

use super::Binder;
use crate::expr::{Data, Gap, SlotId, Value};
use crate::journal::bound::{Journal, Sources, Spans, Stated, missing};
use crate::journal::cell::{CellReader, Misread, Read};
use crate::journal::plausible;
use crate::journal::raw::{Heading, RawTable};
use crate::journal::raw::{Remark, Weight};
use crate::lang::{Lang, Text, say, tr};
use crate::maps::HashMap;
use crate::quantity::date::DAY;
use crate::quantity::number::{self, Mark};
use crate::quantity::{Interval, Unit, compare};
use crate::sheet::{Entry, Form, Grid};
use crate::source::{Source, Span, Spot};
use crate::spec::{Input, InputType, RangeEnd, Spelled};

/// A clock that reads earlier than the row above has passed midnight, unless that would make
/// the pause longer than this. Then it is more likely a slip, and is left for the rules to find.
const LONGEST_NIGHT: f64 = 20.0 * 3600.0;

/// An input's values so far.
struct Column<'a> {
    slot: SlotId,
    input: &'a Input,
    unit: &'a Unit,
    /// The days of the rows, for clock times.
    days: &'a [Value],
    /// There is room for all the rows from the start, and `row` is the next to fill.
    values: SmallVec<[Value; 2]>,
    spans: Spans,
    row: usize,
    sources: Sources,
    /// The source of the last row.
    source: *const Source,
    last_known: Option<f64>,
    /// A spreadsheet drops the zeros at the end of a number, so the finest digit stands for all.
    digit: f64,
    errors: usize,
    forms: Vec<(usize, Value, Value)>,
    /// The first value outside the plausible range, and the unit that it is written in.
    implausible: Option<(f64, Spot, Unit)>,
}

impl<'a> Binder<'a> {
    pub(super) fn field(&mut self, heading: &Heading, entry: &Entry) -> Stated {
        static BLANK: LazyLock<Input> = LazyLock::new(Input::default);
        let own = self.procedure.slot(heading.slot);
        let mut column = Column::new((heading.slot, own.input().unwrap_or(&BLANK), own.ty.unit()), &[], 1);
        self.entry(&mut column, heading, entry);
        self.finish(column, |values| Data::One(values[0]))
    }

    pub(super) fn table(&mut self, parts: &[&RawTable], journal: &mut Journal) {
        let procedure = self.procedure;
        let mut inputs: Vec<(SlotId, &Input)> = Vec::new();
        for slot in parts.iter().flat_map(|part| part.headings()).map(|heading| heading.slot) {
            let is_new = inputs.iter().all(|(known, _)| *known != slot);
            inputs.extend(procedure.slot(slot).input().filter(|_| is_new).map(|input| (slot, input)));
        }
        // A column of dates gives the day of the clock times beside it, so it is read first.
        inputs.sort_by_key(|(_, input)| input.kind != InputType::Date);
        let mut days: Option<Data> = None;
        for (slot, input) in inputs {
            let mut column = Column::new(
                (slot, input, procedure.slot(slot).ty.unit()),
                days.as_ref().map_or(&[], Data::values),
                parts.iter().map(|part| part.rows.len()).sum(),
            );
            parts.iter().for_each(|part| self.part(&mut column, part));
            let stated = self.finish(column, |values| Data::Many(values.into()));
            if input.kind == InputType::Date && days.is_none() {
                days = Some(stated.data.clone());
            }
            if stated.data.values().iter().any(|value| *value != missing(slot)) {
                journal.inputs[slot.0] = Some(Box::new(stated));
            }
        }
    }

    fn part(&mut self, column: &mut Column, part: &RawTable) {
        let (slot, grid) = (column.slot, &part.grid);
        let own = part.columns.iter().find(|(_, heading)| heading.slot == slot);
        let own = own.map(|(index, heading)| (*index, heading, self.reader(heading)));
        if let (Some((index, heading, reader)), []) = (&own, &part.patches[..]) {
            return self.cells(column, heading, reader, grid, (&part.rows, *index));
        }
        let constant = part.constants.iter().find(|(heading, _)| heading.slot == slot);
        let patches = part.patches.iter().filter(|(_, heading, _)| heading.slot == slot);
        let patches: HashMap<usize, _> = patches.map(|(at, heading, entry)| (*at, (heading, entry))).collect();
        let nowhere = Heading::new(slot, "", part.spot.clone());
        for (at, &row) in part.rows.iter().enumerate() {
            match (patches.get(&at).copied(), &own, constant) {
                (Some((heading, entry)), ..) => self.entry(column, heading, entry),
                (None, Some((index, heading, reader)), _) => {
                    self.cells(column, heading, reader, grid, (&[row], *index))
                }
                (None, None, Some((heading, entry))) => self.entry(column, heading, entry),
                (None, None, None) => {
                    // A blank has no cell of its own here, so it stands at the start of its row.
                    let start = part.columns.first().map(|(index, _)| grid.cell(row as usize, *index).span.start);
                    let blank = start.map_or(part.spot.clone(), |start| grid.source.spot(Span { start, end: start }));
                    self.entry(column, &nowhere, &Entry::new("", Form::Text, blank));
                }
            }
        }
    }

    pub(super) fn reader<'r>(&self, heading: &'r Heading) -> CellReader<'r>
    where
        'a: 'r,
    {
        let slot = self.procedure.slot(heading.slot);
        let kind = slot.input().map_or(InputType::Number, |input| input.kind);
        CellReader::new(&slot.ty, kind, &slot.about.label, heading, self.mapping)
            .counting_from_1904(self.counts_from_1904)
    }

    fn entry(&mut self, column: &mut Column, heading: &Heading, entry: &Entry) {
        let (reader, text, place) = (self.reader(heading), entry.text(), (&entry.spot.source, entry.spot.span));
        match self.ordinary(column, &reader, (text.as_bytes(), entry.form), place) {
            Some(value) => column.push(value, place),
            None => self.any_cell(column, heading, &reader, (text, entry.form), place),
        }
    }

    /// The cells of some rows in one column of a grid.
    #[inline(never)]
    fn cells(
        &mut self,
        column: &mut Column,
        heading: &Heading,
        reader: &CellReader,
        grid: &Grid,
        (rows, index): (&[u32], usize),
    ) {
        for cell in rows.iter().map(|&row| grid.cell(row as usize, index)) {
            let place = (&grid.source, cell.span);
            match self.ordinary(column, reader, (grid.bytes(cell), cell.form), place) {
                Some(value) => column.push(value, place),
                None => self.any_cell(column, heading, reader, (grid.text(cell), cell.form), place),
            }
        }
    }

    /// The value of a blank, or of a plain number with nothing to say of it. Nearly every cell is one or the other.
    #[inline(always)]
    fn ordinary(
        &mut self,
        column: &mut Column,
        reader: &CellReader,
        (text, form): (&[u8], Form),
        (source, span): (&Arc<Source>, Span),
    ) -> Option<Value> {
        if text.is_empty() {
            return (!column.input.fill_down).then_some(missing(column.slot));
        }
        let (written, Read::Number(number, mark), digit) = reader.plain(text, form)? else { return None };
        if column.input.forms.has_number(written) || !column.is_ordinary(number) {
            return None;
        }
        column.note(number, || digit);
        self.value(Read::Number(number, mark), source, span)
    }

    #[inline(never)]
    fn any_cell(
        &mut self,
        column: &mut Column,
        heading: &Heading,
        reader: &CellReader,
        (text, form): (&str, Form),
        place: (&Arc<Source>, Span),
    ) {
        let (input, unit, row, (source, span)) = (column.input, column.unit, column.row, place);
        let spelled = if matches!(form, Form::Text | Form::Number) { reader.spelled(&input.forms, text) } else { None };
        if let Some(Spelled { form, bound, .. }) = spelled {
            let bound = match bound.map(|bound| reader.read(bound, Form::Text)) {
                Some(Ok(Read::Number(bound, _))) => Value::number(bound),
                _ => Value::NONE,
            };
            column.forms.push((row, form, bound));
        }
        let text = match spelled.map(|spelled| spelled.value) {
            Some(None) => return column.push(Value::NONE, place),
            marked => marked.flatten().unwrap_or(text),
        };
        let read = reader.read(range_end(text, input.of_range), form).and_then(|read| match read {
            Read::TimeOfDay(seconds) => {
                Ok(Read::Number(moment(seconds, column.days.get(row), column.last_known), Mark::None))
            }
            Read::Number(number, _) => check(number, text, heading, input, unit, reader).map(|()| read),
            _ => Ok(read),
        });
        let value = match read.map(|read| self.value(read, source, span)) {
            Ok(Some(value)) => value,
            Ok(None) if input.fill_down && text.is_empty() && row > 0 => {
                let above = column.values[row - 1];
                // A repeated value came from the cell where it is written.
                if above.is_known() {
                    return column.fill(above, column.spans[row - 1]);
                }
                above
            }
            Ok(None) => missing(column.slot),
            Err(misread) => {
                column.errors += 1;
                // A wrong heading spoils every cell below it; a few say enough.
                if column.errors <= 3 {
                    self.refuse(column.slot, misread.at(&source.spot(span)));
                }
                Value::gap(Gap::Undefined, column.slot.0 as u32)
            }
        };
        if let Some(number) = value.known() {
            column.note(number, || reader.last_digit(text));
            if column.implausible.is_none() && input.plausible.as_ref().is_some_and(|range| !range.contains(number)) {
                column.implausible = Some((number, source.spot(span), written_unit(text, heading, unit)));
            }
        }
        column.push(value, place);
    }

    fn finish(&mut self, column: Column, shape: fn(&[Value]) -> Data) -> Stated {
        if let (Some((first, spot, unit)), Some(range)) = (&column.implausible, &column.input.plausible) {
            let known: Vec<f64> = column.values.iter().filter_map(|value| value.known()).collect();
            let problem = plausible::warning(self.procedure.slot(column.slot), range, &known, *first, unit, spot);
            self.remarks.push(Remark::about(self.procedure, column.slot, Weight::Warning, problem));
        }
        Stated {
            data: shape(&column.values),
            sources: column.sources,
            spans: column.spans,
            digit: column.digit,
            forms: column.forms,
        }
    }
}

impl<'a> Column<'a> {
    /// Whether a number is neither refused nor doubted.
    #[inline(always)]
    fn is_ordinary(&self, number: f64) -> bool {
        let within = |range: &Option<Interval>| range.as_ref().is_none_or(|range| range.contains(number));
        (self.input.kind != InputType::Integer || is_whole(number, self.unit))
            && within(&self.input.range)
            && within(&self.input.plausible)
    }

    #[inline]
    fn note(&mut self, number: f64, digit: impl FnOnce() -> f64) {
        self.last_known = Some(number);
        if self.input.kind == InputType::Number {
            self.digit = self.digit.min(digit());
        }
    }

    #[inline(always)]
    fn push(&mut self, value: Value, (source, span): (&Arc<Source>, Span)) {
        if self.source != Arc::as_ptr(source) {
            self.source = Arc::as_ptr(source);
            self.sources.push((self.row, source.clone()));
        }
        self.fill(value, span);
    }

    #[inline(always)]
    fn fill(&mut self, value: Value, span: Span) {
        (self.values[self.row], self.spans[self.row]) = (value, span);
        self.row += 1;
    }

    #[inline(always)]
    fn new((slot, input, unit): (SlotId, &'a Input, &'a Unit), days: &'a [Value], rows: usize) -> Column<'a> {
        Column {
            slot,
            input,
            unit,
            days,
            values: SmallVec::from_elem(missing(slot), rows),
            spans: Spans::from_elem(Span::default(), rows),
            row: 0,
            sources: Sources::new(),
            source: std::ptr::null(),
            last_known: None,
            digit: f64::INFINITY,
            errors: 0,
            forms: Vec::new(),
            implausible: None,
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
fn is_whole(number: f64, unit: &Unit) -> bool {
    let count = number / unit.scale;
    count == (count as i64) as f64 || compare::equal(count, count.round())
}

fn check(
    number: f64,
    text: &str,
    heading: &Heading,
    input: &Input,
    unit: &Unit,
    reader: &CellReader,
) -> Result<(), Misread> {
    if input.kind == InputType::Integer && !is_whole(number, unit) {
        let message = say!("`{text}` is not a whole number", "`{text}` не является целым числом");
        return Err(Misread::new("range", reader.say(message), say!("Correct the value.", "Исправьте значение.")));
    }
    match &input.range {
        Some(range) if !range.contains(number) => {
            let advice =
                plausible::slip(range, &[number], number, &written_unit(text, heading, unit)).unwrap_or_else(|| {
                    say!("Leave it blank if it was not measured.", "Если значение не измерено, оставьте пустым.")
                });
            let help = |lang: Lang| {
                tr!(
                    lang,
                    "Its range is {}. {}",
                    "Допустимый диапазон: {}. {}",
                    range.words(unit, lang),
                    advice.get(lang)
                )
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
