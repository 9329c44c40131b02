//! From a file to its journals: choosing the reader.

use std::sync::Arc;

use super::account::Account;
use super::allowance::too_much_taken;
use super::reading::{Beside, Contents, Journals, Options, Reading, Unaudited, Unreadable};
use super::{ags, sheets, yaml};
use crate::lang::say;
use crate::sheet::{delimited, workbook};
use crate::source::{Problem, Source, digest, encoding};
use crate::spec::Catalog;

/// The endings of the files that a folder is searched for.
pub const EXTENSIONS: [&str; 15] =
    ["yaml", "yml", "json", "ags", "csv", "tsv", "xlsx", "xlsm", "xls", "ods", "fods", "docx", "html", "htm", "xml"];

impl<'a> Reading<'a> {
    pub fn bytes(
        catalog: &'a Catalog,
        options: &'a Options,
        name: String,
        bytes: Vec<u8>,
        beside: Beside<'a>,
    ) -> Contents {
        let reading = Reading { digest: digest([&bytes[..]]), ..Reading::new(catalog, options, name, beside) };
        let contents = reading.contents(bytes);
        let contents = if reading.allowance.is_spent() { Err(too_much_taken().into()) } else { contents };
        let mut contents = contents.unwrap_or_else(|problems| vec![Err(reading.unreadable(None, problems))].into());
        if options.review {
            let is_no_test = |journal: &mut Result<_, Unreadable>| journal.as_ref().is_err_and(Unreadable::is_no_test);
            for other in contents.journals.extract_if(.., is_no_test).filter_map(Result::err) {
                contents.unaudited.push(Unaudited::NoTest { file: other.source, sheet: other.id });
            }
        }
        contents
    }

    pub fn accounts(
        catalog: &'a Catalog,
        options: &'a Options,
        name: String,
        bytes: Vec<u8>,
    ) -> Result<Vec<Account>, Vec<Problem>> {
        let reading = Reading::new(catalog, options, name, Beside::Nothing);
        let name = &reading.name;
        if workbook::is_workbook(&bytes) {
            return sheets::accounts(&reading, workbook::read(name, bytes)?);
        }
        if ![".csv", ".tsv", ".txt", ".xls"].iter().any(|ending| name.to_lowercase().ends_with(ending)) {
            let message =
                say!("{name} is not a workbook, a document or CSV", "{name} не является книгой, документом или CSV");
            let help = say!(
                "YAML, JSON and AGS name each value themselves.",
                "В YAML, JSON и AGS каждое значение названо явно."
            );
            return Err(Problem::new("file", message).help(help).into());
        }
        let source = encoding::decode(name, bytes)?;
        sheets::accounts(&reading, vec![delimited::read(&source, (0..source.text.len()).into())?].into())
    }

    /// Laboratory systems save tables of text as `.xls`. Text that holds neither a test nor a table is a damaged workbook.
    fn text_as_workbook(&self, source: &Arc<Source>) -> Result<Journals, Vec<Problem>> {
        let grid = delimited::read(source, (0..source.text.len()).into())?;
        let is_table = (0..grid.rows()).filter(|&row| grid.filled(row).nth(1).is_some()).nth(1).is_some();
        let journals = sheets::journals(self, vec![grid].into());
        let has_no_test = match &journals {
            Ok(all) => all.iter().all(|journal| journal.as_ref().is_err_and(Unreadable::is_no_test)),
            Err(problems) => problems.iter().all(Problem::is_no_test),
        };
        if has_no_test && !is_table {
            let cause = say!("it holds neither sheets nor a table", "в файле нет ни листов, ни таблицы");
            return Err(workbook::damaged(&self.name, cause).into());
        }
        journals
    }

    fn contents(&self, bytes: Vec<u8>) -> Result<Contents, Vec<Problem>> {
        encoding::check_size(&self.name, bytes.len() as u64)?;
        let extension = self.name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default();
        if workbook::is_workbook(&bytes) {
            let book = workbook::read(&self.name, bytes)?;
            let hidden = |sheet: &String| Unaudited::HiddenSheet { file: self.name.clone(), sheet: sheet.clone() };
            let hidden: Vec<Unaudited> = book.hidden.iter().map(hidden).collect();
            let mut contents = match ags::from_sheets(self, &book) {
                Some(contents) => contents?,
                None => sheets::journals(self, book)?.into(),
            };
            contents.unaudited.extend(hidden);
            return Ok(contents);
        }
        let source = encoding::decode(&self.name, bytes)?;
        let start = source.text.trim_start();
        if start.is_empty() {
            return Err(Problem::new("file", say!("{} is empty", "файл {} пуст", self.name)).into());
        }
        match extension.as_str() {
            "yaml" | "yml" | "json" => yaml::journals(self, &source).map(Contents::from),
            _ if extension == "ags" || ags::is_ags(start) => ags::journals(self, &source),
            "xlsx" | "xlsm" | "ods" | "docx" => {
                Err(workbook::damaged(&self.name, say!("it is not a zip archive", "это не архив zip")).into())
            }
            "xls" => self.text_as_workbook(&source).map(Contents::from),
            "csv" | "tsv" | "txt" => {
                sheets::journals(self, vec![delimited::read(&source, (0..source.text.len()).into())?].into())
                    .map(Contents::from)
            }
            _ if start.starts_with('{') || start.lines().any(|line| line.starts_with("procedure:")) => {
                yaml::journals(self, &source).map(Contents::from)
            }
            _ => {
                let message = say!("cannot tell the format of {}", "не удаётся определить формат {}", self.name);
                Err(Problem::new("file", message)
                    .help(say!("Journals end in: {}.", "Расширения журналов: {}.", EXTENSIONS.join(", ")))
                    .into())
            }
        }
    }
}
