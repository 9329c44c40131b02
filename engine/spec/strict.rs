//! Reading YAML into strict types, with every error at its place.
//!
//! serde_yaml fills one mapping at a time. A field of type [`Scalar`] or [`Later`] keeps its
//! YAML node, so that formulas know where they stand and one bad item does not hide the next.

use std::borrow::Cow;
use std::cell::RefCell;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::MapDeserializer;
use serde::de::{DeserializeOwned, EnumAccess, Error, Visitor};
use serde::{Deserialize, Deserializer};
use serde_yaml::value::{Tag, TaggedValue};
use serde_yaml::{Mapping, Value};

use crate::lang::{Phrase, Text, say};
use crate::source::Problem;
use crate::source::yaml::{Kind, Node};
use crate::spelling::suggest;

thread_local! {
    /// The mapping being read. serde passes no context down, so each value is tagged with its position here.
    static READING: RefCell<Option<Node>> = const { RefCell::new(None) };
}

/// A part of the YAML that is read as `T` when its turn comes.
pub struct Later<T>(pub Node, PhantomData<T>);

/// A single value, as typed.
#[derive(Clone)]
pub struct Scalar(pub Node);

/// Schema of a mapping from names to `T`.
pub type Named<T> = Later<std::collections::BTreeMap<String, T>>;

/// Schema of one `T` or a list of them.
pub type Several<T> = Later<Either<T, Vec<T>>>;

/// Schema of a value that may be written in two ways.
pub struct Either<A, B>(PhantomData<(A, B)>);

impl<'de, T> Deserialize<'de> for Later<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let index = deserializer.deserialize_any(Position)?;
        let node = READING.with_borrow(|map| Some(map.as_ref()?.entries().get(index)?.1.clone()));
        node.map(Later::new).ok_or_else(|| D::Error::custom("invalid type: expected a value"))
    }
}

/// Reads a value's tag, and leaves the value.
struct Position;

impl<'de> Visitor<'de> for Position {
    type Value = usize;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a tagged value")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<usize, A::Error> {
        tagged.variant::<String>()?.0.parse().map_err(A::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Later::<()>(node, _) = Later::deserialize(deserializer)?;
        if node.text().is_some() { Ok(Scalar(node)) } else { Err(D::Error::custom("invalid type: expected a string")) }
    }
}

impl<T: JsonSchema> JsonSchema for Later<T> {
    fn schema_name() -> Cow<'static, str> {
        T::schema_name()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        generator.subschema_for::<T>()
    }
}

impl<A: JsonSchema, B: JsonSchema> JsonSchema for Either<A, B> {
    fn schema_name() -> Cow<'static, str> {
        format!("{}_or_{}", A::schema_name(), B::schema_name()).into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({"anyOf": [generator.subschema_for::<A>(), generator.subschema_for::<B>()]})
    }
}

impl JsonSchema for Scalar {
    fn schema_name() -> Cow<'static, str> {
        "Scalar".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": ["string", "number", "boolean"]})
    }
}

impl<T> Later<T> {
    pub fn new(node: Node) -> Self {
        Later(node, PhantomData)
    }
}

impl Scalar {
    pub fn str(&self) -> &str {
        self.0.str()
    }
}

/// Text for people: English alone, or `en` and `ru`.
pub type Words = Later<Either<String, Translated>>;

/// One text in two languages.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Translated {
    /// English.
    pub en: Scalar,
    /// Russian.
    pub ru: Option<Scalar>,
}

/// Collects the problems of the files it reads.
#[derive(Default)]
pub struct Reader {
    pub problems: Vec<Problem>,
}

/// What could be read of a mapping, once its faults are reported.
pub struct Salvaged<'n, T> {
    pub written: T,
    /// The values of the unknown keys that resemble no known one.
    pub unknown: Vec<&'n Node>,
    /// The keys that are left out for their bad values.
    pub refused: Vec<String>,
}

impl Reader {
    pub fn read<T: DeserializeOwned>(&mut self, node: &Node) -> Option<T> {
        self.salvage(node).filter(|read| read.refused.is_empty()).map(|read| read.written)
    }

    /// Reads past every fault. A misspelt key is taken for the one that was meant, so that no error follows from it.
    pub fn salvage<'n, T: DeserializeOwned>(&mut self, node: &'n Node) -> Option<Salvaged<'n, T>> {
        if !node.is_map() && !node.is_null() {
            self.problems.push(wrong_shape(node, say!("`key: value` lines", "набор строк `ключ: значение`")));
            return None;
        }
        let fields = || node.entries().iter().enumerate().map(|(index, entry)| field(index, entry));
        READING.set(Some(node.clone()));
        let (mut misspelt, mut unknown, mut refused) = (Vec::<String>::new(), Vec::new(), Vec::new());
        if let Ok(written) = T::deserialize(MapDeserializer::new(fields())) {
            return Some(Salvaged { written, unknown, refused });
        }
        let mut fields: Mapping = fields().map(|(key, value)| (key.into(), value)).collect();
        loop {
            let error = match serde_path_to_error::deserialize(Value::Mapping(fields.clone())) {
                Ok(written) => return Some(Salvaged { written, unknown, refused }),
                Err(error) => error,
            };
            let (key, text) = (error.path().to_string(), error.inner().to_string());
            let entry = node.entries().iter().find(|(name, _)| name.str() == key);
            let quoted: Vec<&str> =
                text.rsplit("expected").next().unwrap_or_default().split('`').skip(1).step_by(2).collect();
            match (entry, fields.shift_remove(key.as_str())) {
                (Some((name, value)), Some(field)) if text.starts_with("unknown field") => {
                    self.problems.push(unknown_key(name, value, &quoted));
                    let meant = crate::spelling::nearest(&key, quoted.iter().copied());
                    misspelt.extend(meant.map(String::from));
                    match meant.filter(|meant| !value.is_null() && !fields.contains_key(*meant)) {
                        Some(meant) => drop(fields.insert(meant.into(), field)),
                        None => unknown.push(value),
                    }
                }
                (Some((_, value)), Some(_)) => {
                    self.problems.push(bad_value(&key, value, &text, &quoted));
                    refused.push(key);
                }
                // The value does not suit the key that it was taken for.
                (None, Some(_)) => refused.push(key),
                (_, None) => {
                    let name = quoted.first().unwrap_or(&"");
                    if !misspelt.iter().chain(&refused).any(|reported| reported == name) {
                        let problem =
                            Problem::new("missing-key", say!("`{name}` is missing here", "здесь не хватает `{name}`"))
                                .at(&node.spot);
                        self.problems.push(problem.help(say!("Add `{name}: ...`.", "Добавьте `{name}: ...`.")));
                    }
                    return None;
                }
            }
        }
    }

    /// Reads an item whose `key` may be written on its own, in place of the whole mapping.
    pub fn read_short<T: DeserializeOwned>(&mut self, node: &Node, key: &str) -> Option<T> {
        if node.text().is_some() { self.read(&node.under(key)) } else { self.read(node) }
    }

    pub fn translated(&mut self, words: &Words) -> Option<Translated> {
        // Most of a spec is such pairs, and there is nothing in them to check.
        match words.0.entries() {
            [(first, en), (second, ru)]
                if (first.str(), second.str()) == ("en", "ru") && en.text().and(ru.text()).is_some() =>
            {
                Some(Translated { en: Scalar(en.clone()), ru: Some(Scalar(ru.clone())) })
            }
            _ => self.read_short(&words.0, "en"),
        }
    }

    pub fn text(&mut self, words: &Option<Words>) -> Option<Text> {
        let Translated { en, ru } = self.translated(words.as_ref()?)?;
        Some(Text { en: en.str().trim().into(), ru: ru.map(|ru| ru.str().trim().into()) })
    }

    /// The entries of a mapping of names.
    pub fn entries<'n, T>(&mut self, named: &'n Option<Later<T>>) -> &'n [(Node, Node)] {
        let Some(Later(node, _)) = named else { return &[] };
        if !node.is_map() {
            self.problems.push(wrong_shape(node, say!("`name: ...` lines", "набор строк `имя: ...`")));
        }
        node.entries()
    }

    /// One value, or the values of a list.
    pub fn scalars<'n>(&mut self, node: &'n Node) -> Vec<&'n Node> {
        let (scalars, others): (Vec<_>, Vec<_>) = node.items().iter().partition(|item| item.text().is_some());
        self.problems
            .extend(others.into_iter().map(|other| wrong_shape(other, say!("a single value", "одно значение"))));
        scalars
    }

    pub fn list<'n, T>(&mut self, several: &'n Option<Later<T>>) -> Vec<&'n Node> {
        several.as_ref().map(|several| self.scalars(&several.0)).unwrap_or_default()
    }
}

fn field(index: usize, (key, node): &(Node, Node)) -> (&str, Value) {
    let value = match (&node.kind, node.text()) {
        (Kind::Null, _) => return (key.str(), Value::Null),
        (Kind::Plain, Some(flag @ ("true" | "false"))) => Value::Bool(flag == "true"),
        (_, Some(text)) => text.into(),
        _ => Value::Sequence(Vec::new()),
    };
    (key.str(), Value::Tagged(Box::new(TaggedValue { tag: Tag::new(index.to_string()), value })))
}

/// For a list of words where a unit or a type should be.
pub const CHOICES_HELP: Phrase = Phrase(
    "The words that it may be go under `choices`: `{choices: [a, b]}`.",
    "Допустимые значения перечисляют в `choices`: `{choices: [a, b]}`.",
);

pub fn wrong_shape(node: &Node, wanted: Text) -> Problem {
    let help = match node.text() {
        None if !node.is_null() => say!(
            "Put text in quotes if it starts with [ or {{, or holds `: `.",
            "Если текст начинается с [ или {{ либо содержит `: `, возьмите его в кавычки."
        ),
        _ => say!(with wanted; "Write {wanted} here.", "Допустимо: {wanted}."),
    };
    Problem::new("shape", say!(with wanted; "expected {wanted}", "ожидается {wanted}")).at(&node.spot).help(help)
}

fn unknown_key(key: &Node, value: &Node, known: &[&str]) -> Problem {
    let problem =
        Problem::new("unknown-key", say!("unknown key `{}`", "неизвестный ключ `{}`", key.str())).at(&key.spot);
    let before = key.spot.source.text.get(..key.spot.span.start as usize).unwrap_or_default();
    match value.is_null() && before.trim_end().ends_with(',') {
        true => problem.help(say!(
            "Inside {{ }}, a comma ends the value. Put the whole value in quotes.",
            "Внутри {{ }} запятая завершает значение. Возьмите всё значение в кавычки."
        )),
        false => problem.help(suggest(key.str(), known.iter().copied())),
    }
}

fn bad_value(key: &str, value: &Node, error: &str, choices: &[&str]) -> Problem {
    if error.starts_with("unknown variant") {
        let problem = Problem::new(
            "unknown-choice",
            say!("`{}` is not allowed here", "значение `{}` здесь недопустимо", value.str()),
        );
        return problem.at(&value.spot).help(suggest(value.str(), choices.iter().copied()));
    }
    if error.ends_with("a boolean") {
        let help = say!("Write `{key}: true`, or leave it out.", "Пишите `{key}: true` или уберите этот ключ.");
        return wrong_shape(value, say!("`true` or `false`", "`true` или `false`")).help(help);
    }
    let problem = wrong_shape(value, say!("a single value", "одно значение"));
    if matches!(key, "type" | "unit") { problem.help(CHOICES_HELP) } else { problem }
}

/// Reads a field whose type is a plain enum; serde_yaml would take the tag for its variant.
pub fn word<'de, D: Deserializer<'de>, T: DeserializeOwned>(deserializer: D) -> Result<T, D::Error> {
    serde_yaml::from_value(Value::String(String::deserialize(deserializer)?)).map_err(D::Error::custom)
}
