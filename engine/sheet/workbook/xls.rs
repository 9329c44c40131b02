//! .xls, the binary format of Excel 5 to 2003.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsOptions};
use encoding_rs::{Encoding, WINDOWS_1252};

use super::kind::Foreign;
use super::sheet::{Budget, Sheet};
use super::xls_records::Records;
use super::xls_runs::Scripts;
use super::{Workbook, damaged, shared_part, too_much_text};
use crate::source::cause::of_format;
use crate::source::{Problem, encoding, limits};

/// With this code page calamine gives each byte of narrow text as the character of the same number.
const BYTES_AS_THEY_ARE: u16 = 1200;

pub fn read(file: &str, bytes: &[u8]) -> Result<Workbook, Problem> {
    let broken = |error| damaged(file, of_format(error));
    let mut compound = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|error| damaged(file, of_format(error)))?;
    if compound.is_stream("WordDocument") {
        return Err(Foreign::OldWord.refusal(file));
    }
    let mut records = Records::read(&mut compound, bytes.len()).map_err(|error| damaged(file, of_format(error)))?;
    if records.shares_records() {
        return Err(shared_part(file));
    }
    let scripts = Scripts::read(&records);
    if scripts.shared_letters(&records) > limits::FILE_BYTES {
        return Err(too_much_text(file));
    }
    let mut options = XlsOptions::default();
    options.max_cells = limits::XLS_CELLS;
    options.force_codepage = Some(BYTES_AS_THEY_ARE);
    // calamine panics on several kinds of record that are shorter than they say.
    let opened = std::panic::catch_unwind(|| Xls::new_with_options(Cursor::new(bytes), options));
    let mut xls = opened.map_err(|_| damaged(file, of_format("a record is cut short")))?.map_err(broken)?;
    let (mut workbook, mut budget) = (Workbook::default(), Budget::default());
    let encoding = narrow_encoding(&mut xls, &records);
    records.respell_formats(|code| respelled(code, encoding).into_owned());
    for (index, about) in xls.sheets_metadata().to_vec().into_iter().enumerate() {
        let name = respelled(&about.name, encoding);
        if about.typ != SheetType::WorkSheet || !workbook.wants(&name, about.visible == SheetVisible::Visible) {
            continue;
        }
        let mut sheet = Sheet::new(file, &name, &mut budget);
        for range in xls.merge_cells_by_sheet_name(&about.name).map_err(broken)? {
            sheet.merge(range.into())?;
        }
        records.hide(index, &mut sheet);
        let range = xls.worksheet_range(&about.name).map_err(broken)?;
        let ((top, left), formats) = (range.start().unwrap_or_default(), records.formats(index));
        let runs = scripts.of_sheet(&records, index);
        for (row, column, value) in range.used_cells() {
            let at = (top + row as u32, left + column as u32);
            let value = match value {
                Data::Int(number) => DataRef::Int(*number),
                Data::Float(number) => DataRef::Float(*number),
                Data::String(text) => {
                    let text = respelled(text, encoding);
                    DataRef::String(runs.get(&at).map_or_else(|| text.to_string(), |runs| runs.apply(&text)))
                }
                Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
                Data::Bool(flag) => DataRef::Bool(*flag),
                Data::DateTime(moment) => DataRef::DateTime(*moment),
                Data::Error(error) => DataRef::Error(error.clone()),
                Data::Empty => DataRef::Empty,
            };
            sheet.put_value(at, &value, formats.get(&at).copied().unwrap_or_default())?;
        }
        sheet.finish(&mut workbook)?;
    }
    Ok(workbook.counting_from_1904(xls.has_1904_epoch()))
}

/// The encoding of the text that is kept a byte to a letter, unless it is rightly read as it is.
fn narrow_encoding(xls: &mut Xls<Cursor<&[u8]>>, records: &Records) -> Option<&'static Encoding> {
    let mut sample = Vec::new();
    let mut add = |text: &str| sample.extend(narrow_bytes(text).into_iter().flatten().chain([b' ']));
    for name in xls.sheet_names() {
        add(&name);
        for (_, _, value) in xls.worksheet_range(&name).iter().flat_map(|range| range.used_cells()) {
            if let Data::String(text) = value {
                add(text);
            }
        }
    }
    if !records.is_excel_97() {
        return Some(encoding::choose(&sample, records.code_page.and_then(codepage::to_encoding)));
    }
    // From Excel 97 on it should be Latin-1, but exporters put whole words of their own code page there.
    let runs = || sample.split(u8::is_ascii).map(<[u8]>::len);
    let in_words: usize = runs().filter(|&length| length >= 4).sum();
    let foreign = in_words * 2 > runs().sum();
    foreign.then(|| encoding::choose(&sample, None)).filter(|&encoding| encoding != WINDOWS_1252)
}

/// `None` for text that is wide, or plain ASCII.
fn narrow_bytes(text: &str) -> Option<Vec<u8>> {
    if text.is_ascii() { None } else { text.chars().map(|c| u8::try_from(c).ok()).collect() }
}

fn respelled<'a>(text: &'a str, encoding: Option<&'static Encoding>) -> Cow<'a, str> {
    match encoding.and_then(|encoding| Some((encoding, narrow_bytes(text)?))) {
        Some((encoding, bytes)) => encoding.decode_without_bom_handling(&bytes).0.into_owned().into(),
        None => text.into(),
    }
}
