//! One journal in every file format gives what its YAML gives.

use rust_xlsxwriter::Format;
use serde_json::Value;

use crate::support::*;

const YAML: &str = "procedure: gost-20276/plate-load\nid: PL-7\nsoil: fine_sand\nplate_area: 5000
readings: |\n  time,settlement,pressure\n  30,1,0.05\n  150,1.5,0.05\n  30,2.5,0.1\n  150,3,0.1\n";
const ROWS: &str = "Procedure | gost-20276/plate-load\nid | PL-7\nГрунт | песок мелкий\nПлощадь штампа | 5000\n
Время | Осадка | Давление\n30 | 1 | 0.05\n150 | 1.5 | 0.05\n30 | 2.5 | 0.1\n150 | 3 | 0.1";

#[track_caller]
fn assert_same(report: &Value) {
    assert_eq!(outcome(report)[4], outcome(&audit("j.yaml", YAML))[4]);
    assert_eq!(report["id"], "PL-7");
}

/// The journal's rows, with each row and each cell put in place of the `@` of its pattern.
fn marked_up(row: &str, cell: &str) -> String {
    let cells = |line: &str| line.split(" | ").map(|text| cell.replace('@', text)).collect::<String>();
    ROWS.lines().map(|line| row.replace('@', &cells(line))).collect()
}

#[test]
fn a_word_document() {
    let rows = marked_up("<w:tr>@</w:tr>", "<w:tc><w:p><w:r><w:t>@</w:t></w:r></w:p></w:tc>");
    let document = format!("<w:document><w:body><w:tbl>{rows}</w:tbl></w:body></w:document>");
    assert_same(&audit("j.docx", geoaudit::fuzzing::zipped("word/document.xml", document.as_bytes()).unwrap()));
}

#[test]
fn html_and_xml_under_the_name_of_xls() {
    let html = format!("<table>{}", marked_up("<tr>@", "<td>@"));
    let rows = marked_up("<Row>@</Row>", "<Cell><Data ss:Type='String'>@</Data></Cell>");
    let xml = format!("<Workbook><Worksheet ss:Name='S'><Table>{rows}</Table></Worksheet></Workbook>");
    for text in [html, xml] {
        assert_same(&audit("j.xls", encoding_rs::WINDOWS_1251.encode(&text).0));
        assert_same(&audit("j.xls", text));
    }
}

#[test]
fn a_merged_last_column_with_a_stale_value_under_it() {
    let bytes = workbook(&[("S", ROWS)], |sheet| {
        for (row, pressure) in [(6, 0.05), (8, 0.1)] {
            sheet.merge_range(row, 2, row + 1, 2, "", &Format::new()).unwrap().write(row, 2, pressure).unwrap();
        }
        sheet.write(9, 2, 0.4).unwrap().set_row_hidden(7).unwrap();
    });
    let report = audit("j.xlsx", bytes);
    assert_same(&report);
    assert_has(&report["notes"].to_string(), "under merged cells of the sheet `S`: C10.");
    assert_has(&report["notes"].to_string(), "Hidden rows of the sheet `S` were read like the rest: 8.");
}

#[test]
fn a_number_format_gives_a_unit_but_its_padding_no_percent() {
    let bytes = workbook(&[("S", ROWS)], |sheet| {
        for (row, pressure) in (6..).zip([50, 50, 100, 100]) {
            sheet.write_with_format(row, 2, pressure, &Format::new().set_num_format("0.0\" кПа\"")).unwrap();
        }
        sheet.write_with_format(6, 1, 1, &Format::new().set_num_format("0.0_%")).unwrap();
    });
    assert_same(&audit("j.xlsx", bytes));
}

#[test]
fn a_stray_zero_byte() {
    assert_same(&audit("j.csv", ROWS.replace(" | ", ";").replace("PL-7", "PL\0-7")));
}

#[test]
fn formats_that_are_not_read_get_advice() {
    assert_has(&AUDITOR.check_bytes("j.doc", "{\\rtf1 a}")[0].to_text(), "save it as .docx");
    assert_has(&AUDITOR.check_bytes("j.pdf", "%PDF-1.7")[0].to_text(), "Ask the laboratory");
}
