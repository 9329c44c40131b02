//! Letters whose meaning lies in their formatting: indices, powers and the Symbol font.

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Script {
    #[default]
    Normal,
    Raised,
    Lowered,
}

/// How a stretch of text is set.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Look {
    pub script: Script,
    pub underlined: bool,
    pub symbol_font: bool,
    pub hidden: bool,
    pub struck: bool,
}

const LOWERED_DIGITS: &str = "₀₁₂₃₄₅₆₇₈₉";

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|known| known == c)?)
}

/// Adds text so that it cannot run into a number before it: 10³ must not become 103.
/// An index after a letter is written in line, as people type it: S1, IL.
pub fn append(line: &mut String, text: &str, script: Script) {
    if script == Script::Raised && matches!(text, "o" | "о") {
        return line.push('°');
    }
    let after_digit = line.ends_with(|last: char| last.is_ascii_digit() || LOWERED_DIGITS.contains(last));
    for c in text.chars() {
        let c = match c {
            '\u{2010}' | '\u{2011}' => '-',
            '\u{a0}' => ' ',
            // Soft hyphens and marks of no width.
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\0' => continue,
            c => c,
        };
        let set = match script {
            Script::Raised => translate(c, "0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻"),
            Script::Lowered if after_digit => translate(c, "0123456789", LOWERED_DIGITS),
            _ => None,
        };
        line.push(set.unwrap_or(c));
    }
}

/// Fonts of symbols keep their signs at these codes, or at the same less 0xf000.
pub fn is_font_code(c: char) -> bool {
    ('\u{f020}'..='\u{f0ff}').contains(&c)
}

fn font_code(c: char) -> char {
    if is_font_code(c) { char::from(u32::from(c) as u8) } else { c }
}

/// What the Symbol font shows for a character.
pub fn symbol(c: char) -> char {
    const CODES: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@^¢£¤¥®²³´·¸¹º»¾ÆÖ×å";
    const SIGNS: &str = "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≅⊥′≤/∞→″≥×·÷≠≡≈—∅√·Σ";
    let c = font_code(c);
    // Both shapes of phi are one letter to a reader.
    translate(c, CODES, SIGNS).map_or(c, |sign| if sign == 'ϕ' { 'φ' } else { sign })
}

/// What Wingdings shows for a character, where it is a box or a tick.
pub fn dingbat(c: char) -> char {
    translate(font_code(c), "opqr¨xýþûü", "☐☐☐☐☐☒☒☑✗✓").unwrap_or(char::REPLACEMENT_CHARACTER)
}
