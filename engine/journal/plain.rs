//! Values and whole journals for programs.

use serde::{Serialize, Serializer};

use super::bound::Journal;
use crate::expr::{Gap, Type, Value};
use crate::lang::Lang;
use crate::source::digest;

/// A value for programs: unrounded, in its declared unit, and in no language.
pub struct Plain<'a>(pub &'a Journal, pub Value, pub &'a Type);

impl Serialize for Plain<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Plain(journal, value, ty) = *self;
        match (value.known(), ty) {
            (None, _) => serializer.serialize_none(),
            (Some(number), Type::Number(unit)) => match unit.express(number) {
                whole if whole.abs() < 1e15 && whole == (whole as i64) as f64 => serializer.serialize_i64(whole as i64),
                number => serializer.serialize_f64(number),
            },
            (Some(flag), Type::Flag) => serializer.serialize_bool(flag != 0.0),
            (Some(date), Type::Date) => serializer.serialize_str(&crate::quantity::date::show(date, Lang::En)),
            _ => serializer.serialize_str(&journal.text(value)),
        }
    }
}

impl Journal {
    pub fn json(&self, value: Value, ty: &Type) -> serde_json::Value {
        serde_json::to_value(Plain(self, value, ty)).unwrap_or_default()
    }
}

impl Journal {
    /// All that the laboratory wrote, by the path of each input; its claims are under `reported.`. What the auditor gave is left out.
    pub fn readings(&self) -> serde_json::Map<String, serde_json::Value> {
        let procedure = &self.procedure;
        let mut readings = serde_json::Map::new();
        for id in procedure.slot_ids().filter(|id| self.has(*id)) {
            let (slot, stated) = (procedure.slot(id), self.stated(id));
            // What is no number, or could not be read, goes by its text.
            let cell = |(row, value): (usize, &Value)| match value.kind() {
                None | Some(Gap::Missing) => self.json(*value, &slot.ty),
                Some(_) => self.spot(id, Some(row)).map(|spot| spot.text().to_string()).into(),
            };
            let mut cells = stated.values().iter().enumerate().map(cell);
            let written = match self.given.iter().find(|(own, _)| *own == id) {
                Some((_, replaced)) => replaced.clone().into(),
                None if slot.table.is_some() => cells.collect(),
                None => cells.next().unwrap_or_default(),
            };
            readings.extend((!written.is_null()).then(|| (procedure.path(id), written)));
        }
        for claim in &self.claims {
            let result = &procedure.results[claim.result];
            readings.insert(format!("reported.{}", result.about.name), self.json(claim.value, &result.ty));
        }
        for figures in self.computed.iter().filter_map(|computed| computed.readings.first()) {
            let cells = figures.cells.iter().map(|(_, value, _)| self.json(*value, &procedure.slot(figures.slot).ty));
            let all =
                readings.entry(format!("reported.{}", procedure.path(figures.slot))).or_insert(serde_json::json!([]));
            if let Some(all) = all.as_array_mut() {
                all.extend(cells);
            }
        }
        readings
    }

    /// A short digest of the readings. It does not depend on the file's name or layout, nor on the other journals in it.
    pub fn content(&self) -> &str {
        self.content.get_or_init(|| {
            let mut readings = self.readings();
            readings.sort_keys();
            let text = serde_json::Value::Object(readings).to_string();
            digest([self.procedure.id.as_bytes(), text.as_bytes()])[..16].into()
        })
    }
}
