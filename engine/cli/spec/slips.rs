//! `geoaudit spec slips`

use super::Scope;
use crate::authoring::slips::{Trial, slips};
use crate::cli::{Common, Done, output};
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
    let left_out = if untried > 0 { format!("; procedures not tried: {untried}") } else { String::new() };
    let text: String = trials.iter().flat_map(lines).map(|line| printable(&line) + "\n").collect();
    output::print(format!(
        "{text}{silent} of {tried} slips are silent ({:.1} %){left_out}\n",
        (share * 10.0).ceil() / 10.0
    ))?;
    Ok(u8::from(share > args.at_most || untried > 0))
}

fn lines(trial: &Trial) -> impl Iterator<Item = String> {
    let heading = match trial.tried {
        Ok(tried) => format!("{}: {} of {tried} silent", trial.procedure, trial.silent.len()),
        Err(reason) => format!("{}: not tried, as {reason}", trial.procedure),
    };
    let silent = trial.silent.iter().map(|slip| format!("  {}: {}: {}", slip.place, slip.kind, slip.harm));
    std::iter::once(heading).chain(silent)
}
