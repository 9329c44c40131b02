//! A checked chart.

use super::Draw;
use crate::expr::Expr;
use crate::lang::Text;
use crate::quantity::Unit;

pub struct Chart {
    pub title: Text,
    pub when: Option<Expr>,
    pub x: Axis,
    pub y: Axis,
    pub same_scale: bool,
    pub tall: bool,
    pub plots: Vec<Plot>,
}

pub struct Axis {
    pub label: Text,
    pub unit: Unit,
    pub log: bool,
    pub tight: bool,
    pub down: bool,
}

pub struct Plot {
    pub draw: Draw,
    pub label: Option<Text>,
    pub x: Expr,
    /// For a straight line, its intercept.
    pub y: Expr,
    /// The other edge of steps or a band; the slope of a straight line.
    pub third: Option<Expr>,
    pub split_by: Option<Expr>,
}

impl Chart {
    pub fn formulas(&self) -> impl Iterator<Item = &Expr> {
        let plots =
            self.plots.iter().flat_map(|plot| [&plot.x, &plot.y].into_iter().chain(&plot.third).chain(&plot.split_by));
        self.when.iter().chain(plots)
    }
}
