//! Journals in workbooks, documents and CSV: which sheets go together, and by what procedure they are read.

use std::cell::RefCell;
use std::sync::Arc;

use super::account::{Account, Role, Taken};
use super::bound::Journal;
use super::mapping::Mapping;
use super::meaning::{Draft, Fork, Lexicon, Manner, Pass};
use super::names::Names;
use super::raw::Raw;
use super::reading::{Journals, Reading, Unreadable};
use super::recognise::{self, Title};
use crate::lang::{Text, say, tr};
use crate::maps::HashMap;
use crate::sheet::shape::{Block, Kind, Shaped};
use crate::sheet::workbook::Workbook;
use crate::sheet::{Cell, Entry, Grid};
use crate::source::{Problem, Span, Spot, limits};
use crate::spec::words::Keyword;

const TRIED_ROWS: usize = 1000;
/// Of those rows, the labels and prose. They take far longer to try than the rows of a table.
const TRIED_LINES: usize = 250;
/// A long preface must not hide the title of the sheet after it.
const LINES_OF_ANY_SHEET: usize = 10;
const TRIED_SHEETS: usize = 20;

/// Sheets that are read by one procedure.
#[derive(Default)]
struct Group {
    /// The procedure as the first sheet names it.
    named: Option<Entry>,
    sheets: Vec<Shaped>,
    titles: Vec<Title>,
    /// The cells that the mapping reads by their address, each with its name.
    given: Vec<(Entry, Entry)>,
    skipped: Vec<Entry>,
}

/// The procedure of a group, and how it is known.
struct Chosen<'g> {
    name: String,
    named_at: Option<&'g Spot>,
    manner: Manner,
    note: Option<Text>,
}

pub fn journals(reading: &Reading, workbook: Workbook) -> Result<Journals, Vec<Problem>> {
    let (groups, notes) = groups(reading, workbook)?;
    let notes: Vec<Arc<Text>> = notes.into_iter().map(Arc::new).collect();
    Ok(groups.iter().flat_map(|group| group.journals(reading, &notes, groups.len() > 1)).collect())
}

/// What each cell is taken for.
pub fn accounts(reading: &Reading, workbook: Workbook) -> Result<Vec<Account>, Vec<Problem>> {
    let account = |group: &Group| {
        let chosen = group.procedure(reading);
        let mut taken: Vec<Taken> =
            group.skipped.iter().map(|entry| Taken::new(Role::Caption, entry.text(), &entry.spot)).collect();
        if let Ok(chosen) = &chosen {
            let procedure = reading.catalog.get(&chosen.name)?;
            let lexicon = Lexicon {
                names: Names { procedure: &procedure, mapping: &reading.options.mapping },
                manner: chosen.manner,
            };
            taken.extend(group.pass(lexicon, 0, true).taken.unwrap_or_default());
        }
        let recognised = chosen.as_ref().ok().and_then(|chosen| chosen.note.clone());
        let sheets = group.sheets.iter().map(|sheet| sheet.grid.clone()).collect();
        Ok(Account { procedure: chosen.map(|chosen| chosen.name), recognised, sheets, taken }.close())
    };
    groups(reading, workbook)?.0.iter().map(account).collect()
}

/// A sheet starts a group if it names a procedure, or if its title is another test's.
fn groups(reading: &Reading, workbook: Workbook) -> Result<(Vec<Group>, Vec<Text>), Vec<Problem>> {
    let (mut notes, mut groups) = (workbook.notes, Vec::<Group>::new());
    let (mapping, mut wording) = (&reading.options.mapping, (0, 0));
    let is_review = workbook.sheets.first().is_some_and(|first| opens_a_review(reading, first));
    for mut grid in workbook.sheets.into_iter().filter(|_| !is_review) {
        let name = grid.source.sheet.clone().unwrap_or_default();
        let is_empty = (0..grid.rows()).all(|row| grid.filled(row).next().is_none());
        if is_empty || mapping.ignores(&name) || reading.catalog.keywords().of(&name) == Some(Keyword::Remarks) {
            continue;
        }
        let named = named_procedure(reading, &grid);
        let is_first = groups.is_empty() || named.is_some();
        let (given, skipped) = take_mapped_cells(mapping, &mut grid, is_first);
        let sheet = Shaped::new(Arc::new(grid));
        let (lines, bytes) = sheet.wording();
        wording = (wording.0 + lines, wording.1 + bytes);
        if wording.0 > limits::WORDED_LINES || wording.1 > limits::WORDED_BYTES {
            return Err(too_many_words(&reading.name).into());
        }
        let is_told = reading.procedure_name(named.as_ref()).is_some();
        let titles = if is_told { Vec::new() } else { recognise::titles(reading.catalog, &sheet) };
        if groups.last().is_none_or(|last| named.is_some() || last.is_other_than(&sheet, &titles)) {
            let is_cover = |last: &mut Group| {
                last.named.is_none() && last.given.is_empty() && !last.sheets.iter().any(has_figures)
            };
            for cover in groups.pop_if(is_cover).iter().flat_map(|cover| &cover.sheets) {
                let name = cover.grid.source.sheet.as_deref().unwrap_or_default();
                notes.push(say!(
                    "Passed over the sheet `{name}`: it holds no numbers.",
                    "Пропущен лист `{name}`: на нём нет чисел."
                ));
            }
            groups.push(Group { named, ..Group::default() });
        }
        if let Some(group) = groups.last_mut() {
            group.sheets.push(sheet);
            group.titles.extend(titles);
            group.given.extend(given);
            group.skipped.extend(skipped);
        }
    }
    if groups.is_empty() {
        return Err(Problem::new("file", say!("{} holds no journal", "в {} нет журнала", reading.name))
            .no_test()
            .into());
    }
    Ok((groups, notes))
}

fn too_many_words(name: &str) -> Problem {
    let (lines, size) = (limits::WORDED_LINES, limits::WORDED_BYTES >> 20);
    let message = say!(
        "outside its tables, {name} has more than the limit of {lines} lines or {size} MiB of text",
        "вне таблиц в {name} больше предела в {lines} строк или {size} МиБ текста"
    );
    Problem::new("limit", message).help(say!("Split it into smaller files.", "Разделите файл на части."))
}

/// A laboratory sends our letter and register back with its answers.
fn opens_a_review(reading: &Reading, sheet: &Grid) -> bool {
    let mut top = (0..sheet.rows().min(12)).flat_map(|row| sheet.filled(row).take(3));
    top.any(|(_, cell)| reading.catalog.keywords().of(sheet.text(cell)) == Some(Keyword::Review))
}

/// Takes the cells that a mapping names by their address out of a sheet: those it reads, and those it skips.
fn take_mapped_cells(mapping: &Mapping, grid: &mut Grid, is_first: bool) -> (Vec<(Entry, Entry)>, Vec<Entry>) {
    let sheet = grid.source.sheet.clone();
    let mut take = |row: usize, column: usize| {
        let cell = grid.cell(row, column);
        let entry = grid.entry(cell);
        grid.repeat(Cell::blank(Span { end: cell.span.start, ..cell.span }), row, column);
        entry
    };
    let cells =
        mapping.cells.iter().filter(|(_, area)| area.is_on(sheet.as_deref()) && (is_first || area.sheet.is_some()));
    let given = cells.map(|(name, area)| (name.clone(), take(*area.rows.start(), *area.columns.start()))).collect();
    let mut skipped = Vec::new();
    for area in mapping.skipped.iter().filter(|area| area.is_on(sheet.as_deref())) {
        for row in *area.rows.start()..grid.rows().min(area.rows.end() + 1) {
            let filled: Vec<(usize, Cell)> =
                grid.filled(row).filter(|(column, _)| area.columns.contains(column)).collect();
            for (column, cell) in filled {
                skipped.push(grid.entry(cell));
                grid.repeat(Cell::blank(Span { end: cell.span.start, ..cell.span }), row, column);
            }
        }
    }
    (given, skipped)
}

fn has_figures(sheet: &Shaped) -> bool {
    sheet.blocks.iter().any(|block| match block {
        Block::Region(_) => true,
        Block::Line(line) => line.cells.iter().any(|(_, entry)| Kind::of(entry.text(), entry.form).is_figure()),
    })
}

/// The value beside the label `Procedure`. On a laboratory's own form that label may name a standard, or a method.
fn named_procedure(reading: &Reading, sheet: &Grid) -> Option<Entry> {
    let is_label = |label: &str| {
        reading.catalog.keywords().of(reading.options.mapping.name(label).unwrap_or(label)) == Some(Keyword::Procedure)
    };
    let value = (0..sheet.rows().min(300)).find_map(|row| {
        let mut cells = sheet.filled(row).map(|(_, cell)| cell);
        while let Some(cell) = cells.next() {
            let text = sheet.text(cell);
            let (label, inline) = text.split_once(':').unwrap_or((text, ""));
            if label.starts_with(char::is_alphabetic) && is_label(label) {
                return match inline.trim() {
                    "" => cells.next().map(|cell| sheet.entry(cell)),
                    name => Some(sheet.entry(cell).part(name)),
                };
            }
        }
        None
    })?;
    let name = value.text().split('@').next().unwrap_or_default().trim();
    let looks_like_id = name.contains(['/', '-'])
        && name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || b"/-_".contains(&byte));
    (looks_like_id || reading.catalog.identify(name).is_ok()).then_some(value)
}

impl Group {
    fn is_other_than(&self, sheet: &Shaped, titles: &[Title]) -> bool {
        let has_table = |sheet: &Shaped| {
            sheet.blocks.iter().any(|block| matches!(block, Block::Region(region) if region.body().nth(3).is_some()))
        };
        let titled = |titles: &[Title]| titles.iter().any(Title::is_prose);
        let is_shared =
            |own: &Title| own.is_prose() && self.titles.iter().any(|title| title.procedure == own.procedure);
        self.named.is_none()
            && titled(titles)
            && titled(&self.titles)
            && !titles.iter().any(is_shared)
            && has_table(sheet)
            && self.sheets.iter().any(has_table)
    }

    fn start(&self) -> Spot {
        let grid = &self.sheets[0].grid;
        grid.source.spot(
            (0..grid.rows()).find_map(|row| grid.filled(row).next()).map(|(_, cell)| cell.span).unwrap_or_default(),
        )
    }

    fn procedure<'g>(&'g self, reading: &'g Reading) -> Result<Chosen<'g>, Problem> {
        if let Some((name, named_at)) = reading.procedure_name(self.named.as_ref()) {
            let manner = if self.named.is_some() { Manner::Template } else { Manner::Told };
            return Ok(Chosen { name: name.into(), named_at, manner, note: None });
        }
        let heads = self.heads();
        let sheets: Vec<&Shaped> =
            heads.iter().zip(&self.sheets).map(|(head, whole)| head.as_ref().unwrap_or(whole)).collect();
        let (name, note) =
            recognise::recognise(reading.catalog, &reading.options.mapping, &sheets, &self.titles, &self.start())?;
        Ok(Chosen { name, named_at: None, manner: Manner::Found, note: Some(note) })
    }

    /// Every likely procedure is tried, so only the first sheets are: each cut short, or else `None`.
    fn heads(&self) -> Vec<Option<Shaped>> {
        let (mut heads, mut rows, mut lines) = (Vec::new(), 0, 0);
        for sheet in self.sheets.iter().take(TRIED_SHEETS) {
            let (own, left) = (sheet.wording().0, TRIED_LINES.saturating_sub(lines).max(LINES_OF_ANY_SHEET));
            heads.push((sheet.grid.rows() > TRIED_ROWS || own > left).then(|| sheet.head(TRIED_ROWS, left)));
            (rows, lines) = (rows + sheet.grid.rows(), lines + own);
            if rows >= TRIED_ROWS {
                break;
            }
        }
        heads
    }

    fn pass<'a>(&self, lexicon: Lexicon<'a>, way: usize, keeps_account: bool) -> Pass<'a> {
        Pass::new(lexicon, way, keeps_account).read(&self.sheets.iter().collect::<Vec<_>>(), &self.given)
    }

    fn journals(&self, reading: &Reading, notes: &[Arc<Text>], several: bool) -> Journals {
        let sheet = self.sheets[0].grid.source.sheet.clone();
        let chosen = match self.procedure(reading) {
            Ok(chosen) => chosen,
            Err(problem) => return vec![Err(reading.unreadable(sheet.filter(|_| several), vec![problem]))],
        };
        let (journals, fork) = self.read(reading, &chosen, 0, (notes, several));
        let Some((ways, question)) = fork.map(|fork| (fork.ways(), fork.question)) else { return journals };
        let count = journals.len();
        let others = (1..ways).map(|way| self.read(reading, &chosen, way, (notes, several)).0);
        let mut others: Vec<_> = others.filter(|others| others.len() == count).map(Vec::into_iter).collect();
        let with_rivals = |first: Result<Box<Journal>, Unreadable>| {
            let mut rivals: Vec<_> = others.iter_mut().filter_map(|others| others.next()?.ok()).collect();
            let mut journal =
                first.or_else(|unreadable| if rivals.is_empty() { Err(unreadable) } else { Ok(rivals.remove(0)) })?;
            journal.rivals = (!rivals.is_empty())
                .then(|| Box::new((rivals.into_iter().map(|own| *own).collect(), question.clone())));
            Ok(journal)
        };
        journals.into_iter().map(with_rivals).collect()
    }

    /// The journals of one way of reading the labels, and the first label that has other ways.
    fn read(
        &self,
        reading: &Reading,
        chosen: &Chosen,
        way: usize,
        (notes, several): (&[Arc<Text>], bool),
    ) -> (Journals, Option<Fork>) {
        let name = (chosen.name.as_str(), chosen.named_at);
        let procedure = match reading.latest(name) {
            Ok(procedure) => procedure,
            Err(unreadable) => return (vec![Err(unreadable)], None),
        };
        let drafts_by = |names: Names| {
            let mut pass = self.pass(Lexicon { names, manner: chosen.manner }, way, false);
            (pass.fork.take(), pass.drafts())
        };
        let (fork, drafts) = drafts_by(Names { procedure: &procedure, mapping: &reading.options.mapping });
        let anchors: Vec<Spot> = drafts.iter().map(|draft| draft.anchor.clone()).collect();
        // A journal's date may call for another edition, which reads the sheets once for all such journals.
        let untaken = |drafts: Vec<Draft>| drafts.into_iter().map(Some).collect::<Vec<_>>();
        let editions = RefCell::new(HashMap::from_iter([(procedure.edition.clone(), untaken(drafts))]));
        let journal = |(at, anchor): (usize, &Spot)| {
            reading.journal(name, anchor, |names| {
                let mut editions = editions.borrow_mut();
                let drafts =
                    editions.entry(names.procedure.edition.clone()).or_insert_with(|| untaken(drafts_by(names).1));
                let (mut raw, name) =
                    drafts.get_mut(at).and_then(Option::take).map(|draft| (draft.raw, draft.name)).unwrap_or_default();
                raw.id = raw.id.filter(|id| !id.is_empty()).or(name.filter(|_| several || anchors.len() > 1));
                raw.notes.splice(0..0, chosen.note.clone().map(Arc::new));
                raw.notes.extend(notes.iter().cloned());
                raw.counts_from_1904 = self.sheets[0].grid.counts_from_1904();
                if chosen.manner < Manner::Template {
                    raw.problems.extend(names.procedure.vocabulary().problems.iter().cloned());
                }
                refuse_if_empty(&mut raw, names, anchor, chosen.manner);
                raw
            })
        };
        (anchors.iter().enumerate().map(journal).collect(), fork)
    }
}

fn refuse_if_empty(raw: &mut Raw, names: Names, anchor: &Spot, manner: Manner) {
    // A template that is still blank is a journal that lacks everything.
    let is_blank_form = manner == Manner::Template && raw.remarks.is_empty();
    if raw.fields.is_empty() && raw.tables.is_empty() && raw.problems.is_empty() && !is_blank_form {
        let message = Text::build(|lang| {
            let title = names.procedure.title.get(lang);
            tr!(lang, "nothing here is an input of “{title}”", "здесь нет ни одного поля методики «{title}»")
        });
        let help =
            say!("`geoaudit template` writes a journal to fill in.", "Бланк журнала создаёт `geoaudit template`.");
        raw.problems.push(Problem::new("layout", message).at(anchor).help(help));
    }
}
