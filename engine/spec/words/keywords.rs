//! The labels that mean the same in every journal.

use super::written;
use crate::lang::{Lang, say};
use crate::maps::HashMap;
use crate::source::Problem;
use crate::spec::SpecFiles;
use crate::spec::strict::Reader;
use crate::spelling::{bare, fold, suggest};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Keyword {
    Procedure,
    Id,
    Reported,
    /// Heads the optional fields of a template.
    Details,
    /// A column of row numbers.
    Number,
    /// The sheet of remarks in a workbook that went back to the laboratory.
    Remarks,
    /// Opens the letter or the register of a review, which are no journals.
    Review,
    Total,
    Mean,
    Signature,
    /// Says that a table goes on from the sheet before.
    Continued,
    /// The words that open a range and that join its ends.
    From,
    To,
}

impl Keyword {
    pub const ALL: [Keyword; 13] = {
        use Keyword::*;
        [Procedure, Id, Reported, Details, Number, Remarks, Review, Total, Mean, Signature, Continued, From, To]
    };

    /// Its key in a vocabulary file.
    pub fn name(self) -> &'static str {
        [
            "procedure",
            "id",
            "reported",
            "details",
            "number",
            "remarks",
            "review",
            "total",
            "mean",
            "signature",
            "continued",
            "from",
            "to",
        ][self as usize]
    }
}

#[derive(Default)]
pub struct Keywords {
    spellings: [Vec<String>; Keyword::ALL.len()],
    folded: HashMap<String, Keyword>,
}

impl Keywords {
    pub fn read(files: &SpecFiles, reader: &mut Reader) -> Keywords {
        let mut keywords = Keywords::default();
        let mut all = written::read(files, reader, |path| files.mentions(path, "keywords:"));
        // The file that gives most of them gives the labels of templates.
        all.sort_by_key(|(_, words)| std::cmp::Reverse(words.keywords.as_ref().map_or(0, |all| all.0.entries().len())));
        for (_, words) in &all {
            for (key, phrases) in written::phrases(reader, &words.keywords) {
                match Keyword::ALL.into_iter().find(|keyword| keyword.name() == key.str()) {
                    Some(keyword) => {
                        keywords.spellings[keyword as usize].extend(phrases.iter().map(|node| node.str().into()))
                    }
                    None => reader.problems.push(
                        Problem::new(
                            "unknown-key",
                            say!("`{}` is not a keyword", "`{}` — не ключевое слово", key.str()),
                        )
                        .at(&key.spot)
                        .help(suggest(key.str(), Keyword::ALL.map(Keyword::name))),
                    ),
                }
            }
        }
        let spelled = |keyword: Keyword| keywords.spellings(keyword).map(move |word| (fold(word), keyword));
        keywords.folded = Keyword::ALL.into_iter().flat_map(spelled).collect();
        keywords
    }

    pub fn spellings(&self, keyword: Keyword) -> impl Iterator<Item = &str> {
        self.spellings[keyword as usize].iter().map(String::as_str)
    }

    pub fn label(&self, keyword: Keyword, lang: Lang) -> &str {
        self.spellings(keyword).nth(lang as usize).unwrap_or(keyword.name())
    }

    pub fn of(&self, text: &str) -> Option<Keyword> {
        self.folded.get(&fold(bare(text))).copied()
    }
}
