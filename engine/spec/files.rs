//! The spec files: the embedded ones, and folders laid over them.

use std::collections::BTreeMap;
use std::ops::{Bound, Range};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::expr::syntax::Formulas;
use crate::lang::{Phrase, Text, say};
use crate::maps::IndexSet;
use crate::source::tokens::Packed;
use crate::source::yaml::{self, Node};
use crate::source::{Problem, Source, cause, encoding};

/// Each file's path and text, and the range of its tokens. Tests and snapshots have none.
static BUILT_IN: &[(&str, &str, Range<usize>)] = include!(concat!(env!("OUT_DIR"), "/specs.rs"));
static TOKENS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/specs.tokens"));

enum Content {
    BuiltIn { text: &'static str, tokens: Option<Packed<'static>>, source: OnceLock<Arc<Source>> },
    Disk(PathBuf),
    Edited(Arc<Source>),
}

struct File {
    content: Content,
    parsed: OnceLock<Result<Node, Problem>>,
}

impl File {
    fn new(content: Content) -> Arc<File> {
        Arc::new(File { content, parsed: OnceLock::new() })
    }
}

/// Files by their path under `specs`, such as `standard/parts/name.yaml`. Each is parsed on first use.
#[derive(Clone, Default)]
pub struct SpecFiles {
    files: BTreeMap<String, Arc<File>>,
    pub(super) formulas: Arc<Formulas>,
}

impl SpecFiles {
    pub fn built_in() -> SpecFiles {
        let file = |(path, text, range): &(&str, &'static str, Range<usize>)| {
            let tokens = (!range.is_empty()).then(|| Packed(&TOKENS[range.clone()]));
            (path.to_string(), File::new(Content::BuiltIn { text, tokens, source: OnceLock::new() }))
        };
        SpecFiles { files: BUILT_IN.iter().map(file).collect(), formulas: Arc::default() }
    }

    fn insert(&mut self, path: String, content: Content) {
        self.files.insert(path, File::new(content));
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
        let files = self.files.iter().filter(|(path, _)| wanted(path)).map(|(path, file)| (path.clone(), file.clone()));
        SpecFiles { files: files.collect(), formulas: self.formulas.clone() }
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.files.keys().map(String::as_str)
    }

    pub fn paths_under<'a>(&'a self, start: &'a str) -> impl Iterator<Item = &'a str> {
        let from = self.files.range::<str, _>((Bound::Included(start), Bound::Unbounded));
        from.map(|(path, _)| path.as_str()).take_while(move |path| path.starts_with(start))
    }

    /// The ids of the procedures that the files define.
    pub fn procedures(&self) -> IndexSet<&str> {
        self.paths().filter_map(procedure_of).collect()
    }

    pub fn has(&self, path: &str) -> bool {
        self.files.contains_key(path)
    }

    /// Where a file lies on disk, unless it is built in.
    pub fn on_disk(&self, path: &str) -> Option<&Path> {
        match &self.files.get(path)?.content {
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
            Content::BuiltIn { text, source, .. } => {
                Ok(source.get_or_init(|| Source::new(self.name(path), *text)).clone())
            }
            Content::Disk(path) => encoding::read_source(path),
            Content::Edited(source) => Ok(source.clone()),
        }
    }

    pub fn parsed(&self, path: &str) -> Result<Node, Problem> {
        let file = self.file(path)?;
        let parse = || match file.content {
            Content::BuiltIn { tokens: Some(tokens), .. } => yaml::unpack(&self.source(path)?, tokens),
            _ => yaml::parse(&self.source(path)?),
        };
        file.parsed.get_or_init(parse).clone()
    }

    /// The value of one of a file's own keys. Of a built-in file, only that is unpacked.
    pub fn section(&self, path: &str, key: &str) -> Option<Node> {
        let whole = || self.parsed(path).ok()?.get(key).cloned();
        let Content::BuiltIn { text, tokens: Some(tokens), .. } = self.files.get(path)?.content else { return whole() };
        // It may hold an alias of something outside it.
        tokens.under(text, key).and_then(|own| yaml::unpack(&self.source(path).ok()?, own).ok().or_else(whole))
    }

    /// The paths of the parts that a file may use. A built-in file is not unpacked for it, so other words come too.
    pub fn parts_of(&self, path: &str) -> Vec<String> {
        if let Some(Content::BuiltIn { text, tokens: Some(tokens), .. }) =
            self.files.get(path).map(|file| &file.content)
        {
            let words = tokens.under(text, "use").into_iter().flatten().filter_map(|token| text.get(token.ok()?.range));
            return words.map(|word| part_path(path, word.trim_matches(['"', '\'']))).collect();
        }
        let parts = self.section(path, "use");
        parts.iter().flat_map(Node::items).map(|used| part_path(path, used.at("part").str())).collect()
    }

    /// Whether a file holds `text`, without the cost of parsing it.
    pub fn mentions(&self, path: &str, text: &str) -> bool {
        match self.files.get(path).map(|file| &file.content) {
            Some(Content::BuiltIn { text: own, .. }) => memchr::memmem::find(own.as_bytes(), text.as_bytes()).is_some(),
            _ => self.source(path).is_ok_and(|source| source.text.contains(text)),
        }
    }

    fn file(&self, path: &str) -> Result<&File, Problem> {
        self.files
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
    let name = stem.split_once('/').map_or(stem, |(_, name)| name);
    let other =
        name.starts_with("parts/") || name.starts_with("words/") || name == "standard" || name.ends_with(".test");
    stem.split('@').next().filter(|_| !other)
}

/// The path of a part that a file names under `use`.
pub fn part_path(user: &str, part: &str) -> String {
    let (standard, name) = part.split_once('/').unwrap_or((standard_of(user), part));
    format!("{standard}/parts/{name}.yaml")
}
