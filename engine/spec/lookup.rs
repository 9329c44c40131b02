//! A table of the standard, and finding its row for given keys.

use std::ops::Range;

use super::About;
use crate::expr::{Causes, Expr, Type, Value};
use crate::quantity::Interval;
use crate::quantity::compare::{equal, less};
use crate::source::Spot;

pub struct Lookup {
    pub about: About,
    /// Each key's text and type. The key laid across the page is last.
    pub keys: Vec<(String, Type)>,
    /// The keys' own formulas, unless callers must give them.
    pub by: Vec<Expr>,
    pub gives: Vec<(String, Type)>,
    /// What is said of each value column, and of each key that has no formula.
    pub columns: Vec<About>,
    pub taken: Vec<About>,
    /// Whether the last key is laid across the page.
    pub is_across: bool,
    /// The rows; a row that runs across the page has an entry for each column.
    pub entries: Vec<Entry>,
    /// How many keys choose rows. The rest, two at most, are interpolated.
    pub stepped: usize,
    /// Keys for which the standard gives nothing.
    pub gaps: Vec<Vec<Pattern>>,
}

pub struct Entry {
    pub patterns: Vec<Pattern>,
    /// The key cells as written.
    pub heading: Vec<String>,
    /// `None` for a dash: the standard gives nothing.
    pub cells: Vec<Option<Value>>,
    /// Which cells differ across the page. The others hold whatever the last key is.
    pub spread: Vec<bool>,
    /// The row as written.
    pub row: usize,
    pub spot: Spot,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Any,
    Range(Interval),
    OneOf(Vec<Value>),
}

impl Pattern {
    /// True, false, or the key's own gap.
    pub fn test(&self, key: Value) -> Value {
        match (self, key.known()) {
            (Pattern::Any, _) => Value::TRUE,
            (_, None) => key,
            (Pattern::Range(range), Some(number)) => Value::flag(range.contains(number)),
            (Pattern::OneOf(values), _) => Value::flag(values.contains(&key)),
        }
    }
}

/// A lookup's answer and the entries it came from. No value means that the table has none.
pub struct Found {
    pub value: Option<Value>,
    pub entries: [Option<usize>; 4],
}

impl Found {
    fn at(entry: Option<usize>, value: Option<Value>) -> Found {
        Found { value, entries: [entry, None, None, None] }
    }
}

impl Lookup {
    pub fn interpolated(&self) -> Range<usize> {
        self.stepped..self.keys.len()
    }

    pub fn find(&self, column: Option<usize>, keys: &[Value], causes: &Causes) -> Found {
        let mut doubt = None;
        let mut matching = self.entries.iter().enumerate().filter(|(_, entry)| {
            let constant = column.is_some_and(|column| !entry.spread[column] && entry.spread.contains(&true));
            let used = self.stepped.min(keys.len() - usize::from(constant));
            match test(&entry.patterns[..used], keys, causes) {
                Value::TRUE => return true,
                Value::FALSE => {}
                gap => doubt = Some(doubt.map_or(gap, |earlier| causes.gravest(earlier, gap))),
            }
            false
        });
        let nowhere = |value| Found::at(None, value);
        match column {
            Some(column) if self.stepped < keys.len() => {
                let points: Vec<_> = matching.collect();
                let blank = keys[self.stepped..].iter().copied().filter(|key| !key.is_known());
                match doubt.into_iter().chain(blank).reduce(|a, b| causes.gravest(a, b)) {
                    None => interpolate(&points, column, keys, self.stepped),
                    gap => nowhere(gap),
                }
            }
            _ => match (matching.next(), column) {
                (Some((index, _)), None) => Found::at(Some(index), Some(Value::TRUE)),
                (None, None) => nowhere(doubt.or(Some(Value::FALSE))),
                // An earlier row might have applied, had its key been given.
                (Some((index, entry)), Some(column)) if doubt.is_none() => Found::at(Some(index), entry.cells[column]),
                _ => nowhere(doubt),
            },
        }
    }
}

fn test(patterns: &[Pattern], keys: &[Value], causes: &Causes) -> Value {
    let tests = || patterns.iter().zip(keys).map(|(pattern, key)| pattern.test(*key));
    if tests().any(|test| test == Value::FALSE) {
        return Value::FALSE;
    }
    tests().filter(|test| !test.is_known()).reduce(|a, b| causes.gravest(a, b)).unwrap_or(Value::TRUE)
}

impl Entry {
    /// Where it stands along an interpolated key.
    pub fn point(&self, key: usize) -> Option<f64> {
        match self.patterns.get(key) {
            Some(Pattern::Range(range)) => range.point(),
            _ => None,
        }
    }
}

/// Interpolates along one key, between values that are themselves interpolated along the next.
fn interpolate(entries: &[(usize, &Entry)], column: usize, keys: &[Value], key: usize) -> Found {
    let at = keys[key].raw();
    let value_at = |x: f64| {
        let mut own = entries.iter().copied().filter(|(_, entry)| entry.point(key).is_some_and(|own| equal(own, x)));
        if key + 1 < keys.len() {
            return interpolate(&own.collect::<Vec<_>>(), column, keys, key + 1);
        }
        own.next().map_or(Found::at(None, None), |(index, entry)| Found::at(Some(index), entry.cells[column]))
    };
    let points = || entries.iter().filter_map(|(_, entry)| entry.point(key));
    if points().any(|x| equal(x, at)) {
        return value_at(at);
    }
    let below = points().filter(|x| less(*x, at)).max_by(f64::total_cmp);
    let above = points().filter(|x| less(at, *x)).min_by(f64::total_cmp);
    let Some((x0, x1)) = below.zip(above) else { return Found::at(None, None) };
    let (first, second) = (value_at(x0), value_at(x1));
    let ends = first.value.and_then(Value::known).zip(second.value.and_then(Value::known));
    let value = ends.map(|(y0, y1)| Value::number(y0 + (y1 - y0) * (at - x0) / (x1 - x0)));
    let mut used = first.entries.into_iter().chain(second.entries).flatten();
    Found { value, entries: std::array::from_fn(|_| used.next()) }
}
