//! One file being read: choosing each journal's procedure and edition, and adding what the auditor gives.

use std::cell::OnceCell;
use std::path::Path;
use std::sync::Arc;

use super::allowance::{Allowance, too_much_taken};
use super::attached::{Attachments, Recent};
use super::bind;
use super::bound::Journal;
use super::mapping::Mapping;
use super::names::Names;
use super::raw::{Raw, Remark, Weight};
use super::subject::{Answer, Answers, Standing, ends_in};
use crate::lang::{Text, say, tr};
use crate::sheet::Entry;
use crate::source::archive::Bundle;
use crate::source::{Problem, Spot, digest, limits};
use crate::spec::{Catalog, Procedure};
use crate::spelling::is_dashes;

/// What the auditor adds to every journal.
#[derive(Clone, Default)]
pub struct Options {
    /// Every test that some spec can read is wanted, and what is no test is no error.
    pub review: bool,
    /// Procedures that a review applies to AGS groups as well as those that it always does.
    pub also: Vec<String>,
    /// Takes the place of the journal's own.
    pub procedure: Option<String>,
    /// Names and values that take the place of the journal's own.
    pub set: Vec<(Entry, Entry)>,
    pub mapping: Mapping,
    pub answers: Answers,
    /// The end of a file's path, and the procedure that takes the place of its own.
    pub procedures: Vec<(String, Entry)>,
    /// The edition for journals of one procedure, as `standard/name@edition`; and the procedure of those that name none.
    pub edition: Option<String>,
    pub recent: Arc<Recent>,
}

/// A journal, or a whole file, that could not be read.
#[derive(Clone)]
pub struct Unreadable {
    pub source: String,
    pub id: Option<String>,
    pub problems: Vec<Problem>,
}

/// One file being read.
pub struct Reading<'a> {
    pub catalog: &'a Catalog,
    pub options: &'a Options,
    pub name: String,
    pub beside: Beside<'a>,
    pub digest: String,
    pub(super) allowance: Allowance,
    pub(super) attached: Attachments,
}

/// Where the files are that a journal may refer to.
#[derive(Clone, Copy)]
pub enum Beside<'a> {
    Nothing,
    Folder(&'a Path),
    Bundle(&'a Bundle),
}

pub type Journals = Vec<Result<Box<Journal>, Unreadable>>;

/// What a file holds.
#[derive(Default)]
pub struct Contents {
    pub journals: Journals,
    /// Kept only for a review.
    pub unaudited: Vec<Unaudited>,
}

/// Something in a submission that no procedure has judged.
#[derive(Clone)]
pub enum Unaudited {
    /// A file of a type that is never a journal.
    OtherFile(String),
    /// A file, or a sheet of it, that was read and fits no procedure.
    NoTest { file: String, sheet: Option<String> },
    /// A sheet that the workbook does not show.
    HiddenSheet { file: String, sheet: String },
    /// Rows of an AGS group, and a procedure that would take them if asked.
    Rows { group: String, rows: usize, offer: Option<String> },
    /// Journals that a procedure across journals could not place, for want of a field.
    Unplaced { procedure: Text, field: Text, journals: usize },
}

impl Options {
    pub fn names_a_field(&self, journal: &Journal, name: &Entry) -> bool {
        Names { procedure: &journal.procedure, mapping: &self.mapping }.find(None, name.text()).is_some()
    }
}

impl From<Journals> for Contents {
    fn from(journals: Journals) -> Contents {
        Contents { journals, unaudited: Vec::new() }
    }
}

impl Unreadable {
    pub fn of(source: &str, problem: Problem) -> Unreadable {
        Unreadable { source: source.into(), id: None, problems: vec![problem] }
    }

    /// It was read, and nothing in it looks like a test.
    pub fn is_no_test(&self) -> bool {
        self.problems.iter().all(Problem::is_no_test)
    }
}

impl<'a> Reading<'a> {
    pub fn new(catalog: &'a Catalog, options: &'a Options, name: String, beside: Beside<'a>) -> Reading<'a> {
        let (allowance, attached) = Default::default();
        Reading { catalog, options, name, beside, digest: String::new(), allowance, attached }
    }

    pub(super) fn unreadable(&self, id: Option<String>, problems: Vec<Problem>) -> Unreadable {
        Unreadable { source: self.name.clone(), id, problems }
    }

    pub(super) fn too_many_journals(&self) -> Problem {
        let (name, limit) = (&self.name, limits::JOURNALS);
        let message =
            say!("{name} holds more than the limit of {limit} journals", "в {name} больше предела в {limit} журналов");
        Problem::new("limit", message).help(say!("Split it into smaller files.", "Разделите файл на части."))
    }

    /// The procedure that applies to a journal which names `own`, and the place that names it.
    pub(super) fn procedure_name<'e>(&'e self, own: Option<&'e Entry>) -> Option<(&'e str, Option<&'e Spot>)> {
        let written = own.filter(|own| !own.text().is_empty()).or(self.options.mapping.procedure.as_ref());
        let decided = self.options.procedures.iter().find(|(file, _)| ends_in(&self.name, file));
        let forced = self.options.procedure.as_deref().map(|name| (name, None));
        let forced = forced.or(decided.map(|(_, entry)| (entry.text(), Some(&entry.spot))));
        let named = forced.or(written.map(|entry| (entry.text(), Some(&entry.spot))));
        let id = |name: &str| self.catalog.identify(name.split('@').next().unwrap_or(name)).ok();
        let edition =
            self.options.edition.as_deref().filter(|edition| named.is_none_or(|(name, _)| id(name) == id(edition)));
        edition.map(|edition| (edition, None)).or(named)
    }

    /// The edition that a name calls for when the journal's date is not yet known.
    pub(super) fn latest(&self, (name, named_at): (&str, Option<&Spot>)) -> Result<Arc<Procedure>, Unreadable> {
        let unknown = |problem| self.unreadable(None, vec![named_at.into_iter().fold(problem, Problem::at)]);
        let edition = self.catalog.usual(name).map_err(unknown)?;
        self.catalog.load(edition).map_err(|problems| self.unreadable(None, problems))
    }

    /// Builds one journal. `build` runs again if the journal's date calls for another edition.
    pub(super) fn journal(
        &self,
        (name, named_at): (&str, Option<&Spot>),
        anchor: &Spot,
        build: impl Fn(Names) -> Raw,
    ) -> Result<Box<Journal>, Unreadable> {
        self.journal_of((name, self.latest((name, named_at))?), anchor, build)
    }

    pub(super) fn journal_of(
        &self,
        (name, mut procedure): (&str, Arc<Procedure>),
        anchor: &Spot,
        build: impl Fn(Names) -> Raw,
    ) -> Result<Box<Journal>, Unreadable> {
        let mapping = &self.options.mapping;
        let read = |procedure: &Arc<Procedure>| {
            let names = Names { procedure, mapping };
            let mut raw = build(names);
            self.add_given(procedure, anchor, &mut raw);
            raw
        };
        let refusal = || Err(self.unreadable(None, vec![too_much_taken()]));
        if self.allowance.is_spent() {
            return refusal();
        }
        let mut raw = read(&procedure);
        self.allowance.spend(&raw);
        if self.allowance.is_spent() {
            return refusal();
        }
        if self.catalog.goes_by_date(&procedure.id) {
            let chosen = self.catalog.choose(name, bind::date_of(&raw, &procedure, mapping));
            let edition = chosen.map_err(|problem| self.unreadable(raw.id.clone(), vec![problem.at(anchor)]))?;
            if edition.name != procedure.edition {
                procedure = self.catalog.load(edition).map_err(|problems| self.unreadable(None, problems))?;
                raw = read(&procedure);
            }
        }
        let id = raw.id.take();
        let mut journal = self.blank(procedure, id.as_deref(), anchor);
        if !raw.attached.is_empty() {
            journal.digest = digest([&self.digest].into_iter().chain(&raw.attached).map(|part| part.as_bytes()));
        }
        journal.guesses = std::mem::take(&mut raw.guesses);
        bind::bind(journal, raw, mapping).map_err(|problems| self.unreadable(id, problems))
    }

    fn blank(&self, procedure: Arc<Procedure>, id: Option<&str>, anchor: &Spot) -> Box<Journal> {
        Journal::blank(procedure, self.id_of(id), self.name.clone(), self.digest.clone(), anchor.clone())
    }

    /// A test that is known to be there, but whose rows are damaged. It gives nothing, and cannot pass.
    pub(super) fn spoiled(&self, procedure: &Arc<Procedure>, anchor: &Spot, unreadable: Unreadable) -> Box<Journal> {
        let remark = |problem| Remark { rule: "damaged-rows".into(), weight: Weight::Spoils, problem };
        let mut journal = self.blank(procedure.clone(), unreadable.id.as_deref(), anchor);
        journal.remarks = unreadable.problems.into_iter().map(remark).collect();
        journal
    }

    /// A journal without an id goes by its file's name.
    fn id_of(&self, own: Option<&str>) -> String {
        let stem = || Path::new(&self.name).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        own.filter(|id| !id.is_empty()).map_or_else(stem, limits::name)
    }

    /// A mapping's values fill what the journal leaves out; those of `--set` and the auditor's answers replace its own.
    fn add_given(&self, procedure: &Arc<Procedure>, anchor: &Spot, raw: &mut Raw) {
        let Options { mapping, set, answers, .. } = self.options;
        let names = Names { procedure, mapping };
        mapping.set.iter().for_each(|(name, value)| _ = self.give(names, raw, (name, value), Giver::Mapping));
        set.iter().for_each(|(name, value)| _ = self.give(names, raw, (name, value), Giver::Flag));
        if answers.is_empty() {
            return;
        }
        let (id, unanswered) = (self.id_of(raw.id.as_deref()), OnceCell::new());
        let read = || bind::bind(self.blank(procedure.clone(), None, anchor), raw.clone(), mapping).ok();
        let content = || unanswered.get_or_init(read).as_ref().map_or("", |journal| journal.content());
        let own: Vec<&Answer> =
            answers.of(&id).iter().filter(|answer| answer.subject.is(&id, &self.name, content)).collect();
        for Answer { subject, name, value } in own {
            if self.give(names, raw, (name, value), Giver::Answer) {
                subject.reach(Standing::Applied);
                raw.explain_figure(value.text());
            }
        }
    }

    /// Says whether the value was taken.
    fn give(&self, names: Names, raw: &mut Raw, (name, value): (&Entry, &Entry), giver: Giver) -> bool {
        let heading = names.heading(None, name).and_then(|heading| match names.procedure.as_table(heading.slot) {
            None => Ok(heading),
            Some(_) => {
                let table = name.text();
                let message = say!(
                    "`{table}` is a table, and only fields can be set",
                    "`{table}` — таблица, а задать можно только поле"
                );
                Err(Problem::new("shape", message).at(&name.spot))
            }
        });
        let heading = match heading {
            Ok(heading) => heading,
            Err(problem) => {
                // A submission holds tests of many kinds, and a value is for those that have such a field.
                raw.problems.extend((!self.options.review).then_some(problem));
                return false;
            }
        };
        let own = raw.fields.iter().find(|(known, _)| known.slot == heading.slot);
        let written = own.map(|(_, entry)| entry.text().to_string()).filter(|text| !text.is_empty());
        if written.is_some() && giver == Giver::Mapping {
            return false;
        }
        raw.note(Text::build(|lang| {
            let name = if giver == Giver::Answer { names.procedure.label(heading.slot, lang) } else { name.text() };
            let given = names.procedure.word(value.text(), &names.procedure.slot(heading.slot).ty, lang);
            let given = if giver == Giver::Answer { given } else { value.text() };
            match &written {
                Some(written) => tr!(
                    lang,
                    "Set by the auditor: {name} = {given}, where the journal has {written}.",
                    "Задано аудитором: {name} = {given}; в журнале {written}."
                ),
                None => tr!(lang, "Set by the auditor: {name} = {given}.", "Задано аудитором: {name} = {given}."),
            }
        }));
        raw.given.push((heading.slot, written.filter(|text| !is_dashes(text))));
        raw.fields.retain(|(known, _)| known.slot != heading.slot);
        raw.fields.push((heading, value.clone()));
        true
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Giver {
    Mapping,
    Flag,
    Answer,
}
