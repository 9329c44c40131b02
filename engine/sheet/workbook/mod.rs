//! Workbooks: each sheet becomes a grid.

mod ods;
mod sheet;
mod xls;
mod xls_formats;
mod xlsx;

use std::io::{Cursor, Read};

use super::grid::Grid;
use crate::lang::{Text, say};
use crate::source::{Problem, limits};

/// The sheet on which templates keep their drop-down lists.
pub const LISTS_SHEET: &str = "geoaudit-lists";

#[derive(Default)]
pub struct Workbook {
    pub sheets: Vec<Grid>,
    pub notes: Vec<Text>,
}

impl From<Vec<Grid>> for Workbook {
    fn from(sheets: Vec<Grid>) -> Workbook {
        Workbook { sheets, notes: Vec::new() }
    }
}

impl Workbook {
    /// Whether a sheet is to be read. A hidden one is not part of what the laboratory shows.
    fn wants(&mut self, name: &str, visible: bool) -> bool {
        if !visible && name != LISTS_SHEET {
            self.notes.push(say!("Passed over the hidden sheet `{name}`.", "Пропущен скрытый лист `{name}`."));
        }
        visible && name != LISTS_SHEET
    }
}

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn read(name: &str, bytes: Vec<u8>) -> Result<Workbook, Problem> {
    if bytes.starts_with(COMPOUND_FILE) {
        return xls::read(name, &bytes);
    }
    let mut archive = zip::ZipArchive::new(Cursor::new(&bytes[..])).map_err(|error| damaged(name, error))?;
    check_unpacked_size(name, &mut archive)?;
    match archive.by_name("content.xml") {
        Ok(content) => ods::read(name, std::io::BufReader::new(content)),
        Err(_) => xlsx::read(name, &bytes),
    }
}

/// The sizes that an archive declares are checked first, which is instant; then each part is
/// unpacked into nothing, to be sure that it is no larger than it says.
fn check_unpacked_size(name: &str, archive: &mut zip::ZipArchive<Cursor<&[u8]>>) -> Result<(), Problem> {
    let too_large = |limit: u64| {
        let limit = limit >> 20;
        Problem::new(
            "limit",
            say!(
                "{name} unpacks to more than the limit of {limit} MiB",
                "{name} распаковывается более чем в {limit} МиБ"
            ),
        )
    };
    let mut total = 0u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(|error| damaged(name, error))?.size());
        if total > limits::UNPACKED_BYTES {
            return Err(too_large(limits::UNPACKED_BYTES));
        }
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| damaged(name, error))?;
        let declared = part.size();
        if std::io::copy(&mut part.take(declared + 1), &mut std::io::sink()).map_err(|error| damaged(name, error))?
            > declared
        {
            return Err(damaged(name, "a part is larger than it declares"));
        }
    }
    Ok(())
}

pub fn damaged(name: &str, cause: impl std::fmt::Display) -> Problem {
    Problem::new(
        "workbook",
        say!("cannot read {name} as a workbook: {cause}", "не удаётся прочитать {name} как книгу: {cause}"),
    )
    .help(say!(
        "Open it in a spreadsheet program and save it as .xlsx, without a password.",
        "Откройте файл в табличном редакторе и сохраните как .xlsx без пароля."
    ))
}
