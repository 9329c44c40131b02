//! What a journal lacks, and what was assumed in its place.

use super::{Audit, Outcome};
use crate::expr::{Cause, SlotId};

impl Audit {
    /// What to ask the laboratory for: first what the verdict waits on, then optional details.
    pub fn wanted(&self) -> (Vec<SlotId>, Vec<SlotId>) {
        let (mut required, mut optional) = (Vec::new(), Vec::new());
        for finding in self.findings.iter().filter(|finding| finding.outcome == Outcome::Unknown) {
            // A result may wait on inputs that are optional to every rule.
            let for_result =
                finding.blocks_pass() && !finding.missing.iter().any(|slot| self.procedure().is_required(*slot));
            for &slot in &finding.missing {
                if for_result || self.procedure().is_required(slot) { &mut required } else { &mut optional }.push(slot);
            }
        }
        for list in [&mut required, &mut optional] {
            list.sort_unstable();
            list.dedup();
        }
        if required.is_empty() {
            return (required, optional);
        }
        // An input that the required ones would give need not be asked for.
        let run = self.run();
        let follows = |slot: &SlotId| {
            let own = self.procedure().slot(*slot);
            let lacks = own
                .input()
                .and_then(|input| input.otherwise.as_ref())
                .map(|fallback| run.causes.behind(run.all(fallback, own.table).one()));
            lacks.is_some_and(|lacks| {
                !lacks.is_empty()
                    && lacks.iter().all(|cause| matches!(cause, Cause::Input(other) if required.contains(other)))
            })
        };
        optional.retain(|slot| !required.contains(slot) && !follows(slot));
        (required, optional)
    }

    /// Each default that was used, as `label = value`.
    pub fn assumptions(&self) -> Vec<String> {
        let show = |&(id, value): &(SlotId, _)| {
            let slot = self.procedure().slot(id);
            format!(
                "{} = {}",
                slot.about.label.get(self.lang),
                self.journal.show(value, &slot.ty, slot.precision, self.lang)
            )
        };
        self.assumed.iter().map(show).collect()
    }
}
