//! What a review did and did not cover, and what it asks for, in words that any form of report can use.

use crate::audit::Verdict;
use crate::expr::SlotId;
use crate::journal::Unaudited;
use crate::lang::{Lang, counted, lowered, tr};
use crate::maps::IndexMap;
use crate::review::{Asks, Caveat, Lacks, Remark, Review, Test};
use crate::source::last_name;

/// The tests of one procedure.
#[derive(serde::Serialize)]
pub struct Kind {
    pub procedure: String,
    pub title: String,
    pub standard: String,
    pub is_across: bool,
    /// In the order of [`Verdict::ALL`].
    pub verdicts: [usize; 4],
    /// Of those that pass, the ones with a reservation.
    reserved: usize,
}

impl Kind {
    pub fn tests(&self) -> usize {
        self.verdicts.iter().sum()
    }

    pub fn with(&self, verdict: Verdict) -> usize {
        self.verdicts[verdict as usize]
    }
}

/// Those that could not be read are left out.
pub fn kinds(review: &Review) -> Vec<Kind> {
    let (mut kinds, lang) = (IndexMap::default(), review.auditor.lang);
    for test in review.tests() {
        let Ok(journal) = &test.journal else { continue };
        let procedure = &journal.procedure;
        let kind = kinds.entry(&procedure.id).or_insert_with(|| Kind {
            procedure: procedure.id.clone(),
            title: procedure.title.get(lang).into(),
            standard: procedure.designation(lang).into(),
            is_across: test.is_across(),
            verdicts: [0; 4],
            reserved: 0,
        });
        kind.reserved += usize::from(test.has_reservation());
        kind.verdicts[test.verdict() as usize] += 1;
    }
    kinds.into_values().collect()
}

/// The journals by verdict, in one line.
pub fn totals(review: &Review) -> String {
    let (mut verdicts, lang) = ([0; 4], review.auditor.lang);
    review.tests().iter().filter(|test| !test.is_across()).for_each(|test| verdicts[test.verdict() as usize] += 1);
    let files = lang.pick(counted(review.files.len(), "file"), format!("Файлов: {}", review.files.len()));
    format!("{files}{} {}", lang.pick(",", "."), super::summary::totals(verdicts, lang))
}

/// A sentence for each kind of reservation that journals pass with.
pub fn reservations(review: &Review) -> Vec<String> {
    let (lang, tests) = (review.auditor.lang, review.tests());
    let line = |(caveat, lead): (Caveat, &str)| {
        let is_meant = |test: &usize| tests[*test].has_reservation() && tests[*test].caveat == Some(caveat);
        let meant: Vec<usize> = (0..tests.len()).filter(is_meant).collect();
        (!meant.is_empty()).then(|| format!("{lead}: {}.", journal_names(review, &meant, 12)))
    };
    let waived = lang.pick("Pass only by a waiver", "Приняты с согласованным отступлением");
    let supplied = lang.pick("Pass with values that the auditor gave", "Приняты со значениями, заданными аудитором");
    let objected = lang.pick(
        "Pass the rules, but the auditor has found an error",
        "Правилам соответствуют, но аудитор выявил нарушение",
    );
    [(Caveat::Waived, waived), (Caveat::Supplied, supplied), (Caveat::Objected, objected)]
        .into_iter()
        .filter_map(line)
        .collect()
}

/// At most `most` of the names, and how many more there are.
pub fn some_of<T: AsRef<str>>(
    names: impl ExactSizeIterator<Item = T>,
    most: usize,
    separator: &str,
    lang: Lang,
) -> String {
    let more = names.len().saturating_sub(most);
    let shown: Vec<T> = names.take(most).collect();
    let list = shown.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(separator);
    if more == 0 { list } else { tr!(lang, "{list} and {more} more", "{list} и ещё {more}") }
}

pub fn journal_names(review: &Review, tests: &[usize], most: usize) -> String {
    some_of(tests.iter().map(|&test| review.tests()[test].name()), most, ", ", review.auditor.lang)
}

fn in_russian(journals: usize) -> String {
    let ending = match (journals % 100, journals % 10) {
        (11..=14, _) | (_, 0 | 5..) => "ов",
        (_, 1) => "",
        _ => "а",
    };
    format!("{journals} журнал{ending}")
}

/// How many findings a remark has, and in how many journals.
pub fn count(review: &Review, remark: &Remark) -> String {
    let (lang, cases, tests) = (review.auditor.lang, remark.cases.len(), remark.tests());
    match tests.len() {
        0 => tr!(lang, "The whole submission", "Весь комплект"),
        _ if tests.iter().all(|test| review.tests()[*test].is_across()) => tr!(lang, "Across journals", "По комплекту"),
        tests if tests == cases => lang.pick(counted(tests, "journal"), in_russian(tests)),
        tests => lang.pick(
            format!("{cases} in {}", counted(tests, "journal")),
            format!("Случаев {cases}, {}", in_russian(tests)),
        ),
    }
}

/// How much of a list to give, and whether the reader has a command line.
#[derive(Clone, Copy)]
pub struct Manner {
    pub most: usize,
    pub names_flags: bool,
}

/// A sentence for each kind of thing that was not audited.
pub fn not_audited(review: &Review, Manner { most, names_flags }: Manner) -> Vec<String> {
    let lang = review.auditor.lang;
    let (mut others, mut no_tests, mut lines) = (Vec::new(), Vec::new(), Vec::new());
    let mut hidden = Vec::new();
    let mut groups: IndexMap<Option<&String>, IndexMap<&String, usize>> = IndexMap::default();
    for unaudited in &review.unaudited {
        match unaudited {
            Unaudited::OtherFile(name) => others.push(last_name(name)),
            Unaudited::NoTest { file, sheet: None } => no_tests.push(last_name(file).to_string()),
            Unaudited::NoTest { file, sheet: Some(sheet) } => no_tests.push(format!("{} ({sheet})", last_name(file))),
            Unaudited::HiddenSheet { file, sheet } => hidden.push(format!("{} ({sheet})", last_name(file))),
            Unaudited::Rows { group, rows, offer } => {
                *groups.entry(offer.as_ref().filter(|_| names_flags)).or_default().entry(group).or_default() += rows
            }
            Unaudited::Unplaced { procedure, field, journals } => {
                let (title, field) = (procedure.get(lang), lowered(field.get(lang)));
                lines.push(tr!(
                    lang,
                    "{title}: journals left out, since they name no {field}: {journals}.",
                    "{title}: не учтены журналы, в которых не указано поле «{field}»: {journals}."
                ));
            }
        }
    }
    let unreadable: Vec<&str> = review.tests().iter().filter(|test| test.journal.is_err()).map(Test::id).collect();
    let list = |names: &[&str]| (!names.is_empty()).then(|| some_of(names.iter(), most, ", ", lang));
    let no_tests: Vec<&str> = no_tests.iter().map(String::as_str).collect();
    let mut all = Vec::new();
    all.extend(
        list(&unreadable).map(|names| tr!(lang, "Could not be read: {names}.", "Не удалось прочитать: {names}.")),
    );
    all.extend(list(&no_tests).map(|names| {
        tr!(lang, "No test that we know was found in: {names}.", "Известных нам испытаний не найдено: {names}.")
    }));
    all.extend(list(&others).map(|names| {
        tr!(lang, "Files of other types were not opened: {names}.", "Файлы других типов не открывались: {names}.")
    }));
    let hidden: Vec<&str> = hidden.iter().map(String::as_str).collect();
    all.extend(
        list(&hidden)
            .map(|names| tr!(lang, "Hidden sheets were not read: {names}.", "Скрытые листы не читались: {names}.")),
    );
    let ignored: Vec<&str> = review.auditor.options.mapping.ignored_labels().collect();
    all.extend(list(&ignored).map(|names| {
        tr!(
            lang,
            "The auditor chose not to check what stands under these labels: {names}.",
            "По решению аудитора не проверялось то, что стоит под надписями: {names}."
        )
    }));
    for (offer, groups) in groups {
        let counted = groups.iter().map(|(group, rows)| format!("{group} ({rows})"));
        let names = some_of(counted, most.saturating_mul(4), ", ", lang);
        all.push(match offer {
            Some(id) => tr!(
                lang,
                "AGS rows that --also {id} would take: {names}.",
                "Строки AGS, которые проверит --also {id}: {names}."
            ),
            None => {
                tr!(lang, "AGS rows that no procedure took: {names}.", "Строки AGS, не вошедшие в проверку: {names}.")
            }
        });
    }
    all.into_iter().chain(lines).collect()
}

/// How many rules were left unchecked for want of data, or for a person to check.
pub fn not_checked(review: &Review) -> Option<String> {
    let lang = review.auditor.lang;
    let partly = review.tests().iter().filter(|test| test.verdict() == Verdict::Pass && test.unchecked > 0).count();
    let by_hand = review.by_hand.iter().filter(|rule| !rule.tests.is_empty()).count();
    let parts = [
        (partly > 0).then(|| {
            tr!(
                lang,
                "Of the journals that pass, {partly} lack the data for some of their rules.",
                "В журналах без нарушений часть правил не проверена из-за нехватки данных; таких журналов: {partly}."
            )
        }),
        (by_hand > 0)
            .then(|| tr!(lang, "Rules to check by hand: {by_hand}.", "Правил для проверки вручную: {by_hand}.")),
    ];
    parts.into_iter().flatten().reduce(|a, b| format!("{a} {b}"))
}

/// What to supply for the journals of one procedure.
#[derive(serde::Serialize)]
pub struct Supply {
    pub title: String,
    pub required: Option<String>,
    pub optional: Option<String>,
    pub without_place: Option<String>,
}

impl Supply {
    pub fn of(asks: &Asks, most: usize, lang: Lang) -> Supply {
        let list = |slots: &Lacks, with_counts: bool| {
            let mut slots: Vec<_> = slots.iter().collect();
            slots.sort_by_key(|(slot, tests)| (std::cmp::Reverse(tests.len()), **slot));
            let name = |(slot, tests): &(&SlotId, &std::sync::Arc<[usize]>)| {
                let label = lowered(asks.procedure.label(**slot, lang));
                if with_counts { format!("{label} ({})", tests.len()) } else { label }
            };
            (!slots.is_empty()).then(|| some_of(slots.iter().map(name), most, "; ", lang))
        };
        Supply {
            title: asks.procedure.title.get(lang).into(),
            required: list(&asks.required, true),
            optional: list(&asks.optional, true),
            without_place: list(&asks.without_place, false),
        }
    }

    /// A sentence for each list. The numbers in brackets count journals.
    pub fn sentences(&self, lang: Lang) -> [Option<String>; 3] {
        [
            self.required
                .as_ref()
                .map(|list| tr!(lang, "Needed for a verdict: {list}.", "Без этого нет заключения: {list}.")),
            self.optional
                .as_ref()
                .map(|list| tr!(lang, "For the other rules: {list}.", "Для остальных правил: {list}.")),
            self.without_place.as_ref().map(|list| {
                tr!(lang, "AGS has no place for, so give once: {list}.", "В AGS нет полей, сообщите отдельно: {list}.")
            }),
        ]
    }
}
