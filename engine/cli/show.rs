//! `geoaudit show`

use super::{Common, Done, output};
use crate::report::describe::Page;

#[derive(clap::Args)]
pub struct Args {
    /// The procedure, as standard/name or standard/name@edition; or a whole standard
    procedure: String,
    /// Print Markdown, as the pages under docs/standards are
    #[arg(long)]
    markdown: bool,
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
    let page = Page::of(&catalog, &procedures, lang);
    output::print(if args.markdown { page.markdown() } else { page.terminal() })?;
    Ok(0)
}
