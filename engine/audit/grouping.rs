//! The rows of a derived table: which rows of its source stand behind each.

use crate::expr::{At, Data, Evaluator, Store, Type, Value};
use crate::maps::{HashMap, HashSet};
use crate::quantity::compare::equal;
use crate::spec::Derivation;

pub struct Groups {
    members: Vec<u32>,
    /// Where each group ends among the members. Empty when every member is a row of its own.
    ends: Vec<u32>,
}

impl Groups {
    /// A row whose place is in doubt leaves the whole table unknown: no rule may pass without it.
    pub fn of(run: &dyn Store, derivation: &Derivation) -> Result<Groups, Value> {
        let all = |expr| Evaluator(run).eval(expr, At::all(Some(derivation.from)));
        let mut members: Vec<u32> = (0..run.rows(derivation.from)? as u32).collect();
        let mut keep = |data: &Data, dropped: Value| {
            members.retain(|&row| data.at(row as usize) != dropped && !data.at(row as usize).is_none());
            run.causes().among(members.iter().map(|&row| data.at(row as usize))).map_or(Ok(()), Err)
        };
        if let Some(filter) = &derivation.filter {
            keep(&all(filter), Value::FALSE)?;
        }
        let order: Vec<Data> = derivation.sort.iter().map(|sort| ranked(run, all(sort), &sort.ty)).collect();
        let keys: Vec<Data> = derivation.keys.iter().map(|key| run.load(*key)).collect();
        order.iter().chain(&keys).try_for_each(|data| keep(data, Value::NONE))?;
        let number = |data: &Data, row: &u32| data.at(*row as usize).raw();
        // The sort is stable, so the first key is applied last.
        for order in order.iter().rev() {
            members.sort_by(|a, b| number(order, a).total_cmp(&number(order, b)));
        }
        if keys.is_empty() {
            return Ok(Groups { members, ends: Vec::new() });
        }
        let same = |a: &u32, b: &u32| keys.iter().all(|key| equal(number(key, a), number(key, b)));
        let groups: Vec<Vec<u32>> =
            if derivation.runs { members.chunk_by(same).map(Vec::from).collect() } else { gather(&members, &keys) };
        let ends = groups.iter().scan(0, |end, group| {
            *end += group.len() as u32;
            Some(*end)
        });
        Ok(Groups { ends: ends.collect(), members: groups.concat() })
    }

    pub fn len(&self) -> usize {
        if self.ends.is_empty() { self.members.len() } else { self.ends.len() }
    }

    pub fn members(&self, row: usize) -> &[u32] {
        match self.ends.get(row) {
            Some(&end) => {
                &self.members[row.checked_sub(1).map_or(0, |before| self.ends[before] as usize)..end as usize]
            }
            None => self.members.get(row..=row).unwrap_or_default(),
        }
    }
}

/// Texts as their places in order: a choice as declared, free text by the alphabet.
fn ranked(run: &dyn Store, data: Data, ty: &Type) -> Data {
    let Type::Text(choice) = ty else { return data };
    let distinct: HashSet<Value> = data.values().iter().copied().filter(|value| value.is_known()).collect();
    let mut texts: Vec<Value> = distinct.into_iter().collect();
    texts.sort_by_cached_key(|value| {
        let text = run.text(*value, ty);
        let declared = choice.as_ref().and_then(|choice| choice.members.iter().position(|member| member.name == text));
        (declared, natural_key(&text), text)
    });
    let ranks: HashMap<Value, usize> = texts.into_iter().zip(0..).collect();
    data.map(|value| ranks.get(&value).map_or(value, |rank| Value::number(*rank as f64)))
}

/// Ignores letter case, and compares a run of digits as a number, so that `P2` comes before `P10`.
fn natural_key(text: &str) -> Vec<(bool, usize, String)> {
    let letters: Vec<char> = text.to_lowercase().replace('ё', "е").chars().collect();
    let part = |run: &[char]| {
        let whole: String = run.iter().collect();
        let digits = whole.trim_start_matches('0');
        if run[0].is_ascii_digit() { (false, digits.len(), digits.into()) } else { (true, 0, whole) }
    };
    letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(part).collect()
}

/// Groups of rows that agree in every key, in the order in which they first appear.
fn gather(members: &[u32], keys: &[Data]) -> Vec<Vec<u32>> {
    // Keys are equal within a tolerance, which rules out hashing: split by sorting, a key at a time.
    let mut groups: Vec<Vec<usize>> = vec![(0..members.len()).collect()];
    for key in keys {
        let number = |position: &usize| key.at(members[*position] as usize).raw();
        groups.iter_mut().for_each(|group| group.sort_by(|a, b| number(a).total_cmp(&number(b))));
        groups =
            groups.iter().flat_map(|group| group.chunk_by(|a, b| equal(number(a), number(b)))).map(Vec::from).collect();
    }
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups.sort_unstable_by_key(|group| group[0]);
    groups.into_iter().map(|group| group.into_iter().map(|position| members[position]).collect()).collect()
}
