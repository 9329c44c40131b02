//! The forms in which the library hands out reports.

use super::{json, remarks, terminal};
use crate::review::{Report, Review};
use crate::source::Style;

impl Report {
    /// The line that `geoaudit check --format json` prints.
    pub fn to_json(&self) -> String {
        String::from_utf8_lossy(&json::line(self)).trim_end().into()
    }

    /// The report that `geoaudit check` prints, without colour.
    pub fn to_text(&self) -> String {
        terminal::report(self, Style { lang: self.lang, color: false }).whole()
    }
}

impl Review {
    /// The report that `geoaudit review --all` prints, without colour.
    pub fn to_text(&self) -> String {
        remarks::render(self, Style { lang: self.auditor.lang, color: false }, true)
    }
}
