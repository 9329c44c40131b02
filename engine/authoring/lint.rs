//! Everything that is wrong with a spec, or likely to be, in one run.

use super::broken::unused;
use super::labels::{clashing_labels, undescribed};
use super::testing::Tests;
use super::{Workspace, broken, gaps, place};
use crate::expr::SlotId;
use crate::lang::say;
use crate::maps::{HashSet, IndexMap};
use crate::source::yaml::Node;
use crate::source::{Level, Problem, Spot};
use crate::spec::Reach;
use crate::spec::{Block, Definition, Edition, Fact, InputType, Procedure, Section};

const TEXT_KEYS: [&str; 8] = ["label", "title", "message", "help", "cause", "interpretation", "reason", "note"];

/// Errors stop a spec from loading; warnings do not.
pub fn lint(workspace: &Workspace, english_only: bool) -> Vec<Problem> {
    let (mut errors, mut warnings) = (Vec::new(), Vec::new());
    // An item of a shared part is unused only if no procedure uses it.
    let mut usage: IndexMap<(String, u32), (Spot, String, bool)> = IndexMap::default();
    // So is a path in the vocabulary unknown only if no procedure has it.
    let mut paths: IndexMap<(String, u32), (Spot, bool)> = IndexMap::default();
    let mut gathered = HashSet::default();
    let mut taken: HashSet<String> = HashSet::default();
    let (mut in_doubt, mut any_broken, mut all_whole) = (HashSet::default(), false, true);
    for one @ (edition, loaded) in &workspace.all() {
        let procedure = match loaded {
            Ok(procedure) => procedure,
            Err(problems) => {
                let draft = workspace.catalog.draft(edition);
                let files = &draft.procedure.outline.files;
                taken.extend(files.iter().map(|(path, _)| path.clone()));
                in_doubt.extend(files.iter().map(|(_, file)| file.spot.source.name.clone()));
                (any_broken, all_whole) = (true, all_whole && draft.whole);
                if workspace.touches(one) {
                    errors.extend(problems.iter().cloned());
                    let lookups = draft.procedure.lookups.iter();
                    errors.extend(lookups.flat_map(|lookup| super::misspellings::check(&draft.procedure, lookup)));
                    errors.extend(test_errors(workspace, edition));
                    warnings.extend(broken::warnings(workspace, edition, &draft));
                    warnings.extend(of_files(workspace, edition, &draft.procedure, english_only));
                }
                continue;
            }
        };
        taken.extend(procedure.outline.files.iter().map(|(path, _)| path.clone()));
        let origins = procedure.gather.iter().flat_map(|gather| &gather.tables).flat_map(|(_, origins)| origins);
        for (origin, taken) in
            origins.flat_map(|origin| origin.take.iter().flat_map(|(_, all)| all).map(move |taken| (origin, taken)))
        {
            let Fact::Named(name) = &taken.what else { continue };
            let sources = origin.from.iter().filter_map(|id| workspace.catalog.get(id).ok());
            gathered.extend(sources.filter_map(|source| Some(place(&source.slot(source.find(name)?).about.spot))));
        }
        for (spot, name, used) in uses(procedure) {
            usage.entry(place(&spot)).or_insert((spot, name, false)).2 |= used;
        }
        errors.extend(
            procedure
                .vocabulary()
                .problems
                .iter()
                .filter(|problem| problem.labels.iter().all(|(spot, _)| workspace.holds(spot)))
                .cloned(),
        );
        for (spot, found) in &procedure.vocabulary().paths {
            paths.entry(place(spot)).or_insert((spot.clone(), false)).1 |= found;
        }
        if !workspace.touches(one) {
            continue;
        }
        warnings.extend(procedure.lookups.iter().flat_map(|lookup| gaps::check(procedure, lookup)));
        errors.extend(crate::review::misfits(&workspace.catalog, procedure));
        errors.extend(procedure.lookups.iter().flat_map(|lookup| super::misspellings::check(procedure, lookup)));
        warnings.extend(undescribed(procedure));
        warnings.extend(clashing_labels(procedure));
        if workspace.catalog.editions(&procedure.id).len() > 1
            && !procedure.names.contains_key("date")
            && procedure.gather.is_none()
        {
            let message = say!(
                "{} has several editions, and no input `date` to choose between them",
                "у {} несколько редакций, но нет поля `date`, по которому выбирается нужная",
                procedure.full_id()
            );
            warnings.push(Problem::new("edition", message).help(say!(
                "Add `date: {{type: date}}` under `inputs`; without it the one in force today applies.",
                "Добавьте `date: {{type: date}}` в раздел `inputs`; иначе применяется редакция, действующая сегодня."
            )));
        }
        errors.extend(test_errors(workspace, edition));
        warnings.extend(of_files(workspace, edition, procedure, english_only));
    }
    // There is no telling what a broken procedure uses of its files; nor which they are, if it has lost one.
    if all_whole {
        let is_sure = |spot: &Spot| !in_doubt.contains(&spot.source.name) && !gathered.contains(&place(spot));
        for (spot, name, _) in usage.into_values().filter(|(spot, _, used)| !used && is_sure(spot)) {
            warnings.push(unused(&name, &spot));
        }
        for (spot, _) in paths.into_values().filter(|(_, found)| !found && !any_broken) {
            let problem = Problem::new(
                "unknown-name",
                say!(
                    "`{}` names nothing in the procedures that these words are for",
                    "имени `{}` нет в методиках, к которым относится этот словарь",
                    spot.text()
                ),
            );
            warnings.push(problem.at(&spot).help(say!(
                "`geoaudit show PROCEDURE` lists the names.",
                "Имена выводит команда `geoaudit show МЕТОДИКА`."
            )));
        }
        for path in workspace.scope.iter().filter(|path| path.contains("/parts/") && !taken.contains(*path)) {
            let problem = Problem::new(
                "unused",
                say!(
                    "no procedure uses the part {path}, so it is not checked",
                    "часть {path} не используется ни одной методикой и поэтому не проверена"
                ),
            );
            warnings.push(problem.help(say!("Name it under `use`, or remove it.", "Укажите её в `use` или удалите.")));
        }
    }
    warnings
        .retain(|problem| problem.labels.is_empty() || problem.labels.iter().any(|(spot, _)| workspace.holds(spot)));
    warnings.sort_by_cached_key(|problem| problem.labels.first().map(|(spot, _)| place(spot)));
    let mut seen = HashSet::default();
    let all = errors.into_iter().chain(warnings.into_iter().map(|problem| problem.level(Level::Warning)));
    all.filter(|problem| seen.insert((problem.labels.first().map(|(spot, _)| place(spot)), problem.message.en.clone())))
        .collect()
}

fn test_errors(workspace: &Workspace, edition: &Edition) -> Vec<Problem> {
    Tests::read(&workspace.catalog, &edition.path).and_then(Result::err).unwrap_or_default()
}

/// Missing translations and tests, which need nothing to be compiled.
fn of_files(workspace: &Workspace, edition: &Edition, procedure: &Procedure, english_only: bool) -> Vec<Problem> {
    let mut warnings = Vec::new();
    for (_, node) in procedure.outline.files.iter().filter(|_| !english_only) {
        let mut texts = Vec::new();
        untranslated(node, &mut texts);
        // A file with no Russian at all is one matter, not fifty.
        if texts.len() > 1 && !node.spot.source.text.contains("ru:") {
            texts = vec![
                texts
                    .swap_remove(0)
                    .help(say!("Nor has any other in this file. Add `ru` beside each `en`, or lint with --english-only.", "Его нет и у остальных текстов этого файла. Добавьте `ru` рядом с каждым `en` или укажите --english-only.")),
            ];
        }
        warnings.extend(texts);
    }
    if let Ok(node) = workspace.catalog.files.parsed(&edition.path)
        && !Tests::exist(&workspace.catalog, &edition.path)
    {
        let problem =
            Problem::new("untested", say!("{} has no tests", "у {} нет тестов", procedure.full_id())).at(&node.spot);
        warnings.push(problem.help(say!("Add {}.", "Добавьте {}.", super::testing::tests_path(&edition.path))));
    }
    warnings
}

/// Each input, value, lookup and function, and whether anything that is reported needs it.
fn uses(procedure: &Procedure) -> Vec<(Spot, String, bool)> {
    let mut reach = Reach::new(procedure);
    procedure.charts.iter().flat_map(|chart| chart.formulas()).for_each(|formula| reach.formula(formula));
    procedure.tables.iter().flat_map(|table| &table.show).for_each(|slot| reach.slot(*slot));
    // The date chooses the edition, and a column of dates gives the day of the clock times beside it.
    let is_day = |id: &SlotId| {
        procedure.slot(*id).table.is_some()
            && procedure.slot(*id).input().is_some_and(|input| input.kind == InputType::Date)
    };
    procedure.slot_ids().filter(is_day).chain(procedure.names.get("date").copied()).for_each(|slot| reach.slot(slot));
    // What the vocabulary names is there to be read, or checked as a claim.
    procedure.vocabulary().named.iter().for_each(|slot| reach.slot(*slot));
    // A field of an AGS file or of gathered journals is there to be shown, and gathered in its turn.
    procedure.ags.iter().flat_map(|ags| &ags.fields).for_each(|(slot, _)| reach.slot(*slot));
    let origins = procedure.gather.iter().flat_map(|gather| &gather.tables).flat_map(|(_, origins)| origins);
    origins.flat_map(|origin| &origin.needs).for_each(|slot| reach.slot(*slot));
    procedure.gather.iter().flat_map(|gather| &gather.per).for_each(|slot| reach.slot(*slot));
    for (_, block) in procedure.passport.iter().flat_map(|passport| &passport.blocks) {
        if let Block::Values { slots, .. } | Block::Table(_, slots) = block {
            slots.iter().for_each(|slot| reach.slot(*slot));
        }
    }
    for result in &procedure.results {
        reach.slot(result.slot);
        result.formulas().for_each(|formula| reach.formula(formula));
    }
    for rule in &procedure.rules {
        reach.rule(rule);
        let messages = [&rule.message]
            .into_iter()
            .chain(&rule.help)
            .chain(rule.points.iter().filter_map(|(_, label)| label.as_ref()));
        messages
            .flat_map(|message| message.formulas())
            .chain(rule.points.iter().map(|(expr, _)| expr))
            .for_each(|formula| reach.formula(formula));
    }
    let own = procedure.slot_ids().filter(|id| {
        !matches!(
            procedure.slot(*id).definition,
            Definition::Inherited(_) | Definition::Stacked(_) | Definition::Listed(_) | Definition::Written(..)
        )
    });
    let mut all: Vec<_> =
        own.map(|id| (procedure.slot(id).about.spot.clone(), procedure.path(id), reach.slots.contains(&id))).collect();
    all.extend(procedure.lookups.iter().map(|lookup| {
        (lookup.about.spot.clone(), lookup.about.name.clone(), reach.lookups.contains(lookup.about.name.as_str()))
    }));
    for item in procedure.outline.items.iter().filter(|item| item.section == Section::Functions) {
        let call = format!("{}(", item.key.str());
        all.push((
            item.key.spot.clone(),
            item.name.clone(),
            procedure.outline.files.iter().any(|(_, node)| node.spot.source.text.contains(&call)),
        ));
    }
    all
}

fn untranslated(node: &Node, problems: &mut Vec<Problem>) {
    for (key, value) in node.entries().iter().filter(|(key, _)| !matches!(key.str(), "gather" | "ags" | "symbol")) {
        let is_text = (TEXT_KEYS.contains(&key.str()) && value.text().is_some())
            || value.get("en").is_some_and(|en| en.text().is_some());
        if is_text && value.get("ru").is_none() {
            let problem = Problem::new(
                "untranslated",
                say!("this text has no Russian translation", "у этого текста нет русского перевода"),
            )
            .at(&value.at("en").spot);
            problems.push(
                problem.help(say!("Write it as `en: ...` and `ru: ...`.", "Запишите его как `en: ...` и `ru: ...`.")),
            );
        }
        untranslated(value, problems);
    }
    if node.is_list() {
        node.items().iter().for_each(|item| untranslated(item, problems));
    }
}
