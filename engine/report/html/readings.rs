//! A journal's fields and tables for its passport, with the offending cells marked.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::audit::{Audit, Finding, Run};
use crate::expr::{Gap, SlotId, Store, TableId, Type, Value};
use crate::lang::Lang;
use crate::quantity::format::{self, Precision};
use crate::spec::Definition;
use crate::spec::notation::{Notation, Typeset};

/// Rows shown of one table. Beyond them, only those around marked cells are.
const ROWS: usize = 1200;
/// A narrow table is cut into blocks that stand side by side.
const BLOCK: usize = 34;
/// Rows of a table that the short passport shows.
const BRIEF: usize = 12;

#[derive(Default, Serialize)]
pub struct Cell {
    text: String,
    /// `error` or `warning`, if findings point here.
    mark: &'static str,
    /// Their numbers on the page.
    findings: Vec<usize>,
}

#[derive(Serialize)]
pub struct Field<'a> {
    label: &'a str,
    symbol: Option<Typeset>,
    cell: Cell,
}

#[derive(Serialize)]
pub struct Table<'a> {
    title: &'a str,
    /// Each column's label, symbol and unit.
    headings: Vec<(&'a str, Option<Typeset>, &'a str)>,
    /// Rows of cells, each with its number.
    blocks: Vec<Vec<(usize, Vec<Cell>)>>,
    left_out: usize,
}

pub struct Readings<'a> {
    pub audit: &'a Audit,
    /// The findings, in the order in which the page numbers them.
    pub numbered: &'a [&'a Finding],
}

impl<'a> Readings<'a> {
    fn cell(&self, slot: SlotId, row: Option<usize>, value: Value, text: String) -> Cell {
        let Some(spot) = self.audit.journal.spot(slot, row) else { return Cell { text, ..Cell::default() } };
        let findings: Vec<usize> =
            (1..=self.numbered.len()).filter(|number| self.numbered[number - 1].marks(&spot)).collect();
        let mark = findings
            .first()
            .map_or("", |number| if self.numbered[number - 1].fails_journal() { "error" } else { "warning" });
        let is_word = !value.is_known()
            && value.kind() != Some(Gap::Missing)
            && self.audit.journal.stated(slot).at(row.unwrap_or(0)).kind() != Some(Gap::Missing);
        Cell { text: if is_word { spot.text().into() } else { text }, mark, findings }
    }

    fn symbol(&self, slot: SlotId) -> Option<Typeset> {
        let procedure = self.audit.procedure();
        Notation::new(procedure, self.audit.lang).symbol(procedure.about(procedure.named_by(slot)))
    }

    /// The fields that the journal gives, but for these.
    pub fn fields(&self, except: &[SlotId]) -> Vec<Field<'a>> {
        let is_given = |slot: &SlotId| self.audit.journal.stated(*slot).one().kind() != Some(Gap::Missing);
        self.values(self.audit.procedure().inputs(None).filter(is_given).filter(|slot| !except.contains(slot)))
    }

    pub fn values(&self, slots: impl Iterator<Item = SlotId>) -> Vec<Field<'a>> {
        let (procedure, lang, run) = (self.audit.procedure(), self.audit.lang, self.audit.run());
        let suspects = self.audit.suspects();
        let field = |slot: SlotId| {
            let (stated, result) =
                (self.audit.journal.stated(slot).one(), procedure.results.iter().find(|own| own.slot == slot));
            let (value, ty, precision) = match result {
                _ if stated.kind() != Some(Gap::Missing) => (stated, &procedure.slot(slot).ty, Precision::Digits(8)),
                Some(result) => (run.published(result), &result.ty, result.precision),
                None => (run.load(slot).one(), &procedure.slot(slot).ty, procedure.slot(slot).precision),
            };
            let mark =
                suspects.mark(slot).filter(|_| result.is_some() && value.is_known()).map(|mark| format!(" ({mark})"));
            let cell = self.cell(slot, None, value, run.show(value, ty, precision) + &mark.unwrap_or_default());
            Field { label: procedure.about(slot).label.get(lang), symbol: self.symbol(slot), cell }
        };
        slots.map(field).collect()
    }

    /// The journal's tables, with any reported columns beside their own; then the derived tables that are reported.
    /// In brief, a long table has only the rows that findings point at.
    pub fn tables(&self, in_brief: bool) -> Vec<Table<'a>> {
        let (journal, procedure, run) = (&self.audit.journal, self.audit.procedure(), self.audit.run());
        let table = |id: TableId| {
            let mut slots: Vec<SlotId> = procedure.inputs(Some(id)).filter(|slot| journal.has(*slot)).collect();
            let is_worked =
                |slot: &&SlotId| !journal.has(**slot) && run.load(**slot).values().iter().any(|value| value.is_known());
            slots.extend(procedure.table(id).show.iter().filter(is_worked));
            let is_long = run.rows(id).ok()? > BRIEF;
            (in_brief || is_long).then(|| self.table(&run, id, &slots, if in_brief && is_long { 0 } else { ROWS }))?
        };
        let others = procedure.table_ids().filter(|id| procedure.journal_tables().all(|own| own != *id));
        procedure.journal_tables().chain(others).filter_map(table).collect()
    }

    /// Its first rows, and beyond them those around marked cells.
    pub fn table(&self, run: &Run, id: TableId, slots: &[SlotId], first: usize) -> Option<Table<'a>> {
        let (journal, procedure, lang) = (&self.audit.journal, self.audit.procedure(), self.audit.lang);
        let count = run.rows(id).ok().filter(|rows| *rows > 0 && !slots.is_empty())?;
        let columns: Vec<_> = slots
            .iter()
            .map(|&slot| (slot, if journal.has(slot) { journal.stated(slot) } else { run.load(slot) }))
            .collect();
        let mut shown: BTreeSet<usize> = (0..count.min(first)).collect();
        let marked: BTreeSet<u32> =
            self.numbered.iter().flat_map(|finding| &finding.labels).map(|(spot, _)| spot.span.start).collect();
        let is_marked = |row: &usize| {
            slots
                .iter()
                .any(|slot| journal.spot(*slot, Some(*row)).is_some_and(|spot| marked.contains(&spot.span.start)))
        };
        let around = (first..count).filter(is_marked).flat_map(|row| row.saturating_sub(1)..count.min(row + 2));
        shown.extend(around.take(if first == 0 { 2 * BRIEF } else { ROWS }));
        shown.first()?;
        let cell = |slot: SlotId, row: usize, value: Value| {
            let own = procedure.slot(slot);
            let precision =
                if matches!(own.definition, Definition::Input(_)) { Precision::Digits(8) } else { own.precision };
            self.cell(slot, Some(row), value, bare(self.audit, value, &own.ty, precision, lang))
        };
        let mut rows = shown
            .iter()
            .map(|&row| (row + 1, columns.iter().map(|(slot, data)| cell(*slot, row, data.at(row))).collect()))
            .peekable();
        let across = if slots.len() <= 3 { 3 } else { 1 + usize::from(slots.len() <= 6) };
        let size = if across == 1 || shown.len() <= 8 { shown.len() } else { shown.len().div_ceil(across).min(BLOCK) };
        let blocks = std::iter::from_fn(|| rows.peek().is_some().then(|| rows.by_ref().take(size).collect())).collect();
        let heading = |slot: &SlotId| {
            let label = procedure.about(procedure.named_by(*slot)).label.get(lang);
            (label, self.symbol(*slot), procedure.slot(*slot).ty.unit().symbol(lang))
        };
        Some(Table {
            title: procedure.table_about(id).label.get(lang),
            headings: slots.iter().map(heading).collect(),
            blocks,
            left_out: count - shown.len(),
        })
    }
}

/// A value without its unit, which the heading gives.
fn bare(audit: &Audit, value: Value, ty: &Type, precision: Precision, lang: Lang) -> String {
    match (value.known(), ty) {
        (None, _) => String::new(),
        (Some(number), Type::Number(unit)) => format::number(unit.express(number), precision, lang),
        _ => audit.journal.show(value, ty, precision, lang),
    }
}
