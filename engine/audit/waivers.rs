//! Waivers: failures that someone has agreed to accept. They stay visible.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Audit, Finding, Outcome};
use crate::lang::{say, tr};
use crate::source::{Level, Problem, Source, Spot, yaml};
use crate::spec::strict::{Later, Reader, Scalar, wrong_shape};

/// Failures that are accepted.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WrittenWaivers {
    /// Each excuses one rule in one journal.
    waivers: Later<Vec<Written>>,
}

/// One accepted failure.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Written {
    /// The rule's name, as reports give it in brackets.
    rule: Scalar,
    /// The journal's id.
    journal: Scalar,
    /// The end of the journal's path, where ids repeat between files.
    file: Option<Scalar>,
    /// Why the failure is acceptable.
    reason: Scalar,
    /// Who agreed to it.
    agreed_by: Scalar,
    /// When.
    date: Option<Scalar>,
}

struct Waiver {
    written: Written,
    spot: Spot,
    used: AtomicBool,
}

#[derive(Default)]
pub struct Waivers(Vec<Waiver>);

impl Waivers {
    pub fn read(source: &Arc<Source>) -> Result<Waivers, Vec<Problem>> {
        let (root, mut reader) = (yaml::parse(source)?, Reader::default());
        let list =
            if root.is_list() { Some(root) } else { reader.read::<WrittenWaivers>(&root).map(|file| file.waivers.0) };
        let mut waivers = Vec::new();
        for node in list.iter().flat_map(|list| list.items()) {
            let Some(written) = reader.read::<Written>(node) else { continue };
            let blank = [&written.reason, &written.agreed_by].into_iter().filter(|text| text.str().trim().is_empty());
            reader.problems.extend(blank.map(|text| wrong_shape(&text.0, "some text")));
            waivers.push(Waiver { spot: written.rule.0.spot.clone(), written, used: AtomicBool::new(false) });
        }
        if reader.problems.is_empty() { Ok(Waivers(waivers)) } else { Err(reader.problems) }
    }

    /// Only a failure can be waived. What was not checked stays unknown.
    pub fn apply(&self, audit: &mut Audit) {
        let (journal, lang) = (audit.journal.clone(), audit.lang);
        let in_file = |file: &Scalar| std::path::Path::new(&journal.source).ends_with(file.str());
        for Waiver { written, used, .. } in self
            .0
            .iter()
            .filter(|one| one.written.journal.str() == journal.id && one.written.file.as_ref().is_none_or(in_file))
        {
            let rule = written.rule.str();
            for finding in
                audit.findings.iter_mut().filter(|finding| finding.rule == rule && finding.outcome == Outcome::Fail)
            {
                let who = [Some(&written.agreed_by), written.date.as_ref()]
                    .into_iter()
                    .flatten()
                    .map(Scalar::str)
                    .collect::<Vec<_>>()
                    .join(", ");
                finding.waiver = Some(tr!(
                    lang,
                    "Waived by {who}: {}.",
                    "Согласовано ({who}): {}.",
                    written.reason.str().trim().trim_end_matches('.')
                ));
                finding.outcome = Outcome::Waived;
                used.store(true, Ordering::Relaxed);
            }
            let gravest =
                audit.findings.iter().filter(|finding| finding.rule == rule).map(|finding| finding.outcome).min();
            if let Some((index, outcome)) =
                journal.procedure.rules.iter().position(|own| own.about.name == rule).zip(gravest)
            {
                audit.outcomes[index] = outcome;
            }
            audit.findings.sort_by_key(Finding::gravity);
        }
        if audit.findings.iter().any(|finding| finding.outcome == Outcome::Waived) {
            audit.question_defaults();
        }
    }

    /// The waivers that have excused nothing so far.
    pub fn unmatched(&self) -> Vec<Problem> {
        let problem = |waiver: &Waiver| {
            let (rule, journal) = (waiver.written.rule.str(), waiver.written.journal.str());
            let message = say!(
                "this waiver matches nothing: `{rule}` does not fail in `{journal}`",
                "это согласование ни к чему не относится: `{rule}` не нарушено в `{journal}`"
            );
            let help = say!(
                "Check the rule's name and the journal's id, or remove the waiver.",
                "Проверьте имя правила и номер журнала или удалите согласование."
            );
            Problem::new("waiver", message).at(&waiver.spot).help(help).level(Level::Warning)
        };
        self.0.iter().filter(|waiver| !waiver.used.load(Ordering::Relaxed)).map(problem).collect()
    }
}
