//! What the laboratory worked out itself: results, and columns of its tables.

use super::Binder;
use crate::expr::Value;
use crate::journal::cell::{CellReader, Read};
use crate::journal::raw::{Heading, RawTable};
use crate::journal::{Claim, Computed, Figures, Journal};
use crate::sheet::Entry;
use crate::spec::InputType;

impl Binder<'_> {
    pub(super) fn claim(&mut self, heading: &Heading, entry: &Entry, journal: &mut Journal) {
        let Some(result) = self.procedure.results.iter().position(|result| result.slot == heading.slot) else {
            let figures = self.figures(heading, std::iter::once((0, entry.clone())));
            journal.computed.push(Computed { table: None, readings: vec![figures] });
            return;
        };
        let published = &self.procedure.results[result];
        let reader = CellReader::new(&published.ty, InputType::Number, &published.about.label, heading, self.mapping);
        let Some(text) =
            reader.spelled(&published.forms, entry.text()).map_or(Some(entry.text()), |spelled| spelled.value)
        else {
            return;
        };
        let (spot, digit) = (&entry.spot, reader.last_digit(text));
        match reader.read(text, entry.form).map(|read| self.value(read, &spot.source, spot.span)) {
            Ok(value) => journal.claims.extend(value.map(|value| Claim { result, value, digit, spot: spot.clone() })),
            Err(misread) => self.refuse(heading.slot, misread.at(spot)),
        }
    }

    pub(super) fn computed(&mut self, parts: &[&RawTable], journal: &mut Journal) {
        let mut first_row = 0;
        for part in parts {
            for (index, headings) in &part.claims {
                let cells = || {
                    (first_row..)
                        .zip(part.rows.iter().map(|&row| part.grid.entry(part.grid.cell(row as usize, *index))))
                };
                let readings: Vec<Figures> = headings.iter().map(|heading| self.figures(heading, cells())).collect();
                let same = |known: &&mut Computed| {
                    let slots = |readings: &[Figures]| readings.iter().map(|figures| figures.slot).collect::<Vec<_>>();
                    let goes_on = known.readings[0].cells.last().is_none_or(|(row, ..)| *row < first_row);
                    known.table == Some(part.table) && slots(&known.readings) == slots(&readings) && goes_on
                };
                match journal.computed.iter_mut().find(same) {
                    Some(known) => known.readings.iter_mut().zip(readings).for_each(|(known, more)| {
                        known.digit = known.digit.min(more.digit);
                        known.cells.extend(more.cells);
                    }),
                    None => journal.computed.push(Computed { table: Some(part.table), readings }),
                }
            }
            for (row, headings, entry) in &part.claimed {
                let readings = headings
                    .iter()
                    .map(|heading| self.figures(heading, std::iter::once((first_row + row, entry.clone()))))
                    .collect();
                journal.computed.push(Computed { table: Some(part.table), readings });
            }
            first_row += part.rows.len();
        }
    }

    /// A cell that holds no value claims nothing.
    fn figures(&mut self, heading: &Heading, cells: impl Iterator<Item = (usize, Entry)>) -> Figures {
        let reader = self.reader(heading);
        // A spreadsheet drops the zeros at the end of a number, so the longest shows how they are rounded.
        let mut figures = Figures { slot: heading.slot, cells: Vec::new(), digit: f64::INFINITY };
        for (row, entry) in cells {
            let value = match reader.read(entry.text(), entry.form) {
                Ok(Read::Number(number, _)) => Some(Value::number(number)),
                Ok(read @ Read::Text(_)) => self.value(read, &entry.spot.source, entry.spot.span),
                _ => None,
            };
            if let Some(value) = value {
                figures.digit = figures.digit.min(reader.last_digit(entry.text()));
                figures.cells.push((row, value, entry.spot));
            }
        }
        figures
    }
}
