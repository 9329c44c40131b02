//! `geoaudit spec new`

use std::path::PathBuf;

use crate::authoring::starter;
use crate::cli::Done;
use crate::cli::output::{self, DraftFolder, Existing};
use crate::source::{Problem, printable};

#[derive(clap::Args)]
pub struct Args {
    /// The new procedure, as standard/name
    id: String,
    /// The specs folder
    #[arg(long, short, value_name = "DIR", default_value = "specs")]
    output: PathBuf,
}

pub fn run(args: &Args) -> Done {
    let plain = |part: &str| {
        part.starts_with(char::is_alphanumeric)
            && part.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_')
            && !matches!(part, "parts" | "standard")
    };
    let Some((standard, name)) = args.id.split_once('/').filter(|(standard, name)| plain(standard) && plain(name))
    else {
        let problem = Problem::new("usage", format!("`{}` is not of the form standard/name", args.id));
        return Err(problem.help("Use letters, digits and `-`, as in `en-12390/cube-strength`.").into());
    };
    let (built_in, mut folder) = (crate::spec::SpecFiles::built_in(), DraftFolder::new(&args.output)?);
    let mut text = String::new();
    for (path, content) in starter(standard, name) {
        let target = args.output.join(&path);
        match (path.ends_with("/standard.yaml"), target.exists() || built_in.has(&path)) {
            (true, true) => continue,
            (false, true) => {
                let problem = Problem::new("exists", format!("{path} exists already"));
                return Err(problem
                    .help("Choose another name. To edit a built-in spec, copy it out with `geoaudit spec export`.")
                    .into());
            }
            _ => folder.add(&path, content.as_bytes())?,
        }
        text += &format!("Wrote {}\n", printable(&target.display().to_string()));
    }
    folder.finish(Existing::Keep)?;
    output::print(format!("{text}Try it: geoaudit spec test {}\n", printable(&args.output.display().to_string())))?;
    Ok(0)
}
