//! Values far outside what is seen in practice, and the slip of unit that would explain them.

use crate::lang::{Text, say, tr};
use crate::quantity::format::{Precision, quantity};
use crate::quantity::{Interval, Unit};
use crate::source::{Level, Problem, Spot};
use crate::spec::Slot;

/// The units that journals confuse with one another, the likeliest first.
const SLIPS: &str =
    "kPa kgf/cm2 MPa Pa GPa mm cm m m2 mm2 cm2 % 1 kg/m3 g/cm3 g kg t N kN kgf tf s min h ms m/day cm/s m/s N*m kN*m";

/// `values` are all those under the heading; `first` is the first one out of range.
pub fn warning(slot: &Slot, range: &Interval, values: &[f64], first: f64, unit: &Unit, spot: &Spot) -> Problem {
    let more = values.iter().filter(|value| !range.contains(**value)).count().saturating_sub(1);
    let message = Text::build(|lang| {
        let (label, value) = (slot.about.label.get(lang), quantity(first, unit, Precision::default(), lang));
        let usual = range.words(slot.ty.unit(), lang);
        let more = if more > 0 {
            tr!(lang, " So are {more} more values.", " Таких значений ещё {more}.")
        } else {
            String::new()
        };
        tr!(
            lang,
            "{label}: {value} is outside the plausible range ({usual}).{more}",
            "{label}: {value} вне правдоподобного диапазона ({usual}).{more}"
        )
    });
    let help = slip(range, values, first, unit)
        .unwrap_or_else(|| say!("Check the value and its unit.", "Проверьте значение и его единицу."));
    Problem::new("implausible", message).at(spot).help(help).level(Level::Warning)
}

/// Asks whether `first` was meant in another unit, if that would bring all the values into the range.
pub fn slip(range: &Interval, values: &[f64], first: f64, unit: &Unit) -> Option<Text> {
    let fits = |other: &Unit| values.iter().all(|value| range.contains(value / unit.scale * other.scale));
    let others = SLIPS.split(' ').filter_map(|name| Unit::parse(name).ok());
    let other = others.filter(|other| other.dimension == unit.dimension).find(fits)?;
    Some(Text::build(|lang| {
        let meant = quantity(first / unit.scale * other.scale, &other, Precision::default(), lang);
        tr!(
            lang,
            "Was {meant} meant? If so, write the unit beside the value or in its heading.",
            "Возможно, имелось в виду {meant}? Тогда укажите единицу рядом со значением или в заголовке."
        )
    }))
}
