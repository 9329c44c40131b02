//! Running a function over columns, so that no function has to think about gaps it cannot use.

use std::sync::Arc;

use super::{Answer, Body, Function, Map, Needs, Picked, RESTART, Rows, Window};
use crate::expr::{Causes, Data, Few, Value};
use crate::quantity::Unit;
use crate::quantity::compare::equal;

pub fn map(compute: Map, arguments: &[Data], causes: &Causes) -> Data {
    if let [only] = arguments {
        return only.clone().map(|value| value.known().map_or(value, |number| causes.finite(compute(&[number]))));
    }
    let mut numbers = Few::from_elem(0.0, arguments.len());
    let numbers = &mut numbers[..];
    Data::rowwise(arguments, |values| {
        known(values, numbers, causes).map_or_else(|gap| gap, |all| causes.finite(compute(all)))
    })
}

/// `numbers` has room for each of the values.
#[inline]
fn known<'a>(values: &[Value], numbers: &'a mut [f64], causes: &Causes) -> Result<&'a [f64], Value> {
    for (number, value) in numbers.iter_mut().zip(values) {
        *number = value.known().ok_or_else(|| causes.merge_all(values).unwrap_or(*value))?;
    }
    Ok(numbers)
}

pub fn reduce(
    function: &Function,
    columns: &mut [Arc<[Value]>],
    scalars: &[Data],
    unit: &Unit,
    causes: &Causes,
    mut picked: Option<&mut dyn FnMut(Picked)>,
) -> Data {
    let Body::Reduce(needs, compute) = function.body else { return Data::One(Value::NONE) };
    let order = match arranged(columns, needs, causes) {
        Ok(order) => order,
        Err(gap) => {
            return Data::rowwise(scalars, |values| {
                causes.merge_all(values).map_or(gap, |other| causes.merge(gap, other))
            });
        }
    };
    let (x, y, all) = (&columns[0], &columns[columns.len() - 1], &*columns);
    let mut answer = |scalars: &[f64]| match compute(&Rows { x, y, all, scalars, causes }) {
        Ok(Answer(value, from)) => {
            if let Some(picked) = &mut picked {
                picked(&from.map(|at| order.as_ref().map_or(at as u32, |order| order[at])).collect::<Vec<_>>());
            }
            value
        }
        Err(fault) => causes.fault(fault, unit),
    };
    if scalars.is_empty() {
        return Data::One(answer(&[]));
    }
    let mut numbers = Few::from_elem(0.0, scalars.len());
    Data::rowwise(scalars, |values| known(values, &mut numbers, causes).map_or_else(|gap| gap, &mut answer))
}

/// Keeps the rows that apply, in the order that a function needs. If that changes anything, it gives their old numbers.
fn arranged(columns: &mut [Arc<[Value]>], needs: Needs, causes: &Causes) -> Result<Option<Vec<u32>>, Value> {
    let is_known = |column: &Arc<[Value]>| column.iter().fold(true, |all, value| all & value.is_known());
    let is_whole = columns.iter().all(is_known);
    if is_whole && (needs != Needs::Sorted || columns[0].is_sorted_by_key(|value| value.raw())) {
        return Ok(None);
    }
    let mut order: Vec<u32> = (0..columns[0].len() as u32).collect();
    columns.iter().for_each(|column| order.retain(|&row| !column[row as usize].is_none()));
    let vital = match needs {
        Needs::Nothing => &columns[..0],
        Needs::Known => &columns[..],
        Needs::Sorted => &columns[..1],
    };
    if let Some(gap) = causes.among(vital.iter().flat_map(|column| order.iter().map(|&row| column[row as usize]))) {
        return Err(gap);
    }
    if needs == Needs::Sorted {
        let key = |&row: &u32| columns[0][row as usize].raw();
        order.sort_by(|a, b| key(a).total_cmp(&key(b)));
    }
    for column in columns {
        *column = order.iter().map(|&row| column[row as usize]).collect();
    }
    Ok(Some(order))
}

pub fn window(
    function: &Function,
    compute: Window,
    columns: &[Arc<[Value]>],
    scalars: &[Data],
    causes: &Causes,
) -> Data {
    let values: Few<Value> = scalars.iter().map(Data::one).collect();
    let mut numbers = Few::from_elem(0.0, values.len());
    let scalars = match known(&values, &mut numbers, causes) {
        Ok(scalars) => scalars,
        Err(gap) => return Data::One(gap),
    };
    let mut out = Vec::with_capacity(columns[0].len());
    let restarts = function.parameter(columns.len() - 1).name == RESTART.name;
    match columns.split_last().filter(|_| restarts) {
        None => compute(&columns.iter().map(|column| &column[..]).collect::<Few<_>>(), scalars, causes, &mut out),
        Some((key, columns)) => {
            if let Some(gap) = causes.among(key.iter().copied()) {
                return Data::One(gap);
            }
            for run in key.chunk_by(|a, b| a == b || equal(a.raw(), b.raw())) {
                let rows = out.len()..out.len() + run.len();
                let parts: Few<&[Value]> = columns.iter().map(|column| &column[rows.clone()]).collect();
                compute(&parts, scalars, causes, &mut out);
            }
        }
    }
    Data::Many(out.into())
}
