//! Rules.

use super::{Compiler, Task};
use crate::expr::{Context, Expr, Failed, Kind, SlotId};
use crate::lang::{Lang, Phrase, say};
use crate::maps::HashMap;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::{Later, wrong_shape};
use crate::spec::{Check, Item, Message, Ours, Piece, Rule, Section, Severity, written};
use crate::spelling::suggest;

impl Compiler {
    /// Tests, waivers and `explain` name rules and values alike, so no name may be both.
    pub(super) fn check_rule_names<'i>(&mut self, items: impl Iterator<Item = &'i Item>) {
        let mut seen = HashMap::default();
        for item in items {
            if !item.name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_') {
                let problem = Problem::new(
                    "name",
                    say!("`{}` cannot be a rule's name", "`{}` не может быть именем правила", item.name),
                );
                self.report(
                    problem
                        .at(&item.key.spot)
                        .help(say!("Use Latin letters, digits and `-`.", "Используйте латинские буквы, цифры и `-`.")),
                );
            }
            let value = self.names.get(&item.name).map(|(_, spot)| spot.clone());
            if let Some(first) = seen.insert(&item.name, item.key.spot.clone()).or(value) {
                self.defined_twice(&item.name, &item.key.spot, &first);
            }
        }
    }

    pub(super) fn rule(&mut self, item: &Item, all: &[Item]) -> Result<Rule, Failed> {
        let before = self.reader.problems.len();
        let read = self.reader.salvage::<written::Rule>(&item.node);
        // Without its table, every column in the rule would be an unknown name.
        let written = read.filter(|read| !read.refused.iter().any(|key| key == "each")).ok_or(Failed)?.written;
        let misspelt = self.reader.problems.len() > before;
        let mut about = self.about(&item.name, &item.key, &written.title, &written.clause, &written.interpretation);
        about.label = item.owned(about.label);
        let each = written.each.as_ref().map(|table| self.table_named(&table.0, &item.context(None))).transpose()?;
        each.map(|table| self.complete(Task::Table(table), None)).transpose()?;
        let context = item.context(each);
        if written.ours.is_some() {
            self.refuse(
                &item.node,
                &["clause", "manual", "recorded"],
                Phrase(
                    "A rule of our own has a `require`, and borrows no clause.",
                    "У собственной проверки есть `require` и нет ссылки на пункт стандарта.",
                ),
            );
        }
        let when = self.optional_condition(&written.when, &context);
        let check = match (&written.require, &written.recorded, written.manual) {
            (Some(condition), None, false) => self.condition(&condition.0, &context).map(Check::Require),
            (None, Some(names), false) => {
                self.refuse(
                    &item.node,
                    &["each"],
                    Phrase(
                        "Use `require: known(column)` to check each row.",
                        "Чтобы проверить каждую строку, пишите `require: known(столбец)`.",
                    ),
                );
                let names = self.reader.scalars(&names.0);
                let slots: Vec<_> = names.into_iter().map(|name| self.recorded_input(name, &context)).collect();
                slots.into_iter().collect::<Result<_, _>>().map(Check::Recorded)
            }
            (None, None, true) => {
                self.refuse(
                    &item.node,
                    &["each", "message", "point"],
                    Phrase(
                        "A manual rule is shown by its `title`.",
                        "У правила, которое проверяют вручную, выводится только `title`.",
                    ),
                );
                Ok(Check::Manual)
            }
            // A misspelt key has been reported already.
            _ if misspelt => Err(Failed),
            _ => {
                let problem = Problem::new(
                    "missing-key",
                    say!(
                        "a rule needs exactly one of `require`, `recorded` and `manual`",
                        "правилу нужен ровно один из ключей `require`, `recorded` и `manual`"
                    ),
                );
                Err(self.report(
                    problem
                        .at(&item.key.spot)
                        .help(say!("Most rules have `require: CONDITION`.", "Обычно это `require: УСЛОВИЕ`.")),
                ))
            }
        };
        let message = match &written.message {
            Some(words) => self.message(words, &context, written.recorded.is_some()),
            None if misspelt || (written.require.is_none() && written.recorded.is_none()) => Ok(Message::default()),
            None => {
                let problem =
                    Problem::new("missing-key", say!("`message` is missing here", "здесь не хватает `message`"))
                        .at(&item.key.spot);
                Err(self.report(problem.help(say!(
                    "Add a `message` that states what was measured and what is allowed.",
                    "Добавьте `message`: что измерено и что допускается."
                ))))
            }
        };
        let help = written.help.as_ref().map(|words| self.message(words, &context, false)).transpose();
        let points = written.point.as_ref().map_or(Ok(Vec::new()), |point| self.points(&point.0, &context));
        let causes = self.reader.list(&written.follows_from);
        let follows_from = causes.into_iter().filter_map(|name| self.rule_named(name, item, all)).collect();
        let mut message = message?;
        if let Some(owner) = &item.owner {
            message.en.insert(0, Piece::Text(format!("{}: ", owner.en)));
            message.ru.iter_mut().for_each(|ru| ru.insert(0, Piece::Text(format!("{}: ", owner.get(Lang::Ru)))));
        }
        Ok(Rule {
            rests_on: Default::default(),
            about,
            severity: if matches!(written.ours, Some(Ours::Plausibility | Ours::Scope)) {
                written.severity.max(Severity::Warning)
            } else {
                written.severity
            },
            ours: written.ours,
            each,
            when: when?,
            check: check?,
            message,
            help: help?,
            points: points?,
            follows_from,
        })
    }

    /// A part's own rules come before those of the procedure.
    fn rule_named(&mut self, name: &Node, user: &Item, all: &[Item]) -> Option<String> {
        let rules = || all.iter().filter(|item| item.section == Section::Rules && item.name != user.name);
        let own = rules().find(|item| item.prefix == user.prefix && item.key.str() == name.str());
        let found = own.or_else(|| rules().find(|item| item.name == name.str()));
        if found.is_none() {
            let problem = Problem::new(
                "unknown-name",
                say!("there is no other rule `{}`", "нет другого правила с именем `{}`", name.str()),
            );
            self.report(problem.at(&name.spot).help(suggest(name.str(), rules().map(|item| item.name.as_str()))));
        }
        found.map(|item| item.name.clone())
    }

    fn recorded_input(&mut self, name: &Node, context: &Context) -> Result<SlotId, Failed> {
        match self.any_formula(name, context)?.kind {
            Kind::Slot(slot) => Ok(slot),
            _ => Err(self.report(wrong_shape(name, say!("the name of an input", "имя поля или столбца журнала")))),
        }
    }

    fn points(&mut self, node: &Node, context: &Context) -> Result<Vec<(Expr, Option<Message>)>, Failed> {
        let pairs: Vec<(&Node, Option<&Node>)> = match node.is_map() {
            true => node.entries().iter().map(|(formula, label)| (formula, Some(label))).collect(),
            false => self.reader.scalars(node).into_iter().map(|formula| (formula, None)).collect(),
        };
        let mut point = |(formula, label): (&Node, Option<&Node>)| {
            let label = label.map(|label| self.message(&Later::new(label.clone()), context, false)).transpose();
            Ok((self.formula(formula, context)?, label?))
        };
        let points: Vec<_> = pairs.into_iter().map(&mut point).collect();
        points.into_iter().collect()
    }
}
