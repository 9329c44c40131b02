//! Checking a gathered spec. Items are declared first and checked on demand, so their order
//! does not matter, and every error is reported in one run.

mod ags;
mod charts;
mod gather;
mod inputs;
mod lookups;
mod messages;
mod names;
mod passport;
mod rules;
mod stacks;
mod tables;
mod values;

use std::sync::{Arc, OnceLock};

use super::outline::Gatherer;
use super::strict::{Reader, Scalar, Words, wrong_shape};
use super::{About, Definition, Item, Lookup, Procedure, Section, Slot, SpecFiles, Superseded, Table, written};
use crate::expr::syntax::Formulas;
use crate::expr::{Checker, Choice, Context, Expr, Failed, LookupId, SlotId, SpecFunction, TableId, Type};
use crate::lang::{Lang, Phrase, Text, lowered, say};
use crate::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::quantity::format::Precision;
use crate::quantity::{Unit, date};
use crate::source::yaml::Node;
use crate::source::{Problem, Spot};
use crate::spelling::suggest;

/// What a name at the top level of a spec stands for.
#[derive(Clone)]
enum Meaning {
    Slot(SlotId),
    Table(TableId),
    Lookup(LookupId),
    Function(SpecFunction),
    /// Its declaration was wrong, and has been reported.
    Broken,
}

/// A declared item whose formulas are still to be checked.
enum Work {
    Fallbacks(SlotId, Box<written::Input>, Context),
    Formula(SlotId, Box<written::Value>, Context),
    Rows(TableId, Box<written::Table>, Context),
    Keys(LookupId, Box<written::Lookup>, Context),
}

enum State {
    Waiting(Work),
    Checking,
    /// How deep its evaluation can nest.
    Done(usize),
    Failed,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Task {
    Slot(SlotId),
    Table(TableId),
    Lookup(LookupId),
}

#[derive(Default)]
struct Compiler {
    reader: Reader,
    formulas: Arc<Formulas>,
    slots: Vec<Slot>,
    tables: Vec<Table>,
    lookups: Vec<Lookup>,
    /// The table of each lookup's rows, once something asks for it.
    lookup_tables: HashMap<LookupId, TableId>,
    /// The `choices` of computed values.
    choices: Vec<Arc<Choice>>,
    names: IndexMap<String, (Meaning, Spot)>,
    tasks: IndexMap<Task, State>,
    /// The tasks being checked, outermost first.
    stack: Vec<Task>,
    symbols: IndexSet<String>,
    shared: usize,
    nesting: usize,
}

/// As much of a procedure as could be compiled. Unless there are no problems, it is fit only for lint.
pub struct Draft {
    pub procedure: Procedure,
    pub problems: Vec<Problem>,
    /// Every file that it calls for was read.
    pub whole: bool,
}

pub fn procedure(files: &SpecFiles, id: &str, path: &str, question: Option<&Node>) -> Result<Procedure, Vec<Problem>> {
    let Draft { procedure, problems, .. } = draft(files, id, path, question);
    if problems.is_empty() { Ok(procedure) } else { Err(problems) }
}

pub fn draft(files: &SpecFiles, id: &str, path: &str, question: Option<&Node>) -> Draft {
    let Gatherer { reader, outline, whole, lost, .. } = Gatherer::gather(files, path);
    let gathering_problems = reader.problems.len();
    let mut compiler = Compiler { reader, formulas: files.formulas.clone(), ..Compiler::default() };
    let items = |section| outline.items.iter().filter(move |item: &&Item| item.section == section);
    items(Section::Inputs).for_each(|item| compiler.declare_input(item));
    items(Section::Functions).for_each(|item| compiler.declare_function(item));
    items(Section::Lookups).for_each(|item| compiler.declare_lookup(item));
    items(Section::Values).for_each(|item| compiler.declare_value(item));
    let results: Vec<_> = items(Section::Results).filter_map(|item| compiler.declare_result(item)).collect();
    let shown = compiler.declare_tables(items(Section::Tables));
    for task in compiler.tasks.keys().copied().collect::<Vec<_>>() {
        let _ = compiler.complete(task, None);
    }
    shown.iter().for_each(|(table, names)| compiler.show_columns(*table, names));
    compiler.check_rule_names(items(Section::Rules));
    let rules = items(Section::Rules).filter_map(|item| compiler.rule(item, &outline.items).ok()).collect();
    let results: Vec<_> =
        results.into_iter().filter_map(|(item, written)| compiler.result(item, &written).ok()).collect();
    let charts = items(Section::Charts).filter_map(|item| compiler.chart(item).ok()).collect();
    let chart_names: Vec<&str> = items(Section::Charts).map(|item| item.name.as_str()).collect();
    let passport = outline.passport.as_ref().and_then(|node| compiler.passport(node, &chart_names));
    let superseded = outline.superseded.as_ref().and_then(|node| compiler.superseded(node));
    let question = question.and_then(|node| compiler.any_formula(node, &Context::default()).ok());
    let ags = outline.ags.as_ref().filter(|_| whole).and_then(|node| compiler.ags(node, &results));
    let gather = outline.gather.as_ref().filter(|_| whole).and_then(|node| compiler.gather(node, files));
    if let (None, true, Ok(own)) = (&outline.edition, whole, files.parsed(path)) {
        let problem =
            Problem::new("missing-key", say!("the edition is not named", "не указана редакция")).at(&own.spot);
        compiler.report(problem.help(say!(
            "Add `edition: ...` here, or in standard.yaml beside this file.",
            "Добавьте `edition: ...` здесь или в standard.yaml рядом с этим файлом."
        )));
    }
    let Compiler { reader: Reader { mut problems }, slots, tables, lookups, names, symbols, shared, .. } = compiler;
    let may_be_lost = |problem: &mut Problem| {
        let is_listed = |(spot, _): &(Spot, Text)| lost.iter().any(|name| name == spot.text());
        problem.code == "unknown-name" && (!whole || problem.labels.iter().any(is_listed))
    };
    problems.extract_if(gathering_problems.., may_be_lost).for_each(drop);
    let place = |problem: &Problem| problem.labels.first().map(|(spot, _)| (spot.source.name.clone(), spot.span));
    problems.sort_by_cached_key(place);
    let mut seen = HashSet::default();
    problems.retain(|problem| seen.insert((problem.location().map(|at| at.to_string()), problem.message.en.clone())));
    let names = names.into_iter().filter_map(|(name, (meaning, _))| match meaning {
        Meaning::Slot(slot) => Some((name, slot)),
        _ => None,
    });
    let procedure = Procedure {
        id: id.into(),
        edition: outline.edition.clone().unwrap_or_default(),
        title: outline.title.clone().unwrap_or_else(|| id.into()),
        digest: OnceLock::new(),
        names: names.collect(),
        slots,
        tables,
        lookups,
        rules,
        results,
        charts,
        passport,
        superseded,
        question,
        ags,
        gather,
        symbols,
        shared,
        outline,
        words: files.only(|path| super::words::written::standard_of(path).is_some()),
        keywords: OnceLock::new(),
        vocabulary: OnceLock::new(),
        result_spellings: OnceLock::new(),
        computed_spellings: OnceLock::new(),
        spellings: OnceLock::new(),
    };
    Draft { procedure, problems, whole }
}

impl Item {
    fn context(&self, table: Option<TableId>) -> Context {
        Context { table, prefix: Arc::clone(&self.prefix) }
    }

    /// A part that is used twice has each symbol twice, so the owner goes with it.
    fn owning(&self, about: About) -> About {
        let symbol = about.symbol.map(|symbol| match (&self.mark, &self.owner) {
            (Some(mark), _) => Text::build(|lang| marked(symbol.get(lang), mark.get(lang))),
            (_, Some(owner)) => Text::build(|lang| format!("{} ({})", symbol.get(lang), lowered(owner.get(lang)))),
            _ => symbol,
        });
        About { label: self.owned(about.label), symbol, ..about }
    }

    /// A label or title of this item, behind its owner's.
    fn owned(&self, text: Text) -> Text {
        match &self.owner {
            Some(owner) => {
                let join = |lang: Lang| format!("{}: {}", owner.get(lang), lowered(text.get(lang)));
                Text { en: join(Lang::En), ru: text.ru.as_ref().map(|_| join(Lang::Ru)) }
            }
            None => text,
        }
    }
}

/// A symbol with a mark at the end of its subscript; a ratio has it on both sides.
fn marked(symbol: &str, mark: &str) -> String {
    let side = |side: &str| {
        let (base, power) = side.split_at(side.find('^').unwrap_or(side.len()));
        format!("{base}{}{mark}{power}", if base.contains('_') { ',' } else { '_' })
    };
    symbol.split('/').map(side).collect::<Vec<_>>().join("/")
}

impl Compiler {
    fn report(&mut self, problem: Problem) -> Failed {
        self.reader.problems.push(problem);
        Failed
    }

    /// Checks a task unless that is done, and gives its depth. `user` is where it is asked for.
    fn complete(&mut self, task: Task, user: Option<&Spot>) -> Result<usize, Failed> {
        let Some(state) = self.tasks.get_mut(&task) else { return Ok(1) };
        let work = match std::mem::replace(state, State::Checking) {
            State::Waiting(work) => work,
            State::Checking => return Err(self.cycle(task, user)),
            State::Done(depth) => {
                *state = State::Done(depth);
                return Ok(depth);
            }
            State::Failed => {
                *state = State::Failed;
                return Err(Failed);
            }
        };
        self.stack.push(task);
        self.nesting += 1;
        let depth = match work {
            Work::Fallbacks(slot, written, context) => self.fallbacks(slot, &written, &context),
            Work::Formula(slot, written, context) => self.define(slot, &written, &context),
            Work::Rows(table, written, context) => self.derive(table, &written, &context),
            Work::Keys(lookup, written, context) => self.lookup_keys(lookup, &written, &context),
        };
        self.nesting -= 1;
        self.stack.pop();
        self.tasks.insert(task, depth.map_or(State::Failed, State::Done));
        depth
    }

    /// Whether something of that name is declared, and has an error that has been reported.
    fn has_failed(&self, name: &str) -> bool {
        matches!(self.names.get(name), Some((Meaning::Broken, _)))
            || self
                .tasks
                .iter()
                .any(|(task, state)| matches!(state, State::Failed) && self.task_about(*task).name == name)
    }

    fn task_about(&self, task: Task) -> &About {
        match task {
            Task::Slot(slot) => &self.slots[slot.0].about,
            Task::Table(table) => &self.slots[self.tables[table.0].row.0].about,
            Task::Lookup(lookup) => &self.lookups[lookup.0].about,
        }
    }

    fn cycle(&mut self, task: Task, user: Option<&Spot>) -> Failed {
        let circle = self.stack.iter().skip_while(|known| **known != task).chain([&task]);
        let names: Vec<&str> = circle.map(|task| self.task_about(*task).name.as_str()).collect();
        let about = self.task_about(task);
        let problem = Problem::new(
            "cycle",
            say!(
                "`{}` depends on itself: {}",
                "величина `{}` зависит от самой себя: {}",
                about.name,
                names.join(" → ")
            ),
        );
        let problem =
            user.iter().fold(problem, |problem, spot| problem.label(spot, say!("used here", "используется здесь")));
        let help = say!(
            "Break the circle. Inside a table a bare name means its column; `stated(x)` is an input without its fallback.",
            "Разорвите круг. Внутри таблицы имя без точки означает её столбец; `stated(x)` — значение из журнала, без замены расчётным."
        );
        self.report(problem.label(&about.spot, say!("defined here", "определена здесь")).help(help))
    }

    fn add_slot(&mut self, about: About, table: Option<TableId>, ty: Type, definition: Definition) -> SlotId {
        self.slots.push(Slot { about, table, ty, precision: Precision::default(), definition });
        SlotId(self.slots.len() - 1)
    }

    fn about(
        &mut self,
        name: &str,
        key: &Node,
        label: &Option<Words>,
        clause: &Option<Scalar>,
        interpretation: &Option<Words>,
    ) -> About {
        About {
            name: name.into(),
            label: self.reader.text(label).unwrap_or_else(|| name.replace('_', " ").into()),
            symbol: None,
            clause: clause.as_ref().map(|clause| clause.str().into()),
            interpretation: self.reader.text(interpretation),
            spot: key.spot.clone(),
        }
    }

    fn superseded(&mut self, node: &Node) -> Option<Superseded> {
        let written::Superseded { from, by, now } = self.reader.read(node)?;
        let day = date::parse(from.str(), "")
            .map_err(|_| self.report(wrong_shape(&from.0, say!("a date such as 2024-01-31", "дата вида 2024-01-31"))));
        Some(Superseded { from: day.ok()?, by: self.reader.text(&Some(by))?, now: self.reader.text(&now) })
    }

    fn unit(&mut self, node: &Node) -> Result<Unit, Failed> {
        Unit::parse(node.str()).map_err(|error| {
            let near = suggest(node.str(), Unit::simple_names());
let help = say!(with near; "{near} Compound units look like `kN/m2` or `N*m`.", "{near} Составные единицы пишут так: `kN/m2`, `N*m`.");
            self.report(Problem::new("unit", error.text()).at(&node.spot).help(help))
        })
    }

    /// Any formula, even one that gives a whole column.
    fn any_formula(&mut self, node: &Node, context: &Context) -> Result<Expr, Failed> {
        // What `table.column` means here depends on how the current table is derived.
        context.table.map(|table| self.complete(Task::Table(table), Some(&node.spot))).transpose()?;
        Checker::check(self, context, node, 0..node.str().len())
    }

    /// A formula that gives one value, or one for each row of the current table.
    fn formula(&mut self, node: &Node, context: &Context) -> Result<Expr, Failed> {
        let expr = self.any_formula(node, context)?;
        if expr.shape.series.is_some() {
            let problem = Problem::new(
                "shape",
                say!("expected one value, not a whole column", "ожидается одно значение, а не целый столбец"),
            )
            .at(&expr.spot);
            let help = say!(
                "Reduce it with `max`, `last`, `all` or the like. For the current row's cell, leave out the table's name.",
                "Сведите его к одному значению: `max`, `last`, `all` и т. п. Для ячейки текущей строки уберите имя таблицы."
            );
            return Err(self.report(problem.help(help)));
        }
        Ok(expr)
    }

    fn condition(&mut self, node: &Node, context: &Context) -> Result<Expr, Failed> {
        let expr = self.formula(node, context)?;
        self.fit(&expr, &Type::Flag, || say!("a condition", "условие"))?;
        Ok(expr)
    }

    fn optional_condition(&mut self, node: &Option<Scalar>, context: &Context) -> Result<Option<Expr>, Failed> {
        node.as_ref().map(|node| self.condition(&node.0, context)).transpose()
    }

    /// Checks that a formula gives `ty`. `role` names what it is used as.
    fn fit(&mut self, expr: &Expr, ty: &Type, role: impl FnOnce() -> Text) -> Result<(), Failed> {
        if ty.common(&expr.ty).is_some() || (expr.is_zero() && matches!(ty, Type::Number(_))) {
            return Ok(());
        }
        let help = match ty {
            Type::Flag => say!(
                "Compare it with a limit, as in `x <= 5 mm`.",
                "Сравните величину с пределом, например `x <= 5 mm`."
            ),
            Type::Number(unit) if expr.fixed().is_some() => {
                say!("Write `{} {}`.", "Пишите `{} {}`.", expr.spot.text(), unit.symbol(Lang::En))
            }
            _ => say!(
                "Look for a missing factor, or correct the unit.",
                "Проверьте, не пропущен ли множитель, или исправьте единицу."
            ),
        };
        let (role, wanted, found) = (role(), ty.describe(), expr.ty.describe());
        let problem =
            Problem::new("dimension", say!(with role, wanted; "{role} must be {wanted}", "{role}: ожидается {wanted}"));
        Err(self.report(problem.label(&expr.spot, say!(with found; "this is {found}", "это {found}")).help(help)))
    }

    /// Reports a key that has no meaning for this kind of item.
    fn refuse(&mut self, node: &Node, keys: &[&str], why: Phrase) {
        for (key, _) in node.entries().iter().filter(|(key, _)| keys.contains(&key.str())) {
            self.report(
                Problem::new(
                    "unknown-key",
                    say!("`{}` has no meaning here", "ключ `{}` здесь не имеет смысла", key.str()),
                )
                .at(&key.spot)
                .help(why),
            );
        }
    }
}
