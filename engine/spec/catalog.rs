//! Which procedures there are, and choosing an edition of one. Each is compiled on first use.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use super::edition::{Edition, Loaded, editions};
use super::files::{procedure_of, standard_of};
use super::mappings::Mappings;
use super::outline::not_encoded;
use super::strict::Reader;
use super::words::{Keywords, Titles};
use super::{SpecFiles, compile, written};
use crate::lang::{Lang, Text, say};
use crate::quantity::date;
use crate::source::yaml::{Kind, Node};
use crate::source::{Problem, Source};
use crate::spelling::{nearest, suggest};

pub struct Catalog {
    pub files: SpecFiles,
    procedures: BTreeMap<String, Known>,
    question: Option<(String, Node)>,
    keywords: OnceLock<Keywords>,
    titles: OnceLock<Titles>,
    recognisable: OnceLock<Vec<String>>,
    /// For `check`, for `review`, and those that must be asked for.
    ags_readers: [OnceLock<Vec<String>>; 3],
    ags_mappings: OnceLock<Mappings>,
}

/// What has been found out about a procedure.
#[derive(Default)]
struct Known {
    editions: OnceLock<Vec<Edition>>,
    ags_groups: OnceLock<Vec<String>>,
}

impl Catalog {
    pub fn new(files: SpecFiles) -> Catalog {
        let procedures = files.procedures().into_iter().map(|id| (id.to_string(), Known::default())).collect();
        Catalog {
            files,
            procedures,
            question: None,
            keywords: OnceLock::new(),
            titles: OnceLock::new(),
            recognisable: OnceLock::new(),
            ags_readers: Default::default(),
            ags_mappings: OnceLock::new(),
        }
    }

    pub fn keywords(&self) -> &Keywords {
        self.keywords.get_or_init(|| Keywords::read(&self.files, &mut Reader::default()))
    }

    pub fn titles(&self) -> &Titles {
        self.titles.get_or_init(|| Titles::read(&self.files, self.recognisable()))
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.procedures.keys().map(String::as_str)
    }

    /// The editions of a procedure, oldest first.
    pub fn editions(&self, id: &str) -> &[Edition] {
        self.procedures.get(id).map_or(&[], |known| known.editions.get_or_init(|| editions(&self.files, id)))
    }

    /// The id that a name means: itself in any letter case, or the one procedure so called.
    pub fn identify(&self, name: &str) -> Result<&str, Problem> {
        if let Some((id, _)) = self.procedures.get_key_value(name) {
            return Ok(id);
        }
        let folded = crate::spelling::fold(name);
        let short = |id: &'_ str| id.rsplit('/').next().map(crate::spelling::fold);
        let mut matching =
            self.ids().filter(|id| crate::spelling::fold(id) == folded || short(id).as_ref() == Some(&folded));
        if let (Some(id), None) = (matching.next(), matching.next()) {
            return Ok(id);
        }
        let by_tail = || {
            let tail = nearest(name.rsplit('/').next()?, self.ids().filter_map(|id| id.rsplit('/').next()))?;
            self.ids().find(|id| id.ends_with(&format!("/{tail}")))
        };
        let help = match by_tail().or_else(|| nearest(name, self.ids())) {
            Some(id) => suggest(id, [id]),
            None => say!(
                "`geoaudit list` shows them all; `--specs` adds more.",
                "Список даёт `geoaudit list`; свои добавляет `--specs`."
            ),
        };
        Err(Problem::new("unknown-procedure", say!("there is no procedure `{name}`", "нет методики `{name}`"))
            .help(help))
    }

    /// The edition that judges a journal: the one named after `@`; else the one in force on its `date`; else the
    /// one in force today.
    pub fn choose(&self, name: &str, date: Option<f64>) -> Result<&Edition, Problem> {
        let usual = self.usual(name)?;
        if name.contains('@') {
            return Ok(usual);
        }
        let id = procedure_of(&usual.path).unwrap_or_default();
        let editions = self.editions(id);
        let on_date = date.and_then(|date| editions.iter().rfind(|edition| edition.is_in_force(date)));
        on_date.or(usual.is_in_force(date::now()).then_some(usual)).ok_or_else(|| not_in_force(id, &editions[0]))
    }

    /// Whether a journal's date has a say in what judges it.
    pub fn goes_by_date(&self, id: &str) -> bool {
        !matches!(self.editions(id), [only] if only.is_in_force(date::now()))
    }

    /// The edition to show or to start from: the one named after `@`; else the one in force today; else the latest.
    pub fn usual(&self, name: &str) -> Result<&Edition, Problem> {
        let (name, wanted) = name.split_once('@').map_or((name, None), |(name, edition)| (name, Some(edition.trim())));
        let id = self.identify(name.trim())?;
        let editions = self.editions(id);
        let found = match wanted {
            Some(wanted) => editions.iter().find(|edition| edition.name == wanted),
            None => editions.iter().rfind(|edition| edition.is_in_force(date::now())).or(editions.last()),
        };
        found.ok_or_else(|| {
            let wanted = wanted.unwrap_or_default();
            let known = editions.iter().map(|edition| edition.name.as_str()).collect::<Vec<_>>().join(", ");
            Problem::new("edition", say!("{id} has no edition `{wanted}`", "у {id} нет редакции `{wanted}`"))
                .help(say!("Its editions are: {known}.", "Есть редакции: {known}."))
        })
    }

    pub fn load(&self, edition: &Edition) -> Loaded {
        let id = procedure_of(&edition.path).unwrap_or_default();
        edition
            .loaded
            .get_or_init(|| compile::procedure(&self.files, id, &edition.path, self.question_for(id)).map(Arc::new))
            .clone()
    }

    /// The same specs, in which one procedure also has a formula to work.
    pub fn asking(&self, id: &str, formula: &str) -> Catalog {
        let node = Node { kind: Kind::Plain, spot: Source::new("formula", formula).spot(0..formula.len()) };
        Catalog { question: Some((id.into(), node)), ..Catalog::new(self.files.clone()) }
    }

    fn question_for(&self, id: &str) -> Option<&Node> {
        self.question.as_ref().filter(|(own, _)| own == id).map(|(_, formula)| formula)
    }

    pub fn get(&self, name: &str) -> Loaded {
        self.load(self.usual(name)?)
    }

    pub fn draft(&self, edition: &Edition) -> compile::Draft {
        compile::draft(&self.files, procedure_of(&edition.path).unwrap_or_default(), &edition.path, None)
    }

    /// The procedures that may have `text` in their AGS mapping: a way to find a few without compiling all.
    fn mentioning(&self, text: &str) -> BTreeSet<&str> {
        let mappings = self.ags_mappings.get_or_init(|| Mappings::find(&self.files));
        mappings.mentioning(&self.files, text)
    }

    /// The procedures that may take AGS groups without being asked, in `check` or in a review.
    pub fn unasked_ags_readers(&self, review: bool) -> &[String] {
        self.ags_readers[usize::from(review)].get_or_init(|| {
            let keys = ["by_default: true", "in_review: true"].into_iter().take(1 + usize::from(review));
            let ids: BTreeSet<&str> = keys.flat_map(|key| self.mentioning(key)).collect();
            ids.into_iter().map(String::from).collect()
        })
    }

    /// Those that take them only when asked.
    pub fn asked_ags_readers(&self) -> &[String] {
        self.ags_readers[2].get_or_init(|| {
            let unasked = self.unasked_ags_readers(true);
            self.mentioning("\nags:").into_iter().map(String::from).filter(|id| !unasked.contains(id)).collect()
        })
    }

    /// The AGS groups that a procedure reads. It is compiled only if its one file does not list them.
    pub fn ags_groups(&self, id: &str) -> &[String] {
        let listed = || {
            let [only] = self.editions(id) else { return None };
            let groups = self.files.section(&only.path, "ags")?.get("groups")?.clone();
            Some(groups.items().iter().map(|group| group.str().to_uppercase()).collect())
        };
        let find = || listed().or_else(|| Some(self.get(id).ok()?.ags.as_ref()?.groups.clone())).unwrap_or_default();
        self.procedures.get(id).map_or(&[], |known| known.ags_groups.get_or_init(find))
    }

    /// Whether a procedure's rows are other journals.
    pub fn is_across(&self, id: &str) -> bool {
        let path = format!("{id}.yaml");
        self.files.mentions(&path, "\ngather:") || self.files.section(&path, "gather").is_some()
    }

    /// Whether such a procedure may take the tests of AGS files without being asked.
    pub fn may_gather_ags(&self, id: &str) -> bool {
        let mut files = self.files.paths_under(id).filter(|path| procedure_of(path) == Some(id));
        files.any(|path| self.files.mentions(path, "in_ags"))
    }

    /// The procedures that a sheet which names none may be a journal of.
    pub fn recognisable(&self) -> impl Iterator<Item = &str> {
        self.recognisable
            .get_or_init(|| {
                let is_reserved = |standard: &str| {
                    self.files.mentions(&format!("{standard}/standard.yaml"), "only_when_named")
                        && self.standard(standard).is_some_and(|own| own.only_when_named)
                };
                self.ids().filter(|id| !is_reserved(standard_of(id)) && !self.is_across(id)).map(String::from).collect()
            })
            .iter()
            .map(String::as_str)
    }

    /// The clauses of a standard that none of its procedures encodes.
    pub fn not_encoded(&self, standard: &str) -> Vec<(String, Text)> {
        self.standard(standard).map(|own| not_encoded(&mut Reader::default(), &own.not_encoded)).unwrap_or_default()
    }

    /// What is wrong with it is reported with its procedures.
    fn standard(&self, name: &str) -> Option<written::Standard> {
        Reader::default().read(&self.files.parsed(&format!("{name}/standard.yaml")).ok()?)
    }
}

fn not_in_force(id: &str, first: &Edition) -> Problem {
    let (name, since) = (&first.name, first.in_force.unwrap_or_default());
    let (en, ru) = (date::show(since, Lang::En), date::show(since, Lang::Ru));
    let message = say!("no edition of {id} is in force before {en}", "до {ru} не действует ни одна редакция {id}");
    Problem::new("edition", message).help(say!(
        "To judge the journal by it all the same, name the edition: `{id}@{name}`.",
        "Чтобы всё же проверить журнал по ней, укажите редакцию: `{id}@{name}`."
    ))
}
