//! Which rules the tests never see pass or fail, and which table rows they never hit.

use rayon::prelude::*;

use super::testing::Tests;
use super::{Workspace, place};
use crate::audit::Outcome;
use crate::lang::{Phrase, Text, say, tr};
use crate::maps::IndexMap;
use crate::source::{Problem, Spot};
use crate::spec::{Check, Lookup, Procedure, Section, cells_at};

#[derive(Default)]
pub struct Coverage {
    /// Covered, and in all.
    pub rules: (usize, usize),
    pub rows: (usize, usize),
    /// What is not covered, and where it is written.
    pub misses: Vec<(Spot, Text)>,
    pub problems: Vec<Problem>,
}

/// A rule must be covered in each procedure that has it. A row of a shared table needs only one test anywhere.
pub fn coverage(workspace: &Workspace) -> Coverage {
    let mut coverage = Coverage::default();
    let all = workspace.all();
    let tried = all.par_iter().map(|(edition, loaded)| {
        let (Ok(procedure), Some(tests)) = (loaded, Tests::read(&workspace.catalog, &edition.path)) else {
            return Ok(Vec::new());
        };
        tests.map(|tests| {
            tests.run(&workspace.catalog, procedure, false).filter(|tried| tried.wrong.is_empty()).collect()
        })
    });
    let mut rules: IndexMap<_, (Spot, Vec<Outcome>, bool)> = IndexMap::default();
    let mut rows: IndexMap<_, (Spot, Text, bool)> = IndexMap::default();
    for (one @ (edition, loaded), tried) in all.iter().zip(tried.collect::<Vec<Result<Vec<_>, _>>>()) {
        let (procedure, tried) = match (loaded, tried) {
            (Ok(procedure), Ok(tried)) => (procedure, tried),
            (loaded, tried) => {
                let problems = loaded.as_ref().err().cloned().or(tried.err());
                coverage.problems.extend(problems.filter(|_| workspace.touches(one)).unwrap_or_default());
                continue;
            }
        };
        for (index, rule) in procedure.rules.iter().enumerate() {
            let (spot, wanted) = match &rule.check {
                Check::Require(condition) => (&condition.spot, vec![Outcome::Pass, Outcome::Fail]),
                Check::Recorded(_) => (&rule.about.spot, vec![Outcome::Pass, Outcome::Fail]),
                Check::Manual => (&rule.about.spot, vec![Outcome::Manual]),
            };
            // A later edition answers only for the rules it changes.
            let key = (procedure.id.clone(), rule.about.name.clone(), place(spot));
            let (_, lacking, _) = rules.entry(key).or_insert((
                spot.clone(),
                wanted,
                workspace.has(&edition.path) || workspace.holds(spot),
            ));
            lacking.retain(|outcome| !tried.iter().any(|case| case.outcomes.get(index) == Some(outcome)));
        }
        for (id, lookup) in procedure.lookups.iter().enumerate() {
            for (index, entry) in lookup.entries.iter().enumerate() {
                let what = say!(
                    "{}: no test hits the row [{}]",
                    "{}: ни один тест не попадает в строку [{}]",
                    lookup.about.name,
                    entry.heading.join("; ")
                );
                let spot = last_written(procedure, lookup, index);
                let (.., hit) = rows.entry(place(&spot)).or_insert((spot, what, false));
                *hit |= tried.iter().any(|case| case.hits.contains(&(crate::expr::LookupId(id), index)));
            }
        }
    }
    for ((procedure, name, _), (spot, lacking, _)) in rules.into_iter().filter(|(_, (.., in_scope))| *in_scope) {
        coverage.rules = (coverage.rules.0 + usize::from(lacking.is_empty()), coverage.rules.1 + 1);
        coverage.misses.extend((!lacking.is_empty()).then(|| (spot, never_seen(&procedure, &name, &lacking))));
    }
    for (spot, what, hit) in rows.into_values().filter(|(spot, ..)| workspace.holds(spot)) {
        coverage.rows = (coverage.rows.0 + usize::from(hit), coverage.rows.1 + 1);
        coverage.misses.extend((!hit).then_some((spot, what)));
    }
    coverage
}

fn never_seen(procedure: &str, rule: &str, lacking: &[Outcome]) -> Text {
    let verb = |outcome: &Outcome| match outcome {
        Outcome::Pass => Phrase("pass", "выполняется"),
        Outcome::Fail => Phrase("fail", "нарушается"),
        _ => Phrase("apply", "применяется"),
    };
    Text::build(|lang| {
        let verbs: Vec<&str> = lacking.iter().map(|outcome| verb(outcome).get(lang)).collect();
        let verbs = verbs.join(lang.pick(" or ", " и не "));
        tr!(
            lang,
            "{procedure}: {rule} is never seen to {verbs}",
            "{procedure}: правило {rule} ни в одном тесте не {verbs}"
        )
    })
}

/// Where an entry of a lookup stands; or its amended cell, which the tests of the earlier edition say nothing about.
fn last_written(procedure: &Procedure, lookup: &Lookup, index: usize) -> Spot {
    let (entry, outline) = (&lookup.entries[index], &procedure.outline);
    let position = lookup.entries[..index].iter().filter(|other| other.row == entry.row).count();
    let item = outline.items.iter().find(|item| item.section == Section::Lookups && item.name == lookup.about.name);
    let Some(item) = item else { return entry.spot.clone() };
    let cells = cells_at(&item.node, entry.row, position);
    // Of two editions that amend a row, the later is opened first.
    let age = |spot: &&Spot| {
        let opened = outline.files.iter().position(|(_, file)| file.spot.source.name == spot.source.name);
        (spot.source.name == item.key.spot.source.name, opened)
    };
    let spots = std::iter::once(&entry.spot).chain(cells.iter().map(|cell| &cell.spot));
    spots.min_by_key(age).unwrap_or(&entry.spot).clone()
}
