//! `geoaudit show`

use super::{Common, Done, output};
use crate::report::describe::{self, Section};
use crate::report::terminal::paragraph;

#[derive(clap::Args)]
pub struct Args {
    /// The procedure, as standard/name or standard/name@edition
    procedure: String,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (catalog, lang) = (common.auditor()?.catalog, common.lang);
    let procedure = catalog.get(&args.procedure)?;
    let mut text = paragraph(&format!("{}: {}", procedure.full_id(), procedure.title.get(lang)), 0);
    text.extend(
        procedure.outline.standard.iter().chain(&procedure.outline.note).map(|line| paragraph(line.get(lang), 0)),
    );
    let standard = procedure.id.split('/').next().unwrap_or_default();
    let mut sections = describe::sections(&procedure, lang);
    let mut left_out = describe::not_encoded(&catalog.not_encoded(standard), lang);
    left_out.title += &format!(" ({standard})");
    sections.extend(Some(left_out).filter(|section| !section.rows.is_empty()));
    text.extend(sections.iter().map(Section::terminal));
    output::print(text)?;
    Ok(0)
}
