//! Words in a lookup that are all but one of an input's choices, and so would never match it.

use crate::expr::{Choice, Type, Value};
use crate::lang::say;
use crate::source::Problem;
use crate::spec::{Entry, Lookup, Pattern, Procedure};
use crate::spelling::{nearest, suggest};

pub fn check(procedure: &Procedure, lookup: &Lookup) -> Vec<Problem> {
    let in_key = |key: usize| {
        move |entry: &Entry| {
            if let Some(Pattern::OneOf(values)) = entry.patterns.get(key) { values.clone() } else { Vec::new() }
        }
    };
    let is_text = |(_, (_, ty)): &(usize, &(String, Type))| matches!(ty, Type::Text(_));
    let keys =
        lookup.keys.iter().enumerate().filter(is_text).flat_map(|(key, _)| in_column(procedure, lookup, in_key(key)));
    let values = lookup.gives.iter().enumerate().filter(is_text);
    keys.chain(values.flat_map(|(at, _)| in_column(procedure, lookup, |entry| Vec::from_iter(entry.cells[at]))))
        .collect()
}

fn in_column(procedure: &Procedure, lookup: &Lookup, cells: impl Fn(&Entry) -> Vec<Value>) -> Vec<Problem> {
    let text = |value: Value| procedure.symbols.get_index(value.known()? as usize).map(String::as_str);
    let words: Vec<(&str, &Entry)> = lookup
        .entries
        .iter()
        .flat_map(|entry| cells(entry).into_iter().filter_map(text).map(move |word| (word, entry)))
        .collect();
    let inputs = procedure.slots.iter().filter(|slot| slot.input().is_some());
    let choices: Vec<&Choice> = inputs.filter_map(|slot| Some(&**slot.ty.choice()?)).collect();
    let is_known = |word: &str| choices.iter().any(|choice| choice.member(word).is_some());
    // Only a choice that the column's other words belong to can be meant; in a column of one word, any.
    let is_meant = |choice: &&&Choice| words.len() == 1 || words.iter().any(|(word, _)| choice.member(word).is_some());
    let misspelt = |(word, entry): &(&str, &Entry)| {
        let members =
            choices.iter().filter(is_meant).flat_map(|choice| &choice.members).map(|member| member.name.as_str());
        let is_slip = |member: &&str| strsim::damerau_levenshtein(word, member) <= 1 + word.len() / 8;
        let meant = nearest(word, members.filter(is_slip))?;
        let message = say!("`{word}` is not one of the choices", "`{word}` нет среди допустимых значений");
        let help = say!(
            " To have each cell checked, declare the column by the input's name in place of `text`.",
            " Чтобы проверялась каждая ячейка, укажите для столбца имя поля вместо `text`."
        );
        let help = crate::lang::Text::build(|lang| format!("{}{}", suggest(meant, [meant]).get(lang), help.get(lang)));
        Some(Problem::new("unknown-choice", message).at(&entry.spot).help(help))
    };
    words.iter().filter(|(word, _)| !is_known(word)).filter_map(misspelt).collect()
}
