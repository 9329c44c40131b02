//! An earlier review, as its JSON tells it.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::path::Path;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::lang::{Text, say};
use crate::review::remark::{Cited, Gravity};
use crate::source::archive::{Bundle, is_archive};
use crate::source::{Problem, encoding, last_name};

/// A remark as one journal's line of JSON notes it.
#[derive(Clone, Deserialize, Serialize)]
pub struct Noted {
    pub key: String,
    /// The key of the remark that it follows from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub under: Option<String>,
    pub gravity: Gravity,
    pub title: String,
    pub basis: String,
    pub count: usize,
}

#[derive(Deserialize)]
pub struct Line {
    pub source: String,
    pub id: Option<String>,
    #[serde(default)]
    pub procedure: String,
    #[serde(default)]
    pub across: bool,
    #[serde(default)]
    pub content: String,
    #[serde(default)]
    pub readings: serde_json::Map<String, serde_json::Value>,
    pub remarks: Vec<Noted>,
}

#[derive(Default)]
pub struct Earlier {
    pub lines: Vec<Line>,
    by_id: HashMap<String, Vec<usize>>,
    by_content: HashMap<String, usize>,
    by_file: HashMap<String, Vec<usize>>,
}

impl Noted {
    pub fn of(cited: &[Cited]) -> Vec<Noted> {
        let mut noted: IndexMap<(&str, Option<&str>), Noted> = IndexMap::new();
        for Cited { key, under, remark, .. } in cited {
            if let Some(remark) = remark {
                let (title, basis) = (remark.title.clone(), remark.basis.clone());
                let own =
                    Noted { key: key.clone(), under: under.clone(), gravity: remark.gravity, title, basis, count: 0 };
                noted.entry((key, under.as_deref())).or_insert(own);
            }
            noted.entry((key, under.as_deref())).and_modify(|own| own.count += 1);
        }
        noted.into_values().collect()
    }
}

impl Line {
    pub fn name(&self) -> &str {
        self.id.as_deref().unwrap_or(last_name(&self.source))
    }
}

impl Earlier {
    /// The file in which a review's JSON is kept beside its letter.
    pub const FILE: &str = "review.jsonl";

    pub fn open(path: &Path) -> Result<Earlier, Problem> {
        let path = if path.is_dir() { path.join(Earlier::FILE) } else { path.into() };
        let name = path.display().to_string();
        if is_archive(&name) {
            return Earlier::of_bytes(&name, encoding::read(&path)?);
        }
        let failed =
            |error| Problem::new("file", say!("cannot read {name}: {error}", "не удаётся прочитать {name}: {error}"));
        Earlier::read(&name, BufReader::new(std::fs::File::open(&path).map_err(failed)?))
    }

    pub fn of_bytes(name: &str, bytes: Vec<u8>) -> Result<Earlier, Problem> {
        let mut bundle = Bundle::default();
        bundle.add(name, bytes.into());
        let member = bundle.names().find(|member| last_name(member) == Earlier::FILE);
        let bytes = bundle.read(member.unwrap_or(name)).map_err(|problem| problem.help(advice()))?;
        Earlier::read(name, &bytes[..])
    }

    fn read(name: &str, text: impl BufRead) -> Result<Earlier, Problem> {
        let refuse = |line: usize, cause: &dyn std::fmt::Display| {
            let message = say!(
                "{name}, line {line}, is not from a review: {cause}",
                "{name}, строка {line}: это не итог проверки: {cause}"
            );
            Problem::new("since", message).help(advice())
        };
        let mut earlier = Earlier::default();
        for (number, text) in (1..).zip(text.lines()) {
            let text = text.map_err(|error| refuse(number, &error))?;
            let text = text.trim_start_matches('\u{feff}').trim();
            if !text.is_empty() {
                earlier.add(serde_json::from_str(text).map_err(|error| refuse(number, &error))?);
            }
        }
        if earlier.lines.is_empty() { Err(refuse(1, &"it is empty")) } else { Ok(earlier) }
    }

    fn add(&mut self, line: Line) {
        let position = self.lines.len();
        self.by_id.entry(format!("{} {}", line.procedure, line.name())).or_default().push(position);
        self.by_content.entry(format!("{} {}", line.content, line.name())).or_insert(position);
        self.by_content.entry(line.content.clone()).or_insert(position);
        self.by_file.entry(last_name(&line.source).into()).or_default().push(position);
        self.lines.push(line);
    }

    /// The earlier self of a journal: by its id; else by its readings; else as the only journal of a file of that name.
    pub fn find(&self, procedure: &str, id: &str, source: &str, content: &str) -> Option<usize> {
        /// Namesakes that are looked through.
        const MOST: usize = 64;
        let namesakes = self.by_id.get(&format!("{procedure} {id}")).map_or(&[][..], Vec::as_slice);
        let same = |key: &str| self.by_content.get(key).copied().filter(|_| !content.is_empty());
        let in_file =
            || namesakes.iter().copied().take(MOST).find(|&at| last_name(&self.lines[at].source) == last_name(source));
        let alone = || match self.by_file.get(last_name(source))?[..] {
            [only] if !self.lines[only].across => Some(only),
            _ => None,
        };
        let by_id = same(&format!("{content} {id}")).or_else(in_file).or(namesakes.first().copied());
        by_id.or_else(alone).or_else(|| same(content))
    }
}

fn advice() -> Text {
    say!(
        "Give the review.jsonl that was saved with the earlier letter. `geoaudit review --format json` writes the same.",
        "Укажите файл review.jsonl, сохранённый вместе с прошлым письмом. То же выводит `geoaudit review --format json`."
    )
}
