//! `cargo bench [NAME]`: the targets of docs/performance.md, as rows of its table.

mod measure;
mod oversized;
mod plain;
mod probes;

use std::hint::black_box;
use std::path::Path;
use std::process::Command;

use evalexpr::{ContextWithMutableVariables, HashMapContext};
use geoaudit::{Auditor, Outcome, harness};
use measure::{best, check, process, seconds, weigh};

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let all = [
        ("ags", ags as fn(&Path)),
        ("batch", batch),
        ("formulas", formulas),
        ("rows", rows),
        ("archive", archive),
        ("limits", limits),
    ];
    println!("| Measure | Measured | Target | |\n| --- | --- | --- | --- |");
    for (_, run) in all.iter().filter(|(name, _)| name.contains(&wanted)) {
        run(tempfile::Builder::new().prefix("bench").tempdir().unwrap().path());
    }
}

fn row(measure: &str, measured: String, target: &str, met: bool) {
    println!("| {measure} | {measured} | {target} | {} |", if met { "met" } else { "**missed**" });
}

fn pair(ours: f64, theirs: f64) -> String {
    format!("{:.1} ms against {:.1} ms", ours * 1e3, theirs * 1e3)
}

/// A real file is not ours to ship, so AGS_FILE names one; PYTHON names an interpreter that has python-ags4.
fn ags(_: &Path) {
    let Ok(file) = std::env::var("AGS_FILE") else { return eprintln!("ags: skipped, since AGS_FILE is not set") };
    let script = "import sys, time; from python_ags4 import AGS4; start = time.perf_counter(); \
                  AGS4.AGS4_to_dataframe(sys.argv[1]); print(time.perf_counter() - start)";
    let python = || {
        let ran =
            Command::new(std::env::var("PYTHON").unwrap_or("python3".into())).args(["-c", script, &file]).output();
        String::from_utf8(ran.unwrap().stdout).unwrap().trim().parse::<f64>().expect("python-ags4")
    };
    let (text, json) = (["check".into(), file.clone()], ["check".into(), "--format=json".into(), file.clone()]);
    let [text, json, whole, call] =
        best(10, [&|| process(&text), &|| process(&json), &|| seconds(|| _ = python()), &python]);
    for (format, ours) in [("text", text), ("JSON", json)] {
        let measured = format!("{}: 1/{:.0}", pair(ours, whole), whole / ours);
        row(
            &format!("Audit of an AGS file as {format}, against a process that loads it with python-ags4"),
            measured,
            "1/20",
            whole / ours >= 20.0,
        );
    }
    eprintln!("ags: the call that loads the file takes {:.0} ms of Python's time", call * 1e3);
}

fn batch(folder: &Path) {
    let paths = probes::write(folder, 10_000);
    let auditor = Auditor::new();
    for path in &paths {
        let (report, plain) = (&auditor.check_file(path)[0], plain::check(path));
        let failed = report.findings().iter().filter(|finding| finding.outcome == Outcome::Fail);
        assert_eq!(plain.failed, failed.map(|finding| finding.rule.as_str()).collect(), "{path:?}");
        let json: serde_json::Value = serde_json::from_str(&report.to_json()).unwrap();
        assert_eq!(json["results"]["total_blows"]["value"], plain.total_blows);
        let same =
            |(row, qd): (usize, &f64)| (json["tables"]["readings"][row]["qd"].as_f64().unwrap() - qd).abs() < 1e-9;
        assert!(plain.qd.iter().enumerate().all(same));
    }
    assert!(measure::output(&check(folder, 1)) == measure::output(&check(folder, 2)), "threads change the output");
    let [plain, library, one, two] = best(
        7,
        [
            &|| seconds(|| paths.iter().for_each(|path| drop(black_box(plain::check(path))))),
            &|| seconds(|| paths.iter().for_each(|path| drop(black_box(auditor.check_file(path))))),
            &|| process(&check(folder, 1)),
            &|| process(&check(folder, 2)),
        ],
    );
    for (way, ours) in [("the library", library), ("a process that writes JSON", one)] {
        let measured = format!("{}: {:.1} times as long", pair(ours, plain), ours / plain);
        row(&format!("10,000 journals through {way}, against plain Rust"), measured, "3 times", ours / plain <= 3.0);
    }
    row(
        "Two threads against one",
        format!("{}: {:.2} times as fast", pair(two, one), one / two),
        "1.7 times",
        one / two >= 1.7,
    );
}

fn formulas(_: &Path) {
    const FORMULA: &str = "50.0 * 9.81 * 0.5 * blows / (0.0015 * 0.1) * 50.0 / (50.0 + 18.0 + 6.0 * (depth + 0.8))";
    let rows: Vec<(f64, f64)> = (1..=100_000).map(|row| (f64::from(row) / 10.0, f64::from(row % 47))).collect();
    let spec = format!(
        "edition: 1\ninputs: {{t: {{columns: {{depth: {{}}, blows: {{}}}}}}}}\ntables: {{t: {{columns: {{qd: {FORMULA}}}}}}}"
    );
    let table: String = rows.iter().map(|(depth, blows)| format!("  {depth},{blows}\n")).collect();
    let bound = harness::Bound::new(&spec, &format!("t: |\n  depth,blows\n{table}")).unwrap();
    let tree = evalexpr::build_operator_tree(FORMULA).unwrap();
    let ours = || bound.sum("t.qd").unwrap();
    let theirs = || -> f64 {
        let mut context = HashMapContext::new();
        let one = |&(depth, blows): &(f64, f64)| {
            context.set_value("depth".into(), depth.into()).unwrap();
            context.set_value("blows".into(), blows.into()).unwrap();
            tree.eval_number_with_context(&context).unwrap()
        };
        rows.iter().map(one).sum()
    };
    assert!((ours() / theirs() - 1.0).abs() < 1e-12);
    let [ours, theirs] = best(10, [&|| seconds(|| _ = black_box(ours())), &|| seconds(|| _ = black_box(theirs()))]);
    let measured = format!("{}: {:.0} times as fast", pair(ours, theirs), theirs / ours);
    row("A formula over 100,000 rows, against precompiled evalexpr", measured, "10 times", theirs / ours >= 10.0);
}

/// Times a job and one ten times its size, and weighs the larger.
fn tenfold(what: &str, small: &Path, large: &Path, most: f64) {
    let [small_time, large_time] = best(5, [&|| process(&check(small, 1)), &|| process(&check(large, 1))]);
    let (ratio, (_, _, memory)) = (large_time / small_time, weigh(&check(large, 2)));
    row(
        &format!("{what}, against a tenth as many"),
        format!("{}: {ratio:.1} times as long", pair(large_time, small_time)),
        "12 times",
        ratio <= 12.0,
    );
    row(&format!("Memory for {what}"), format!("{memory:.0} MB"), &format!("{most} MB"), memory <= most);
}

fn rows(folder: &Path) {
    let [small, large] = [100_000, 1_000_000].map(|rows| {
        let path = folder.join(format!("{rows}.yaml"));
        std::fs::write(&path, probes::journal(1, rows)).unwrap();
        path
    });
    tenfold("1,000,000 rows in a journal", &small, &large, 500.0);
    let readings =
        (1..=1_000_000).map(|row| format!(r#"{{"depth": {}, "blows": {}}}"#, f64::from(row) / 10.0, 5 + row % 17));
    let json = format!(
        r#"{{"procedure": "dynamic-probing", "probe": "DPH", "readings": [{}]}}"#,
        readings.collect::<Vec<_>>().join(",\n")
    );
    std::fs::write(folder.join("rows.json"), json).unwrap();
    let (_, _, memory) = weigh(&check(&folder.join("rows.json"), 2));
    row("Memory for 1,000,000 rows as JSON objects", format!("{memory:.0} MB"), "500 MB", memory <= 500.0);
}

fn archive(folder: &Path) {
    let (small, large) = (folder.join("small"), folder.join("large"));
    probes::write(&small, 10_000);
    probes::write(&large, 100_000);
    tenfold("100,000 journals", &small, &large, 200.0);
}

fn limits(folder: &Path) {
    let (mut slowest, mut largest) = ((0.0, ""), (0.0, ""));
    for (name, arguments) in oversized::cases(folder) {
        let (status, seconds, memory) = weigh(&arguments);
        assert_eq!(status, 2, "{name}");
        slowest = if seconds > slowest.0 { (seconds, name) } else { slowest };
        largest = if memory > largest.0 { (memory, name) } else { largest };
    }
    row("Slowest refusal of oversized input", format!("{:.2} s ({})", slowest.0, slowest.1), "1 s", slowest.0 <= 1.0);
    row("Most memory for a refusal", format!("{:.0} MB ({})", largest.0, largest.1), "200 MB", largest.0 <= 200.0);
}
