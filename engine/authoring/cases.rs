//! Declarative tests as written, and the journal that each case makes.

use schemars::JsonSchema;
use serde::Deserialize;

use super::changes::changed;
use crate::lang::{numbered, say};
use crate::maps::{IndexMap, IndexSet};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::{Later, Named, Reader, Scalar, Several, wrong_shape};
use crate::spelling::suggest;

type Anything = serde_json::Value;

/// The tests of one procedure, in `NAME.test.yaml` beside it.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WrittenTests {
    /// The earlier edition whose journal, changes and cases these tests inherit.
    extends: Option<Scalar>,
    /// The journal that every case starts from. It needs no `procedure`.
    journal: Option<Named<Anything>>,
    /// Changes to the inherited journal, named as in a case.
    set: Option<Named<Anything>>,
    /// Named sets of changes, for cases to use under `with`.
    changes: Option<Named<Named<Anything>>>,
    /// Inherited cases by name, each with the outcomes that change. `null` drops an outcome.
    expect: Option<Named<Named<Anything>>>,
    /// Inherited cases to drop, by name.
    remove: Option<Several<String>>,
    /// The cases.
    cases: Option<Later<Vec<WrittenCase>>>,
}

/// A journal, and what its audit must give.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct WrittenCase {
    /// What the case shows. Needed unless it has `check`.
    name: Option<Scalar>,
    /// Named sets of changes to apply first.
    with: Option<Several<String>>,
    /// Changes: `field`, `table`, `table.column`, `table.3.column`, `table.2-5.column` or `table.last.column`, each with its value. `null` removes.
    set: Option<Named<Anything>>,
    /// Rules with their outcomes, and values with their numbers or `absent`; also `verdict`, `errors`, `warnings` and `says`.
    expect: Option<Named<Anything>>,
    /// What changes from row to row, named as under `set`.
    vary: Option<Several<String>>,
    /// What each row expects, named as under `expect`.
    check: Option<Several<String>>,
    /// A case per row: the values of `vary`, then those of `check`.
    rows: Option<Later<Vec<Vec<Anything>>>>,
}

pub struct Case {
    pub name: String,
    pub journal: Node,
    pub expectations: Vec<(Node, Node)>,
    /// What sets it apart from the other rows of its case.
    pub varied: Vec<(Node, Node)>,
    /// One row of many, whose snapshot holds only what it checks.
    pub is_row: bool,
}

pub struct Suite {
    pub base: Node,
    pub cases: Vec<Case>,
}

/// A case whose journal is not made yet, since a later edition may change the base or drop the case.
#[derive(Clone)]
struct Plan {
    name: String,
    /// The name without the values of a row.
    stem: String,
    with: Vec<Node>,
    set: Vec<(Node, Node)>,
    expectations: Vec<(Node, Node)>,
    varied: Vec<(Node, Node)>,
    is_row: bool,
}

/// Gathers the test files of an edition and of those whose tests it inherits.
#[derive(Default)]
struct Planner {
    reader: Reader,
    base: Option<Node>,
    changes: IndexMap<String, Node>,
    plans: Vec<Plan>,
}

impl Suite {
    /// `files` start with the earliest edition's.
    pub fn read(files: &[Node]) -> Result<Suite, Vec<Problem>> {
        let mut planner = Planner::default();
        let is_read = files.iter().all(|file| planner.take(file).is_some());
        let Some(base) = planner.base.take().filter(|_| is_read) else { return Err(planner.reader.problems) };
        let made: Vec<_> = planner.plans.iter().map(|plan| planner.case(plan, &base)).collect();
        let (mut cases, mut problems) = (Vec::new(), planner.reader.problems);
        for case in made {
            match case {
                Ok(case) => cases.push(case),
                Err(problem) => problems.push(problem),
            }
        }
        // The rows of a case share its faults.
        problems.dedup_by(|a, b| a.message == b.message && a.location() == b.location());
        if let Some(file) = files.last().filter(|_| cases.is_empty() && problems.is_empty()) {
            problems.push(wrong_shape(file.at("cases"), say!("at least one case", "хотя бы один случай")));
        }
        if problems.is_empty() { Ok(Suite { base, cases }) } else { Err(problems) }
    }
}

impl Planner {
    fn report(&mut self, problem: Problem) {
        self.reader.problems.push(problem);
    }

    fn take(&mut self, file: &Node) -> Option<()> {
        let written: WrittenTests = self.reader.read(file)?;
        // The files to inherit from were found by this very key, so a misspelt one has lost them.
        if written.extends.is_some() && self.base.is_none() {
            return None;
        }
        match written.journal.map(|journal| journal.0).or(self.base.take()) {
            Some(base) => {
                let set = self.reader.entries(&written.set);
                self.base = Some(changed(&base, set).map_err(|problem| self.report(problem)).unwrap_or(base));
            }
            None => {
                let message = say!("`journal` is missing here", "здесь не хватает `journal`");
                self.report(Problem::new("missing-key", message).at(&file.spot).help(say!(
                    "Add `journal: ...`, or inherit the tests of an earlier edition with `extends`.",
                    "Добавьте `journal: ...` или унаследуйте тесты прежней редакции через `extends`."
                )));
                return None;
            }
        }
        let changes = self.reader.entries(&written.changes);
        self.changes.extend(changes.iter().map(|(name, set)| (name.str().to_string(), set.clone())));
        for (name, outcomes) in self.reader.entries(&written.expect) {
            self.expect(name, outcomes);
        }
        for name in self.reader.list(&written.remove) {
            for index in self.inherited(name).into_iter().rev() {
                self.plans.remove(index);
            }
        }
        for node in written.cases.iter().flat_map(|cases| cases.0.items()) {
            if let Some(case) = self.reader.read(node) {
                self.add(node, &case);
            }
        }
        Some(())
    }

    /// The case of that name, or else every row of the case of that name.
    fn inherited(&mut self, name: &Node) -> Vec<usize> {
        let all = 0..self.plans.len();
        let found: Vec<usize> = match self.plans.iter().position(|plan| plan.name == name.str()) {
            Some(index) => vec![index],
            None => all.filter(|index| self.plans[*index].stem == name.str()).collect(),
        };
        if found.is_empty() {
            let known: IndexSet<&str> = self.plans.iter().flat_map(|plan| [&plan.stem[..], &plan.name[..]]).collect();
            let message = say!("no inherited case is named `{}`", "нет унаследованного случая `{}`", name.str());
            let problem = Problem::new("unknown-name", message).at(&name.spot).help(suggest(name.str(), known));
            self.report(problem);
        }
        found
    }

    /// Lays new outcomes over those of an inherited case. Null drops one.
    fn expect(&mut self, name: &Node, outcomes: &Node) {
        if !outcomes.is_map() {
            return self.report(wrong_shape(
                outcomes,
                say!(
                    "the outcomes that change, as `{{name: outcome}}`",
                    "перечень изменившихся исходов вида `{{имя: исход}}`"
                ),
            ));
        }
        for index in self.inherited(name) {
            let expectations = &mut self.plans[index].expectations;
            expectations.retain(|(key, _)| outcomes.get(key.str()).is_none());
            expectations.extend(outcomes.entries().iter().filter(|(_, outcome)| !outcome.is_null()).cloned());
            if expectations.is_empty() {
                let message = say!("this case is left with nothing to expect", "в этом случае не осталось ожиданий");
                let help = say!("Name it under `remove`.", "Укажите его в `remove`.");
                self.report(Problem::new("missing-key", message).at(&name.spot).help(help));
            }
        }
    }

    fn add(&mut self, node: &Node, case: &WrittenCase) {
        let reader = &mut self.reader;
        let (with, vary, check) = (reader.list(&case.with), reader.list(&case.vary), reader.list(&case.check));
        let (set, expected) = (reader.entries(&case.set), reader.entries(&case.expect));
        let words = |nodes: &[&Node]| nodes.iter().map(|node| node.str()).collect::<Vec<_>>().join(", ");
        let name = case
            .name
            .as_ref()
            .map_or_else(|| [words(&with), words(&check)].join(" ").trim().into(), |name| name.str().to_string());
        if (expected.is_empty() && check.is_empty()) || name.is_empty() || check.is_empty() != case.rows.is_none() {
            let help = say!(
                "Give it a `name` and `expect`; or `vary`, `check` and `rows`.",
                "Укажите `name` и `expect` либо `vary`, `check` и `rows`."
            );
            return self.report(
                Problem::new("missing-key", say!("this case is not complete", "случай описан не полностью"))
                    .at(&node.spot)
                    .help(help),
            );
        }
        let whole = Plan {
            name: name.clone(),
            stem: name.clone(),
            with: with.into_iter().cloned().collect(),
            set: set.to_vec(),
            expectations: expected.to_vec(),
            varied: Vec::new(),
            is_row: case.rows.is_some(),
        };
        let Some(rows) = &case.rows else { return self.push(whole) };
        for row in rows.0.items() {
            if row.items().len() != vary.len() + check.len() {
                let count = numbered(vary.len() + check.len(), "cell");
                let problem = Problem::new(
                    "row",
                    say!(with count; "this row must have {count}", "ячеек в этой строке должно быть {count}"),
                );
                self.report(problem.at(&row.spot).help(say!(
                    "They are: {}; then {}.",
                    "По порядку: {}; затем {}.",
                    words(&vary),
                    words(&check)
                )));
                continue;
            }
            let (given, wanted) = row.items().split_at(vary.len());
            let pairs = |keys: &[&Node], values: &[Node]| {
                keys.iter().map(|key| (*key).clone()).zip(values.to_vec()).collect::<Vec<_>>()
            };
            let shown: Vec<&str> =
                given.iter().map(|value| value.text().filter(|text| !text.contains('\n')).unwrap_or("~")).collect();
            self.push(Plan {
                name: format!("{name} [{}]", shown.join(", ")),
                set: [set, &pairs(&vary, given)].concat(),
                expectations: [&pairs(&check, wanted), expected].concat(),
                varied: pairs(&vary, given),
                ..whole.clone()
            });
        }
    }

    /// Snapshots go by name, so a repeated name gets a number.
    fn push(&mut self, mut plan: Plan) {
        let stem = plan.name.replace('\n', " ");
        let taken = |name: &String| self.plans.iter().any(|known| known.name == *name);
        plan.name = std::iter::once(stem.clone())
            .chain((2..).map(|count| format!("{stem} #{count}")))
            .find(|name| !taken(name))
            .unwrap_or(stem);
        self.plans.push(plan);
    }

    fn case(&self, plan: &Plan, base: &Node) -> Result<Case, Problem> {
        let mut journal = base.clone();
        for name in &plan.with {
            let Some(changes) = self.changes.get(name.str()) else {
                let problem = Problem::new(
                    "unknown-name",
                    say!("there are no changes named `{}`", "нет набора изменений `{}`", name.str()),
                )
                .at(&name.spot);
                return Err(problem.help(suggest(name.str(), self.changes.keys().map(String::as_str))));
            };
            journal = changed(&journal, changes.entries())?;
        }
        Ok(Case {
            name: plan.name.clone(),
            journal: changed(&journal, &plan.set)?,
            expectations: plan.expectations.clone(),
            varied: plan.varied.clone(),
            is_row: plan.is_row,
        })
    }
}
