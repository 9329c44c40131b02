//! The files of a submission's report: for each journal a passport, and a workbook for the laboratory.

use super::form::{Form, xlsx};
use super::html::{self, Listed};
use crate::audit::Audit;
use crate::review::Report;
use crate::source::Problem;

pub struct Documents {
    pub passport: String,
    /// None for a journal that could not be read.
    pub workbook: Option<Vec<u8>>,
    /// What went wrong in making them.
    pub trouble: Vec<Problem>,
}

/// The journal's data with the offending cells marked, and the list of remarks.
pub fn workbook(audit: &Audit) -> Result<Vec<u8>, Problem> {
    xlsx::write(
        &Form::new(audit.procedure(), Some(&audit.journal), audit.procedure().full_id(), audit.lang),
        Some(audit),
    )
}

impl Documents {
    pub fn of(report: &Report) -> Documents {
        let (passport, fault) = html::passport(report).unwrap_or_else(|problem| (String::new(), Some(problem)));
        let mut trouble = Vec::from_iter(fault);
        let workbook = report.audit().and_then(|audit| workbook(audit).map_err(|problem| trouble.push(problem)).ok());
        Documents { passport, workbook, trouble }
    }

    /// Each file's name and content.
    pub fn files(&self, listed: &Listed) -> impl Iterator<Item = (String, &[u8])> {
        let workbook = self.workbook.as_deref().map(|bytes| (format!("{}.remarks.xlsx", listed.stem), bytes));
        std::iter::once((format!("{}.html", listed.stem), self.passport.as_bytes())).chain(workbook)
    }
}
