//! False alarms: an honest journal has scatter, drift and rounding, and still passes.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use serde_json::Value;

use crate::support::*;

/// Changes the numbers of the columns that it knows.
type Noise = fn(&mut Column, &mut Rng);

const NOISES: [(&str, Noise); 3] = [("scatter", scatter), ("drift", drift), ("late readings", late)];

/// The loads that are held through a step. A journal may write them once, but here each reading gets its own.
const HELD: [&str; 3] = ["pressure", "load", "normal_load"];

struct Column<'a> {
    procedure: &'a str,
    table: &'a str,
    name: &'a str,
    /// The last digit that it is written to.
    digit: f64,
    numbers: Vec<&'a mut f64>,
}

/// Gauges and balances are now and then a last digit off. A gauge starts from an exact zero.
fn scatter(column: &mut Column, random: &mut Rng) {
    let read = [
        "settlement",
        "displacement",
        "compression",
        "gauge_1",
        "gauge_2",
        "gauge_3",
        "torque",
        "force",
        "peak_reading",
        "steady_reading",
        "strain",
        "acceleration",
        "cell_pressure",
        "wet",
        "dry",
        "mass",
        "ring_and_soil_mass",
        "thickness",
        "value",
    ];
    if !read.contains(&column.name) {
        return;
    }
    // Where stabilization is judged to a single digit, the operator waits until the gauge itself shows it.
    let waits = column.procedure.starts_with("niiosp") && matches!(column.name, "compression" | "displacement");
    let (mut before, mut error) = (0.0, 0.0);
    for number in column.numbers.iter_mut().filter(|number| ***number != 0.0) {
        if !waits || (**number - before).abs() > 2.5 * column.digit {
            error = column.digit * [-1.0, 0.0, 0.0, 1.0][random.usize(..4)];
        }
        before = **number;
        **number += error;
    }
}

/// A jack or a pump drifts by up to 4 % of its smallest step, where its gauge may be 5 % off. Weights do not drift.
fn drift(column: &mut Column, random: &mut Rng) {
    if HELD.contains(&column.name)
        && !column.table.contains("calibration")
        && column.procedure.starts_with("gost-20276")
    {
        let loads = Vec::from_iter(std::iter::once(0.0).chain(column.numbers.iter().map(|number| **number)));
        let step = loads.windows(2).map(|pair| pair[1] - pair[0]).filter(|rise| *rise > 0.0).fold(f64::MAX, f64::min);
        for number in column.numbers.iter_mut().filter(|number| ***number != 0.0) {
            **number += step * f64::from(random.i32(-2..=2)) * 0.02;
        }
    }
}

/// A reading by hand is up to six seconds late, and so are those after it until the clock starts again.
fn late(column: &mut Column, random: &mut Rng) {
    let in_minutes = column.procedure.starts_with("gost-20276") || column.procedure.starts_with("niiosp");
    if column.name == "time" && in_minutes {
        let (mut before, mut delay) = (0.0, 0.0);
        for number in column.numbers.iter_mut() {
            if **number <= before {
                delay = 0.0;
            }
            before = **number;
            if before > 0.0 && random.u8(..4) == 0 {
                delay = f64::min(delay + 0.05, 0.1);
            }
            **number += delay;
        }
    }
}

fn noisy_table(procedure: &str, table: &str, text: &str, noises: &[(&str, Noise)], random: &mut Rng) -> String {
    let mut rows: Vec<Vec<String>> = text.lines().map(|line| line.split(',').map(String::from).collect()).collect();
    for (at, name) in rows[0].clone().iter().enumerate() {
        for row in 2..rows.len() {
            if HELD.contains(&name.as_str()) && rows[row][at].is_empty() {
                rows[row][at] = rows[row - 1][at].clone();
            }
        }
        if name.starts_with("reported_") {
            // They were worked out from the readings as they were.
            rows[1..].iter_mut().for_each(|row| row[at].clear());
        }
        let cells = rows[1..].iter_mut().filter_map(|row| row.get_mut(at));
        let mut cells: Vec<_> = cells.filter_map(|cell| Some((cell.parse::<f64>().ok()?, cell))).collect();
        let decimals = cells.iter().filter_map(|(_, cell)| Some(cell.split_once('.')?.1.len())).max().unwrap_or(0);
        let numbers = cells.iter_mut().map(|(number, _)| number).collect();
        let mut column = Column { procedure, table, name, digit: 0.1f64.powi(decimals as i32), numbers };
        noises.iter().for_each(|(_, noise)| noise(&mut column, random));
        for (number, cell) in cells.into_iter().filter(|(number, cell)| cell.parse() != Ok(*number)) {
            let finer = ((number * 1e9).round() / 1e9).to_string();
            let usual = format!("{number:.decimals$}");
            *cell = if finer.len() > usual.len() { finer } else { usual };
        }
    }
    rows.iter().map(|row| row.join(",") + "\n").collect()
}

/// A result as a laboratory may write it: to two or three significant digits, and an angle in whole degrees.
fn claim(result: &Value, random: &mut Rng) -> Option<String> {
    let value = result["value"].as_f64().filter(|value| *value != 0.0)?;
    let digits = if result["unit"] == "deg" { 2 } else { random.i32(2..=3) };
    let decimals = (digits - 1 - value.abs().log10().floor() as i32).max(0) as usize;
    Some(format!("{value:.decimals$}"))
}

/// The report on a sound journal with noise in it, whose claims are its own results, rounded.
fn noisy(sound: &Value, noises: &[(&str, Noise)], random: &mut Rng) -> Value {
    let (mut journal, procedure) = (sound.clone(), sound["procedure"].as_str().unwrap());
    let claimed = journal.as_object_mut().unwrap().remove("reported").unwrap_or_default();
    for (table, value) in journal.as_object_mut().unwrap() {
        if let Some(text) = value.as_str().filter(|text| text.contains('\n')) {
            *value = noisy_table(procedure, table, text, noises, random).into();
        }
    }
    let results = audit("j.json", journal.to_string())["results"].clone();
    let names = claimed.as_object().into_iter().flat_map(|claims| claims.keys());
    journal["reported"] = names.filter_map(|name| Some((name, claim(&results[name], random)?))).collect();
    audit("j.json", journal.to_string())
}

#[test]
fn honest_noise_and_rounding_fail_no_journal() {
    let seeds = std::env::var("NOISE_SEEDS").map_or(4, |seeds| seeds.parse().unwrap());
    let (mut tried, mut alarms) = (BTreeSet::new(), BTreeMap::new());
    for path in files("examples/journals").into_iter().filter(|path| path != FAULTY) {
        let sound: Value = serde_yaml::from_str(&read(&path)).unwrap();
        tried.insert(sound["procedure"].as_str().unwrap().split('@').next().unwrap().to_string());
        // Each kind alone, so that an alarm names its cause; then all together.
        for (seed, noises) in
            (0..seeds).flat_map(|seed| NOISES.chunks(1).chain([&NOISES[..]]).map(move |noises| (seed, noises)))
        {
            let report = noisy(&sound, noises, &mut Rng::with_seed(seed));
            if report["verdict"] != "pass" {
                let (kinds, chief) = (Vec::from_iter(noises.iter().map(|(kind, _)| kind)), &report["findings"][0]);
                let said = format!("{kinds:?}, seed {seed}: {} {}", report["verdict"], chief["message"]);
                alarms.entry(format!("{path} {}", chief["rule"])).or_insert(said);
            }
        }
    }
    assert_eq!(tried, journal_procedures().map(String::from).collect());
    assert!(alarms.is_empty(), "{}", alarms.iter().map(|(rule, said)| format!("{rule}: {said}\n")).collect::<String>());
}
