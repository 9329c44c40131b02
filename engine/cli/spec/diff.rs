//! `geoaudit spec diff`

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::audit::Verdict;
use crate::authoring::diff::{self, Diff, ProcedureDiff, render};
use crate::cli::batch::Reading;
use crate::cli::{Common, Done, Stopped, output};
use crate::lang::{Phrase, say};
use crate::review::files::{self, Found};
use crate::review::{Auditor, Body, Report};
use crate::source::Problem;

#[derive(clap::Args)]
pub struct Args {
    /// An edition as standard/name@edition; a specs folder; or `built-in`
    old: String,
    /// The same, for the new side
    new: String,
    /// Journals, or folders of them, to audit under both
    #[arg(value_name = "JOURNALS")]
    journals: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, short, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Markdown,
    Json,
}

fn side(name: &str, args: &Args, common: &Common) -> Result<Auditor, Stopped> {
    let mut auditor = common.auditor()?;
    if Path::new(name).is_dir() {
        auditor = auditor.with_specs(name)?;
    } else if name != "built-in" {
        let help = Phrase(
            "Each side is an edition such as standard/name@2012, a folder of specs, or `built-in`.",
            "Сравнивать можно редакцию (стандарт/имя@2012), папку методик или встроенные методики (`built-in`).",
        );
        auditor.catalog.usual(name).map_err(|problem| if name.contains('@') { problem } else { problem.help(help) })?;
        auditor.options.edition = Some(auditor.catalog.get(name)?.full_id());
    }
    args.reading.apply(auditor)
}

pub fn run(args: &Args, common: &Common) -> Done {
    let (old, new) = (side(&args.old, args, common)?, side(&args.new, args, common)?);
    let mut diff = Diff { format: 1, old: args.old.clone(), new: args.new.clone(), ..Diff::default() };
    let named: BTreeSet<&str> =
        [&old, &new].into_iter().filter_map(|side| side.options.edition.as_deref()?.split('@').next()).collect();
    if named.len() > 1 {
        return Err(Problem::new(
            "usage",
            say!("these are editions of two different procedures", "это редакции двух разных методик"),
        )
        .help(say!("Compare two editions of one.", "Сравнивайте две редакции одной методики."))
        .into());
    }
    let all: BTreeSet<&str> = old.procedures().chain(new.procedures()).collect();
    for id in if named.is_empty() { &all } else { &named } {
        diff.procedures.extend(compare(id, [&old, &new], common)?);
    }
    let own = [args.reading.own_files(common), vec![args.old.clone().into(), args.new.clone().into()]].concat();
    let (mut unreadable, unprompted) = (Vec::new(), side("built-in", args, common)?);
    for found in files::find(&args.journals, &own) {
        let (before, after) = match found {
            Found::File(path) => {
                let (before, after) = (old.check_file(&path), new.check_file(&path));
                let is_foreign = || !named.is_empty() && holds_none_of(&named, &unprompted.check_file(&path));
                if before.iter().chain(&after).all(is_no_test) || (tells_nothing(&before, &after) && is_foreign()) {
                    diff.files_passed_over += 1;
                    continue;
                }
                (before, after)
            }
            Found::Trouble(trouble) => (vec![old.judge(Err(trouble), &|_| ()).0], Vec::new()),
            Found::Other(_) | Found::Held(..) | Found::Known(_) | Found::Alone(..) => continue,
        };
        for index in 0..before.len().max(after.len()) {
            // A file that one side cannot read at all has a single report there.
            let (Some(was), is) = (before.get(index).or(before.last()), after.get(index).or(after.last())) else {
                continue;
            };
            match (&was.body, is.filter(|is| was.audit().is_some() || is.audit().is_some())) {
                // A sheet of notes beside the journals of a workbook.
                (_, None) if !after.is_empty() && is_no_test(was) => {}
                (Body::Unreadable(trouble), None) => unreadable.extend(trouble.problems.iter().cloned()),
                (_, Some(is))
                    if named.is_empty()
                        || [was, is].iter().any(|side| side.procedure().is_some_and(|(id, _)| named.contains(id))) =>
                {
                    diff.journals_compared += 1;
                    diff.journals.extend(diff::effect(was, is));
                }
                _ => diff.journals_passed_over += 1,
            }
        }
    }
    output::print(match args.format {
        Format::Text => render::text(&diff, common.lang),
        Format::Markdown => render::markdown(&diff, common.lang),
        Format::Json => format!("{:#}\n", serde_json::json!(diff)),
    })?;
    if unreadable.is_empty() { Ok(0) } else { Err(Stopped(unreadable)) }
}

fn is_no_test(report: &Report) -> bool {
    matches!(&report.body, Body::Unreadable(unreadable) if unreadable.is_no_test())
}

/// Neither side can read the file, or both lack the same data in it.
fn tells_nothing(before: &[Report], after: &[Report]) -> bool {
    let all_are = |verdict| before.iter().chain(after).all(|report| report.verdict() == verdict);
    let is_unaffected = || before.iter().zip(after).all(|(was, is)| diff::effect(was, is).is_none());
    all_are(Verdict::Unreadable) || (all_are(Verdict::Incomplete) && is_unaffected())
}

/// A named edition is tried on any file that names no procedure. Read without that hint, the file shows what it is.
fn holds_none_of(procedures: &BTreeSet<&str>, reports: &[Report]) -> bool {
    let is_other = |report: &Report| report.procedure().is_some_and(|(id, _)| !procedures.contains(id));
    reports.iter().all(|report| is_no_test(report) || is_other(report))
}

/// The latest editions, or the named ones; and for folders also each edition that both sides have.
fn compare(id: &str, sides: [&Auditor; 2], common: &Common) -> Result<Vec<ProcedureDiff>, Stopped> {
    let chosen = sides.map(|side| {
        side.options.edition.clone().or_else(|| Some(format!("{id}@{}", side.catalog.editions(id).last()?.name)))
    });
    let mut pairs = vec![chosen];
    if sides.iter().all(|side| side.options.edition.is_none()) {
        let shared = sides[0]
            .catalog
            .editions(id)
            .iter()
            .filter(|old| sides[1].catalog.editions(id).iter().any(|new| new.name == old.name));
        pairs.splice(0..0, shared.map(|edition| [(); 2].map(|()| Some(format!("{id}@{}", edition.name)))));
        pairs.dedup();
    }
    let mut diffs = Vec::new();
    for [old, new] in pairs {
        let old = old.map(|name| sides[0].catalog.get(&name)).transpose()?;
        let new = new.map(|name| sides[1].catalog.get(&name)).transpose()?;
        let changes = old.as_ref().zip(new.as_ref()).map(|(old, new)| diff::changes(old, new, common.lang));
        let (old_edition, new_edition) = (old.map(|old| old.edition.clone()), new.map(|new| new.edition.clone()));
        if old_edition != new_edition || changes.as_ref().is_some_and(|changes| !changes.is_empty()) {
            diffs.push(ProcedureDiff {
                procedure: id.into(),
                old_edition,
                new_edition,
                changes: changes.unwrap_or_default(),
            });
        }
    }
    Ok(diffs)
}
