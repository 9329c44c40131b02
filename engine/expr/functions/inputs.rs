//! Functions that ask whether a value is there.

use super::{Body, Function, Gives, Reads, Takes, one, series};
use crate::expr::{Causes, Gap, Value};

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "known",
        parameters: &[one("x", Takes::Anything)],
        gives: Gives::Flag,
        doc: "Whether x has a value. Never let it turn a missing input into a pass.",
        body: Body::Special,
    },
    Function {
        name: "stated",
        parameters: &[one("input", Takes::Anything)],
        gives: Gives::Like(0),
        doc: "The input as the journal gives it, without its `otherwise` or `default`.",
        body: Body::Special,
    },
    Function {
        name: "form",
        parameters: &[one("input", Takes::Anything)],
        gives: Gives::Text,
        doc: "Which of its `forms` the input is written in, or `number`.",
        body: Body::Special,
    },
    Function {
        name: "bound",
        parameters: &[one("input", Takes::Anything)],
        gives: Gives::Like(0),
        doc: "The number that stands for `{bound}` in the input's form; none in any other form.",
        body: Body::Special,
    },
    Function {
        name: "assume",
        parameters: &[one("name", Takes::Anything), one("value", Takes::Like(0))],
        gives: Gives::Like(0),
        doc: "The named input or value; where it is missing, the second argument, which the report lists as assumed.",
        body: Body::Special,
    },
    Function {
        name: "recorded",
        parameters: &[series("column", Takes::Anything)],
        gives: Gives::Like(0),
        doc: "The column with its blank cells left out. A column that is blank throughout stays missing.",
        body: Body::Window(recorded, Reads::Own),
    },
];

fn recorded(columns: &[&[Value]], _: &[f64], _: &Causes, out: &mut Vec<Value>) {
    let any = columns[0].iter().any(|value| value.is_known());
    out.extend(
        columns[0].iter().map(|&value| if any && value.kind() == Some(Gap::Missing) { Value::NONE } else { value }),
    );
}
