//! Labels that are a spec's own names, or that a mapping file explains. YAML and JSON take no others.

use super::mapping::Mapping;
use super::raw::Heading;
use crate::expr::{SlotId, TableId};
use crate::lang::{Text, say};
use crate::quantity::Unit;
use crate::sheet::Entry;
use crate::source::Problem;
use crate::spec::words::Keyword;
use crate::spec::{Definition, Procedure};
use crate::spelling::{bare, fold, nearest, suggest};

/// Splits `pressure [kPa]` or `Давление p, кПа` into what `find` recognises and the unit.
pub fn split_unit<T>(label: &str, find: impl Fn(&str) -> Option<T>) -> Option<(T, &str)> {
    let label = bare(label);
    if let Some(found) = find(label) {
        return Some((found, ""));
    }
    if label.len() > 400 {
        return None;
    }
    // Forms often put a quantity's symbol after its name.
    let without_symbol = |name: &str| {
        let (name, symbol) = name.rsplit_once(' ')?;
        let letters = symbol.chars().count() <= 2 && symbol.chars().all(char::is_alphabetic);
        find(name.trim_end_matches(','))
            .filter(|_| letters && (symbol.chars().count() == 1 || Unit::parse(symbol).is_err()))
    };
    // A slash is tried last, since units hold slashes of their own.
    let mut marks = label
        .rmatch_indices(&['[', '(', ','][..])
        .chain(label.rmatch_indices(&[' ', '_'][..]))
        .chain(label.match_indices(&['/'][..]));
    let split = marks.find_map(|(at, mark)| {
        let (name, unit) = (bare(&label[..at]), unit_after_mark(&label[at + 1..])?);
        let set_off = matches!(mark, "[" | "(" | ",");
        // After a mere space, `t` or `h` is more likely a symbol than a tonne or an hour.
        let sure = Unit::parse(unit).is_ok()
            && unit != "1"
            && (mark != " " || !matches!(unit, "t" | "h" | "s" | "S" | "H" | "d" | "N" | "T" | "D"));
        let found = find(name).or_else(|| without_symbol(name).filter(|_| sure));
        found.filter(|_| !unit.is_empty() && (sure || set_off)).map(|found| (found, unit))
    });
    let numbered = || ["№", " No.", " no."].iter().find_map(|sign| find(label.strip_suffix(sign)?));
    split.or_else(|| Some((without_symbol(label).or_else(numbered)?, "")))
}

/// Drops the brackets that close around a unit, and keeps its own. `None` if the mark stood inside the unit.
fn unit_after_mark(rest: &str) -> Option<&str> {
    let closes_more = |text: &str| text.matches([')', ']']).count() > text.matches(['(', '[']).count();
    let mut unit = rest.trim();
    while closes_more(unit) {
        match unit.strip_suffix([')', ']']) {
            Some(shorter) => unit = shorter.trim_end(),
            None => return Some(unit).filter(|_| !unit.contains(")/")),
        }
    }
    Some(unit)
}

/// A procedure's vocabulary, as widened by a laboratory's mapping.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub procedure: &'a Procedure,
    pub mapping: &'a Mapping,
}

impl Names<'_> {
    /// The field or table, or the column of `table`, that a label names; and the unit it gives.
    pub fn find<'s>(&'s self, table: Option<TableId>, label: &'s str) -> Option<(SlotId, &'s str)> {
        // A result's symbol `E` is not the input `e`.
        let is_result = |name: &str| {
            table.is_none()
                && name.chars().count() == 1
                && self
                    .procedure
                    .recognise_result(name)
                    .is_some_and(|result| self.procedure.slot(result).about.name != name)
        };
        self.mapped(label, |name| self.procedure.recognise(table, name).filter(|_| !is_result(name)))
    }

    /// The same for a result.
    pub fn find_result<'s>(&'s self, label: &'s str) -> Option<(SlotId, &'s str)> {
        self.mapped(label, |name| self.procedure.recognise_result(name))
    }

    fn mapped<'s>(&'s self, label: &'s str, find: impl Fn(&str) -> Option<SlotId>) -> Option<(SlotId, &'s str)> {
        let through_mapping = || {
            let (target, unit) = split_unit(label, |name| self.mapping.name(name))?;
            split_unit(target, &find).map(|(slot, own_unit)| (slot, if unit.is_empty() { own_unit } else { unit }))
        };
        let mapped = if self.mapping.has_names() { through_mapping() } else { None };
        mapped.or_else(|| split_unit(label, &find))
    }

    pub fn keyword(&self, label: &str) -> Option<Keyword> {
        self.procedure.keywords().of(self.mapping.name(label).unwrap_or(label))
    }

    /// The computed column of a table, or of one derived from it, that has this very name or label.
    pub fn find_computed<'s>(&'s self, table: TableId, label: &'s str) -> Option<(SlotId, &'s str)> {
        let procedure = self.procedure;
        let derived =
            procedure.table_ids().filter(|&own| own != table && procedure.journal_table_of(own) == Some(table));
        let shown = derived.flat_map(|own| &procedure.table(own).show);
        let columns: Vec<SlotId> = procedure.table(table).columns.values().chain(shown).copied().collect();
        self.mapped(label, |name| {
            let named = procedure.computed_as(&fold(name));
            let computed =
                columns.iter().filter(|slot| matches!(procedure.slot(**slot).definition, Definition::Formula(_)));
            let spelled = |slot: &SlotId| named.contains(slot) || (name.contains('.') && procedure.path(*slot) == name);
            computed.copied().find(spelled)
        })
    }

    pub fn heading(&self, table: Option<TableId>, label: &Entry) -> Result<Heading, Problem> {
        let found = self.find(table, label.text()).map(|(slot, unit)| Heading::new(slot, unit, label.spot.clone()));
        found.ok_or_else(|| self.unknown(table, label))
    }

    pub fn result_heading(&self, label: &Entry) -> Result<Heading, Problem> {
        let found = self.find_result(label.text()).map(|(slot, unit)| Heading::new(slot, unit, label.spot.clone()));
        found.ok_or_else(|| {
            let (name, id) = (label.text(), &self.procedure.id);
            let message = say!("{id} has no result `{name}`", "у методики {id} нет результата `{name}`");
            let names = self.procedure.results.iter().map(|result| result.about.name.as_str());
            Problem::new("unknown-key", message).at(&label.spot).help(suggest(name, names))
        })
    }

    /// The spelling that `label` is most likely a slip for.
    pub fn near(&self, table: Option<TableId>, label: &str) -> Option<&str> {
        let spellings = self.procedure.entries(table).flat_map(|slot| self.procedure.spellings(slot));
        let keywords = ["procedure", "reported"].into_iter().filter(|_| table.is_none());
        nearest(label.split([',', '[', '(']).next().unwrap_or(label), spellings.chain(keywords))
    }

    pub fn unknown(&self, table: Option<TableId>, label: &Entry) -> Problem {
        let (name, id) = (label.text(), &self.procedure.id);
        let message = match table.map(|table| &self.procedure.table_about(table).name) {
            Some(table) => {
                say!("the table `{table}` has no column `{name}`", "столбец `{name}` таблицы `{table}` не распознан")
            }
            None => say!("{id} has no input `{name}`", "у методики {id} нет поля `{name}`"),
        };
        let help: Text = match self.near(table, name) {
            _ if table.is_none() && self.find_result(name).is_some() => {
                say!("It is a result: put it under `reported`.", "Это результат: укажите его в разделе `reported`.")
            }
            Some(near) => suggest(near, [near]),
            None => say!(
                "`geoaudit show {id}` lists the inputs. A mapping file (--map) can rename or ignore a laboratory's own.",
                "Список полей даёт `geoaudit show {id}`. Свои названия лаборатории задаёт или исключает файл соответствий (--map)."
            ),
        };
        Problem::new("unknown-key", message).at(&label.spot).help(help)
    }
}
