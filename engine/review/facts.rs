//! What one journal gives to a procedure across journals.

use std::cell::OnceCell;
use std::sync::Arc;

use super::test::Test;
use crate::audit::Run;
use crate::expr::{Gap, Origin, SlotId, Store, Type, Value};
use crate::journal::Journal;
use crate::journal::gathered::{Cell, Datum};
use crate::lang::{Lang, say};
use crate::quantity::Unit;
use crate::source::Problem;
use crate::spec::{Catalog, Fact, Procedure, Taken};
use crate::spelling::suggest;

pub struct Facts<'a> {
    test: &'a Test,
    journal: &'a Arc<Journal>,
    /// The length of the folders that all the files of the submission are in.
    root: usize,
    lang: Lang,
    /// Most facts are written in the journal, and need no calculation.
    run: OnceCell<Run<'a>>,
}

fn slot_named(procedure: &Procedure, name: &str) -> Option<SlotId> {
    let found = procedure.names.get(name).copied().or_else(|| procedure.recognise(None, name));
    found.filter(|slot| procedure.slot(*slot).table.is_none())
}

impl<'a> Facts<'a> {
    pub fn new(test: &'a Test, journal: &'a Arc<Journal>, root: usize, lang: Lang) -> Facts<'a> {
        Facts { test, journal, root, lang, run: OnceCell::new() }
    }

    pub fn cell(&self, datum: Datum) -> Cell {
        Cell { datum, spot: self.journal.anchor.clone(), link: None }
    }

    /// The first that has a value. Failing that it is missing if any is, and else does not apply.
    pub fn first_of(&self, alternatives: &[Taken], target: &Type) -> Cell {
        let mut blank = Datum::None;
        for cell in alternatives.iter().filter_map(|taken| self.one(taken, target)) {
            match cell.datum {
                Datum::Missing => blank = Datum::Missing,
                Datum::None => {}
                _ => return cell,
            }
        }
        self.cell(blank)
    }

    /// `None` if its procedure has no such thing.
    fn one(&self, taken: &Taken, target: &Type) -> Option<Cell> {
        let (journal, procedure) = (self.journal, &self.journal.procedure);
        let text = |text: &str| Some(self.cell(as_text(text, target)));
        match &taken.what {
            Fact::Id => text(&journal.id),
            Fact::File => {
                let file = journal.source.get(self.root..).unwrap_or(&journal.source);
                text(&self.test.telling_sheet().map_or(file.into(), |sheet| format!("{file} ({sheet})")))
            }
            Fact::Procedure => text(&procedure.id),
            Fact::Title => text(procedure.title.get(self.lang)),
            Fact::Verdict => text(self.test.verdict().name()),
            Fact::Cause => self.test.shortfall.and_then(|cause| text(cause.name())),
            Fact::Named(name) => Some(self.named(slot_named(procedure, name)?, taken, target)),
            Fact::Reported(name) => {
                let index = procedure.results.iter().position(|result| result.about.name == *name)?;
                let claim = journal.claim(index)?;
                let datum = self.datum(claim.value, &procedure.results[index].ty, taken, target);
                Some(Cell { datum, spot: claim.spot.clone(), link: None })
            }
        }
    }

    fn named(&self, slot: SlotId, taken: &Taken, target: &Type) -> Cell {
        let (journal, procedure) = (self.journal, &self.journal.procedure);
        let (own, stated) = (procedure.slot(slot), journal.stated(slot).one());
        let has_no_formula = own.input().is_some_and(|input| input.otherwise.is_none() && input.default.is_none());
        if stated.is_known() || has_no_formula {
            let spot = journal.spot(slot, None).unwrap_or_else(|| journal.anchor.clone());
            return Cell { datum: self.datum(stated, &own.ty, taken, target), spot, link: None };
        }
        let run = self.run.get_or_init(|| Run::new(journal, self.lang));
        let value = match procedure.results.iter().position(|result| result.slot == slot) {
            Some(index) => self.test.result(index).unwrap_or_else(|| match run.published(&procedure.results[index]) {
                // The audit gave none, as for a journal whose rows are damaged.
                value if value.is_known() => Value::gap(Gap::Missing, 0),
                gap => gap,
            }),
            None => run.load(slot).one(),
        };
        let mut cell = self.cell(self.datum(value, &own.ty, taken, target));
        if value.is_known() {
            let behind = run.cells_of(Origin { slot, row: None }).into_iter().next();
            cell.spot = behind.map_or(cell.spot, |(spot, _)| spot);
            cell.link = Some((journal.clone(), slot));
        }
        cell
    }

    /// A value of the wrong kind is missing, never taken for another.
    fn datum(&self, value: Value, ty: &Type, taken: &Taken, target: &Type) -> Datum {
        match (value.known(), ty) {
            _ if value.is_none() => Datum::None,
            (Some(_), Type::Text(_)) if fits(ty, taken, target) => as_text(&self.journal.text(value), target),
            (Some(number), _) if fits(ty, taken, target) => {
                Datum::Number(taken.unit.as_ref().map_or(number, |unit| unit.express(number)))
            }
            _ => Datum::Missing,
        }
    }
}

fn fits(source: &Type, taken: &Taken, target: &Type) -> bool {
    match &taken.unit {
        Some(unit) => source.is(unit.dimension) && target.is(Unit::PLAIN.dimension),
        None => source.common(target).is_some(),
    }
}

fn as_text(text: &str, target: &Type) -> Datum {
    match target {
        Type::Text(None) => Datum::Text(text.into()),
        Type::Text(Some(choice)) => choice.recognise(text).map_or(Datum::Missing, |own| Datum::Text(own.name.clone())),
        _ => Datum::Missing,
    }
}

/// What a procedure takes that its sources do not have, or have as something else.
pub fn misfits(catalog: &Catalog, procedure: &Procedure) -> Vec<Problem> {
    let origins = || procedure.gather.iter().flat_map(|gather| &gather.tables).flat_map(|(_, origins)| origins);
    let sources = |from: &[String]| from.iter().filter_map(|id| catalog.get(id).ok()).collect::<Vec<_>>();
    let (mut problems, mut found, mut unknown) = (Vec::new(), Vec::new(), Vec::new());
    for origin in origins() {
        let sources = sources(&origin.from);
        for (slot, taken) in origin.take.iter().flat_map(|(slot, all)| all.iter().map(move |taken| (slot, taken))) {
            let (Fact::Named(name) | Fact::Reported(name)) = &taken.what else { continue };
            let target = &procedure.slot(*slot).ty;
            let kinds: Vec<_> =
                sources.iter().filter_map(|own| Some((own, &own.slot(slot_named(own, name)?).ty))).collect();
            if let Some((source, ty)) = kinds.iter().find(|(_, ty)| !fits(ty, taken, target)) {
                let (id, is, wanted) = (&source.id, ty.describe(), target.describe());
                let message = say!(with is, wanted; "`{name}` of {id} is {is}, not {wanted}", "`{name}` в {id} — {is}, а нужно: {wanted}");
                let help = say!(
                    "For a plain number, name the unit to take it in: `name [unit]`.",
                    "Чтобы получить простое число, укажите единицу: `имя [единица]`."
                );
                problems.push(Problem::new("dimension", message).at(&taken.spot).help(help));
            }
            if kinds.is_empty() {
                let help = suggest(name, sources.iter().flat_map(|source| source.names.keys()).map(String::as_str));
                let message = say!(
                    "none of these procedures has a field, value or result `{name}`",
                    "ни в одной из этих методик нет поля, величины или результата `{name}`"
                );
                unknown.push(Problem::new("unknown-name", message).at(&taken.spot).help(help));
            } else {
                found.push(taken.spot.clone());
            }
        }
    }
    // What is taken from every source need be in only one.
    unknown.retain(|problem| !found.contains(&problem.labels[0].0));
    problems.into_iter().chain(unknown).collect()
}
