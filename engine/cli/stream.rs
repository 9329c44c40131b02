//! The forms of a report that are written a journal at a time.

use std::io::IsTerminal;

use super::output::{self, DraftFile};
use crate::lang::Lang;
use crate::report::{json, junit, sarif, spreadsheet};
use crate::review::Report;
use crate::source::Problem;

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Text,
    /// A line of JSON per journal
    Json,
    /// A row per finding, for a spreadsheet
    Csv,
    /// SARIF 2.1.0
    Sarif,
    /// JUnit XML
    Junit,
}

impl Format {
    /// Nothing for text, which each command lays out its own way.
    pub fn render(self, report: &Report, strict: bool) -> Vec<u8> {
        match self {
            Format::Text => Vec::new(),
            Format::Json => json::line(report),
            Format::Csv => spreadsheet::rows(report),
            Format::Sarif => sarif::results(report).join(",\n").into(),
            Format::Junit => junit::suite(report, strict).into(),
        }
    }
}

/// Where the report goes. Only whole journals are passed on, a few at a time.
pub struct Sink {
    file: Option<DraftFile>,
    pending: Vec<u8>,
    at_once: bool,
    format: Format,
    is_empty: bool,
}

impl Sink {
    pub fn open(file: Option<DraftFile>, format: Format, lang: Lang) -> Sink {
        let pending = match format {
            Format::Text | Format::Json => Vec::new(),
            Format::Csv => spreadsheet::header(lang),
            Format::Sarif => sarif::opening().into(),
            Format::Junit => junit::OPENING.into(),
        };
        Sink { at_once: file.is_none() && std::io::stdout().is_terminal(), file, pending, format, is_empty: true }
    }

    /// Adds what [`Format::render`] gave.
    pub fn journal(&mut self, text: Vec<u8>) -> Result<(), Problem> {
        if self.format == Format::Sarif && !text.is_empty() && !std::mem::take(&mut self.is_empty) {
            self.write(",\n")?;
        }
        self.write(text)
    }

    pub fn write(&mut self, text: impl AsRef<[u8]>) -> Result<(), Problem> {
        const PENDING: usize = 64 << 10;
        let text = text.as_ref();
        if self.at_once || self.pending.len() + text.len() > PENDING {
            let pending = std::mem::take(&mut self.pending);
            [&pending[..], text].into_iter().try_for_each(|bytes| self.pass_on(bytes))?;
            self.pending = pending;
            self.pending.clear();
        } else {
            self.pending.extend_from_slice(text);
        }
        Ok(())
    }

    fn pass_on(&mut self, bytes: &[u8]) -> Result<(), Problem> {
        self.file.as_mut().map_or_else(|| output::print(bytes), |file| file.write(bytes))
    }

    pub fn finish(mut self) -> Result<(), Problem> {
        self.write(match self.format {
            Format::Sarif => sarif::CLOSE,
            Format::Junit => junit::CLOSE,
            _ => "",
        })?;
        let pending = std::mem::take(&mut self.pending);
        self.pass_on(&pending)?;
        self.file.map_or(Ok(()), DraftFile::finish)
    }
}
