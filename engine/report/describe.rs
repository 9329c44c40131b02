//! A procedure described for people: what `show` prints, the docs hold and the web page browses.

use std::sync::Arc;

use serde::Serialize;

use super::terminal::{aligned, paragraph};
use crate::expr::{SlotId, Type};
use crate::lang::{Lang, clause_order, tr};
use crate::spec::{About, Catalog, Check, Definition, InputType, Procedure};

/// A titled table of plain text.
#[derive(Serialize)]
pub struct Section {
    pub title: String,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
    /// The column that holds names to be typed as they are.
    pub code: Option<usize>,
}

/// Some procedures of one standard.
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
    pub fn of(catalog: &Catalog, procedures: &[Arc<Procedure>], lang: Lang) -> Page {
        let standard = procedures.first().and_then(|procedure| procedure.id.split('/').next()).unwrap_or_default();
        let outline = procedures.first().map(|procedure| &procedure.outline);
        let mut left_out = not_encoded(&catalog.not_encoded(standard), lang);
        left_out.title = tr!(lang, "Not encoded in any procedure", "Не проверяется ни в одной методике");
        Page {
            title: outline
                .and_then(|outline| outline.standard.as_ref())
                .map_or(standard, |title| title.get(lang))
                .into(),
            note: outline.and_then(|outline| outline.note.as_ref()).map(|note| note.get(lang).into()),
            procedures: procedures
                .iter()
                .map(|one| (one.full_id(), one.title.get(lang).into(), sections(one, lang)))
                .collect(),
            not_encoded: left_out,
        }
    }

    pub fn terminal(&self) -> String {
        let mut text: String = [&self.title].into_iter().chain(&self.note).map(|line| paragraph(line, 0)).collect();
        for (id, title, sections) in &self.procedures {
            text += &format!("\n{}", paragraph(&format!("{id}: {title}"), 0));
            text.extend(sections.iter().map(Section::terminal));
        }
        text.extend((!self.not_encoded.rows.is_empty()).then(|| self.not_encoded.terminal()));
        text
    }

    pub fn markdown(&self) -> String {
        let mut text = format!(
            "# {}\n\n<!-- Generated from the specs by `geoaudit show STANDARD --markdown`. -->\n\n",
            markdown_text(&self.title)
        );
        text.extend(self.note.iter().map(|note| markdown_text(note) + "\n\n"));
        text.extend(self.procedures.iter().map(|(id, title, _)| {
            format!("- [{}](#{}): `{id}`\n", markdown_text(title), id.replace(['/', '@', '.'], ""))
        }));
        text.push('\n');
        for (id, title, sections) in &self.procedures {
            text += &format!("## {id}\n\n{}.\n\n", markdown_text(title));
            text.extend(sections.iter().map(|section| section.markdown(3)));
        }
        text.extend((!self.not_encoded.rows.is_empty()).then(|| self.not_encoded.markdown(2)));
        text.trim_end().to_string() + "\n"
    }
}

fn sections(procedure: &Procedure, lang: Lang) -> Vec<Section> {
    let columns = |en: &[&'static str], ru: &[&'static str]| lang.pick(en, ru).to_vec();
    let inputs = |title, table| Section {
        title,
        columns: columns(
            &["Name", "Label (aliases)", "Unit or choices", "If blank"],
            &["Имя", "Название (синонимы)", "Единица или значения", "Если пусто"],
        ),
        rows: procedure.inputs(table).map(|slot| input_row(procedure, slot, lang)).collect(),
        code: Some(0),
    };
    let mut sections = vec![inputs(tr!(lang, "Fields", "Поля"), None)];
    for table in procedure.journal_tables() {
        let About { name, label, .. } = procedure.table_about(table);
        sections.push(inputs(tr!(lang, "Table {name}: {}", "Таблица {name}: {}", label.get(lang)), Some(table)));
    }
    let mut rules: Vec<_> = procedure.rules.iter().collect();
    rules.sort_by_cached_key(|rule| (rule.ours.is_some(), clause_order(rule.about.clause())));
    let rule_row = |rule: &&crate::spec::Rule| {
        let kind = if matches!(rule.check, Check::Manual) {
            lang.pick("by hand", "вручную")
        } else if rule.ours.is_some() && rule.severity == crate::spec::Severity::Error {
            lang.pick("conflict", "противоречие")
        } else {
            rule.severity.word(lang)
        };
        [rule.basis(lang), &rule.about.name, kind, rule.about.label.get(lang)].map(String::from).to_vec()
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
    sections.push(not_encoded(&procedure.outline.not_encoded, lang));
    sections.retain(|section| !section.rows.is_empty());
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

fn not_encoded(clauses: &[(String, crate::lang::Text)], lang: Lang) -> Section {
    Section {
        title: tr!(lang, "Not encoded", "Не проверяется"),
        columns: lang.pick(["Clause", "What and why"], ["Пункт", "Что и почему"]).to_vec(),
        rows: clauses.iter().map(|(clause, reason)| vec![clause.clone(), reason.get(lang).into()]).collect(),
        code: None,
    }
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

fn input_row(procedure: &Procedure, id: SlotId, lang: Lang) -> Vec<String> {
    let slot = procedure.slot(id);
    let Some(input) = slot.input() else { return Vec::new() };
    let kind = if input.kind == InputType::Clock {
        lang.pick("clock time", "время суток").into()
    } else {
        kind_of(&slot.ty, lang)
    };
    let text = |expr: &crate::expr::Expr| expr.spot.text().split_whitespace().collect::<Vec<_>>().join(" ");
    let blank = [
        input.fill_down.then(|| tr!(lang, "as above", "как выше")),
        input.otherwise.as_ref().map(|_| tr!(lang, "derived", "вычисляется")),
        input.default.as_ref().map(|default| tr!(lang, "assumed: {}", "принимается: {}", text(default))),
        input.required.then(|| tr!(lang, "required", "обязательно")),
    ];
    vec![
        slot.about.name.clone(),
        match &input.aliases[..] {
            [] => slot.about.label.get(lang).into(),
            aliases => format!("{} ({})", slot.about.label.get(lang), aliases.join("; ")),
        },
        kind,
        blank.into_iter().flatten().collect::<Vec<_>>().join("; "),
    ]
}

impl Section {
    pub fn markdown(&self, level: usize) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let mut text = format!("{} {}\n\n", "#".repeat(level), self.title);
        text += &line(self.columns.iter().map(|column| column.to_string()).collect());
        text += &line(vec!["---".into(); self.columns.len()]);
        for row in &self.rows {
            let cell = |(index, cell): (usize, &String)| match Some(index) == self.code {
                true => format!("`{cell}`"),
                false => markdown_text(cell),
            };
            text += &line(row.iter().enumerate().map(cell).collect());
        }
        text + "\n"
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

/// Text that Markdown shows as it is, even in a table.
pub fn markdown_text(text: &str) -> String {
    text.chars().fold(String::new(), |mut escaped, letter| {
        escaped.extend("|*<[\\".contains(letter).then_some('\\'));
        escaped.push(if letter == '\n' { ' ' } else { letter });
        escaped
    })
}
