//! The number formats of an .xls workbook, which calamine does not give.
//! Without them, a cell that shows 7 % would be read as 0.07.

use std::collections::HashMap;
use std::io::{Cursor, Read};

// Record types, from the specification MS-XLS.
const BEGIN: u16 = 0x0809;
const END: u16 = 0x000a;
const FORMAT: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const SHEET: u16 = 0x0085;
const NUMBERS: [u16; 3] = [0x0203, 0x027e, 0x0006];
const RUN_OF_NUMBERS: u16 = 0x00bd;
const EXCEL_97: u16 = 0x0600;

pub struct Formats {
    stream: Vec<u8>,
    codes: HashMap<u16, String>,
    /// For each style, the number of its format.
    styles: Vec<u16>,
    /// Where each sheet starts in the stream.
    sheets: Vec<usize>,
}

impl Formats {
    pub fn read(bytes: &[u8]) -> std::io::Result<Formats> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
        let mut stream = Vec::new();
        let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
        file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
        let mut codes = HashMap::from([(2, "0.00".to_string()), (9, "0%".into()), (10, "0.00%".into())]);
        let (mut styles, mut sheets) = (Vec::new(), Vec::new());
        for (kind, data) in records(&stream) {
            match kind {
                FORMAT => _ = codes.insert(word(data, 0), code(data, word(&stream, 4) == EXCEL_97)),
                STYLE => styles.push(word(data, 2)),
                SHEET => sheets.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
                _ => {}
            }
        }
        Ok(Formats { stream, codes, styles, sheets })
    }

    /// The formats of a sheet's numbers, by row and column. The built-in ones that mean nothing are left out.
    pub fn of_sheet(&self, sheet: usize) -> HashMap<(u32, u32), &str> {
        let mut formats = HashMap::new();
        for (kind, data) in records(self.sheets.get(sheet).and_then(|&at| self.stream.get(at..)).unwrap_or_default()) {
            let count =
                if kind == RUN_OF_NUMBERS { data.len().saturating_sub(6) / 6 } else { NUMBERS.contains(&kind).into() };
            for index in 0..count {
                let at = (word(data, 0).into(), u32::from(word(data, 2)) + index as u32);
                let format = self.styles.get(usize::from(word(data, 4 + 6 * index)));
                formats.extend(format.and_then(|format| self.codes.get(format)).map(|code| (at, code.as_str())));
            }
        }
        formats
    }
}

fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]))
}

/// The records of the part that starts here, without those of the charts inside it.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        loop {
            let (kind, data);
            (kind, (data, rest)) = (word(rest, 0), rest.get(4..)?.split_at_checked(word(rest, 2).into())?);
            depth += i64::from(kind == BEGIN) - i64::from(kind == END);
            if depth <= 1 {
                return (depth == 1).then_some((kind, data));
            }
        }
    })
}

/// Only the ASCII signs in a format matter, so its code page does not.
fn code(data: &[u8], excel_97: bool) -> String {
    let text = data.get(if excel_97 { 5.. } else { 3.. }).unwrap_or_default();
    match excel_97 && data.get(4).is_some_and(|flags| flags & 1 == 1) {
        true => String::from_utf16_lossy(&text.chunks(2).map(|pair| word(pair, 0)).collect::<Vec<_>>()),
        false => text.iter().copied().map(char::from).collect(),
    }
}
