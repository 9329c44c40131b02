//! `geoaudit spec test`

use rayon::prelude::*;

use super::Scope;
use crate::authoring::Workspace;
use crate::authoring::snapshot::{self, Snapshot};
use crate::authoring::testing::{State, Tests, Tried, tests_path};
use crate::cli::output::{self, Existing};
use crate::cli::{Common, Done};
use crate::source::{Problem, Style, printable};
use crate::spec::{Edition, Loaded};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scope: Scope,
    /// Accept new and changed snapshots. A wrong case is never accepted
    #[arg(long)]
    update: bool,
}

/// What the tests of one edition came to.
#[derive(Default)]
struct Tested {
    text: String,
    /// By `State`.
    counts: [usize; 4],
    broken: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let workspace = args.scope.open(common)?;
    let chosen: Vec<_> = workspace.all().into_iter().filter(|one| workspace.touches(one)).collect();
    let tested: Vec<Tested> = chosen
        .par_iter()
        .map(|(edition, loaded)| test(&workspace, edition, loaded, args.update, common.style()))
        .collect();
    let [passed, wrong, changed, new] =
        [0, 1, 2, 3].map(|state| tested.iter().map(|one| one.counts[state]).sum::<usize>());
    let mut text: String = tested.iter().map(|one| one.text.as_str()).collect();
    text += &format!("{passed} passed, {wrong} wrong, {changed} changed, {new} new\n");
    if changed + new > 0 {
        text += if args.update {
            "The snapshots are updated.\n"
        } else {
            "Read the lines above. If they are right, accept them with --update.\n"
        };
    }
    output::print(text)?;
    let failed = wrong > 0 || passed + changed + new == 0 || (!args.update && changed + new > 0);
    Ok(if tested.iter().any(|one| one.broken) { 2 } else { u8::from(failed) })
}

fn test(workspace: &Workspace, edition: &Edition, loaded: &Loaded, update: bool, style: Style) -> Tested {
    let render = |problems: &[Problem]| problems.iter().map(|problem| problem.render(style)).collect::<String>();
    let broken = |problems: &[Problem]| Tested {
        text: format!("BROKEN  {}\n{}", printable(&edition.path), render(problems)),
        broken: true,
        ..Tested::default()
    };
    let (procedure, tests) = match (loaded, Tests::read(&workspace.catalog, &edition.path)) {
        (Err(problems), _) => return broken(problems),
        (_, Some(Err(problems))) => return broken(&problems),
        (Ok(procedure), None) => {
            return Tested {
                text: printable(&format!("no tests {}", procedure.full_id())) + "\n",
                ..Tested::default()
            };
        }
        (Ok(procedure), Some(Ok(tests))) => (procedure, tests),
    };
    let (mut tested, mut fresh, id) = (Tested::default(), Snapshot::new(), procedure.full_id());
    let tried: Vec<Tried> = tests.run(&workspace.catalog, procedure, true).collect();
    for case in &tried {
        let (state, stored) = (tests.state(case), tests.stored.get(&case.name).map_or(&[][..], Vec::as_slice));
        tested.counts[state as usize] += 1;
        if state != State::Passed {
            tested.text +=
                &(printable(&format!("{:8}{id}: {}", ["", "WRONG", "CHANGED", "NEW"][state as usize], case.name))
                    + "\n");
            tested.text += &if state == State::Wrong { render(&case.wrong) } else { difference(stored, &case.lines) };
        }
        let lines = if state == State::Wrong { stored } else { &case.lines };
        fresh.extend((!lines.is_empty()).then(|| (case.name.clone(), lines.to_vec())));
    }
    if tested.counts[State::Passed as usize] == tried.len() {
        tested.text += &(printable(&format!("ok      {id}: {} cases", tried.len())) + "\n");
    }
    let whole = tried.first().is_some_and(|base| base.wrong.is_empty());
    if update && whole && !fresh.iter().eq(&tests.stored) {
        let written = match workspace.catalog.files.on_disk(&tests_path(&edition.path)) {
            Some(path) => output::write_file(
                &path.with_extension("").with_extension("snap"),
                snapshot::write(&fresh).as_bytes(),
                Existing::Replace,
            ),
            None => Err(Problem::new(
                "file",
                format!("the tests of {id} are built in, so their snapshot cannot be updated"),
            )
            .help("Copy them out with `geoaudit spec export`.")),
        };
        if let Err(problem) = written {
            tested = Tested { text: tested.text + &problem.render(style), broken: true, ..tested };
        }
    }
    tested
}

fn difference(old: &[String], new: &[String]) -> String {
    let only = |lines: &[String], others: &[String], sign: char| {
        lines
            .iter()
            .filter(|line| !others.contains(line))
            .map(|line| format!("  {sign} {}\n", printable(line)))
            .collect::<String>()
    };
    only(old, new, '-') + &only(new, old, '+')
}
