//! Layouts in which a cell is easily taken for something else.

use super::*;

const SAMPLES: &str = "Статистическая обработка\nХарактеристика | Модуль деформации, МПа\n";
const VALUES: [f64; 8] = [14.0, 16.0, 15.0, 17.0, 13.0, 15.5, 14.5, 15.0];

fn mean_and_count(report: &Value) -> (f64, f64) {
    let value =
        |name: &str| report["results"][name]["value"].as_f64().unwrap_or_else(|| panic!("no {name} in {report}"));
    ((value("normative_value") * 1e6).round() / 1e6, value("used"))
}

#[test]
fn results_under_the_samples_are_no_samples() {
    let rows = String::from_iter((101..).zip(VALUES).map(|(sample, value)| format!("{sample} | {value}\n")));
    let report = sheet(&format!(
        "{SAMPLES}\nЛаб. № | Значение\n{rows}Число определений | 8\nРасчётное значение при α = 0,85 | 14.5"
    ));
    assert_eq!(mean_and_count(&report), (15.0, 8.0));
}

#[test]
fn a_second_block_of_values_is_not_passed_over() {
    let rows = (0..4).map(|at| format!("A-{at} | {} | B-{at} | {}\n", VALUES[at], VALUES[at + 4]));
    let head = "Statistical analysis\nParameter | Deformation modulus, MPa\n\nSample | Result | Sample | Result";
    assert_eq!(mean_and_count(&sheet(&format!("{head}\n{}", String::from_iter(rows)))), (15.0, 8.0));
}

#[test]
fn samples_across_the_page_make_one_journal() {
    let (names, values) = ((1..=8).map(|at| format!(" | BH1/U{at}")), VALUES.map(|value| format!(" | {value}")));
    let rows = format!("{SAMPLES}\nSample ref.{}\nResult{}", String::from_iter(names), values.concat());
    let all = reports(&[("Sheet1", &rows)]);
    assert_eq!((all.len(), mean_and_count(&all[0])), (1, (15.0, 8.0)));
}

#[test]
fn a_slip_in_the_last_row_is_no_signature() {
    let report = audit("j.csv", "Dynamic probing\nProbe type,DPH\n\nDepth (m),Blows\n0.1,5\n0.2,7\n0.3,9\n0.4,1O\n");
    assert_eq!(report["verdict"], "unreadable", "{report}");
    assert_has(report["error"].as_str().unwrap(), "j.csv:8");
}

#[test]
fn figures_under_unknown_headings_are_no_journal() {
    let report = audit("j.csv", "Sondierung,DPH\n\nTiefe,Schläge\n0.1,5\n0.2,7\n0.3,9\n0.4,12\n");
    assert_eq!(report["problems"][0]["code"], "no-procedure", "{report}");
}

#[test]
fn the_square_of_a_unit_is_no_type_of_plate() {
    let rows = "Журнал испытания грунта штампом\nШтамп типа I, F = 5000 см², установлен в шурфе\nГрунт | суглинок
Природное давление, МПа | 0.05\n\nДавление, МПа | Время, мин | Осадка, мм\n0.05 | 180 | 1.4\n0.1 | 180 | 2.9\n0.15 | 180 | 4.4\n0.2 | 180 | 5.9";
    let report = sheet(rows);
    assert!(!has_finding(&report, "plate-size"), "{report}");
    // (1 − 0.35²) × 0.79 × 79.79 cm × 0.05 MPa / 0.15 cm
    assert!((report["results"]["modulus"]["value"].as_f64().unwrap() - 18.44).abs() < 0.01, "{report}");
}

#[test]
fn blows_per_200_mm_are_counted_so() {
    let report = sheet("Dynamic probing\nProbe type | DPSH-B\n\nDepth (m) | Blows per 200 mm\n0.2 | 4\n0.4 | 6");
    let twin = "procedure: iso-22476-2/dynamic-probing\nprobe: DPSH-B\nincrement: 200\nreadings: |\n  depth,blows\n  0.2,4\n  0.4,6";
    assert_like(&report, twin);
}

#[test]
fn a_row_of_one_unit_or_two_column_numbers_is_no_reading() {
    let twin = "procedure: iso-22476-2/dynamic-probing\nprobe: DPM\nreadings: |\n  depth,blows\n  0.1,3\n  0.2,4\n  0.3,8\n  0.4,6";
    for table in ["Depth,Blows\nm,\n0.1,3\n0.2,4\n0.3,8\n0.4,6", "Blows,Depth (m)\n1,2\n3,0.1\n4,0.2\n8,0.3\n6,0.4"] {
        assert_like(&audit("j.csv", format!("Dynamic probing\nProbe type,DPM\n\n{table}")), twin);
    }
}

#[test]
fn tins_before_and_after_are_kept_apart() {
    let rows = "Журнал компрессионного испытания на просадочность\nМетод | одной кривой\nВысота кольца, мм | 25\n
Определение влажности | До опыта | | После опыта\n | бюкс 1 | бюкс 2 | бюкс 1 | бюкс 2
Масса бюкса с влажным грунтом, г | 42 | 53 | 45 | 57.5\nМасса бюкса с сухим грунтом, г | 40 | 50 | 40 | 50
Масса пустого бюкса, г | 20 | 20 | 20 | 20\n\nДавление, МПа | Время, мин | Деформация, мм\n0.05 | 180 | 0.1\n0.1 | 180 | 0.2";
    let report = sheet(rows);
    let percent = |name: &str| report["results"][name]["value"].as_f64().map(|value| (value * 100.0).round());
    assert_eq!((percent("water_content"), percent("final_water_content")), (Some(10.0), Some(25.0)), "{report}");
}

const PLATE: &str =
    "Plate load test\nSoil | loam\nPlate type | I\nPlate area, cm2 | 5000\nOverburden pressure, kPa | 50";
const STEPS: &str = "0.05 | 180 | 1.4\n0.1 | 180 | 2.9\n0.15 | 180 | 4.4\n0.2 | 180 | 5.9";

fn plate(fields: &str, below: &str) -> Value {
    sheet(&format!("{PLATE}\n{fields}\n\nPressure, MPa | Time, min | Settlement\n{STEPS}\n\n{below}"))
}

#[test]
fn a_level_above_datum_is_no_depth() {
    for water in ["Groundwater level | 12.5 m AOD", "Groundwater level, m a.s.l. | 12.5", "УГВ | 12,5 м БС"] {
        // 14 − 12.5 puts the water 1.1 m above the plate, where table 5.1 allows no plate of type I.
        let report = plate(&format!("Ground level, m | 14\nTest depth, m | 2.6\nPlace of the test | pit\n{water}"), "");
        assert_eq!(finding(&report, "plate-suits-ground")["outcome"], "fail", "{water}");
    }
}

#[test]
fn a_note_on_units_or_a_second_figure_is_a_question() {
    for (fields, below, words) in [
        ("Test depth, m | 2.6", "All settlements are in cm", "“Settlement” in cm"),
        ("Test depth, m | 2.6", "* осадка в сантиметрах", "“Settlement” in сантиметрах"),
        ("Depth of the water table, m | 7.5 (at rest 1.5)", "", "a second figure, 1.5"),
    ] {
        let report = plate(fields, below);
        let question = finding(&report, "unread");
        assert_eq!(question["outcome"], "unknown", "{report}");
        assert_has(question["message"].as_str().unwrap(), words);
    }
    assert!(!has_finding(&plate("Test depth, m | 2.6", "All settlements are in mm"), "unread"));
}

#[test]
fn a_result_in_a_remark_is_a_claim() {
    assert_eq!(finding(&plate("Test depth, m | 2.6", "Comments: E = 25 MPa"), "reported:modulus")["outcome"], "fail");
}

#[test]
fn a_last_row_in_words_is_not_dropped_unseen() {
    let report =
        sheet("Dynamic probing\nProbe type | DPH\n\nDepth (m) | Blows\n0.1 | 5\n0.2 | 7\n0.3 | refusal, 100 blows");
    assert_eq!(json!([report["verdict"], finding(&report, "unread")["location"]["cell"]]), json!(["incomplete", "A7"]));
}

#[test]
fn a_power_of_ten_belongs_to_its_number() {
    let report = sheet(&format!(
        "Plate load test\nSoil | loam\nPlate area: 5 × 10³ cm2\nOverburden pressure: 5·10⁻² MPa
Plate type | I\n\nPressure, MPa | Time, min | Settlement, mm\n{STEPS}"
    ));
    assert!((report["results"]["modulus"]["value"].as_f64().unwrap() - 18.44).abs() < 0.01, "{report}");
}

#[test]
fn step_numbers_are_no_increments_and_an_amount_needs_no_label_of_its_own() {
    let steps = (1..=4).map(|step| {
        let (pressure, settlement) = (0.05 * f64::from(step), 1.5 * f64::from(step));
        format!(
            "{step} | {pressure:.2} | 30 | {:.2}\n | | 60 | {:.2}\n | | 180 | {settlement}\n",
            settlement - 0.2,
            settlement - 0.05
        )
    });
    let head = "Plate load test\nSoil | loam\nPlate | Type I, 0.5 m²\nOverburden pressure, kPa | 50";
    let report = sheet(&format!(
        "{head}\n\nIncrement | Pressure, MPa | Time, min | Settlement, mm\n{}",
        String::from_iter(steps)
    ));
    assert!(!has_finding(&report, "input:readings.increment") && !has_finding(&report, "unread"), "{report}");
    assert!((report["results"]["modulus"]["value"].as_f64().unwrap() - 18.44).abs() < 0.01, "{report}");
}
