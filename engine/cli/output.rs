//! Writing to the terminal and to files, so that a failure is a message and never half a file.

use std::io::{ErrorKind, Write};
use std::path::Path;

use crate::lang::say;
use crate::source::Problem;

/// Writes to standard output.
pub fn print(text: impl AsRef<[u8]>) -> Result<(), Problem> {
    let mut out = std::io::stdout().lock();
    out.write_all(text.as_ref()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Problem::new(
            "output",
            say!("stopped: the reader of the output has closed it", "остановлено: получатель вывода закрыл его"),
        ),
        _ => Problem::new("output", say!("cannot write the output: {error}", "не удаётся записать вывод: {error}")),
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
}

/// Writes a file whole or not at all: it takes its name only once it is complete.
pub fn write_file(path: &Path, bytes: &[u8], existing: Existing) -> Result<(), Problem> {
    let name = path.display();
    let failed = |error: std::io::Error| match error.kind() {
        ErrorKind::AlreadyExists if path.symlink_metadata().is_ok() => exists(path),
        _ => Problem::new("output", say!("cannot write {name}: {error}", "не удаётся записать {name}: {error}")),
    };
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder).map_err(failed)?;
    let create = |path: &Path| std::fs::File::create_new(path);
    let mut file = tempfile::Builder::new().prefix(".geoaudit-").make_in(folder, create).map_err(failed)?;
    file.as_file_mut().write_all(bytes).map_err(failed)?;
    let persisted = if existing == Existing::Replace { file.persist(path) } else { file.persist_noclobber(path) };
    persisted.map(drop).map_err(|error| failed(error.error))
}

pub fn exists(path: &Path) -> Problem {
    let message = say!("{} exists already", "{} уже существует", path.display());
    Problem::new("exists", message).help(say!(
        "Choose another name, or add --force to replace it.",
        "Выберите другое имя или добавьте --force, чтобы заменить."
    ))
}
