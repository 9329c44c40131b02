//! Writing JSON into memory. Most of a report is short numbers and plain sentences, which need none of serde's care.

use serde::Serialize;

/// An object whose keys are still being written. It is closed when dropped.
pub struct Object<'o>(&'o mut Vec<u8>);

impl<'o> Object<'o> {
    pub fn new(out: &'o mut Vec<u8>) -> Object<'o> {
        out.push(b'{');
        Object(out)
    }

    /// Adds a key, with the value that `write` gives it.
    pub fn key(&mut self, key: &str, write: impl FnOnce(&mut Vec<u8>)) {
        text(self.0, key);
        self.0.push(b':');
        write(self.0);
        self.0.push(b',');
    }

    pub fn text(&mut self, key: &str, own: &str) {
        self.key(key, |out| text(out, own));
    }

    pub fn value(&mut self, key: &str, own: &impl Serialize) {
        self.key(key, |out| value(out, own));
    }

    pub fn text_if_any(&mut self, key: &str, own: Option<&str>) {
        own.into_iter().for_each(|own| self.text(key, own));
    }

    pub fn value_if_any(&mut self, key: &str, own: Option<impl Serialize>) {
        own.into_iter().for_each(|own| self.value(key, &own));
    }

    pub fn object(&mut self, key: &str, fill: impl FnOnce(&mut Object)) {
        self.key(key, |out| fill(&mut Object::new(out)));
    }

    pub fn list<T>(&mut self, key: &str, items: impl IntoIterator<Item = T>, mut write: impl FnMut(&mut Vec<u8>, T)) {
        self.key(key, |out| {
            out.push(b'[');
            for item in items {
                write(out, item);
                out.push(b',');
            }
            close(out, b']');
        });
    }

    /// The same as [`key`](Self::key), for the keys that every row of a table repeats.
    #[inline]
    pub fn cell(&mut self, Key(key, length): &Key, write: impl FnOnce(&mut Vec<u8>)) {
        match key.as_array::<{ Key::ROOM }>() {
            Some(padded) => append(self.0, padded, *length),
            None => self.0.extend_from_slice(key),
        }
        write(self.0);
        self.0.push(b',');
    }
}

impl Drop for Object<'_> {
    fn drop(&mut self) {
        close(self.0, b'}');
    }
}

/// A key with its quotes and its colon, padded if it is short; and its length.
pub struct Key(Vec<u8>, usize);

impl Key {
    const ROOM: usize = 32;

    pub fn new(name: &str) -> Key {
        let mut key = Vec::with_capacity(Key::ROOM);
        text(&mut key, name);
        key.push(b':');
        let length = key.len();
        key.resize(length.max(Key::ROOM), 0);
        Key(key, length)
    }
}

/// Adds the first `length` of some bytes. A copy of a fixed length is far quicker than any other.
#[inline]
fn append<const N: usize>(out: &mut Vec<u8>, bytes: &[u8; N], length: usize) {
    out.extend_from_slice(bytes);
    out.truncate(out.len() - N + length);
}

/// Ends a list or an object, each of whose members has a comma after it.
fn close(out: &mut Vec<u8>, end: u8) {
    out.pop_if(|last| *last == b',');
    out.push(end);
}

pub fn value(out: &mut Vec<u8>, value: &impl Serialize) {
    // Writing to memory cannot fail, and every key is a string.
    let _ = serde_json::to_writer(out, value);
}

#[inline]
pub fn text(out: &mut Vec<u8>, text: &str) {
    // It does not stop at the first, so that it is done several bytes at a time.
    if text.bytes().fold(false, |any, byte| any | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
        return value(out, &text);
    }
    out.push(b'"');
    out.extend_from_slice(text.as_bytes());
    out.push(b'"');
}

/// Writes a number below 1000 with at most four decimals, as most readings are. False for any other.
#[inline]
pub fn short_decimal(out: &mut Vec<u8>, number: f64) -> bool {
    const PAIRS: [u16; 100] = {
        let (mut pairs, mut at) = ([0; 100], 0);
        while at < 100 {
            pairs[at as usize] = u16::from_le_bytes([at / 10, at % 10]);
            at += 1;
        }
        pairs
    };
    let count = (number * 1e4 + 0.5) as u32;
    if count >= 10_000_000 || f64::from(count) / 1e4 != number {
        return false;
    }
    let four_digits = |part: u32| u32::from(PAIRS[part as usize / 100]) | u32::from(PAIRS[part as usize % 100]) << 16;
    let (whole, fraction) = (four_digits(count / 10_000) >> 8, four_digits(count % 10_000));
    let spelled = (u64::from(whole) | u64::from(fraction) << 32) | u64::from_le_bytes(*b"000.0000");
    let zeros_before = (whole.trailing_zeros() / 8).min(2);
    let cut_after = if fraction == 0 { 5 } else { fraction.leading_zeros() / 8 };
    append(out, &(spelled >> (8 * zeros_before)).to_le_bytes(), (8 - zeros_before - cut_after) as usize);
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_decimal_is_spelled_as_any_other_number() {
        for number in (0..10_000_000).step_by(997).chain([1, 10, 10_000, 100_000, 1_000_000, 9_999_999]) {
            let (number, mut out) = (f64::from(number) / 1e4, Vec::new());
            assert!(short_decimal(&mut out, number));
            assert_eq!(out, number.to_string().as_bytes());
        }
        assert_eq!([-1.0, 1000.0, 0.12345].map(|number| short_decimal(&mut Vec::new(), number)), [false; 3]);
    }

    #[test]
    fn objects_lists_and_texts_are_those_of_serde() {
        let (mut out, long) = (Vec::new(), "a key that is longer than the room for one");
        let mut object = Object::new(&mut out);
        object.text("plain", "глина, 5 %");
        object.list("escaped", ["a\"b", "a\\b", "a\nb", "a,"], text);
        object.list("none", [""; 0], text);
        object.object("empty", |_| {});
        object.text_if_any("absent", None);
        ["x", long].into_iter().for_each(|key| object.cell(&Key::new(key), |out| value(out, &1)));
        drop(object);
        let expected = serde_json::json!({
            "plain": "глина, 5 %", "escaped": ["a\"b", "a\\b", "a\nb", "a,"], "none": [], "empty": {}, "x": 1, long: 1
        });
        assert_eq!(String::from_utf8(out).unwrap(), expected.to_string());
    }
}
