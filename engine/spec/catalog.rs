//! Which procedures there are, and choosing an edition of one. Each is compiled on first use.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::outline::{not_encoded, standard_of};
use super::strict::Reader;
use super::words::{Keywords, Titles};
use super::{Procedure, SpecFiles, compile, written};
use crate::lang::{Text, nearest, say, suggest};
use crate::quantity::date;
use crate::source::Problem;

/// A procedure, or all that is wrong with its spec.
pub type Loaded = Result<Arc<Procedure>, Vec<Problem>>;

pub struct Edition {
    pub name: String,
    pub path: String,
    pub in_force: Option<f64>,
    loaded: OnceLock<Loaded>,
}

pub struct Catalog {
    pub files: SpecFiles,
    procedures: BTreeMap<String, OnceLock<Vec<Edition>>>,
    keywords: OnceLock<Keywords>,
    titles: OnceLock<Titles>,
}

impl Catalog {
    pub fn new(files: SpecFiles) -> Catalog {
        let procedures = files.paths().filter_map(procedure_of).map(|id| (id.to_string(), OnceLock::new())).collect();
        Catalog { files, procedures, keywords: OnceLock::new(), titles: OnceLock::new() }
    }

    pub fn keywords(&self) -> &Keywords {
        self.keywords.get_or_init(|| Keywords::read(&self.files, &mut Reader::default()))
    }

    pub fn titles(&self) -> &Titles {
        self.titles.get_or_init(|| Titles::read(&self.files, self.ids()))
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.procedures.keys().map(String::as_str)
    }

    /// The editions of a procedure, oldest first.
    pub fn editions(&self, id: &str) -> &[Edition] {
        self.procedures.get(id).map_or(&[], |known| known.get_or_init(|| editions(&self.files, id)))
    }

    /// The id that a name means: itself in any letter case, or the one procedure so called.
    pub fn identify(&self, name: &str) -> Result<&str, Problem> {
        if let Some((id, _)) = self.procedures.get_key_value(name) {
            return Ok(id);
        }
        let folded = crate::lang::fold(name);
        let short = |id: &'_ str| id.rsplit('/').next().map(crate::lang::fold);
        let mut matching =
            self.ids().filter(|id| crate::lang::fold(id) == folded || short(id).as_ref() == Some(&folded));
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

    /// The edition named after `@`; else the one in force on `date`; else the latest.
    pub fn choose(&self, name: &str, date: Option<f64>) -> Result<&Edition, Problem> {
        let (name, wanted) = name.split_once('@').map_or((name, None), |(name, edition)| (name, Some(edition.trim())));
        let id = self.identify(name.trim())?;
        let editions = self.editions(id);
        let in_force = |edition: &&Edition| date.is_some_and(|date| edition.in_force.is_none_or(|since| since <= date));
        let found = match wanted {
            Some(wanted) => editions.iter().find(|edition| edition.name == wanted),
            None => editions.iter().rfind(in_force).or(editions.last()),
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
        edition.loaded.get_or_init(|| compile::procedure(&self.files, id, &edition.path).map(Arc::new)).clone()
    }

    pub fn get(&self, name: &str) -> Loaded {
        self.load(self.choose(name, None)?)
    }

    /// The procedures whose file holds `text`: a way to find a few without compiling all.
    pub fn mentioning(&self, text: &str) -> impl Iterator<Item = &str> {
        self.ids().filter(move |id| self.files.mentions(&format!("{id}.yaml"), text))
    }

    /// The AGS groups that each procedure reads, found without compiling it.
    pub fn ags_groups(&self) -> impl Iterator<Item = (&str, Vec<String>)> {
        self.mentioning("\nags:").filter_map(|id| {
            let spec = self.files.parsed(&format!("{id}.yaml")).ok()?;
            Some((id, spec.get("ags")?.get("groups")?.items().iter().map(|group| group.str().into()).collect()))
        })
    }

    /// The clauses of a standard that none of its procedures encodes.
    pub fn not_encoded(&self, standard: &str) -> Vec<(String, Text)> {
        let mut reader = Reader::default();
        let node = self.files.parsed(&format!("{standard}/standard.yaml")).ok();
        let written = node.and_then(|node| reader.read::<written::Standard>(&node));
        written.map(|standard| not_encoded(&mut reader, &standard.not_encoded)).unwrap_or_default()
    }
}

/// `standard/name` for the file of any edition of a procedure.
pub fn procedure_of(path: &str) -> Option<&str> {
    let stem = path.strip_suffix(".yaml")?;
    let other =
        stem.contains("/parts/") || stem.contains("/words/") || stem.ends_with("/standard") || stem.ends_with(".test");
    stem.split('@').next().filter(|_| !other)
}

pub fn editions(files: &SpecFiles, id: &str) -> Vec<Edition> {
    let standard = files.parsed(&format!("{}/standard.yaml", standard_of(id))).ok();
    let mut editions: Vec<Edition> = files
        .paths()
        .filter(|path| procedure_of(path) == Some(id))
        .map(|path| {
            let own = files.parsed(path).ok();
            let named = path.trim_end_matches(".yaml").split_once('@').map(|(_, edition)| edition);
            let inherited = standard.as_ref().filter(|_| named.is_none());
            let field = |key| own.as_ref().and_then(|own| own.get(key)).or(inherited.and_then(|node| node.get(key)));
            let name = named.or(field("edition").map(|node| node.str())).unwrap_or_default().into();
            let in_force = field("in_force").and_then(|node| date::parse(node.str(), "").ok());
            Edition { name, path: path.into(), in_force, loaded: OnceLock::new() }
        })
        .collect();
    editions.sort_by(|a, b| a.in_force.partial_cmp(&b.in_force).unwrap_or(std::cmp::Ordering::Equal));
    editions
}
