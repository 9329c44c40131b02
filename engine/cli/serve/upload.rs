//! The files and choices that the page sends with each request.

use axum::extract::Multipart;
use axum::extract::multipart::MultipartError;
use axum::http::StatusCode;
use indexmap::IndexMap;
use serde::Deserialize;

use super::Desk;
use crate::audit::repeats::Repeats;
use crate::journal::Answer;
use crate::journal::mapping::Mapping;
use crate::lang::Lang;
use crate::review::{Auditor, Report};
use crate::source::{Problem, encoding, limits};

pub type Refusal = (StatusCode, String);

/// What the auditor chose for one file.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Choices {
    procedure: Option<String>,
    /// For each journal's id, the values that were filled in.
    #[serde(default)]
    values: IndexMap<String, IndexMap<String, String>>,
}

#[derive(Default)]
pub struct Upload {
    files: Vec<(String, Vec<u8>)>,
    /// One for each file.
    choices: Vec<Choices>,
    mapping: Option<(String, Vec<u8>)>,
    waivers: Option<(String, Vec<u8>)>,
}

/// The reports in order, each with the position of its file; and the waivers that matched nothing.
pub type Audited = (Vec<(usize, Report)>, Vec<String>);

pub fn too_large() -> Refusal {
    (
        StatusCode::PAYLOAD_TOO_LARGE,
        format!("The upload is over {} MiB. Check larger files from the command line.", limits::UPLOAD_BYTES >> 20),
    )
}

pub fn refuse(problems: &[Problem], lang: Lang) -> Refusal {
    (StatusCode::BAD_REQUEST, problems.iter().map(|problem| problem.line(lang)).collect::<Vec<_>>().join("\n"))
}

impl Upload {
    pub async fn read(mut form: Multipart) -> Result<Upload, Refusal> {
        let broken = |error: MultipartError| {
            if error.status() == StatusCode::PAYLOAD_TOO_LARGE {
                too_large()
            } else {
                (error.status(), error.body_text())
            }
        };
        let mut upload = Upload::default();
        while let Some(field) = form.next_field().await.map_err(broken)? {
            // The name only tells the format and labels the report. It is never used as a path.
            let (kind, name) =
                (field.name().unwrap_or_default().to_string(), field.file_name().unwrap_or("upload").to_string());
            let bytes = Vec::from(field.bytes().await.map_err(broken)?);
            match kind.as_str() {
                "file" => upload.files.push((name, bytes)),
                "mapping" => upload.mapping = Some((name, bytes)),
                "waivers" => upload.waivers = Some((name, bytes)),
                "choices" => {
                    upload.choices = serde_json::from_slice(&bytes)
                        .map_err(|error| (StatusCode::BAD_REQUEST, format!("choices: {error}")))?
                }
                _ => return Err((StatusCode::BAD_REQUEST, "The fields are: file, choices, mapping, waivers.".into())),
            }
        }
        Ok(upload)
    }

    pub fn audit(self, desk: &Desk, lang: Lang) -> Result<Audited, Vec<Problem>> {
        let source = |(name, bytes): (String, Vec<u8>)| encoding::decode(&name, bytes);
        let mut auditor = Auditor::of(desk.catalog.clone(), lang);
        if let Some(file) = self.mapping {
            auditor.options.mapping = Mapping::read(&source(file)?)?;
        }
        if let Some(file) = self.waivers {
            auditor = auditor.deciding(source(file)?)?;
        }
        let (mut reports, mut repeats, mut choices) = (Vec::new(), Repeats::default(), self.choices.into_iter());
        for (position, (name, bytes)) in self.files.into_iter().enumerate() {
            let Choices { procedure, values } = choices.next().unwrap_or_default();
            let answers =
                values.iter().flat_map(|(id, values)| values.iter().map(|(name, value)| Answer::new(id, name, value)));
            (auditor.options.procedure, auditor.options.answers) =
                (procedure.filter(|id| !id.is_empty()), answers.collect());
            for mut report in auditor.check_bytes(&name, bytes) {
                auditor.note_repeat(&mut repeats, &mut report);
                reports.push((position, report));
            }
        }
        Ok((reports, auditor.decisions.notices().iter().map(|problem| problem.line(lang)).collect()))
    }
}
