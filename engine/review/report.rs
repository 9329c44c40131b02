//! The report on one journal, as the library hands it out.

use crate::audit::{Audit, Finding, Verdict};
use crate::journal::{Journal, Unreadable};
use crate::lang::Lang;

/// What the audit of one journal found, or why the journal could not be read.
pub struct Report {
    pub(crate) body: Body,
    pub(crate) lang: Lang,
}

pub enum Body {
    Audited(Audit),
    Unreadable(Unreadable),
}

/// A computed result.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct ResultValue {
    /// The unrounded number, in `unit`; or a flag, or text.
    pub value: serde_json::Value,
    /// The unit's English symbol; empty for a plain number.
    pub unit: String,
    /// The value as reports show it.
    pub display: String,
    /// It rests on a record that cannot be true.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unreliable: bool,
}

impl Report {
    pub(crate) fn new(journal: Result<Box<Journal>, Unreadable>, lang: Lang) -> Report {
        let body = journal.map_or_else(Body::Unreadable, |journal| Body::Audited(Audit::new(journal, lang)));
        Report { body, lang }
    }

    pub(crate) fn audit(&self) -> Option<&Audit> {
        match &self.body {
            Body::Audited(audit) => Some(audit),
            Body::Unreadable(_) => None,
        }
    }

    pub(crate) fn audit_mut(&mut self) -> Option<&mut Audit> {
        match &mut self.body {
            Body::Audited(audit) => Some(audit),
            Body::Unreadable(_) => None,
        }
    }

    pub(crate) fn status(&self, strict: bool) -> u8 {
        self.audit().map_or(2, |audit| audit.status(strict))
    }

    /// The file that the journal came from.
    pub fn source(&self) -> &str {
        match &self.body {
            Body::Audited(audit) => &audit.journal.source,
            Body::Unreadable(unreadable) => &unreadable.source,
        }
    }

    /// The journal's id, or else its file's name. An unreadable journal may have none.
    pub fn id(&self) -> Option<&str> {
        match &self.body {
            Body::Audited(audit) => Some(&audit.journal.id),
            Body::Unreadable(unreadable) => unreadable.id.as_deref(),
        }
    }

    /// The procedure and the edition that the journal was judged by.
    pub fn procedure(&self) -> Option<(&str, &str)> {
        self.audit().map(|audit| (audit.procedure().id.as_str(), audit.procedure().edition.as_str()))
    }

    /// The conclusion.
    pub fn verdict(&self) -> Verdict {
        self.audit().map_or(Verdict::Unreadable, Audit::verdict)
    }

    /// Every outcome but "pass" and "not applicable", the gravest first.
    pub fn findings(&self) -> &[Finding] {
        self.audit().map_or(&[], |audit| &audit.findings)
    }

    /// A result by its name, if it could be computed.
    pub fn result(&self, name: &str) -> Option<ResultValue> {
        self.audit()?.named_results().find(|(own, _)| *own == name).map(|(_, value)| value)
    }
}

impl Audit {
    pub fn named_results(&self) -> impl Iterator<Item = (&str, ResultValue)> {
        let suspects = self.suspects();
        self.results.iter().map(move |&(index, value)| {
            let result = &self.procedure().results[index];
            let value = ResultValue {
                value: self.journal.json(value, &result.ty),
                unit: result.ty.unit().symbol(Lang::En).into(),
                display: self.journal.show(value, &result.ty, result.precision, self.lang),
                unreliable: suspects.spoil(result.slot),
            };
            (result.about.name.as_str(), value)
        })
    }
}
