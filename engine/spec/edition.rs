//! The editions of a procedure, as their files name and date them.

use std::sync::{Arc, OnceLock};

use super::Procedure;
use super::files::{SpecFiles, procedure_of, standard_of};
use crate::quantity::date;
use crate::source::Problem;

/// A procedure, or all that is wrong with its spec.
pub type Loaded = Result<Arc<Procedure>, Vec<Problem>>;

pub struct Edition {
    pub name: String,
    pub path: String,
    pub in_force: Option<f64>,
    pub(super) loaded: OnceLock<Loaded>,
}

impl Edition {
    pub(super) fn is_in_force(&self, day: f64) -> bool {
        self.in_force.is_none_or(|since| since <= day)
    }
}

pub fn editions(files: &SpecFiles, id: &str) -> Vec<Edition> {
    let standard = format!("{}/standard.yaml", standard_of(id));
    let mut editions: Vec<Edition> = files
        .paths_under(id)
        .filter(|path| procedure_of(path) == Some(id))
        .map(|path| {
            let named = path.trim_end_matches(".yaml").split_once('@').map(|(_, edition)| edition);
            let inherited = Some(&standard).filter(|_| named.is_none());
            let field = |key| files.section(path, key).or_else(|| files.section(inherited?, key));
            let name = named.map(String::from).or_else(|| Some(field("edition")?.str().into())).unwrap_or_default();
            let in_force = field("in_force").and_then(|node| date::parse(node.str(), "").ok());
            Edition { name, path: path.into(), in_force, loaded: OnceLock::new() }
        })
        .collect();
    editions.sort_by(|a, b| a.in_force.partial_cmp(&b.in_force).unwrap_or(std::cmp::Ordering::Equal));
    editions
}
