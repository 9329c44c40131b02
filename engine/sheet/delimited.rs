//! CSV and its kin, read so that each cell keeps its place.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::Form;
use super::grid::{Cells, Grid};
use crate::lang::say;
use crate::source::{Problem, Source, Span, limits};

/// Reads a range of a source, finding its separator.
pub fn read(source: &Arc<Source>, mut span: Span) -> Result<Grid, Problem> {
    let text = &source.text[span.range()];
    let first = text.trim_start().lines().next().unwrap_or_default();
    let declared = first.trim_matches(['"', ' ']).strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let separator = match declared.filter(u8::is_ascii) {
        Some(separator) => {
            span.start += (text.len() - text.trim_start().len() + first.len()) as u32;
            separator
        }
        None => separator(text),
    };
    split(source, span, separator, limits::CELLS)
}

/// A tab or semicolon wins where it is in most lines, since commas may then be decimal.
fn separator(text: &str) -> u8 {
    let mut counts = [0; 4];
    let mut any = 0;
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty()).take(40);
    let has_rival = memchr::memchr3(b'\t', b';', b'|', text.as_bytes()).is_some();
    for line in lines().take_while(|_| has_rival) {
        let (mut quoted, mut seen) = (false, [false; 4]);
        for byte in line.bytes() {
            quoted ^= byte == b'"';
            if let Some(index) = b"\t;|,".iter().position(|&candidate| candidate == byte && !quoted) {
                seen[index] = true;
            }
        }
        any += usize::from(seen.contains(&true));
        counts.iter_mut().zip(seen).for_each(|(count, seen)| *count += usize::from(seen));
    }
    // One column of decimal commas: no line of words has a comma in it.
    let decimal = |line: &str| !line.contains(',') || crate::quantity::number::parse(line).is_some();
    match (0..3).find(|&index| counts[index] > 0 && counts[index] * 2 >= any) {
        Some(index) => b"\t;|"[index],
        None if lines().all(decimal) => b';',
        None => b',',
    }
}

pub fn split(source: &Arc<Source>, span: Span, separator: u8, most_cells: usize) -> Result<Grid, Problem> {
    let text = &source.text[..span.end as usize];
    let bytes = text.as_bytes();
    if limits::too_many_cells(&bytes[span.range()], &[&[separator]], most_cells) {
        return Err(too_large(source, most_cells));
    }
    let count = |byte: u8| memchr::memchr_iter(byte, &bytes[span.range()]).count();
    let mut cells = Cells::with_capacity(count(separator) + count(b'\n') + 1);
    let own = &bytes[span.range()];
    let has_guards = memchr::memchr_iter(b'\'', own).any(|at| matches!(own[..at].last(), Some(b',' | b';')));
    let mut at = span.start as usize;
    while at < bytes.len() || cells.width() > 0 {
        let mut room = if has_guards { 0 } else { limits::COLUMNS.saturating_sub(cells.width()) };
        while room > 0
            && let Some((inside, end)) = tidy(bytes, at, separator)
        {
            cells.push(inside.into(), Form::Text, None);
            (at, room) = (end + 1, room - 1);
            if bytes[end] != separator {
                cells.end_row();
                room = limits::COLUMNS;
            }
        }
        if at == bytes.len() && cells.width() == 0 {
            break;
        }
        while bytes.get(at).is_some_and(|&byte| byte == b' ' || (byte == b'\t' && separator != b'\t')) {
            at += 1;
        }
        let start = at;
        at = untidy(text, start, separator, has_guards, &mut cells);
        if cells.width() > limits::COLUMNS {
            return Err(too_large(source, most_cells).at(&source.spot(start..start)));
        }
        if bytes.get(at) != Some(&separator) {
            cells.end_row();
        }
        at = (at + 1).min(bytes.len());
    }
    Ok(cells.into_grid(source.clone()))
}

/// The text of a cell that needs nothing trimmed or undone, as nearly all do; and where the cell ends.
#[inline]
fn tidy(bytes: &[u8], mut start: usize, separator: u8) -> Option<(Range<usize>, usize)> {
    let ends_cell = |byte: &u8| *byte == separator || *byte == b'\n';
    while *bytes.get(start)? == b' ' {
        start += 1;
    }
    let (inside, end) = if bytes[start] == b'"' {
        let close = first_of([b'"'], bytes, start + 1)?;
        (start + 1..close, close + 1 + usize::from(*bytes.get(close + 1)? == b'\r'))
    } else {
        let end = first_of([separator, b'\n'], bytes, start)?;
        (start..end, end)
    };
    let is_bare = |byte: &u8| byte.is_ascii_graphic() && *byte != b'\'';
    let text = &bytes[inside.clone()];
    (ends_cell(bytes.get(end)?) && text.first().is_none_or(is_bare) && text.last().is_none_or(is_bare))
        .then_some((inside, end))
}

/// Where the first of some bytes stands, from `at` on. It looks at eight at a time: most cells are too short for memchr to pay.
#[inline(always)]
fn first_of<const N: usize>(wanted: [u8; N], bytes: &[u8], mut at: usize) -> Option<usize> {
    const ONES: u64 = u64::MAX / 0xff;
    // The lowest bit that is set marks the first byte of zero.
    let zeros = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    while let Some(word) = bytes.get(at..)?.first_chunk().map(|word| u64::from_le_bytes(*word)) {
        match wanted.iter().fold(0, |found, byte| found | zeros(word ^ (ONES * u64::from(*byte)))) {
            0 => at += 8,
            found => return Some(at + found.trailing_zeros() as usize / 8),
        }
    }
    Some(at + bytes[at..].iter().position(|byte| wanted.contains(byte))?)
}

/// Adds a cell of any kind, and says where it ends.
fn untidy(text: &str, start: usize, separator: u8, has_guards: bool, cells: &mut Cells) -> usize {
    let (bytes, mut at) = (text.as_bytes(), start);
    let ends_cell = |byte: u8| byte == separator || byte == b'\n';
    let rest = &bytes[start..];
    // Most quoted cells hold no quote of their own, and need no copy.
    let close = rest.strip_prefix(b"\"").and_then(|inside| inside.iter().position(|&byte| byte == b'"'));
    let simple = close.filter(|close| rest.get(close + 2).is_none_or(|&byte| ends_cell(byte) || byte == b'\r'));
    at += simple.map_or(0, |close| close + 2);
    if simple.is_some() || rest.first() != Some(&b'"') {
        at += bytes[at..].iter().position(|&byte| ends_cell(byte)).unwrap_or(bytes.len() - at);
        let inside = simple.map_or(start..at, |close| start + 1..start + 1 + close);
        let raw = &text[inside.clone()];
        // Exports put an apostrophe before text that a spreadsheet would take for a formula or a number.
        let guarded = |rest: &&str| rest.starts_with(|c: char| c.is_ascii_digit()) || is_formula(rest);
        let raw = raw.trim_start().strip_prefix('\'').filter(guarded).unwrap_or(raw.trim_start());
        let from = inside.end - raw.len();
        let own = if has_guards { unguarded(raw.trim_end()) } else { None };
        cells.push((from..from + raw.trim_end().len()).into(), Form::Text, own.as_deref());
    } else {
        let (length, content) = quoted(rest, separator);
        at += length;
        let raw = text[start..at].trim_end();
        let form = if raw.len() > 1 && raw.ends_with('"') || !raw.contains('\n') { Form::Text } else { Form::Unclosed };
        cells.push(
            (start..start + raw.len()).into(),
            form,
            Some(unguarded(content.trim()).as_deref().unwrap_or(content.trim())),
        );
    }
    at
}

fn is_formula(text: &str) -> bool {
    text.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@'])
}

/// A text without the apostrophes that our own files put before a formula sign after a separator, if it has any.
fn unguarded(text: &str) -> Option<String> {
    let bare = |piece| str::strip_prefix(piece, '\'').filter(|rest| is_formula(rest)).unwrap_or(piece);
    text.contains('\'').then(|| text.split_inclusive([',', ';']).map(bare).collect())
}

/// The length of a quoted cell, without what ends it, and its content.
fn quoted(input: &[u8], separator: u8) -> (usize, String) {
    thread_local! {
        static READER: RefCell<Option<(u8, Reader)>> = const { RefCell::new(None) };
    }
    let kept = READER.take().filter(|(built_for, _)| *built_for == separator);
    let build = || ReaderBuilder::new().delimiter(separator).terminator(csv_core::Terminator::Any(b'\n')).build();
    let mut reader = kept.map_or_else(build, |(_, reader)| reader);
    reader.reset();
    let (mut content, mut buffer, mut length) = (Vec::new(), [0; 256], 0);
    loop {
        let (result, read, written) = reader.read_field(&input[length..], &mut buffer);
        content.extend_from_slice(&buffer[..written]);
        length += read;
        match result {
            ReadFieldResult::OutputFull => continue,
            ReadFieldResult::Field { .. } if read > 0 => length -= 1,
            _ => {}
        }
        READER.set(Some((separator, reader)));
        return (length, String::from_utf8_lossy(&content).into_owned());
    }
}

pub fn too_large(source: &Source, all: usize) -> Problem {
    let (name, rows, columns) = (&source.name, limits::ROWS, limits::COLUMNS);
    let message = say!(
        "the table in {name} is beyond the limit of {rows} rows, {columns} columns and {all} cells in all",
        "таблица в {name} за пределом: {rows} строк, {columns} столбцов и {all} ячеек всего"
    );
    Problem::new("limit", message)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str) -> Vec<Vec<String>> {
        let grid = read(&Source::new("t", text), (0..text.len()).into()).unwrap();
        let row = |row| grid.row(row).iter().map(|cell| grid.text(*cell).to_string()).collect();
        (0..grid.rows()).map(row).collect()
    }

    #[test]
    fn quotes_spaces_and_line_ends() {
        assert_eq!(rows("a, \"b,\"\"c\"\"\" ,\"d\ne\"\r\n1,"), [vec!["a", "b,\"c\"", "d\ne"], vec!["1", ""]]);
    }

    #[test]
    fn a_byte_is_found_wherever_it_stands() {
        for (length, at) in (1..30).flat_map(|length| (0..length).map(move |at| (length, at))) {
            let mut bytes: Vec<u8> = [b'-', 0xac, b'+', 0].into_iter().cycle().take(length).collect();
            assert_eq!(first_of([b',', b'\n'], &bytes, 0), None);
            bytes[at..].fill(b',');
            assert_eq!(first_of([b'\n', b','], &bytes, at / 2), Some(at));
        }
    }

    #[test]
    fn separators_are_found() {
        assert_eq!(rows("Title, long\na;b\n0,5;1,5\n")[2], ["0,5", "1,5"]);
        assert_eq!(rows("sep=|\na|b")[1], ["a", "b"]);
        assert_eq!(rows("value\n0,5\n")[1], ["0,5"]);
    }
}
