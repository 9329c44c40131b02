//! Laying a change over an item as written.

use crate::source::Problem;
use crate::source::yaml::{Kind, Node};

/// A rule whose limit is amended must not go on quoting the old one.
pub fn stale_limit(rule: &Node, change: &Node) -> Option<Problem> {
    fn numbers(text: &str) -> Vec<&str> {
        let words =
            text.split(|c: char| !c.is_alphanumeric() && !"._".contains(c)).map(|word| word.trim_end_matches('.'));
        words.filter(|word| word.starts_with(|c: char| c.is_ascii_digit())).collect()
    }
    let new = change.get("require")?;
    let dropped =
        |number: &&str| numbers(rule.at("require").str()).contains(number) && !numbers(new.str()).contains(number);
    let kept = ["message", "title"].into_iter().filter(|key| change.get(key).is_none());
    let (key, old) = kept
        .into_iter()
        .find_map(|key| Some((key, numbers(rule.get(key)?.at("en").str()).into_iter().find(dropped)?)))?;
    let problem = Problem::new("stale", format!("the rule's {key} still says {old}")).at(&new.spot);
    Some(problem.help(format!("Amend `{key}` too.")))
}

/// Mappings merge key by key, and null drops a key; anything else replaces what was there.
/// A text is replaced whole, so that no stale translation outlives a change.
pub fn merged(old: &Node, change: &Node) -> Node {
    match (old.is_map(), change.is_map()) {
        _ if change.get("en").is_some() => change.clone(),
        (true, false) if old.get("value").is_some() && change.text().is_some() => merged(old, &change.under("value")),
        // `measured: true` is not a formula written short.
        (false, true) if old.text().is_some() && change.get("by").is_none() => merged(&old.under("value"), change),
        (true, true) => {
            let mut entries = old.entries().to_vec();
            for (key, value) in change.entries() {
                match entries.iter().position(|(name, _)| name.str() == key.str()) {
                    Some(index) if value.is_null() => drop(entries.remove(index)),
                    Some(index) => entries[index].1 = merged(&entries[index].1, value),
                    None => entries.push((key.clone(), value.clone())),
                }
            }
            old.with_kind(Kind::Map(entries.into()))
        }
        _ => change.clone(),
    }
}
