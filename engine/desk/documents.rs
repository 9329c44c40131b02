//! The documents of a page's latest review.

use std::sync::Arc;

use axum::extract::{Query, State};
use axum::http::StatusCode;

use super::answer::{Answer, Archive, Pipe, Refusal, download, streamed, worked};
use super::state::{Asked, Desk, locked};
use crate::report::dossier::{self, Folder, Pages};
use crate::report::{html, json, letter, register};
use crate::review::files::Found;
use crate::review::since::Earlier;
use crate::review::{Digest, Report, Review, Step};
use crate::source::Problem;
use crate::source::archive::Bundle;

pub async fn latest(desk: &Desk, asked: &Asked) -> Result<(Arc<Review>, Arc<Bundle>), Refusal> {
    let session = desk.session(&asked.session)?;
    let session = worked(desk.lang(asked), move || Ok(locked(&session).clone())).await?;
    Ok((session.review.ok_or((StatusCode::GONE, "Review the files first.".into()))?, session.bundle))
}

pub fn report(review: &Review, position: Option<usize>) -> Result<Report, Problem> {
    let test = position.and_then(|position| review.tests().get(position));
    test.map(|test| review.report(test)).ok_or_else(|| Problem::new("usage", "the review has no such journal"))
}

pub async fn document(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    let (review, _) = latest(&desk, &asked).await?;
    if let "folder" | "record" = asked.kind.as_str() {
        return Ok(download(streamed(move |pipe| archive(&review, asked.kind == "folder", pipe))));
    }
    worked(desk.lang(&asked), move || {
        Ok(download(match asked.kind.as_str() {
            "letter" => letter::write(&review)?,
            "register" => register::write(&review)?,
            "passport" => html::passport(&report(&review, asked.journal)?)?.0.into(),
            "workbook" => dossier::workbook_of(&report(&review, asked.journal)?)?,
            _ => return Err(Problem::new("usage", "there is no such document").into()),
        }))
    })
    .await
}

/// The review's record; and if `is_whole`, all else that `review -o` writes.
fn archive(review: &Review, is_whole: bool, pipe: &mut Pipe) -> Result<(), Problem> {
    let (mut archive, mut folder) = (Archive::new(pipe), Folder::default());
    archive.add(Earlier::FILE, b"")?;
    let mut record = json::Record::default();
    again(review, json::review_line, |_, line| archive.append(&record.pass(line)))?;
    archive.append(&record.last(review))?;
    if is_whole {
        let put = &mut |name: &str, bytes: &[u8]| archive.add(name, bytes);
        again(review, |report, _| Pages::of(report), |report, pages| folder.add(report, pages, put))?;
        folder.finish(review, put)?;
    }
    // The answer has begun, so what could not be written is told in the archive.
    if !folder.trouble.is_empty() {
        let lines = folder.trouble.iter().map(|problem| problem.line(review.auditor.lang) + "\n");
        archive.add("errors.txt", String::from_iter(lines).as_bytes())?;
    }
    archive.finish()
}

/// Goes through the journals once more, without reading their files.
fn again<T: Send>(
    review: &Review,
    render: impl Fn(&Report, &Digest) -> T + Sync,
    mut take: impl FnMut(&Report, T) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let files = review.known().map(|known| Found::Known(known.into()));
    Review::new(&review.auditor).run(files, render, |step| match step {
        Step::Journal(report, rendered) => take(report, rendered),
        Step::FileDone => Ok(()),
    })
}
