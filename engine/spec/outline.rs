//! Gathering a procedure's items from its file, its parts and the editions it extends.

use std::sync::Arc;

use super::SpecFiles;
use super::amend::{AgsLayers, merged, stale_limit};
use super::amend_rows::{CHANGE, changed_rows};
use super::edition::{Edition, editions};
use super::files::{part_path, standard_of};
use super::strict::{Reader, Salvaged, Several, wrong_shape};
use super::written::{NotEncoded, Spec, Standard, Use};
use crate::lang::{Lang, Text, say};
use crate::quantity::date;
use crate::source::Problem;
use crate::source::yaml::{Kind, Node};
use crate::spelling::{nearest, suggest};

/// The inputs that every procedure has, unless it gives their names a meaning of its own.
pub const SHARED_INPUTS: &str = "common/parts/every-journal.yaml";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Inputs,
    Functions,
    Lookups,
    Values,
    Tables,
    Rules,
    Results,
    Charts,
}

impl Section {
    pub const ALL: [Section; 8] = {
        use Section::*;
        [Inputs, Functions, Lookups, Values, Tables, Rules, Results, Charts]
    };

    pub fn key(self) -> &'static str {
        ["inputs", "functions", "lookups", "values", "tables", "rules", "results", "charts"][self as usize]
    }
}

/// One named thing of a spec, as written and amended.
#[derive(Clone)]
pub struct Item {
    pub section: Section,
    /// With its prefix.
    pub name: String,
    pub key: Node,
    pub node: Node,
    pub prefix: Arc<str>,
    /// Goes before the labels and messages of a part used under a prefix.
    pub owner: Option<Text>,
    /// Joins the subscripts of such a part's symbols.
    pub mark: Option<Text>,
}

#[derive(Clone, Default)]
pub struct Outline {
    pub title: Option<Text>,
    pub standard: Option<Text>,
    pub note: Option<Text>,
    pub edition: Option<String>,
    pub items: Vec<Item>,
    /// The Russian of clauses that are words.
    pub clauses: Vec<(String, String)>,
    pub superseded: Option<Node>,
    pub passport: Option<Node>,
    pub ags: Option<Node>,
    pub gather: Option<Node>,
    pub not_encoded: Vec<(String, Text)>,
    /// Every file that went into it, in order.
    pub files: Vec<(String, Node)>,
}

pub struct Gatherer<'a> {
    files: &'a SpecFiles,
    pub reader: Reader,
    pub outline: Outline,
    /// The files taken in so far, each with its prefix.
    taken: Vec<(String, Arc<str>)>,
    ags: AgsLayers,
    /// False once a whole file is lost, when any unknown name may be one of its own.
    pub whole: bool,
    /// The names defined under a key that is no section.
    pub lost: Vec<String>,
}

impl<'a> Gatherer<'a> {
    pub fn gather(files: &'a SpecFiles, path: &str) -> Gatherer<'a> {
        let mut gatherer = Gatherer {
            files,
            reader: Reader::default(),
            outline: Outline::default(),
            taken: Vec::new(),
            ags: AgsLayers::default(),
            whole: true,
            lost: Vec::new(),
        };
        let standard_path = format!("{}/standard.yaml", standard_of(path));
        if files.has(&standard_path)
            && let Some(standard) = gatherer.open::<Standard>(&standard_path)
        {
            gatherer.outline.standard = gatherer.reader.text(&standard.title);
            gatherer.outline.note = gatherer.reader.text(&standard.note);
            let clauses = gatherer.reader.entries(&standard.clauses).iter();
            gatherer.outline.clauses = clauses.map(|(en, ru)| (en.str().into(), ru.str().into())).collect();
            gatherer.outline.superseded = standard.superseded.map(|superseded| superseded.0);
            gatherer.outline.edition = standard.edition.map(|edition| edition.str().into());
            gatherer.check_date(standard.in_force.as_ref().map(|date| &date.0));
            not_encoded(&mut gatherer.reader, &standard.not_encoded);
        }
        gatherer.take(path, "".into(), None);
        gatherer.add_shared_inputs();
        gatherer.outline.ags = gatherer.ags.merged();
        gatherer
    }

    /// They go first, so that the procedure's own labels take precedence.
    fn add_shared_inputs(&mut self) {
        if !self.files.has(SHARED_INPUTS) {
            return;
        }
        let own = std::mem::take(&mut self.outline.items);
        self.take(SHARED_INPUTS, "".into(), None);
        let means = |item: &Item, name: &str| {
            let mut aliases = item.node.get("aliases").into_iter().flat_map(Node::items);
            item.name == name || aliases.any(|alias| alias.str().eq_ignore_ascii_case(name))
        };
        self.outline.items.retain(|shared| !own.iter().any(|item| means(item, &shared.name)));
        self.outline.items.extend(own);
    }

    fn open<T: serde::de::DeserializeOwned>(&mut self, path: &str) -> Option<T> {
        let node = self.files.parsed(path).map_err(|problem| self.reader.problems.push(problem)).ok();
        self.outline.files.extend(node.clone().map(|node| (path.to_string(), node)));
        let Some(Salvaged { written, unknown, refused }) = node.as_ref().and_then(|node| self.reader.salvage(node))
        else {
            self.whole = false;
            return None;
        };
        // A list under an unknown key may have been meant to name parts.
        self.whole &= refused.is_empty() && !unknown.iter().any(|value| value.is_list());
        self.lost.extend(unknown.iter().flat_map(|value| value.entries()).map(|(name, _)| name.str().to_string()));
        Some(written)
    }

    fn report(&mut self, problem: Problem) {
        self.reader.problems.push(problem);
    }

    fn check_date(&mut self, node: Option<&Node>) {
        if let Some(node) = node.filter(|node| date::parse(node.str(), "").is_err()) {
            self.report(wrong_shape(node, say!("a date such as 2024-01-31", "дата вида 2024-01-31")));
        }
    }

    fn take(&mut self, path: &str, prefix: Arc<str>, owner: Option<Text>) {
        if self.taken.iter().any(|(known, under)| known == path && *under == prefix) {
            return;
        }
        self.taken.push((path.into(), prefix.clone()));
        let Some(spec) = self.open::<Spec>(path) else { return };
        let is_part = path.contains("/parts/");
        if !is_part {
            self.take_heading(path, &spec);
        }
        for part in spec.parts.iter().flat_map(|parts| parts.0.items()) {
            self.take_part(path, part);
        }
        for name in self.reader.list(&spec.remove) {
            let (section, item) = name.str().split_once('.').unwrap_or((name.str(), ""));
            if let Some(index) =
                self.section(section, name).and_then(|section| self.existing(section, item, name, &prefix))
            {
                self.outline.items.remove(index);
            }
        }
        spec.ags.iter().for_each(|ags| self.ags.add(&ags.0, is_part, &prefix));
        for (key, items) in self.reader.entries(&spec.amend) {
            match (key.str(), &self.outline.gather) {
                ("ags", _) => self.ags.amend(items, is_part, &prefix),
                ("gather", Some(old)) => self.outline.gather = Some(merged(old, items)),
                _ => self.amend(key, items, &prefix),
            }
        }
        let sections = [
            self.reader.entries(&spec.inputs),
            self.reader.entries(&spec.functions),
            self.reader.entries(&spec.lookups),
            self.reader.entries(&spec.values),
            self.reader.entries(&spec.tables),
            self.reader.entries(&spec.rules),
            self.reader.entries(&spec.results),
            self.reader.entries(&spec.charts),
        ];
        for (section, entries) in Section::ALL.into_iter().zip(sections) {
            self.outline.items.extend(entries.iter().map(|(key, node)| Item {
                section,
                name: full_name(section, &prefix, key.str()),
                key: key.clone(),
                node: node.clone(),
                prefix: prefix.clone(),
                owner: owner.clone(),
                mark: None,
            }));
        }
        self.outline.passport = spec.passport.map(|passport| passport.0).or(self.outline.passport.take());
        if let Some(own) = &spec.superseded {
            self.outline.superseded =
                Some(self.outline.superseded.as_ref().map_or(own.0.clone(), |all| merged(all, &own.0)));
        }
        match spec.gather {
            Some(gather) if is_part => self.report(
                Problem::new(
                    "unknown-key",
                    say!("a part cannot have `gather`", "в части не может быть раздела `gather`"),
                )
                .at(&gather.0.spot)
                .help(say!("Put it in the procedure's own file.", "Перенесите его в файл самой методики.")),
            ),
            gather => self.outline.gather = gather.map(|gather| gather.0).or(self.outline.gather.take()),
        }
        for left_out in not_encoded(&mut self.reader, &spec.not_encoded) {
            if !self.outline.not_encoded.contains(&left_out) {
                self.outline.not_encoded.push(left_out);
            }
        }
    }

    /// The name, title and edition of a procedure's file; and first the edition it extends.
    fn take_heading(&mut self, path: &str, spec: &Spec) {
        let stem = path.rsplit('/').next().unwrap_or(path).trim_end_matches(".yaml");
        let (name, named_edition) = stem.split_once('@').map_or((stem, None), |(name, edition)| (name, Some(edition)));
        for (written, expected, key) in
            [(&spec.procedure, Some(name), "procedure"), (&spec.edition, named_edition, "edition")]
        {
            if let Some((written, expected)) = written.as_ref().zip(expected).filter(|(a, b)| a.str() != *b) {
                let problem = Problem::new(
                    "name",
                    say!(
                        "the {key} differs from the one in the file's name",
                        "значение `{key}` не совпадает с именем файла"
                    ),
                );
                self.report(problem.at(&written.0.spot).help(say!(
                    "Write `{expected}`, or rename the file.",
                    "Пишите `{expected}` или переименуйте файл."
                )));
            }
        }
        if let Some(earlier) = &spec.extends {
            let id = format!("{}/{name}", standard_of(path));
            let editions = editions(self.files, &id);
            match editions.iter().find(|edition| edition.name == earlier.str()) {
                Some(edition) if !self.taken.iter().any(|(taken, _)| *taken == edition.path) => {
                    self.check_order(spec, edition);
                    self.take(&edition.path, "".into(), None);
                }
                _ => {
                    let others =
                        editions.iter().filter(|edition| edition.path != path).map(|edition| edition.name.as_str());
                    let problem = Problem::new(
                        "edition",
                        say!(
                            "`{}` is not an earlier edition of {id}",
                            "`{}` не является прежней редакцией {id}",
                            earlier.str()
                        ),
                    );
                    self.report(problem.at(&earlier.0.spot).help(suggest(earlier.str(), others)));
                    self.whole = false;
                }
            }
        }
        if let (Some(earlier), None) = (&spec.extends, &spec.in_force) {
            let problem = Problem::new(
                "missing-key",
                say!(
                    "a later edition needs the day it comes into force",
                    "для новой редакции нужна дата введения в действие"
                ),
            )
            .at(&earlier.0.spot);
            self.report(problem.help(say!(
                "Add a line such as `in_force: 2027-03-01`; a journal's date is compared with it.",
                "Добавьте строку вида `in_force: 2027-03-01`; с ней сравнивается дата журнала."
            )));
        }
        self.check_date(spec.in_force.as_ref().map(|date| &date.0));
        let edition = spec.edition.as_ref().map(|edition| edition.str()).or(named_edition);
        self.outline.edition = edition.map(String::from).or(self.outline.edition.take());
        self.outline.title = self.reader.text(&spec.title).or(self.outline.title.take());
    }

    /// Editions are chosen by date, so one that is not later would never judge a journal, or judge the wrong ones.
    fn check_order(&mut self, spec: &Spec, earlier: &Edition) {
        let Some((own, since)) = spec.in_force.as_ref().zip(earlier.in_force) else { return };
        if date::parse(own.str(), "").is_ok_and(|day| day <= since) {
            let (name, en, ru) = (&earlier.name, date::show(since, Lang::En), date::show(since, Lang::Ru));
            let message = say!(
                "this edition must come into force after `{name}`, which it extends",
                "эта редакция должна вступить в силу позже редакции `{name}`, которую она изменяет"
            );
            let help = say!("Give a day after {en}.", "Укажите день позже {ru}.");
            self.report(Problem::new("edition", message).at(&own.0.spot).help(help));
        }
    }

    fn take_part(&mut self, user: &str, node: &Node) {
        let Some(Use { part, prefix, label, mark }) = self.reader.read_short(node, "part") else {
            self.whole = false;
            return;
        };
        let mut path = part_path(user, part.str());
        if !self.files.has(&path) {
            let own = format!("{}/", standard_of(user));
            let parts = self
                .files
                .paths()
                .filter_map(|path| path.strip_suffix(".yaml"))
                .filter(|path| path.contains("/parts/"));
            let parts: Vec<String> = parts.map(|path| path.replace("/parts/", "/").replace(&own, "")).collect();
            let problem =
                Problem::new("unknown-name", say!("there is no part {path}", "нет части {path}")).at(&part.0.spot);
            self.report(problem.help(suggest(part.str(), parts.iter().map(String::as_str))));
            // With the part that was meant, the rest can be checked in the same run.
            let Some(meant) = nearest(part.str(), parts.iter().map(String::as_str)) else {
                self.whole = false;
                return;
            };
            path = part_path(user, meant);
        }
        let owner = self.reader.text(&label);
        let prefix = prefix.as_ref().map_or("", |prefix| prefix.str());
        self.take(&path, prefix.into(), owner);
        if let Some(mark) = self.reader.text(&mark).filter(|_| !prefix.is_empty()) {
            let own = self.outline.items.iter_mut().filter(|item| *item.prefix == *prefix);
            own.for_each(|item| item.mark = Some(mark.clone()));
        }
    }

    fn section(&mut self, key: &str, at: &Node) -> Option<Section> {
        let found = Section::ALL.into_iter().find(|section| section.key() == key);
        if found.is_none() {
            let problem = Problem::new(
                "unknown-key",
                say!("`{key}` is not a section of a spec", "в методике не бывает раздела `{key}`"),
            )
            .at(&at.spot);
            let item = self.outline.items.iter().find(|item| item.name == key);
            let help = item.map(|item| {
                say!("Name its section first: `{}.{key}`.", "Сначала укажите раздел: `{}.{key}`.", item.section.key())
            });
            self.report(problem.help(help.unwrap_or_else(|| suggest(key, Section::ALL.map(Section::key)))));
        }
        found
    }

    fn existing(&mut self, section: Section, name: &str, at: &Node, prefix: &str) -> Option<usize> {
        let position =
            |name: &str| self.outline.items.iter().position(|item| item.section == section && item.name == name);
        let found = position(&full_name(section, prefix, name)).or_else(|| position(name));
        if found.is_none() && self.whole && !self.lost.iter().any(|lost| lost == name) {
            let names = self.outline.items.iter().filter(|item| item.section == section).map(|item| item.name.as_str());
            let message = say!(
                "no used part or earlier edition has `{name}` under `{}`",
                "ни в подключённых частях, ни в прежней редакции нет `{name}` в разделе `{}`",
                section.key()
            );
            let help = match self.outline.items.is_empty() {
                true => say!(
                    "Name the earlier edition under `extends`, or the part under `use`.",
                    "Укажите прежнюю редакцию в `extends` или часть в `use`."
                ),
                false => {
                    let (near, key) = (suggest(name, names), section.key());
                    say!(with near; "{near} A new item goes under `{key}` itself.", "{near} Новое добавляют прямо в раздел `{key}`.")
                }
            };
            self.report(Problem::new("unknown-name", message).at(&at.spot).help(help));
        }
        found
    }

    fn amend(&mut self, key: &Node, items: &Node, prefix: &str) {
        let Some(section) = self.section(key.str(), key) else { return };
        if !items.is_map() {
            self.report(wrong_shape(items, say!("`name: ...` lines", "набор строк `имя: ...`")));
        }
        for (name, change) in items.entries() {
            let Some(first) = self.existing(section, name.str(), name, prefix) else { continue };
            if let Some(problem) = stale_limit(&self.outline.items[first].node, change) {
                self.report(problem);
            }
            if let Some(rows) = change.get(CHANGE).filter(|_| section == Section::Lookups) {
                let lookup = merged(&self.outline.items[first].node, &without(change, CHANGE));
                self.outline.items[first].node = changed_rows(&lookup, rows, &mut self.reader.problems);
                continue;
            }
            // Several files may add columns to one table: each column is amended where it is defined.
            let columns = change.get("columns").filter(|columns| section == Section::Tables && columns.is_map());
            let items = &mut self.outline.items;
            for column in columns.iter().flat_map(|columns| columns.entries()) {
                let defines = |item: &Item| {
                    item.section == section
                        && item.name == items[first].name
                        && item.node.at("columns").get(column.0.str()).is_some()
                };
                let index = items.iter().position(defines).unwrap_or(first);
                items[index].node =
                    merged(&items[index].node, &change.with_kind(Kind::Map([column.clone()].into())).under("columns"));
            }
            items[first].node = merged(
                &items[first].node,
                &if columns.is_some() { without(change, "columns") } else { change.clone() },
            );
        }
    }
}

fn without(mapping: &Node, key: &str) -> Node {
    mapping.with_kind(Kind::Map(mapping.entries().iter().filter(|(own, _)| own.str() != key).cloned().collect()))
}

pub fn not_encoded(reader: &mut Reader, written: &Option<Several<NotEncoded>>) -> Vec<(String, Text)> {
    let nodes = written.iter().flat_map(|list| list.0.items());
    nodes
        .filter_map(|node| {
            let NotEncoded { clause, reason } = reader.read(node)?;
            Some((clause.str().to_string(), reader.text(&Some(reason))?))
        })
        .collect()
}

fn full_name(section: Section, prefix: &str, name: &str) -> String {
    match section {
        Section::Rules | Section::Charts => format!("{}{name}", prefix.replace('_', "-")),
        _ => format!("{prefix}{name}"),
    }
}
