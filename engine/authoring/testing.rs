//! Running the declarative tests of a procedure.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::cases::{Case, Suite};
use super::expectation;
use super::snapshot::{self, Snapshot};
use crate::audit::{Outcome, Run};
use crate::expr::LookupId;
use crate::journal::{Beside, Options, Reading};
use crate::lang::{Lang, say};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::{Catalog, Definition, Procedure, procedure_of};
use crate::spelling::suggest;

pub fn tests_path(spec: &str) -> String {
    format!("{}.test.yaml", spec.trim_end_matches(".yaml"))
}

pub fn snapshot_path(spec: &str) -> String {
    format!("{}.snap", spec.trim_end_matches(".yaml"))
}

/// The tests of one edition of a procedure, and their stored snapshot.
pub struct Tests {
    suite: Suite,
    /// With what it inherits.
    pub stored: Snapshot,
    /// The spec whose tests these extend, and its snapshot.
    pub inherited: Option<(String, Snapshot)>,
}

/// How one case went.
#[derive(Default)]
pub struct Tried {
    pub name: String,
    /// The expectations that do not hold.
    pub wrong: Vec<Problem>,
    pub lines: Vec<String>,
    pub outcomes: Vec<Outcome>,
    pub hits: BTreeSet<(LookupId, usize)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Passed,
    /// An expectation does not hold.
    Wrong,
    /// The expectations hold, but the findings or results differ from the snapshot.
    Changed,
    /// The expectations hold, and there is no snapshot yet.
    New,
}

impl Tests {
    pub fn exist(catalog: &Catalog, path: &str) -> bool {
        let files = &catalog.files;
        // The tests of a built-in spec say nothing about a file that has replaced it.
        let theirs = files.on_disk(path).is_some() && files.on_disk(&tests_path(path)).is_none();
        files.has(&tests_path(path)) && !theirs
    }

    /// `None` if the spec at `path` has no tests.
    pub fn read(catalog: &Catalog, path: &str) -> Option<Result<Tests, Vec<Problem>>> {
        Tests::exist(catalog, path).then(|| {
            let (paths, files): (Vec<&str>, Vec<Node>) = lineage(catalog, path)?.into_iter().unzip();
            let mut tests =
                Tests { suite: Suite::read(&files)?, stored: stored_snapshot(catalog, paths[0]), inherited: None };
            for pair in paths.windows(2) {
                let stored = snapshot::patched(&tests.stored, &stored_snapshot(catalog, pair[1]));
                tests.inherited = Some((pair[0].into(), std::mem::replace(&mut tests.stored, stored)));
            }
            Ok(tests)
        })
    }

    /// The journal that every case starts from.
    pub fn base(&self) -> &Node {
        &self.suite.base
    }

    pub fn cases(&self) -> &[Case] {
        &self.suite.cases
    }

    pub fn state(&self, tried: &Tried) -> State {
        // The order of the lines is no part of the outcome.
        let differs =
            |stored: &Vec<String>| *stored != tried.lines && !snapshot::difference(stored, &tried.lines).is_empty();
        match self.stored.get(&tried.name) {
            _ if !tried.wrong.is_empty() => State::Wrong,
            Some(stored) if differs(stored) => State::Changed,
            None if !tried.lines.is_empty() => State::New,
            _ => State::Passed,
        }
    }

    /// Runs the base journal and then each case, as they are asked for. `thorough` adds the second calculator.
    pub fn run<'a>(
        &'a self,
        catalog: &'a Catalog,
        procedure: &Procedure,
        thorough: bool,
    ) -> impl Iterator<Item = Tried> + 'a {
        let options = Options { procedure: Some(procedure.full_id()), ..Options::default() };
        let base = Case {
            name: snapshot::BASE.into(),
            journal: self.suite.base.clone(),
            expectations: Vec::new(),
            varied: Vec::new(),
            is_row: false,
        };
        let first = try_case(catalog, &options, &base, &[], thorough);
        let base_lines = first.lines.clone();
        // A base that cannot be read would only repeat its error in every case.
        let cases = self.suite.cases.iter().take(if first.wrong.is_empty() { usize::MAX } else { 0 });
        std::iter::once(first).chain(cases.map(move |case| try_case(catalog, &options, case, &base_lines, thorough)))
    }
}

/// The spec at `path` and those whose tests it inherits, earliest first, each with its test file.
fn lineage<'a>(catalog: &'a Catalog, path: &'a str) -> Result<Vec<(&'a str, Node)>, Problem> {
    let editions = catalog.editions(procedure_of(path).unwrap_or_default());
    let mut lineage = vec![(path, catalog.files.parsed(&tests_path(path))?)];
    while let Some(earlier) = lineage[0].1.get("extends").filter(|earlier| !earlier.is_null()) {
        let name = earlier.str();
        let others = || editions.iter().filter(|edition| lineage.iter().all(|(taken, _)| *taken != edition.path));
        let Some(edition) = others().find(|edition| edition.name == name) else {
            let message = say!("`{name}` is not an earlier edition", "`{name}` не является прежней редакцией");
            let help = suggest(name, others().map(|edition| edition.name.as_str()));
            return Err(Problem::new("edition", message).at(&earlier.spot).help(help));
        };
        if !Tests::exist(catalog, &edition.path) {
            let message = say!("the edition `{name}` has no tests to inherit", "у редакции `{name}` нет тестов");
            let help = say!("Add {}.", "Добавьте {}.", tests_path(&edition.path));
            return Err(Problem::new("edition", message).at(&earlier.spot).help(help));
        }
        lineage.insert(0, (&edition.path, catalog.files.parsed(&tests_path(&edition.path))?));
    }
    Ok(lineage)
}

/// What the snapshot file of the spec at `path` holds.
pub fn stored_snapshot(catalog: &Catalog, path: &str) -> Snapshot {
    let files = &catalog.files;
    let is_own = files.on_disk(&tests_path(path)).is_some() == files.on_disk(&snapshot_path(path)).is_some();
    let source = files.source(&snapshot_path(path)).ok().filter(|_| is_own);
    source.map(|source| snapshot::parse(&source.text)).unwrap_or_default()
}

fn try_case(catalog: &Catalog, options: &Options, case: &Case, base: &[String], thorough: bool) -> Tried {
    let mut tried = Tried { name: case.name.clone(), ..Tried::default() };
    let reading = Reading::new(catalog, options, case.journal.spot.source.name.clone(), Beside::Nothing);
    let expects = |key: &str| case.expectations.iter().find(|(name, _)| name.str() == key).map(|(_, value)| value);
    let journal = match reading.yaml_journal(&case.journal) {
        Ok(journal) => Arc::from(journal),
        Err(unreadable) => {
            let said = |text: &Node| unreadable.problems.iter().any(|problem| problem.message.en.contains(text.str()));
            let only_that = case.expectations.iter().all(|(key, _)| matches!(key.str(), "verdict" | "says"));
            match expects("verdict").is_some_and(|verdict| verdict.str() == "unreadable")
                && only_that
                && expects("says").is_none_or(|says| says.items().iter().all(said))
            {
                true => {
                    tried.lines =
                        unreadable.problems.iter().map(|problem| format!("unreadable: {}", problem.message)).collect()
                }
                false => tried.wrong = unreadable.problems,
            }
            return tried;
        }
    };
    let run = Run::new(&journal, Lang::En).recording_hits();
    let audit = run.audit();
    tried.wrong =
        case.expectations.iter().filter_map(|(key, wanted)| expectation::check(&run, &audit, key, wanted)).collect();
    // A spec that breaks is wrong, unless that is what the case is about.
    let broken =
        audit.findings.iter().filter(|finding| finding.outcome == Outcome::Error && expects(&finding.rule).is_none());
    tried.wrong.extend(broken.map(|finding| finding.problem(Lang::En)));
    if thorough && let Err(disagreement) = run.recheck() {
        tried.wrong.push(Problem::new("engine", disagreement.to_string()).at(&case.journal.spot));
    }
    let lines = snapshot::lines(&audit);
    tried.lines = match case.is_row {
        true => snapshot::only(lines, &audit, case.expectations.iter().map(|(key, _)| key.str())),
        false => snapshot::against(base, lines),
    };
    tried.hits = run.hits.as_ref().map(|hits| hits.take()).unwrap_or_default();
    // A lookup that is used as a table is read whole.
    let procedure = &journal.procedure;
    for slot in procedure.slot_ids().filter(|slot| run.was_used(*slot)).map(|slot| procedure.slot(slot)) {
        let is_listed = |(_, lookup): &(usize, &crate::spec::Lookup)| {
            lookup.keys.is_empty()
                && matches!(slot.definition, Definition::Listed(_))
                && lookup.about.spot == slot.about.spot
        };
        for (index, lookup) in procedure.lookups.iter().enumerate().filter(is_listed) {
            tried.hits.extend((0..lookup.entries.len()).map(|entry| (LookupId(index), entry)));
        }
    }
    tried.outcomes = audit.outcomes;
    tried
}
