//! Vocabulary files as editors write them. The doc comments here become the JSON Schema.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::source::yaml::Node;
use crate::spec::SpecFiles;
use crate::spec::strict::{Either, Later, Named, Reader, Scalar, Several};

type Phrases = Several<Scalar>;

/// Words by which laboratories name what the specs define.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Words {
    /// The procedures that these words are for; unless given, all of this standard's.
    #[serde(rename = "for")]
    pub procedures: Option<Several<String>>,
    /// For each procedure, phrases that its journal's title may contain.
    pub titles: Option<Named<Phrases>>,
    /// For each field, table, `table.column`, result or `id`: its labels and symbols.
    pub names: Option<Named<Phrases>>,
    /// For each path: a choice, `yes`, `no` or a number, and the phrases that mean it.
    pub values: Option<Named<Named<Phrases>>>,
    /// `path=value, path=value`, and the phrases that say so with no label.
    pub mentions: Option<Named<Phrases>>,
    /// For each path, other ways to write a number, such as `{}/{length}`.
    pub entries: Option<Named<Several<Either<String, Pattern>>>>,
    /// Labels and headings of what holds nothing to check.
    pub captions: Option<Phrases>,
    /// Labels of free text that may mention facts, and the paths of text fields that may.
    pub descriptions: Option<Phrases>,
    /// For each prefix of a part, the words that tell its inputs apart.
    pub prefixes: Option<Named<Phrases>>,
    /// Columns whose values may stand in the headings; `id` if each column may be a test of its own.
    pub across: Option<Several<String>>,
    /// Tables whose row may be written as labels with values.
    pub by_labels: Option<Several<String>>,
    /// How specimens that have a sheet or a table each make one journal.
    pub series: Option<Later<Series>>,
    /// Fields besides `id` whose column divides a table into journals.
    pub splits: Option<Several<String>>,
    /// An input column that is checked as a claim, and not used, beside any of these columns.
    pub derived: Option<Named<Several<String>>>,
    /// A column that counts from the start of each step, and the column that it is if it never starts again.
    pub running: Option<Named<Several<String>>>,
    /// Columns whose total is checked.
    pub summed: Option<Several<String>>,
    /// For a column, the labels of a number that is added to all its cells.
    pub offsets: Option<Named<Phrases>>,
    /// Plain numbers that take whatever unit their heading names.
    pub any_unit: Option<Several<String>>,
    /// Lists of single words that mean the same.
    pub alike: Option<Later<Vec<Vec<Scalar>>>>,
    /// Words that a label may add or leave out.
    pub neutral: Option<Phrases>,
    /// Words that make a label mean something else.
    pub contrasts: Option<Phrases>,
    /// Words after which a description speaks of something else.
    pub asides: Option<Phrases>,
    /// The labels that mean the same in every journal.
    pub keywords: Option<Named<Phrases>>,
}

/// A way to write a number.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Pattern {
    /// `{}` is the input's own number, `{name}` that of another input, and `{_}` one to drop.
    pub pattern: Scalar,
    /// The numbers are sorted before they are given out.
    #[serde(default)]
    pub largest_first: bool,
}

/// Specimens of one test.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Series {
    /// The name of the column that tells them apart.
    pub key: Option<Scalar>,
    /// The fields in which their sheets may differ.
    pub may_differ: Option<Several<String>>,
}

/// The standard that a vocabulary file belongs to, if it is one.
pub fn standard_of(path: &str) -> Option<&str> {
    let (standard, rest) = path.split_once('/')?;
    (rest.starts_with("words/") && rest.ends_with(".yaml")).then_some(standard)
}

/// The files that `wanted` takes by their path, each with its standard.
pub fn read<'f>(files: &'f SpecFiles, reader: &mut Reader, wanted: impl Fn(&str) -> bool) -> Vec<(&'f str, Words)> {
    let mut all = Vec::new();
    for (standard, path) in files.paths().filter_map(|path| Some((standard_of(path)?, path))) {
        match wanted(path).then(|| files.parsed(path)) {
            Some(Ok(node)) => all.extend(reader.read(&node).map(|words| (standard, words))),
            Some(Err(problem)) => reader.problems.push(problem),
            None => {}
        }
    }
    all
}

/// The entries of a mapping whose values are lists of phrases.
pub fn phrases<'n, T>(reader: &mut Reader, named: &'n Option<Later<T>>) -> Vec<(&'n Node, Vec<&'n Node>)> {
    reader.entries(named).iter().map(|(key, list)| (key, reader.scalars(list))).collect()
}
