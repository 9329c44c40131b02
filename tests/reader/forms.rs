//! Title pages and tables of each kind. A form must give what its YAML twin gives.

use super::*;

const PLATE: &str = "procedure: gost-20276/plate-load\nsoil: loam\nplate_area: 5000\nplate_type: I\nsetting: pit
overburden: 0.05\nreadings: |\n  pressure,time,settlement\n  0.05,180,1.4\n  0.1,180,2.9\n  0.15,180,4.4\n  0.2,180,5.9\n";
const PLATE_HEAD: &str = "Журнал испытания грунта штампом\nПлощадь штампа, см² | 5000\nТип штампа | I
Место испытания | шурф\nПриродное давление, МПа | 0.05";
const PLATE_TABLE: &str =
    "Давление, МПа | Время, мин | Осадка, мм\n0.05 | 180 | 1.4\n0.1 | 180 | 2.9\n0.15 | 180 | 4.4\n0.2 | 180 | 5.9";

fn probe_twin(blows: &[u32]) -> String {
    let rows = (1..).zip(blows).map(|(step, blows)| format!("  {},{blows}\n", f64::from(step) / 10.0));
    format!(
        "procedure: iso-22476-2/dynamic-probing\nprobe: DPM\nreadings: |\n  depth,blows\n{}",
        String::from_iter(rows)
    )
}

/// The first line of what `explain` says of a name in a workbook.
fn explained(sheets: &[(&str, &str)], name: &str) -> String {
    let scratch = Scratch::new();
    let ran = run(&["explain", &scratch.write("j.xlsx", workbook(sheets, |_| {})), name]);
    assert!(!ran.out.is_empty(), "{}", ran.err);
    ran.out
}

#[test]
fn the_report_says_how_the_procedure_was_recognised() {
    let report = sheet(&format!("{PLATE_HEAD}\nГрунт | суглинок\n\n{PLATE_TABLE}"));
    assert_like(&report, PLATE);
    assert_has(report["notes"][0].as_str().unwrap(), "Recognised as “Plate load test”");
    assert_has(report["notes"][0].as_str().unwrap(), "Журнал испытания грунта штампом");
}

#[test]
fn labels_alone_can_tell_the_procedure() {
    assert_like(&sheet("Probe type | DPM\n\nDepth, m | Blows\n0.1 | 4\n0.2 | 7"), &probe_twin(&[4, 7]));
}

#[test]
fn a_tie_is_a_question_that_names_the_candidates() {
    let (scratch, own) = (Scratch::new(), "examples/custom-procedure/specs/cold-chain");
    for standard in ["north", "south"] {
        for name in ["standard.yaml", "storage-log.yaml"] {
            scratch.write(&format!("specs/{standard}/{name}"), read(format!("{own}/{name}")));
        }
    }
    let journal =
        scratch.write("j.csv", "Temperature log of a cold store\nGoods,chilled\nTime,Temperature\n10:00,4\n11:00,5");
    let report = &check(&[&journal, "--specs", &scratch.path("specs")])[0];
    assert_eq!(report["verdict"], "unreadable", "{report}");
    assert_has(report["error"].as_str().unwrap(), "north/storage-log");
    assert_has(report["error"].as_str().unwrap(), "south/storage-log");
}

#[test]
fn facts_inside_a_description() {
    let rows = format!("{PLATE_HEAD}\nОписание грунта: суглинок бурый, IL = 0,35, e = 0,81, Sr = 0,9\n\n{PLATE_TABLE}");
    let twin = format!("{PLATE}liquidity_index: 0.35\nvoid_ratio: 0.81\nsaturation: 0.9");
    assert_like(&sheet(&rows), &twin);
    assert_eq!(sheet(&rows)["rules"], audit("twin.yaml", twin)["rules"]);
    assert_has(&explained(&[("A", &rows)], "void_ratio"), "0.81");
    assert_has(&explained(&[("A", &rows)], "liquidity_index"), "0.35");
}

#[test]
fn elevations_give_depths() {
    let levels = "Отметка устья выработки, м | 141.3\nОтметка подошвы штампа, м | 138.45\nОтметка уровня подземных вод, м | 134.05";
    let rows = format!("{PLATE_HEAD}\nГрунт | суглинок\n{levels}\n\n{PLATE_TABLE}");
    // 141.3 − 138.45, and 141.3 − 134.05.
    assert_has(&explained(&[("A", &rows)], "depth"), "2.85");
    assert_has(&explained(&[("A", &rows)], "water_table_depth"), "7.25");
}

#[test]
fn columns_for_before_and_after_the_test() {
    for (head, masses) in
        [("До испытания | После испытания", "411.7 | 446.2"), ("После испытания | До испытания", "446.2 | 411.7")]
    {
        let rows = format!(
            "Журнал испытания просадочного грунта в компрессионном приборе\nВысота кольца, мм | 25\n
Показатель | {head}\nМасса кольца с грунтом, г | {masses}\nМасса кольца, г | 180 | 180"
        );
        assert_has(&explained(&[("A", &rows)], "ring_and_soil_mass"), "411.7");
        assert_has(&explained(&[("A", &rows)], "final_ring_and_soil_mass"), "446.2");
    }
}

#[test]
fn a_grid_with_a_row_per_metre() {
    let report = sheet(
        "Dynamic probing record\nProbe type | DPM\n
Depth, m | Blows per 100 mm
 | 0.1 | 0.2 | 0.3 | 0.4 | 0.5 | 0.6 | 0.7 | 0.8 | 0.9 | 1.0
0 | 2 | 3 | 3 | 5 | 4 | 6 | 7 | 7 | 9 | 8
1 | 10 | 12 | 11 | 13 | 15 | 14 | 16 | 18 | 17 | 19
2 | 22 | 25 | 31",
    );
    let blows = [2, 3, 3, 5, 4, 6, 7, 7, 9, 8, 10, 12, 11, 13, 15, 14, 16, 18, 17, 19, 22, 25, 31];
    assert_like(&report, &probe_twin(&blows));
}

#[test]
fn several_probes_in_one_table() {
    for table in [
        "Depth, m | Blows\n | DP1 | DP2\n0.1 | 3 | 8\n0.2 | 5 | 9\n0.3 | 6 |",
        "Probe No | Depth, m | Blows\nDP1 | 0.1 | 3\nDP1 | 0.2 | 5\nDP1 | 0.3 | 6\nDP2 | 0.1 | 8\nDP2 | 0.2 | 9",
        "Probe No | Depth, m | Blows\nDP1 | 0.1 | 3\n | 0.2 | 5\n | 0.3 | 6\nDP2 | 0.1 | 8\n | 0.2 | 9",
    ] {
        let reports = reports(&[("A", &format!("Dynamic probing record\nProbe type | DPM\n\n{table}"))]);
        assert_eq!(Vec::from_iter(reports.iter().map(|report| &report["id"])), ["DP1", "DP2"], "{table}");
        assert_like(&reports[0], &probe_twin(&[3, 5, 6]));
        assert_like(&reports[1], &probe_twin(&[8, 9]));
    }
}

#[test]
fn a_sheet_per_specimen() {
    let specimens = [(0.1, [0.04, 0.06, 0.07]), (0.2, [0.06, 0.09, 0.11]), (0.3, [0.08, 0.13, 0.15])];
    let mut sheets =
        vec![("Титул".to_string(), "Журнал испытания целиков грунта на срез\nГрунт | суглинок".to_string())];
    for (number, (normal, [first, second, peak])) in (1..).zip(specimens) {
        let rows = format!(
            "Целик № | {number}\nНормальное давление, МПа | {normal}\n
Касательное напряжение, МПа | Деформация среза, мм\n{first} | 2\n{second} | 9\n{peak} | 30\n{peak} | 50"
        );
        sheets.push((format!("Целик {number}"), rows));
    }
    let reports = reports(&Vec::from_iter(sheets.iter().map(|(name, rows)| (name.as_str(), rows.as_str()))));
    assert_eq!(reports.len(), 1, "{reports:?}");
    // The peaks lie on τ = 0.03 + 0.4 σ.
    let result = |name: &str| reports[0]["results"][name]["value"].as_f64().unwrap_or_else(|| panic!("{}", reports[0]));
    assert!((result("cohesion") - 0.03).abs() < 1e-9);
    assert!((result("friction_angle") - 0.4_f64.atan().to_degrees()).abs() < 1e-6);
}

#[test]
fn a_strange_label_does_not_stop_the_audit() {
    let report = sheet(&format!("{PLATE_HEAD}\nГрунт | суглинок\nЦвет каски | оранжевый\n\n{PLATE_TABLE}"));
    assert_like(&report, PLATE);
    assert_has(&report["notes"].to_string(), "Цвет каски");
}

#[test]
fn a_misspelt_input_cannot_pass() {
    let form = |label| sheet(&format!("Dynamic probing\nProbe type | DPM\n{label} | 20\n\nDepth, m | Blows\n0.1 | 4"));
    assert_eq!(form("Hammer mass")["verdict"], "fail");
    let report = form("Hammer mas");
    assert_eq!(report["verdict"], "incomplete");
    assert_has(finding(&report, "unread")["help"].as_str().unwrap(), "Hammer mass");
}
