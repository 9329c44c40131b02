//! A text that values are read from, and places in it.

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use sha2::{Digest, Sha256};

use crate::lang::{Lang, tr};

/// A decoded file, or one sheet of a workbook laid out with a line per row and tabs between
/// cells. Either way, a place is a range of this text.
pub struct Source {
    pub name: String,
    pub sheet: Option<String>,
    pub text: String,
    line_starts: OnceLock<Vec<u32>>,
    /// The characters before each stretch of the text, so that a long line is not counted through for every place.
    characters: OnceLock<Vec<u32>>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Source> {
        Source::with_sheet(name.into(), None, text.into())
    }

    pub fn with_sheet(name: String, sheet: Option<String>, text: String) -> Arc<Source> {
        Arc::new(Source { name, sheet, text, line_starts: OnceLock::new(), characters: OnceLock::new() })
    }

    /// The name of the source of a value that the auditor gives.
    pub const GIVEN: &str = "--set";

    pub fn is_given(&self) -> bool {
        self.name == Source::GIVEN
    }

    pub fn spot(self: &Arc<Self>, span: impl Into<Span>) -> Spot {
        Spot { source: self.clone(), span: span.into() }
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let breaks = memchr::memchr_iter(b'\n', self.text.as_bytes()).map(|at| at as u32 + 1);
            std::iter::once(0).chain(breaks).collect()
        })
    }

    fn characters_in(&self, range: Range<usize>) -> usize {
        const STRETCH: usize = 1024;
        let count = |bytes: &[u8]| bytes.iter().filter(|byte| **byte & 0xC0 != 0x80).count();
        let bytes = self.text.as_bytes();
        if range.len() <= STRETCH {
            return count(bytes.get(range).unwrap_or_default());
        }
        let running = || {
            bytes
                .chunks(STRETCH)
                .scan(0, |sum, stretch| Some(*sum + count(stretch) as u32).inspect(|next| *sum = *next))
        };
        let sums = self.characters.get_or_init(|| std::iter::once(0).chain(running()).collect());
        let before = |at: usize| sums[at / STRETCH] as usize + count(&bytes[at / STRETCH * STRETCH..at]);
        before(range.end.min(bytes.len())) - before(range.start)
    }

    /// The line that holds a byte, counted from 0.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    /// The bytes of a line, without its ending.
    pub fn line(&self, index: usize) -> Option<Range<usize>> {
        let start = *self.line_starts().get(index)? as usize;
        let end = self.line_starts().get(index + 1).map_or(self.text.len(), |&at| at as usize);
        Some(start..start + self.text[start..end].trim_end_matches(['\n', '\r']).len())
    }
}

/// A range of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn join(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Span {
        Span { start: range.start as u32, end: range.end as u32 }
    }
}

/// A span of a particular source.
#[derive(Clone)]
pub struct Spot {
    pub source: Arc<Source>,
    pub span: Span,
}

impl Spot {
    pub fn text(&self) -> &str {
        self.source.text.get(self.span.range()).unwrap_or_default()
    }

    pub fn same_source(&self, other: &Spot) -> bool {
        Arc::ptr_eq(&self.source, &other.source)
    }

    /// The line, counted from 0.
    pub fn line(&self) -> usize {
        self.source.line_of(self.span.start)
    }

    pub fn location(&self) -> Location {
        let line = self.line();
        let start = self.source.line(line).map_or(0, |range| range.start);
        let before = self.source.text.get(start..self.span.start as usize).unwrap_or_default();
        let sheet = self.source.sheet.clone();
        let column = if sheet.is_some() {
            before.matches('\t').count()
        } else {
            self.source.characters_in(start..start + before.len())
        };
        let cell = sheet.as_ref().map(|_| cell_name(line, column));
        Location { file: self.source.name.clone(), line: line + 1, column: column + 1, sheet, cell }
    }
}

impl PartialEq for Spot {
    fn eq(&self, other: &Spot) -> bool {
        self.span == other.span && self.same_source(other)
    }
}

impl fmt::Debug for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.location())
    }
}

/// Where a value stands. In a workbook, `line` and `column` count rows and columns.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The file, as it was named.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The character in the line, from 1.
    pub column: usize,
    /// The sheet, in a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The cell, such as `C41`, in a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
}

impl Location {
    /// `line 41`, or `Sheet!C41`: the place where the file goes without saying.
    pub(crate) fn short(&self, lang: Lang) -> String {
        match (&self.sheet, &self.cell) {
            (Some(sheet), Some(cell)) => format!("{sheet}!{cell}"),
            _ if self.file == Source::GIVEN => tr!(lang, "set by the auditor", "задано аудитором"),
            _ => tr!(lang, "line {}", "строка {}", self.line),
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.sheet, &self.cell) {
            (Some(sheet), Some(cell)) => write!(f, "{}:{sheet}!{cell}", self.file),
            _ => write!(f, "{}:{}:{}", self.file, self.line, self.column),
        }
    }
}

/// A file's name without its folders.
pub fn last_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// `C41` for row 40 and column 2, both counted from 0.
pub fn cell_name(row: usize, column: usize) -> String {
    let mut letters = String::new();
    let mut rest = column + 1;
    while rest > 0 {
        letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    format!("{letters}{}", row + 1)
}

/// SHA-256 of the parts one after another, in hexadecimal as `sha256sum` prints it.
pub fn digest<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> String {
    let mut hasher = Sha256::new();
    parts.into_iter().for_each(|part| hasher.update(part));
    let nibbles = hasher.finalize().into_iter().flat_map(|byte| [byte >> 4, byte & 15]);
    nibbles.map(|nibble| char::from(b"0123456789abcdef"[usize::from(nibble)])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters_or_cells() {
        let text = "a\nгрунт\t5";
        let at = text.len() - 1..text.len();
        assert_eq!(Source::new("j", text).spot(at.clone()).location().to_string(), "j:2:7");
        let sheet = Source::with_sheet("j".into(), Some("S".into()), text.into());
        assert_eq!(sheet.spot(at).location().to_string(), "j:S!B2");
        let long = Source::new("j", format!("a\n{}5", "я".repeat(3000)));
        assert_eq!(long.spot(6002..6003).location().to_string(), "j:2:3001");
        assert_eq!(cell_name(0, 26), "AA1");
    }

    #[test]
    fn digest_is_sha_256() {
        assert!(digest([&b"a"[..], b"bc"]).starts_with("ba7816bf8f01cfea"));
    }
}
