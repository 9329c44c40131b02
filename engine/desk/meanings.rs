//! What the auditor may choose from: the meanings of a label, and the fields that a journal lacks.

use serde_json::{Value, json};

use crate::expr::{SlotId, Type};
use crate::lang::{Lang, tr};
use crate::report::form::{Blank, Form};
use crate::review::Report;
use crate::spec::words::Keyword;
use crate::spec::{Definition, Procedure};

/// The fields that the auditor could fill in for a journal.
pub fn missing(report: &Report) -> Vec<Value> {
    let Some(audit) = report.audit().filter(|audit| !audit.journal.is_gathered) else { return Vec::new() };
    let ((required, optional), lang) = (audit.wanted(), audit.lang);
    let form = Form::new(audit.procedure(), None, String::new(), lang);
    let is_wanted = |blank: &&Blank| required.contains(&blank.slot) || optional.contains(&blank.slot);
    let field = |blank: &Blank| {
        let label = blank.heading(lang);
        json!({"name": blank.about.name, "label": label.trim_end_matches(" *"), "required": required.contains(&blank.slot), "choices": blank.choices(lang)})
    };
    form.main.iter().chain(&form.details).filter(is_wanted).map(field).collect()
}

/// All that a label may mean, each under the name that a mapping file gives it.
pub fn meanings(procedure: &Procedure, lang: Lang) -> Vec<Value> {
    let meaning = |group: &str, kind: &str, name: String, label: &str, ty: &Type| {
        let units: Vec<_> =
            ty.unit().alike().iter().map(|unit| json!([unit.symbol(Lang::En), unit.symbol(lang)])).collect();
        let choices: Vec<&str> = match ty {
            Type::Flag => lang.pick(["yes", "no"], ["да", "нет"]).to_vec(),
            ty => ty.choice().iter().flat_map(|choice| &choice.members).map(|member| member.label.get(lang)).collect(),
        };
        json!({"group": group, "kind": kind, "name": name, "label": label, "unit": ty.unit().symbol(lang), "units": units, "choices": choices})
    };
    let of_slot = |group: &str, kind, slot: SlotId| {
        meaning(group, kind, procedure.path(slot), procedure.label(slot, lang), &procedure.slot(slot).ty)
    };
    let mut all = Vec::new();
    for table in procedure.journal_tables() {
        let title = procedure.table_about(table).label.get(lang);
        let group = tr!(lang, "Columns: {title}", "Столбцы: {title}");
        all.extend(procedure.inputs(Some(table)).map(|slot| of_slot(&group, "column", slot)));
    }
    let fields = lang.pick("Particulars of the test", "Сведения об испытании");
    all.push(meaning(fields, "id", "id".into(), procedure.keywords().label(Keyword::Id, lang), &Type::Text(None)));
    all.extend(procedure.inputs(None).map(|slot| of_slot(fields, "field", slot)));
    let claims = lang.pick("Worked out by the laboratory", "Вычислено лабораторией");
    let results = procedure.results.iter();
    all.extend(results.map(|own| {
        meaning(claims, "claim", format!("reported.{}", own.about.name), own.about.label.get(lang), &own.ty)
    }));
    let shown = procedure.tables.iter().flat_map(|table| &table.show).copied();
    let is_computed = |slot: &SlotId| matches!(procedure.slot(*slot).definition, Definition::Formula(_));
    all.extend(shown.filter(is_computed).map(|slot| of_slot(claims, "claim", slot)));
    all
}
