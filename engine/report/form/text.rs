//! A form as CSV or YAML.

use std::fmt::Write;

use super::{Blank, Content, Form};
use crate::lang::Lang;
use crate::quantity::number::{self, Mark};
use crate::report::spreadsheet::{self, as_text};
use crate::spec::words::Keyword;

pub fn csv(form: &Form) -> Vec<u8> {
    let lang = form.lang;
    let value = |content: &Content| match content.text(lang) {
        text if matches!(content, Content::Text(_)) => as_text(&text),
        // A fourth decimal shows that `1,250` is no thousand.
        text if number::parse(&text).is_some_and(|number| number.mark == Mark::CommaOrThousands) => text + "0",
        text => text,
    };
    let fields = |blanks: &[Blank]| {
        blanks.iter().map(|blank| vec![as_text(&blank.heading(lang)), value(blank.content(0))]).collect::<Vec<_>>()
    };
    let caption = |text: &str| [Vec::new(), vec![as_text(text)]];
    let mut rows: Vec<Vec<String>> = form.titles().iter().map(|title| vec![as_text(title)]).collect();
    rows.extend([
        vec![form.keyword(Keyword::Procedure).into(), as_text(&form.named)],
        vec![form.keyword(Keyword::Id).into(), as_text(form.id)],
    ]);
    rows.extend(fields(&form.main));
    for (keyword, blanks) in [(Keyword::Details, &form.details), (Keyword::Reported, &form.results)] {
        rows.extend(caption(form.keyword(keyword)).into_iter().chain(fields(blanks)).filter(|_| !blanks.is_empty()));
    }
    for table in &form.tables {
        rows.extend(caption(table.about.label.get(lang)));
        rows.push(table.columns.iter().map(|column| as_text(&column.heading(lang))).collect());
        rows.extend((0..table.rows).map(|row| table.columns.iter().map(|column| value(column.content(row))).collect()));
    }
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    [spreadsheet::MARK.as_bytes(), &spreadsheet::lines(&rows, lang)].concat()
}

pub fn yaml(form: &Form) -> String {
    let lang = form.lang;
    let scalar = |content: &Content| match content {
        Content::Text(text) => quoted(text),
        other => other.text(Lang::En),
    };
    let comment = |blank: &Blank| {
        let choices = match blank.ty.choice().filter(|_| lang == Lang::En) {
            Some(choice) => choice.members.iter().map(|member| member.name.as_str()).collect(),
            None => blank.choices(lang),
        };
        let choices = if choices.is_empty() { String::new() } else { format!(": {}", choices.join(" | ")) };
        format!("# {}{choices}", blank.heading(lang)).replace('\n', " ")
    };
    let fields = |blanks: &[Blank], indent: &str| {
        let line = |blank: &Blank| {
            format!("{:30} {}\n", format!("{indent}{}: {}", blank.about.name, scalar(blank.content(0))), comment(blank))
        };
        blanks.iter().map(line).collect::<String>()
    };
    let mut text: String = form.titles().iter().map(|title| format!("# {}\n", title.replace('\n', " "))).collect();
    let _ = writeln!(
        text,
        "procedure: {}\nid: {}",
        form.named,
        if form.id.is_empty() { String::new() } else { quoted(form.id) }
    );
    text += &fields(&form.main, "");
    for table in &form.tables {
        let _ = writeln!(text, "\n# {}", table.about.label.get(lang).replace('\n', " "));
        text.extend(
            table.columns.iter().map(|column| format!("#   {:22} {}\n", column.about.name, &comment(column)[2..])),
        );
        let used: Vec<&Blank> = table
            .columns
            .iter()
            .filter(|column| table.rows > 0 || column.required || !table.columns[0].required)
            .collect();
        let header = used.iter().map(|column| column.about.name.clone()).collect();
        let rows = (0..table.rows)
            .map(|row| used.iter().map(|column| column.content(row).text(Lang::En).replace('\n', " ")).collect());
        let lines = spreadsheet::lines(&std::iter::once(header).chain(rows).collect::<Vec<_>>(), Lang::En);
        let _ = writeln!(text, "{}: |", table.about.name);
        text.extend(String::from_utf8_lossy(&lines).lines().map(|line| format!("  {line}\n")));
    }
    if !form.details.is_empty() {
        let _ = write!(text, "\n# {}\n{}", form.keyword(Keyword::Details), fields(&form.details, ""));
    }
    if !form.results.is_empty() {
        let _ = write!(text, "\n# {}\nreported:\n{}", form.keyword(Keyword::Reported), fields(&form.results, "  "));
    }
    text
}

fn quoted(text: &str) -> String {
    serde_yaml::to_string(&text.replace('\n', " ")).unwrap_or_default().trim_end().into()
}
