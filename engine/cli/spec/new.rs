//! `geoaudit spec new`

use std::path::PathBuf;

use crate::authoring::starter;
use crate::cli::output::{self, DraftFolder, Existing};
use crate::cli::{Common, Done, Stopped};
use crate::lang::{say, tr};
use crate::source::{Problem, printable};

#[derive(clap::Args)]
pub struct Args {
    /// The new procedure, as standard/name; or the new edition, as standard/name@edition
    id: String,
    /// The specs folder
    #[arg(long, short, value_name = "DIR", default_value = "specs")]
    output: PathBuf,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let plain = |part: &str| {
        part.starts_with(char::is_alphanumeric)
            && part.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_')
            && !matches!(part, "parts" | "standard")
    };
    let (id, edition) = args.id.split_once('@').map_or((args.id.as_str(), None), |(id, edition)| (id, Some(edition)));
    let Some((standard, name)) = id.split_once('/').filter(|(standard, name)| plain(standard) && plain(name)) else {
        let problem = Problem::new(
            "usage",
            say!("`{}` is not of the form standard/name", "`{}` не имеет вида стандарт/имя", args.id),
        );
        return Err(problem
            .help(say!(
                "Use letters, digits and `-`, as in `en-12390/cube-strength`.",
                "Нужны буквы, цифры и `-`, как в `en-12390/cube-strength`."
            ))
            .into());
    };
    let files = match edition {
        None => starter::procedure(standard, name),
        Some(edition) if edition.split('.').all(|part| plain(part) && part != "test") => {
            edition_files(id, edition, args, common)?
        }
        Some(edition) => {
            let message = say!("`{edition}` cannot name an edition", "`{edition}` не может быть названием редакции");
            let help =
                say!("Use letters, digits and `-`, as in `2012-a1`.", "Нужны буквы, цифры и `-`, как в `2012-a1`.");
            return Err(Problem::new("usage", message).help(help).into());
        }
    };
    let (built_in, mut folder) = (crate::spec::SpecFiles::built_in(), DraftFolder::new(&args.output)?);
    let mut text = String::new();
    for (path, content) in files {
        let target = args.output.join(&path);
        match (path.ends_with("/standard.yaml"), target.exists() || built_in.has(&path)) {
            (true, true) => continue,
            (false, true) => {
                let problem = Problem::new("exists", say!("{path} exists already", "{path} уже существует"));
                return Err(problem
                    .help(say!("Choose another name. To edit a built-in spec, copy it out with `geoaudit spec export`.", "Выберите другое имя. Чтобы изменить встроенную методику, скопируйте её командой `geoaudit spec export`."))
                    .into());
            }
            _ => folder.add(&path, content.as_bytes())?,
        }
        text += &tr!(common.lang, "Wrote {}\n", "Записан файл {}\n", printable(&target.display().to_string()));
    }
    folder.finish(Existing::Keep)?;
    output::print(tr!(
        common.lang,
        "{text}Try it: geoaudit spec test {}\n",
        "{text}Проверьте: geoaudit spec test {}\n",
        printable(&args.output.display().to_string())
    ))?;
    Ok(0)
}

/// The earlier edition may be built in, in a folder named by `--specs`, or where the new one goes.
fn edition_files(id: &str, edition: &str, args: &Args, common: &Common) -> Result<starter::Files, Stopped> {
    let mut auditor = common.auditor()?;
    if args.output.is_dir() {
        auditor = auditor.with_specs(&args.output)?;
    }
    Ok(starter::edition(&auditor.catalog, id, edition)?)
}
