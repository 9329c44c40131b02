//! Timing and weighing.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub const BINARY: &str = env!("CARGO_BIN_EXE_geoaudit");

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

pub struct Weighed {
    pub status: i32,
    /// User and system seconds.
    pub processor: f64,
    /// The peak, in MB.
    pub memory: f64,
}

/// A whole process, by GNU time.
pub fn weigh(arguments: &[String]) -> Weighed {
    let mut time = Command::new("time");
    let ran = time.args(["-f", "\n%U %S %M", BINARY]).args(arguments).stdout(Stdio::null()).output().expect("GNU time");
    let said = String::from_utf8_lossy(&ran.stderr);
    let figures: Vec<f64> = said.lines().last().unwrap().split(' ').map(|figure| figure.parse().unwrap()).collect();
    Weighed {
        status: ran.status.code().unwrap(),
        processor: figures[0] + figures[1],
        memory: figures[2] * 1024.0 / 1e6,
    }
}
