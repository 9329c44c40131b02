//! The library's front door: from files to reports.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use rayon::prelude::*;

use super::Report;
use crate::audit::repeats::Repeats;
use crate::audit::waivers::Waivers;
use crate::journal::account::Account;
use crate::journal::mapping::Mapping;
use crate::journal::{Journal, Options, Reading, Unreadable};
use crate::lang::{Lang, say};
use crate::sheet::Entry;
use crate::source::{Problem, encoding};
use crate::spec::{Catalog, SpecFiles};

/// Audits journals. It is cheap to keep and safe to share: each spec is compiled once, on first use.
pub struct Auditor {
    pub(crate) catalog: std::sync::Arc<Catalog>,
    pub(crate) options: Options,
    pub(crate) lang: Lang,
    pub(crate) waivers: Waivers,
}

/// A specs folder, a mapping file or a waivers file could not be read.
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

    pub(crate) fn of(catalog: std::sync::Arc<Catalog>, lang: Lang) -> Auditor {
        Auditor { catalog, options: Options::default(), lang, waivers: Waivers::default() }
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
    pub fn with_waivers(mut self, file: impl AsRef<Path>) -> Result<Auditor, Error> {
        let source = encoding::read_source(file.as_ref()).map_err(|problem| Error(vec![problem]))?;
        self.waivers = Waivers::read(&source).map_err(Error)?;
        Ok(self)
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

    /// A report for each journal in a file. A file that cannot be read gives one with the verdict `Unreadable`.
    pub fn check_file(&self, path: impl AsRef<Path>) -> Vec<Report> {
        self.file(path.as_ref(), |report| report)
    }

    /// The same for a file's content; `name` tells its format. It cannot refer to other files.
    pub fn check_bytes(&self, name: &str, bytes: impl Into<Vec<u8>>) -> Vec<Report> {
        let bytes = bytes.into();
        self.reports(name, || Reading::bytes(&self.catalog, &self.options, name.into(), bytes, None), |report| report)
    }

    /// What each cell of a workbook, a document or a CSV file is taken for.
    pub(crate) fn accounts(&self, path: &Path) -> Result<Vec<Account>, Vec<Problem>> {
        let (name, bytes) = (path.display().to_string(), encoding::read(path)?);
        guarded(&name, None, || Reading::accounts(&self.catalog, &self.options, name.clone(), bytes))
            .map_err(|crash| crash.problems)?
    }

    /// `finish` turns each report into what is kept of it, so that a large file's reports need not all be held.
    pub(crate) fn file<T: Send>(&self, path: &Path, finish: impl Fn(Report) -> T + Sync) -> Vec<T> {
        self.reports(&path.to_string_lossy(), || Reading::path(&self.catalog, &self.options, path), finish)
    }

    fn reports<T: Send>(
        &self,
        name: &str,
        read: impl FnOnce() -> Vec<Result<Journal, Unreadable>>,
        finish: impl Fn(Report) -> T + Sync,
    ) -> Vec<T> {
        let journals = guarded(name, None, read).unwrap_or_else(|crash| vec![Err(crash)]);
        let one = |journal: Result<Journal, Unreadable>| {
            let id = journal.as_ref().ok().map(|journal| journal.id.clone());
            guarded(name, id, || finish(self.report(journal))).unwrap_or_else(|crash| finish(self.report(Err(crash))))
        };
        // Threads are worth starting only for a file of many journals.
        if journals.len() < 64 {
            journals.into_iter().map(one).collect()
        } else {
            journals.into_par_iter().map(one).collect()
        }
    }

    /// Warns if an earlier journal of the batch has the same readings, and says whether it did.
    pub(crate) fn note_repeat(&self, earlier: &mut Repeats, report: &mut Report) -> bool {
        let Some(audit) = report.audit_mut() else { return false };
        let repeated = earlier.check(audit);
        if repeated {
            self.waivers.apply(audit);
        }
        repeated
    }

    pub(crate) fn report(&self, journal: Result<Journal, Unreadable>) -> Report {
        let mut report = Report::new(journal, self.lang);
        report.audit_mut().into_iter().for_each(|audit| self.waivers.apply(audit));
        report
    }
}

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// A panic, most likely in a reader of a damaged file, costs one journal and not the batch.
fn guarded<T>(source: &str, id: Option<String>, work: impl FnOnce() -> T) -> Result<T, Unreadable> {
    let outer = GUARDED.replace(true);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    GUARDED.set(outer);
    outcome.map_err(|panic| {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied())
            .unwrap_or_default();
        let problem = Problem::new(
            "internal",
            say!(
                "an internal error stopped the audit of {source}: {cause}",
                "внутренняя ошибка прервала проверку {source}: {cause}"
            ),
        );
        let help = say!(
            "The file may be damaged. If it opens elsewhere, please report this.",
            "Возможно, файл повреждён. Если он открывается в другой программе, сообщите об ошибке."
        );
        Unreadable { source: source.into(), id, problems: vec![problem.help(help)] }
    })
}

/// Keeps panics that become reports from also being printed.
pub fn quiet_caught_panics() {
    let default = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |info| {
        if !GUARDED.get() {
            default(info);
        }
    }));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Verdict;

    #[test]
    fn a_panic_costs_one_journal() {
        let auditor = Auditor::new();
        let reports = auditor.reports("a.xlsx", || panic!("index out of bounds"), |report| report);
        assert_eq!(reports[0].verdict(), Verdict::Unreadable);
        assert!(reports[0].to_text().contains("index out of bounds"));
    }
}
