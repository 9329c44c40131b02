//! Lint of what a spec calls things: labels that are lacking, and labels that clash.

use crate::expr::SlotId;
use crate::lang::say;
use crate::maps::HashMap;
use crate::source::yaml::Node;
use crate::source::{Problem, Spot};
use crate::spec::words::Keyword;
use crate::spec::{Definition, Procedure, SHARED_INPUTS, Section};
use crate::spelling::fold;

/// Rules without a clause or a title, and labels that an auditor would miss.
pub(super) fn undescribed(procedure: &Procedure) -> Vec<Problem> {
    let lacks = |spot: &Spot, name: &str, key: &str, example: &str| {
        Problem::new("undescribed", say!("`{name}` has no {key}", "у `{name}` не указано `{key}`"))
            .at(spot)
            .help(say!("Add `{key}: {example}`.", "Добавьте `{key}: {example}`."))
    };
    let mut problems = Vec::new();
    for item in procedure.outline.items.iter().filter(|item| item.section == Section::Rules) {
        for (key, example) in [("clause", "5.4.2"), ("title", "{en: ..., ru: ...}")] {
            let is_ours = key == "clause" && item.node.get("ours").is_some();
            problems.extend(
                (!is_ours && item.node.get(key).is_none()).then(|| lacks(&item.key.spot, item.key.str(), key, example)),
            );
        }
    }
    let inputs = procedure.slot_ids().filter(|id| procedure.slot(*id).input().is_some());
    let tables = procedure
        .table_ids()
        .filter(|id| !procedure.table(*id).show.is_empty())
        .chain(procedure.journal_tables())
        .map(|id| procedure.table(id).row);
    let shown = inputs
        .chain(tables)
        .chain(procedure.tables.iter().flat_map(|table| table.show.clone()))
        .map(|id| procedure.slot(id));
    let shown = shown
        .filter(|slot| slot.about.name != "row")
        .map(|slot| &slot.about)
        .chain(procedure.results.iter().map(|result| &result.about));
    let unlabelled = shown
        .filter(|about| about.label.ru.is_none() && about.label.en.ends_with(&about.spot.text().replace('_', " ")))
        .filter(|about| !procedure.outline.files.iter().any(|(_, file)| has_label(file, &about.spot)));
    let is_stepped = |spot: &Spot| {
        procedure.slots.iter().any(|slot| slot.about.spot == *spot && matches!(slot.definition, Definition::Stepped))
    };
    problems.extend(unlabelled.map(|about| {
        let problem = lacks(&about.spot, about.spot.text(), "label", "{en: ..., ru: ...}");
        if is_stepped(&about.spot) {
            problem.help(say!(
                "Add `label: {{en: ..., ru: ...}}` inside `range`, beside `of`.",
                "Добавьте `label: {{en: ..., ru: ...}}` внутри `range`, рядом с `of`."
            ))
        } else {
            problem
        }
    }));
    problems
}

/// Whether the item whose key stands at `key` is given a label, even one that only repeats its name.
fn has_label(node: &Node, key: &Spot) -> bool {
    node.entries().iter().any(|(own, value)| {
        let is_it = own.spot == *key || (own.str() == "range" && value.get("of").is_some_and(|of| of.spot == *key));
        if is_it { value.get("label").is_some() } else { has_label(value, key) }
    })
}

/// A journal could not tell two inputs apart by a label that both have.
pub(super) fn clashing_labels(procedure: &Procedure) -> Vec<Problem> {
    let mut problems = Vec::new();
    for table in std::iter::once(None).chain(procedure.journal_tables().map(Some)) {
        let mut seen: HashMap<String, SlotId> = HashMap::default();
        for (id, spelling) in
            procedure.entries(table).flat_map(|id| procedure.spellings(id).map(move |spelling| (id, spelling)))
        {
            let own = &procedure.slot(id).about;
            let keyword = table.is_none()
                && procedure.keywords().of(spelling).is_some_and(|keyword| {
                    matches!(keyword, Keyword::Procedure | Keyword::Id | Keyword::Reported | Keyword::Details)
                });
            let other = seen.insert(fold(spelling), id).filter(|other| *other != id);
            let other = other.map(|other| &procedure.slot(other).about);
            let other = other.filter(|other| !other.spot.source.name.ends_with(SHARED_INPUTS));
            if keyword || other.is_some() {
                let problem = Problem::new(
                    "repeated-name",
                    say!(
                        "`{spelling}` names `{}` and something else too",
                        "название `{spelling}` относится и к `{}`, и к чему-то ещё",
                        own.name
                    ),
                )
                .at(&own.spot);
                problems.push(other.iter().fold(problem, |problem, other| problem.at(&other.spot)).help(say!(
                    "Give each input labels and aliases of its own.",
                    "Названия и синонимы разных полей и столбцов не должны совпадать."
                )));
            }
        }
    }
    problems
}
