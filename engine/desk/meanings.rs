//! What the auditor may choose from: the meanings of a label, and the fields that a journal lacks.

use serde_json::{Value, json};

use crate::expr::{SlotId, Type};
use crate::lang::{Lang, tr};
use crate::maps::HashSet;
use crate::report::form::{Blank, Form};
use crate::review::Report;
use crate::spec::words::Keyword;
use crate::spec::{Definition, Procedure};
use crate::spelling::fold;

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

/// Something that a label may mean.
struct Meaning<'a> {
    group: String,
    kind: &'static str,
    /// As a mapping file gives it.
    name: String,
    label: &'a str,
    /// What tells it from another with the same label.
    whose: String,
    ty: &'a Type,
}

/// All that a label may mean. No two have the same label.
pub fn meanings(procedure: &Procedure, lang: Lang) -> Vec<Value> {
    let (mut names, mut labels) = (HashSet::default(), HashSet::default());
    let shown = |meaning: Meaning| {
        let Meaning { group, kind, name, label, whose, ty } = meaning;
        let numbered = (2..).map(|number| format!("{label} ({whose}, {number})"));
        let mut ways = [label.to_string(), format!("{label} ({whose})")].into_iter().chain(numbered);
        let label = ways.find(|label| labels.insert(fold(label)));
        let units = if let Type::Number(unit) = ty { unit.alike() } else { Vec::new() };
        let units: Vec<_> = units.iter().map(|unit| json!([unit.symbol(Lang::En), unit.symbol(lang)])).collect();
        let choices: Vec<&str> = match ty {
            Type::Flag => lang.pick(["yes", "no"], ["да", "нет"]).to_vec(),
            ty => ty.choice().iter().flat_map(|choice| &choice.members).map(|member| member.label.get(lang)).collect(),
        };
        json!({"group": group, "kind": kind, "name": name, "label": label, "unit": ty.unit().symbol(lang), "units": units, "choices": choices})
    };
    all(procedure, lang).into_iter().filter(|meaning| names.insert(meaning.name.clone())).map(shown).collect()
}

fn all(procedure: &Procedure, lang: Lang) -> Vec<Meaning<'_>> {
    static NAME: Type = Type::Text(None);
    let of_slot = |group: &str, kind, slot: SlotId| {
        let own = procedure.slot(slot);
        let table = own.table.map(|table| procedure.table_about(table).label.get(lang));
        let whose = table.unwrap_or(lang.pick("of the whole test", "для всего испытания")).into();
        Meaning {
            group: group.into(),
            kind,
            name: procedure.path(slot),
            label: procedure.label(slot, lang),
            whose,
            ty: &own.ty,
        }
    };
    let mut all = Vec::new();
    for table in procedure.journal_tables() {
        let title = procedure.table_about(table).label.get(lang);
        let group = tr!(lang, "Columns: {title}", "Столбцы: {title}");
        all.extend(procedure.inputs(Some(table)).map(|slot| of_slot(&group, "column", slot)));
    }
    let fields = lang.pick("Particulars of the test", "Сведения об испытании");
    let label = procedure.keywords().label(Keyword::Id, lang);
    let whose = lang.pick("of the journal", "журнала").into();
    all.push(Meaning { group: fields.into(), kind: "id", name: "id".into(), label, whose, ty: &NAME });
    all.extend(procedure.inputs(None).map(|slot| of_slot(fields, "field", slot)));
    let claims = lang.pick("Worked out by the laboratory", "Вычислено лабораторией");
    all.extend(procedure.results.iter().map(|own| Meaning {
        group: claims.into(),
        kind: "claim",
        name: format!("reported.{}", own.about.name),
        label: own.about.label.get(lang),
        whose: lang.pick("reported result", "заявленный результат").into(),
        ty: &own.ty,
    }));
    let shown = procedure.tables.iter().flat_map(|table| &table.show).copied();
    let is_computed = |slot: &SlotId| matches!(procedure.slot(*slot).definition, Definition::Formula(_));
    all.extend(shown.filter(is_computed).map(|slot| of_slot(claims, "claim", slot)));
    all
}
