//! Telling a file's format from its content: laboratory systems call anything `.xls`.

use encoding_rs::Encoding;

use crate::lang::say;
use crate::source::{Problem, encoding};

pub enum Kind {
    Zip,
    Compound,
    /// The records of an .xls file, without the compound file around them.
    BareXls,
    Html,
    Xml2003,
    FlatOds,
    Foreign(Foreign),
}

/// Formats that are known, but not read.
pub enum Foreign {
    OldWord,
    WordXml,
    Rtf,
    Pdf,
    OldExcel,
}

/// How far into a file its first element and its declared encoding are looked for.
const HEAD: usize = 16 << 10;

impl Kind {
    pub fn of(bytes: &[u8]) -> Option<Kind> {
        match bytes {
            [b'P', b'K', 3, 4, ..] => Some(Kind::Zip),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Some(Kind::Compound),
            [9, 8, 4..=20, 0, ..] => Some(Kind::BareXls),
            [9, 0 | 2 | 4, 4 | 6, 0, _, _, 0x10, 0, ..] => Some(Kind::Foreign(Foreign::OldExcel)),
            _ if bytes.starts_with(b"%PDF-") => Some(Kind::Foreign(Foreign::Pdf)),
            _ if bytes.starts_with(b"{\\rtf") => Some(Kind::Foreign(Foreign::Rtf)),
            _ => Kind::of_markup(bytes),
        }
    }

    /// Markup opens with an element of its own. A table or a YAML file that merely holds a `<` does not.
    fn of_markup(bytes: &[u8]) -> Option<Kind> {
        ascii(bytes).take(HEAD).find(|c| !c.is_ascii_whitespace()).filter(|&first| first == '<')?;
        let head: String = ascii(bytes).take(HEAD).collect();
        let name = first_element(&head)?;
        match name {
            "workbook" | "ss:workbook" => Some(Kind::Xml2003),
            "office:document" => Some(Kind::FlatOds),
            "w:worddocument" | "pkg:package" => Some(Kind::Foreign(Foreign::WordXml)),
            "!doctype" | "html" | "head" | "body" | "meta" | "table" => Some(Kind::Html),
            _ => {
                let text: String = ascii(bytes).take(64 * HEAD).collect();
                (text.contains("<table") && text.contains("<tr")).then_some(Kind::Html)
            }
        }
    }
}

/// The ASCII of a text in lower case, which is the same in every encoding, UTF-16 included.
fn ascii(bytes: &[u8]) -> impl Iterator<Item = char> {
    let start = Encoding::for_bom(bytes).map_or(0, |(_, mark)| mark);
    let letter = |byte: &u8| if byte.is_ascii() { char::from(byte.to_ascii_lowercase()) } else { '?' };
    bytes[start..].iter().filter(|&&byte| byte != 0).map(letter)
}

fn first_element(mut rest: &str) -> Option<&str> {
    loop {
        rest = rest.trim_start().strip_prefix('<')?;
        rest = match rest.as_bytes() {
            [b'?', ..] => rest.split_once('>')?.1,
            [b'!', b'-', b'-', ..] => rest.split_once("-->")?.1,
            [b'!' | b'a'..=b'z', ..] => return Some(&rest[..rest.find([' ', '\t', '\r', '\n', '>', '/'])?]),
            _ => return None,
        };
    }
}

/// The text of an HTML or XML file, with regard to the encoding that it declares.
pub fn markup_text(bytes: Vec<u8>) -> String {
    let head: String = ascii(&bytes).take(HEAD).collect();
    let declared = ["encoding", "charset"].into_iter().find_map(|key| {
        let value = head.split(key).skip(1).find_map(|rest| rest.trim_start().strip_prefix('='))?;
        let label = value.trim_start_matches([' ', '"', '\'']).split(['"', '\'', ' ', ';', '>', '/']).next()?;
        Encoding::for_label_no_replacement(label.as_bytes())
    });
    encoding::text(bytes, declared)
}

impl Foreign {
    pub fn refusal(&self, name: &str) -> Problem {
        let format = match self {
            Foreign::OldWord => "Word 97–2003 (.doc)",
            Foreign::WordXml => "Word XML",
            Foreign::Rtf => "RTF",
            Foreign::Pdf => "PDF",
            Foreign::OldExcel => "Excel 2–4",
        };
        let help = match self {
            Foreign::Pdf => say!(
                "Ask the laboratory for the workbook or the Word document that it was printed from.",
                "Запросите у лаборатории книгу или документ Word, из которых он напечатан."
            ),
            Foreign::OldExcel => say!(
                "Open it in a spreadsheet program and save it as .xlsx.",
                "Откройте файл в табличном редакторе и сохраните как .xlsx."
            ),
            _ => say!(
                "Open it in a word processor and save it as .docx.",
                "Откройте файл в текстовом редакторе и сохраните как .docx."
            ),
        };
        let message = say!(
            "{name} is in the format {format}, which is not read",
            "{name} в формате {format}, который не читается"
        );
        Problem::new("file", message).help(help)
    }
}
