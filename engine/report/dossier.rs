//! The files of a report: for each journal a passport and a workbook, and for a review the letter and the register.

use super::form::{Form, xlsx};
use super::html::{self, Index, Listed};
use super::{letter, register};
use crate::audit::{Audit, Verdict};
use crate::lang::say;
use crate::review::{Report, Review};
use crate::source::Problem;

pub struct Documents {
    pub passport: String,
    /// None for a journal that could not be read.
    pub workbook: Option<Vec<u8>>,
    /// What went wrong in making them.
    pub trouble: Vec<Problem>,
}

/// The journal's data with the offending cells marked, and the list of remarks.
fn workbook(audit: &Audit) -> Result<Vec<u8>, Problem> {
    xlsx::check_size(&audit.journal)?;
    xlsx::write(
        &Form::new(audit.procedure(), Some(&audit.journal), audit.procedure().full_id(), audit.lang),
        Some(audit),
    )
}

pub fn workbook_of(report: &Report) -> Result<Vec<u8>, Problem> {
    report.audit().map_or_else(
        || Err(Problem::new("usage", say!("this journal could not be read", "этот журнал не удалось прочитать"))),
        workbook,
    )
}

impl Documents {
    pub fn of(report: &Report) -> Documents {
        Documents::with(report, |_| true)
    }

    fn with(report: &Report, needs_workbook: impl Fn(&Audit) -> bool) -> Documents {
        let (passport, fault) = html::passport(report).unwrap_or_else(|problem| (String::new(), Some(problem)));
        let mut trouble = Vec::from_iter(fault);
        let workbook = report
            .audit()
            .filter(|audit| needs_workbook(audit))
            .and_then(|audit| workbook(audit).map_err(|problem| trouble.push(problem)).ok());
        Documents { passport, workbook, trouble }
    }

    /// Each file's name and content.
    pub fn files(&self, listed: &Listed) -> impl Iterator<Item = (String, &[u8])> {
        let workbook = self.workbook.as_deref().map(|bytes| (format!("{}.remarks.xlsx", listed.stem), bytes));
        std::iter::once((format!("{}.html", listed.stem), self.passport.as_bytes())).chain(workbook)
    }
}

/// What one journal adds to the folder of a review. It is made on any thread.
pub struct Pages(Documents);

impl Pages {
    pub fn of(report: &Report) -> Pages {
        // A workbook is for correcting, which a laboratory does in its own database if it sends AGS.
        let is_to_correct = |audit: &Audit| {
            !audit.journal.is_from_ags && !audit.journal.is_gathered && audit.verdict() != Verdict::Pass
        };
        Pages(Documents::with(report, is_to_correct))
    }
}

/// The folder of a review as it is filled: the passports first, then what speaks of them all.
#[derive(Default)]
pub struct Folder {
    index: Index,
    pub trouble: Vec<Problem>,
}

/// Takes a file's name and its content.
pub type Put<'a> = &'a mut dyn FnMut(&str, &[u8]) -> Result<(), Problem>;

impl Folder {
    pub const LETTER: &str = "letter.docx";
    pub const REGISTER: &str = "register.xlsx";
    pub const INDEX: &str = "index.html";

    pub fn add(&mut self, report: &Report, Pages(mut documents): Pages, put: Put) -> Result<(), Problem> {
        self.trouble.append(&mut documents.trouble);
        let listed = self.index.add(report, documents.workbook.is_some());
        documents.files(listed).try_for_each(|(name, bytes)| put(&format!("passports/{name}"), bytes))
    }

    pub fn finish(&self, review: &Review, put: Put) -> Result<(), Problem> {
        put(Folder::LETTER, &letter::write(review)?)?;
        put(Folder::REGISTER, &register::write(review)?)?;
        put(Folder::INDEX, self.index.page_of(review)?.as_bytes())
    }
}
