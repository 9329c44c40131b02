//! From the paths on the command line to the files to audit, in a stable order.

use std::collections::HashSet;
use std::io::{BufRead, Read};
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::journal::{EXTENSIONS, Unreadable, referenced_files};
use crate::lang::say;
use crate::sheet::workbook::is_workbook;
use crate::source::Problem;

pub enum Found {
    File(PathBuf),
    /// A file in a folder that is of no journal's type.
    Other(PathBuf),
    Trouble(Unreadable),
}

/// `-` stands for the paths on standard input, a line each. `own` are files that the command itself uses.
pub fn find<'a>(paths: &'a [PathBuf], own: &'a [PathBuf]) -> impl Iterator<Item = Found> + 'a {
    let listed = paths.iter().flat_map(|path| -> Box<dyn Iterator<Item = PathBuf>> {
        if path != Path::new("-") {
            return Box::new(std::iter::once(path.clone()));
        }
        let lines = std::io::stdin().lock().split(b'\n').map_while(Result::ok);
        Box::new(lines.filter(|line| !line.trim_ascii().is_empty()).map(path_of))
    });
    listed.flat_map(move |path| -> Box<dyn Iterator<Item = Found>> {
        if path.is_dir() { Box::new(folder(path, own)) } else { Box::new(std::iter::once(Found::File(path))) }
    })
}

fn path_of(mut line: Vec<u8>) -> PathBuf {
    line.pop_if(|byte| *byte == b'\r');
    #[cfg(unix)]
    return <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(line).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(&line).into_owned().into();
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Folders also hold our own passports, and XML of every kind. A file that cannot be opened is left to be reported.
fn may_be_journal(path: &Path) -> bool {
    const OWN_PAGE: &str = "\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'";
    let head = || {
        let mut head = Vec::new();
        std::fs::File::open(path)?.take(16 << 10).read_to_end(&mut head).map(|_| head)
    };
    match extension(path).as_str() {
        "html" | "htm" => !head().is_ok_and(|head| String::from_utf8_lossy(&head).contains(OWN_PAGE)),
        "xml" => head().map_or(true, |head| is_workbook(&head)),
        other => EXTENSIONS.contains(&other),
    }
}

fn folder(root: PathBuf, own: &[PathBuf]) -> impl Iterator<Item = Found> {
    let own: Vec<PathBuf> = own.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let wanted = move |entry: &walkdir::DirEntry| {
        // Hidden files, and the locks that spreadsheet programs keep beside open workbooks.
        let hidden = entry.file_name().as_encoded_bytes().starts_with(b".")
            || entry.file_name().as_encoded_bytes().starts_with(b"~$");
        let is_own = || {
            own.iter().any(|path| {
                path.file_name() == Some(entry.file_name())
                    && entry.path().canonicalize().is_ok_and(|real| real == *path)
            })
        };
        entry.depth() == 0 || !(hidden || is_own())
    };
    let mut tables = Tables::default();
    let entries = WalkDir::new(&root).follow_links(true).sort_by_file_name().into_iter().filter_entry(wanted);
    let top = root.clone();
    let mut found = entries
        .filter_map(move |entry| match entry {
            Ok(entry) if entry.file_type().is_dir() => None,
            Ok(entry) if !entry.file_type().is_file() || !may_be_journal(entry.path()) => {
                Some(Found::Other(entry.into_path()))
            }
            Ok(entry) => (!tables.holds(entry.path(), entry.depth())).then(|| Found::File(entry.into_path())),
            Err(error) => {
                let name = error.path().unwrap_or(&top).display().to_string();
                let message = match error.io_error() {
                    Some(cause) => say!("cannot read {name}: {cause}", "не удаётся прочитать {name}: {cause}"),
                    None => say!(
                        "the link {name} leads back to a folder above it",
                        "ссылка {name} ведёт обратно в папку выше"
                    ),
                };
                Some(trouble(name, Problem::new("file", message)))
            }
        })
        .fuse();
    let mut any = false;
    std::iter::from_fn(move || {
        let next = found.next();
        let was_empty = next.is_none() && !any;
        any |= !matches!(next, Some(Found::Other(_)));
        next.or_else(|| {
            let name = root.display().to_string();
            let problem = Problem::new("file", say!("there are no journals in {name}", "в {name} нет журналов"));
            was_empty.then(|| {
                trouble(
                    name,
                    problem.help(say!("Journals end in: {}.", "Расширения журналов: {}.", EXTENSIONS.join(", "))),
                )
            })
        })
    })
}

fn trouble(source: String, problem: Problem) -> Found {
    Found::Trouble(Unreadable { source, id: None, problems: vec![problem] })
}

/// The files that YAML journals take tables from. They are checked with those journals, not on their own.
#[derive(Default)]
struct Tables {
    searched: HashSet<PathBuf>,
    referenced: HashSet<PathBuf>,
}

impl Tables {
    fn holds(&mut self, path: &Path, depth: usize) -> bool {
        let is_yaml = |path: &Path| matches!(extension(path).as_str(), "yaml" | "yml" | "json");
        if is_yaml(path) || extension(path) == "ags" {
            return false;
        }
        for folder in path.ancestors().skip(1).take(depth).filter(|folder| self.searched.insert(folder.into())) {
            let beside = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
            self.referenced.extend(
                beside.filter(|path| is_yaml(path) && path.is_file()).flat_map(|journal| referenced_files(&journal)),
            );
        }
        self.referenced.contains(path)
    }
}
