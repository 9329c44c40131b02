//! The library's front door: from files to reports.

use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::decisions::Decisions;
use super::files::Found;
use super::guard::guarded;
use super::report::{Body, Report};
use super::since::Earlier;
use super::test::Test;
use crate::audit::Audit;
use crate::audit::repeats::Repeats;
use crate::journal::account::Account;
use crate::journal::mapping::Mapping;
use crate::journal::{Beside, Contents, Journal, Options, Reading, Unaudited, Unreadable};
use crate::lang::Lang;
use crate::sheet::Entry;
use crate::source::{Problem, Source, encoding};
use crate::spec::{Catalog, SpecFiles};

/// Audits journals. It is cheap to keep and safe to share: each spec is compiled once, on first use.
#[derive(Clone)]
pub struct Auditor {
    pub(crate) catalog: Arc<Catalog>,
    pub(crate) options: Options,
    pub(crate) lang: Lang,
    pub(crate) decisions: Arc<Decisions>,
    pub(crate) earlier: Option<Arc<Earlier>>,
}

/// A specs folder, a mapping file, a file of decisions or an earlier review could not be read.
#[derive(Debug, thiserror::Error)]
#[error("{}", .0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))]
pub struct Error(pub(crate) Vec<Problem>);

impl Default for Auditor {
    fn default() -> Self {
        Auditor::new()
    }
}

impl Auditor {
    /// An auditor with the built-in specs, reporting in English.
    pub fn new() -> Auditor {
        Auditor::of(Catalog::new(SpecFiles::built_in()).into(), Lang::En)
    }

    pub(crate) fn of(catalog: Arc<Catalog>, lang: Lang) -> Auditor {
        Auditor { catalog, options: Options::default(), lang, decisions: Arc::default(), earlier: None }
    }

    /// Adds the specs in a folder. They replace built-in files of the same path.
    pub fn with_specs(mut self, folder: impl AsRef<Path>) -> Result<Auditor, Error> {
        let mut files = self.catalog.files.clone();
        files.add_folder(folder.as_ref()).map_err(|problem| Error(vec![problem]))?;
        self.catalog = Catalog::new(files).into();
        Ok(self)
    }

    /// Reads journals through a laboratory's mapping file.
    pub fn with_mapping(mut self, file: impl AsRef<Path>) -> Result<Auditor, Error> {
        let source = encoding::read_source(file.as_ref()).map_err(|problem| Error(vec![problem]))?;
        self.options.mapping = Mapping::read(&source).map_err(Error)?;
        Ok(self)
    }

    /// Excuses the failures that a waivers file names.
    pub fn with_waivers(self, file: impl AsRef<Path>) -> Result<Auditor, Error> {
        Auditor { decisions: Arc::default(), ..self }.with_decisions(file)
    }

    /// Adds a file of decisions: waivers, checks made by hand, supplied values and remarks.
    pub fn with_decisions(self, file: impl AsRef<Path>) -> Result<Auditor, Error> {
        self.deciding(encoding::read_source(file.as_ref()).map_err(|problem| Error(vec![problem]))?).map_err(Error)
    }

    pub(crate) fn deciding(mut self, source: Arc<Source>) -> Result<Auditor, Vec<Problem>> {
        self.decisions = self.decisions.and(source)?.into();
        (self.options.answers, self.options.procedures) = (self.decisions.answers(), self.decisions.procedures.clone());
        Ok(self)
    }

    /// Sets a review against an earlier one: a file of its JSON, or a folder or zip archive that holds it.
    pub fn with_earlier(self, path: impl AsRef<Path>) -> Result<Auditor, Error> {
        let earlier = Earlier::open(path.as_ref()).map_err(|problem| Error(vec![problem]))?;
        Ok(Auditor { earlier: Some(earlier.into()), ..self })
    }

    /// Judges every journal by this procedure, as `standard/name` or `standard/name@edition`.
    pub fn with_procedure(mut self, id: &str) -> Auditor {
        self.options.procedure = Some(id.into());
        self
    }

    /// Gives every journal this value for a field, in place of its own.
    pub fn with_value(mut self, name: &str, value: &str) -> Auditor {
        self.options.set.push(Entry::given(name, value));
        self
    }

    /// Sets the language of messages.
    pub fn with_lang(self, lang: Lang) -> Auditor {
        Auditor { lang, ..self }
    }

    /// The ids of all the procedures.
    pub fn procedures(&self) -> impl Iterator<Item = &str> {
        self.catalog.ids()
    }

    /// In a review, also applies to AGS files a procedure that takes them only when asked.
    pub fn with_also(mut self, id: &str) -> Auditor {
        self.options.also.push(id.into());
        self
    }

    pub(super) fn for_review(&self) -> Auditor {
        let mut auditor = self.clone();
        auditor.options.review = true;
        auditor
    }

    /// A report for each journal in a file. A file that cannot be read gives one with the verdict `Unreadable`.
    pub fn check_file(&self, path: impl AsRef<Path>) -> Vec<Report> {
        self.reports(self.contents(&Found::File(path.as_ref().into())))
    }

    /// The same for a file's content; `name` tells its format. It cannot refer to other files.
    pub fn check_bytes(&self, name: &str, bytes: impl Into<Vec<u8>>) -> Vec<Report> {
        self.reports(self.read(name, Ok(bytes.into()), Beside::Nothing))
    }

    /// What each cell of a workbook, a document or a CSV file is taken for.
    pub(crate) fn accounts(&self, name: &str, bytes: Vec<u8>) -> Result<Vec<Account>, Vec<Problem>> {
        guarded(name, None, || Reading::accounts(&self.catalog, &self.options, name.into(), bytes))
            .map_err(|crash| crash.problems)?
    }

    pub(crate) fn contents(&self, found: &Found) -> Contents {
        match found {
            Found::File(path) => {
                let beside = path.parent().map_or(Beside::Nothing, Beside::Folder);
                self.read(&path.display().to_string(), encoding::read(path), beside)
            }
            Found::Held(bundle, name) => self.read(name, bundle.read(name), Beside::Bundle(bundle)),
            Found::Alone(name, bytes) => self.read(name, Ok(bytes.clone()), Beside::Nothing),
            Found::Known(_) => Contents::default(),
            Found::Other(path) => {
                Contents { journals: Vec::new(), unaudited: vec![Unaudited::OtherFile(path.display().to_string())] }
            }
            Found::Trouble(unreadable) if self.options.review && unreadable.is_no_test() => {
                let nothing = Unaudited::NoTest { file: unreadable.source.clone(), sheet: None };
                Contents { journals: Vec::new(), unaudited: vec![nothing] }
            }
            Found::Trouble(unreadable) => vec![Err(unreadable.clone())].into(),
        }
    }

    fn read(&self, name: &str, bytes: Result<Vec<u8>, Problem>, beside: Beside) -> Contents {
        let bytes = bytes.map_err(|problem| Unreadable::of(name, problem));
        let read =
            |bytes| guarded(name, None, || Reading::bytes(&self.catalog, &self.options, name.into(), bytes, beside));
        bytes.and_then(read).unwrap_or_else(|unreadable| vec![Err(unreadable)].into())
    }

    fn reports(&self, Contents { journals, .. }: Contents) -> Vec<Report> {
        let one = |journal| self.judge(journal, &|_| ()).0;
        // Threads are worth starting only for a file of many journals.
        if journals.len() < 64 {
            journals.into_iter().map(one).collect()
        } else {
            journals.into_par_iter().map(one).collect()
        }
    }

    /// The report on a journal, and what `render` makes of it.
    pub(crate) fn judge<T>(
        &self,
        journal: Result<Box<Journal>, Unreadable>,
        render: &impl Fn(&Report) -> T,
    ) -> (Report, T) {
        let (source, id) = match &journal {
            Ok(journal) => (journal.source.clone(), Some(journal.id.clone())),
            Err(unreadable) => (unreadable.source.clone(), None),
        };
        let work = |journal| {
            let mut report = Report::new(journal, self.lang);
            report.audit_mut().into_iter().for_each(|audit| self.decisions.apply(audit));
            let rendered = render(&report);
            (report, rendered)
        };
        guarded(&source, id, || work(journal)).unwrap_or_else(|crash| work(Err(crash)))
    }

    /// `in_batch` keeps what was found by comparing it with the journals before it.
    pub(super) fn judge_again(&self, test: &Test, in_batch: bool) -> Report {
        let compared = test.compared.iter().filter(|finding| in_batch || !finding.rule.starts_with("batch:")).cloned();
        let body = match &test.journal {
            Ok(journal) => {
                let mut audit = Audit::again(journal, self.lang, compared.collect());
                self.decisions.apply(&mut audit);
                Body::Audited(audit)
            }
            Err(unreadable) => Body::Unreadable((**unreadable).clone()),
        };
        Report { body, lang: self.lang }
    }

    /// Warns if an earlier journal of the batch has the same readings, and says whether it did.
    pub(crate) fn note_repeat(&self, earlier: &mut Repeats, report: &mut Report) -> bool {
        let Some(audit) = report.audit_mut() else { return false };
        let repeated = earlier.check(audit);
        if repeated {
            self.decisions.apply(audit);
        }
        repeated
    }
}
