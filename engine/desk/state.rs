//! All that the server keeps. It is in memory, and goes when its page does.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::http::StatusCode;
use serde::Deserialize;

use super::answer::Refusal;
use super::session::Session;
use crate::lang::Lang;
use crate::maps::IndexMap;
use crate::report::form::Format;
use crate::spec::Catalog;

/// Submissions that are held at once. A page whose own was dropped sends its files again.
const SESSIONS: usize = 3;

pub struct Desk {
    pub catalog: Arc<Catalog>,
    pub lang: Lang,
    pub port: u16,
    /// The latest used is last.
    sessions: Mutex<IndexMap<String, Arc<Mutex<Session>>>>,
}

/// The query of any request.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Asked {
    pub lang: Option<Lang>,
    /// A procedure.
    pub id: String,
    pub format: Option<Format>,
    /// A journal's position.
    pub journal: Option<usize>,
    /// The name that the page has given to its submission.
    pub session: String,
    pub file: Option<String>,
    pub kind: String,
}

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Desk {
    pub fn new(catalog: Arc<Catalog>, lang: Lang, port: u16) -> Desk {
        Desk { catalog, lang, port, sessions: Mutex::default() }
    }

    pub fn lang(&self, asked: &Asked) -> Lang {
        asked.lang.unwrap_or(self.lang)
    }

    pub fn start(&self, name: &str) {
        let mut sessions = locked(&self.sessions);
        sessions.insert(name.into(), Arc::default());
        if sessions.len() > SESSIONS {
            sessions.shift_remove_index(0);
        }
    }

    pub fn session(&self, name: &str) -> Result<Arc<Mutex<Session>>, Refusal> {
        let mut sessions = locked(&self.sessions);
        let session = sessions.shift_remove(name).ok_or((StatusCode::GONE, "Send the files again.".into()))?;
        sessions.insert(name.into(), session.clone());
        Ok(session)
    }

    pub fn close(&self, name: &str) {
        locked(&self.sessions).shift_remove(name);
    }
}
