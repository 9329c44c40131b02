//! A table of the standard, and finding its row for given keys.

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
    pub interpolate: bool,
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
    pub entries: [Option<usize>; 2],
}

impl Lookup {
    pub fn find(&self, column: Option<usize>, keys: &[Value], causes: &Causes) -> Found {
        let mut doubt = None;
        let mut matching = self.entries.iter().enumerate().filter(|(_, entry)| {
            let constant = column.is_some_and(|column| !entry.spread[column] && entry.spread.contains(&true));
            let used = keys.len() - usize::from(self.interpolate || constant);
            match test(&entry.patterns[..used], keys, causes) {
                Value::TRUE => return true,
                Value::FALSE => {}
                gap => doubt = Some(doubt.map_or(gap, |earlier| causes.gravest(earlier, gap))),
            }
            false
        });
        let nowhere = |value| Found { value, entries: [None; 2] };
        match (column, keys.last()) {
            (Some(column), Some(&at)) if self.interpolate => {
                let points: Vec<_> = matching.collect();
                match (doubt, at.known()) {
                    (None, Some(at)) => interpolate(&points, column, at),
                    _ => nowhere(Some(doubt.map_or(at, |doubt| causes.gravest(doubt, at)))),
                }
            }
            _ => match (matching.next(), column) {
                (Some((index, _)), None) => Found { value: Some(Value::TRUE), entries: [Some(index), None] },
                (None, None) => nowhere(doubt.or(Some(Value::FALSE))),
                // An earlier row might have applied, had its key been given.
                (Some((index, entry)), Some(column)) if doubt.is_none() => {
                    Found { value: entry.cells[column], entries: [Some(index), None] }
                }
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
    /// The last key of an interpolating lookup.
    pub fn point(&self) -> Option<f64> {
        match self.patterns.last() {
            Some(Pattern::Range(range)) => range.point(),
            _ => None,
        }
    }
}

fn interpolate(entries: &[(usize, &Entry)], column: usize, at: f64) -> Found {
    let points = || entries.iter().filter_map(|(index, entry)| Some((entry.point()?, entry.cells[column], *index)));
    if let Some((_, value, index)) = points().find(|(x, ..)| equal(*x, at)) {
        return Found { value, entries: [Some(index), None] };
    }
    let below = points().filter(|(x, ..)| less(*x, at)).max_by(|a, b| a.0.total_cmp(&b.0));
    let above = points().filter(|(x, ..)| less(at, *x)).min_by(|a, b| a.0.total_cmp(&b.0));
    let Some(((x0, y0, first), (x1, y1, second))) = below.zip(above) else {
        return Found { value: None, entries: [None; 2] };
    };
    let ends = y0.and_then(Value::known).zip(y1.and_then(Value::known));
    let value = ends.map(|(y0, y1)| Value::number(y0 + (y1 - y0) * (at - x0) / (x1 - x0)));
    Found { value, entries: [Some(first), Some(second)] }
}
