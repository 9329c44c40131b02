//! The text of a formula as a tree, before any name means anything.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use super::grammar::{self, Parsed, Part, Sort};
use crate::lang::{Phrase, Text, say};
use crate::maps::HashMap;
use crate::source::limits;

static BUILT_IN: Parsed = Parsed(include_bytes!(concat!(env!("OUT_DIR"), "/specs.formulas")));

pub const KEYWORDS: [&str; 9] = ["if", "then", "else", "otherwise", "where", "or", "and", "not", "in"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Otherwise,
    Where,
    Or,
    And,
    In,
    NotIn,
    AtMost,
    AtLeast,
    Less,
    Greater,
    Equal,
    Unequal,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[rustfmt::skip]
const OPERATORS: [(Op, &str); 17] = [
    (Op::Otherwise, "otherwise"), (Op::Where, "where"), (Op::Or, "or"), (Op::And, "and"), (Op::In, "in"), (Op::NotIn, "not in"),
    (Op::AtMost, "<="), (Op::AtLeast, ">="), (Op::Less, "<"), (Op::Greater, ">"), (Op::Equal, "=="), (Op::Unequal, "!="),
    (Op::Add, "+"), (Op::Subtract, "-"), (Op::Multiply, "*"), (Op::Divide, "/"), (Op::Power, "^"),
];

impl Op {
    pub fn symbol(self) -> &'static str {
        OPERATORS.iter().find(|(op, _)| *op == self).map_or("", |(_, symbol)| symbol)
    }

    /// Only `not in` can be spelled in more ways than one.
    fn written(text: &str) -> Op {
        OPERATORS.iter().find(|(_, symbol)| *symbol == text).map_or(Op::NotIn, |(op, _)| *op)
    }

    pub fn is_ordering(self) -> bool {
        matches!(self, Op::AtMost | Op::AtLeast | Op::Less | Op::Greater)
    }

    pub fn is_arithmetic(self) -> bool {
        matches!(self, Op::Add | Op::Subtract | Op::Multiply | Op::Divide | Op::Power)
    }
}

#[derive(Clone, Debug)]
pub struct Syntax {
    pub form: Form,
    pub range: Range<usize>,
}

/// A name or a symbol, and where it stands.
#[derive(Clone, Debug)]
pub struct Word {
    pub text: String,
    pub range: Range<usize>,
}

#[derive(Clone, Debug)]
pub enum Form {
    Quantity { number: Word, unit: Option<Word> },
    Text(String),
    Reference { name: Word, arguments: Option<Vec<Syntax>>, column: Option<Word> },
    Cell { table: Word, row: Word, column: Word },
    List(Vec<Syntax>),
    Group(Box<Syntax>),
    Not(Box<Syntax>),
    Negate(Box<Syntax>),
    Binary { op: Op, at: Range<usize>, sides: Box<[Syntax; 2]> },
    If(Box<[Syntax; 3]>),
}

impl Syntax {
    /// The name, if that is all there is.
    pub fn bare_name(&self) -> Option<&str> {
        match &self.form {
            Form::Reference { name, arguments: None, column: None } => Some(&name.text),
            _ => None,
        }
    }

    pub fn children(&self) -> &[Syntax] {
        match &self.form {
            Form::Quantity { .. } | Form::Text(_) | Form::Cell { .. } => &[],
            Form::Reference { arguments, .. } => arguments.as_deref().unwrap_or_default(),
            Form::List(items) => items,
            Form::Group(inner) | Form::Not(inner) | Form::Negate(inner) => std::slice::from_ref(inner),
            Form::Binary { sides, .. } => &sides[..],
            Form::If(parts) => &parts[..],
        }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct SyntaxError {
    pub message: Text,
    pub range: Range<usize>,
    pub help: Phrase,
}

pub fn parse(text: &str) -> Result<Syntax, SyntaxError> {
    check_size(text)?;
    let parts = BUILT_IN.parts(text).map_or_else(|| grammar::parts(text), Ok).map_err(|at| explain(text, at))?;
    tree(text, &parts).ok_or_else(|| explain(text, 0))
}

/// The formulas that have been parsed. Procedures share parts, and a message has the same ones in both languages.
#[derive(Default)]
pub struct Formulas(Mutex<HashMap<Box<str>, Arc<Syntax>>>);

impl Formulas {
    pub fn parse(&self, text: &str) -> Result<Arc<Syntax>, SyntaxError> {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(syntax) = known().get(text) {
            return Ok(syntax.clone());
        }
        let syntax = Arc::new(parse(text)?);
        known().insert(text.into(), syntax.clone());
        Ok(syntax)
    }
}

/// Refuses what would exhaust the stack, before the parser sees it.
fn check_size(text: &str) -> Result<(), SyntaxError> {
    if text.len() <= limits::FORMULA_DEPTH
        && memchr::memchr2_iter(b'(', b'[', text.as_bytes()).count() <= limits::FORMULA_BRACKETS
    {
        return Ok(());
    }
    let refuse = |message| {
        Err(SyntaxError {
            message,
            range: 0..text.len(),
            help: Phrase("Name its parts under `values`.", "Вынесите её части в `values`."),
        })
    };
    let depths = text.bytes().scan(0usize, |depth, byte| {
        *depth = (*depth + usize::from(b"([".contains(&byte))).saturating_sub(usize::from(b")]".contains(&byte)));
        Some(*depth)
    });
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let operators = text.matches(['+', '-', '*', '/', '^', '<', '>', '=']).count()
        + words.filter(|word| KEYWORDS.iter().any(|keyword| word.ends_with(keyword))).count();
    if text.len() > limits::FORMULA_BYTES || operators > limits::FORMULA_DEPTH {
        let (bytes, operators) = (limits::FORMULA_BYTES, limits::FORMULA_DEPTH);
        return refuse(say!(
            "a formula may hold at most {bytes} bytes and {operators} operators",
            "предел для формулы: байтов — {bytes}, действий — {operators}"
        ));
    }
    if depths.max().unwrap_or(0) > limits::FORMULA_BRACKETS {
        return refuse(say!(
            "brackets are nested more than {} deep",
            "вложенность скобок больше {}",
            limits::FORMULA_BRACKETS
        ));
    }
    Ok(())
}

fn tree(text: &str, parts: &[Part]) -> Option<Syntax> {
    let (mut all_words, mut done) = (Vec::new(), Vec::new());
    for part in parts {
        let range = part.start..part.end;
        if part.sort == Sort::Word {
            all_words.push(Word { text: text.get(range.clone())?.into(), range });
            continue;
        }
        let mut words = all_words.drain(all_words.len().checked_sub(part.words)?..);
        let mut operands = done.drain(done.len().checked_sub(part.operands)?..);
        let mut operand = || operands.next();
        let form = match part.sort {
            Sort::Quantity => Form::Quantity { number: words.next()?, unit: words.next() },
            Sort::Word | Sort::Text => Form::Text(text.get(range.clone())?.trim_matches('\'').into()),
            Sort::Name | Sort::Call => {
                let arguments = (part.sort == Sort::Call).then(|| operands.by_ref().collect());
                Form::Reference { name: words.next()?, arguments, column: words.next() }
            }
            Sort::Cell => Form::Cell { table: words.next()?, row: words.next()?, column: words.next()? },
            Sort::List => Form::List(operands.by_ref().collect()),
            Sort::Group => Form::Group(operand()?.into()),
            Sort::Not => Form::Not(operand()?.into()),
            Sort::Negate => Form::Negate(operand()?.into()),
            Sort::Binary => {
                let Word { text, range: at } = words.next()?;
                Form::Binary { op: Op::written(&text), at, sides: [operand()?, operand()?].into() }
            }
            Sort::If => Form::If([operand()?, operand()?, operand()?].into()),
        };
        drop(operands);
        done.push(Syntax { form, range });
    }
    done.pop()
}

/// Says in plain words why parsing stopped at `at`.
fn explain(text: &str, at: usize) -> SyntaxError {
    let (before, rest) = text.split_at(at);
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let length = match rest.chars().next() {
        Some(first) if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
        first => first.map_or(0, char::len_utf8),
    };
    let found = &rest[..length];
    let words = |wanted: &str| text.split(|c| !is_word(c)).filter(|word| *word == wanted).count();
    let help = match found {
        "=" => Phrase("Compare with `==`, `<=` or `>=`.", "Для сравнения пишите `==`, `<=` или `>=`."),
        "&" | "|" | "!" => Phrase("Write `and`, `or` and `not` as words.", "Пишите словами: `and`, `or`, `not`."),
        "\"" | "'" => {
            Phrase("Text stands between single quotes: 'like this'.", "Текст берут в одинарные кавычки: 'вот так'.")
        }
        "," if before.ends_with(|c: char| c.is_ascii_digit()) => {
            Phrase("Write decimals with a point: 0.15.", "Дробную часть отделяйте точкой: 0.15.")
        }
        "." => Phrase(
            "Write a decimal with a digit on both sides of the point, and a column as table.column.",
            "В дроби нужны цифры по обе стороны точки, а столбец записывают как `таблица.столбец`.",
        ),
        "≤" | "≥" | "·" | "×" | "−" | "²" | "√" => Phrase(
            "Use the plain operators: <= >= * - ^ and sqrt().",
            "Используйте простые знаки: <= >= * - ^ и `sqrt()`.",
        ),
        "between" => Phrase("Write `low <= x <= high`.", "Пишите `от <= x <= до`."),
        _ if found == "[" || (before.ends_with('.') && found.starts_with(|c: char| c.is_ascii_digit())) => Phrase(
            "One row's cell is written `table.2.column`.",
            "Ячейку одной строки записывают так: `таблица.2.столбец`.",
        ),
        "*" if before.ends_with('*') => Phrase("Write a power with `^`.", "Степень записывают через `^`."),
        _ if text.matches('(').count() > text.matches(')').count() => Phrase(
            "A `(` is never closed. Inside YAML's { } or [ ], a formula with commas needs quotes.",
            "Скобка `(` не закрыта. Внутри { } или [ ] в YAML формулу с запятыми берут в кавычки.",
        ),
        _ if text.matches('(').count() < text.matches(')').count() => {
            Phrase("A `)` has no `(` to match.", "У скобки `)` нет парной `(`.")
        }
        _ if words("if") > words("then").min(words("else")) => {
            Phrase("Write `if A then B else C`, with all three parts.", "Нужны все три части: `if A then B else C`.")
        }
        _ if !found.is_ascii() => Phrase(
            "Names and units in formulas are written in Latin letters.",
            "Имена и единицы в формулах пишут латиницей.",
        ),
        "" => Phrase("An operand is missing at the end.", "В конце не хватает числа или имени."),
        _ => Phrase(
            "Two operands need an operator between them, and an operator needs an operand on each side.",
            "Между двумя величинами нужен знак действия, а по обе стороны знака — величины.",
        ),
    };
    match found {
        "" => {
            let last = text.trim_end().char_indices().next_back();
            let range = last.map_or(0..0, |(at, letter)| at..at + letter.len_utf8());
            SyntaxError {
                message: say!("the formula ends too soon", "формула не дописана"), range, help
            }
        }
        _ => SyntaxError {
            message: say!("unexpected `{found}` in a formula", "`{found}` не может стоять в этом месте формулы"),
            range: at..at + length,
            help,
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bracketed(text: &str) -> String {
        fn write(syntax: &Syntax, text: &str) -> String {
            match &syntax.form {
                Form::Binary { op, sides, .. } => {
                    format!("({} {} {})", write(&sides[0], text), op.symbol(), write(&sides[1], text))
                }
                Form::Negate(inner) => format!("(-{})", write(inner, text)),
                Form::Not(inner) => format!("(not {})", write(inner, text)),
                _ => text[syntax.range.clone()].to_string(),
            }
        }
        write(&parse(text).unwrap(), text)
    }

    #[test]
    fn precedence_is_that_of_mathematics() {
        assert_eq!(bracketed("2^3^2"), "(2 ^ (3 ^ 2))");
        assert_eq!(bracketed("-a^2 + b * c"), "((-(a ^ 2)) + (b * c))");
        assert_eq!(bracketed("not a < 1 mm and b or c"), "(((not (a < 1 mm)) and b) or c)");
        assert_eq!(bracketed("a where b otherwise 2 m/s / c"), "((a where b) otherwise (2 m/s / c))");
    }

    #[test]
    fn errors_name_the_fix() {
        for (text, advice) in [("a = b", "`==`"), ("0,15", "point"), ("f(a", "never closed"), ("if a then b", "else C")]
        {
            assert!(parse(text).unwrap_err().help.0.contains(advice), "{text}");
        }
    }
}
