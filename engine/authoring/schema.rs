//! JSON Schemas, for completion and checking in an editor.

use serde_json::{Map, Value, json};

use super::cases::WrittenTests;
use crate::expr::{SlotId, Type};
use crate::journal::mapping;
use crate::lang::Lang;
use crate::maps::IndexSet;
use crate::spec::{About, Procedure, written};

pub const KINDS: [&str; 7] = ["spec", "standard", "test", "words", "mapping", "waivers", "decisions"];

pub fn of_kind(kind: &str) -> Option<Value> {
    let generator = schemars::generate::SchemaSettings::draft07().into_generator();
    let schema = match kind {
        "spec" => generator.into_root_schema_for::<written::Spec>(),
        "standard" => generator.into_root_schema_for::<written::Standard>(),
        "test" => generator.into_root_schema_for::<WrittenTests>(),
        "words" => generator.into_root_schema_for::<crate::spec::words::written::Words>(),
        "mapping" => generator.into_root_schema_for::<mapping::Written>(),
        "waivers" | "decisions" => generator.into_root_schema_for::<crate::review::decisions::written::File>(),
        _ => return None,
    };
    Some(schema.to_value())
}

/// The schema of a journal that uses the inputs' own names.
pub fn of_journal(procedure: &Procedure, lang: Lang) -> Value {
    let property = |about: &About, ty: &Type| {
        let mut schema = match ty {
            // A string may hold a number with its unit.
            Type::Number(_) | Type::Text(None) | Type::Date | Type::Any => {
                json!({"type": ["number", "string", "null"]})
            }
            Type::Flag => json!({"enum": [true, false, "yes", "no", "да", "нет", null]}),
            Type::Text(Some(choice)) => {
                let spellings: IndexSet<&str> = choice.members.iter().flat_map(|member| member.spellings()).collect();
                let numbers = spellings.iter().filter_map(|text| text.parse::<i64>().ok()).map(Value::from);
                json!({"enum": spellings.iter().map(|text| Value::from(*text)).chain(numbers).chain([Value::Null]).collect::<Vec<_>>()})
            }
        };
        schema["description"] =
            format!("{}, {}", about.label.get(lang), ty.unit().symbol(lang)).trim_end_matches(", ").into();
        (about.name.clone(), schema)
    };
    let input = |slot: SlotId| property(&procedure.slot(slot).about, &procedure.slot(slot).ty);
    let object = |properties: Map<String, Value>| json!({"type": ["object", "null"], "properties": properties, "additionalProperties": false});
    let mut properties = Map::new();
    properties.insert(
        "procedure".into(),
        json!({"type": "string", "pattern": format!("^{}(@.+)?$", procedure.id), "default": procedure.id}),
    );
    properties.insert("id".into(), json!({"type": ["string", "number", "null"]}));
    properties.extend(procedure.inputs(None).map(input));
    for table in procedure.journal_tables() {
        let about = procedure.table_about(table);
        let rows = json!({"type": "array", "items": {"anyOf": [object(procedure.inputs(Some(table)).map(input).collect()), {"type": ["number", "string"]}]}});
        let file = json!({"type": "object", "properties": {"file": {"type": "string"}, "sheet": {"type": ["string", "number"]}}, "required": ["file"], "additionalProperties": false});
        properties.insert(about.name.clone(), json!({"description": about.label.get(lang), "anyOf": [{"type": ["string", "null"], "description": "CSV"}, rows, file]}));
    }
    properties.insert(
        "reported".into(),
        object(procedure.results.iter().map(|result| property(&result.about, &result.ty)).collect()),
    );
    json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": procedure.title.get(lang), "type": "object", "properties": properties, "additionalProperties": false})
}
