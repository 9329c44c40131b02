//! An earlier review, as its JSON tells it.

use std::io::{BufRead, BufReader};
use std::path::Path;

use super::likeness;
use super::line::{Line, Noted};
use crate::lang::{Text, say};
use crate::maps::HashMap;
use crate::review::report::Report;
use crate::source::archive::{Bundle, is_archive};
use crate::source::{Problem, cause, encoding, last_name};

#[derive(Default)]
pub struct Earlier {
    pub lines: Vec<Line>,
    by_id: HashMap<String, Vec<usize>>,
    by_content: HashMap<String, usize>,
    /// By the names of the file and the sheet.
    by_place: HashMap<(String, Option<String>), Vec<usize>>,
    by_file: HashMap<String, Vec<usize>>,
    by_likeness: likeness::Index,
}

/// A journal's earlier self.
#[derive(Clone, Copy)]
pub struct Match {
    pub position: usize,
    /// It has the same id.
    pub is_sure: bool,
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
        let failed = |error| {
            let cause = cause::of_system(&error);
            Problem::new(
                "file",
                say!(with cause; "cannot read {name}: {cause}", "не удаётся прочитать {name}: {cause}"),
            )
        };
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
                "{name}, строка {line}: это не итог проверки"
            );
            Problem::new("since", message).help(advice())
        };
        let (mut earlier, mut held) = (Earlier::default(), Vec::new());
        for (number, text) in (1..).zip(text.lines()) {
            let text = text.map_err(|error| refuse(number, &error))?;
            let text = text.trim_start_matches('\u{feff}').trim();
            if text.is_empty() {
                continue;
            }
            let mut line: Line = serde_json::from_str(text).map_err(|error| refuse(number, &error))?;
            line.absent.iter_mut().for_each(|own| own.is_absent = true);
            held.append(&mut line.absent);
            // A journal that could not be checked must not wipe out what was found in it before.
            match line.since.held.first_mut() {
                Some(first) => {
                    let is_new = |own: &Noted| first.remarks.iter().all(|known| known.key != own.key);
                    let new: Vec<Noted> = line.remarks.into_iter().filter(is_new).collect();
                    first.remarks.extend(new);
                    held.extend(line.since.held);
                }
                None => earlier.add(line).map_err(|error| refuse(number, &error))?,
            }
        }
        for line in held {
            let is_it = |at: &usize| {
                earlier.lines[*at].sheet == line.sheet
                    && last_name(&earlier.lines[*at].source) == last_name(&line.source)
            };
            if !earlier.namesakes(&line.procedure, line.id()).iter().any(is_it) {
                earlier.add(line).map_err(|error| refuse(1, &error))?;
            }
        }
        if earlier.lines.is_empty() { Err(refuse(1, &"it is empty")) } else { Ok(earlier) }
    }

    fn add(&mut self, mut line: Line) -> serde_json::Result<()> {
        let position = self.lines.len();
        self.by_id.entry(format!("{} {}", line.procedure, line.id())).or_default().push(position);
        self.by_content.entry(format!("{} {}", line.content, line.id())).or_insert(position);
        self.by_content.entry(line.content.clone()).or_insert(position);
        if !line.across {
            self.by_place.entry((last_name(&line.source).into(), line.sheet.clone())).or_default().push(position);
            self.by_file.entry(last_name(&line.source).into()).or_default().push(position);
            self.by_likeness.add(position, &line.readings()?);
        }
        line.remarks.shrink_to_fit();
        self.lines.push(line);
        Ok(())
    }

    fn namesakes(&self, procedure: &str, id: &str) -> &[usize] {
        self.by_id.get(&format!("{procedure} {id}")).map_or(&[], Vec::as_slice)
    }

    /// The journals of the file that has this path's name.
    pub(super) fn in_file(&self, path: &str) -> impl Iterator<Item = &Line> {
        self.by_file.get(last_name(path)).into_iter().flatten().map(|at| &self.lines[*at])
    }

    /// With its place, if another had the same id.
    pub fn name_of(&self, line: &Line) -> String {
        let sheet = line.sheet.iter().map(|sheet| format!(", {sheet}")).collect::<String>();
        match (&line.name, self.namesakes(&line.procedure, line.id()).len()) {
            (Some(name), _) => name.clone(),
            (None, 0 | 1) => line.id().into(),
            _ => format!("{} ({}{sheet})", line.id(), last_name(&line.source)),
        }
    }

    /// The earlier self of a journal: by its id; else by readings that are the same, or nearly; else by its place.
    pub fn find(&self, report: &Report) -> Option<Match> {
        /// Namesakes that are looked through.
        const MOST: usize = 64;
        let (journal, file) = (report.audit().map(|audit| &audit.journal), last_name(report.source()));
        let (procedure, content) = journal.map_or(("", ""), |journal| (&journal.procedure.id, journal.content()));
        let sheet = journal.filter(|own| !own.is_gathered).and_then(|own| own.anchor.source.sheet.clone());
        let id = report.id().unwrap_or(file);
        let same = |key: &str| self.by_content.get(key).copied().filter(|_| !content.is_empty());
        let nearness = |at: &usize| (last_name(&self.lines[*at].source) != file, self.lines[*at].sheet != sheet);
        let namesake = || self.namesakes(procedure, id).iter().copied().take(MOST).min_by_key(nearness);
        if let Some(position) = same(&format!("{content} {id}")).or_else(namesake) {
            return Some(Match { position, is_sure: true });
        }
        let alike = || {
            let of_its_kind = |at: usize| Some(&self.lines[at]).filter(|line| line.procedure == procedure);
            let readings = journal.filter(|own| !own.is_gathered)?.readings();
            self.by_likeness.nearest(&readings, |at| of_its_kind(at)?.readings().ok())
        };
        let alone_at = |sheet: Option<String>| match self.by_place.get(&(file.into(), sheet))?[..] {
            [only] => Some(only),
            _ => None,
        };
        let in_place = || alone_at(sheet.clone()).or_else(|| alone_at(None));
        same(content).or_else(alike).or_else(in_place).map(|position| Match { position, is_sure: false })
    }
}

fn advice() -> Text {
    say!(
        "Give the review.jsonl that was saved with the earlier letter. `geoaudit review --format json` writes the same.",
        "Укажите файл review.jsonl, сохранённый вместе с прошлым письмом. То же выводит `geoaudit review --format json`."
    )
}
