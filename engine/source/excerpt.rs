//! The few lines that a diagnostic shows, made safe and short enough for a terminal.

use std::collections::BTreeSet;
use std::ops::Range;

use miette::{MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use super::Spot;

const LINE_CHARS: usize = 160;
const CELL_CHARS: usize = 36;
/// Stands for the file name until [`Excerpt::restore_places`] writes the true place.
const PLACE: &str = "\u{1}";

/// Text with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.chars().map(printable_char).collect()
}

fn printable_char(letter: char) -> char {
    match letter {
        '\t' | '\n' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}' => '\u{fffd}',
        _ if letter.is_control() => '\u{fffd}',
        _ => letter,
    }
}

#[derive(Debug)]
pub struct Excerpt {
    text: String,
    /// The true number of each line.
    lines: Vec<usize>,
    /// Where each spot lies in the excerpt.
    pub spans: Vec<Range<usize>>,
}

impl Excerpt {
    /// The lines of `spots`, which share a source, with a line on either side.
    pub fn around(spots: &[&Spot]) -> Excerpt {
        let source = &spots[0].source;
        let wanted = spots.iter().flat_map(|spot| spot.line().saturating_sub(1)..=spot.line() + 1);
        let lines: Vec<(usize, Range<usize>)> = wanted
            .collect::<BTreeSet<_>>()
            .into_iter()
            .filter_map(|index| Some((index, source.line(index)?)))
            .filter(|(index, range)| range.start < source.text.len() || spots.iter().any(|s| s.line() == *index))
            .collect();
        let mut widths = Vec::new();
        for (_, range) in lines.iter().filter(|_| source.sheet.is_some()) {
            for (column, cell) in source.text[range.clone()].split('\t').enumerate() {
                widths.resize(widths.len().max(column + 1), 0);
                widths[column] = cell.chars().count().clamp(widths[column], CELL_CHARS);
            }
        }
        let mut excerpt = Excerpt { text: String::new(), lines: Vec::new(), spans: vec![0..0; spots.len()] };
        for (index, range) in lines {
            let line = &source.text[range.clone()];
            let marks: Vec<usize> = (0..spots.len()).filter(|&i| spots[i].line() == index).collect();
            let inside = |offset: u32| (offset as usize).clamp(range.start, range.end) - range.start;
            let focus = marks.first().map_or(0, |&i| inside(spots[i].span.start));
            let letters = if widths.is_empty() { clipped(line, focus) } else { aligned(line, &widths) };
            let start = excerpt.text.len();
            let position = |offset: usize| {
                let before = letters.iter().take_while(|(from, _)| *from < offset);
                start + before.map(|(_, letter)| letter.len_utf8()).sum::<usize>()
            };
            for i in marks {
                let Range { start, end } = position(inside(spots[i].span.start))..position(inside(spots[i].span.end));
                excerpt.spans[i] = start..end;
            }
            excerpt.text.extend(letters.iter().map(|(_, letter)| letter));
            if letters.is_empty() {
                excerpt.text.push(' ');
            }
            excerpt.text.push('\n');
            excerpt.lines.push(index);
        }
        excerpt
    }

    /// miette heads a snippet with a column of the excerpt. Put the true column, or cell, there.
    pub fn restore_places(&self, rendered: &str, spots: &[&Spot]) -> String {
        let mut pieces = rendered.split(PLACE);
        let mut text = pieces.next().unwrap_or_default().to_string();
        for piece in pieces {
            let end = piece.find(|c: char| c != ':' && !c.is_ascii_digit()).unwrap_or(piece.len());
            let line = piece[..end].split(':').nth(1).and_then(|line| line.parse().ok()).unwrap_or(0usize);
            let spot = spots.iter().min_by_key(|spot| (spot.line() + 1).abs_diff(line));
            text.extend(spot.map(|spot| printable(&spot.location().to_string())));
            text.push_str(&piece[end..]);
        }
        text
    }
}

/// The characters to show of a line, each with the offset it stands for.
fn clipped(line: &str, focus: usize) -> Vec<(usize, char)> {
    let before = line.get(..focus).unwrap_or_default().char_indices().rev();
    let start = before.map(|(at, _)| at).nth(LINE_CHARS - 40).unwrap_or(0);
    let mut rest = line[start..].char_indices().map(|(at, letter)| (start + at, printable_char(letter)));
    let mut letters: Vec<_> = rest.by_ref().take(LINE_CHARS).collect();
    letters.extend(rest.next().map(|(at, _)| (at, '…')));
    if start > 0 {
        letters[0].1 = '…';
    }
    letters
}

/// The same for a row of a sheet, with its cells padded into columns.
fn aligned(line: &str, widths: &[usize]) -> Vec<(usize, char)> {
    let mut letters = Vec::new();
    let mut start = 0;
    for (cell, &width) in line.split('\t').zip(widths) {
        let end = start + cell.len();
        let length = cell.chars().count();
        let shown = cell.char_indices().take(width).enumerate().map(|(count, (at, letter))| {
            (start + at, if length > width && count + 1 == width { '…' } else { printable_char(letter) })
        });
        letters.extend(shown);
        if end < line.len() {
            letters.extend(std::iter::repeat_n((end, ' '), width.saturating_sub(length)));
            letters.extend(" ┊ ".chars().map(|letter| (end, letter)));
        }
        start = end + 1;
    }
    letters
}

impl SourceCode for Excerpt {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        before: usize,
        after: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let line_at = |offset: usize| self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        let last_line = self.lines.len() - 1;
        let first = line_at(span.offset()).saturating_sub(before).min(last_line);
        let last = (line_at(span.offset() + span.len()) + after).min(last_line);
        let lengths: Vec<usize> = self.text.split_inclusive('\n').map(str::len).collect();
        let range = lengths[..first].iter().sum()..lengths[..=last].iter().sum();
        let data = &self.text.as_bytes()[range.clone()];
        let count = last + 1 - first;
        Ok(Box::new(MietteSpanContents::new_named(PLACE.into(), data, range.into(), self.lines[first], 0, count)))
    }
}
