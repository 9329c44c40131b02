//! A review in words for people: what the letter, the index and the desk all show.

use serde::Serialize;

use super::extent::{self, Kind, Manner};
use super::readers;
use super::round::SecondRound;
use crate::journal::Standing;
use crate::lang::{Lang, lowered, tr};
use crate::maps::{IndexMap, IndexSet};
use crate::quantity::format::Precision;
use crate::review::decisions::{Decision, Kind as Decided};
use crate::review::since::Round;
use crate::review::{Asks, Case, Gravity, Lacks, Remark, Review, Test};

/// Journals that are named in one list.
const NAMES: usize = 30;
/// Lines of any other list.
const LINES: usize = 200;

#[derive(Serialize)]
pub struct Overview<'a> {
    totals: String,
    conclusion: String,
    reservations: Vec<String>,
    kinds: Vec<Kind>,
    pub remarks: Vec<Told<'a>>,
    pub waived: Vec<Told<'a>>,
    supply: Vec<Request>,
    /// The values that the auditor gave.
    supplied: Vec<String>,
    /// The waivers and ticks that no longer hold, since their journals have changed.
    lapsed: Vec<String>,
    not_checked: Vec<String>,
    by_hand: Vec<ByHand<'a>>,
    withdrawals: Vec<String>,
    across: Vec<Across<'a>>,
    round: Option<SecondRound>,
}

/// A remark.
#[derive(Serialize)]
pub struct Told<'a> {
    pub number: usize,
    key: &'a str,
    rule: &'a str,
    gravity: Gravity,
    pub word: &'static str,
    pub title: &'a str,
    pub basis: &'a str,
    pub action: String,
    count: String,
    journals: String,
    pub tests: Vec<usize>,
    pub cases: Vec<Line<'a>>,
    more_cases: usize,
    pub consequences: Vec<Told<'a>>,
    is_new: Option<bool>,
    is_auditors: bool,
}

#[derive(Serialize)]
pub struct Line<'a> {
    test: usize,
    pub journal: &'a str,
    pub place: String,
    pub message: String,
    pub waiver: Option<&'a str>,
    /// It is about a value that the auditor gave.
    is_given: bool,
}

/// What the journals of one procedure lack.
#[derive(Serialize)]
struct Request {
    title: String,
    required: Vec<Lacking>,
    optional: Vec<Lacking>,
    without_place: Vec<Lacking>,
}

#[derive(Serialize)]
struct Lacking {
    what: String,
    journals: String,
    first: usize,
}

#[derive(Serialize)]
struct ByHand<'a> {
    rule: &'a str,
    title: &'a str,
    basis: &'a str,
    tests: &'a [usize],
    ticked: &'a [usize],
    journals: String,
}

/// The results of a run across journals.
#[derive(Serialize)]
pub struct Across<'a> {
    test: usize,
    pub name: &'a str,
    pub results: String,
}

impl<'a> Overview<'a> {
    /// Each remark lists at most so many of its findings.
    pub fn of(review: &'a Review, cases: usize) -> Overview<'a> {
        let lang = review.auditor.lang;
        let told = (1..).zip(review.remarks()).map(|(number, remark)| Told::of(review, number, remark, cases));
        let (waived, remarks): (Vec<_>, Vec<_>) = told.partition(|own| own.gravity == Gravity::Waived);
        let by_hand = review.by_hand.iter().map(|own| ByHand {
            rule: &own.rule,
            title: &own.title,
            basis: &own.basis,
            tests: &own.tests,
            ticked: &own.ticked,
            journals: extent::journal_names(review, &own.tests, 8),
        });
        let unaudited = extent::not_audited(review, Manner { most: NAMES, names_flags: false });
        Overview {
            totals: extent::totals(review),
            conclusion: conclusion(review, &remarks, lang),
            reservations: extent::reservations(review),
            kinds: extent::kinds(review),
            supply: review.asks.iter().map(|asks| Request::of(review, asks)).collect(),
            supplied: supplied(review),
            lapsed: lapsed(review),
            not_checked: unaudited.into_iter().chain(extent::not_checked(review)).collect(),
            by_hand: by_hand.collect(),
            withdrawals: withdrawals(review),
            across: across(review).take(LINES).collect(),
            round: review.round.as_ref().map(|round| SecondRound::of(review, round, LINES)),
            remarks,
            waived,
        }
    }
}

impl<'a> Told<'a> {
    pub fn of(review: &'a Review, number: usize, remark: &'a Remark, most: usize) -> Told<'a> {
        let (lang, tests) = (review.auditor.lang, remark.tests());
        let line = |case: &'a Case| {
            let test = &review.tests()[case.test];
            let place = match &case.spot {
                // A finding about many journals points at the first of them only for want of a cell.
                Some(spot) if test.is_across() && review.is_anchor(spot) => String::new(),
                Some(spot) => readers::place(spot, lang),
                None => crate::source::last_name(test.source()).into(),
            };
            let owner = match test.is_across() {
                true => case.spot.as_ref().filter(|_| !place.is_empty()).and_then(|spot| review.owner_of(spot)),
                false => Some(test),
            };
            let journal = owner.map_or(lang.pick("Several", "Несколько"), Test::name);
            Line {
                test: case.test,
                journal,
                place,
                message: readers::sentence(&case.message, lang),
                waiver: case.waiver.as_deref(),
                is_given: case.spot.as_ref().is_some_and(|spot| spot.source.is_given()),
            }
        };
        let listed = if remark.is_auditors { &[] } else { &remark.cases[..] };
        Told {
            number,
            key: &remark.key,
            rule: &remark.rule,
            gravity: remark.gravity,
            word: remark.gravity.word(lang),
            title: &remark.title,
            basis: &remark.basis,
            action: action(remark, tests.iter().all(|test| review.tests()[*test].is_across()), lang),
            count: extent::count(review, remark),
            journals: extent::journal_names(review, &tests, NAMES),
            cases: listed.iter().take(most).map(line).collect(),
            more_cases: listed.len().saturating_sub(most),
            consequences: remark.consequences.iter().map(|own| Told::of(review, number, own, most)).collect(),
            is_new: remark.is_new,
            is_auditors: remark.is_auditors,
            tests,
        }
    }
}

/// What the laboratory should do: the spec's own advice, and what settles a remark of this kind.
fn action(remark: &Remark, is_across: bool, lang: Lang) -> String {
    let help = remark.help.as_deref().unwrap_or_default();
    if remark.is_auditors {
        return help.into();
    }
    let advice = readers::plain(help, lang);
    let settles = match remark.gravity {
        Gravity::Note | Gravity::Waived => "",
        _ if remark.example.labels.first().is_some_and(|(spot, _)| spot.source.is_given()) => "",
        _ if is_across && !advice.is_empty() => "",
        _ if remark.rule == "unread" && advice.is_empty() => lang.pick(
            "Say what it is, and write its name and unit in full.",
            "Поясните запись, укажите её полное название и единицу.",
        ),
        Gravity::Error | Gravity::Warning if remark.rule.starts_with("reported:") => lang.pick(
            "Correct the reported figure, or send the calculation that gives it.",
            "Исправьте заявленное значение или представьте расчёт, из которого оно получено.",
        ),
        Gravity::Error if !advice.is_empty() => lang.pick(
            "What cannot be put right must be agreed as a deviation.",
            "Неустранимое отступление нужно согласовать.",
        ),
        Gravity::Error => lang.pick(
            "If the record is right, repeat the work or have the deviation agreed.",
            "Если запись верна, повторите работу или согласуйте отступление.",
        ),
        Gravity::Conflict => lang.pick(
            "Compare the journal with the original record, and send a copy of that with the correction.",
            "Сверьте журнал с первичной записью и приложите её копию к исправлению.",
        ),
        Gravity::Unreadable => {
            lang.pick("Correct the file, and send it again.", "Исправьте файл и пришлите его повторно.")
        }
        _ if !advice.is_empty() => "",
        Gravity::Unchecked => lang.pick("Supply what is missing.", "Представьте недостающие сведения."),
        Gravity::NotCovered => lang
            .pick("Name the standard that the test was made to.", "Укажите стандарт, по которому выполнено испытание."),
        Gravity::Warning => lang.pick(
            "Confirm the record and explain it, or correct it.",
            "Подтвердите и поясните запись либо исправьте её.",
        ),
    };
    format!("{advice} {settles}").trim().into()
}

fn conclusion(review: &Review, remarks: &[Told], lang: Lang) -> String {
    let grave = remarks.iter().filter(|own| own.gravity <= Gravity::Unchecked).count();
    let (others, is_whole) =
        (remarks.len() - grave, review.tests().iter().all(|test| test.verdict() == crate::Verdict::Pass));
    let (unverified, suspect) = review.round.as_ref().map_or((0, 0), Round::doubts);
    match (grave + unverified, others) {
        _ if review.tests().is_empty() => {
            tr!(lang, "No test was found, so nothing was checked.", "Испытаний не найдено, проверка не выполнялась.")
        }
        (grave, _) if suspect > 0 => tr!(
            lang,
            "Journals whose changed readings must be confirmed before the results are used: {suspect}. Remarks that need an answer: {grave}. Other remarks: {others}.",
            "Журналов, изменения в которых нужно подтвердить до использования результатов: {suspect}. Замечаний, требующих ответа: {grave}. Прочих замечаний: {others}."
        ),
        (0, _) if !is_whole => tr!(
            lang,
            "Some journals lack the data for a verdict; these are asked for below. Other remarks: {others}.",
            "По части журналов не хватает данных для заключения; они запрошены ниже. Прочих замечаний: {others}."
        ),
        (0, 0) => tr!(lang, "There are no remarks on what was checked.", "Замечаний в проверенной части нет."),
        (0, _) => tr!(
            lang,
            "No remark affects a verdict. Warnings and notes: {others}.",
            "Замечаний, влияющих на заключение, нет. Предупреждений и примечаний: {others}."
        ),
        (grave, _) => tr!(
            lang,
            "Remarks that need an answer before the results are used: {grave}. Other remarks: {others}.",
            "Замечаний, требующих ответа до использования результатов: {grave}. Прочих замечаний: {others}."
        ),
    }
}

impl Request {
    fn of(review: &Review, asks: &Asks) -> Request {
        let lang = review.auditor.lang;
        // Inputs that the same journals lack share a line.
        let lines = |slots: &Lacks| {
            let mut by_tests: IndexMap<&[usize], Vec<String>> = IndexMap::default();
            slots.iter().for_each(|(slot, tests)| {
                by_tests.entry(tests).or_default().push(lowered(asks.procedure.label(*slot, lang)))
            });
            let line = |(tests, labels): (&[usize], Vec<String>)| Lacking {
                what: labels.join("; "),
                journals: extent::journal_names(review, tests, 12),
                first: tests[0],
            };
            by_tests.into_iter().map(line).collect()
        };
        Request {
            title: asks.procedure.title.get(lang).into(),
            required: lines(&asks.required),
            optional: lines(&asks.optional),
            without_place: lines(&asks.without_place),
        }
    }
}

fn supplied(review: &Review) -> Vec<String> {
    let (lang, mut values) = (review.auditor.lang, IndexMap::<String, Vec<usize>>::default());
    for (position, journal) in
        review.tests().iter().enumerate().filter_map(|(at, test)| Some((at, test.journal.as_ref().ok()?)))
    {
        for (slot, replaced) in &journal.given {
            let value = journal.show(
                journal.stated(*slot).one(),
                &journal.procedure.slot(*slot).ty,
                Precision::Digits(8),
                lang,
            );
            let own =
                replaced.as_ref().map(|own| tr!(lang, ", where the journal has {own}", ", тогда как в журнале {own}"));
            let source = review
                .auditor
                .decisions
                .source_of(journal, *slot)
                .map(|source| tr!(lang, "; source: {source}", "; источник: {source}"));
            let line = format!(
                "{} = {value}{}{}",
                journal.procedure.label(*slot, lang),
                own.unwrap_or_default(),
                source.unwrap_or_default()
            );
            values.entry(line).or_default().push(position);
        }
    }
    values.iter().map(|(line, tests)| format!("{line} ({})", extent::journal_names(review, tests, NAMES))).collect()
}

fn lapsed(review: &Review) -> Vec<String> {
    let lang = review.auditor.lang;
    let line = |decision: &Decision| {
        let stale = decision.subjects.iter().filter(|own| own.standing() == Standing::Stale);
        let names: Vec<&str> = stale.map(|own| own.journal.as_str()).collect();
        let what = match &decision.kind {
            _ if names.is_empty() => return None,
            Decided::Waiver { reason, .. } => tr!(lang, "the waiver “{reason}”", "согласование «{reason}»"),
            Decided::Check { .. } => tr!(lang, "a check made by hand", "отметка о ручной проверке"),
            Decided::Value { value, .. } => tr!(lang, "the supplied value {}", "заданное значение {}", value.text()),
            Decided::Remark { .. } => return None,
        };
        Some(format!("{}: {what}", extent::some_of(names.iter(), NAMES, ", ", lang)))
    };
    review.auditor.decisions.all.iter().filter_map(line).collect::<IndexSet<_>>().into_iter().take(LINES).collect()
}

/// A sentence for each withdrawn standard that later tests were judged by.
pub fn withdrawals(review: &Review) -> Vec<String> {
    let (lang, mut notes) = (review.auditor.lang, IndexMap::<String, IndexSet<&str>>::default());
    for journal in review.tests().iter().filter_map(|test| test.journal.as_ref().ok()) {
        let note = journal.procedure.withdrawal(journal.date(), lang);
        note.into_iter().for_each(|note| _ = notes.entry(note).or_default().insert(journal.name()));
    }
    let line =
        |(note, names): (String, IndexSet<&str>)| format!("{}. {note}", extent::some_of(names.iter(), 8, ", ", lang));
    notes.into_iter().map(line).collect()
}

pub fn across(review: &Review) -> impl Iterator<Item = Across<'_>> {
    let lang = review.auditor.lang;
    review.tests().iter().enumerate().filter_map(move |(position, test): (usize, &Test)| {
        let journal = test.journal.as_ref().ok().filter(|journal| journal.is_gathered && !test.results.is_empty())?;
        let result = |&(index, value, is_unreliable): &(usize, _, bool)| {
            let result = &journal.procedure.results[index];
            let mark = if is_unreliable { lang.pick(" (unreliable)", " (недостоверно)") } else { "" };
            format!(
                "{} — {}{mark}",
                lowered(result.about.label.get(lang)),
                journal.show(value, &result.ty, result.precision, lang)
            )
        };
        Some(Across {
            test: position,
            name: test.name(),
            results: test.results.iter().map(result).collect::<Vec<_>>().join("; "),
        })
    })
}
