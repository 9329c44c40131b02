//! What headings and words in cells say of single rows.

use super::columns::{Assignment, Use};
use super::lexicon::Manner;
use super::parts::Run;
use super::stacked::{Across, end_of, figure_in, keys, start_of};
use super::{Fact, Pass, Rank};
use crate::expr::Type;
use crate::journal::cell::{is_plain, spelled_out};
use crate::lang::say;
use crate::maps::HashMap;
use crate::quantity::number;
use crate::sheet::shape::Column;
use crate::sheet::{Entry, Form};
use crate::source::Problem;
use crate::spec::words::{Strength, Target};

impl Pass<'_> {
    /// Gives each row what the heading of its group says.
    pub(super) fn add_heading_facts(&mut self, assignment: &Assignment, run: &mut Run) {
        let view = &assignment.view;
        for (column, used) in assignment.columns() {
            let Use::Across(across) = used else { continue };
            let fact = |target, unit: &str, value: Entry| Fact {
                target,
                unit: unit.into(),
                label: value.spot.clone(),
                value,
                rank: Rank::Labelled,
                score: 1.0,
            };
            run.rows.retain(|&row| !self.is_total(view.text(row, column)));
            match (across, assignment.table) {
                (Across::Values(target @ Target::Input(slot), unit), _) => {
                    let mut said: HashMap<String, Vec<Fact>> = HashMap::default();
                    for &row in &run.rows {
                        let key = view.entry(row, column);
                        let is_key = self.lexicon.vocabulary().keys.contains(slot);
                        let is_whole =
                            is_key || spelled_out(self.lexicon.procedure(), *slot, key.text(), key.form).is_some();
                        let value =
                            figure_in(key.text()).filter(|_| !is_whole).map_or(key.clone(), |figure| key.part(figure));
                        let counted = (!key.text().contains(|c: char| c.is_ascii_digit()))
                            .then(|| self.lexicon.vocabulary().ordinal(key.text()))
                            .flatten();
                        let value = counted.map_or(value, |number| key.part(&number.to_string()));
                        run.facts.push((row, fact(*target, unit, value)));
                        // `Specimen 1, soaked` says more than a name.
                        if let Some(table) = assignment.table.filter(|_| is_key) {
                            let said = said.entry(key.text().into()).or_insert_with(|| self.heading_facts(&key, table));
                            run.facts.extend(
                                said.iter().filter(|said| said.target != *target).map(|said| (row, said.clone())),
                            );
                        }
                    }
                }
                (Across::Mentions, Some(table)) => {
                    let said: HashMap<String, Vec<Fact>> = keys(view, column)
                        .iter()
                        .map(|key| (key.text().into(), self.heading_facts(key, table)))
                        .collect();
                    for &row in &run.rows {
                        run.facts.extend(
                            said.get(view.text(row, column)).into_iter().flatten().map(|fact| (row, fact.clone())),
                        );
                    }
                }
                (Across::Grid(slot, at), _) => {
                    let unit = assignment.uses[*at].candidate().map_or("", |candidate| &candidate.unit);
                    let places = self.grid_places(assignment, column, &view.columns[*at], &run.rows);
                    run.facts
                        .extend(places.into_iter().map(|(row, value)| (row, fact(Target::Input(*slot), unit, value))));
                }
                _ => {}
            }
        }
    }

    /// Where each cell of a grid lies: its row's start, and its heading's share of the way to the next row.
    fn grid_places(
        &mut self,
        assignment: &Assignment,
        headings: &Column,
        starts: &Column,
        rows: &[u32],
    ) -> Vec<(u32, Entry)> {
        let view = &assignment.view;
        let keys: Vec<Entry> = keys(view, headings).into_iter().filter(|key| !self.is_total(key.text())).collect();
        let per_group = (view.rows.len() / view.groups).max(1) as u32;
        let firsts: Vec<f64> = (0..per_group).filter_map(|row| start_of(view.text(row, starts))).take(2).collect();
        let whole = keys.last().and_then(|key| end_of(key.text())).filter(|end| *end <= 2.0).unwrap_or(1.0);
        let stride = if let [first, second] = firsts[..] { second - first } else { whole };
        let first = view.entry(rows.first().copied().unwrap_or(0), starts);
        // Under a heading of zero stands the start of the row, unless the very first cell is filled.
        let counts_starts = end_of(keys[0].text()) == Some(0.0)
            && assignment.columns().any(|(column, _)| column.stacked > 1 && view.text(0, column).is_empty());
        let is_mapped = assignment.uses.iter().filter_map(Use::candidate).any(|taken| taken.is_mapped());
        if firsts.first() == Some(&stride) && number::parse(first.text()).is_some() && !is_mapped {
            let message = say!(
                "Does the row “{0}” start at {0}, or end there?",
                "Строка «{0}» начинается с {0} или заканчивается на {0}?",
                first.text()
            );
            self.doubt(
                Problem::new("ambiguous", message)
                    .at(&first.spot)
                    .help(say!("Write it as a range, such as 0–1.", "Запишите интервал, например 0–1.")),
            );
        }
        let place = |&row: &u32| {
            let steps = (row / per_group + u32::from(!counts_starts)) as f64;
            let place = start_of(view.text(row, starts))? + stride * steps / keys.len() as f64;
            let cell = assignment
                .columns()
                .find(|(column, _)| column.stacked > 1)
                .map(|(column, _)| view.entry(row, column))?;
            Some((row, Entry::new(&((place * 1e9).round() / 1e9).to_string(), Form::Number, cell.spot)))
        };
        rows.iter().filter_map(place).collect()
    }

    /// Turns a laboratory's words in the cells into the spec's, and takes in what its notes say of a row.
    pub(super) fn add_worded_facts(&mut self, assignment: &Assignment, run: &mut Run) {
        let (view, procedure) = (&assignment.view, self.lexicon.procedure());
        let Some(table) = assignment.table.filter(|_| self.lexicon.manner < Manner::Strict) else { return };
        for (column, used) in assignment.columns() {
            let (Some(candidate), slot) = (used.candidate(), used.input()) else { continue };
            let is_exact = self.lexicon.manner == Manner::Template && candidate.strength == Strength::Exact;
            if is_exact
                || slot.is_some_and(|slot| procedure.slot(slot).table.is_none())
                || matches!(candidate.target, Target::Claim(_))
                || (candidate.is_mapped() && slot.is_none())
            {
                continue;
            }
            for &row in &run.rows {
                let cell = view.cell(row, column);
                let text = view.grid.text(cell);
                if is_plain(text, cell.form) || cell.form != Form::Text {
                    continue;
                }
                let entry = view.grid.entry(cell);
                let (value, note) = match slot.map(|slot| (slot, &procedure.slot(slot).ty)) {
                    Some((slot, Type::Text(Some(_)) | Type::Flag)) => (self.choice(slot, text), None),
                    Some((_, Type::Date)) => (self.plain_date(text), None),
                    Some((_, Type::Number(_))) => match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
                        Some((number, note)) if note.contains(char::is_alphabetic) => {
                            (Some(number.trim().into()), Some(note))
                        }
                        _ => (text.strip_suffix('*').map(|text| text.trim_end_matches('*').into()), None),
                    },
                    _ => (None, Some(text)),
                };
                let own = value.filter(|value| value != text).map(|value| Fact {
                    target: candidate.target,
                    unit: candidate.unit.clone(),
                    label: entry.spot.clone(),
                    value: entry.part(&value),
                    rank: Rank::Labelled,
                    score: 1.0,
                });
                let is_sole = |fact: &Fact| matches!(fact.target, Target::Input(slot) if !self.lexicon.vocabulary().keys.contains(&slot) && assignment.uses.iter().all(|used| used.input() != Some(slot)));
                let noted = note.map(|note| self.row_mentions(&entry.part(note), table)).unwrap_or_default();
                run.facts.extend(own.into_iter().chain(noted.into_iter().filter(is_sole)).map(|fact| (row, fact)));
            }
        }
    }
}
