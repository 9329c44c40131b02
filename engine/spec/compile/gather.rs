//! How other journals feed a procedure's inputs. What those journals have is checked when they are gathered, and by lint.

use super::Compiler;
use crate::expr::{Context, Scope, SlotId, TableId, Type, Value};
use crate::lang::say;
use crate::maps::{IndexMap, IndexSet};
use crate::quantity::Unit;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::{Several, wrong_shape};
use crate::spec::{Fact, Gather, Origin, SpecFiles, Taken, fits_pattern, written};
use crate::spelling::{nearest, suggest};

impl Compiler {
    pub(super) fn gather(&mut self, node: &Node, files: &SpecFiles) -> Option<Gather> {
        let written: written::Gather = self.reader.read(node)?;
        let (common, ids) = (self.reader.entries(&written.take), files.procedures());
        let mut tables = Vec::new();
        let listed = Some(written.tables);
        for (name, origins) in self.reader.entries(&listed) {
            let Ok(table) = self.table_named(name, &Context::default()) else { continue };
            let origins = origins.items().iter().filter_map(|origin| self.origin(origin, table, common, &ids));
            tables.push((table, origins.collect::<Vec<_>>()));
        }
        let fewest = written.fewest.map_or(Ok(1), |fewest| fewest.str().parse().map_err(|_| fewest));
        let fewest =
            fewest.map_err(|fewest| self.report(wrong_shape(&fewest.0, say!("a whole number", "целое число")))).ok()?;
        let per = self.reader.list(&written.per).into_iter().filter_map(|name| self.target(name, None)).collect();
        let alike = self.reader.list(&written.alike);
        let is_alike = |slot: &SlotId| alike.iter().any(|name| name.str() == self.slots[slot.0].about.name);
        let alike_slots: Vec<SlotId> = (0..self.slots.len()).map(SlotId).filter(is_alike).collect();
        for name in alike {
            if !alike_slots.iter().any(|slot| self.slots[slot.0].about.name == name.str()) {
                self.target(name, None);
            }
        }
        Some(Gather { per, alike: alike_slots, fewest, in_ags: written.in_ags, tables })
    }

    fn origin(&mut self, node: &Node, table: TableId, common: &[(Node, Node)], ids: &IndexSet<&str>) -> Option<Origin> {
        let written: written::Origin = self.reader.read(node)?;
        let except = self.procedures(&written.except, ids);
        let mut from = self.procedures(&Some(written.from), ids);
        from.retain(|id| !except.contains(id));
        let mut take = IndexMap::default();
        // What is common to all sources may be a column of another table only.
        let is_elsewhere = |name: &Node| {
            self.input_named(name.str(), Some(table)).is_none()
                && self.slots.iter().any(|slot| slot.input().is_some() && slot.about.name == name.str())
        };
        let common: Vec<_> = common.iter().filter(|(name, _)| !is_elsewhere(name)).collect();
        for (name, facts) in common.into_iter().chain(self.reader.entries(&written.take)) {
            let facts = self.reader.scalars(facts).into_iter().filter_map(|fact| self.taken(fact)).collect::<Vec<_>>();
            take.extend(self.target(name, Some(table)).map(|slot| (slot, facts)));
        }
        let given = self.reader.entries(&written.set);
        let set: Vec<_> = given.iter().filter_map(|(name, value)| self.given(name, value, table)).collect();
        take.retain(|slot, _| set.iter().all(|(own, _)| own != slot));
        let needs = self.reader.list(&written.needs).into_iter().filter_map(|name| self.target(name, Some(table)));
        Some(Origin { from, take: take.into_iter().collect(), set, needs: needs.collect() })
    }

    fn procedures(&mut self, patterns: &Option<Several<String>>, ids: &IndexSet<&str>) -> Vec<String> {
        let mut found = Vec::new();
        for pattern in self.reader.list(patterns) {
            let before = found.len();
            found.extend(ids.iter().filter(|id| fits_pattern(id, pattern.str())).map(|id| id.to_string()));
            if found.len() == before {
                let problem = Problem::new(
                    "unknown-procedure",
                    say!("there is no procedure `{}`", "нет методики `{}`", pattern.str()),
                );
                self.report(problem.at(&pattern.spot).help(suggest(pattern.str(), ids.iter().copied())));
            }
        }
        found
    }

    fn input_named(&self, name: &str, table: Option<TableId>) -> Option<SlotId> {
        let within = |table| {
            self.slots.iter().position(|slot| slot.table == table && slot.input().is_some() && slot.about.name == name)
        };
        within(table).or_else(|| within(None)).map(SlotId)
    }

    /// A column of the table, or else a field.
    fn target(&mut self, name: &Node, table: Option<TableId>) -> Option<SlotId> {
        let found = self.input_named(name.str(), table);
        if found.is_none() {
            let inputs = self.slots.iter().filter(|slot| slot.input().is_some() && [table, None].contains(&slot.table));
            let help = suggest(name.str(), inputs.map(|slot| slot.about.name.as_str()));
            let problem = Problem::new(
                "unknown-name",
                say!("there is no input `{}` here", "здесь нет поля или столбца `{}`", name.str()),
            );
            self.report(problem.at(&name.spot).help(help));
        }
        found
    }

    fn given(&mut self, name: &Node, value: &Node, table: TableId) -> Option<(SlotId, Value)> {
        let slot = self.target(name, Some(table))?;
        let ty = self.slots[slot.0].ty.clone();
        let literal = match ty {
            Type::Text(None) => Some(self.symbol(value.str())),
            _ => self.literal(value.str(), &ty),
        };
        match (literal, ty.choice()) {
            (Some(_), _) => {}
            (None, Some(choice)) => self.unknown_choice(value, choice),
            (None, None) => _ = self.report(wrong_shape(value, ty.describe())),
        }
        Some((slot, literal?))
    }

    fn taken(&mut self, node: &Node) -> Option<Taken> {
        let (name, unit) = node.str().split_once('[').unwrap_or((node.str(), ""));
        let unit = match unit.trim_end_matches(']').trim() {
            "" => None,
            "1" => Some(Unit::PLAIN),
            unit => Some(self.unit(&node.with_kind(crate::source::yaml::Kind::Text(unit.into()))).ok()?),
        };
        let what = match name.trim().split_once('.') {
            None => Fact::Named(name.trim().into()),
            Some(("reported", result)) => Fact::Reported(result.into()),
            Some((_, asked)) => {
                let known = Fact::OF_JOURNAL.into_iter().find(|(own, _)| *own == name.trim());
                known.ok_or_else(|| self.report(unknown_fact(name.trim(), asked).at(&node.spot))).ok()?.1
            }
        };
        Some(Taken { what, unit, spot: node.spot.clone() })
    }
}

fn unknown_fact(name: &str, asked: &str) -> Problem {
    // With `journal.` before them, all the names look alike.
    let facts = || Fact::OF_JOURNAL.iter().map(|(own, _)| *own);
    let near = facts().find(|own| nearest(asked, own.split('.').skip(1)).is_some());
    let help = near.map_or_else(|| suggest("", facts()), |near| suggest(near, [near]));
    Problem::new("unknown-name", say!("a journal has no `{name}`", "у журнала нет свойства `{name}`")).help(help)
}
