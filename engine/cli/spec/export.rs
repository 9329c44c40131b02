//! `geoaudit spec export`

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::authoring::testing::{snapshot_path, tests_path};
use crate::cli::Done;
use crate::cli::output::{self, DraftFolder, Existing};
use crate::lang::{Lang, numbered, tr};
use crate::spec::{Catalog, SpecFiles};

#[derive(clap::Args)]
pub struct Args {
    /// Standards or procedures, each with its parts and tests; all unless given
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    /// The specs folder to write to
    #[arg(long, short, value_name = "DIR", default_value = "specs")]
    output: PathBuf,
    /// Replace files that exist and differ
    #[arg(long)]
    force: bool,
}

pub fn run(args: &Args, lang: Lang) -> Done {
    let catalog = Catalog::new(SpecFiles::built_in());
    let mut paths: BTreeSet<String> = catalog.files.paths().filter(|_| args.ids.is_empty()).map(String::from).collect();
    for name in &args.ids {
        let mut ids: Vec<&str> = catalog.ids().filter(|id| id.split('/').next() == Some(name)).collect();
        if ids.is_empty() {
            ids.push(catalog.identify(name.split('@').next().unwrap_or(name))?);
        }
        for edition in ids.into_iter().flat_map(|id| catalog.editions(id)) {
            paths.extend(catalog.load(edition)?.outline.files.iter().map(|(path, _)| path.clone()));
            paths.extend(
                [tests_path(&edition.path), snapshot_path(&edition.path)]
                    .into_iter()
                    .filter(|path| catalog.files.has(path)),
            );
        }
    }
    let mut folder = DraftFolder::new(&args.output)?;
    for path in &paths {
        let source = catalog.files.source(path)?;
        // A part that an earlier export left, and nobody has edited, is no obstacle.
        if !std::fs::read(args.output.join(path)).is_ok_and(|old| old == source.text.as_bytes()) {
            folder.add(path, source.text.as_bytes())?;
        }
    }
    folder.finish(Existing::forced(args.force))?;
    let name = crate::source::printable(&args.output.display().to_string());
    let files = numbered(paths.len(), "file");
    output::print(tr!(
        lang,
        "{} in {name}. With `--specs {name}` they take the place of the built-in ones.\n",
        "Файлов в {name}: {}. С `--specs {name}` они заменяют встроенные.\n",
        files.get(lang)
    ))?;
    Ok(0)
}
