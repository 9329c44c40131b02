//! `geoaudit spec schema`

use crate::authoring::schema;
use crate::cli::{Common, Done, output};
use crate::lang::say;
use crate::source::Problem;

#[derive(clap::Args)]
pub struct Args {
    /// spec, standard, test, mapping or waivers; or a procedure, for the schema of its journals
    #[arg(default_value = "spec", value_name = "WHAT")]
    kind: String,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let catalog = common.auditor()?.catalog;
    let schema = match schema::of_kind(args.kind.trim_end_matches('s')).or_else(|| schema::of_kind(&args.kind)) {
        Some(schema) => schema,
        None if catalog.usual(&args.kind).is_err() && !args.kind.contains('/') => {
            let problem = Problem::new("usage", say!("there is no schema `{}`", "нет схемы `{}`", args.kind));
            return Err(problem
                .help(say!(
                    "Name a procedure for its journals, or one of: {}.",
                    "Укажите методику, чтобы получить схему её журналов, или одно из: {}.",
                    schema::KINDS.join(", ")
                ))
                .into());
        }
        None => schema::of_journal(&*catalog.get(&args.kind)?, common.lang),
    };
    output::print(format!("{schema:#}\n"))?;
    Ok(0)
}
