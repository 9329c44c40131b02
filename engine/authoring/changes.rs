//! The changes that a test makes to its base journal.

use crate::journal::table_rows;
use crate::lang::say;
use crate::source::Problem;
use crate::source::yaml::{Kind, Node};
use crate::spec::strict::wrong_shape;

fn put(entries: &mut Vec<(Node, Node)>, key: &Node, name: &str, value: &Node) {
    // A heading may carry a unit; a change is in the input's own.
    entries.retain(|(own, _)| own.str().split(" [").next() != Some(name));
    if !value.is_null() {
        entries.push((key.with_kind(Kind::Text(name.into())), value.clone()));
    }
}

pub fn changed(journal: &Node, changes: &[(Node, Node)]) -> Result<Node, Problem> {
    let mut entries = journal.entries().to_vec();
    for (key, value) in changes {
        let Some((name, rest)) = key.str().split_once('.') else {
            put(&mut entries, key, key.str(), value);
            continue;
        };
        let old = entries.iter().find(|(own, _)| own.str() == name).map(|(_, node)| node.clone());
        let new = match (name, old) {
            ("reported", old) => changed(
                &old.unwrap_or_else(|| key.with_kind(Kind::Null)),
                &[(key.with_kind(Kind::Text(rest.into())), value.clone())],
            )?,
            (_, Some(table)) => changed_table(&table, key, rest, value)?,
            (_, None) => {
                return Err(Problem::new(
                    "unknown-name",
                    say!("the journal has no table `{name}`", "в журнале нет таблицы `{name}`"),
                )
                .at(&key.spot)
                .help(say!("Set the whole table first.", "Сначала задайте таблицу целиком.")));
            }
        };
        put(&mut entries, key, name, &new);
    }
    Ok(journal.with_kind(Kind::Map(entries.into())))
}

/// `path` is `column`, `rows` or `rows.column`.
fn changed_table(table: &Node, key: &Node, path: &str, value: &Node) -> Result<Node, Problem> {
    let mut rows = table_rows(table)?;
    let number = |text: &str| if text == "last" { Some(rows.len()) } else { text.parse::<usize>().ok() };
    let (head, column) = path.split_once('.').map_or((path, None), |(head, column)| (head, Some(column)));
    let (first, last) = head.split_once('-').unwrap_or((head, head));
    let (range, column) = match number(first).zip(number(last)) {
        Some((first, last)) if 1 <= first && first <= last && last <= rows.len() => (first - 1..last, column),
        None if column.is_none() => (0..rows.len(), Some(head)),
        _ => {
            let problem = Problem::new("row", say!("the table has no row `{head}`", "в таблице нет строки `{head}`"))
                .at(&key.spot);
            return Err(problem.help(match rows.len() {
                0 => say!("It has no rows. CSV text stands under `|`, not `>`.", "В ней нет строк. Текст CSV пишут после `|`, а не после `>`."),
                count => {
                    say!("Its rows are numbered 1 to {count}, without the header. To add one, set the whole table.", "Строки нумеруются от 1 до {count}, не считая заголовка. Чтобы добавить строку, задайте таблицу целиком.")
                }
            }));
        }
    };
    match column {
        Some(column) if value.is_list() && value.items().len() == range.len() => {
            rows[range].iter_mut().zip(value.items()).for_each(|(row, value)| put(row, key, column, value));
        }
        Some(_) if value.is_list() => {
            return Err(wrong_shape(
                value,
                say!("one value, or a list of {}", "одно значение или список длиной {}", range.len()),
            ));
        }
        Some(column) => rows[range].iter_mut().for_each(|row| put(row, key, column, value)),
        None if value.is_null() => drop(rows.drain(range)),
        None => {
            return Err(wrong_shape(
                value,
                say!(
                    "`null` to remove the rows; to change a cell, name its column",
                    "`null`, чтобы удалить строки; чтобы изменить ячейку, укажите её столбец"
                ),
            ));
        }
    }
    Ok(table.with_kind(Kind::List(rows.into_iter().map(|row| table.with_kind(Kind::Map(row.into()))).collect())))
}
