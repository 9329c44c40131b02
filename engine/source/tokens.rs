//! YAML as a row of tokens with their places. The build script uses this file too, to pack the tokens of the
//! built-in specs, so it imports nothing of ours.

use std::borrow::Cow;
use std::ops::Range;

use saphyr_parser::{Event, Parser, ScalarStyle, StrInput};

#[derive(Debug, PartialEq)]
pub struct Token<'a> {
    pub what: What<'a>,
    /// In bytes of the source.
    pub range: Range<usize>,
    /// The number of the anchor that it sets or refers to; zero for none.
    pub anchor: usize,
}

/// The first five are the kinds of scalar that a node may be.
#[derive(Debug, PartialEq)]
pub enum What<'a> {
    Null,
    Plain,
    Quoted,
    Text(Cow<'a, str>),
    Block(Cow<'a, str>),
    List,
    Map,
    /// Of a list or a map.
    End,
    Alias,
}

/// Where the text stops being YAML, and why.
pub type Fault = (usize, String);

/// A bracket at the very start could open a key, so the parser would hold every token until it
/// closes: gigabytes for a long JSON journal. After `--- ` it cannot.
pub fn with_lead(text: &str) -> Cow<'_, str> {
    if text.trim_start_matches([' ', '\t']).starts_with(['{', '[']) {
        ["--- ", text].concat().into()
    } else {
        text.into()
    }
}

pub struct Scanned<'a> {
    text: &'a str,
    parser: Parser<'a, StrInput<'a>>,
    /// Characters that the parser sees before the source.
    lead: usize,
    /// The parser counts characters. For text beyond ASCII: the last one seen, and its byte.
    cursor: Option<(usize, usize)>,
}

impl<'a> Scanned<'a> {
    /// `led` is the same text [`with_lead`].
    pub fn new(text: &'a str, led: &'a str) -> Scanned<'a> {
        let cursor = (!text.is_ascii()).then_some((0, 0));
        Scanned { text, parser: Parser::new_from_str(led), lead: led.len() - text.len(), cursor }
    }

    fn byte(&mut self, index: usize) -> usize {
        let (text, index) = (self.text, index.saturating_sub(self.lead));
        let Some((known, byte)) = self.cursor else { return index.min(text.len()) };
        let found = if index >= known {
            text[byte..].char_indices().nth(index - known).map(|(at, _)| byte + at)
        } else {
            text[..byte].char_indices().nth_back(known - index - 1).map(|(at, _)| at)
        };
        self.cursor = found.map(|byte| (index, byte)).or(self.cursor);
        found.unwrap_or(text.len())
    }

    fn scalar(&self, text: Cow<'a, str>, style: ScalarStyle, range: &mut Range<usize>) -> What<'a> {
        let raw = self.text.get(range.clone()).unwrap_or_default();
        if matches!(style, ScalarStyle::Literal | ScalarStyle::Folded) && raw.starts_with(['|', '>']) {
            // The text starts on the line after the indicator.
            range.start += raw.find('\n').map_or(raw.len(), |end| end + 1);
        }
        match style {
            ScalarStyle::Plain if matches!(&*text, "" | "~" | "null" | "Null" | "NULL") => What::Null,
            ScalarStyle::Plain if raw == text => What::Plain,
            ScalarStyle::Literal => What::Block(text),
            ScalarStyle::Folded => What::Text(text),
            _ => {
                // The parser's span of a quoted scalar runs on over the spaces and comment after it.
                let raw = closed(raw, &text);
                range.end = range.start + raw.len();
                if unquoted(raw) == Some(&text) { What::Quoted } else { What::Text(text) }
            }
        }
    }
}

/// A quoted scalar up to its closing quote.
fn closed<'a>(raw: &'a str, text: &str) -> &'a str {
    let Some(quote) = raw.chars().next().filter(|c| matches!(c, '"' | '\'')) else { return raw };
    let inside = text.matches(quote).count() * if quote == '\'' { 2 } else { 1 };
    raw.match_indices(quote).nth(inside + 1).map_or(raw, |(close, _)| &raw[..=close])
}

pub fn unquoted(raw: &str) -> Option<&str> {
    raw.get(1..raw.len().checked_sub(1)?)
}

impl<'a> Iterator for Scanned<'a> {
    type Item = Result<Token<'a>, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (event, span) = match self.parser.next_event()? {
                Ok(found) => found,
                Err(error) => return Some(Err((self.byte(error.marker().index()), error.info().into()))),
            };
            let start = self.byte(span.start.index());
            let mut range = start..self.byte(span.end.index()).max(start);
            let (what, anchor) = match event {
                Event::Scalar(text, style, anchor, _) => (self.scalar(text, style, &mut range), anchor),
                Event::SequenceStart(anchor, _) => (What::List, anchor),
                Event::MappingStart(anchor, _) => (What::Map, anchor),
                Event::SequenceEnd | Event::MappingEnd => (What::End, 0),
                Event::Alias(anchor) => (What::Alias, anchor),
                Event::StreamEnd => return None,
                _ => continue,
            };
            return Some(Ok(Token { what, range, anchor }));
        }
    }
}

/// A packed token is four numbers: its kind with its anchor, its range, and the bytes that its text or its children take.
const PACKED: usize = 16;

/// `None` if the text is not YAML.
#[cfg_attr(not(test), allow(dead_code, reason = "only the build script packs"))]
pub fn pack(text: &str) -> Option<Vec<u8>> {
    let (mut bytes, mut open) = (Vec::new(), Vec::new());
    for token in Scanned::new(text, &with_lead(text)) {
        let Token { what, range, anchor } = token.ok()?;
        let (kind, own) = match &what {
            What::Null => (0, ""),
            What::Plain => (1, ""),
            What::Quoted => (2, ""),
            What::Text(own) => (3, &**own),
            What::Block(own) => (4, &**own),
            What::List => (5, ""),
            What::Map => (6, ""),
            What::End => (7, ""),
            What::Alias => (8, ""),
        };
        bytes
            .extend([kind | anchor << 4, range.start, range.end, own.len()].map(|n| (n as u32).to_le_bytes()).concat());
        bytes.extend(own.bytes());
        match what {
            What::List | What::Map => open.push(bytes.len()),
            What::End => {
                let (start, end) = (open.pop()?, bytes.len());
                bytes[start - 4..start].copy_from_slice(&((end - start) as u32).to_le_bytes());
            }
            _ => {}
        }
    }
    Some(bytes)
}

/// The tokens that [`pack`] has packed.
#[derive(Clone, Copy)]
pub struct Packed<'a>(pub &'a [u8]);

impl<'a> Packed<'a> {
    fn numbers(&mut self) -> Option<[usize; 4]> {
        let (numbers, rest) = self.0.split_first_chunk::<PACKED>()?;
        self.0 = rest;
        Some(std::array::from_fn(|at| u32::from_le_bytes(numbers.as_chunks().0[at]) as usize))
    }

    /// The tokens of the next node, which are passed over.
    fn node(&mut self) -> Option<Packed<'a>> {
        let (whole, [.., length]) = (self.0, self.numbers()?);
        self.0 = self.0.get(length..)?;
        Some(Packed(&whole[..PACKED + length]))
    }

    /// The tokens of the value under one of the top keys of `text`.
    pub fn under(mut self, text: &str, key: &str) -> Option<Packed<'a>> {
        self.next()?.ok().filter(|token| token.what == What::Map)?;
        loop {
            let (name, value) = (self.next()?.ok()?, self.node()?);
            if text.get(name.range) == Some(key) {
                return Some(value);
            }
        }
    }

    fn text(&mut self, length: usize) -> Option<Cow<'a, str>> {
        str::from_utf8(self.0.split_off(..length)?).ok().map(Cow::Borrowed)
    }
}

impl<'a> Iterator for Packed<'a> {
    type Item = Result<Token<'a>, Fault>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let [head, start, end, length] = self.numbers()?;
        let what = match head & 15 {
            0 => What::Null,
            1 => What::Plain,
            2 => What::Quoted,
            3 => What::Text(self.text(length)?),
            4 => What::Block(self.text(length)?),
            5 => What::List,
            6 => What::Map,
            7 => What::End,
            _ => What::Alias,
        };
        Some(Ok(Token { what, range: start..end, anchor: head >> 4 }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "а: &x [1, 'б''в', \"г\", ~]\nb: >-\n  д\n  е\nc: |\n  ж\nd: {e: *x}\n";

    #[test]
    fn packed_tokens_are_those_scanned() {
        let scanned: Vec<_> = Scanned::new(TEXT, TEXT).collect();
        assert_eq!(scanned.len(), 18);
        assert_eq!(Packed(&pack(TEXT).unwrap()).collect::<Vec<_>>(), scanned);
        assert_eq!(pack("a: [1"), None);
    }

    #[test]
    fn a_top_key_is_found_past_the_others() {
        let bytes = pack(TEXT).unwrap();
        let under = |key| Some(Packed(&bytes).under(TEXT, key)?.flatten().map(|token| token.what).collect::<Vec<_>>());
        assert_eq!(under("b"), Some(vec![What::Text("д е".into())]));
        assert_eq!(under("d"), Some(vec![What::Map, What::Plain, What::Alias, What::End]));
        assert_eq!(under("e"), None);
    }
}
