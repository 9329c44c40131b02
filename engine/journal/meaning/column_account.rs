//! Saying what each column was taken for, and asking about those in doubt.

use super::columns::{Assignment, Use};
use super::lexicon::{Candidate, Manner, spelling};
use super::stacked::Across;
use super::{Item, Pass};
use crate::journal::account::{Role, Taken};
use crate::lang::{Text, say, tr};
use crate::sheet::Entry;
use crate::sheet::shape::Level;
use crate::sheet::shape::{Column, Kind};
use crate::source::{Problem, Spot};
use crate::spec::words::Target;

impl Pass<'_> {
    /// Accounts for each column, and asks about those that are in doubt.
    pub(super) fn report_columns(&mut self, assignment: &Assignment, rows: &[u32]) {
        let (view, start) = (&assignment.view, assignment.spot());
        for (column, used) in assignment.columns() {
            let filled = || rows.iter().map(|&row| view.entry(row, column)).filter(|entry| !entry.text().is_empty());
            let cells: Vec<_> = filled()
                .filter(|_| self.taken.is_some())
                .take(if self.taken.is_some() { usize::MAX } else { 0 })
                .map(|entry| entry.spot)
                .collect();
            let first = || filled().next().map_or(start.clone(), |entry| entry.spot);
            let target = match used {
                Use::Empty => Target::Caption,
                Use::Taken(meanings) => {
                    self.note_guess(&meanings[0], &column.heading, &first());
                    self.note_bare(&meanings[0], &column.heading);
                    meanings[0].target
                }
                Use::Across(Across::Values(target, _)) => *target,
                Use::Across(Across::Grid(slot, _)) => Target::Input(*slot),
                Use::Across(Across::Mentions | Across::Owners) => Target::Description,
                Use::Tied(candidate, other) => {
                    self.ask_which_column(candidate.target, [&view.columns[*other], column], &first());
                    self.account(|_| Taken {
                        cells,
                        ..Taken::new(Role::NotUnderstood, &spelling(&column.heading), &first())
                    });
                    continue;
                }
                Use::Unknown(_) if self.owner_column(assignment).is_some_and(|owners| owners.index == column.index) => {
                    Target::Description
                }
                Use::Unknown(_) if view.is_serial(column) || filled().next().is_none() => Target::Caption,
                Use::Unknown(near) => {
                    self.unknown_column(assignment, column, filled().next(), cells, near.as_ref());
                    continue;
                }
            };
            self.account(|pass| {
                let mut levels = column.heading.clone();
                levels.extend(
                    filled().next().filter(|_| column.across && view.groups > 1).map(|key| Level::new(key.part("…"))),
                );
                let mut taken = pass.taken_as(target, &levels, &first());
                taken.cells.extend(cells);
                taken
            });
        }
    }

    fn unknown_column(
        &mut self,
        assignment: &Assignment,
        column: &Column,
        first: Option<Entry>,
        cells: Vec<Spot>,
        near: Option<&Candidate>,
    ) {
        let (view, Some(first)) = (&assignment.view, first) else { return };
        let figures = view.kind(column) != Kind::Word;
        // In CSV a stray cell shows that its whole row is out of step.
        let is_text = view.grid.source.sheet.is_none();
        match column.heading.last() {
            None if self.lexicon.manner == Manner::Strict
                || (is_text && (figures || self.lexicon.manner == Manner::Template)) =>
            {
                let message = say!("`{}` stands under no heading", "над `{}` нет заголовка", first.text());
                let help = say!(
                    "Give the column a heading. If the file separates cells with commas, write decimals with a point.",
                    "Озаглавьте столбец. Если ячейки в файле разделены запятыми, пишите дробную часть через точку."
                );
                self.items.push(Item::Problem(Problem::new("layout", message).at(&first.spot).help(help)));
            }
            Some(last) if self.lexicon.manner == Manner::Strict => {
                let label = column.heading.iter().map(|level| level.entry.text()).collect::<Vec<_>>().join(" ");
                self.items.push(Item::Problem(self.lexicon.names.unknown(assignment.table, &last.entry.part(&label))));
            }
            None => {
                self.account(|_| Taken { cells, ..Taken::new(Role::NotUnderstood, "", &first.spot) });
                self.warn_unread(first.text().into(), &first.spot, (true, figures), None);
            }
            Some(_) => self.unread(&column.heading, &first.spot, cells, (true, figures), near),
        }
    }

    fn ask_which_column(&mut self, target: Target, columns: [&Column; 2], first: &Spot) {
        let ([a, b], meaning) = (columns.map(|column| spelling(&column.heading)), self.label_of(target));
        let message = Text::build(|lang| {
            tr!(
                lang,
                "Which column is “{}”: “{a}” or “{b}”? Neither was used",
                "Какой столбец — «{}»: «{a}» или «{b}»? Ни один не использован",
                meaning.get(lang)
            )
        });
        let problem = columns.iter().fold(Problem::new("ambiguous", message), |problem, column| {
            problem.at(column.heading.last().map_or(first, |level| &level.entry.spot))
        });
        self.doubt(problem.help(say!("Write their headings in full.", "Напишите заголовки полностью.")));
    }
}
