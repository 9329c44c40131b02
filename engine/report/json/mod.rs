//! A line of JSON per journal. The shape is a contract: keys may be added, never changed.

mod writer;

use serde::Serialize;

use self::writer::{Key, Object};
use crate::audit::{Audit, Finding, Outcome, Verdict};
use crate::expr::{SlotId, Type, Value};
use crate::journal::{Journal, Plain, Unreadable};
use crate::lang::Lang;
use crate::review::{Body, Digest, Report, ResultValue, Review};
use crate::source::{Location, Problem};

const FORMAT: u32 = 1;

pub fn line(report: &Report) -> Vec<u8> {
    line_with(report, |_| {})
}

/// The same line, with what a later review needs to compare itself with this one.
pub fn review_line(report: &Report, digest: &Digest) -> Vec<u8> {
    let journal = report.audit().map(|audit| &audit.journal);
    let (across, own) = (journal.filter(|own| own.is_gathered), journal.filter(|own| !own.is_gathered));
    line_with(report, |line| {
        line.value("across", &across.is_some());
        line.text_if_any("name", across.map(|journal| journal.name()));
        line.text_if_any("sheet", own.and_then(|journal| journal.anchor.source.sheet.as_deref()));
        line.text_if_any("content", journal.map(|journal| journal.content()));
        line.value_if_any("readings", own.map(|journal| journal.readings()));
        line.value("remarks", &digest.noted());
        line.value_if_any("since", digest.compared.as_ref());
    })
}

/// The lines of a review, passed on one late: only at the end is it known which earlier journals are absent.
#[derive(Default)]
pub struct Record(Vec<u8>);

impl Record {
    /// Takes a line, and gives the one before.
    pub fn pass(&mut self, line: Vec<u8>) -> Vec<u8> {
        std::mem::replace(&mut self.0, line)
    }

    pub fn last(mut self, review: &Review) -> Vec<u8> {
        let absent = review.round.as_ref().map(|round| &round.absent).filter(|absent| !absent.is_empty());
        if let Some((absent, open)) = absent.zip(self.0.len().checked_sub("}\n".len())) {
            self.0.truncate(open);
            self.0.extend_from_slice(br#","absent":"#);
            writer::value(&mut self.0, absent);
            self.0.extend_from_slice(b"}\n");
        }
        self.0
    }
}

fn line_with(report: &Report, more: impl FnOnce(&mut Object)) -> Vec<u8> {
    // Growing the line of a million rows would copy it many times over.
    let tables = report.audit().into_iter().flat_map(|audit| &audit.tables);
    let cells: usize = tables.flat_map(|(_, columns)| columns).map(|column| column.len()).sum();
    let mut bytes = Vec::with_capacity((8 << 10) + cells * 24);
    let mut line = Object::new(&mut bytes);
    line.value("format", &FORMAT);
    match &report.body {
        Body::Audited(audit) => audited(&mut line, audit),
        Body::Unreadable(own) => unreadable(&mut line, own, report.lang),
    }
    more(&mut line);
    drop(line);
    bytes.push(b'\n');
    bytes
}

fn unreadable(line: &mut Object, Unreadable { source, id, problems }: &Unreadable, lang: Lang) {
    line.text("source", source);
    line.text_if_any("id", id.as_deref());
    line.value("verdict", &Verdict::Unreadable);
    line.text("error", &problems.iter().map(|problem| problem.line(lang)).collect::<Vec<_>>().join("\n"));
    line.list("problems", problems, |out, problem| writer::value(out, &ProblemEntry::new(problem, lang)));
    line.object("results", |_| {});
    line.object("tables", |_| {});
    line.value("findings", &[(); 0]);
}

#[derive(Serialize)]
struct ProblemEntry<'a> {
    code: &'a str,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    location: Option<Location>,
}

impl ProblemEntry<'_> {
    fn new(problem: &Problem, lang: Lang) -> ProblemEntry<'_> {
        let help = problem.help.as_ref().map(|help| help.get(lang));
        ProblemEntry { code: problem.code, message: problem.message.get(lang), help, location: problem.location() }
    }
}

fn audited(line: &mut Object, audit: &Audit) {
    let (journal, procedure) = (&audit.journal, audit.procedure());
    line.text("source", &journal.source);
    line.text("id", &journal.id);
    line.text("procedure", &procedure.id);
    line.text("edition", &procedure.edition);
    line.text_if_any("withdrawn", audit.withdrawal().as_deref());
    line.text("spec_digest", procedure.digest());
    line.text("source_digest", &journal.digest);
    line.value("verdict", &audit.verdict());
    line.value_if_any("cause", audit.shortfall());
    line.value("rules", &audit.tally());
    line.value("own_checks", &audit.tally_of(true));
    line.object("results", |results| audit.named_results().for_each(|(name, value)| results.value(name, &value)));
    line.object("tables", |all| tables(all, audit));
    line.value_if_any("unreliable_columns", Some(unreliable_columns(audit)).filter(|columns| !columns.is_empty()));
    line.object("assumed", |all| assumed(all, audit));
    line.list("findings", &audit.findings, |out, own| finding(&mut Object::new(out), audit, own));
    if !audit.ticked.is_empty() {
        line.object("checked_by_hand", |checks| {
            audit.ticked.iter().for_each(|(rule, who)| checks.text(&procedure.rules[*rule].about.name, who));
        });
    }
    line.list("notes", &journal.notes, |out, note| writer::text(out, note.get(audit.lang)));
}

fn tables(all: &mut Object, audit: &Audit) {
    let procedure = audit.procedure();
    for (table, columns) in &audit.tables {
        let slots = procedure.table(*table).show.iter().map(|slot| procedure.slot(*slot));
        let keyed: Vec<_> =
            slots.zip(columns).map(|(slot, values)| (Key::new(&slot.about.name), &slot.ty, &values[..])).collect();
        all.list(&procedure.table_about(*table).name, 0..columns[0].len(), |out, row| {
            let mut cells = Object::new(out);
            for (key, ty, values) in keyed.iter().filter(|(.., values)| values[row].is_known()) {
                cells.cell(key, |out| cell(out, &audit.journal, values[row], ty));
            }
        });
    }
}

#[inline]
fn cell(out: &mut Vec<u8>, journal: &Journal, value: Value, ty: &Type) {
    if !matches!(ty, Type::Number(unit) if writer::short_decimal(out, unit.express(value.raw()))) {
        writer::value(out, &Plain(journal, value, ty));
    }
}

fn unreliable_columns(audit: &Audit) -> Vec<String> {
    let (suspects, procedure) = (audit.suspects(), audit.procedure());
    let shown = audit.tables.iter().flat_map(|(table, _)| &procedure.table(*table).show);
    shown.filter(|slot| suspects.spoil(**slot)).map(|slot| procedure.path(*slot)).collect()
}

fn assumed(all: &mut Object, audit: &Audit) {
    let (journal, procedure) = (&audit.journal, audit.procedure());
    for &(id, value) in &audit.assumed {
        let slot = procedure.slot(id);
        let shown = ResultValue {
            value: journal.json(value, &slot.ty),
            unit: slot.ty.unit().symbol(Lang::En).into(),
            display: journal.show(value, &slot.ty, slot.precision, audit.lang),
            unreliable: false,
        };
        all.value(&procedure.path(id), &shown);
    }
}

fn finding(entry: &mut Object, audit: &Audit, finding: &Finding) {
    entry.text("rule", &finding.rule);
    entry.text("clause", &finding.clause);
    entry.value_if_any("ours", finding.ours);
    entry.value("severity", &finding.severity);
    entry.value("outcome", &finding.outcome);
    entry.text("message", &finding.message);
    let start = || (finding.outcome == Outcome::Fail).then(|| audit.journal.anchor.location());
    entry.value("location", &finding.location().or_else(start));
    if let [_, related @ ..] = &finding.labels[..]
        && !related.is_empty()
    {
        entry.list("related", related, |out, (spot, _)| writer::value(out, &spot.location()));
    }
    if !finding.missing.is_empty() {
        entry.list("missing", &finding.missing, |out, id: &SlotId| match audit.procedure().slot(*id) {
            field if field.table.is_none() => writer::text(out, &field.about.name),
            _ => writer::text(out, &audit.procedure().path(*id)),
        });
    }
    entry.text_if_any("help", finding.help.as_deref());
    entry.text_if_any("interpretation", finding.interpretation.as_deref());
    entry.text_if_any("waiver", finding.waiver.as_deref());
}
