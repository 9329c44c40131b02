//! Putting rows in order, since that of the file means nothing.

use std::cmp::Ordering;

use super::group::{Group, group_of};
use crate::maps::IndexSet;
use crate::quantity::{date, number};

/// Sorts by each heading in turn. Where one that others follow is absent or has blanks, the file's order is all
/// there is: to sort by the rest alone would shuffle together what it tells apart.
pub fn sorted(group: &Group, rows: &[u32], sort_by: &[String]) -> Vec<u32> {
    let own = sort_by.iter().filter(|name| group_of(name) == group.name || group.column(name).is_some());
    let columns: Vec<Option<usize>> = own.map(|name| group.column(name)).collect();
    let filled = |column: usize| rows.iter().all(|&row| !group.text(row, column).is_empty());
    if !columns.iter().rev().skip(1).all(|column| column.is_some_and(filled)) {
        return rows.to_vec();
    }
    let ranks: Vec<Vec<Rank>> = columns.iter().flatten().map(|&column| ranks(group, rows, column)).collect();
    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_by(|&a, &b| ranks.iter().fold(Ordering::Equal, |so_far, ranks| so_far.then(ranks[a].cmp(&ranks[b]))));
    order.into_iter().map(|index| rows[index]).collect()
}

/// Labels such as `L2`, `L10`, `U1` go by their word, in the order the words first appear, and then by number.
struct Rank<'t> {
    word: usize,
    number: f64,
    rest: &'t str,
}

impl Rank<'_> {
    fn cmp(&self, other: &Rank) -> Ordering {
        self.word.cmp(&other.word).then(self.number.total_cmp(&other.number)).then(self.rest.cmp(other.rest))
    }
}

fn ranks<'f>(group: &'f Group, rows: &[u32], column: usize) -> Vec<Rank<'f>> {
    let mut words = IndexSet::default();
    let rank = |&row: &u32| {
        let text = group.text(row, column);
        if text.is_empty() {
            return Rank { word: usize::MAX, number: 0.0, rest: "" };
        }
        let (word, number, rest) = parts(text);
        Rank { word: words.insert_full(word).0, number, rest }
    };
    rows.iter().map(rank).collect()
}

fn parts(text: &str) -> (&str, f64, &str) {
    if let Some(value) = number::parse(text).map(|number| number.value).or_else(|| date::clock(text)) {
        return ("", value, "");
    }
    let (word, tail) = text.split_at(text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len()));
    let (digits, rest) = tail.split_at(tail.find(|c: char| !c.is_ascii_digit()).unwrap_or(tail.len()));
    (word, digits.parse().unwrap_or(0.0), rest)
}
