//! `geoaudit review`

use std::path::PathBuf;

use super::batch::{Batch, Prepared};
use super::output::{self, DraftFolder, Existing};
use super::stream::{Format, Sink};
use super::{Common, Done, Stopped};
use crate::lang::tr;
use crate::report::dossier::{Folder, Pages};
use crate::report::{json, remarks};
use crate::review::since::Earlier;
use crate::review::{Auditor, Digest, Report, Review, Step, files};
use crate::source::printable;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    batch: Batch,
    /// The form of the report
    #[arg(long, short, value_enum, default_value_t)]
    format: Format,
    /// Also write the letter, the register, an index and the passports to this folder
    #[arg(long, short, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Replace the files of an earlier report in that folder
    #[arg(long, requires = "output")]
    force: bool,
    /// An earlier review, as its JSON or its folder: say what was closed, what is new, and which readings changed
    #[arg(long, value_name = "EARLIER")]
    since: Option<PathBuf>,
    /// List every remark with every finding, however long the text
    #[arg(long)]
    all: bool,
    /// A procedure to apply to AGS files that takes them only when asked; may be repeated
    #[arg(long, value_name = "ID")]
    also: Vec<String>,
}

/// A journal's part of the report; and for the folder, its pages and its line of the record.
type Rendered = (Vec<u8>, Option<(Pages, Vec<u8>)>);

impl Args {
    fn auditor(&self, common: &Common) -> Result<Auditor, Stopped> {
        let mut auditor =
            self.since.iter().try_fold(self.batch.reading.apply(common.auditor()?)?, Auditor::with_earlier)?;
        for id in &self.also {
            auditor.catalog.get(id)?;
            auditor = auditor.with_also(id);
        }
        Ok(auditor)
    }

    fn draft(&self) -> Result<Option<DraftFolder>, Stopped> {
        let Some(path) = &self.output else { return Ok(None) };
        for name in [Folder::LETTER, Folder::REGISTER, Folder::INDEX, Earlier::FILE] {
            Existing::forced(self.force).check(&path.join(name))?;
        }
        let mut draft = DraftFolder::new(path)?;
        draft.add(Earlier::FILE, b"")?;
        Ok(Some(draft))
    }

    fn render(&self, report: &Report, digest: &Digest) -> Rendered {
        let text = match self.format {
            Format::Json => json::review_line(report, digest),
            format => format.render(report, self.batch.strict),
        };
        (text, self.output.is_some().then(|| (Pages::of(report), json::review_line(report, digest))))
    }
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (batch, target) = (&args.batch, args.output.as_deref());
    let (mut review, mut draft, mut folder) = (Review::new(&args.auditor(common)?), args.draft()?, Folder::default());
    let earlier: Vec<PathBuf> = args.since.iter().flat_map(|path| [path.clone(), path.join(Earlier::FILE)]).collect();
    let Prepared { own, bar, mut read } = batch.prepare(common, target, &earlier);
    let mut sink = Sink::open(None, args.format, common.lang);
    let files = files::unpacked(batch.files(&own, target.map(|_| &mut read)));
    let (mut printed, mut kept) = (json::Record::default(), json::Record::default());
    let take = |step: Step<Rendered>| {
        let Step::Journal(report, (text, pages)) = step else {
            bar.inc(1);
            return Ok(());
        };
        if let Some((draft, (pages, record))) = draft.as_mut().zip(pages) {
            folder.add(report, pages, &mut |name, bytes| draft.add(name, bytes))?;
            draft.append(Earlier::FILE, &kept.pass(record))?;
        }
        sink.journal(if args.format == Format::Json { printed.pass(text) } else { text })
    };
    let outcome = review.run(files, |report, digest| args.render(report, digest), take);
    bar.finish_and_clear();
    // A review that is cut short still prints each journal that it reached.
    outcome.and(sink.write(printed.last(&review)))?;
    if let Some(mut draft) = draft {
        draft.append(Earlier::FILE, &kept.last(&review))?;
        folder.finish(&review, &mut |name, bytes| draft.add(name, bytes))?;
        output::spare_inputs(draft.targets(), &read)?;
        draft.finish(Existing::forced(args.force))?;
    }
    match args.format {
        Format::Text => sink.write(remarks::render(&review, common.style(), args.all))?,
        _ => output::tell(&remarks::notes(&review, common.style_for(&std::io::stderr()))),
    }
    sink.finish()?;
    if let Some(path) = target.map(|path| printable(&path.display().to_string())) {
        output::tell(&tr!(
            common.lang,
            "The letter and the register are in {path}\n",
            "Письмо и реестр записаны в {path}\n"
        ));
    }
    let status = review.status(batch.strict);
    // The process is about to end, which frees all its journals faster.
    std::mem::forget(review);
    if folder.trouble.is_empty() { Ok(status) } else { Err(Stopped(folder.trouble)) }
}
