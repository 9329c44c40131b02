//! The journal that a decision is about, and whether it is still the one that the decision was made on.

use std::sync::atomic::{AtomicU8, Ordering};

use crate::maps::HashMap;
use crate::sheet::Entry;

/// How far a decision has come, from not at all to taking effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    NoJournal,
    /// The journal has changed since.
    Stale,
    /// The journal is as it was, and has nothing for the decision to apply to.
    Idle,
    Applied,
}

#[derive(Default)]
pub struct Subject {
    pub journal: String,
    /// The end of its path.
    pub file: Option<String>,
    /// The digest of its readings. Without one, the decision holds whatever they are.
    pub content: Option<String>,
    standing: AtomicU8,
}

/// A value that the auditor supplies for one journal.
#[derive(Clone)]
pub struct Answer {
    pub subject: std::sync::Arc<Subject>,
    pub name: Entry,
    pub value: Entry,
}

/// By the journal's id.
#[derive(Clone, Default)]
pub struct Answers(HashMap<String, Vec<Answer>>);

impl Answers {
    pub fn add(&mut self, answer: Answer) {
        self.0.entry(answer.subject.journal.clone()).or_default().push(answer);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn of(&self, id: &str) -> &[Answer] {
        self.0.get(id).map_or(&[], Vec::as_slice)
    }
}

impl Answer {
    /// For the journal with this id in this file, whatever its readings.
    pub fn new(file: &str, journal: &str, name: &str, value: &str) -> Answer {
        let (name, value) = Entry::given(name, value);
        Answer { subject: Subject::new(journal, Some(file), None).into(), name, value }
    }
}

/// Whether a path ends in these folders and this name, with slashes of either kind.
pub fn ends_in(path: &str, end: &str) -> bool {
    let mut parts = path.rsplit(['/', '\\']);
    end.rsplit(['/', '\\']).all(|part| parts.next() == Some(part))
}

impl Subject {
    pub fn new(journal: &str, file: Option<&str>, content: Option<&str>) -> Subject {
        Subject {
            journal: journal.into(),
            file: file.map(String::from),
            content: content.map(String::from),
            ..Subject::default()
        }
    }

    /// Whether it is about this journal as it is now. The same readings in a renamed file are the same journal.
    pub fn is<'c>(&self, id: &str, source: &str, content: impl FnOnce() -> &'c str) -> bool {
        self.meet(id, source, content) == Standing::Idle
    }

    /// How it stands with this journal.
    pub fn meet<'c>(&self, id: &str, source: &str, content: impl FnOnce() -> &'c str) -> Standing {
        let in_file = self.file.as_ref().is_none_or(|file| ends_in(source, file));
        let standing = match &self.content {
            _ if self.journal != id => Standing::NoJournal,
            Some(own) if own == content() => Standing::Idle,
            Some(_) if in_file => Standing::Stale,
            None if in_file => Standing::Idle,
            _ => Standing::NoJournal,
        };
        self.reach(standing);
        standing
    }

    pub fn reach(&self, standing: Standing) {
        self.standing.fetch_max(standing as u8, Ordering::Relaxed);
    }

    pub fn standing(&self) -> Standing {
        use Standing::*;
        [NoJournal, Stale, Idle, Applied][usize::from(self.standing.load(Ordering::Relaxed))]
    }

    pub fn forget(&self) {
        self.standing.store(0, Ordering::Relaxed);
    }
}
