//! One journal for the page: its findings, what may be decided about it, and its sheets.

use std::sync::Arc;

use axum::Json;
use axum::extract::{Query, State};
use axum::response::IntoResponse;
use serde_json::{Value, json};

use super::answer::{Answer, worked};
use super::documents;
use super::meanings::{meanings, missing};
use super::sheet::{self, Mark};
use super::state::{Asked, Desk};
use crate::audit::{Audit, Finding, Outcome};
use crate::lang::Lang;
use crate::report::readers;
use crate::review::{Body, Report, Review};
use crate::source::archive::Bundle;
use crate::source::{Problem, Spot};
use crate::spec::Check;

/// Findings of one rule that are listed.
const PER_RULE: usize = 30;

/// Without a journal's position, the file that holds no test is shown.
pub async fn journal(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>) -> Answer {
    let (review, bundle) = documents::latest(&desk, &asked).await?;
    worked(desk.lang(&asked), move || {
        let report = asked.journal.map(|_| documents::report(&review, asked.journal)).transpose()?;
        let file = report.as_ref().map(Report::source).or(asked.file.as_deref()).unwrap_or_default();
        Ok(Json(view(&review, &bundle, file, report.as_ref())).into_response())
    })
    .await
}

fn view(review: &Review, bundle: &Bundle, file: &str, report: Option<&Report>) -> Value {
    let (auditor, lang, audit) = (&review.auditor, review.auditor.lang, report.and_then(Report::audit));
    let (findings, marks): (Vec<Value>, Vec<Vec<Mark>>) = match report.map(|report| &report.body) {
        Some(Body::Audited(audit)) => listed(audit).enumerate().map(|(at, own)| finding(audit, at, own)).unzip(),
        Some(Body::Unreadable(own)) => own.problems.iter().enumerate().map(|(at, own)| problem(at, own, lang)).unzip(),
        None => Default::default(),
    };
    let accounts = bundle.read(file).ok().and_then(|bytes| auditor.accounts(file, bytes).ok()).unwrap_or_default();
    let sheets = sheet::sheets(&accounts, audit.map(|audit| &*audit.journal), &marks.concat(), lang);
    let first = sheets.first().and_then(|sheet| sheet.procedure.as_deref()).and_then(|id| auditor.catalog.get(id).ok());
    let procedure = audit.map(|audit| audit.journal.procedure.clone()).or(first);
    json!({
        "findings": findings, "sheets": sheets, "is_sheet": !accounts.is_empty(),
        "procedure": procedure.as_ref().map(|own| &own.id),
        "meanings": procedure.as_ref().map(|own| meanings(own, lang)).unwrap_or_default(),
        "missing": report.map(missing).unwrap_or_default(),
        "audit": audit.map(particulars),
    })
}

fn listed(audit: &Audit) -> impl Iterator<Item = &Finding> {
    let runs = audit.findings.chunk_by(|a, b| a.rule == b.rule).flat_map(|run| run.iter().take(PER_RULE));
    runs.filter(|finding| !finding.is_folded() && finding.outcome != Outcome::Manual)
}

fn marks<'a>(finding: usize, is_grave: bool, spots: impl Iterator<Item = &'a Spot>) -> Vec<Mark> {
    spots.enumerate().map(|(at, spot)| Mark { spot: spot.clone(), finding, is_grave, is_chief: at == 0 }).collect()
}

fn finding(audit: &Audit, position: usize, finding: &Finding) -> (Value, Vec<Mark>) {
    let (lang, spots) = (audit.lang, finding.labels.iter().map(|(spot, _)| spot));
    let place =
        |spot: &Spot| if audit.journal.is_gathered { readers::place(spot, lang) } else { readers::cell(spot, lang) };
    let told = json!({
        "rule": finding.rule, "title": finding.title(audit.procedure(), lang), "kind": crate::Gravity::of(finding).word(lang), "clause": finding.basis(lang),
        "gravity": crate::Gravity::of(finding), "message": readers::sentence(&finding.message, lang),
        "help": finding.help.as_ref().map(|help| readers::plain(help, lang)), "waiver": finding.waiver,
        "place": spots.clone().next().map(place), "can_waive": finding.outcome == Outcome::Fail,
        "row": finding.row.map(|row| row + 1),
    });
    (told, marks(position, finding.is_grave(), spots))
}

fn problem(position: usize, problem: &Problem, lang: Lang) -> (Value, Vec<Mark>) {
    let (gravity, spots) = (crate::Gravity::Unreadable, problem.labels.iter().map(|(spot, _)| spot));
    let told = json!({
        "kind": gravity.word(lang), "gravity": gravity, "message": readers::sentence(problem.message.get(lang), lang),
        "help": problem.help.as_ref().map(|help| readers::plain(help.get(lang), lang)),
        "place": spots.clone().next().map(|spot| readers::cell(spot, lang)),
    });
    (told, marks(position, true, spots))
}

fn particulars(audit: &Audit) -> Value {
    let (procedure, lang) = (audit.procedure(), audit.lang);
    let rules = procedure.rules.iter().zip(&audit.outcomes).enumerate();
    let manual = rules.filter(|(_, (rule, outcome))| {
        matches!(rule.check, Check::Manual) && matches!(outcome, Outcome::Manual | Outcome::Pass)
    });
    let manual = manual.map(|(_, (rule, outcome))| {
        let clause = procedure.clause_in(rule.about.clause(), lang);
        json!({"rule": rule.about.name, "clause": clause, "title": rule.about.label.get(lang), "is_ticked": *outcome == Outcome::Pass})
    });
    let result = |((_, value), (index, _)): ((&str, crate::ResultValue), &(usize, _))| {
        let mark = if value.unreliable { lang.pick(" (unreliable)", " (недостоверно)") } else { "" };
        (procedure.results[*index].about.label.get(lang), value.display + mark)
    };
    let notes = audit.journal.notes.iter().map(|note| readers::plain(note.get(lang), lang));
    json!({
        "tally": readers::sentence(&audit.tally_line(), lang), "withdrawal": audit.withdrawal(), "assumed": audit.assumptions(),
        "required": audit.run().list_of(&audit.wanted().0), "notes": notes.collect::<Vec<_>>(), "manual": manual.collect::<Vec<_>>(),
        "results": audit.named_results().zip(&audit.results).map(result).collect::<Vec<_>>(),
    })
}
