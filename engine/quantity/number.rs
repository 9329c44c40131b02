//! Numbers as people type them: decimal commas, spaces in thousands, the Unicode minus.

/// What a number's spelling says about the decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    None,
    Point,
    Comma,
    /// `1.250`: a decimal point, unless the writer uses decimal commas.
    PointOrThousands,
    /// `1,250`: either 1.25 or 1250.
    CommaOrThousands,
}

/// A number, read with its mark as decimal where there is doubt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    pub mark: Mark,
}

const LONGEST: usize = 400;
const DIGITS: [f64; 7] = [1., 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6];
const SPACES: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\''];

#[inline]
pub fn parse(text: &str) -> Option<Number> {
    short_decimal(text.as_bytes()).map(|(number, _)| number).or_else(|| uncommon(text))
}

fn uncommon(text: &str) -> Option<Number> {
    // A long text is no number, and is not worth going through.
    if text.len() > LONGEST
        || text.starts_with(|first: char| first.is_ascii_alphabetic())
        || !text.bytes().any(|byte| byte.is_ascii_digit())
    {
        return None;
    }
    any_spelling(text.trim())
        .or_else(|| times_ten(text).filter(|(.., rest)| rest.is_empty()).map(|(number, ..)| number))
}

/// `6.5 × 10⁻⁵` or `6.5*10^-5` at the start of a text: the number, its last digit, and the text after it.
fn times_ten(text: &str) -> Option<(Number, f64, &str)> {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let (digits, rest) = text.split_once(['×', '·', '⋅', '∙', '*', 'x', 'х'])?;
    let power = rest.trim_start().strip_prefix("10")?;
    let (exponent, rest): (String, _) = match power.strip_prefix('^') {
        Some(plain) => {
            let (own, rest) =
                plain.split_at(plain.find(|c: char| !c.is_ascii_digit() && !"-−".contains(c)).unwrap_or(plain.len()));
            (own.replace('−', "-"), rest)
        }
        None => {
            let (own, rest) = power.split_at(power.find(|c| !RAISED.contains(c) && c != '⁻').unwrap_or(power.len()));
            let lowered = |c| RAISED.chars().position(|own| own == c).map_or("-".into(), |digit| digit.to_string());
            (own.chars().map(lowered).collect(), rest)
        }
    };
    let spelled = format!("{}e{exponent}", digits.trim());
    Some((any_spelling(&spelled)?, last_digit(&spelled), rest.trim()))
}

/// The common case, `-12.5`, and its decimals. Up to 15 digits, one division rounds correctly.
#[inline]
fn short_decimal(text: &[u8]) -> Option<(Number, usize)> {
    const TENS: [f64; 15] = [1., 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    if digits.len() > 15 || !digits.first()?.is_ascii_digit() {
        return None;
    }
    let (mut whole, mut point) = (0i64, None);
    for (index, byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => whole = whole * 10 + i64::from(byte - b'0'),
            b'.' if point.is_none() => point = Some(index),
            _ => return None,
        }
    }
    let decimals = point.map_or(0, |point| digits.len() - point - 1);
    let size = whole as f64 / TENS[decimals];
    let mark = match point {
        None => Mark::None,
        Some(1..=3) if decimals == 3 && digits[0] != b'0' => Mark::PointOrThousands,
        Some(_) => Mark::Point,
    };
    Some((Number { value: if digits.len() < text.len() { 0.0 - size } else { size }, mark }, decimals))
}

fn any_spelling(text: &str) -> Option<Number> {
    let (sign, rest) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => ("-", rest),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    let (digits, exponent) = rest.split_once(['e', 'E', 'е', 'Е']).unwrap_or((rest, "0"));
    let exponent: i32 = exponent.replace('−', "-").parse().ok()?;
    // The last mark is the decimal one, unless it repeats: 1,250,000.
    let decimal = digits.rfind(['.', ',']).filter(|&at| !digits[..at].contains(&digits[at..=at]));
    let (whole, fraction) = decimal.map_or((digits, ""), |at| (&digits[..at], &digits[at + 1..]));
    let groups: Vec<&str> = whole.split(|c| SPACES.contains(&c) || c == ',' || c == '.').collect();
    let leads = matches!(groups[0].len(), 1..=3) && !groups[0].starts_with('0');
    let grouped = leads && groups[1..].iter().all(|group| group.len() == 3);
    let whole = groups.concat();
    let all_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    if !all_digits || (groups.len() > 1 && !grouped) || whole.len() + fraction.len() == 0 {
        return None;
    }
    let value: f64 = format!("{sign}0{whole}.{fraction}e{exponent}").parse().ok()?;
    let doubtful = groups.len() == 1 && leads && fraction.len() == 3 && digits.len() == rest.len();
    let mark = match (decimal.map(|at| &digits[at..=at]), doubtful) {
        (None, _) => Mark::None,
        (Some("."), false) => Mark::Point,
        (Some("."), true) => Mark::PointOrThousands,
        (_, false) => Mark::Comma,
        (_, true) => Mark::CommaOrThousands,
    };
    // Anything larger overflows once it is squared or converted.
    (value.abs() < 1e100).then_some(Number { value: value + 0.0, mark })
}

/// The size of the last digit that a number is written to.
pub fn last_digit(text: &str) -> f64 {
    if let Some((_, digit, _)) = times_ten(text) {
        return digit;
    }
    let written = with_unit(text).map_or(text, |(_, unit)| text.trim().strip_suffix(unit).unwrap_or(text)).trim();
    let (digits, exponent) = written.split_once(['e', 'E', 'е', 'Е']).unwrap_or((written, "0"));
    let fractional = parse(digits).is_some_and(|number| number.mark != Mark::None);
    let decimals = digits.rfind(['.', ',']).filter(|_| fractional).map_or(0, |at| digits.len() - at - 1);
    10f64.powi(exponent.replace('−', "-").parse::<i32>().unwrap_or(0).saturating_sub(decimals as i32))
}

/// The same, quickly, for the common case of `12.5`.
#[inline]
pub fn plain_last_digit(text: &str) -> Option<f64> {
    let mut point = None;
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => {}
            b'.' | b',' if point.is_none() => point = Some(index),
            _ => return None,
        }
    }
    DIGITS.get(point.map_or(0, |point| text.len() - point - 1)).copied()
}

/// A number such as `12.5`, and the size of its last digit.
#[inline]
pub fn plain(text: &[u8]) -> Option<(Number, f64)> {
    let (number, decimals) = short_decimal(text)?;
    Some((number, *DIGITS.get(decimals)?))
}

/// Splits `150 kPa` into its number and the text after it.
pub fn with_unit(text: &str) -> Option<(Number, &str)> {
    if let Some(number) = parse(text) {
        return Some((number, ""));
    }
    if let Some((number, _, unit)) = times_ten(text) {
        return Some((number, unit));
    }
    let text = text.trim();
    let numeric = |c: char| c.is_ascii_digit() || ".,+-−–eE".contains(c) || SPACES.contains(&c);
    let end = text.find(|c| !numeric(c)).unwrap_or(text.len());
    let mut digits = text[..end].trim_end_matches(['e', 'E']);
    if text[end..].starts_with('/') {
        // The 1 of `20 1/min` belongs to the unit.
        digits = digits.strip_suffix(" 1")?;
    }
    Some((parse(digits)?, text[digits.len()..].trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings() {
        for (text, value, mark) in [
            ("0.15", 0.15, Mark::Point),
            ("0,150", 0.15, Mark::Comma),
            ("−1 250,5", -1250.5, Mark::Comma),
            ("1,250.5", 1250.5, Mark::Point),
            ("1,250,000", 1_250_000.0, Mark::None),
            ("1,250", 1.25, Mark::CommaOrThousands),
            ("1.250", 1.25, Mark::PointOrThousands),
            ("4,1E-06", 4.1e-6, Mark::Comma),
            (".5", 0.5, Mark::Point),
            ("6.5 × 10⁻⁵", 6.5e-5, Mark::Point),
            ("2,1·10^3", 2100.0, Mark::Comma),
        ] {
            assert_eq!(parse(text), Some(Number { value, mark }), "{text}");
        }
    }

    #[test]
    fn not_numbers() {
        for text in ["", "-", ".", "NaN", "inf", "1e999", "12 5", "18.12.2026", "0x10", "1,2,3"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    #[test]
    fn units_split_off() {
        let split = |text| with_unit(text).map(|(number, unit)| (number.value, unit));
        assert_eq!(split("150 kPa"), Some((150.0, "kPa")));
        assert_eq!(split("1 500кПа"), Some((1500.0, "кПа")));
        assert_eq!(split("20 1/min"), Some((20.0, "1/min")));
    }
}
