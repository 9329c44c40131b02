//! Powers and indices in the text of an .xlsx file. calamine flattens them, so that 10³ would be 103.

use std::io::{BufRead, Read};

use super::Archive;
use super::document::letters::{self, Script};
use super::xml::{Xml, position};
use crate::maps::HashMap;
use crate::source::Problem;

/// The element that raises or lowers a run.
const MARK: &str = "vertAlign";

/// The shared strings that have a raised or lowered run, by their number.
pub struct Shared(HashMap<usize, String>);

impl Shared {
    pub fn read(file: &str, archive: &mut Archive, part: &str) -> Result<Shared, Problem> {
        let mut texts = HashMap::default();
        if has_mark(archive, part)
            && let Some(mut xml) = Xml::of_part(file, archive, part)
        {
            let mut number = 0;
            while let Some(tag) = xml.next_tag()? {
                if tag.name() == "si" {
                    texts.extend(rich_text(&mut xml)?.map(|text| (number, text)));
                    number += 1;
                }
            }
        }
        Ok(Shared(texts))
    }
}

/// The cells of one sheet that have such a run.
#[derive(Default)]
pub struct Runs {
    shared: HashMap<(u32, u32), usize>,
    inline: HashMap<(u32, u32), String>,
}

impl Runs {
    /// `has_inline` says whether the sheet keeps any text in its own part.
    pub fn read(
        file: &str,
        archive: &mut Archive,
        part: &str,
        shared: &Shared,
        has_inline: bool,
    ) -> Result<Runs, Problem> {
        let mut runs = Runs::default();
        let is_plain = shared.0.is_empty() && !(has_inline && has_mark(archive, part));
        let Some(mut xml) = Xml::of_part(file, archive, part).filter(|_| !is_plain) else { return Ok(runs) };
        // Rows and cells need not say where they stand.
        let (mut next_row, mut next, mut at, mut is_shared) = (0u32, (0, 0), (0, 0), false);
        while let Some(tag) = xml.next_tag()? {
            match tag.name() {
                "row" => {
                    next = (tag.number::<u32>("r").map_or(next_row, |row| row.saturating_sub(1)), 0);
                    next_row = next.0.saturating_add(1);
                }
                "c" => {
                    at = tag.get("r").as_deref().and_then(position).unwrap_or(next);
                    next.1 = at.1.saturating_add(1);
                    is_shared = tag.get("t").as_deref() == Some("s");
                }
                "v" if is_shared => {
                    let number = xml.text()?.trim().parse().ok().filter(|number| shared.0.contains_key(number));
                    runs.shared.extend(number.map(|number| (at, number)));
                }
                "is" => runs.inline.extend(rich_text(&mut xml)?.map(|text| (at, text))),
                _ => {}
            }
        }
        Ok(runs)
    }

    pub fn text<'a>(&'a self, at: (u32, u32), shared: &'a Shared) -> Option<&'a str> {
        self.inline.get(&at).or_else(|| shared.0.get(self.shared.get(&at)?)).map(String::as_str)
    }
}

/// Most parts have no such run, and searching them is much faster than parsing them.
fn has_mark(archive: &mut Archive, part: &str) -> bool {
    let Ok(mut content) = archive.by_name(part) else { return false };
    let mut window = Vec::new();
    while content.by_ref().take(1 << 16).read_to_end(&mut window).is_ok_and(|count| count > 0) {
        if memchr::memmem::find(&window, MARK.as_bytes()).is_some() {
            return true;
        }
        window.drain(..window.len().saturating_sub(MARK.len()));
    }
    false
}

/// Reads the open string to its end; `None` if it all stands on the line.
fn rich_text(xml: &mut Xml<impl BufRead>) -> Result<Option<String>, Problem> {
    let (mut line, mut is_plain) = (String::new(), true);
    while let Some(tag) = xml.child()? {
        let (text, script) = match tag.name() {
            "t" => (xml.text()?, Script::Normal),
            "r" => run(xml)?,
            _ => {
                xml.skip()?;
                continue;
            }
        };
        is_plain &= script == Script::Normal;
        // Excel's escape for a carriage return.
        letters::append(&mut line, &text.replace("_x000D_", ""), script);
    }
    Ok((!is_plain).then_some(line))
}

fn run(xml: &mut Xml<impl BufRead>) -> Result<(String, Script), Problem> {
    let (mut text, mut script) = (String::new(), Script::Normal);
    while let Some(tag) = xml.child()? {
        if tag.name() == "t" {
            text += &xml.text()?;
            continue;
        }
        xml.each(|property, _| match (property.name(), property.get("val").as_deref()) {
            (MARK, Some("superscript")) => script = Script::Raised,
            (MARK, Some("subscript")) => script = Script::Lowered,
            _ => {}
        })?;
    }
    Ok((text, script))
}
