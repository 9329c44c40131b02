//! Going down one sheet. Every row is a field, a header, a reading, or is named as passed over.

mod fields;

use std::sync::Arc;

use crate::expr::{TableId, Type};
use crate::journal::header::{self, Column, Header, is_figure};
use crate::journal::names::{Keyword, Names};
use crate::journal::raw::{Raw, RawTable};
use crate::lang::{fold, say};
use crate::sheet::{Cell, Grid};
use crate::source::{Problem, Span, limits};

/// The table whose rows are being read.
struct Open {
    raw: RawTable,
    /// The positions that have a heading.
    headed: Vec<bool>,
    /// Those of them that hold words.
    worded: Vec<bool>,
}

pub struct Scan<'a> {
    names: Names<'a>,
    grid: Arc<Grid>,
    raw: &'a mut Raw,
    /// Set when the grid is known to hold this table and nothing else.
    only: Option<TableId>,
    /// The table that the last caption, or the sheet's name, announced.
    announced: Option<TableId>,
    open: Option<Open>,
    in_results: bool,
    /// Cells that the mapping reads by their address.
    taken: Vec<Span>,
    passed_over: Vec<usize>,
}

impl<'a> Scan<'a> {
    pub fn new(names: Names<'a>, grid: Arc<Grid>, only: Option<TableId>, raw: &'a mut Raw) -> Scan<'a> {
        let mut scan = Scan {
            names,
            grid,
            raw,
            only,
            announced: None,
            open: None,
            in_results: false,
            taken: Vec::new(),
            passed_over: Vec::new(),
        };
        if let Some(name) = scan.grid.source.sheet.clone() {
            scan.caption(&name);
        }
        scan
    }

    pub fn take_mapped_cells(&mut self) {
        for (name, (row, column)) in &self.names.mapping.cells {
            let cell = self.grid.cell(*row, *column);
            self.taken.push(cell.span);
            match self.label(name) {
                Some(label) => self.store(label, self.grid.entry(cell)),
                None => self.raw.problems.push(self.names.unknown(None, name)),
            }
        }
    }

    pub fn run(mut self) {
        let mut row = 0;
        while row < self.grid.rows() && self.raw.problems.len() < limits::PROBLEMS_PER_JOURNAL {
            row += self.row(row);
        }
        self.close();
        if let Some(table) = self.only.filter(|&table| !self.raw.tables.iter().any(|known| known.table == table))
            && let Some(&row) = self.passed_over.first()
        {
            // With no header found, the first line of words was meant as one.
            let cell = self.grid.filled(row).next().map(|(_, cell)| self.grid.entry(cell));
            self.raw.problems.extend(cell.map(|entry| self.names.unknown(Some(table), &entry)));
        }
        if !self.passed_over.is_empty() {
            let line = |&row: &usize| {
                let (_, cell) = self.grid.filled(row).next()?;
                let mut letters = self.grid.text(cell).chars();
                let start: String = letters.by_ref().take(30).collect();
                Some(format!(
                    "{} (`{start}{}`)",
                    self.grid.source.line_of(cell.span.start) + 1,
                    letters.next().map_or("", |_| "…")
                ))
            };
            let mut lines: Vec<String> = self.passed_over.iter().take(30).filter_map(line).collect();
            lines.extend((self.passed_over.len() > 30).then(|| format!("… ({})", self.passed_over.len())));
            let place = self.grid.source.sheet.as_ref().unwrap_or(&self.grid.source.name);
            self.raw.notes.push(say!(
                "Passed over as titles, totals or notes in {place}: rows {}.",
                "Пропущены как заголовки, итоги или примечания в {place}: строки {}.",
                lines.join(", ")
            ));
        }
    }

    /// Reads the row, and any that belong with it; returns how many.
    fn row(&mut self, row: usize) -> usize {
        let grid = self.grid.clone();
        let Some((_, first)) = grid.filled(row).find(|(_, cell)| !self.taken.contains(&cell.span)) else { return 1 };
        if self.open.is_some()
            && (grid.text(first).starts_with(|c: char| c.is_ascii_digit()) && grid.text(first).len() < 12
                || is_figure(&grid, first))
        {
            self.reading(row);
            return 1;
        }
        let cells: Vec<(usize, Cell)> = grid.filled(row).filter(|(_, cell)| !self.taken.contains(&cell.span)).collect();
        let text = grid.text(first);
        let figures = cells.iter().any(|(_, cell)| is_figure(&grid, *cell));
        if self.open.is_some() && self.names.keyword(text) == Some(Keyword::Footer) {
            self.passed_over.push(row);
            return 1;
        }
        if cells.len() == 1 && !figures && (text.starts_with('*') || (self.only.is_none() && self.caption(text))) {
            return 1;
        }
        if !figures && let Some(height) = self.header(row) {
            return height;
        }
        let labelled = self.only.is_none()
            && (self.label(&grid.entry(first)).is_some() || self.inline(&grid.entry(first)).is_some());
        match &self.open {
            Some(open) if !labelled && (cells.len() > 1 || figures || self.is_remark(open, cells[0])) => {
                self.reading(row)
            }
            _ if self.only.is_some() && figures => self.headless(first),
            _ if self.only.is_some() => self.passed_over.push(row),
            _ => return self.fields(row, &cells),
        }
        1
    }

    /// Whether a lone cell of words is the next reading: in a column of words, or in a table of
    /// one column, where it has a digit or is too short for a title.
    fn is_remark(&self, open: &Open, (column, cell): (usize, Cell)) -> bool {
        let text = self.grid.text(cell);
        open.worded.get(column) == Some(&true)
            || (open.headed.len() == 1 && (text.contains(|c: char| c.is_ascii_digit()) || text.chars().count() <= 5))
    }

    fn headless(&mut self, first: Cell) {
        let Some(table) = self.only else { return };
        match self.passed_over.pop() {
            Some(row) => self.open_table(header::header(self.names, &self.grid, row, table), row),
            None => {
                let message = say!("the table has no header row", "у таблицы нет строки заголовков");
                let columns = self
                    .names
                    .procedure
                    .inputs(Some(table))
                    .map(|slot| self.names.procedure.slot(slot).about.name.as_str());
                let problem = Problem::new("layout", message).at(&self.grid.source.spot(first.span));
                self.raw.problems.push(problem.help(crate::lang::suggest("", columns)));
                self.open_table(Some(Header { table, height: 1, columns: Vec::new(), uses_top: true }), 0);
            }
        }
    }

    /// Takes note of a line that only announces what follows.
    fn caption(&mut self, text: &str) -> bool {
        let procedure = self.names.procedure;
        let table = self.names.find(None, text).and_then(|(slot, _)| procedure.as_table(slot));
        let keyword =
            self.names.keyword(text).filter(|keyword| matches!(keyword, Keyword::Reported | Keyword::Details));
        // A table with one column may share its name with that column.
        let is_header =
            table.is_some_and(|table| self.announced == Some(table) && self.names.find(Some(table), text).is_some());
        if (table.is_some() && !is_header) || keyword.is_some() {
            self.close();
            (self.announced, self.in_results) = (table, keyword == Some(Keyword::Reported));
            return true;
        }
        let titles = [Some(&procedure.title), procedure.outline.standard.as_ref()];
        let mut titles = titles.into_iter().flatten().flat_map(|title| std::iter::once(&title.en).chain(&title.ru));
        self.names.mapping.ignores(text) || titles.any(|title| fold(title) == fold(text))
    }

    /// Opens a table if a header starts at `row`, and returns the rows that the header takes.
    fn header(&mut self, row: usize) -> Option<usize> {
        let (names, grid) = (self.names, self.grid.clone());
        let announced = self.only.or(self.announced).or(self.open.as_ref().map(|open| open.raw.table));
        let tables = names.procedure.journal_tables().filter(|&table| self.only.is_none_or(|only| only == table));
        let mut headers: Vec<Header> = tables.filter_map(|table| header::header(names, &grid, row, table)).collect();
        let figures_below = |header: &Header| {
            row + header.height < grid.rows()
                && grid.filled(row + header.height).any(|(_, cell)| is_figure(&grid, cell))
        };
        let is_field = grid
            .filled(row)
            .next()
            .is_some_and(|(_, cell)| self.only.is_none() && self.label(&grid.entry(cell)).is_some());
        headers.retain(|header| match header.recognised() {
            0 => false,
            1 => {
                (announced == Some(header.table) && header.unknown() == 0 && self.open.is_none())
                    || (figures_below(header) && !is_field)
            }
            count => count > header.unknown() || figures_below(header),
        });
        headers.sort_by_key(|header| (std::cmp::Reverse(header.recognised()), announced != Some(header.table)));
        if headers.first().is_some_and(|best| {
            is_field && self.labels_across(row).is_some_and(|labels| labels.len() > best.recognised())
        }) {
            return None;
        }
        if let [best, second, ..] = &headers[..]
            && best.recognised() == second.recognised()
            && announced != Some(best.table)
        {
            let [a, b] = [best, second].map(|header| &names.procedure.table_about(header.table).name);
            let message = say!("these columns fit both `{a}` and `{b}`", "эти столбцы подходят и к `{a}`, и к `{b}`");
            let help = say!(
                "Put the table's name in the row above, or name the sheet so.",
                "Напишите название таблицы строкой выше или назовите так лист."
            );
            let spot = grid.source.spot(grid.filled(row).next()?.1.span);
            self.raw.problems.push(Problem::new("ambiguous", message).at(&spot).help(help));
        }
        let best = headers.into_iter().next()?;
        let (height, width) = (best.height, best.columns.len());
        if !best.uses_top {
            self.passed_over.push(row);
        }
        self.open_table(Some(best), row);
        // Russian forms number their columns in a row of its own.
        let numbers = || grid.filled(row + height).map(|(_, cell)| grid.text(cell).parse::<usize>().ok());
        let numbered = width >= 3 && row + height < grid.rows() && numbers().eq((1..=width).map(Some));
        self.passed_over.extend(numbered.then_some(row + height));
        Some(height + usize::from(numbered))
    }

    fn open_table(&mut self, header: Option<Header>, row: usize) {
        let Some(header) = header else { return };
        let spot = self.grid.source.spot(self.grid.filled(row).next().map(|(_, cell)| cell.span).unwrap_or_default());
        let width = header.columns.last().map_or(limits::COLUMNS, |(index, _)| index + 1);
        let raw =
            RawTable { table: header.table, spot, columns: Vec::new(), grid: self.grid.clone(), rows: Vec::new() };
        let mut open = Open { raw, headed: vec![header.columns.is_empty(); width], worded: vec![false; width] };
        for (index, column) in header.columns {
            open.headed[index] = true;
            match column {
                Column::Input(heading) => {
                    open.worded[index] =
                        !matches!(self.names.procedure.slot(heading.slot).ty, Type::Number(_) | Type::Date);
                    open.raw.columns.push((index, heading));
                }
                Column::Unknown(entry) => self.raw.problems.push(self.names.unknown(Some(header.table), &entry)),
                Column::Ignored => {}
            }
        }
        // A header repeated on each printed page goes on with the same table. Under a new caption it is a new one.
        let layout = |open: &Open| {
            (
                open.raw.table,
                open.raw.columns.iter().map(|(index, h)| (*index, h.slot, h.unit.clone())).collect::<Vec<_>>(),
            )
        };
        if self.open.as_ref().map(layout) != Some(layout(&open)) {
            self.close();
            self.open = Some(open);
        }
        (self.announced, self.in_results) = (None, false);
    }

    fn close(&mut self) {
        if let Some(open) = self.open.take() {
            self.raw.add_table(open.raw);
        }
    }

    fn reading(&mut self, row: usize) {
        let Some(open) = &mut self.open else { return };
        let grid = &self.grid;
        if let Some((index, cell)) = grid
            .filled(row)
            .find(|(index, cell)| open.headed.get(*index) != Some(&true) && !self.taken.contains(&cell.span))
        {
            // Once is enough for a column.
            open.headed.resize(open.headed.len().max(index + 1), false);
            open.headed[index] = true;
            let message = say!("`{}` stands under no heading", "над `{}` нет заголовка", grid.text(cell));
            let help = say!(
                "Give the column a heading. If the file separates cells with commas, write decimals with a point.",
                "Озаглавьте столбец. Если ячейки в файле разделены запятыми, пишите дробную часть через точку."
            );
            self.raw.problems.push(Problem::new("layout", message).at(&grid.source.spot(cell.span)).help(help));
        } else if open.raw.columns.iter().any(|(index, _)| !grid.text(grid.cell(row, *index)).is_empty()) {
            open.raw.rows.push(row as u32);
        }
    }
}
