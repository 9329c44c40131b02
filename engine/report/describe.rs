//! A procedure as tables of plain text: its inputs, its rules, and what it leaves out.

use serde::Serialize;

use super::terminal::{aligned, paragraph};
use crate::expr::{Expr, SlotId, Type};
use crate::lang::{Lang, tr};
use crate::spec::clause::clause_order;
use crate::spec::{About, Catalog, Check, Definition, Input, InputType, Ours, Procedure, Rule, Severity, Slot};

/// A titled table of plain text.
#[derive(Serialize)]
pub struct Section {
    pub title: String,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
    /// The column that holds names to be typed as they are.
    pub code: Option<usize>,
}

/// A procedure, as the route `api/procedure` gives it.
#[derive(Serialize)]
pub struct Page {
    title: String,
    note: Option<String>,
    /// Each procedure's id with its edition, its title, and its sections.
    procedures: Vec<(String, String, Vec<Section>)>,
    /// What no procedure of the standard encodes.
    not_encoded: Section,
}

impl Page {
    pub fn of(catalog: &Catalog, procedure: &Procedure, lang: Lang) -> Page {
        let ([own, not_encoded], outline) = (left_out(catalog, procedure, lang), &procedure.outline);
        let sections = sections(procedure, lang).into_iter().chain([own]).filter(|section| !section.rows.is_empty());
        Page {
            title: outline.standard.as_ref().map_or(procedure.standard(), |title| title.get(lang)).into(),
            note: outline.note.as_ref().map(|note| note.get(lang).into()),
            procedures: vec![(procedure.full_id(), procedure.title.get(lang).into(), sections.collect())],
            not_encoded,
        }
    }
}

/// The fields, and each table's columns.
pub fn inputs(procedure: &Procedure, lang: Lang) -> Vec<Section> {
    let en = ["Name", "Label (aliases)", "Unit or choices", "If blank"];
    let inputs = |title, table| Section {
        title,
        columns: lang.pick(en, ["Имя", "Название (синонимы)", "Единица или значения", "Если пусто"]).to_vec(),
        rows: procedure.inputs(table).map(|slot| input_row(procedure, slot, lang)).collect(),
        code: Some(0),
    };
    let mut sections = vec![inputs(tr!(lang, "Fields", "Поля"), None)];
    for table in procedure.journal_tables() {
        let About { name, label, .. } = procedure.table_about(table);
        sections.push(inputs(tr!(lang, "Table {name}: {}", "Таблица {name}: {}", label.get(lang)), Some(table)));
    }
    sections.retain(|section| !section.rows.is_empty());
    sections
}

pub fn kind_of_rule(rule: &Rule, lang: Lang) -> &'static str {
    match (&rule.check, rule.ours) {
        (Check::Manual, _) => lang.pick("by hand", "вручную"),
        (_, Some(Ours::Scope)) => lang.pick("scope", "область применения"),
        (_, Some(_)) if rule.severity == Severity::Error => lang.pick("conflict", "противоречие"),
        _ => rule.severity.word(lang),
    }
}

fn sections(procedure: &Procedure, lang: Lang) -> Vec<Section> {
    let columns = |en: &[&'static str], ru: &[&'static str]| lang.pick(en, ru).to_vec();
    let mut sections = inputs(procedure, lang);
    let mut rules: Vec<_> = procedure.rules.iter().collect();
    rules.sort_by_cached_key(|rule| (rule.ours.is_some(), clause_order(rule.about.clause())));
    let rule_row = |rule: &&Rule| {
        [rule.basis(lang), &rule.about.name, kind_of_rule(rule, lang), rule.about.label.get(lang)]
            .map(String::from)
            .to_vec()
    };
    sections.push(Section {
        title: tr!(lang, "Rules", "Правила"),
        columns: columns(&["Clause", "Rule", "Kind", "Requirement"], &["Пункт", "Правило", "Вид", "Требование"]),
        rows: rules.iter().map(rule_row).collect(),
        code: Some(1),
    });
    let result_row = |name: &str, about: &About, ty: &Type| {
        [name, about.label.get(lang), &kind_of(ty, lang), about.clause()].map(String::from).to_vec()
    };
    let shown = procedure.tables.iter().flat_map(|table| &table.show).map(|&id| (id, procedure.slot(id)));
    let computed = shown.filter(|(_, slot)| matches!(slot.definition, Definition::Formula(_)));
    let results = procedure.results.iter().map(|result| result_row(&result.about.name, &result.about, &result.ty));
    sections.push(Section {
        title: tr!(lang, "Results", "Результаты"),
        columns: columns(&["Name", "Label", "Unit", "Clause"], &["Имя", "Название", "Единица", "Пункт"]),
        rows: results
            .chain(computed.map(|(id, slot)| result_row(&procedure.path(id), &slot.about, &slot.ty)))
            .collect(),
        code: Some(0),
    });
    let abouts =
        procedure.slots.iter().map(|slot| &slot.about).chain(procedure.lookups.iter().map(|lookup| &lookup.about));
    let abouts = abouts.chain(procedure.rules.iter().map(|rule| &rule.about));
    sections.push(Section {
        title: tr!(lang, "Interpretations", "Толкования"),
        columns: columns(&["Clause", "Of", "Reading"], &["Пункт", "К чему", "Толкование"]),
        rows: interpretations(procedure, abouts, lang),
        code: Some(1),
    });
    sections
}

/// The clause, the name and the text of each interpretation, once.
pub fn interpretations<'a>(
    procedure: &Procedure,
    abouts: impl Iterator<Item = &'a About>,
    lang: Lang,
) -> Vec<Vec<String>> {
    let mut rows: Vec<Vec<String>> = Vec::new();
    for (about, text) in abouts.filter_map(|about| Some((about, about.interpretation.as_ref()?.get(lang)))) {
        if !rows.iter().any(|row| row[2] == text) {
            rows.push([about.clause(), &about.name, text].map(String::from).to_vec());
        }
    }
    rows.sort_by_cached_key(|row| clause_order(&row[0]));
    rows.iter_mut().for_each(|row| row[0] = procedure.clause_in(&row[0], lang));
    rows
}

/// What this procedure does not encode, and what no procedure of its standard does.
pub fn left_out(catalog: &Catalog, procedure: &Procedure, lang: Lang) -> [Section; 2] {
    let section = |title, clauses: &[(String, crate::lang::Text)]| Section {
        title,
        columns: lang.pick(["Clause", "What and why"], ["Пункт", "Что и почему"]).to_vec(),
        rows: clauses
            .iter()
            .map(|(clause, reason)| vec![procedure.clause_in(clause, lang), reason.get(lang).into()])
            .collect(),
        code: None,
    };
    [
        section(tr!(lang, "Not encoded", "Не проверяется"), &procedure.outline.not_encoded),
        section(
            tr!(lang, "Not encoded in any procedure", "Не проверяется ни в одной методике"),
            &catalog.not_encoded(procedure.standard()),
        ),
    ]
}

fn kind_of(ty: &Type, lang: Lang) -> String {
    match ty {
        Type::Number(unit) => unit.symbol(lang).into(),
        Type::Flag => lang.pick("yes or no", "да или нет").into(),
        Type::Date => lang.pick("date", "дата").into(),
        Type::Text(Some(choice)) => choice
            .members
            .iter()
            .map(|member| lang.pick(&member.name[..], member.label.get(lang)))
            .collect::<Vec<_>>()
            .join(", "),
        _ => lang.pick("text", "текст").into(),
    }
}

pub fn kind_of_input(slot: &Slot, lang: Lang) -> String {
    match slot.input().map(|input| input.kind) {
        Some(InputType::Clock) => lang.pick("clock time", "время суток").into(),
        _ => kind_of(&slot.ty, lang),
    }
}

pub fn if_blank(input: &Input, text: impl Fn(&Expr) -> String, lang: Lang) -> String {
    let blank = [
        input.fill_down.then(|| tr!(lang, "as above", "как выше")),
        input.otherwise.as_ref().map(|_| tr!(lang, "derived", "вычисляется")),
        input.default.as_ref().map(|default| tr!(lang, "assumed: {}", "принимается: {}", text(default))),
        input.required.then(|| tr!(lang, "required", "обязательно")),
    ];
    blank.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn input_row(procedure: &Procedure, id: SlotId, lang: Lang) -> Vec<String> {
    let slot = procedure.slot(id);
    let Some(input) = slot.input() else { return Vec::new() };
    let text = |expr: &Expr| crate::spec::notation::Notation::new(procedure, lang).formula(expr).to_string();
    vec![
        slot.about.name.clone(),
        match &input.aliases[..] {
            [] => slot.about.label.get(lang).into(),
            aliases => format!("{} ({})", slot.about.label.get(lang), aliases.join("; ")),
        },
        kind_of_input(slot, lang),
        if_blank(input, text, lang),
    ]
}

impl Section {
    pub fn markdown(&self, level: usize) -> String {
        let heading = self.columns.iter().map(|column| column.to_string()).collect();
        let rows: Vec<Vec<String>> = std::iter::once(heading).chain(self.rows.iter().cloned()).collect();
        format!("{} {}\n\n{}", "#".repeat(level), self.title, markdown_table(&rows, self.code))
    }

    /// Short columns are aligned; long cells go on lines of their own below the row.
    pub fn terminal(&self) -> String {
        let prose = |column: usize| {
            self.rows.iter().filter(|row| row[column].chars().count() > 56).count() * 4 > self.rows.len()
        };
        let is_long = |(column, cell): &(usize, &String)| prose(*column) || cell.chars().count() > 56;
        let short = |row: &Vec<String>| {
            row.iter().enumerate().map(|cell| if is_long(&cell) { String::new() } else { cell.1.clone() }).collect()
        };
        let lines = aligned(&self.rows.iter().map(short).collect::<Vec<_>>(), 2);
        let mut text = format!("\n{}\n", crate::source::printable(&self.title));
        for (line, row) in lines.lines().zip(&self.rows) {
            text.extend([line, "\n"]);
            text.extend(row.iter().enumerate().filter(is_long).map(|(_, cell)| paragraph(cell, 6)));
        }
        text
    }
}

/// The first row is the heading; `code` is the column of names to be typed as they are.
pub fn markdown_table(rows: &[Vec<String>], code: Option<usize>) -> String {
    let mut text = String::new();
    for (number, row) in rows.iter().enumerate() {
        let cell = |(index, cell): (usize, &String)| {
            if Some(index) == code && number > 0 { format!("`{cell}`") } else { markdown_text(cell) }
        };
        text += &format!("| {} |\n", row.iter().enumerate().map(cell).collect::<Vec<_>>().join(" | "));
        text.extend((number == 0).then(|| format!("|{}\n", " --- |".repeat(row.len()))));
    }
    text + "\n"
}

/// Text that Markdown shows as it is, even in a table.
pub fn markdown_text(text: &str) -> String {
    text.chars().fold(String::new(), |mut escaped, letter| {
        escaped.extend("|*<[\\".contains(letter).then_some('\\'));
        escaped.push(if letter == '\n' { ' ' } else { letter });
        escaped
    })
}
