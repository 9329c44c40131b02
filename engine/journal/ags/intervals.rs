//! The rows of a group whose interval holds a value, such as a depth.

use super::group::Group;
use crate::quantity::{Unit, compare, number};

/// A cell as a number in SI units, if its unit is known.
pub fn measure(group: &Group, row: u32, column: usize) -> Option<f64> {
    let scale = Unit::parse(&group.heading(column).unit).map_or(1.0, |unit| unit.scale);
    Some(number::parse(group.text(row, column))?.value * scale)
}

/// By their starts.
pub struct Intervals(Vec<(f64, f64, u32)>);

impl Intervals {
    pub fn new(group: &Group, rows: &[u32], between: &[String; 2]) -> Intervals {
        let [from, to] = between.each_ref().map(|name| group.column(name));
        let interval = |&row: &u32| Some((measure(group, row, from?)?, measure(group, row, to?)?, row));
        let mut intervals: Vec<_> = rows.iter().filter_map(interval).collect();
        intervals.sort_by(|a, b| a.0.total_cmp(&b.0));
        Intervals(intervals)
    }

    /// A value on a boundary belongs to the interval that starts there, if one does.
    pub fn holding(&self, at: f64) -> Vec<u32> {
        /// Short intervals may lie within a long one, as details do within a stratum.
        const LOOK_BACK: usize = 8;
        let started = &self.0[..self.0.partition_point(|(from, ..)| compare::at_most(*from, at))];
        let ending = |test: fn(f64, f64) -> bool| {
            let near = started.iter().rev().take(LOOK_BACK);
            near.filter(|(_, to, _)| test(at, *to)).map(|(.., row)| *row).collect::<Vec<_>>()
        };
        Some(ending(compare::less)).filter(|rows| !rows.is_empty()).unwrap_or_else(|| ending(compare::equal))
    }
}
