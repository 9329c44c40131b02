//! The one place where numbers are compared. Limits are decimal, so 1.3 − 1.2 ≤ 0.1 must hold.

const TOLERANCE: f64 = 1e-9;

#[inline]
pub fn equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= TOLERANCE * if a.abs() > b.abs() { a.abs() } else { b.abs() }
}

#[inline]
pub fn at_most(a: f64, b: f64) -> bool {
    (a <= b) | equal(a, b)
}

#[inline]
pub fn less(a: f64, b: f64) -> bool {
    !at_most(b, a)
}

/// How far two values of one quantity may differ. The wider of the two limits applies.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tolerance {
    /// In SI units.
    pub absolute: Option<f64>,
    pub relative: Option<f64>,
}

impl Tolerance {
    pub fn is_given(self) -> bool {
        self.absolute.or(self.relative).is_some()
    }

    pub fn around(self, computed: f64) -> f64 {
        self.absolute.unwrap_or(0.0).max(self.relative.unwrap_or(0.0) * computed.abs())
    }

    pub fn allows(self, written: f64, computed: f64) -> bool {
        at_most((written - computed).abs(), self.around(computed))
    }
}

/// A sum in which binary noise cancels. A relative tolerance cannot help a later comparison
/// with zero, so 0.3 − 0.1 − 0.2 has to be exactly zero.
#[inline]
pub fn add(a: f64, b: f64) -> f64 {
    let sum = a + b;
    if sum.abs() < 1e-12 * a.abs() { 0.0 } else { sum }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimal_limits_hold() {
        assert!(at_most(1.3 - 1.2, 0.1));
        assert!(!less(0.1, 1.3 - 1.2));
        assert!(!at_most(0.100_001, 0.1));
        assert_eq!(add(add(0.3, -0.1), -0.2), 0.0);
    }
}
