//! `geoaudit template`

use std::path::PathBuf;

use super::output::{self, Existing};
use super::{Common, Done};
use crate::lang::{say, tr};
use crate::report::form::{Form, Format, xlsx};
use crate::review::Body;
use crate::source::{Problem, printable};

#[derive(clap::Args)]
pub struct Args {
    /// The procedure, as standard/name or standard/name@edition
    procedure: String,
    /// The file to write: .xlsx, .csv or .yaml
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Fill it in with the data of this journal
    #[arg(long, value_name = "JOURNAL")]
    from: Option<PathBuf>,
    /// The journal to take, where that file holds several
    #[arg(long, requires = "from")]
    id: Option<String>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let name = printable(&args.output.display().to_string());
    let format = match args.output.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        "xlsx" => Format::Xlsx,
        "csv" => Format::Csv,
        "yaml" | "yml" => Format::Yaml,
        _ => Err(Problem::new(
            "usage",
            say!("{name} must end in .xlsx, .csv or .yaml", "имя {name} должно оканчиваться на .xlsx, .csv или .yaml"),
        ))?,
    };
    let auditor = common.auditor()?.with_procedure(&args.procedure);
    let procedure = auditor.catalog.get(&args.procedure)?;
    let reports = args
        .from
        .as_ref()
        .map(|path| super::explain::chosen(auditor.check_file(path), args.id.as_deref()))
        .transpose()?
        .unwrap_or_default();
    let journal = match reports.iter().map(|report| &report.body).collect::<Vec<_>>()[..] {
        [] => None,
        [Body::Audited(audit)] => Some(&*audit.journal),
        [Body::Unreadable(unreadable)] => Err(unreadable.problems.clone())?,
        _ => Err(Problem::new("usage", say!("the file holds several journals", "в файле несколько журналов"))
            .help(say!("Choose one with --id.", "Выберите один через --id.")))?,
    };
    journal.filter(|_| matches!(format, Format::Xlsx)).map_or(Ok(()), xlsx::check_size)?;
    let named = if args.procedure.contains('@') { procedure.full_id() } else { procedure.id.clone() };
    let form = Form::new(journal.map_or(&procedure, |journal| &journal.procedure), journal, named, common.lang);
    output::spare_inputs(std::iter::once(args.output.clone()), args.from.as_slice())?;
    output::write_file(&args.output, &form.bytes(format)?, Existing::forced(args.force))?;
    let specs: String = common.specs.iter().map(|folder| format!(" --specs {}", folder.display())).collect();
    output::print(tr!(
        common.lang,
        "Wrote {name}. Once it is filled in: geoaudit check {name}{specs}\n",
        "Записан {name}. После заполнения: geoaudit check {name}{specs}\n"
    ))?;
    Ok(0)
}
