//! The rows of each group by key, and the journals that the keys make.

use std::rc::Rc;

use smallvec::SmallVec;

use super::choice::Filter;
use super::group::{Group, without_padding};
use crate::lang::{Text, say};
use crate::maps::{HashMap, HashSet, IndexMap};
use crate::source::limits;
use crate::spec::{Ags, Join};

/// The parts of a journal's key; a group may lack some of them.
pub type Key<'f> = Vec<Option<&'f str>>;

/// The rows of one group that share a key.
#[derive(Default)]
pub struct Run {
    pub rows: SmallVec<[u32; 4]>,
    pub damaged: Vec<u32>,
    /// How many journals it belongs to.
    pub journals: usize,
    /// How many of them are blank in the parts of the key that are blank throughout this group.
    exact: usize,
}

impl Run {
    /// Of several journals that it fits, one whose key is blank just where its own is has it alone.
    pub fn owners(&self) -> usize {
        if self.exact == 1 { 1 } else { self.journals }
    }
}

type Runs<'f> = IndexMap<Key<'f>, Run>;

/// Several procedures look into one group by the same key. By the group, its columns of the key and which are measures.
pub type SharedRuns<'f> = HashMap<(*const Group, Vec<Option<usize>>, Vec<bool>), Rc<Runs<'f>>>;

/// A group in use.
pub struct Keyed<'f> {
    pub group: &'f Group,
    /// Whether its keys make journals. The others only add to them.
    pub leads: bool,
    pub join: Option<&'f Join>,
    /// For each part of the key, its column here.
    pub columns: Vec<Option<usize>>,
    /// The parts of the key whose heading it has, and never fills in.
    blank_parts: Vec<usize>,
    /// The rows that count.
    pub kept: Vec<u32>,
    runs: Rc<Runs<'f>>,
    /// The keys of rows that `only` or `except` leaves out.
    excluded: HashSet<Key<'f>>,
}

/// A journal's key, and the group and row where it first appears.
pub struct Lead<'f> {
    pub key: Key<'f>,
    pub group: usize,
    pub row: u32,
}

pub struct Index<'f> {
    pub groups: Vec<Keyed<'f>>,
    pub journals: Vec<Lead<'f>>,
    /// For each heading, the groups that have it and its column there. One of the key stands in many.
    pub places: HashMap<&'f str, Vec<(usize, usize)>>,
}

impl<'f> Index<'f> {
    pub fn new(sound: &[&'f Group], ags: &'f Ags, shared: &mut SharedRuns<'f>) -> Index<'f> {
        // A depth is the same key as 1.5 or 1.50, but a test's number 1.1 is not 1.10.
        let has_unit =
            |group: &Group, name: &str| group.column(name).is_some_and(|at| !group.heading(at).unit.is_empty());
        let is_measure = |part: &Vec<String>| part.iter().any(|name| sound.iter().any(|group| has_unit(group, name)));
        let measures: Vec<bool> = ags.key.iter().map(is_measure).collect();
        let mut groups: Vec<Keyed> = sound.iter().map(|group| Keyed::new(group, ags, &measures, shared)).collect();
        groups.sort_by_key(|keyed| ags.groups.iter().position(|name| *name == keyed.group.name).unwrap_or(usize::MAX));
        let mut places: HashMap<&str, Vec<_>> = HashMap::default();
        for (position, &Keyed { group, .. }) in groups.iter().enumerate() {
            for (column, heading) in (group.first_column..).zip(&group.headings) {
                places.entry(&heading.name).or_default().push((position, column));
            }
        }
        let journals = if ags.each_row { by_row(&groups, &measures) } else { by_key(&mut groups) };
        Index { groups, journals, places }
    }

    /// Says which of the groups that add to journals have rows that were left out.
    pub fn notes(&self) -> impl Iterator<Item = Text> {
        let damaged = |keyed: &&Keyed| !keyed.leads && keyed.runs.values().any(|run| !run.damaged.is_empty());
        self.groups.iter().filter(damaged).map(|keyed| {
            say!(
                "The group {} has malformed rows, which were not read.",
                "В группе {} есть повреждённые строки; они не прочитаны.",
                keyed.group.name
            )
        })
    }

    /// The rows that went into journals, by group.
    pub fn taken(&self) -> impl Iterator<Item = (&'f Group, Vec<u32>)> {
        self.groups.iter().filter(|keyed| keyed.leads).map(|keyed| {
            let claimed = keyed.runs.values().filter(|run| run.journals > 0).flat_map(|run| &run.rows);
            (keyed.group, if keyed.runs.is_empty() { keyed.kept.clone() } else { claimed.copied().collect() })
        })
    }
}

fn whole(key: Key) -> Key {
    key.into_iter().map(|part| part.or(Some(""))).collect()
}

fn by_row<'f>(groups: &[Keyed<'f>], measures: &[bool]) -> Vec<Lead<'f>> {
    let leading = groups.iter().enumerate().filter(|(_, keyed)| keyed.leads);
    let rows = leading.flat_map(|(group, keyed)| keyed.kept.iter().map(move |&row| (group, keyed, row)));
    rows.map(|(group, keyed, row)| Lead { key: whole(keyed.key(row, measures).collect()), group, row }).collect()
}

/// The fullest keys go first, so that a group which lacks a part joins their journals and makes none of its own.
fn by_key<'f>(groups: &mut [Keyed<'f>]) -> Vec<Lead<'f>> {
    let mut leading: Vec<usize> = (0..groups.len()).filter(|&position| groups[position].leads).collect();
    leading.sort_by_key(|&position| groups[position].columns.iter().filter(|column| column.is_none()).count());
    let mut journals = Vec::new();
    for &group in &leading {
        let unclaimed = groups[group].runs.iter().filter(|(_, run)| run.journals == 0);
        let found: Vec<(Key, u32)> = unclaimed.map(|(key, run)| (whole(key.clone()), run.rows[0])).collect();
        for (key, row) in found {
            if leading.iter().any(|&other| groups[other].excludes(&key)) {
                continue;
            }
            for &other in &leading {
                let own = groups[other].own_key(&key);
                let exact = usize::from(groups[other].is_blank_alike(&key));
                if let Some(run) = Rc::get_mut(&mut groups[other].runs).and_then(|runs| runs.get_mut(&own[..])) {
                    (run.journals, run.exact) = (run.journals + 1, run.exact + exact);
                }
            }
            journals.push(Lead { key, group, row });
        }
    }
    journals
}

impl<'f> Keyed<'f> {
    fn new(group: &'f Group, ags: &'f Ags, measures: &[bool], shared: &mut SharedRuns<'f>) -> Keyed<'f> {
        let leads = ags.groups.contains(&group.name);
        let join = ags.joins.iter().find(|join| join.group == group.name && !leads);
        // After the first part, a heading that is never filled in is as good as absent.
        let in_use =
            |part: usize, column| part == 0 || group.rows.iter().any(|&row| !group.bytes(row, column).is_empty());
        let column = |(part, names): (usize, &Vec<String>)| {
            let must_agree = join.is_none_or(|join| !names.iter().any(|name| join.without.contains(name)));
            names.iter().find_map(|name| group.column(name)).filter(|&column| must_agree && in_use(part, column))
        };
        let columns: Vec<Option<usize>> = ags.key.iter().enumerate().map(column).collect();
        let has_heading = |part: &usize| ags.key[*part].iter().any(|name| group.column(name).is_some());
        let blank_parts = (0..columns.len()).filter(|part| columns[*part].is_none()).filter(has_heading).collect();
        let mut keyed = Keyed {
            group,
            leads,
            join,
            columns,
            blank_parts,
            kept: Vec::with_capacity(group.rows.len()),
            runs: Rc::default(),
            excluded: HashSet::default(),
        };
        let filter = Filter::new(group, ags);
        for &row in &group.rows {
            if (filter.allows(row) && filter.is_filled(row)) || group.is_damaged(row) {
                keyed.kept.push(row);
            } else if !filter.allows(row) {
                keyed.excluded.insert(keyed.key(row, measures).collect());
            }
        }
        if !leads && keyed.kept.len() == group.rows.len() {
            let used =
                keyed.columns.iter().zip(measures).map(|(column, measure)| column.is_some() && *measure).collect();
            let known = shared.entry((group, keyed.columns.clone(), used));
            keyed.runs = known.or_insert_with(|| keyed.runs(measures).into()).clone();
        } else if !(leads && ags.each_row) {
            keyed.runs = keyed.runs(measures).into();
        }
        keyed
    }

    fn key(&self, row: u32, measures: &[bool]) -> impl Iterator<Item = Option<&'f str>> {
        let group = self.group;
        let texts = self.columns.iter().map(move |column| column.map(|column| group.text(row, column)));
        texts.zip(measures).map(|(text, &measure)| if measure { text.map(without_padding) } else { text })
    }

    fn runs(&self, measures: &[bool]) -> Runs<'f> {
        // The last parts are the likeliest to differ.
        let columns: Vec<usize> = self.columns.iter().rev().flatten().copied().collect();
        let stretches: Vec<&[u32]> = self.kept.chunk_by(|a, b| self.group.agree([*a, *b], &columns)).collect();
        let mut runs = Runs::with_capacity_and_hasher(stretches.len(), Default::default());
        for rows in stretches {
            let run = runs.entry(self.key(rows[0], measures).collect()).or_default();
            run.rows.reserve(rows.len());
            for &row in rows {
                let damaged = self.group.is_damaged(row);
                if damaged && run.damaged.len() < limits::PROBLEMS_PER_JOURNAL {
                    run.damaged.push(row);
                }
                if self.leads || !damaged {
                    run.rows.push(row);
                }
            }
        }
        runs
    }

    /// A journal's key, cut down to the parts that this group has.
    fn own_key(&self, key: &Key<'f>) -> SmallVec<[Option<&'f str>; 8]> {
        key.iter().zip(&self.columns).map(|(part, column)| column.and(*part)).collect()
    }

    fn excludes(&self, key: &Key<'f>) -> bool {
        !self.excluded.is_empty() && self.excluded.contains(&self.own_key(key)[..]) && self.run(key).is_none()
    }

    pub fn run(&self, key: &Key<'f>) -> Option<&Run> {
        let run = if self.runs.is_empty() { None } else { self.runs.get(&self.own_key(key)[..]) };
        run.filter(|run| run.exact != 1 || self.is_blank_alike(key))
    }

    fn is_blank_alike(&self, key: &Key<'f>) -> bool {
        !self.blank_parts.is_empty() && self.blank_parts.iter().all(|part| key[*part] == Some(""))
    }

    /// The values of the key in a row, as written.
    pub fn id(&self, row: u32) -> String {
        let parts = self.columns.iter().flatten().map(|&column| self.group.text(row, column));
        parts.filter(|part| !part.is_empty()).collect::<SmallVec<[_; 8]>>().join("/")
    }
}
