//! A line of JSON per journal. The shape is a contract: keys may be added, never changed.

use std::borrow::Cow;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::audit::{Audit, Finding, Outcome, Shortfall, Tally, Verdict};
use crate::expr::{SlotId, Type};
use crate::journal::Plain;
use crate::lang::Lang;
use crate::maps::IndexMap;
use crate::review::since::{Compared, Noted};
use crate::review::{Body, Digest, Report, ResultValue};
use crate::source::{Location, Problem};
use crate::spec::{Ours, Severity};

const FORMAT: u32 = 1;

pub fn line(report: &Report) -> Vec<u8> {
    // Growing the line of a million rows would copy it many times over.
    let tables = report.audit().into_iter().flat_map(|audit| &audit.tables);
    let cells: usize = tables.flat_map(|(_, columns)| columns).map(|column| column.len()).sum();
    let mut bytes = Vec::with_capacity((8 << 10) + cells * 24);
    // Writing to memory cannot fail, and every key is a string.
    let _ = write(report, &mut bytes);
    bytes.push(b'\n');
    bytes
}

/// The same line, with what a later review needs to compare itself with this one.
pub fn review_line(report: &Report, digest: &Digest) -> Vec<u8> {
    let journal = report.audit().map(|audit| &audit.journal);
    let more = ReviewKeys {
        across: journal.is_some_and(|journal| journal.is_gathered),
        name: journal.filter(|journal| journal.is_gathered).map(|journal| journal.name()),
        sheet: journal.filter(|own| !own.is_gathered).and_then(|own| own.anchor.source.sheet.as_deref()),
        content: journal.map(|journal| journal.content()),
        readings: journal.filter(|journal| !journal.is_gathered).map(|journal| journal.readings()),
        remarks: digest.noted(),
        since: digest.compared.as_ref(),
    };
    let mut bytes = line(report);
    bytes.truncate(bytes.len() - "}\n".len());
    let _ = go_on(&mut bytes, &more);
    bytes.push(b'\n');
    bytes
}

/// Ends an object that is still open with the keys of another, whose `{` becomes a comma.
fn go_on(out: &mut Vec<u8>, keys: &impl Serialize) -> serde_json::Result<()> {
    let joint = out.len();
    serde_json::to_writer(&mut *out, keys)?;
    out[joint] = b',';
    Ok(())
}

#[derive(Serialize)]
struct ReviewKeys<'a> {
    across: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    content: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    readings: Option<serde_json::Map<String, serde_json::Value>>,
    remarks: Vec<Noted>,
    #[serde(skip_serializing_if = "Option::is_none")]
    since: Option<&'a Compared>,
}

fn write(report: &Report, out: &mut Vec<u8>) -> serde_json::Result<()> {
    let lang = report.lang;
    match &report.body {
        Body::Audited(audit) => {
            serde_json::to_writer(&mut *out, &head(audit))?;
            out.pop();
            tables(audit, out)?;
            go_on(out, &tail(audit))
        }
        Body::Unreadable(unreadable) => {
            let problems = &unreadable.problems;
            let line = UnreadableLine {
                format: FORMAT,
                source: &unreadable.source,
                id: unreadable.id.as_deref(),
                verdict: Verdict::Unreadable,
                error: problems.iter().map(|problem| problem.line(lang)).collect::<Vec<_>>().join("\n"),
                problems: problems.iter().map(|problem| ProblemEntry::new(problem, lang)).collect(),
                results: Map(std::iter::empty::<(&str, ())>),
                tables: Map(std::iter::empty::<(&str, ())>),
                findings: [],
            };
            serde_json::to_writer(out, &line)
        }
    }
}

/// Serializes what a closure yields, without collecting it first.
struct Map<F>(F);
struct List<F>(F);

impl<F: Fn() -> I, I: Iterator<Item = (K, V)>, K: Serialize, V: Serialize> Serialize for Map<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        (self.0)().try_for_each(|(key, value)| map.serialize_entry(&key, &value))?;
        map.end()
    }
}

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for List<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((self.0)())
    }
}

#[derive(Serialize)]
struct UnreadableLine<'a, M> {
    format: u32,
    source: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a str>,
    verdict: Verdict,
    error: String,
    problems: Vec<ProblemEntry<'a>>,
    results: M,
    tables: M,
    findings: [(); 0],
}

#[derive(Serialize)]
pub struct ProblemEntry<'a> {
    code: &'a str,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    location: Option<Location>,
}

impl ProblemEntry<'_> {
    pub fn new(problem: &Problem, lang: Lang) -> ProblemEntry<'_> {
        let help = problem.help.as_ref().map(|help| help.get(lang));
        ProblemEntry { code: problem.code, message: problem.message.get(lang), help, location: problem.location() }
    }
}

#[derive(Serialize)]
struct Head<'a, R> {
    format: u32,
    source: &'a str,
    id: &'a str,
    procedure: &'a str,
    edition: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    withdrawn: Option<String>,
    spec_digest: &'a str,
    source_digest: &'a str,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<Shortfall>,
    rules: Tally,
    own_checks: Tally,
    results: R,
}

/// What follows the tables.
#[derive(Serialize)]
struct Tail<'a, A, F> {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unreliable_columns: Vec<String>,
    assumed: A,
    findings: F,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    checked_by_hand: IndexMap<&'a str, &'a str>,
    notes: Vec<&'a str>,
}

#[derive(Serialize)]
struct FindingEntry<'a> {
    rule: &'a str,
    clause: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    ours: Option<Ours>,
    severity: Severity,
    outcome: Outcome,
    message: &'a str,
    location: Option<Location>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    related: Vec<Location>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    missing: Vec<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    interpretation: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    waiver: Option<&'a str>,
}

fn finding<'a>(audit: &'a Audit, finding: &'a Finding) -> FindingEntry<'a> {
    let path = |id: &SlotId| match audit.procedure().slot(*id) {
        field if field.table.is_none() => Cow::from(&field.about.name),
        _ => audit.procedure().path(*id).into(),
    };
    FindingEntry {
        rule: &finding.rule,
        clause: &finding.clause,
        ours: finding.ours,
        severity: finding.severity,
        outcome: finding.outcome,
        message: &finding.message,
        location: finding
            .location()
            .or_else(|| (finding.outcome == Outcome::Fail).then(|| audit.journal.anchor.location())),
        related: finding.labels.iter().skip(1).map(|(spot, _)| spot.location()).collect(),
        missing: finding.missing.iter().map(path).collect(),
        help: finding.help.as_deref(),
        interpretation: finding.interpretation.as_deref(),
        waiver: finding.waiver.as_deref(),
    }
}

fn head(audit: &Audit) -> impl Serialize {
    let (journal, procedure) = (&audit.journal, audit.procedure());
    Head {
        format: FORMAT,
        source: &journal.source,
        id: &journal.id,
        procedure: &procedure.id,
        edition: &procedure.edition,
        withdrawn: audit.withdrawal(),
        spec_digest: &procedure.digest,
        source_digest: &journal.digest,
        verdict: audit.verdict(),
        cause: audit.shortfall(),
        rules: audit.tally(),
        own_checks: audit.tally_of(true),
        results: Map(move || audit.named_results()),
    }
}

/// Most of a line is the rows of its tables, so their keys are spelled once.
fn tables(audit: &Audit, out: &mut Vec<u8>) -> serde_json::Result<()> {
    let procedure = audit.procedure();
    let key = |name: &str| serde_json::to_string(name).map(|name| name + ":");
    out.extend_from_slice(br#","tables":{"#);
    for (table, columns) in &audit.tables {
        let slots = procedure.table(*table).show.iter().map(|slot| procedure.slot(*slot));
        let keys = slots.map(|slot| Ok((key(&slot.about.name)?, &slot.ty))).collect::<serde_json::Result<Vec<_>>>()?;
        out.extend_from_slice(key(&procedure.table_about(*table).name)?.as_bytes());
        out.push(b'[');
        for row in 0..columns[0].len() {
            out.push(b'{');
            for ((key, ty), values) in keys.iter().zip(columns).filter(|(_, values)| values[row].is_known()) {
                out.extend_from_slice(key.as_bytes());
                let short =
                    if let Type::Number(unit) = ty { short_decimal(unit.express(values[row].raw())) } else { None };
                match short {
                    Some((digits, length)) => {
                        // A copy of a fixed length is far quicker.
                        out.extend_from_slice(&digits);
                        out.truncate(out.len() - digits.len() + length);
                    }
                    None => serde_json::to_writer(&mut *out, &Plain(&audit.journal, values[row], ty))?,
                }
                out.push(b',');
            }
            close(out, b"},");
        }
        close(out, b"],");
    }
    close(out, b"}");
    Ok(())
}

/// A number below 1000 with at most four decimals, as most readings are: its bytes, and how many they are.
#[inline]
fn short_decimal(number: f64) -> Option<([u8; 8], usize)> {
    let count = (number * 1e4 + 0.5) as u32;
    if count >= 10_000_000 || f64::from(count) / 1e4 != number {
        return None;
    }
    let digit = |place: u32| b'0' + (count / place % 10) as u8;
    let all = [digit(1_000_000), digit(100_000), digit(10_000), b'.', digit(1000), digit(100), digit(10), digit(1)];
    let leading = usize::from(count < 1_000_000) + usize::from(count < 100_000);
    let zeros = [10, 100, 1000, 10_000, 10_000].iter().filter(|place| count.is_multiple_of(**place)).count();
    Some(((u64::from_le_bytes(all) >> (8 * leading)).to_le_bytes(), 8 - leading - zeros))
}

/// Ends a list or an object, each of whose members has a comma after it.
fn close(out: &mut Vec<u8>, end: &[u8]) {
    out.pop_if(|last| *last == b',');
    out.extend_from_slice(end);
}

fn tail(audit: &Audit) -> impl Serialize {
    let (journal, procedure) = (&audit.journal, audit.procedure());
    let assumed = move || {
        audit.assumed.iter().map(move |&(id, value)| {
            let slot = procedure.slot(id);
            let display = journal.show(value, &slot.ty, slot.precision, audit.lang);
            (
                procedure.path(id),
                ResultValue {
                    value: journal.json(value, &slot.ty),
                    unit: slot.ty.unit().symbol(Lang::En).into(),
                    display,
                    unreliable: false,
                },
            )
        })
    };
    let (suspects, shown) =
        (audit.suspects(), audit.tables.iter().flat_map(|(table, _)| &procedure.table(*table).show));
    let unreliable_columns = shown.filter(|slot| suspects.spoil(**slot)).map(|slot| procedure.path(*slot)).collect();
    Tail {
        unreliable_columns,
        assumed: Map(assumed),
        findings: List(move || audit.findings.iter().map(move |one| finding(audit, one))),
        checked_by_hand: audit
            .ticked
            .iter()
            .map(|(rule, who)| (procedure.rules[*rule].about.name.as_str(), who.as_str()))
            .collect(),
        notes: journal.notes.iter().map(|note| note.get(audit.lang)).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_decimal_is_spelled_as_any_other_number() {
        for number in (0..10_000_000).step_by(997).chain([1, 10, 10_000, 100_000, 1_000_000, 9_999_999]) {
            let number = f64::from(number) / 1e4;
            let (digits, length) = short_decimal(number).unwrap();
            assert_eq!(&digits[..length], number.to_string().as_bytes());
        }
        assert_eq!([-1.0, 1000.0, 0.12345].map(short_decimal), [None; 3]);
    }
}
