//! How far the rounding of the journal's cells may have moved a computed number.
//!
//! It is worked out to first order along the trace, so a cell that is used twice may cancel.
//! What cannot be followed counts as exact, which excuses less.

use std::cell::{Cell, RefCell};

use super::Run;
use crate::expr::functions::{Body, Function, Reads};
use crate::expr::{At, Expr, Kind, Origin, Role, SlotId, Step, Store, apply};
use crate::lang::Lang;
use crate::maps::{HashMap, IndexMap};
use crate::spec::Definition;

/// A round number is often a nominal one, so no cell is doubted by more than this share of itself.
const MOST_OF_A_CELL: f64 = 0.01;
/// The formulas that are traced for one rule, and the rows that those traces may read in all.
const TRACES: usize = 20_000;
const ROWS_READ: usize = 20_000_000;

/// For each cell, how much the number grows with it.
#[derive(Default)]
pub struct Slack(IndexMap<Origin, f64>);

impl Slack {
    pub fn plus(mut self, factor: f64, other: &Slack) -> Slack {
        for (cell, shift) in other.0.iter().filter(|_| factor.is_finite()) {
            *self.0.entry(*cell).or_default() += factor * shift;
        }
        self
    }
}

/// Follows traces back to their cells, for as long as its allowance of work lasts.
pub struct Tracer<'r> {
    pub run: &'r Run<'r>,
    traces_left: Cell<usize>,
    /// For conditions that stand in no table, whether they may turn. Every failed row may ask.
    pub(super) turning: RefCell<HashMap<SlotId, bool>>,
}

impl<'r> Tracer<'r> {
    pub fn new(run: &'r Run<'r>) -> Tracer<'r> {
        let rows: usize = run.procedure.journal_tables().map(|table| run.journal.rows(table)).sum();
        Tracer { run, turning: RefCell::default(), traces_left: Cell::new(TRACES.min(ROWS_READ / rows.max(1))) }
    }

    pub fn is_spent(&self) -> bool {
        self.traces_left.get() == 0
    }

    /// `element` says which entry of a series is meant.
    pub fn trace<'e>(&self, expr: &'e Expr, at: At, element: usize) -> Option<Step<'e>> {
        self.traces_left.set(self.traces_left.get().checked_sub(1)?);
        Some(self.run.evaluator().step(expr, at, element))
    }

    /// The calculation of a value that the journal does not write itself. A default has none.
    pub fn calculation(&self, origin: Origin) -> Option<(Step<'r>, At)> {
        let origin = self.run.original(origin);
        let slot = self.run.procedure.slot(origin.slot);
        let formula = match &slot.definition {
            Definition::Formula(formula) => &formula.value,
            Definition::Input(input) if self.written(origin).is_none() => input.otherwise.as_ref()?,
            _ => return None,
        };
        let at = At { table: slot.table, row: origin.row };
        let is_whole = slot.table.is_none_or(|table| origin.row.is_some() && self.run.rows(table).is_ok());
        is_whole.then(|| self.trace(formula, at, 0))?.map(|step| (step, at))
    }

    fn written(&self, origin: Origin) -> Option<f64> {
        self.run.journal.stated(origin.slot).at(origin.row.unwrap_or(0)).known()
    }

    pub fn slack(&self, step: &Step) -> Slack {
        if !step.value.is_known() {
            return Slack::default();
        }
        match (&step.expr.kind, step.origin) {
            (_, Some(origin)) => self.of_named(self.run.original(origin)),
            (Kind::Negate, _) => Slack::default().plus(-1.0, &self.slack(&step.operands[0])),
            (Kind::Binary(op), _) if op.is_arithmetic() => self.through(&step.operands, |x| apply(*op, x[0], x[1])),
            (Kind::Call(function), _) => self.of_call(function, step),
            (Kind::Binary(_) | Kind::If | Kind::Otherwise { .. } | Kind::Assume(_), _) => {
                let taken = step.operands.iter().find(|operand| operand.role == Role::Gives);
                taken.map(|taken| self.slack(taken)).unwrap_or_default()
            }
            _ => Slack::default(),
        }
    }

    /// How far all the cells together may have moved the number.
    pub fn total(&self, slack: &Slack) -> f64 {
        let unit = |cell: &Origin| self.run.procedure.slot(cell.slot).ty.unit();
        let mut slots: Vec<&Origin> = slack.0.keys().collect();
        slots.sort_by_key(|cell| cell.slot);
        slots.dedup_by_key(|cell| cell.slot);
        let doubt = |cell: &Origin| {
            // Beside 1.4502, a 1.42 of the same kind has only lost its zeros.
            let alike = slots.iter().filter(|other| unit(other) == unit(cell));
            let digit = alike.filter_map(|other| self.run.journal.digit(other.slot)).reduce(f64::min)?;
            let size = self.written(*cell)?.abs();
            (!self.is_nominal(*cell, size)).then(|| (digit / 2.0).min(MOST_OF_A_CELL * size))
        };
        slack.0.iter().map(|(cell, slope)| slope.abs() * doubt(cell).unwrap_or(0.0)).sum()
    }

    /// A reading of one digit, or a field of two such as 2.5 m or 5000 cm2, is a setting and not a measurement.
    /// So is a field without a unit.
    fn is_nominal(&self, cell: Origin, size: f64) -> bool {
        let mut digits = (size / self.run.journal.digit(cell.slot).unwrap_or(size)).round() as u64;
        let slot = self.run.procedure.slot(cell.slot);
        if slot.table.is_some() {
            return digits < 10;
        }
        while digits >= 100 && digits.is_multiple_of(10) {
            digits /= 10;
        }
        digits < 100 || slot.ty.unit().symbol(Lang::En).is_empty()
    }

    fn of_named(&self, origin: Origin) -> Slack {
        match self.written(origin).and(self.run.journal.digit(origin.slot)) {
            Some(_) => Slack(IndexMap::from_iter([(origin, 1.0)])),
            None => self.calculation(origin).map(|(step, _)| self.slack(&step)).unwrap_or_default(),
        }
    }

    fn of_call(&self, function: &Function, step: &Step) -> Slack {
        let rows: Vec<&Step> = step.rows.iter().filter(|row| row.role == Role::Gives).collect();
        let each = |factor: f64| rows.iter().fold(Slack::default(), |all, row| all.plus(factor, &self.slack(row)));
        match (function.body, function.name, &rows[..]) {
            (Body::Map(compute), ..) => self.through(&step.operands, compute),
            (Body::Window(_, Reads::OwnAndBefore), "change", [own, before]) => {
                self.slack(own).plus(-1.0, &self.slack(before))
            }
            (_, "sum", _) if !step.abridged => each(1.0),
            (_, "mean" | "median", _) if !step.abridged => each(1.0 / rows.len() as f64),
            (_, "count" | "count_distinct" | "run_number" | "cluster", _) => Slack::default(),
            // The function has picked one row's value.
            (_, _, [picked]) if picked.value == step.value => each(1.0),
            (_, "interpolate", _) => self.of_interpolation(step),
            _ => Slack::default(),
        }
    }

    /// Only the values at the two ends count, and not the place between them.
    fn of_interpolation(&self, step: &Step) -> Slack {
        let ([x0, y0, x1, y1], Some(at)) = (&step.rows[..], step.operands.first()) else { return Slack::default() };
        let share = (at.value.raw() - x0.value.raw()) / (x1.value.raw() - x0.value.raw());
        Slack::default().plus(1.0 - share, &self.slack(y0)).plus(share, &self.slack(y1))
    }

    /// Carries the operands' slack through a function by its slopes. At a jump or a corner it has none.
    fn through<F: Fn(&[f64]) -> f64>(&self, operands: &[Step], compute: F) -> Slack {
        let values: Vec<f64> = operands.iter().map(|operand| operand.value.raw()).collect();
        let mut all = Slack::default();
        for (index, operand) in operands.iter().enumerate() {
            let own = self.slack(operand);
            let slope = |nudge: f64| {
                let mut moved = values.clone();
                moved[index] += nudge;
                (compute(&moved) - compute(&values)) / nudge
            };
            let nudge = (self.total(&own) / 16.0).max(1e-6 * values[index].abs());
            let (up, down) = (slope(nudge), slope(-nudge));
            if (up - down).abs() < 0.1 * up.abs() {
                all = all.plus((up + down) / 2.0, &own);
            }
        }
        all
    }
}
