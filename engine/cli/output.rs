//! Writing to the terminal and to files, so that a failure or an interrupt leaves a message and never half a file.

use std::io::{BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tempfile::{NamedTempFile, TempDir};

use crate::lang::{Lang, Text, say};
use crate::maps::HashSet;
use crate::source::cause::of_system;
use crate::source::{Problem, encoding};

/// The code of the problem that stops a command whose reader, such as `head`, has seen enough. It is never shown.
pub const CLOSED: &str = "closed";

const DRAFT_PREFIX: &str = ".geoaudit-";

/// The unfinished files and folders. Whoever holds the lock is in the middle of a write.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn writing() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// On Ctrl-C or a request to terminate: finish the write in hand, remove the drafts, and say so.
pub fn stop_cleanly_on_interrupt(lang: Lang) {
    const INTERRUPTED: i32 = 130;
    // Without a handler the program still works; it only stops less tidily.
    let _ = ctrlc::set_handler(move || {
        // A write to a pipe that nobody reads would never finish.
        std::thread::spawn(|| {
            std::thread::sleep(Duration::from_secs(3));
            std::process::exit(INTERRUPTED);
        });
        let drafts = writing();
        drafts.iter().for_each(|path| drop(std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path))));
        tell(
            lang.pick("\nInterrupted. No unfinished file is left.\n", "\nПрервано. Недописанных файлов не осталось.\n"),
        );
        std::process::exit(INTERRUPTED);
    });
}

/// Writes to standard output.
pub fn print(text: impl AsRef<[u8]>) -> Result<(), Problem> {
    let (_whole, mut out) = (writing(), std::io::stdout().lock());
    out.write_all(text.as_ref()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Problem::new(CLOSED, error.to_string()),
        _ => {
            let cause = of_system(&error);
            Problem::new(
                "output",
                say!(with cause; "cannot write the output: {cause}", "не удаётся записать вывод: {cause}"),
            )
        }
    })
}

/// Writes to standard error. If that is closed too, there is nobody left to tell.
pub fn tell(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

impl Existing {
    pub fn forced(force: bool) -> Existing {
        if force { Existing::Replace } else { Existing::Keep }
    }

    pub fn check(self, path: &Path) -> Result<(), Problem> {
        if self == Existing::Replace || path.symlink_metadata().is_err() {
            return encoding::check_not_held(path);
        }
        let message = say!("{} exists already", "{} уже существует", path.display());
        Err(Problem::new("exists", message).help(say!(
            "Choose another name, or add --force to replace it.",
            "Выберите другое имя или добавьте --force, чтобы заменить."
        )))
    }
}

fn failed(path: &Path, error: impl Into<std::io::Error>) -> Problem {
    unwritable(path, of_system(&error.into()))
}

fn unwritable(path: &Path, cause: Text) -> Problem {
    Problem::new(
        "output",
        say!(with cause; "cannot write {}: {cause}", "не удаётся записать {}: {cause}", path.display()),
    )
}

/// The folder that holds `path`, made if need be.
fn home(path: &Path) -> Result<&Path, Problem> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder).map(|()| folder).map_err(|error| failed(path, error))
}

/// A file that takes its name only once it is complete.
pub struct DraftFile {
    path: PathBuf,
    existing: Existing,
    file: BufWriter<NamedTempFile>,
}

impl DraftFile {
    pub fn new(path: &Path, existing: Existing) -> Result<DraftFile, Problem> {
        existing.check(path)?;
        if path.exists() && !path.is_file() {
            return Err(unwritable(path, say!("it is not an ordinary file", "это не обычный файл")));
        }
        let mut drafts = writing();
        // Made like any other file, so that it gets the usual permissions.
        let file =
            tempfile::Builder::new().prefix(DRAFT_PREFIX).make_in(home(path)?, |path| std::fs::File::create_new(path));
        let file = file.map_err(|error| failed(path, error.kind()))?;
        drafts.push(file.path().into());
        Ok(DraftFile { path: path.into(), existing, file: BufWriter::new(file) })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Problem> {
        self.file.write_all(bytes).map_err(|error| failed(&self.path, error.kind()))
    }

    pub fn finish(self) -> Result<(), Problem> {
        let DraftFile { path, existing, file } = self;
        let _whole = writing();
        let file = file.into_inner().map_err(|error| failed(&path, error.error().kind()))?;
        let persisted = if existing == Existing::Replace { file.persist(&path) } else { file.persist_noclobber(&path) };
        persisted.map(drop).map_err(|error| failed(&path, error.error))
    }
}

pub fn write_file(path: &Path, bytes: &[u8], existing: Existing) -> Result<(), Problem> {
    let mut draft = DraftFile::new(path, existing)?;
    draft.write(bytes)?;
    draft.finish()
}

/// Files that appear in their folder only once all of them are complete.
pub struct DraftFolder {
    path: PathBuf,
    staging: TempDir,
    names: Vec<String>,
}

impl DraftFolder {
    pub fn new(path: &Path) -> Result<DraftFolder, Problem> {
        let mut drafts = writing();
        let beside = if path.is_dir() { path } else { home(path)? };
        let staging = tempfile::Builder::new()
            .prefix(DRAFT_PREFIX)
            .tempdir_in(beside)
            .map_err(|error| failed(path, error.kind()))?;
        drafts.push(staging.path().into());
        Ok(DraftFolder { path: path.into(), staging, names: Vec::new() })
    }

    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), Problem> {
        let (_whole, draft) = (writing(), self.staging.path().join(name));
        home(&draft)?;
        self.names.push(name.into());
        std::fs::write(draft, bytes).map_err(|error| failed(&self.path.join(name), error))
    }

    /// Adds to the end of a file that has been added.
    pub fn append(&mut self, name: &str, bytes: &[u8]) -> Result<(), Problem> {
        let (_whole, draft) =
            (writing(), std::fs::OpenOptions::new().append(true).open(self.staging.path().join(name)));
        draft.and_then(|mut draft| draft.write_all(bytes)).map_err(|error| failed(&self.path.join(name), error))
    }

    pub fn targets(&self) -> impl Iterator<Item = PathBuf> {
        self.names.iter().map(|name| self.path.join(name))
    }

    pub fn finish(self, existing: Existing) -> Result<(), Problem> {
        self.targets().try_for_each(|path| existing.check(&path))?;
        let _whole = writing();
        self.names.iter().zip(self.targets()).try_for_each(|(name, path)| {
            home(&path)?;
            std::fs::rename(self.staging.path().join(name), &path).map_err(|error| failed(&path, error))
        })
    }
}

/// Refuses to write over a file that the command has read, whatever --force says.
pub fn spare_inputs(targets: impl Iterator<Item = PathBuf>, inputs: &[PathBuf]) -> Result<(), Problem> {
    let existing: HashSet<PathBuf> = targets.filter_map(|path| path.canonicalize().ok()).collect();
    match inputs
        .iter()
        .take_while(|_| !existing.is_empty())
        .find(|input| input.canonicalize().is_ok_and(|path| existing.contains(&path)))
    {
        None => Ok(()),
        Some(input) => {
            let message = say!(
                "the output would replace {}, which is being read",
                "вывод заменил бы читаемый файл {}",
                input.display()
            );
            Err(Problem::new("exists", message)
                .help(say!("Choose another place for the output.", "Выберите для вывода другое место.")))
        }
    }
}
