//! Reviewing a page's submission. The answer is lines of JSON: the progress, and last the review.

use std::io::Write;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::Json;
use axum::extract::{Query, State};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::answer::{Answer, Pipe, download, refuse, streamed, unsent};
use super::session::{Plan, forget_answered};
use super::state::{Asked, Desk, locked};
use crate::audit::{Finding, Verdict};
use crate::journal::mapping::Mapping;
use crate::journal::{Standing, Unaudited};
use crate::lang::{Lang, tr};
use crate::maps::{HashMap, IndexSet};
use crate::report::overview::Overview;
use crate::review::decisions::{Decision, Kind};
use crate::review::{Auditor, Review, Step, Test};
use crate::source::{Problem, Source};
use crate::spec::Procedure;

/// Findings that the page lists for one remark. Each journal shows all its own.
const CASES: usize = 50;
/// A review of more journals is let go before the next is made, so that two are never held.
const KEPT_MEANWHILE: usize = 20_000;

#[derive(Deserialize)]
pub struct Choices {
    decisions: Value,
    mapping: Value,
}

pub async fn review(State(desk): State<Arc<Desk>>, Query(asked): Query<Asked>, Json(choices): Json<Choices>) -> Answer {
    let (shared, lang, mapping) = (desk.session(&asked.session)?, desk.lang(&asked), format!("{:#}", choices.mapping));
    let auditor = auditor(&desk, &mapping, format!("{:#}", choices.decisions), lang)
        .map_err(|problems| refuse(&problems, lang))?;
    Ok(download(streamed(move |pipe| {
        let session = locked(&shared).clone();
        let auditor = Auditor { earlier: session.earlier.clone(), ..auditor };
        let Plan { files, mut stamps, is_partial } = session.plan(&auditor, &mapping, asked.file.as_deref());
        drop(session);
        locked(&shared).review.take_if(|last| last.tests().len() > KEPT_MEANWHILE);
        let (mut review, mut progress) =
            (Review::new(&auditor), Progress { of: files.len(), files: 0, journals: 0, told: None });
        if let Err(problem) = review.run(files.into_iter(), |_, _| (), |step| progress.step(&step, pipe)) {
            return pipe.json("", &json!({"refusal": refuse(&[problem], lang).1})).and_then(|()| pipe.text("\n"));
        }
        forget_answered(&mut stamps, &review);
        let review = Arc::new(review);
        // A review that has been given up must not take the place of a later one.
        pipe.is_read()?;
        let mut session = locked(&shared);
        (session.review, session.stamps) = (Some(review.clone()), stamps.into());
        drop(session);
        send(&review, &choices.mapping, is_partial, pipe)
    })))
}

fn auditor(desk: &Desk, mapping: &str, decisions: String, lang: Lang) -> Result<Auditor, Vec<Problem>> {
    let mut auditor = Auditor::of(desk.catalog.clone(), lang);
    auditor.options.mapping =
        Mapping::read(&Source::new(lang.pick("the laboratory's labels", "обозначения лаборатории"), mapping))?;
    auditor.deciding(Source::new(lang.pick("the decisions", "решения"), decisions))
}

#[derive(Serialize)]
struct Progress {
    of: usize,
    files: usize,
    journals: usize,
    #[serde(skip)]
    told: Option<Instant>,
}

impl Progress {
    fn step(&mut self, step: &Step<()>, pipe: &mut Pipe) -> Result<(), Problem> {
        *if matches!(step, Step::FileDone) { &mut self.files } else { &mut self.journals } += 1;
        if self.told.is_none_or(|told| told.elapsed() > Duration::from_millis(150)) {
            self.told = Some(Instant::now());
            pipe.json("", self)?;
            pipe.write_all(b"\n").and_then(|()| pipe.flush()).map_err(unsent)?;
        }
        pipe.is_read()
    }
}

/// A journal as the page lists it: its id; its name, if that differs; its file, kind, verdict, conclusion and content; and
/// whether it is a run across journals. Texts that repeat go by their position.
type Listed<'a> = (&'a str, Option<&'a str>, usize, usize, Verdict, usize, &'a str, bool);

fn send(review: &Review, mapping: &Value, is_partial: bool, pipe: &mut Pipe) -> Result<(), Problem> {
    let (lang, mut texts) = (review.auditor.lang, IndexSet::<String>::default());
    let mut text = |text: &str| texts.get_index_of(text).unwrap_or_else(|| texts.insert_full(text.into()).0);
    let mut listed = Vec::<Listed>::with_capacity(review.tests().len());
    for test in review.tests() {
        let title = test.journal.as_ref().map_or("", |journal| journal.procedure.title.get(lang));
        let name = Some(test.name()).filter(|name| *name != test.id());
        listed.push((
            test.id(),
            name,
            text(test.source()),
            text(title),
            test.verdict(),
            text(&test.conclusion(lang)),
            test.content(),
            test.is_across(),
        ));
    }
    let no_tests = review
        .unaudited
        .iter()
        .filter_map(|own| if let Unaudited::NoTest { file, .. } = own { Some(file) } else { None });
    let by_id: HashMap<&str, &Test> = review.tests().iter().map(|test| (test.id(), test)).collect();
    let decisions = review.auditor.decisions.all.iter().map(|decision| decided(decision, &by_id, lang));
    pipe.json(r#"{"review":"#, &Overview::of(review, CASES))?;
    pipe.json(r#","tests":"#, &listed)?;
    pipe.json(r#","texts":"#, &texts)?;
    pipe.json(r#","no_tests":"#, &no_tests.collect::<IndexSet<_>>())?;
    pipe.json(r#","decided":"#, &decisions.collect::<Vec<_>>())?;
    pipe.json(r#","labels":"#, &labels(review, mapping))?;
    pipe.json(r#","is_partial":"#, &is_partial)?;
    pipe.text("}\n")
}

/// What each label of the mapping means, in words.
fn labels(review: &Review, mapping: &Value) -> Value {
    let (catalog, lang) = (&review.auditor.catalog, review.auditor.lang);
    let ids: IndexSet<&str> =
        review.tests().iter().filter(|test| !test.is_across()).filter_map(Test::procedure).collect();
    let names = mapping["names"].as_object().into_iter().flatten();
    let told = |(label, name): (&String, &Value)| {
        let name = name.as_str()?.split(" [").next()?.trim_start_matches("reported.");
        let in_words = |own: Arc<Procedure>| Some(own.about(own.find(name)?).label.get(lang).to_string());
        Some((label.clone(), ids.iter().find_map(|id| in_words(catalog.get(id).ok()?))?))
    };
    names.filter_map(told).collect()
}

/// What a decision is about, in words, and how it stands with each of its journals.
fn decided(decision: &Decision, by_id: &HashMap<&str, &Test>, lang: Lang) -> Value {
    let tests = || decision.subjects.iter().map(|subject| by_id.get(subject.journal.as_str()));
    let procedure = tests().flatten().find_map(|test| test.journal.as_ref().ok()).map(|journal| &journal.procedure);
    let title = match (&decision.kind, procedure) {
        (Kind::Remark { text, .. }, _) => text.clone(),
        (Kind::Waiver { rule, .. } | Kind::Check { rule, .. }, Some(procedure)) => {
            Finding::title_of(rule, None, procedure, lang)
        }
        (Kind::Value { name, value, .. }, Some(procedure)) => {
            let slot = name.text().split(" [").next().and_then(|name| procedure.recognise(None, name));
            format!("{} = {}", slot.map_or(name.text(), |slot| procedure.label(slot, lang)), value.text())
        }
        (_, None) => {
            tr!(lang, "For a journal that is not among these files", "К журналу, которого нет среди этих файлов")
        }
    };
    let standing = |own: Standing| {
        if own == Standing::Idle && matches!(decision.kind, Kind::Remark { .. }) { Standing::Applied } else { own }
    };
    let subjects = decision
        .subjects
        .iter()
        .zip(tests())
        .map(|(own, test)| (test.map_or(&own.journal[..], |test| test.name()), standing(own.standing())));
    json!({"section": decision.kind.section(), "position": decision.position, "title": title, "subjects": subjects.collect::<Vec<_>>()})
}
