//! Workbooks and documents: each sheet becomes a grid.

mod document;
mod kind;
mod merges;
mod number_format;
mod ods;
mod sheet;
#[cfg(test)]
mod tests;
mod unseen;
mod xls;
mod xls_records;
mod xls_runs;
mod xlsx;
mod xlsx_runs;
mod xml;
mod xml_2003;

use std::io::{Cursor, Read};

use self::kind::Kind;
use super::grid::Grid;
use crate::lang::{Text, say};
use crate::source::archive::is_archive;
use crate::source::{Problem, cause, limits};

/// The sheet on which templates keep their drop-down lists.
pub const LISTS_SHEET: &str = "geoaudit-lists";

#[derive(Default)]
pub struct Workbook {
    pub sheets: Vec<Grid>,
    pub notes: Vec<Text>,
    /// The names of the sheets that were passed over as hidden.
    pub hidden: Vec<String>,
}

impl From<Vec<Grid>> for Workbook {
    fn from(sheets: Vec<Grid>) -> Workbook {
        Workbook { sheets, ..Workbook::default() }
    }
}

impl Workbook {
    /// Whether a sheet is to be read. A hidden one is not part of what the laboratory shows.
    fn wants(&mut self, name: &str, visible: bool) -> bool {
        if !visible && name != LISTS_SHEET {
            self.notes.push(say!("Passed over the hidden sheet `{name}`.", "Пропущен скрытый лист `{name}`."));
            self.hidden.push(name.into());
        }
        visible && name != LISTS_SHEET
    }

    fn counting_from_1904(mut self, from_1904: bool) -> Workbook {
        if from_1904 {
            self.sheets.iter_mut().for_each(Grid::count_from_1904);
        }
        self
    }
}

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// Whether the content is that of a workbook or a document, whatever the file is called.
pub fn is_workbook(bytes: &[u8]) -> bool {
    Kind::of(bytes).is_some()
}

pub fn read(name: &str, bytes: Vec<u8>) -> Result<Workbook, Problem> {
    match Kind::of(&bytes) {
        Some(Kind::Zip) => read_archive(name, &bytes),
        Some(Kind::Compound) => xls::read(name, &bytes),
        Some(Kind::BareXls) => {
            xls::read(name, &xls_records::wrapped(&bytes).map_err(|error| damaged(name, cause::of_format(error)))?)
        }
        Some(Kind::Html) => document::html::read(name, &kind::markup_text(bytes)),
        Some(Kind::Xml2003) => xml_2003::read(name, &kind::markup_text(bytes)),
        Some(Kind::FlatOds) => ods::read(name, kind::markup_text(bytes).as_bytes()),
        Some(Kind::Foreign(format)) => Err(format.refusal(name)),
        None => Err(damaged(name, say!("its format is not known", "формат не распознан"))),
    }
}

fn read_archive(name: &str, bytes: &[u8]) -> Result<Workbook, Problem> {
    let mut archive =
        zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(name, cause::of_format(error)))?;
    check_unpacked_size(name, &mut archive)?;
    if let Some(main) = document::docx::main_part(name, &mut archive) {
        return document::docx::read(name, &mut archive, &main);
    }
    if let Ok(content) = archive.by_name("content.xml") {
        return ods::read(name, std::io::BufReader::new(content));
    }
    if is_archive(name) && archive.index_for_name("_rels/.rels").is_none() {
        let message = say!("{name} is an archive, and not a journal", "{name} — архив, а не журнал");
        return Err(Problem::new("workbook", message)
            .help(say!("`geoaudit review` reads archives.", "Архивы читает команда `geoaudit review`.")));
    }
    xlsx::read(name, bytes, &mut archive)
}

/// The sizes that an archive declares are checked first, which is instant; then each part is
/// unpacked into nothing, to be sure that it is no larger than it says.
fn check_unpacked_size(name: &str, archive: &mut Archive) -> Result<(), Problem> {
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
        total = total.saturating_add(
            archive.by_index_raw(index).map_err(|error| damaged(name, cause::of_format(error)))?.size(),
        );
        if total > limits::UNPACKED_BYTES {
            return Err(too_large(limits::UNPACKED_BYTES));
        }
    }
    let (mut cells, mut buffer) = (0, vec![0; 64 << 10]);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(|error| damaged(name, cause::of_format(error)))?;
        let mut left = part.size();
        while let read @ 1.. = part.read(&mut buffer).map_err(|error| damaged(name, cause::of_format(error)))? {
            left = left.checked_sub(read as u64).ok_or_else(|| {
                damaged(
                    name,
                    say!("a part is larger than it declares", "одна из частей файла больше, чем в нём указано"),
                )
            })?;
            // An .xlsx does not say how many cells it fills, but the value of each ends in one of these.
            cells += [&b"</v>"[..], b":v></", b"</is>"]
                .iter()
                .map(|end| memchr::memmem::find_iter(&buffer[..read], end).count())
                .sum::<usize>();
            if cells > limits::XLSX_CELLS {
                let limit = limits::XLSX_CELLS;
                let message =
                    say!("{name} has more than the limit of {limit} cells", "в {name} больше предела в {limit} ячеек");
                return Err(Problem::new("limit", message)
                    .help(say!("Split it, or save it as CSV.", "Разделите книгу или сохраните её как CSV.")));
            }
        }
    }
    Ok(())
}

/// The limits on size count each part once.
fn shared_part(name: &str) -> Problem {
    damaged(name, say!("more than one sheet is kept in one part", "несколько листов хранятся в одной части файла"))
}

fn too_much_text(name: &str) -> Problem {
    let limit = limits::FILE_BYTES >> 20;
    let message = say!(
        "the cells of {name} hold more than the limit of {limit} MiB of text",
        "в ячейках {name} больше предела в {limit} МиБ текста"
    );
    Problem::new("limit", message)
}

pub fn damaged(name: &str, cause: Text) -> Problem {
    Problem::new(
        "workbook",
        say!(with cause; "cannot read {name} as a workbook: {cause}", "не удаётся прочитать {name} как книгу: {cause}"),
    )
    .help(say!(
        "Open it in a spreadsheet program and save it as .xlsx, without a password.",
        "Откройте файл в табличном редакторе и сохраните как .xlsx без пароля."
    ))
}
