//! The standards editor's tools: spec tests, lint, coverage, mutation, slips and edition diffs.

mod broken;
mod cases;
mod changes;
pub mod coverage;
pub mod diff;
mod expectation;
mod gaps;
mod labels;
pub mod lint;
mod misspellings;
pub mod mutate;
pub mod reference;
pub mod rulebook;
pub mod schema;
mod sites;
pub mod slips;
pub mod snapshot;
pub mod starter;
pub mod testing;

use std::path::PathBuf;

use rayon::prelude::*;

use crate::lang::say;
use crate::source::{Problem, Spot};
use crate::spec::{Catalog, Edition, Loaded, SpecFiles};

/// The specs, and which of their files the editor is working on.
pub struct Workspace {
    pub catalog: Catalog,
    /// Paths of spec files.
    pub scope: Vec<String>,
}

impl Workspace {
    /// The scope is the last folder, or else the built-in specs; `only` narrows it to paths that hold one of its texts.
    pub fn open(folders: &[PathBuf], only: &[String]) -> Result<Workspace, Problem> {
        let mut files = SpecFiles::built_in();
        let mut scope: Vec<String> = files.paths().map(String::from).collect();
        for folder in folders {
            scope = files.add_folder(folder)?;
        }
        scope.retain(|path| only.is_empty() || only.iter().any(|text| path.contains(text)));
        if !scope.iter().any(|path| path.ends_with(".yaml")) {
            let help = say!(
                "A specs folder holds STANDARD/PROCEDURE.yaml. `geoaudit spec new` starts one.",
                "В папке методик лежат файлы СТАНДАРТ/МЕТОДИКА.yaml. Первый можно создать командой `geoaudit spec new`."
            );
            return Err(Problem::new("file", say!("no spec files were found", "файлы методик не найдены")).help(help));
        }
        Ok(Workspace { catalog: Catalog::new(files), scope })
    }

    pub fn has(&self, path: &str) -> bool {
        self.scope.iter().any(|own| own == path)
    }

    /// Every edition of every procedure, compiled.
    pub fn all(&self) -> Vec<(&Edition, Loaded)> {
        let editions: Vec<&Edition> = self.catalog.ids().flat_map(|id| self.catalog.editions(id)).collect();
        editions.into_par_iter().map(|edition| (edition, self.catalog.load(edition))).collect()
    }

    /// Whether an edition's own file, its tests or one of its parts is in the scope.
    pub fn touches(&self, (edition, loaded): &(&Edition, Loaded)) -> bool {
        let through_parts = match loaded {
            Ok(procedure) => procedure.outline.files.iter().any(|(path, _)| self.has(path)),
            Err(problems) => problems.iter().any(|problem| problem.labels.iter().any(|(spot, _)| self.holds(spot))),
        };
        through_parts || self.has(&edition.path) || self.has(&testing::tests_path(&edition.path))
    }

    /// Whether a place lies in one of the scope's files.
    pub fn holds(&self, spot: &Spot) -> bool {
        self.scope.iter().any(|path| self.catalog.files.name(path) == spot.source.name)
    }
}

/// Tells one place from another across procedures, which each parse a shared file's items anew.
fn place(spot: &Spot) -> (String, u32) {
    (spot.source.name.clone(), spot.span.start)
}
