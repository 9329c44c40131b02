//! The spec files: the embedded ones, and folders laid over them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use include_dir::{Dir, include_dir};
use indexmap::IndexSet;

use crate::lang::{Phrase, Text, say};
use crate::source::yaml::{self, Node};
use crate::source::{Problem, Source, cause, encoding};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs");

enum Content {
    BuiltIn(&'static [u8]),
    Disk(PathBuf),
    Edited(Arc<Source>),
}

struct File {
    content: Content,
    parsed: OnceLock<Result<Node, Problem>>,
}

/// Files by their path under `specs`, such as `standard/parts/name.yaml`. Each is parsed on first use.
#[derive(Clone, Default)]
pub struct SpecFiles(BTreeMap<String, Arc<File>>);

impl SpecFiles {
    pub fn built_in() -> SpecFiles {
        let mut files = SpecFiles::default();
        let mut folders = vec![&BUILT_IN];
        while let Some(folder) = folders.pop() {
            folders.extend(folder.dirs());
            for file in folder.files() {
                files.insert(file.path().to_string_lossy().replace('\\', "/"), Content::BuiltIn(file.contents()));
            }
        }
        files
    }

    fn insert(&mut self, path: String, content: Content) {
        self.0.insert(path, Arc::new(File { content, parsed: OnceLock::new() }));
    }

    /// Lays a folder over the files so far, and returns the paths it gave. The folder holds a
    /// folder per standard, or is itself one standard's folder.
    pub fn add_folder(&mut self, folder: &Path) -> Result<Vec<String>, Problem> {
        let unreadable = |error: Text| {
            Problem::new(
                "file",
                say!(with error; "cannot read the specs folder {}: {error}", "не удаётся прочитать папку методик {}: {error}", folder.display()),
            )
        };
        let help = Phrase(
            "Name the folder, not a file in it. The commands under `spec` choose files with --only.",
            "Укажите папку, а не файл в ней. В командах `spec` файлы выбирают через --only.",
        );
        std::fs::read_dir(folder)
            .map_err(|error| unreadable(cause::of_system(&error)))
            .map_err(|problem| if folder.is_file() { problem.help(help) } else { problem })?;
        let own_name =
            folder.canonicalize().ok().and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned()));
        let own_name = own_name.unwrap_or_else(|| "local".into());
        let mut added = Vec::new();
        let walk = walkdir::WalkDir::new(folder).max_depth(3).follow_links(true).sort_by_file_name();
        for entry in walk
            .into_iter()
            .filter_entry(|entry| entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.'))
        {
            let entry = entry.map_err(|error| unreadable(cause::of_walk(&error)))?;
            let relative =
                entry.path().strip_prefix(folder).unwrap_or(entry.path()).to_string_lossy().replace('\\', "/");
            let relative = relative.strip_suffix(".yml").map_or(relative.clone(), |stem| format!("{stem}.yaml"));
            let path = match relative.split('/').collect::<Vec<_>>()[..] {
                _ if !relative.ends_with(".yaml") && !relative.ends_with(".snap") => continue,
                [_] | ["parts" | "words", _] => format!("{own_name}/{relative}"),
                [_, _] | [_, "parts" | "words", _] => relative.clone(),
                _ => continue,
            };
            self.insert(path.clone(), Content::Disk(entry.path().into()));
            added.push(path);
        }
        Ok(added)
    }

    /// The same files, with the text of one replaced.
    pub fn edited(&self, path: &str, source: Arc<Source>) -> SpecFiles {
        let mut files = self.clone();
        files.insert(path.into(), Content::Edited(source));
        files
    }

    /// Those whose path `wanted` takes.
    pub fn only(&self, wanted: impl Fn(&str) -> bool) -> SpecFiles {
        SpecFiles(
            self.0.iter().filter(|(path, _)| wanted(path)).map(|(path, file)| (path.clone(), file.clone())).collect(),
        )
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// The ids of the procedures that the files define.
    pub fn procedures(&self) -> IndexSet<&str> {
        self.paths().filter_map(procedure_of).collect()
    }

    pub fn has(&self, path: &str) -> bool {
        self.0.contains_key(path)
    }

    /// Where a file lies on disk, unless it is built in.
    pub fn on_disk(&self, path: &str) -> Option<&Path> {
        match &self.0.get(path)?.content {
            Content::Disk(path) => Some(path),
            _ => None,
        }
    }

    /// What diagnostics call a file.
    pub fn name(&self, path: &str) -> String {
        self.on_disk(path).map_or_else(|| format!("specs/{path}"), |disk| disk.display().to_string())
    }

    pub fn source(&self, path: &str) -> Result<Arc<Source>, Problem> {
        match &self.file(path)?.content {
            Content::BuiltIn(bytes) => Ok(Source::new(self.name(path), String::from_utf8_lossy(bytes))),
            Content::Disk(path) => encoding::read_source(path),
            Content::Edited(source) => Ok(source.clone()),
        }
    }

    pub fn parsed(&self, path: &str) -> Result<Node, Problem> {
        self.file(path)?.parsed.get_or_init(|| yaml::parse(&self.source(path)?)).clone()
    }

    /// The value of one of a file's own keys. Of a built-in file, whose layout is known, only those lines are parsed.
    pub fn section(&self, path: &str, key: &str) -> Option<Node> {
        let whole = || self.parsed(path).ok()?.get(key).cloned();
        let Content::BuiltIn(bytes) = &self.0.get(path)?.content else { return whole() };
        let opening = format!("{key}:");
        let start = memchr::memmem::find_iter(bytes, &opening).find(|at| *at == 0 || bytes[at - 1] == b'\n')?;
        let ends = memchr::memchr_iter(b'\n', &bytes[start..]).map(|at| start + at + 1);
        let end =
            ends.into_iter().find(|at| bytes.get(*at).is_some_and(u8::is_ascii_alphabetic)).unwrap_or(bytes.len());
        let own = yaml::parse(&Source::new(self.name(path), String::from_utf8_lossy(&bytes[start..end])));
        own.map_or_else(|_| whole(), |own| own.get(key).cloned())
    }

    /// Whether a file holds `text`, without the cost of parsing it.
    pub fn mentions(&self, path: &str, text: &str) -> bool {
        match self.0.get(path).map(|file| &file.content) {
            Some(Content::BuiltIn(bytes)) => memchr::memmem::find(bytes, text.as_bytes()).is_some(),
            _ => self.source(path).is_ok_and(|source| source.text.contains(text)),
        }
    }

    fn file(&self, path: &str) -> Result<&File, Problem> {
        self.0
            .get(path)
            .map(|file| &**file)
            .ok_or_else(|| Problem::new("file", say!("there is no spec file {path}", "нет файла методики {path}")))
    }
}

pub fn standard_of(path: &str) -> &str {
    path.split('/').next().unwrap_or_default()
}

/// `standard/name` for the file of any edition of a procedure.
pub fn procedure_of(path: &str) -> Option<&str> {
    let stem = path.strip_suffix(".yaml")?;
    let other =
        stem.contains("/parts/") || stem.contains("/words/") || stem.ends_with("/standard") || stem.ends_with(".test");
    stem.split('@').next().filter(|_| !other)
}
