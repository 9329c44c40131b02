//! Mutation: change each limit, coefficient, comparison and table cell, and see whether a test notices.

use std::sync::Arc;

use rayon::prelude::*;

use super::sites::{self, Mutant};
use super::testing::{State, Tests};
use super::{Workspace, place};
use crate::lang::say;
use crate::maps::HashSet;
use crate::source::{Problem, Source};
use crate::spec::{Catalog, Procedure};

#[derive(Default)]
pub struct Mutation {
    pub caught: usize,
    /// Changes that make no valid spec. They prove nothing either way.
    pub invalid: usize,
    pub survivors: Vec<Mutant>,
}

/// `progress` is told how many mutants there are, each time one is done.
pub fn mutate(workspace: &Workspace, progress: &(dyn Fn(usize) + Sync)) -> Result<Mutation, Vec<Problem>> {
    let mut users: Vec<(Arc<Procedure>, Option<Tests>)> = Vec::new();
    for (edition, loaded) in workspace.all().into_iter().filter(|one| workspace.touches(one)) {
        let tests = Tests::read(&workspace.catalog, &edition.path).transpose();
        match (loaded, tests) {
            (Ok(procedure), Ok(tests))
                if tests.as_ref().is_none_or(|tests| passes(tests, &workspace.catalog, &procedure)) =>
            {
                users.push((procedure, tests))
            }
            // Another procedure that shares a part is no reason to stop, but its tests cannot judge.
            _ if !workspace.has(&edition.path) => {}
            (Err(problems), _) | (_, Err(problems)) => return Err(problems),
            (Ok(procedure), _) => {
                let problem = Problem::new(
                    "wrong",
                    say!(
                        "the tests of {} do not pass as it is",
                        "тесты {} не проходят и без изменений",
                        procedure.full_id()
                    ),
                );
                return Err(problem
                    .help(say!("Run `geoaudit spec test` first.", "Сначала выполните `geoaudit spec test`."))
                    .into());
            }
        }
    }
    let mut seen = HashSet::default();
    let mut mutants: Vec<Mutant> = users.iter().flat_map(|(procedure, _)| sites::mutants(procedure)).collect();
    mutants.retain(|Mutant { edits, .. }| {
        workspace.holds(&edits[0].0) && seen.insert((place(&edits[0].0), edits[0].1.clone()))
    });
    let verdicts: Vec<Option<bool>> = mutants
        .par_iter()
        .map(|mutant| is_caught(workspace, &users, mutant))
        .inspect(|_| progress(mutants.len()))
        .collect();
    let mut mutation = Mutation::default();
    for (mutant, caught) in mutants.into_iter().zip(verdicts) {
        match caught {
            Some(true) => mutation.caught += 1,
            Some(false) => mutation.survivors.push(mutant),
            None => mutation.invalid += 1,
        }
    }
    mutation.survivors.sort_by_key(|mutant| place(&mutant.edits[0].0));
    Ok(mutation)
}

/// A case without a snapshot cannot notice a change in it, so only its expectations count.
fn passes(tests: &Tests, catalog: &Catalog, procedure: &Procedure) -> bool {
    tests.run(catalog, procedure, false).all(|tried| matches!(tests.state(&tried), State::Passed | State::New))
}

/// `None` if the changed spec does not compile.
fn is_caught(workspace: &Workspace, users: &[(Arc<Procedure>, Option<Tests>)], mutant: &Mutant) -> Option<bool> {
    let source = &mutant.edits[0].0.source;
    let mut edits: Vec<_> = mutant.edits.iter().filter(|(spot, _)| spot.source.name == source.name).collect();
    edits.sort_by_key(|(spot, _)| std::cmp::Reverse(spot.span));
    edits.dedup_by_key(|(spot, _)| spot.span);
    let mut text = source.text.clone();
    edits.iter().for_each(|(spot, new)| text.replace_range(spot.span.range(), new));
    let path = workspace.scope.iter().find(|path| workspace.catalog.files.name(path) == source.name)?;
    let catalog = Catalog::new(workspace.catalog.files.edited(path, Source::new(&source.name, text)));
    let mut compiled = HashSet::default();
    for (procedure, tests) in
        users.iter().filter(|(procedure, _)| procedure.outline.files.iter().any(|(own, _)| own == path))
    {
        let changed = match catalog.get(&procedure.full_id()) {
            Ok(changed) => changed,
            // A later edition finds the rows that it amends by their cells, and may have lost one.
            Err(_) if compiled.contains(&procedure.id) => continue,
            Err(_) => return None,
        };
        compiled.insert(&procedure.id);
        if tests.as_ref().is_some_and(|tests| !passes(tests, &catalog, &changed)) {
            return Some(true);
        }
    }
    Some(false)
}
