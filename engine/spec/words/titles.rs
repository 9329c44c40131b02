//! The titles of all procedures, known without compiling any.

use super::dictionary::{Dictionary, Phrase};
use super::written;
use crate::spec::SpecFiles;
use crate::spec::strict::Reader;

pub struct Titles {
    dictionary: Dictionary,
    phrases: Vec<(String, Phrase)>,
}

impl Titles {
    pub fn read<'i>(files: &SpecFiles, ids: impl Iterator<Item = &'i str>) -> Titles {
        // What is wrong with a vocabulary file is reported with the procedures that use it.
        let mut reader = Reader::default();
        let common = written::read(files, &mut reader, |path| path.starts_with("common/"));
        let dictionary = Dictionary::new(common.iter().map(|(_, words)| words), &mut reader);
        let mut titles = Titles { dictionary, phrases: Vec::new() };
        for (standard, all) in
            files.paths().filter_map(|path| Some((written::standard_of(path)?, files.section(path, "titles")?)))
        {
            for (name, phrases) in all.entries() {
                reader
                    .scalars(phrases)
                    .iter()
                    .for_each(|phrase| titles.add(&format!("{standard}/{}", name.str()), phrase.str()));
            }
        }
        let untitled: Vec<&str> = ids.filter(|id| titles.phrases.iter().all(|(own, _)| own != id)).collect();
        for id in untitled {
            let Some(title) = files.section(&format!("{id}.yaml"), "title") else { continue };
            let texts = title.entries().iter().map(|(_, text)| text).chain(title.text().map(|_| &title));
            texts.for_each(|text| titles.add(id, text.str()));
        }
        titles
    }

    fn add(&mut self, id: &str, phrase: &str) {
        self.phrases.push((id.into(), self.dictionary.phrase(phrase)));
    }

    /// The procedures whose titles a text holds, each with the words of its longest phrase there.
    pub fn found_in(&self, text: &str) -> Vec<(&str, usize)> {
        let words = self.dictionary.words(text);
        let mut found: Vec<(&str, usize)> = Vec::new();
        for (id, phrase) in self.phrases.iter().filter(|(_, phrase)| phrase.find(&words, 80, false).is_some()) {
            match found.iter_mut().find(|(known, _)| known == id) {
                Some((_, length)) => *length = phrase.needed.len().max(*length),
                None => found.push((id, phrase.needed.len())),
            }
        }
        found
    }
}
