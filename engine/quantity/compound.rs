//! Units built by multiplying others, and units as print shows them.

use super::Dimension;
use super::symbols::{Atom, find_atom};

pub struct Compound {
    pub scale: f64,
    pub dimension: Dimension,
    pub symbols: [String; 2],
}

/// The product of powers of units, given by their English symbols. Of two units of one kind, the first stays.
pub fn of<'a>(operands: impl Iterator<Item = (&'a str, f64)>) -> Option<Compound> {
    let mut factors: Vec<(&Atom, f64)> = Vec::new();
    for (symbol, exponent) in operands {
        for (atom, power) in factors_of(symbol)? {
            match factors.iter_mut().find(|(known, _)| known.dimension == atom.dimension) {
                Some((_, so_far)) => *so_far += power * exponent,
                None => factors.push((atom, power * exponent)),
            }
        }
    }
    factors.retain(|(atom, power)| *power != 0.0 && atom.dimension != Dimension::PLAIN);
    let (mut scale, mut dimension) = (1.0, Dimension::PLAIN);
    for (atom, power) in &factors {
        scale *= atom.scale.powf(*power);
        dimension = dimension.times(atom.dimension.power(*power).filter(|_| power.fract() == 0.0)?);
    }
    Some(Compound {
        scale,
        dimension,
        symbols: [spell(&factors, |atom| atom.en), printed(&spell(&factors, |atom| atom.ru))],
    })
}

fn factors_of(symbol: &str) -> Option<Vec<(&'static Atom, f64)>> {
    let mut factors = Vec::new();
    for (side, product) in symbol.replace(['(', ')'], "").split('/').enumerate() {
        for factor in product.split('*').filter(|factor| !matches!(*factor, "" | "1")) {
            let name = factor.trim_end_matches(|letter: char| letter.is_ascii_digit());
            let power: f64 = factor[name.len()..].parse().unwrap_or(1.0);
            factors.push((find_atom(name)?, if side == 0 { power } else { -power }));
        }
    }
    Some(factors)
}

fn spell(factors: &[(&Atom, f64)], name: fn(&Atom) -> &'static str) -> String {
    let side = |sign: f64| {
        let own = factors.iter().map(|(atom, power)| (name(atom), power * sign)).filter(|(_, power)| *power > 0.0);
        let spelled = own.map(|(name, power)| if power == 1.0 { name.into() } else { format!("{name}{power}") });
        spelled.collect::<Vec<String>>().join("*")
    };
    let above = Some(side(1.0)).filter(|above| !above.is_empty()).unwrap_or("1".into());
    match side(-1.0) {
        below if below.is_empty() => above,
        below if below.contains('*') => format!("{above}/({below})"),
        below => format!("{above}/{below}"),
    }
}

/// `N·m` for `N*m`, and `cm²` for `cm2`, in a unit or in a number with its unit.
pub fn printed(text: &str) -> String {
    let (mut line, mut is_power, mut in_unit) =
        (String::new(), false, !text.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
    for letter in text.chars() {
        let raised = "0123456789-".find(letter).and_then(|at| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth(at)).filter(|_| is_power);
        match (letter, raised) {
            (_, Some(raised)) => line.push(raised),
            ('^', _) => {}
            ('*', _) => line.push('·'),
            ('-', _) => line.push('−'),
            _ => line.push(letter),
        }
        in_unit |= letter == ' ';
        is_power = raised.is_some() || (in_unit && (letter.is_alphabetic() || letter == '^'));
    }
    line
}
