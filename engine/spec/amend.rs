//! Laying a change over an item as written.

use crate::lang::say;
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
    let problem = Problem::new(
        "stale",
        say!("the rule's {key} still says {old}", "в тексте `{key}` этого правила осталось прежнее число {old}"),
    )
    .at(&new.spot);
    Some(problem.help(say!("Amend `{key}` too.", "Измените и `{key}`.")))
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

/// The `ags` sections of a procedure's files and their amendments, in order.
#[derive(Default)]
pub struct AgsLayers(Vec<Layer>);

struct Layer {
    node: Node,
    is_part: bool,
    amends: bool,
}

impl AgsLayers {
    /// An edition's own section takes the place of the earlier edition's. Those of parts stay.
    pub fn add(&mut self, node: &Node, is_part: bool, prefix: &str) {
        self.0.retain(|layer| is_part || layer.is_part);
        self.0.push(Layer { node: prefixed(node, prefix), is_part, amends: false });
    }

    pub fn amend(&mut self, node: &Node, is_part: bool, prefix: &str) {
        self.0.push(Layer { node: prefixed(node, prefix), is_part, amends: true });
    }

    /// Files add to one another's `zero_is_blank`; an amendment replaces it like any list.
    pub fn merged(&self) -> Option<Node> {
        const ADDS_UP: &str = "zero_is_blank";
        let (first, rest) = self.0.split_first()?;
        Some(rest.iter().fold(first.node.clone(), |all, layer| {
            let both = all.get(ADDS_UP).zip(layer.node.get(ADDS_UP)).filter(|_| !layer.amends);
            let list = both.map(|(old, new)| new.with_kind(Kind::List([old.items(), new.items()].concat().into())));
            list.iter().fold(merged(&all, &layer.node), |all, list| merged(&all, &list.under(ADDS_UP)))
        }))
    }
}

/// The section with the prefix before each name that it maps.
fn prefixed(section: &Node, prefix: &str) -> Node {
    if prefix.is_empty() || !section.is_map() {
        return section.clone();
    }
    let renamed = |(name, headings): &(Node, Node)| {
        (name.with_kind(Kind::Text(format!("{prefix}{}", name.str()).into())), headings.clone())
    };
    let entry = |(key, value): &(Node, Node)| match key.str() {
        "fields" | "tables" | "reported" if value.is_map() => {
            (key.clone(), value.with_kind(Kind::Map(value.entries().iter().map(renamed).collect())))
        }
        _ => (key.clone(), value.clone()),
    };
    section.with_kind(Kind::Map(section.entries().iter().map(entry).collect()))
}
