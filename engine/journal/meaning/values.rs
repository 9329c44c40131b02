//! Finding the value for a label at the start of a text.

use super::Pass;
use super::lexicon::{Candidate, Manner};
use crate::expr::{SlotId, Type};
use crate::journal::cell::{flag_of, spelled_out};
use crate::quantity::date::{self, DateError};
use crate::quantity::{Dimension, number};
use crate::sheet::shape::prose::{self, Joint};
use crate::sheet::shape::{Kind, Shaped};
use crate::sheet::{Entry, Form};
use crate::spec::words::{Keyword, Strength, Target};

/// A value, as it is written and as the binder is to read it; and the text after it.
pub struct Found<'t> {
    pub written: &'t str,
    pub value: String,
    pub rest: &'t str,
}

impl<'t> Found<'t> {
    fn new(written: &'t str, rest: &'t str) -> Found<'t> {
        Found { written, value: written.into(), rest }
    }
}

/// The order of day and month, if some date with slashes can be read only one way and none only the other.
pub fn order_of_dates(sheets: &[&Shaped]) -> &'static str {
    let (mut day_first, mut month_first) = (false, false);
    let texts =
        sheets.iter().map(|sheet| &sheet.grid.source.text[..sheet.grid.source.text.floor_char_boundary(1 << 16)]);
    for word in
        texts.flat_map(|text| text.split(|c: char| !c.is_ascii_digit() && c != '/')).filter(|word| word.len() >= 8)
    {
        let readable = |pattern| word.matches('/').count() == 2 && date::parse(word, pattern).is_ok();
        day_first |= readable("dd") && !readable("mm");
        month_first |= readable("mm") && !readable("dd");
    }
    match (day_first, month_first) {
        (true, false) => "dd/mm/yyyy",
        (false, true) => "mm/dd/yyyy",
        _ => "",
    }
}

/// A text with the numbers that have units blanked out.
fn without_amounts(text: &str) -> String {
    let mut rest = text.to_string();
    for at in prose::figure_starts(text).filter(|at| super::phrase::has_amount(&text[*at..])) {
        let length =
            prose::leading_figure(&text[at..], |_, kind| kind == Kind::Number).map_or(0, |(figure, _)| figure.len());
        rest.replace_range(at..at + length, &" ".repeat(length));
    }
    rest
}

impl Pass<'_> {
    /// `whole` says that the text is a cell of its own.
    pub(super) fn value<'t>(
        &self,
        candidate: &Candidate,
        entry: &Entry,
        text: &'t str,
        whole: bool,
    ) -> Option<Found<'t>> {
        let Some(slot) = candidate.slot() else {
            let is_id = candidate.target == Target::Keyword(Keyword::Id);
            // What holds nothing to check ends with its figure, since a label that matters may follow.
            let figure = prose::leading_figure(text, |_, _| true)
                .filter(|_| !whole && !is_id && candidate.target != Target::Description);
            return Some(
                figure.map_or_else(|| self.words(text, whole, is_id), |(figure, rest)| Found::new(figure, rest)),
            );
        };
        let is_own = candidate.strength == Strength::Exact && self.lexicon.manner >= Manner::Template;
        let as_written =
            || (whole && (is_own || candidate.is_mapped()) && candidate.score > 0.9).then(|| Found::new(text, ""));
        let mapped = self.lexicon.names.mapping.value(text) != text;
        let is_key = self.lexicon.manner < Manner::Template && self.lexicon.vocabulary().keys.contains(&slot);
        match &self.lexicon.procedure().slot(slot).ty {
            _ if mapped || text.is_empty() => Some(Found::new(text, "")),
            _ if is_key => Some(self.words(text, whole, true)).filter(|found| found.written.chars().count() <= 24),
            Type::Number(_) if whole && entry.form != Form::Text => {
                (entry.form != Form::Date).then(|| Found::new(text, "")).or_else(as_written)
            }
            Type::Number(_) if is_own && Kind::of(text, Form::Text) == Kind::Number => Some(Found::new(text, "")),
            Type::Number(_) => self.number(candidate, slot, text).or_else(as_written),
            Type::Date if is_own && whole => as_written(),
            Type::Date => self.date(slot, entry, text, whole).or_else(as_written),
            Type::Text(None) | Type::Any => Some(self.words(text, whole, false)),
            Type::Text(Some(_)) | Type::Flag => {
                let found = self.words(text, whole, false);
                let value = self.choice(slot, found.written);
                value.map(|value| Found { value, ..found }).or_else(|| is_own.then(|| self.words(text, whole, false)))
            }
        }
    }

    fn number<'t>(&self, candidate: &Candidate, slot: SlotId, text: &'t str) -> Option<Found<'t>> {
        let (procedure, ty) = (self.lexicon.procedure(), &self.lexicon.procedure().slot(slot).ty);
        let any_unit = self.lexicon.vocabulary().any_unit.contains(&slot);
        let text = text.trim_start_matches(['+', '~', '≈', ' ']);
        let is_value = |figure: &str, kind: Kind| match number::with_unit(figure) {
            Some((_, unit)) if unit.is_empty() || any_unit || self.lexicon.fits(candidate.target, unit) => true,
            _ => {
                (kind == Kind::Clock && ty.is(Dimension::TIME))
                    || spelled_out(procedure, slot, figure, Form::Text).is_some()
            }
        };
        let spelled = || {
            let end = prose::stops(text).next().unwrap_or(text.len());
            spelled_out(procedure, slot, text[..end].trim(), Form::Text).map(|_| (text[..end].trim(), &text[end..]))
        };
        let (figure, rest) = spelled().or_else(|| prose::leading_figure(text, is_value))?;
        let unit = number::with_unit(figure).map(|(_, unit)| unit);
        // Half of a product is no value.
        if unit == Some("")
            && rest
                .trim_start()
                .strip_prefix(['×', '·', '*', 'x', 'х'])
                .is_some_and(|rest| rest.trim_start().starts_with("10"))
        {
            return None;
        }
        // A form prints the unit after the line that the number is written on.
        let printed = rest
            .trim_start()
            .strip_prefix('_')
            .map(|rest| rest.trim_start_matches(['_', ' ']))
            .filter(|_| unit == Some(""));
        let printed = printed.map(|rest| rest.split_at(rest.find([' ', ',', ';', '_']).unwrap_or(rest.len())));
        if let Some((unit, rest)) =
            printed.filter(|(unit, _)| !unit.is_empty() && self.lexicon.fits(candidate.target, unit))
        {
            return Some(Found { value: format!("{figure} {unit}"), ..Found::new(figure, rest) });
        }
        // A word right after a bare number may be a unit that we do not know.
        let is_bare = unit == Some("") && candidate.unit.is_empty() && !ty.is(Dimension::PLAIN);
        let runs_on = rest.trim_start_matches(['_', ' ']).starts_with(char::is_alphabetic)
            && prose::joint(rest).is_none()
            && !rest.starts_with(',');
        let value = unit.filter(|_| any_unit).and_then(|unit| figure.strip_suffix(unit)).unwrap_or(figure);
        (!(is_bare && runs_on)).then(|| Found { value: value.trim().into(), ..Found::new(figure, rest) })
    }

    fn date<'t>(&self, slot: SlotId, entry: &Entry, text: &'t str, whole: bool) -> Option<Found<'t>> {
        let is_serial = || number::parse(text).is_some_and(|serial| date::from_serial(serial.value).is_some());
        let end = prose::stops(text).next().unwrap_or(text.len());
        if whole && (entry.form == Form::Date || is_serial()) {
            return Some(Found::new(text, ""));
        }
        if spelled_out(self.lexicon.procedure(), slot, text[..end].trim(), Form::Text).is_some() {
            return Some(Found::new(text[..end].trim(), &text[end..]));
        }
        let (figure, rest) = prose::leading_figure(text, |_, kind| kind == Kind::Date)?;
        Some(Found { value: self.plain_date(figure)?, ..Found::new(figure, rest) })
    }

    /// A date as the binder can read it, with what the rest of the sheets show of it filled in.
    pub(super) fn plain_date(&self, text: &str) -> Option<String> {
        let iso = |seconds: f64| date::show(seconds, crate::lang::Lang::En);
        match date::parse(text, &self.lexicon.names.mapping.dates) {
            Ok(_) => Some(text.into()),
            Err(DateError::DayOrMonth) => date::parse(text, self.dates).ok().map(iso),
            // With stops, the day comes first and the year last.
            Err(DateError::ShortYear) => {
                let (day, year) = text.trim_end_matches(['г', '.', ' ']).rsplit_once('.')?;
                let century = if year.parse::<u8>().ok()? < 70 { 20 } else { 19 };
                date::parse(&format!("{day}.{century}{year}"), "").ok().map(iso)
            }
            Err(DateError::NotADate) => None,
        }
    }

    /// A value in words ends where its blank does, or where the next label starts. A name also ends at a comma.
    fn words<'t>(&self, text: &'t str, whole: bool, is_name: bool) -> Found<'t> {
        if whole {
            return Found::new(text, "");
        }
        let mut end = text.len();
        if let Some((head, joint, _)) = prose::joint(text) {
            let is_dash = text[head.len()..].trim_start().starts_with(['-', '–', '—']);
            let closes = (joint == Joint::Blank && !is_dash).then_some(head.len());
            let next_label = (joint != Joint::Equals && !is_dash).then(|| self.label_start(head)).flatten();
            end = next_label
                .filter(|start| *start > 0 || closes.is_none() || !text[head.len()..].starts_with('_'))
                .or(closes)
                .unwrap_or(end);
        }
        if let Some((head, ..)) = prose::joint(text).filter(|_| text[..end].contains(';')) {
            end = head.rfind(';').unwrap_or(end).min(end);
        }
        end = prose::stops(&text[..end]).next().filter(|_| is_name).unwrap_or(end);
        let written = text[..end].trim_matches(|c: char| c.is_whitespace() || "_;,".contains(c));
        Found::new(if is_name { written.trim_start_matches(['№', ' ']) } else { written }, &text[end..])
    }

    /// The choice, or `yes` or `no`, that a text means for an input.
    pub(super) fn choice(&self, slot: SlotId, text: &str) -> Option<String> {
        let text = self.lexicon.names.mapping.value(text);
        let is_known = |text: &str| match &self.lexicon.procedure().slot(slot).ty {
            Type::Text(Some(choice)) => choice.recognise(text).is_some(),
            _ => flag_of(text).is_some(),
        };
        if is_known(text) || Kind::of(text, Form::Text) == Kind::Blank {
            return Some(text.into());
        }
        let vocabulary = (self.lexicon.manner < Manner::Strict).then(|| self.lexicon.vocabulary())?;
        // Words that say something else, as `of medium density` does, must not make a `medium` of this.
        let mut rest = text.to_string();
        for mention in
            vocabulary.mentions(text).iter().filter(|mention| mention.facts.iter().all(|(other, _)| *other != slot))
        {
            mention.spans.iter().for_each(|span| rest.replace_range(span.clone(), &" ".repeat(span.len())));
        }
        let first = &rest[..prose::stops(&rest).next().unwrap_or(rest.len())];
        if first.len() < rest.len() && is_known(first.trim()) {
            return Some(first.trim().into());
        }
        // The `2` of `cm²` is no type 2.
        let [first, rest, text] = [first, &rest, text].map(without_amounts);
        let meant = [&first, &rest, &text]
            .into_iter()
            .map(|text| vocabulary.values(slot, text))
            .find(|values| !values.is_empty())?;
        (meant.len() == 1).then(|| meant[0].into())
    }
}
