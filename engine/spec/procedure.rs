//! A checked procedure. Nothing past this layer sees unchecked YAML.

use std::sync::{Arc, OnceLock};

use super::words::{Keywords, Vocabulary};
pub use super::written::{Draw, InputType, Ours, RangeEnd, Severity};
use super::{Ags, Chart, Forms, Gather, Lookup, Message, Outline, Passport, SpecFiles};
use crate::expr::{Aspect, Expr, Kind, SlotId, TableId, Type, Value};
use crate::lang::{Lang, Text};
use crate::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::quantity::Interval;
use crate::quantity::compare::Tolerance;
use crate::quantity::format::Precision;
use crate::source::{Spot, digest};

pub struct Procedure {
    /// `standard/name`
    pub id: String,
    pub edition: String,
    pub title: Text,
    pub(super) digest: OnceLock<String>,
    /// Inputs come first.
    pub slots: Vec<Slot>,
    pub tables: Vec<Table>,
    pub lookups: Vec<Lookup>,
    pub rules: Vec<Rule>,
    pub results: Vec<Published>,
    pub charts: Vec<Chart>,
    pub passport: Option<Passport>,
    pub superseded: Option<Superseded>,
    /// A formula that the auditor has asked to have worked.
    pub question: Option<Expr>,
    pub ags: Option<Ags>,
    pub gather: Option<Gather>,
    /// The fields, values and results, by name.
    pub names: IndexMap<String, SlotId>,
    /// Every text that formulas mention. A text value is a position here.
    pub symbols: IndexSet<String>,
    /// How many parts of formulas are worked out once per table.
    pub shared: usize,
    /// The items as written, for the editor's tools.
    pub outline: Outline,
    /// The vocabulary files, which are read only when a journal needs them.
    pub(super) words: SpecFiles,
    pub(super) keywords: OnceLock<Keywords>,
    pub(super) vocabulary: OnceLock<Vocabulary>,
    pub(super) result_spellings: OnceLock<HashMap<(String, bool), SlotId>>,
    pub(super) computed_spellings: OnceLock<HashMap<String, Vec<SlotId>>>,
    pub(super) spellings: OnceLock<HashMap<(Option<TableId>, String), SlotId>>,
}

/// The withdrawal of the procedure's standard.
pub struct Superseded {
    pub from: f64,
    pub by: Text,
    pub now: Option<Text>,
}

/// What the spec says of an item, for people.
#[derive(Clone, Debug)]
pub struct About {
    pub name: String,
    pub label: Text,
    pub symbol: Option<Text>,
    pub clause: Option<String>,
    pub interpretation: Option<Text>,
    pub spot: Spot,
}

/// A named value, or a column of a table.
pub struct Slot {
    pub about: About,
    pub table: Option<TableId>,
    pub ty: Type,
    pub precision: Precision,
    pub definition: Definition,
}

pub enum Definition {
    Input(Box<Input>),
    Formula(Box<Formula>),
    /// The column of the same name in the table that this one is derived from.
    Inherited(SlotId),
    /// The columns of the same name in the tables that this one is stacked from.
    Stacked(Vec<SlotId>),
    /// How an input is written, where that is not as a plain number.
    Written(SlotId, Aspect),
    /// The row's number, from 1. It also stands for its table as a whole.
    Row,
    /// The numbers of a table that is a range.
    Stepped,
    /// Written in a lookup.
    Listed(Arc<[Value]>),
}

#[derive(Default)]
pub struct Input {
    pub kind: InputType,
    pub aliases: Vec<String>,
    pub range: Option<Interval>,
    pub plausible: Option<Interval>,
    pub required: bool,
    pub fill_down: bool,
    pub sparse: bool,
    /// For a measurement, the columns that divide it into series.
    pub measured: Option<Vec<SlotId>>,
    pub otherwise: Option<Expr>,
    pub default: Option<Expr>,
    /// What else it might be where it is assumed.
    pub alternatives: Vec<Expr>,
    /// The spec names them, and they are not just all the values of its type.
    pub lists_alternatives: bool,
    /// How far a stated value may lie from what `otherwise` gives.
    pub tolerance: Tolerance,
    pub of_range: RangeEnd,
    pub forms: Forms,
}

pub struct Formula {
    pub value: Expr,
    pub when: Option<Expr>,
    pub provided: Option<(Expr, Message)>,
    /// A shown column whose cells may be left blank.
    pub optional: bool,
    /// How far a laboratory's own figure for it may be off.
    pub tolerance: Tolerance,
}

pub struct Table {
    /// Its row numbers; that slot also holds the table's name and label.
    pub row: SlotId,
    pub columns: IndexMap<String, SlotId>,
    pub rows: Rows,
    pub show: Vec<SlotId>,
}

pub enum Rows {
    Journal {
        aliases: Vec<String>,
        required: bool,
    },
    Listed(usize),
    /// From, to, and the step.
    Range(Box<[Expr; 3]>),
    Derived(Box<Derivation>),
    /// The rows of each of these tables in turn.
    Stacked(Vec<TableId>),
}

/// Filter, then sort, then group.
pub struct Derivation {
    pub from: TableId,
    pub filter: Option<Expr>,
    pub sort: Vec<Expr>,
    /// Columns of `from`. Without any, each row stays a row.
    pub keys: Vec<SlotId>,
    /// Only consecutive rows group together.
    pub runs: bool,
}

pub struct Rule {
    /// The label is the rule's title.
    pub about: About,
    pub severity: Severity,
    /// None for a rule of the standard.
    pub ours: Option<Ours>,
    pub each: Option<TableId>,
    pub when: Option<Expr>,
    pub check: Check,
    pub message: Message,
    pub help: Option<Message>,
    pub points: Vec<(Expr, Option<Message>)>,
    /// The rules whose failure would explain this one's.
    pub follows_from: Vec<String>,
    /// Every value that its outcome may rest on, found when first needed.
    pub(super) rests_on: OnceLock<HashSet<SlotId>>,
}

pub enum Check {
    Require(Expr),
    Recorded(Vec<SlotId>),
    Manual,
}

/// A result: a value that reports show.
pub struct Published {
    pub about: About,
    pub slot: SlotId,
    pub ty: Type,
    pub precision: Precision,
    /// For a result that shows a value defined elsewhere.
    pub when: Option<Expr>,
    pub optional: bool,
    pub aliases: Vec<String>,
    pub tolerance: Tolerance,
    /// The value before a correction, which no claim may pass for.
    pub not_nearer_to: Option<Expr>,
    /// What is added to the tolerance for this journal.
    pub leeway: Option<Expr>,
    pub also_right: Vec<Expr>,
    pub forms: Forms,
    pub claim_stands: bool,
}

impl Slot {
    pub fn input(&self) -> Option<&Input> {
        match &self.definition {
            Definition::Input(input) => Some(input),
            _ => None,
        }
    }

    /// The formulas that define it.
    pub fn formulas(&self) -> Vec<&Expr> {
        match &self.definition {
            Definition::Input(input) => {
                input.otherwise.iter().chain(&input.default).chain(&input.alternatives).collect()
            }
            Definition::Formula(formula) => {
                let guard = formula
                    .provided
                    .iter()
                    .flat_map(|(condition, cause)| std::iter::once(condition).chain(cause.formulas()));
                std::iter::once(&formula.value).chain(&formula.when).chain(guard).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Published {
    /// The formulas that say when it applies and which claims are right.
    pub fn formulas(&self) -> impl Iterator<Item = &Expr> {
        self.when.iter().chain(&self.not_nearer_to).chain(&self.leeway).chain(&self.also_right)
    }
}

impl Rule {
    pub fn condition(&self) -> Option<&Expr> {
        match &self.check {
            Check::Require(condition) => Some(condition),
            _ => None,
        }
    }
}

impl Table {
    pub fn derivation(&self) -> Option<&Derivation> {
        match &self.rows {
            Rows::Derived(derivation) => Some(derivation),
            _ => None,
        }
    }
}

impl About {
    /// Whether the spec gives it a label or a symbol, and not just a name.
    pub fn is_named(&self) -> bool {
        self.symbol.is_some()
            || self.label.ru.is_some()
            || !self.label.en.ends_with(&self.spot.text().replace('_', " "))
    }

    pub fn clause(&self) -> &str {
        self.clause.as_deref().unwrap_or_default()
    }
}

impl Procedure {
    /// The digest of all its files.
    pub fn digest(&self) -> &str {
        self.digest.get_or_init(|| digest(self.outline.files.iter().map(|(_, node)| node.spot.source.text.as_bytes())))
    }

    /// `standard/name@edition`
    pub fn full_id(&self) -> String {
        format!("{}@{}", self.id, self.edition)
    }

    pub fn slot(&self, id: SlotId) -> &Slot {
        &self.slots[id.0]
    }

    pub fn table(&self, id: TableId) -> &Table {
        &self.tables[id.0]
    }

    pub fn table_about(&self, id: TableId) -> &About {
        &self.slot(self.table(id).row).about
    }

    pub fn table_ids(&self) -> impl Iterator<Item = TableId> + use<> {
        (0..self.tables.len()).map(TableId)
    }

    pub fn slot_ids(&self) -> impl Iterator<Item = SlotId> + use<> {
        (0..self.slots.len()).map(SlotId)
    }

    pub fn journal_tables(&self) -> impl Iterator<Item = TableId> {
        self.table_ids().filter(|&id| matches!(self.table(id).rows, Rows::Journal { .. }))
    }

    /// The journal's table that a table is, or is derived from.
    pub fn journal_table_of(&self, id: TableId) -> Option<TableId> {
        match &self.table(id).rows {
            Rows::Journal { .. } => Some(id),
            Rows::Derived(derivation) => self.journal_table_of(derivation.from),
            Rows::Listed(_) | Rows::Range(_) | Rows::Stacked(_) => None,
        }
    }

    /// The columns of its own table that a column may be derived from, short of other required ones.
    pub fn sources(&self, id: SlotId) -> IndexSet<SlotId> {
        let mut found = IndexSet::from_iter([id]);
        let mut next = 0;
        while let Some(&slot) = found.get_index(next) {
            next += 1;
            for formula in self.slot(slot).formulas().into_iter().filter(|_| slot == id || !self.is_required(slot)) {
                formula.walk(&mut |expr| match expr.kind {
                    Kind::Slot(other) | Kind::Stated(other) if self.slot(other).table == self.slot(id).table => {
                        _ = found.insert(other)
                    }
                    _ => {}
                });
            }
        }
        found.retain(|slot| *slot != id && !self.is_required(*slot));
        found
    }

    pub fn keywords(&self) -> &Keywords {
        self.keywords.get_or_init(|| Keywords::read(&self.words, &mut Default::default()))
    }

    pub fn vocabulary(&self) -> &Vocabulary {
        self.vocabulary.get_or_init(|| Vocabulary::of(self, &self.words))
    }

    /// The fields of a journal, or the columns of one of its tables.
    pub fn inputs(&self, table: Option<TableId>) -> impl Iterator<Item = SlotId> {
        self.slot_ids().filter(move |&id| self.slot(id).table == table && self.slot(id).input().is_some())
    }

    /// The table that a slot stands for, if it is a table's row numbers.
    pub fn as_table(&self, id: SlotId) -> Option<TableId> {
        self.slot(id).table.filter(|&table| self.table(table).row == id)
    }

    pub fn is_required(&self, id: SlotId) -> bool {
        match self.as_table(id) {
            Some(table) => matches!(self.table(table).rows, Rows::Journal { required: true, .. }),
            None => self.slot(id).input().is_some_and(|input| input.required),
        }
    }

    /// `name`, or `table.name` for a column.
    pub fn path(&self, id: SlotId) -> String {
        let slot = self.slot(id);
        match slot.table.filter(|_| self.as_table(id).is_none()) {
            Some(table) => format!("{}.{}", self.table_about(table).name, slot.about.name),
            None => slot.about.name.clone(),
        }
    }

    /// The slot at a [`path`](Self::path).
    pub fn find(&self, path: &str) -> Option<SlotId> {
        let name = path.rsplit('.').next().unwrap_or(path);
        let is_at = |id: &SlotId| [name, path].contains(&&*self.slot(*id).about.name) && self.path(*id) == path;
        self.names.get(path).copied().or_else(|| self.slot_ids().find(is_at))
    }

    pub fn rule(&self, name: &str) -> Option<&Rule> {
        self.rules.iter().find(|rule| rule.about.name == name)
    }

    pub fn standard(&self) -> &str {
        super::files::standard_of(&self.id)
    }

    pub fn label(&self, id: SlotId, lang: Lang) -> &str {
        self.slot(id).about.label.get(lang)
    }

    /// What a journal may hold at its top level, or in a table.
    pub fn entries(&self, table: Option<TableId>) -> impl Iterator<Item = SlotId> {
        let tables = self.journal_tables().filter(move |_| table.is_none());
        self.inputs(table).chain(tables.map(|id| self.table(id).row))
    }
}
