//! CSV that opens in a spreadsheet as it was meant.

use crate::audit::Outcome;
use crate::lang::{Lang, tr};
use crate::review::{Body, Report};

/// Excel takes a CSV file for UTF-8 only if it starts with this.
pub const MARK: &str = "\u{feff}";

/// Keeps text from being run as a formula, or turned into a number or a date.
pub fn as_text(text: &str) -> String {
    let text = crate::source::printable(text);
    let numeric = text.starts_with(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || " .,:/-eE".contains(c));
    // A spreadsheet may split the line at the other separator, so a cell may start after either.
    let guarded = |piece: &str| match piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) {
        true => format!("'{piece}"),
        false => piece.into(),
    };
    if numeric && !text.contains(",-") {
        format!("'{text}")
    } else {
        text.split_inclusive([',', ';']).map(guarded).collect()
    }
}

/// Russian spreadsheets expect semicolons, since their decimal mark is the comma.
pub fn lines(rows: &[Vec<String>], lang: Lang) -> Vec<u8> {
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder
        .delimiter(lang.pick(b',', b';'))
        .terminator(csv::Terminator::CRLF)
        .flexible(true)
        .from_writer(Vec::new());
    // Writing to memory cannot fail.
    let _ = rows.iter().try_for_each(|row| writer.write_record(row));
    writer.into_inner().unwrap_or_default()
}

pub fn header(lang: Lang) -> Vec<u8> {
    let en = [
        "source",
        "id",
        "procedure",
        "edition",
        "verdict",
        "rule",
        "clause",
        "severity",
        "outcome",
        "message",
        "sheet",
        "cell",
        "line",
        "column",
    ];
    let ru = [
        "файл",
        "журнал",
        "методика",
        "редакция",
        "заключение",
        "правило",
        "пункт",
        "важность",
        "исход",
        "сообщение",
        "лист",
        "ячейка",
        "строка",
        "столбец",
    ];
    [MARK.as_bytes(), &lines(&[lang.pick(en, ru).map(String::from).to_vec()], lang)].concat()
}

/// A row for the journal itself, and one for each finding. Rules that only lack inputs are counted in the first.
pub fn rows(report: &Report) -> Vec<u8> {
    let lang = report.lang;
    let (procedure, edition) = report.procedure().unwrap_or_default();
    let verdict = lang.pick(report.verdict().name(), report.verdict().word(lang));
    let row = |middle: [&str; 5], location: Option<crate::Location>| {
        let texts = [report.source(), report.id().unwrap_or_default(), procedure].map(as_text).into_iter();
        let mut cells: Vec<String> = texts
            .chain([if edition.parse::<u16>().is_ok() { edition.into() } else { as_text(edition) }, verdict.into()])
            .chain(middle.map(as_text))
            .collect();
        let place = location.map(|at| {
            [
                as_text(&at.sheet.unwrap_or_default()),
                at.cell.unwrap_or_default(),
                at.line.to_string(),
                at.column.to_string(),
            ]
        });
        cells.extend(place.unwrap_or_default());
        cells
    };
    let mut rows = Vec::new();
    match &report.body {
        Body::Unreadable(unreadable) => rows.extend(
            unreadable
                .problems
                .iter()
                .map(|problem| row([problem.code, "", "", "", &problem.line(lang)], problem.location())),
        ),
        Body::Audited(audit) => {
            let required = audit.wanted().0;
            let missing = (!required.is_empty())
                .then(|| tr!(lang, "; missing: {}", "; не хватает: {}", audit.run().list_of(&required)));
            rows.push(row(["", "", "", "", &(audit.tally_line() + &missing.unwrap_or_default())], None));
            rows.extend(audit.withdrawal().map(|note| row(["", "", "", "", &note], None)));
            for finding in
                audit.findings.iter().filter(|finding| !finding.is_folded() && finding.outcome != Outcome::Manual)
            {
                // With the sign, 5.10 does not become 5.1 or the fifth of October.
                let clause = if finding.clause.is_empty() {
                    finding.basis(lang).into()
                } else {
                    format!("§{}", finding.basis(lang))
                };
                let outcome = lang.pick(finding.outcome.name(), finding.outcome.word(lang));
                let message = finding
                    .waiver
                    .as_ref()
                    .map_or(finding.message.clone(), |waiver| format!("{} {waiver}", finding.message));
                rows.push(row(
                    [&finding.rule, &clause, finding.severity.word(lang), outcome, &message],
                    finding.location(),
                ));
            }
        }
    }
    lines(&rows, lang)
}
