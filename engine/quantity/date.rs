//! Dates and clock times. A moment is held as seconds from the start of 2000, in no time zone.

use jiff::civil::{Date, DateTime, Time, date};
use jiff::{SignedDuration, Span};

use crate::lang::Lang;

pub const DAY: f64 = 86400.0;
const EPOCH: DateTime = date(2000, 1, 1).at(0, 0, 0, 0);
/// The spreadsheet serial number of `EPOCH`.
const EPOCH_SERIAL: f64 = 36526.0;

const MONTHS: [[&str; 2]; 12] = [
    ["jan", "янв"],
    ["feb", "фев"],
    ["mar", "мар"],
    ["apr", "апр"],
    ["may", "ма"],
    ["jun", "июн"],
    ["jul", "июл"],
    ["aug", "авг"],
    ["sep", "сен"],
    ["oct", "окт"],
    ["nov", "ноя"],
    ["dec", "дек"],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateError {
    NotADate,
    /// `03/04/2026`
    DayOrMonth,
    /// `03.04.26`
    ShortYear,
}

/// Reads a date, with or without a time. `pattern` is a declared layout such as `dd/mm/yyyy`.
pub fn parse(text: &str, pattern: &str) -> Result<f64, DateError> {
    let text = text.trim().trim_end_matches(['г', '.', ' ', 'Z']);
    let hour_only = || text.rsplit_once('T').filter(|(_, hour)| hour.len() == 2 && is_digits(hour));
    let (day, time) = match text.find(':').and_then(|colon| text[..colon].rfind([' ', 'T'])) {
        Some(at) => (&text[..at], clock(without_zone(&text[at + 1..]))),
        None => hour_only().map_or((text, Some(0.0)), |(day, hour)| (day, clock(&format!("{hour}:00")))),
    };
    let day = day.trim_end_matches([',', ' ']);
    let day = as_declared(day, pattern).map_or_else(|| day_of(day, pattern), Ok)?;
    Ok(seconds(day.to_datetime(Time::MIN)) + time.filter(|time| *time <= DAY).ok_or(DateError::NotADate)?)
}

/// Whether a layout stops at the month or the year. Such a date is read as its first day.
pub fn lacks_day(pattern: &str) -> bool {
    let pattern = pattern.to_ascii_lowercase();
    pattern.contains("yyyy") && !pattern.contains('d')
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The local time of `09:30Z(+01:00)` or `09:30-05:00`.
fn without_zone(time: &str) -> &str {
    let (local, zone) = time.split_at(time.find(['Z', '+', '-', '(']).unwrap_or(time.len()));
    let offset = zone.trim_start_matches('Z').trim_matches(['(', ')']).trim_start_matches(['+', '-']);
    // After a dash may also come the end of a period, as in `09:30-17:00`; either way the start is meant.
    if offset.len() <= 5 && offset.split(':').all(is_digits) { local } else { time }
}

/// A date that only its layout explains: `20260610`, `2026-06`, `2026`.
fn as_declared(text: &str, pattern: &str) -> Option<Date> {
    let layout = pattern.split(['T', ' ']).next()?.to_ascii_lowercase();
    let fits = |(mark, byte): (u8, u8)| if b"ymd".contains(&mark) { byte.is_ascii_digit() } else { mark == byte };
    if layout.len() != text.len() || !layout.bytes().zip(text.bytes()).all(fits) {
        return None;
    }
    let part = |name: &str| layout.find(name).and_then(|at| text.get(at..at + name.len()));
    let or_first = |name: &str| if layout.contains(&name[..1]) { part(name)?.parse().ok() } else { Some(1) };
    Date::new(part("yyyy")?.parse().ok()?, or_first("mm")?, or_first("dd")?).ok()
}

/// The day, month and year, without the quotes and small words around them: `«18» июля 2026 года`, `18th of June`.
fn parts_of(text: &str) -> Vec<&str> {
    const FILLERS: [&str; 10] = ["г", "год", "года", "го", "е", "of", "st", "nd", "rd", "th"];
    let is_filler = |word: &str| FILLERS.contains(&&*word.to_lowercase());
    let words = text.split(|c: char| c.is_whitespace() || "-./,_«»\"“”„".contains(c));
    let bare = words.map(|word| {
        let (digits, ending) = word.split_at(word.find(|c: char| !c.is_ascii_digit()).unwrap_or(word.len()));
        if is_filler(ending) { digits } else { word }
    });
    bare.filter(|part| !part.is_empty()).collect()
}

fn day_of(text: &str, pattern: &str) -> Result<Date, DateError> {
    let parts = parts_of(text);
    let &[first, second, third] = &parts[..] else { return Err(DateError::NotADate) };
    let named = |part: &str| {
        let part = part.to_lowercase();
        let month = MONTHS.iter().position(|names| names.iter().any(|n| part.starts_with(n)));
        month.map(|index| index as i16 + 1)
    };
    let number = |part: &str| part.parse::<i16>().map_err(|_| DateError::NotADate);
    let (year, month, day) = if first.len() == 4 && number(first).is_ok() {
        (number(first)?, named(second).map_or_else(|| number(second), Ok)?, number(third)?)
    } else if third.len() != 4 {
        let short = third.len() == 2 && number(third).is_ok();
        return Err(if short { DateError::ShortYear } else { DateError::NotADate });
    } else if let (Ok(a), Ok(b)) = (number(first), number(second)) {
        let month_first = match pattern.chars().next() {
            Some('d' | 'D') => false,
            Some('m' | 'M') => true,
            _ if text.contains('.') || a > 12 || a == b => false,
            _ if b > 12 => true,
            _ => return Err(DateError::DayOrMonth),
        };
        if month_first { (number(third)?, a, b) } else { (number(third)?, b, a) }
    } else if let Some(month) = named(second) {
        (number(third)?, month, number(first)?)
    } else {
        (number(third)?, named(first).ok_or(DateError::NotADate)?, number(second)?)
    };
    let small = |part: i16| i8::try_from(part).map_err(|_| DateError::NotADate);
    Date::new(year, small(month)?, small(day)?).map_err(|_| DateError::NotADate)
}

/// Whether a text is a date, even one that is in doubt.
pub fn is_date(text: &str) -> bool {
    match parse(text, "") {
        Err(DateError::ShortYear) => text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains(','),
        other => other != Err(DateError::NotADate),
    }
}

/// Reads `14:30` or `14:30:15` as seconds. The hours may pass 24, as they do in a duration.
pub fn clock(text: &str) -> Option<f64> {
    let mut parts = text.trim().split(':');
    let hours: u16 = parts.next()?.parse().ok()?;
    let minutes: u8 = parts.next().filter(|part| part.len() == 2)?.parse().ok()?;
    let seconds: f64 = parts.next().map_or(Some(0.0), |s| s.replace(',', ".").parse().ok())?;
    let sound = minutes < 60 && (0.0..60.0).contains(&seconds) && parts.next().is_none();
    sound.then(|| f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0 + seconds)
}

/// Whether a unit says that a duration is written as on a clock, and if so whether it starts with minutes.
pub fn clock_unit(name: &str) -> Option<bool> {
    let hours = [
        "hh:mm",
        "h:mm",
        "hhmm",
        "hh:mm:ss",
        "h:mm:ss",
        "h:min",
        "ч:мин",
        "чч:мм",
        "ч:мм",
        "ч:мин:с",
        "чч:мм:сс",
        "ч-мин",
    ];
    let name = (name.len() >= 4).then(|| name.to_lowercase())?;
    let minutes = ["mm:ss", "min:s", "мин:с", "мм:сс", "мин:сек"].contains(&name.as_str());
    (minutes || hours.contains(&name.as_str())).then_some(minutes)
}

/// A spreadsheet's day count, if it lies in the years 1954 to 2118.
pub fn from_serial(serial: f64) -> Option<f64> {
    (20000.0..80000.0).contains(&serial).then(|| ((serial - EPOCH_SERIAL) * DAY).round())
}

pub fn to_serial(seconds: f64) -> f64 {
    seconds / DAY + EPOCH_SERIAL
}

pub fn clock_text(seconds: f64) -> String {
    let seconds = seconds.round() as u64;
    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

fn seconds(moment: DateTime) -> f64 {
    moment.duration_since(EPOCH).as_secs_f64()
}

fn moment(seconds: f64) -> Option<DateTime> {
    EPOCH.checked_add(SignedDuration::try_from_secs_f64(seconds.round()).ok()?).ok()
}

/// The present moment by the system clock, in UTC.
pub fn now() -> f64 {
    const UNIX_TIME_OF_EPOCH: f64 = 946_684_800.0;
    std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs() as f64 - UNIX_TIME_OF_EPOCH
}

pub fn add_months(start: f64, months: f64) -> Option<f64> {
    let span = Span::new().try_months(months as i64).ok().filter(|_| months.fract() == 0.0)?;
    moment(start)?.checked_add(span).ok().map(seconds)
}

pub fn show(seconds: f64, lang: Lang) -> String {
    let Some(moment) = moment(seconds) else { return "?".into() };
    let day = moment.strftime(lang.pick("%Y-%m-%d", "%d.%m.%Y"));
    match (moment.time() == Time::MIN, moment.second()) {
        (true, _) => day.to_string(),
        (false, 0) => format!("{day} {}", moment.strftime("%H:%M")),
        (false, _) => format!("{day} {}", moment.strftime("%H:%M:%S")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn iso(text: &str) -> Result<String, DateError> {
        parse(text, "").map(|seconds| show(seconds, Lang::En))
    }

    #[test]
    fn spellings_of_one_day() {
        for text in ["2026-12-18", "18.12.2026", "18/12/2026", "12/18/2026", "18 декабря 2026 г."] {
            assert_eq!(iso(text).as_deref(), Ok("2026-12-18"), "{text}");
        }
        assert_eq!(iso("2026-12-18T09:05").as_deref(), Ok("2026-12-18 09:05"));
        assert_eq!(from_serial(46374.0), parse("2026-12-18", "").ok());
    }

    #[test]
    fn days_in_words() {
        for text in [
            "«18» июня 2026 г.",
            "\"18\" июня 2026г.",
            "«_18_» июня 2026 года",
            "18-го июня 2026",
            "18th June 2026",
            "18th of June, 2026",
            "June 18, 2026",
            "Jun. 18th 2026",
            "2026-Jun-18",
        ] {
            assert_eq!(iso(text).as_deref(), Ok("2026-06-18"), "{text}");
        }
        assert_eq!(iso("18 июня 2026 г. 14:30").as_deref(), Ok("2026-06-18 14:30"));
        assert_eq!(iso("«__» ______ 2026 г."), Err(DateError::NotADate));
    }

    #[test]
    fn zones_are_dropped_and_declared_layouts_followed() {
        for (text, pattern, meant) in [
            ("2026-06-10T09:30:00.000Z(+01:00)", "", "2026-06-10 09:30"),
            ("2026-06-10T09:30:15-05:00", "", "2026-06-10 09:30:15"),
            ("2026-06-10T09:30+0300", "", "2026-06-10 09:30"),
            ("2026-06-10T09", "yyyy-mm-ddThh", "2026-06-10 09:00"),
            ("2026-06", "yyyy-mm", "2026-06-01"),
            ("06/2026", "MM/YYYY", "2026-06-01"),
            ("2026", "yyyy", "2026-01-01"),
            ("10062026", "ddmmyyyy", "2026-06-10"),
        ] {
            assert_eq!(parse(text, pattern).map(|seconds| show(seconds, Lang::En)).as_deref(), Ok(meant), "{text}");
        }
        for (text, pattern) in [("2026-06", ""), ("2026-06", "yyyy-mm-dd"), ("2026-13", "yyyy-mm")] {
            assert_eq!(parse(text, pattern), Err(DateError::NotADate), "{text}");
        }
    }

    #[test]
    fn doubt_is_not_guessed_away() {
        assert_eq!(iso("03/04/2026"), Err(DateError::DayOrMonth));
        assert_eq!(iso("03.04.26"), Err(DateError::ShortYear));
        assert_eq!(iso("31.02.2026"), Err(DateError::NotADate));
        assert_eq!(parse("03/04/2026", "dd/mm/yyyy"), parse("2026-04-03", ""));
    }

    #[test]
    fn months_end_where_the_calendar_does() {
        let later = add_months(parse("2025-08-31", "").unwrap(), 6.0).unwrap();
        assert_eq!(show(later, Lang::En), "2026-02-28");
    }
}
