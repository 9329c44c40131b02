//! Journals in AGS files, through the mapping that each spec holds.

mod groups;

use std::sync::Arc;

use indexmap::IndexMap;

use super::raw::{Heading, Raw, RawTable};
use super::read::{Journals, Reading};
use crate::expr::SlotId;
use crate::lang::{Text, say};
use crate::quantity::number;
use crate::sheet::Grid;
use crate::sheet::{Entry, Form};
use crate::source::{Problem, Source};
use crate::spec::{Ags, Headings, Procedure};
use groups::Group;

pub fn journals(reading: &Reading, source: &Arc<Source>) -> Result<Journals, Vec<Problem>> {
    let (grid, groups) = groups::read(source)?;
    let file = File { grid: Arc::new(grid), groups };
    let catalog = reading.catalog;
    let asked = reading.procedure_name(None).map(|(name, _)| name);
    let names = asked.map_or_else(|| catalog.mentioning("by_default: true").collect(), |name| vec![name]);
    let procedures = names.iter().map(|name| catalog.get(name)).collect::<Result<Vec<_>, _>>()?;
    let mapped = || {
        names
            .iter()
            .zip(&procedures)
            .filter_map(|(name, p)| Some((*name, p.ags.as_ref().filter(|ags| ags.by_default || asked.is_some())?)))
    };
    let unused: Vec<&str> = file
        .groups
        .iter()
        .map(|group| group.name.as_str())
        .filter(|name| !mapped().any(|(_, ags)| uses(ags, name)))
        .collect();
    let note = passed_over(reading, &unused);
    let mut journals = Vec::new();
    for (name, ags) in mapped() {
        let index = Index::new(&file, ags)?;
        for (key, (group, row)) in &index.journals {
            let anchor = source.spot(file.grid.cell(*row as usize, file.groups[*group].first_column).span);
            journals.push(reading.journal((name, None), &anchor, |names| {
                let mut raw = index.raw(key, names.procedure);
                raw.notes.extend(note.clone());
                raw
            }));
        }
    }
    if journals.is_empty() {
        let wanted: Vec<&str> = mapped().flat_map(|(_, ags)| &ags.groups).map(String::as_str).collect();
        let message = match asked.filter(|_| wanted.is_empty()) {
            Some(name) => say!("{name} does not read AGS files", "методика {name} не читает файлы AGS"),
            None => {
                say!("{} has no rows in the groups {}", "в {} нет строк в группах {}", reading.name, wanted.join(", "))
            }
        };
        return Err(note.into_iter().fold(Problem::new("ags", message), Problem::help).into());
    }
    Ok(journals)
}

fn group_of(heading: &str) -> &str {
    heading.split('_').next().unwrap_or(heading)
}

fn uses(ags: &Ags, group: &str) -> bool {
    let columns = ags.tables.iter().flat_map(|(_, columns)| columns);
    let mut headings = ags.fields.iter().chain(columns).flat_map(|(_, headings)| headings);
    ags.groups.iter().any(|own| own == group) || headings.any(|heading| group_of(heading) == group)
}

/// Names the groups that were not checked, and the procedures that would check them.
fn passed_over(reading: &Reading, unused: &[&str]) -> Option<Text> {
    if unused.is_empty() {
        return None;
    }
    let mut note = say!("Groups passed over: {}.", "Пропущены группы: {}.", unused.join(", "));
    for (id, groups) in reading.catalog.ags_groups() {
        let offered: Vec<&str> =
            unused.iter().copied().filter(|name| groups.iter().any(|group| group == name)).collect();
        if !offered.is_empty() {
            let offer = say!(
                " To check {}, add --procedure {id}.",
                " Чтобы проверить {}, добавьте --procedure {id}.",
                offered.join(", ")
            );
            note = Text::build(|lang| format!("{}{}", note.get(lang), offer.get(lang)));
        }
    }
    Some(note)
}

struct File {
    grid: Arc<Grid>,
    groups: Vec<Group>,
}

/// The parts of a journal's key; a group may lack some of them.
type Key<'f> = Vec<Option<&'f str>>;

type RowsByKey<'f> = IndexMap<Key<'f>, Vec<u32>>;

/// A journal's key, cut down to the parts that a group has.
fn own_key<'f>(key: &Key<'f>, parts: &[bool]) -> Key<'f> {
    key.iter().zip(parts).map(|(part, has)| part.filter(|_| *has)).collect()
}

/// The rows of each group, by key.
struct Index<'f> {
    file: &'f File,
    /// For each group in use: its position, the parts of the key it has, and its rows.
    rows: Vec<(usize, Vec<bool>, RowsByKey<'f>)>,
    /// Each journal's key, and the group and row where it first appears.
    journals: IndexMap<Key<'f>, (usize, u32)>,
    notes: Vec<Text>,
}

impl<'f> Index<'f> {
    fn new(file: &'f File, ags: &Ags) -> Result<Index<'f>, Problem> {
        let mut index = Index { file, rows: Vec::new(), journals: IndexMap::new(), notes: Vec::new() };
        for (position, group) in file.groups.iter().enumerate().filter(|(_, group)| uses(ags, &group.name)) {
            // A damaged group that only fills in the header is not worth losing the tests for.
            let damaged = group.check(&file.grid, &file.groups[..position]).err();
            match ags.groups.contains(&group.name) {
                true => damaged.map_or(Ok(()), Err)?,
                false
                    if damaged.is_some()
                        || group.rows.iter().any(|&row| group.check_row(&file.grid, row).is_some()) =>
                {
                    index.notes.push(say!(
                        "The group {} is malformed and was not read.",
                        "Группа {} повреждена и не прочитана.",
                        group.name
                    ));
                    continue;
                }
                false => {}
            }
            let columns: Vec<Option<usize>> =
                ags.key.iter().map(|part| part.iter().find_map(|heading| group.column(heading))).collect();
            let part = |row: u32, column: &Option<usize>| {
                column.map(|column| file.grid.text(file.grid.cell(row as usize, column)))
            };
            let mut rows = RowsByKey::new();
            for run in group.rows.chunk_by(|a, b| columns.iter().all(|column| part(*a, column) == part(*b, column))) {
                rows.entry(columns.iter().map(|column| part(run[0], column)).collect()).or_default().extend(run);
            }
            index.rows.push((position, columns.iter().map(Option::is_some).collect(), rows));
        }
        for name in &ags.groups {
            for (position, _, rows) in index.rows.iter().filter(|(position, ..)| file.groups[*position].name == *name) {
                for (key, rows) in rows {
                    index
                        .journals
                        .entry(key.iter().map(|part| part.or(Some(""))).collect())
                        .or_insert((*position, rows[0]));
                }
            }
        }
        Ok(index)
    }

    /// The group that has one of `headings`, its column there, and the journal's rows in it.
    fn find(&self, key: &Key<'f>, headings: &Headings) -> impl Iterator<Item = (&'f Group, usize, &[u32])> {
        headings.iter().filter_map(move |heading| {
            // A key heading, such as the location, stands in many groups; any of them will do.
            self.rows.iter().find_map(|(position, parts, rows)| {
                let group = &self.file.groups[*position];
                let column = group.column(heading)?;
                Some((group, column, &rows.get(&own_key(key, parts))?[..]))
            })
        })
    }

    fn raw(&self, key: &Key<'f>, procedure: &Procedure) -> Raw {
        let grid = &self.file.grid;
        let id: Vec<&str> = key.iter().flatten().copied().filter(|part| !part.is_empty()).collect();
        let mut raw = Raw { id: Some(id.join("/")), lenient: true, notes: self.notes.clone(), ..Raw::default() };
        let Some(ags) = &procedure.ags else { return raw };
        let heading = |slot: SlotId, group: &Group, column: usize| {
            let own = &group.headings[column - group.first_column];
            Heading {
                zero_is_blank: ags.zero_is_blank.contains(&own.name),
                ..Heading::new(slot, &own.unit, grid.source.spot(own.span))
            }
        };
        for (position, parts, rows) in &self.rows {
            let rows = rows.get(&own_key(key, parts)).into_iter().flatten();
            raw.problems.extend(rows.filter_map(|&row| self.file.groups[*position].check_row(grid, row)));
        }
        for (slot, headings) in &ags.fields {
            let cells = self.find(key, headings).map(|(group, column, rows)| {
                let filled = rows
                    .iter()
                    .map(move |&row| grid.cell(row as usize, column))
                    .filter(|cell| !grid.text(*cell).is_empty());
                (group, column, filled)
            });
            for (group, column, mut filled) in cells {
                let Some(first) = filled.next() else { continue };
                let other = filled.find(|cell| grid.text(*cell) != grid.text(first));
                let conflict =
                    other.map(|cell| Entry::new(grid.text(cell), Form::Conflict, grid.source.spot(cell.span)));
                raw.fields.push((heading(*slot, group, column), conflict.unwrap_or_else(|| grid.entry(first))));
                break;
            }
        }
        for (table, columns) in &ags.tables {
            let found: Vec<_> =
                columns.iter().filter_map(|(slot, headings)| Some((*slot, self.find(key, headings).next()?))).collect();
            let Some(&(_, (group, _, rows))) = found.first() else { continue };
            let mut rows = rows.to_vec();
            for column in ags.sort_by.iter().rev().filter_map(|name| group.column(name)) {
                let value = |row: &u32| {
                    number::parse(grid.text(grid.cell(*row as usize, column)))
                        .map_or(f64::INFINITY, |number| number.value)
                };
                rows.sort_by(|a, b| value(a).total_cmp(&value(b)));
            }
            let own = found.iter().filter(|(_, (other, ..))| other.name == group.name);
            let columns = own.map(|(slot, (_, column, _))| (*column, heading(*slot, group, *column))).collect();
            raw.tables.push(RawTable {
                table: *table,
                spot: grid.source.spot(group.span),
                columns,
                grid: grid.clone(),
                rows,
            });
        }
        raw
    }
}
