//! `geoaudit report`

use std::path::PathBuf;

use super::batch::Batch;
use super::output::{self, DraftFolder, Existing};
use super::{Common, Done, Stopped};
use crate::lang::tr;
use crate::report::dossier::Documents;
use crate::report::html::Index;
use crate::source::printable;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    batch: Batch,
    /// The folder to write to
    #[arg(long, short, value_name = "DIR")]
    output: PathBuf,
    /// Replace the files of an earlier report in that folder
    #[arg(long)]
    force: bool,
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (lang, existing, front) = (common.lang, Existing::forced(args.force), args.output.join("index.html"));
    existing.check(&front)?;
    let (mut folder, mut index, mut trouble) = (DraftFolder::new(&args.output)?, Index::default(), Vec::new());
    let ended = args.batch.run(common, Some(&args.output), Documents::of, |report, mut documents| {
        trouble.append(&mut documents.trouble);
        documents
            .files(index.add(report, documents.workbook.is_some()))
            .try_for_each(|(name, bytes)| folder.add(&name, bytes))
    })?;
    let notes: Vec<String> = ended.remarks.iter().map(|remark| remark.line(lang)).collect();
    folder.add("index.html", index.page(lang, &notes)?.as_bytes())?;
    output::spare_inputs(folder.targets(), &ended.read)?;
    folder.finish(existing)?;
    let remarks: String = ended.remarks.iter().map(|remark| remark.render(common.style())).collect();
    let front = printable(&front.display().to_string());
    output::print(
        remarks + &index.summary.render(common.style()) + &tr!(lang, "Open {front}\n", "Откройте {front}\n"),
    )?;
    if trouble.is_empty() { Ok(ended.status) } else { Err(Stopped(trouble)) }
}
