//! The simple units, and the ways to spell them.

use std::sync::LazyLock;

use super::Dimension as D;
use crate::maps::HashMap;
use crate::spelling::fold;

pub struct Atom {
    pub en: &'static str,
    pub ru: &'static str,
    pub scale: f64,
    pub dimension: D,
    /// Spelled in another case or alphabet, it is more likely a word or the symbol of a quantity.
    exact: bool,
    aliases: &'static [&'static str],
}

const fn atom(en: &'static str, ru: &'static str, scale: f64, dimension: D, aliases: &'static [&'static str]) -> Atom {
    Atom { en, ru, scale, dimension, aliases, exact: false }
}

const fn exact(en: &'static str, ru: &'static str, scale: f64, dimension: D, aliases: &'static [&'static str]) -> Atom {
    Atom { en, ru, scale, dimension, aliases, exact: true }
}

pub const GRAVITY: f64 = 9.80665;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const MILE: f64 = 5280.0 * FOOT;
const POUND: f64 = 0.45359237;
const POUND_FORCE: f64 = POUND * GRAVITY;
const YEAR: f64 = 365.25 * 86400.0;
const AREA: D = D([2, 0, 0, 0, 0]);
const SPEED: D = D([1, 0, -1, 0, 0]);
const FLOW: D = D([3, 0, -1, 0, 0]);
const DENSITY: D = D([-3, 1, 0, 0, 0]);

#[rustfmt::skip]
pub const ATOMS: &[Atom] = &[
    atom("%", "%", 0.01, D::PLAIN, &["percent", "проц", "%vol", "% dry weight"]),
    atom("permille", "‰", 1e-3, D::PLAIN, &["промилле"]),
    exact("ue", "мкм/м", 1e-6, D::PLAIN, &["µε", "με", "uε", "microstrain", "µstrain", "μstrain", "млн⁻¹"]),
    exact("ppm", "ppm", 1e-6, D::PLAIN, &["ppmv"]),
    exact("ppb", "ppb", 1e-9, D::PLAIN, &[]),
    atom("m", "м", 1.0, D::LENGTH, &["метрах", "metre", "metres", "meter", "meters", "метр", "метра", "метров"]),
    atom("dm", "дм", 0.1, D::LENGTH, &[]),
    atom("cm", "см", 0.01, D::LENGTH, &["сантиметры", "сантиметрах", "centimetres", "centimeters"]),
    atom("mm", "мм", 1e-3, D::LENGTH, &["миллиметры", "миллиметрах", "millimetres", "millimeters"]),
    atom("um", "мкм", 1e-6, D::LENGTH, &["µm", "μm"]),
    exact("km", "км", 1e3, D::LENGTH, &[]),
    atom("ft", "фут", FOOT, D::LENGTH, &["foot", "feet"]),
    atom("inch", "дюйм", INCH, D::LENGTH, &["in", "inches"]),
    atom("yd", "ярд", 3.0 * FOOT, D::LENGTH, &[]),
    exact("mile", "миля", MILE, D::LENGTH, &["mi"]),
    exact("hect", "га", 1e4, AREA, &[]),
    atom("acre", "акр", 43560.0 * FOOT * FOOT, AREA, &[]),
    atom("l", "л", 1e-3, D::VOLUME, &["litre", "litres"]),
    atom("ml", "мл", 1e-6, D::VOLUME, &[]),
    atom("kg", "кг", 1.0, D::MASS, &[]),
    atom("g", "г", 1e-3, D::MASS, &[]),
    atom("t", "т", 1e3, D::MASS, &["tonne", "tonnes"]),
    atom("Mg", "т", 1e3, D::MASS, &[]),
    atom("mg", "мг", 1e-6, D::MASS, &[]),
    exact("ug", "мкг", 1e-9, D::MASS, &["µg", "μg"]),
    exact("ng", "нг", 1e-12, D::MASS, &[]),
    exact("lb", "фунт", POUND, D::MASS, &["lbs", "LB", "LBS"]),
    atom("pcf", "pcf", POUND / (FOOT * FOOT * FOOT), DENSITY, &[]),
    atom("s", "с", 1.0, D::TIME, &["sec", "сек", "secs", "second", "seconds", "секунда", "секунды", "секунд"]),
    atom("ms", "мс", 1e-3, D::TIME, &[]),
    atom("us", "мкс", 1e-6, D::TIME, &["µs", "μs"]),
    atom("min", "мин", 60.0, D::TIME, &["mins", "minutes", "minute", "минута", "минуты", "минут"]),
    atom("h", "ч", 3600.0, D::TIME, &["часах", "hr", "hrs", "hour", "hours", "час", "часа", "часов"]),
    atom("day", "сут", 86400.0, D::TIME, &["d", "days", "сутки", "дн", "суток", "сутках", "днях", "дня", "дней"]),
    exact("month", "мес", YEAR / 12.0, D::TIME, &["months"]),
    exact("yr", "год", YEAR, D::TIME, &["year", "years", "yrs", "года", "лет"]),
    atom("rpm", "об/мин", 1.0 / 60.0, D::RATE, &["уд/мин", "blows/min", "bpm", "уд./мин"]),
    atom("Hz", "Гц", 1.0, D::RATE, &["rps", "counts/s", "blows/s", "blows/sec", "уд/с", "уд./с", "уд/сек"]),
    exact("mph", "миль/ч", MILE / 3600.0, SPEED, &[]),
    exact("cfs", "cfs", FOOT * FOOT * FOOT, FLOW, &[]),
    atom("deg", "°", std::f64::consts::PI / 180.0, D::ANGLE, &["град", "degrees", "º", "гр", "градус", "градуса", "градусы", "градусов", "degree", "˚"]),
    atom("rad", "рад", 1.0, D::ANGLE, &[]),
    atom("degC", "°C", 1.0, D::TEMPERATURE, &["°С", "ºC", "℃", "deg C", "° C", "° С", "град. С"]),
    atom("N", "Н", 1.0, D::FORCE, &[]),
    atom("kN", "кН", 1e3, D::FORCE, &[]),
    atom("MN", "МН", 1e6, D::FORCE, &[]),
    atom("kgf", "кгс", GRAVITY, D::FORCE, &[]),
    atom("tf", "тс", GRAVITY * 1e3, D::FORCE, &[]),
    atom("lbf", "lbf", POUND_FORCE, D::FORCE, &[]),
    atom("kip", "kip", 1e3 * POUND_FORCE, D::FORCE, &["kips"]),
    atom("Pa", "Па", 1.0, D::PRESSURE, &[]),
    atom("kPa", "кПа", 1e3, D::PRESSURE, &[]),
    atom("MPa", "МПа", 1e6, D::PRESSURE, &[]),
    atom("GPa", "ГПа", 1e9, D::PRESSURE, &[]),
    atom("bar", "бар", 1e5, D::PRESSURE, &[]),
    atom("mbar", "мбар", 100.0, D::PRESSURE, &[]),
    atom("atm", "атм", 101_325.0, D::PRESSURE, &[]),
    exact("at", "ат", GRAVITY * 1e4, D::PRESSURE, &[]),
    atom("psi", "psi", POUND_FORCE / (INCH * INCH), D::PRESSURE, &[]),
    atom("ksi", "ksi", 1e3 * POUND_FORCE / (INCH * INCH), D::PRESSURE, &[]),
    atom("psf", "psf", POUND_FORCE / (FOOT * FOOT), D::PRESSURE, &[]),
    atom("ksf", "ksf", 1e3 * POUND_FORCE / (FOOT * FOOT), D::PRESSURE, &[]),
    atom("tsf", "tsf", 2e3 * POUND_FORCE / (FOOT * FOOT), D::PRESSURE, &[]),
    atom("J", "Дж", 1.0, D::ENERGY, &[]),
    atom("kJ", "кДж", 1e3, D::ENERGY, &[]),
    exact("MJ", "МДж", 1e6, D::ENERGY, &[]),
    atom("Nm", "Нм", 1.0, D::ENERGY, &[]),
    atom("kNm", "кНм", 1e3, D::ENERGY, &[]),
];

/// Ways to say "no unit" in a header, without their dots and spaces.
const PLAIN_NAMES: &[&str] =
    &["дед", "долед", "долиед", "долиединицы", "доляед", "отнед", "безразм", "б/р", "шт", "unitless", "dimensionless"];

/// What may stand for the unit of a count, though anywhere else it is a word.
pub const COUNTS: &[&str] = &["no", "nr", "number", "count", "blows", "уд", "ударов", "ед"];

/// Symbols that also stand for another unit, where the quantity calls for that one.
pub const SECOND_MEANINGS: [(&str, &str); 4] = [("гр", "г"), ("град", "°C"), ("deg", "°C"), ("°", "°C")];

pub fn is_plain(text: &str) -> bool {
    let letters: String =
        text.chars().filter(|c| !matches!(c, '.' | ' ')).take(20).flat_map(char::to_lowercase).collect();
    matches!(text, "" | "1" | "-") || (text.contains('.') && letters == "де") || PLAIN_NAMES.contains(&&*letters)
}

/// Exact spelling wins, so that `Mg` and `mg` stay apart; then any case; then look-alikes.
pub fn find_atom(name: &str) -> Option<&'static Atom> {
    type Index = HashMap<String, &'static Atom>;
    fn index(loose: bool, spell: fn(&str) -> Option<String>) -> Index {
        // In reverse, so that the first atom to have a spelling keeps it.
        let symbols =
            ATOMS.iter().rev().filter(|atom| !(loose && atom.exact)).flat_map(|atom| {
                [&atom.en, &atom.ru].into_iter().chain(atom.aliases).map(move |symbol| (symbol, atom))
            });
        symbols.filter_map(|(symbol, atom)| Some((spell(symbol)?, atom))).collect()
    }
    static EXACT: LazyLock<Index> = LazyLock::new(|| index(false, |symbol| Some(symbol.into())));
    static ANY_CASE: LazyLock<Index> = LazyLock::new(|| index(true, |symbol| Some(symbol.to_lowercase())));
    static ALIKE: LazyLock<Index> =
        LazyLock::new(|| index(true, |symbol| (symbol.chars().count() > 1).then(|| fold(symbol))));
    let name = name.strip_suffix('.').unwrap_or(name);
    let loosely = || {
        let plausible = name.len() <= 16 && !name.contains([' ', '-', '_', '*', '2', '3']);
        plausible.then(|| ANY_CASE.get(&name.to_lowercase()).or_else(|| ALIKE.get(&fold(name))))?
    };
    EXACT.get(name).or_else(loosely).or_else(|| EXACT.get(&symbol_of(name)?)).copied()
}

/// `kPa` for `kilopascals` and `килопаскалях`.
fn symbol_of(name: &str) -> Option<String> {
    #[rustfmt::skip]
    const PREFIXES: [(&str, [&str; 2]); 8] = [
        ("", ["", ""]), ("G", ["giga", "гига"]), ("M", ["mega", "мега"]), ("k", ["kilo", "кило"]), ("d", ["deci", "деци"]),
        ("c", ["centi", "санти"]), ("m", ["milli", "милли"]), ("u", ["micro", "микро"]),
    ];
    #[rustfmt::skip]
    const ROOTS: [(&str, &[&str]); 17] = [
        ("m", &["metre", "meter", "метр"]), ("g", &["gram", "gramme", "грамм"]), ("t", &["тонн"]), ("l", &["litre", "liter", "литр"]),
        ("N", &["newton", "ньютон"]), ("Pa", &["pascal", "паскал"]), ("J", &["joule", "джоул"]), ("bar", &["bar", "бар"]),
        ("s", &["second", "секунд"]), ("min", &["минут"]), ("lb", &["pound", "фунт"]), ("inch", &["дюйм"]), ("ft", &["фут"]),
        ("deg", &["градус"]), ("rad", &["radian", "радиан"]), ("atm", &["atmosphere", "атмосфер"]), ("%", &["процент"]),
    ];
    // A singular without a prefix is as likely a word: `Percentage`, `Атмосфера`.
    const PLURALS: [&str; 7] = ["s", "ы", "и", "ов", "ей", "ах", "ях"];
    let name = Some(name).filter(|name| (4..=40).contains(&name.len()))?.to_lowercase();
    let prefixes = PREFIXES.iter().flat_map(|(symbol, words)| words.map(|word| (symbol, word)));
    prefixes.filter_map(|(prefix, word)| Some((prefix, name.strip_prefix(word)?))).find_map(|(prefix, rest)| {
        let is_ending =
            |ending: &str| PLURALS.contains(&ending) || (!prefix.is_empty() && ["", "ь", "а"].contains(&ending));
        let is_it = |word: &&str| rest.strip_prefix(word).is_some_and(is_ending);
        ROOTS.iter().find(|(_, words)| words.iter().any(is_it)).map(|(root, _)| format!("{prefix}{root}"))
    })
}
