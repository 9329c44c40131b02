//! Which files may map AGS groups for each procedure, as far as can be told without compiling it.

use std::collections::BTreeSet;

use super::files::{SpecFiles, procedure_of};
use crate::maps::HashMap;

/// For the file of each procedure: itself and its parts, if they mention AGS.
pub struct Mappings(Vec<(String, Vec<String>)>);

impl Mappings {
    pub fn find(files: &SpecFiles) -> Mappings {
        let mut known = HashMap::default();
        let procedures = files.paths().filter(|path| procedure_of(path).is_some());
        Mappings(procedures.map(|path| (path.into(), holders(files, path, &mut known))).collect())
    }

    /// The ids of the procedures that have `text` in one of those files.
    pub fn mentioning(&self, files: &SpecFiles, text: &str) -> BTreeSet<&str> {
        // The parts of a file that is not YAML are not known, and its error must not go unseen.
        let is_broken =
            |path: &str| files.on_disk(path).is_some() && files.parsed(path).is_err() && files.mentions(path, "ags:");
        let has_text = |path: &String| is_broken(path) || files.mentions(path, text);
        self.0.iter().filter(|(_, own)| own.iter().any(has_text)).filter_map(|(path, _)| procedure_of(path)).collect()
    }
}

/// A user's file may spell the key in any way that YAML allows.
fn has_mapping(files: &SpecFiles, path: &str) -> bool {
    files.mentions(path, if files.on_disk(path).is_some() { "ags" } else { "ags:" })
}

fn holders(files: &SpecFiles, path: &str, known: &mut HashMap<String, Vec<String>>) -> Vec<String> {
    if let Some(found) = known.get(path) {
        return found.clone();
    }
    // Parts may use one another in a circle.
    known.insert(path.into(), Vec::new());
    let mut found: Vec<String> = has_mapping(files, path).then(|| path.into()).into_iter().collect();
    for part in files.parts_of(path).iter().filter(|part| files.has(part)) {
        found.extend(holders(files, part, known));
    }
    found.sort_unstable();
    found.dedup();
    known.insert(path.into(), found.clone());
    found
}
