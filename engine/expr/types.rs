//! What kind of thing a formula gives.

use std::sync::Arc;

use crate::lang::{Text, say};
use crate::quantity::{Dimension, Unit};
use crate::spelling::fold;

#[derive(Clone, Debug)]
pub enum Type {
    /// A quantity, and the unit it is shown in.
    Number(Unit),
    Flag,
    /// Free text, or one of a list of choices.
    Text(Option<Arc<Choice>>),
    Date,
    /// The type of `none`, which fits anywhere.
    Any,
}

#[derive(Clone, Debug, Default)]
pub struct Choice {
    pub members: Vec<Member>,
    /// Named groups of members, for `x in group`.
    pub sets: Vec<(String, Vec<String>)>,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub label: Text,
    pub aliases: Vec<String>,
}

impl Member {
    /// Every way in which a journal may write it.
    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        [&self.name, &self.label.en].into_iter().chain(&self.label.ru).chain(&self.aliases).map(String::as_str)
    }
}

impl Choice {
    /// The member that a journal means by `text`.
    pub fn recognise(&self, text: &str) -> Option<&Member> {
        self.member(text).or_else(|| {
            let folded = fold(text);
            self.members.iter().find(|member| member.spellings().any(|spelling| fold(spelling) == folded))
        })
    }

    pub fn of_names<'a>(names: impl IntoIterator<Item = &'a str>) -> Choice {
        let mut choice = Choice::default();
        for name in names {
            if choice.member(name).is_none() {
                choice.members.push(Member { name: name.into(), label: name.into(), aliases: Vec::new() });
            }
        }
        choice
    }

    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name)
    }

    /// The members that a name stands for: itself, or those of a set.
    pub fn expand(&self, name: &str) -> Option<Vec<&str>> {
        let set = self.sets.iter().find(|(set, _)| set == name);
        let members = set.map(|(_, members)| members.iter().map(String::as_str).collect());
        members.or_else(|| Some(vec![self.member(name)?.name.as_str()]))
    }

    /// Members and sets, for suggestions.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let sets = self.sets.iter().map(|(name, _)| name.as_str());
        self.members.iter().map(|member| member.name.as_str()).chain(sets)
    }

    fn union(&self, other: &Choice) -> Choice {
        let mut all = self.clone();
        for member in &other.members {
            match all.members.iter_mut().find(|known| known.name == member.name) {
                Some(known) if known.label.ru.is_none() => *known = member.clone(),
                Some(_) => {}
                None => all.members.push(member.clone()),
            }
        }
        all.sets.extend(other.sets.iter().filter(|set| !self.sets.contains(set)).cloned());
        all
    }
}

impl Type {
    pub const PLAIN: Type = Type::Number(Unit::PLAIN);

    pub fn of(dimension: Dimension) -> Type {
        Type::Number(Unit::usual(dimension))
    }

    /// The unit of a number; plain for everything else.
    pub fn unit(&self) -> &Unit {
        static PLAIN: Unit = Unit::PLAIN;
        match self {
            Type::Number(unit) => unit,
            _ => &PLAIN,
        }
    }

    pub fn choice(&self) -> Option<&Arc<Choice>> {
        match self {
            Type::Text(choice) => choice.as_ref(),
            _ => None,
        }
    }

    pub fn is(&self, dimension: Dimension) -> bool {
        matches!(self, Type::Number(unit) if unit.dimension == dimension)
    }

    /// The type that holds values of both, if there is one.
    pub fn common(&self, other: &Type) -> Option<Type> {
        match (self, other) {
            (Type::Any, any) | (any, Type::Any) => Some(any.clone()),
            (Type::Number(a), Type::Number(b)) => (a.dimension == b.dimension).then(|| self.clone()),
            (Type::Text(Some(a)), Type::Text(Some(b))) if Arc::ptr_eq(a, b) => Some(self.clone()),
            (Type::Text(Some(a)), Type::Text(Some(b))) => Some(Type::Text(Some(Arc::new(a.union(b))))),
            (Type::Text(_), Type::Text(_)) => Some(Type::Text(None)),
            (Type::Flag, Type::Flag) | (Type::Date, Type::Date) => Some(self.clone()),
            _ => None,
        }
    }

    pub fn describe(&self) -> Text {
        match self {
            Type::Number(unit) => unit.describe(),
            Type::Flag => say!("yes or no", "логическое значение"),
            Type::Text(None) => say!("text", "текст"),
            Type::Text(Some(_)) => say!("a choice", "значение из списка"),
            Type::Date => say!("a date", "дата"),
            Type::Any => say!("none", "пустое значение"),
        }
    }
}
