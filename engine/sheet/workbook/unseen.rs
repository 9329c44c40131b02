//! What a sheet holds but does not show. An auditor is told of it, since a printout would not.

use std::ops::Range;

use crate::lang::{Text, say};
use crate::sheet::Grid;
use crate::source::{cell_name, limits};

/// How many places a note names.
const NAMED: usize = 12;

#[derive(Default)]
pub struct Unseen {
    rows: Vec<Range<usize>>,
    columns: Vec<Range<usize>>,
    under_merges: Vec<String>,
}

impl Unseen {
    pub fn hide_rows(&mut self, rows: Range<usize>) {
        add(&mut self.rows, rows);
    }

    pub fn hide_columns(&mut self, columns: Range<usize>) {
        add(&mut self.columns, columns);
    }

    pub fn pass_over(&mut self, (row, column): (usize, usize)) {
        if self.under_merges.len() <= NAMED {
            self.under_merges.push(cell_name(row, column));
        }
    }

    /// Hidden rows and columns that hold nothing are not worth a word.
    pub fn notes(self, sheet: &str, grid: &Grid) -> Vec<Text> {
        let mut used = Vec::new();
        if !self.columns.is_empty() {
            used.resize(limits::COLUMNS, false);
            (0..grid.rows()).flat_map(|row| grid.filled(row)).for_each(|(column, _)| used[column] = true);
        }
        let rows = runs(self.rows, grid.rows(), |row| grid.filled(row).next().is_some());
        let columns = runs(self.columns, used.len(), |column| used[column]);
        let rows = list(rows.iter().map(|run| run_name(run, |row| (row + 1).to_string())));
        let columns = list(columns.iter().map(|run| run_name(run, |column| cell_name(0, column).replace('1', ""))));
        let cells = list(self.under_merges.into_iter());
        let mut notes = Vec::new();
        if !rows.is_empty() {
            notes.push(say!(
                "Hidden rows of the sheet `{sheet}` were read like the rest: {rows}.",
                "Скрытые строки листа `{sheet}` прочитаны наравне с остальными: {rows}."
            ));
        }
        if !columns.is_empty() {
            notes.push(say!(
                "Hidden columns of the sheet `{sheet}` were read like the rest: {columns}.",
                "Скрытые столбцы листа `{sheet}` прочитаны наравне с остальными: {columns}."
            ));
        }
        if !cells.is_empty() {
            notes.push(say!(
                "Passed over values that lie under merged cells of the sheet `{sheet}`: {cells}.",
                "Пропущены значения, скрытые под объединёнными ячейками листа `{sheet}`: {cells}."
            ));
        }
        notes
    }
}

fn add(runs: &mut Vec<Range<usize>>, more: Range<usize>) {
    match runs.last_mut() {
        Some(last) if last.end == more.start => last.end = more.end.max(last.end),
        _ => runs.push(more),
    }
}

/// The runs of those hidden lines, among the first `count`, that hold anything.
fn runs(mut hidden: Vec<Range<usize>>, count: usize, holds: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    hidden.sort_by_key(|range| range.start);
    let (mut runs, mut done) = (Vec::new(), 0);
    for range in hidden {
        for line in (range.start.max(done)..range.end.min(count)).filter(|&line| holds(line)) {
            add(&mut runs, line..line + 1);
        }
        done = done.max(range.end);
    }
    runs
}

fn run_name(run: &Range<usize>, name: impl Fn(usize) -> String) -> String {
    if run.len() == 1 { name(run.start) } else { format!("{}–{}", name(run.start), name(run.end - 1)) }
}

fn list(mut names: impl Iterator<Item = String>) -> String {
    let mut shown: Vec<String> = names.by_ref().take(NAMED).collect();
    shown.extend(names.next().map(|_| "…".into()));
    shown.join(", ")
}
