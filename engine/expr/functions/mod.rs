//! The built-in functions, by subject. Each declares its signature, its documentation and its
//! evaluation together. They are general mathematics and know nothing of any standard.

mod curves;
mod drive;
mod inputs;
mod least_squares;
mod math;
mod selection;
mod statistics;
mod text;
mod windows;

pub(super) use drive::{map, reduce, window};

use super::{Causes, Fault, Value};

/// The functions, under the headings of the language reference.
pub const SUBJECTS: [(&str, &[Function]); 8] = [
    ("Numbers and dates", math::FUNCTIONS),
    ("Text", text::FUNCTIONS),
    ("Missing values", inputs::FUNCTIONS),
    ("One value from a column", statistics::FUNCTIONS),
    ("Curves", curves::FUNCTIONS),
    ("Least squares", least_squares::FUNCTIONS),
    ("Down a column", windows::FUNCTIONS),
    ("Selecting points", selection::FUNCTIONS),
];

pub fn all() -> impl Iterator<Item = &'static Function> {
    SUBJECTS.iter().flat_map(|(_, functions)| functions.iter())
}

/// Whether specs of the first format could give this name to a lookup and call it.
pub fn may_be_a_lookup(name: &str) -> bool {
    const FIRST_FORMAT: &str = "abs sign sqrt ln lg exp sin cos tan asin atan floor ceil round min max mean within add_months \
        known stated assume recorded count sum at_min at_max first last any all median mode stdev stdev_population \
        count_distinct slope intercept interpolate interpolate_log_x interpolate_log_y find crossing integral previous next \
        change running_sum running_max running_integral run_number cluster longest_band inliers";
    !FIRST_FORMAT.split(' ').any(|own| own == name)
}

#[derive(Debug)]
pub struct Function {
    pub name: &'static str,
    /// Series come first.
    pub parameters: &'static [Parameter],
    pub gives: Gives,
    pub doc: &'static str,
    pub body: Body,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub takes: Takes,
    pub series: bool,
    /// The optional parameters are given all together or not at all.
    pub optional: bool,
    pub repeats: bool,
    /// A series that need not run over the same rows as the first.
    pub apart: bool,
    /// The series that the answer is taken from, where it is not the first.
    pub subject: bool,
    pub positive: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Takes {
    Anything,
    Number,
    /// A number or a date.
    Ordered,
    Plain,
    /// A small whole number that the spec fixes.
    Count,
    Angle,
    Flag,
    Date,
    Text,
    /// The same type as an earlier argument.
    Like(usize),
}

#[derive(Clone, Copy, Debug)]
pub enum Gives {
    Like(usize),
    Difference(usize),
    Ratio(usize, usize),
    Product(usize, usize),
    /// The first, over the second to the power of the third.
    PerPower(usize, usize, usize),
    Root,
    Plain,
    Angle,
    Flag,
    Text,
}

/// The rows of the original series that an answer came from.
pub type Picked<'a> = &'a [u32];

/// The rows of a series that apply, as a reducing function sees them.
pub struct Rows<'a> {
    pub x: &'a [Value],
    /// The second series, or the first again.
    pub y: &'a [Value],
    pub all: &'a [std::sync::Arc<[Value]>],
    pub scalars: &'a [f64],
    pub causes: &'a Causes,
}

/// A number or a gap, and the positions in [`Rows`] it came from.
pub struct Answer(pub Value, pub std::ops::Range<usize>);

/// What a reducing function needs of its rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    /// It deals with gaps itself.
    Nothing,
    Known,
    /// The first series known, and the rows sorted by it.
    Sorted,
}

/// The rows that a window function reads, for the trace.
#[derive(Clone, Copy, Debug)]
pub enum Reads {
    Own,
    Before,
    OwnAndBefore,
    After,
}

/// What a function of texts gives.
pub enum Said {
    Flag(bool),
    Text(String),
}

pub type Map = fn(&[f64]) -> f64;
pub type Reduce = fn(&Rows) -> Result<Answer, Fault>;
/// Takes the series and the single values, and appends one value per row.
pub type Window = fn(&[&[Value]], &[f64], &Causes, &mut Vec<Value>);

#[derive(Clone, Copy, Debug)]
pub enum Body {
    /// Value by value.
    Map(Map),
    /// Value by value, each as text.
    Text(fn(&[String]) -> Said),
    /// From series to one value.
    Reduce(Needs, Reduce),
    /// From series to a series.
    Window(Window, Reads),
    /// Has a node of its own in the checked tree.
    Special,
}

const fn one(name: &'static str, takes: Takes) -> Parameter {
    Parameter {
        name,
        takes,
        series: false,
        optional: false,
        repeats: false,
        apart: false,
        subject: false,
        positive: false,
    }
}

const fn series(name: &'static str, takes: Takes) -> Parameter {
    Parameter { series: true, ..one(name, takes) }
}

/// As a window function's last series, it cuts the rows into runs that are worked on one by one.
const RESTART: Parameter = series("restart", Takes::Anything);

impl Parameter {
    const fn optional(self) -> Self {
        Parameter { optional: true, ..self }
    }

    const fn repeats(self) -> Self {
        Parameter { repeats: true, ..self }
    }

    const fn positive(self) -> Self {
        Parameter { positive: true, ..self }
    }

    const fn apart(self) -> Self {
        Parameter { apart: true, ..self }
    }

    const fn subject(self) -> Self {
        Parameter { subject: true, ..self }
    }
}

impl Function {
    pub fn is_value_by_value(&self) -> bool {
        matches!(self.body, Body::Map(_) | Body::Text(_))
    }

    pub fn accepts(&self, count: usize) -> bool {
        let all = self.parameters.len();
        let required = self.parameters.iter().filter(|parameter| !parameter.optional).count();
        count == all || count == required || (count > all && self.parameters[all - 1].repeats)
    }

    pub fn parameter(&self, index: usize) -> &Parameter {
        &self.parameters[index.min(self.parameters.len() - 1)]
    }

    /// How many of `count` arguments are series.
    pub fn series_count(&self, count: usize) -> usize {
        (0..count).take_while(|&index| self.parameter(index).series).count()
    }

    pub fn subject(&self) -> usize {
        self.parameters.iter().position(|parameter| parameter.subject).unwrap_or(0)
    }

    pub fn signature(&self) -> String {
        let names = |optional| {
            let chosen = self.parameters.iter().filter(move |parameter| parameter.optional == optional);
            chosen
                .map(|p| if p.repeats { format!("{}, …", p.name) } else { p.name.into() })
                .collect::<Vec<_>>()
                .join(", ")
        };
        match names(true).as_str() {
            "" => format!("{}({})", self.name, names(false)),
            optional => format!("{}({}[, {optional}])", self.name, names(false)),
        }
    }
}

impl Rows<'_> {
    /// An answer that rests on every row.
    fn of_all(&self, number: f64) -> Result<Answer, Fault> {
        Ok(Answer(self.causes.finite(number), 0..self.x.len()))
    }

    fn at_least(&self, needed: usize) -> Result<f64, Fault> {
        match self.x.len() {
            0 => Err(Fault::NoRows),
            count if count < needed => Err(Fault::TooFewPoints { needed }),
            count => Ok(count as f64),
        }
    }
}

fn numbers(values: &[Value]) -> impl DoubleEndedIterator<Item = f64> + Clone {
    values.iter().map(|value| value.raw())
}

fn mean(values: &[Value]) -> f64 {
    numbers(values).sum::<f64>() / values.len() as f64
}
