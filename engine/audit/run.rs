//! One evaluation of a procedure on a journal. Each value is worked out when first needed.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeSet;
use std::sync::Arc;

use super::grouping::Groups;
use crate::expr::{
    At, Cause, Causes, Data, Evaluator, Expr, Fault, Gap, LookupId, SlotId, Store, TableId, Type, Value,
};
use crate::journal::{Journal, missing};
use crate::lang::{Lang, Text};
use crate::quantity::Unit;
use crate::quantity::format::Precision;
use crate::source::limits;
use crate::spec::{Definition, Formula, Input, Procedure, Rows};

pub struct Run<'a> {
    pub journal: &'a Arc<Journal>,
    pub procedure: &'a Procedure,
    pub lang: Lang,
    pub causes: Causes,
    slots: Vec<Kept<Data>>,
    groups: Vec<Kept<Result<Groups, Value>>>,
    shared: Vec<Kept<Data>>,
    variables: [Cell<Value>; limits::SEARCH_DEPTH],
    /// Every default that anything has used.
    assumed: RefCell<Vec<(SlotId, Value)>>,
    /// Those that the work in hand rests on.
    rests_on: Cell<Defaults>,
    /// An input that the journal leaves blank, and what it is taken to be.
    supposed: Option<(SlotId, Data)>,
    /// An input, and what is read in place of the values that the journal gives.
    hidden: Option<(SlotId, Data)>,
    pub(super) explains: bool,
    /// The lookup entries that were used, if anyone wants to know.
    pub hits: Option<RefCell<BTreeSet<(LookupId, usize)>>>,
}

/// A bit for each default, by its position among those used. The last bit stands for all the rest.
type Defaults = u64;

/// A value that is worked out once, with the defaults that it rests on.
type Kept<T> = OnceCell<(T, Defaults)>;

fn bit(position: usize) -> Defaults {
    1 << position.min(Defaults::BITS as usize - 1)
}

fn cells<T>(count: usize) -> Vec<OnceCell<T>> {
    std::iter::repeat_with(OnceCell::new).take(count).collect()
}

impl<'a> Run<'a> {
    pub fn new(journal: &'a Arc<Journal>, lang: Lang) -> Run<'a> {
        let procedure = &*journal.procedure;
        Run {
            journal,
            procedure,
            lang,
            causes: Causes::new(procedure.slots.len()),
            slots: cells(procedure.slots.len()),
            groups: cells(procedure.tables.len()),
            shared: cells(procedure.shared),
            variables: std::array::from_fn(|_| Cell::new(Value::NONE)),
            assumed: RefCell::default(),
            supposed: None,
            hidden: None,
            explains: true,
            rests_on: Cell::new(0),
            hits: None,
        }
    }

    pub fn recording_hits(self) -> Run<'a> {
        Run { hits: Some(RefCell::default()), ..self }
    }

    /// A run as if the journal gave this for an input, wherever it is neither written nor derived.
    pub fn supposing(self, slot: SlotId, data: Data) -> Run<'a> {
        Run { supposed: Some((slot, data)), ..self }
    }

    /// A run as if the journal gave only these values of an input.
    pub fn hiding(self, slot: SlotId, kept: Data) -> Run<'a> {
        Run { hidden: Some((slot, kept)), ..self }
    }

    fn given(&self, slot: SlotId) -> Data {
        self.hidden
            .as_ref()
            .filter(|(own, _)| *own == slot)
            .map_or_else(|| self.journal.stated(slot), |(_, kept)| kept.clone())
    }

    fn supposed(&self, slot: SlotId) -> Option<Data> {
        self.supposed.as_ref().filter(|(own, _)| *own == slot).map(|(_, data)| data.clone())
    }

    pub fn evaluator(&self) -> Evaluator<'_> {
        Evaluator(self)
    }

    /// A formula's value for every row of `table`.
    pub fn all(&self, expr: &Expr, table: Option<TableId>) -> Data {
        self.evaluator().eval(expr, At::all(table))
    }

    /// Whether anything has needed this value so far.
    pub fn was_used(&self, slot: SlotId) -> bool {
        self.slots[slot.0].get().is_some()
    }

    /// Work that only explains an outcome. A trace also works out the branches that were not taken.
    pub fn explaining<T: Default>(&self, work: impl FnOnce() -> T) -> T {
        if !self.explains {
            return T::default();
        }
        let (before, done) = (self.rests_on.get(), work());
        self.rests_on.set(before);
        done
    }

    /// The defaults that the outcomes and results rest on.
    pub fn assumed(&self) -> Vec<(SlotId, Value)> {
        let all = self.assumed.borrow();
        let mut assumed: Vec<_> =
            (0..all.len()).filter(|at| self.rests_on.get() & bit(*at) != 0).map(|at| all[at]).collect();
        assumed.sort_by_key(|(slot, _)| *slot);
        assumed
    }

    fn kept<'k, T>(&self, kept: &'k Kept<T>, compute: impl FnOnce() -> T) -> &'k T {
        // The work is done outside `get_or_init`, which is compiled as if it were rare.
        let (value, defaults) = kept.get().unwrap_or_else(|| {
            let outer = self.rests_on.replace(0);
            let done = (compute(), self.rests_on.replace(outer));
            kept.get_or_init(|| done)
        });
        self.rests_on.update(|so_far| so_far | defaults);
        value
    }

    pub fn groups(&self, table: TableId) -> Option<&Result<Groups, Value>> {
        let derivation = self.procedure.table(table).derivation()?;
        Some(self.kept(&self.groups[table.0], || Groups::of(self, derivation)))
    }

    #[inline(never)]
    fn compute(&self, id: SlotId) -> Data {
        let slot = self.procedure.slot(id);
        let rows = match slot.table.map(|table| self.rows(table)) {
            Some(Err(gap)) => return Data::One(gap),
            Some(Ok(rows)) => rows,
            None => 1,
        };
        match &slot.definition {
            Definition::Input(input) => self.input(id, input, slot.table),
            Definition::Formula(formula) => self.formula(formula, slot.table),
            Definition::Row => Data::Many((1..=rows).map(|row| Value::number(row as f64)).collect()),
            Definition::Written(input, aspect) => self.journal.written(*input, *aspect),
            Definition::Stepped => match slot.table.map(|table| &self.procedure.table(table).rows) {
                Some(Rows::Range(ends)) if let Ok((from, step, _)) = self.range(ends) => {
                    Data::Many((0..rows).map(|row| Value::number(from + step * row as f64)).collect())
                }
                _ => Data::One(Value::NONE),
            },
            Definition::Listed(values) => Data::Many(values.clone()),
            Definition::Stacked(sources) => {
                let rows = |source: SlotId| self.procedure.slot(source).table.and_then(|table| self.rows(table).ok());
                let parts = sources.iter().map(|source| self.load(*source).spread(rows(*source).unwrap_or(0)));
                Data::Many(parts.collect::<Vec<_>>().concat().into())
            }
            Definition::Inherited(source) => {
                match (self.load(*source), slot.table.and_then(|table| self.groups(table))) {
                    (Data::Many(values), Some(Ok(groups))) => {
                        Data::Many((0..rows).map(|row| values[groups.members(row)[0] as usize]).collect())
                    }
                    (data, _) => data,
                }
            }
        }
    }

    /// The first number of a range, its step, and how many there are.
    fn range(&self, ends: &[Expr; 3]) -> Result<(f64, f64, usize), Value> {
        let ends = ends.each_ref().map(|end| self.all(end, None).one());
        let [from, to, step] = self.causes.merge_all(&ends).map_or(Ok(ends.map(Value::raw)), Err)?;
        let fault = match (to - from) / step + 1e-9 {
            steps if (0.0..limits::RANGE_ROWS as f64).contains(&steps) => return Ok((from, step, steps as usize + 1)),
            _ if step == 0.0 => Fault::ZeroStep,
            ..0.0 => Fault::WrongWay,
            _ => Fault::TooManyRows,
        };
        Err(self.causes.fault(fault, &Unit::PLAIN))
    }

    fn input(&self, id: SlotId, input: &Input, table: Option<TableId>) -> Data {
        let mut data = self.given(id);
        if input.otherwise.is_none() && input.default.is_none() && self.supposed.is_none() {
            return data;
        }
        let own = missing(id);
        for (fallback, assumed) in [(&input.otherwise, false), (&input.default, true)] {
            let is_missing = |value: &Value| value.kind() == Some(Gap::Missing);
            if assumed && let Some(supposed) = self.supposed(id) {
                data = data
                    .zip(supposed, |value, other| if is_missing(&value) && other.is_known() { other } else { value });
            }
            let Some(fallback) = fallback else { continue };
            if !data.values().iter().any(is_missing) {
                break;
            }
            let (mut last, mut noted) = ((Value::NONE, own), !assumed);
            data = data.zip(self.all(fallback, table), |value, other| match other.kind() {
                _ if !is_missing(&value) => value,
                None if !std::mem::replace(&mut noted, true) => {
                    self.note_assumed(id, other);
                    other
                }
                None | Some(Gap::Undefined | Gap::Broken) => other,
                Some(Gap::None | Gap::Empty) => value,
                Some(Gap::Missing) => {
                    if last.0 != other {
                        last = (other, self.with_required(own, other));
                    }
                    last.1
                }
            });
        }
        data
    }

    /// A blank input asks for itself, not for each way of deriving it; but a required input that
    /// its fallback lacks is named too.
    fn with_required(&self, own: Value, fallback: Value) -> Value {
        let lacking = self.causes.behind(fallback).into_iter().filter_map(|cause| match cause {
            Cause::Input(slot) if self.procedure.is_required(slot) => Some(missing(slot)),
            _ => None,
        });
        lacking.fold(own, |all, one| self.causes.gravest(all, one))
    }

    fn formula(&self, formula: &Formula, table: Option<TableId>) -> Data {
        let guarded = || {
            let value = || self.all(&formula.value, table);
            let Some((condition, cause)) = &formula.provided else { return value() };
            let mut stated = 0;
            let mut refusal = Value::NONE;
            let holds = match (self.all(condition, table), table.map(|table| self.rows(table))) {
                (nowhere @ Data::One(Value::FALSE), Some(Ok(rows))) if condition.shape.per_row => {
                    Data::Many(nowhere.spread(rows))
                }
                (holds, _) => holds,
            };
            self.only_where(holds, value, |row| {
                // Each row may word its cause differently; a few are enough.
                if stated < 20 {
                    stated += 1;
                    let at = At { table, row: table.map(|_| row) };
                    refusal =
                        self.causes.add(Gap::Undefined, Cause::Stated(Text::from(self.wording(cause, at, &[], ""))));
                }
                refusal
            })
        };
        match &formula.when {
            Some(when) => self.only_where(self.all(when, table), guarded, |_| Value::NONE),
            None => guarded(),
        }
    }

    /// The value where the condition holds. It is not worked out if that is nowhere.
    fn only_where(
        &self,
        condition: Data,
        value: impl FnOnce() -> Data,
        mut otherwise: impl FnMut(usize) -> Value,
    ) -> Data {
        if let Data::One(Value::TRUE) = condition {
            return value();
        }
        let wanted = condition.values().iter().any(|holds| *holds != Value::FALSE && !holds.is_none());
        let mut row = 0;
        condition.zip(if wanted { value() } else { Data::One(Value::NONE) }, |holds, value| {
            row += 1;
            match holds {
                Value::TRUE => value,
                Value::FALSE => otherwise(row - 1),
                gap if value.kind() == Some(Gap::Missing) && !gap.is_none() => self.causes.gravest(gap, value),
                gap => gap,
            }
        })
    }
}

impl Store for Run<'_> {
    fn held(&self, slot: SlotId) -> &Data {
        let compute = || {
            let outer = self.causes.within.replace(Some(slot));
            let data = self.compute(slot);
            self.causes.within.set(outer);
            data
        };
        self.kept(&self.slots[slot.0], compute)
    }

    fn stated(&self, slot: SlotId) -> Data {
        let is_field = |_: &Data| self.procedure.slot(slot).table.is_none();
        self.supposed(slot).filter(is_field).unwrap_or_else(|| self.given(slot))
    }

    fn rows(&self, table: TableId) -> Result<usize, Value> {
        match (&self.procedure.table(table).rows, self.groups(table)) {
            (_, Some(groups)) => groups.as_ref().map(Groups::len).map_err(|gap| *gap),
            (Rows::Listed(rows), _) => Ok(*rows),
            (Rows::Stacked(parts), _) => parts.iter().map(|part| self.rows(*part)).sum(),
            (Rows::Range(ends), _) => self.range(ends).map(|(.., rows)| rows),
            // Among gathered journals, to find none of a kind is an answer.
            _ if self.procedure.gather.is_some() && self.journal.has_rows() => Ok(self.journal.rows(table)),
            _ => {
                Some(self.journal.rows(table)).filter(|rows| *rows > 0).ok_or(missing(self.procedure.table(table).row))
            }
        }
    }

    fn members(&self, table: TableId, row: usize, of: TableId) -> Cow<'_, [u32]> {
        let (Some(derivation), Some(Ok(groups))) = (self.procedure.table(table).derivation(), self.groups(table))
        else {
            return Cow::Borrowed(&[]);
        };
        match groups.members(row) {
            direct if derivation.from == of => Cow::Borrowed(direct),
            [only] => self.members(derivation.from, *only as usize, of),
            several => {
                several.iter().flat_map(|&row| self.members(derivation.from, row as usize, of).into_owned()).collect()
            }
        }
    }

    fn look_up(&self, lookup: LookupId, column: Option<usize>, keys: &[Value]) -> Value {
        let found = self.procedure.lookups[lookup.0].find(column, keys, &self.causes);
        if let Some(hits) = &self.hits {
            hits.borrow_mut().extend(found.entries.into_iter().flatten().map(|entry| (lookup, entry)));
        }
        found.value.unwrap_or_else(|| self.causes.add(Gap::Undefined, Cause::NoEntry { lookup, keys: keys.to_vec() }))
    }

    fn text(&self, value: Value, ty: &Type) -> String {
        match ty {
            Type::Text(_) => self.journal.text(value).into(),
            _ => self.journal.show(value, ty, Precision::Digits(10), Lang::En),
        }
    }

    fn symbol(&self, text: String) -> Value {
        self.journal.symbol(text)
    }

    fn note_assumed(&self, slot: SlotId, value: Value) {
        let mut assumed = self.assumed.borrow_mut();
        let position = assumed.iter().position(|(known, _)| *known == slot).unwrap_or(assumed.len());
        if position == assumed.len() {
            assumed.push((slot, value));
        }
        self.rests_on.update(|so_far| so_far | bit(position));
    }

    fn shared(&self, id: usize, compute: &dyn Fn() -> Data) -> &Data {
        self.kept(&self.shared[id], compute)
    }

    fn variable(&self, depth: usize) -> &Cell<Value> {
        &self.variables[depth]
    }

    fn causes(&self) -> &Causes {
        &self.causes
    }
}
