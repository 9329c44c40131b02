//! A calculation sheet for the terminal.

use super::terminal::{aligned, paint, paragraph};
use crate::audit::Run;
use crate::audit::calculation::Calculation;
use crate::expr::{Data, LookupId, SlotId, Store, TableId, Type, Value};
use crate::lang::{Lang, tr};
use crate::maps::HashSet;
use crate::quantity::compound::printed;
use crate::quantity::format::{self, Precision};
use crate::source::{Style, limits};

pub fn render(calculation: &Calculation, style: Style) -> String {
    let lang = style.lang;
    let mut text = String::new();
    for entry in &calculation.entries {
        let clause = if entry.clause.is_empty() { String::new() } else { format!(" ({})", entry.clause) };
        let names: Vec<&str> =
            [Some(&entry.name), entry.row.as_ref()].into_iter().flatten().map(String::as_str).collect();
        let name = if entry.name.is_empty() { String::new() } else { format!(" [{}]", names.join(", ")) };
        let symbol = entry.symbol.as_ref().map(|symbol| format!("{symbol} ")).unwrap_or_default();
        let equals = if symbol.is_empty() { String::new() } else { format!("{symbol}= ") };
        let heading = format!("{}{name}{clause}: {equals}{}", entry.label, entry.value);
        let place = entry.place.as_ref().map(|place| format!("  ← {place}")).unwrap_or_default();
        let worked = entry.formula.is_some() || !entry.notes.is_empty();
        text += &if worked {
            format!("\n{}", paint(&paragraph(&heading, 0), "1", style))
        } else {
            paragraph(&(heading + &place), 0)
        };
        let starts = match entry.is_condition {
            true => [tr!(lang, "Condition: ", "Условие: "), tr!(lang, "Here: ", "Здесь: ")],
            false => [format!("{symbol}= "), format!("{symbol}= ")],
        };
        for (start, line) in starts.iter().zip([&entry.formula, &entry.numbers]) {
            text.extend(line.iter().map(|line| paragraph(&format!("{start}{line}"), 4)));
        }
        text.extend(entry.notes.iter().map(|note| paragraph(&note.to_string(), 4)));
        text.extend(
            entry
                .interpretation
                .iter()
                .map(|own| paragraph(&tr!(lang, "Interpretation: {own}", "Толкование: {own}"), 4)),
        );
        text.extend(worked.then_some("\n"));
    }
    text.replace("\n\n\n", "\n\n").trim_end().to_string() + "\n\n" + &paragraph(&second_opinion(calculation, lang), 0)
}

/// A column as `explain` prints it.
pub struct Column {
    pub name: String,
    /// The value that it shows, unless it is a formula that the auditor wrote.
    pub slot: Option<SlotId>,
    pub ty: Type,
    pub data: Data,
}

impl Column {
    /// A column of `table`, or of one that it is derived from.
    pub fn of(run: &Run, table: TableId, id: SlotId) -> Column {
        let (slot, own) = (run.procedure.slot(id), run.load(id));
        let data = match slot.table.filter(|source| *source != table) {
            Some(source) => {
                let cell = |row| run.members(table, row, source).first().map_or(Value::NONE, |at| own.at(*at as usize));
                Data::Many((0..run.rows(table).unwrap_or(0)).map(cell).collect())
            }
            None => own,
        };
        Column { name: slot.about.name.clone(), slot: Some(id), ty: slot.ty.clone(), data }
    }

    /// The columns that have any value: those under `show` first, then the table's own, then those it inherits.
    pub fn all(run: &Run, table: TableId) -> Vec<Column> {
        let mut slots = run.procedure.table(table).show.clone();
        let mut next = Some(run.procedure.table(table));
        while let Some(own) = next.take() {
            slots.extend(own.columns.values().chain(own.derivation().into_iter().flat_map(|own| &own.keys)));
            next = own.derivation().filter(|own| own.keys.is_empty()).map(|own| run.procedure.table(own.from));
        }
        let mut names = HashSet::default();
        slots.retain(|slot| names.insert(&run.procedure.slot(*slot).about.name));
        let columns = slots.into_iter().map(|slot| Column::of(run, table, slot));
        columns.filter(|column| column.data.values().iter().any(|value| value.is_known())).collect()
    }

    /// Its label; its symbol and unit; its name.
    fn heading(&self, run: &Run) -> [String; 3] {
        let about = self.slot.map(|slot| run.procedure.about(run.procedure.named_by(slot)));
        let symbol = about.and_then(|about| run.notation().symbol(about)).map(|symbol| symbol.to_string());
        let unit = Some(printed(self.ty.unit().symbol(run.lang))).filter(|unit| !unit.is_empty());
        let label = about.map(|about| about.label.get(run.lang));
        let label = label.filter(|label| *label != self.name.replace('_', " ")).unwrap_or_default();
        [label.into(), symbol.into_iter().chain(unit).collect::<Vec<_>>().join(", "), self.name.clone()]
    }

    fn cell(&self, run: &Run, row: usize) -> String {
        let own = self.slot.map(|slot| run.procedure.slot(slot).precision).filter(|own| *own != Precision::default());
        let (value, precision) = (self.data.at(row), own.unwrap_or(Precision::Digits(6)));
        match (value.known(), &self.ty) {
            (Some(number), Type::Number(unit)) => format::number(unit.express(number), precision, run.lang),
            _ => run.show(value, &self.ty, precision),
        }
    }
}

/// Columns of one table, with a line for each row; then their labels, and why any cell is blank.
pub fn table(run: &Run, table: TableId, columns: &[Column]) -> String {
    let rows = match run.rows(table) {
        Ok(rows) => rows,
        Err(gap) => return paragraph(&run.why_absent(gap), 0),
    };
    let headings: Vec<[String; 3]> = columns.iter().map(|column| column.heading(run)).collect();
    let line = |first: String, cell: &dyn Fn(usize) -> String| {
        std::iter::once(first).chain((0..columns.len()).map(cell)).collect()
    };
    let mut lines: Vec<Vec<String>> = vec![line("№".into(), &|at| headings[at][2].clone())];
    if headings.iter().any(|heading| !heading[1].is_empty()) {
        lines.push(line(String::new(), &|at| headings[at][1].clone()));
    }
    let listed = rows.min(limits::EXPLAINED_ROWS);
    lines.extend((0..listed).map(|row| line((row + 1).to_string(), &|at| columns[at].cell(run, row))));
    let labelled = headings.iter().filter(|[label, ..]| !label.is_empty());
    let legend: Vec<Vec<String>> = labelled.map(|[label, _, name]| vec![name.clone(), label.clone()]).collect();
    let why = |column: &Column| {
        let gap = run.causes.among(column.data.values().iter().copied())?;
        Some(paragraph(&format!("{}: {}", column.name, run.why_absent(gap)), 0))
    };
    let rest = tr!(run.lang, "Rows that are not listed: {}.", "Не показано строк: {}.", rows - listed);
    let rest = if rows > listed { paragraph(&rest, 0) } else { String::new() };
    let below = rest + &aligned(&legend, 2) + &columns.iter().filter_map(why).collect::<String>();
    aligned(&lines, 2) + if below.is_empty() { "" } else { "\n" } + &below
}

/// A table of the standard, with a line for each entry.
pub fn lookup(run: &Run, id: LookupId) -> String {
    let (lookup, notation) = (&run.procedure.lookups[id.0], run.notation());
    let key = |(index, (name, _)): (usize, &(String, Type))| {
        notation.key_name(id, index).map_or(name.clone(), |own| own.to_string())
    };
    let values = lookup.columns.iter().map(|about| notation.name_of(about).to_string());
    let mut lines: Vec<Vec<String>> = vec![lookup.keys.iter().enumerate().map(key).chain(values).collect()];
    for entry in &lookup.entries {
        let keys = entry.patterns.iter().zip(&lookup.keys).map(|(pattern, (_, ty))| notation.pattern(pattern, ty));
        let cells = entry.cells.iter().zip(&lookup.gives);
        lines.push(
            keys.chain(cells.map(|(cell, (_, ty))| cell.map_or("—".into(), |value| notation.constant(value, ty))))
                .collect(),
        );
    }
    paragraph(&run.procedure.lookup_name(id, run.lang), 0) + &aligned(&lines, 2)
}

/// What the second calculator made of the calculation.
pub fn second_opinion(calculation: &Calculation, lang: Lang) -> String {
    let count = calculation.rechecked;
    match &calculation.fault {
        Some(fault) => tr!(
            lang,
            "DO NOT RELY ON THIS CALCULATION: {fault}. Please report it.",
            "ЭТОМУ РАСЧЁТУ ДОВЕРЯТЬ НЕЛЬЗЯ: {fault}. Сообщите об ошибке."
        ),
        None => tr!(
            lang,
            "Arithmetic steps worked again by a second calculator, which agrees: {count}.",
            "Арифметических действий, повторённых вторым вычислителем без расхождений: {count}."
        ),
    }
}
