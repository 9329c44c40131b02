//! HTML, as laboratory systems and spreadsheets export it: seldom well formed.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::flow::Flow;
use super::letters::{Look, Script};
use crate::sheet::workbook::Workbook;
use crate::source::{Problem, limits};

/// Elements that start and end a line.
const BLOCKS: &str = "address article aside blockquote caption center dd div dl dt fieldset figcaption figure footer \
                      form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section ul";
/// Elements that hold nothing, and so never close.
const VOID: &str = "area base br col embed hr img input link meta param source track wbr";
/// Elements whose content is not on the page.
const OFF_PAGE: &str = "button iframe noscript script style template title xml";
/// Open elements that are remembered. Exports leave thousands unclosed.
const DEPTH: usize = 64;

fn among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

#[derive(Clone, Copy, Default)]
struct Setting {
    look: Look,
    off_page: bool,
    preformatted: bool,
}

#[derive(Default)]
struct Reader<'a> {
    flow: Flow<'a>,
    /// The elements that are open in this cell, or outside tables.
    open: Vec<(String, Setting)>,
    /// For each open table, whether it is hidden.
    hidden_tables: Vec<bool>,
    /// Excel marks as hidden its hidden columns, and the text that does not fit in a cell.
    from_excel: bool,
}

pub fn read(file: &str, text: &str) -> Result<Workbook, Problem> {
    let from_excel = text.contains("urn:schemas-microsoft-com:office:excel");
    let mut reader = Reader { flow: Flow::new(file), from_excel, ..Reader::default() };
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match token {
            Token::StartTag(tag) => reader.start(&tag),
            Token::EndTag(tag) => reader.end(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) => reader.text(&String::from_utf8_lossy(&text.value)),
            _ => {}
        }
        reader.flow.check()?;
    }
    super::workbook(file, &reader.flow.take_blocks(), reader.flow.notes())
}

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(&value.value).into_owned())
}

/// The element's own style, in lower case and without spaces or quotes.
fn style(tag: &StartTag<()>) -> String {
    attribute(tag, "style").unwrap_or_default().to_lowercase().replace([' ', '\n', '\r', '\t', '"', '\''], "")
}

fn is_hidden(tag: &StartTag<()>) -> bool {
    attribute(tag, "hidden").is_some() || style(tag).contains("display:none")
}

/// As browsers do, takes the digits at the start.
fn span(tag: &StartTag<()>, name: &str) -> Option<usize> {
    let digits: String = attribute(tag, name)?.trim().chars().take_while(char::is_ascii_digit).take(9).collect();
    digits.parse().ok()
}

impl Reader<'_> {
    fn setting(&self) -> Setting {
        self.open.last().map(|(_, setting)| *setting).unwrap_or_default()
    }

    fn start(&mut self, tag: &StartTag<()>) {
        let name = &*String::from_utf8_lossy(&tag.name);
        match name {
            _ if self.open.iter().any(|(open, _)| open == "template") => {}
            "table" => {
                if self.flow.in_table() && !self.flow.in_cell() {
                    self.end("table");
                }
                self.open_table(is_hidden(tag) || self.setting().look.hidden);
            }
            "thead" | "tbody" | "tfoot" => self.end(name),
            "tr" | "td" | "th" => {
                if !self.flow.in_table() {
                    self.open_table(false);
                }
                self.open.clear();
                match name {
                    "tr" => self.flow.open_row(is_hidden(tag) || self.hidden_tables.contains(&true), 0),
                    _ => self.cell(name, tag),
                }
            }
            "br" => self.flow.break_line(),
            "input" => self.input(tag),
            _ => {
                if matches!(name, "p" | "li" | "option") {
                    self.close(name);
                }
                if among(BLOCKS, name) {
                    self.flow.end_line();
                }
                if !among(VOID, name) && !tag.self_closing {
                    self.enter(name, tag);
                }
            }
        }
    }

    fn open_table(&mut self, hidden: bool) {
        self.hidden_tables.push(hidden);
        self.open.clear();
        self.flow.open_table();
    }

    fn cell(&mut self, name: &str, tag: &StartTag<()>) {
        if is_hidden(tag) && !self.from_excel {
            // It takes up no column, so its neighbours move left.
            self.flow.close_cell(None);
        } else {
            // A row span of 0 reaches to the end.
            let rows = span(tag, "rowspan").map_or(1, |rows| if rows == 0 { limits::ROWS } else { rows });
            let exact = attribute(tag, "x:num").or_else(|| attribute(tag, "sdval"));
            let number = exact.and_then(|number| number.parse::<f64>().ok()).filter(|number| number.is_finite());
            self.flow.open_cell(rows, span(tag, "colspan").unwrap_or(1), number);
        }
        self.enter(name, tag);
    }

    /// A page saved from a web form keeps its values in the form's fields.
    fn input(&mut self, tag: &StartTag<()>) {
        match &*attribute(tag, "type").unwrap_or_default().to_lowercase() {
            "checkbox" | "radio" => self.text(if attribute(tag, "checked").is_some() { "☒" } else { "☐" }),
            "" | "text" | "number" | "date" | "time" => {
                self.text(&format!(" {} ", attribute(tag, "value").unwrap_or_default()))
            }
            _ => {}
        }
    }

    fn enter(&mut self, name: &str, tag: &StartTag<()>) {
        let (mut setting, style) = (self.setting(), style(tag));
        let look = &mut setting.look;
        if name == "sup" || style.contains("vertical-align:super") {
            look.script = Script::Raised;
        } else if name == "sub" || style.contains("vertical-align:sub") {
            look.script = Script::Lowered;
        }
        look.underlined |= name == "u" || style.contains("text-decoration:underline");
        look.struck |= among("s strike del", name) || style.contains("line-through");
        look.hidden |= is_hidden(tag) && !self.from_excel;
        let face = attribute(tag, "face").map(|face| face.to_lowercase());
        let own_font = style.split(';').find_map(|rule| rule.strip_prefix("font-family:"));
        if let Some(font) = own_font.or(face.as_deref()) {
            look.symbol_font = font.starts_with("symbol");
        }
        setting.off_page |= among(OFF_PAGE, name) || (name == "option" && attribute(tag, "selected").is_none());
        setting.preformatted |= name == "pre";
        if self.open.len() == DEPTH {
            self.open.remove(0);
        }
        self.open.push((name.into(), setting));
    }

    fn close(&mut self, name: &str) {
        if let Some(index) = self.open.iter().rposition(|(open, _)| open == name) {
            self.open.truncate(index);
        }
    }

    fn end(&mut self, name: &str) {
        match name {
            _ if name != "template" && self.open.iter().any(|(open, _)| open == "template") => return,
            "table" => {
                self.hidden_tables.pop();
                self.flow.close_table();
            }
            "thead" | "tbody" | "tfoot" => self.flow.end_group(),
            "tr" => self.flow.close_row(),
            "td" | "th" => self.flow.close_cell(None),
            _ => {
                if among(BLOCKS, name) || name == "br" {
                    self.flow.end_line();
                }
                return self.close(name);
            }
        }
        self.open.clear();
    }

    fn text(&mut self, text: &str) {
        let Setting { look, off_page, preformatted } = self.setting();
        if off_page {
            return;
        }
        if preformatted {
            for (index, line) in text.split('\n').enumerate() {
                if index > 0 {
                    self.flow.break_line();
                }
                self.flow.text(line, look);
            }
            return;
        }
        for (index, word) in text.split(|c: char| c.is_ascii_whitespace()).enumerate() {
            if index > 0 && !self.flow.ends_in_space() {
                self.flow.text(" ", look);
            }
            if !word.is_empty() {
                self.flow.text(word, look);
            }
        }
    }
}
