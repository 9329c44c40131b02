//! The two languages of reports, and text that exists in both.

use std::fmt;

/// The language of messages and labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// Russian.
    Ru,
}

impl Lang {
    pub(crate) fn pick<T>(self, en: T, ru: T) -> T {
        match self {
            Lang::En => en,
            Lang::Ru => ru,
        }
    }
}

/// English text and, where there is one, its Russian translation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub en: String,
    pub ru: Option<String>,
}

impl Text {
    pub fn get(&self, lang: Lang) -> &str {
        match (lang, &self.ru) {
            (Lang::Ru, Some(ru)) => ru,
            _ => &self.en,
        }
    }

    /// Builds both versions with one function.
    pub fn build(mut make: impl FnMut(Lang) -> String) -> Text {
        Text { en: make(Lang::En), ru: Some(make(Lang::Ru)) }
    }
}

impl<T: Into<String>> From<T> for Text {
    fn from(en: T) -> Text {
        Text { en: en.into(), ru: None }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.en)
    }
}

/// Fixed words in English and Russian. Unlike a [`Text`], they cost nothing until they are shown.
#[derive(Clone, Copy, Debug)]
pub struct Phrase(pub &'static str, pub &'static str);

impl Phrase {
    pub fn get(self, lang: Lang) -> &'static str {
        lang.pick(self.0, self.1)
    }
}

impl From<Phrase> for Text {
    fn from(Phrase(en, ru): Phrase) -> Text {
        Text { en: en.into(), ru: Some(ru.into()) }
    }
}

/// Formats a [`Text`] in both languages. The texts and phrases named after `with` enter each in its own language.
macro_rules! say {
    (with $($part:ident),+; $en:literal, $ru:literal $(, $arg:expr)* $(,)?) => {
        $crate::lang::Text::build(|lang| {
            $(let $part = $part.get(lang);)+
            $crate::lang::tr!(lang, $en, $ru $(, $arg)*)
        })
    };
    ($en:literal, $ru:literal $(, $arg:expr)* $(,)?) => {
        $crate::lang::Text { en: format!($en $(, $arg)*), ru: Some(format!($ru $(, $arg)*)) }
    };
}

/// Formats a string in one language.
macro_rules! tr {
    ($lang:expr, $en:literal, $ru:literal $(, $arg:expr)* $(,)?) => {
        match $lang {
            $crate::lang::Lang::En => format!($en $(, $arg)*),
            $crate::lang::Lang::Ru => format!($ru $(, $arg)*),
        }
    };
}

pub(crate) use {say, tr};

/// "1 rule", "2 rules": English only, since Russian texts put the count after a colon.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A count for a message: with its noun in English, and bare in Russian, whose sentence names the noun itself.
pub fn numbered(count: usize, noun: &str) -> Text {
    Text { en: counted(count, noun), ru: Some(count.to_string()) }
}

/// A label in the middle of a sentence: `Width` loses its capital, `SI` and `A4` keep theirs.
pub fn lowered(label: &str) -> String {
    let mut text = String::with_capacity(label.len());
    push_lowered(&mut text, label);
    text
}

pub fn push_lowered(text: &mut String, label: &str) {
    let mut letters = label.chars();
    let (first, rest) = (letters.next().unwrap_or_default(), letters.as_str());
    let is_word = letters.next().zip(letters.next()).is_some_and(|(second, third)| {
        // Russian has words of one or two letters to start a label with.
        (second.is_lowercase() && third.is_alphabetic())
            || (matches!(first, 'А'..='Я') && (second == ' ' || second.is_lowercase()))
    });
    // A person's name, as in `Young's modulus`.
    let is_name = || label.as_bytes().split(|byte| *byte == b' ').next().is_some_and(|word| word.ends_with(b"'s"));
    if is_word && !is_name() {
        text.extend(first.to_lowercase());
        text.push_str(rest);
    } else {
        text.push_str(label);
    }
}

/// A full stop ends a sentence if a capital, or a name in backticks, follows it.
pub fn sentences(text: &str) -> impl Iterator<Item = &str> {
    let is_end = |at: &usize| text[*at..].starts_with(|next: char| next.is_uppercase() || next == '`');
    let ends = text.match_indices(". ").map(|(at, _)| at + 2).filter(is_end).chain([text.len()]);
    ends.scan(0, |start, end| Some(text[std::mem::replace(start, end)..end].trim())).filter(|own| !own.is_empty())
}
