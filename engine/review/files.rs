//! From paths and archives to the files to audit, in a stable order.

use std::io::{BufRead, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::test::Test;
use super::wildcards;
use crate::journal::{Beside, EXTENSIONS, Unaudited, Unreadable, referenced_files};
use crate::lang::say;
use crate::maps::HashSet;
use crate::sheet::workbook::is_workbook;
use crate::source::archive::{Bundle, is_archive, is_litter};
use crate::source::{Problem, cause, encoding};

pub enum Found {
    File(PathBuf),
    /// A member of an archive, or an upload.
    Held(Arc<Bundle>, String),
    /// A file's name and content, with nothing beside it.
    Alone(String, Vec<u8>),
    /// A file that an earlier review has read already.
    Known(Box<Known>),
    /// A file in a folder that is of no journal's type.
    Other(PathBuf),
    Trouble(Unreadable),
}

pub struct Known {
    pub name: String,
    pub tests: Vec<Test>,
    pub unaudited: Vec<Unaudited>,
}

/// Every page that we write says this of itself, and is no journal.
pub const OWN_PAGE: &str = "\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'";

impl Found {
    pub fn name(&self) -> String {
        match self {
            Found::File(path) | Found::Other(path) => path.display().to_string(),
            Found::Held(_, name) | Found::Alone(name, _) => name.clone(),
            Found::Known(known) => known.name.clone(),
            Found::Trouble(unreadable) => unreadable.source.clone(),
        }
    }

    pub fn size(&self) -> u64 {
        match self {
            Found::File(path) => path.metadata().map_or(0, |file| file.len()),
            Found::Held(bundle, name) => bundle.size(name),
            Found::Alone(_, bytes) => bytes.len() as u64,
            _ => 0,
        }
    }
}

/// The same files, with the members of each zip archive in its place.
pub fn unpacked(files: impl Iterator<Item = Found>) -> impl Iterator<Item = Found> {
    files.flat_map(|found| match &found {
        Found::File(path) | Found::Other(path) if is_archive(&path.to_string_lossy()) => {
            let (name, mut bundle) = (path.display().to_string(), Bundle::default());
            match encoding::read(path).map(|bytes| bundle.add(&name, bytes.into())) {
                Ok(()) if bundle.names().next().is_none() => vec![nothing_in(name)],
                Ok(()) => held(Arc::new(bundle)),
                Err(problem) => vec![trouble(name, problem)],
            }
        }
        _ => vec![found],
    })
}

/// The files of a bundle, less those that its YAML journals take tables from.
pub fn held(bundle: Arc<Bundle>) -> Vec<Found> {
    let tables =
        |name: &str| referenced_files(Path::new(name), bundle.read(name).unwrap_or_default(), Beside::Bundle(&bundle));
    let tables: HashSet<PathBuf> = bundle.names().filter(|name| is_yaml(Path::new(name))).flat_map(tables).collect();
    let found = |name: &str| match bundle.is_refused(name) || may_be_journal(Path::new(name), || bundle.read(name).ok())
    {
        true => Found::Held(bundle.clone(), name.into()),
        false => Found::Other(name.into()),
    };
    bundle.names().filter(|name| !tables.contains(Path::new(name))).map(found).collect()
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
    listed.flat_map(wildcards::expand).flat_map(move |path| -> Box<dyn Iterator<Item = Found>> {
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
fn may_be_journal(path: &Path, head: impl Fn() -> Option<Vec<u8>>) -> bool {
    match extension(path).as_str() {
        "html" | "htm" => !head().is_some_and(|head| String::from_utf8_lossy(&head).contains(OWN_PAGE)),
        "xml" => head().is_none_or(|head| is_workbook(&head)),
        other => EXTENSIONS.contains(&other),
    }
}

fn head(path: &Path) -> Option<Vec<u8>> {
    let mut head = Vec::new();
    std::fs::File::open(path).ok()?.take(16 << 10).read_to_end(&mut head).ok().map(|_| head)
}

fn is_yaml(path: &Path) -> bool {
    matches!(extension(path).as_str(), "yaml" | "yml" | "json")
}

fn folder(root: PathBuf, own: &[PathBuf]) -> impl Iterator<Item = Found> {
    let own: Vec<PathBuf> = own.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let wanted = move |entry: &walkdir::DirEntry| {
        let hidden = is_litter(&entry.file_name().to_string_lossy());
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
            Ok(entry) if !entry.file_type().is_file() || !may_be_journal(entry.path(), || head(entry.path())) => {
                Some(Found::Other(entry.into_path()))
            }
            Ok(entry) => (!tables.holds(entry.path(), entry.depth())).then(|| Found::File(entry.into_path())),
            Err(error) => {
                let name = error.path().unwrap_or(&top).display().to_string();
                let message = match error.io_error().map(cause::of_system) {
                    Some(cause) => {
                        say!(with cause; "cannot read {name}: {cause}", "не удаётся прочитать {name}: {cause}")
                    }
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
        next.or_else(|| was_empty.then(|| nothing_in(root.display().to_string())))
    })
}

fn nothing_in(name: String) -> Found {
    let problem = Problem::new("file", say!("there are no journals in {name}", "в {name} нет журналов")).no_test();
    trouble(name, problem.help(say!("Journals end in: {}.", "Расширения журналов: {}.", EXTENSIONS.join(", "))))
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
        if is_yaml(path) || extension(path) == "ags" {
            return false;
        }
        for folder in path.ancestors().skip(1).take(depth).filter(|folder| self.searched.insert(folder.into())) {
            let beside = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
            self.referenced.extend(beside.filter(|path| is_yaml(path) && path.is_file()).flat_map(|journal| {
                referenced_files(&journal, encoding::read(&journal).unwrap_or_default(), Beside::Folder(folder))
            }));
        }
        self.referenced.contains(path)
    }
}
