//! A diff for people: as plain text, or as Markdown for a review.

use super::Diff;
use crate::lang::{Lang, tr};
use crate::maps::IndexSet;
use crate::report::describe::markdown_text;
use crate::source::printable;

/// Lines with their depth: 0 for a heading, then 1 and 2 for a list and its details.
fn lines(diff: &Diff, lang: Lang) -> Vec<(usize, String)> {
    let mut lines = Vec::new();
    for procedure in &diff.procedures {
        let edition = |edition: &Option<String>| edition.clone().unwrap_or_else(|| tr!(lang, "absent", "нет"));
        lines.push((
            0,
            format!(
                "{}: {} → {}",
                procedure.procedure,
                edition(&procedure.old_edition),
                edition(&procedure.new_edition)
            ),
        ));
        for change in &procedure.changes {
            let kind = lang.pick(
                change.kind,
                ["добавлено", "удалено", "изменено"]
                    [["added", "removed"].iter().position(|kind| *kind == change.kind).unwrap_or(2)],
            );
            let whose = match change.ours.as_deref() {
                Some("consistency") => lang.pick("Our check of consistency:", "Наша проверка согласованности:"),
                Some(_) => lang.pick("Our check of plausibility:", "Наша проверка правдоподобия:"),
                None => &change.own_clause,
            };
            let words = [whose, change.title.as_str(), &format!("[{}.{}]: {kind}", change.section, change.name)];
            lines.push((1, words.into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")));
            lines.extend(change.details.iter().filter(|detail| !detail.wording).map(|detail| {
                match (&detail.old, &detail.new) {
                    (Some(old), Some(new)) if detail.what.contains(": ") => {
                        (2, format!("{old} → {new}   ({})", detail.what))
                    }
                    (Some(old), Some(new)) => (2, format!("{}: {old} → {new}", detail.what)),
                    (Some(old), None) => (2, format!("− {}: {old}", detail.what)),
                    (None, new) => (2, format!("+ {}: {}", detail.what, new.as_deref().unwrap_or_default())),
                }
            }));
            let reworded: IndexSet<&str> = change
                .details
                .iter()
                .filter(|detail| detail.wording)
                .map(|detail| detail.what.trim_end_matches(".en").trim_end_matches(".ru"))
                .collect();
            lines.extend(
                (!reworded.is_empty())
                    .then(|| (2, tr!(lang, "reworded: {}", "изменён текст: {}", Vec::from_iter(reworded).join(", ")))),
            );
        }
    }
    if diff.procedures.is_empty() {
        lines.push((
            0,
            tr!(lang, "No spec differs between {} and {}", "Методики в {} и {} не различаются", diff.old, diff.new),
        ));
    }
    if diff.journals_compared + diff.journals_passed_over + diff.files_passed_over > 0 {
        let flipped = diff.journals.iter().filter(|journal| journal.old_verdict != journal.new_verdict).count();
        let (compared, others, changed) = (diff.journals_compared, diff.journals_passed_over, diff.journals.len());
        let mut others = if others > 0 {
            tr!(lang, "; of other procedures: {others}", "; других методик: {others}")
        } else {
            String::new()
        };
        if let files @ 1.. = diff.files_passed_over {
            others += &tr!(lang, "; files with no such test: {files}", "; файлов без таких испытаний: {files}");
        }
        lines.push((
            0,
            tr!(
                lang,
                "Journals compared: {compared}; affected: {changed}; with another verdict: {flipped}{others}",
                "Сравнено журналов: {compared}; затронуто: {changed}; с другим заключением: {flipped}{others}"
            ),
        ));
    }
    for journal in &diff.journals {
        let (old, new) = (journal.old_verdict.word(lang), journal.new_verdict.word(lang));
        lines.push((
            1,
            format!(
                "{} ({}): {}",
                journal.id,
                journal.source,
                if old == new { new.into() } else { format!("{old} → {new}") }
            ),
        ));
        for difference in &journal.differences {
            let message = difference.message.as_ref().map(|message| format!(" {message}")).unwrap_or_default();
            let because = (!difference.because.is_empty())
                .then(|| tr!(lang, " Because of: {}.", " Причина: {}.", difference.because.join(", ")));
            lines.push((2, format!("{}.{message}{}", difference.headline, because.unwrap_or_default())));
        }
    }
    lines
}

pub fn text(diff: &Diff, lang: Lang) -> String {
    let line = |(depth, text): (usize, String)| {
        if depth == 0 {
            format!("\n{}\n", printable(&text))
        } else {
            crate::report::terminal::paragraph(&text, depth * 2)
        }
    };
    lines(diff, lang).into_iter().map(line).collect::<String>().trim_start().into()
}

pub fn markdown(diff: &Diff, lang: Lang) -> String {
    let line = |(depth, text): (usize, String)| {
        let text = markdown_text(&printable(&text));
        let text = if text.starts_with('+') { format!("\\{text}") } else { text };
        [format!("\n## {text}\n\n"), format!("- {text}\n"), format!("  - {text}\n")][depth].clone()
    };
    lines(diff, lang).into_iter().map(line).collect::<String>().trim_start().into()
}
