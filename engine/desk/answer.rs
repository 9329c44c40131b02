//! Answering a request with work that is done off the thread which serves them.

use std::io::{self, Write};

use axum::body::Body;
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use tokio::sync::mpsc;

use crate::lang::Lang;
use crate::report::readers;
use crate::source::Problem;

pub type Refusal = (StatusCode, String);
pub type Answer = Result<Response, Refusal>;

pub fn refuse(problems: &[Problem], lang: Lang) -> Refusal {
    let line = |problem: &Problem| {
        let place = problem.labels.first().map(|(spot, _)| readers::place(spot, lang) + ". ");
        let help = problem.help.as_ref().map(|help| readers::plain(help.get(lang), lang));
        format!(
            "{}{} {}",
            place.unwrap_or_default(),
            readers::sentence(problem.message.get(lang), lang),
            help.unwrap_or_default()
        )
    };
    (StatusCode::BAD_REQUEST, problems.iter().map(line).collect::<Vec<_>>().join("\n"))
}

/// As plain bytes, so that a passport never runs with the page's rights.
pub fn download(body: impl Into<Body>) -> Response {
    ([(CONTENT_TYPE, "application/octet-stream")], body.into()).into_response()
}

pub async fn worked<T: Send + 'static>(
    lang: Lang,
    work: impl FnOnce() -> Result<T, Vec<Problem>> + Send + 'static,
) -> Result<T, Refusal> {
    let done = tokio::task::spawn_blocking(work).await;
    done.map_err(|error| (StatusCode::INTERNAL_SERVER_ERROR, error.to_string()))?
        .map_err(|problems| refuse(&problems, lang))
}

/// The body of an answer as it is written. Writing fails once the page has gone.
pub struct Pipe {
    sender: mpsc::Sender<io::Result<Vec<u8>>>,
    pending: Vec<u8>,
}

/// An error cuts the answer short in a way that its reader notices.
pub fn streamed(work: impl FnOnce(&mut Pipe) -> Result<(), Problem> + Send + 'static) -> Body {
    let (sender, mut receiver) = mpsc::channel(4);
    tokio::task::spawn_blocking(move || {
        let mut pipe = Pipe { sender, pending: Vec::new() };
        let done = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| work(&mut pipe).is_ok()));
        if !(done.unwrap_or(false) && pipe.flush().is_ok()) {
            let _ = pipe.sender.blocking_send(Err(io::ErrorKind::Interrupted.into()));
        }
    });
    Body::from_stream(futures_util::stream::poll_fn(move |context| receiver.poll_recv(context)))
}

pub fn unsent(error: impl std::fmt::Display) -> Problem {
    Problem::new("output", format!("cannot send the answer: {error}"))
}

impl Pipe {
    pub fn is_read(&self) -> Result<(), Problem> {
        if self.sender.is_closed() { Err(unsent("the page has gone")) } else { Ok(()) }
    }

    pub fn json(&mut self, before: &str, value: &impl serde::Serialize) -> Result<(), Problem> {
        self.text(before)?;
        serde_json::to_writer(self, value).map_err(unsent)
    }

    pub fn text(&mut self, text: &str) -> Result<(), Problem> {
        self.write_all(text.as_bytes()).map_err(unsent)
    }
}

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.pending.extend_from_slice(bytes);
        if self.pending.len() > 64 << 10 {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sender.blocking_send(Ok(std::mem::take(&mut self.pending))).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }
}

/// A zip archive that is sent as it is made.
pub struct Archive<'a>(zip::ZipWriter<zip::write::StreamWriter<&'a mut Pipe>>);

impl<'a> Archive<'a> {
    pub fn new(pipe: &'a mut Pipe) -> Archive<'a> {
        Archive(zip::ZipWriter::new_stream(pipe))
    }

    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), Problem> {
        self.0.start_file(name, zip::write::SimpleFileOptions::default().compression_level(Some(3))).map_err(unsent)?;
        self.append(bytes)
    }

    /// To the file that was added last.
    pub fn append(&mut self, bytes: &[u8]) -> Result<(), Problem> {
        self.0.write_all(bytes).map_err(unsent)
    }

    pub fn finish(self) -> Result<(), Problem> {
        self.0.finish().map(drop).map_err(unsent)
    }
}
