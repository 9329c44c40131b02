//! Reading a file and finding its encoding.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_R, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252, X_MAC_CYRILLIC,
};

use super::{Problem, Source, cause, limits};
use crate::lang::say;

/// The bytes of a file no larger than the limit.
pub fn read(path: &Path) -> Result<Vec<u8>, Problem> {
    let name = path.display();
    let failed = |error: std::io::Error| {
        let cause = cause::of_system(&error);
        let other = || {
            Problem::new(
                "file",
                say!(with cause; "cannot read {name}: {cause}", "не удаётся прочитать {name}: {cause}"),
            )
        };
        held(path, &error).unwrap_or_else(other)
    };
    let file = std::fs::File::open(path).map_err(failed)?;
    let size = file.metadata().map_err(failed)?.len();
    check_size(&name.to_string(), size)?;
    let mut bytes = Vec::with_capacity(size as usize + 1);
    // A pipe or a device reports no size, and may never end.
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(failed)?;
    check_size(&name.to_string(), bytes.len() as u64)?;
    Ok(bytes)
}

/// On Windows, Word and Excel keep others from writing to a file that they have open, and some programs from reading it.
fn held(path: &Path, error: &std::io::Error) -> Option<Problem> {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    let message = say!("{} is open in another program", "файл {} открыт в другой программе", path.display());
    let problem =
        Problem::new("file", message).help(say!("Close it there, and try again.", "Закройте его и повторите."));
    (cfg!(windows) && matches!(error.raw_os_error(), Some(SHARING_VIOLATION | LOCK_VIOLATION))).then_some(problem)
}

/// Whether a file that is to be replaced is free, as far as can be told beforehand.
pub fn check_not_held(path: &Path) -> Result<(), Problem> {
    let opened = cfg!(windows).then(|| std::fs::OpenOptions::new().write(true).open(path));
    opened.and_then(|opened| held(path, &opened.err()?)).map_or(Ok(()), Err)
}

pub fn check_size(name: &str, size: u64) -> Result<(), Problem> {
    if size <= limits::FILE_BYTES {
        return Ok(());
    }
    let limit = limits::FILE_BYTES >> 20;
    let message = say!("{name} is larger than the limit of {limit} MiB", "{name} больше предела в {limit} МиБ");
    Err(Problem::new("limit", message).help(say!("Split it into smaller files.", "Разделите файл на части.")))
}

pub fn read_source(path: &Path) -> Result<Arc<Source>, Problem> {
    decode(&path.display().to_string(), read(path)?)
}

pub fn decode(name: &str, bytes: Vec<u8>) -> Result<Arc<Source>, Problem> {
    let mut text = text(bytes, None);
    // Old DOS programs end a file with Ctrl-Z, and some exports pad it with zeros.
    text.truncate(text.trim_end_matches(['\u{1a}', '\0']).len());
    if text.contains('\0') {
        let message = say!("{name} is not a text file", "{name} не является текстовым файлом");
        text = without_stray_zeros(&text).ok_or_else(|| Problem::new("file", message))?;
    }
    if !text.contains('\n') {
        text = text.replace('\r', "\n");
    }
    Ok(Source::new(name, text))
}

/// The text of a file. What the bytes show counts for more than what the file declares.
pub fn text(bytes: Vec<u8>, declared: Option<&'static Encoding>) -> String {
    let marked = Encoding::for_bom(&bytes).or_else(|| Some((unmarked_utf16(&bytes)?, 0)));
    match marked {
        Some((encoding, mark)) if encoding == UTF_8 => mostly_utf8(&bytes[mark..]),
        Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|error| match choose(error.as_bytes(), declared) {
            encoding if encoding == UTF_8 => mostly_utf8(error.as_bytes()),
            encoding => encoding.decode_without_bom_handling(error.as_bytes()).0.into_owned(),
        }),
    }
}

/// `None` if the zeros are too many to be strays, or come in a run that may have wiped out data.
fn without_stray_zeros(text: &str) -> Option<String> {
    let zeros = memchr::memchr_iter(0, text.as_bytes()).count();
    if zeros > 1 + text.len() / 1000 || text.contains("\0\0") {
        return None;
    }
    let mut clean = String::with_capacity(text.len());
    for piece in text.split('\0') {
        // Between digits it may stand where the decimal point was, so the two must not close up.
        if clean.ends_with(|c: char| c.is_ascii_digit()) && piece.starts_with(|c: char| c.is_ascii_digit()) {
            clean.push(char::REPLACEMENT_CHARACTER);
        }
        clean.push_str(piece);
    }
    Some(clean)
}

/// Digits and separators leave a zero in every other byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(512)];
    if head.iter().filter(|&&byte| byte == 0).count() < 2 {
        return None;
    }
    let high = |side: usize| head.iter().skip(side).step_by(2).filter(|&&b| b == 0 || b == 4).count();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| high(side) * 5 >= head.len() * 2 && high(1 - side) * 10 < head.len())
        .map(|(_, encoding)| encoding)
}

/// UTF-8 into which someone pasted a stray Latin-1 byte.
fn mostly_utf8(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// The encoding of text that has no byte-order mark. Exports often declare their author's default, or nothing.
pub fn choose(bytes: &[u8], declared: Option<&'static Encoding>) -> &'static Encoding {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    if sound > stray {
        return UTF_8;
    }
    if declared.is_none_or(|declared| declared.is_single_byte() || declared.output_encoding() == UTF_8) && is_dos(bytes)
    {
        return IBM866;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 20)], true);
    let cyrillic = |guess| if guess == KOI8_U { Some(KOI8_R) } else { (guess == WINDOWS_1251).then_some(guess) };
    let deliberate = declared.filter(|declared| ![WINDOWS_1252, UTF_8, UTF_16LE, UTF_16BE].contains(declared));
    if let Some(declared) = deliberate {
        // A few letters are too little to overrule it, and the detector does not know the Macintosh's Cyrillic.
        let doubted = stray >= 24 && declared.is_single_byte() && declared != X_MAC_CYRILLIC;
        return cyrillic(detector.guess(None, Utf8Detection::Deny)).filter(|_| doubted).unwrap_or(declared);
    }
    // Russian comes in whole words of high bytes; Western text has one here and there.
    let russian = bytes.windows(3).any(|run| run.iter().all(|&byte| byte >= 0xc0));
    let guess = cyrillic(detector.guess(russian.then_some(b"ru"), Utf8Detection::Deny));
    guess.unwrap_or(if russian { WINDOWS_1251 } else { WINDOWS_1252 })
}

/// The Russian of DOS has its small letters in two ranges, and its words mix them. Elsewhere the lower one holds signs.
fn is_dos(bytes: &[u8]) -> bool {
    let (lower, upper) = (|byte: &u8| matches!(byte, 0xa0..=0xaf), |byte: &u8| matches!(byte, 0xe0..=0xef));
    let runs = || bytes[..bytes.len().min(1 << 20)].windows(4);
    let mixed = |run: &&[u8]| {
        // These are the no-break space, Ё, « and the soft hyphen of Windows, which also stand in words.
        let is_letter = |byte: &u8| lower(byte) && ![0xa0, 0xa8, 0xab, 0xad].contains(byte);
        run.iter().all(|byte| lower(byte) || upper(byte)) && run.iter().any(is_letter) && run.iter().any(upper)
    };
    let windows = runs().filter(|run| run.iter().all(|&byte| byte >= 0xe0)).count();
    runs().filter(mixed).count() > windows
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let russian = "Давление, МПа;Время, мин;Осадка штампа\n0,05;15\n";
        let utf16: Vec<u8> = russian.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [
            [b"\xef\xbb\xbf", russian.as_bytes()].concat(),
            [&b"\xff\xfe"[..], &utf16].concat(),
            utf16,
            WINDOWS_1251.encode(russian).0.into_owned(),
            KOI8_R.encode(russian).0.into_owned(),
            IBM866.encode(russian).0.into_owned(),
        ] {
            assert_eq!(decode("j", bytes).unwrap().text, russian);
        }
        assert_eq!(decode("j", b"caf\xe9, 8\xb0C".to_vec()).unwrap().text, "café, 8°C");
    }

    #[test]
    fn a_stray_zero_is_dropped_but_joins_no_digits() {
        let decoded = |bytes: &[u8]| decode("j", bytes.to_vec()).ok().map(|source| source.text.clone());
        assert_eq!(decoded(b"a\0b,5\n").unwrap(), "ab,5\n");
        assert_eq!(decoded(b"a\0b").unwrap(), "ab");
        assert_eq!(decoded(b"a,1\x005\n").unwrap(), "a,1\u{fffd}5\n");
        assert_eq!(decoded(b"depth,blows\n0.1,5\n\0\0\0\0\0\n0.3,9\n"), None);
    }
}
