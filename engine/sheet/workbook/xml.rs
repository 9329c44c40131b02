//! Walking XML element by element, and finding the parts of an Office archive. Prefixes are ignored.

use std::io::{BufRead, BufReader};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::{Archive, damaged};
use crate::lang::say;
use crate::source::cause::of_format;
use crate::source::{Problem, limits};

/// Readers call themselves for each element inside another, so this bounds the stack.
const DEPTH: usize = 128;

pub struct Xml<'a, R> {
    file: &'a str,
    reader: quick_xml::Reader<R>,
    buffer: Vec<u8>,
    depth: usize,
}

pub struct Tag(BytesStart<'static>);

pub enum Node {
    Open(Tag),
    Text(String),
    /// The end of the element that is open, or of the file.
    Close,
}

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

impl Tag {
    pub fn name(&self) -> &str {
        local(self.0.name().0)
    }

    pub fn get(&self, name: &str) -> Option<String> {
        let mut attributes = self.0.attributes();
        let value = attributes.with_checks(false).flatten().find(|attribute| local(attribute.key.0) == name)?.value;
        Some(unescape(&value).map_or_else(|_| value.to_string(), |text| text.into_owned()))
    }

    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    /// A whole number, small enough to be added to others.
    pub fn count(&self, name: &str) -> Option<usize> {
        self.number::<u32>(name).map(|count| count as usize)
    }

    pub fn flag(&self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }
}

impl<'a> Xml<'a, ()> {
    pub fn of_part<'b>(file: &'a str, archive: &'b mut Archive, part: &str) -> Option<Xml<'a, Box<dyn BufRead + 'b>>> {
        Some(Xml::new(file, Box::new(BufReader::new(archive.by_name(part).ok()?))))
    }
}

impl<'a, R: BufRead> Xml<'a, R> {
    pub fn new(file: &'a str, content: R) -> Self {
        let mut reader = quick_xml::Reader::from_reader(content);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Xml { file, reader, buffer: Vec::new(), depth: 0 }
    }

    pub fn node(&mut self) -> Result<Node, Problem> {
        loop {
            self.buffer.clear();
            let event =
                self.reader.read_event_into(&mut self.buffer).map_err(|error| damaged(self.file, of_format(error)))?;
            return Ok(match event {
                Event::Start(_) if self.depth == DEPTH => {
                    return Err(damaged(self.file, say!("it is nested too deeply", "слишком глубокая вложенность")));
                }
                Event::Start(tag) => {
                    self.depth += 1;
                    Node::Open(Tag(tag.into_owned()))
                }
                Event::Eof if self.depth > 0 => {
                    return Err(damaged(self.file, say!("it is cut short", "файл обрывается")));
                }
                Event::End(_) | Event::Eof => {
                    self.depth = self.depth.saturating_sub(1);
                    Node::Close
                }
                Event::Text(text) => Node::Text(text.to_string()),
                Event::CData(text) => Node::Text(text.to_string()),
                Event::GeneralRef(name) => {
                    let written = format!("&{};", &*name);
                    Node::Text(unescape(&written).map_or_else(|_| written.clone(), |text| text.into_owned()))
                }
                _ => continue,
            });
        }
    }

    /// The next element inside the open one. It must be read to its end, or skipped, before another is asked for.
    pub fn child(&mut self) -> Result<Option<Tag>, Problem> {
        loop {
            match self.node()? {
                Node::Open(tag) => return Ok(Some(tag)),
                Node::Close => return Ok(None),
                Node::Text(_) => {}
            }
        }
    }

    /// The next element at any depth, until the root ends.
    pub fn next_tag(&mut self) -> Result<Option<Tag>, Problem> {
        loop {
            let tag = self.child()?;
            if tag.is_some() || self.depth == 0 {
                return Ok(tag);
            }
        }
    }

    /// Reads the open element to its end, and shows `visit` each element in it, with how deep it lies, from 1.
    pub fn each(&mut self, mut visit: impl FnMut(&Tag, usize)) -> Result<(), Problem> {
        let own = self.depth;
        while self.depth >= own.max(1) {
            if let Some(tag) = self.child()? {
                visit(&tag, self.depth - own);
            }
        }
        Ok(())
    }

    /// Passes over the rest of the open element. Most of a large sheet goes this way, so nothing is copied.
    pub fn skip(&mut self) -> Result<(), Problem> {
        let own = self.depth.max(1);
        while self.depth >= own {
            self.buffer.clear();
            match self.reader.read_event_into(&mut self.buffer).map_err(|error| damaged(self.file, of_format(error)))? {
                Event::Start(_) if self.depth == DEPTH => {
                    return Err(damaged(self.file, say!("it is nested too deeply", "слишком глубокая вложенность")));
                }
                Event::Start(_) => self.depth += 1,
                Event::End(_) => self.depth -= 1,
                Event::Eof => return Err(damaged(self.file, say!("it is cut short", "файл обрывается"))),
                _ => {}
            }
        }
        Ok(())
    }

    /// The open element's own text, to its end.
    pub fn text(&mut self) -> Result<String, Problem> {
        let mut text = String::new();
        while text.len() as u64 <= limits::FILE_BYTES {
            match self.node()? {
                Node::Open(_) => self.skip()?,
                Node::Text(part) => text.push_str(&part),
                Node::Close => return Ok(text),
            }
        }
        Err(damaged(self.file, say!("it holds too long a text", "в ней слишком длинный текст")))
    }
}

/// A link from one part of an archive to another.
pub struct Relation {
    pub id: String,
    /// The last word of its type, as `header`.
    pub kind: String,
    pub part: String,
}

/// The links from a part; from the archive itself if `part` is empty.
pub fn relations(file: &str, archive: &mut Archive, part: &str) -> Vec<Relation> {
    let (folder, name) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let relation = |tag: &Tag| {
        let target = tag.get("Target")?;
        let part = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), String::from);
        Some(Relation { id: tag.get("Id")?, kind: tag.get("Type")?.rsplit('/').next()?.into(), part })
    };
    let mut found = Vec::new();
    if let Some(mut xml) = Xml::of_part(file, archive, &format!("{folder}_rels/{name}.rels")) {
        while let Ok(Some(tag)) = xml.next_tag() {
            found.extend(relation(&tag));
        }
    }
    found
}

/// The row and the column of `B2`, from 0.
pub fn position(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let add = |sum: u32, letter: char| sum.checked_mul(26)?.checked_add(letter.to_digit(36)? - 9);
    let column = letters.chars().filter(|&c| c != '$').try_fold(0, add)?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
