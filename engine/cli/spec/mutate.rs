//! `geoaudit spec mutate`

use super::Scope;
use crate::authoring::mutate::{Mutation, mutate};
use crate::cli::{Common, Done, output};
use crate::lang::tr;
use crate::source::printable;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scope: Scope,
    /// Exit with status 1 if a smaller share of the changes is noticed
    #[arg(long, value_name = "PERCENT", default_value_t = 95.0)]
    at_least: f64,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let bar = indicatif::ProgressBar::no_length();
    let outcome = mutate(&args.scope.open(common)?, &|total| {
        bar.set_length(total as u64);
        bar.inc(1);
    });
    bar.finish_and_clear();
    let Mutation { caught, invalid, survivors } = outcome?;
    let mut text = String::new();
    for mutant in &survivors {
        let (spot, new) = &mutant.edits[0];
        let line = spot.source.line(spot.line()).map_or("", |range| spot.source.text[range].trim());
        let change = format!("{}: {}: `{}` → `{new}`", spot.location(), mutant.item, spot.text());
        text += &printable(&tr!(common.lang, "{change} in: {line}", "{change} в строке: {line}"));
        text.push('\n');
    }
    let total = caught + survivors.len();
    let share = if total == 0 { 100.0 } else { caught as f64 * 100.0 / total as f64 };
    let left_out = if invalid > 0 {
        tr!(
            common.lang,
            "; {invalid} more made no valid spec",
            "; не учтены изменения, с которыми методика не загружается: {invalid}"
        )
    } else {
        String::new()
    };
    output::print(tr!(
        common.lang,
        "{text}{caught} of {total} changes noticed ({:.1} %){left_out}\n",
        "{text}Тесты заметили изменений: {caught} из {total} ({:.1} %){left_out}\n",
        (share * 10.0).floor() / 10.0
    ))?;
    Ok(u8::from(share < args.at_least))
}
