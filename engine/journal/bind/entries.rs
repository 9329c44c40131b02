//! Entries that the vocabulary turns into numbers, such as `50/30 mm`. They are read in every format.

use crate::expr::{SlotId, Type};
use crate::journal::cell::{is_plain, spelled_out};
use crate::journal::raw::{Heading, RawTable};
use crate::sheet::shape::Kind;
use crate::sheet::{Entry, Form};
use crate::source::limits;
use crate::spec::Procedure;

pub fn in_fields(procedure: &Procedure, mut fields: Vec<(Heading, Entry)>) -> Vec<(Heading, Entry)> {
    for at in 0..fields.len() {
        for (own, value) in values(procedure, &fields[at].0, &fields[at].1) {
            match fields.iter().position(|(known, _)| known.slot == own.slot) {
                // What is stated outright stands.
                Some(known) if known != at && !fields[known].1.text().is_empty() => {}
                Some(known) => fields[known] = (own, value),
                None => fields.push((own, value)),
            }
        }
    }
    fields
}

pub fn in_table(procedure: &Procedure, table: &mut RawTable) {
    let grid = table.grid.clone();
    let mut patches = Vec::new();
    for (index, heading) in
        table.columns.iter().filter(|(_, heading)| matches!(procedure.slot(heading.slot).ty, Type::Number(_)))
    {
        let mut misses = 0;
        for (at, &row) in table.rows.iter().enumerate() {
            let cell = grid.cell(row as usize, *index);
            if misses < limits::UNMATCHED_ENTRIES && !is_plain(grid.bytes(cell), cell.form) {
                let found = values(procedure, heading, &grid.entry(cell));
                misses += usize::from(found.is_empty() && Kind::at(&grid, cell) != Kind::Blank);
                patches.extend(found.into_iter().map(|(own, value)| (at, own, value)));
            }
        }
    }
    for (at, heading, entry) in &table.patches {
        patches.extend(values(procedure, heading, entry).into_iter().map(|(own, value)| (*at, own, value)));
    }
    table.patches.extend(patches);
}

fn values(procedure: &Procedure, heading: &Heading, entry: &Entry) -> Vec<(Heading, Entry)> {
    let own = |(slot, text): (SlotId, String)| {
        let fits = procedure.slot(slot).ty.unit().scale_of(&heading.unit).is_some();
        let unit = if fits { heading.unit.as_str() } else { "" };
        (Heading::new(slot, unit, heading.spot.clone()), Entry::new(&text, Form::Text, entry.spot.clone()))
    };
    let Some(mut values) = spelled_out(procedure, heading.slot, entry.text(), entry.form) else { return Vec::new() };
    // `>50` may give another input its number, and this one none.
    if !values.is_empty() && values.iter().all(|(slot, _)| *slot != heading.slot) {
        values.push((heading.slot, "-".into()));
    }
    values.into_iter().map(own).collect()
}
