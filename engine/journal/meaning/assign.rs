//! Solving for all the columns of a table at once.

use super::Pass;
use super::columns::{Assignment, Meanings, Use};
use super::lexicon::{Candidate, MARGIN, Manner, TIE, spelling};
use crate::expr::{SlotId, TableId, Type};
use crate::sheet::shape::{Kind, Table};
use crate::spec::words::{Keyword, Place, Strength, Target};

/// A column headed like an input's is no caption, whatever else its words may mean.
fn reject_twin_captions(view: &Table, uses: &mut [Use]) {
    let heading = |at: usize| spelling(&view.columns[at].heading);
    for at in 0..uses.len() {
        let is_caption = uses[at].candidate().is_some_and(|taken| taken.slot().is_none() && !taken.is_mapped());
        let is_twin = |first: &usize| uses[*first].input().is_some() && heading(*first) == heading(at);
        let differs = |first: &usize| {
            view.rows.iter().any(|&row| view.text(row, &view.columns[*first]) != view.text(row, &view.columns[at]))
        };
        if is_caption
            && view.kind(&view.columns[at]) == Kind::Number
            && (0..at).filter(is_twin).any(|first| differs(&first))
        {
            uses[at] = Use::Unknown(None);
        }
    }
}

impl Pass<'_> {
    /// The columns' uses if the view is this table.
    pub(super) fn assign(&self, meanings: &Meanings, table: Option<TableId>) -> Option<Assignment> {
        let view = &meanings.view;
        let belongs = |candidate: &&Candidate| {
            self.lexicon.table_of(candidate.target).is_none_or(|own| Some(own) == table)
                && (self.only.is_none()
                    || self.lexicon.table_of(candidate.target).is_some()
                    || candidate.slot().is_none())
        };
        let usable: Vec<Vec<&Candidate>> = (meanings.candidates.iter().zip(&meanings.kinds))
            .map(|(all, kind)| {
                // A column that is plainly another table's is not weakly this one's.
                let elsewhere = all.first().filter(|best| best.is_sure()).map_or(0.0, |best| best.score - 0.2);
                let own: Vec<&Candidate> = all
                    .iter()
                    .filter(belongs)
                    .filter(|one| self.lexicon.accepts(one, *kind == Kind::Number, false) && one.score > elsewhere)
                    .collect();
                let best = own.first().map_or(0.0, |best| best.score);
                own.into_iter().filter(|other| best - other.score < MARGIN).collect()
            })
            .collect();
        let mut uses: Vec<Use> = (meanings.kinds.iter().zip(&meanings.candidates))
            .map(
                |(kind, all)| {
                    if *kind == Kind::Blank { Use::Empty } else { Use::Unknown(all.iter().find(belongs).cloned()) }
                },
            )
            .collect();
        let mut order: Vec<(usize, &Candidate)> =
            usable.iter().enumerate().flat_map(|(at, own)| own.iter().map(move |one| (at, *one))).collect();
        // Among equals, an input comes before a claim, and a column with one meaning before one with several.
        let key = |(at, one): &(usize, &Candidate)| {
            (-(one.score / TIE).round() as i32, !matches!(one.target, Target::Input(_)), usable[*at].len())
        };
        order.sort_by_key(key);
        for (at, candidate) in order {
            if !matches!(uses[at], Use::Unknown(_)) {
                continue;
            }
            let holder = uses.iter().position(|used| {
                used.candidate()
                    .is_some_and(|taken| taken.target == candidate.target && self.meaning(taken.target).is_some())
            });
            let is_free = |other: &&Candidate| {
                uses.iter().all(|used| used.candidate().is_none_or(|taken| taken.target != other.target))
            };
            let has_other = usable[at].iter().any(|other| other.target != candidate.target && is_free(other));
            uses[at] = match holder {
                None => Use::Taken(vec![candidate.clone()]),
                Some(_) if has_other => continue,
                Some(holder) => self.second_column(view, (holder, at), &mut uses, candidate),
            };
        }
        for (at, own) in usable.iter().enumerate() {
            let taken: Vec<Target> = uses.iter().filter_map(Use::candidate).map(|taken| taken.target).collect();
            if let Use::Taken(meanings) = &mut uses[at] {
                let best = meanings[0].clone();
                // Whether figures are readings or were worked out from them, the figures show better than the words.
                let is_input = |one: &Candidate| matches!(one.target, Target::Input(_));
                let equals = own.iter().filter(|other| {
                    best.slot().is_some()
                        && other.slot().is_some()
                        && (best.score - other.score).abs()
                            < if is_input(&best) == is_input(other) { TIE } else { 0.03 }
                        && self.lexicon.table_of(other.target).is_some()
                        && !taken.contains(&other.target)
                });
                meanings.extend(equals.map(|other| (*other).clone()));
            }
        }
        reject_twin_captions(view, &mut uses);
        self.assign_across(meanings, table, &mut uses)?;
        self.assign_by_unit(meanings, table, &mut uses);
        self.assign_sole(meanings, table, &mut uses);
        self.scored(
            Assignment { view: view.clone(), table, uses, share: 0.0, score: 0.0, lacking: Vec::new() },
            meanings,
        )
    }

    /// Under the name of a curve, its two columns are told apart by their units alone.
    fn assign_by_unit(&self, meanings: &Meanings, table: Option<TableId>, uses: &mut [Use]) {
        let Some(table) = table.filter(|table| self.lexicon.manner < Manner::Template && self.names_table(*table))
        else {
            return;
        };
        let inputs: Vec<SlotId> = self.lexicon.procedure().inputs(Some(table)).collect();
        if inputs.len() != 2 || meanings.kinds != [Kind::Number; 2] {
            return;
        }
        for (column, used) in meanings.view.columns.iter().zip(uses).filter(|(_, used)| matches!(used, Use::Unknown(_)))
        {
            let with_unit = |slot: &SlotId| {
                let label = self
                    .lexicon
                    .vocabulary()
                    .label(column.heading.iter().map(|level| (level.entry.text(), Place::Own)));
                let unit =
                    label.unit(|unit| self.lexicon.fits(Target::Input(*slot), unit)).filter(|unit| !unit.is_empty())?;
                Some((*slot, unit.to_string()))
            };
            if let [(slot, unit)] = &inputs.iter().filter_map(with_unit).collect::<Vec<_>>()[..] {
                *used = Use::Taken(vec![Candidate {
                    target: Target::Input(*slot),
                    score: 0.9,
                    strength: Strength::Strong,
                    unit: unit.clone(),
                }]);
            }
        }
    }

    /// A column whose values may be of any kind has no telling heading. It is the only one of numbers that is left.
    fn assign_sole(&self, meanings: &Meanings, table: Option<TableId>, uses: &mut [Use]) {
        let (procedure, view) = (self.lexicon.procedure(), &meanings.view);
        let is_open = |slot: &SlotId| {
            self.lexicon.vocabulary().any_unit.contains(slot) && uses.iter().all(|used| used.input() != Some(*slot))
        };
        let slot =
            procedure.inputs(table).filter(|_| table.is_some() && self.lexicon.manner < Manner::Template).find(is_open);
        let mut numbers = (0..uses.len()).filter(|&at| {
            meanings.kinds[at] == Kind::Number
                && !view.is_serial(&view.columns[at])
                && uses[at].candidate().is_none_or(|taken| self.meaning(taken.target).is_none())
        });
        if let (Some(slot), Some(at), None, true) = (
            slot,
            numbers.next(),
            numbers.next(),
            view.rows.len() >= 3 && uses.len() <= 5 && view.columns.iter().all(|column| column.stacked > 0),
        ) {
            uses[at] = Use::Taken(vec![Candidate {
                target: Target::Input(slot),
                score: 0.6,
                strength: Strength::Weak,
                unit: String::new(),
            }]);
        }
    }

    /// A column that means what an earlier one was taken for.
    fn second_column(
        &self,
        view: &Table,
        (first, second): (usize, usize),
        uses: &mut [Use],
        candidate: &Candidate,
    ) -> Use {
        let (Some(taken), Some(slot)) = (uses[first].candidate().cloned(), candidate.slot()) else {
            return Use::Unknown(None);
        };
        let same =
            view.rows.iter().all(|&row| view.text(row, &view.columns[first]) == view.text(row, &view.columns[second]));
        let is_claim = matches!(candidate.target, Target::Claim(_));
        let other_unit = !taken.unit.is_empty() && !candidate.unit.is_empty() && taken.unit != candidate.unit;
        let is_tie = (taken.score - candidate.score).abs() < TIE;
        let is_text = !matches!(self.lexicon.procedure().slot(slot).ty, Type::Number(_));
        if self.lexicon.manner >= Manner::Template
            && is_tie
            && candidate.strength == Strength::Exact
            && view.groups == 1
            && view.columns.len() < 4 + 2 * usize::from(self.only.is_some()) * view.columns.len()
        {
            Use::Taken(vec![candidate.clone()])
        } else if same || is_text {
            Use::Taken(vec![Candidate { target: Target::Caption, ..candidate.clone() }])
        } else if other_unit && taken.score - candidate.score < MARGIN {
            // The same quantity in another unit.
            Use::Taken(vec![Candidate { target: Target::Claim(slot), ..candidate.clone() }])
        } else if is_tie && !is_claim {
            Use::Tied(candidate.clone(), first)
        } else {
            Use::Unknown(None)
        }
    }

    fn scored(&self, mut assignment: Assignment, meanings: &Meanings) -> Option<Assignment> {
        let procedure = self.lexicon.procedure();
        let tied: Vec<usize> = assignment
            .uses
            .iter()
            .filter_map(|used| if let Use::Tied(_, first) = used { Some(*first) } else { None })
            .collect();
        let (mut explained, mut all, mut inputs, mut numbers, mut fields) = (0.0, 0.0, 0, 0, 0);
        for (at, (column, used)) in
            assignment.columns().enumerate().filter(|(_, (_, used))| !matches!(used, Use::Empty))
        {
            all += column.stacked as f32;
            if let Use::Across(across) = used {
                inputs += usize::from(across.slot().is_some());
            }
            if matches!(used, Use::Unknown(_))
                && assignment.table.is_some_and(|table| {
                    self.lexicon.manner < Manner::Template
                        && self.names_owners(&assignment.view, column, procedure.table(table).row)
                })
            {
                explained += column.stacked as f32;
            }
            let Some(candidate) = used.candidate() else { continue };
            let is_own = self.lexicon.table_of(candidate.target).is_some();
            let worth = match candidate.target {
                _ if tied.contains(&at) => 0.3,
                Target::Input(_) if is_own => 1.0,
                Target::Claim(_) if is_own => 0.9,
                Target::Input(_) | Target::Claim(_) | Target::Keyword(Keyword::Id) => 0.8,
                _ => 0.6,
            };
            explained += column.stacked as f32 * worth * candidate.score.min(1.2);
            let suits = self.suits(&assignment.view, column, meanings.kinds[at], candidate);
            let is_input = matches!(candidate.target, Target::Input(_)) && suits;
            inputs += usize::from(is_input && is_own);
            numbers += usize::from(is_input && is_own && meanings.kinds[at] == Kind::Number);
            fields += usize::from(!is_own && suits && candidate.is_sure() && self.meaning(candidate.target).is_some());
        }
        assignment.share = explained / all;
        assignment.score = explained / (assignment.view.groups as f32 / 2.0).max(1.0);
        let Some(table) = assignment.table else {
            return (fields >= 2 && assignment.share > 0.4).then_some(assignment);
        };
        let given = |slot: SlotId| {
            assignment.uses.iter().any(|used| {
                used.input() == Some(slot) || matches!(used, Use::Across(across) if across.slot() == Some(slot))
            })
        };
        let is_lacking = |slot: &SlotId| {
            let is_needed = procedure
                .slot(*slot)
                .input()
                .is_some_and(|input| input.required && !input.fill_down && input.default.is_none());
            let sources = procedure.sources(*slot);
            is_needed
                && !given(*slot)
                && (procedure.slot(*slot).formulas().is_empty() || !sources.is_empty())
                && !sources.into_iter().any(given)
        };
        assignment.lacking = procedure.inputs(Some(table)).filter(is_lacking).collect();
        let lacking = assignment.lacking.len();
        let is_named = self.names_table(table);
        assignment.score += if is_named { 1.5 } else { 0.0 } - 0.3 * lacking as f32
            + if procedure.is_required(procedure.table(table).row) { 0.02 } else { 0.0 };
        let is_told = self.only.is_some() || (self.lexicon.manner >= Manner::Template && is_named);
        let enough = inputs >= 2
            || is_named
            || (lacking == 0 && assignment.share > 0.45)
            || (self.lexicon.manner >= Manner::Template && !assignment.view.turned);
        // The auditor maps a wide table one column at a time.
        let mapped = assignment.uses.iter().filter_map(Use::candidate).filter(|taken| {
            taken.is_mapped()
                && matches!(taken.target, Target::Input(_))
                && self.lexicon.table_of(taken.target).is_some()
        });
        let is_explained = assignment.share > 0.25 || mapped.count() >= 2;
        (if is_told { inputs > 0 || explained > 0.0 } else { numbers > 0 && enough && is_explained })
            .then_some(assignment)
    }
}
