//! The letter of remarks, as a Word document.

use std::io::{Cursor, Write};

use minijinja::context;
use minijinja::value::Serde;

use super::overview::Overview;
use super::templates;
use crate::review::Review;
use crate::source::Problem;

/// Findings that the letter lists for one remark. The register has them all.
const CASES: usize = 8;

const PARTS: [(&str, &str); 4] = [
    ("[Content_Types].xml", include_str!("types.xml")),
    ("_rels/.rels", include_str!("package.rels")),
    ("word/_rels/document.xml.rels", include_str!("document.rels")),
    ("word/footer.xml", include_str!("footer.xml")),
];

pub fn write(review: &Review) -> Result<Vec<u8>, Problem> {
    let lang = review.auditor.lang;
    let values = context! {review => Serde(Overview::of(review, CASES)), head => Serde(&review.auditor.decisions.letter), most => CASES};
    // XML has no way to hold most control characters.
    let is_foreign =
        |letter: char| (letter < ' ' && !"\t\n\r".contains(letter)) || matches!(letter, '\u{fffe}' | '\u{ffff}');
    let document = templates::render("letter", lang, values)?.replace(is_foreign, "\u{fffd}");
    let styles = include_str!("styles.xml").replace("{language}", lang.pick("en-GB", "ru-RU"));
    let own = [("word/document.xml", document.as_str()), ("word/styles.xml", styles.as_str())];
    pack(PARTS.into_iter().chain(own))
        .map_err(|error| Problem::new("output", format!("cannot write the letter: {error}")))
}

fn pack<'a>(parts: impl Iterator<Item = (&'a str, &'a str)>) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default())?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}
