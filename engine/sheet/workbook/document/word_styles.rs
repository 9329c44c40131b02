//! The formatting of a Word document, as far as it changes what the text says.

use std::io::BufRead;

use super::letters::{Look, Script};
use crate::maps::HashMap;
use crate::sheet::workbook::xml::{Tag, Xml};
use crate::source::Problem;

/// Word allows no more in a paragraph.
const TAB_STOPS: usize = 64;

#[derive(Clone, Default)]
pub struct Style {
    pub look: Look,
    /// For each tab stop, whether a line leads up to it.
    pub leaders: Vec<bool>,
}

#[derive(Default)]
pub struct Styles(HashMap<String, Style>);

/// A property is on unless its value says otherwise.
pub fn is_on(tag: &Tag) -> bool {
    !matches!(tag.get("val").as_deref(), Some("0" | "false" | "off" | "none"))
}

pub fn has_leader(tab: &Tag) -> bool {
    tab.get("leader").is_some_and(|leader| leader != "none")
}

impl Styles {
    pub fn read(xml: &mut Xml<impl BufRead>) -> Result<Styles, Problem> {
        let mut styles = Styles::default();
        while let Some(tag) = xml.next_tag()? {
            if tag.name() == "style" {
                let mut style = Style::default();
                xml.each(|property, _| match property.name() {
                    "basedOn" => style = styles.named(property).cloned().unwrap_or_default(),
                    "tab" => style.add_stop(property),
                    _ => styles.apply(property, &mut style.look),
                })?;
                styles.0.insert(tag.get("styleId").unwrap_or_default(), style);
            }
        }
        Ok(styles)
    }

    pub fn named(&self, reference: &Tag) -> Option<&Style> {
        self.0.get(&reference.get("val")?)
    }

    /// Changes a look by one property of a run.
    pub fn apply(&self, property: &Tag, look: &mut Look) {
        match property.name() {
            "rStyle" => {
                let named = self.named(property).map(|style| style.look);
                *look = named.filter(|named| *named != Look::default()).unwrap_or(*look);
            }
            "vanish" => look.hidden = is_on(property),
            "strike" => look.struck = is_on(property),
            "dstrike" => look.struck |= is_on(property),
            "u" => look.underlined = property.get("val").is_some() && is_on(property),
            "rFonts" => look.symbol_font = property.get("ascii").map_or(look.symbol_font, |font| font == "Symbol"),
            "vertAlign" => {
                look.script = match property.get("val").as_deref() {
                    Some("superscript") => Script::Raised,
                    Some("subscript") => Script::Lowered,
                    _ => Script::Normal,
                }
            }
            _ => {}
        }
    }
}

impl Style {
    pub fn add_stop(&mut self, stop: &Tag) {
        if stop.get("val").as_deref() != Some("clear") && self.leaders.len() < TAB_STOPS {
            self.leaders.push(has_leader(stop));
        }
    }
}
