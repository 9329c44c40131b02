//! Text with formulas in braces.

use std::ops::Range;
use std::sync::Arc;

use crate::expr::{Expr, Type};
use crate::lang::Lang;
use crate::quantity::format::Precision;

#[derive(Default)]
pub struct Message {
    pub en: Vec<Piece>,
    pub ru: Option<Vec<Piece>>,
}

#[derive(Clone)]
pub enum Piece {
    Text(String),
    Value {
        expr: Arc<Expr>,
        ty: Type,
        precision: Option<Precision>,
    },
    /// The inputs that a `recorded` rule found blank.
    Blank,
    /// `[[`: from here to the next `]]` is left out if a value in it is not known.
    Open,
    Close,
}

impl Message {
    pub fn pieces(&self, lang: Lang) -> &[Piece] {
        match (lang, &self.ru) {
            (Lang::Ru, Some(ru)) => ru,
            _ => &self.en,
        }
    }

    pub fn formulas(&self) -> impl Iterator<Item = &Expr> {
        self.en.iter().chain(self.ru.iter().flatten()).filter_map(|piece| match piece {
            Piece::Value { expr, .. } => Some(&**expr),
            _ => None,
        })
    }
}

/// The insides of each `{...}`, or the position of a brace that has no partner.
pub fn placeholders(text: &str) -> Result<Vec<Range<usize>>, usize> {
    let mut found = Vec::new();
    let mut open = None;
    for at in memchr::memchr2_iter(b'{', b'}', text.as_bytes()) {
        match (&text[at..=at], open.take()) {
            ("{", None) => open = Some(at),
            ("}", Some(start)) => found.push(start + 1..at),
            (_, start) => return Err(start.unwrap_or(at)),
        }
    }
    open.map_or(Ok(found), Err)
}
