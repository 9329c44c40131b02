//! The files that the page sends and saves: the submission, an earlier review, decisions and a mapping.

use std::sync::Arc;

use axum::Json;
use axum::extract::{Multipart, Query, State};
use axum::http::StatusCode;
use axum::response::IntoResponse;
use serde_json::Value;

use super::answer::{Answer, download, worked};
use super::state::{Asked, Desk, locked};
use super::upload::{self, Part};
use crate::journal::mapping::Mapping;
use crate::lang::{say, tr};
use crate::review::decisions::Decisions;
use crate::review::since::Earlier;
use crate::source::yaml::{self, Node};
use crate::source::{Problem, encoding, limits};

/// A large submission comes in several requests, of which the first has the kind `first`.
pub async fn add(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    let parts = upload::parts(form, &["file", "earlier"]).await?;
    if asked.kind == "first" {
        desk.start(&asked.session);
    }
    let session = desk.session(&asked.session)?;
    worked(desk.lang(&asked), move || {
        let mut session = locked(&session);
        for Part { field, name, bytes } in parts {
            session.bytes += bytes.len();
            if session.bytes > limits::DESK_BYTES {
                let limit = limits::DESK_BYTES >> 20;
                return Err(Problem::new(
                    "limit",
                    say!("the files are over {limit} MiB together", "файлы вместе больше {limit} МиБ"),
                )
                .into());
            }
            match field.as_str() {
                "earlier" => session.earlier = Some(Earlier::of_bytes(&name, bytes)?.into()),
                _ => Arc::make_mut(&mut session.bundle).add(&name, bytes.into()),
            }
        }
        Ok(StatusCode::NO_CONTENT.into_response())
    })
    .await
}

pub async fn close(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> StatusCode {
    desk.close(&asked.session);
    StatusCode::NO_CONTENT
}

/// Checks a file of decisions or a mapping file, and gives it as JSON for the page to add to.
pub async fn open(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    let part = upload::parts(form, &["decisions", "mapping"]).await?.pop();
    let Part { field, name, bytes } = part.ok_or((StatusCode::BAD_REQUEST, "There is no file.".into()))?;
    worked(desk.lang(&asked), move || {
        let source = encoding::decode(&name, bytes)?;
        if field == "mapping" {
            drop(Mapping::read(&source)?)
        } else {
            drop(Decisions::default().and(source.clone())?)
        }
        let root = yaml::parse(&source)?;
        Ok(Json(as_json(&if root.is_list() { root.under("waivers") } else { root })).into_response())
    })
    .await
}

/// Every value stays the text that it was.
fn as_json(node: &Node) -> Value {
    match node.text() {
        Some(text) => text.into(),
        None if node.is_list() => node.items().iter().map(as_json).collect(),
        None if node.is_map() => node
            .entries()
            .iter()
            .filter(|(_, value)| !value.is_null())
            .map(|(key, value)| (key.str(), as_json(value)))
            .collect(),
        None => Value::Null,
    }
}

/// The same back again, as YAML.
pub async fn save(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, Json(content): Json<Value>) -> Answer {
    let lang = desk.lang(&asked);
    let heading = match asked.kind.as_str() {
        "mapping" => tr!(
            lang,
            "# What a laboratory's labels mean. Open it on the desk, or give it with --map.",
            "# Что значат обозначения лаборатории. Откройте файл на странице или укажите в --map."
        ),
        _ => tr!(
            lang,
            "# The auditor's decisions. Open them on the desk, or give them with --decisions.",
            "# Решения аудитора. Откройте файл на странице или укажите в --decisions."
        ),
    };
    let text = serde_yaml::to_string(&content).map_err(|error| (StatusCode::BAD_REQUEST, error.to_string()))?;
    Ok(download(format!("{heading}\n{text}")))
}
