//! Waiting for spec files to change.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use crate::spec::SpecFiles;

const POLL: Duration = Duration::from_millis(250);

/// The time and size of each spec file, by its path in a specs folder and on disk.
type Stamps = BTreeMap<(String, PathBuf), (Option<SystemTime>, u64)>;

pub struct Watcher {
    folders: Vec<PathBuf>,
    seen: Stamps,
}

impl Watcher {
    pub fn new(folders: Vec<PathBuf>) -> Watcher {
        Watcher { seen: stamps(&folders), folders }
    }

    /// Waits until files are changed, added or removed, and gives their paths.
    pub fn next_change(&mut self) -> Vec<String> {
        let mut last = self.seen.clone();
        loop {
            std::thread::sleep(POLL);
            let now = stamps(&self.folders);
            // An editor saves in several steps, so two looks must agree.
            if now == last && now != self.seen {
                break;
            }
            last = now;
        }
        let before = std::mem::replace(&mut self.seen, last);
        let files = before.keys().chain(self.seen.keys().filter(|file| !before.contains_key(*file)));
        files.filter(|file| before.get(*file) != self.seen.get(*file)).map(|(path, _)| path.clone()).collect()
    }
}

fn stamps(folders: &[PathBuf]) -> Stamps {
    let mut stamps = Stamps::new();
    for folder in folders {
        let mut files = SpecFiles::default();
        // A folder that cannot be read has no files; the run that follows says why.
        for path in files.add_folder(folder).unwrap_or_default() {
            if let Some(disk) = files.on_disk(&path)
                && let Ok(file) = disk.metadata()
            {
                stamps.insert((path, disk.into()), (file.modified().ok(), file.len()));
            }
        }
    }
    stamps
}
