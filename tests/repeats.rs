//! Series that repeat others get a warning, and honest look-alikes get none.

use serde_json::Value;

use crate::support::*;

const SPEC: &str = "
edition: 1
inputs:
  readings:
    columns:
      probe: {type: text, label: Probe}
      travel: {unit: mm, label: Travel, measured: {by: probe}, otherwise: left}
      left: {unit: mm, label: Left, measured: true}
      right: {unit: mm, label: Right, measured: true}
  unloading:
    columns:
      rebound: {unit: mm, label: Rebound, measured: true}
";

/// A made-up curve of ten steps with creep, before it is rounded.
fn curve(seed: u64) -> Vec<f64> {
    let (mut random, mut travel) = (fastrand::Rng::with_seed(seed), 0.0);
    let next = |step: f64| {
        travel += step * (0.8 + 0.4 * random.f64());
        travel
    };
    [0.4, 0.08, 0.05, 0.02].repeat(10).into_iter().map(next).collect()
}

fn written(series: &[f64], scale: f64, shift: f64) -> Vec<f64> {
    series.iter().map(|value| ((value * scale + shift) * 100.0).round() / 100.0).collect()
}

/// The probes take turns.
fn probes(series: &[&[f64]]) -> String {
    let row =
        |at: usize| (1..).zip(series).filter_map(move |(probe, own)| Some(format!("  {probe},{}\n", own.get(at)?)));
    format!("readings: |\n  probe,travel\n{}", (0..100).flat_map(row).collect::<String>())
}

fn gauges(left: &[f64], right: &[f64]) -> String {
    let rows: String = left.iter().zip(right).map(|(left, right)| format!("  {left},{right}\n")).collect();
    format!("readings: |\n  left,right\n{rows}")
}

/// For each journal of a batch, what is said of repeated readings.
fn warnings(journals: &[String]) -> Vec<String> {
    let scratch = Scratch::new();
    scratch.write("specs/demo/probe.yaml", SPEC);
    let documents = (1..).zip(journals).map(|(id, body)| format!("---\nprocedure: demo/probe\nid: J{id}\n{body}"));
    let batch = scratch.write("batch.yaml", documents.collect::<String>());
    let said = |report: &Value| {
        assert_eq!(report["verdict"], "pass", "{report}");
        report["findings"].as_array().unwrap().iter().map(|finding| finding["message"].as_str().unwrap()).collect()
    };
    check(&["--specs", &scratch.path("specs"), &batch]).iter().map(said).collect()
}

fn warning(journal: String) -> String {
    warnings(&[journal]).remove(0)
}

#[test]
fn a_series_made_from_another_of_its_journal_is_noticed() {
    let first = written(&curve(1), 1.0, 0.0);
    let copied = |scale, shift| warning(probes(&[&first, &written(&first, scale, shift)]));
    assert_eq!(copied(1.0, 0.0), "Travel, Probe 2: 40 readings are those of “Travel, Probe 1”.");
    assert_has(&copied(1.0, 0.25), "”, shifted by 0.25 mm.");
    assert_has(&copied(2.0, 0.0), "”, multiplied by 2.");
    assert_has(&copied(1.1, 0.0), "”, multiplied by 1.1, to the last digit.");
    assert_has(&copied(0.83, 0.5), "multiplied by 0.83, shifted by 0.");
    assert_has(&warning(probes(&[&first, &first[..28]])), "28 readings");
    assert_has(&warning(gauges(&first, &written(&first, 1.0, 0.03))), "Right: 40 readings are those of “Travel”");
    let rebound: String = first.iter().map(|value| format!("  - {{rebound: {value}}}\n")).collect();
    assert_has(&warning(format!("{}unloading:\n{rebound}", probes(&[&first]))), "Rebound: 40 readings");
}

#[test]
fn a_series_made_from_another_journal_is_noticed() {
    let [first, other, third] = [1, 2, 3].map(|seed| written(&curve(seed), 1.0, 0.0));
    let mut journals = vec![probes(&[&first]), probes(&[&other]), probes(&[&third, &written(&other, 1.0, 2.0)])];
    journals.extend([0.87, 1.07, 1.23, 1.5, 3.0].map(|scale| probes(&[&written(&first, scale, 0.4)])));
    let said = warnings(&journals);
    assert_eq!(said[..2], ["", ""]);
    assert_has(&said[2], "Travel, Probe 2: all 40 readings are those of J2");
    for (said, factor) in said[3..].iter().zip(["0.87", "1.07", "1.23", "1.5", "3"]) {
        assert_has(said, "all 40 readings are those of J1");
        assert_has(said, &format!("multiplied by {factor}, shifted by 0."));
    }
}

#[test]
fn honest_look_alikes_are_not() {
    let line = |slope: f64| written(&Vec::from_iter((0..60).map(f64::from)), slope, 0.0);
    let stairs = Vec::from_iter((0..60).map(|row| f64::from(row / 3)));
    let short = written(&curve(1)[..7], 1.0, 0.0);
    for series in [line(0.1), line(0.035), vec![1.5; 40], stairs, short] {
        assert_eq!(warnings(&[probes(&[&series, &series]), probes(&[&series])]), ["", ""], "{series:?}");
    }
    // Gauges on one plate follow the same curve, but each is rounded on its own.
    let tilted = (0..200).map(|seed| {
        let (truth, tilt) = (curve(seed), 1.002 + seed as f64 / 2000.0);
        gauges(&written(&truth, 1.0, 0.0), &written(&truth, tilt, 0.004))
    });
    assert_eq!(warnings(&tilted.collect::<Vec<_>>()).concat(), "");
    let left = written(&curve(1), 1.0, 0.0);
    let right =
        Vec::from_iter(left.iter().enumerate().map(|(row, value)| value + if row % 5 == 2 { 0.01 } else { 0.0 }));
    assert_eq!(warning(gauges(&left, &written(&right, 1.0, 0.0))), "");
}

#[test]
fn the_examples_repeat_nothing_of_their_own() {
    for report in check(&["examples/journals"]) {
        assert!(!has_finding(&report, "record:repeated-readings"), "{}", report["source"]);
    }
}

#[test]
fn series_are_divided_by_an_input_of_their_table() {
    let scratch = Scratch::new();
    for (measured, error) in [("{by: prob}", "this table has no input `prob`"), ("often", "`{by: COLUMN}`")] {
        scratch.write("demo/probe.yaml", SPEC.replace("{by: probe}", measured));
        assert_has(&run(&["spec", "lint", scratch.root()]).out, error);
    }
}
