//! The report for a terminal: what failed in full, and the rest in a few lines.

use std::fmt::Write;

use crate::audit::{Audit, Finding, Outcome, Verdict};
use crate::lang::{Lang, tr};
use crate::review::{Body, Report};
use crate::source::{Style, printable};

pub const WIDTH: usize = 100;
/// Findings of one rule that are shown with their lines; the rest are only placed.
const IN_FULL: usize = 3;

/// A journal's report in pieces, so that a batch can leave out what it has just said.
#[derive(Default)]
pub struct Printed {
    pub source: String,
    pub main: String,
    /// What is missing, assumed or passed over: often the same for every journal of a file.
    pub standing: Vec<String>,
    pub verdict: String,
}

impl Printed {
    pub fn whole(&self) -> String {
        self.after(&Printed::default(), Lang::En)
    }

    /// The text to print when `before` was printed last.
    pub fn after(&self, before: &Printed, lang: Lang) -> String {
        let repeated = |part: &&String| before.source == self.source && before.standing.contains(part);
        let mut text = self.main.clone();
        text.extend(self.standing.iter().filter(|part| !repeated(part)).map(String::as_str));
        if self.standing.iter().any(|part| repeated(&part)) {
            text += lang.pick(
                "  Other remarks on what is missing or assumed are as above.\n",
                "  Прочие замечания о недостающем и принятом те же, что выше.\n",
            );
        }
        text + &self.verdict
    }
}

pub fn paint(text: &str, code: &str, style: Style) -> String {
    if style.color { format!("\x1b[{code}m{text}\x1b[0m") } else { text.into() }
}

pub fn verdict_word(verdict: Verdict, style: Style) -> String {
    paint(verdict.word(style.lang), ["1;31", "1;35", "1;33", "1;32"][verdict as usize], style)
}

/// A wrapped paragraph with a hanging indent.
pub fn paragraph(text: &str, indent: usize) -> String {
    let (first, rest) = (" ".repeat(indent), " ".repeat(indent + 2));
    let options = textwrap::Options::new(WIDTH).initial_indent(&first).subsequent_indent(&rest);
    let options = options
        .break_words(false)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&printable(text), options) + "\n"
}

/// The journal, its file, and what it is judged by.
pub fn heading(report: &Report) -> String {
    let procedure = report.audit().map(|audit| audit.procedure().full_id());
    let parts: Vec<&str> = report.id().into_iter().chain([report.source()]).chain(procedure.as_deref()).collect();
    printable(&parts.join(" · "))
}

pub fn report(report: &Report, style: Style) -> Printed {
    let mut printed = Printed { source: report.source().into(), ..Printed::default() };
    printed.main = paint(&heading(report), "1", style) + "\n";
    let summary = match &report.body {
        Body::Unreadable(unreadable) => {
            printed.main.extend(unreadable.problems.iter().map(|problem| problem.render(style)));
            tr!(style.lang, "nothing was checked", "ничего не проверено")
        }
        Body::Audited(audit) => {
            findings(audit, style, &mut printed);
            printed.main += &results(audit);
            printed.standing.extend(standing(audit).iter().map(|line| paragraph(line, 2)));
            audit.tally_line()
        }
    };
    let name = printable(report.id().unwrap_or(report.source()));
    // Green is for a journal in which every rule could be checked.
    let word = match report.audit().filter(|audit| audit.verdict() == Verdict::Pass && !audit.is_thorough()) {
        Some(_) => paint(Verdict::Pass.word(style.lang), "1", style),
        None => verdict_word(report.verdict(), style),
    };
    printed.verdict = format!("{word} {name}: {summary}\n");
    printed
}

fn findings(audit: &Audit, style: Style, printed: &mut Printed) {
    let shown: Vec<&Finding> =
        audit.findings.iter().filter(|finding| !finding.is_folded() && finding.outcome != Outcome::Manual).collect();
    let same_cause =
        |a: &Finding, b: &Finding| a.outcome == Outcome::Unknown && b.outcome == a.outcome && a.cause == b.cause;
    for run in shown.chunk_by(|a, b| a.rule == b.rule && a.outcome == b.outcome) {
        // One cause often leaves many rules and results undecided. It is told once.
        let alike: Vec<&&Finding> = shown.iter().filter(|other| same_cause(run[0], other)).collect();
        if alike.first().is_some_and(|first| !std::ptr::eq(**first, run[0])) {
            continue;
        }
        let (full, rest) = run.split_at(if run.len() <= IN_FULL + 1 { run.len() } else { IN_FULL });
        for (index, finding) in full.iter().enumerate() {
            let plain = Finding { help: None, interpretation: None, ..(*finding).clone() };
            let repeats = index > 0 && finding.help == full[index - 1].help;
            let text = if repeats { &plain } else { *finding }.problem(style.lang).render(style);
            // A list of blank fields has no place of its own.
            if finding.labels.is_empty()
                && !finding.missing.is_empty()
                && finding.outcome == Outcome::Fail
                && !finding.fails_journal()
            {
                printed.standing.push(text);
            } else {
                printed.main += &text;
            }
        }
        if alike.len() > 1 {
            let names: Vec<&str> =
                alike[1..].iter().map(|finding| finding.rule.trim_start_matches("result:")).collect();
            printed.main += &paragraph(
                &tr!(
                    style.lang,
                    "The same cause leaves undecided: {}.",
                    "По той же причине не определены: {}.",
                    names.join(", ")
                ),
                4,
            );
        }
        if let [first, ..] = rest {
            let mut places: Vec<String> = rest
                .iter()
                .filter_map(|finding| finding.location())
                .map(|at| at.cell.unwrap_or(at.line.to_string()))
                .collect();
            if places.len() > 12 {
                places.splice(11..places.len() - 1, ["…".into()]);
            }
            let (count, places) = (rest.len(), places.join(", "));
            let under = match first.own_clause.as_deref().unwrap_or(&first.clause) {
                "" => String::new(),
                clause => tr!(style.lang, " under {clause}", " по п. {clause}"),
            };
            printed.main += &paragraph(
                &tr!(
                    style.lang,
                    "… and {count} more like these{under}, at: {places}.",
                    "… и ещё таких{under}: {count}; строки: {places}."
                ),
                4,
            );
        }
    }
}

fn results(audit: &Audit) -> String {
    let (procedure, lang) = (audit.procedure(), audit.lang);
    let (mut rows, suspects) = (Vec::<(&str, String)>::new(), audit.suspects());
    for &(index, value) in &audit.results {
        let result = &procedure.results[index];
        let mut shown = audit.journal.show(value, &result.ty, result.precision, lang);
        let disputed =
            audit.findings.iter().any(|finding| finding.rule.strip_prefix("reported:") == Some(&result.about.name));
        if let Some(claim) = audit.journal.claims.iter().find(|claim| !disputed && claim.result == index) {
            let reported = audit.journal.show(claim.value, &result.ty, result.precision, lang);
            shown += &match reported == shown {
                true => tr!(lang, " (as reported)", " (совпадает с заявленным)"),
                false => tr!(
                    lang,
                    " (reported as {reported}, within tolerance)",
                    " (заявлено {reported}, в пределах допуска)"
                ),
            };
        }
        shown.extend(suspects.mark(result.slot).map(|mark| format!(" ({mark})")));
        rows.push((result.about.label.get(lang), shown));
    }
    let width = rows.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
    let mut text = rows.iter().fold(String::new(), |mut text, (label, value)| {
        let _ = writeln!(text, "  {}", printable(&format!("{label:width$}  {value}")));
        text
    });
    // Where the results are the columns of a table, a short one is shown.
    for (table, columns) in
        audit.tables.iter().filter(|(_, columns)| audit.results.is_empty() && (1..=20).contains(&columns[0].len()))
    {
        let slots = || procedure.table(*table).show.iter().map(|slot| procedure.slot(*slot)).zip(columns);
        let header = procedure.table(*table).show.iter().map(|slot| {
            let label = procedure.slot(*slot).about.label.get(lang);
            suspects.mark(*slot).map_or(label.into(), |mark| format!("{label} ({mark})"))
        });
        let header = header.collect();
        let cells = |row: usize| {
            slots().map(|(slot, values)| audit.journal.show(values[row], &slot.ty, slot.precision, lang)).collect()
        };
        text += &aligned(&std::iter::once(header).chain((0..columns[0].len()).map(cells)).collect::<Vec<_>>(), 2);
    }
    text
}

/// Rows of cells padded into columns.
pub fn aligned(rows: &[Vec<String>], indent: usize) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    rows.iter().fold(String::new(), |mut text, row| {
        let cells: Vec<String> =
            row.iter().zip(&widths).map(|(cell, width)| format!("{:width$}", printable(cell))).collect();
        let _ = writeln!(text, "{:indent$}{}", "", cells.join("  ").trim_end());
        text
    })
}

fn standing(audit: &Audit) -> Vec<String> {
    let (lang, run) = (audit.lang, audit.run());
    let (required, optional) = audit.wanted();
    let mut lines = Vec::from_iter(audit.withdrawal());
    if !required.is_empty() {
        let names: Vec<String> = required
            .iter()
            .map(|slot| format!("{} ({})", run.list_of(&[*slot]), audit.procedure().path(*slot)))
            .collect();
        lines.push(tr!(lang, "Required, and missing: {}.", "Не хватает обязательных данных: {}.", names.join("; ")));
    }
    if !audit.assumed.is_empty() {
        lines.push(tr!(lang, "Assumed: {}.", "Принято по умолчанию: {}.", audit.assumptions().join("; ")));
    }
    if !optional.is_empty() {
        lines.push(tr!(
            lang,
            "To check the rest, ask the laboratory for: {}.",
            "Для остальных проверок запросите у лаборатории: {}.",
            run.list_of(&optional)
        ));
    }
    let mut manual: Vec<&str> = audit
        .findings
        .iter()
        .filter(|finding| finding.outcome == Outcome::Manual)
        .map(|finding| finding.basis(lang))
        .collect();
    manual.sort_by_cached_key(|clause| crate::spec::clause::clause_order(clause));
    manual.dedup();
    if !manual.is_empty() {
        lines.push(tr!(lang, "Check by hand: {}.", "Проверьте вручную: {}.", manual.join(", ")));
    }
    lines.extend(audit.journal.notes.iter().map(|note| note.get(lang).into()));
    lines
}

/// Text cut to so many characters.
pub fn clipped(text: &str, width: usize) -> String {
    let text = printable(text);
    if text.chars().count() <= width { text } else { text.chars().take(width - 1).chain(['…']).collect() }
}
