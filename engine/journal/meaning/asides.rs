//! Words beside a value or a table that may change what it means: a datum, a second figure, a note on units.

use super::lexicon::{Candidate, Manner, spelling};
use super::{Item, Pass};
use crate::expr::{SlotId, Type};
use crate::journal::{Remark, Weight};
use crate::lang::say;
use crate::quantity::{Unit, number};
use crate::sheet::Entry;
use crate::sheet::shape::{Kind, Level, Shaped, prose};
use crate::source::Problem;
use crate::spec::words::Place;

/// Rows at each end of a sheet in which a note on units is looked for.
const NEAR_ENDS: usize = 200;

/// A column of measurements whose heading gives no unit.
pub struct Bare {
    slot: SlotId,
    heading: Vec<Level>,
}

impl Pass<'_> {
    /// In `12.5 m AOD` the words after the figure belong to the label, if they speak against what it means alone.
    pub(super) fn with_suffix(&self, levels: &[Level], value: &Entry, best: Option<&Candidate>) -> Option<Vec<Level>> {
        let (_, rest) = prose::leading_figure(value.text(), |_, kind| kind == Kind::Number)?;
        let best =
            best.filter(|best| self.lexicon.manner < Manner::Template && best.slot().is_some() && !best.is_mapped())?;
        let suffix = rest.replace(['.', '(', ')'], "");
        let is_short = suffix.split_whitespace().count() <= 3 && !suffix.contains(|c: char| c.is_ascii_digit());
        let vocabulary = self.lexicon.vocabulary();
        let objects = is_short
            && vocabulary.speaks_against(&vocabulary.label([(&suffix[..], Place::Own)].into_iter()), best.target);
        let (last, above) = levels.split_last().filter(|_| objects)?;
        Some([above, &[Level::new(last.entry.part(&format!("{} {}", last.entry.text(), suffix.trim())))]].concat())
    }

    /// `43.7 (measured 40.1)` has two values, and nothing says which counts.
    pub(super) fn second_figure(&mut self, levels: &[Level], value: &Entry, rest: &str) {
        let first = prose::leading_figure(value.text(), |_, kind| kind == Kind::Number).map(|(first, _)| first);
        let Some((first, (words, figure))) = first.zip(figure_in(rest)).filter(|_| self.names_value(&levels[0].entry))
        else {
            return;
        };
        let label = spelling(levels);
        let message = say!(
            "“{label}” has a second figure, {figure}, which was not used",
            "У «{label}» есть второе число, {figure}; оно не использовано"
        );
        let problem = Problem::new("ambiguous", message)
            .at(&value.spot)
            .help(say!("Keep the one that counts.", "Оставьте то, которое верно."));
        // A whole number is more often a name's, as in `2.6 (pit 3)`.
        let is_rival = figure.contains(['.', ',']) || (self.is_idle(words) && are_near(first, figure));
        let weight = if is_rival { Weight::Doubt } else { Weight::Warning };
        self.items.push(Item::Remark(Remark { rule: "unread".into(), weight, problem }));
    }

    /// Whether the cell after a value gives it again and otherwise, as `actual 40.1` does after `43.7`.
    pub(super) fn restates(&self, label: &Entry, value: &Entry, next: &Entry) -> bool {
        let is_rival = |(words, figure): (&str, &str)| self.is_idle(words) && are_near(value.text(), figure);
        // What a standard asks for may stand beside what was measured.
        let is_tolerance = next.text().contains(['±', '<', '>', '≤', '≥']);
        !is_tolerance && figure_in(next.text()).is_some_and(is_rival) && self.names_value(label)
    }

    fn is_idle(&self, words: &str) -> bool {
        self.lexicon.manner < Manner::Strict && self.lexicon.vocabulary().is_idle(words)
    }

    pub(super) fn note_bare(&mut self, candidate: &Candidate, heading: &[Level]) {
        let is_measured = |slot: &SlotId| {
            let own = self.lexicon.procedure().slot(*slot);
            own.input().is_some() && matches!(own.ty, Type::Number(_))
        };
        let is_bare = candidate.unit.is_empty()
            && !candidate.is_mapped()
            && !heading.is_empty()
            && self.lexicon.manner < Manner::Template;
        self.bare.extend(
            candidate
                .slot()
                .filter(is_measured)
                .filter(|_| is_bare)
                .map(|slot| Bare { slot, heading: heading.to_vec() }),
        );
    }

    /// Asks about a column with no unit where a note such as `All settlements are in cm` gives another than the usual one.
    pub(super) fn check_unit_notes(&mut self, sheet: &Shaped) {
        let (bare, grid) = (std::mem::take(&mut self.bare), &sheet.grid);
        let rows =
            (0..grid.rows()).filter(|row| !bare.is_empty() && (*row < NEAR_ENDS || row + NEAR_ENDS > grid.rows()));
        for note in rows.filter_map(|row| grid.filled(row).last()).map(|(_, cell)| grid.entry(cell)) {
            let Some(unit) = unit_in_note(note.text()) else { continue };
            let differs = |column: &&Bare| {
                let declared = self.lexicon.procedure().slot(column.slot).ty.unit();
                let is_own_heading = column.heading.iter().any(|level| level.entry.spot == note.spot);
                !is_own_heading
                    && declared.scale_of(unit).is_some_and(|scale| (scale / declared.scale - 1.0).abs() > 1e-6)
            };
            let Some(column) = bare.iter().find(differs) else { continue };
            let label = spelling(&column.heading);
            let message = say!(
                "Is the column “{label}” in {unit}, as this note says?",
                "Столбец «{label}» дан в {unit}, как сказано здесь?"
            );
            let help = say!("Write the unit in the column's heading.", "Укажите единицу в заголовке столбца.");
            self.doubt(Problem::new("ambiguous", message).at(&note.spot).at(&column.heading[0].entry.spot).help(help));
        }
    }
}

/// The words before the first number of a text, and that number.
fn figure_in(text: &str) -> Option<(&str, &str)> {
    let figure = |at: usize| Some((&text[..at], prose::leading_figure(&text[at..], |_, kind| kind == Kind::Number)?.0));
    prose::figure_starts(text).find_map(figure)
}

/// Whether two figures differ, but so little that they may be two measures of one thing.
fn are_near(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|text| number::with_unit(text).map(|(number, _)| number.value));
    a.zip(b).is_some_and(|(a, b)| a != b && (0.5..=2.0).contains(&(a / b)))
}

/// The unit that a sentence gives after a short word such as `in`.
fn unit_in_note(text: &str) -> Option<&str> {
    let words: Vec<&str> =
        text.split_whitespace().take(60).map(|word| word.trim_matches(['.', ',', ';', ')', '('])).collect();
    let is_link = |word: &str| word.chars().count() <= 2 && word.chars().all(char::is_lowercase) && !word.is_empty();
    let pair = words
        .windows(2)
        .skip(1)
        .find(|pair| is_link(pair[0]) && pair[1].chars().count() > 1 && Unit::parse(pair[1]).is_ok());
    pair.map(|pair| pair[1])
}
