//! `geoaudit spec lint`

use crate::authoring::lint;
use crate::cli::{Common, Done, output};
use crate::lang::{numbered, tr};
use crate::source::Level;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scope: super::Scope,
    /// Do not ask for Russian translations
    #[arg(long)]
    english_only: bool,
    /// Leave out the warnings
    #[arg(long)]
    errors_only: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let mut problems = lint::lint(&args.scope.open(common)?, args.english_only);
    problems.retain(|problem| !args.errors_only || problem.level == Level::Error);
    let errors = problems.iter().filter(|problem| problem.level == Level::Error).count();
    let text: String = problems.iter().map(|problem| problem.render(common.style()) + "\n").collect();
    let counts = [numbered(errors, "error"), numbered(problems.len() - errors, "warning")];
    let [errors_said, warnings_said] = counts.each_ref().map(|count| count.get(common.lang));
    output::print(tr!(
        common.lang,
        "{text}{}, {}\n",
        "{text}Ошибок: {}, предупреждений: {}\n",
        errors_said,
        warnings_said
    ))?;
    Ok(if errors > 0 { 2 } else { u8::from(!problems.is_empty()) })
}
