//! A short table that sums up a long one: a row for each specimen or step, beside all the readings.

use super::Pass;
use crate::expr::SlotId;
use crate::journal::raw::{Heading, Raw, RawTable};
use crate::journal::{Remark, Weight};
use crate::lang::{Text, tr};
use crate::maps::HashMap;
use crate::quantity::number;
use crate::sheet::Entry;
use crate::source::Problem;

/// A row, by the position of its part and its position there.
type Place = (usize, usize);

impl Pass<'_> {
    /// A summary holds no readings of its own. It gives them what they lack, and the rest of it is checked against them.
    pub(super) fn fold_summaries(&self, raw: &mut Raw) {
        while let Some((at, groups)) = (0..raw.tables.len()).find_map(|at| Some((at, self.summed_up(&raw.tables, at)?)))
        {
            let summary = raw.tables[at].clone();
            for (row, places) in groups.iter().enumerate() {
                self.fold_row(&summary, row, places, raw);
            }
            raw.tables.remove(at);
        }
    }

    /// If a part is a summary: for each of its rows, the readings that it sums up.
    fn summed_up(&self, parts: &[RawTable], at: usize) -> Option<Vec<Vec<Place>>> {
        let (own, procedure) = (&parts[at], self.lexicon.procedure());
        let is_fuller = |other: &RawTable| {
            other.table == own.table
                && other.headings().any(|heading| {
                    !own.has(heading.slot) && procedure.slot(heading.slot).input().is_some_and(|input| !input.fill_down)
                })
        };
        let others: Vec<usize> = (0..parts.len())
            .filter(|&other| is_fuller(&parts[other]))
            .take(if own.rows.len() <= 100 && parts.len() <= 200 { usize::MAX } else { 0 })
            .collect();
        let is_shared =
            |slot: &SlotId| own.has(*slot) && !others.is_empty() && others.iter().all(|&other| parts[other].has(*slot));
        let fills_down = |slot: &SlotId| procedure.slot(*slot).input().is_some_and(|input| input.fill_down);
        let keys = self
            .lexicon
            .vocabulary()
            .keys
            .iter()
            .copied()
            .chain(own.headings().map(|heading| heading.slot).filter(fills_down));
        let key = keys.into_iter().find(is_shared)?;
        let mut readings: HashMap<String, Vec<Place>> = HashMap::default();
        for &other in &others {
            let mut name = None;
            for (row, cell) in parts[other].cells(key).into_iter().enumerate() {
                name = cell.and_then(|(heading, entry)| self.name_of(&heading, &entry)).or(name);
                name.iter().for_each(|name| readings.entry(name.clone()).or_default().push((other, row)));
            }
        }
        let of_row = |cell: Option<(Heading, Entry)>| {
            cell.and_then(|(heading, entry)| readings.remove(&self.name_of(&heading, &entry)?))
        };
        let groups: Vec<Vec<Place>> = own.cells(key).into_iter().map(of_row).collect::<Option<_>>()?;
        groups.iter().any(|places| places.len() > 1).then_some(groups)
    }

    /// A value as it is compared between tables, which may use different units.
    fn name_of(&self, heading: &Heading, entry: &Entry) -> Option<String> {
        let amount = self.amount(heading, entry).map(|(value, _)| format!("{value:.3e}"));
        amount.or_else(|| (!entry.text().is_empty()).then(|| entry.text().into()))
    }

    /// A number in SI units, and the size of its last digit.
    fn amount(&self, heading: &Heading, entry: &Entry) -> Option<(f64, f64)> {
        let declared = self.lexicon.procedure().slot(heading.slot).ty.unit();
        let (number, own) = number::with_unit(entry.text())?;
        let scale = [own, &heading.unit]
            .into_iter()
            .find(|unit| !unit.is_empty())
            .map_or(Some(declared.scale), |unit| declared.scale_of(unit))?;
        Some((number.value * scale, number::last_digit(entry.text()) * scale))
    }

    fn fold_row(&self, summary: &RawTable, row: usize, places: &[Place], raw: &mut Raw) {
        let procedure = self.lexicon.procedure();
        let cell = |index: usize| summary.grid.entry(summary.grid.cell(summary.rows[row] as usize, index));
        let Some(&(last_part, last_row)) = places.last() else { return };
        for (index, headings) in &summary.claims {
            raw.tables[last_part].claimed.push((last_row, headings.clone(), cell(*index)));
        }
        for (index, heading) in &summary.columns {
            let entry = cell(*index);
            let columns: HashMap<usize, _> = places
                .chunk_by(|a, b| a.0 == b.0)
                .map(|run| (run[0].0, raw.tables[run[0].0].cells(heading.slot)))
                .collect();
            let readings: Vec<(Heading, Entry)> = places
                .iter()
                .filter_map(|(part, row)| columns[part][*row].clone())
                .filter(|(_, entry)| !entry.text().is_empty())
                .collect();
            if readings.is_empty() {
                // What holds for a whole specimen or step goes to all its rows; anything else to its last.
                let holds = procedure.slot(heading.slot).input().is_some_and(|input| input.fill_down);
                let given = if holds { places } else { &places[places.len() - 1..] };
                given
                    .iter()
                    .for_each(|(part, row)| raw.tables[*part].patches.push((*row, heading.clone(), entry.clone())));
            } else if let Some((written, digit)) = self.amount(heading, &entry) {
                let values: Vec<f64> =
                    readings.iter().filter_map(|(heading, entry)| Some(self.amount(heading, entry)?.0)).collect();
                let ends = [values.last().copied(), values.iter().copied().reduce(f64::max)];
                if !ends.into_iter().flatten().any(|end| (end - written).abs() <= digit.max(0.01 * end.abs())) {
                    raw.remarks.push(self.disagreement(heading.slot, &entry, &readings[readings.len() - 1].1));
                }
            }
        }
    }

    fn disagreement(&self, slot: SlotId, written: &Entry, reading: &Entry) -> Remark {
        let procedure = self.lexicon.procedure();
        let message = Text::build(|lang| {
            let (label, written) = (procedure.label(slot, lang), written.text());
            tr!(
                lang,
                "{label}: the summary has {written}, which is neither the last of its readings nor the largest",
                "{label}: в сводке стоит {written}, но это не последний и не наибольший из отсчётов"
            )
        });
        Remark::about(
            procedure,
            slot,
            Weight::Doubt,
            Problem::new("summary", message).at(&written.spot).at(&reading.spot),
        )
    }
}
