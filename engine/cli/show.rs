//! `geoaudit show`

use super::{Common, Done, output};
use crate::authoring::rulebook::{self, Rulebook};

#[derive(clap::Args)]
pub struct Args {
    /// The procedure, as standard/name or standard/name@edition; or a whole standard
    procedure: String,
    /// Print a web page, with typeset formulas, to read in a browser and to print
    #[arg(long, group = "form")]
    html: bool,
    /// Print Markdown
    #[arg(long, group = "form")]
    markdown: bool,
    /// Print only the procedures and what they leave out, as the pages under docs/standards do
    #[arg(long, group = "form")]
    summary: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (catalog, lang) = (common.auditor()?.catalog, common.lang);
    let of_standard = catalog.ids().filter(|id| id.split('/').next() == Some(&args.procedure));
    let mut procedures = of_standard
        .flat_map(|id| catalog.editions(id))
        .map(|edition| catalog.load(edition))
        .collect::<Result<Vec<_>, _>>()?;
    if procedures.is_empty() {
        procedures.push(catalog.get(&args.procedure)?);
    }
    let books = || procedures.iter().map(|procedure| Rulebook::of(&catalog, procedure, lang));
    output::print(match args {
        Args { summary: true, .. } => rulebook::summary(&catalog, &procedures, lang),
        Args { html: true, .. } => Rulebook::html(&books().collect::<Vec<_>>(), lang)?,
        Args { markdown: true, .. } => books().map(|book| book.markdown(lang)).collect(),
        _ => books().map(|book| book.terminal(lang)).collect::<Vec<_>>().join("\n"),
    })?;
    Ok(0)
}
