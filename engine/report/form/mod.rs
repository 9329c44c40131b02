//! A journal laid out as a form: empty for a template, or filled with a journal's data.

pub mod text;
pub mod xlsx;

use crate::expr::{Gap, SlotId, TableId, Type, Value};
use crate::journal::Journal;
use crate::lang::{Lang, tr};
use crate::quantity::date;
use crate::source::Spot;
use crate::spec::words::Keyword;
use crate::spec::{About, InputType, Procedure};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Xlsx,
    Csv,
    Yaml,
}

/// A field, a column or a result to fill in.
pub struct Blank<'a> {
    pub slot: SlotId,
    pub about: &'a About,
    pub ty: &'a Type,
    pub kind: InputType,
    pub required: bool,
    /// One value for a field, and one for each row of a column; none in an empty form.
    pub cells: Vec<(Content, Option<Spot>)>,
}

pub enum Content {
    Empty,
    /// In the blank's unit.
    Number(f64),
    Text(String),
    /// Seconds, as dates are held.
    Moment(f64),
    TimeOfDay(f64),
}

pub struct Table<'a> {
    pub about: &'a About,
    pub columns: Vec<Blank<'a>>,
    pub rows: usize,
}

pub struct Form<'a> {
    pub procedure: &'a Procedure,
    pub lang: Lang,
    /// The procedure as the form names it: with its edition only if that was asked for.
    pub named: String,
    pub id: &'a str,
    /// The header and what is required.
    pub main: Vec<Blank<'a>>,
    pub details: Vec<Blank<'a>>,
    pub results: Vec<Blank<'a>>,
    pub tables: Vec<Table<'a>>,
}

impl<'a> Form<'a> {
    pub fn new(procedure: &'a Procedure, journal: Option<&'a Journal>, named: String, lang: Lang) -> Form<'a> {
        let input = |slot: SlotId, rows: usize| {
            let own = procedure.slot(slot);
            let kind = own.input().map_or(InputType::Number, |input| input.kind);
            let cells = journal.filter(|journal| journal.has(slot)).map(|journal| {
                let stated = journal.stated(slot);
                let cell = |row: usize| (stated.at(row), journal.spot(slot, Some(row)));
                (0..rows)
                    .map(cell)
                    .map(|(value, spot)| (content(journal, value, &own.ty, kind, spot.as_ref(), lang), spot))
                    .collect()
            });
            Blank {
                slot,
                about: &own.about,
                ty: &own.ty,
                kind,
                required: procedure.is_required(slot),
                cells: cells.unwrap_or_default(),
            }
        };
        let is_heading = |blank: &Blank| {
            matches!(blank.ty, Type::Text(None)) || matches!(blank.about.name.as_str(), "date" | "end_date")
        };
        let (mut main, details): (Vec<_>, Vec<_>) =
            procedure.inputs(None).map(|slot| input(slot, 1)).partition(|blank| blank.required || is_heading(blank));
        main.sort_by_key(|blank| !is_heading(blank));
        let table = |table: TableId| {
            let rows = journal.map_or(0, |journal| journal.rows(table));
            let mut columns: Vec<Blank> = procedure.inputs(Some(table)).map(|slot| input(slot, rows)).collect();
            columns.retain(|column| rows == 0 || !column.cells.is_empty());
            columns.sort_by_key(|column| !column.required);
            Table { about: procedure.table_about(table), columns, rows }
        };
        let mut tables: Vec<TableId> = procedure.journal_tables().collect();
        tables.sort_by_key(|table| !procedure.is_required(procedure.table(*table).row));
        let results = procedure.results.iter().enumerate().map(|(index, result)| {
            let claim =
                journal.and_then(|journal| Some((journal, journal.claims.iter().find(|claim| claim.result == index)?)));
            let cells = claim.map(|(journal, claim)| {
                (content(journal, claim.value, &result.ty, InputType::Number, None, lang), Some(claim.spot.clone()))
            });
            Blank {
                slot: result.slot,
                about: &result.about,
                ty: &result.ty,
                kind: InputType::Number,
                required: false,
                cells: cells.into_iter().collect(),
            }
        });
        let id = journal.map_or("", |journal| &journal.id);
        Form {
            procedure,
            lang,
            named,
            id,
            main,
            details,
            results: results.collect(),
            tables: tables.into_iter().map(table).collect(),
        }
    }

    pub fn bytes(&self, format: Format) -> Result<Vec<u8>, crate::source::Problem> {
        match format {
            Format::Xlsx => xlsx::write(self, None),
            Format::Csv => Ok(text::csv(self)),
            Format::Yaml => Ok(text::yaml(self).into_bytes()),
        }
    }

    /// The lines at the top of the form. The last starts with `*`, which readers take for a legend.
    pub fn titles(&self) -> Vec<String> {
        let titles = [Some(&self.procedure.title), self.procedure.outline.standard.as_ref()].into_iter().flatten();
        let legend = tr!(
            self.lang,
            "* required where it applies. Leave blank what was not measured.",
            "* обязательно, если применимо. Неизмеренное оставьте пустым."
        );
        titles.map(|title| title.get(self.lang).into()).chain([legend]).collect()
    }

    pub fn keyword(&self, keyword: Keyword) -> &'a str {
        self.procedure.keywords().label(keyword, self.lang)
    }
}

impl Blank<'_> {
    /// `Width, mm *`
    pub fn heading(&self, lang: Lang) -> String {
        let unit = match self.ty.unit().symbol(lang) {
            "" => String::new(),
            symbol => format!(", {symbol}"),
        };
        format!("{}{unit}{}", self.about.label.get(lang), if self.required { " *" } else { "" })
    }

    /// The words to choose from, if it takes only some.
    pub fn choices(&self, lang: Lang) -> Vec<&str> {
        match self.ty {
            Type::Flag => lang.pick(["yes", "no"], ["да", "нет"]).to_vec(),
            ty => ty.choice().iter().flat_map(|choice| &choice.members).map(|member| member.label.get(lang)).collect(),
        }
    }

    pub fn content(&self, row: usize) -> &Content {
        self.cells.get(row).map_or(&Content::Empty, |(content, _)| content)
    }
}

fn content(journal: &Journal, value: Value, ty: &Type, kind: InputType, spot: Option<&Spot>, lang: Lang) -> Content {
    match (value.known(), ty) {
        (None, _) if value.kind() == Some(Gap::Missing) => Content::Empty,
        // What could not be read goes back as it was written.
        (None, _) => Content::Text(format!("? {}", spot.map_or("", Spot::text))),
        (Some(number), Type::Number(unit)) => Content::Number(unit.express(number)),
        // Times of day without a date are held as the first days of the calendar.
        (Some(seconds), Type::Date) if kind == InputType::Clock && (0.0..366.0 * date::DAY).contains(&seconds) => {
            Content::TimeOfDay(seconds % date::DAY)
        }
        (Some(seconds), Type::Date) => Content::Moment(seconds),
        _ => Content::Text(journal.show(value, ty, Default::default(), lang)),
    }
}

impl Content {
    pub fn text(&self, lang: Lang) -> String {
        match self {
            Content::Empty => String::new(),
            Content::Text(text) => text.clone(),
            Content::Moment(seconds) => date::show(*seconds, lang),
            Content::TimeOfDay(seconds) => date::clock_text(*seconds),
            Content::Number(number) if lang == Lang::En => number.to_string(),
            Content::Number(number) => number.to_string().replace('.', ","),
        }
    }
}
