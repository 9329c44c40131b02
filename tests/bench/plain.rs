//! The yardstick: the checks that the generated journals allow, written straight in Rust.
//! It has no units, places, messages or digests.

use std::collections::BTreeSet;
use std::path::Path;

#[derive(serde::Deserialize)]
struct Journal {
    probe: String,
    client: Option<String>,
    hammer_mass: f64,
    drop_height: f64,
    anvil_mass: f64,
    cone_angle: f64,
    cone_diameter: f64,
    rod_mass: f64,
    rod_diameter: f64,
    blow_rate: f64,
    planned_depth: f64,
    readings: String,
}

#[derive(serde::Deserialize)]
struct Reading {
    depth: f64,
    blows: f64,
    torque: Option<f64>,
}

pub struct Checked {
    pub failed: BTreeSet<&'static str>,
    pub total_blows: f64,
    /// In MPa, for each row.
    pub qd: Vec<f64>,
}

const SLACK: f64 = 1e-9;

pub fn check(path: &Path) -> Checked {
    let journal: Journal = serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    let rows: Vec<Reading> =
        csv::Reader::from_reader(journal.readings.as_bytes()).deserialize().map(Result::unwrap).collect();
    // Table 1, and the increments in which the normal range is counted.
    let (hammer, fall, anvil, area, cone, rod_mass, rod, increments, most) = match journal.probe.as_str() {
        "DPL" => (9.9..=10.1, 490.0..=510.0, 6.0, 10e-4, 34.0..=36.0, 3.0, 22.0, 1.0, 50.0),
        "DPH" => (49.5..=50.5, 490.0..=510.0, 18.0, 15e-4, 42.0..=44.0, 6.0, 32.0, 1.0, 50.0),
        _ => (63.0..=64.0, 730.0..=770.0, 30.0, 20e-4, 49.0..=51.0, 8.0, 35.0, 2.0, 100.0),
    };
    let mut failed = BTreeSet::new();
    let mut require = |rule, holds: bool| _ = holds || failed.insert(rule);
    let last = rows[rows.len() - 1].depth;
    require("header-filled", journal.client.is_some());
    require("hammer-of-class", hammer.contains(&journal.hammer_mass));
    require("fall-of-class", fall.contains(&journal.drop_height));
    require("anvil-weight", journal.anvil_mass <= anvil);
    require("cone-is-90-degrees", journal.cone_angle == 90.0);
    require("cone-size", cone.contains(&journal.cone_diameter));
    require("rod-weight", journal.rod_mass <= rod_mass);
    require("rod-size", journal.rod_diameter <= rod);
    require("driving-rate", (15.0..=30.0).contains(&journal.blow_rate));
    require("early-stop-explained", last >= journal.planned_depth);
    let (mut above, mut turned, mut hard_from, mut qd) = (0.0, 0.0, 0.0, Vec::new());
    for row in &rows {
        let count = row.blows * increments;
        require("depths-rise", row.depth - 0.1 >= above - 0.005);
        require("no-gaps", row.depth - 0.1 <= above + 0.005);
        require("blows-in-range", (3.0..=most).contains(&count));
        require("stopped-at-refusal", count <= 2.0 * most || row.depth == last);
        hard_from = if count > most { hard_from } else { row.depth };
        require("stopped-after-hard-metre", row.depth - hard_from < 1.0 - SLACK || row.depth == last);
        if row.torque.is_some() || row.depth == last {
            require("torque-every-metre", row.depth - turned <= 1.0 + SLACK);
            turned = row.depth;
        }
        let rd = journal.hammer_mass * 9.81 * journal.drop_height / 1e3 * row.blows / (area * 0.1) / 1e6;
        qd.push(rd * journal.hammer_mass / (journal.hammer_mass + journal.anvil_mass + journal.rod_mass * row.depth));
        above = row.depth;
    }
    Checked { failed, total_blows: rows.iter().map(|row| row.blows).sum(), qd }
}
