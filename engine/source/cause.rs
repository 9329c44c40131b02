//! The errors of the system and of libraries, which speak English only, in both languages.

use std::fmt::Display;
use std::io::{self, ErrorKind};

use crate::lang::Text;

/// A rare kind keeps the system's own words.
pub fn of_system(error: &io::Error) -> Text {
    let ru = match error.kind() {
        ErrorKind::NotFound => Some("нет такого файла или папки"),
        ErrorKind::PermissionDenied => Some("нет прав доступа"),
        ErrorKind::IsADirectory => Some("это папка, а не файл"),
        ErrorKind::NotADirectory => Some("на месте папки находится файл"),
        ErrorKind::AlreadyExists => Some("файл с таким именем уже есть"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Some("на диске нет места"),
        ErrorKind::ReadOnlyFilesystem => Some("диск доступен только для чтения"),
        ErrorKind::InvalidFilename => Some("недопустимое или слишком длинное имя файла"),
        ErrorKind::FileTooLarge => Some("файл слишком велик"),
        ErrorKind::AddrInUse => Some("он занят другой программой"),
        _ => None,
    };
    Text { en: error.to_string(), ru: ru.map(String::from) }
}

/// What stopped a walk through a folder.
pub fn of_walk(error: &walkdir::Error) -> Text {
    let cause = error.io_error().map_or(Some("ссылка ведёт обратно в папку выше".into()), |error| of_system(error).ru);
    let ru = error.path().zip(cause).map(|(path, cause)| format!("{}: {cause}", path.display()));
    Text { en: error.to_string(), ru }
}

/// What the reader of an archive or a workbook refused. Its details are of no use to the file's owner.
pub fn of_format(error: impl Display) -> Text {
    Text {
        en: error.to_string(), ru: Some("внутреннюю структуру файла не удалось разобрать".into())
    }
}

/// The YAML parser gives its errors only as words. The first part that fits decides.
pub fn of_yaml(words: &str) -> Text {
    const CAUSES: [(&str, &str); 14] = [
        ("tab", "табуляция здесь недопустима"),
        ("indent", "неверный отступ"),
        ("',' or '}'", "не хватает запятой или закрывающей }"),
        ("',' or ']'", "не хватает запятой или закрывающей ]"),
        ("escape", "недопустимый знак после обратной косой черты"),
        ("trailing content", "лишний текст после закрывающей кавычки"),
        ("quoted scalar", "не закрыта кавычка"),
        ("mapping values", "двоеточие здесь недопустимо"),
        ("simple key", "после ключа нет двоеточия"),
        ("expected key", "здесь ожидается ключ"),
        ("sequence entries", "здесь не может начинаться список"),
        ("anchor", "неверная ссылка после & или *"),
        ("character", "недопустимый знак"),
        ("unexpected end", "текст обрывается"),
    ];
    let ru = CAUSES.iter().find(|(part, _)| words.contains(part)).map_or("запись не удалось разобрать", |(_, ru)| ru);
    Text { en: words.into(), ru: Some(ru.into()) }
}
