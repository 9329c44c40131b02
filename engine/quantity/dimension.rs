//! What a quantity measures, as powers of the base quantities.

use crate::lang::Text;

/// Powers of length, mass, time, angle and temperature.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dimension(pub [i8; 5]);

impl Dimension {
    pub const PLAIN: Self = Self([0; 5]);
    pub const LENGTH: Self = Self([1, 0, 0, 0, 0]);
    pub const VOLUME: Self = Self([3, 0, 0, 0, 0]);
    pub const MASS: Self = Self([0, 1, 0, 0, 0]);
    pub const TIME: Self = Self([0, 0, 1, 0, 0]);
    pub const RATE: Self = Self([0, 0, -1, 0, 0]);
    pub const ANGLE: Self = Self([0, 0, 0, 1, 0]);
    pub const TEMPERATURE: Self = Self([0, 0, 0, 0, 1]);
    pub const FORCE: Self = Self([1, 1, -2, 0, 0]);
    pub const PRESSURE: Self = Self([-1, 1, -2, 0, 0]);
    pub const ENERGY: Self = Self([2, 1, -2, 0, 0]);

    pub fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i].saturating_add(other.0[i])))
    }

    pub fn per(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i].saturating_sub(other.0[i])))
    }

    /// `None` where a base quantity would get a fractional power.
    pub fn power(self, exponent: f64) -> Option<Self> {
        let powers = self.0.map(|power| f64::from(power) * exponent);
        let whole = powers.iter().all(|p| (p - p.round()).abs() < 1e-9 && p.abs() < 100.0);
        whole.then(|| Self(powers.map(|p| p.round() as i8)))
    }

    /// The everyday name, with its English article.
    pub fn name(self) -> Option<Text> {
        let (en, ru) = match self.0 {
            [0, 0, 0, 0, 0] => ("a plain number", "безразмерное число"),
            [1, 0, 0, 0, 0] => ("a length", "длина"),
            [2, 0, 0, 0, 0] => ("an area", "площадь"),
            [3, 0, 0, 0, 0] => ("a volume", "объём"),
            [0, 1, 0, 0, 0] => ("a mass", "масса"),
            [0, 0, 1, 0, 0] => ("a duration", "время"),
            [0, 0, -1, 0, 0] => ("a rate", "частота"),
            [0, 0, 0, 1, 0] => ("an angle", "угол"),
            [0, 0, 0, 0, 1] => ("a temperature", "температура"),
            [1, 0, -1, 0, 0] => ("a speed", "скорость"),
            [1, 0, -2, 0, 0] => ("an acceleration", "ускорение"),
            [1, 1, -2, 0, 0] => ("a force", "сила"),
            [-1, 1, -2, 0, 0] => ("a pressure", "давление"),
            [2, 1, -2, 0, 0] => ("an energy or torque", "энергия или момент"),
            [-3, 1, 0, 0, 0] => ("a density", "плотность"),
            [-1, 1, 0, 0, 0] => ("a mass per length", "погонная масса"),
            _ => return None,
        };
        Some(Text { en: en.into(), ru: Some(ru.into()) })
    }
}
