//! Finding the regions of a sheet: runs of rows with figures, and the rows that may head them.

use std::sync::Arc;

use super::kind::{is_scale, unbracketed};
use super::strips::Strip;
use super::{Block, Kind, Region};
use crate::maps::HashSet;
use crate::sheet::Grid;

/// The most rows that a heading may take.
const HEADING_ROWS: usize = 6;

pub fn blocks(grid: &Arc<Grid>, strips: &[Strip]) -> Vec<Block> {
    let finder = Finder { grid, strips };
    let lines =
        |strips: &[Strip]| strips.iter().filter_map(|strip| strip.line(grid)).map(Block::Line).collect::<Vec<_>>();
    let mut blocks = Vec::new();
    // Strips from `free` on are in no block yet.
    let (mut free, mut at) = (0, 0);
    while at < strips.len() {
        match finder.region(free, at) {
            Some((start, region, end)) => {
                blocks.extend(lines(&strips[free..start]));
                blocks.push(Block::Region(region));
                (free, at) = (end, end);
            }
            None => at += 1,
        }
    }
    blocks.extend(lines(&strips[free..]));
    blocks
}

struct Finder<'a> {
    grid: &'a Arc<Grid>,
    strips: &'a [Strip],
}

impl Finder<'_> {
    fn has_figure(&self, at: usize) -> bool {
        self.strips.get(at).is_some_and(|strip| strip.figures(self.grid).next().is_some())
    }

    fn starts_with_figure(&self, at: usize) -> bool {
        self.strips[at].kinds(self.grid).next().is_some_and(|(_, kind)| kind.is_figure())
    }

    fn count(&self, at: usize) -> usize {
        self.strips[at].kinds(self.grid).count()
    }

    /// How many empty rows lie above a strip, if it is in the same block as the one before.
    fn gap(&self, at: usize) -> Option<u32> {
        let (above, own) = (self.strips[at.checked_sub(1)?], self.strips[at]);
        let overlap = above.columns().start < own.columns().end && own.columns().start < above.columns().end;
        own.row.checked_sub(above.row + 1).filter(|_| overlap)
    }

    /// The region whose first figure is in the strip `at`, with where it starts and ends.
    fn region(&self, free: usize, at: usize) -> Option<(usize, Region, usize)> {
        if !self.has_figure(at) {
            return None;
        }
        let start = self.heading_start(free, at);
        let mut body = at;
        let mut numbering = None;
        while body < self.strips.len() && body - at < HEADING_ROWS && (body == at || self.gap(body) == Some(0)) {
            if numbering.is_none() && self.is_numbering(body, body > start) {
                numbering = Some(body);
            } else if !(body > start && (self.is_subheading(start, body) || (body > at && self.is_units(body)))) {
                break;
            }
            body += 1;
        }
        if !self.has_figure(body) || (body > at && self.gap(body) != Some(0) && !self.starts_with_figure(body)) {
            // A heading with nothing under it yet, as on a blank form.
            (body, numbering) = (at, None);
        }
        let heading: Vec<Strip> = (start..body).filter(|at| Some(*at) != numbering).map(|at| self.strips[at]).collect();
        let covered = self.covered(&heading);
        let figures: Vec<usize> = self.strips[body].figures(self.grid).collect();
        let headed = figures.iter().filter(|column| covered.contains(column)).count() * 3 >= figures.len() * 2;
        if !headed && !self.starts_with_figure(body) && !self.is_series(body) {
            return None;
        }
        let end = self.body_end(body, headed.then_some(&covered));
        let (start, heading) = if headed || heading.len() > at - start { (start, heading) } else { (at, Vec::new()) };
        let least = heading.iter().filter(|strip| strip.row >= self.strips[at].row).count();
        let region = Region::new(
            self.grid.clone(),
            heading,
            least,
            numbering.map(|at| self.strips[at]),
            &self.strips[body..end],
        );
        Some((start, region, end))
    }

    /// The first of the rows of words right above `at`. A title over the whole table is not among them.
    fn heading_start(&self, free: usize, at: usize) -> usize {
        let columns: Vec<usize> = self.strips[at].kinds(self.grid).map(|(column, _)| column).collect();
        let is_title = |above: usize| {
            let mut cells = self.strips[above].cells(self.grid);
            let (Some((column, cell)), None) = (cells.next(), cells.next()) else { return false };
            // A row of units may have only one.
            let unit = unbracketed(self.grid.text(cell));
            let is_unit =
                self.gap(above) == Some(0) && self.count(above - 1) > 1 && crate::quantity::Unit::parse(unit).is_ok();
            column <= columns[0] && columns.len() > 1 && !is_unit
        };
        let mut start = at;
        while start > free && at - start < HEADING_ROWS && !self.has_figure(start - 1) && !is_title(start - 1) {
            let allowed = u32::from(start == at && self.starts_with_figure(at));
            if self.gap(start).is_none_or(|gap| gap > allowed) {
                break;
            }
            start -= 1;
        }
        start
    }

    fn covered(&self, heading: &[Strip]) -> HashSet<usize> {
        let cells = heading.iter().flat_map(|strip| strip.cells(self.grid));
        cells.flat_map(|(column, cell)| column..column + self.grid.width(cell)).collect()
    }

    /// A label, and then three figures or more in a row.
    fn is_series(&self, at: usize) -> bool {
        let kinds: Vec<bool> = self.strips[at].kinds(self.grid).map(|(_, kind)| kind.is_figure()).collect();
        kinds.windows(3).any(|three| three == [true; 3])
    }

    /// Forms number their columns in a row of its own: `1 2 3`, `А Б 1 2`, or `1 2 1 2` over repeated blocks.
    fn is_numbering(&self, at: usize, headed: bool) -> bool {
        let texts = self.strips[at].cells(self.grid).map(|(_, cell)| self.grid.text(cell).trim_matches(['(', ')']));
        let numbers = texts.skip_while(|text| text.chars().count() == 1 && text.chars().all(char::is_uppercase));
        let Ok(numbers) = numbers.map(str::parse).collect::<Result<Vec<u32>, _>>() else { return false };
        let counts =
            numbers.windows(2).all(|pair| pair[1] == pair[0].saturating_add(1) || (pair[1] == 1 && pair[0] > 1));
        // Under a title over some of the columns, `1 2 3` tells those columns apart.
        let whole = self.has_figure(at + 1) && self.count(at) >= self.count(at + 1) || !self.has_figure(at + 1);
        // `1 2` may as well be a reading, unless the rows below do not go on from it.
        counts
            && whole
            && match (numbers.first(), numbers.len()) {
                (Some(1), 2) => headed && self.breaks_off(at),
                (Some(1), 3..) => headed || self.breaks_off(at),
                (_, 5..) => headed && !self.is_subheading(at - 1, at),
                _ => false,
            }
    }

    /// Whether the rows below go another way than from this one, in the column that goes by even steps or else the first.
    fn breaks_off(&self, at: usize) -> bool {
        let number = |at: usize, position: usize| {
            let (_, cell) = self.strips.get(at)?.cells(self.grid).nth(position)?;
            crate::quantity::number::parse(self.grid.text(cell)).map(|number| number.value)
        };
        let is_even = |position: &usize| {
            let below: Vec<f64> = (at + 1..at + 6).map_while(|at| number(at, *position)).collect();
            let steps: Vec<f64> = below.windows(2).map(|pair| pair[1] - pair[0]).collect();
            steps.len() > 1 && steps[0] != 0.0 && steps.iter().all(|step| (step - steps[0]).abs() < 1e-6)
        };
        let position = (0..2).find(is_even).unwrap_or(0);
        match [at, at + 1, at + 2].map(|at| number(at, position)) {
            [Some(own), Some(second), Some(third)] => (second <= own) == (second < third) && second != third,
            [_, second, _] => second.is_none(),
        }
    }

    /// Whether the figures of a row tell apart the columns under the headings above: `1 2 3`, or `>10 10–5`.
    fn is_subheading(&self, start: usize, at: usize) -> bool {
        let (grid, strip) = (self.grid, self.strips[at]);
        let row = strip.row as usize;
        let repeats_above = |(column, cell): (usize, crate::sheet::Cell)| {
            Kind::at(grid, cell) == Kind::Word && grid.cell(row - 1, column).span == cell.span
        };
        let merged_down = strip.cells(grid).any(repeats_above);
        let mut starts: Vec<usize> =
            (start..at).flat_map(|at| self.strips[at].cells(grid)).map(|(column, _)| column).collect();
        starts.sort_unstable();
        let figures: Vec<usize> = strip.figures(grid).collect();
        let parent = |column: &usize| starts.partition_point(|start| start <= column);
        let tells_apart = |group: &[usize]| {
            parent(&group[0]) > 0
                && group.len() > 1
                && strip.kinds(grid).filter(|(column, _)| (group[0]..=group[group.len() - 1]).contains(column)).count()
                    == group.len()
                && is_scale(group.iter().map(|column| grid.text(grid.cell(row, *column))))
        };
        let grouped = !figures.is_empty() && figures.chunk_by(|a, b| parent(a) == parent(b)).all(tells_apart);
        grouped || (merged_down && (start..at).any(|at| self.strips[at].row + 1 == strip.row && !self.has_figure(at)))
    }

    fn is_units(&self, at: usize) -> bool {
        !self.has_figure(at) && (self.count(at) > 1 || self.strips[at].cells(self.grid).count() > 1)
    }

    /// Where the rows that go with the one at `first` end. `covered` holds the columns that have headings.
    fn body_end(&self, first: usize, covered: Option<&HashSet<usize>>) -> usize {
        let labelled = !self.starts_with_figure(first);
        let (mut end, mut adjoins) = (first + 1, true);
        for at in first + 1..self.strips.len() {
            let Some(gap) = self.gap(at) else { break };
            adjoins &= gap == 0;
            let belongs = if self.starts_with_figure(at) {
                adjoins || !labelled || covered.is_none()
            } else if self.count(at) <= 1 {
                // A remark or a caption among the rows, if more of them follow.
                continue;
            } else if !self.has_figure(at) {
                // On its side, a table has rows of words too.
                let wide = |at: usize| self.strips[at].figures(self.grid).nth(1).is_some();
                labelled
                    && adjoins
                    && wide(at - 1)
                    && self.has_figure(at + 1)
                    && wide(at + 1)
                    && !self.starts_with_figure(at + 1)
                    && self.count(at) == self.count(at - 1)
                    && !self.is_repeat(first, at)
            } else {
                let figures: Vec<usize> = self.strips[at].figures(self.grid).collect();
                let inside = |covered: &HashSet<usize>| {
                    figures.iter().filter(|column| covered.contains(column)).count() * 2 >= figures.len()
                };
                match covered {
                    _ if labelled
                        && !self.is_series(first)
                        && self.is_series(at)
                        && self.count(at) > self.count(end - 1) + 1
                        && !covered.is_some_and(|covered| figures.iter().all(|column| covered.contains(column))) =>
                    {
                        false
                    }
                    Some(covered) => {
                        inside(covered)
                            && (adjoins
                                || (labelled
                                    && figures.len() > 1
                                    && gap <= 1
                                    && self.strips[end - 1].figures(self.grid).eq(figures.iter().copied())))
                    }
                    None => adjoins,
                }
            };
            if !belongs {
                break;
            }
            (end, adjoins) = (at + 1, true);
        }
        self.after_last_words(first, end)
    }

    /// Whether a row of words is the heading above `first` once more.
    fn is_repeat(&self, first: usize, at: usize) -> bool {
        let texts = |at: usize| self.strips[at].cells(self.grid).map(|(_, cell)| self.grid.text(cell));
        first > 0 && texts(first - 1).eq(texts(at))
    }

    /// In a table of one column, a short word after the last figure is one more entry.
    fn after_last_words(&self, first: usize, mut end: usize) -> usize {
        let only = |at: usize| {
            let mut cells = self.strips[at].cells(self.grid);
            cells.next().filter(|_| cells.next().is_none())
        };
        let Some((column, _)) = only(first) else { return end };
        let is_entry = |text: &str| text.chars().count() <= 5 || text.starts_with(|c: char| c.is_ascii_digit());
        while end < self.strips.len()
            && self.gap(end) == Some(0)
            && only(end).is_some_and(|(own, cell)| own == column && is_entry(self.grid.text(cell)))
        {
            end += 1;
        }
        end
    }
}
