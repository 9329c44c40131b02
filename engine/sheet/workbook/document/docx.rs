//! Word's .docx, read as it would be printed with all its tracked changes accepted.

use std::io::BufRead;

use super::equation;
use super::flow::{Flow, Joins};
use super::letters::{self, Look};
use super::table::Block;
use super::word_styles::{Style, Styles, has_leader, is_on};
use crate::lang::say;
use crate::maps::HashSet;
use crate::sheet::workbook::xml::{Tag, Xml, relations};
use crate::sheet::workbook::{Archive, Workbook};
use crate::source::Problem;

/// The part that holds the text, if the archive is a Word document.
pub fn main_part(file: &str, archive: &mut Archive) -> Option<String> {
    let linked = relations(file, archive, "").into_iter().find(|relation| relation.kind == "officeDocument");
    let part = linked.map_or("word/document.xml".into(), |relation| relation.part);
    let root = Xml::of_part(file, archive, &part)?.child();
    root.map_or(part.starts_with("word/"), |root| root.is_some_and(|root| root.name() == "document")).then_some(part)
}

/// Page headers come first, once each; footnotes and page footers come last.
pub fn read(file: &str, archive: &mut Archive, main: &str) -> Result<Workbook, Problem> {
    let mut links = relations(file, archive, main);
    let styles = links.iter().find(|link| link.kind == "styles");
    let styles = match styles.and_then(|link| Xml::of_part(file, archive, &link.part)) {
        Some(mut xml) => Styles::read(&mut xml).map_err(advise)?,
        None => Styles::default(),
    };
    let mut reader = Reader { flow: Flow::new(file), styles, ..Reader::default() };
    let body = reader.part(file, archive, main)?;
    links.retain(|link| reader.margins.contains(&link.id) || link.kind.ends_with("notes"));
    links.sort_by(|one, other| one.part.cmp(&other.part));
    links.dedup_by(|one, other| one.part == other.part);
    let mut margins = |kinds: &[&str]| {
        let mut parts: Vec<Vec<Block>> = Vec::new();
        for link in links.iter().filter(|link| kinds.contains(&&*link.kind)) {
            parts.push(reader.part(file, archive, &link.part)?);
        }
        parts.dedup();
        Ok::<_, Problem>(parts)
    };
    let parts = [margins(&["header"])?, vec![body], margins(&["footnotes", "endnotes"])?, margins(&["footer"])?];
    let apart = |part: Vec<Block>| part.into_iter().chain([Block::Line(String::new())]);
    let blocks: Vec<Block> = parts.into_iter().flatten().flat_map(apart).collect();
    let mut notes = reader.flow.notes();
    if reader.tracked {
        notes.push(say!(
            "The document has tracked changes. It was read as if all were accepted.",
            "В документе есть исправления. Он прочитан так, как если бы все они были приняты."
        ));
    }
    if reader.embedded {
        notes.push(say!(
            "Passed over objects embedded in the document, such as workbooks and old equations.",
            "Пропущены внедрённые в документ объекты, например книги и формулы старого вида."
        ));
    }
    super::workbook(file, &blocks, notes)
}

/// The advice for a damaged workbook does not suit a document.
fn advise(problem: Problem) -> Problem {
    match problem.code {
        "workbook" => problem.help(say!(
            "Open it in a word processor and save it again as .docx.",
            "Откройте файл в текстовом редакторе и заново сохраните как .docx."
        )),
        _ => problem,
    }
}

#[derive(Default)]
struct Reader<'a> {
    flow: Flow<'a>,
    styles: Styles,
    paragraph: Paragraph,
    /// The fields that are open, one inside another.
    fields: Vec<Field>,
    /// The links to the page headers and footers that are in use.
    margins: HashSet<String>,
    tracked: bool,
    embedded: bool,
}

#[derive(Default)]
struct Paragraph {
    style: Style,
    tabs_passed: usize,
    /// Its end is deleted, so the next paragraph continues it.
    runs_on: bool,
}

/// A field has a code, and then a result, which alone is shown.
#[derive(Default)]
struct Field {
    in_result: bool,
    /// A page number would pass for a reading.
    is_page_number: bool,
    within_unshown: bool,
}

impl Field {
    fn is_shown(&self) -> bool {
        self.in_result && !self.is_page_number && !self.within_unshown
    }
}

fn is_page_number(code: &str) -> bool {
    matches!(code.split_whitespace().next(), Some("PAGE" | "NUMPAGES" | "SECTIONPAGES"))
}

impl Reader<'_> {
    fn part(&mut self, file: &str, archive: &mut Archive, part: &str) -> Result<Vec<Block>, Problem> {
        self.fields.clear();
        if let Some(mut xml) = Xml::of_part(file, archive, part) {
            self.content(&mut xml).map_err(advise)?;
        }
        Ok(self.flow.take_blocks())
    }

    /// Reads the open element to its end.
    fn content(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        while let Some(tag) = xml.child()? {
            self.element(&tag, xml)?;
        }
        Ok(())
    }

    fn element(&mut self, tag: &Tag, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        self.flow.check()?;
        self.tracked |= matches!(tag.name(), "ins" | "del" | "moveFrom" | "moveTo");
        self.embedded |= matches!(tag.name(), "object" | "altChunk");
        match tag.name() {
            "p" => {
                let outer = std::mem::take(&mut self.paragraph);
                self.content(xml)?;
                if !std::mem::replace(&mut self.paragraph, outer).runs_on {
                    self.flow.break_line();
                }
            }
            "pPr" => self.paragraph_properties(xml)?,
            "r" => self.run(xml)?,
            "tbl" => {
                self.flow.open_table();
                self.content(xml)?;
                self.flow.close_table();
            }
            "tr" => self.row(xml)?,
            "tc" => self.cell(xml)?,
            "sdt" => self.control(xml)?,
            "sectPr" => self.section(xml)?,
            "oMath" => self.flow.text(&equation::text(xml)?, Look::default()),
            "txbxContent" => {
                let line = self.flow.suspend();
                self.content(xml)?;
                self.flow.resume(line);
            }
            // The same thing is given in several ways, for programs of several ages.
            "AlternateContent" => {
                if xml.child()?.is_some() {
                    self.content(xml)?;
                    xml.skip()?;
                }
            }
            "fldSimple" if is_page_number(&tag.get("instr").unwrap_or_default()) => xml.skip()?,
            "del" | "moveFrom" | "rt" | "tblPr" | "tblGrid" => xml.skip()?,
            _ => self.content(xml)?,
        }
        Ok(())
    }

    fn paragraph_properties(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        while let Some(tag) = xml.child()? {
            let paragraph = &mut self.paragraph;
            match tag.name() {
                "sectPr" => self.section(xml)?,
                "tabs" => {
                    paragraph.style.leaders.clear();
                    xml.each(|stop, _| paragraph.style.add_stop(stop))?;
                }
                "rPr" => xml.each(|mark, _| paragraph.runs_on |= matches!(mark.name(), "del" | "moveFrom"))?,
                "pStyle" => {
                    paragraph.style = self.styles.named(&tag).cloned().unwrap_or_default();
                    xml.skip()?;
                }
                _ => xml.skip()?,
            }
        }
        Ok(())
    }

    /// A header for the first page may be kept though it is switched off.
    fn section(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        let (mut first, mut has_title_page) = (Vec::new(), false);
        xml.each(|tag, _| match (tag.name(), tag.get("type").as_deref()) {
            ("headerReference" | "footerReference", Some("first")) => first.extend(tag.get("id")),
            ("headerReference" | "footerReference", Some("default") | None) => self.margins.extend(tag.get("id")),
            ("titlePg", _) => has_title_page = is_on(tag),
            _ => {}
        })?;
        self.margins.extend(first.into_iter().filter(|_| has_title_page));
        Ok(())
    }

    fn run(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        let mut look = self.paragraph.style.look;
        while let Some(tag) = xml.child()? {
            let shown = self.fields.last().is_none_or(Field::is_shown);
            match tag.name() {
                // What lies deeper is the formatting before a tracked change.
                "rPr" => xml.each(|property, depth| {
                    if depth == 1 {
                        self.styles.apply(property, &mut look);
                    }
                })?,
                "fldChar" => self.field_mark(&tag, xml, look)?,
                "instrText" => {
                    let code = xml.text()?;
                    if let Some(field) = self.fields.last_mut() {
                        field.is_page_number |= is_page_number(&code);
                    }
                }
                _ if !shown => xml.skip()?,
                "t" => self.flow.text(&xml.text()?.replace(['\n', '\r'], " "), look),
                "tab" | "ptab" | "br" | "cr" | "noBreakHyphen" | "sym" => {
                    self.sign(&tag, look);
                    xml.skip()?;
                }
                _ => self.element(&tag, xml)?,
            }
            self.flow.check()?;
        }
        Ok(())
    }

    fn sign(&mut self, tag: &Tag, look: Look) {
        match tag.name() {
            _ if look.hidden => {}
            "tab" => {
                let Paragraph { style, tabs_passed, .. } = &mut self.paragraph;
                self.flow.tab(look.underlined || style.leaders.get(*tabs_passed) == Some(&true));
                *tabs_passed += 1;
            }
            "ptab" => self.flow.tab(look.underlined || has_leader(tag)),
            "noBreakHyphen" => self.flow.text("-", look),
            "sym" => {
                let code = tag.get("char").and_then(|code| char::from_u32(u32::from_str_radix(&code, 16).ok()?));
                let sign = match (code, tag.get("font").unwrap_or_default().as_str()) {
                    (Some(code), "Symbol") => letters::symbol(code),
                    (Some(code), "Wingdings") => letters::dingbat(code),
                    (Some(code), _) if !letters::is_font_code(code) => code,
                    _ => char::REPLACEMENT_CHARACTER,
                };
                self.flow.text(&sign.to_string(), Look { symbol_font: false, ..look });
            }
            _ => {
                self.flow.break_line();
                self.paragraph.tabs_passed = 0;
            }
        }
    }

    /// The tick boxes and lists of a form keep their value in the field's first mark, and have no result.
    fn field_mark(&mut self, mark: &Tag, xml: &mut Xml<impl BufRead>, look: Look) -> Result<(), Problem> {
        let (mut is_box, mut chosen, mut usual, mut entries) = (false, None, 0, Vec::new());
        xml.each(|tag, _| match tag.name() {
            "checkBox" => is_box = true,
            "checked" => chosen = Some(usize::from(is_on(tag))),
            "result" => chosen = tag.count("val"),
            "default" => usual = tag.count("val").unwrap_or(usize::from(is_on(tag))),
            "listEntry" => entries.extend(tag.get("val")),
            _ => {}
        })?;
        if is_box {
            entries = vec!["☐".into(), "☒".into()];
        }
        if let Some(entry) = entries.get(chosen.unwrap_or(usual)) {
            self.flow.text(entry, look);
        }
        match (mark.get("fldCharType").as_deref(), self.fields.last_mut()) {
            (Some("begin"), outer) => {
                let within_unshown = outer.is_some_and(|outer| !outer.is_shown());
                self.fields.push(Field { within_unshown, ..Field::default() });
            }
            (Some("separate"), Some(field)) => field.in_result = true,
            _ => _ = self.fields.pop(),
        }
        Ok(())
    }

    /// A content control that nobody filled in shows a prompt, which is no value.
    fn control(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        let mut prompts = false;
        while let Some(tag) = xml.child()? {
            match tag.name() {
                "sdtContent" if prompts => self.blank_cells(xml)?,
                "sdtContent" => self.content(xml)?,
                _ => xml.each(|property, _| prompts |= property.name() == "showingPlcHdr" && is_on(property))?,
            }
        }
        Ok(())
    }

    /// Passes over the text of the open element, but keeps the places of the cells that it wraps.
    fn blank_cells(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        let open = self.fields.len();
        self.fields.push(Field::default());
        self.content(xml)?;
        self.fields.truncate(open);
        Ok(())
    }

    fn row(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        let (mut first_column, mut deleted, mut hidden) = (0, false, false);
        let mut next = xml.child()?;
        while next.as_ref().is_some_and(|tag| matches!(tag.name(), "trPr" | "tblPrEx")) {
            xml.each(|tag, depth| match (tag.name(), depth) {
                ("gridBefore", 1) => first_column = tag.count("val").unwrap_or(0),
                ("hidden", 1) => hidden = is_on(tag),
                ("del", 1) => deleted = true,
                _ => {}
            })?;
            next = xml.child()?;
        }
        self.tracked |= deleted;
        let Some(first) = next else { return Ok(()) };
        if deleted {
            xml.skip()?;
            return xml.skip();
        }
        self.flow.open_row(hidden, first_column);
        self.element(&first, xml)?;
        self.content(xml)
    }

    fn cell(&mut self, xml: &mut Xml<impl BufRead>) -> Result<(), Problem> {
        let (mut columns, mut joins) = (1, None);
        let mut next = xml.child()?;
        if next.as_ref().is_some_and(|tag| tag.name() == "tcPr") {
            xml.each(|tag, depth| match (tag.name(), tag.get("val").as_deref(), depth) {
                ("gridSpan", _, 1) => columns = tag.count("val").unwrap_or(1),
                ("vMerge", None | Some("continue"), 1) => joins = Some(Joins::Above),
                ("hMerge", None | Some("continue"), 1) => joins = Some(Joins::Left),
                _ => {}
            })?;
            next = xml.child()?;
        }
        self.flow.open_cell(1, columns, None);
        if let Some(first) = next {
            self.element(&first, xml)?;
            self.content(xml)?;
        }
        self.flow.close_cell(joins);
        Ok(())
    }
}
