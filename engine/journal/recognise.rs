//! Telling the procedure of a journal that names none, from its title and its labels.

use super::mapping::Mapping;
use super::meaning::{Lexicon, Manner, Pass};
use super::names::Names;
use crate::lang::{Text, say, tr};
use crate::sheet::Entry;
use crate::sheet::shape::{Block, Kind, Shaped, prose};
use crate::source::{Problem, Spot};
use crate::spec::{Catalog, Procedure};

/// Procedures whose scores differ by less are a tie.
const TIE: f32 = 0.25;

/// A line that holds a phrase from a procedure's titles.
#[derive(Clone)]
pub struct Title {
    pub procedure: String,
    /// How many words the phrase has.
    length: usize,
    line: Entry,
    is_prose: bool,
}

impl Title {
    /// Whether it is a line of its own, and not a label, a value or the name of a sheet.
    pub fn is_prose(&self) -> bool {
        self.is_prose
    }
}

struct Trial<'a> {
    procedure: std::sync::Arc<Procedure>,
    title: Option<&'a Title>,
    score: f32,
    has_rows: bool,
    /// How many figures it leaves unread.
    unread: usize,
    /// The score for what it understood, whatever it lacks.
    understood: f32,
    is_whole: bool,
}

/// The titles on a sheet. Labels and values count only where no line of prose does.
pub fn titles(catalog: &Catalog, sheet: &Shaped) -> Vec<Title> {
    let lines = sheet.blocks.iter().take(60).flat_map(|block| match block {
        Block::Line(line) => vec![line.clone()],
        Block::Region(region) => region.above(0).chain(region.body().take(12)).collect(),
    });
    let cells = lines.flat_map(|line| {
        let is_alone = line.cells.len() == 1;
        line.cells.into_iter().map(move |(_, entry)| (is_alone || entry.text().split(' ').count() > 3, entry))
    });
    let (prose, others): (Vec<_>, Vec<_>) = cells
        .filter(|(_, entry)| Kind::of(entry.text(), entry.form) == Kind::Word)
        .take(80)
        .partition(|(is_prose, entry)| {
            *is_prose
                && prose::joint(entry.text()).is_none_or(|(head, _, tail)| {
                    (head.split(' ').count() > 2 || entry.spot.line() < 2 && tail.split(' ').count() > 3)
                        && !entry.text().contains("__")
                })
        });
    let source = &sheet.grid.source;
    let name = source.sheet.as_ref().map(|name| (false, Entry::new(name, Default::default(), source.spot(0..0))));
    let found = |lines: Vec<(bool, Entry)>, most: usize| {
        let in_line = |(_, line): &(bool, Entry)| {
            let title = |(id, length): (&str, usize)| Title {
                procedure: id.into(),
                length: length.min(most),
                line: line.clone(),
                is_prose: most > 1,
            };
            catalog.titles().found_in(line.text()).into_iter().map(title).collect::<Vec<_>>()
        };
        lines.iter().flat_map(in_line).collect::<Vec<_>>()
    };
    Some(found(prose, 5))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| found(others.into_iter().chain(name).collect(), 1))
}

/// The procedure that reads the sheets best, and a note that says how it was chosen.
pub fn recognise(
    catalog: &Catalog,
    mapping: &Mapping,
    sheets: &[&Shaped],
    titles: &[Title],
    at: &Spot,
) -> Result<(String, Text), Problem> {
    let trial = |id: &str| {
        let procedure = catalog.get(id).ok()?;
        let lexicon = Lexicon { names: Names { procedure: &procedure, mapping }, manner: Manner::Found };
        let pass = Pass::new(lexicon, 0, false).read(sheets, &[]);
        // Of equally long phrases, the first on the page counts.
        let title = titles.iter().rev().filter(|title| title.procedure == id).max_by_key(|title| title.length);
        let needs_rows = procedure.journal_tables().any(|table| procedure.is_required(procedure.table(table).row));
        let is_possible = pass.has_rows() && (title.is_some() || pass.known_columns > 1)
            || pass.score
                >= if title.is_some() {
                    1.5
                } else if needs_rows {
                    8.0
                } else {
                    5.0
                };
        let for_title = title.map_or(0.0, |title| if title.is_prose { 3.0 } else { 1.0 } + 0.75 * title.length as f32);
        let lacking = 0.3 * pass.lacking() as f32
            + 1.5 * pass.lacking_tables() as f32
            + 0.4 * pass.unread_figures().min(8) as f32;
        let (score, has_rows, unread) = (pass.score + for_title - lacking, pass.has_rows(), pass.unread_figures());
        is_possible.then(|| Trial {
            procedure: procedure.clone(),
            title,
            score,
            has_rows,
            unread,
            understood: pass.score,
            is_whole: pass.lacking() + pass.lacking_tables() == 0,
        })
    };
    let is_titled = |id: &&str| titles.iter().any(|title| title.procedure == *id);
    let mut trials: Vec<Trial> = catalog.recognisable().filter(is_titled).filter_map(trial).collect();
    trials.sort_by(|a, b| b.score.total_cmp(&a.score));
    if !trials.first().is_some_and(|best| best.unread == 0 && best.has_rows) {
        // A title that is borne out by a table leaves only that standard's other procedures in question.
        let standard = trials
            .first()
            .filter(|best| best.has_rows && best.title.is_some_and(Title::is_prose))
            .map(|best| best.procedure.id.split('/').next().map(String::from));
        let is_open = |id: &&str| {
            !is_titled(id) && standard.as_ref().is_none_or(|standard| id.split('/').next() == standard.as_deref())
        };
        trials.extend(catalog.recognisable().filter(is_open).filter_map(trial));
        trials.sort_by(|a, b| b.score.total_cmp(&a.score));
    }
    let Some(best) = trials.first() else {
        // What is titled as a test and has figures is one, however little of it can be read.
        let has_table = sheets.iter().flat_map(|sheet| &sheet.blocks).any(|block| matches!(block, Block::Region(_)));
        let is_test = has_table && titles.iter().any(Title::is_prose);
        return Err(if is_test { unknown(at) } else { unknown(at).no_test() });
    };
    // With no title, a procedure is not the right one merely because it asks for less.
    let is_vague = !(best.title.is_some_and(Title::is_prose) || best.is_whole && best.understood > 6.0);
    let is_tied = |other: &&Trial| {
        best.score - other.score < TIE
            || is_vague
                && other.title.is_some() >= best.title.is_some()
                && other.has_rows
                && best.understood - other.understood < TIE
    };
    let tied: Vec<&Procedure> = trials.iter().filter(is_tied).map(|other| &*other.procedure).collect();
    if tied.len() > 1 {
        return Err(which(&tied, at));
    }
    let note = Text::build(|lang| match (best.procedure.title.get(lang), best.title) {
        (name, Some(Title { line, .. })) => {
            let title: String = line.text().chars().take(100).collect();
            tr!(
                lang,
                "Recognised as “{name}” from the labels, and from the words “{title}”.",
                "Распознано как «{name}» по названиям полей и по словам «{title}»."
            )
        }
        (name, None) => tr!(
            lang,
            "Recognised as “{name}” from the labels alone.",
            "Распознано как «{name}» только по названиям полей."
        ),
    });
    Ok((best.procedure.id.clone(), note))
}

fn unknown(at: &Spot) -> Problem {
    let message = say!("cannot tell what test this is a journal of", "не удаётся понять, журнал какого это испытания");
    Problem::new("no-procedure", message).at(at).help(say!(
        "Its title and labels fit no known procedure. `geoaudit list` shows them; name one with --procedure.",
        "Заголовок и названия не подходят ни к одной методике. Список даёт `geoaudit list`; укажите методику в --procedure."
    ))
}

pub fn which(procedures: &[&Procedure], at: &Spot) -> Problem {
    if procedures.is_empty() {
        return unknown(at).no_test();
    }
    let message = Text::build(|lang| {
        let names: Vec<String> =
            procedures.iter().map(|one| format!("{} ({})", one.title.get(lang), one.designation(lang))).collect();
        tr!(lang, "which test is this? It fits {}", "какое это испытание? Подходят: {}", names.join("; "))
    });
    let ids = procedures.iter().map(|one| one.id.as_str()).collect::<Vec<_>>().join(", ");
    Problem::new("no-procedure", message).at(at).help(say!(
        "Name the test in the journal's title. Or give --procedure with one of: {ids}.",
        "Назовите испытание в заголовке журнала. Либо укажите в --procedure одно из: {ids}."
    ))
}
