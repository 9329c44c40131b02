//! Amending single rows and cells of a lookup as written.

use super::strict::wrong_shape;
use crate::lang::say;
use crate::maps::IndexSet;
use crate::source::Problem;
use crate::source::yaml::{Kind, Node};
use crate::spelling::suggest;

/// The key of an amendment that lists the changes.
pub const CHANGE: &str = "change";

/// The lookup with each change made in turn. One that cannot be made is reported, and left out.
pub fn changed_rows(lookup: &Node, changes: &Node, problems: &mut Vec<Problem>) -> Node {
    let mut table = WrittenTable::of(lookup);
    problems.extend(changes.items().iter().filter_map(|change| table.apply(change).err()));
    let rows = lookup.at("rows").with_kind(Kind::List(table.rows.into()));
    super::amend::merged(lookup, &rows.under("rows"))
}

/// The cells that make one entry of a lookup: those of a row, at one position across the page.
pub fn cells_at(lookup: &Node, row: usize, position: usize) -> Vec<Node> {
    let table = WrittenTable::of(lookup);
    let cells = table.rows.get(row).map(|row| table.cells(row)).unwrap_or_default();
    let own = |(column, cell): (usize, Node)| match cell.is_list() && column >= table.keys {
        true => cell.items().get(position).cloned(),
        false => Some(cell),
    };
    cells.into_iter().enumerate().filter_map(own).collect()
}

struct WrittenTable<'n> {
    /// The keys down the page, then the value columns.
    columns: Vec<&'n str>,
    keys: usize,
    /// The headings across the page.
    headings: &'n [Node],
    rows: Vec<Node>,
}

impl<'n> WrittenTable<'n> {
    fn of(lookup: &'n Node) -> WrittenTable<'n> {
        let names = |key| lookup.get(key).into_iter().flat_map(Node::entries).map(|(name, _)| name.str());
        let across = lookup.get("across").and_then(|across| across.entries().first());
        let mut columns: Vec<&str> = lookup.get("by").into_iter().flat_map(Node::items).map(Node::str).collect();
        columns.extend(names("takes").filter(|name| across.is_none_or(|(key, _)| key.str() != *name)));
        let keys = columns.len();
        columns.extend(names("gives"));
        WrittenTable {
            columns,
            keys,
            headings: across.map_or(&[], |(_, headings)| headings.items()),
            rows: lookup.get("rows").map(|rows| rows.items().to_vec()).unwrap_or_default(),
        }
    }

    /// A row's cells in the order of the columns, as far as it has them.
    fn cells(&self, row: &Node) -> Vec<Node> {
        match row.is_map() {
            true => self.columns.iter().map_while(|name| row.get(name)).cloned().collect(),
            false => row.items().to_vec(),
        }
    }

    fn apply(&mut self, change: &Node) -> Result<(), Problem> {
        if !change.is_map() {
            return Err(wrong_shape(
                change,
                say!(
                    "a change such as `{{row: [...], column: value}}`",
                    "изменение вида `{{row: [...], столбец: значение}}`"
                ),
            ));
        }
        if let Some(new) = change.get("add") {
            only_keys(change, &["add", "after", "before"])?;
            let index = match (change.get("after"), change.get("before")) {
                (Some(row), None) => self.find(row)? + 1,
                (None, Some(row)) => self.find(row)?,
                (None, None) => self.rows.len(),
                (Some(_), Some(second)) => {
                    return Err(wrong_shape(
                        second,
                        say!("only one of `after` and `before`", "что-то одно: `after` или `before`"),
                    ));
                }
            };
            self.rows.insert(index, new.clone());
        } else if let Some(new) = change.get("to") {
            only_keys(change, &["row", "to"])?;
            let index = self.row_of(change)?;
            self.rows.splice(index..=index, (!new.is_null()).then(|| new.clone()));
        } else {
            only_keys(change, &[&self.columns[..], &["row", "under", "to", "add"]].concat())?;
            let index = self.row_of(change)?;
            self.rows[index] = self.with_cells(&self.rows[index], change)?;
        }
        Ok(())
    }

    fn row_of(&self, change: &Node) -> Result<usize, Problem> {
        match change.get("row") {
            Some(row) => self.find(row),
            None if self.rows.len() == 1 => Ok(0),
            None => {
                let message = say!("this change does not say which row", "не указано, какую строку изменить");
                Err(Problem::new("missing-key", message).at(&change.spot).help(say!(
                    "Add `row: [...]` with the first cells of the row.",
                    "Добавьте `row: [...]` с первыми ячейками строки."
                )))
            }
        }
    }

    /// The one row that starts with the cells of `wanted`.
    fn find(&self, wanted: &Node) -> Result<usize, Problem> {
        let leading = self.cells(wanted);
        if leading.is_empty() || leading.len() < wanted.entries().len() {
            return Err(wrong_shape(wanted, say!("the first cells of a row", "начало строки — её первые ячейки")));
        }
        let rows: Vec<Vec<Node>> = self.rows.iter().map(|row| self.cells(row)).collect();
        let starts = |cells: &[Node]| cells.get(..leading.len()).is_some_and(|first| all_alike(first, &leading));
        let found: Vec<usize> = (0..rows.len()).filter(|index| starts(&rows[*index])).collect();
        let shown = listed(&leading);
        let problem = match found[..] {
            [index] => return Ok(index),
            [] => {
                let known: Vec<String> = rows.iter().map(|row| listed(&row[..row.len().min(leading.len())])).collect();
                let known: IndexSet<&str> = known.iter().map(String::as_str).collect();
                Problem::new("row", say!("no row starts with {shown}", "нет строки, которая начинается с {shown}"))
                    .help(suggest(&shown, known))
            }
            _ => {
                let longer = |index: &usize| listed(&rows[*index][..rows[*index].len().min(leading.len() + 1)]);
                let (count, longer) = (found.len(), found.iter().map(longer).collect::<Vec<_>>().join(", "));
                Problem::new("row", say!("{count} rows start with {shown}", "с {shown} начинается строк: {count}"))
                    .help(say!("Give more of the cells: {longer}.", "Укажите больше ячеек: {longer}."))
            }
        };
        Err(problem.at(&wanted.spot))
    }

    /// The row with the cells that a change names.
    fn with_cells(&self, row: &Node, change: &Node) -> Result<Node, Problem> {
        let mut cells = self.cells(row);
        let named: Vec<(usize, &Node)> =
            self.columns.iter().enumerate().filter_map(|(column, name)| Some((column, change.get(name)?))).collect();
        if named.is_empty() {
            let columns = self.columns.join(", ");
            let problem = Problem::new("missing-key", say!("this changes nothing", "здесь ничего не меняется"));
            return Err(problem.at(&change.spot).help(say!(
                "Give `to`, or a new value for one of: {columns}.",
                "Укажите `to` или новое значение одного из столбцов: {columns}."
            )));
        }
        // A row of the wrong length is reported when the lookup is compiled.
        if cells.len() != self.columns.len() || row.entries().len() > cells.len() {
            return Ok(row.clone());
        }
        let position = change.get("under").map(|heading| self.position(heading)).transpose()?;
        for (column, new) in named {
            cells[column] = match position {
                // The row keeps its columns across the page, so that a diff can pair them.
                None if column >= self.keys && cells[column].is_list() && !new.is_list() => {
                    new.with_kind(Kind::List(vec![new.clone(); cells[column].items().len()].into()))
                }
                None => new.clone(),
                Some(position) if column >= self.keys => self.with_one(&cells[column], position, new),
                Some(_) => {
                    let message = say!("a key is the same across the page", "ключ один для всей строки");
                    return Err(Problem::new("row", message)
                        .at(&new.spot)
                        .help(say!("Change it without `under`.", "Измените его без `under`.")));
                }
            };
        }
        Ok(row.with_kind(Kind::List(cells.into())))
    }

    fn position(&self, heading: &Node) -> Result<usize, Problem> {
        self.headings.iter().position(|own| alike(own, heading)).ok_or_else(|| {
            let (name, known) = (shown(heading), self.headings.iter().map(shown).collect::<Vec<_>>());
            let message = say!("there is no heading {name} under `across`", "в `across` нет заголовка {name}");
            Problem::new("row", message).at(&heading.spot).help(suggest(&name, known.iter().map(String::as_str)))
        })
    }

    /// The values across the page with one replaced. A single value stood for all of them.
    fn with_one(&self, cell: &Node, position: usize, new: &Node) -> Node {
        let mut values = if cell.is_list() { cell.items().to_vec() } else { vec![cell.clone(); self.headings.len()] };
        if let Some(value) = values.get_mut(position) {
            *value = new.clone();
        }
        cell.with_kind(Kind::List(values.into()))
    }
}

fn only_keys(change: &Node, known: &[&str]) -> Result<(), Problem> {
    let Some((key, _)) = change.entries().iter().find(|(key, _)| !known.contains(&key.str())) else { return Ok(()) };
    let message = say!("`{}` has no meaning in this change", "`{}` не имеет смысла в этом изменении", key.str());
    Err(Problem::new("unknown-key", message).at(&key.spot).help(suggest(key.str(), known.iter().copied())))
}

/// Spaces and trailing zeros make no difference.
fn alike(a: &Node, b: &Node) -> bool {
    if a.is_list() || b.is_list() {
        return all_alike(a.items(), b.items());
    }
    let number = |cell: &Node| cell.str().parse::<f64>().ok();
    a.str().replace(' ', "") == b.str().replace(' ', "") || number(a).is_some_and(|own| Some(own) == number(b))
}

fn all_alike(a: &[Node], b: &[Node]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| alike(a, b))
}

/// A cell as one would type it.
fn shown(cell: &Node) -> String {
    match cell.text() {
        Some(text) if text.chars().all(|c| c.is_alphanumeric() || "_.".contains(c)) => text.into(),
        Some(text) => format!("\"{text}\""),
        None => listed(if cell.is_list() { cell.items() } else { &[] }),
    }
}

fn listed(cells: &[Node]) -> String {
    format!("[{}]", cells.iter().map(shown).collect::<Vec<_>>().join(", "))
}
