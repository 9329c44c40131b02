//! Specs as editors write them. The doc comments here become the JSON Schema.

mod chart;
mod sources;

pub use chart::*;
pub use sources::*;

use schemars::JsonSchema;
use serde::Deserialize;

use super::strict::{Either, Later, Named, Scalar, Several, Words, word};

/// What `standard.yaml` says about every procedure in its folder.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Standard {
    /// The standard's designation and name.
    pub title: Option<Words>,
    /// The edition that the procedures encode, unless they name their own.
    pub edition: Option<Scalar>,
    /// The day that edition came into force.
    pub in_force: Option<Scalar>,
    /// What a reader must know about the source or the edition.
    pub note: Option<Words>,
    /// Its procedures judge a sheet only where the sheet or the auditor names them.
    #[serde(default)]
    pub only_when_named: bool,
    /// What has taken its place.
    pub superseded: Option<Later<Superseded>>,
    /// The Russian of clauses that are words rather than numbers.
    pub clauses: Option<Named<Scalar>>,
    /// Clauses that no procedure encodes.
    pub not_encoded: Option<Several<NotEncoded>>,
}

/// A procedure, a later edition of one, or a shared part.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    /// The procedure's name, the same as the file's. A part has none.
    pub procedure: Option<Scalar>,
    /// The procedure's name for people.
    pub title: Option<Words>,
    /// The edition, if not that of `standard.yaml`.
    pub edition: Option<Scalar>,
    /// The earlier edition that this file changes.
    pub extends: Option<Scalar>,
    /// The day this edition came into force.
    pub in_force: Option<Scalar>,
    /// Shared parts: `name` from this standard's `parts` folder, or `standard/name`.
    #[serde(rename = "use")]
    pub parts: Option<Several<Either<String, Use>>>,
    /// What a journal holds: fields, and tables with `columns`.
    pub inputs: Option<Named<Input>>,
    /// Formulas with parameters.
    pub functions: Option<Named<Function>>,
    /// The standard's tables.
    pub lookups: Option<Named<Lookup>>,
    /// Named formulas.
    pub values: Option<Named<Either<Scalar, Value>>>,
    /// Tables derived from others, and computed columns for any table.
    pub tables: Option<Named<Table>>,
    /// The requirements.
    pub rules: Option<Named<Rule>>,
    /// The values that reports show and that a laboratory may claim.
    pub results: Option<Named<Either<Scalar, Value>>>,
    /// What a passport draws.
    pub charts: Option<Named<Chart>>,
    /// The form of its passport, where the standard prints one.
    pub passport: Option<Later<Passport>>,
    /// What has taken the standard's place for this procedure: only the keys that differ from `standard.yaml`.
    pub superseded: Option<Later<Superseded>>,
    /// How AGS groups feed the inputs.
    pub ags: Option<Later<Ags>>,
    /// Makes it a procedure across journals: how other journals feed its inputs.
    pub gather: Option<Later<Gather>>,
    /// Clauses left out, and why.
    pub not_encoded: Option<Several<NotEncoded>>,
    /// Changes to items of a used part or an earlier edition: section, name, then only the keys that change.
    pub amend: Option<Named<serde_json::Value>>,
    /// Items of a used part or an earlier edition to drop, as `section.name`.
    pub remove: Option<Several<String>>,
}

/// The withdrawal of a standard.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Superseded {
    /// The day from which it no longer applies.
    pub from: Scalar,
    /// The standard that replaced it.
    pub by: Words,
    /// The standard that has since replaced that one, if any has.
    pub now: Option<Words>,
}

/// A part used under a prefix, so that it can be used twice.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Use {
    /// The part's name.
    pub part: Scalar,
    /// Goes before every name that the part defines, such as `left_`.
    pub prefix: Option<Scalar>,
    /// Goes before the part's labels and messages.
    pub label: Option<Words>,
    /// Joins the subscript of the part's symbols. Without it, the label follows them in brackets.
    pub mark: Option<Words>,
}

/// A clause that is left out.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NotEncoded {
    /// The clause.
    pub clause: Scalar,
    /// What it is about, and why it is left out.
    pub reason: Words,
}

/// The kind of an input that has no unit and no choices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum InputType {
    /// A number, plain or in `unit`.
    #[default]
    Number,
    /// A whole number.
    Integer,
    /// Any text, kept as typed.
    Text,
    /// Yes or no.
    Flag,
    /// A date, with or without a time.
    Date,
    /// A time of day, with or without a date. Down a column it may cross midnight.
    Clock,
}

/// An end of a range.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum RangeEnd {
    /// A range is not a value of this input.
    #[default]
    Neither,
    /// The smaller number. That of `>10` is 10, and that of `<10` is zero.
    Lower,
    /// The larger number.
    Upper,
}

/// A field of the journal, a table of it, or a column of that table.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Input {
    /// Its name on a form. A journal may use it in place of the name.
    pub label: Option<Words>,
    /// Its symbol in formulas: `K_p` has a subscript, and `ΔS/Δp` is a ratio.
    pub symbol: Option<Words>,
    /// Other names that journals use.
    pub aliases: Option<Several<String>>,
    /// The unit that a bare number is in.
    pub unit: Option<Scalar>,
    /// What it holds; a number unless said otherwise.
    #[serde(rename = "type", default, deserialize_with = "word")]
    #[schemars(with = "Option<InputType>")]
    pub kind: InputType,
    /// The allowed words: a list, or a mapping from each to its labels.
    pub choices: Option<Later<Either<Vec<Scalar>, Named<Labels>>>>,
    /// Named groups of choices, for `in` and for lookups.
    pub sets: Option<Named<Vec<String>>>,
    /// The values that are possible at all, such as `"> 0"`. Others make the journal unreadable.
    pub range: Option<Scalar>,
    /// The values seen in practice. Others get a warning with the likely unit slip.
    pub plausible: Option<Scalar>,
    /// A rule that lacks this input makes the verdict `incomplete`.
    #[serde(default)]
    pub required: bool,
    /// A formula that derives it from other inputs when it is blank.
    pub otherwise: Option<Scalar>,
    /// A formula for the value to assume when it is still blank. The report lists it as assumed.
    pub default: Option<Scalar>,
    /// Other values to try where it is assumed. If one breaks a rule, a pass becomes `incomplete`. Unless given, every choice, or yes and no.
    pub alternatives: Option<Several<String>>,
    /// How far a stated value may lie from what `otherwise` gives, in its unit. Further off, the verdict is `incomplete`.
    pub tolerance: Option<Scalar>,
    /// The same as a share of the value, such as `2 %`. The wider of the two applies.
    pub relative_tolerance: Option<Scalar>,
    /// Which end to take where a journal writes a range, such as `5-10`.
    #[serde(default, deserialize_with = "word")]
    #[schemars(with = "Option<RangeEnd>")]
    pub of_range: RangeEnd,
    /// Other ways to write it, each with its name for `form(x)`: a word such as `NP`, `"#{value}"`, or `"<{bound}"`. `*` is any text.
    pub forms: Option<Forms>,
    /// The column need not be filled in every row, so a blank in it does not make the journal incomplete.
    #[serde(default)]
    pub sparse: bool,
    /// A blank cell repeats the one above.
    #[serde(default)]
    pub fill_down: bool,
    /// The column is a measurement, so a series that repeats another gets a warning: `true`, or `{by: COLUMN}`.
    pub measured: Option<Later<Either<bool, Measured>>>,
    /// The clause that asks for it.
    pub clause: Option<Scalar>,
    /// A choice made where the standard is silent or unclear.
    pub interpretation: Option<Words>,
    /// Makes this input a table.
    pub columns: Option<Named<Input>>,
}

pub type Forms = Named<Either<Several<Scalar>, Form>>;

/// A way to write a number, with a name for people.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Form {
    /// Its patterns.
    pub written: Several<Scalar>,
    /// What printed formulas call it. It serves every form of this name in the procedure.
    pub label: Option<Words>,
}

/// A measured column that holds several series.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Measured {
    /// The columns of the journal's table that tell one series from another.
    pub by: Several<String>,
}

/// A choice may have no labels, or only its English one.
type Labels = Option<Either<Scalar, Member>>;

/// One choice of an input.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Member {
    /// English label.
    pub en: Option<Scalar>,
    /// Russian label.
    pub ru: Option<Scalar>,
    /// Other spellings that journals use.
    pub aliases: Option<Several<Scalar>>,
}

/// A formula with parameters.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Function {
    /// The parameters' names.
    pub of: Option<Several<String>>,
    /// The formula.
    pub value: Scalar,
    /// Its name for people. With this or a symbol it is printed as a call, and worked on a line of its own.
    pub label: Option<Words>,
    /// Its symbol in formulas.
    pub symbol: Option<Words>,
}

/// A table of the standard.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Lookup {
    /// The table's number, such as `table 5.3`.
    pub clause: Option<Scalar>,
    /// What the table is of.
    pub label: Option<Words>,
    /// A formula for each key column.
    pub by: Option<Several<String>>,
    /// In place of `by`, for a lookup that is always called with its keys: each key's name and unit.
    pub takes: Option<Named<Either<Scalar, Column>>>,
    /// One more key, laid across the page: its formula, and the heading of each column.
    pub across: Option<Named<Vec<Scalar>>>,
    /// The value columns: each name with a unit, `number`, `text`, `flag`, or an input whose choices it holds. Without any, the lookup says whether a row matches.
    pub gives: Option<Named<Either<Scalar, Column>>>,
    /// Each row lists its key cells, then its values. A value may be a list, with an entry for each column of `across`.
    pub rows: Later<Vec<serde_json::Value>>,
    /// `true` interpolates linearly in the last key. A list of the last two keys interpolates in both.
    pub interpolate: Option<Later<Either<bool, Vec<String>>>>,
    /// Keys for which the standard itself gives nothing, written like the key cells of rows.
    pub gaps: Option<Later<Vec<serde_json::Value>>>,
    /// A choice made where the standard is silent or unclear.
    pub interpretation: Option<Words>,
}

/// A column of a lookup.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Column {
    /// A unit, `number`, `text`, `flag`, or an input whose choices it holds.
    pub unit: Option<Scalar>,
    /// In place of `unit`: the words that it may hold, as for an input.
    pub choices: Option<Later<Either<Vec<Scalar>, Named<Labels>>>>,
    /// Its heading.
    pub label: Option<Words>,
    /// Its symbol in formulas: `K_p` has a subscript, and `ΔS/Δp` is a ratio.
    pub symbol: Option<Words>,
}

/// Numbers at equal steps.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Range {
    /// The name of their column.
    pub of: Scalar,
    /// The column's name for people.
    pub label: Option<Words>,
    /// Its symbol in formulas: `K_p` has a subscript, and `ΔS/Δp` is a ratio.
    pub symbol: Option<Words>,
    /// A formula for the first.
    pub from: Scalar,
    /// A formula for the bound on the last.
    pub to: Scalar,
    /// A formula for the step.
    pub step: Scalar,
}

/// A named formula: a value, a computed column or a result.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Value {
    /// The formula. A result without one shows the input or value of the same name.
    pub value: Option<Scalar>,
    /// Its name for people.
    pub label: Option<Words>,
    /// Its symbol in formulas: `K_p` has a subscript, and `ΔS/Δp` is a ratio.
    pub symbol: Option<Words>,
    /// The unit to show it in; the formula must have that dimension.
    pub unit: Option<Scalar>,
    /// In place of `unit`: the words that it may be, as for an input. Formulas write them by name.
    pub choices: Option<Later<Either<Vec<Scalar>, Named<Labels>>>>,
    /// Shows it to a multiple of this step, in its unit. Nothing is rounded on the way.
    pub round: Option<Scalar>,
    /// Shows it to so many significant digits.
    pub digits: Option<Scalar>,
    /// Where this is false, the value does not apply: it is `none`.
    pub when: Option<Scalar>,
    /// Where this is false, the value cannot be computed, and what needs it says `cause`.
    pub provided: Option<Scalar>,
    /// Why the value cannot be computed; goes with `provided`.
    pub cause: Option<Words>,
    /// The clause it comes from.
    pub clause: Option<Scalar>,
    /// A choice made where the standard is silent or unclear.
    pub interpretation: Option<Words>,
    /// Results only: other names that laboratories report it under. A single letter keeps its case.
    pub aliases: Option<Several<String>>,
    /// Results and shown columns: when it cannot be computed, it is left out and the verdict stands.
    #[serde(default)]
    pub optional: bool,
    /// Results only: a formula for the value before a correction. A reported value nearer to that fails, whatever the tolerance.
    pub not_nearer_to: Option<Scalar>,
    /// Results only: a formula for how much further a reported value may be off, such as the rounding of its inputs allows.
    pub leeway: Option<Scalar>,
    /// Results only: formulas for other values that a report may rightly give.
    pub also_right: Option<Several<String>>,
    /// Results only: other ways to report it, as for an input. One without `{value}` claims nothing.
    pub forms: Option<Forms>,
    /// Results only: a reported value that cannot be recomputed is listed as not checked, and the verdict stands.
    #[serde(default)]
    pub claim_stands: bool,
    /// How far a reported value may be off, in its unit. The last digit shown, unless given.
    pub tolerance: Option<Scalar>,
    /// The same as a share of the value, such as `2 %`. The wider of the two applies.
    pub relative_tolerance: Option<Scalar>,
}

/// A table derived from another. Without `from`, more columns for a table defined elsewhere.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Table {
    /// The table, or lookup, whose rows it starts from. Of several, it takes the rows of each in turn, and the columns that all have.
    pub from: Option<Several<String>>,
    /// In place of `from`: a row for each of a range of numbers.
    pub range: Option<Later<Range>>,
    /// Keeps the rows for which this holds.
    #[serde(rename = "where")]
    pub filter: Option<Scalar>,
    /// Sorts the rows by this formula, rising; or by each of several in turn.
    pub sort_by: Option<Several<String>>,
    /// Makes one row of each run of consecutive rows that agree in these columns.
    pub runs_of: Option<Several<String>>,
    /// Makes one row of all the rows that agree in these columns.
    pub group_by: Option<Several<String>>,
    /// Computed columns.
    pub columns: Option<Named<Either<Scalar, Value>>>,
    /// The columns that reports show. A table without any is not reported.
    pub show: Option<Several<String>>,
    /// Its name for people.
    pub label: Option<Words>,
    /// The clause it comes from.
    pub clause: Option<Scalar>,
    /// A choice made where the standard is silent or unclear.
    pub interpretation: Option<Words>,
}

/// How much a failed rule matters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, serde::Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Severity {
    /// Fails the journal.
    #[default]
    Error,
    /// Is reported, and leaves the verdict alone.
    Warning,
    /// Is advice or information.
    Note,
}

/// The kind of a check that is our own, and not the standard's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, serde::Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Ours {
    /// A record that breaks it cannot be true, so the journal is `incomplete`.
    Consistency,
    /// A record that breaks it could be true but would be rare, so it gets a warning.
    Plausibility,
    /// A test that breaks it is one that the standard does not cover, so no other rule is judged.
    Scope,
}

/// A requirement. It has one of `require`, `recorded` and `manual`.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    /// The clause, as findings must spell it.
    pub clause: Option<Scalar>,
    /// What is required, in one line.
    pub title: Option<Words>,
    /// The rule is our own and has no clause: `consistency` if a record that breaks it cannot be true, `plausibility` if it would be rare, `scope` if the standard does not cover it.
    #[serde(default, deserialize_with = "word")]
    #[schemars(with = "Option<Ours>")]
    pub ours: Option<Ours>,
    /// How much a failure matters; `error` unless given.
    #[serde(default, deserialize_with = "word")]
    #[schemars(with = "Option<Severity>")]
    pub severity: Severity,
    /// Checks every row of this table.
    pub each: Option<Scalar>,
    /// The rule applies only where this holds.
    pub when: Option<Scalar>,
    /// The condition that must hold.
    pub require: Option<Scalar>,
    /// Inputs that must not be blank. The message lists the blank ones as `{blank}`.
    pub recorded: Option<Several<String>>,
    /// No number can show it: the auditor checks the title by hand.
    #[serde(default)]
    pub manual: bool,
    /// What was measured and what is allowed, with formulas in braces: `{creep}`, `{hold:h}`, `{ratio:0.1 %}`.
    pub message: Option<Words>,
    /// Where the limit comes from, or what to do.
    pub help: Option<Words>,
    /// Rules whose failure would explain this one's. A review then folds its findings under theirs.
    pub follows_from: Option<Several<String>>,
    /// Formulas whose cells the finding points at, each with its label. By default, the cells behind `require`.
    pub point: Option<Later<Either<Several<String>, Named<Words>>>>,
    /// A choice made where the standard is silent or unclear.
    pub interpretation: Option<Words>,
}
