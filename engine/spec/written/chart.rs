//! Charts and passports as editors write them.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::spec::strict::{Later, Scalar, Several, Words, word};

/// A chart.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Chart {
    /// Its caption.
    pub title: Words,
    /// It is drawn only where this holds.
    pub when: Option<Scalar>,
    /// The horizontal axis.
    pub x: Later<Axis>,
    /// The vertical axis.
    pub y: Later<Axis>,
    /// Both axes to one scale, so that circles are round.
    #[serde(default)]
    pub same_scale: bool,
    /// Drawn narrow and tall, to stand beside others of its kind.
    #[serde(default)]
    pub tall: bool,
    /// What is drawn, from back to front.
    pub plots: Several<Plot>,
}

/// An axis of a chart.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Axis {
    /// Its name, without the unit.
    pub label: Words,
    /// Its unit; plain numbers unless given.
    pub unit: Option<Scalar>,
    /// A logarithmic scale.
    #[serde(default)]
    pub log: bool,
    /// The axis spans only the values, and need not reach zero.
    #[serde(default)]
    pub tight: bool,
    /// Values grow downward.
    #[serde(default)]
    pub down: bool,
}

/// How a plot is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Draw {
    /// Points joined by lines.
    #[default]
    Curve,
    /// A line without marks.
    Line,
    /// Marks alone.
    Points,
    /// A step diagram: x holds from `from` to y.
    Steps,
    /// The area between x = `from` and x, along y.
    Band,
    /// Half circles with centre x and radius y.
    Circles,
    /// The straight line `intercept` + `slope` · x, over the range of x.
    Straight,
    /// The curve of y, a formula in the name `x`, over the range of x.
    Formula,
}

/// One set of points on a chart.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Plot {
    /// How it is drawn; `curve` unless given.
    #[serde(default, deserialize_with = "word")]
    #[schemars(with = "Option<Draw>")]
    pub draw: Draw,
    /// Its name in the legend.
    pub label: Option<Words>,
    /// A column, or one value.
    pub x: Scalar,
    /// A column of the same table, or one value.
    pub y: Option<Scalar>,
    /// For `steps` and `band`: the other edge.
    pub from: Option<Scalar>,
    /// For `straight`.
    pub intercept: Option<Scalar>,
    /// For `straight`.
    pub slope: Option<Scalar>,
    /// A separate curve for each value of this column.
    pub split_by: Option<Scalar>,
}

/// The form of a passport, where the standard prints one.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Passport {
    /// The form's heading.
    pub title: Words,
    /// Where the standard prints it.
    pub clause: Scalar,
    /// Its parts, from top to bottom.
    pub blocks: Several<Block>,
}

/// One part of a passport. It has one of `values`, `table` and `charts`.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Block {
    /// Its heading.
    pub title: Option<Words>,
    /// Fields, values and results. One that the journal lacks is left blank.
    pub values: Option<Several<String>>,
    /// Lays the values side by side, as a table of one row.
    #[serde(default)]
    pub across: bool,
    /// A table, with its `columns`.
    pub table: Option<Scalar>,
    /// The table's columns to print.
    pub columns: Option<Several<String>>,
    /// Charts, by name.
    pub charts: Option<Several<String>>,
}
