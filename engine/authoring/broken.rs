//! What lint can still tell about a procedure that does not compile.

use super::labels::{clashing_labels, undescribed};
use super::{Workspace, gaps};
use crate::expr::Type;
use crate::lang::say;
use crate::source::yaml::Node;
use crate::source::{Problem, Spot};
use crate::spec::{Draft, Edition, Item, Section};

/// The warnings about those items of a broken procedure that have no error.
pub fn warnings(workspace: &Workspace, edition: &Edition, draft: &Draft) -> Vec<Problem> {
    let Draft { procedure, problems, whole } = draft;
    let items = &procedure.outline.items;
    let faulty: Vec<&Item> = items.iter().filter(|item| problems.iter().any(|error| is_about(error, item))).collect();
    let is_faulty = |name: &str| faulty.iter().any(|item| item.name == name);
    let mut warnings = [undescribed(procedure), clashing_labels(procedure)].concat();
    // A change of a row that could not be made belongs to no item, and may leave a gap.
    let rows_are_sure =
        !problems.iter().any(|error| error.code == "row" && !faulty.iter().any(|item| is_about(error, item)));
    for lookup in procedure.lookups.iter().filter(|lookup| rows_are_sure && !is_faulty(&lookup.about.name)) {
        if lookup.keys.iter().all(|(key, ty)| !matches!(ty, Type::Any) && !is_faulty(key)) {
            warnings.extend(gaps::check(procedure, lookup));
        }
    }
    // Formulas with errors are not kept, so only a name that is written nowhere else is surely unused.
    let is_named_elsewhere = |item: &Item| {
        let (name, files) = (item.key.str(), &workspace.catalog.files);
        let texts = procedure.outline.files.iter().map(|(_, file)| &file.spot.source.text);
        texts.flat_map(|text| text.matches(name)).count() > 1
            || files.paths().any(|path| path.contains("/words/") && files.mentions(path, name))
            || problems.iter().filter_map(|error| error.help.as_ref()).any(|help| help.en.contains(name))
    };
    if *whole && workspace.catalog.editions(&procedure.id).len() == 1 {
        let own_file = workspace.catalog.files.name(&edition.path);
        let own = items.iter().filter(|item| item.key.spot.source.name == own_file);
        let formulas =
            own.filter(|item| matches!(item.section, Section::Values | Section::Lookups | Section::Functions));
        warnings
            .extend(formulas.filter(|item| !is_named_elsewhere(item)).map(|item| unused(&item.name, &item.key.spot)));
    }
    warnings.retain(|warning| !faulty.iter().any(|item| is_about(warning, item)));
    warnings
}

fn is_about(problem: &Problem, item: &Item) -> bool {
    fn holds(node: &Node, spot: &Spot) -> bool {
        let own = &node.spot;
        (own.source.name == spot.source.name && own.span.start <= spot.span.start && spot.span.end <= own.span.end)
            || node.entries().iter().any(|(key, value)| holds(key, spot) || holds(value, spot))
            || (node.is_list() && node.items().iter().any(|item| holds(item, spot)))
    }
    problem.labels.first().is_some_and(|(spot, _)| holds(&item.key, spot) || holds(&item.node, spot))
}

pub(super) fn unused(name: &str, spot: &Spot) -> Problem {
    let help = say!(
        "Use it in a rule, a result or a chart, or remove it.",
        "Используйте это имя в правиле, результате или графике либо удалите его."
    );
    Problem::new("unused", say!("`{name}` is never used", "`{name}` нигде не используется")).at(spot).help(help)
}
