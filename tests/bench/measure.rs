//! Timing and weighing.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const BINARY: &str = env!("CARGO_BIN_EXE_geoaudit");

pub fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The best time of each task. They take turns, so that a busy moment cannot favour one.
pub fn best<const N: usize>(rounds: usize, tasks: [&dyn Fn() -> f64; N]) -> [f64; N] {
    let mut times = [f64::INFINITY; N];
    for _ in 0..rounds {
        times.iter_mut().zip(tasks).for_each(|(time, task)| *time = time.min(task()));
    }
    times
}

/// The arguments that audit a path into JSON lines.
pub fn check(path: &Path, threads: usize) -> Vec<String> {
    ["check", "--format", "json", "--jobs", &threads.to_string(), path.to_str().unwrap()].map(String::from).into()
}

pub fn output(arguments: &[String]) -> Vec<u8> {
    Command::new(BINARY).args(arguments).output().unwrap().stdout
}

/// The time of a whole process, which must have read all its journals.
pub fn process(arguments: &[String]) -> f64 {
    seconds(|| {
        assert!(Command::new(BINARY).args(arguments).stdout(Stdio::null()).status().unwrap().code().unwrap() < 2)
    })
}

/// A process's exit status, seconds and peak memory in MB, by GNU time.
pub fn weigh(arguments: &[String]) -> (i32, f64, f64) {
    let mut time = Command::new("time");
    let ran = time.args(["-f", "\n%e %M", BINARY]).args(arguments).stdout(Stdio::null()).output().expect("GNU time");
    let said = String::from_utf8_lossy(&ran.stderr);
    let (seconds, kibibytes) = said.lines().last().unwrap().split_once(' ').unwrap();
    (ran.status.code().unwrap(), seconds.parse().unwrap(), kibibytes.parse::<f64>().unwrap() * 1024.0 / 1e6)
}
