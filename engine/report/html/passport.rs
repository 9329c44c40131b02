//! The passport of one journal.

use serde_json::{Value, json};

use super::readings::Readings;
use crate::audit::{Audit, Finding, Outcome, Verdict};
use crate::lang::clause_in;
use crate::lang::clause_order;
use crate::report::describe;
use crate::report::{calculation, chart};
use crate::review::{Body, Report};
use crate::source::{Problem, Style};

/// Findings of one rule that a passport lists.
const PER_RULE: usize = 25;

/// The page; and the engine's fault, if the second calculator found one.
pub fn passport(report: &Report) -> Result<(String, Option<Problem>), Problem> {
    let (lang, verdict) = (report.lang, report.verdict());
    let (body, fault) = match &report.body {
        Body::Audited(audit) => audited(audit)?,
        Body::Unreadable(unreadable) => (
            json!({"problems": unreadable.problems.iter().map(|problem| problem.render(Style { lang, color: false })).collect::<Vec<_>>()}),
            None,
        ),
    };
    let id = report.id().unwrap_or(report.source());
    let word = match (verdict, report.audit()) {
        (Verdict::Pass, _) => lang.pick("NO BREACH FOUND", verdict.word(lang)).into(),
        (_, audit) => audit.map_or(verdict.word(lang).into(), Audit::conclusion),
    };
    let page = json!({"lang": lang.pick("en", "ru"), "id": id, "source": report.source(), "verdict": verdict, "verdict_word": word, "partial": report.audit().is_some_and(|audit| !audit.is_thorough()), "audit": body});
    Ok((super::render("passport", page)?, fault))
}

fn audited(audit: &Audit) -> Result<(Value, Option<Problem>), Problem> {
    let (journal, procedure, lang, run) = (&audit.journal, audit.procedure(), audit.lang, audit.run());
    let listed: Vec<&Finding> =
        audit.findings.iter().filter(|finding| !finding.is_folded() && finding.outcome != Outcome::Manual).collect();
    let numbered: Vec<&Finding> =
        listed.chunk_by(|a, b| a.rule == b.rule).flat_map(|run| run.iter().take(PER_RULE).copied()).collect();
    let findings = numbered.iter().enumerate().map(|(index, finding)| {
        let before = index.checked_sub(1).map(|before| numbered[before]);
        let fresh = |own: &Option<String>, earlier: Option<&Option<String>>| own.clone().filter(|_| earlier != Some(own));
        json!({
            "mark": if finding.fails_journal() || finding.is_conflict() || finding.outcome == Outcome::Error { "error" } else { "warning" },
            "ours": finding.ours, "kind": finding.kind(lang), "clause": finding.basis(lang), "rule": finding.rule, "message": finding.message, "waiver": finding.waiver,
            "help": fresh(&finding.help, before.map(|before| &before.help)),
            "interpretation": fresh(&finding.interpretation, before.map(|before| &before.interpretation)),
            "place": finding.location().map(|location| location.short(lang)),
        })
    });
    let suspects = audit.suspects();
    let results = audit.results.iter().map(|&(index, value)| {
        let result = &procedure.results[index];
        let claim = journal.claims.iter().find(|claim| claim.result == index);
        json!({
            "label": result.about.label.get(lang), "clause": clause_in(result.about.clause(), lang), "value": run.show(value, &result.ty, result.precision),
            "reported": claim.map(|claim| run.show(claim.value, &result.ty, crate::quantity::format::Precision::Digits(8))),
            "unreliable": suspects.mark(result.slot),
            "disputed": claim.is_some_and(|claim| numbered.iter().any(|finding| finding.marks(&claim.spot))),
        })
    });
    let mut rules: Vec<_> = procedure.rules.iter().zip(&audit.outcomes).collect();
    rules.sort_by_cached_key(|(rule, _)| clause_order(rule.about.clause()));
    let rules_that = |wanted: &dyn Fn(Outcome) -> bool| {
        let chosen = rules
            .iter()
            .filter(|(rule, outcome)| wanted(**outcome) && (rule.ours.is_none() || **outcome != Outcome::Unknown));
        chosen.map(|(rule, outcome)| json!({"clause": clause_in(rule.basis(lang), lang), "title": rule.about.label.get(lang), "outcome": outcome, "word": outcome.word(lang)})).collect::<Vec<_>>()
    };
    let (required, optional) = audit.wanted();
    let (sheet, readings) = (audit.calculation(None)?, Readings { audit, numbered: &numbered });
    let body = json!({
        "title": procedure.title.get(lang), "standard": procedure.outline.standard.as_ref().map(|title| title.get(lang)),
        "note": procedure.outline.note.as_ref().map(|note| note.get(lang)),
        "procedure": procedure.id, "edition": procedure.edition, "spec_digest": procedure.digest, "source_digest": journal.digest,
        "tally": audit.tally_line(),
        "findings": findings.collect::<Vec<_>>(), "more_findings": listed.len() - numbered.len(),
        "results": results.collect::<Vec<_>>(), "has_claims": !journal.claims.is_empty(),
        "required": run.list_of(&required), "optional": run.list_of(&optional), "assumed": audit.assumptions(),
        "notes": journal.notes.iter().map(|note| note.get(lang)).collect::<Vec<_>>(),
        "fields": readings.fields(), "tables": readings.tables(), "figures": chart::figures(&run),
        "manual": rules_that(&|outcome| outcome == Outcome::Manual),
        "rules": rules_that(&|outcome| !matches!(outcome, Outcome::Manual | Outcome::NotApplicable)),
        "sheet": sheet.entries, "second_opinion": calculation::second_opinion(&sheet, lang), "fault": sheet.fault.is_some(),
        "interpretations": interpretations(audit),
    });
    Ok((body, sheet.fault.map(|fault| Problem::new("engine", format!("{}: {fault}", journal.id)))))
}

/// The interpretations that this audit rests on.
fn interpretations(audit: &Audit) -> Vec<Vec<String>> {
    let (procedure, run) = (audit.procedure(), audit.run().recording_hits());
    run.audit();
    let hits = run.hits.as_ref().map(|hits| hits.take()).unwrap_or_default();
    let known = |slot: &crate::expr::SlotId| {
        run.was_used(*slot) && crate::expr::Store::load(&run, *slot).values().iter().any(|value| value.is_known())
    };
    let slots = procedure.slot_ids().filter(known).map(|slot| &procedure.slot(slot).about);
    let judged =
        procedure.rules.iter().zip(&audit.outcomes).filter(|(rule, outcome)| {
            rule.ours.is_none() && !matches!(outcome, Outcome::NotApplicable | Outcome::Unknown)
        });
    let abouts = slots
        .chain(hits.iter().map(|(lookup, _)| &procedure.lookups[lookup.0].about))
        .chain(judged.map(|(rule, _)| &rule.about));
    describe::interpretations(abouts, audit.lang)
}
