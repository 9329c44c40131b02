//! A review for the terminal: the remarks, what to supply, and what was and was not audited.

use super::extent::{self, Manner, Supply};
use super::overview;
use super::round::SecondRound;
use super::terminal::{WIDTH, aligned, clipped, paint, paragraph};
use crate::audit::Verdict;
use crate::lang::tr;
use crate::review::{Case, Gravity, Remark, Review};
use crate::source::last_name;
use crate::source::{Style, printable};

/// What the text comes to unless all of it is asked for.
const LINES: usize = 100;
const NAMES: usize = 4;

/// How fully a remark is told.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Heading,
    OneFinding,
    Excerpt,
    Everything,
}

pub fn render(review: &Review, style: Style, all: bool) -> String {
    let (lang, remarks) = (style.lang, review.remarks());
    let tail = [
        supply(review, style, all),
        across(review, style, all),
        audited(review, style),
        not_audited(review, style, all),
    ]
    .concat();
    let head = second_round(review, style, all);
    let told = |at: usize, detail| remark(review, at + 1, &remarks[at], detail, style);
    let (texts, is_cut) = match all {
        true => ((0..remarks.len()).map(|at| told(at, Detail::Everything)).collect(), false),
        false => {
            fitted(remarks.len(), LINES.saturating_sub(head.lines().count() + tail.lines().count() + 4).max(30), told)
        }
    };
    let mut text = head + &heading(lang.pick("Remarks", "Замечания"), style) + &texts.concat();
    if remarks.is_empty() {
        text += lang.pick("  None.\n", "  Нет.\n");
    }
    if let more @ 1.. = remarks.len() - texts.len() {
        text += &tr!(lang, "… and {more} milder remarks.\n", "… и ещё менее существенных замечаний: {more}.\n");
    }
    if is_cut || (!all && remarks.iter().any(|remark| remark.cases.len() > 1)) {
        text += lang.pick("--all lists every finding.\n", "Все замечания полностью показывает --all.\n");
    }
    text.trim_start().to_string() + &tail
}

/// Every remark gets a heading; then, the gravest first, one finding; then an excerpt, while the lines last.
fn fitted(count: usize, mut lines: usize, told: impl Fn(usize, Detail) -> String) -> (Vec<String>, bool) {
    /// Kept for the excerpt of the gravest.
    const RESERVED: usize = 10;
    let mut texts: Vec<String> = (0..count.min(lines - RESERVED)).map(|at| told(at, Detail::Heading)).collect();
    lines -= texts.len();
    let mut is_cut = texts.len() < count;
    for (detail, limit) in [(Detail::Excerpt, 1), (Detail::OneFinding, count), (Detail::Excerpt, count)] {
        for (at, text) in texts.iter_mut().enumerate().take(limit) {
            let fuller = told(at, detail);
            let more = fuller.lines().count().saturating_sub(text.lines().count());
            if more > lines {
                is_cut = true;
                break;
            } else if more > 0 {
                (*text, lines) = (fuller, lines - more);
            }
        }
    }
    (texts, is_cut)
}

fn heading(text: &str, style: Style) -> String {
    format!("\n{}\n", paint(text, "1", style))
}

fn remark(review: &Review, number: usize, remark: &Remark, detail: Detail, style: Style) -> String {
    let (lang, is_whole) = (style.lang, detail == Detail::Everything);
    let colour = match remark.gravity {
        Gravity::Error | Gravity::Conflict | Gravity::Unreadable => "1;31",
        Gravity::Note | Gravity::Waived => "1",
        _ => "1;33",
    };
    let state = remark.is_new.map_or("", |is_new| {
        if is_new { lang.pick(", new", ", новое") } else { lang.pick(", open", ", не устранено") }
    });
    let kind = format!("{number}. {}{state}", remark.gravity.word(lang));
    let rest = match detail {
        Detail::Heading => format!("×{} · {} · {}", remark.cases.len(), remark.title, remark.basis),
        _ if remark.is_auditors => format!("· {} · {}", remark.title, remark.basis),
        _ => format!("· {} · {} [{}]", remark.title, remark.basis, remark.rule),
    };
    let rest =
        if detail == Detail::Heading { clipped(&rest, WIDTH + 19 - kind.chars().count()) } else { printable(&rest) };
    let mut text = format!("{} {rest}\n", paint(&kind, colour, style));
    if detail == Detail::Heading {
        return text;
    }
    let journals =
        format!("{}: {}", extent::count(review, remark), extent::journal_names(review, &remark.tests(), NAMES));
    text += &format!("    {}\n", clipped(journals.trim_end_matches(": "), WIDTH));
    if remark.is_auditors {
        return text + &remark.help.iter().map(|action| paragraph(action, 4)).collect::<String>();
    }
    text += &match detail {
        Detail::OneFinding => paragraph(&clipped(&placed(review, &remark.cases[0], false), 2 * WIDTH - 20), 4),
        _ => remark.example.render(style),
    };
    text.extend(remark.cases.iter().filter(|_| is_whole).map(|case| paragraph(&placed(review, case, true), 4)));
    let consequence = |own: &Remark| format!("{} · {} ({})", own.title, own.basis, own.cases.len());
    if is_whole {
        for own in &remark.consequences {
            text += &paragraph(&tr!(lang, "Follows from it: {}", "Следствие: {}", consequence(own)), 4);
            text.extend(own.cases.iter().map(|case| paragraph(&placed(review, case, true), 8)));
        }
    } else if !remark.consequences.is_empty() {
        let list = extent::some_of(remark.consequences.iter().map(consequence), 2, "; ", lang);
        text += &paragraph(&tr!(lang, "Follows from it: {list}.", "Следствия: {list}."), 4);
    }
    text + if is_whole { "\n" } else { "" }
}

fn placed(review: &Review, case: &Case, with_journal: bool) -> String {
    let place = case.location().map(|at| format!("{}, {}", last_name(&at.file), at.short(review.auditor.lang)));
    let journal = with_journal.then(|| review.tests()[case.test].name().to_string());
    let lead: Vec<String> = journal.into_iter().chain(place).collect();
    let told = [Some(&*case.message), case.waiver.as_deref()].into_iter().flatten().collect::<Vec<_>>().join(" ");
    if lead.is_empty() { told } else { format!("{}: {told}", lead.join(" · ")) }
}

fn second_round(review: &Review, style: Style, all: bool) -> String {
    let (Some(round), lang) = (&review.round, style.lang) else { return String::new() };
    let most = if all { usize::MAX } else { 6 };
    let round = SecondRound::of(review, round, most);
    let mut text = heading(lang.pick("Since the earlier review", "После прошлой проверки"), style);
    text.extend(std::iter::once(&round.summary).chain(&round.notes).map(|line| paragraph(line, 2)));
    for own in &round.changed {
        let title = paragraph(
            &tr!(
                lang,
                "Changed in {}. {}",
                "Изменено в {}. {}",
                own.journal,
                own.warning.as_deref().unwrap_or_default()
            ),
            2,
        );
        text += &if own.warning.is_some() { paint(&title, "1;31", style) } else { title };
        let change = |own: &super::round::Line| format!("{}: {} → {}  {}", own.what, own.old, own.new, own.place);
        text.extend(own.changes.iter().take(most).map(|own| paragraph(&change(own), 6)));
        text.extend((own.changes.len() > most).then(|| format!("      … +{}\n", own.changes.len() - most)));
    }
    if let more @ 1.. = round.more_changed {
        text += &tr!(lang, "  … and {more} more changed journals.\n", "  … и ещё изменённых журналов: {more}.\n");
    }
    for own in round.closed.iter().take(most.saturating_mul(2)) {
        text += &paragraph(
            &tr!(
                lang,
                "Closed: {} · {} · {}: {}.",
                "Снято: {} · {} · {}: {}.",
                own.title,
                own.basis,
                own.journals,
                own.how
            ),
            2,
        );
    }
    text
}

fn across(review: &Review, style: Style, all: bool) -> String {
    /// Runs that are shown unless all is asked for.
    const MOST: usize = 6;
    let lang = style.lang;
    let mut lines: Vec<String> =
        overview::across(review).map(|own| paragraph(&format!("{}: {}.", own.name, own.results), 2)).collect();
    if !all && lines.len() > MOST {
        let more = lines.drain(MOST..).len();
        lines.push(tr!(lang, "  … and {more} more.\n", "  … и ещё {more}.\n"));
    }
    if lines.is_empty() {
        String::new()
    } else {
        heading(lang.pick("Results across journals", "Результаты по комплекту"), style) + &lines.concat()
    }
}

fn supply(review: &Review, style: Style, all: bool) -> String {
    /// Procedures that are named unless all is asked for.
    const MOST: usize = 5;
    let (lang, mut lines) = (style.lang, Vec::new());
    for asks in &review.asks {
        let supply = Supply::of(asks, if all { usize::MAX } else { NAMES }, lang);
        let [required, optional, without_place] = supply.sentences(lang);
        let wanted: Vec<String> = [required, optional.filter(|_| all), without_place].into_iter().flatten().collect();
        lines.extend((!wanted.is_empty()).then(|| paragraph(&format!("{}. {}", supply.title, wanted.join(" ")), 2)));
    }
    if !all && lines.len() > MOST {
        let more = lines.drain(MOST..).len();
        lines.push(tr!(lang, "  … and for {more} more procedures.\n", "  … и ещё по методикам: {more}.\n"));
    }
    let title =
        lang.pick("To supply (in brackets, for how many journals)", "Нужно представить (в скобках — число журналов)");
    if lines.is_empty() { String::new() } else { heading(title, style) + &lines.concat() }
}

fn audited(review: &Review, style: Style) -> String {
    let lang = style.lang;
    let en = ["tests", "pass", "fail", "incomplete", ""];
    let header = lang.pick(en, ["всего", "без наруш.", "с наруш.", "неполных", ""]).map(String::from).to_vec();
    let row = |kind: &extent::Kind| {
        let counts = [kind.tests(), kind.with(Verdict::Pass), kind.with(Verdict::Fail), kind.with(Verdict::Incomplete)];
        let mark = if kind.is_across { lang.pick("across journals: ", "по комплекту: ") } else { "" };
        counts.iter().map(usize::to_string).chain([format!("{mark}{} ({})", kind.title, kind.procedure)]).collect()
    };
    let rows: Vec<Vec<String>> = std::iter::once(header).chain(extent::kinds(review).iter().map(row)).collect();
    let notes: String = std::iter::once(extent::totals(review))
        .chain(extent::reservations(review))
        .chain(overview::withdrawals(review))
        .map(|line| paragraph(&line, 2))
        .collect();
    let table = if rows.len() > 1 { aligned(&rows, 2) } else { String::new() };
    heading(lang.pick("Audited", "Проверено"), style) + &table + &notes
}

fn not_audited(review: &Review, style: Style, all: bool) -> String {
    let lang = style.lang;
    let mut lines = extent::not_audited(review, Manner { most: if all { usize::MAX } else { 6 }, names_flags: true });
    lines.extend(extent::not_checked(review));
    lines.extend(
        review.by_hand.iter().filter(|_| all).map(|own| format!("{} · {} ({})", own.title, own.basis, own.tests.len())),
    );
    lines.extend(lines.is_empty().then(|| tr!(lang, "Nothing was left out.", "Ничего не пропущено.")));
    let notices: String = review.notices.iter().map(|notice| notice.render(style)).collect();
    let listed: String = lines.iter().map(|line| paragraph(line, 2)).collect();
    heading(lang.pick("Not audited", "Не проверено"), style) + &notices + &listed
}

/// What a report for programs has no place for.
pub fn notes(review: &Review, style: Style) -> String {
    let lines = extent::not_audited(review, Manner { most: 20, names_flags: true });
    review
        .notices
        .iter()
        .map(|notice| notice.render(style))
        .chain(lines.iter().map(|line| paragraph(line, 0)))
        .collect()
}
