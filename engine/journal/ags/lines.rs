//! From the lines of an AGS4 or AGS3 file, or the rows of a worksheet, to its groups.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::group::Group;
use super::version_3;
use crate::lang::say;
use crate::sheet::Grid;
use crate::source::{Problem, Source};

/// How a grid opens, if it holds groups.
#[derive(Clone, Copy, PartialEq)]
pub enum Opening {
    Version3,
    Version4,
    /// A worksheet that goes by the name of its one group.
    Headings,
}

pub fn is_ags(text: &str) -> bool {
    ["\"GROUP\"", "\"**"].iter().any(|start| text.trim_start().starts_with(start))
}

/// Some lines of a file, with those that give their groups' names, headings and units.
pub fn with_headings(source: &Source, mut lines: BTreeSet<usize>) -> BTreeSet<usize> {
    let starts = |line: usize, starts: &[&str]| {
        source.line(line).is_some_and(|range| starts.iter().any(|start| source.text[range.clone()].starts_with(start)))
    };
    let mut searched = 0;
    for line in lines.clone() {
        if let Some(group) = (searched..=line).rev().find(|line| starts(*line, &["\"GROUP\"", "\"**"])) {
            let head = ["\"GROUP\"", "\"HEADING\"", "\"UNIT\"", "\"*", "\"<UNITS>"];
            lines.extend((group..line).take_while(|line| starts(*line, &head)));
        }
        searched = line;
    }
    lines
}

fn first_line(grid: &Grid) -> Option<usize> {
    (0..grid.rows()).find(|&row| grid.filled(row).next().is_some())
}

/// Tells a worksheet of groups from any other that starts with the word "Group".
pub fn opening(grid: &Grid) -> Option<Opening> {
    let start = first_line(grid)?;
    let text = |row, column| if row < grid.rows() { grid.text(grid.cell(row, column)) } else { "" };
    let has_headings = |row| text(row, 0).eq_ignore_ascii_case("HEADING") && text(row, 1).contains('_');
    if has_headings(start) {
        Some(Opening::Headings)
    } else if text(start, 0).eq_ignore_ascii_case("GROUP") && has_headings(start + 1) {
        Some(Opening::Version4)
    } else {
        let starred = text(start + 1, 0).starts_with('*') && text(start + 1, 0).contains('_');
        (text(start, 0).starts_with("**") && starred).then_some(Opening::Version3)
    }
}

/// The groups of a text that is meant to be AGS.
pub fn of_file(grid: Grid) -> Result<Vec<Group>, Problem> {
    let Some(first) = first_line(&grid).map(|row| grid.cell(row, 0)) else { return Ok(Vec::new()) };
    let opening = match grid.text(first) {
        text if text.eq_ignore_ascii_case("GROUP") => Opening::Version4,
        text if text.starts_with("**") => Opening::Version3,
        _ => {
            let message = say!("this is not an AGS file", "это не файл AGS");
            let help = say!(
                r#"AGS4 starts with a "GROUP" line, and AGS3 with one like "**PROJ"."#,
                r#"AGS4 начинается со строки "GROUP", AGS3 — со строки вида "**PROJ"."#
            );
            return Err(Problem::new("ags", message).at(&grid.source.spot(first.span)).help(help));
        }
    };
    Ok(groups(grid, opening))
}

pub fn groups(grid: Grid, opening: Opening) -> Vec<Group> {
    let grid = Arc::new(grid);
    match opening {
        Opening::Version3 => version_3::groups(&grid),
        Opening::Version4 | Opening::Headings => version_4(&grid),
    }
}

fn version_4(grid: &Arc<Grid>) -> Vec<Group> {
    let mut groups = Vec::new();
    for row in (0..grid.rows()).filter(|&row| grid.filled(row).next().is_some()) {
        let cells = grid.row(row);
        let is = |kind: &str| grid.bytes(cells[0]).eq_ignore_ascii_case(kind.as_bytes());
        if is("GROUP") {
            let name = grid.cell(row, 1);
            groups.push(Group::new(grid.text(name), name.span, grid, 1));
            continue;
        }
        if groups.is_empty() {
            groups.push(Group::new(sheet_name(grid), cells[0].span, grid, 1));
        }
        let Some(group) = groups.last_mut() else { continue };
        if is("DATA") {
            group.rows.push(row as u32);
        } else if is("HEADING") && group.headings.is_empty() {
            group.add_headings(&cells[1..]);
        } else if is("UNIT") {
            group.add_units(&cells[1..], 0);
        } else if !is("TYPE") {
            group.stray.get_or_insert(cells[0].span);
        }
    }
    groups
}

/// Converters add to the group's name, as in `ABCD - AGS`.
fn sheet_name(grid: &Grid) -> &str {
    let name = grid.source.sheet.as_deref().unwrap_or_default();
    name.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty()).unwrap_or(name)
}
