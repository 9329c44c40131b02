//! What an audit comes to, in a line that claims no more than was checked.

use crate::audit::{Audit, Finding, Outcome, Verdict};
use crate::lang::{Lang, counted, tr};
use crate::review::Caveat;
use crate::spec::Severity;

impl Audit {
    /// The verdict, with the cause if the journal is incomplete.
    pub fn conclusion(&self) -> String {
        let is_waived = self.verdict() == Verdict::Pass && Caveat::of(self) == Some(Caveat::Waived);
        let word = if is_waived { Caveat::Waived.words(self.lang) } else { self.verdict().word(self.lang) };
        self.shortfall().map_or(word.into(), |cause| format!("{word}: {}", cause.words(self.lang)))
    }

    /// Whether every rule that a program can check was checked.
    pub fn is_thorough(&self) -> bool {
        let tally = self.tally();
        tally.unknown + tally.broken == 0
    }

    /// What was found, and in how much of the standard.
    pub fn tally_line(&self) -> String {
        let cause = self.shortfall().map(|cause| format!("{}; ", cause.words(self.lang)));
        format!("{}{}; {}", cause.unwrap_or_default(), self.counts(), self.extent())
    }

    fn counts(&self) -> String {
        let rules = |test: &dyn Fn(&Finding) -> bool| {
            let mut names: Vec<&str> =
                self.findings.iter().filter(|finding| test(finding)).map(|finding| &finding.rule[..]).collect();
            names.dedup();
            names.len()
        };
        let errors = rules(&Finding::fails_journal);
        let warnings = rules(&|finding| finding.outcome == Outcome::Fail && finding.severity == Severity::Warning);
        let mut text = match self.lang {
            Lang::En => format!("{}, {}", counted(errors, "error"), counted(warnings, "warning")),
            Lang::Ru => format!("ошибок: {errors}, предупреждений: {warnings}"),
        };
        if let conflicts @ 1.. = rules(&Finding::is_conflict) {
            text += &self
                .lang
                .pick(format!(", {}", counted(conflicts, "conflict")), format!(", противоречий: {conflicts}"));
        }
        if let waived @ 1.. = rules(&|finding| finding.outcome == Outcome::Waived) {
            text += &tr!(self.lang, ", {waived} waived", ", согласовано: {waived}");
        }
        text
    }

    fn extent(&self) -> String {
        let rules = &self.procedure().rules;
        let only_ours = !rules.is_empty() && rules.iter().all(|rule| rule.ours.is_some());
        let (tally, lang) = (self.tally_of(only_ours), self.lang);
        let (checked, unchecked, manual) =
            (tally.passed + tally.failed + tally.waived, tally.unknown + tally.broken, tally.manual);
        let all = checked + unchecked + manual;
        let found = match (self.verdict(), tally.failed + tally.waived) {
            (Verdict::Pass, 0) => lang.pick("no breach found in", "нарушений нет в"),
            (Verdict::Pass, _) => lang.pick("no grave breach found in", "грубых нарушений нет в"),
            _ => lang.pick("checked", "проверено"),
        };
        let whole = match only_ours {
            true => tr!(lang, "our own {all} checks", "{all} собственных проверок"),
            false => tr!(lang, "the standard's {all} rules", "{all} правил стандарта"),
        };
        tr!(
            lang,
            "{found} {checked} of {whole}, {unchecked} not checked, {manual} to check by hand",
            "{found} {checked} из {whole}, не проверено: {unchecked}, вручную: {manual}"
        )
    }
}
