//! The files of a request.

use axum::extract::Multipart;
use axum::extract::multipart::MultipartError;
use axum::http::StatusCode;

use super::answer::Refusal;
use crate::source::limits;

pub struct Part {
    pub field: String,
    /// It only tells the format and labels the report. It is never used as a path.
    pub name: String,
    pub bytes: Vec<u8>,
}

pub fn too_large() -> Refusal {
    (
        StatusCode::PAYLOAD_TOO_LARGE,
        format!("The upload is over {} MiB. Check larger files from the command line.", limits::UPLOAD_BYTES >> 20),
    )
}

pub async fn parts(mut form: Multipart, fields: &[&str]) -> Result<Vec<Part>, Refusal> {
    let broken = |error: MultipartError| {
        if error.status() == StatusCode::PAYLOAD_TOO_LARGE { too_large() } else { (error.status(), error.body_text()) }
    };
    let mut parts = Vec::new();
    while let Some(part) = form.next_field().await.map_err(broken)? {
        let (field, name) =
            (part.name().unwrap_or_default().to_string(), part.file_name().unwrap_or("upload").to_string());
        if !fields.contains(&field.as_str()) {
            return Err((StatusCode::BAD_REQUEST, format!("The fields are: {}.", fields.join(", "))));
        }
        parts.push(Part { field, name, bytes: part.bytes().await.map_err(broken)?.into() });
    }
    Ok(parts)
}
