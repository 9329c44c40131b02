//! YAML and JSON as a tree in which every scalar is the text as typed, with its place.

use std::ops::Range;
use std::sync::Arc;

use super::tokens::{self, Fault, Packed, Scanned, Token, What, unquoted};
use super::{Problem, Source, Spot, limits};
use crate::lang::say;
use crate::maps::HashMap;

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
    /// skipped by matching the text against the source.
    pub fn inner(&self, part: Range<usize>) -> Spot {
        let base = self.spot.span.start as usize;
        let (raw, text) = (self.spot.text(), self.str());
        let shift = |by: usize| self.spot.source.spot(base + by + part.start..base + by + part.end);
        if raw.starts_with(text) {
            return shift(0);
        }
        let (mut offset, mut at) = (0, usize::from(raw.starts_with(['"', '\''])));
        let mut start = None;
        while let Some(rest) = text.get(offset..part.end.min(text.len())).filter(|rest| !rest.is_empty()) {
            let letter = rest.chars().next().unwrap_or_default();
            let alike = |c: char| c == letter || (c.is_whitespace() && letter.is_whitespace());
            let Some((skipped, found)) = raw[at..].char_indices().find(|&(_, c)| alike(c)) else {
                return self.spot.clone();
            };
            at += skipped;
            let run = common_start(rest, &raw[at..]);
            let (in_text, in_source) = if run > 0 { (run, run) } else { (letter.len_utf8(), found.len_utf8()) };
            if start.is_none() && offset + in_text > part.start {
                start = Some(at + part.start.saturating_sub(offset).min(run));
            }
            (offset, at) = (offset + in_text, at + in_source);
        }
        let end = if offset == 0 { 0 } else { at };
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

/// The length of the whole characters that two texts both start with.
fn common_start(a: &str, b: &str) -> usize {
    let words = a.as_bytes().as_chunks::<8>().0.iter().zip(b.as_bytes().as_chunks::<8>().0);
    let length = words.take_while(|(a, b)| a == b).count() * 8;
    let bytes = a.as_bytes()[length..].iter().zip(&b.as_bytes()[length..]);
    a.floor_char_boundary(length + bytes.take_while(|(a, b)| a == b).count())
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
    Builder::new(source, Scanned::new(&source.text, &tokens::with_lead(&source.text))).documents()
}

/// The one document in the source.
pub fn parse(source: &Arc<Source>) -> Result<Node, Problem> {
    only(source, parse_all(source)?)
}

/// The same from tokens that were scanned before: all the source's, or those of one node.
pub fn unpack(source: &Arc<Source>, tokens: Packed) -> Result<Node, Problem> {
    only(source, Builder::new(source, tokens).documents()?)
}

fn only(source: &Arc<Source>, documents: Vec<Node>) -> Result<Node, Problem> {
    let mut documents = documents.into_iter();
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

struct Builder<'a, T> {
    source: &'a Arc<Source>,
    tokens: T,
    /// The children so far of all the lists and maps that are open.
    open: Vec<Node>,
    anchors: HashMap<usize, Node>,
    copied: usize,
}

impl<'a, T: Iterator<Item = Result<Token<'a>, Fault>>> Builder<'a, T> {
    fn new(source: &'a Arc<Source>, tokens: T) -> Self {
        Builder { source, tokens, open: Vec::new(), anchors: HashMap::default(), copied: 0 }
    }

    fn documents(mut self) -> Result<Vec<Node>, Problem> {
        self.children(0)?;
        self.open.shrink_to_fit();
        Ok(self.open)
    }

    /// Adds nodes to those that are open, up to the end of their list or map.
    fn children(&mut self, depth: usize) -> Result<(), Problem> {
        while let Some(token) = self.tokens.next() {
            let Token { what, range, anchor } =
                token.map_err(|(at, cause)| syntax_problem(&self.source.spot(at..at), &cause))?;
            let kind = match what {
                What::End => break,
                _ if depth > limits::YAML_DEPTH => return Err(too_deep(&self.source.spot(range))),
                What::Null => Kind::Null,
                What::Plain => Kind::Plain,
                What::Quoted => Kind::Quoted,
                What::Text(text) => Kind::Text(text.into()),
                What::Block(text) => Kind::Block(text.into()),
                What::List => self.list(depth)?,
                What::Map => self.map(depth)?,
                What::Alias => {
                    self.alias(anchor, &self.source.spot(range), depth)?;
                    continue;
                }
            };
            let mut node = Node { kind, spot: self.source.spot(range) };
            if let Some((key, _)) = node.entries().first() {
                node.spot.span = node.spot.span.join(key.spot.span);
            }
            if anchor > 0 {
                let copy = self.copy(&node, &node.spot, depth)?;
                self.anchors.insert(anchor, copy);
            }
            self.open.push(node);
        }
        Ok(())
    }

    fn list(&mut self, depth: usize) -> Result<Kind, Problem> {
        let start = self.open.len();
        self.children(depth + 1)?;
        Ok(Kind::List(self.open.drain(start..).collect()))
    }

    fn map(&mut self, depth: usize) -> Result<Kind, Problem> {
        let start = self.open.len();
        self.children(depth + 1)?;
        let mut children = self.open.drain(start..);
        let mut entries = Vec::with_capacity(children.len() / 2);
        entries.extend(std::iter::from_fn(|| children.next().zip(children.next())));
        check_keys(&entries)?;
        Ok(Kind::Map(entries.into()))
    }

    fn alias(&mut self, anchor: usize, spot: &Spot, depth: usize) -> Result<(), Problem> {
        let message = || say!("this alias is inside its own anchor", "ссылка стоит внутри своего якоря");
        let node = self.anchors.get(&anchor).cloned().ok_or_else(|| Problem::new("yaml", message()).at(spot))?;
        let copy = self.copy(&node, spot, depth)?;
        self.open.push(copy);
        Ok(())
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

fn check_keys(entries: &[(Node, Node)]) -> Result<(), Problem> {
    let mut seen = HashMap::default();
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
