//! clap's usage errors, told in Russian from the facts that they carry.

use clap::Error;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::help;
use crate::source::printable;

pub fn in_russian(error: &Error) -> String {
    let mut paragraphs = vec![format!("ошибка: {}", message(error))];
    paragraphs.extend(advice(error).map(|advice| format!("  совет: {advice}")));
    paragraphs.extend(error.get(ContextKind::Usage).map(|usage| help::in_russian(&usage.to_string())));
    paragraphs.push("Подробности: `--help`.\n".into());
    paragraphs.join("\n\n")
}

/// The names or values that an error holds, each in backticks.
fn named(error: &Error, kind: ContextKind) -> Option<String> {
    let names = match error.get(kind)? {
        ContextValue::String(name) => std::slice::from_ref(name),
        ContextValue::Strings(names) => names,
        _ => return None,
    };
    let quoted: Vec<_> = names.iter().filter(|name| !name.is_empty()).map(|name| format!("`{name}`")).collect();
    (!quoted.is_empty()).then(|| printable(&quoted.join(", ")))
}

fn message(error: &Error) -> String {
    let text = |kind| named(error, kind).unwrap_or_default();
    let (arg, value) = (text(ContextKind::InvalidArg), text(ContextKind::InvalidValue));
    match error.kind() {
        ErrorKind::UnknownArgument => format!("неизвестный или лишний аргумент {arg}"),
        ErrorKind::InvalidSubcommand => format!("неизвестная команда {}", text(ContextKind::InvalidSubcommand)),
        ErrorKind::MissingSubcommand => "не указана команда".into(),
        ErrorKind::MissingRequiredArgument => format!("не указаны обязательные аргументы: {arg}"),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation if value.is_empty() => {
            format!("для {arg} не указано значение")
        }
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => format!("недопустимое значение {value} для {arg}"),
        ErrorKind::TooManyValues => format!("лишнее значение {value} для {arg}"),
        ErrorKind::ArgumentConflict => match text(ContextKind::PriorArg) {
            prior if prior == arg => format!("{arg} можно указать только один раз"),
            prior => format!("{arg} нельзя указывать вместе с {prior}"),
        },
        ErrorKind::InvalidUtf8 => "в аргументах есть знаки не в кодировке UTF-8".into(),
        _ => "не удалось разобрать командную строку".into(),
    }
}

fn advice(error: &Error) -> Option<String> {
    let first = |kinds: &[ContextKind]| kinds.iter().find_map(|kind| named(error, *kind));
    let near = first(&[ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue]);
    let near = near.map(|near| format!("Возможно, имелось в виду {near}?"));
    let valid = first(&[ContextKind::ValidValue, ContextKind::ValidSubcommand]).map(|all| format!("Допустимы: {all}."));
    // Numbers are the only values that are parsed here.
    let number = (error.kind() == ErrorKind::ValueValidation).then(|| "Нужно число в допустимых пределах.".into());
    let sentences: Vec<String> = [near, valid, number].into_iter().flatten().collect();
    (!sentences.is_empty()).then(|| sentences.join(" "))
}
