//! Powers and indices in the text of an .xls file. calamine flattens them, so that 10³ would be 103.

use super::document::letters::{self, Script};
use super::xls_records::{FONT, Records, word};
use crate::maps::HashMap;

// Record types, from the specification MS-XLS.
const STRINGS: u16 = 0x00fc;
const CONTINUE: u16 = 0x003c;
const SHARED_LABEL: u16 = 0x00fd;
const RICH_LABEL: u16 = 0x00d6;

/// Where each run of a text starts, in UTF-16 units, and how it is set.
#[derive(Clone)]
pub struct Runs(std::rc::Rc<[(usize, Script)]>);

impl Runs {
    pub fn apply(&self, text: &str) -> String {
        let units: Vec<u16> = text.encode_utf16().collect();
        let (mut line, mut start, mut script) = (String::new(), 0, Script::Normal);
        for &(next, next_script) in self.0.iter().chain(&[(units.len(), Script::Normal)]) {
            let end = next.clamp(start, units.len());
            letters::append(&mut line, &String::from_utf16_lossy(&units[start..end]), script);
            (start, script) = (end, next_script);
        }
        line
    }
}

/// What the whole workbook says of its raised and lowered text.
pub struct Scripts {
    fonts: Vec<Script>,
    /// By the number of the shared string.
    shared: HashMap<usize, Runs>,
    /// The letters in each shared string.
    lengths: Vec<u16>,
}

impl Scripts {
    pub fn read(records: &Records) -> Scripts {
        let script = |font| match word(font, 8) {
            1 => Script::Raised,
            2 => Script::Lowered,
            _ => Script::Normal,
        };
        let fonts = records.of_workbook().filter(|(kind, _)| *kind == FONT).map(|(_, font)| script(font)).collect();
        let mut scripts = Scripts { fonts, shared: HashMap::default(), lengths: Vec::new() };
        let mut rest = records.of_workbook().skip_while(|(kind, _)| *kind != STRINGS);
        let mut strings = Strings {
            data: rest.next().and_then(|(_, data)| data.get(8..)).unwrap_or_default(),
            rest: rest.take_while(|(kind, _)| *kind == CONTINUE).map(|(_, data)| data),
        };
        for (number, (length, runs)) in std::iter::from_fn(|| strings.next_runs()).enumerate() {
            scripts.lengths.push(length);
            if let Some(runs) = scripts.wide_runs(&runs) {
                scripts.shared.insert(number, runs);
            }
        }
        scripts
    }

    /// The letters that shared strings put into all the cells. calamine makes a copy for each.
    pub fn shared_letters(&self, records: &Records) -> u64 {
        let cells = records.of_all_sheets().filter(|(kind, _)| *kind == SHARED_LABEL);
        cells.filter_map(|(_, data)| self.lengths.get(shared_number(data))).copied().map(u64::from).sum()
    }

    /// The cells of a sheet that have a raised or lowered run, by row and column.
    pub fn of_sheet(&self, records: &Records, sheet: usize) -> HashMap<(u32, u32), Runs> {
        let cell = |(kind, data): (u16, &[u8])| {
            let length = usize::from(word(data, 6));
            let runs = match kind {
                SHARED_LABEL => self.shared.get(&shared_number(data)).cloned(),
                RICH_LABEL if records.is_excel_97() => self.wide_runs(data.get(11 + (length << (data.get(8)? & 1))..)?),
                RICH_LABEL => {
                    self.runs(data.get(9 + length..)?.chunks_exact(2).map(|run| (run[0].into(), run[1].into())))
                }
                _ => None,
            };
            Some(((word(data, 0).into(), word(data, 2).into()), runs?))
        };
        records.of_sheet(sheet).filter_map(cell).collect()
    }

    fn wide_runs(&self, data: &[u8]) -> Option<Runs> {
        self.runs(data.chunks_exact(4).map(|run| (word(run, 0).into(), word(run, 2).into())))
    }

    /// From the start and the font of each run; `None` if all stand on the line.
    fn runs(&self, runs: impl Iterator<Item = (usize, usize)>) -> Option<Runs> {
        // No font has the number 4.
        let script = |font: usize| self.fonts.get(font - usize::from(font > 4)).copied().unwrap_or_default();
        let runs: Vec<_> = runs.map(|(start, font)| (start, script(font))).collect();
        runs.iter().any(|(_, script)| *script != Script::Normal).then(|| Runs(runs.into()))
    }
}

fn shared_number(cell: &[u8]) -> usize {
    usize::from(word(cell, 6)) | usize::from(word(cell, 8)) << 16
}

/// The table of shared strings, which goes on from record to record.
struct Strings<'a, I> {
    data: &'a [u8],
    rest: I,
}

impl<'a, I: Iterator<Item = &'a [u8]>> Strings<'a, I> {
    /// Passes over one string, and gives its length and the bytes of its runs.
    fn next_runs(&mut self) -> Option<(u16, Vec<u8>)> {
        let head = self.take(3)?;
        let runs = if head[2] & 8 != 0 { word(&self.take(2)?, 0) } else { 0 };
        let phonetic = if head[2] & 4 != 0 { u32::from_le_bytes(self.take(4)?.try_into().ok()?) } else { 0 };
        self.skip_letters(word(&head, 0).into(), head[2])?;
        let runs = self.take(usize::from(runs) * 4)?;
        self.take(phonetic as usize)?;
        Some((word(&head, 0), runs))
    }

    /// Each record that a text runs on into says anew whether its letters are wide.
    fn skip_letters(&mut self, mut count: usize, mut flags: u8) -> Option<()> {
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = count.min(self.data.len() / width);
            (self.data, count) = (&self.data[here * width..], count - here);
            if count == 0 {
                return Some(());
            }
            (flags, self.data) = self.rest.next()?.split_first().map(|(flags, data)| (*flags, data))?;
        }
    }

    fn take(&mut self, count: usize) -> Option<Vec<u8>> {
        let mut taken = Vec::new();
        while taken.len() < count {
            if self.data.is_empty() {
                self.data = self.rest.next()?;
            }
            let (here, rest) = self.data.split_at(self.data.len().min(count - taken.len()));
            taken.extend(here);
            self.data = rest;
        }
        Some(taken)
    }
}
