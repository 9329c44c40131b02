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
    let (day, time) = match text.find(':').and_then(|colon| text[..colon].rfind([' ', 'T'])) {
        Some(at) => (&text[..at], clock(&text[at + 1..]).filter(|time| *time <= DAY)),
        None => (text, Some(0.0)),
    };
    let day = day_of(day.trim_end_matches([',', ' ']), pattern)?;
    Ok(seconds(day.to_datetime(Time::MIN)) + time.ok_or(DateError::NotADate)?)
}

fn day_of(text: &str, pattern: &str) -> Result<Date, DateError> {
    let parts: Vec<&str> = text.split(['-', '.', '/', ' ', ',']).filter(|p| !p.is_empty()).collect();
    let &[first, second, third] = &parts[..] else { return Err(DateError::NotADate) };
    let named = |part: &str| {
        let part = part.to_lowercase();
        let month = MONTHS.iter().position(|names| names.iter().any(|n| part.starts_with(n)));
        month.map(|index| index as i16 + 1)
    };
    let number = |part: &str| part.parse::<i16>().map_err(|_| DateError::NotADate);
    let (year, month, day) = if first.len() == 4 && number(first).is_ok() {
        (number(first)?, number(second)?, number(third)?)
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

/// Reads `14:30` or `14:30:15` as seconds. The hours may pass 24, as they do in a duration.
pub fn clock(text: &str) -> Option<f64> {
    let mut parts = text.trim().split(':');
    let hours: u16 = parts.next()?.parse().ok()?;
    let minutes: u8 = parts.next().filter(|part| part.len() == 2)?.parse().ok()?;
    let seconds: f64 = parts.next().map_or(Some(0.0), |s| s.replace(',', ".").parse().ok())?;
    let sound = minutes < 60 && (0.0..60.0).contains(&seconds) && parts.next().is_none();
    sound.then(|| f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0 + seconds)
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
