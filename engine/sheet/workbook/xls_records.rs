//! What calamine does not give of an .xls workbook: its code page, its hidden rows and columns, and the
//! number formats, without which a cell that shows 7 % would be read as 0.07.

use std::io::{Cursor, Read, Write};

use super::sheet::Sheet;
use crate::maps::HashMap;

// Record types, from the specification MS-XLS.
const BEGIN: u16 = 0x0809;
const END: u16 = 0x000a;
pub const FONT: u16 = 0x0031;
const FORMAT: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const SHEET: u16 = 0x0085;
const CODE_PAGE: u16 = 0x0042;
const EPOCH: u16 = 0x0022;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007d;
const NUMBERS: [u16; 3] = [0x0203, 0x027e, 0x0006];
const RUN_OF_NUMBERS: u16 = 0x00bd;
const EXCEL_97: u16 = 0x0600;
const WHOLE_WORKBOOK: u16 = 0x0005;

pub struct Records {
    pub code_page: Option<u16>,
    stream: Vec<u8>,
    codes: HashMap<u16, String>,
    /// For each style, the number of its format.
    styles: Vec<u16>,
    /// Where each sheet starts in the stream.
    sheets: Vec<usize>,
}

impl Records {
    pub fn read(file: &mut cfb::CompoundFile<Cursor<&[u8]>>, size: usize) -> std::io::Result<Records> {
        let mut stream = Vec::new();
        let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
        file.open_stream(name)?.take(size as u64).read_to_end(&mut stream)?;
        let mut codes = HashMap::from_iter([(2, "0.00".to_string()), (9, "0%".into()), (10, "0.00%".into())]);
        let (mut styles, mut sheets, mut code_page) = (Vec::new(), Vec::new(), None);
        for (kind, data) in records(&stream) {
            match kind {
                FORMAT => _ = codes.insert(word(data, 0), code(data, word(&stream, 4) == EXCEL_97)),
                CODE_PAGE => code_page = Some(word(data, 0)),
                STYLE => styles.push(word(data, 2)),
                SHEET => sheets.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
                _ => {}
            }
        }
        Ok(Records { code_page, stream, codes, styles, sheets })
    }

    pub fn is_excel_97(&self) -> bool {
        word(&self.stream, 4) == EXCEL_97
    }

    pub fn respell_formats(&mut self, respell: impl Fn(&str) -> String) {
        self.codes.values_mut().for_each(|code| *code = respell(code));
    }

    pub fn of_workbook(&self) -> impl Iterator<Item = (u16, &[u8])> {
        records(&self.stream)
    }

    pub fn of_sheet(&self, sheet: usize) -> impl Iterator<Item = (u16, &[u8])> {
        records(self.sheets.get(sheet).and_then(|&at| self.stream.get(at..)).unwrap_or_default())
    }

    pub fn of_all_sheets(&self) -> impl Iterator<Item = (u16, &[u8])> {
        (0..self.sheets.len()).flat_map(|sheet| self.of_sheet(sheet))
    }

    /// Whether sheets overlap, so that a record would be read again for each.
    pub fn shares_records(&self) -> bool {
        self.of_all_sheets().nth(self.stream.len() / 4).is_some()
    }

    /// Tells a sheet which of its rows and columns are hidden.
    pub fn hide(&self, index: usize, sheet: &mut Sheet) {
        for (kind, data) in self.of_sheet(index) {
            let first = usize::from(word(data, 0));
            match kind {
                ROW if word(data, 12) & 0x20 != 0 => sheet.hide_rows(first..first + 1),
                COLUMNS if word(data, 8) & 1 != 0 || word(data, 4) == 0 => {
                    sheet.hide_columns(first..usize::from(word(data, 2)) + 1)
                }
                _ => {}
            }
        }
    }

    /// The formats of a sheet's numbers, by row and column. The built-in ones that mean nothing are left out.
    pub fn formats(&self, sheet: usize) -> HashMap<(u32, u32), &str> {
        let mut formats = HashMap::default();
        for (kind, data) in self.of_sheet(sheet) {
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

/// A whole .xls file from bare records, as simple exporters write them: often one sheet, with no workbook around it.
pub fn wrapped(bare: &[u8]) -> std::io::Result<Vec<u8>> {
    let record = |kind: u16, data: &[u8]| [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat();
    let mut head = Vec::new();
    if word(bare, 6) != WHOLE_WORKBOOK {
        let excel_97 = word(bare, 4) == EXCEL_97;
        head = record(BEGIN, &[0, if excel_97 { 6 } else { 5 }, 5, 0, 0, 0, 0, 0]);
        for (kind, data) in records(bare).filter(|(kind, _)| [CODE_PAGE, EPOCH, FONT, FORMAT, STYLE].contains(kind)) {
            head.extend(record(kind, data));
        }
        let name: &[u8] = if excel_97 { b"\x06\0Sheet1" } else { b"\x06Sheet1" };
        let start = (head.len() + 10 + name.len() + 4) as u32;
        head.extend(record(SHEET, &[&start.to_le_bytes()[..], &[0, 0], name].concat()));
        head.extend(record(END, &[]));
    }
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new()))?;
    let mut stream = file.create_stream("Book")?;
    stream.write_all(&[&head, bare].concat())?;
    stream.flush()?;
    drop(stream);
    file.flush()?;
    Ok(file.into_inner().into_inner())
}

pub fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]))
}

fn all_records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, data);
        (kind, (data, rest)) = (word(rest, 0), rest.get(4..)?.split_at_checked(word(rest, 2).into())?);
        Some((kind, data))
    })
}

/// The records of the part that starts here, without those of the charts inside it.
fn records(part: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let with_depth = all_records(part).scan(0, |depth, record| {
        *depth += i64::from(record.0 == BEGIN) - i64::from(record.0 == END);
        (*depth >= 1).then_some((*depth, record))
    });
    with_depth.filter(|(depth, _)| *depth == 1).map(|(_, record)| record)
}

/// Narrow text is given a byte to a character, to be respelled once its encoding is known.
fn code(data: &[u8], excel_97: bool) -> String {
    let text = data.get(if excel_97 { 5.. } else { 3.. }).unwrap_or_default();
    match excel_97 && data.get(4).is_some_and(|flags| flags & 1 == 1) {
        true => String::from_utf16_lossy(&text.chunks(2).map(|pair| word(pair, 0)).collect::<Vec<_>>()),
        false => text.iter().copied().map(char::from).collect(),
    }
}
