//! How one journal fares under two editions, and which changes are the reason.

use serde::Serialize;

use super::Change;
use crate::audit::{Audit, Outcome, Verdict};
use crate::expr::Value;
use crate::maps::IndexMap;
use crate::quantity::compare::equal;
use crate::quantity::format::{Precision, digits_apart};
use crate::review::{Body, Report};
use crate::spec::Reach;
use crate::spec::{Procedure, Section};

#[derive(Serialize)]
pub struct Effect {
    pub source: String,
    pub id: String,
    pub old_verdict: Verdict,
    pub new_verdict: Verdict,
    pub differences: Vec<Difference>,
}

/// A rule whose outcome changes, or a result whose value does.
#[derive(Serialize)]
pub struct Difference {
    pub name: String,
    pub clause: String,
    pub old: String,
    pub new: String,
    /// The finding, on the side that has one.
    pub message: Option<String>,
    /// The changed items that it depends on.
    pub because: Vec<String>,
    /// The clause, the name and both sides, in the reader's language.
    #[serde(skip)]
    pub headline: String,
}

fn headline(clause: &str, name: &str, [old, new]: [&str; 2]) -> String {
    format!("{clause} {name}: {old} → {new}").trim_start().into()
}

pub fn effect(old: &Report, new: &Report) -> Option<Effect> {
    let differences = match (&old.body, &new.body) {
        (Body::Audited(old), Body::Audited(new)) => {
            let changes = super::changes(old.procedure(), new.procedure(), new.lang);
            let mut all = rules(old, new, &changes);
            all.extend(values(old, new, &changes));
            all
        }
        (Body::Unreadable(unreadable), _) | (_, Body::Unreadable(unreadable)) => {
            let (was, is) = (old.verdict().name().into(), new.verdict().name().into());
            let sides = [old, new].map(|side| new.lang.pick(side.verdict().name(), side.verdict().word(new.lang)));
            let message = unreadable.problems.first().map(|problem| problem.line(new.lang));
            vec![Difference {
                headline: headline("", new.lang.pick("journal", "журнал"), sides),
                name: "journal".into(),
                clause: String::new(),
                old: was,
                new: is,
                message,
                because: Vec::new(),
            }]
        }
    };
    (!differences.is_empty() || old.verdict() != new.verdict()).then(|| Effect {
        source: new.source().into(),
        id: new.id().or(old.id()).unwrap_or_default().into(),
        old_verdict: old.verdict(),
        new_verdict: new.verdict(),
        differences,
    })
}

/// The changes that lie in what `start` reaches, on either side, or in the item called `name` itself.
fn because<'a>(
    name: &str,
    sides: [&'a Procedure; 2],
    changes: &[Change],
    start: impl Fn(&'a Procedure, &mut Reach<'a>),
) -> Vec<String> {
    let reaches = sides.map(|procedure| {
        let mut reach = Reach::new(procedure);
        start(procedure, &mut reach);
        (procedure, reach)
    });
    let reached = |change: &Change, (procedure, reach): &(&Procedure, Reach)| {
        let function =
            procedure.outline.items.iter().find(|item| item.section == Section::Functions && item.name == change.name);
        let calls = |item: &crate::spec::Item| {
            reach.parts.iter().any(|part| part.spot.text().starts_with(&format!("{}(", item.key.str())))
        };
        let in_slot = |path: String| match path.split_once('.') {
            Some((table, column)) => {
                table == change.name
                    && change.details.iter().any(|detail| detail.what.starts_with(&format!("columns.{column}.")))
            }
            None => path == change.name && change.details.iter().any(|detail| !detail.what.starts_with("columns.")),
        };
        reach.lookups.contains(change.name.as_str())
            || function.is_some_and(calls)
            || reach.slots.iter().any(|slot| in_slot(procedure.path(*slot)))
    };
    let real =
        changes.iter().filter(|change| change.kind != "changed" || change.details.iter().any(|detail| !detail.wording));
    let causes = real.filter(|change| change.name == name || reaches.iter().any(|side| reached(change, side)));
    causes
        .map(|change| {
            if change.clause.is_empty() {
                change.name.clone()
            } else {
                format!("{} ({})", change.name, change.own_clause)
            }
        })
        .collect()
}

fn rules(old: &Audit, new: &Audit, changes: &[Change]) -> Vec<Difference> {
    let outcomes = |audit: &'_ Audit| {
        let mut outcomes: IndexMap<String, (String, Outcome)> = IndexMap::default();
        outcomes.extend(
            audit
                .procedure()
                .rules
                .iter()
                .zip(&audit.outcomes)
                .map(|(rule, outcome)| (rule.about.name.clone(), (rule.about.clause().into(), *outcome))),
        );
        let claims = audit.findings.iter().filter(|finding| finding.rule.starts_with("reported:"));
        outcomes.extend(claims.map(|finding| (finding.rule.clone(), (finding.clause.clone(), finding.outcome))));
        outcomes
    };
    let (before, after) = (outcomes(old), outcomes(new));
    let difference = |(name, (clause, _)): (&String, &(String, Outcome))| {
        let silent = if name.contains(':') { Outcome::Pass } else { Outcome::NotApplicable };
        let [was, is] = [&before, &after].map(|side| side.get(name).map_or(silent, |(_, outcome)| *outcome));
        let quiet = |outcome| matches!(outcome, Outcome::Pass | Outcome::NotApplicable);
        let own = name.trim_start_matches("reported:");
        let word = |outcome: Outcome| new.lang.pick(outcome.name(), outcome.word(new.lang));
        (was != is && !(quiet(was) && quiet(is))).then(|| Difference {
            headline: headline(&new.procedure().clause_in(clause, new.lang), name, [was, is].map(word)),
            name: name.clone(),
            clause: clause.clone(),
            old: was.name().into(),
            new: is.name().into(),
            message: new
                .findings
                .iter()
                .chain(&old.findings)
                .find(|finding| finding.rule == *name)
                .map(|finding| finding.message.clone()),
            because: because(own, [old.procedure(), new.procedure()], changes, |procedure, reach| {
                procedure.rules.iter().filter(|rule| rule.about.name == own).for_each(|rule| reach.rule(rule));
                procedure.names.get(own).into_iter().for_each(|slot| reach.slot(*slot));
            }),
        })
    };
    after.iter().chain(before.iter().filter(|(name, _)| !after.contains_key(*name))).filter_map(difference).collect()
}

/// Results, and the first differing cell of each reported column.
fn values(old: &Audit, new: &Audit, changes: &[Change]) -> Vec<Difference> {
    fn reported(audit: &Audit) -> IndexMap<String, (&crate::spec::About, &crate::expr::Type, Vec<Value>)> {
        let procedure = audit.procedure();
        let results = audit.results.iter().map(|&(index, value)| (&procedure.results[index], value));
        let results =
            results.map(|(result, value)| (result.about.name.clone(), (&result.about, &result.ty, vec![value])));
        let columns = audit.tables.iter().flat_map(|(table, columns)| procedure.table(*table).show.iter().zip(columns));
        results
            .chain(columns.map(|(&id, values)| {
                (procedure.path(id), (&procedure.slot(id).about, &procedure.slot(id).ty, values.to_vec()))
            }))
            .collect()
    }
    let (before, after) = (reported(old), reported(new));
    let difference = |name: &String| {
        let (about, ..) = after.get(name).or(before.get(name))?;
        let cell = |row: usize| {
            [&before, &after]
                .map(|side| side.get(name).and_then(|(.., values)| values.get(row)).copied().unwrap_or(Value::NONE))
        };
        let shown = |row: usize| {
            let [was, is] = cell(row);
            let precision = Precision::Digits(was.known().zip(is.known()).map_or(4, |(a, b)| digits_apart(a, b)));
            [(old, &before, was), (new, &after, is)].map(|(audit, side, value)| {
                side.get(name).map_or("—".into(), |(_, ty, _)| audit.journal.show(value, ty, precision, audit.lang))
            })
        };
        let rows = [&before, &after].iter().filter_map(|side| side.get(name)).map(|(.., values)| values.len()).max()?;
        let row = (0..rows)
            .find(|row| !equal(cell(*row)[0].raw(), cell(*row)[1].raw()) && shown(*row)[0] != shown(*row)[1])?;
        let [was, is] = shown(row);
        let because = because(name, [old.procedure(), new.procedure()], changes, |procedure, reach| {
            procedure.find(name).into_iter().for_each(|slot| reach.slot(slot))
        });
        let name = name.replace('.', &format!(".{}.", row + 1));
        Some(Difference {
            headline: headline(&new.procedure().clause_in(about.clause(), new.lang), &name, [&was, &is]),
            name,
            clause: about.clause().into(),
            old: was,
            new: is,
            message: None,
            because,
        })
    };
    after.keys().chain(before.keys().filter(|name| !after.contains_key(*name))).filter_map(difference).collect()
}
