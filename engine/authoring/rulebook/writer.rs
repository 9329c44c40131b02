//! Rules, formulas and inputs in the reader's words and the standard's symbols.

use super::item::{Grid, Item};
use super::lookups;
use super::order::Thing;
use super::pins::Pins;
use crate::expr::{Expr, SlotId, TableId, Type};
use crate::lang::{Lang, lowered, tr};
use crate::maps::IndexMap;
use crate::quantity::compare::Tolerance;
use crate::quantity::format::{self, Precision};
use crate::report::describe;
use crate::source::Spot;
use crate::source::yaml::Node;
use crate::spec::notation::{Notation, Typeset};
use crate::spec::{About, Catalog, Check, Definition, Procedure, Published, Rows, Rule, Severity};

pub struct Writer<'a> {
    procedure: &'a Procedure,
    notation: Notation<'a>,
    lang: Lang,
    pins: Pins,
}

type Lines = Vec<(String, Typeset)>;

impl<'a> Writer<'a> {
    pub fn new(catalog: &Catalog, procedure: &'a Procedure, lang: Lang) -> Writer<'a> {
        Writer { procedure, notation: Notation::new(procedure, lang), lang, pins: Pins::of(catalog, procedure, lang) }
    }

    /// `under` is the clause that it stands under.
    pub fn item(&self, thing: Thing, under: &str) -> Item {
        let (procedure, lang, about) = (self.procedure, self.lang, thing.about(self.procedure));
        let mut own = match thing {
            Thing::Rule(index) => self.rule(&procedure.rules[index]),
            Thing::Slot(slot) => self.slot(slot),
            Thing::Lookup(id) => lookups::item(&procedure.lookups[id.0], self.notation),
        };
        let definitions = thing.formulas(procedure).into_iter().flat_map(|formula| self.notation.definitions(formula));
        for definition in definitions {
            let is_new = own.lines.iter().all(|(_, line)| *line != definition);
            own.lines.extend(is_new.then(|| (tr!(lang, "Where", "Где"), definition)));
        }
        let name = if let Thing::Slot(slot) = thing { procedure.path(slot) } else { about.name.clone() };
        let defined = if let Thing::Slot(slot) = thing { &procedure.slot(slot).about } else { about };
        Item {
            label: about.label.get(lang).into(),
            clause: if about.clause() == under { String::new() } else { procedure.clause_in(about.clause(), lang) },
            interpretation: about
                .interpretation
                .as_ref()
                .or(defined.interpretation.as_ref())
                .map(|text| text.get(lang).into()),
            tests: self.pins.of_item(if matches!(thing, Thing::Slot(slot) if procedure.slot(slot).table.is_some()) {
                &name
            } else {
                &about.name
            }),
            places: self.places(defined),
            name,
            ..own
        }
    }

    fn line(&self, en: &str, ru: &str, formula: &Expr) -> (String, Typeset) {
        (self.lang.pick(en, ru).into(), self.notation.formula(formula))
    }

    fn table_name(&self, table: TableId) -> Typeset {
        tr!(self.lang, "“{}”", "«{}»", self.procedure.table_about(table).label.get(self.lang)).into()
    }

    fn each(&self, table: Option<TableId>) -> String {
        table
            .map(|table| tr!(self.lang, "in each row of {}", "в каждой строке таблицы {}", self.table_name(table)))
            .unwrap_or_default()
    }

    fn rule(&self, rule: &Rule) -> Item {
        let lang = self.lang;
        let mut lines: Lines = rule.when.iter().map(|when| self.line("If", "Если", when)).collect();
        lines.extend(match &rule.check {
            Check::Require(condition) => Some(self.line("Requires", "Требуется", condition)),
            Check::Recorded(slots) => {
                let labels = slots.iter().map(|slot| lowered(self.procedure.label(*slot, lang)).into());
                Some((tr!(lang, "Must be recorded", "Должны быть указаны"), Typeset::joined(labels, "; ")))
            }
            Check::Manual => None,
        });
        let class =
            if rule.severity == Severity::Error && !matches!(rule.check, Check::Manual) { "error" } else { "warning" };
        Item {
            kind: describe::kind_of_rule(rule, lang).into(),
            class,
            lines,
            each: self.each(rule.each),
            ..Item::default()
        }
    }

    fn slot(&self, id: SlotId) -> Item {
        let (procedure, lang, slot) = (self.procedure, self.lang, self.procedure.slot(id));
        if let Some(table) = procedure.as_table(id) {
            return Item { kind: tr!(lang, "rows", "строки"), lines: self.rows(table), ..Item::default() };
        }
        let result = procedure.results.iter().find(|result| result.slot == id);
        let equation = |lead: String, formula: &Expr| {
            let symbol = self.notation.symbol(procedure.about(id)).map(|symbol| symbol.text(" = "));
            (lead, symbol.unwrap_or_default().then(self.notation.formula(formula)))
        };
        let mut lines: Lines = Vec::new();
        lines.extend(result.and_then(|result| result.when.as_ref()).map(|when| self.line("If", "Если", when)));
        match &slot.definition {
            Definition::Formula(formula) => {
                lines.extend(formula.when.iter().map(|when| self.line("If", "Если", when)));
                lines.extend(
                    formula.provided.iter().map(|(condition, _)| self.line("Provided that", "При условии", condition)),
                );
                lines.push(equation(
                    if matches!(slot.ty, Type::Flag) {
                        tr!(lang, "True if", "Верно, если")
                    } else {
                        tr!(lang, "Formula", "Формула")
                    },
                    &formula.value,
                ));
            }
            Definition::Input(input) => {
                lines.extend(
                    input
                        .otherwise
                        .iter()
                        .map(|formula| equation(tr!(lang, "If not given", "Если не указано"), formula)),
                );
                lines.extend(
                    self.tolerance(input.tolerance, &slot.ty)
                        .map(|own| (tr!(lang, "If given, within", "Если указано, допуск"), own.into())),
                );
            }
            _ => {}
        }
        if let Some((Precision::Step(step), Type::Number(unit))) = result.map(|own| (own.precision, &own.ty)) {
            let step = format::quantity(step * unit.scale, unit, Precision::Digits(6), lang);
            lines.push((tr!(lang, "Shown to", "Округление до"), step.into()));
        }
        lines.extend(result.into_iter().flat_map(|result| self.claims(result)));
        let kind = match (result, slot.input()) {
            (Some(_), _) => lang.pick("result", "результат"),
            (_, Some(_)) => lang.pick("input", "исходное"),
            _ => lang.pick("value", "величина"),
        };
        Item {
            kind: kind.into(),
            class: if result.is_some() { "pass" } else { "" },
            lines,
            each: self.each(slot.table),
            ..Item::default()
        }
    }

    fn tolerance(&self, tolerance: Tolerance, ty: &Type) -> Option<String> {
        let lang = self.lang;
        let absolute = tolerance.absolute.map(|size| format::quantity(size, ty.unit(), Precision::Digits(6), lang));
        let relative =
            tolerance.relative.map(|share| format!("{} %", format::number(100.0 * share, Precision::Digits(6), lang)));
        absolute
            .into_iter()
            .chain(relative)
            .reduce(|a, b| tr!(lang, "{a} or {b}, whichever is more", "{a} или {b} (большее из двух)"))
    }

    /// What the laboratory's own figure for a result is held to. This is ours, not the standard's.
    fn claims(&self, result: &Published) -> Lines {
        let lead = tr!(self.lang, "Our tolerance on a claim", "Наш допуск на заявленное");
        let tolerance = self.tolerance(result.tolerance, &result.ty).map(|own| (lead, own.into()));
        let leeway = result.leeway.iter().map(|own| self.line("Further leeway", "Добавка к допуску", own));
        let others =
            result.also_right.iter().map(|own| self.line("A claim may also be", "Заявленное может быть и", own));
        let nearer = result.not_nearer_to.iter().map(|own| self.line("Unless nearer to", "Если не ближе к", own));
        tolerance.into_iter().chain(leeway).chain(others).chain(nearer).collect()
    }

    fn rows(&self, table: TableId) -> Lines {
        let lang = self.lang;
        let derivation = match &self.procedure.table(table).rows {
            Rows::Derived(derivation) => derivation,
            Rows::Range(ends) => {
                return vec![
                    self.line("From", "От", &ends[0]),
                    self.line("To", "До", &ends[1]),
                    self.line("By", "С шагом", &ends[2]),
                ];
            }
            _ => return Vec::new(),
        };
        let mut lines = vec![(tr!(lang, "The rows of", "Строки из"), self.table_name(derivation.from))];
        lines.extend(derivation.filter.iter().map(|filter| self.line("Where", "В которых", filter)));
        lines.extend(derivation.sort.iter().map(|key| self.line("Sorted by", "По возрастанию", key)));
        let lead = match derivation.runs {
            true => tr!(lang, "One for each run of equal", "Одна на ряд одинаковых"),
            false => tr!(lang, "One for each", "Одна на каждое"),
        };
        let keys = derivation.keys.iter().map(|key| self.notation.name(*key));
        lines.extend((!derivation.keys.is_empty()).then(|| (lead, Typeset::joined(keys, "; "))));
        lines
    }

    /// Where an item is written; and where it is amended, if that is in other files.
    fn places(&self, about: &About) -> Vec<String> {
        fn visit<'n>(node: &'n Node, firsts: &mut IndexMap<&'n str, &'n Spot>) {
            firsts.entry(&node.spot.source.name).or_insert(&node.spot);
            node.entries().iter().for_each(|(_, value)| visit(value, firsts));
            node.items().iter().filter(|_| node.is_list()).for_each(|item| visit(item, firsts));
        }
        let mut firsts = IndexMap::from_iter([(about.spot.source.name.as_str(), &about.spot)]);
        self.procedure
            .outline
            .items
            .iter()
            .filter(|item| item.key.spot == about.spot)
            .for_each(|item| visit(&item.node, &mut firsts));
        firsts.into_iter().map(|(file, spot)| format!("{file}:{}", spot.line() + 1)).collect()
    }

    /// The fields, and each table's columns.
    pub fn inputs(&self) -> Vec<(String, Grid)> {
        let (procedure, lang) = (self.procedure, self.lang);
        let en = ["Entry", "Symbol", "Unit or choices", "If blank", "Possible", "Usual"];
        let headings =
            lang.pick(en, ["Запись", "Обозначение", "Единица или значения", "Если пусто", "Возможно", "Обычно"]);
        let row = |id: SlotId| {
            let (slot, input) = (procedure.slot(id), procedure.slot(id).input()?);
            let words = |range: &Option<crate::quantity::Interval>| {
                range.as_ref().map(|own| own.words(slot.ty.unit(), lang)).unwrap_or_default().into()
            };
            let choices = slot
                .ty
                .choice()
                .map(|choice| choice.members.iter().map(|own| own.label.get(lang)).collect::<Vec<_>>().join("; "));
            let mut kind = choices.unwrap_or_else(|| describe::kind_of_input(slot, lang));
            let forms: Vec<&str> = input.forms.written().collect();
            kind.extend((!forms.is_empty()).then(|| tr!(lang, "; or written {}", "; или запись {}", forms.join(", "))));
            let (symbol, blank) = (
                self.notation.symbol(&slot.about).unwrap_or_default(),
                describe::if_blank(input, |own| self.notation.formula(own).to_string(), lang),
            );
            Some(vec![
                slot.about.label.get(lang).into(),
                symbol,
                kind.into(),
                blank.into(),
                words(&input.range),
                words(&input.plausible),
            ])
        };
        let grid = |table| Grid {
            headings: headings.map(Typeset::from).into(),
            rows: procedure.inputs(table).filter_map(row).collect(),
        };
        let tables = procedure
            .journal_tables()
            .map(|table| (procedure.table_about(table).label.get(lang).into(), grid(Some(table))));
        std::iter::once((tr!(lang, "Fields", "Поля"), grid(None)))
            .chain(tables)
            .filter(|(_, grid)| !grid.rows.is_empty())
            .collect()
    }
}
