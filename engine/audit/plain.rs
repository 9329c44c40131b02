//! Values for programs.

use serde::{Serialize, Serializer};

use crate::expr::{Type, Value};
use crate::journal::Journal;
use crate::lang::Lang;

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
