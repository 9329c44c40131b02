//! Reading a file and finding its encoding.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, KOI8_R, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::{Problem, Source, limits};
use crate::lang::say;

/// The bytes of a file no larger than the limit.
pub fn read(path: &Path) -> Result<Vec<u8>, Problem> {
    let name = path.display();
    let failed = |error: std::io::Error| {
        Problem::new("file", say!("cannot read {name}: {error}", "не удаётся прочитать {name}: {error}"))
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
    let marked = Encoding::for_bom(&bytes).or_else(|| Some((unmarked_utf16(&bytes)?, 0)));
    let mut text = match marked {
        Some((encoding, mark)) if encoding == UTF_8 => mostly_utf8(&bytes[mark..]),
        Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|error| legacy(error.as_bytes())),
    };
    // Old DOS programs end a file with Ctrl-Z, and some exports pad it with zeros.
    text.truncate(text.trim_end_matches(['\u{1a}', '\0']).len());
    if text.contains('\0') {
        let message = say!("{name} is not a text file", "{name} не является текстовым файлом");
        return Err(Problem::new("file", message));
    }
    if !text.contains('\n') {
        text = text.replace('\r', "\n");
    }
    Ok(Source::new(name, text))
}

/// Digits and separators leave a zero in every other byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(512)];
    if !head.contains(&0) {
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

fn legacy(bytes: &[u8]) -> String {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    if sound > stray {
        return mostly_utf8(bytes);
    }
    // Russian comes in whole words of high bytes; Western text has one here and there.
    let russian = bytes.windows(3).any(|run| run.iter().all(|&byte| byte >= 0xc0));
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 20)], true);
    let guess = detector.guess(russian.then_some(b"ru"), Utf8Detection::Deny);
    let encoding = match (guess == KOI8_U, russian || guess == WINDOWS_1251) {
        (true, _) => KOI8_R,
        (false, true) => WINDOWS_1251,
        (false, false) => WINDOWS_1252,
    };
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let russian = "Давление, МПа;Время, мин\n0,05;15\n";
        let utf16: Vec<u8> = russian.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [
            [b"\xef\xbb\xbf", russian.as_bytes()].concat(),
            [&b"\xff\xfe"[..], &utf16].concat(),
            utf16,
            WINDOWS_1251.encode(russian).0.into_owned(),
            KOI8_R.encode(russian).0.into_owned(),
        ] {
            assert_eq!(decode("j", bytes).unwrap().text, russian);
        }
        assert_eq!(decode("j", b"caf\xe9, 8\xb0C".to_vec()).unwrap().text, "café, 8°C");
    }
}
