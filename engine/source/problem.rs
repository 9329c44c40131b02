//! A diagnostic with its places, rendered by miette.

use std::fmt;

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, SourceCode};

use super::excerpt::{Excerpt, printable};
use super::{Location, Spot};
use crate::lang::{Lang, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Error,
    Warning,
    Note,
}

/// How text for a terminal looks.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub lang: Lang,
    pub color: bool,
}

/// Something wrong in a journal or a spec: what, where, and how to fix it.
#[derive(Clone, Debug)]
pub struct Problem(Box<Details>);

#[derive(Clone, Debug)]
pub struct Details {
    /// The kind, such as `unknown-key`.
    pub code: &'static str,
    pub level: Level,
    pub message: Text,
    /// The first label is the problem's own place.
    pub labels: Vec<(Spot, Text)>,
    pub help: Option<Text>,
    no_test: bool,
}

impl std::ops::Deref for Problem {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl From<Problem> for Vec<Problem> {
    fn from(problem: Problem) -> Self {
        vec![problem]
    }
}

impl Problem {
    pub fn new(code: &'static str, message: impl Into<Text>) -> Problem {
        let message = message.into();
        Problem(Box::new(Details {
            code,
            level: Level::Error,
            message,
            labels: Vec::new(),
            help: None,
            no_test: false,
        }))
    }

    pub fn at(self, spot: &Spot) -> Problem {
        self.label(spot, "")
    }

    pub fn label(mut self, spot: &Spot, text: impl Into<Text>) -> Problem {
        self.0.labels.push((spot.clone(), text.into()));
        self
    }

    pub fn help(mut self, help: impl Into<Text>) -> Problem {
        self.0.help = Some(help.into());
        self
    }

    pub fn level(mut self, level: Level) -> Problem {
        self.0.level = level;
        self
    }

    /// Marks the refusal of something that was read, and looks like no test at all.
    pub fn no_test(mut self) -> Problem {
        self.0.no_test = true;
        self
    }

    pub fn is_no_test(&self) -> bool {
        self.no_test
    }

    pub fn location(&self) -> Option<Location> {
        self.labels.first().map(|(spot, _)| spot.location())
    }

    /// The place, the message and the advice on one line.
    pub fn line(&self, lang: Lang) -> String {
        let place = self.location().map(|at| format!("{at}: ")).unwrap_or_default();
        let help = self.help.as_ref().map(|help| format!(". {}", help.get(lang)));
        format!("{place}{}{}", self.message.get(lang), help.unwrap_or_default())
    }

    pub fn render(&self, style: Style) -> String {
        let Style { lang, color } = style;
        // miette draws one source at a time: labels elsewhere are named in the help.
        let (here, elsewhere): (Vec<_>, Vec<_>) =
            self.labels.iter().partition(|(spot, _)| spot.same_source(&self.labels[0].0));
        let spots: Vec<&Spot> = here.iter().map(|(spot, _)| spot).collect();
        let excerpt = (!spots.is_empty()).then(|| Excerpt::around(&spots));
        let mut help: Vec<String> = self.help.iter().map(|help| printable(help.get(lang))).collect();
        let others = elsewhere.iter().map(|(spot, text)| format!("{}: {}", spot.location(), text.get(lang)));
        help.extend(others.map(|line| printable(&line)));
        let spans = excerpt.iter().flat_map(|excerpt| excerpt.spans.iter().cloned());
        let labels = spans.zip(&here).enumerate().map(|(index, (span, (_, text)))| {
            let text = Some(printable(text.get(lang))).filter(|text| !text.is_empty());
            match index {
                0 => LabeledSpan::new_primary_with_span(text, span),
                _ => LabeledSpan::new_with_span(text, span),
            }
        });
        let diagnostic = Rendered {
            message: printable(self.message.get(lang)),
            level: self.level,
            help: (!help.is_empty()).then(|| help.join("\n")),
            labels: labels.collect(),
            excerpt,
        };
        let mut theme = if color { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        theme.characters.advice = "•".into();
        let handler = GraphicalReportHandler::new_themed(theme).with_width(100).with_break_words(false);
        let handler = handler.with_word_splitter(textwrap::WordSplitter::NoHyphenation);
        let mut text = String::new();
        if handler.with_links(false).render_report(&mut text, &diagnostic).is_err() {
            return format!("  × {}\n", printable(&self.line(lang)));
        }
        let text = match &diagnostic.excerpt {
            Some(excerpt) => excerpt.restore_places(&text, &spots),
            None => text,
        };
        if lang == Lang::Ru { text.replacen("  help: ", "  совет: ", 1) } else { text }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.line(Lang::En))
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
struct Rendered {
    message: String,
    level: Level,
    help: Option<String>,
    labels: Vec<LabeledSpan>,
    excerpt: Option<Excerpt>,
}

impl miette::Diagnostic for Rendered {
    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.level {
            Level::Error => miette::Severity::Error,
            Level::Warning => miette::Severity::Warning,
            Level::Note => miette::Severity::Advice,
        })
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        self.help.as_ref().map(|help| Box::new(help) as _)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        self.excerpt.as_ref().map(|excerpt| excerpt as _)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().cloned()))
    }
}
