//! A procedure's page for the terminal, and as Markdown.

use std::sync::Arc;

use super::Rulebook;
use super::item::{Grid, Item};
use crate::lang::{Lang, tr};
use crate::report::describe::{self, Section, markdown_text};
use crate::report::terminal::{aligned, paragraph};
use crate::spec::notation::Typeset;
use crate::spec::{Catalog, Procedure};

impl Grid {
    fn texts(&self) -> Vec<Vec<String>> {
        std::iter::once(&self.headings)
            .chain(&self.rows)
            .map(|row| row.iter().map(Typeset::to_string).collect())
            .collect()
    }
}

impl Item {
    fn heading(&self) -> String {
        let about = [&self.kind[..], &self.clause, &self.each].into_iter().filter(|part| !part.is_empty());
        format!("{} ({})", self.label, about.collect::<Vec<_>>().join(", "))
    }

    fn all_lines(&self, lang: Lang) -> Vec<String> {
        let lines = self.lines.iter().map(|(lead, line)| format!("{lead}: {line}"));
        let interpretation =
            self.interpretation.iter().map(|own| tr!(lang, "Interpretation: {own}", "Толкование: {own}"));
        let tests: Vec<String> = self.tests.iter().map(|(lead, cases)| format!("{lead}: {cases}")).collect();
        let tests = (!tests.is_empty()).then(|| tr!(lang, "Tests, {}", "Тесты, {}", tests.join(" · ")));
        lines.chain(interpretation).chain(tests).chain([self.places.join(", ")]).collect()
    }
}

impl Rulebook {
    pub fn terminal(&self, lang: Lang) -> String {
        let top = [format!("{}: {}", self.id, self.title), self.standard.clone()];
        let mut text: String = top.iter().chain(&self.notes).map(|line| paragraph(line, 0)).collect();
        text.extend(self.named_inputs.iter().map(Section::terminal));
        for (heading, items) in &self.clauses {
            text += &format!("\n{}", paragraph(heading, 0));
            for item in items {
                text += &paragraph(&format!("{} [{}]", item.heading(), item.name), 2);
                text.extend(item.grid.iter().map(|grid| aligned(&grid.texts(), 6)));
                text.extend(item.all_lines(lang).iter().map(|line| paragraph(line, 6)));
            }
        }
        text + &self.not_encoded.iter().map(Section::terminal).collect::<String>()
    }

    pub fn markdown(&self, lang: Lang) -> String {
        let mut text =
            format!("# {}\n\n`{}`. {}\n\n", markdown_text(&self.title), self.id, markdown_text(&self.standard));
        text.extend(self.notes.iter().map(|note| markdown_text(note) + "\n\n"));
        text.extend(self.named_inputs.iter().map(|section| section.markdown(2)));
        for (heading, items) in &self.clauses {
            text += &format!("## {}\n\n", markdown_text(heading));
            for item in items {
                text += &format!("**{}** `{}`\n\n", markdown_text(&item.heading()), item.name);
                text.extend(item.grid.iter().map(|grid| describe::markdown_table(&grid.texts(), None)));
                text.extend(item.all_lines(lang).iter().map(|line| format!("- {}\n", markdown_text(line))));
                text.push('\n');
            }
        }
        text + &self.not_encoded.iter().map(|section| section.markdown(2)).collect::<String>()
    }
}

/// The procedures of one standard and what they leave out, as Markdown.
pub fn summary(catalog: &Catalog, procedures: &[Arc<Procedure>], lang: Lang) -> String {
    let Some(first) = procedures.first() else { return String::new() };
    let title = first.outline.standard.as_ref().map_or(first.standard(), |title| title.get(lang));
    let mut text = format!(
        "# {}\n\n<!-- Generated from the specs by `geoaudit show STANDARD --summary`. -->\n\n",
        markdown_text(title)
    );
    text.extend(first.outline.note.iter().map(|note| markdown_text(note.get(lang)) + "\n\n"));
    text += lang.pick(
        "A procedure's inputs, rules, formulas, tables and interpretations are on its own page: `geoaudit show ID`, with `--html` to print, or \"Rules and templates\" on the desk.\n\n",
        "Поля, правила, формулы, таблицы и толкования методики — на её странице: `geoaudit show ID` (для печати `--html`) или «Правила и бланки» в браузере.\n\n",
    );
    for procedure in procedures {
        let ours = procedure.rules.iter().filter(|rule| rule.ours.is_some()).count();
        let (title, id, theirs) =
            (markdown_text(procedure.title.get(lang)), procedure.full_id(), procedure.rules.len() - ours);
        text += &tr!(
            lang,
            "## {title}\n\n`{id}`. Rules of the standard: {theirs}; our own checks: {ours}.\n\n",
            "## {title}\n\n`{id}`. Правил стандарта: {theirs}; наших проверок: {ours}.\n\n"
        );
        let [own, _] = describe::left_out(catalog, procedure, lang);
        text.extend((!own.rows.is_empty()).then(|| own.markdown(3)));
    }
    let [_, all] = describe::left_out(catalog, first, lang);
    text.extend((!all.rows.is_empty()).then(|| all.markdown(2)));
    text.trim_end().to_string() + "\n"
}
