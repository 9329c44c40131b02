//! Declarative tests as written, and the journal that each case makes.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::journal::table_rows;
use crate::lang::{counted, suggest};
use crate::source::Problem;
use crate::source::yaml::{Kind, Node};
use crate::spec::strict::{Later, Named, Reader, Scalar, Several, wrong_shape};

type Anything = serde_json::Value;

/// The tests of one procedure, in `NAME.test.yaml` beside it.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WrittenTests {
    /// The journal that every case starts from. It needs no `procedure`.
    journal: Named<Anything>,
    /// Named sets of changes, for cases to use under `with`.
    changes: Option<Named<Named<Anything>>>,
    /// The cases.
    cases: Later<Vec<WrittenCase>>,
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
    /// One row of many, whose snapshot holds only what it checks.
    pub is_row: bool,
}

pub struct Suite {
    pub base: Node,
    pub cases: Vec<Case>,
}

impl Suite {
    pub fn read(node: &Node) -> Result<Suite, Vec<Problem>> {
        let mut reader = Reader::default();
        let Some(written) = reader.read::<WrittenTests>(node) else { return Err(reader.problems) };
        let mut suite = Suite { base: written.journal.0.clone(), cases: Vec::new() };
        let changes = reader.entries(&written.changes);
        for node in written.cases.0.items() {
            if let Some(case) = reader.read(node) {
                let outcome = suite.add(&mut reader, node, &case, changes);
                reader.problems.extend(outcome.err());
            }
        }
        if suite.cases.is_empty() && reader.problems.is_empty() {
            reader.problems.push(wrong_shape(&written.cases.0, "at least one case"));
        }
        if reader.problems.is_empty() { Ok(suite) } else { Err(reader.problems) }
    }

    fn add(
        &mut self,
        reader: &mut Reader,
        node: &Node,
        case: &WrittenCase,
        named: &[(Node, Node)],
    ) -> Result<(), Problem> {
        let mut journal = self.base.clone();
        let with = reader.list(&case.with);
        for name in &with {
            let Some((_, changes)) = named.iter().find(|(key, _)| key.str() == name.str()) else {
                let problem =
                    Problem::new("unknown-name", format!("there are no changes named `{}`", name.str())).at(&name.spot);
                return Err(problem.help(suggest(name.str(), named.iter().map(|(key, _)| key.str()))));
            };
            journal = changed(&journal, changes.entries())?;
        }
        journal = changed(&journal, reader.entries(&case.set))?;
        let expected = reader.entries(&case.expect).to_vec();
        let (vary, check) = (reader.list(&case.vary), reader.list(&case.check));
        let words = |nodes: &[&Node]| nodes.iter().map(|node| node.str()).collect::<Vec<_>>().join(", ");
        let name = case
            .name
            .as_ref()
            .map_or_else(|| [words(&with), words(&check)].join(" ").trim().into(), |name| name.str().to_string());
        if (expected.is_empty() && check.is_empty()) || name.is_empty() || check.is_empty() != case.rows.is_none() {
            let help = "Give it a `name` and `expect`; or `vary`, `check` and `rows`.";
            return Err(Problem::new("missing-key", "this case is not complete").at(&node.spot).help(help));
        }
        let Some(rows) = &case.rows else {
            self.push(Case { name, journal, expectations: expected, is_row: false });
            return Ok(());
        };
        for row in rows.0.items() {
            if row.items().len() != vary.len() + check.len() {
                let problem =
                    Problem::new("row", format!("this row must have {}", counted(vary.len() + check.len(), "cell")));
                return Err(problem.at(&row.spot).help(format!("They are: {}; then {}.", words(&vary), words(&check))));
            }
            let (given, wanted) = row.items().split_at(vary.len());
            let pairs = |keys: &[&Node], values: &[Node]| {
                keys.iter().map(|key| (*key).clone()).zip(values.to_vec()).collect::<Vec<_>>()
            };
            let shown: Vec<&str> =
                given.iter().map(|value| value.text().filter(|text| !text.contains('\n')).unwrap_or("~")).collect();
            self.push(Case {
                name: format!("{name} [{}]", shown.join(", ")),
                journal: changed(&journal, &pairs(&vary, given))?,
                expectations: [pairs(&check, wanted), expected.clone()].concat(),
                is_row: true,
            });
        }
        Ok(())
    }

    /// Snapshots go by name, so a repeated name gets a number.
    fn push(&mut self, mut case: Case) {
        let stem = case.name.replace('\n', " ");
        let taken = |name: &String| self.cases.iter().any(|known| known.name == *name);
        case.name = std::iter::once(stem.clone())
            .chain((2..).map(|count| format!("{stem} #{count}")))
            .find(|name| !taken(name))
            .unwrap_or(stem);
        self.cases.push(case);
    }
}

fn put(entries: &mut Vec<(Node, Node)>, key: &Node, name: &str, value: &Node) {
    // A heading may carry a unit; a change is in the input's own.
    entries.retain(|(own, _)| own.str().split(" [").next() != Some(name));
    if !value.is_null() {
        entries.push((key.with_kind(Kind::Text(name.into())), value.clone()));
    }
}

fn changed(journal: &Node, changes: &[(Node, Node)]) -> Result<Node, Problem> {
    let mut entries = journal.entries().to_vec();
    for (key, value) in changes {
        let Some((name, rest)) = key.str().split_once('.') else {
            put(&mut entries, key, key.str(), value);
            continue;
        };
        let old = entries.iter().find(|(own, _)| own.str() == name).map(|(_, node)| node.clone());
        let new = match (name, old) {
            ("reported", old) => changed(
                &old.unwrap_or_else(|| key.with_kind(Kind::Null)),
                &[(key.with_kind(Kind::Text(rest.into())), value.clone())],
            )?,
            (_, Some(table)) => changed_table(&table, key, rest, value)?,
            (_, None) => {
                return Err(Problem::new("unknown-name", format!("the journal has no table `{name}`"))
                    .at(&key.spot)
                    .help("Set the whole table first."));
            }
        };
        put(&mut entries, key, name, &new);
    }
    Ok(journal.with_kind(Kind::Map(entries.into())))
}

/// `path` is `column`, `rows` or `rows.column`.
fn changed_table(table: &Node, key: &Node, path: &str, value: &Node) -> Result<Node, Problem> {
    let mut rows = table_rows(table)?;
    let number = |text: &str| if text == "last" { Some(rows.len()) } else { text.parse::<usize>().ok() };
    let (head, column) = path.split_once('.').map_or((path, None), |(head, column)| (head, Some(column)));
    let (first, last) = head.split_once('-').unwrap_or((head, head));
    let (range, column) = match number(first).zip(number(last)) {
        Some((first, last)) if 1 <= first && first <= last && last <= rows.len() => (first - 1..last, column),
        None if column.is_none() => (0..rows.len(), Some(head)),
        _ => {
            let problem = Problem::new("row", format!("the table has no row `{head}`")).at(&key.spot);
            return Err(problem.help(match rows.len() {
                0 => "It has no rows. CSV text stands under `|`, not `>`.".into(),
                count => {
                    format!("Its rows are numbered 1 to {count}, without the header. To add one, set the whole table.")
                }
            }));
        }
    };
    match column {
        Some(column) if value.is_list() && value.items().len() == range.len() => {
            rows[range].iter_mut().zip(value.items()).for_each(|(row, value)| put(row, key, column, value));
        }
        Some(_) if value.is_list() => {
            return Err(wrong_shape(value, &format!("one value, or a list of {}", range.len())));
        }
        Some(column) => rows[range].iter_mut().for_each(|row| put(row, key, column, value)),
        None if value.is_null() => drop(rows.drain(range)),
        None => return Err(wrong_shape(value, "`null` to remove the rows; to change a cell, name its column")),
    }
    Ok(table.with_kind(Kind::List(rows.into_iter().map(|row| table.with_kind(Kind::Map(row.into()))).collect())))
}
