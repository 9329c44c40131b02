//! Reading one cell as the value of an input. What is ambiguous is refused, never guessed.

use super::mapping::{Decimal, Mapping};
use super::raw::Heading;
use crate::expr::{Choice, SlotId, Type};
use crate::lang::{Lang, Text, say};
use crate::quantity::date::{self, DateError};
use crate::quantity::number::{self, Mark};
use crate::quantity::{Dimension, Unit};
use crate::sheet::Form;
use crate::source::{Problem, Spot};
use crate::spec::{Forms, InputType, Procedure, Spelled};
use crate::spelling::{fold, is_dashes, nearest, suggest};

pub enum Read<'t> {
    Blank,
    /// In SI units; or a flag; or a date.
    Number(f64, Mark),
    /// Seconds from midnight.
    TimeOfDay(f64),
    Text(&'t str),
}

/// Why a cell cannot be read, before its place is attached.
pub struct Misread(Box<(&'static str, Text, Text)>);

impl Misread {
    pub fn new(code: &'static str, message: Text, help: Text) -> Misread {
        Misread(Box::new((code, message, help)))
    }

    pub fn at(self, spot: &Spot) -> Problem {
        let (code, message, help) = *self.0;
        Problem::new(code, message).at(spot).help(help)
    }
}

/// Reads the cells under one heading.
pub struct CellReader<'a> {
    ty: &'a Type,
    kind: InputType,
    label: &'a Text,
    heading: &'a Heading,
    mapping: &'a Mapping,
    /// The scale of a bare number, or `None` if the heading's unit does not fit the input.
    scale: Option<f64>,
    clock_unit: Option<bool>,
    /// Days to add to a serial date.
    epoch: f64,
}

impl<'a> CellReader<'a> {
    pub fn new(ty: &'a Type, kind: InputType, label: &'a Text, heading: &'a Heading, mapping: &'a Mapping) -> Self {
        let (own, named) = (ty.unit(), heading.unit.as_str());
        let clock_unit = date::clock_unit(named).filter(|_| ty.is(Dimension::TIME));
        let scale = match named {
            "" => Some(own.scale),
            _ if named == own.symbol(Lang::En) => Some(own.scale),
            _ => own.scale_of(named),
        };
        CellReader { ty, kind, label, heading, mapping, scale, clock_unit, epoch: 0.0 }
    }

    /// For a workbook that counts its days from 1904.
    pub fn counting_from_1904(self, it_does: bool) -> Self {
        CellReader { epoch: if it_does { 1462.0 } else { 0.0 }, ..self }
    }

    /// The size in SI units of the last digit of a number as written.
    #[inline]
    pub fn last_digit(&self, text: &str) -> f64 {
        if let Some(digit) = number::plain_last_digit(text) {
            return digit * self.scale.unwrap_or(0.0);
        }
        let own =
            number::with_unit(text).and_then(|(_, unit)| self.ty.unit().scale_of(unit).filter(|_| !unit.is_empty()));
        number::last_digit(text) * own.or(self.scale).unwrap_or(0.0)
    }

    /// The form that a cell is in. A number with its unit is in none, though a form may take any text.
    #[inline]
    pub fn spelled<'t>(&self, forms: &Forms, text: &'t str) -> Option<Spelled<'t>> {
        let has_unit = || number::parse(text).is_none() && matches!(self.read(text, Form::Text), Ok(Read::Number(..)));
        forms.read(text).filter(|spelled| spelled.value.or(spelled.bound).is_some() || !has_unit())
    }

    #[inline]
    pub fn read<'t>(&self, text: &'t str, form: Form) -> Result<Read<'t>, Misread>
    where
        'a: 't,
    {
        if let (Type::Number(_), Form::Text | Form::Number, Some(scale)) = (self.ty, form, self.scale)
            && let Some(number) = number::parse(text)
        {
            return Ok(self.scaled(number, form, scale));
        }
        self.read_rest(text, form)
    }

    /// A number such as `12.5` under a heading that fits it: as written, as read, and the size of its last digit.
    #[inline]
    pub fn plain(&self, text: &[u8], form: Form) -> Option<(f64, Read<'static>, f64)> {
        let (Type::Number(_), Form::Text | Form::Number, Some(scale)) = (self.ty, form, self.scale) else {
            return None;
        };
        let (number, digit) = number::plain(text)?;
        Some((number.value, self.scaled(number, form, scale), digit * scale))
    }

    fn read_rest<'t>(&self, text: &'t str, form: Form) -> Result<Read<'t>, Misread>
    where
        'a: 't,
    {
        let free_text = matches!(self.ty, Type::Text(None));
        let is_absent = || text.as_bytes().contains(&b'/') && matches!(&*text.to_lowercase(), "n/a" | "н/д");
        if is_dashes(text) || (!free_text && is_absent()) {
            return Ok(Read::Blank);
        }
        if let Some(misread) = spoiled(text, form) {
            return Err(misread);
        }
        match self.ty {
            Type::Number(_) => self.quantity(self.mapping.value(text), form),
            Type::Flag => self.flag(self.mapping.value(text)),
            Type::Date => self.date(text, form),
            Type::Text(Some(choice)) => self.choice(choice, self.mapping.value(text)),
            Type::Text(None) | Type::Any => Ok(Read::Text(text)),
        }
    }

    #[inline]
    fn scaled(&self, number: number::Number, form: Form, scale: f64) -> Read<'static> {
        let (value, mark) = match (number.mark, self.mapping.decimal) {
            _ if form == Form::Number => (number.value, Mark::None),
            (Mark::CommaOrThousands, Decimal::Point) | (Mark::PointOrThousands, Decimal::Comma) => {
                ((number.value * 1e3).round(), Mark::None)
            }
            (_, Decimal::Point | Decimal::Comma) => (number.value, Mark::None),
            (mark, Decimal::Either) => (number.value, mark),
        };
        if value == 0.0 && self.heading.zero_is_blank { Read::Blank } else { Read::Number(value * scale, mark) }
    }

    fn quantity(&self, text: &str, form: Form) -> Result<Read<'static>, Misread> {
        if self.ty.is(Dimension::TIME)
            && let Some(duration) = self.duration(text, form)
        {
            return duration.map(|seconds| Read::Number(seconds, Mark::None));
        }
        if matches!(form, Form::Date | Form::Clock | Form::Elapsed) {
            return Err(Misread::new(
                "date-for-number",
                self.say(say!(
                    "the cell holds the date or time {text}, not a number",
                    "в ячейке дата или время {text}, а не число"
                )),
                say!(
                    "Spreadsheets turn entries such as 1.5 or 3/4 into dates. Format the cell as a number and type the value again.",
                    "Таблицы превращают записи вроде 1.5 или 3/4 в даты. Задайте ячейке числовой формат и введите значение заново."
                ),
            ));
        }
        let Some((number, name)) = number::with_unit(text) else {
            let help = say!("Write one number, or leave it blank.", "Укажите одно число или оставьте пустым.");
            return Err(Misread::new(
                "not-a-number",
                self.say(say!("`{text}` is not a number", "`{text}` не является числом")),
                help,
            ));
        };
        let own = self.ty.unit();
        let name = if name.is_empty() { &self.heading.unit } else { name };
        if let Some(scale) = if name.is_empty() { self.scale } else { own.scale_of(name) } {
            return Ok(self.scaled(number, form, scale));
        }
        let message = match Unit::parse(name) {
            Ok(_) => Text::build(|lang| {
                crate::lang::tr!(
                    lang,
                    "`{name}` is not the unit of {}",
                    "единица `{name}` не подходит: ожидается {}",
                    own.describe().get(lang)
                )
            }),
            Err(_) => say!("`{name}` is not a known unit", "`{name}` — неизвестная единица"),
        };
        let help = Text::build(|lang| match own.symbol(lang) {
            "" => lang.pick("Write a plain number.", "Укажите число без единицы.").into(),
            symbol => crate::lang::tr!(
                lang,
                "Give it in {symbol}, or in another unit of that kind.",
                "Укажите значение в {symbol} или в другой единице того же рода."
            ),
        });
        Err(Misread::new("unit", self.say(message), help))
    }

    /// `1:30` could be an hour and a half, a minute and a half, or half past one: the heading must say.
    fn duration(&self, text: &str, form: Form) -> Option<Result<f64, Misread>> {
        let packed = self.clock_unit.is_some() && text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit());
        let seconds = if packed { date::clock(&format!("{}:{}", &text[..2], &text[2..])) } else { date::clock(text) };
        Some(match (seconds, self.clock_unit) {
            (None, Some(_)) if number::parse(text).is_some_and(|number| number.value == 0.0) => Ok(0.0),
            (None, _) => return None,
            (Some(seconds), Some(true)) if form == Form::Text => Ok(seconds / 60.0),
            (Some(seconds), unit) if unit == Some(false) || form == Form::Elapsed => Ok(seconds),
            _ => Err(Misread::new(
                "ambiguous",
                self.say(say!(
                    "`{text}` may be a time of day or a duration",
                    "`{text}` может быть временем суток или длительностью"
                )),
                say!(
                    "For durations, give the heading the unit [h:mm] or [mm:ss]. Times of day belong under a heading such as `Clock time`.",
                    "Для длительности укажите в заголовке единицу [ч:мин] или [мин:с]. Для отсчётов по часам назовите столбец «Время суток»."
                ),
            )),
        })
    }

    fn flag(&self, text: &str) -> Result<Read<'static>, Misread> {
        match flag_of(text) {
            None => {
                let message = say!("`{text}` is neither yes nor no", "`{text}` — не «да» и не «нет»");
                Err(Misread::new(
                    "unknown-choice",
                    self.say(message),
                    say!("Write `yes` or `no`.", "Напишите «да» или «нет»."),
                ))
            }
            Some(yes) => Ok(Read::Number(f64::from(yes), Mark::None)),
        }
    }

    fn date(&self, text: &str, form: Form) -> Result<Read<'static>, Misread> {
        let serial = number::parse(text).map(|number| number.value);
        if self.kind == InputType::Clock {
            let fraction = serial.filter(|days| form == Form::Number && (0.0..1.0).contains(days));
            let seconds = fraction.map(|days| (days * date::DAY).round()).or_else(|| date::clock(text));
            if let Some(seconds) = seconds.filter(|seconds| *seconds <= date::DAY) {
                return Ok(Read::TimeOfDay(seconds));
            }
        }
        let pattern = if self.heading.unit.is_empty() { &self.mapping.dates } else { &self.heading.unit };
        let message = match serial
            .and_then(|days| date::from_serial(days + self.epoch))
            .map_or_else(|| date::parse(text, pattern), Ok)
        {
            Ok(seconds) => return Ok(Read::Number(seconds, Mark::None)),
            Err(DateError::DayOrMonth) => {
                say!("`{text}` may have the day or the month first", "в `{text}` первым может быть день или месяц")
            }
            Err(DateError::ShortYear) => say!("`{text}` has no four-digit year", "в `{text}` нет четырёхзначного года"),
            Err(DateError::NotADate) => say!("`{text}` is not a date", "`{text}` не является датой"),
        };
        let help = match self.kind {
            InputType::Clock => {
                say!("Write it as 14:30 or 2026-12-18 14:30.", "Запишите как 14:30 или 18.12.2026 14:30.")
            }
            _ => say!(
                "Write it as 2026-12-18 or 18.12.2026, or state the order under `dates` in a mapping file.",
                "Запишите как 18.12.2026 или 2026-12-18 либо задайте порядок в `dates` файла соответствий."
            ),
        };
        Err(Misread::new("date", self.say(message), help))
    }

    fn choice<'c>(&self, choice: &'c Choice, text: &str) -> Result<Read<'c>, Misread> {
        if let Some(member) = choice.recognise(text) {
            return Ok(Read::Text(&member.name));
        }
        let help = match nearest(text, choice.members.iter().flat_map(|member| member.spellings())) {
            Some(near) => suggest(near, [near]),
            None => Text::build(|lang| {
                let words = choice.members.iter().map(|member| lang.pick(&member.name[..], member.label.get(Lang::Ru)));
                suggest("", words).get(lang).into()
            }),
        };
        let message = say!("`{text}` is not one of the choices", "`{text}` нет среди допустимых значений");
        Err(Misread::new("unknown-choice", self.say(message), help))
    }

    /// A message about this input.
    pub fn say(&self, message: Text) -> Text {
        Text::build(|lang| format!("{}: {}", self.label.get(lang), message.get(lang)))
    }
}

pub fn flag_of(text: &str) -> Option<bool> {
    let among = |words: [&str; 7]| {
        words.iter().any(|word| *word == text.to_lowercase() || (word.len() > 2 && fold(word) == fold(text)))
    };
    let yes = among(["yes", "y", "true", "1", "+", "да", "истина"]);
    (yes || among(["no", "n", "false", "0", "н", "нет", "ложь"])).then_some(yes)
}

/// Whether a cell is blank or an ordinary number. `063` is not: it may be a name for 0.63.
#[inline]
pub fn is_plain(text: &(impl AsRef<[u8]> + ?Sized), form: Form) -> bool {
    let bytes = text.as_ref().strip_prefix(b"-").unwrap_or(text.as_ref());
    let digits = |bytes: &[u8]| bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_decimal = || match &bytes[digits(bytes)..] {
        [b'.' | b',', fraction @ ..] => digits(fraction) == fraction.len(),
        rest => rest.is_empty(),
    };
    form == Form::Number || (form == Form::Text && !matches!(bytes, [b'0', b'0'..=b'9', ..]) && is_decimal())
}

/// The numbers that an entry such as `50/30 mm` or `Pan` stands for by the vocabulary, each with its input.
pub fn spelled_out(procedure: &Procedure, slot: SlotId, text: &str, form: Form) -> Option<Vec<(SlotId, String)>> {
    let own = procedure.slot(slot);
    let fits = |slot: SlotId, unit: &str| procedure.slot(slot).ty.unit().scale_of(unit).is_some();
    let is_amount = || {
        number::with_unit(text).is_some_and(|(_, unit)| {
            (unit.is_empty() && !text.starts_with('0')) || (!unit.is_empty() && fits(slot, unit))
        })
    };
    let ordinary = match own.ty {
        Type::Number(_) => {
            is_plain(text, form) || is_amount() || (own.ty.is(Dimension::TIME) && date::clock(text).is_some())
        }
        Type::Date => text.len() < 17 || date::parse(text, "").is_ok(),
        _ => true,
    };
    let ordinary = ordinary || own.input().is_some_and(|input| input.forms.read(text).is_some());
    // The vocabulary is read only for a journal that needs it.
    let vocabulary = (form == Form::Text && !ordinary).then(|| procedure.vocabulary())?;
    let mut patterns = vocabulary.entries.iter().filter(|(own, _)| *own == slot);
    let by_pattern = patterns.find_map(|(_, pattern)| pattern.read(text, fits));
    vocabulary.number(slot, text).map(|number| vec![(slot, number.to_string())]).or(by_pattern)
}

/// A cell that holds no value of any kind.
fn spoiled(text: &str, form: Form) -> Option<Misread> {
    let error = form == Form::Error || Form::is_error(text);
    Some(match form {
        _ if error => Misread::new(
            "error-cell",
            say!("the cell holds the spreadsheet error {text}", "в ячейке ошибка таблицы {text}"),
            say!("Correct the formula, or type the value.", "Исправьте формулу или введите значение."),
        ),
        Form::NoValue => Misread::new(
            "formula",
            say!(
                "the cell holds a formula that was saved without its value",
                "в ячейке формула, сохранённая без значения"
            ),
            say!(
                "Open the workbook in a spreadsheet program, recalculate it and save it.",
                "Откройте книгу в табличном редакторе, пересчитайте и сохраните."
            ),
        ),
        Form::Unclosed => Misread::new(
            "quote",
            say!(
                "this quote is never closed, so it swallows the rows below",
                "кавычка не закрыта и поглощает строки ниже"
            ),
            say!("Close it, or remove it.", "Закройте или уберите её."),
        ),
        Form::Conflict => Misread::new(
            "repeated-key",
            say!(
                "`{text}` contradicts the value in an earlier row of this test",
                "`{text}` противоречит значению в одной из строк выше"
            ),
            say!("Keep one of the two.", "Оставьте одно из двух."),
        ),
        _ => return None,
    })
}
