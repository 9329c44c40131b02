//! `geoaudit spec test`

use rayon::prelude::*;

use super::Scope;
use super::watch::Watcher;
use crate::authoring::Workspace;
use crate::authoring::snapshot::{self, Snapshot};
use crate::authoring::testing::{State, Tests, Tried, snapshot_path, stored_snapshot, tests_path};
use crate::cli::output::{self, Existing};
use crate::cli::{Common, Done, Stopped};
use crate::lang::{say, tr};
use crate::maps::IndexMap;
use crate::source::{Problem, Style, printable};
use crate::spec::{Catalog, Edition, Loaded};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scope: Scope,
    /// Accept new and changed snapshots. A wrong case is never accepted
    #[arg(long)]
    update: bool,
    /// Run again whenever a file changes, until Ctrl-C
    #[arg(long, conflicts_with = "update")]
    watch: bool,
}

/// What the tests of one edition came to.
#[derive(Default)]
struct Tested {
    text: String,
    /// By `State`.
    counts: [usize; 4],
    broken: bool,
    /// The lines of every case, unless the base journal is wrong.
    fresh: Option<Snapshot>,
    /// The spec whose tests these extend, and its stored snapshot.
    inherited: Option<(String, Snapshot)>,
}

pub fn run(args: &Args, common: &Common) -> Done {
    if args.watch { watch(args, common) } else { run_once(args, common, &[]) }
}

fn watch(args: &Args, common: &Common) -> Done {
    let (folders, lang) = (args.scope.folders(common), common.lang);
    if folders.is_empty() {
        let message = say!("the built-in specs never change", "встроенные методики не меняются");
        let help = say!("Name the folder to watch.", "Укажите папку, за которой нужно следить.");
        return Err(Problem::new("usage", message).help(help).into());
    }
    let mut watcher = Watcher::new(folders);
    run_once(args, common, &[])?;
    loop {
        output::print(tr!(lang, "Waiting for a change; Ctrl-C ends.\n", "Ожидание изменений; выход — Ctrl-C.\n"))?;
        let changed = watcher.next_change();
        output::print(tr!(lang, "\nChanged: {}\n", "\nИзменено: {}\n", printable(&changed.join(", "))))?;
        if let Err(Stopped(problems)) = run_once(args, common, &changed) {
            output::print(problems.iter().map(|problem| problem.render(common.style())).collect::<String>())?;
        }
    }
}

/// The editions that rest on the changed files, and those that are broken. All, if a change cannot be traced.
fn affected<'a>(all: Vec<(&'a Edition, Loaded)>, changed: &[String]) -> Vec<(&'a Edition, Loaded)> {
    let rests_on = |(_, loaded): &(&Edition, Loaded), file: &String| {
        let mut specs = loaded.iter().flat_map(|procedure| &procedure.outline.files).map(|(path, _)| path);
        specs.any(|path| path == file || tests_path(path) == *file || snapshot_path(path) == *file)
    };
    if changed.is_empty() || !changed.iter().all(|file| all.iter().any(|one| rests_on(one, file))) {
        return all;
    }
    all.into_iter().filter(|one| one.1.is_err() || changed.iter().any(|file| rests_on(one, file))).collect()
}

fn run_once(args: &Args, common: &Common, changed: &[String]) -> Done {
    let workspace = args.scope.open(common)?;
    let chosen = affected(workspace.all().into_iter().filter(|one| workspace.touches(one)).collect(), changed);
    let tested: Vec<(&str, Tested)> = chosen
        .par_iter()
        .map(|(edition, loaded)| (edition.path.as_str(), test(&workspace, edition, loaded, common.style())))
        .collect();
    let tested: IndexMap<&str, Tested> = tested.into_iter().collect();
    let [passed, wrong, changed, new] =
        [0, 1, 2, 3].map(|state| tested.values().map(|one| one.counts[state]).sum::<usize>());
    let (mut text, mut broken) = (String::new(), false);
    for (path, one) in &tested {
        let unwritten = args.update.then(|| update(&workspace.catalog, path, &tested)).and_then(Result::err);
        broken |= one.broken || unwritten.is_some();
        text += &one.text;
        text.extend(unwritten.map(|problem| problem.render(common.style())));
    }
    text += &tr!(
        common.lang,
        "{passed} passed, {wrong} wrong, {changed} changed, {new} new\n",
        "Пройдено: {passed}, не пройдено: {wrong}, изменилось: {changed}, новых: {new}\n"
    );
    if changed + new > 0 {
        text += &if args.update {
            tr!(common.lang, "The snapshots are updated.\n", "Эталоны обновлены.\n")
        } else {
            tr!(
                common.lang,
                "Read the lines above. If they are right, accept them with --update.\n",
                "Прочитайте строки выше. Если они верны, примите их, добавив --update.\n"
            )
        };
    }
    output::print(text)?;
    let failed = wrong > 0 || passed + changed + new == 0 || (!args.update && changed + new > 0);
    Ok(if broken { 2 } else { u8::from(failed) })
}

fn test(workspace: &Workspace, edition: &Edition, loaded: &Loaded, style: Style) -> Tested {
    let lang = style.lang;
    let render = |problems: &[Problem]| problems.iter().map(|problem| problem.render(style)).collect::<String>();
    let broken = |problems: &[Problem]| Tested {
        text: tr!(lang, "BROKEN  {}\n{}", "НЕ ЗАГРУЖЕНА {}\n{}", printable(&edition.path), render(problems)),
        broken: true,
        ..Tested::default()
    };
    let (procedure, tests) = match (loaded, Tests::read(&workspace.catalog, &edition.path)) {
        (Err(own), Some(Err(in_tests))) => return broken(&[&own[..], &in_tests].concat()),
        (Err(problems), _) => return broken(problems),
        (_, Some(Err(problems))) => return broken(&problems),
        (Ok(procedure), None) => {
            return Tested {
                text: printable(&tr!(lang, "no tests {}", "нет тестов   {}", procedure.full_id())) + "\n",
                ..Tested::default()
            };
        }
        (Ok(procedure), Some(Ok(tests))) => (procedure, tests),
    };
    let (mut tested, mut fresh, id) = (Tested::default(), Snapshot::default(), procedure.full_id());
    let tried: Vec<Tried> = tests.run(&workspace.catalog, procedure, true).collect();
    for case in &tried {
        let (state, stored) = (tests.state(case), tests.stored.get(&case.name).map_or(&[][..], Vec::as_slice));
        tested.counts[state as usize] += 1;
        if state != State::Passed {
            let marks = lang.pick(
                ["", "WRONG   ", "CHANGED ", "NEW     "],
                ["", "НЕ ПРОЙДЕН   ", "ИЗМЕНИЛСЯ    ", "НОВЫЙ        "],
            );
            let name = if case.name == snapshot::BASE {
                lang.pick(snapshot::BASE, "(исходный журнал)")
            } else {
                &case.name
            };
            tested.text += &(printable(&format!("{}{id}: {name}", marks[state as usize])) + "\n");
            tested.text += &if state == State::Wrong { render(&case.wrong) } else { difference(stored, &case.lines) };
        }
        let lines = if state == State::Wrong { stored } else { &case.lines };
        fresh.insert(case.name.clone(), lines.to_vec());
    }
    if tested.counts[State::Passed as usize] == tried.len() {
        tested.text +=
            &(printable(&tr!(lang, "ok      {id}: {} cases", "пройдено     {id}, случаев: {}", tried.len())) + "\n");
    }
    let is_whole = tried.first().is_some_and(|base| base.wrong.is_empty());
    Tested { fresh: is_whole.then_some(fresh), inherited: tests.inherited, ..tested }
}

/// Writes an edition's snapshot if it has changed. `all` are the editions whose snapshots are written in this run.
fn update(catalog: &Catalog, path: &str, all: &IndexMap<&str, Tested>) -> Result<(), Problem> {
    let Tested { fresh: Some(fresh), inherited, .. } = &all[path] else { return Ok(()) };
    let is_on_disk = |path: &str| catalog.files.on_disk(&tests_path(path)).is_some();
    let own: Snapshot = match inherited {
        Some((earlier, stored)) => {
            let renewed = all.get(earlier.as_str()).and_then(|tested| tested.fresh.as_ref());
            snapshot::patch(renewed.filter(|_| is_on_disk(earlier)).unwrap_or(stored), fresh)
        }
        None => fresh.clone().into_iter().filter(|(_, lines)| !lines.is_empty()).collect(),
    };
    if own.iter().eq(&stored_snapshot(catalog, path)) {
        return Ok(());
    }
    let Some(tests) = catalog.files.on_disk(&tests_path(path)) else {
        let message = say!(
            "the tests of {path} are built in, so their snapshot cannot be updated",
            "тесты {path} встроены в программу, поэтому их эталон обновить нельзя"
        );
        return Err(Problem::new("file", message).help(say!(
            "Copy them out with `geoaudit spec export`.",
            "Скопируйте их командой `geoaudit spec export`."
        )));
    };
    let text = snapshot::write(&own, inherited.is_some());
    output::write_file(&tests.with_extension("").with_extension("snap"), text.as_bytes(), Existing::Replace)
}

fn difference(old: &[String], new: &[String]) -> String {
    snapshot::difference(old, new).iter().map(|line| format!("  {}\n", printable(line))).collect()
}
