//! How a journal's readings differ from its earlier ones.

use serde::Serialize;
use serde_json::Value;
use similar::{Algorithm, DiffOp};

use super::line::{Line, Readings};
use crate::expr::{SlotId, Type};
use crate::journal::Journal;
use crate::lang::{Lang, tr};
use crate::maps::IndexMap;
use crate::quantity::date;
use crate::quantity::format::{self, Precision};
use crate::source::{Spot, last_name, limits};
use crate::spec::{Catalog, Procedure};

/// Where the first and the last change are more rows apart, those are compared one by one, without looking for rows put in or taken out.
const MOST_ALIGNED: usize = 5000;

/// From the kind that most needs a second look to the one that least does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Altered,
    Removed,
    /// Rows or cells put in can make a finding go away as well as a changed figure can.
    Inserted,
    Added,
    /// A figure that the laboratory worked out.
    Claim,
    Renumbered,
}

#[derive(Clone, Serialize)]
pub struct Change {
    pub kind: Kind,
    /// The input's label, and the row.
    pub what: String,
    pub old: String,
    pub new: String,
    #[serde(rename = "location", serialize_with = "locate")]
    pub spot: Option<Spot>,
}

fn locate<S: serde::Serializer>(spot: &Option<Spot>, serializer: S) -> Result<S::Ok, S::Error> {
    spot.as_ref().map(Spot::location).serialize(serializer)
}

impl Change {
    pub fn touches_readings(&self) -> bool {
        self.kind <= Kind::Inserted
    }
}

struct Comparer<'a> {
    line: &'a Line,
    old: &'a Readings,
    /// The earlier procedure, which names the inputs that today's lacks.
    former: Option<&'a Procedure>,
    journal: &'a Journal,
    lang: Lang,
    changes: Vec<Change>,
    /// The kinds of those past the limit.
    unlisted: Vec<Kind>,
}

/// Each column's path, with its cells before and after.
type Columns<'a> = Vec<(&'a str, [&'a [Value]; 2])>;

pub fn since(line: &Line, journal: &Journal, catalog: &Catalog, lang: Lang) -> Vec<Change> {
    let is_changed = !line.procedure.is_empty() && line.content != journal.content();
    let former = is_changed.then(|| catalog.get(&line.procedure).ok()).flatten();
    let compare = |old: Readings| {
        let former = former.as_deref();
        between(Comparer { line, old: &old, former, journal, lang, changes: Vec::new(), unlisted: Vec::new() })
    };
    let mut changes = if is_changed { compare(line.readings().unwrap_or_default()) } else { Vec::new() };
    if is_changed && line.procedure != journal.procedure.id {
        let (what, new) = (tr!(lang, "Kind of test", "Вид испытания"), journal.procedure.title.get(lang).into());
        let old = former.as_ref().map_or(&line.procedure[..], |former| former.title.get(lang)).into();
        changes.insert(0, Change { kind: Kind::Altered, what, old, new, spot: None });
    }
    // A journal without a number goes by its file's name.
    let (old, new) = (line.id(), &journal.id);
    if old != new
        && !(last_name(&line.source).contains(old) && last_name(&journal.source).contains(new) && changes.is_empty())
    {
        let what = tr!(lang, "Number of the journal", "Номер журнала");
        changes.push(Change { kind: Kind::Renumbered, what, old: old.into(), new: new.clone(), spot: None });
    }
    changes
}

fn between(mut comparer: Comparer) -> Vec<Change> {
    let (old, new) = (comparer.old, comparer.journal.readings());
    let mut tables: IndexMap<&str, Columns> = IndexMap::default();
    for path in new.keys().chain(old.keys().filter(|path| !new.contains_key(*path))) {
        let sides = [old, &new].map(|side| side.get(path).unwrap_or(&Value::Null));
        if sides.iter().any(|side| side.is_array()) {
            let table = if path.starts_with("reported.") { path } else { path.split('.').next().unwrap_or(path) };
            tables
                .entry(table)
                .or_default()
                .push((path, sides.map(|side| side.as_array().map_or(&[][..], Vec::as_slice))));
        } else {
            comparer.cell(path, None, sides);
        }
    }
    tables.values().for_each(|columns| comparer.table(columns));
    comparer.changes.sort_by_key(|change| change.kind);
    let rest = comparer.unlisted.iter().min().map(|&kind| {
        let what = tr!(comparer.lang, "Further changes, not listed", "Прочие изменения, не перечисленные здесь");
        Change { kind, what, old: "—".into(), new: comparer.unlisted.len().to_string(), spot: None }
    });
    comparer.changes.extend(rest);
    comparer.changes
}

impl Comparer<'_> {
    fn table(&mut self, columns: &Columns) {
        let count = |side: usize| columns.iter().map(|(_, sides)| sides[side].len()).max().unwrap_or(0);
        let cell = |cells: &[Value], row: usize| cells.get(row).cloned().unwrap_or_default();
        // A column that only one side has must not make every row look different.
        let shared = || columns.iter().filter(|(_, sides)| sides.iter().all(|cells| !cells.is_empty()));
        let row =
            |side: usize, row: usize| shared().map(|(_, sides)| cell(sides[side], row)).collect::<Value>().to_string();
        let [old, new] = [0, 1].map(|side| (0..count(side)).map(|at| row(side, at)).collect::<Vec<_>>());
        let start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
        let end = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(a, b)| a == b).count();
        let [old_end, new_end] = [&old, &new].map(|rows| rows.len() - end);
        let runs = match old_end.max(new_end) - start {
            _ if old.len() == new.len() => vec![(0..old.len(), 0..new.len())],
            between if between > MOST_ALIGNED => {
                vec![(0..old_end, 0..new_end), (old_end..old.len(), new_end..new.len())]
            }
            _ => {
                let steps = similar::capture_diff_slices(Algorithm::Myers, &old, &new);
                steps.iter().map(|step: &DiffOp| (step.old_range(), step.new_range())).collect()
            }
        };
        for (before, after) in runs {
            let paired = before.len().min(after.len());
            for (was, is) in before.clone().zip(after.clone()) {
                columns
                    .iter()
                    .for_each(|(path, [old, new])| self.cell(path, Some(is), [&cell(old, was), &cell(new, is)]));
            }
            before.skip(paired).for_each(|row| self.whole_row(columns, 0, row));
            after.skip(paired).for_each(|row| self.whole_row(columns, 1, row));
        }
    }

    /// Whether there is room for one more change. If not, it is only counted.
    fn lists(&mut self, kind: Kind) -> bool {
        let has_room = self.changes.len() < limits::CHANGES_PER_JOURNAL;
        self.unlisted.extend((!has_room).then_some(kind));
        has_room
    }

    fn slot(&self, path: &str) -> Option<SlotId> {
        self.journal.procedure.find(path.trim_start_matches("reported."))
    }

    /// Today's procedure if it has this path, or else the earlier one.
    fn named(&self, path: &str) -> Option<(&Procedure, SlotId)> {
        let mut procedures = std::iter::once(&*self.journal.procedure).chain(self.former);
        procedures.find_map(|own| Some((own, own.find(path.trim_start_matches("reported."))?)))
    }

    fn cell(&mut self, path: &str, row: Option<usize>, [old, new]: [&Value; 2]) {
        let is_same = |(a, b): (f64, f64)| crate::quantity::compare::equal(a, b);
        if old == new || old.as_f64().zip(new.as_f64()).is_some_and(is_same) {
            return;
        }
        let (slot, lang, is_claim) = (self.slot(path), self.lang, path.starts_with("reported."));
        // A finding may have rested on the default, so to state something else is to change it.
        let assumed = self.line.assumed.get(path).map(|own| &own.value).filter(|own| old.is_null() && *own != new);
        let kind = match (old.is_null(), new.is_null()) {
            _ if is_claim => Kind::Claim,
            _ if assumed.is_some() => Kind::Altered,
            // A blank among a column's readings has been filled in.
            (true, _) if row.is_some() && self.old.contains_key(path) => Kind::Inserted,
            (true, _) => Kind::Added,
            (_, true) => Kind::Removed,
            _ => Kind::Altered,
        };
        if !self.lists(kind) {
            return;
        }
        let mut what =
            self.named(path).map_or(path, |(procedure, slot)| procedure.about(slot).label.get(lang)).to_string();
        what.extend(is_claim.then(|| tr!(lang, " (reported)", " (заявлено)")));
        what.extend(row.map(|row| tr!(lang, ", row {}", ", строка таблицы {}", row + 1)));
        let claim =
            || self.journal.claims.iter().find(|claim| Some(self.journal.procedure.results[claim.result].slot) == slot);
        let spot = if is_claim {
            claim().map(|claim| claim.spot.clone())
        } else {
            // A cell that is empty now has no place of its own.
            slot.filter(|_| kind != Kind::Removed).and_then(|slot| self.journal.spot(slot, row))
        };
        let spot = spot.filter(|spot| !spot.source.is_given());
        let as_assumed = |value| tr!(lang, "{} (assumed)", "{} (по умолчанию)", self.show(path, value));
        let (old, new) = (assumed.map_or_else(|| self.show(path, old), as_assumed), self.show(path, new));
        self.changes.push(Change { kind, what, old, new, spot });
    }

    fn whole_row(&mut self, columns: &Columns, side: usize, row: usize) {
        let (procedure, lang, path) = (&self.journal.procedure, self.lang, columns[0].0);
        let kind = if path.starts_with("reported.") { Kind::Claim } else { [Kind::Removed, Kind::Inserted][side] };
        if !self.lists(kind) {
            return;
        }
        let cells = columns
            .iter()
            .filter_map(|(path, sides)| Some((path, sides[side].get(row).filter(|cell| !cell.is_null())?)));
        let mut sides = [String::from("—"), String::from("—")];
        sides[side] = cells.map(|(path, cell)| self.show(path, cell)).collect::<Vec<_>>().join("; ");
        let table = self.slot(path).and_then(|slot| procedure.slot(slot).table);
        let table = table.map_or(path, |table| procedure.table_about(table).label.get(lang));
        let what = tr!(lang, "{table}, the whole of row {}", "{table}, строка таблицы {} целиком", row + 1);
        let spot = self.slot(path).and_then(|slot| self.journal.spot(slot, Some(row))).filter(|_| side == 1);
        let [old, new] = sides;
        self.changes.push(Change { kind, what, old, new, spot });
    }

    fn show(&self, path: &str, value: &Value) -> String {
        let (named, lang) = (self.named(path), self.lang);
        let (procedure, slot) = named.map_or((&*self.journal.procedure, None), |(own, slot)| (own, Some(slot)));
        let result = procedure.results.iter().find(|result| path.starts_with("reported.") && Some(result.slot) == slot);
        let ty = result.map(|result| &result.ty).or(slot.map(|slot| &procedure.slot(slot).ty)).unwrap_or(&Type::Any);
        match (value, value.as_f64()) {
            (_, Some(number)) => format::quantity(number * ty.unit().scale, ty.unit(), Precision::Digits(10), lang),
            (Value::Bool(flag), _) => (if *flag { lang.pick("yes", "да") } else { lang.pick("no", "нет") }).into(),
            (Value::String(text), _) if let (Type::Date, Ok(day)) = (ty, date::parse(text, "")) => {
                date::show(day, lang)
            }
            (Value::String(text), _) => procedure.word(text, ty, lang).into(),
            _ => "—".into(),
        }
    }
}
