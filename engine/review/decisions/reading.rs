//! Reading files of decisions.

use std::sync::Arc;

use serde::de::DeserializeOwned;

use super::written;
use crate::journal::{Answer, Answers, Subject};
use crate::lang::say;
use crate::maps::{HashMap, IndexMap};
use crate::review::remark::Gravity;
use crate::sheet::Entry;
use crate::source::yaml::{self, Node};
use crate::source::{Problem, Source, Spot, limits};
use crate::spec::strict::{Later, Reader, Scalar, wrong_shape};

#[derive(Clone)]
pub enum Kind {
    Waiver { rule: String, row: Option<usize>, reason: String, who: String },
    Check { rule: String, who: String },
    Value { name: Entry, value: Entry, reason: Option<String> },
    Remark { text: String, action: Option<String>, gravity: Gravity },
}

pub struct Decision {
    pub kind: Kind,
    /// Its position in its section of the file.
    pub position: usize,
    pub subjects: Vec<Arc<Subject>>,
    pub spot: Spot,
}

#[derive(Default)]
pub struct Decisions {
    pub all: Vec<Decision>,
    /// The end of a file's path, and its procedure.
    pub procedures: Vec<(String, Entry)>,
    pub letter: IndexMap<String, String>,
    /// For a journal's id, the position of each decision and of its subject there.
    pub(super) by_id: HashMap<String, Vec<(usize, usize)>>,
    sources: Vec<Arc<Source>>,
}

type Subjects = (Option<written::Subject>, Option<written::Subjects>);

impl Kind {
    /// The key that it stands under in the file.
    pub fn section(&self) -> &'static str {
        match self {
            Kind::Waiver { .. } => "waivers",
            Kind::Check { .. } => "checks",
            Kind::Value { .. } => "values",
            Kind::Remark { .. } => "remarks",
        }
    }

    fn text_bytes(&self) -> usize {
        let length = |text: &Option<String>| text.as_ref().map_or(0, String::len);
        match self {
            Kind::Waiver { reason, who, .. } => reason.len() + who.len(),
            Kind::Check { who, .. } => who.len(),
            Kind::Value { value, reason, .. } => value.text().len() + length(reason),
            Kind::Remark { text, action, .. } => text.len() + length(action),
        }
    }
}

fn text(scalar: &Option<Scalar>) -> Option<&str> {
    scalar.as_ref().map(|scalar| scalar.str().trim()).filter(|text| !text.is_empty())
}

fn filled(reader: &mut Reader, scalar: &Scalar) -> String {
    reader
        .problems
        .extend(scalar.str().trim().is_empty().then(|| wrong_shape(&scalar.0, say!("some text", "непустой текст"))));
    scalar.str().trim().into()
}

fn signature(reader: &mut Reader, who: &Scalar, date: &Option<Scalar>) -> String {
    text(date).iter().fold(filled(reader, who), |who, date| format!("{who}, {date}"))
}

impl Decisions {
    /// These decisions, and those of one more file.
    pub fn and(&self, source: Arc<Source>) -> Result<Decisions, Vec<Problem>> {
        let sources: Vec<Arc<Source>> = self.sources.iter().cloned().chain([source]).collect();
        let (mut decisions, mut reader) = (Decisions::default(), Reader::default());
        for source in &sources {
            let root = yaml::parse(source)?;
            let file = reader.read(&if root.is_list() { root.under("waivers") } else { root });
            file.into_iter().for_each(|file| decisions.add_file(&mut reader, file));
        }
        for (at, decision) in decisions.all.iter().enumerate() {
            for (own, subject) in decision.subjects.iter().enumerate() {
                decisions.by_id.entry(subject.journal.clone()).or_default().push((at, own));
            }
        }
        reader.problems.extend(decisions.past_limits());
        if reader.problems.is_empty() { Ok(Decisions { sources, ..decisions }) } else { Err(reader.problems) }
    }

    /// Each journal gets a copy of the text that is decided for it.
    fn past_limits(&self) -> Option<Problem> {
        let (mut bytes, mut general, most) = (0, 0, limits::GENERAL_REMARKS);
        let first = self.all.iter().find(|decision| {
            bytes += decision.kind.text_bytes() * decision.subjects.len();
            general += usize::from(decision.subjects.is_empty());
            bytes > limits::TAKEN_BYTES || general > most
        })?;
        let size = limits::TAKEN_BYTES >> 20;
        let message = say!(
            "the decisions hold more than the limit of {most} remarks on the whole submission, or of {size} MiB of text for all their journals",
            "в решениях больше предела: {most} замечаний ко всему комплекту или {size} МиБ текста для всех журналов"
        );
        Some(Problem::new("limit", message).at(&first.spot))
    }

    fn add_file(&mut self, reader: &mut Reader, file: written::File) {
        self.add_section(reader, &file.waivers, |reader, mut own: written::Waiver| {
            let (reason, who) = (filled(reader, &own.reason), signature(reader, &own.agreed_by, &own.date));
            let row = own.row.as_ref().and_then(|row| {
                let index = row.str().parse::<usize>().ok().and_then(|number| number.checked_sub(1));
                reader
                    .problems
                    .extend(index.is_none().then(|| wrong_shape(&row.0, say!("1, 2, 3…", "номер строки: 1, 2, 3…"))));
                index
            });
            (Kind::Waiver { rule: own.rule.str().into(), row, reason, who }, own.subjects())
        });
        self.add_section(reader, &file.checks, |reader, mut own: written::Check| {
            (
                Kind::Check { rule: own.rule.str().into(), who: signature(reader, &own.checked_by, &own.date) },
                own.subjects(),
            )
        });
        self.add_section(reader, &file.values, |_, mut own: written::Value| {
            let (name, value) = Entry::given(own.name.str(), own.value.str());
            (Kind::Value { name, value, reason: text(&own.reason).map(String::from) }, own.subjects())
        });
        self.add_section(reader, &file.remarks, |reader, mut own: written::Remark| {
            let gravity = match own.gravity.as_ref().map(|gravity| (gravity.str(), gravity)) {
                Some(("error", _)) => Gravity::Error,
                Some(("note", _)) => Gravity::Note,
                None | Some(("warning", _)) => Gravity::Warning,
                Some((_, other)) => {
                    reader.problems.push(wrong_shape(
                        &other.0,
                        say!("`error`, `warning` or `note`", "`error`, `warning` или `note`"),
                    ));
                    Gravity::Warning
                }
            };
            (
                Kind::Remark { text: filled(reader, &own.text), action: text(&own.action).map(String::from), gravity },
                own.subjects(),
            )
        });
        for node in file.procedures.iter().flat_map(|list| list.0.items()) {
            let own = reader.read::<written::Procedure>(node);
            self.procedures.extend(own.map(|own| (own.file.str().into(), Entry::of_node(&own.procedure.0))));
        }
        if let Some(letter) = file.letter.and_then(|letter| reader.read::<written::Letter>(&letter.0)) {
            let written::Letter { from, to, number, date, subject, signed_by } = letter;
            let lines = [
                ("from", from),
                ("to", to),
                ("number", number),
                ("date", date),
                ("subject", subject),
                ("signed_by", signed_by),
            ];
            self.letter.extend(lines.iter().filter_map(|(key, line)| Some((key.to_string(), text(line)?.to_string()))));
        }
    }

    fn add_section<T: DeserializeOwned>(
        &mut self,
        reader: &mut Reader,
        section: &Option<Later<Vec<T>>>,
        read: impl Fn(&mut Reader, T) -> (Kind, Subjects),
    ) {
        for (position, node) in section.iter().flat_map(|list| list.0.items()).enumerate() {
            let Some((kind, (one, several))) = reader.read(node).map(|written| read(reader, written)) else { continue };
            let several =
                several.iter().flat_map(|list| list.0.items()).filter_map(|node| reader.read_short(node, "journal"));
            let subject =
                |own: written::Subject| Arc::new(Subject::new(own.journal.str(), text(&own.file), text(&own.content)));
            let subjects: Vec<Arc<Subject>> = one.into_iter().chain(several).map(subject).collect();
            if subjects.is_empty() && !matches!(kind, Kind::Remark { .. }) {
                reader.problems.push(no_journal(node));
            }
            self.all.push(Decision { kind, position, subjects, spot: node.at("rule").spot.clone() });
        }
    }

    pub fn answers(&self) -> Answers {
        let mut answers = Answers::default();
        for Decision { kind, subjects, .. } in &self.all {
            let Kind::Value { name, value, .. } = kind else { continue };
            subjects
                .iter()
                .for_each(|own| answers.add(Answer { subject: own.clone(), name: name.clone(), value: value.clone() }));
        }
        answers
    }
}

fn no_journal(node: &Node) -> Problem {
    Problem::new("missing-key", say!("`journal` is missing here", "здесь не хватает ключа `journal`"))
        .at(&node.spot)
        .help(say!("Add `journal: ...`.", "Добавьте `journal: ...`."))
}
