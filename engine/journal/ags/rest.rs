//! What an AGS file holds besides the tests that were checked.

use std::sync::Arc;

use super::choice;
use super::group::{Group, group_of};
use crate::journal::reading::{Reading, Unaudited};
use crate::lang::{Text, say};
use crate::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::source::Problem;
use crate::spec::{Ags, Procedure};

/// Every journal repeats the note on what was passed over, so it must not grow with the file.
const NAMES_IN_A_NOTE: usize = 100;

pub fn listed(names: &[impl AsRef<str>]) -> String {
    let rest = (names.len() > NAMES_IN_A_NOTE).then_some("…");
    names.iter().map(AsRef::as_ref).take(NAMES_IN_A_NOTE).chain(rest).collect::<Vec<_>>().join(", ")
}

/// Each procedure that reads some of these groups only when asked, with those groups.
fn offers<'g>(reading: &Reading, groups: &[&'g str]) -> Vec<(String, Vec<&'g str>)> {
    let offer = |id: &String| {
        let own = reading.catalog.ags_groups(id);
        (id.clone(), groups.iter().copied().filter(|name| own.iter().any(|group| group == name)).collect::<Vec<_>>())
    };
    reading.catalog.asked_ags_readers().iter().map(offer).filter(|(_, groups)| !groups.is_empty()).collect()
}

fn with_offers(reading: &Reading, note: Text, groups: &[&str]) -> Text {
    offers(reading, groups).iter().fold(note, |note, (id, groups)| {
        let offer = say!(
            " To check {}, add --procedure {id}.",
            " Чтобы проверить {}, добавьте --procedure {id}.",
            groups.join(", ")
        );
        Text::build(|lang| format!("{}{}", note.get(lang), offer.get(lang)))
    })
}

/// Names the groups that were not checked, and the procedures that would check them.
pub fn passed_over(reading: &Reading, groups: &[Group], mapped: &[&Ags]) -> Option<Text> {
    let present: IndexSet<&str> = groups.iter().map(|group| group.name.as_str()).collect();
    let unused: Vec<&str> =
        present.into_iter().filter(|name| !mapped.iter().any(|ags| choice::uses(ags, name))).collect();
    let note = say!("Groups passed over: {}.", "Пропущены группы: {}.", listed(&unused));
    (!unused.is_empty()).then(|| with_offers(reading, note, &unused))
}

/// Says what the file does hold, and how to have that audited.
pub fn nothing_to_check(reading: &Reading, groups: &[Group], procedures: &[(&str, Arc<Procedure>)]) -> Problem {
    let catalog = reading.catalog;
    let wanted: Vec<String> = match (reading.procedure_name(None), procedures) {
        (Some(_), [(_, asked)]) => asked.ags.iter().flat_map(|ags| ags.groups.clone()).collect(),
        _ => catalog.unasked_ags_readers(false).iter().flat_map(|id| catalog.ags_groups(id)).cloned().collect(),
    };
    let message = match reading.procedure_name(None).filter(|_| wanted.is_empty()) {
        Some((name, _)) => say!("{name} does not read AGS files", "методика {name} не читает файлы AGS"),
        None => say!("{} has no rows in the groups {}", "в {} нет строк в группах {}", reading.name, wanted.join(", ")),
    };
    let held: IndexMap<&str, usize> = groups.iter().map(|group| (group.name.as_str(), group.rows.len())).collect();
    let counted: Vec<String> = held.iter().map(|(name, rows)| format!("{name} ({rows})")).collect();
    let note = say!(
        "Its groups and their rows: {}. `geoaudit review` audits the tests in them.",
        "Группы файла и число строк: {}. Испытания в них проверяет `geoaudit review`.",
        listed(&counted)
    );
    Problem::new("ags", message).help(with_offers(reading, note, &held.into_keys().collect::<Vec<_>>()))
}

/// The rows that some procedure has taken, by group.
#[derive(Default)]
pub struct Taken(HashMap<*const Group, Vec<u32>>);

impl Taken {
    pub fn add(&mut self, group: &Group, rows: &[u32]) {
        let taken = self.0.entry(group).or_default();
        taken.extend(rows);
        taken.sort_unstable();
        taken.dedup();
    }

    /// The rows that none has. A group with none of the headings that journals go by holds no tests, nor does the list of those.
    pub fn rest(
        &self,
        reading: &Reading,
        groups: &[Group],
        applied: &[(&str, Arc<Procedure>)],
        is_empty: bool,
    ) -> Vec<Unaudited> {
        let firsts = applied.iter().filter_map(|(_, procedure)| procedure.ags.as_ref()?.key.first());
        let places: HashSet<&String> = firsts.flatten().collect();
        let mut rest: IndexMap<&str, usize> = IndexMap::default();
        for group in groups {
            let lists_places = places.iter().any(|heading| group_of(heading) == group.name);
            if places.is_empty()
                || (!lists_places && group.headings.iter().any(|heading| places.contains(&heading.name)))
            {
                let taken = self.0.get(&std::ptr::from_ref(group)).map_or(&[][..], Vec::as_slice);
                let left =
                    group.rows.iter().filter(|row| taken.len() < group.rows.len() && taken.binary_search(row).is_err());
                *rest.entry(&group.name).or_default() += left.filter(|row| group.says_anything(**row)).count();
            }
        }
        rest.retain(|_, rows| *rows > 0);
        let offers =
            if rest.is_empty() { Vec::new() } else { offers(reading, &rest.keys().copied().collect::<Vec<_>>()) };
        let rows = rest.into_iter().map(|(group, rows)| {
            let offer = offers.iter().find(|(_, groups)| groups.contains(&group)).map(|(id, _)| id.clone());
            Unaudited::Rows { group: group.into(), rows, offer }
        });
        let nothing = is_empty.then(|| Unaudited::NoTest { file: reading.name.clone(), sheet: None });
        nothing.into_iter().chain(rows).collect()
    }
}
