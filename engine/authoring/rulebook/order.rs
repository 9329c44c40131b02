//! The order of a page: by clause, with each formula and table that has no numbered clause under the first that uses it.

use std::collections::BTreeMap;

use crate::expr::{Expr, Kind, LookupId, SlotId};
use crate::lang::{Lang, tr};
use crate::maps::HashSet;
use crate::spec::clause::clause_order;
use crate::spec::{About, Check, Definition, Procedure, Rows};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Thing {
    Rule(usize),
    /// A value, a column, a table's rows, or an input that can be derived.
    Slot(SlotId),
    Lookup(LookupId),
}

pub struct Clause {
    pub clause: String,
    pub heading: String,
    pub things: Vec<Thing>,
}

impl Thing {
    pub fn about(self, procedure: &Procedure) -> &About {
        match self {
            Thing::Rule(index) => &procedure.rules[index].about,
            Thing::Slot(slot) => procedure.about(slot),
            Thing::Lookup(lookup) => &procedure.lookups[lookup.0].about,
        }
    }

    /// Whether there is anything to say of it.
    fn is_shown(self, procedure: &Procedure) -> bool {
        let Thing::Slot(id) = self else { return true };
        match &procedure.slot(id).definition {
            Definition::Input(input) => input.otherwise.is_some() || procedure.slot(id).about.interpretation.is_some(),
            Definition::Formula(formula) => {
                procedure.named_by(id) == id || formula.when.is_some() || formula.provided.is_some()
            }
            Definition::Row => procedure
                .as_table(id)
                .is_some_and(|table| matches!(procedure.table(table).rows, Rows::Derived(_) | Rows::Range(_))),
            _ => false,
        }
    }

    pub fn formulas(self, procedure: &Procedure) -> Vec<&Expr> {
        let id = match self {
            Thing::Rule(index) => {
                return procedure.rules[index].when.iter().chain(procedure.rules[index].condition()).collect();
            }
            Thing::Lookup(lookup) => return procedure.lookups[lookup.0].by.iter().collect(),
            Thing::Slot(id) => id,
        };
        let mut formulas = procedure.slot(id).formulas();
        formulas
            .extend(procedure.results.iter().filter(|result| result.slot == id).flat_map(|result| result.formulas()));
        match procedure.as_table(id).map(|table| &procedure.table(table).rows) {
            Some(Rows::Range(ends)) => formulas.extend(ends.iter()),
            Some(Rows::Derived(own)) => formulas.extend(own.filter.iter().chain(&own.sort)),
            _ => {}
        }
        formulas
    }

    /// What it names itself.
    fn uses(self, procedure: &Procedure) -> Vec<Thing> {
        let (mut used, rows) = (Vec::new(), |table| Thing::Slot(procedure.table(table).row));
        if let Thing::Rule(index) = self {
            used.extend(procedure.rules[index].each.map(rows));
            if let Check::Recorded(slots) = &procedure.rules[index].check {
                used.extend(slots.iter().copied().map(Thing::Slot));
            }
        } else if let Thing::Slot(id) = self {
            let slot = procedure.slot(id);
            used.extend(slot.table.map(rows));
            match (&slot.definition, procedure.as_table(id).map(|table| &procedure.table(table).rows)) {
                (Definition::Inherited(source), _) => used.push(Thing::Slot(*source)),
                (Definition::Stacked(sources), _) => used.extend(sources.iter().copied().map(Thing::Slot)),
                (_, Some(Rows::Stacked(parts))) => used.extend(parts.iter().copied().map(rows)),
                (_, Some(Rows::Derived(own))) => {
                    used.extend([rows(own.from)].into_iter().chain(own.keys.iter().copied().map(Thing::Slot)))
                }
                (_, Some(Rows::Listed(_))) => {
                    let lookup = procedure.lookups.iter().position(|own| own.about.name == slot.about.name);
                    used.extend(lookup.map(|lookup| Thing::Lookup(LookupId(lookup))));
                }
                _ => {}
            }
        }
        for formula in self.formulas(procedure) {
            formula.walk(&mut |expr| match expr.kind {
                Kind::Slot(slot) => used.push(Thing::Slot(slot)),
                Kind::Lookup { lookup, .. } => used.push(Thing::Lookup(lookup)),
                _ => {}
            });
        }
        used
    }
}

pub fn clauses(procedure: &Procedure, lang: Lang) -> Vec<Clause> {
    let is_ours = |thing: &Thing| matches!(thing, Thing::Rule(index) if procedure.rules[*index].ours.is_some());
    let is_result = |thing: &Thing| procedure.results.iter().any(|result| *thing == Thing::Slot(result.slot));
    let leads = |thing: &Thing| {
        let clause = thing.about(procedure).clause();
        matches!(thing, Thing::Rule(_))
            || is_result(thing)
            || (thing.is_shown(procedure) && clause.starts_with(|c: char| c.is_ascii_digit()))
    };
    let lookups = (0..procedure.lookups.len()).map(|index| Thing::Lookup(LookupId(index)));
    let results = procedure.results.iter().map(|result| Thing::Slot(result.slot));
    let all: Vec<Thing> = (0..procedure.rules.len())
        .map(Thing::Rule)
        .chain(results)
        .chain(procedure.slot_ids().map(Thing::Slot))
        .chain(lookups)
        .collect();
    let (mut placed, mut groups) = (HashSet::default(), BTreeMap::<_, Vec<Thing>>::new());
    for thing in all.iter().copied().filter(leads).filter(|thing| placed.insert(*thing)) {
        let clause = if is_ours(&thing) { "" } else { thing.about(procedure).clause() };
        groups.entry((is_ours(&thing), clause.is_empty(), clause_order(clause), clause)).or_default().push(thing);
    }
    let (mut clauses, mut auxiliary) = (Vec::new(), Vec::new());
    for ((ours, _, _, clause), leaders) in groups {
        let heading = match clause {
            "" if ours => tr!(
                lang,
                "Our own checks, which no clause requires",
                "Наши собственные проверки (стандарт их не требует)"
            ),
            "" => tr!(lang, "Without a clause", "Без ссылки на пункт"),
            clause => procedure.clause_in(clause, lang),
        };
        let mut things = Vec::new();
        for leader in leaders {
            // What only prepares the readings would hide the standard's own formulas.
            let is_near = |thing: &Thing| {
                let about = thing.about(procedure);
                let is_named = about.symbol.is_some() || about.clause.is_some() || matches!(thing, Thing::Lookup(_));
                ours || is_named || *thing == leader || leader.uses(procedure).contains(thing)
            };
            let (near, far): (Vec<Thing>, Vec<Thing>) =
                with_helpers(procedure, leader, &mut placed).into_iter().partition(is_near);
            things.extend(near);
            auxiliary.extend(far);
        }
        clauses.push((ours, Clause { clause: clause.into(), heading, things }));
    }
    let heading = tr!(lang, "Auxiliary values", "Вспомогательные величины");
    let before_ours = clauses.partition_point(|(ours, _)| !ours);
    clauses.insert(before_ours, (false, Clause { clause: String::new(), heading, things: auxiliary }));
    let mut clauses: Vec<Clause> = clauses.into_iter().map(|(_, clause)| clause).collect();
    let things: Vec<Thing> =
        all.into_iter().filter(|thing| thing.is_shown(procedure) && placed.insert(*thing)).collect();
    let heading = tr!(lang, "For tables, charts and messages", "Для таблиц, графиков и сообщений");
    clauses.push(Clause { clause: String::new(), heading, things });
    clauses.retain(|clause| !clause.things.is_empty());
    clauses
}

/// A thing, and after it all that it rests on which has no place yet.
fn with_helpers(procedure: &Procedure, leader: Thing, placed: &mut HashSet<Thing>) -> Vec<Thing> {
    let (mut things, mut pending) = (Vec::new(), vec![leader]);
    while let Some(thing) = pending.pop() {
        things.extend((thing == leader || thing.is_shown(procedure)).then_some(thing));
        let fresh: Vec<Thing> = thing.uses(procedure).into_iter().filter(|used| placed.insert(*used)).collect();
        pending.extend(fresh.into_iter().rev());
    }
    things
}
