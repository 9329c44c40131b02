//! Columns that may count from the start of the test or only from the last row or step. Their cells show which.

use super::Pass;
use super::columns::{Assignment, Use};
use super::lexicon::Manner;
use crate::expr::SlotId;
use crate::quantity::{Dimension, number};
use crate::sheet::shape::Column;
use crate::spec::words::Target;

impl Pass<'_> {
    /// A laboratory's `time` or `increment` is often a running total, and its `elapsed time` often is not.
    pub(super) fn settle_running(&self, assignment: &mut Assignment) {
        for at in (0..assignment.uses.len()).filter(|_| self.lexicon.manner < Manner::Template) {
            let Some(slot) = assignment.uses[at].input() else { continue };
            let mut pairs =
                self.lexicon.vocabulary().running.iter().filter(|(short, long)| slot == *short || slot == *long);
            let is_free =
                |other: SlotId| other == slot || assignment.uses.iter().all(|used| used.input() != Some(other));
            let Some(&(short, long)) = pairs.find(|(short, long)| is_free(*short) && is_free(*long)) else { continue };
            let is_named = |slot| matches!(&assignment.uses[at], Use::Taken(meanings) if meanings.iter().any(|one| one.target == Target::Input(slot)));
            let is_duration = self.lexicon.procedure().slot(slot).ty.is(Dimension::TIME);
            let meant = match self.runs_on(assignment, &assignment.view.columns[at], is_duration) {
                Some(true) => long,
                // Readings that go back are a fault to be found, unless the heading itself may mean increments.
                Some(false) if is_duration || is_named(short) => short,
                _ => continue,
            };
            if let Use::Taken(meanings) = &mut assignment.uses[at]
                && !meanings[0].is_mapped()
            {
                meanings.retain(|one| one.target == Target::Input(slot) || matches!(one.target, Target::Claim(_)));
                meanings
                    .iter_mut()
                    .filter(|one| one.target == Target::Input(slot))
                    .for_each(|one| one.target = Target::Input(meant));
            }
        }
    }

    /// True if a column goes on growing from step to step, and false if it falls back with every one.
    fn runs_on(&self, assignment: &Assignment, column: &Column, is_duration: bool) -> Option<bool> {
        let (view, procedure) = (&assignment.view, self.lexicon.procedure());
        let value = |row: u32, column: &Column| number::parse(view.text(row, column)).map(|number| number.value);
        let is_load = |slot: SlotId| {
            procedure.slot(slot).input().is_some_and(|input| input.fill_down)
                && !procedure.slot(slot).ty.is(Dimension::PLAIN)
        };
        let loads: Vec<&Column> = assignment
            .columns()
            .filter(|(_, used)| used.input().is_some_and(is_load))
            .map(|(column, _)| column)
            .collect();
        let mut levels = vec![None; loads.len()];
        let (mut last, mut rows, mut steps, mut falls) = (None::<f64>, 0, 0, 0);
        for &row in view.rows.iter().take(5000) {
            let Some(own) = value(row, column) else { continue };
            // A load that falls is a new specimen's, or unloading.
            let (mut rises, mut drops) = (false, false);
            for (level, load) in levels.iter_mut().zip(&loads) {
                let Some((before, now)) = value(row, load).and_then(|now| Some((level.replace(now)?, now))) else {
                    continue;
                };
                (rises, drops) = (rises || now > before * 1.05, drops || now < before * 0.95);
            }
            // A time that is the same on the next step has started again.
            let least = if rises && is_duration { 1.001 } else { 0.97 };
            let fell = last.replace(own).is_some_and(|before| own < before * least);
            (rows, steps, falls) =
                (rows + 1, steps + usize::from(rises && !drops), falls + usize::from(fell && !drops));
        }
        let is_shown = rows >= 6 && (loads.is_empty() && !is_duration || (steps >= 2 && rows >= 2 * (steps + 1)));
        is_shown.then_some(falls * 10 <= steps).filter(|runs_on| *runs_on || falls * 10 >= steps.max(2) * 8)
    }
}
