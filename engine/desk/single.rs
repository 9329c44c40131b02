//! The routes for programs, each of which checks the files of one request and keeps nothing.

use std::sync::Arc;

use axum::extract::{Multipart, Query, State};
use axum::http::header::CONTENT_TYPE;
use axum::response::IntoResponse;
use serde::Deserialize;
use serde_json::json;

use super::answer::{Answer, Archive, Refusal, download, refuse, streamed, worked};
use super::meanings::missing;
use super::state::{Asked, Desk};
use super::upload::{self, Part};
use crate::journal;
use crate::journal::mapping::Mapping;
use crate::maps::IndexMap;
use crate::report::dossier::{self, Documents};
use crate::report::html::{self, Index};
use crate::report::spreadsheet;
use crate::review::batch::{self, Event};
use crate::review::files::Found;
use crate::review::{Auditor, Report};
use crate::sheet::Entry;
use crate::source::{Problem, encoding};

/// What was chosen for one file.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Choices {
    procedure: Option<String>,
    /// For each journal's id, the values that were filled in.
    #[serde(default)]
    values: IndexMap<String, IndexMap<String, String>>,
}

struct Check {
    auditor: Auditor,
    files: Vec<(String, Vec<u8>)>,
}

impl Check {
    async fn read(desk: &Desk, asked: &Asked, form: Multipart) -> Result<Check, Refusal> {
        let (parts, lang) = (upload::parts(form, &["file", "choices", "mapping", "waivers"]).await?, desk.lang(asked));
        Check::of(Auditor::of(desk.catalog.clone(), lang), parts).map_err(|problems| refuse(&problems, lang))
    }

    fn of(mut auditor: Auditor, parts: Vec<Part>) -> Result<Check, Vec<Problem>> {
        let (mut files, mut choices) = (Vec::new(), Vec::<Choices>::new());
        for Part { field, name, bytes } in parts {
            match field.as_str() {
                "mapping" => auditor.options.mapping = Mapping::read(&encoding::decode(&name, bytes)?)?,
                "waivers" => auditor = auditor.deciding(encoding::decode(&name, bytes)?)?,
                "choices" => {
                    choices = serde_json::from_slice(&bytes)
                        .map_err(|error| Problem::new("usage", format!("choices: {error}")))?
                }
                _ => files.push((name, bytes)),
            }
        }
        for ((file, _), Choices { procedure, values }) in files.iter().zip(choices) {
            let named = procedure.filter(|id| !id.is_empty()).map(|id| Entry::given("procedure", &id).1);
            auditor.options.procedures.extend(named.map(|named| (file.clone(), named)));
            for (id, values) in &values {
                values
                    .iter()
                    .for_each(|(name, value)| auditor.options.answers.add(journal::Answer::new(file, id, name, value)));
            }
        }
        Ok(Check { auditor, files })
    }

    /// `take` gets each report with the position of its file. Returns the waivers that matched nothing.
    fn run<T: Send>(
        self,
        render: impl Fn(&Report) -> T + Sync,
        mut take: impl FnMut(usize, Report, T) -> Result<(), Problem>,
    ) -> Result<Vec<String>, Problem> {
        let (files, mut file) = (self.files.into_iter().map(|(name, bytes)| Found::Alone(name, bytes)), 0);
        batch::run(&self.auditor, files, render, |event| {
            file += usize::from(matches!(event, Event::FileDone(_)));
            if let Event::Journal(report, rendered) = event { take(file, *report, rendered) } else { Ok(()) }
        })?;
        Ok(self.auditor.decisions.notices().iter().map(|problem| problem.line(self.auditor.lang)).collect())
    }

    fn one(self, position: Option<usize>) -> Result<Report, Problem> {
        let (mut positions, mut found) = (0.., None);
        let keep = |_, report, ()| {
            found = (positions.next() == Some(position.unwrap_or(0))).then_some(report).or(found.take());
            Ok(())
        };
        self.run(|_| (), keep)?;
        found.ok_or_else(|| Problem::new("usage", "the upload has no such journal"))
    }
}

pub async fn check(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    let (check, lang) = (Check::read(&desk, &asked, form).await?, desk.lang(&asked));
    let body = streamed(move |pipe| {
        let mut index = Index::default();
        pipe.text(r#"{"journals":["#)?;
        let notes = check.run(missing, |file, report, missing| {
            let comma = if index.listed.is_empty() { "" } else { "," };
            pipe.json(
                comma,
                &json!({"file": file, "listed": index.add(&report, report.audit().is_some()), "missing": missing}),
            )
        })?;
        pipe.json(r#"],"totals":"#, &index.summary.totals(lang))?;
        pipe.json(r#","notes":"#, &notes)?;
        pipe.text("}")
    });
    Ok(([(CONTENT_TYPE, "application/json")], body).into_response())
}

pub async fn passport(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    let check = Check::read(&desk, &asked, form).await?;
    worked(desk.lang(&asked), move || Ok(download(html::passport(&check.one(asked.journal)?)?.0))).await
}

pub async fn workbook(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    let check = Check::read(&desk, &asked, form).await?;
    worked(desk.lang(&asked), move || Ok(download(dossier::workbook_of(&check.one(asked.journal)?)?))).await
}

/// All that `geoaudit report` writes, and the findings as CSV, in one archive.
pub async fn report(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, form: Multipart) -> Answer {
    let (check, lang) = (Check::read(&desk, &asked, form).await?, desk.lang(&asked));
    Ok(download(streamed(move |pipe| {
        let (mut archive, mut index, mut findings) = (Archive::new(pipe), Index::default(), spreadsheet::header(lang));
        let notes = check.run(Documents::of, |_, report, mut documents| {
            documents.trouble.pop().map_or(Ok(()), Err)?;
            findings.extend(spreadsheet::rows(&report));
            let listed = index.add(&report, documents.workbook.is_some());
            documents.files(listed).try_for_each(|(name, bytes)| archive.add(&name, bytes))
        })?;
        archive.add("findings.csv", &findings)?;
        archive.add("index.html", index.page(lang, &notes)?.as_bytes())?;
        archive.finish()
    })))
}
