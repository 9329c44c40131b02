//! However a journal is laid out, it gives the results of its YAML twin or a question, and never other numbers.
//! The seeds are fixed; `LAYOUTS=1000` tries more of them.

use std::collections::HashSet;

use super::layouts::{Column, Field, Journal, Layout, SHEETS, Words};
use super::*;

const NONE: Words = ["", ""];
const METRES: Words = ["m", "м"];
const MILLIMETRES: Words = ["mm", "мм"];
const DENSITY: Words = ["g/cm3", "г/см³"];

fn field(name: &'static str, label: Words, unit: Words, yaml: &'static str, written: Words) -> Field {
    Field { name, label, unit, value: (yaml, written) }
}

fn column(name: &'static str, label: Words, unit: Words, values: &[f64]) -> Column {
    Column { name, label, unit, values: values.into(), is_summed: false }
}

fn plate_load() -> Journal {
    let pressures = [0.05, 0.05, 0.1, 0.1, 0.15, 0.15, 0.2, 0.2, 0.25, 0.25];
    let settlements = [1.31, 1.36, 2.74, 2.81, 4.2, 4.27, 5.66, 5.75, 7.21, 7.3];
    Journal {
        procedure: "gost-20276/plate-load",
        title: ["Plate load test record", "Журнал испытания грунта штампом"],
        fields: vec![
            field("soil", ["Soil", "Грунт"], NONE, "loam", ["loam", "суглинок"]),
            field("plate_area", ["Plate area", "Площадь штампа"], ["cm2", "см²"], "5000", ["5000"; 2]),
            field("plate_type", ["Plate type", "Тип штампа"], NONE, "I", ["I"; 2]),
            field("setting", ["Place of the test", "Место испытания"], NONE, "pit", ["pit", "шурф"]),
            field("depth", ["Test depth", "Глубина испытания"], METRES, "2.4", ["2.4", "2,4"]),
            field("overburden", ["Overburden pressure", "Природное давление"], ["kPa", "кПа"], "0.05", ["50"; 2]),
        ],
        table: "readings",
        columns: vec![
            column("pressure", ["Pressure", "Давление"], ["MPa", "МПа"], &pressures),
            column("time", ["Time", "Время"], ["min", "мин"], &[60.0, 180.0].repeat(5)),
            column("settlement", ["Settlement", "Осадка"], MILLIMETRES, &settlements),
        ],
    }
}

fn probe() -> Journal {
    let depths: Vec<_> = (1..=11).map(|step| f64::from(step) / 10.0).collect();
    let blows = [3.0, 4.0, 6.0, 5.0, 8.0, 9.0, 12.0, 11.0, 14.0, 17.0, 21.0];
    Journal {
        procedure: "iso-22476-2/dynamic-probing",
        title: ["Dynamic probing record", "Журнал динамического зондирования"],
        fields: vec![
            field("probe", ["Probe type", "Тип зонда"], NONE, "DPH", ["DPH"; 2]),
            field("hammer_mass", ["Hammer mass", "Масса молота"], ["kg", "кг"], "50.2", ["50.2", "50,2"]),
            field("drop_height", ["Drop height", "Высота падения"], ["cm", "см"], "500", ["50"; 2]),
            field("anvil_mass", ["Anvil mass", "Масса наковальни"], ["kg", "кг"], "16", ["16"; 2]),
            field("cone_diameter", ["Cone diameter", "Диаметр конуса"], MILLIMETRES, "43.6", ["43.6", "43,6"]),
        ],
        table: "readings",
        columns: vec![
            column("depth", ["Depth", "Глубина"], METRES, &depths),
            Column { is_summed: true, ..column("blows", ["Blows", "Число ударов"], NONE, &blows) },
        ],
    }
}

fn grading() -> Journal {
    let sizes = [10.0, 5.0, 2.0, 1.0, 0.5, 0.25, 0.1, 0.05, 0.01];
    let passing = [100.0, 94.0, 81.5, 63.0, 44.0, 27.5, 12.0, 6.0, 2.0];
    Journal {
        procedure: "p-56-90/soil-suffusion",
        title: ["Sieve analysis and suffusion of a soil", "Гранулометрический состав и суффозионность грунта"],
        fields: vec![
            field("structure_class", ["Class of the structure", "Класс сооружения"], NONE, "3", ["3"; 2]),
            field("gradient", ["Hydraulic gradient", "Градиент напора"], NONE, "0.3", ["0.3", "0,3"]),
            field("soil_shape", ["Grain shape", "Форма частиц"], NONE, "rounded", ["rounded", "окатанная"]),
            field("soil_particle_density", ["Particle density", "Плотность частиц"], DENSITY, "2.65", ["2.65", "2,65"]),
            field("soil_dry_density", ["Dry density", "Плотность сухого грунта"], DENSITY, "1.78", ["1.78", "1,78"]),
        ],
        table: "soil_grading",
        columns: vec![
            column("size", ["Sieve size", "Размер сита"], MILLIMETRES, &sizes),
            column("passing", ["Percent passing", "Полный проход"], ["%"; 2], &passing),
        ],
    }
}

fn try_layouts(journal: &Journal) {
    let count = std::env::var("LAYOUTS").map_or(60, |count| count.parse().unwrap());
    let twin = numbers(&audit("twin.yaml", journal.yaml()));
    let (mut questions, mut misread) = (Vec::new(), Vec::new());
    for seed in 0..count {
        let layout = Layout::new(journal, seed);
        let (name, bytes) = layout.file();
        let shown = format!("seed {seed}, {name}:\n{}", layout.texts().join("\n-- next sheet --\n"));
        let reports = reports_on(name, bytes);
        let (asked, read): (Vec<_>, Vec<_>) = reports.iter().partition(|report| report["verdict"] == "unreadable");
        let is_right = |report: &Value| report["results"] != json!({}) && numbers(report) == twin;
        match (&asked[..], &read[..]) {
            ([], [report]) if is_right(report) => {}
            ([question, ..], []) => questions.push(format!("{shown}\n=> {}", question["error"])),
            _ => misread.push(format!("{shown}\n=> {}", json!([read[0]["results"], read[0]["notes"]]))),
        }
    }
    println!("{} questions:\n{}", questions.len(), questions.join("\n\n"));
    assert!(misread.is_empty(), "{} misread; the twin gives {}\n{}", misread.len(), twin[1], misread.join("\n\n"));
    assert!(questions.len() as u64 * 4 <= count, "fewer than three layouts in four were read");
}

#[test]
fn a_plate_load_in_any_layout() {
    try_layouts(&plate_load());
}

#[test]
fn a_probe_in_any_layout() {
    try_layouts(&probe());
}

#[test]
fn a_grading_in_any_layout() {
    try_layouts(&grading());
}

/// The cells that `read` gives a role, as `Sheet1!A1`. A text file has lines in their place: `Sheet1!1`.
fn accounted(path: &str) -> HashSet<String> {
    let mut cells = HashSet::new();
    for line in run(&["read", path, "-f", "json"]).out.lines() {
        let account: Value = serde_json::from_str(line).unwrap();
        for entry in account["entries"].as_array().unwrap() {
            assert!(["input", "claim", "caption", "not_understood"].contains(&entry["role"].as_str().unwrap()));
            let sheet = entry["location"]["sheet"].as_str().unwrap_or(SHEETS[0]);
            let own = entry["cells"].as_array().unwrap().iter().map(|cell| cell.as_str().unwrap());
            cells.extend(own.map(|cell| if cell.contains('!') { cell.into() } else { format!("{sheet}!{cell}") }));
        }
    }
    cells
}

#[test]
fn every_filled_cell_has_a_role() {
    let scratch = Scratch::new();
    for (seed, journal) in (0..15).zip([plate_load(), probe(), grading()].iter().cycle()) {
        let layout = Layout::new(journal, seed);
        let (name, bytes) = layout.file();
        let cells = accounted(&scratch.write(name, bytes));
        for (sheet, rows) in SHEETS.iter().zip(&layout.sheets) {
            for (number, row) in (1..).zip(rows) {
                for (letter, _) in ('A'..='Z').zip(row).filter(|(_, text)| !text.is_empty()) {
                    let cell =
                        if layout.is_csv { format!("{sheet}!{number}") } else { format!("{sheet}!{letter}{number}") };
                    assert!(cells.contains(&cell), "seed {seed}, {name}: {cell} in\n{}", layout.texts().join("\n\n"));
                }
            }
        }
    }
}
