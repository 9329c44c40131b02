//! What a mapping says stands for no value.

use std::rc::Rc;

use super::group::without_padding;
use crate::spec::Ags;

pub struct Voids<'a> {
    ags: &'a Ags,
    under_any: Rc<Listed>,
}

/// Those of one heading.
pub struct Listed {
    texts: Vec<String>,
    /// How each of them opens, by which most cells are told from them; `None` if one is too short for that.
    openings: Option<u64>,
}

impl<'a> Voids<'a> {
    pub fn new(ags: &'a Ags) -> Voids<'a> {
        Voids { ags, under_any: Listed::of(ags, Option::is_none) }
    }

    /// Free text has only its heading's own: a job may well be number 9999.
    pub fn under(&self, heading: &str, is_free_text: bool) -> Rc<Listed> {
        if !is_free_text && self.ags.void.iter().all(|(name, _)| name.as_deref() != Some(heading)) {
            return self.under_any.clone();
        }
        Listed::of(self.ags, |name| name.as_ref().map_or(!is_free_text, |name| name == heading))
    }
}

impl Listed {
    fn of(ags: &Ags, applies: impl Fn(&Option<String>) -> bool) -> Rc<Listed> {
        let listed = ags.void.iter().filter(|(name, _)| applies(name)).flat_map(|(_, values)| values);
        let texts: Vec<String> = listed.map(|value| without_padding(value).into()).collect();
        let openings = texts.iter().try_fold(0, |all, text| Some(all | opening(text.as_bytes())?));
        Rc::new(Listed { texts, openings })
    }

    #[inline]
    pub fn may_have(&self, text: &[u8]) -> bool {
        self.openings.is_none_or(|all| opening(text).is_some_and(|own| own & all != 0))
    }

    #[inline(never)]
    pub fn has(&self, text: &str) -> bool {
        let text = without_padding(text);
        self.texts.iter().any(|void| void.eq_ignore_ascii_case(text))
    }
}

/// A bit for the first three bytes of a text, if it has so many.
#[inline]
fn opening(text: &[u8]) -> Option<u64> {
    let hash = text.first_chunk::<3>()?.iter().fold(0, |hash, byte| hash * 11 + u32::from(byte | 0x20));
    Some(1 << (hash % 64))
}
