//! From a file to its journals: choosing the reader, the procedure and the edition.

use std::path::Path;
use std::sync::Arc;

use super::account::Account;
use super::mapping::Mapping;
use super::names::Names;
use super::raw::Raw;
use super::{Journal, ags, bind, sheets, yaml};
use crate::lang::say;
use crate::sheet::{Entry, delimited, workbook};
use crate::source::{Problem, Spot, digest, encoding};
use crate::spec::{Catalog, Procedure};

/// The endings of the files that a folder is searched for.
pub const EXTENSIONS: [&str; 15] =
    ["yaml", "yml", "json", "ags", "csv", "tsv", "xlsx", "xlsm", "xls", "ods", "fods", "docx", "html", "htm", "xml"];

/// What the auditor adds to every journal.
#[derive(Default)]
pub struct Options {
    /// Takes the place of the journal's own.
    pub procedure: Option<String>,
    /// Names and values that take the place of the journal's own.
    pub set: Vec<(Entry, Entry)>,
    pub mapping: Mapping,
    /// For the journal with this id: a name, and the value to give it.
    pub answers: Vec<(String, (Entry, Entry))>,
    /// The edition for journals of one procedure, as `standard/name@edition`; and the procedure of those that name none.
    pub edition: Option<String>,
}

/// A journal, or a whole file, that could not be read.
pub struct Unreadable {
    pub source: String,
    pub id: Option<String>,
    pub problems: Vec<Problem>,
}

/// One file being read.
pub struct Reading<'a> {
    pub catalog: &'a Catalog,
    pub options: &'a Options,
    pub name: String,
    /// The folder whose files the journal may refer to. An upload has none.
    pub folder: Option<&'a Path>,
    pub digest: String,
}

pub type Journals = Vec<Result<Journal, Unreadable>>;

impl<'a> Reading<'a> {
    pub fn path(catalog: &'a Catalog, options: &'a Options, path: &'a Path) -> Journals {
        let name = path.display().to_string();
        match encoding::read(path) {
            Ok(bytes) => Reading::bytes(catalog, options, name, bytes, path.parent()),
            Err(problem) => vec![Err(Unreadable { source: name, id: None, problems: vec![problem] })],
        }
    }

    pub fn bytes(
        catalog: &'a Catalog,
        options: &'a Options,
        name: String,
        bytes: Vec<u8>,
        folder: Option<&'a Path>,
    ) -> Journals {
        let reading = Reading { catalog, options, name, folder, digest: digest([&bytes[..]]) };
        reading.journals(bytes).unwrap_or_else(|problems| vec![Err(reading.unreadable(None, problems))])
    }

    pub fn accounts(
        catalog: &'a Catalog,
        options: &'a Options,
        name: String,
        bytes: Vec<u8>,
    ) -> Result<Vec<Account>, Vec<Problem>> {
        let reading = Reading { catalog, options, name, folder: None, digest: String::new() };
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

    fn journals(&self, bytes: Vec<u8>) -> Result<Journals, Vec<Problem>> {
        encoding::check_size(&self.name, bytes.len() as u64)?;
        let extension = self.name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default();
        if workbook::is_workbook(&bytes) {
            let book = workbook::read(&self.name, bytes)?;
            return match ags::from_sheets(self, &book.sheets) {
                Some(journals) => journals.map(|mut journals| {
                    journals.iter_mut().flatten().for_each(|journal| journal.notes.extend(book.notes.iter().cloned()));
                    journals
                }),
                None => sheets::journals(self, book),
            };
        }
        let source = encoding::decode(&self.name, bytes)?;
        let start = source.text.trim_start();
        if start.is_empty() {
            return Err(Problem::new("file", say!("{} is empty", "файл {} пуст", self.name)).into());
        }
        match extension.as_str() {
            "yaml" | "yml" | "json" => yaml::journals(self, &source),
            _ if extension == "ags" || start.starts_with("\"GROUP\"") || start.starts_with("\"**") => {
                ags::journals(self, &source)
            }
            "xlsx" | "xlsm" | "ods" | "docx" => Err(workbook::damaged(&self.name, "it is not a zip archive").into()),
            "csv" | "tsv" | "txt" | "xls" => {
                sheets::journals(self, vec![delimited::read(&source, (0..source.text.len()).into())?].into())
            }
            _ if start.starts_with('{') || start.lines().any(|line| line.starts_with("procedure:")) => {
                yaml::journals(self, &source)
            }
            _ => {
                let message = say!("cannot tell the format of {}", "не удаётся определить формат {}", self.name);
                Err(Problem::new("file", message)
                    .help(say!("Journals end in: {}.", "Расширения журналов: {}.", EXTENSIONS.join(", ")))
                    .into())
            }
        }
    }

    pub(super) fn unreadable(&self, id: Option<String>, problems: Vec<Problem>) -> Unreadable {
        Unreadable { source: self.name.clone(), id, problems }
    }

    /// The procedure that applies to a journal which names `own`, and the place that names it.
    pub(super) fn procedure_name<'e>(&'e self, own: Option<&'e Entry>) -> Option<(&'e str, Option<&'e Spot>)> {
        let written = own.filter(|own| !own.text().is_empty()).or(self.options.mapping.procedure.as_ref());
        let forced = self.options.procedure.as_deref().map(|name| (name, None));
        let named = forced.or(written.map(|entry| (entry.text(), Some(&entry.spot))));
        let id = |name: &str| self.catalog.identify(name.split('@').next().unwrap_or(name)).ok();
        let edition =
            self.options.edition.as_deref().filter(|edition| named.is_none_or(|(name, _)| id(name) == id(edition)));
        edition.map(|edition| (edition, None)).or(named)
    }

    /// The edition that a name calls for when the journal's date is not yet known.
    pub(super) fn latest(&self, (name, named_at): (&str, Option<&Spot>)) -> Result<Arc<Procedure>, Unreadable> {
        let unknown = |problem| self.unreadable(None, vec![named_at.into_iter().fold(problem, Problem::at)]);
        let edition = self.catalog.choose(name, None).map_err(unknown)?;
        self.catalog.load(edition).map_err(|problems| self.unreadable(None, problems))
    }

    /// Builds one journal. `build` runs again if the journal's date calls for another edition.
    pub(super) fn journal(
        &self,
        (name, named_at): (&str, Option<&Spot>),
        anchor: &Spot,
        build: impl Fn(Names) -> Raw,
    ) -> Result<Journal, Unreadable> {
        let mapping = &self.options.mapping;
        let read = |procedure: &Procedure| {
            let names = Names { procedure, mapping };
            let mut raw = build(names);
            self.add_given(names, &mut raw);
            raw
        };
        let mut procedure = self.latest((name, named_at))?;
        let mut raw = read(&procedure);
        if self.catalog.editions(&procedure.id).len() > 1
            && let Ok(edition) = self.catalog.choose(name, bind::date_of(&raw, &procedure, mapping))
            && edition.name != procedure.edition
        {
            procedure = self.catalog.load(edition).map_err(|problems| self.unreadable(None, problems))?;
            raw = read(&procedure);
        }
        let id = raw.id.take();
        let journal = Journal {
            procedure: Arc::clone(&procedure),
            id: self.id_of(id.as_deref()),
            source: self.name.clone(),
            digest: match &raw.attached[..] {
                [] => self.digest.clone(),
                attached => digest([&self.digest].into_iter().chain(attached).map(|part| part.as_bytes())),
            },
            anchor: anchor.clone(),
            inputs: Vec::new(),
            rows: Vec::new(),
            texts: Default::default(),
            claims: Vec::new(),
            computed: Vec::new(),
            guesses: std::mem::take(&mut raw.guesses),
            rivals: None,
            remarks: Vec::new(),
            notes: Vec::new(),
        };
        bind::bind(journal, raw, mapping).map_err(|problems| self.unreadable(id, problems))
    }

    /// A journal without an id goes by its file's name.
    fn id_of(&self, own: Option<&str>) -> String {
        let stem = || Path::new(&self.name).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        own.filter(|id| !id.is_empty()).map_or_else(stem, String::from)
    }

    /// A mapping's values fill what the journal leaves out; those of `--set` replace its own.
    fn add_given(&self, names: Names, raw: &mut Raw) {
        let Options { mapping, set, answers, .. } = self.options;
        let answers: Vec<_> =
            answers.iter().filter(|(id, _)| *id == self.id_of(raw.id.as_deref())).map(|(_, pair)| pair).collect();
        let replacing = set.iter().chain(answers).map(|pair| (pair, true));
        for ((name, value), replaces) in mapping.set.iter().map(|pair| (pair, false)).chain(replacing) {
            let heading = match names.heading(None, name) {
                Ok(heading) if names.procedure.as_table(heading.slot).is_none() => heading,
                Ok(_) => {
                    let message = say!(
                        "`{}` is a table, and only fields can be set",
                        "`{}` — таблица, а задать можно только поле",
                        name.text()
                    );
                    raw.problems.push(Problem::new("shape", message).at(&name.spot));
                    continue;
                }
                Err(problem) => {
                    raw.problems.push(problem);
                    continue;
                }
            };
            let own = raw.fields.iter().position(|(known, _)| known.slot == heading.slot);
            let written = own.map(|index| raw.fields[index].1.text()).filter(|text| !text.is_empty());
            if written.is_some() && !replaces {
                continue;
            }
            let (name, given) = (name.text(), value.text());
            raw.notes.push(match written {
                Some(written) => say!(
                    "Set by the auditor: {name} = {given}, where the journal has {written}.",
                    "Задано аудитором: {name} = {given}; в журнале {written}."
                ),
                None => say!("Set by the auditor: {name} = {given}.", "Задано аудитором: {name} = {given}."),
            });
            raw.fields.retain(|(known, _)| known.slot != heading.slot);
            raw.fields.push((heading, value.clone()));
        }
    }
}
