//! `cargo bench [NAME]`: the targets of docs/performance.md, as rows of its table.

mod desk;
mod growth;
mod measure;
mod oversized;
mod plain;
mod probes;

use std::hint::black_box;
use std::path::Path;

use evalexpr::{ContextWithMutableVariables, HashMapContext};
use geoaudit::{Auditor, Outcome, inspection};
use measure::{Weighed, best, check, process, seconds, weigh};

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let all = [
        ("start", start as fn(&Path)),
        ("growth", growth),
        ("crowd", crowd),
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

/// Whole processes: a form that names no procedure and a file with nothing to check, against a journal that names one.
fn start(_: &Path) {
    let [named, nothing] =
        ["examples/journals/gost-20276/plate-load.yaml", "tests/files/ags/index-4.ags"].map(Path::new);
    let form = Path::new("examples/programme/submission/штамп-Ш-5.xlsx");
    let time = |path: &Path| seconds(|| drop(measure::output(&check(path, 1))));
    let [named, form, nothing] = best(30, [&|| time(named), &|| time(form), &|| time(nothing)]);
    for (what, ours) in [("Recognising a form", form), ("Finding nothing to check", nothing)] {
        let measured = format!("{}: {:.1} times as long", pair(ours, named), ours / named);
        row(&format!("{what}, against a journal that names its procedure"), measured, "3 times", ours / named <= 3.0);
    }
}

/// Says how each case grows, and gives a row to the worst.
fn growth(folder: &Path) {
    let (mut steepest, only) = ((0.0, String::new()), std::env::var("CASE").unwrap_or_default());
    for (what, ending, count, make) in growth::CASES {
        let name = format!("{what}, {ending}");
        if !name.contains(&only) {
            continue;
        }
        let [small, large] = [*count, count * 10].map(|count| {
            let path = folder.join(format!("{count}.{ending}"));
            std::fs::write(&path, make(count)).unwrap();
            review(&path)
        });
        let time = |arguments: &[String]| seconds(|| _ = weigh(arguments));
        let ([short, long], memory) = (best(3, [&|| time(&small), &|| time(&large)]), weigh(&large).memory);
        let ratio = long / short;
        eprintln!("{name}: {short:.3} s, then {long:.3} s and {memory:.0} MB: {ratio:.1} times");
        steepest = if ratio > steepest.0 { (ratio, name) } else { steepest };
    }
    let measure = format!("The steepest of {} things that can repeat, at ten times as many", growth::CASES.len());
    row(&measure, format!("{:.1} times as long ({})", steepest.0, steepest.1), "15 times", steepest.0 <= 15.0);
}

fn review(path: &Path) -> Vec<String> {
    ["review", "--jobs", "1", path.to_str().unwrap()].map(String::from).into()
}

fn crowd(folder: &Path) {
    let (path, bytes) = (folder.join("ids.ags"), growth::probe_ids(100_000));
    std::fs::write(&path, &bytes).unwrap();
    let ways = [
        ("check", weigh(&check(&path, 2)).memory),
        ("review", weigh(&review(&path)).memory),
        ("the desk", desk::memory(&bytes)),
    ];
    for (way, memory) in ways {
        row(
            &format!("Memory for 100,000 probes in one AGS file, in {way}"),
            format!("{memory:.0} MB"),
            "500 MB",
            memory <= 500.0,
        );
    }
}

fn batch(folder: &Path) {
    let paths = probes::write(folder, 10_000);
    let auditor = Auditor::new();
    for path in &paths {
        let (report, plain) = (&auditor.check_file(path)[0], plain::check(path));
        // The yardstick has the standard's rules, and none of our own checks.
        let failed = report.findings().iter().filter(|own| own.outcome == Outcome::Fail && !own.clause.is_empty());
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
    let bound = inspection::Bound::new(&spec, &format!("t: |\n  depth,blows\n{table}")).unwrap();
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
    let (ratio, memory) = (large_time / small_time, weigh(&check(large, 2)).memory);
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
    let memory = weigh(&check(&folder.join("rows.json"), 2)).memory;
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
        let Weighed { status, processor: seconds, memory } = weigh(&arguments);
        assert_eq!(status, 2, "{name}");
        slowest = if seconds > slowest.0 { (seconds, name) } else { slowest };
        largest = if memory > largest.0 { (memory, name) } else { largest };
    }
    row("Slowest refusal of oversized input", format!("{:.2} s ({})", slowest.0, slowest.1), "1 s", slowest.0 <= 1.0);
    row("Most memory for a refusal", format!("{:.0} MB ({})", largest.0, largest.1), "200 MB", largest.0 <= 200.0);
}
