//! Why values are absent. A gap holds the number of its cause, and causes join as gaps meet.

use std::cell::{Cell, RefCell};

use super::{Few, Gap, LookupId, SlotId, Value};
use crate::lang::{Lang, Text, tr};
use crate::maps::HashSet;
use crate::quantity::Unit;
use crate::quantity::format::{Precision, quantity};

/// Why an operation has no answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    NoRows,
    TooFewPoints { needed: usize },
    NoSpread,
    NotPositive,
    NotIndependent,
    NoPeak,
    NoRoot { low: f64, high: f64 },
    NoLeast { low: f64, high: f64 },
    ZeroStep,
    WrongWay,
    TooManyRows,
    Outside { at: f64, low: f64, high: f64 },
    NeverReaches { level: f64 },
    DivisionByZero,
    NotANumber,
}

impl Fault {
    fn gap(&self) -> Gap {
        match self {
            Fault::NoRows | Fault::NeverReaches { .. } => Gap::Empty,
            Fault::DivisionByZero | Fault::NotANumber => Gap::Broken,
            _ => Gap::Undefined,
        }
    }

    /// `unit` is that of the numbers the fault holds.
    pub fn describe(&self, unit: &Unit, lang: Lang) -> String {
        let show = |si: &f64| quantity(*si, unit, Precision::default(), lang);
        match self {
            Fault::NoRows => tr!(lang, "there are no rows to take it from", "нет подходящих строк"),
            Fault::TooFewPoints { needed } => {
                tr!(lang, "it takes at least {needed} points", "нужно не менее {needed} точек")
            }
            Fault::NoSpread => tr!(lang, "all the points are at one abscissa", "у всех точек одна абсцисса"),
            Fault::NotIndependent => {
                tr!(lang, "the points do not fix a single fit", "точки не определяют кривую однозначно")
            }
            Fault::NoPeak => {
                tr!(lang, "the fitted curve has no peak among the points", "у кривой нет максимума в пределах точек")
            }
            Fault::NoRoot { low, high } => {
                tr!(lang, "there is no solution from {} to {}", "решения от {} до {} нет", show(low), show(high))
            }
            Fault::NoLeast { low, high } => {
                let (low, high) = (show(low), show(high));
                tr!(lang, "there is no least value from {low} to {high}", "наименьшего значения от {low} до {high} нет")
            }
            Fault::ZeroStep => tr!(lang, "the step is zero", "шаг равен нулю"),
            Fault::WrongWay => tr!(lang, "the step leads away from the end", "шаг уводит от конца диапазона"),
            Fault::TooManyRows => {
                let most = crate::source::limits::RANGE_ROWS;
                tr!(lang, "the step is so small that it takes over {most} rows", "при таком шаге строк больше {most}")
            }
            Fault::NotPositive => {
                tr!(lang, "a log scale needs values above zero", "на логарифмической шкале нужны значения больше нуля")
            }
            Fault::Outside { at, low, high } => {
                let (at, low, high) = (show(at), show(low), show(high));
                tr!(
                    lang,
                    "{at} is outside the data, which run from {low} to {high}",
                    "{at} вне диапазона данных от {low} до {high}"
                )
            }
            Fault::NeverReaches { level } => {
                tr!(lang, "the data never reach {}", "данные не достигают {}", show(level))
            }
            Fault::DivisionByZero => tr!(lang, "division by zero", "деление на ноль"),
            Fault::NotANumber => {
                tr!(lang, "the result is not a finite number", "результат не является конечным числом")
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// The journal does not give this input.
    Input(SlotId),
    /// The journal gives this input, but it cannot be read.
    Unreadable(SlotId),
    /// An operation failed, while working out `within`.
    Fault {
        fault: Fault,
        unit: Unit,
        within: Option<SlotId>,
    },
    /// No row of a lookup has a value for these keys.
    NoEntry {
        lookup: LookupId,
        keys: Vec<Value>,
    },
    /// A reason given by the spec.
    Stated(Text),
    Both(Value, Value),
}

/// The causes met in one audit. Numbers below `slots` stand for the inputs themselves.
pub struct Causes {
    slots: u32,
    list: RefCell<Vec<Cause>>,
    /// The value being worked out, which a fault is reported under.
    pub within: Cell<Option<SlotId>>,
}

/// The gap of two values, unless they are two different gaps.
#[inline]
fn lone_gap(a: Value, b: Value) -> Option<Value> {
    if a.is_known() { Some(b) } else { (b.is_known() || a == b).then_some(a) }
}

impl Causes {
    pub fn new(slots: usize) -> Causes {
        Causes { slots: slots as u32, list: RefCell::default(), within: Cell::new(None) }
    }

    pub fn add(&self, kind: Gap, cause: Cause) -> Value {
        let mut list = self.list.borrow_mut();
        // Down a column, the same few causes come again and again.
        let recent = list.iter().rev().take(4).position(|known| *known == cause);
        let index = recent.map_or(list.len(), |back| list.len() - 1 - back);
        if recent.is_none() {
            list.push(cause);
        }
        Value::gap(kind, self.slots + index as u32)
    }

    pub fn fault(&self, fault: Fault, unit: &Unit) -> Value {
        self.add(fault.gap(), Cause::Fault { fault, unit: unit.clone(), within: self.within.get() })
    }

    /// A computed number as a value; infinity and NaN never become one.
    #[inline]
    pub fn finite(&self, number: f64) -> Value {
        if number.is_finite() { Value::number(number) } else { self.fault(Fault::NotANumber, &Unit::PLAIN) }
    }

    /// The gap in a calculation on `a` and `b`, at least one of which is a gap.
    /// What does not apply stays so whatever else is missing.
    #[inline]
    pub fn merge(&self, a: Value, b: Value) -> Value {
        lone_gap(a, b).unwrap_or_else(|| self.merge_both(a, b))
    }

    fn merge_both(&self, a: Value, b: Value) -> Value {
        let broken = a.kind().max(b.kind()) == Some(Gap::Broken);
        if (a.is_none() || b.is_none()) && !broken { Value::NONE } else { self.gravest(a, b) }
    }

    /// The graver of two gaps, remembering the causes of both.
    #[inline]
    pub fn gravest(&self, a: Value, b: Value) -> Value {
        lone_gap(a, b).unwrap_or_else(|| self.gravest_of_both(a, b))
    }

    fn gravest_of_both(&self, a: Value, b: Value) -> Value {
        match (a.kind(), b.kind()) {
            (None | Some(Gap::None), _) => b,
            (_, None | Some(Gap::None)) => a,
            (Some(left), Some(right)) => self.add(left.max(right), Cause::Both(a, b)),
        }
    }

    /// The gap that `values` leave in a calculation on them all, if any is not known.
    #[inline]
    pub fn merge_all(&self, values: &[Value]) -> Option<Value> {
        values.iter().copied().filter(|value| !value.is_known()).reduce(|a, b| self.merge(a, b))
    }

    /// The same for the rows of a series, where rows that do not apply are passed over.
    pub fn among(&self, values: impl IntoIterator<Item = Value>) -> Option<Value> {
        let mut gaps = Few::<Value>::new();
        for value in values.into_iter().filter(|value| !value.is_known() && !value.is_none()) {
            // A few causes explain enough; the gravest kind must never be lost.
            let room = gaps.len() < 8 || gaps.iter().all(|gap| gap.kind() < value.kind());
            if room && !gaps.contains(&value) {
                gaps.push(value);
            }
        }
        gaps.into_iter().reduce(|a, b| self.gravest(a, b))
    }

    /// The separate causes behind a gap, in the order they were met.
    pub fn behind(&self, gap: Value) -> Vec<Cause> {
        let list = self.list.borrow();
        let (mut found, mut seen, mut pending) = (Vec::new(), HashSet::default(), Few::from_slice(&[gap]));
        while let Some(gap) = pending.pop() {
            let cause = match (gap.kind(), gap.cause().checked_sub(self.slots)) {
                (None | Some(Gap::None), _) => continue,
                (Some(Gap::Missing), None) => Cause::Input(SlotId(gap.cause() as usize)),
                (_, None) => Cause::Unreadable(SlotId(gap.cause() as usize)),
                (_, Some(index)) => list[index as usize].clone(),
            };
            let is_input = matches!(cause, Cause::Input(_));
            match cause {
                Cause::Both(a, b) if seen.insert(gap) => pending.extend([b, a]),
                Cause::Both(..) => {}
                _ if (is_input || found.len() < 50) && !found.contains(&cause) => found.push(cause),
                _ => {}
            }
        }
        found
    }
}
