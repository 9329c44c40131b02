//! `*` and `?` in paths, which the shells of Windows pass on as they are.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

/// The paths that a pattern matches. A path that exists, or matches nothing, is itself.
pub fn expand(path: PathBuf) -> Vec<PathBuf> {
    let found = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists()).map(matching);
    found.filter(|found| !found.is_empty()).unwrap_or_else(|| vec![path])
}

fn matching(pattern: &str) -> Vec<PathBuf> {
    // To Windows a square bracket is a letter like any other.
    let pattern = pattern.replace('[', "[[]");
    let options =
        MatchOptions { case_sensitive: !cfg!(windows), require_literal_leading_dot: true, ..MatchOptions::new() };
    let is_lock = |path: &Path| path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"~$"));
    glob::glob_with(&pattern, options).into_iter().flatten().flatten().filter(|path| !is_lock(path)).collect()
}
