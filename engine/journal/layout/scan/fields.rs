//! The rows of a sheet that hold labels and their values.

use super::Scan;
use crate::expr::Type;
use crate::journal::names::Keyword;
use crate::journal::raw::{Heading, given_twice};
use crate::journal::{Entry, Form};
use crate::lang::fold;
use crate::quantity::Unit;
use crate::sheet::Cell;

/// What a label stands for.
pub(super) enum Label {
    Field(Heading),
    Claim(Heading),
    Id,
    /// The procedure, which is known by now, or something the mapping ignores.
    Nothing,
}

impl Scan<'_> {
    pub(super) fn label(&self, entry: &Entry) -> Option<Label> {
        let (names, text) = (self.names, entry.text());
        let heading = |(slot, unit): (_, &str)| Heading::new(slot, unit, entry.spot.clone());
        let field = || {
            names
                .find(None, text)
                .filter(|(slot, _)| names.procedure.as_table(*slot).is_none())
                .map(heading)
                .map(Label::Field)
        };
        let claim = || names.find_result(text).map(heading).map(Label::Claim);
        match names.keyword(text) {
            _ if names.mapping.ignores(text) => Some(Label::Nothing),
            Some(Keyword::Procedure) => Some(Label::Nothing),
            Some(Keyword::Id) => Some(Label::Id),
            _ if self.in_results => claim().or_else(field),
            _ => field().or_else(claim),
        }
    }

    /// `Finish: matt` in one cell.
    pub(super) fn inline(&self, entry: &Entry) -> Option<(Label, Entry)> {
        let text = entry.text();
        let part = |text: &str| Entry::new(text.trim(), Form::Text, entry.spot.clone());
        // A claim in a sentence, as `Conclusion: strength 25 MPa.`, must not go unchecked.
        let claim = || {
            let (at, _) =
                text.match_indices(' ').find(|(at, _)| text[at + 1..].starts_with(|c: char| c.is_ascii_digit()))?;
            let name = text[..at].trim_end_matches([' ', '=', ':', '-', '–', '—']).rsplit(':').next()?;
            let (slot, unit) = self.names.find_result(name)?;
            Some((Label::Claim(Heading::new(slot, unit, entry.spot.clone())), part(text[at..].trim_end_matches('.'))))
        };
        text.split_once([':', '='])
            .and_then(|(label, value)| Some((self.label(&part(label))?, part(value))))
            .or_else(claim)
    }

    /// A row of labels whose values stand in the row below.
    pub(super) fn labels_across(&self, row: usize) -> Option<Vec<(usize, Label)>> {
        let grid = &self.grid;
        let labels: Vec<_> = grid
            .filled(row)
            .map(|(index, cell)| Some((index, self.label(&grid.entry(cell))?)))
            .collect::<Option<_>>()?;
        let below = || grid.filled(row + 1);
        let values_below = below().all(|(index, _)| labels.iter().any(|(own, _)| *own == index))
            && below().next().is_some_and(|(_, cell)| self.label(&grid.entry(cell)).is_none());
        (labels.len() > 1 && row + 1 < grid.rows() && values_below).then_some(labels)
    }

    /// Reads labels, each followed by its value and perhaps a unit; returns the rows it took.
    pub(super) fn fields(&mut self, row: usize, cells: &[(usize, Cell)]) -> usize {
        let grid = self.grid.clone();
        if let Some(labels) = self.labels_across(row) {
            self.close();
            labels.into_iter().for_each(|(index, label)| self.store(label, grid.entry(grid.cell(row + 1, index))));
            return 2;
        }
        // The lower cells of a merged range only repeat the top one.
        let own = |(index, cell): &&(usize, Cell)| row == 0 || grid.cell(row - 1, *index).span != cell.span;
        let is_line_to_sign = |cell: Cell| grid.text(cell).chars().all(|c| c == '_');
        let mut entries = cells
            .iter()
            .filter(own)
            .filter(|(_, cell)| !is_line_to_sign(*cell))
            .map(|(index, cell)| (*index, grid.entry(*cell)))
            .peekable();
        while let Some((index, entry)) = entries.next() {
            let Some(mut label) = self.label(&entry) else {
                match self.inline(&entry) {
                    Some((label, value)) => {
                        self.store(label, value);
                        continue;
                    }
                    None if cells.len() == 1 && !self.looks_like_data(&entry) => self.passed_over.push(row),
                    None => self.raw.problems.push(self.names.unknown(None, &entry)),
                }
                break;
            };
            self.close();
            let mut value = None;
            let takes_words = !matches!(&label, Label::Field(h) | Label::Claim(h) if matches!(self.names.procedure.slot(h.slot).ty, Type::Number(_)));
            while let Some((at, next)) = entries.peek() {
                // Right beside a label that takes words stands its value, even one that is a label elsewhere.
                let beside = takes_words && *at == index + 1 && !next.text().ends_with(':');
                match &mut label {
                    Label::Field(heading) | Label::Claim(heading)
                        if !takes_words && heading.unit.is_empty() && is_unit(next.text()) =>
                    {
                        heading.unit = next.text().into()
                    }
                    _ if value.is_none() && (beside || (self.label(next).is_none() && !next.text().ends_with(':'))) => {
                        value = Some(next.clone())
                    }
                    _ => break,
                }
                entries.next();
            }
            let blank = || Entry::new("", Form::Text, grid.source.spot(grid.cell(row, index + 1).span));
            self.store(label, value.unwrap_or_else(blank));
        }
        1
    }

    /// A lone cell is a title, unless it is a number or a near miss of `label: value`.
    fn looks_like_data(&self, entry: &Entry) -> bool {
        let label = entry.text().split_once(':').filter(|(_, value)| !value.trim().is_empty()).map(|(label, _)| label);
        let slip = |label: &str| {
            self.names.near(None, label).is_some_and(|near| strsim::damerau_levenshtein(&fold(near), &fold(label)) <= 2)
        };
        crate::quantity::number::parse(entry.text()).is_some() || label.is_some_and(slip)
    }

    pub(super) fn store(&mut self, label: Label, value: Entry) {
        match label {
            Label::Field(heading) => self.raw.add_field(heading, value),
            Label::Claim(heading) => self.raw.add_claim(heading, value),
            Label::Id if self.raw.id.as_ref().is_some_and(|id| !id.is_empty() && id != value.text()) => {
                self.raw.problems.push(given_twice(&value.spot, &value.spot));
            }
            Label::Id => self.raw.id = Some(value.text().into()),
            Label::Nothing => {}
        }
    }
}

fn is_unit(text: &str) -> bool {
    !matches!(text, "1" | "-") && Unit::parse(text).is_ok()
}
