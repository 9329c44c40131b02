//! Cutting a text into words, symbols and numbers.

use std::ops::Range;

use rust_stemmers::{Algorithm, Stemmer};

use crate::spelling::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Word,
    Symbol,
    Number,
}

#[derive(Clone, Debug)]
pub struct Token {
    /// In lower case, unless it is one letter.
    pub text: String,
    pub class: Class,
    pub span: Range<usize>,
    /// A number that follows a letter with no space, as in `S1`.
    pub glued: bool,
    /// A stop follows it, so it may be cut short.
    pub dotted: bool,
    /// The end of a word whose middle is left out, as in `к-т`.
    pub ending: Option<String>,
}

fn is_cyrillic(letter: char) -> bool {
    matches!(letter, 'Ѐ'..='ӿ')
}

/// Signs that are words of their own, each in one spelling.
fn sign(letter: char) -> Option<&'static str> {
    match letter {
        'Σ' | '∑' | 'Ʃ' => Some("Σ"),
        'Δ' | '∆' => Some("Δ"),
        '№' | '#' => Some("№"),
        'Ø' | 'ø' | '⌀' | '∅' => Some("Ø"),
        _ => None,
    }
}

fn digit(letter: char) -> Option<char> {
    match letter {
        '0'..='9' => Some(letter),
        '₀'..='₉' => char::from_digit(letter as u32 - '₀' as u32, 10),
        '²' => Some('2'),
        _ => None,
    }
}

fn is_letter(letter: char) -> bool {
    (letter.is_alphabetic() || matches!(letter, '\u{306}' | '\u{308}')) && sign(letter).is_none()
}

pub fn cut(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut at = 0;
    while let Some(letter) = text[at..].chars().next() {
        let rest = &text[at..];
        let run = |holds: &dyn Fn(char) -> bool| rest.find(|c| !holds(c)).unwrap_or(rest.len());
        let token = |text: String, class, length: usize| {
            let dotted = rest[length..].starts_with('.');
            Token { text, class, span: at..at + length, glued: false, dotted, ending: None }
        };
        let next = if let Some(sign) = sign(letter) {
            token(sign.into(), Class::Word, letter.len_utf8())
        } else if digit(letter).is_some() {
            let length =
                rest[..run(&|c| digit(c).is_some() || c == ',' || c == '.')].trim_end_matches([',', '.']).len();
            let digits = rest[..length].chars().map(|c| digit(c).unwrap_or('.')).collect();
            let glued = tokens.last().is_some_and(|last| {
                last.class == Class::Symbol && text[last.span.end..at].trim_matches(['-', '_']).is_empty()
            });
            Token { glued, ..token(digits, Class::Number, length) }
        } else if let [a @ b'a'..=b'z', b'.', b @ b'a'..=b'z', b'.', c @ b'a'..=b'z', ..] = *rest.as_bytes() {
            // `a.s.l.` is `asl`.
            Token { dotted: false, ..token([a, b, c].map(char::from).iter().collect(), Class::Word, 5) }
        } else if is_letter(letter) {
            let length = run(&is_letter);
            match contraction(&rest[..length], &rest[length..]) {
                Some(ending) => {
                    let whole = token(rest[..length].to_lowercase(), Class::Word, length + 1 + ending.len());
                    Token { ending: Some(ending.into()), ..whole }
                }
                None => {
                    let (spelling, class) = spelled(&rest[..length]);
                    token(spelling, class, length)
                }
            }
        } else {
            at += letter.len_utf8();
            continue;
        };
        at = next.span.end;
        tokens.push(next);
    }
    tokens
}

/// The ending of `кол-во`, given its two halves.
fn contraction<'t>(start: &str, rest: &'t str) -> Option<&'t str> {
    let rest = rest.strip_prefix('-')?;
    let ending = &rest[..rest.find(|c| !is_letter(c)).unwrap_or(rest.len())];
    let short = |part: &str, most| (1..=most).contains(&part.chars().count()) && part.chars().all(is_cyrillic);
    (short(start, 6) && short(ending, 3) && ending.chars().all(char::is_lowercase)).then_some(ending)
}

fn spelled(letters: &str) -> (String, Class) {
    let count = letters.chars().count();
    if count == 1 {
        return (letters.replace('ϕ', "φ"), Class::Symbol);
    }
    let lower =
        letters.to_lowercase().replace('ё', "е").replace('\u{308}', "").replace("и\u{306}", "й").replace('ϕ', "φ");
    let cyrillic = lower.chars().filter(|c| is_cyrillic(*c)).count();
    // A Latin look-alike in a Russian word is a slip of the keyboard.
    if cyrillic * 2 > count && count >= 5 && lower.starts_with(|c: char| is_cyrillic(c) || "aceopxy".contains(c)) {
        let mend = |c: char| "aceopxykmtbh".find(c).and_then(|at| "асеорхукмтвн".chars().nth(at)).unwrap_or(c);
        return (lower.chars().map(mend).collect(), Class::Word);
    }
    let one_script = cyrillic == lower.chars().count() || lower.is_ascii();
    let initials = count <= 3 && letters.chars().skip(1).any(char::is_uppercase);
    (lower, if count >= 3 && one_script && !initials { Class::Word } else { Class::Symbol })
}

impl Token {
    /// What all the forms of a word have in common.
    pub fn key(&self) -> String {
        let count = self.text.chars().count();
        match (&self.ending, self.class) {
            (Some(ending), _) => format!("{}-{ending}", self.text),
            (_, Class::Number) => self.text.clone(),
            (_, Class::Symbol) if count == 1 && self.text.starts_with(char::is_uppercase) => {
                fold(&self.text).to_uppercase()
            }
            (_, Class::Word) if count == 1 => self.text.clone(),
            (_, Class::Word) if count > 3 => fold(&stem(&self.text)),
            _ => fold(&self.text),
        }
    }
}

fn stem(word: &str) -> String {
    if word.is_ascii() {
        return Stemmer::create(Algorithm::English).stem(word).into_owned();
    }
    let mut letters: Vec<char> = Stemmer::create(Algorithm::Russian).stem(word).chars().collect();
    // Russian drops a last `о` or `е` in some forms of a word: песок, песка.
    if let [.., _, _, _, 'о' | 'е', 'к' | 'ц' | 'н' | 'л'] | ['у', 'г', 'о', 'л'] = letters[..] {
        letters.remove(letters.len() - 2);
    }
    letters.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(text: &str) -> Vec<String> {
        cut(text).iter().map(Token::key).collect()
    }

    #[test]
    fn forms_of_a_word_share_a_key() {
        assert_eq!(keys("Длина ЗАМКА, уровень"), keys("длиной замок уровня"));
        assert_eq!(keys("Readings of gauges"), keys("reading of gauge"));
        assert_eq!(keys("Wр S₁"), keys("wp S 1"));
        assert_ne!(keys("E"), keys("e"));
        assert_eq!(keys("ΣΔS"), ["Σ", "Δ", "S"]);
    }
}
