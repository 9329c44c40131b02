//! Embeds the specs with their YAML tokens and their parsed formulas, which would take much of a short run to get.

#[allow(dead_code, reason = "only the engine unpacks")]
#[path = "expr/grammar.rs"]
mod grammar;

#[allow(dead_code, reason = "only the engine unpacks")]
#[path = "source/tokens.rs"]
mod tokens;

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;

use tokens::{Packed, What};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=specs");
    println!("cargo::rerun-if-changed=engine/desk/page");
    let (mut table, mut packed, mut texts) = (String::new(), Vec::new(), BTreeSet::new());
    for entry in walkdir::WalkDir::new("specs").sort_by_file_name() {
        let entry = entry?;
        let path = entry.path().strip_prefix("specs")?.to_string_lossy().replace('\\', "/");
        if !path.ends_with(".yaml") && !path.ends_with(".snap") {
            continue;
        }
        let start = packed.len();
        if path.ends_with(".yaml") && !path.ends_with(".test.yaml") {
            let text = std::fs::read_to_string(entry.path())?;
            packed.extend(tokens::pack(&text).unwrap_or_default());
            texts.extend(
                may_be_formulas(&text, Packed(&packed[start..])).into_iter().filter(|_| !path.contains("/words/")),
            );
        }
        let text = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/specs/", {path:?}))"#);
        writeln!(table, "({path:?}, {text}, {start}..{}),", packed.len())?;
    }
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(out.join("specs.rs"), format!("&[{table}]"))?;
    std::fs::write(out.join("specs.formulas"), grammar::Parsed::pack(texts.iter().map(String::as_str)))?;
    Ok(std::fs::write(out.join("specs.tokens"), packed)?)
}

/// Each scalar, and what stands in braces in it. A formula that is missed here is parsed when it is needed.
fn may_be_formulas(source: &str, tokens: Packed) -> Vec<String> {
    let mut found = Vec::new();
    for token in tokens.flatten() {
        let text = match &token.what {
            What::Plain => &source[token.range],
            What::Quoted => tokens::unquoted(&source[token.range]).unwrap_or_default(),
            What::Text(text) | What::Block(text) => text,
            _ => continue,
        };
        let in_braces = text.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next());
        found.extend(in_braces.chain([text]).filter(|own| own.is_ascii() && own.len() < 4000).map(String::from));
    }
    found
}
