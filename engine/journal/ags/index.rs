//! The rows of each group by key, and the journals that the keys make.

use std::collections::{HashMap, HashSet};

use indexmap::{IndexMap, IndexSet};

use super::group::{Group, group_of, without_padding};
use crate::lang::{Text, say};
use crate::source::{Problem, limits};
use crate::spec::Ags;

/// The parts of a journal's key; a group may lack some of them.
pub type Key<'f> = Vec<Option<&'f str>>;

/// The rows of one group that share a key.
#[derive(Default)]
pub struct Run {
    pub rows: Vec<u32>,
    pub damaged: Vec<u32>,
    /// How many journals it belongs to.
    pub journals: usize,
}

/// A group in use.
pub struct Keyed<'f> {
    pub group: &'f Group,
    /// Whether its keys make journals. The others only add to them.
    pub leads: bool,
    /// For each part of the key, its column here.
    pub columns: Vec<Option<usize>>,
    runs: IndexMap<Key<'f>, Run>,
}

pub struct Index<'f> {
    pub groups: Vec<Keyed<'f>>,
    /// Each journal's key, and the group and row where it first appears.
    pub journals: IndexMap<Key<'f>, (usize, u32)>,
    /// For each heading, the groups that have it and its column there. One of the key stands in many.
    pub places: HashMap<&'f str, Vec<(usize, usize)>>,
    pub notes: Vec<Text>,
}

pub fn uses(ags: &Ags, group: &str) -> bool {
    let columns = ags.tables.iter().flat_map(|(_, columns)| columns);
    let mapped = ags.fields.iter().chain(&ags.reported).chain(columns);
    let mut headings = mapped.flat_map(|(_, headings)| headings).flat_map(|joined| joined.split_whitespace());
    ags.groups.iter().any(|own| own == group) || headings.any(|heading| group_of(heading) == group)
}

impl<'f> Index<'f> {
    pub fn new(file: &'f [Group], ags: &Ags) -> Result<Index<'f>, Problem> {
        let (sound, mut notes) = sound_groups(file, ags)?;
        // A depth is the same key as 1.5 or 1.50, but a test's number 1.1 is not 1.10.
        let has_unit =
            |group: &Group, name: &str| group.column(name).is_some_and(|at| !group.heading(at).unit.is_empty());
        let is_measure = |part: &Vec<String>| part.iter().any(|name| sound.iter().any(|group| has_unit(group, name)));
        let measures: Vec<bool> = ags.key.iter().map(is_measure).collect();
        let mut groups: Vec<Keyed> = sound.iter().map(|group| Keyed::new(group, ags, &measures)).collect();
        groups.sort_by_key(|keyed| ags.groups.iter().position(|name| *name == keyed.group.name).unwrap_or(usize::MAX));
        for keyed in groups.iter().filter(|keyed| !keyed.leads) {
            if keyed.runs.values().any(|run| !run.damaged.is_empty()) {
                notes.push(say!(
                    "The group {} has malformed rows, which were not read.",
                    "В группе {} есть повреждённые строки; они не прочитаны.",
                    keyed.group.name
                ));
            }
        }
        let mut places: HashMap<&str, Vec<_>> = HashMap::new();
        for (position, &Keyed { group, .. }) in groups.iter().enumerate() {
            for (column, heading) in (group.first_column..).zip(&group.headings) {
                places.entry(&heading.name).or_default().push((position, column));
            }
        }
        let journals = journals(&mut groups);
        Ok(Index { groups, journals, places, notes })
    }
}

/// The groups in use. A damaged one that only fills in the header is not worth losing the tests for.
fn sound_groups<'f>(file: &'f [Group], ags: &Ags) -> Result<(Vec<&'f Group>, Vec<Text>), Problem> {
    let (mut sound, mut seen, mut damaged) = (Vec::new(), HashSet::new(), IndexSet::new());
    for group in file.iter().filter(|group| uses(ags, &group.name)) {
        match group.check(!seen.insert(&group.name)) {
            Ok(()) => sound.push(group),
            Err(problem) if ags.groups.contains(&group.name) => return Err(problem),
            Err(_) => _ = damaged.insert(&group.name),
        }
    }
    let note =
        |name| say!("The group {name} is malformed and was not read.", "Группа {name} повреждена и не прочитана.");
    Ok((sound, damaged.into_iter().map(note).collect()))
}

/// The fullest keys go first, so that a group which lacks a part joins their journals and makes none of its own.
fn journals<'f>(groups: &mut [Keyed<'f>]) -> IndexMap<Key<'f>, (usize, u32)> {
    let mut leading: Vec<usize> = (0..groups.len()).filter(|&position| groups[position].leads).collect();
    leading.sort_by_key(|&position| groups[position].columns.iter().filter(|column| column.is_none()).count());
    let mut journals = IndexMap::new();
    for &position in &leading {
        let unclaimed = groups[position].runs.iter().filter(|(_, run)| run.journals == 0);
        let found: Vec<(Key, u32)> =
            unclaimed.map(|(key, run)| (key.iter().map(|part| part.or(Some(""))).collect(), run.rows[0])).collect();
        for (key, row) in found {
            for &other in &leading {
                let own = groups[other].own_key(&key);
                groups[other].runs.entry(own).and_modify(|run| run.journals += 1);
            }
            journals.insert(key, (position, row));
        }
    }
    journals
}

impl<'f> Keyed<'f> {
    fn new(group: &'f Group, ags: &Ags, measures: &[bool]) -> Keyed<'f> {
        let leads = ags.groups.contains(&group.name);
        // After the first part, a heading that is never filled in is as good as absent.
        let in_use =
            |part: usize, column| part == 0 || group.rows.iter().any(|&row| !group.text(row, column).is_empty());
        let column = |(part, names): (usize, &Vec<String>)| {
            names.iter().find_map(|name| group.column(name)).filter(|&column| in_use(part, column))
        };
        let columns: Vec<Option<usize>> = ags.key.iter().enumerate().map(column).collect();
        let key = |row: u32| {
            let texts = columns.iter().map(move |column| column.map(|column| group.text(row, column)));
            texts.zip(measures).map(|(text, &measure)| if measure { text.map(without_padding) } else { text })
        };
        let mut runs: IndexMap<Key, Run> = IndexMap::new();
        for rows in group.rows.chunk_by(|a, b| key(*a).eq(key(*b))) {
            let run = runs.entry(key(rows[0]).collect()).or_default();
            for &row in rows {
                let damaged = group.is_damaged(row);
                if damaged && run.damaged.len() < limits::PROBLEMS_PER_JOURNAL {
                    run.damaged.push(row);
                }
                if leads || !damaged {
                    run.rows.push(row);
                }
            }
        }
        Keyed { group, leads, columns, runs }
    }

    /// A journal's key, cut down to the parts that this group has.
    fn own_key(&self, key: &Key<'f>) -> Key<'f> {
        key.iter().zip(&self.columns).map(|(part, column)| column.and(*part)).collect()
    }

    pub fn run(&self, key: &Key<'f>) -> Option<&Run> {
        self.runs.get(&self.own_key(key))
    }

    /// The values of the key in a row, as written.
    pub fn id(&self, row: u32) -> String {
        let parts = self.columns.iter().flatten().map(|&column| self.group.text(row, column));
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
    }
}
