//! A journal's own sheet for the page: each cell with what it was taken for, and the findings that point at it.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::Serialize;

use crate::journal::account::{Account, Role, Taken, repeats_figure};
use crate::journal::{Journal, ags};
use crate::lang::Lang;
use crate::maps::{HashMap, IndexMap, IndexSet};
use crate::report::account::Keys;
use crate::sheet::{Cell, Form, Grid, delimited};
use crate::source::{Source, Span, Spot, last_name, limits};

/// What is shown of a file: sheets, rows of each, and columns.
const MOST: (usize, usize, usize) = (12, 600, 80);

/// A cell that a finding points at.
#[derive(Clone)]
pub struct Mark {
    pub spot: Spot,
    pub finding: usize,
    pub is_grave: bool,
    pub is_chief: bool,
}

#[derive(Serialize)]
pub struct Sheet {
    name: String,
    pub procedure: Option<String>,
    /// Its lines are text, cut where values stand.
    is_text: bool,
    /// Each with its number.
    rows: Vec<(usize, Vec<Shown>)>,
    left_out: usize,
    entries: Vec<Entry>,
}

#[derive(Serialize)]
struct Shown {
    text: String,
    width: usize,
    /// Its position among the sheet's entries.
    entry: Option<usize>,
    /// The findings that point at it: the position of each, whether it is grave, and whether this is its chief cell.
    marks: Vec<(usize, bool, bool)>,
}

/// What some cells were taken for.
#[derive(Serialize)]
struct Entry {
    role: Role,
    label: String,
    /// How a mapping file would name the label, if it is one; and the same by its cell.
    key: Option<(String, String)>,
    name: Option<String>,
    meaning: Option<String>,
    value: Option<String>,
}

/// A file is read anew to be shown, so its places are compared by name.
type Place<'a> = (&'a str, Option<&'a str>);

fn place(source: &Source) -> Place<'_> {
    (&source.name, source.sheet.as_deref())
}

pub fn sheets(accounts: &[Account], journal: Option<&Journal>, marks: &[Mark], lang: Lang) -> Vec<Sheet> {
    let spots: Vec<_> =
        journal.iter().filter(|journal| !journal.is_gathered).flat_map(|journal| journal.spots()).collect();
    let marked = marks.iter().map(|mark| &mark.spot);
    let mut wanted: IndexMap<Place, Arc<Source>> = IndexMap::default();
    for spot in marked.chain(spots.iter().map(|(_, spot)| spot)).filter(|spot| !spot.source.is_given()) {
        wanted.entry(place(&spot.source)).or_insert_with(|| spot.source.clone());
    }
    let drawing = Drawing { marks, spots: &spots, journal, lang };
    let is_wanted = |grid: &Arc<Grid>| wanted.contains_key(&place(&grid.source));
    let own = || accounts.iter().filter(|account| wanted.is_empty() || account.sheets.iter().any(is_wanted));
    let mut grids: Vec<_> = own().flat_map(|account| account.sheets.iter().map(move |grid| (account, grid))).collect();
    if grids.len() > MOST.0 && !wanted.is_empty() {
        grids.retain(|(_, grid)| is_wanted(grid));
    }
    let keys = Keys::of(accounts);
    let drawn = grids.iter().map(|(account, grid)| drawing.of_account(account, grid, &keys));
    let others = wanted.iter().filter(|(own, _)| grids.iter().all(|(_, grid)| place(&grid.source) != **own));
    drawn.chain(others.filter_map(|(_, source)| drawing.of_source(source))).take(MOST.0).collect()
}

struct Drawing<'a> {
    marks: &'a [Mark],
    spots: &'a [(Option<crate::expr::SlotId>, Spot)],
    journal: Option<&'a Journal>,
    lang: Lang,
}

/// The entry of each cell, by where its text starts.
type Owners = std::collections::BTreeMap<u32, usize>;

impl Drawing<'_> {
    fn of_account(&self, account: &Account, grid: &Grid, keys: &Keys) -> Sheet {
        let (mut owners, mut used) = (Owners::new(), IndexSet::default());
        let mut taken: Vec<(usize, &Taken)> = account.taken.iter().enumerate().collect();
        // Where a cell serves twice, what says most of it comes last, and stays.
        taken.sort_by_key(|(_, own)| {
            (own.role != Role::Caption, !own.mentioned, !own.cells.is_empty(), own.role == Role::NotUnderstood)
        });
        for (position, own) in taken {
            let cells = own.cells.iter().chain([&own.at]).filter(|spot| Arc::ptr_eq(&spot.source, &grid.source));
            owners.extend(cells.map(|spot| (spot.span.start, position)));
        }
        let mut sheet = self.of_grid(grid, &owners, BTreeSet::new());
        for entry in sheet.rows.iter_mut().flat_map(|(_, cells)| cells).filter_map(|cell| cell.entry.as_mut()) {
            *entry = used.insert_full(*entry).0;
        }
        let is_labelled = |taken: &Taken| {
            !taken.mentioned
                && !taken.is_bare()
                && (!taken.cells.is_empty() || taken.label.contains(char::is_alphabetic))
        };
        let entry = |taken: &Taken| Entry {
            role: taken.role,
            label: taken.label.clone(),
            key: is_labelled(taken)
                .then(|| (keys.get(account, taken), format!("{} @{}", taken.label, account.address(&taken.at)))),
            name: taken.meaning.as_ref().map(|(name, _)| name.clone()),
            meaning: taken.meaning.as_ref().map(|(_, label)| label.get(self.lang).into()),
            value: taken.value.as_ref().map(|(written, _)| written.clone()),
        };
        Sheet {
            procedure: account.procedure.clone().ok(),
            entries: used
                .iter()
                .map(|at| &account.taken[*at])
                .map(|own| self.given(own).unwrap_or_else(|| entry(own)))
                .collect(),
            ..sheet
        }
    }

    /// A figure without a label that the auditor has given for a field.
    fn given(&self, taken: &Taken) -> Option<Entry> {
        let journal = self.journal.filter(|_| taken.role == Role::NotUnderstood && taken.is_bare())?;
        let repeats = |spot: &Spot| spot.source.is_given() && repeats_figure(spot.text(), &taken.label);
        let slot = self.spots.iter().find(|(_, spot)| repeats(spot))?.0?;
        Some(Entry {
            role: Role::Input,
            label: taken.label.clone(),
            key: None,
            name: Some(journal.procedure.path(slot)),
            meaning: Some(journal.procedure.label(slot, self.lang).into()),
            value: None,
        })
    }

    /// A file whose values are named outright, or a sheet of another file.
    fn of_source(&self, source: &Arc<Source>) -> Option<Sheet> {
        let own = || self.spots.iter().filter(|(_, spot)| place(&spot.source) == place(source));
        let slots: IndexSet<_> = own().map(|(slot, _)| *slot).collect();
        let owners: Owners =
            own().filter_map(|(slot, spot)| Some((spot.span.start, slots.get_index_of(slot)?))).collect();
        let entry = |slot: &Option<_>| Entry {
            role: if slot.is_some() { Role::Input } else { Role::Claim },
            meaning: slot.zip(self.journal).map(|(slot, journal)| journal.procedure.label(slot, self.lang).into()),
            label: String::new(),
            key: None,
            name: None,
            value: None,
        };
        let marked = self.marks.iter().map(|mark| &mark.spot).filter(|spot| place(&spot.source) == place(source));
        let spans: Vec<Span> = marked.chain(own().map(|(_, spot)| spot)).map(|spot| spot.span).collect();
        let sheet = match (ags::is_ags(&source.text), &source.sheet) {
            (false, None) => self.of_lines(source, &spans, &owners),
            (is_ags, _) => {
                let grid = delimited::split(
                    source,
                    (0..source.text.len()).into(),
                    if is_ags { b',' } else { b'\t' },
                    limits::AGS_CELLS,
                )
                .ok()?;
                let lines = spans.iter().take(MOST.1 * MOST.2).map(|span| source.line_of(span.start)).collect();
                self.of_grid(&grid, &owners, if is_ags { ags::with_headings(source, lines) } else { BTreeSet::new() })
            }
        };
        Some(Sheet { entries: slots.iter().map(entry).collect(), ..sheet })
    }

    /// Every line of a short sheet. Of a long one: those around marks, the journal's own, and the top.
    fn lines(&self, source: &Source, count: usize) -> BTreeSet<usize> {
        let lines = |spot: &Spot| (place(&spot.source) == place(source)).then(|| spot.line());
        let marked =
            self.marks.iter().filter_map(|mark| lines(&mark.spot)).flat_map(|line| line.saturating_sub(2)..line + 3);
        let mut wanted = IndexSet::default();
        let all = (0..40).chain(marked).chain(self.spots.iter().filter_map(|(_, spot)| lines(spot))).chain(0..count);
        all.filter(|line| *line < count).any(|line| wanted.insert(line) && wanted.len() == MOST.1);
        wanted.into_iter().collect()
    }

    fn shown(&self, source: &Source, text: String, span: Span, owners: &Owners) -> Shown {
        let touches = |own: Span| (own.start < span.end && span.start < own.end) || own == span;
        let marks =
            self.marks.iter().filter(|mark| touches(mark.spot.span) && place(&mark.spot.source) == place(source));
        Shown {
            entry: owners.range(span.start..span.end).next().map(|(_, entry)| *entry),
            marks: marks.map(|mark| (mark.finding, mark.is_grave, mark.is_chief)).collect(),
            text: text.chars().take(400).collect(),
            width: 1,
        }
    }

    /// Only these lines, unless there are none.
    fn of_grid(&self, grid: &Grid, owners: &Owners, lines: BTreeSet<usize>) -> Sheet {
        let source = &grid.source;
        let line_of = |row: usize| grid.row(row).first().map(|cell| source.line_of(cell.span.start));
        let by_line: HashMap<usize, usize> = (0..grid.rows())
            .filter_map(|row| Some((if source.sheet.is_some() { row } else { line_of(row)? }, row)))
            .collect();
        let lines =
            if lines.is_empty() { self.lines(source, source.line_of(source.text.len() as u32) + 1) } else { lines };
        let cell = |cell: &Cell| {
            let text = match (cell.form, self.lang) {
                (Form::Number, Lang::Ru) => grid.text(*cell).replace('.', ","),
                _ => grid.text(*cell).into(),
            };
            Shown { width: grid.width(*cell), ..self.shown(source, text, cell.span, owners) }
        };
        let row =
            |line: usize| Some((line + 1, grid.row(*by_line.get(&line)?).iter().take(MOST.2).map(cell).collect()));
        let rows: Vec<_> = lines.into_iter().filter_map(row).take(MOST.1).collect();
        let name = source.sheet.clone().unwrap_or_else(|| last_name(&source.name).into());
        Sheet { name, procedure: None, is_text: false, left_out: by_line.len() - rows.len(), rows, entries: Vec::new() }
    }

    fn of_lines(&self, source: &Source, spans: &[Span], owners: &Owners) -> Sheet {
        let cuts: BTreeSet<usize> = spans.iter().flat_map(|span| [span.start as usize, span.end as usize]).collect();
        let count = source.line_of(source.text.len() as u32) + 1;
        let row = |line: usize| {
            let whole = source.line(line)?;
            let inner = cuts.range(whole.clone()).copied().filter(|cut| *cut > whole.start).take(2 * MOST.2);
            let cuts: Vec<usize> = std::iter::once(whole.start).chain(inner).chain([whole.end]).collect();
            let piece = |ends: &[usize]| {
                Some(self.shown(source, source.text.get(ends[0]..ends[1])?.into(), (ends[0]..ends[1]).into(), owners))
            };
            Some((line + 1, cuts.windows(2).filter_map(piece).collect()))
        };
        let rows: Vec<_> = self.lines(source, count).into_iter().filter_map(row).collect();
        Sheet {
            name: last_name(&source.name).into(),
            procedure: None,
            is_text: true,
            left_out: count - rows.len(),
            rows,
            entries: Vec::new(),
        }
    }
}
