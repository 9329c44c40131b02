//! A value that may break a rule is judged, or else the journal does not pass.

use super::*;

/// A made-up heavy probe, with one or more lines of its header.
fn probe(lines: &str) -> Value {
    let rows = (1..=10).map(|at| format!("{:.1} | {}\n", f64::from(at) / 10.0, 4 + at % 3));
    sheet(&format!("Dynamic probing\nProbe type | DPH\n{lines}\n\nDepth, m | Blows\n{}", String::from_iter(rows)))
}

#[test]
fn a_unit_in_words_is_converted() {
    // 50 lb are 22.7 kg, and 20 blows a second are 1200 a minute: both far from the 50 kg and 15 to 30 that are asked for.
    for (line, rule) in [
        ("Hammer mass (pounds) | 50", "hammer-of-class"),
        ("Масса молота (в фунтах) | 50", "hammer-of-class"),
        ("Blow rate, blows/s | 20", "driving-rate"),
        ("Частота ударов, уд/с | 20", "driving-rate"),
    ] {
        assert_eq!(finding(&probe(line), rule)["outcome"], "fail", "{line}");
    }
    for line in ["Hammer mass (kilograms) | 50", "Частота ударов, уд/с | 0.4", "Inclination of the rig, ‰ | 19"]
    {
        let report = probe(line);
        assert!(report["verdict"] == "pass" && !has_finding(&report, "unread"), "{line}: {report}");
    }
}

#[test]
fn an_input_in_a_unit_that_it_cannot_have_does_not_pass() {
    for line in [
        "Inclination of the rig, deg | 1.9",
        "Inclination of the rig (degrees from vertical) | 1.9",
        "Наклон установки (в градусах) | 1.9",
        "Наклон установки | 1,9°",
        "Blow rate, s/blow | 20",
    ] {
        let report = probe(line);
        assert_eq!(report["verdict"], "incomplete", "{line}");
        assert_has(finding(&report, "unread")["help"].as_str().unwrap(), "cannot be converted");
    }
    // No rule of the standard rests on the ground level.
    for lines in ["Inclination of the rig, % | 1.7\nInclination of the rig, deg | 1", "Ground level [mXD] | 12"] {
        assert_eq!(probe(lines)["verdict"], "pass", "{lines}");
    }
}

#[test]
fn two_values_for_one_input_do_not_pass() {
    for lines in [
        "Cone diameter, mm | 43.6 | actual 40.1",
        "Cone diameter, mm | 43.6 | 40.1",
        "Cone diameter, mm | 43.6\nMeasured cone diameter, mm | 40.1",
        "Диаметр конуса, мм | 43.6\nДиаметр конуса (факт), мм | 40.1",
    ] {
        assert_eq!(probe(lines)["verdict"], "incomplete", "{lines}");
    }
    assert_eq!(probe("Cone diameter, mm | 43.6 | 43.7 ± 0.3")["verdict"], "pass");
}

#[test]
fn values_under_two_headings_are_two_inputs() {
    let rows = "Pressure, kPa | Settlement, mm\n50 | 0.2\n100 | 0.4";
    let head = "Collapse test\nMethod | two curves\nRing height, mm | 25\n\n | Specimen 1 | Specimen 2";
    let report = sheet(&format!("{head}\nDry density, g/cm3 | 1.42 | 1.49\n\n{rows}"));
    assert_has(&report["findings"].to_string(), "differ by 0.07");
}

#[test]
fn a_table_under_other_headings_is_not_more_readings() {
    let head = "Dynamic probing\nProbe | DPH\n\nDepth, m | Blows\n0.1 | 5\n0.2 | 7\n0.3 | 6";
    let report = sheet(&format!("{head}\n\nCalibration\nVoltage | Factor\n2 | 49\n88 | 28"));
    assert_eq!(json!([report["verdict"], report["results"]["total_blows"]["value"]]), json!(["incomplete", 18]));
}

#[test]
fn a_total_is_of_the_rows_since_the_last_or_of_all() {
    let totalled = |[first, second, third]: [u32; 3]| {
        let rows = format!(
            "0.1 | 5\n0.2 | 7\nTotal | {first}\n0.3 | 6\n0.4 | 4\nTotal | {second}\n0.5 | 3\n0.6 | 8\nTotal | {third}"
        );
        !has_finding(&sheet(&format!("Dynamic probing\nProbe | DPH\n\nDepth, m | Blows\n{rows}")), "reported:total")
    };
    assert_eq!([[12, 10, 11], [12, 22, 33], [12, 10, 33], [12, 10, 21]].map(totalled), [true, true, true, false]);
}

#[test]
fn a_lone_column_that_goes_on_under_an_unknown_word_does_not_pass() {
    let head = "Statistical analysis\nParameter | Deformation modulus, MPa\n\nResult\n14\n16\n15\n17\n13\n15.5";
    assert_eq!(sheet(head)["verdict"], "pass");
    for between in ["\nCalibration\nVoltage", "\nVoltage", "\n\n\nVoltage"] {
        assert_eq!(sheet(&format!("{head}\n{between}\n12\n18\n19"))["verdict"], "incomplete", "{between}");
    }
}
