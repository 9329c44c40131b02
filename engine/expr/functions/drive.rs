//! Running a function over columns, so that no function has to think about gaps it cannot use.

use std::sync::Arc;

use super::{Answer, Body, Function, Map, Needs, Picked, RESTART, Rows, Window};
use crate::expr::{Causes, Data, Value};
use crate::quantity::Unit;
use crate::quantity::compare::equal;

pub fn map(compute: Map, arguments: &[Data], causes: &Causes) -> Data {
    if let [only] = arguments {
        return only.clone().map(|value| value.known().map_or(value, |number| causes.finite(compute(&[number]))));
    }
    let mut numbers = Vec::with_capacity(arguments.len());
    Data::rowwise(arguments, |values| match known(values, &mut numbers, causes) {
        Ok(numbers) => causes.finite(compute(numbers)),
        Err(gap) => gap,
    })
}

fn known<'a>(values: &[Value], numbers: &'a mut Vec<f64>, causes: &Causes) -> Result<&'a [f64], Value> {
    if let Some(gap) = causes.merge_all(values) {
        return Err(gap);
    }
    numbers.clear();
    numbers.extend(super::numbers(values));
    Ok(numbers)
}

pub fn reduce(
    function: &Function,
    mut columns: Vec<Arc<[Value]>>,
    scalars: &[Data],
    unit: &Unit,
    causes: &Causes,
    picked: &mut dyn FnMut(Picked),
) -> Data {
    let Body::Reduce(needs, compute) = function.body else { return Data::One(Value::NONE) };
    let all = columns[0].len();
    let applies = |&row: &u32| columns.iter().all(|column| !column[row as usize].is_none());
    let mut order: Vec<u32> = (0..all as u32).filter(applies).collect();
    let vital = match needs {
        Needs::Nothing => &columns[..0],
        Needs::Known => &columns[..],
        Needs::Sorted => &columns[..1],
    };
    if let Some(gap) = causes.among(vital.iter().flat_map(|column| order.iter().map(|&row| column[row as usize]))) {
        return Data::rowwise(scalars, |values| causes.merge_all(values).map_or(gap, |other| causes.merge(gap, other)));
    }
    let key = |&row: &u32| columns[0][row as usize].raw();
    let shuffled = needs == Needs::Sorted && !order.is_sorted_by_key(key);
    if shuffled {
        order.sort_by(|a, b| key(a).total_cmp(&key(b)));
    }
    if shuffled || order.len() < all {
        for column in &mut columns {
            *column = order.iter().map(|&row| column[row as usize]).collect();
        }
    }
    let (x, y) = (&columns[0], &columns[columns.len() - 1]);
    let mut numbers = Vec::new();
    Data::rowwise(scalars, |values| {
        let answer =
            known(values, &mut numbers, causes).map(|scalars| compute(&Rows { x, y, all: &columns, scalars, causes }));
        match answer {
            Ok(Ok(Answer(value, from))) => {
                picked(&order[from]);
                value
            }
            Ok(Err(fault)) => causes.fault(fault, unit),
            Err(gap) => gap,
        }
    })
}

pub fn window(
    function: &Function,
    compute: Window,
    columns: &[Arc<[Value]>],
    scalars: &[Data],
    causes: &Causes,
) -> Data {
    let values: Vec<Value> = scalars.iter().map(Data::one).collect();
    let mut numbers = Vec::new();
    let scalars = match known(&values, &mut numbers, causes) {
        Ok(scalars) => scalars,
        Err(gap) => return Data::One(gap),
    };
    let mut out = Vec::with_capacity(columns[0].len());
    let restarts = function.parameter(columns.len() - 1).name == RESTART.name;
    match columns.split_last().filter(|_| restarts) {
        None => compute(&columns.iter().map(|column| &column[..]).collect::<Vec<_>>(), scalars, causes, &mut out),
        Some((key, columns)) => {
            if let Some(gap) = causes.among(key.iter().copied()) {
                return Data::One(gap);
            }
            for run in key.chunk_by(|a, b| a == b || equal(a.raw(), b.raw())) {
                let rows = out.len()..out.len() + run.len();
                let parts: Vec<&[Value]> = columns.iter().map(|column| &column[rows.clone()]).collect();
                compute(&parts, scalars, causes, &mut out);
            }
        }
    }
    Data::Many(out.into())
}
