//! Evaluating a checked formula, a whole column at a time.

use std::borrow::Cow;
use std::cell::Cell;
use std::sync::Arc;

use super::arithmetic::{binary, decided_by, of_known};
use super::functions::{self, Body, Function, Picked, Said};
use super::search::{Failure, search};
use super::{Causes, Data, Expr, Few, Gap, Goal, Kind, LookupId, Op, Series, Shape, SlotId, TableId, Type, Value};
use crate::quantity::compare::equal;

/// The journal and the spec's other values, as a formula sees them.
pub trait Store {
    fn held(&self, slot: SlotId) -> &Data;
    fn load(&self, slot: SlotId) -> Data {
        self.held(slot).clone()
    }
    fn stated(&self, slot: SlotId) -> Data;
    /// The number of rows, or the gap that leaves the table unknown.
    fn rows(&self, table: TableId) -> Result<usize, Value>;
    /// The rows of `of` that stand behind one row of a derived table.
    fn members(&self, table: TableId, row: usize, of: TableId) -> Cow<'_, [u32]>;
    fn look_up(&self, lookup: LookupId, column: Option<usize>, keys: &[Value]) -> Value;
    /// A known value as text, in no language.
    fn text(&self, value: Value, ty: &Type) -> String;
    fn symbol(&self, text: String) -> Value;
    fn note_assumed(&self, slot: SlotId, value: Value);
    fn shared(&self, id: usize, compute: &dyn Fn() -> Data) -> &Data;
    fn variable(&self, depth: usize) -> &Cell<Value>;
    fn causes(&self) -> &Causes;
}

/// The current table, and one row of it or all at once.
#[derive(Clone, Copy, Debug, Default)]
pub struct At {
    pub table: Option<TableId>,
    pub row: Option<usize>,
}

impl At {
    pub fn all(table: Option<TableId>) -> At {
        At { table, row: None }
    }
}

#[inline]
fn known(value: Value) -> Value {
    match value.kind() {
        Some(Gap::Broken) => value,
        kind => Value::flag(kind.is_none()),
    }
}

#[derive(Clone, Copy)]
pub struct Evaluator<'a>(pub &'a dyn Store);

impl Evaluator<'_> {
    #[inline]
    pub fn eval(self, expr: &Expr, at: At) -> Data {
        match &expr.kind {
            Kind::Constant(value) => Data::One(*value),
            Kind::Slot(slot) => self.select(self.0.held(*slot), expr, at),
            _ if expr.shape == Shape::default() => Data::One(self.single_operation(expr, at)),
            _ => self.operation(expr, at),
        }
    }

    /// The same for a formula that has one value whatever the row. Most have, and they need no columns.
    #[inline]
    fn single(self, expr: &Expr, at: At) -> Value {
        match expr.kind {
            Kind::Constant(value) => value,
            Kind::Slot(slot) => self.0.held(slot).one(),
            _ => self.single_operation(expr, at),
        }
    }

    fn single_operation(self, expr: &Expr, at: At) -> Value {
        let operand = |index: usize| self.single(&expr.operands[index], at);
        match expr.kind {
            Kind::Known => known(operand(0)),
            Kind::If => match operand(0) {
                Value::TRUE => operand(1),
                Value::FALSE => operand(2),
                gap => gap,
            },
            Kind::Binary(op) => {
                let first = operand(usize::from(op == Op::Where));
                if let Some(decided) = decided_by(op, first) {
                    return decided;
                }
                let (a, b) = if op == Op::Where { (operand(0), first) } else { (first, operand(1)) };
                of_known(op, a, b).unwrap_or_else(|| binary(op, Data::One(a), Data::One(b), self.0.causes()).one())
            }
            Kind::Call(function) => self.call(function, expr, at).one(),
            _ => self.any(expr, at).one(),
        }
    }

    fn operation(self, expr: &Expr, at: At) -> Data {
        let data = match expr.kind {
            Kind::Binary(op) => self.binary(op, expr, at),
            Kind::Known => self.eval(&expr.operands[0], at).map(known),
            Kind::Call(function) => self.call(function, expr, at),
            _ => self.any(expr, at),
        };
        // A column of numbers stays one, since a message may list it.
        match &data {
            Data::Many(_) if !matches!(expr.ty, Type::Number(_)) || !data.one().is_known() => data.settled(),
            _ => data,
        }
    }

    #[inline]
    fn binary(self, op: Op, expr: &Expr, at: At) -> Data {
        let operand = |index: usize| self.eval(&expr.operands[index], at);
        let first = operand(usize::from(op == Op::Where));
        if let Data::One(first) = first
            && let Some(decided) = decided_by(op, first)
        {
            return Data::One(decided);
        }
        let (left, right) = if op == Op::Where { (operand(0), first) } else { (first, operand(1)) };
        binary(op, left, right, self.0.causes())
    }

    #[inline(never)]
    fn any(self, expr: &Expr, at: At) -> Data {
        let operand = |index: usize| self.eval(&expr.operands[index], at);
        let if_known = |change: &dyn Fn(f64) -> Value| operand(0).map(|value| value.known().map_or(value, change));
        match &expr.kind {
            Kind::Constant(_) | Kind::Slot(_) | Kind::Binary(_) | Kind::Known | Kind::Call(_) => self.eval(expr, at),
            Kind::Stated(slot) => self.select(&self.0.stated(*slot), expr, at),
            Kind::Shared(id) => {
                let all = self.0.shared(*id, &|| self.eval(&expr.operands[0], At::all(at.table)));
                self.select(all, expr, at)
            }
            Kind::Not => if_known(&|flag| Value::flag(flag == 0.0)),
            Kind::Negate => if_known(&|number| Value::number(-number)),
            Kind::OneOf(values) => if_known(&|number| Value::flag(values.iter().any(|one| equal(one.raw(), number)))),
            Kind::Otherwise { replaces_missing } => {
                let gravest = if *replaces_missing { Gap::Missing } else { Gap::Empty };
                self.fill(operand(0), gravest, || operand(1), |_| {})
            }
            Kind::Assume(slot) => {
                self.fill(operand(0), Gap::Missing, || operand(1), |value| self.0.note_assumed(*slot, value))
            }
            Kind::If => match operand(0) {
                Data::One(Value::TRUE) => operand(1),
                Data::One(Value::FALSE) => operand(2),
                gap @ Data::One(_) => gap,
                condition => {
                    // A branch that no row takes is not worked out.
                    let branch = |index, taken| {
                        if condition.values().contains(&taken) { operand(index) } else { Data::One(Value::NONE) }
                    };
                    let (yes, no) = (branch(1, Value::TRUE), branch(2, Value::FALSE));
                    let mut rows = 0..;
                    condition.map(|holds| match (holds, rows.next().unwrap_or(0)) {
                        (Value::TRUE, row) => yes.at(row),
                        (Value::FALSE, row) => no.at(row),
                        (gap, _) => gap,
                    })
                }
            },
            Kind::Lookup { lookup, column } => {
                Data::rowwise(&self.each(&expr.operands, at), |keys| self.0.look_up(*lookup, *column, keys))
            }
            Kind::Variable(depth) => Data::One(self.0.variable(*depth).get()),
            Kind::Search { .. } if expr.shape.per_row && at.row.is_none() => self.row_by_row(expr, at),
            Kind::Search { variable, goal } => Data::One(self.search(*variable, *goal, expr, at)),
        }
    }

    /// Does some work with a variable set. What the work loads may have searches of its own, so it is put back after.
    pub fn with_variable<T>(self, depth: usize, number: f64, work: impl FnOnce() -> T) -> T {
        let before = self.0.variable(depth).replace(Value::number(number));
        let done = work();
        self.0.variable(depth).set(before);
        done
    }

    fn search(self, variable: usize, goal: Goal, expr: &Expr, at: At) -> Value {
        let (causes, [low, high]) = (self.0.causes(), [1, 2].map(|end| self.eval(&expr.operands[end], at).one()));
        let formula = |x: f64| self.with_variable(variable, x, || self.eval(&expr.operands[3], at).one());
        causes.merge_all(&[low, high]).unwrap_or_else(|| match search(goal, low.raw(), high.raw(), formula) {
            Ok(found) => causes.finite(found),
            Err(Failure::Fault(fault)) => causes.fault(fault, expr.ty.unit()),
            Err(Failure::Gap(gap)) => gap,
        })
    }

    fn row_by_row(self, expr: &Expr, at: At) -> Data {
        match at.table.map_or(Ok(1), |table| self.0.rows(table)) {
            Ok(rows) => Data::Many((0..rows).map(|row| self.eval(expr, At { row: Some(row), ..at }).one()).collect()),
            Err(gap) => Data::One(gap),
        }
    }

    fn each(self, exprs: &[Expr], at: At) -> Few<Data> {
        let mut all = Few::new();
        exprs.iter().for_each(|expr| all.push(self.eval(expr, at)));
        all
    }

    /// The part of a stored column that a name means here: a cell, a group's rows, or all.
    fn select(self, data: &Data, expr: &Expr, at: At) -> Data {
        match (data, expr.shape.series, at.table, at.row) {
            (Data::Many(_), None, _, Some(row)) => Data::One(data.at(row)),
            (Data::Many(_), Some(Series { table: of, grouped: true }), Some(table), Some(row)) => {
                Data::Many(self.0.members(table, row, of).iter().map(|&row| data.at(row as usize)).collect())
            }
            _ => data.clone(),
        }
    }

    /// Replaces gaps no graver than `gravest`. The fallback is worked out only if there are any.
    pub fn fill(self, data: Data, gravest: Gap, fallback: impl FnOnce() -> Data, used: impl Fn(Value)) -> Data {
        let gives_way = |value: Value| value.kind().is_some_and(|kind| kind <= gravest);
        if !data.values().iter().any(|value| gives_way(*value)) {
            return data;
        }
        data.zip(fallback(), |value, other| match gives_way(value) {
            false => value,
            true if other.is_known() => {
                used(other);
                other
            }
            true if value.kind() == Some(Gap::Missing) => self.0.causes().gravest(value, other),
            true => other,
        })
    }

    #[inline(never)]
    fn call(self, function: &Function, expr: &Expr, at: At) -> Data {
        let causes = self.0.causes();
        let (series, scalars) = expr.operands.split_at(function.series_count(expr.operands.len()));
        match (function.body, at) {
            (Body::Map(compute), _) => functions::map(compute, &self.each(scalars, at), causes),
            (Body::Text(compute), _) => Data::rowwise(&self.each(scalars, at), |values| {
                causes.merge_all(values).unwrap_or_else(|| {
                    let texts = values.iter().zip(scalars).map(|(value, own)| self.0.text(*value, &own.ty));
                    match compute(&texts.collect::<Vec<_>>()) {
                        Said::Flag(flag) => Value::flag(flag),
                        Said::Text(text) => self.0.symbol(text),
                    }
                })
            }),
            (Body::Window(compute, _), _) => match self.columns(series, at) {
                Ok(columns) => functions::window(function, compute, &columns, &self.each(scalars, at), causes),
                Err(gap) => Data::One(gap),
            },
            // Each row has a series of its own, so the rows are taken one by one.
            (_, At { table: Some(_), row: None }) if series.iter().any(|one| one.shape.per_row) => {
                self.row_by_row(expr, at)
            }
            _ => self.reduce(function, expr, at, &self.each(scalars, at), None),
        }
    }

    /// Reduces the series of a call, telling `picked` which rows each answer came from.
    pub(super) fn reduce(
        self,
        function: &Function,
        expr: &Expr,
        at: At,
        scalars: &[Data],
        picked: Option<&mut dyn FnMut(Picked)>,
    ) -> Data {
        let series = &expr.operands[..function.series_count(expr.operands.len())];
        let unit = expr.operands.get(series.len()).unwrap_or(expr).ty.unit();
        match self.columns(series, at) {
            Ok(mut columns) => functions::reduce(function, &mut columns, scalars, unit, self.0.causes(), picked),
            Err(gap) => Data::One(gap),
        }
    }

    fn columns(self, series: &[Expr], at: At) -> Result<Few<Arc<[Value]>>, Value> {
        let mut columns = Few::new();
        for one in series {
            columns.push(self.column(one, at)?);
        }
        Ok(columns)
    }

    /// A series, or a formula of the current table, with a value for each of its rows.
    pub fn column(self, expr: &Expr, at: At) -> Result<Arc<[Value]>, Value> {
        let rows = match (expr.shape.series, at) {
            (Some(Series { table: of, grouped: true }), At { table: Some(table), row: Some(row) }) => {
                self.0.members(table, row, of).len()
            }
            (Some(Series { table, .. }), _) | (None, At { table: Some(table), .. }) => self.0.rows(table)?,
            (None, _) => 1,
        };
        Ok(self.eval(expr, at).spread(rows))
    }
}
