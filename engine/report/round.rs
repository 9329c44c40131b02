//! The second round in words: what became of each earlier remark, and which readings were changed.

use serde::Serialize;

use super::{extent, readers};
use crate::lang::{Lang, lowered, tr};
use crate::review::Review;
use crate::review::since::{Change, Compared, Former, How, Round};

const NAMES: usize = 12;

#[derive(Serialize)]
pub struct SecondRound {
    pub summary: String,
    /// A finding went away with altered readings, or can no longer be verified.
    is_alarming: bool,
    pub changed: Vec<Changed>,
    /// Journals with changes that are not listed.
    pub more_changed: usize,
    pub closed: Vec<Closed>,
    /// Of journals that have gone or come.
    pub notes: Vec<String>,
}

#[derive(Serialize)]
pub struct Changed {
    test: usize,
    pub journal: String,
    /// The findings that went away when its readings were altered.
    pub warning: Option<String>,
    pub changes: Vec<Line>,
}

#[derive(Serialize)]
pub struct Line {
    pub what: String,
    pub old: String,
    pub new: String,
    pub place: String,
    pub touches_readings: bool,
}

#[derive(Serialize)]
pub struct Closed {
    pub title: String,
    pub basis: String,
    pub journals: String,
    pub how: String,
    is_suspect: bool,
}

impl SecondRound {
    pub fn of(review: &Review, round: &Round, most: usize) -> SecondRound {
        let lang = review.auditor.lang;
        let closed = round.closed.iter().map(|own| Closed {
            title: own.noted.title.clone(),
            basis: own.noted.basis.clone(),
            journals: extent::some_of(own.journals.iter(), NAMES, ", ", lang),
            how: own.how.iter().map(|how| how.words(lang)).collect::<Vec<_>>().join("; "),
            is_suspect: own.how.first().is_some_and(|how| *how <= How::TwinChanged),
        });
        let changed = round.changed.iter().take(most).map(|(test, own)| Changed::of(review, *test, own));
        SecondRound {
            summary: summary(review, round, lang),
            is_alarming: round.doubts() != (0, 0) || round.closed.iter().any(|own| own.how.contains(&How::TwinChanged)),
            changed: changed.collect(),
            more_changed: round.changed.len().saturating_sub(most),
            closed: closed.collect(),
            notes: notes(review, round, lang),
        }
    }
}

impl Changed {
    pub fn of(review: &Review, test: usize, compared: &Compared) -> Changed {
        let lang = review.auditor.lang;
        let line = |change: &Change| Line {
            what: change.what.clone(),
            old: change.old.clone(),
            new: change.new.clone(),
            place: change.spot.as_ref().map(|spot| readers::place(spot, lang)).unwrap_or_default(),
            touches_readings: change.touches_readings(),
        };
        let gone = compared.gone.iter().map(|own| format!("{} ({})", own.title, own.basis));
        let gone = extent::some_of(gone, 3, "; ", lang);
        let warning = tr!(
            lang,
            "Its readings were changed, and findings went away: {gone}. The original record is needed to confirm the change.",
            "Исходные данные изменены, после чего отпали замечания: {gone}. Изменение нужно подтвердить первичной записью."
        );
        Changed {
            test,
            journal: review.tests()[test].name().into(),
            warning: compared.is_suspect.then_some(warning),
            changes: compared.changes.iter().map(line).collect(),
        }
    }
}

fn summary(review: &Review, round: &Round, lang: Lang) -> String {
    let numbers = |is_new: bool| {
        let is_wanted = |own: &crate::Remark| own.is_new == Some(is_new) && own.gravity != crate::Gravity::Waived;
        let found = (1..).zip(review.remarks()).filter(|(_, own)| is_wanted(own));
        match found.map(|(number, _): (usize, _)| number.to_string()).collect::<Vec<_>>() {
            none if none.is_empty() => "0".into(),
            all => tr!(lang, "{} (no. {})", "{} (№ {})", all.len(), extent::some_of(all.iter(), 20, ", ", lang)),
        }
    };
    let (closed, mut open, new) = (round.closed.len(), numbers(false), numbers(true));
    let (unverified, suspect) = round.doubts();
    if let count @ 1.. = unverified {
        open += &tr!(lang, "; impossible to verify: {count}", "; проверить невозможно: {count}");
    }
    let altered = round.changed.iter().filter(|(_, own)| own.changes.iter().any(Change::touches_readings)).count();
    tr!(
        lang,
        "Remarks closed: {closed}; still open: {open}; new: {new}. Journals with changed readings: {altered}; of these, where a finding went away: {suspect}.",
        "Замечаний снято: {closed}; осталось: {open}; новых: {new}. Журналов с изменёнными исходными данными: {altered}; из них с отпавшими замечаниями: {suspect}."
    )
}

fn notes(review: &Review, round: &Round, lang: Lang) -> Vec<String> {
    let withdrawn = |had_error: bool| {
        let names: Vec<&String> = round.withdrawn.iter().filter(|own| own.1 == had_error).map(|own| &own.0).collect();
        (!names.is_empty()).then(|| extent::some_of(names.iter(), NAMES, ", ", lang))
    };
    let added = (!round.added.is_empty()).then(|| extent::journal_names(review, &round.added, NAMES));
    let notes = [
        withdrawn(true).map(|names| {
            tr!(
                lang,
                "Had errors, and are no longer in the submission: {names}.",
                "Имели нарушения и изъяты из комплекта: {names}."
            )
        }),
        withdrawn(false)
            .map(|names| tr!(lang, "No longer in the submission: {names}.", "Больше не входят в комплект: {names}.")),
        added.map(|names| tr!(lang, "New journals: {names}.", "Новые журналы: {names}.")),
    ];
    let unverified = |own: &Former| {
        let (title, basis) = (lowered(&own.noted.title), &own.noted.basis);
        let names = extent::some_of(own.journals.iter(), NAMES, ", ", lang);
        tr!(
            lang,
            "Not closed, since what was sent cannot be read or lacks the data for it: {title} ({basis}). Journals: {names}.",
            "Не снято, так как присланное не читается или в нём нет нужных данных: {title} ({basis}). Журналы: {names}."
        )
    };
    round.unverified.iter().map(unverified).chain(notes.into_iter().flatten()).collect()
}
