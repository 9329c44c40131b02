//! Word's equations as plain text. Forms use them for symbols and units.

use std::io::BufRead;

use super::letters::{self, Script};
use crate::sheet::workbook::xml::Xml;
use crate::source::Problem;

/// The text of the open element, to its end.
pub fn text(xml: &mut Xml<impl BufRead>) -> Result<String, Problem> {
    let mut line = String::new();
    while let Some(tag) = xml.child()? {
        match tag.name() {
            "t" => line.push_str(&xml.text()?),
            "sup" => letters::append(&mut line, &text(xml)?, Script::Raised),
            "sub" => letters::append(&mut line, &text(xml)?, Script::Lowered),
            "num" => line.push_str(&grouped(text(xml)?)),
            "den" => line.extend(["/", &grouped(text(xml)?)]),
            // One and a half must not become eleven halves.
            "f" if line.ends_with(|c: char| c.is_ascii_digit()) => line.extend([" ", &text(xml)?]),
            "d" => line.extend(["(", &text(xml)?, ")"]),
            "rad" => line.extend(["√", &grouped(text(xml)?)]),
            "deg" => letters::append(&mut line, &text(xml)?, Script::Raised),
            "naryPr" => {
                let mut sign = "∫".to_string();
                xml.each(|tag, _| {
                    if tag.name() == "chr" {
                        sign = tag.get("val").unwrap_or_default();
                    }
                })?;
                line.push_str(&sign);
            }
            // The rows and cells of a matrix or of a stack of equations stay apart.
            "e" | "mr" if line.ends_with(|c: char| c.is_ascii_digit()) => line.extend([" ", &text(xml)?]),
            "del" | "moveFrom" => xml.skip()?,
            _ => line.push_str(&text(xml)?),
        }
    }
    Ok(line)
}

fn grouped(part: String) -> String {
    if part.chars().skip(1).any(|c| "+-−/".contains(c)) { format!("({part})") } else { part }
}
