//! `geoaudit spec coverage`

use crate::authoring::{Workspace, coverage};
use crate::cli::{Done, Stopped, output};
use crate::lang::{Lang, tr};
use crate::source::printable;

pub fn run(workspace: &Workspace, lang: Lang) -> Done {
    let coverage::Coverage { rules, rows, misses, problems } = coverage::coverage(workspace);
    let lines: String = misses
        .iter()
        .map(|(spot, what)| printable(&format!("{}: {}", spot.location(), what.get(lang))) + "\n")
        .collect();
    output::print(tr!(
        lang,
        "{lines}{} of {} rules covered, {} of {} table rows hit\n",
        "{lines}Тестами охвачено правил: {} из {}, строк таблиц: {} из {}\n",
        rules.0,
        rules.1,
        rows.0,
        rows.1
    ))?;
    if problems.is_empty() { Ok(u8::from(!misses.is_empty())) } else { Err(Stopped(problems)) }
}
