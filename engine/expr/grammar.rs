//! Parsing a formula into a row of parts, each after those that it is made of. The build script uses this file too,
//! to parse the built-in specs' formulas, so it imports nothing of ours.

use std::sync::LazyLock;

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};

#[derive(pest_derive::Parser)]
#[grammar = "grammar/expression.pest"]
struct Grammar;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    /// A name, a number, a unit or an operator, for the part that it stands in.
    Word,
    Quantity,
    Text,
    Name,
    Call,
    Cell,
    List,
    Group,
    Not,
    Negate,
    Binary,
    If,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    pub sort: Sort,
    pub start: usize,
    pub end: usize,
    /// How many of the words before it, and of the other parts, are its own.
    pub words: usize,
    pub operands: usize,
}

static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let left = |rule| Op::infix(rule, Assoc::Left);
    PrattParser::new()
        .op(Op::infix(Rule::otherwise, Assoc::Right))
        .op(left(Rule::filter))
        .op(left(Rule::or))
        .op(left(Rule::and))
        .op(Op::prefix(Rule::not))
        .op(left(Rule::comparison))
        .op(left(Rule::sum))
        .op(left(Rule::product))
        .op(Op::prefix(Rule::negate))
        .op(Op::infix(Rule::power, Assoc::Right))
});

/// The error is the byte at which parsing stopped.
pub fn parts(text: &str) -> Result<Vec<Part>, usize> {
    let mut pairs = Grammar::parse(Rule::formula, text).map_err(|error| match error.location {
        InputLocation::Pos(at) | InputLocation::Span((at, _)) => at,
    })?;
    pairs.next().map(parts_of).ok_or(0)
}

fn word(pair: &Pair<Rule>) -> Part {
    // A rule that ends in an optional part takes the spaces before it.
    let start = pair.as_span().start();
    Part { sort: Sort::Word, start, end: start + pair.as_str().trim_end().len(), words: 0, operands: 0 }
}

fn parts_of(pair: Pair<Rule>) -> Vec<Part> {
    let sort = match pair.as_rule() {
        Rule::expression => return operations(pair),
        Rule::quantity => Sort::Quantity,
        Rule::text => Sort::Text,
        Rule::reference => Sort::Name,
        Rule::group => Sort::Group,
        Rule::conditional => Sort::If,
        _ => Sort::List,
    };
    let (mut own, mut parts) = (Part { sort, ..word(&pair) }, Vec::new());
    for inner in pair.into_inner() {
        match inner.as_rule() {
            Rule::if_word | Rule::then_word | Rule::else_word => {}
            Rule::expression => {
                own.operands += 1;
                parts.extend(operations(inner));
            }
            Rule::arguments => {
                (own.sort, own.operands) = (Sort::Call, inner.clone().into_inner().len());
                parts.extend(inner.into_inner().flat_map(operations));
            }
            rule => {
                (own.sort, own.words) = (if rule == Rule::row { Sort::Cell } else { own.sort }, own.words + 1);
                parts.push(word(&inner));
            }
        }
    }
    parts.push(own);
    parts
}

fn operations(expression: Pair<Rule>) -> Vec<Part> {
    let ends = |parts: &[Part]| parts.last().map_or((0, 0), |whole| (whole.start, whole.end));
    PRECEDENCE
        .map_primary(parts_of)
        .map_prefix(|op, mut parts: Vec<Part>| {
            let sort = if op.as_rule() == Rule::not { Sort::Not } else { Sort::Negate };
            parts.push(Part { sort, end: ends(&parts).1, operands: 1, ..word(&op) });
            parts
        })
        .map_infix(|mut parts, op, right| {
            let own = Part { sort: Sort::Binary, start: ends(&parts).0, end: ends(&right).1, words: 1, operands: 2 };
            parts.extend(right.into_iter().chain([word(&op), own]));
            parts
        })
        .parse(expression.into_inner())
}

/// Formulas with their parts: the hash of each and where it starts, in the order of the hashes; and then each one's record.
pub struct Parsed<'a>(pub &'a [u8]);

/// FNV-1a, which is the same on the machine that builds and the one that runs.
fn hash(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

impl Parsed<'_> {
    /// Those of the texts that are formulas. Each must be under 64 KiB.
    #[cfg_attr(not(test), allow(dead_code, reason = "only the build script packs"))]
    pub fn pack<'t>(texts: impl Iterator<Item = &'t str>) -> Vec<u8> {
        let (mut starts, mut records) = (Vec::new(), Vec::new());
        for (text, parts) in texts.filter_map(|text| Some((text, parts(text).ok()?))) {
            starts.push([hash(text), records.len() as u32]);
            let numbers = parts.iter().flat_map(|own| [own.sort as usize, own.start, own.end, own.words, own.operands]);
            records.extend([text.len(), parts.len()].into_iter().flat_map(|number| (number as u16).to_le_bytes()));
            records.extend(text.bytes().chain(numbers.flat_map(|number| (number as u16).to_le_bytes())));
        }
        starts.sort_unstable();
        let index = std::iter::once(starts.len() as u32).chain(starts.into_iter().flatten()).flat_map(u32::to_le_bytes);
        index.chain(records).collect()
    }

    pub fn parts(&self, text: &str) -> Option<Vec<Part>> {
        use Sort::*;
        const SORTS: [Sort; 12] = [Word, Quantity, Text, Name, Call, Cell, List, Group, Not, Negate, Binary, If];
        let (count, rest) = self.0.split_first_chunk()?;
        let (starts, records) = rest.split_at(u32::from_le_bytes(*count) as usize * 8);
        let number = |bytes: &[u8], at: usize| usize::from(u16::from_le_bytes([bytes[2 * at], bytes[2 * at + 1]]));
        let starts = starts.as_chunks::<4>().0.as_chunks::<2>().0;
        let found = starts.binary_search_by_key(&hash(text), |[hash, _]| u32::from_le_bytes(*hash)).ok()?;
        let record = &records[u32::from_le_bytes(starts[found][1]) as usize..];
        let (own, parts) = record[4..].split_at(number(record, 0));
        let part = |bytes: &[u8]| {
            let [sort, start, end, words, operands] = std::array::from_fn(|at| number(bytes, at));
            Part { sort: SORTS[sort], start, end, words, operands }
        };
        (own == text.as_bytes()).then(|| parts.chunks(10).take(number(record, 1)).map(part).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packed_formulas_have_the_parts_that_parsing_gives() {
        let texts = ["-2 mm^2 * t.4.x", "a b", "if not f(a, 'я').c then (1) else x not in [1, 2]"];
        let packed = Parsed::pack(texts.into_iter());
        for text in texts.into_iter().chain(["a +"]) {
            assert_eq!(Parsed(&packed).parts(text), parts(text).ok(), "{text}");
        }
        assert_eq!(parts(texts[0]).unwrap().len(), 10);
        assert_eq!(Parsed(&packed).parts("a"), None);
    }
}
