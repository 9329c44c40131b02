//! From a calculation back to the journal's cells behind it.

use super::Run;
use crate::expr::{At, Expr, Gap, Origin, Role, SlotId, Step, Store, Value};
use crate::maps::HashSet;
use crate::source::Spot;
use crate::spec::{Definition, Message, Rows};

/// Derived values that one finding looks through; enough for any sound spec.
const EXPANSIONS: usize = 120;
const LABELS: usize = 4;

/// A cell of the journal, and what it did for the value in question.
struct Cell {
    origin: Origin,
    spot: Spot,
    role: Role,
}

#[derive(Default)]
struct Search {
    cells: Vec<Cell>,
    seen: HashSet<(Origin, Role)>,
}

impl Run<'_> {
    /// The cells that went into a traced value, labelled. Readings are preferred to header fields.
    pub fn cells_behind(&self, step: &Step) -> Vec<(Spot, String)> {
        let mut search = Search::default();
        self.follow_step(step, Role::Gives, &mut search);
        self.labelled(search.cells)
    }

    pub fn cells_of(&self, origin: Origin) -> Vec<(Spot, String)> {
        let mut search = Search::default();
        self.follow(origin, Role::Gives, &mut search);
        self.labelled(search.cells)
    }

    /// The cells that a rule names under `point`: the chief one behind each formula.
    pub fn pointed(&self, points: &[(Expr, Option<Message>)], at: At) -> Vec<(Spot, String)> {
        let mut labels: Vec<(Spot, String)> = Vec::new();
        for (expr, message) in points {
            let chief = self.cells_behind(&self.evaluator().trace(expr, at)).into_iter().next();
            if let Some((spot, label)) = chief.filter(|(spot, _)| labels.iter().all(|(known, _)| known != spot)) {
                labels.push((spot, message.as_ref().map_or(label, |message| self.wording(message, at, &[], ""))));
            }
        }
        labels
    }

    /// A cell of a column that is blank and cannot be derived: that of the current row if it is, else the first.
    pub fn blank_cell(&self, slot: SlotId, at: At) -> Option<(Spot, String)> {
        let (data, table) = (self.load(slot), self.procedure.slot(slot).table?);
        let mut rows = at.row.filter(|_| at.table == Some(table)).into_iter().chain(0..data.values().len());
        let row = rows.find(|&row| data.at(row).kind() == Some(Gap::Missing))?;
        Some((self.journal.spot(slot, Some(row))?, self.procedure.label(slot, self.lang).into()))
    }

    /// The cell that an inherited one repeats, in the table where it is defined.
    pub fn original(&self, origin: Origin) -> Origin {
        let slot = self.procedure.slot(origin.slot);
        self.original(match &slot.definition {
            Definition::Inherited(source) => {
                Origin { slot: *source, row: self.members_at(origin).first().map(|row| *row as usize) }
            }
            Definition::Stacked(sources) => self.unstacked(sources, origin.row),
            _ => return origin,
        })
    }

    /// Which of several columns, laid end to end, holds a row.
    fn unstacked(&self, sources: &[SlotId], mut row: Option<usize>) -> Origin {
        for &slot in sources {
            let rows = self.procedure.slot(slot).table.and_then(|table| self.rows(table).ok());
            match row.zip(rows) {
                Some((own, rows)) if own >= rows => row = Some(own - rows),
                own => return Origin { slot, row: own.map(|(own, _)| own) },
            }
        }
        Origin { slot: sources[0], row: None }
    }

    /// The rows of the source table that stand behind a cell of a derived one.
    fn members_at(&self, origin: Origin) -> &[u32] {
        let groups = self.procedure.slot(origin.slot).table.and_then(|table| self.groups(table)?.as_ref().ok());
        groups.zip(origin.row).map_or(&[], |(groups, row)| groups.members(row))
    }

    fn labelled(&self, mut cells: Vec<Cell>) -> Vec<(Spot, String)> {
        let rank = |cell: &Cell| (cell.role, cell.origin.row.is_none());
        let best = cells.iter().map(rank).min();
        cells.retain(|cell| Some(rank(cell)) == best);
        let mut labels: Vec<(Spot, String)> = Vec::new();
        for Cell { origin, spot, .. } in cells {
            let label = self.procedure.label(origin.slot, self.lang);
            // Neighbours in one row of a table, such as several gauges, are marked as one.
            let beside = |known: &Spot| {
                let between =
                    known.span.end.min(spot.span.end) as usize..known.span.start.max(spot.span.start) as usize;
                let separators = |text: &str| text.len() <= 4 && text.chars().all(|c| ",;\t\" ".contains(c));
                known.same_source(&spot)
                    && spot.source.text.get(between).is_none_or(|text| origin.row.is_some() && separators(text))
            };
            match labels.iter().position(|(known, _)| beside(known)) {
                Some(index) => {
                    let (known, text) = &mut labels[index];
                    known.span = known.span.join(spot.span);
                    if !text.contains(label) {
                        text.extend([", ", label]);
                    }
                }
                None if labels.len() < LABELS => labels.push((spot, label.into())),
                None => {}
            }
        }
        labels
    }

    fn follow_step(&self, step: &Step, role: Role, search: &mut Search) {
        let mut origins = Vec::new();
        step.walk(role, &mut |step, role| origins.extend(step.origin.map(|origin| (origin, role))));
        // Steering values matter only when no cell gives the value itself.
        for wanted in [Role::Gives, Role::Steers] {
            for &(origin, _) in origins.iter().filter(|(_, role)| *role == wanted) {
                if wanted == Role::Gives || search.cells.iter().all(|cell| cell.role != Role::Gives) {
                    self.follow(origin, wanted, search);
                }
            }
        }
    }

    fn follow(&self, origin: Origin, role: Role, search: &mut Search) {
        let slot = self.procedure.slot(origin.slot);
        if search.seen.len() >= EXPANSIONS
            || !search.seen.insert((origin, role))
            || slot.table.is_some_and(|table| self.rows(table).is_err())
        {
            return;
        }
        let (row, at) = (origin.row.unwrap_or(0), At { table: slot.table, row: origin.row });
        match &slot.definition {
            Definition::Input(input) => {
                let blank = self.journal.stated(origin.slot).at(row).kind() == Some(Gap::Missing);
                let gives = |expr: &&Expr| blank && self.evaluator().eval(expr, at).one().is_known();
                match input.otherwise.iter().chain(&input.default).find(gives) {
                    Some(fallback) => self.follow_step(&self.evaluator().trace(fallback, at), role, search),
                    None => search.cells.extend(self.journal.spot(origin.slot, origin.row).map(|spot| Cell {
                        origin,
                        spot,
                        role,
                    })),
                }
            }
            Definition::Formula(formula) => {
                let guards = formula.when.iter().chain(formula.provided.iter().map(|(condition, _)| condition));
                let failed = guards.into_iter().find(|guard| self.evaluator().eval(guard, at).one() != Value::TRUE);
                self.follow_step(&self.evaluator().trace(failed.unwrap_or(&formula.value), at), role, search);
            }
            Definition::Inherited(_) | Definition::Stacked(_) => self.follow(self.original(origin), role, search),
            Definition::Row => {
                let Some(table) = slot.table else { return };
                let next = match self.procedure.table(table).derivation() {
                    Some(derivation) => Some(Origin {
                        slot: self.procedure.table(derivation.from).row,
                        row: self.members_at(origin).last().map(|row| *row as usize),
                    }),
                    None if let Rows::Stacked(parts) = &self.procedure.table(table).rows => {
                        let numbers: Vec<SlotId> = parts.iter().map(|part| self.procedure.table(*part).row).collect();
                        Some(self.unstacked(&numbers, origin.row))
                    }
                    None => self
                        .procedure
                        .inputs(Some(table))
                        .find(|column| self.journal.has(*column))
                        .map(|slot| Origin { slot, ..origin }),
                };
                next.into_iter().for_each(|next| self.follow(next, role, search));
            }
            Definition::Written(input, _) => {
                let origin = Origin { slot: *input, ..origin };
                search.cells.extend(self.journal.spot(*input, origin.row).map(|spot| Cell { origin, spot, role }));
            }
            Definition::Listed(_) | Definition::Stepped => {}
        }
    }
}
