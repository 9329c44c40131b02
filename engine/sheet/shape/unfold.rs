//! Stacking groups of columns that repeat across a table: blocks side by side, a column per test, a grid.

use std::sync::Arc;

use super::{Column, Kind, Level, Table};
use crate::maps::HashSet;
use crate::sheet::Cells;
use crate::spelling::fold;

/// Columns that hold one group's cells, by their positions in the table; and the heading that tells it apart.
#[derive(Clone)]
struct Group {
    columns: Vec<usize>,
    key: Option<Level>,
}

/// Every way in which the table's columns repeat.
pub fn ways(table: &Table) -> Vec<Table> {
    let table = &with_joined_keys(table).unwrap_or_else(|| table.clone());
    let depth = table.columns.iter().map(|column| column.heading.len()).max().unwrap_or(0);
    let keyed = (0..depth).flat_map(|level| runs(table, level).into_iter().map(move |groups| (groups, Some(level))));
    let all = keyed.chain(blocks(table).or_else(|| halves(table)).map(|groups| (groups, None)));
    all.take(8).map(|(groups, level)| stack(table, &groups, level)).collect()
}

/// Two rows of headings over the same groups of columns, as `Block 1` over `Load 5 kN`, tell them apart together.
fn with_joined_keys(table: &Table) -> Option<Table> {
    let span = |column: &Column, level: usize| column.heading.get(level).map(|level| level.entry.spot.span);
    let grouped: Vec<&Column> = table.columns.iter().filter(|column| column.heading.len() > 2).collect();
    let agree =
        grouped.windows(2).all(|pair| (span(pair[0], 0) == span(pair[1], 0)) == (span(pair[0], 1) == span(pair[1], 1)));
    let groups = grouped.chunk_by(|a, b| span(a, 0) == span(b, 0)).count();
    let mut joined = (agree && groups > 1 && grouped.len() >= 2 * groups).then(|| table.clone())?;
    for column in joined.columns.iter_mut().filter(|column| column.heading.len() > 2) {
        let lower = column.heading.remove(1);
        let upper = &mut column.heading[0].entry;
        *upper = upper.part(&format!("{}; {}", upper.text(), lower.entry.text()));
    }
    Some(joined)
}

fn words(levels: &[Level]) -> Vec<String> {
    levels.iter().map(|level| fold(level.entry.text())).collect()
}

/// The same headings over and over from the first column on.
fn blocks(table: &Table) -> Option<Vec<Group>> {
    let headings: Vec<_> = table.columns.iter().map(|column| words(&column.heading)).collect();
    let period = (2..headings.len()).find(|&at| headings[at] == headings[0] && !headings[0].is_empty())?;
    let count = headings.chunks_exact(period).take_while(|block| *block == &headings[..period]).count();
    let group = |number: usize| Group { columns: (number * period..(number + 1) * period).collect(), key: None };
    (count > 1).then(|| (0..count).map(group).collect())
}

/// Two blocks that share only some headings.
fn halves(table: &Table) -> Option<Vec<Group>> {
    let (half, leaf) =
        (table.columns.len() / 2, |at: usize| words(table.columns[at].heading.last().cloned().as_slice()));
    let is_shared = half > 1
        && table.columns.len().is_multiple_of(2)
        && (0..half).any(|at| !leaf(at).is_empty() && leaf(at) == leaf(at + half));
    is_shared.then(|| [0, half].map(|start| Group { columns: (start..start + half).collect(), key: None }).into())
}

/// Runs of groups that differ only in their heading at one level.
fn runs(table: &Table, level: usize) -> Vec<Vec<Group>> {
    let key = |at: usize| table.columns[at].heading.get(level);
    let positions: Vec<usize> = (0..table.columns.len()).filter(|&at| !table.columns[at].across).collect();
    let same_key =
        |a: &usize, b: &usize| key(*a).map(|key| key.entry.spot.span) == key(*b).map(|key| key.entry.spot.span);
    let groups: Vec<Group> = positions
        .chunk_by(same_key)
        .map(|columns| Group { columns: columns.to_vec(), key: key(columns[0]).cloned() })
        .collect();
    let mut runs: Vec<Vec<Group>> = Vec::new();
    for run in groups.chunk_by(|a, b| are_alike(table, a, b, level)).filter(|run| run.len() > 1) {
        let keys = |run: &[Group]| run.iter().flat_map(|group| words(group.key.as_slice())).collect::<Vec<_>>();
        // Several quantities may each be divided by the same keys.
        match runs.iter_mut().find(|known| keys(known) == keys(run)) {
            Some(known) => known.iter_mut().zip(run).for_each(|(known, more)| known.columns.extend(&more.columns)),
            None => runs.push(run.to_vec()),
        }
    }
    runs
}

fn are_alike(table: &Table, a: &Group, b: &Group, level: usize) -> bool {
    let (Some(key_a), Some(key_b)) = (&a.key, &b.key) else { return false };
    let heading = |at: usize| &table.columns[at].heading;
    let above = |group: &Group| words(&heading(group.columns[0])[..level]);
    let below = |at: usize| words(&heading(at)[level + 1..]).concat();
    // A later group often shortens the headings of the first, or keeps only their symbols.
    let shortens = |(a, b): (&usize, &usize)| {
        let (a, b) = (below(*a), below(*b));
        a == b || (!a.is_empty() && !b.is_empty() && (a.ends_with(&b) || a.starts_with(&b) || b.ends_with(&a)))
    };
    let is_plain = level == 0 && below(a.columns[0]).chars().count() <= 3;
    let numbered = || {
        let numbered = |key: &Level| key.entry.text().contains(|c: char| c.is_ascii_digit());
        let letters = |key: &Level| fold(key.entry.text()).replace(|c: char| !c.is_alphabetic(), "");
        let figure = |key: &Level| Kind::of(key.entry.text(), key.entry.form) == Kind::Number;
        numbered(key_a) && numbered(key_b) && (letters(key_a) == letters(key_b) || figure(key_a) || figure(key_b))
    };
    above(a) == above(b)
        && a.columns.len() == b.columns.len()
        && a.columns.iter().zip(&b.columns).all(shortens)
        && (!is_plain || a.columns.len() > 1 || numbered())
}

/// The groups one under another, each beside a copy of the other columns. Their keys make one more column.
fn stack(table: &Table, groups: &[Group], level: Option<usize>) -> Table {
    let grouped: HashSet<usize> = groups.iter().flat_map(|group| group.columns.clone()).collect();
    let fixed: Vec<usize> = (0..table.columns.len()).filter(|at| !grouped.contains(at)).collect();
    let mut columns: Vec<Column> = fixed.iter().map(|&at| table.columns[at].clone()).collect();
    let first = &groups[0];
    if let Some(level) = level {
        let heading = table.columns[first.columns[0]].heading[..level].to_vec();
        columns.push(Column { across: true, stacked: 0, ..Column::new(0, heading) });
    }
    for (position, &at) in first.columns.iter().enumerate() {
        let mut column = Column { stacked: groups.len(), ..table.columns[at].clone() };
        let headings = groups.iter().map(|group| &table.columns[group.columns[position]].heading);
        column.others =
            headings.filter(|heading| level.is_none() && words(heading) != words(&column.heading)).cloned().collect();
        if let Some(level) = level {
            let key = column.heading.remove(level);
            column.heading.extend(column.heading.is_empty().then_some(Level { sure: false, ..key }));
        }
        columns.push(column);
    }
    columns.iter_mut().enumerate().for_each(|(index, column)| column.index = index);
    let mut cells = Cells::default();
    let copy = |cells: &mut Cells, row: u32, positions: &[usize]| {
        for cell in positions.iter().map(|&at| table.cell(row, &table.columns[at])) {
            let text = table.grid.text(cell);
            cells.push(
                cell.span,
                cell.form,
                Some(text).filter(|text| table.grid.source.text.get(cell.span.range()) != Some(text)),
            );
        }
    };
    for group in groups {
        for &row in table.rows.iter() {
            copy(&mut cells, row, &fixed);
            if let Some(Level { entry, .. }) = &group.key {
                cells.push(entry.spot.span, entry.form, Some(entry.text()).filter(|text| *text != entry.spot.text()));
            }
            copy(&mut cells, row, &group.columns);
            cells.end_row();
        }
    }
    let rows = (0..cells.rows() as u32).collect();
    let grid = Arc::new(cells.into_grid(table.grid.source.clone()));
    Table { grid, rows, columns, groups: groups.len(), turned: table.turned }
}
