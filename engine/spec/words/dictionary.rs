//! The words that a vocabulary knows, each under a number. Words that mean the same share one.

use std::sync::RwLock;

use super::token::{self, Class, Token};
use super::written::Words;
use crate::maps::{HashMap, HashSet};
use crate::spec::strict::Reader;

pub type WordId = u32;

/// A phrase of the vocabulary.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Phrase {
    /// What a label must hold.
    pub needed: Vec<WordId>,
    /// Neutral words, which it may leave out.
    pub optional: Vec<WordId>,
    /// False for a phrase of symbols and numbers alone.
    pub worded: bool,
}

/// A token of a journal's text, looked up.
#[derive(Clone, Debug)]
pub struct Word {
    pub token: Token,
    /// The known words that it may be: none, one, or several if it is cut short.
    pub ids: Vec<WordId>,
    /// The known words that it would be but for a slip of spelling.
    pub near: Vec<WordId>,
}

/// The words that a token may be, and those that it is a slip away from.
type Searched = [Vec<WordId>; 2];

#[derive(Default)]
pub struct Dictionary {
    ids: HashMap<String, WordId>,
    /// Whole words as the vocabulary spells them.
    spelled: HashMap<String, WordId>,
    count: WordId,
    neutral: HashSet<WordId>,
    contrasts: HashSet<WordId>,
    asides: HashSet<WordId>,
    /// Contrasts of three letters, which symbols take as a subscript: `max`.
    subscripts: HashSet<String>,
    /// Finding what an unknown word may be takes a search of all the known ones, and journals repeat their words.
    searched: RwLock<HashMap<(String, bool), Searched>>,
}

impl Dictionary {
    /// Starts with what these files say of the language as a whole.
    pub fn new<'w>(files: impl Iterator<Item = &'w Words> + Clone, reader: &mut Reader) -> Dictionary {
        let mut dictionary = Dictionary::default();
        for list in files.clone().flat_map(|words| words.alike.iter().flat_map(|lists| lists.0.items())) {
            let tokens: Vec<Token> = reader.scalars(list).iter().flat_map(|node| token::cut(node.str())).collect();
            let known = tokens.iter().find_map(|token| dictionary.ids.get(&token.key()).copied());
            let id = known.unwrap_or_else(|| dictionary.fresh());
            tokens.iter().for_each(|token| _ = dictionary.add(token, Some(id)));
        }
        for words in files {
            let mut tokens =
                |list| reader.list(list).iter().flat_map(|node| token::cut(node.str())).collect::<Vec<_>>();
            let (neutral, contrasts, asides) =
                (tokens(&words.neutral), tokens(&words.contrasts), tokens(&words.asides));
            let short = contrasts.iter().filter(|token| token.text.chars().count() == 3);
            dictionary.subscripts.extend(short.map(|token| token.text.clone()));
            let mut ids =
                |tokens: Vec<Token>| tokens.iter().map(|token| dictionary.add(token, None)).collect::<Vec<_>>();
            let (neutral, contrasts, asides) = (ids(neutral), ids(contrasts), ids(asides));
            dictionary.neutral.extend(neutral);
            dictionary.contrasts.extend(contrasts);
            dictionary.asides.extend(asides);
        }
        dictionary
    }

    fn fresh(&mut self) -> WordId {
        self.count += 1;
        self.count
    }

    fn add(&mut self, token: &Token, like: Option<WordId>) -> WordId {
        let is_whole = token.class == Class::Word && token.ending.is_none();
        if let Some(&id) = self.spelled.get(&token.text).filter(|_| is_whole) {
            return id;
        }
        let key = token.key();
        let id = self.ids.get(&key).copied().or(like).unwrap_or_else(|| self.fresh());
        self.ids.insert(key, id);
        self.spelled.extend(is_whole.then(|| (token.text.clone(), id)));
        id
    }

    /// `Pmax` is `P` and `max`.
    fn cut(&self, text: &str) -> Vec<Token> {
        let mut tokens: Vec<Token> = Vec::new();
        for token in token::cut(text) {
            // `No. 1` is 1.
            let counts =
                |last: &mut Token| token.class == Class::Number && self.is_number_sign(self.ids.get(&last.key()));
            tokens.pop_if(counts);
            let first = text[token.span.clone()].chars().next().map_or(0, char::len_utf8);
            let subscript = token.text.chars().skip(1).collect::<String>();
            if token.class == Class::Number
                || !self.subscripts.contains(&subscript)
                || self.spelled.contains_key(&token.text)
            {
                tokens.push(token);
                continue;
            }
            let (start, end) = (token.span.start, token.span.end);
            for part in [start..start + first, start + first..end] {
                tokens.extend(
                    token::cut(&text[part.clone()]).into_iter().map(|token| Token { span: part.clone(), ..token }),
                );
            }
        }
        tokens
    }

    /// Learns a phrase.
    pub fn phrase(&mut self, text: &str) -> Phrase {
        let mut phrase = Phrase::default();
        for token in self.cut(text) {
            let id = self.add(&token, None);
            let is_optional = self.neutral.contains(&id);
            phrase.worded |= token.class == Class::Word && !is_optional;
            let list = if is_optional { &mut phrase.optional } else { &mut phrase.needed };
            list.extend((!list.contains(&id)).then_some(id));
        }
        // `No.` alone is the number of nothing in particular.
        if phrase.needed.iter().all(|id| self.is_number_sign(Some(id))) {
            phrase.needed.append(&mut phrase.optional);
        }
        phrase
    }

    pub fn words(&self, text: &str) -> Vec<Word> {
        self.cut(text).into_iter().take(80).map(|token| self.look_up(token)).collect()
    }

    fn look_up(&self, token: Token) -> Word {
        if let Some(&id) = self.spelled.get(&token.text).filter(|_| !token.dotted && token.ending.is_none()) {
            return Word { token, ids: vec![id], near: Vec::new() };
        }
        if token.class == Class::Number {
            return Word { ids: self.ids.get(&token.text).copied().into_iter().collect(), token, near: Vec::new() };
        }
        let key = (format!("{}-{}", token.text, token.ending.as_deref().unwrap_or_default()), token.dotted);
        let known = self.searched.read().ok().and_then(|searched| searched.get(&key).cloned());
        let [ids, near] = known.unwrap_or_else(|| {
            let found = self.search(&token);
            if let Some(mut searched) = self.searched.write().ok().filter(|searched| searched.len() < 20_000) {
                searched.insert(key, found.clone());
            }
            found
        });
        Word { token, ids, near }
    }

    fn search(&self, token: &Token) -> Searched {
        let (key, length) = (token.key(), token.text.chars().count());
        let mut ids: Vec<WordId> = self.ids.get(&key).copied().into_iter().collect();
        let mut near = Vec::new();
        let spelled = || self.spelled.iter().map(|(word, id)| (word.as_str(), *id));
        let starting = || spelled().filter(|(word, _)| word.starts_with(&token.text));
        if let Some(ending) = &token.ending {
            ids.extend(starting().filter(|(word, _)| word.ends_with(ending)).map(|(_, id)| id));
        } else if token.class != Class::Number && token.dotted && length > 1 && (ids.is_empty() || length <= 5) {
            ids.extend(starting().map(|(_, id)| id));
        } else if token.class == Class::Word && ids.is_empty() && length > 3 {
            // A stemmer cuts some forms a letter shorter than others.
            let longer = |a: &str, b: &str| {
                a.strip_prefix(b).is_some_and(|rest| rest.chars().count() == 1 && b.chars().count() > 3)
            };
            ids.extend(self.ids.iter().filter(|(own, _)| longer(own, &key) || longer(&key, own)).map(|(_, id)| *id));
            if ids.is_empty() {
                ids.extend(starting().map(|(_, id)| id));
            }
            let is_slip = |word: &str| {
                word.len().abs_diff(token.text.len()) <= 4
                    && (word.chars().next() == token.text.chars().next()
                        || word.chars().last() == token.text.chars().last()
                            && word.len().abs_diff(token.text.len()) <= 2
                            && word.contains(&token.text[token.text.ceil_char_boundary(token.text.len() / 2)..]))
                    && strsim::damerau_levenshtein(word, &token.text) <= 1 + usize::from(length > 9)
            };
            near.extend(spelled().filter(|(word, _)| ids.is_empty() && is_slip(word)).map(|(_, id)| id));
        } else if ids.is_empty() && length == 3 && token.text.chars().all(char::is_lowercase) {
            near.extend(starting().filter(|(word, _)| word.chars().count() == 4).map(|(_, id)| id));
        }
        [ids, near]
    }

    /// A lone letter in the other case, where its own is not known.
    pub fn other_case(&self, word: &Word) -> Option<WordId> {
        let text = &word.token.text;
        let other = if text.starts_with(char::is_uppercase) { text.to_lowercase() } else { text.to_uppercase() };
        let is_letter = word.ids.is_empty() && word.token.class == Class::Symbol && text.chars().count() == 1;
        self.ids.get(&Token { text: other, ..word.token.clone() }.key()).copied().filter(|_| is_letter)
    }

    pub fn is_number_sign(&self, id: Option<&WordId>) -> bool {
        id.is_some() && id == self.ids.get("№")
    }

    pub fn is_neutral(&self, word: &Word) -> bool {
        word.ids.iter().any(|id| self.neutral.contains(id))
    }

    pub fn is_contrast(&self, word: &Word) -> bool {
        // A word that is cut short is a contrast only if it can be nothing else.
        !word.ids.is_empty() && word.ids.iter().all(|id| self.contrasts.contains(id))
    }

    pub fn is_contrasting(&self, id: WordId) -> bool {
        self.contrasts.contains(&id)
    }

    pub fn is_aside(&self, word: &Word) -> bool {
        !word.ids.is_empty() && word.ids.iter().all(|id| self.asides.contains(id))
    }
}

impl Phrase {
    /// The positions of the words that make this phrase, if they stand within `slack` words of one another.
    /// `whole` asks for the neutral words too.
    pub fn find(&self, words: &[Word], slack: usize, whole: bool) -> Option<Vec<usize>> {
        if !self.needed.iter().all(|id| words.iter().any(|word| word.ids.contains(id))) {
            return None;
        }
        let reach = self.needed.len() + self.optional.len() + slack;
        let ids = || self.needed.iter().chain(self.optional.iter().filter(|_| whole));
        let from = |start: usize| {
            let near = start..words.len().min(start.saturating_add(reach));
            ids().map(|id| near.clone().find(|&at| words[at].ids.contains(id))).collect::<Option<Vec<usize>>>()
        };
        let starts = (0..words.len()).filter(|&at| ids().any(|id| words[at].ids.contains(id)));
        starts.filter_map(from).min_by_key(|found| found.iter().max().zip(found.iter().min()).map(|(a, b)| a - b))
    }
}
