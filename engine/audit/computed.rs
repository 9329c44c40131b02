//! Checking the columns and figures that a laboratory computed itself.

use super::{Finding, Outcome, Run};
use crate::expr::{Store, Type, Value};
use crate::journal::{Computed, Figures};
use crate::lang::tr;
use crate::quantity::compare::at_most;
use crate::quantity::format::Precision;
use crate::source::Spot;
use crate::spec::{About, Definition, Severity};

/// Constants such as π and g, and the figures on the way, are rounded too.
const SLACK: f64 = 0.005;

/// The cells of one column that are not what the readings give.
struct Mismatch<'j> {
    figures: &'j Figures,
    /// Each as written, as computed, and where.
    wrong: Vec<(Value, Value, &'j Spot)>,
    compared: usize,
}

impl Run<'_> {
    /// Points at the first cell that goes wrong.
    pub fn computed(&self, computed: &Computed) -> Option<Finding> {
        let all = computed.readings.iter().map(|figures| self.mismatch(computed, figures));
        let Mismatch { figures, wrong, compared } = all.min_by_key(|one| (one.compared == 0, one.wrong.len()))?;
        let (&(written, ours, spot), lang) = (wrong.first()?, self.lang);
        let slot = self.procedure.slot(figures.slot);
        let (label, written, ours) = (
            slot.about.label.get(lang),
            self.show(written, &slot.ty, Precision::Digits(10)),
            self.show(ours, &slot.ty, Precision::default()),
        );
        let mut message = tr!(
            lang,
            "{label} is written as {written}; the readings give {ours}.",
            "{label}: записано {written}, а по отсчётам выходит {ours}."
        );
        if let more @ 1.. = wrong.len() - 1 {
            message += &tr!(lang, " More cells that differ: {more}.", " Других ячеек с расхождением: {more}.");
        }
        let about = About { name: self.procedure.path(figures.slot), ..slot.about.clone() };
        let mut finding = Finding::about("reported", &about, Outcome::Fail, message);
        finding.labels.push((spot.clone(), tr!(lang, "reported", "заявлено")));
        let is_result =
            slot.input().is_some() || self.procedure.tables.iter().any(|table| table.show.contains(&figures.slot));
        finding.pervasive = wrong.len() * 2 > compared;
        if !is_result && finding.pervasive {
            finding.severity = Severity::Warning;
            finding.help = Some(tr!(
                lang,
                "The laboratory may mean something else by it. No result rests on it.",
                "Возможно, лаборатория понимает под этим другое. Результаты от этого не зависят."
            ));
        }
        Some(finding)
    }

    fn mismatch<'j>(&self, computed: &Computed, figures: &'j Figures) -> Mismatch<'j> {
        let slot = self.procedure.slot(figures.slot);
        let (ours, rows) = (self.load(figures.slot), self.rows_of(computed, figures));
        let tolerance = match &slot.definition {
            Definition::Formula(formula) => formula.tolerance,
            Definition::Input(input) => input.tolerance,
            _ => Default::default(),
        };
        let mut mismatch = Mismatch { figures, wrong: Vec::new(), compared: 0 };
        for (row, written, spot) in &figures.cells {
            let own_row = rows.as_ref().map_or(Some(*row), |rows| rows.get(*row).copied().flatten());
            let Some(number) = own_row.and_then(|row| ours.at(row).known()) else { continue };
            // One whole digit, since the laboratory worked from figures that it had rounded.
            let allowed = if matches!(slot.ty, Type::Number(_)) {
                figures.digit.max(SLACK * number.abs()).max(tolerance.around(number))
            } else {
                0.0
            };
            mismatch.compared += 1;
            if !at_most((written.raw() - number).abs(), allowed) {
                mismatch.wrong.push((*written, Value::number(number), spot));
            }
        }
        mismatch
    }

    /// For a column of a derived table, the row of it that each row of the journal's table belongs to.
    fn rows_of(&self, computed: &Computed, figures: &Figures) -> Option<Vec<Option<usize>>> {
        let (written_in, own) = (computed.table?, self.procedure.slot(figures.slot).table?);
        let mut rows = (written_in != own).then(|| vec![None; self.journal.rows(written_in)])?;
        for row in 0..self.rows(own).unwrap_or(0) {
            self.members(own, row, written_in).iter().for_each(|member| rows[*member as usize] = Some(row));
        }
        Some(rows)
    }
}
