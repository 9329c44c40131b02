//! The passport of one journal: about two pages, and an annex that opens on request.

use minijinja::context;
use minijinja::value::Serde;
use serde_json::{Value, json};

use super::readings::Readings;
use crate::audit::calculation::Entry;
use crate::audit::{Audit, Finding, Outcome, Verdict};
use crate::expr::SlotId;
use crate::lang::Lang;
use crate::quantity::format::Precision;
use crate::report::chart::{self, Figure};
use crate::report::{calculation, describe, readers, templates};
use crate::review::{Body, Caveat, Report};
use crate::source::Problem;
use crate::spec::clause::clause_order;
use crate::spec::{Block, Passport, Rule};

/// Findings of one rule that a passport lists.
const PER_RULE: usize = 6;
/// Results whose formulas stand in the short part, and the letters in such a formula.
const FORMULAS: (usize, usize) = (6, 140);

/// The page; and the engine's fault, if the second calculator found one.
pub fn passport(report: &Report) -> Result<(String, Option<Problem>), Problem> {
    let (lang, verdict) = (report.lang, report.verdict());
    let (body, fault) = match &report.body {
        Body::Audited(audit) => audited(audit)?,
        Body::Unreadable(unreadable) => (
            json!({"problems": unreadable.problems.iter().map(|problem| told(problem, lang)).collect::<Vec<_>>()}),
            None,
        ),
    };
    let id = report.audit().map(|audit| audit.journal.name()).or(report.id()).unwrap_or(report.source());
    let word = match (verdict, report.audit()) {
        (Verdict::Pass, Some(audit)) if Caveat::of(audit) == Some(Caveat::Waived) => audit.conclusion(),
        (Verdict::Pass, _) => lang.pick("NO BREACH FOUND", verdict.word(lang)).into(),
        (_, audit) => audit.map_or(verdict.word(lang).into(), Audit::conclusion),
    };
    let page = context! {
        id, source => report.source(), verdict => verdict.name(), verdict_word => word,
        partial => report.audit().is_some_and(|audit| !audit.is_thorough()), audit => Serde(body),
    };
    Ok((templates::render("passport", lang, page)?, fault))
}

fn told(problem: &Problem, lang: Lang) -> Value {
    json!({
        "message": readers::sentence(problem.message.get(lang), lang),
        "help": problem.help.as_ref().map(|help| readers::plain(help.get(lang), lang)),
        "place": problem.labels.first().map(|(spot, _)| readers::cell(spot, lang)),
    })
}

fn audited(audit: &Audit) -> Result<(Value, Option<Problem>), Problem> {
    let (journal, procedure, lang, run) = (&audit.journal, audit.procedure(), audit.lang, audit.run());
    let listed: Vec<&Finding> =
        audit.findings.iter().filter(|finding| !finding.is_folded() && finding.outcome != Outcome::Manual).collect();
    let numbered: Vec<&Finding> =
        listed.chunk_by(|a, b| a.rule == b.rule).flat_map(|run| run.iter().take(PER_RULE).copied()).collect();
    let (required, optional) = audit.wanted();
    let (sheet, readings) = (audit.calculation(None)?, Readings { audit, numbered: &numbered });
    let mut figures = chart::figures(&run);
    let (form, on_form) = procedure.passport.as_ref().map(|own| form(own, &readings, &mut figures)).unzip();
    let is_short = |entry: &&Entry| {
        let length = entry.formula.as_ref().map(|formula| formula.to_string().chars().count());
        entry.is_result
            && entry.numbers.is_some()
            && entry.symbol.is_some()
            && length.is_some_and(|length| length <= FORMULAS.1)
    };
    let on_form = on_form.unwrap_or_default();
    // What the laboratory claims is what the auditor has to defend, so its formulas come first.
    let is_claimed = |entry: &&Entry| {
        journal.claims.iter().any(|own| procedure.path(procedure.results[own.result].slot) == entry.name)
    };
    let (claimed, others): (Vec<&Entry>, Vec<&Entry>) = sheet.entries.iter().filter(is_short).partition(is_claimed);
    let others = others.into_iter().filter(|_| form.is_none() || claimed.is_empty());
    let formulas: Vec<&Entry> = claimed.iter().copied().chain(others).take(FORMULAS.0).collect();
    let body = json!({
        "title": procedure.title.get(lang), "standard": procedure.outline.standard.as_ref().map(|title| title.get(lang)),
        "note": procedure.outline.note.as_ref().map(|note| note.get(lang)), "designation": procedure.designation(lang),
        "procedure": procedure.id, "edition": procedure.edition, "spec_digest": procedure.digest(), "source_digest": journal.digest,
        "tally": audit.tally_line(), "withdrawal": audit.withdrawal(),
        "findings": findings(&numbered, lang), "more_findings": listed.len() - numbered.len(),
        "results": results(audit, &numbered, &on_form), "has_claims": !journal.claims.is_empty(),
        "required": run.list_of(&required), "optional": run.list_of(&optional), "assumed": audit.assumptions(),
        "notes": journal.notes.iter().map(|note| readers::plain(note.get(lang), lang)).collect::<Vec<_>>(),
        "form": form, "fields": readings.fields(&on_form), "figures": figures,
        "brief_tables": readings.tables(true), "long_tables": readings.tables(false),
        "manual": rules(audit, |rule, _| matches!(rule.check, crate::spec::Check::Manual)),
        "rules": rules(audit, |rule, outcome| outcome != Outcome::Manual && (rule.ours.is_none() || outcome != Outcome::Unknown)),
        "formulas": formulas,
        "sheet": sheet.entries, "second_opinion": calculation::second_opinion(&sheet, lang), "fault": sheet.fault.is_some(),
        "interpretations": interpretations(audit),
    });
    Ok((body, sheet.fault.map(|fault| Problem::new("engine", format!("{}: {fault}", journal.id)))))
}

fn findings(numbered: &[&Finding], lang: Lang) -> Vec<Value> {
    let finding = |(index, finding): (usize, &&Finding)| {
        let before = index.checked_sub(1).map(|before| numbered[before]);
        let fresh = |own: &Option<String>, earlier: Option<&Option<String>>| {
            own.as_ref().filter(|_| earlier != Some(own)).map(|text| readers::plain(text, lang))
        };
        json!({
            "mark": if finding.is_grave() { "error" } else { "warning" },
            "ours": finding.ours, "kind": finding.kind(lang), "clause": finding.basis(lang), "rule": finding.rule,
            "message": readers::sentence(&finding.message, lang), "waiver": finding.waiver,
            "help": fresh(&finding.help, before.map(|before| &before.help)),
            "interpretation": fresh(&finding.interpretation, before.map(|before| &before.interpretation)),
            "place": finding.labels.first().map(|(spot, _)| readers::cell(spot, lang)),
        })
    };
    numbered.iter().enumerate().map(finding).collect()
}

/// Those on the standard's own form are given again only to set a claim or a doubt beside them.
fn results(audit: &Audit, numbered: &[&Finding], on_form: &[SlotId]) -> Vec<Value> {
    let (procedure, lang, run, suspects) = (audit.procedure(), audit.lang, audit.run(), audit.suspects());
    let result = |&(index, value): &(usize, _)| {
        let (result, claim) = (&procedure.results[index], audit.journal.claim(index));
        let claimed = |claim: &crate::journal::Claim| match claim.value.is_known() {
            true => run.show(claim.value, &result.ty, Precision::Digits(8)),
            false => claim.spot.text().into(),
        };
        json!({
            "label": result.about.label.get(lang), "symbol": run.notation().symbol(&result.about),
            "clause": procedure.clause_in(result.about.clause(), lang), "value": run.show(value, &result.ty, result.precision),
            "reported": claim.map(claimed), "unreliable": suspects.mark(result.slot),
            "disputed": claim.is_some_and(|claim| numbered.iter().any(|finding| finding.marks(&claim.spot))),
        })
    };
    let is_listed = |(index, _): &&(usize, _)| {
        let slot = procedure.results[*index].slot;
        !on_form.contains(&slot) || audit.journal.claim(*index).is_some() || suspects.spoil(slot)
    };
    audit.results.iter().filter(is_listed).map(result).collect()
}

/// The rules that apply and are wanted, in the order of their clauses.
fn rules(audit: &Audit, is_wanted: impl Fn(&Rule, Outcome) -> bool) -> Vec<Value> {
    let (procedure, lang) = (audit.procedure(), audit.lang);
    let all = procedure.rules.iter().zip(audit.outcomes.iter().copied()).enumerate();
    let mut rules: Vec<_> =
        all.filter(|(_, (rule, outcome))| *outcome != Outcome::NotApplicable && is_wanted(rule, *outcome)).collect();
    rules.sort_by_cached_key(|(_, (rule, _))| clause_order(rule.about.clause()));
    let line = |(index, (rule, outcome)): (usize, (&Rule, Outcome))| {
        json!({
            "clause": procedure.clause_in(rule.basis(lang), lang), "title": rule.about.label.get(lang), "outcome": outcome,
            "word": outcome.word(lang), "checked_by": audit.ticked.iter().find(|(own, _)| *own == index).map(|(_, who)| who),
        })
    };
    rules.into_iter().map(line).collect()
}

/// The standard's own form, and the values that are on it. Its charts are taken out of `figures`.
fn form(passport: &Passport, readings: &Readings, figures: &mut Vec<Figure>) -> (Value, Vec<SlotId>) {
    let (procedure, lang, run) = (readings.audit.procedure(), readings.audit.lang, readings.audit.run());
    let (mut blocks, mut shown) = (Vec::new(), Vec::new());
    for (title, block) in &passport.blocks {
        let title = title.as_ref().map(|title| title.get(lang));
        blocks.push(match block {
            Block::Values { slots, across } => {
                shown.extend(slots);
                json!({"title": title, "values": readings.values(slots.iter().copied()), "across": across})
            }
            Block::Table(table, slots) => json!({"title": title, "table": readings.table(&run, *table, slots, 200)}),
            Block::Charts(charts) => {
                let own = figures.extract_if(.., |figure| figure.chart.is_some_and(|chart| charts.contains(&chart)));
                json!({"title": title, "figures": own.collect::<Vec<_>>()})
            }
        });
    }
    (
        json!({"title": passport.title.get(lang), "basis": procedure.citation(&passport.clause, lang), "blocks": blocks}),
        shown,
    )
}

/// The interpretations that this audit rests on.
fn interpretations(audit: &Audit) -> Vec<Vec<String>> {
    let (procedure, run) = (audit.procedure(), audit.run().recording_hits());
    run.audit();
    let hits = run.hits.as_ref().map(|hits| hits.take()).unwrap_or_default();
    let known = |slot: &SlotId| {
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
    describe::interpretations(procedure, abouts, audit.lang)
}
