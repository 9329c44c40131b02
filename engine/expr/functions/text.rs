//! Functions of text. Tests ignore letter case.

use super::{Body, Function, Gives, Parameter, Said, Takes, one};

const TEXT_AND_PARTS: &[Parameter] = &[one("text", Takes::Text), one("part", Takes::Text).repeats()];

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "contains",
        parameters: TEXT_AND_PARTS,
        gives: Gives::Flag,
        doc: "Whether the text holds any of the parts, in any letter case.",
        body: Body::Text(|texts| any_part(texts, |text, part| text.contains(part))),
    },
    Function {
        name: "starts_with",
        parameters: TEXT_AND_PARTS,
        gives: Gives::Flag,
        doc: "Whether it starts with any of them.",
        body: Body::Text(|texts| any_part(texts, |text, part| text.starts_with(part))),
    },
    Function {
        name: "ends_with",
        parameters: TEXT_AND_PARTS,
        gives: Gives::Flag,
        doc: "Whether it ends with any of them.",
        body: Body::Text(|texts| any_part(texts, |text, part| text.ends_with(part))),
    },
    Function {
        name: "joined",
        parameters: &[one("a", Takes::Anything), one("b", Takes::Anything).repeats()],
        gives: Gives::Text,
        doc: "The values as one text, with nothing between them: `joined(room, '/', shelf)`. A choice gives its name.",
        body: Body::Text(|texts| Said::Text(joined(texts))),
    },
];

fn any_part(texts: &[String], holds: fn(&str, &str) -> bool) -> Said {
    let text = texts[0].to_lowercase();
    Said::Flag(texts[1..].iter().any(|part| holds(&text, &part.to_lowercase())))
}

/// Joining a text to itself over and over must not fill the memory.
fn joined(texts: &[String]) -> String {
    texts.iter().flat_map(|text| text.chars()).take(crate::source::limits::JOINED_CHARS).collect()
}
