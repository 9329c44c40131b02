//! Calls: of built-in functions, of the spec's own, and of its lookups.

use super::phrases::phrase;
use super::typeset::Typeset;
use super::writer::{AND, ATOM, Notation, OR, POWER, PRODUCT, Piece, TEST, at_least};
use crate::expr::functions::{Body, Function};
use crate::expr::{Called, Expr, Kind, LookupId, Op, Step};
use crate::lang::lowered;

impl Notation<'_> {
    pub(super) fn call_of(&self, called: &Called) -> Typeset {
        let name = match &called.symbol {
            Some(symbol) => Typeset::symbol(symbol.get(self.lang)),
            None => self.say("[{0}] ", "«{0}» ", &[lowered(called.label.get(self.lang)).into()]),
        };
        let arguments: Vec<Typeset> = called.arguments.iter().map(|own| self.by_names().piece(own, None).0).collect();
        name.then(self.say("({0…})", "({0…})", &arguments))
    }

    /// The body of a named function's call; with its step, only the branches that were taken.
    pub fn expanded(&self, expr: &Expr, step: Option<&Step>) -> Typeset {
        Notation { whole: Some(expr), ..*self }.body(expr, step).0
    }

    /// The start of a named function's own line.
    pub fn heading(&self, called: &Called) -> Typeset {
        let label = called.symbol.as_ref().map(|_| format!("{}: ", called.label.get(self.lang)));
        Typeset::from(label.unwrap_or_default()).then(self.call_of(called))
    }

    /// A line for each call of a named function in a formula, with all its branches.
    pub fn definitions(&self, formula: &Expr) -> Vec<Typeset> {
        let mut lines = Vec::new();
        formula.walk(&mut |expr| {
            let line =
                expr.called.as_ref().map(|called| self.heading(called).text(" = ").then(self.expanded(expr, None)));
            lines.extend(line.filter(|line| !lines.contains(line)));
        });
        lines
    }

    pub(super) fn call(&self, function: &Function, expr: &Expr, step: Option<&Step>) -> Piece {
        if let Some((table, &Expr { kind: Kind::Slot(column), .. })) = self.procedure.cell(expr) {
            let table = self.name_of(self.procedure.table_about(table));
            let parts = [self.name(column), self.piece(&expr.operands[2], None).0, table];
            return (self.say("({0} in row {1} of {2})", "({0} в строке {1} табл. {2})", &parts), ATOM);
        }
        let count = expr.operands.len();
        let phrase = phrase(function.name, count, self.lang).unwrap_or(format!("{}({{0…}})", function.name));
        let (least, own) = match function.name {
            "within" | "contains" | "starts_with" | "ends_with" => (PRODUCT, TEST),
            "sqrt" => (ATOM, POWER),
            "integral" | "running_integral" => (ATOM, ATOM),
            _ => (OR * u8::from(count > 1), ATOM),
        };
        // A filter on one column of several leaves out whole rows, so it is said once, of the rows.
        let series = function.series_count(count);
        let takes_rows = series > 1 && matches!(function.body, Body::Reduce(..)) && phrase.ends_with(')');
        let mut filters = Vec::new();
        let mut parts = Vec::new();
        for (index, operand) in expr.operands.iter().enumerate() {
            if takes_rows
                && index < series
                && matches!(operand.kind, Kind::Binary(Op::Where))
                && operand.called.is_none()
            {
                let filter = at_least(self.piece(&operand.operands[1], None), AND);
                filters.extend(Some(filter).filter(|filter| !filters.contains(filter)));
                parts.push(at_least(self.piece(&operand.operands[0], None), least));
            } else {
                parts.push(at_least(self.operand(expr, step, index), least));
            }
        }
        if function.name == "within"
            && let Some(share) = self.share_of_target(expr)
        {
            parts[2] = share;
        }
        let is_unsaid = |name: &Typeset| parts.iter().all(|part| !part.to_string().contains(&name.to_string()));
        let table = self.borrowing_table(function, expr).filter(|name| phrase.ends_with(')') && is_unsaid(name));
        let filter = (!filters.is_empty()).then(|| Typeset::joined(filters, self.lang.pick(" and ", " и ")));
        let rows = match (table, filter) {
            (None, None) => return (self.say(&phrase, &phrase, &parts), own),
            (None, Some(filter)) => self.say(", over the rows where {0})", ", по строкам, где {0})", &[filter]),
            (Some(table), None) => self.say(", over {0})", ", по табл. {0})", &[table]),
            (Some(table), Some(filter)) => {
                self.say(", over {0} where {1})", ", по строкам табл. {0}, где {1})", &[table, filter])
            }
        };
        let open = &phrase[..phrase.len() - 1];
        (self.say(open, open, &parts).then(rows), own)
    }

    /// The table that a function runs over, if its columns go by the names of another table's.
    fn borrowing_table(&self, function: &Function, expr: &Expr) -> Option<Typeset> {
        let series = expr.operands.first()?.shape.series.filter(|_| matches!(function.body, Body::Reduce(..)))?;
        let mut borrows = false;
        for column in &expr.operands[..function.series_count(expr.operands.len())] {
            column.walk(&mut |part| {
                if let (Kind::Slot(slot), true) = (&part.kind, part.shape.series == Some(series)) {
                    borrows |= self.procedure.slot(self.procedure.named_by(*slot)).table != Some(series.table);
                }
            });
        }
        borrows.then(|| self.name_of(self.procedure.table_about(series.table)))
    }

    /// The `5 %` of a tolerance that is 5 % of the target.
    fn share_of_target(&self, within: &Expr) -> Option<Typeset> {
        let (target, tolerance) = (&within.operands[1], &within.operands[2]);
        let (Kind::Binary(Op::Multiply), [a, b]) = (&tolerance.kind, &tolerance.operands[..]) else { return None };
        let is_percent = |expr: &Expr| expr.ty.unit().symbol(self.lang) == "%";
        let (share, whole) = if is_percent(a) { (a, b) } else { (b, a) };
        let names = self.by_names();
        let is_share = is_percent(share) && share.fixed().is_some() && names.formula(whole) == names.formula(target);
        // Beside a percentage, ± 5 % would mean points.
        (is_share && !is_percent(target)).then(|| names.formula(share))
    }

    /// What a lookup calls one of its keys, if the spec gives it a name for people.
    pub fn key_name(&self, id: LookupId, index: usize) -> Option<Typeset> {
        let lookup = &self.procedure.lookups[id.0];
        match lookup.taken.iter().find(|own| own.name == lookup.keys[index].0) {
            Some(own) => own.is_named().then(|| self.name_of(own)),
            None => lookup.by.get(index).filter(|_| lookup.taken.is_empty()).map(|own| self.by_names().formula(own)),
        }
    }

    pub(super) fn lookup(&self, id: LookupId, column: Option<usize>, expr: &Expr, keys: &[Typeset]) -> Piece {
        let lookup = &self.procedure.lookups[id.0];
        let own = column.map(|column| &lookup.columns[column]).filter(|own| own.is_named() || lookup.columns.len() > 1);
        let has_own_keys = lookup.by.iter().map(|key| &key.spot).ne(expr.operands.iter().map(|key| &key.spot));
        let table = Typeset::from(self.procedure.lookup_name(id, self.lang));
        let name = match own {
            Some(own) if own.symbol.is_some() && !has_own_keys => return (self.name_of(own), ATOM),
            Some(own) => self.say("{0} by {1}", "{0} по {1}", &[self.name_of(own), table]),
            None if column.is_none() => self.say("listed in {0}", "есть в {0}", &[table]),
            None => self.say("value by {0}", "значение по {0}", &[table]),
        };
        if !has_own_keys {
            return (name, TEST);
        }
        // A value that is written out does not say what it is the value of.
        let key = |(index, key): (usize, &Typeset)| match self.key_name(id, index) {
            Some(name) if expr.operands[index].fixed().is_some() => name.text(" = ").then(key.clone()),
            _ => key.clone(),
        };
        let parts: Vec<Typeset> = std::iter::once(name).chain(keys.iter().enumerate().map(key)).collect();
        (self.say("{0} at {1…}", "{0} при {1…}", &parts), 1)
    }
}
