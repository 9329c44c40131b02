//! What to ask the laboratory for, once for all the journals of a procedure; and what only a person can check.

use std::sync::Arc;

use crate::audit::{Audit, Outcome};
use crate::expr::SlotId;
use crate::lang::Lang;
use crate::maps::IndexMap;
use crate::spec::Procedure;

/// For each input, the positions of the journals that lack it. Inputs that the same journals lack share the list.
pub type Lacks = IndexMap<SlotId, Arc<[usize]>>;

/// The inputs that the journals of one procedure lack, each with the positions of those journals.
pub struct Asks {
    pub procedure: Arc<Procedure>,
    /// The verdict waits on these.
    pub required: Lacks,
    pub optional: Lacks,
    /// AGS has no heading for these.
    pub without_place: Lacks,
}

/// A rule that only a person can check, and the positions of the journals that it applies to.
pub struct ByHand {
    pub rule: String,
    pub basis: String,
    pub title: String,
    pub tests: Vec<usize>,
    /// Those in which a person has checked it.
    pub ticked: Vec<usize>,
}

/// What one journal lacks.
#[derive(Default)]
pub struct Wanted {
    required: Vec<SlotId>,
    optional: Vec<SlotId>,
    without_place: Vec<SlotId>,
    /// By their position in the procedure.
    by_hand: Vec<usize>,
    ticked: Vec<usize>,
}

impl Wanted {
    pub fn of(audit: &Audit) -> Wanted {
        let (required, mut optional) = audit.wanted();
        let without_place = optional.extract_if(.., |slot| audit.journal.has_no_place(*slot)).collect();
        let by_hand = (0..audit.outcomes.len()).filter(|&rule| audit.outcomes[rule] == Outcome::Manual).collect();
        Wanted {
            required,
            optional,
            without_place,
            by_hand,
            ticked: audit.ticked.iter().map(|(rule, _)| *rule).collect(),
        }
    }
}

/// The journals, by the set of inputs that they lack.
type BySet = IndexMap<Vec<SlotId>, Vec<usize>>;

fn by_input(sets: &BySet) -> Lacks {
    let mut holders: IndexMap<SlotId, Vec<usize>> = IndexMap::default();
    sets.keys()
        .enumerate()
        .for_each(|(set, slots)| slots.iter().for_each(|slot| holders.entry(*slot).or_default().push(set)));
    let merged = |holders: &[usize]| {
        let mut tests: Vec<usize> = holders.iter().flat_map(|set| &sets[*set]).copied().collect();
        tests.sort_unstable();
        Arc::from(tests)
    };
    let mut lists: IndexMap<&[usize], Arc<[usize]>> = IndexMap::default();
    holders.iter().map(|(slot, own)| (*slot, lists.entry(own).or_insert_with(|| merged(own)).clone())).collect()
}

#[derive(Default)]
pub struct Wants {
    lacking: IndexMap<*const Procedure, (Arc<Procedure>, [BySet; 3])>,
    pub by_hand: IndexMap<(*const Procedure, usize), ByHand>,
}

impl Wants {
    pub fn add(&mut self, test: usize, procedure: &Arc<Procedure>, wanted: Wanted, lang: Lang) {
        let (_, lists) =
            self.lacking.entry(Arc::as_ptr(procedure)).or_insert_with(|| (procedure.clone(), Default::default()));
        for (all, own) in lists.iter_mut().zip([wanted.required, wanted.optional, wanted.without_place]) {
            all.entry(own).or_default().push(test);
        }
        let rules = wanted
            .by_hand
            .into_iter()
            .map(|rule| (rule, false))
            .chain(wanted.ticked.into_iter().map(|rule| (rule, true)));
        for (index, is_ticked) in rules {
            let about = &procedure.rules[index].about;
            let check = self.by_hand.entry((Arc::as_ptr(procedure), index)).or_insert_with(|| ByHand {
                rule: about.name.clone(),
                basis: procedure.citation(about.clause(), lang),
                title: about.label.get(lang).into(),
                tests: Vec::new(),
                ticked: Vec::new(),
            });
            if is_ticked { &mut check.ticked } else { &mut check.tests }.push(test);
        }
    }

    /// For each procedure whose journals lack anything.
    pub fn asks(&self) -> Vec<Asks> {
        let asks = |(procedure, sets): &(Arc<Procedure>, [BySet; 3])| {
            let [required, optional, without_place] = sets.each_ref().map(by_input);
            let is_any = required.len() + optional.len() + without_place.len() > 0;
            is_any.then(|| Asks { procedure: procedure.clone(), required, optional, without_place })
        };
        self.lacking.values().filter_map(asks).collect()
    }
}
