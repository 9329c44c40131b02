//! The procedures: their list, their rules and their templates.

use std::sync::Arc;

use axum::Json;
use axum::extract::{Query, State};
use axum::response::IntoResponse;
use serde_json::{Value, json};

use super::answer::{Answer, download, worked};
use super::state::{Asked, Desk};
use crate::authoring::rulebook::Rulebook;
use crate::report::describe::Page;
use crate::report::form::{Form, Format};

pub async fn procedures(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    let lang = desk.lang(&asked);
    worked(lang, move || {
        let fit: Vec<&str> = desk.catalog.recognisable().collect();
        let listed = |id| {
            let procedure = desk.catalog.get(id).ok();
            let (title, standard) =
                procedure.as_ref().map(|own| (own.title.get(lang), own.designation(lang))).unwrap_or_default();
            json!({"id": id, "title": title, "standard": standard, "reads_sheets": fit.contains(&id)})
        };
        Ok(Json(desk.catalog.ids().map(listed).collect::<Value>()).into_response())
    })
    .await
}

pub async fn procedure(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    let lang = desk.lang(&asked);
    worked(lang, move || Ok(Json(Page::of(&desk.catalog, &*desk.catalog.get(&asked.id)?, lang)).into_response())).await
}

pub async fn template(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    let lang = desk.lang(&asked);
    worked(lang, move || {
        let procedure = desk.catalog.get(&asked.id)?;
        Ok(download(
            Form::new(&procedure, None, procedure.id.clone(), lang).bytes(asked.format.unwrap_or(Format::Xlsx))?,
        ))
    })
    .await
}

pub async fn page(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    let lang = desk.lang(&asked);
    worked(lang, move || {
        Ok(download(Rulebook::html(&[Rulebook::of(&desk.catalog, &*desk.catalog.get(&asked.id)?, lang)], lang)?))
    })
    .await
}
