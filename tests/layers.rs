//! The layers run one way, and no two files import each other.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::{files, read};

type Path = Vec<String>;

/// Each file's code by its module's path, without comments and unit tests.
struct Modules(BTreeMap<Path, String>);

/// The paths that a `use` names: `a::{b, c::d}` gives `a::b` and `a::c::d`.
fn expanded(tree: &str) -> Vec<String> {
    let Some(close) = tree.find('}') else {
        return tree
            .split(',')
            .map(|path| path.split(" as ").next().unwrap().trim().into())
            .filter(|path: &String| !path.is_empty())
            .collect();
    };
    let open = tree[..close].rfind('{').unwrap();
    let start = tree[..open].trim_end_matches(|c: char| c.is_alphanumeric() || "_:".contains(c)).len();
    let inner: Vec<String> =
        expanded(&tree[open + 1..close]).iter().map(|path| format!("{}{path}", &tree[start..open])).collect();
    expanded(&format!("{}{}{}", &tree[..start], inner.join(","), &tree[close + 1..]))
}

fn uses(code: &str, are_public: bool) -> Vec<String> {
    let statements = code.split(';').filter_map(|statement| statement.trim().split_once("use "));
    let starts: &[&str] = if are_public { &["pub ", "pub(crate) ", "pub(super) "] } else { &[""] };
    statements.filter(|(before, _)| starts.contains(before)).flat_map(|(_, tree)| expanded(tree)).collect()
}

impl Modules {
    fn new(files: impl Iterator<Item = (String, String)>) -> Modules {
        let module = |(path, code): (String, String)| {
            let path =
                path.trim_end_matches(".rs").split('/').filter(|part| !["mod", "lib"].contains(part)).map(String::from);
            let lines =
                code.split("#[cfg(test)]\nmod").next().unwrap().lines().filter(|line| !line.trim().starts_with("//"));
            (path.collect(), lines.collect::<Vec<_>>().join("\n"))
        };
        Modules(files.map(module).collect())
    }

    /// The file that defines what a path names, through any `pub use`.
    fn resolve(&self, from: &Path, path: &str) -> Option<Path> {
        let mut whole = from.clone();
        for part in path.split("::") {
            match part {
                "crate" => whole.clear(),
                "super" => drop(whole.pop()),
                part => whole.push(part.into()),
            }
        }
        let length = (0..=whole.len()).rfind(|length| self.0.contains_key(&whole[..*length]))?;
        let (file, item) = (whole[..length].to_vec(), whole.get(length));
        let passed_on =
            uses(&self.0[&file], true).into_iter().find(|own| own.rsplit("::").next() == item.map(String::as_str));
        passed_on.map_or(Some(file.clone()), |own| self.resolve(&file, &own))
    }

    fn imports(&self) -> BTreeSet<(Path, Path)> {
        let mut imports = BTreeSet::new();
        for (file, code) in &self.0 {
            let body = code.lines().filter(|line| !line.starts_with("use ") && !line.contains("pub use "));
            let words = body.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)));
            let inline =
                words.filter(|word| word.starts_with("crate::") || word.starts_with("super::")).map(String::from);
            let named = uses(code, false).into_iter().chain(inline).filter_map(|path| self.resolve(file, &path));
            imports.extend(named.filter(|other| other != file).map(|other| (file.clone(), other)));
        }
        imports
    }

    /// Imports from a later layer, in the order of lib.rs; and pairs of files that import each other.
    fn faults(&self) -> Vec<String> {
        let layers: Vec<&str> =
            self.0[&Vec::new()].lines().filter_map(|line| line.rsplit_once("mod ")?.1.strip_suffix(';')).collect();
        let layer = |path: &Path| layers.iter().position(|layer| Some(*layer) == path.first().map(String::as_str));
        let imports = self.imports();
        let is_fault = |(from, to): &&(Path, Path)| {
            layer(from).zip(layer(to)).is_some_and(|(from, to)| from < to)
                || (from < to && imports.contains(&(to.clone(), from.clone())))
        };
        imports.iter().filter(is_fault).map(|(from, to)| format!("{} and {}", from.join("/"), to.join("/"))).collect()
    }
}

#[test]
fn imports_run_one_way() {
    let sources = files("engine").into_iter().filter(|path| path.ends_with(".rs"));
    let modules = Modules::new(sources.map(|path| (path["engine/".len()..].into(), read(&path))));
    assert!(modules.imports().len() > 1000);
    assert_eq!(modules.faults(), Vec::<String>::new());
}

#[test]
fn the_check_can_fail() {
    let files = [
        ("lib.rs", "mod low;\nmod high;\npub use high::Top;"),
        ("low.rs", "fn f(_: crate::Top) {}"),
        ("high/mod.rs", "mod a;\nmod b;\npub use a::{Other, Top};"),
        ("high/a.rs", "use super::b::{B};"),
        ("high/b.rs", "use super::{self as all, Top};"),
    ];
    assert_eq!(
        Modules::new(files.into_iter().map(|(path, code)| (path.into(), code.into()))).faults(),
        ["high/a and high/b", "low and high/a"]
    );
}
