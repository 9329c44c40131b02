//! The trace of a calculation: each operation with its value, down to the cells it read.
//!
//! A stored value's origin is its address: a slot and a row. Evaluation is pure, so the steps
//! behind any address can be replayed exactly, and a million passing rows cost no memory here.

use super::functions::{Body, Picked, Reads};
use super::{At, Data, Evaluator, Expr, Kind, Op, Series, SlotId, Value};

/// Series longer than this are traced by their two ends.
const TRACED_ROWS: usize = 12;

/// An input or a derived value, and the row if it is a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Origin {
    pub slot: SlotId,
    pub row: Option<usize>,
}

/// What a step did for the one above it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// Its value went into the answer.
    Gives,
    /// It chose the branch, the row or the place to interpolate.
    Steers,
    /// It made no difference.
    Idle,
}

#[derive(Clone, Debug)]
pub struct Step<'e> {
    pub expr: &'e Expr,
    pub value: Value,
    pub role: Role,
    pub origin: Option<Origin>,
    /// A step for each operand that is a single value here.
    pub operands: Vec<Step<'e>>,
    /// Steps for the rows that a series function drew on.
    pub rows: Vec<Step<'e>>,
    /// There were more rows than the two ends.
    pub abridged: bool,
}

impl<'e> Step<'e> {
    fn new(expr: &'e Expr, value: Value) -> Self {
        Step { expr, value, role: Role::Gives, origin: None, operands: Vec::new(), rows: Vec::new(), abridged: false }
    }

    fn with_role(self, role: Role) -> Self {
        Step { role, ..self }
    }

    /// Visits this step and those below it, each with the weakest role on the way to it.
    pub fn walk<'s>(&'s self, above: Role, visit: &mut impl FnMut(&'s Step<'e>, Role)) {
        let role = above.max(self.role);
        visit(self, role);
        self.rows.iter().chain(&self.operands).for_each(|step| step.walk(role, visit));
    }
}

impl Evaluator<'_> {
    /// Traces a formula for one row of the current table, if there is one.
    pub fn trace<'e>(self, expr: &'e Expr, at: At) -> Step<'e> {
        self.step(expr, at, 0)
    }

    /// `element` says which entry of a series is meant.
    pub fn step<'e>(self, expr: &'e Expr, at: At, element: usize) -> Step<'e> {
        let value = self.eval(expr, at).at(element);
        let mut step = Step::new(expr, value);
        match &expr.kind {
            Kind::Slot(slot) | Kind::Stated(slot) => {
                step.origin = Some(Origin { slot: *slot, row: self.row_of(expr, at, element) });
            }
            Kind::Search { variable, .. } => {
                let found = value.known().or(self.eval(&expr.operands[1], at).one().known()).unwrap_or(0.0);
                let operands = || expr.operands.iter().map(|operand| self.step(operand, at, element)).collect();
                step.operands = self.with_variable(*variable, found, operands);
            }
            Kind::Shared(_) => return self.shared_step(expr, at, element, value),
            Kind::Call(function) if !function.is_value_by_value() => self.series_step(&mut step, at, element),
            _ => {
                step.operands = expr.operands.iter().map(|operand| self.step(operand, at, element)).collect();
                assign_roles(&mut step);
            }
        }
        step
    }

    /// The value is already known; only the way to it is traced.
    fn shared_step<'e>(self, shared: &'e Expr, at: At, element: usize, value: Value) -> Step<'e> {
        let expr = &shared.operands[0];
        let mut step = Step::new(expr, value);
        self.series_step(&mut step, at, element);
        step
    }

    fn row_of(self, expr: &Expr, at: At, element: usize) -> Option<usize> {
        match (expr.shape.series, at.table, at.row) {
            (Some(Series { table: of, grouped: true }), Some(table), Some(row)) => {
                self.0.members(table, row, of).get(element).map(|&row| row as usize)
            }
            (Some(_), ..) => Some(element),
            (None, ..) => at.row.filter(|_| expr.shape.per_row),
        }
    }

    fn series_step(self, step: &mut Step<'_>, at: At, element: usize) {
        let expr = step.expr;
        let Kind::Call(function) = expr.kind else { return };
        let (series, scalars) = expr.operands.split_at(function.series_count(expr.operands.len()));
        step.operands = scalars.iter().map(|scalar| self.step(scalar, at, element).with_role(Role::Steers)).collect();
        if let Body::Window(_, reads) = function.body {
            let down_table = expr.shape.series.is_none();
            let own = if down_table { at.row.unwrap_or(0) } else { element };
            let source = &series[function.subject()];
            let neighbour = |mut rows: Box<dyn Iterator<Item = usize>>| {
                let column = self.column(source, if down_table { At::all(at.table) } else { at }).ok()?;
                rows.find(|&row| column.get(row).is_none_or(|value| !value.is_none())).filter(|&row| row < column.len())
            };
            let rows = match reads {
                _ if step.value.is_none() => [None, None],
                Reads::Own => [Some(own), None],
                Reads::Before => [neighbour(Box::new((0..own).rev())), None],
                Reads::OwnAndBefore => [Some(own), neighbour(Box::new((0..own).rev()))],
                Reads::After => [neighbour(Box::new(own + 1..)), None],
            };
            let trace = |row| {
                if down_table { self.step(source, At { row: Some(row), ..at }, 0) } else { self.step(source, at, row) }
            };
            step.rows = rows.into_iter().flatten().map(trace).collect();
            return;
        }
        let values: Vec<Data> = step.operands.iter().map(|operand| Data::One(operand.value)).collect();
        let mut rows = Vec::new();
        self.reduce(
            function,
            expr,
            at,
            &values,
            Some(&mut |picked: Picked| {
                step.abridged = picked.len() > TRACED_ROWS;
                rows = match picked {
                    [first, .., last] if picked.len() > TRACED_ROWS => vec![*last, *first],
                    _ => picked.to_vec(),
                };
            }),
        );
        for row in rows {
            for (index, one) in series.iter().enumerate() {
                let role = if index == function.subject() { Role::Gives } else { Role::Steers };
                step.rows.push(self.step(one, at, row as usize).with_role(role));
            }
        }
    }
}

fn assign_roles(step: &mut Step) {
    let value = step.value;
    let first = step.operands.first().map_or(Value::NONE, |operand| operand.value);
    for (index, operand) in step.operands.iter_mut().enumerate() {
        let gives = match step.expr.kind {
            Kind::If if index == 0 => None,
            Kind::Binary(Op::Where) if index == 1 => None,
            Kind::Lookup { .. } => None,
            Kind::If => Some(first == Value::flag(index == 1)),
            Kind::Binary(Op::And | Op::Or) => {
                Some(operand.value.kind() == value.kind() && (!value.is_known() || operand.value == value))
            }
            Kind::Otherwise { .. } | Kind::Assume(_) => Some((index == 0) == (first == value)),
            _ => Some(true),
        };
        operand.role = gives.map_or(Role::Steers, |gives| if gives { Role::Gives } else { Role::Idle });
    }
}
