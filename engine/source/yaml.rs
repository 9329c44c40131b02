//! YAML and JSON as a tree in which every scalar is the text as typed, with its place.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle};

use super::{Problem, Source, Spot, limits};
use crate::lang::say;

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    pub spot: Spot,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Null,
    /// Unquoted, and spelled in the source exactly as it reads.
    Plain,
    /// The same between quotes, as are the million keys of a long JSON table.
    Quoted,
    /// Folded or escaped.
    Text(Box<str>),
    /// Lines under `|`.
    Block(Box<str>),
    List(Arc<[Node]>),
    Map(Arc<[(Node, Node)]>),
}

impl Node {
    /// A node that was not read from a file, standing at this one's place.
    pub fn with_kind(&self, kind: Kind) -> Node {
        Node { kind, spot: self.spot.clone() }
    }

    /// A mapping that holds this node under `key`.
    pub fn under(&self, key: &str) -> Node {
        self.with_kind(Kind::Map([(self.with_kind(Kind::Text(key.into())), self.clone())].into()))
    }

    pub fn is_map(&self) -> bool {
        matches!(self.kind, Kind::Map(_))
    }

    pub fn is_list(&self) -> bool {
        matches!(self.kind, Kind::List(_))
    }

    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Plain => Some(self.spot.text()),
            Kind::Quoted => unquoted(self.spot.text()),
            Kind::Text(text) | Kind::Block(text) => Some(text),
            _ => None,
        }
    }

    /// The text of a scalar, and nothing for the rest.
    pub fn str(&self) -> &str {
        self.text().unwrap_or_default()
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    pub fn entries(&self) -> &[(Node, Node)] {
        match &self.kind {
            Kind::Map(entries) => entries,
            _ => &[],
        }
    }

    /// The items of a list. Anything else but null counts as a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.kind {
            Kind::List(items) => items,
            Kind::Null => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries().iter().find(|(name, _)| name.str() == key).map(|(_, value)| value)
    }

    /// The value under `key`, or else this node: always a place to point at.
    pub fn at(&self, key: &str) -> &Node {
        self.get(key).unwrap_or(self)
    }

    /// The place of a part of this scalar's text. Quotes, escapes and folded lines are
    /// skipped by matching the text against the source one character at a time.
    pub fn inner(&self, part: Range<usize>) -> Spot {
        let base = self.spot.span.start as usize;
        let (raw, text) = (self.spot.text(), self.str());
        let shift = |by: usize| self.spot.source.spot(base + by + part.start..base + by + part.end);
        if raw.starts_with(text) {
            return shift(0);
        }
        let mut source = raw.char_indices().skip(usize::from(raw.starts_with(['"', '\''])));
        let (mut start, mut end) = (None, 0);
        for (offset, letter) in text.char_indices().take_while(|(offset, _)| *offset < part.end) {
            let alike = |c: char| c == letter || (c.is_whitespace() && letter.is_whitespace());
            let Some((at, found)) = source.find(|&(_, c)| alike(c)) else { return self.spot.clone() };
            if offset >= part.start {
                start.get_or_insert(at);
            }
            end = at + found.len_utf8();
        }
        self.spot.source.spot(base + start.unwrap_or(end)..base + end)
    }

    /// Roughly the memory that a copy takes, and how deep it nests.
    fn measure(&self) -> (usize, usize) {
        let children: Vec<&Node> = match &self.kind {
            Kind::List(items) => items.iter().collect(),
            _ => self.entries().iter().flat_map(|(key, value)| [key, value]).collect(),
        };
        let start = (64 + self.str().len(), 0);
        children.into_iter().map(Node::measure).fold(start, |a, b| (a.0 + b.0, a.1.max(b.1 + 1)))
    }
}

/// Every document in the source.
pub fn parse_all(source: &Arc<Source>) -> Result<Vec<Node>, Problem> {
    if limits::too_many_cells(
        source.text.as_bytes(),
        &[b",", b"[", b"{", b"- ", b"? ", b": ", b"\":\""],
        limits::YAML_VALUES,
    ) {
        let (name, lines, values) = (&source.name, limits::ROWS, limits::YAML_VALUES);
        let message = say!(
            "{name} is beyond the limit of {lines} lines and {values} values",
            "{name} за пределом: {lines} строк и {values} значений"
        );
        return Err(Problem::new("limit", message));
    }
    // A bracket at the very start could open a key, so the parser would hold every token until it
    // closes: gigabytes for a long JSON journal. After `--- ` it cannot.
    let lead = if source.text.trim_start_matches([' ', '\t']).starts_with(['{', '[']) { "--- " } else { "" };
    let text: Cow<str> =
        if lead.is_empty() { source.text.as_str().into() } else { [lead, &source.text].concat().into() };
    let mut builder = Builder {
        source,
        parser: Parser::new_from_str(&text),
        lead: lead.len(),
        cursor: (!source.text.is_ascii()).then_some((0, 0)),
        anchors: HashMap::new(),
        copied: 0,
    };
    let mut documents = Vec::new();
    loop {
        match builder.next()? {
            (Event::StreamEnd, _) => return Ok(documents),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
            (event, range) => documents.push(builder.node(event, range, 0)?),
        }
    }
}

/// The one document in the source.
pub fn parse(source: &Arc<Source>) -> Result<Node, Problem> {
    let mut documents = parse_all(source)?.into_iter();
    let first = documents.next().unwrap_or(Node { kind: Kind::Null, spot: source.spot(0..0) });
    match documents.find(|document| !document.is_null()) {
        None => Ok(first),
        Some(second) => {
            let message = say!("a second YAML document starts here", "здесь начинается второй документ YAML");
            let help = say!("Move it to a file of its own.", "Вынесите его в отдельный файл.");
            Err(Problem::new("yaml", message).at(&second.spot).help(help))
        }
    }
}

struct Builder<'a> {
    source: &'a Arc<Source>,
    parser: Parser<'a, saphyr_parser::StrInput<'a>>,
    /// Characters that the parser sees before the source.
    lead: usize,
    /// The parser counts characters. For text beyond ASCII: the last one seen, and its byte.
    cursor: Option<(usize, usize)>,
    anchors: HashMap<usize, Node>,
    copied: usize,
}

impl<'a> Builder<'a> {
    fn byte(&mut self, index: usize) -> usize {
        let (text, index) = (&self.source.text, index.saturating_sub(self.lead));
        let Some((known, byte)) = self.cursor else { return index.min(text.len()) };
        let found = if index >= known {
            text[byte..].char_indices().nth(index - known).map(|(at, _)| byte + at)
        } else {
            text[..byte].char_indices().nth_back(known - index - 1).map(|(at, _)| at)
        };
        self.cursor = found.map(|byte| (index, byte)).or(self.cursor);
        found.unwrap_or(text.len())
    }

    fn next(&mut self) -> Result<(Event<'a>, Range<usize>), Problem> {
        match self.parser.next_event() {
            None => Ok((Event::StreamEnd, 0..0)),
            Some(Ok((event, span))) => {
                let start = self.byte(span.start.index());
                Ok((event, start..self.byte(span.end.index()).max(start)))
            }
            Some(Err(error)) => {
                let at = self.byte(error.marker().index());
                Err(syntax_problem(&self.source.spot(at..at), error.info()))
            }
        }
    }

    fn node(&mut self, event: Event<'a>, range: Range<usize>, depth: usize) -> Result<Node, Problem> {
        let mut spot = self.source.spot(range);
        let (kind, anchor) = match event {
            _ if depth > limits::YAML_DEPTH => return Err(too_deep(&spot)),
            Event::Scalar(text, style, anchor, _) => (scalar(text, style, &mut spot), anchor),
            Event::SequenceStart(anchor, _) => (Kind::List(self.children(depth)?.into()), anchor),
            Event::MappingStart(anchor, _) => {
                let mut children = self.children(depth)?.into_iter();
                let mut entries = Vec::with_capacity(children.len() / 2);
                entries.extend(std::iter::from_fn(|| children.next().zip(children.next())));
                check_keys(&entries)?;
                if let Some((key, _)) = entries.first() {
                    spot.span = spot.span.join(key.spot.span);
                }
                (Kind::Map(entries.into()), anchor)
            }
            Event::Alias(anchor) => {
                let message = say!("this alias is inside its own anchor", "ссылка стоит внутри своего якоря");
                let node = self.anchors.remove(&anchor).ok_or_else(|| Problem::new("yaml", message).at(&spot))?;
                let copy = self.copy(&node, &spot, depth);
                self.anchors.insert(anchor, node);
                return copy;
            }
            _ => return Err(syntax_problem(&spot, "unexpected end of the document")),
        };
        let node = Node { kind, spot };
        if anchor > 0 {
            let copy = self.copy(&node, &node.spot, depth)?;
            self.anchors.insert(anchor, copy);
        }
        Ok(node)
    }

    fn children(&mut self, depth: usize) -> Result<Vec<Node>, Problem> {
        let mut nodes = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd | Event::MappingEnd, _) => return Ok(nodes),
                (event, range) => nodes.push(self.node(event, range, depth + 1)?),
            }
        }
    }

    fn copy(&mut self, node: &Node, spot: &Spot, depth: usize) -> Result<Node, Problem> {
        let (bytes, height) = node.measure();
        self.copied += bytes;
        if self.copied > limits::YAML_ALIAS_BYTES {
            let limit = limits::YAML_ALIAS_BYTES >> 20;
            let message =
                say!("aliases expand to more than {limit} MiB", "ссылки разворачиваются более чем в {limit} МиБ");
            return Err(Problem::new("limit", message).at(spot));
        }
        if depth + height > limits::YAML_DEPTH { Err(too_deep(spot)) } else { Ok(node.clone()) }
    }
}

fn scalar(text: Cow<str>, style: ScalarStyle, spot: &mut Spot) -> Kind {
    if matches!(style, ScalarStyle::Literal | ScalarStyle::Folded) && spot.text().starts_with(['|', '>']) {
        // The text starts on the line after the indicator.
        spot.span.start += spot.text().find('\n').map_or(spot.text().len(), |end| end + 1) as u32;
    }
    match style {
        ScalarStyle::Plain if matches!(&*text, "" | "~" | "null" | "Null" | "NULL") => Kind::Null,
        ScalarStyle::Plain if spot.text() == text => Kind::Plain,
        ScalarStyle::Literal => Kind::Block(text.into()),
        ScalarStyle::Folded => Kind::Text(text.into()),
        _ => {
            // The parser's span of a quoted scalar runs on over the spaces and comment after it.
            let raw = spot.text();
            if let Some(quote) = raw.chars().next().filter(|c| matches!(c, '"' | '\'')) {
                let inside = text.matches(quote).count() * if quote == '\'' { 2 } else { 1 };
                if let Some((close, _)) = raw.match_indices(quote).nth(inside + 1) {
                    spot.span.end = spot.span.start + close as u32 + 1;
                }
            }
            if unquoted(spot.text()) == Some(&text) { Kind::Quoted } else { Kind::Text(text.into()) }
        }
    }
}

fn unquoted(raw: &str) -> Option<&str> {
    raw.get(1..raw.len().checked_sub(1)?)
}

fn check_keys(entries: &[(Node, Node)]) -> Result<(), Problem> {
    let mut seen = HashMap::new();
    for (index, (key, _)) in entries.iter().enumerate() {
        let Some(name) = key.text() else {
            let message = say!("a key must be a name", "ключ должен быть именем");
            let help = say!(
                "Put text that starts with {{ or [ in quotes.",
                "Текст, начинающийся с {{ или [, возьмите в кавычки."
            );
            return Err(Problem::new("yaml", message).at(&key.spot).help(help));
        };
        let earlier = match entries.len() {
            ..=16 => entries[..index].iter().map(|(key, _)| key).find(|key| key.str() == name),
            _ => seen.insert(name, key),
        };
        // Stray digits are the tail of a decimal comma, which the journal reader explains better.
        if let Some(earlier) = earlier.filter(|_| !(entries[index].1.is_null() && name.parse::<u64>().is_ok())) {
            return Err(Problem::new("repeated-key", say!("`{name}` is given twice", "`{name}` указано дважды"))
                .label(&key.spot, say!("again here", "повторно"))
                .label(&earlier.spot, say!("first here", "впервые"))
                .help(say!("Keep one of the two.", "Оставьте одно из двух.")));
        }
    }
    Ok(())
}

fn too_deep(spot: &Spot) -> Problem {
    let limit = limits::YAML_DEPTH;
    Problem::new("limit", say!("nested more than {limit} levels deep", "вложенность больше {limit} уровней")).at(spot)
}

fn syntax_problem(spot: &Spot, cause: &str) -> Problem {
    let help = if cause.contains("tab") {
        say!("Indent with spaces, not tabs.", "Делайте отступы пробелами, а не табуляцией.")
    } else {
        say!(
            "Check the indentation and brackets. Put text in quotes if it holds `: ` or starts with one of {{ [ > | * & % @ '.",
            "Проверьте отступы и скобки. Текст, где есть `: ` или в начале стоит {{ [ > | * & % @ ', возьмите в кавычки."
        )
    };
    let cause = super::cause::of_yaml(cause);
    Problem::new("yaml", say!(with cause; "not valid YAML: {cause}", "ошибка в YAML: {cause}")).at(spot).help(help)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tree(text: &str) -> Node {
        parse(&Source::new("t", text)).unwrap()
    }

    #[test]
    fn scalars_stay_as_typed() {
        let node = tree("# глина\nимя: |\n  ё,ж\n  1,2\nid: 007 # да\nб: 'т''т' # '\nclause: 5.10\nempty:\n");
        assert_eq!(node.at("id").spot.text(), "007");
        assert_eq!(node.at("clause").spot.text(), "5.10");
        assert_eq!(node.at("б").spot.text(), "'т''т'");
        assert_eq!(node.at("имя").spot.text().trim(), "ё,ж\n  1,2");
        assert!(node.at("empty").is_null());
    }

    #[test]
    fn places_inside_folded_and_quoted_text() {
        let node = tree("a: >-\n  one +\n  two\nb: \"x \\\" yy\"\n");
        assert_eq!(node.at("a").inner(6..9).text(), "two");
        assert_eq!(node.at("b").inner(4..6).text(), "yy");
    }

    #[test]
    fn places_in_json() {
        let node = tree("{\"имя\": [1,\n22],\n\"b\": 3}");
        assert_eq!([node.at("имя").items()[1].spot.text(), node.at("b").spot.text()], ["22", "3"]);
    }

    #[test]
    fn an_alias_bomb_is_refused() {
        let mut text = "a0: &a0 [x, x]\n".to_string();
        for level in 1..30 {
            text += &format!("a{level}: &a{level} [*a{0}, *a{0}]\n", level - 1);
        }
        assert_eq!(parse(&Source::new("t", text)).unwrap_err().code, "limit");
    }
}
