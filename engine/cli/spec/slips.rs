//! `geoaudit spec slips`

use super::Scope;
use crate::authoring::slips::{Trial, slips};
use crate::cli::{Common, Done, output};
use crate::lang::{Lang, tr};
use crate::source::printable;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scope: Scope,
    /// Chooses the rows that get slips
    #[arg(long, value_name = "NUMBER", default_value_t = 1)]
    seed: u64,
    /// Exit with status 1 if a larger share of the slips is silent
    #[arg(long, value_name = "PERCENT", default_value_t = 1.0)]
    at_most: f64,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let trials = slips(&args.scope.open(common)?, args.seed)?;
    let tried: usize = trials.iter().filter_map(|trial| trial.tried.ok()).sum();
    let silent: usize = trials.iter().map(|trial| trial.silent.len()).sum();
    let untried = trials.iter().filter(|trial| trial.tried.is_err()).count();
    let share = silent as f64 * 100.0 / tried.max(1) as f64;
    let left_out = if untried > 0 {
        tr!(common.lang, "; procedures not tried: {untried}", "; не проверено методик: {untried}")
    } else {
        String::new()
    };
    let text: String =
        trials.iter().flat_map(|trial| lines(trial, common.lang)).map(|line| printable(&line) + "\n").collect();
    output::print(tr!(
        common.lang,
        "{text}{silent} of {tried} slips are silent ({:.1} %){left_out}\n",
        "{text}Не замечено ошибок в записи: {silent} из {tried} ({:.1} %){left_out}\n",
        (share * 10.0).ceil() / 10.0
    ))?;
    Ok(u8::from(share > args.at_most || untried > 0))
}

fn lines(trial: &Trial, lang: Lang) -> impl Iterator<Item = String> {
    let heading = match trial.tried {
        Ok(tried) => {
            tr!(lang, "{}: {} of {tried} silent", "{}: не замечено {} из {tried}", trial.procedure, trial.silent.len())
        }
        Err(reason) => {
            tr!(lang, "{}: not tried, as {}", "{}: не проверена, так как {}", trial.procedure, reason.get(lang))
        }
    };
    let silent = trial
        .silent
        .iter()
        .map(move |slip| format!("  {}: {}: {}", slip.place.get(lang), slip.kind.get(lang), slip.harm.get(lang)));
    std::iter::once(heading).chain(silent)
}
