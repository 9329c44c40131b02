//! A value is known, or it is a gap that remembers why.

use std::sync::Arc;

/// Why there is no value, from the mildest reason to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// Does not apply: `none`, a row that `where` left out, the row before the first.
    None,
    /// A series had no rows to take a value from.
    Empty,
    /// The journal lacks an input.
    Missing,
    /// The data admit no answer: outside a table, too few points.
    Undefined,
    /// The spec broke, for example by dividing by zero.
    Broken,
}

const GAPS: [Gap; 5] = [Gap::None, Gap::Empty, Gap::Missing, Gap::Undefined, Gap::Broken];
/// Rows that are searched for gaps together.
const LANE: usize = 32;
const NAN: u64 = 0x7ff8 << 48;

/// Eight bytes, so that a million rows stay small. A known value is a finite number: a
/// quantity in SI units, 0 or 1 for a flag, a symbol for text, seconds for a date. A gap is
/// a NaN whose spare bits hold its kind and the number of its cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Value(u64);

impl Value {
    pub const NONE: Value = Value::gap(Gap::None, 0);
    pub const TRUE: Value = Value::number(1.0);
    pub const FALSE: Value = Value::number(0.0);

    /// `number` must be finite.
    pub const fn number(number: f64) -> Value {
        Value((number + 0.0).to_bits())
    }

    pub const fn flag(flag: bool) -> Value {
        if flag { Value::TRUE } else { Value::FALSE }
    }

    pub const fn gap(kind: Gap, cause: u32) -> Value {
        Value(NAN | (kind as u64) << 32 | cause as u64)
    }

    /// The number, or NaN for a gap.
    #[inline]
    pub fn raw(self) -> f64 {
        f64::from_bits(self.0)
    }

    #[inline]
    pub fn known(self) -> Option<f64> {
        self.is_known().then(|| self.raw())
    }

    #[inline]
    pub fn is_known(self) -> bool {
        !self.raw().is_nan()
    }

    #[inline]
    pub fn is_none(self) -> bool {
        self == Value::NONE
    }

    #[inline]
    pub fn kind(self) -> Option<Gap> {
        (!self.is_known()).then(|| GAPS[(self.0 >> 32) as usize & 7])
    }

    pub fn cause(self) -> u32 {
        self.0 as u32
    }
}

/// One value, or one for each row. One value also stands for a column that is the same throughout.
#[derive(Clone, Debug)]
pub enum Data {
    One(Value),
    Many(Arc<[Value]>),
}

impl Data {
    #[inline]
    pub fn at(&self, row: usize) -> Value {
        match self {
            Data::One(value) => *value,
            Data::Many(values) => values.get(row).copied().unwrap_or(Value::NONE),
        }
    }

    #[inline]
    pub fn one(&self) -> Value {
        self.at(0)
    }

    /// Every distinct entry: one value stays one.
    #[inline]
    pub fn values(&self) -> &[Value] {
        match self {
            Data::One(value) => std::slice::from_ref(value),
            Data::Many(values) => values,
        }
    }

    pub fn spread(self, rows: usize) -> Arc<[Value]> {
        match self {
            Data::One(value) => std::iter::repeat_n(value, rows).collect(),
            Data::Many(values) => values,
        }
    }

    /// Maps each value, in place where nothing else holds the column.
    #[inline]
    pub fn map(self, mut change: impl FnMut(Value) -> Value) -> Data {
        match self {
            Data::One(value) => Data::One(change(value)),
            Data::Many(mut values) => match Arc::get_mut(&mut values) {
                Some(own) => {
                    own.iter_mut().for_each(|value| *value = change(*value));
                    Data::Many(values)
                }
                None => Data::Many(values.iter().map(|value| change(*value)).collect()),
            },
        }
    }

    #[inline]
    pub fn zip(self, other: Data, mut join: impl FnMut(Value, Value) -> Value) -> Data {
        match (self, other) {
            (left, Data::One(right)) => left.map(|left| join(left, right)),
            (Data::One(left), right) => right.map(|right| join(left, right)),
            (Data::Many(left), Data::Many(right)) if left.len() == right.len() => {
                Data::Many(left.iter().zip(&right[..]).map(|(left, right)| join(*left, *right)).collect())
            }
            (left, Data::Many(right)) => {
                let mut right = right.iter();
                left.map(|left| join(left, right.next().copied().unwrap_or(Value::NONE)))
            }
        }
    }

    /// Like [`zip`](Self::zip), by a formula with no branches, so that it is done several rows at a time.
    /// Where that gives no finite number, `otherwise` gives the value.
    #[inline]
    pub fn calculate(
        &self,
        other: &Data,
        formula: impl Fn(f64, f64) -> f64,
        otherwise: impl Fn(Value, Value) -> Value,
    ) -> Data {
        let one = |a: &Value, b: &Value| Value::number(formula(a.raw(), b.raw()));
        let is_finite = |value: &Value| value.raw().is_finite();
        let mut values: Arc<[Value]> = match (self, other) {
            (Data::One(a), Data::One(b)) => {
                return Data::One(Some(one(a, b)).filter(is_finite).unwrap_or_else(|| otherwise(*a, *b)));
            }
            (Data::Many(a), Data::One(b)) => a.iter().map(|a| one(a, b)).collect(),
            (Data::One(a), Data::Many(b)) => b.iter().map(|b| one(a, b)).collect(),
            (Data::Many(a), Data::Many(b)) if a.len() == b.len() => {
                a.iter().zip(&b[..]).map(|(a, b)| one(a, b)).collect()
            }
            (Data::Many(a), _) => a.iter().enumerate().map(|(row, a)| one(a, &other.at(row))).collect(),
        };
        for start in (0..values.len()).step_by(LANE) {
            let rows = start..values.len().min(start + LANE);
            if !values[rows.clone()].iter().fold(true, |all, value| all & is_finite(value)) {
                let own = Arc::make_mut(&mut values);
                rows.for_each(|row| {
                    own[row] = if is_finite(&own[row]) { own[row] } else { otherwise(self.at(row), other.at(row)) }
                });
            }
        }
        Data::Many(values)
    }

    /// One value in place of a column that has the same in every row, so that what follows is done once.
    #[inline]
    pub fn settled(self) -> Data {
        match &self {
            Data::Many(values)
                if let [first, .., last] | [first @ last] = values[..]
                    && first == last
                    && is_all(values, first) =>
            {
                Data::One(first)
            }
            _ => self,
        }
    }

    /// Computes a value from each row of several columns. A row like the one before has the same value.
    pub fn rowwise(columns: &[Data], mut compute: impl FnMut(&[Value]) -> Value) -> Data {
        let mut row_values: Few<Value> = columns.iter().map(Data::one).collect();
        let row_values = &mut row_values[..];
        let many: Few<(usize, &[Value])> = columns
            .iter()
            .enumerate()
            .filter(|(_, own)| matches!(own, Data::Many(_)))
            .map(|(at, own)| (at, own.values()))
            .collect();
        let (many @ [(_, first), ..], mut last) = (&many[..], Value::NONE) else {
            return Data::One(compute(row_values));
        };
        let rows = (0..first.len()).map(|row| {
            let mut differs = row == 0;
            for (at, column) in many {
                let value = column.get(row).copied().unwrap_or(Value::NONE);
                differs |= std::mem::replace(&mut row_values[*at], value) != value;
            }
            last = if differs { compute(row_values) } else { last };
            last
        });
        Data::Many(rows.collect())
    }
}

/// The operands of a call, which are seldom enough to be worth an allocation.
pub type Few<T> = smallvec::SmallVec<[T; 4]>;

/// It does not stop at the first that differs, so that it is done several values at a time.
fn is_all(values: &[Value], wanted: Value) -> bool {
    values.iter().fold(0, |differ, value| differ | (value.0 ^ wanted.0)) == 0
}
