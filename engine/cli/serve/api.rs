//! What the page asks of the server. Every request stands alone.

use std::io::{Cursor, Write};
use std::sync::Arc;

use axum::Json;
use axum::extract::{Multipart, Query, State};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};

use super::Desk;
use super::upload::{Audited, Refusal, Upload, refuse};
use crate::lang::Lang;
use crate::report::describe::Page;
use crate::report::dossier::{self, Documents};
use crate::report::form::{Form, Format};
use crate::report::html::{self, Index};
use crate::report::spreadsheet;
use crate::review::Report;
use crate::source::Problem;

type Answer = Result<Response, Refusal>;

#[derive(serde::Deserialize)]
pub struct Asked {
    lang: Option<Lang>,
    /// A procedure.
    #[serde(default)]
    id: String,
    format: Option<Format>,
    /// A journal's position among those uploaded.
    #[serde(default)]
    journal: usize,
}

fn download(bytes: Vec<u8>) -> Response {
    ([(CONTENT_TYPE, "application/octet-stream")], bytes).into_response()
}

/// Does the work off the thread that serves requests.
async fn answer(
    desk: Arc<Desk>,
    lang: Option<Lang>,
    work: impl FnOnce(&Desk, Lang) -> Result<Response, Vec<Problem>> + Send + 'static,
) -> Answer {
    let lang = lang.unwrap_or(desk.lang);
    let done = tokio::task::spawn_blocking(move || work(&desk, lang)).await;
    done.map_err(|error| (StatusCode::INTERNAL_SERVER_ERROR, error.to_string()))?
        .map_err(|problems| refuse(&problems, lang))
}

async fn audited(
    desk: Arc<Desk>,
    lang: Option<Lang>,
    form: Multipart,
    work: impl FnOnce(Audited, Lang) -> Result<Response, Problem> + Send + 'static,
) -> Answer {
    let upload = Upload::read(form).await?;
    answer(desk, lang, move |desk, lang| Ok(work(upload.audit(desk, lang)?, lang)?)).await
}

pub async fn procedures(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    answer(desk, asked.lang, |desk, lang| {
        let title =
            |id| desk.catalog.get(id).map_or_else(|_| String::new(), |procedure| procedure.title.get(lang).into());
        Ok(Json(desk.catalog.ids().map(|id| json!({"id": id, "title": title(id)})).collect::<Value>()).into_response())
    })
    .await
}

pub async fn procedure(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    answer(desk, asked.lang, move |desk, lang| {
        Ok(Json(Page::of(&desk.catalog, &[desk.catalog.get(&asked.id)?], lang)).into_response())
    })
    .await
}

pub async fn template(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    answer(desk, asked.lang, move |desk, lang| {
        let procedure = desk.catalog.get(&asked.id)?;
        Ok(download(
            Form::new(&procedure, None, procedure.id.clone(), lang).bytes(asked.format.unwrap_or(Format::Xlsx))?,
        ))
    })
    .await
}

pub async fn check(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    audited(desk, asked.lang, form, |(reports, notes), lang| {
        let mut index = Index::default();
        let journals: Value = reports
            .iter()
            .map(|(file, report)| json!({"file": file, "listed": index.add(report), "missing": missing(report)}))
            .collect();
        Ok(Json(json!({"journals": journals, "totals": index.summary.totals(lang), "notes": notes})).into_response())
    })
    .await
}

/// The fields that the auditor could fill in for a journal.
fn missing(report: &Report) -> Vec<Value> {
    let Some(audit) = report.audit() else { return Vec::new() };
    let ((required, optional), lang) = (audit.wanted(), audit.lang);
    let form = Form::new(audit.procedure(), None, String::new(), lang);
    let blanks = form
        .main
        .iter()
        .chain(&form.details)
        .filter(|blank| required.contains(&blank.slot) || optional.contains(&blank.slot));
    let field = |blank: &crate::report::form::Blank| json!({"name": blank.about.name, "label": blank.heading(lang).trim_end_matches(" *"), "required": required.contains(&blank.slot), "choices": blank.choices(lang)});
    blanks.map(field).collect()
}

fn one(reports: &[(usize, Report)], position: usize) -> Result<&Report, Problem> {
    reports
        .get(position)
        .map(|(_, report)| report)
        .ok_or_else(|| Problem::new("usage", "the upload has no such journal"))
}

/// Sent as plain bytes: the page shows it in a sandboxed frame, so it never runs with the page's rights.
pub async fn passport(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    audited(desk, asked.lang, form, move |(reports, _), _| {
        Ok(download(html::passport(one(&reports, asked.journal)?)?.0.into()))
    })
    .await
}

pub async fn workbook(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    audited(desk, asked.lang, form, move |(reports, _), _| {
        let audit = one(&reports, asked.journal)?
            .audit()
            .ok_or_else(|| Problem::new("usage", "this journal could not be read"))?;
        dossier::workbook(audit).map(download)
    })
    .await
}

/// All that `geoaudit report` writes, and the findings as CSV, in one archive.
pub async fn report(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    audited(desk, asked.lang, form, |(reports, notes), lang| {
        let failed =
            |error: zip::result::ZipError| Problem::new("output", format!("cannot build the archive: {error}"));
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        let mut add = |name: &str, bytes: &[u8]| {
            archive
                .start_file(name, zip::write::SimpleFileOptions::default())
                .and_then(|()| Ok(archive.write_all(bytes)?))
                .map_err(failed)
        };
        let (mut index, mut findings) = (Index::default(), spreadsheet::header(lang));
        for (_, report) in &reports {
            let mut documents = Documents::of(report);
            documents.trouble.pop().map_or(Ok(()), Err)?;
            documents.files(index.add(report)).try_for_each(|(name, bytes)| add(&name, bytes))?;
            findings.extend(spreadsheet::rows(report));
        }
        add("findings.csv", &findings)?;
        add("index.html", index.page(lang, &notes)?.as_bytes())?;
        Ok(download(archive.finish().map_err(failed)?.into_inner()))
    })
    .await
}
