//! A journal's fields and tables for its passport, with the offending cells marked.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::audit::{Audit, Finding};
use crate::expr::{Gap, SlotId, Store, TableId, Type, Value};
use crate::lang::Lang;
use crate::quantity::format::{self, Precision};
use crate::spec::Definition;

/// Rows shown of one table. Beyond them, only those around marked cells are.
const ROWS: usize = 1200;
/// A narrow table is cut into blocks that stand side by side.
const BLOCK: usize = 34;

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
    cell: Cell,
}

#[derive(Serialize)]
pub struct Table<'a> {
    title: &'a str,
    headings: Vec<String>,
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
        Cell { text: if value.kind() == Some(Gap::Undefined) { spot.text().into() } else { text }, mark, findings }
    }

    pub fn fields(&self) -> Vec<Field<'a>> {
        let (journal, procedure, lang) = (&self.audit.journal, self.audit.procedure(), self.audit.lang);
        let given = procedure
            .inputs(None)
            .map(|slot| (slot, journal.stated(slot).one()))
            .filter(|(_, value)| value.kind() != Some(Gap::Missing));
        let text = |slot, value| journal.show(value, &procedure.slot(slot).ty, Precision::Digits(8), lang);
        given
            .map(|(slot, value)| Field {
                label: procedure.label(slot, lang),
                cell: self.cell(slot, None, value, text(slot, value)),
            })
            .collect()
    }

    /// The journal's tables, with any reported columns beside their own; then the derived tables that are reported.
    pub fn tables(&self) -> Vec<Table<'a>> {
        let procedure = self.audit.procedure();
        let derived = procedure.table_ids().filter(|table| procedure.table(*table).derivation().is_some());
        procedure.journal_tables().chain(derived).filter_map(|table| self.table(table)).collect()
    }

    fn table(&self, id: TableId) -> Option<Table<'a>> {
        let (journal, procedure, lang, run) =
            (&self.audit.journal, self.audit.procedure(), self.audit.lang, self.audit.run());
        let mut slots: Vec<SlotId> = procedure.inputs(Some(id)).filter(|slot| journal.has(*slot)).collect();
        slots.extend(
            procedure
                .table(id)
                .show
                .iter()
                .filter(|slot| !journal.has(**slot) && run.load(**slot).values().iter().any(|value| value.is_known())),
        );
        let count = run.rows(id).ok().filter(|rows| *rows > 0 && !slots.is_empty())?;
        let columns: Vec<_> = slots
            .iter()
            .map(|&slot| (slot, if journal.has(slot) { journal.stated(slot) } else { run.load(slot) }))
            .collect();
        let mut shown: BTreeSet<usize> = (0..count.min(ROWS)).collect();
        if count > ROWS {
            let marked: BTreeSet<u32> =
                self.numbered.iter().flat_map(|finding| &finding.labels).map(|(spot, _)| spot.span.start).collect();
            let rows = (ROWS..count).filter(|row| {
                slots
                    .iter()
                    .any(|slot| journal.spot(*slot, Some(*row)).is_some_and(|spot| marked.contains(&spot.span.start)))
            });
            shown.extend(rows.flat_map(|row| row - 1..count.min(row + 2)));
        }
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
        let size = if across == 1 || count <= 16 { shown.len() } else { shown.len().div_ceil(across).min(BLOCK) };
        let blocks = std::iter::from_fn(|| rows.peek().is_some().then(|| rows.by_ref().take(size).collect())).collect();
        let heading = |slot: &SlotId| {
            format!("{}, {}", procedure.label(*slot, lang), procedure.slot(*slot).ty.unit().symbol(lang))
                .trim_end_matches(", ")
                .into()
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
