//! Units as people write them, in English or Russian: `kPa`, `kN*cm`, `кгс/см²`, `1/min`.

use std::cell::RefCell;
use std::sync::{Arc, LazyLock};

use super::symbols::{ATOMS, Atom, COUNTS, GRAVITY, SECOND_MEANINGS, find_atom, is_plain};
use super::{Dimension as D, compound};
use crate::lang::{Lang, Text, say};
use crate::maps::HashMap;

/// The units in which a computed quantity is shown when its spec names none.
static USUAL: LazyLock<Vec<Unit>> = LazyLock::new(|| {
    let names = "mm cm2 cm3 kg min 1/min deg degC kN MPa J mm/min m/s2 g/cm3 kg/m m2/yr 1/MPa mm/MPa MPa/min";
    names.split(' ').filter_map(|name| Unit::parse(name).ok()).collect()
});

#[derive(Debug, thiserror::Error)]
#[error("{}", self.text())]
pub struct UnknownUnit(pub String);

impl UnknownUnit {
    pub fn text(&self) -> Text {
        say!("unknown unit `{}`", "неизвестная единица `{}`", self.0)
    }
}

/// A scale of some dimension, with its symbol in both languages.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub scale: f64,
    pub dimension: D,
    symbols: Option<Arc<[String; 2]>>,
    /// For a unit that is only powers of the SI base units: the one that people are shown.
    readable: Option<Arc<Unit>>,
    /// The time between two dates, which may be minutes or months, so that no one unit reads well.
    is_span: bool,
}

impl Unit {
    pub const PLAIN: Unit = Unit { scale: 1.0, dimension: D::PLAIN, symbols: None, readable: None, is_span: false };

    pub fn parse(text: &str) -> Result<Unit, UnknownUnit> {
        thread_local! {
            /// The same few units are named in every journal and every formula.
            static KNOWN: RefCell<HashMap<Box<str>, Unit>> = RefCell::default();
        }
        if let Some(unit) = KNOWN.with_borrow(|known| known.get(text).cloned()) {
            return Ok(unit);
        }
        let unit = Unit::parse_new(text.trim())?;
        KNOWN.with_borrow_mut(|known| {
            known.extend((known.len() < 1000 && text.len() < 40).then(|| (text.into(), unit.clone())))
        });
        Ok(unit)
    }

    fn parse_new(text: &str) -> Result<Unit, UnknownUnit> {
        if is_plain(text) {
            return Ok(Unit::PLAIN);
        }
        let otherwise = || Unit::bracketed(text).or_else(|| Unit::product(&respelled(text)?).ok());
        Unit::product(text).or_else(|unknown| otherwise().ok_or(unknown))
    }

    /// A quotient with brackets around either side or both: `W/(m*K)`, `(mm/m)/min`.
    fn bracketed(text: &str) -> Option<Unit> {
        let (above, below) = match text.strip_prefix('(') {
            Some(_) => text.split_at(text.find(")/")? + 1),
            None => text.split_at(text.find("/(")?),
        };
        let side = |text: &str| {
            let inside = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
            let unit = Unit::product(inside.unwrap_or(text).trim()).ok()?;
            let spell =
                |lang| if inside.is_some() { format!("({})", unit.symbol(lang)) } else { unit.symbol(lang).into() };
            Some(([Lang::En, Lang::Ru].map(spell), unit))
        };
        let ((over, above), (under, below)) = (side(above.trim())?, side(below[1..].trim())?);
        let symbols = Some(Arc::new([0, 1].map(|lang| format!("{}/{}", over[lang], under[lang]))));
        Some(Unit {
            scale: above.scale / below.scale,
            dimension: above.dimension.per(below.dimension),
            symbols,
            ..Unit::PLAIN
        })
        .filter(|unit| unit.scale.is_normal())
    }

    fn product(text: &str) -> Result<Unit, UnknownUnit> {
        let mut unit = Unit::PLAIN;
        let mut symbols = [String::new(), String::new()];
        // A symbol such as об/мин holds a slash of its own.
        let whole = find_atom(text).is_some();
        for (side, product) in text.splitn(if whole { 1 } else { 2 }, '/').enumerate() {
            for (index, factor) in product.split(['*', '·', '⋅', '∙', '•', '×']).map(str::trim).enumerate() {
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
        let word = written.trim().trim_end_matches('.');
        let as_count = || (*self == Unit::PLAIN && COUNTS.contains(&&*word.to_lowercase())).then_some(1.0);
        let in_second_meaning = || {
            let (first, rest) = word.split_at(word.find('/').unwrap_or(word.len()));
            let (_, meant) = SECOND_MEANINGS.iter().find(|(symbol, _)| *symbol == first.trim_end_matches('.'))?;
            self.scale_as_written(&format!("{meant}{rest}"))
        };
        self.scale_as_written(written).or_else(as_count).or_else(in_second_meaning)
    }

    fn scale_as_written(&self, written: &str) -> Option<f64> {
        let divisions = || {
            let (size, name) =
                super::number::with_unit(written).filter(|(size, name)| size.value > 0.0 && !name.is_empty())?;
            Some((size.value, Unit::parse(name).ok()?)).filter(|_| size.mark != super::number::Mark::CommaOrThousands)
        };
        let (size, unit) = Unit::parse(written).ok().map(|unit| (1.0, unit)).or_else(divisions)?;
        let by_mass = unit.dimension.times(D::FORCE.per(D::MASS)) == self.dimension
            && [D::FORCE, D::PRESSURE, D::ENERGY, D::FORCE.per(D::VOLUME)].contains(&self.dimension);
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
        Unit { scale: 1.0, dimension, symbols: Some(Arc::new(symbols)), ..Unit::PLAIN }
    }

    /// The unit of a product of powers of other quantities. Where none is usual, it reads as built from theirs.
    pub fn derived(dimension: D, operands: &[(&Unit, f64)]) -> Unit {
        let usual = Unit::usual(dimension);
        if dimension == D::PLAIN || USUAL.contains(&usual) {
            return usual;
        }
        let built = compound::of(operands.iter().map(|(unit, power)| (unit.readable().symbol(Lang::En), *power)));
        let built = built.filter(|built| built.dimension == dimension && built.scale.is_normal());
        let readable =
            built.map(|built| Unit { scale: built.scale, symbols: Some(Arc::new(built.symbols)), ..usual.clone() });
        Unit { readable: readable.map(Arc::new), ..usual }
    }

    pub fn between_dates() -> Unit {
        Unit { is_span: true, ..Unit::usual(D::TIME) }
    }

    /// Itself; but for a long time between dates, hours or days.
    pub fn suited_to(&self, si: f64) -> &Unit {
        // Each unit, with the count of it from which it reads better.
        static LONG: LazyLock<Vec<(Unit, f64)>> = LazyLock::new(|| {
            [("day", 2.0), ("h", 10.0)]
                .into_iter()
                .filter_map(|(name, from)| Some((Unit::parse(name).ok()?, from)))
                .collect()
        });
        let longer = || LONG.iter().find(|(unit, from)| si.abs() >= from * unit.scale);
        self.is_span.then(longer).flatten().map_or(self, |(unit, _)| unit)
    }

    pub fn readable(&self) -> &Unit {
        self.readable.as_deref().unwrap_or(self)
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
        self.dimension
            .name()
            .unwrap_or_else(|| say!("a quantity in {}", "величина в {}", self.readable().symbol(Lang::En)))
    }

    /// Itself, and the other units in which such a quantity is commonly written.
    pub fn alike(&self) -> Vec<Unit> {
        const COMMON: &str = "1 % mm cm m um s min h day g kg N kN kgf tf kPa MPa GPa bar kgf/cm2 tf/m2 deg N*m kN*m kN*cm kgf*cm J \
                              mm2 cm2 m2 cm3 m3 g/cm3 kg/m3 t/m3 kN/m3 cm/s m/s m/day mm/min";
        let others = COMMON.split_whitespace().filter_map(|name| Unit::parse(name).ok());
        let is_other =
            |other: &Unit| other.dimension == self.dimension && other.symbol(Lang::En) != self.symbol(Lang::En);
        std::iter::once(self.clone())
            .chain(others.filter(is_other))
            .filter(|unit| !unit.symbol(Lang::En).is_empty())
            .collect()
    }

    /// The symbols of every simple unit, for suggestions and the reference.
    pub fn simple_names() -> impl Iterator<Item = &'static str> {
        ATOMS.iter().map(|atom| atom.en)
    }
}

/// `N*m` for `N m`, `N.m` and `N-m`; `1/MPa` for `MPa⁻¹`. Only a torque is joined so loosely, or any two short
/// words would make a unit.
fn respelled(text: &str) -> Option<String> {
    if let Some(name) = ["⁻¹", "^-1"].iter().find_map(|mark| text.strip_suffix(mark)) {
        return Some(format!("1/{name}"));
    }
    let (first, second) = text.split_once([' ', '.', '-'])?;
    let (a, b) = (find_atom(first)?, find_atom(second.trim())?);
    let is_weight = |atom: &Atom| atom.dimension == D::FORCE || matches!(atom.en, "kg" | "lb");
    let torque = (is_weight(a) && b.dimension == D::LENGTH) || (a.en == "ft" && is_weight(b));
    torque.then(|| format!("{first}*{second}"))
}

fn split_power(factor: &str) -> (&str, i32) {
    for (words, power) in [(["кв", "sq"], 2), (["куб", "cu"], 3)] {
        let before = |word: &&str| factor.strip_prefix(word)?.strip_prefix(['.', ' ']);
        let after = |word: &&str| factor.trim_end_matches('.').strip_suffix(word)?.strip_suffix(['.', ' ']);
        if let Some(name) = words.iter().find_map(|word| before(word).or_else(|| after(word))) {
            return (name.trim(), power);
        }
    }
    for (marks, power) in [(["^2", "2", "²"], 2), (["^3", "3", "³"], 3)] {
        if let Some(name) = marks.iter().find_map(|mark| factor.strip_suffix(mark)) {
            return (name, power);
        }
    }
    (factor, 1)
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
            ("kilopascals", 1e3, D::PRESSURE),
            ("миллиметрах", 1e-3, D::LENGTH),
            ("‰", 1e-3, D::PLAIN),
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
    fn other_spellings_and_customary_units() {
        // The factors are the published ones, to six figures.
        for (own, spellings, size) in [
            ("mm", &["in", "inches"][..], 25.4),
            ("mm", &["мм.", "мм"], 1.0),
            ("m", &["yd"], 0.9144),
            ("km", &["mi"], 1.609344),
            ("cm2", &["in2"], 6.4516),
            ("cm2", &["кв.см", "кв. см", "см кв.", "sq cm"], 1.0),
            ("m2", &["acre"], 4046.86),
            ("kg", &["lb", "lbs"], 0.453592),
            ("N", &["lbf", "lb"], 4.44822),
            ("kN", &["kips"], 4.44822),
            ("kPa", &["psi", "PSI"], 6.89476),
            ("MPa", &["ksi"], 6.89476),
            ("Pa", &["psf"], 47.8803),
            ("kPa", &["ksf"], 47.8803),
            ("kPa", &["tsf"], 95.7605),
            ("kPa", &["атм", "atm", "атм."], 101.325),
            ("kPa", &["ат", "at", "кгс/кв.см"], 98.0665),
            ("kPa", &["тс/м²", "т/м2"], 9.80665),
            ("kPa", &["Мпа", "MN/m2"], 1000.0),
            ("kg/m3", &["pcf"], 16.0185),
            ("kN/m3", &["кН/м³"], 1.0),
            ("kN/m3", &["тс/м³", "т/м3"], 9.80665),
            ("N*m", &["Н м", "N.m", "N-m", "Н∙м", "Н. м"], 1.0),
            ("N*m", &["кгс·м", "кгс м"], 9.80665),
            ("N*m", &["кгс·см", "кгс.см", "кг см"], 0.0980665),
            ("N*m", &["ft-lb", "lbf.ft"], 1.35582),
            ("deg", &["град.", "гр.", "градусов"], 1.0),
            ("g", &["гр.", "гр"], 1.0),
            ("g/cm3", &["гр/см3", "г/куб.см"], 1.0),
            ("degC", &["DegC", "град.", "°"], 1.0),
            ("h", &["суток"], 24.0),
            ("min", &["часов"], 60.0),
            ("s", &["минут"], 60.0),
            ("s", &["секунд"], 1.0),
            ("day", &["yr"], 365.25),
            ("1/MPa", &["МПа⁻¹", "m2/MN"], 1.0),
            ("%", &["д.е", "д. е.", "дол. ед.", "доли ед."], 100.0),
            ("%", &["% dry weight", "%vol"], 1.0),
            ("", &["UNITLESS", "No", "blows", "шт."], 1.0),
        ] {
            let own = Unit::parse(own).unwrap();
            for text in spellings {
                let found = own.scale_of(text).map(|scale| scale / own.scale);
                assert!(found.is_some_and(|found| (found / size - 1.0).abs() < 5e-6), "{text}: {found:?}");
            }
        }
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["furlong", "m/", "/", "m/s/s", "2", "no", "m g", "At", "Lb", "Т-1", "tonf", "gal", "кгсм"] {
            assert!(Unit::parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn symbols_are_translated() {
        assert_eq!(Unit::parse("g/cm3").unwrap().symbol(Lang::Ru), "г/см³");
    }
}
