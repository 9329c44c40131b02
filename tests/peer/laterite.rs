//! `cargo bench -- BINARY FILE...`: the processor time of `geoaudit review` against that of laterite's `validate`.
//! Each takes all the AGS4 files among those given, in one process.

use std::process::{Command, Stdio};

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

const ROUNDS: usize = 15;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let (first, files) = arguments.split_first().expect("the geoaudit binary, then AGS files");
    if first == "validate" {
        return files.iter().for_each(|file| drop(std::hint::black_box(laterite::ags4::validate(file).run().unwrap())));
    }
    let is_version_4 = |file: &&String| String::from_utf8_lossy(&std::fs::read(file).unwrap()).trim_start_matches('\u{feff}').trim_start().starts_with("\"GROUP\"");
    let files: Vec<&String> = files.iter().filter(is_version_4).collect();
    let (mut ours, mut theirs) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        ours = ours.min(milliseconds(Command::new(first).arg("review").args(&files)));
        theirs = theirs.min(milliseconds(Command::new(std::env::current_exe().unwrap()).arg("validate").args(&files)));
    }
    println!("{} files: review {ours:.0} ms, validate {theirs:.0} ms: {:.2} times as long", files.len(), ours / theirs);
}

/// User and system time, on all threads.
fn milliseconds(command: &mut Command) -> f64 {
    let so_far = || getrusage(UsageWho::RUSAGE_CHILDREN).map(|used| used.user_time() + used.system_time()).unwrap();
    let before = so_far();
    assert!(command.stdout(Stdio::null()).status().unwrap().code().unwrap() < 2);
    (so_far() - before).num_microseconds() as f64 / 1e3
}
