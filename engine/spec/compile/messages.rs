//! Messages: checking the formulas in their braces.

use std::ops::Range;
use std::sync::Arc;

use super::Compiler;
use crate::expr::{Checker, Context, Failed, Type};
use crate::lang::say;
use crate::quantity::format::Precision;
use crate::quantity::{Unit, number};
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::Words;
use crate::spec::{Message, Piece, placeholders};

impl Compiler {
    /// `blank` says whether `{blank}` has a meaning here.
    pub(super) fn message(&mut self, words: &Words, context: &Context, blank: bool) -> Result<Message, Failed> {
        let texts = self.reader.translated(words).ok_or(Failed)?;
        let mut checked = Vec::new();
        let en = self.pieces(&texts.en.0, context, blank, &mut checked);
        let ru = texts.ru.as_ref().map(|ru| self.pieces(&ru.0, context, blank, &mut checked)).transpose();
        Ok(Message { en: en?, ru: ru? })
    }

    /// `checked` has the formulas so far by their text, since both languages mostly have the same.
    fn pieces<'n>(
        &mut self,
        node: &'n Node,
        context: &Context,
        blank: bool,
        checked: &mut Vec<(&'n str, Piece)>,
    ) -> Result<Vec<Piece>, Failed> {
        let text = node.str().trim_end();
        let ranges = placeholders(text).map_err(|at| {
            let problem = Problem::new("syntax", say!("this brace has no partner", "у этой фигурной скобки нет пары"))
                .at(&node.inner(at..at + 1));
            self.report(problem.help(say!(
                "Put each formula of a message between {{ and }}.",
                "Каждую формулу в сообщении ставьте между {{ и }}."
            )))
        })?;
        let (mut pieces, mut done) = (Vec::new(), 0);
        for range in ranges {
            pieces.extend(literal(&text[done..range.start - 1]).into_iter().map(Ok));
            done = range.end + 1;
            let written = &text[range.clone()];
            pieces.push(match checked.iter().take(32).find(|(own, _)| *own == written) {
                _ if blank && written == "blank" => Ok(Piece::Blank),
                Some((_, piece)) => Ok(piece.clone()),
                None => self.placeholder(node, range, context).inspect(|piece| checked.push((written, piece.clone()))),
            });
        }
        pieces.extend(literal(&text[done..]).into_iter().map(Ok));
        pieces.into_iter().collect()
    }

    /// `{formula}`, `{formula:unit}`, `{formula:step}` or `{formula:step unit}`.
    fn placeholder(&mut self, node: &Node, range: Range<usize>, context: &Context) -> Result<Piece, Failed> {
        let colon = node.str()[range.clone()].rfind(':').map(|at| range.start + at);
        let expr = Arc::new(Checker::check(self, context, node, range.start..colon.unwrap_or(range.end))?);
        let Some(colon) = colon else { return Ok(Piece::Value { ty: expr.ty.clone(), expr, precision: None }) };
        let format = node.str()[colon + 1..range.end].trim();
        let (step, name) = match number::with_unit(format) {
            Some((step, name)) if Unit::parse(format).is_err() && step.value > 0.0 => (Some(step.value), name),
            _ => (None, format),
        };
        let ty = match Unit::parse(name) {
            Ok(_) if name.is_empty() => expr.ty.clone(),
            Ok(unit) => Type::Number(unit),
            Err(error) => {
                let problem = Problem::new("unit", error.text()).at(&node.inner(colon + 1..range.end));
                return Err(self.report(problem.help(say!(
                    "After the colon write a unit, a rounding step, or both: `{{x:0.1 mm}}`.",
                    "После двоеточия пишут единицу, шаг округления или то и другое: `{{x:0.1 mm}}`."
                ))));
            }
        };
        self.fit(&expr, &ty, || say!("a value shown in {name}", "величина, выводимая в {name}"))?;
        Ok(Piece::Value { expr, ty, precision: step.map(Precision::Step) })
    }
}

/// The text between formulas, split at the marks of optional passages.
fn literal(text: &str) -> Vec<Piece> {
    if memchr::memchr2(b'[', b']', text.as_bytes()).is_none() {
        return vec![Piece::Text(text.into())];
    }
    let pieces = text.split("[[").enumerate().flat_map(|(opened, part)| {
        let closed = part.split("]]").enumerate().flat_map(|(closed, words)| {
            (closed > 0).then_some(Piece::Close).into_iter().chain([Piece::Text(words.into())])
        });
        (opened > 0).then_some(Piece::Open).into_iter().chain(closed)
    });
    pieces.collect()
}
