//! Embeds the specs, each with its YAML tokens, since to scan them would be a quarter of a short run.

#[allow(dead_code, reason = "only the engine unpacks")]
#[path = "source/tokens.rs"]
mod tokens;

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=specs");
    println!("cargo::rerun-if-changed=engine/desk/page");
    let (mut table, mut packed) = (String::new(), Vec::new());
    for entry in walkdir::WalkDir::new("specs").sort_by_file_name() {
        let entry = entry?;
        let path = entry.path().strip_prefix("specs")?.to_string_lossy().replace('\\', "/");
        if !path.ends_with(".yaml") && !path.ends_with(".snap") {
            continue;
        }
        let start = packed.len();
        if path.ends_with(".yaml") && !path.ends_with(".test.yaml") {
            packed.extend(tokens::pack(&std::fs::read_to_string(entry.path())?).unwrap_or_default());
        }
        let text = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/specs/", {path:?}))"#);
        writeln!(table, "({path:?}, {text}, {start}..{}),", packed.len())?;
    }
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(out.join("specs.rs"), format!("&[{table}]"))?;
    Ok(std::fs::write(out.join("specs.tokens"), packed)?)
}
