//! Files that YAML journals take tables from. Many may take theirs from one workbook, which is read once.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use crate::maps::HashMap;
use crate::sheet::{Grid, delimited, workbook};
use crate::source::{Problem, digest, encoding};
use crate::spelling::fold;

/// Workbooks that are kept from one file of journals to the next.
const RECENT: usize = 4;

pub struct Attached {
    name: String,
    pub digest: String,
    pub is_workbook: bool,
    pub sheets: Vec<Arc<Grid>>,
    /// The position of each sheet, by its folded name.
    positions: HashMap<String, usize>,
}

/// Those of one file of journals, by name.
#[derive(Default)]
pub struct Attachments(RefCell<HashMap<String, Result<Arc<Attached>, Problem>>>);

/// The latest last. A file may have changed since, so its digest is compared.
#[derive(Default)]
pub struct Recent(Mutex<VecDeque<Arc<Attached>>>);

impl Attached {
    fn new(name: &str, digest: String, bytes: Vec<u8>) -> Result<Attached, Problem> {
        let is_workbook = workbook::is_workbook(&bytes);
        let sheets = if is_workbook {
            workbook::read(name, bytes)?.sheets
        } else {
            let source = encoding::decode(name, bytes)?;
            vec![delimited::read(&source, (0..source.text.len()).into())?]
        };
        let named =
            sheets.iter().enumerate().rev().filter_map(|(at, own)| Some((fold(own.source.sheet.as_ref()?), at)));
        let (positions, sheets) = (named.collect(), sheets.into_iter().map(Arc::new).collect());
        Ok(Attached { name: name.into(), digest, is_workbook, sheets, positions })
    }

    /// A file of one table is not kept: it may be large, and is most likely one journal's.
    fn may_be_shared(&self) -> bool {
        self.sheets.len() > 1
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.sheets.iter().filter_map(|sheet| sheet.source.sheet.as_deref())
    }

    pub fn position(&self, sheet: &str) -> Option<usize> {
        self.positions.get(&fold(sheet)).copied()
    }
}

impl Attachments {
    pub fn open(
        &self,
        name: &str,
        recent: &Recent,
        read: impl FnOnce() -> Result<Vec<u8>, Problem>,
    ) -> Result<Arc<Attached>, Problem> {
        if let Some(known) = self.0.borrow().get(name) {
            return known.clone();
        }
        let opened = recent.open(name, read()?);
        if opened.as_ref().map_or(true, |own| own.may_be_shared()) {
            self.0.borrow_mut().insert(name.into(), opened.clone());
        }
        opened
    }
}

impl Recent {
    fn open(&self, name: &str, bytes: Vec<u8>) -> Result<Arc<Attached>, Problem> {
        let (kept, digest) = (|| self.0.lock().unwrap_or_else(PoisonError::into_inner), digest([&bytes[..]]));
        if let Some(known) = kept().iter().find(|own| own.name == name && own.digest == digest) {
            return Ok(known.clone());
        }
        let attached = Arc::new(Attached::new(name, digest, bytes)?);
        if attached.may_be_shared() {
            let mut kept = kept();
            kept.push_back(attached.clone());
            if kept.len() > RECENT {
                kept.pop_front();
            }
        }
        Ok(attached)
    }
}
