//! A procedure on one page, in the order of its standard's clauses, for an engineer to sign off without reading YAML.

mod item;
mod lookups;
mod order;
mod pins;
mod text;
mod writer;

use minijinja::context;
use minijinja::value::Serde;
use serde::Serialize;

use crate::lang::{Lang, tr};
use crate::quantity::date;
use crate::report::describe::{self, Section};
use crate::report::templates;
use crate::source::Problem;
use crate::spec::{Catalog, Procedure};
use item::{Grid, Item};
pub use text::summary;
use writer::Writer;

#[derive(Serialize)]
pub struct Rulebook {
    id: String,
    title: String,
    standard: String,
    edition: String,
    notes: Vec<String>,
    digest: String,
    /// Each with its heading.
    clauses: Vec<(String, Vec<Item>)>,
    /// The journal's fields and tables: with the names to type, and as an engineer reads them.
    #[serde(skip)]
    named_inputs: Vec<Section>,
    inputs: Vec<(String, Grid)>,
    not_encoded: Vec<Section>,
}

impl Rulebook {
    pub fn of(catalog: &Catalog, procedure: &Procedure, lang: Lang) -> Rulebook {
        let writer = Writer::new(catalog, procedure, lang);
        let superseded = procedure.superseded.as_ref().map(|own| {
            let (from, by) = (date::show(own.from, lang), own.by.get(lang));
            let now = own.now.as_ref().map(|now| tr!(lang, " In force now: {}.", " Ныне действует {}.", now.get(lang)));
            tr!(lang, "Superseded on {from} by {by}.", "С {from} заменён на {by}.") + &now.unwrap_or_default()
        });
        let clauses = order::clauses(procedure, lang).into_iter();
        Rulebook {
            id: procedure.full_id(),
            title: procedure.title.get(lang).into(),
            standard: procedure.outline.standard.as_ref().map_or(procedure.standard(), |title| title.get(lang)).into(),
            edition: procedure.edition.clone(),
            notes: procedure.outline.note.iter().map(|note| note.get(lang).into()).chain(superseded).collect(),
            digest: procedure.digest().into(),
            clauses: clauses
                .map(|own| (own.heading, own.things.iter().map(|thing| writer.item(*thing, &own.clause)).collect()))
                .collect(),
            named_inputs: describe::inputs(procedure, lang),
            inputs: writer.inputs(),
            not_encoded: describe::left_out(catalog, procedure, lang)
                .into_iter()
                .filter(|own| !own.rows.is_empty())
                .collect(),
        }
    }

    pub fn html(books: &[Rulebook], lang: Lang) -> Result<String, Problem> {
        templates::render("rulebook", lang, context! { books => Serde(books) })
    }
}
