//! One name or value as it is written, with its place.

use std::sync::Arc;

use crate::source::yaml::Node;
use crate::source::{Source, Spot};

/// What a workbook knows about a cell, beyond its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// Typed as text, in any format.
    #[default]
    Text,
    /// A true number, spelled with a decimal point.
    Number,
    /// A date, spelled the ISO way.
    Date,
    /// A time of day.
    Clock,
    /// Elapsed time, spelled `h:mm:ss`.
    Elapsed,
    /// `#DIV/0!` and its kind.
    Error,
    /// A formula that was saved without its result.
    NoValue,
    /// Opens with a quote that never closes.
    Unclosed,
    /// Another row gives the same field a different value.
    Conflict,
}

impl Form {
    /// Whether a text is a spreadsheet's error, as CSV keeps it. A remark may start with `#` too.
    pub fn is_error(text: &str) -> bool {
        let Some(rest) = text.strip_prefix('#') else { return false };
        let code = rest.strip_suffix(['!', '?']).is_some_and(|code| {
            code.starts_with(char::is_uppercase) && code.chars().all(|c| c.is_uppercase() || "/0_".contains(c))
        });
        code || matches!(rest, "N/A" | "Н/Д") || (rest.len() > 1 && rest.chars().all(|c| c == '#'))
    }
}

/// One name or value, as written.
#[derive(Clone, Debug)]
pub struct Entry {
    /// `None` where the text is exactly that at the spot.
    text: Option<Arc<str>>,
    pub form: Form,
    pub spot: Spot,
}

impl Entry {
    pub fn new(text: &str, form: Form, spot: Spot) -> Entry {
        Entry { text: (text != spot.text()).then(|| text.into()), form, spot }
    }

    /// A name and a value that the auditor gives, from no file.
    pub fn given(name: &str, value: &str) -> (Entry, Entry) {
        let source = Source::new(Source::GIVEN, format!("{name}={value}"));
        let entry =
            |text: &str, start: usize| Entry::new(text.trim(), Form::Text, source.spot(start..start + text.len()));
        (entry(name, 0), entry(value, name.len() + 1))
    }

    pub fn of_node(node: &Node) -> Entry {
        Entry::new(node.str().trim(), Form::Text, node.spot.clone())
    }

    /// Other text at the same place, such as a part of this one.
    pub fn part(&self, text: &str) -> Entry {
        if text == self.text() { self.clone() } else { Entry::new(text, Form::Text, self.spot.clone()) }
    }

    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or_else(|| self.spot.text())
    }
}
