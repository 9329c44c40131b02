//! Units as people write them, in English or Russian: `kPa`, `kN*cm`, `кгс/см²`, `1/min`.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use super::Dimension as D;
use crate::lang::{Lang, Text, fold, say};

struct Atom {
    en: &'static str,
    ru: &'static str,
    scale: f64,
    dimension: D,
    aliases: &'static [&'static str],
}

const fn atom(en: &'static str, ru: &'static str, scale: f64, dimension: D, aliases: &'static [&'static str]) -> Atom {
    Atom { en, ru, scale, dimension, aliases }
}

const GRAVITY: f64 = 9.80665;

#[rustfmt::skip]
const ATOMS: &[Atom] = &[
    atom("%", "%", 0.01, D::PLAIN, &["percent", "проц"]),
    atom("m", "м", 1.0, D::LENGTH, &["metre", "metres", "meter", "meters"]),
    atom("dm", "дм", 0.1, D::LENGTH, &[]),
    atom("cm", "см", 0.01, D::LENGTH, &[]),
    atom("mm", "мм", 1e-3, D::LENGTH, &[]),
    atom("um", "мкм", 1e-6, D::LENGTH, &["µm", "μm"]),
    atom("ft", "фут", 0.3048, D::LENGTH, &[]),
    atom("inch", "дюйм", 0.0254, D::LENGTH, &[]),
    atom("l", "л", 1e-3, D::VOLUME, &["litre", "litres"]),
    atom("ml", "мл", 1e-6, D::VOLUME, &[]),
    atom("kg", "кг", 1.0, D::MASS, &[]),
    atom("g", "г", 1e-3, D::MASS, &[]),
    atom("t", "т", 1e3, D::MASS, &["Mg"]),
    atom("mg", "мг", 1e-6, D::MASS, &[]),
    atom("s", "с", 1.0, D::TIME, &["sec", "сек"]),
    atom("ms", "мс", 1e-3, D::TIME, &[]),
    atom("us", "мкс", 1e-6, D::TIME, &["µs", "μs"]),
    atom("min", "мин", 60.0, D::TIME, &["mins", "minutes"]),
    atom("h", "ч", 3600.0, D::TIME, &["hr", "hrs", "hour", "hours", "час"]),
    atom("day", "сут", 86400.0, D::TIME, &["d", "days", "сутки", "дн"]),
    atom("rpm", "об/мин", 1.0 / 60.0, D::RATE, &["уд/мин", "blows/min"]),
    atom("Hz", "Гц", 1.0, D::RATE, &[]),
    atom("deg", "°", std::f64::consts::PI / 180.0, D::ANGLE, &["град", "degrees", "º"]),
    atom("rad", "рад", 1.0, D::ANGLE, &[]),
    atom("degC", "°C", 1.0, D::TEMPERATURE, &["°С", "ºC"]),
    atom("N", "Н", 1.0, D::FORCE, &[]),
    atom("kN", "кН", 1e3, D::FORCE, &[]),
    atom("MN", "МН", 1e6, D::FORCE, &[]),
    atom("kgf", "кгс", GRAVITY, D::FORCE, &[]),
    atom("tf", "тс", GRAVITY * 1e3, D::FORCE, &[]),
    atom("Pa", "Па", 1.0, D::PRESSURE, &[]),
    atom("kPa", "кПа", 1e3, D::PRESSURE, &[]),
    atom("MPa", "МПа", 1e6, D::PRESSURE, &[]),
    atom("GPa", "ГПа", 1e9, D::PRESSURE, &[]),
    atom("bar", "бар", 1e5, D::PRESSURE, &[]),
    atom("J", "Дж", 1.0, D::ENERGY, &[]),
    atom("kJ", "кДж", 1e3, D::ENERGY, &[]),
    atom("Nm", "Нм", 1.0, D::ENERGY, &[]),
    atom("kNm", "кНм", 1e3, D::ENERGY, &[]),
];

/// Ways to say "no unit" in a header.
const PLAIN_NAMES: &[&str] = &["", "1", "-", "д.е.", "д. е.", "д.ед.", "доли ед.", "шт", "шт."];

/// The units in which a computed quantity is shown when its spec names none.
static USUAL: LazyLock<Vec<Unit>> = LazyLock::new(|| {
    let names = "mm cm2 cm3 kg min 1/min deg degC kN MPa J mm/min m/s2 g/cm3 kg/m 1/MPa mm/MPa MPa/min";
    names.split(' ').filter_map(|name| Unit::parse(name).ok()).collect()
});

#[derive(Debug, thiserror::Error)]
#[error("unknown unit `{0}`")]
pub struct UnknownUnit(pub String);

/// A scale of some dimension, with its symbol in both languages.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub scale: f64,
    pub dimension: D,
    symbols: Option<Arc<[String; 2]>>,
}

impl Unit {
    pub const PLAIN: Unit = Unit { scale: 1.0, dimension: D::PLAIN, symbols: None };

    pub fn parse(text: &str) -> Result<Unit, UnknownUnit> {
        let text = text.trim();
        if PLAIN_NAMES.contains(&text) {
            return Ok(Unit::PLAIN);
        }
        let mut unit = Unit::PLAIN;
        let mut symbols = [String::new(), String::new()];
        // A symbol such as об/мин holds a slash of its own.
        let whole = find_atom(text).is_some();
        for (side, product) in text.splitn(if whole { 1 } else { 2 }, '/').enumerate() {
            for (index, factor) in product.split(['*', '·', '⋅', '×']).map(str::trim).enumerate() {
                let joints = match (side, index) {
                    (0, 0) => ["", ""],
                    (_, 0) => ["/", "/"],
                    _ => ["*", "·"],
                };
                if factor == "1" && side == 0 {
                    symbols.iter_mut().for_each(|symbol| symbol.push('1'));
                    continue;
                }
                let (name, power) = split_power(factor);
                let atom = find_atom(name).ok_or_else(|| UnknownUnit(text.into()))?;
                let signed = if side == 0 { power } else { -power };
                unit.scale *= atom.scale.powi(signed);
                let dimension = atom.dimension.power(signed.into()).unwrap_or_default();
                unit.dimension = unit.dimension.times(dimension);
                let marks = [["", ""], ["2", "²"], ["3", "³"]][power as usize - 1];
                for (i, name) in [atom.en, atom.ru].into_iter().enumerate() {
                    symbols[i].extend([joints[i], name, marks[i]]);
                }
            }
        }
        if !unit.scale.is_normal() {
            return Err(UnknownUnit(text.into()));
        }
        unit.symbols = Some(Arc::new(symbols));
        Ok(unit)
    }

    /// The scale of a unit that a journal gives for a quantity like this one. Journals also
    /// count in divisions, as `0,01 мм`, and write a weight by its mass, as `кг/см²`.
    pub fn scale_of(&self, written: &str) -> Option<f64> {
        let divisions = || {
            let (size, name) =
                super::number::with_unit(written).filter(|(size, name)| size.value > 0.0 && !name.is_empty())?;
            Some((size.value, Unit::parse(name).ok()?)).filter(|_| size.mark != super::number::Mark::CommaOrThousands)
        };
        let (size, unit) = Unit::parse(written).ok().map(|unit| (1.0, unit)).or_else(divisions)?;
        let by_mass = unit.dimension.times(D::FORCE.per(D::MASS)) == self.dimension
            && [D::FORCE, D::PRESSURE, D::ENERGY].contains(&self.dimension);
        (by_mass || unit.dimension == self.dimension).then_some(size * unit.scale * if by_mass { GRAVITY } else { 1.0 })
    }

    /// The unit in which to show a quantity of this dimension.
    pub fn usual(dimension: D) -> Unit {
        if dimension == D::PLAIN {
            return Unit::PLAIN;
        }
        if let Some(unit) = USUAL.iter().find(|unit| unit.dimension == dimension) {
            return unit.clone();
        }
        let spell = |names: [&str; 5]| {
            let powers = names.iter().zip(dimension.0).filter(|(_, power)| *power != 0);
            let factors = powers.map(|(name, power)| match power {
                1 => name.to_string(),
                _ => format!("{name}^{power}"),
            });
            factors.collect::<Vec<_>>().join("·")
        };
        let symbols = [spell(["m", "kg", "s", "rad", "K"]), spell(["м", "кг", "с", "рад", "К"])];
        Unit { scale: 1.0, dimension, symbols: Some(Arc::new(symbols)) }
    }

    pub fn symbol(&self, lang: Lang) -> &str {
        self.symbols.as_ref().map_or("", |symbols| &symbols[lang as usize])
    }

    /// An SI value in this unit, without the last-digit noise of converting there and back.
    pub fn express(&self, si: f64) -> f64 {
        // This runs for every cell of a report, so it spares divisions, and casts where it could `round`.
        let value = if self.scale == 1.0 { si } else { si / self.scale };
        if value == (value as i64) as f64 {
            return value + 0.0;
        }
        let tidy = if value.abs() < 1e6 {
            ((value * 1e9 + 0.5f64.copysign(value)) as i64) as f64 / 1e9
        } else {
            (value * 1e9).round() / 1e9
        };
        if (tidy - value).abs() <= 1e-14 * value.abs() { tidy + 0.0 } else { value }
    }

    /// "a length", or "a quantity in mm/MPa".
    pub fn describe(&self) -> Text {
        self.dimension.name().unwrap_or_else(|| say!("a quantity in {}", "величина в {}", self.symbol(Lang::En)))
    }

    /// The symbols of every simple unit, for suggestions and the reference.
    pub fn simple_names() -> impl Iterator<Item = &'static str> {
        ATOMS.iter().map(|atom| atom.en)
    }
}

fn split_power(factor: &str) -> (&str, i32) {
    for (marks, power) in [(["^2", "2", "²"], 2), (["^3", "3", "³"], 3)] {
        if let Some(name) = marks.iter().find_map(|mark| factor.strip_suffix(mark)) {
            return (name, power);
        }
    }
    (factor, 1)
}

/// Exact spelling wins, so that `Mg` and `mg` stay apart; then any case; then look-alikes.
fn find_atom(name: &str) -> Option<&'static Atom> {
    type Index = HashMap<String, &'static Atom>;
    fn index(spell: fn(&str) -> Option<String>) -> Index {
        // In reverse, so that the first atom to have a spelling keeps it.
        let symbols = ATOMS
            .iter()
            .rev()
            .flat_map(|atom| [&atom.en, &atom.ru].into_iter().chain(atom.aliases).map(move |symbol| (symbol, atom)));
        symbols.filter_map(|(symbol, atom)| Some((spell(symbol)?, atom))).collect()
    }
    static EXACT: LazyLock<Index> = LazyLock::new(|| index(|symbol| Some(symbol.into())));
    static ANY_CASE: LazyLock<Index> = LazyLock::new(|| index(|symbol| Some(symbol.to_lowercase())));
    static ALIKE: LazyLock<Index> =
        LazyLock::new(|| index(|symbol| (symbol.chars().count() > 1).then(|| fold(symbol))));
    let name = name.strip_suffix('.').unwrap_or(name);
    let loosely = || {
        let plausible = name.len() <= 16 && !name.contains([' ', '-', '_', '*', '2', '3']);
        plausible.then(|| ANY_CASE.get(&name.to_lowercase()).or_else(|| ALIKE.get(&fold(name))))?
    };
    EXACT.get(name).or_else(loosely).copied()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::compare::equal;

    #[test]
    fn units_parse_in_both_languages() {
        for (text, scale, dimension) in [
            ("кгс/см²", 98066.5, D::PRESSURE),
            ("kN/m2", 1e3, D::PRESSURE),
            ("мпа", 1e6, D::PRESSURE),
            ("кПa", 1e3, D::PRESSURE),
            ("kN*cm", 10.0, D::ENERGY),
            ("1/min", 1.0 / 60.0, D::RATE),
            ("об/мин", 1.0 / 60.0, D::RATE),
            ("Mg/m3", 1e3, D::MASS.per(D::VOLUME)),
        ] {
            let unit = Unit::parse(text).unwrap();
            assert!(equal(unit.scale, scale) && unit.dimension == dimension, "{text}");
        }
    }

    #[test]
    fn divisions_and_weights() {
        let scale = |own, written| Unit::parse(own).unwrap().scale_of(written);
        assert!(equal(scale("mm", "0,01 мм").unwrap(), 1e-5));
        assert!(equal(scale("MPa", "кг/см2").unwrap(), 98066.5));
        assert!(equal(scale("kN", "т").unwrap(), 9806.65));
        assert_eq!([scale("kg", "kN"), scale("mm", "0 mm"), scale("MPa", "mm")], [None; 3]);
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["furlong", "m/", "/", "m/s/s", "2"] {
            assert!(Unit::parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn symbols_are_translated() {
        assert_eq!(Unit::parse("g/cm3").unwrap().symbol(Lang::Ru), "г/см³");
    }
}
