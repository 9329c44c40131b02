//! Journals as laboratories keep them. Each layout must give what the clean YAML gives.

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Worksheet};
use serde_json::{Value, json};

use crate::support::*;

const CLEAN: &str = "procedure: gost-20276/plate-load\nid: 007\nsoil: fine_sand\nplate_area: 5000\ndate: 2026-12-18
readings: |\n  pressure,time,settlement\n  0,0,0\n  0.05,30,1\n  0.05,150,1.5\n  0.1,30,2.5\n  0.1,150,3\n";
const HEAD: &str =
    "Procedure | gost-20276/plate-load\nid | '007\nSoil | fine sand\nPlate area | 5000\nDate | 18.12.2026\n";
const TABLE: &str =
    "Pressure | Time | Settlement\n0 | 0 | 0\n0.05 | 30 | 1\n0.05 | 150 | 1.5\n0.1 | 30 | 2.5\n0.1 | 150 | 3";

#[track_caller]
fn assert_clean(report: &Value) {
    // The count of gauges is known only from some layouts.
    let essence =
        |report: &Value| json!([outcome(report)[0], outcome(report)[4], finding(report, "header-filled")["message"]]);
    assert_eq!(essence(report), essence(&audit("j.yaml", CLEAN)));
}

fn sheet(rows: &str, finish: impl FnMut(&mut Worksheet)) -> Value {
    audit("j.xlsx", workbook(&[("Лист1", rows)], finish))
}

fn csv(rows: &str) -> Value {
    audit("j.csv", rows.replace(" | ", ";").replace('|', ";").replace('\'', ""))
}

#[test]
fn layouts_of_the_table() {
    for table in [
        TABLE,
        "\nREADINGS\n\n pressure [kPa] | time (h) | Settlement, cm\n0 | 0 | 0\n\n50 | 0.5 | 0.1\n | 2.5 | 0.15\n100 | 0.5 | 0.25\n | 2.5 | 0.3\nSigned",
        "№ п/п | Давление p, МПа | Время, мин | Осадка S, мм\n1 | 2 | 3 | 4\n1 | 0 | 0 | 0\n2 | 0,05 | 30 | 1\n3 | 0,05 | 150 | 1,5\n4 | 0,1 | 30 | 2,5\n5 | 0,1 | 150 | 3",
        "Load | Time | Settlement\nkN | s | mm\n0 | 0 | 0\n25 | 1 800 | 1\n25 | 9 000 | 1.5\nLoad | Time | Settlement\nkN | s | mm\n50 | 1 800 | 2.5\n50 | 9 000 | 3",
        "Нагрузка, т | Время | Осадка, 0,01 мм\n0 | 0 | 0\n2,54929053244482 | 30 | 100\n | 150 | 150\n5,09858106488964 | 30 | 250\n | 150 | 300\nИтого: | | 300",
        "Pressure | Clock time | Settlement\n0 | 21:45 | 0\n0.05 | 22:15 | 1\n | 00:15 | 1.5\n0.1 | 00:45 | 2.5\n | 02:45 | 3",
        "Pressure | Time [h:mm] | Gauge, mm | | \n | | 1 | 2 | 3\n0 | 0:00 | 0 | 0 | 0\n0.05 | 0:30 | 1 | 1 | 1\n | 2:30 | 1.4 | 1.5 | 1.6\n0.1 | 0:30 | 2.5 | 2.5 | 2.5\n | 2:30 | 3 | 3 | 3",
        "Pressure | Time | Dial 1 | Dial 2 | Dial 3\n0 | 0 | 20 | 1 | −1\n0.05 | 30 | 19 | 0 | −2\n | 150 | 18.5 | −0.5 | −2.5\n0.1 | 30 | 17.5 | −1.5 | −3.5\n | 150 | 17 | −2 | −4",
    ] {
        assert_clean(&csv(&format!("{HEAD}{table}")));
        assert_clean(&sheet(&format!("{HEAD}{table}"), |_| {}));
    }
}

#[test]
fn layouts_of_the_fields() {
    for head in [
        "A laboratory\nPLATE LOAD TEST\n\nМетодика: gost-20276/plate-load\nНомер журнала: | '007 | | Грунт: | Песок  мелкий\nПлощадь штампа | м2 | 0.5\nДата | 46374\n",
        "Procedure | plate-load\nid | Soil | Plate area, m2 | Date\n'007 | FINE_SAND | 0.5 | 2026-12-18\n\n",
        "Procedure | gost-20276/plate-load\nid | '007\nГpунт | пeсoк мелкий\nPlate area | 5 000 | cm2\nDate: 18 Dec 2026\n",
    ] {
        assert_clean(&csv(&format!("{head}{TABLE}")));
        assert_clean(&sheet(&format!("{head}{TABLE}"), |_| {}));
    }
}

/// Merged ranges, a formula, a true date, an id shown with zeros, and a percentage.
pub fn formatted() -> Vec<u8> {
    let rows = format!("{HEAD}Load error as a share of a step\n\n\n{}", TABLE.split_once('\n').unwrap().1);
    workbook(&[("Лист1", &rows)], |sheet| {
        let plain = Format::new();
        sheet.write_number_with_format(1, 1, 7, &Format::new().set_num_format("000")).unwrap();
        sheet
            .write_datetime_with_format(
                4,
                1,
                ExcelDateTime::from_ymd(2026, 12, 18).unwrap(),
                &Format::new().set_num_format("dd.mm.yyyy"),
            )
            .unwrap();
        sheet.write_number_with_format(5, 1, 0.07, &Format::new().set_num_format("0%")).unwrap();
        sheet
            .merge_range(6, 0, 7, 0, "Давление, МПа", &plain)
            .unwrap()
            .merge_range(6, 1, 7, 1, "Время", &plain)
            .unwrap();
        sheet.write_string(6, 2, "Осадка").unwrap().write_string(7, 2, "мм").unwrap();
        sheet.merge_range(9, 0, 10, 0, "", &plain).unwrap().write_number(9, 0, 0.05).unwrap();
        sheet.write_formula(12, 2, Formula::new("=C12+0.5").set_result("3")).unwrap();
    })
}

#[test]
fn what_a_workbook_knows_about_its_cells() {
    let report = audit("j.xlsx", formatted());
    assert_clean(&report);
    let failure = finding(&report, "load-accuracy");
    assert_has(failure["message"].as_str().unwrap(), "7 %");
    assert_eq!(json!([failure["location"]["sheet"], failure["location"]["cell"]]), json!(["Лист1", "B6"]));
}

/// Made by LibreOffice from [`formatted`].
#[test]
fn the_same_as_ods_and_xls() {
    let xlsx = audit("j.xlsx", formatted());
    assert_eq!(outcome(&check(&["tests/files/formatted.ods"])[0]), outcome(&xlsx));
    assert_eq!(outcome(&check(&["tests/files/formatted.xls"])[0]), outcome(&xlsx));
}

#[test]
fn a_finding_shows_the_rows_around_its_cell() {
    let rows = format!("{HEAD}Degree of saturation | 0.9\n{TABLE}");
    let text = AUDITOR.check_bytes("j.xlsx", workbook(&[("PL-7", &rows)], |_| {}))[0].to_text();
    let start = text.find("  × 5.4.2").unwrap();
    insta::assert_snapshot!(text[start..].split_inclusive("╰────").next().unwrap());
}

#[test]
fn spoiled_cells_are_named() {
    let spoiled = |spoil: &dyn Fn(&mut Worksheet)| workbook(&[("Лист1", &format!("{HEAD}{TABLE}"))], spoil);
    let formula = |result| spoiled(&|sheet| _ = sheet.write_formula(7, 2, Formula::new("=C7+1").set_result(result)));
    let date = Format::new().set_num_format("d.mmm");
    for (bytes, cause) in [
        (formula("#DIV/0!"), "spreadsheet error #DIV/0!"),
        (rezipped(&formula("777"), "<v>777</v>", "<v></v>"), "saved without its value"),
        (spoiled(&|sheet| _ = sheet.write_number_with_format(7, 2, 46143, &date)), "holds the date or time 2026-05-01"),
    ] {
        let error = audit("j.xlsx", bytes)["error"].to_string();
        assert_has(&error, "j.xlsx:Лист1!C8");
        assert_has(&error, cause);
    }
}

#[test]
fn a_doubtful_comma_is_settled_only_by_evidence() {
    let journal =
        |first: &str| csv(&format!("{HEAD}Pressure [kPa] | Time | Settlement\n50 | 30 | {first}\n50 | 150 | 1,250"));
    assert_eq!(journal("0,5")["tables"]["steps"][0]["reached"], 1.25);
    assert_has(journal("1")["error"].as_str().unwrap(), "`1,250` may mean 1.250 or 1250");
    assert_has(journal("0.5")["error"].as_str().unwrap(), "`1,250` may mean");
}

#[test]
fn an_impossible_value_names_the_likely_slip() {
    assert_has(
        &AUDITOR.check_bytes("j.yaml", "procedure: niiosp-1975/collapse\nmoisture: 12")[0].to_text(),
        "Was 12 % meant?",
    );
}

#[test]
fn an_implausible_value_names_the_likely_slip() {
    let report = csv(&format!("{HEAD}Pressure | Time | Settlement\n50 | 30 | 1\n100 | 30 | 2"));
    assert_has(finding(&report, "input:readings.pressure")["help"].as_str().unwrap(), "Was 50 kPa meant?");
}

#[test]
fn no_row_is_dropped_silently() {
    let report = csv(&format!("A title\n{HEAD}{TABLE}\nTotal | | 8\nSigned"));
    assert_eq!(
        report["notes"],
        json!(["Passed over as titles, totals or notes in j.csv: rows 1 (`A title`), 13 (`Total`)."])
    );
    let report = csv(&format!("{HEAD}{TABLE}\nSoill: loam"));
    assert_has(finding(&report, "unread")["message"].as_str().unwrap(), "taken as fine sand, and not as loam");
    for (row, cause) in [("Later | | 8", "`Later` is not a number"), ("0.1 | 180 | 3 | wet", "stands under no heading")]
    {
        assert_has(csv(&format!("{HEAD}{TABLE}\n{row}"))["error"].as_str().unwrap_or("read"), cause);
    }
}

#[test]
fn a_short_word_in_a_lone_column_is_a_reading() {
    let report = audit("j.yaml", "procedure: characteristic-value\nvalues: |\n  value\n  20\n  21\n  NP\n");
    assert_has(report["error"].as_str().unwrap(), "`NP` is not a number");
}

#[test]
fn a_claim_is_found_by_its_symbol_or_in_a_sentence() {
    for foot in ["E, МПа | 25", "Е = 25 МПа", "Вывод: модуль деформации E = 25 МПа.", "Deformation modulus 25 MPa"]
    {
        let report = csv(&format!("{HEAD}e | 0.7\n{TABLE}\n\n{foot}"));
        assert_has(finding(&report, "reported:modulus")["message"].as_str().unwrap(), "reported as 25 MPa");
    }
}

#[test]
fn a_blank_cell_cannot_hide_a_failure() {
    let sound = read("examples/journals/gost-r-rock-triaxial/single-stage.yaml");
    assert_eq!(audit("j.yaml", sound.clone())["verdict"], "pass");
    let line = sound.lines().position(|line| line.ends_with(",4.99")).unwrap() + 1;
    let report = audit("j.yaml", sound.replacen(",4.99\n", ",\n", 1));
    assert_eq!(
        json!([report["verdict"], finding(&report, "pressure-held")["location"]["line"]]),
        json!(["incomplete", line])
    );
}

#[test]
fn half_a_table_is_not_judged_alone() {
    let (first, rest) = TABLE.split_at(TABLE.find("\n0.1 | 30").unwrap());
    let (first, rest) = (format!("{HEAD}{first}"), format!("Pressure | Time | Settlement{rest}"));
    assert_clean(&audit("j.xlsx", workbook(&[("A", &first), ("Continued", &rest)], |_| {})));
    let repeated = AUDITOR.check_bytes("j.xlsx", workbook(&[("A", &first), ("Continued", TABLE)], |_| {}));
    assert_has(&repeated.last().unwrap().to_text(), "these rows start the test over again");
}

#[test]
fn several_journals_share_a_workbook() {
    let (second, headless) = (HEAD.replace("id | '007\n", ""), HEAD.split_once('\n').unwrap().1.replace("'007", "C"));
    let sheets = [
        ("Cover", "Report on a site"),
        ("A", HEAD),
        ("Readings", TABLE),
        ("B", &format!("{second}{TABLE}")),
        ("C", &format!("{headless}{TABLE}")),
    ];
    let scratch = Scratch::new();
    let path = scratch.write("all.xlsx", workbook(&sheets, |_| {}));
    let reports = check(&[&path]);
    assert_clean(&reports[0]);
    assert_eq!(
        json!([reports[1]["id"], reports[1]["tables"] == reports[0]["tables"], reports[2]["procedure"]]),
        json!(["B", true, "gost-20276/plate-load"])
    );
    assert_has(reports[0]["notes"][0].as_str().unwrap(), "Passed over the sheet `Cover`");
    assert_eq!(check(&[&path, "-p", "plate-load"])[2]["tables"], reports[0]["tables"]);
}

#[test]
fn a_yaml_journal_refers_to_a_sheet() {
    let scratch = Scratch::new();
    scratch.write("data/all.xlsx", workbook(&[("Other", "1"), ("PL-7", &format!("A title\n{TABLE}"))], |_| {}));
    let head = CLEAN.split("readings").next().unwrap();
    assert_clean(
        &check(&[&scratch.write("j.yaml", format!("{head}readings: {{file: data/all.xlsx, sheet: PL-7}}"))])[0],
    );
}

#[test]
fn a_mapping_reads_a_laboratorys_own_layout() {
    let report = &check(&["examples/laboratory/stamp-12.csv", "--map", "examples/laboratory/mapping.yaml"])[0];
    // Settlements of 1.70, 3.32, 5.07 and 6.91 mm at steps of 0.5 kgf/cm2 give a slope of 35.445 mm/MPa.
    assert!((report["results"]["modulus"]["value"].as_f64().unwrap() - 15.604_6).abs() < 1e-3);
    let scratch = Scratch::new();
    let mapping = scratch.write(
        "m.yaml",
        "procedure: plate-load\ncells: {id: A1, soil: B1, date: C1}\ndecimal: point\ndates: mm/dd/yyyy",
    );
    let journal = scratch
        .write("j.tsv", format!("007\tfine sand\t03/04/2026\nPlate area\t5,000\n{}", TABLE.replace(" | ", "\t")));
    assert_clean(&check(&[&journal, "--map", &mapping])[0]);
    assert_has(&run(&["explain", &journal, "date", "--map", &mapping]).out, "2026-03-04");
}
