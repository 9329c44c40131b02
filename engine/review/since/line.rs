//! One journal's line of a review's JSON, as far as a later review needs it.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::audit::Finding;
use crate::lang::Lang;
use crate::maps::IndexMap;
use crate::review::remark::{AUDITORS, Cited, Gravity, Remark};
use crate::source::last_name;
use crate::spec::{Catalog, Ours};

pub type Readings = serde_json::Map<String, serde_json::Value>;

/// A remark as one journal's line of JSON notes it.
#[derive(Clone, Deserialize, Serialize)]
pub struct Noted {
    pub key: String,
    pub rule: String,
    /// The key of the remark that it follows from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub under: Option<String>,
    pub gravity: Gravity,
    pub title: String,
    pub basis: String,
    /// Empty for a check of our own.
    clause: String,
    pub count: usize,
}

#[derive(Clone, Deserialize, Serialize)]
pub struct Line {
    pub source: String,
    id: Option<String>,
    /// That of a run across journals, in words.
    pub name: Option<String>,
    pub sheet: Option<String>,
    #[serde(default)]
    pub source_digest: String,
    #[serde(default)]
    pub procedure: String,
    #[serde(default)]
    pub across: bool,
    #[serde(default)]
    pub content: String,
    /// Kept as text, which takes a tenth of the memory.
    readings: Option<Box<RawValue>>,
    /// The defaults that its audit rested on, by path.
    #[serde(default)]
    pub assumed: IndexMap<String, Assumed>,
    pub remarks: Vec<Noted>,
    #[serde(default, skip_serializing)]
    pub since: Carried,
    /// On the last line: the journals that had errors, and have left the submission.
    #[serde(default, skip_serializing)]
    pub absent: Vec<Line>,
    /// It had left before the earlier review.
    #[serde(skip)]
    pub is_absent: bool,
}

#[derive(Clone, Deserialize, Serialize)]
pub struct Assumed {
    pub value: serde_json::Value,
}

#[derive(Clone, Default, Deserialize)]
pub struct Carried {
    /// The journals as they were when they could last be checked.
    #[serde(default)]
    pub held: Vec<Line>,
}

fn is_ours(basis: &str) -> bool {
    [Lang::En, Lang::Ru].map(Ours::word).contains(&basis)
}

impl Noted {
    pub fn of(cited: &[Cited]) -> Vec<Noted> {
        let mut noted: IndexMap<(&str, Option<&str>), Noted> = IndexMap::default();
        for Cited { key, under, remark, .. } in cited {
            if let Some(remark) = remark {
                let own = Noted { under: under.clone(), count: 0, ..Noted::once(remark) };
                noted.entry((key, under.as_deref())).or_insert(own);
            }
            noted.entry((key, under.as_deref())).and_modify(|own| own.count += 1);
        }
        noted.into_values().collect()
    }

    pub fn once(remark: &Remark) -> Noted {
        let [key, rule, title, basis] = [&remark.key, &remark.rule, &remark.title, &remark.basis].map(String::clone);
        let clause = if is_ours(&basis) { String::new() } else { remark.clause.clone() };
        Noted { key, rule, under: None, gravity: remark.gravity, title, basis, clause, count: 1 }
    }

    /// The earlier review may have been in the other language. Its own words stay if the procedure is no longer known.
    pub(super) fn in_words(&self, line: &Line, catalog: &Catalog, lang: Lang) -> Noted {
        let Some(procedure) = catalog.get(&line.procedure).ok().filter(|_| !self.is_auditors()) else {
            return self.clone();
        };
        let ours = is_ours(&self.basis) && self.gravity != Gravity::Unchecked;
        let kind = if self.gravity == Gravity::Conflict { Ours::Consistency } else { Ours::Plausibility };
        let title = Finding::title_of(&self.rule, ours.then_some(kind), &procedure, lang);
        let basis = if is_ours(&self.basis) { Ours::word(lang).into() } else { procedure.citation(&self.clause, lang) };
        Noted { title: if title == self.rule { self.title.clone() } else { title }, basis, ..self.clone() }
    }

    pub(super) fn is_auditors(&self) -> bool {
        self.key.starts_with(AUDITORS)
    }

    /// Whether a rule was judged, and did not hold.
    pub(super) fn is_breach(&self) -> bool {
        matches!(self.gravity, Gravity::Error | Gravity::Conflict | Gravity::Warning) && !self.is_auditors()
    }
}

impl Line {
    pub(super) fn readings(&self) -> serde_json::Result<Readings> {
        self.readings.as_ref().map_or(Ok(Readings::new()), |text| serde_json::from_str(text.get()))
    }

    pub(super) fn has_error(&self) -> bool {
        self.remarks.iter().any(|own| own.gravity <= Gravity::Conflict)
    }

    pub fn id(&self) -> &str {
        self.id.as_deref().unwrap_or(last_name(&self.source))
    }
}
