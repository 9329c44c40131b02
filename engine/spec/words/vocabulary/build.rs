//! Gathering a procedure's vocabulary from its spec and from the files in `words/`.

use super::Vocabulary;
use crate::expr::{SlotId, Type};
use crate::lang::say;
use crate::maps::HashMap;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::files::standard_of;
use crate::spec::strict::{Named, Reader, Several, wrong_shape};
use crate::spec::words::dictionary::Dictionary;
use crate::spec::words::sense::Owner;
use crate::spec::words::written::{self, Pattern, Series, Words};
use crate::spec::words::{EntryPattern, Keyword, Sense, Target};
use crate::spec::{About, Definition, Procedure, SpecFiles};

struct Builder<'a> {
    procedure: &'a Procedure,
    reader: Reader,
    slots: HashMap<String, SlotId>,
    /// With the empty one first.
    prefixes: Vec<(String, Owner)>,
    senses: HashMap<Target, usize>,
    built: Vocabulary,
}

impl Vocabulary {
    pub fn of(procedure: &Procedure, files: &SpecFiles) -> Vocabulary {
        let mut reader = Reader::default();
        let (standard, name) = (standard_of(&procedure.id), procedure.id.rsplit('/').next().unwrap_or_default());
        let all = written::read(files, &mut reader, |path| ["common", standard].contains(&standard_of(path)));
        let serves = |words: &&Words| {
            let listed = words.procedures.as_ref().map(|list| list.0.items());
            listed.is_none_or(|list| list.iter().any(|node| node.str() == name || node.str() == procedure.id))
        };
        let all: Vec<&Words> = all.iter().map(|(_, words)| words).filter(serves).collect();
        let dictionary = Dictionary::new(all.iter().copied(), &mut reader);
        let mut builder = Builder {
            procedure,
            reader,
            slots: procedure.slot_ids().map(|slot| (procedure.path(slot), slot)).collect(),
            prefixes: vec![(String::new(), Owner { implied: true, ..Owner::default() })],
            senses: HashMap::default(),
            built: Vocabulary { dictionary, ..Vocabulary::default() },
        };
        all.iter().for_each(|words| builder.prefixes(words));
        builder.spec();
        for words in all {
            builder.names(words);
            builder.values(words);
            builder.layouts(words);
        }
        builder.owners();
        Vocabulary { problems: builder.reader.problems, ..builder.built }
    }
}

impl Builder<'_> {
    fn prefixes(&mut self, words: &Words) {
        for (key, phrases) in written::phrases(&mut self.reader, &words.prefixes) {
            if !self.procedure.outline.items.iter().any(|item| item.name.starts_with(key.str())) {
                continue;
            }
            let known = self.prefixes.iter().position(|(prefix, _)| prefix == key.str());
            self.prefixes.extend(known.is_none().then(|| (key.str().into(), Owner::default())));
            let at = known.unwrap_or(self.prefixes.len() - 1);
            let owner = &mut self.prefixes[at].1;
            for phrase in phrases.into_iter().map(Node::str) {
                owner.implied |= phrase.is_empty();
                owner.phrases.extend((!phrase.is_empty()).then(|| self.built.dictionary.phrase(phrase)));
            }
        }
    }

    fn add(&mut self, target: Target, phrase: &str) {
        let names_something = match target {
            Target::Input(slot) => matches!(self.procedure.slot(slot).ty, Type::Text(None)),
            other => other == Target::Keyword(Keyword::Id),
        };
        let Vocabulary { senses, dictionary, by_word, .. } = &mut self.built;
        let at = *self.senses.entry(target).or_insert_with(|| {
            senses.push(Sense::new(target, names_something));
            senses.len() - 1
        });
        let phrase = dictionary.phrase(phrase);
        if !phrase.needed.is_empty() && !senses[at].phrases.contains(&phrase) {
            by_word.entry(phrase.needed[0]).or_default().push(at);
            senses[at].phrases.push(phrase);
        }
    }

    /// The prefix that a name starts with, if the vocabulary has words for it.
    fn prefix_of(&self, name: &str) -> usize {
        self.prefixes.iter().rposition(|(prefix, _)| name.starts_with(prefix)).unwrap_or(0)
    }

    /// A spec's own name for something. The words of its owner are matched apart.
    fn add_own(&mut self, target: Target, path: &str, spelling: &str) {
        let prefix = &self.prefixes[self.prefix_of(path)].0;
        let own = match prefix.is_empty() {
            true => spelling,
            false => spelling
                .split_once(": ")
                .map(|(_, own)| own)
                .or(spelling.strip_prefix(prefix.as_str()))
                .unwrap_or(spelling),
        };
        self.add(target, own);
    }

    fn spec(&mut self) {
        let procedure = self.procedure;
        let labels = |about: &'_ About| [about.label.en.clone()].into_iter().chain(about.label.ru.clone());
        for table in std::iter::once(None).chain(procedure.journal_tables().map(Some)) {
            for slot in procedure.entries(table) {
                let target = procedure.as_table(slot).map_or(Target::Input(slot), Target::Table);
                procedure.spellings(slot).for_each(|spelling| self.add_own(target, &procedure.path(slot), spelling));
                for member in procedure.slot(slot).ty.choice().iter().flat_map(|choice| &choice.members) {
                    member.spellings().for_each(|spelling| self.add_value(slot, spelling, &member.name));
                }
            }
        }
        for result in &procedure.results {
            for spelling in labels(&result.about).chain(result.aliases.clone()) {
                self.add_own(Target::Claim(result.slot), &result.about.name, &spelling);
            }
        }
        // What reports show row by row is a result too, unless a journal means an input by that label.
        for &slot in procedure.tables.iter().flat_map(|table| &table.show) {
            let own = procedure.slot(slot);
            let Some(root) = own.table.and_then(|table| procedure.journal_table_of(table)) else { continue };
            let is_free = |label: &String| procedure.recognise(Some(root), label).is_none();
            if matches!(own.definition, Definition::Formula(_)) && labels(&own.about).all(|label| is_free(&label)) {
                labels(&own.about).for_each(|label| self.add(Target::Claim(slot), &label));
            }
        }
        for keyword in Keyword::ALL.into_iter().filter(|keyword| !matches!(keyword, Keyword::From | Keyword::To)) {
            procedure.keywords().spellings(keyword).for_each(|spelling| self.add(Target::Keyword(keyword), spelling));
        }
    }

    fn target(&self, path: &str) -> Option<Target> {
        let procedure = self.procedure;
        let result = |name: &str| {
            procedure.results.iter().find(|result| result.about.name == name).map(|result| Target::Claim(result.slot))
        };
        let slot = self.slots.get(path).copied();
        match slot.map(|slot| (slot, procedure.as_table(slot))) {
            Some((_, Some(table))) => Some(Target::Table(table)),
            Some((slot, None)) if procedure.slot(slot).input().is_some() => Some(Target::Input(slot)),
            _ => result(path).or(slot.map(Target::Claim)),
        }
    }

    /// What a path stands for, under each prefix. Takes note of the path for lint.
    fn targets(&mut self, key: &Node, path: &str) -> Vec<Target> {
        let procedure = self.procedure;
        let under = |prefix: &String| match path.strip_prefix("reported.") {
            Some(name) => {
                let named = procedure.results.iter().find(|result| result.about.name == format!("{prefix}{name}"));
                named.map(|result| Target::Claim(result.slot))
            }
            None => self.target(&format!("{prefix}{path}")),
        };
        let mut targets: Vec<Target> = self.prefixes.iter().filter_map(|(prefix, _)| under(prefix)).collect();
        targets.extend((path == "id").then_some(Target::Keyword(Keyword::Id)));
        self.built.paths.push((key.spot.clone(), !targets.is_empty()));
        self.built.named.extend(targets.iter().filter_map(|target| slot_of(*target)));
        targets
    }

    fn slots(&mut self, key: &Node) -> Vec<SlotId> {
        self.targets(key, key.str()).into_iter().filter_map(slot_of).collect()
    }

    fn listed(&mut self, list: &Option<Several<String>>) -> Vec<Target> {
        self.reader.list(list).into_iter().flat_map(|key| self.targets(key, key.str())).collect()
    }

    fn names(&mut self, words: &Words) {
        for (key, phrases) in written::phrases(&mut self.reader, &words.titles) {
            let is_own = self.procedure.id.rsplit('/').next() == Some(key.str());
            self.built.paths.push((key.spot.clone(), is_own));
            self.built
                .titles
                .extend(phrases.iter().filter(|_| is_own).map(|phrase| self.built.dictionary.phrase(phrase.str())));
        }
        for (key, phrases) in written::phrases(&mut self.reader, &words.names) {
            for target in self.targets(key, key.str()) {
                phrases.iter().for_each(|phrase| self.add(target, phrase.str()));
            }
        }
        for (key, phrases) in written::phrases(&mut self.reader, &words.offsets) {
            for slot in self.slots(key) {
                phrases.iter().for_each(|phrase| self.add(Target::Offset(slot), phrase.str()));
            }
        }
        for phrase in self.reader.list(&words.captions) {
            self.add(Target::Caption, phrase.str());
        }
        for phrase in self.reader.list(&words.descriptions) {
            match self.slots.get(phrase.str()) {
                Some(slot) => _ = self.built.described.insert(*slot),
                None => self.add(Target::Description, phrase.str()),
            }
        }
    }

    fn add_value(&mut self, slot: SlotId, phrase: &str, value: &str) {
        let phrase = self.built.dictionary.phrase(phrase);
        if !phrase.needed.is_empty() {
            self.built.values.entry(slot).or_default().push((phrase, value.into()));
        }
    }

    /// Procedures may give one input different choices.
    fn takes(&self, slot: SlotId, value: &str) -> bool {
        match &self.procedure.slot(slot).ty {
            Type::Text(Some(choice)) => choice.member(value).is_some(),
            Type::Flag => matches!(value, "yes" | "no"),
            Type::Number(_) => crate::quantity::number::with_unit(value).is_some(),
            _ => false,
        }
    }

    fn values(&mut self, words: &Words) {
        for (key, values) in self.reader.entries(&words.values) {
            self.reader.problems.extend(
                (!values.is_map())
                    .then(|| wrong_shape(values, say!("`value: [phrases]` lines", "набор строк `значение: [фразы]`"))),
            );
            for (slot, (value, phrases)) in
                self.slots(key).into_iter().flat_map(|slot| values.entries().iter().map(move |entry| (slot, entry)))
            {
                let takes = self.takes(slot, value.str());
                self.built.paths.push((value.spot.clone(), takes));
                for phrase in self.reader.scalars(phrases).into_iter().filter(|_| takes) {
                    self.add_value(slot, phrase.str(), value.str());
                }
            }
        }
        for (key, phrases) in written::phrases(&mut self.reader, &words.mentions) {
            let facts = self.facts(key);
            for phrase in phrases.iter().filter(|_| !facts.is_empty()) {
                self.built.mentions.push((self.built.dictionary.phrase(phrase.str()), facts.clone()));
                // What says so with no label says so under the label too.
                facts.iter().for_each(|(slot, value)| self.add_value(*slot, phrase.str(), value));
            }
        }
        for (key, patterns) in self.reader.entries(&words.entries) {
            for slot in self.slots(key) {
                patterns.items().iter().for_each(|pattern| self.entry(slot, pattern));
            }
        }
    }

    /// `path=value, path=value`. Of twins it takes the one that needs no word; the text around a mention may say otherwise.
    fn facts(&mut self, key: &Node) -> Vec<(SlotId, String)> {
        let mut facts = Vec::new();
        for pair in key.str().split(", ") {
            let Some((path, value)) = pair.split_once('=').map(|(path, value)| (path.trim(), value.trim())) else {
                self.reader.problems.push(wrong_shape(key, say!("`path=value`", "пара `имя=значение`")));
                continue;
            };
            let (implied, others): (Vec<_>, Vec<_>) = self.prefixes.iter().partition(|(_, owner)| owner.implied);
            let slot = implied
                .into_iter()
                .chain(others)
                .find_map(|(prefix, _)| self.slots.get(&format!("{prefix}{path}")).copied());
            let is_text = |slot: &SlotId| matches!(self.procedure.slot(*slot).ty, Type::Text(None));
            facts.extend(
                slot.filter(|slot| self.takes(*slot, value) || is_text(slot)).map(|slot| (slot, value.to_string())),
            );
        }
        self.built.paths.push((key.spot.clone(), !facts.is_empty()));
        facts
    }

    fn entry(&mut self, slot: SlotId, node: &Node) {
        let Some(Pattern { pattern, largest_first }) = self.reader.read_short(node, "pattern") else { return };
        let (procedure, path) = (self.procedure, self.procedure.path(slot));
        let beside = |name: &str| match procedure.slot(slot).table {
            _ if name.is_empty() => Some(slot),
            Some(table) => procedure.table(table).columns.get(name.rsplit('.').next()?).copied(),
            None => self
                .slots
                .get(&format!("{}{name}", self.prefixes[self.prefix_of(&path)].0))
                .or(self.slots.get(name))
                .copied(),
        };
        let parsed = EntryPattern::parse(pattern.str(), largest_first, beside);
        // A range may be written in words too.
        let keywords = procedure.keywords();
        let worded = pattern.str().split_once("}-{").into_iter().flat_map(|(first, second)| {
            let opened = keywords.spellings(Keyword::From).chain([""]);
            opened.flat_map(move |from| {
                keywords.spellings(Keyword::To).chain(["-"]).map(move |to| format!("{from} {first}}} {to} {{{second}"))
            })
        });
        let worded: Vec<_> = worded.filter_map(|text| EntryPattern::parse(&text, largest_first, beside)).collect();
        if !pattern.str().contains('{') {
            let problem = Problem::new(
                "shape",
                say!("this pattern has no place for a number", "в этом шаблоне нет места для числа"),
            )
            .at(&pattern.0.spot);
            self.reader
                .problems
                .push(problem.help(say!("Write `{{}}` where the number stands.", "Поставьте `{{}}` на месте числа.")));
        }
        self.built.paths.push((pattern.0.spot.clone(), parsed.is_some()));
        self.built.entries.extend(parsed.into_iter().chain(worded).map(|parsed| (slot, parsed)));
    }

    /// Columns, each with others of its own table.
    fn pairs(&mut self, named: &Option<Named<Several<String>>>) -> Vec<(SlotId, SlotId)> {
        let mut pairs = Vec::new();
        for (key, others) in written::phrases(&mut self.reader, named) {
            for slot in self.slots(key) {
                let columns = self.procedure.slot(slot).table.map(|table| &self.procedure.table(table).columns);
                pairs.extend(others.iter().filter_map(|name| Some((slot, *columns?.get(name.str())?))));
            }
        }
        pairs
    }

    fn layouts(&mut self, words: &Words) {
        let slots = |targets: Vec<Target>| targets.into_iter().filter_map(slot_of);
        let [across, by_labels, splits, summed, any_unit] =
            [&words.across, &words.by_labels, &words.splits, &words.summed, &words.any_unit]
                .map(|list| self.listed(list));
        self.built.across.extend(across);
        self.built.by_labels.extend(by_labels.into_iter().filter_map(|target| match target {
            Target::Table(table) => Some(table),
            _ => None,
        }));
        self.built.splits.extend(slots(splits));
        let (derived, running) = (self.pairs(&words.derived), self.pairs(&words.running));
        self.built.derived.extend(derived);
        self.built.running.extend(running);
        self.built.summed.extend(slots(summed));
        self.built.any_unit.extend(slots(any_unit));
        let Some(Series { key, may_differ }) = words.series.as_ref().and_then(|series| self.reader.read(&series.0))
        else {
            return;
        };
        let may_differ = self.listed(&may_differ);
        self.built.may_differ.extend(slots(may_differ));
        if let Some(key) = key {
            let procedure = self.procedure;
            let columns =
                procedure.journal_tables().filter_map(|table| procedure.table(table).columns.get(key.str()).copied());
            self.built.keys = columns.filter(|slot| procedure.slot(*slot).input().is_some()).collect();
            self.built.paths.push((key.0.spot.clone(), !self.built.keys.is_empty()));
        }
    }

    /// Gives each prefixed input, and each that has prefixed twins, the words that tell them apart.
    fn owners(&mut self) {
        let procedure = self.procedure;
        let mut twins: HashMap<String, Vec<(SlotId, Owner)>> = HashMap::default();
        for slot in procedure.entries(None).filter(|_| self.prefixes.len() > 1) {
            let name = &procedure.slot(slot).about.name;
            let (prefix, owner) = &self.prefixes[self.prefix_of(name)];
            twins.entry(name[prefix.len()..].into()).or_default().push((slot, owner.clone()));
        }
        self.built.twins = twins.into_values().filter(|twins| twins.len() > 1).collect();
        for at in 0..self.built.senses.len() {
            let path = match self.built.senses[at].target {
                Target::Table(table) => procedure.table_about(table).name.clone(),
                Target::Input(slot) => procedure.path(slot),
                Target::Claim(slot) => procedure
                    .results
                    .iter()
                    .find(|result| result.slot == slot)
                    .map_or_else(|| procedure.path(slot), |result| result.about.name.clone()),
                _ => continue,
            };
            let own = self.prefix_of(&path);
            let has_twin =
                || self.prefixes[1..].iter().any(|(prefix, _)| self.target(&format!("{prefix}{path}")).is_some());
            if own > 0 || has_twin() {
                let others = self.prefixes.iter().enumerate().filter(|(other, _)| *other != own);
                let rivals = others
                    .flat_map(|(_, (_, owner))| &owner.phrases)
                    .filter(|phrase| phrase.needed.len() == 1)
                    .map(|phrase| phrase.needed[0]);
                self.built.senses[at].owner = Some(Owner { rivals: rivals.collect(), ..self.prefixes[own].1.clone() });
            }
        }
    }
}

fn slot_of(target: Target) -> Option<SlotId> {
    match target {
        Target::Input(slot) | Target::Claim(slot) => Some(slot),
        _ => None,
    }
}
