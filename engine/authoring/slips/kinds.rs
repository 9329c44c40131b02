//! The slips that people and gauges make.

use crate::lang::Phrase;
use crate::quantity::Unit;

/// What a slip at one position makes of a column.
type InColumn = fn(&mut [f64], usize);

pub const IN_COLUMN: [(Phrase, InColumn); 8] =
    [
        (Phrase("cell ten times too large", "значение завышено в десять раз"), |column, at| column[at] *= 10.0),
        (Phrase("cell ten times too small", "значение занижено в десять раз"), |column, at| column[at] /= 10.0),
        (Phrase("digits swapped", "переставлены цифры"), |column, at| {
            column[at] = digits_swapped(column[at])
        }),
        (Phrase("wrong sign", "неверный знак"), |column, at| column[at] = -column[at]),
        (
            Phrase("swapped with the next cell", "переставлены соседние ячейки"),
            |column, at| column.swap(at, (at + 1).min(column.len() - 1)),
        ),
        (Phrase("gauge stuck", "прибор заело"), |column, at| {
            let reading = column[at];
            column[at..].fill(reading)
        }),
        (
            Phrase("gauge set to zero again", "прибор заново выставлен на ноль"),
            |column, at| shift(column, at, -column[at]),
        ),
        (Phrase("gauge knocked", "прибор сбит"), |column, at| shift(column, at, span(column) / 4.0)),
    ];

/// The factors by which a column or a field is off when it is written in another unit, or as a share for a percentage.
pub fn wrong_units(unit: &Unit, is_column: bool) -> &'static [f64] {
    match (unit.dimension == Unit::PLAIN.dimension, is_column) {
        (true, _) => &[0.01, 100.0],
        (false, true) => &[0.001, 0.01, 0.1, 10.0, 1000.0],
        (false, false) => &[0.001, 0.1, 10.0, 1000.0],
    }
}

fn shift(column: &mut [f64], from: usize, by: f64) {
    column[from..].iter_mut().for_each(|reading| *reading += by);
}

fn span(column: &[f64]) -> f64 {
    column.iter().copied().fold(f64::MIN, f64::max) - column.iter().copied().fold(f64::MAX, f64::min)
}

/// The first two significant digits change places.
fn digits_swapped(number: f64) -> f64 {
    let mut text: Vec<char> = format!("{number:.12}").chars().collect();
    let first = text.iter().position(|letter| matches!(letter, '1'..='9'));
    let second = first.and_then(|first| (first + 1..text.len()).find(|at| text[*at].is_ascii_digit()));
    if let Some((first, second)) = first.zip(second) {
        text.swap(first, second);
    }
    String::from_iter(text).parse().unwrap_or(number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_slip_does_what_it_is_called() {
        let slipped = IN_COLUMN.map(|(_, slip)| {
            let mut column = [1.0, 2.5, 9.0];
            slip(&mut column, 1);
            column
        });
        let second = [25.0, 0.25, 5.2, -2.5, 9.0, 2.5, 0.0, 4.5];
        let third = [9.0, 9.0, 9.0, 9.0, 2.5, 2.5, 6.5, 11.0];
        assert_eq!(slipped.map(|column| column[0]), [1.0; 8]);
        assert_eq!((slipped.map(|column| column[1]), slipped.map(|column| column[2])), (second, third));
    }
}
