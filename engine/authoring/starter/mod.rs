//! The files that a new procedure or a new edition starts with.

use super::testing::{Tests, tests_path};
use crate::lang::{Lang, say};
use crate::quantity::date;
use crate::source::Problem;
use crate::spec::Catalog;

/// Texts by their paths in a specs folder.
pub type Files = Vec<(String, String)>;

pub fn procedure(standard: &str, name: &str) -> Files {
    let files = [
        (format!("{name}.yaml"), include_str!("procedure.yaml")),
        (format!("{name}.test.yaml"), include_str!("procedure.test.yaml")),
        (format!("{name}.snap"), include_str!("procedure.snap")),
        ("standard.yaml".into(), include_str!("standard.yaml")),
    ];
    let filled = |text: &str| text.replace("NAME", name).replace("STANDARD", standard);
    files.map(|(file, text)| (format!("{standard}/{file}"), filled(text))).into()
}

/// An edition that extends the latest one and changes nothing yet.
pub fn edition(catalog: &Catalog, id: &str, name: &str) -> Result<Files, Problem> {
    let id = catalog.identify(id)?;
    let editions = catalog.editions(id);
    let Some(earlier) = editions.last().filter(|_| editions.iter().all(|edition| edition.name != name)) else {
        let message = say!("{id} has an edition `{name}` already", "у {id} уже есть редакция `{name}`");
        return Err(Problem::new("exists", message).help(say!("Choose another name.", "Выберите другое имя.")));
    };
    // A year ahead, so that it judges nothing while it is being written.
    let today = (date::now() / date::DAY).floor() * date::DAY;
    let day = date::show(earlier.in_force.unwrap_or(today).max(today) + 365.0 * date::DAY, Lang::En);
    let quoted = serde_json::json!(earlier.name).to_string();
    let filled = |text: &str| text.replace("DAY", &day).replace("EARLIER", &quoted);
    let path = format!("{id}@{name}.yaml");
    let mut files = vec![(path.clone(), filled(include_str!("edition.yaml")))];
    if Tests::exist(catalog, &earlier.path) {
        files.push((tests_path(&path), filled(include_str!("edition.test.yaml"))));
    }
    Ok(files)
}
