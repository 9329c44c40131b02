//! Files that repeat one thing, to be audited at two sizes.

use std::io::Write;

use geoaudit::fuzzing::zipped;

/// What repeats, the file's ending, the smaller count, and the file for a count.
pub type Case = (&'static str, &'static str, usize, fn(usize) -> Vec<u8>);

const FORM: &str = "Dynamic probing\nProbe class,DPH\n";
const NAMED: &str = "Procedure,iso-22476-2/dynamic-probing\nProbe class,DPH\n";
const TABLE: &str = "\"Depth, m\",Blows\n0.1,5\n0.2,7\n";
const BLOWS: &str = "GROUP|DPRB\nHEADING|LOCA_ID|DPRG_TESN|DPRB_DPTH|DPRB_BLOW|DPRB_INC\nUNIT|||m||mm\n";

fn times(count: usize, one: impl Fn(usize) -> String) -> String {
    (1..=count).map(one).collect()
}

fn reading(row: usize) -> (f64, usize) {
    (row as f64 / 10.0, 5 + row * 7 % 13)
}

fn ags(text: String) -> Vec<u8> {
    text.lines().map(|line| format!("\"{}\"\r\n", line.replace('|', "\",\""))).collect::<String>().into()
}

pub fn probe_ids(count: usize) -> Vec<u8> {
    ags(format!("GROUP|DPRG\nHEADING|LOCA_ID|DPRG_TYPE\nUNIT||\n{}", times(count, |at| format!("DATA|P{at}|DPH\n"))))
}

fn probes(count: usize) -> String {
    BLOWS.to_string() + &times(count, |at| format!("DATA|P{at}|1|0.00|5|100\n"))
}

fn workbook(sheets: impl Iterator<Item = String>, merges: usize) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for text in sheets {
        let sheet = book.add_worksheet();
        let rows =
            csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes()).into_records();
        for (row, cells) in (0..).zip(rows.map(Result::unwrap)) {
            for (column, cell) in (0..).zip(&cells) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write_number(row, column, number).unwrap(),
                    Err(_) => sheet.write_string(row, column, cell).unwrap(),
                };
            }
        }
        (0..merges as u32)
            .for_each(|row| _ = sheet.merge_range(9 + row, 3, 9 + row, 5, "Note", &Default::default()).unwrap());
    }
    book.save_to_buffer().unwrap()
}

/// A table of readings in markup, from the tags of a row and of a cell.
fn rows(count: usize, [row, row_end, cell, cell_end]: [&str; 4]) -> String {
    let line = |a: &str, b: &str| format!("{row}{cell}{a}{cell_end}{cell}{b}{cell_end}{row_end}");
    line("Depth, m", "Blows") + &times(count, |at| line(&reading(at).0.to_string(), &reading(at).1.to_string()))
}

fn paragraph(text: &str) -> String {
    format!("<w:p><w:r><w:t>{text}</w:t></w:r></w:p>")
}

fn word_table(count: usize) -> String {
    format!(
        "<w:tbl>{}</w:tbl>",
        rows(count, ["<w:tr>", "</w:tr>", "<w:tc><w:p><w:r><w:t>", "</w:t></w:r></w:p></w:tc>"])
    )
}

fn word(body: String) -> Vec<u8> {
    let body = paragraph("Dynamic probing") + &paragraph("Probe class: DPH") + &body;
    let space = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    zipped(
        "word/document.xml",
        format!("<w:document xmlns:w=\"{space}\"><w:body>{body}</w:body></w:document>").as_bytes(),
    )
    .unwrap()
}

fn html(body: String) -> Vec<u8> {
    format!("<html><body><h1>Dynamic probing</h1><p>Probe class: DPH</p>{body}</body></html>").into()
}

fn html_table(count: usize) -> String {
    format!("<table>{}</table>", rows(count, ["<tr>", "</tr>", "<td>", "</td>"]))
}

fn yaml(id: usize) -> String {
    format!("{{procedure: iso-22476-2/dynamic-probing, id: P{id}, probe: DPH, readings: [{{depth: 0.1, blows: 5}}]}}")
}

fn archive(count: usize, name: fn(usize) -> String) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for at in 0..count {
        archive.start_file(name(at), zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(yaml(at).as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn sharing_a_workbook(count: usize) -> Vec<u8> {
    let journal =
        |at| format!("- {{procedure: dynamic-probing, id: P{at}, readings: {{file: a.xlsx, sheet: Sheet{at}}}}}\n");
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in
        [("a.yaml", times(count, journal).into()), ("a.xlsx", workbook((0..count).map(|_| TABLE.into()), 0))]
    {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(&bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[rustfmt::skip]
pub const CASES: &[Case] = &[
    ("probes", "ags", 2000, |count| ags(probes(count))),
    ("rows of one probe", "ags", 10_000, |count| ags(BLOWS.to_string() + &times(count, |at| format!("DATA|P|1|{}|{}|100\n", reading(at).0, reading(at).1)))),
    ("rows of the project", "ags", 1000, |count| ags(format!("GROUP|PROJ\nHEADING|PROJ_ID|PROJ_NAME\n{}{}", times(count, |at| format!("DATA|{at}|Site\n")), probes(count)))),
    ("groups", "ags", 2000, |count| ags(times(count, |at| format!("GROUP|G{at}\nHEADING|LOCA_ID|G{at}_A\nDATA|P|1\n")) + &probes(count))),
    ("copies of one group", "ags", 2000, |count| ags(times(count, |_| probes(1)))),
    ("tests and strata in one hole", "ags", 1000, |count| ags(format!(
        "GROUP|GEOL\nHEADING|LOCA_ID|GEOL_TOP|GEOL_BASE|GEOL_GEOL\nUNIT||m|m|\n{}GROUP|ISPT\nHEADING|LOCA_ID|ISPT_TOP|ISPT_NVAL\nUNIT||m|\n{}",
        times(count, |at| format!("DATA|H|{at}|{}|A\n", at + 1)), times(count, |at| format!("DATA|H|{at}|12\n"))))),
    ("tests and samples at one depth", "ags", 1000, |count| ags(format!(
        "GROUP|SAMP\nHEADING|LOCA_ID|SAMP_TOP|SAMP_REF\nUNIT||m|\n{}GROUP|LNMC\nHEADING|LOCA_ID|SAMP_TOP|SAMP_REF|LNMC_MC\nUNIT||m||%\n{}",
        times(count, |_| "DATA|H|1|1\n".into()), times(count, |_| "DATA|H|1|1|20\n".into())))),
    ("faulty core runs in one hole", "ags", 5000, |count| ags(format!("GROUP|CORE\nHEADING|LOCA_ID|CORE_TOP|CORE_BASE|CORE_RQD\nUNIT||m|m|%\n{}", times(count, |at| format!("DATA|H|{at}|1|752\n"))))),
    ("<CONT> lines", "ags", 20_000, |count| ags(format!("**DPRB\n*HOLE_ID|*DPRB_DPTH|*DPRB_BLOW|*DPRB_REM\n<UNITS>|m||\nP|0.0|5|a\n{}", times(count, |_| "<CONT>|||and more\n".into())))),
    ("rows", "csv", 10_000, |count| (format!("{FORM}{TABLE}") + &times(count, |at| format!("{},{}\n", reading(at + 2).0, reading(at).1))).into()),
    ("journals in one table", "csv", 500, |count| (format!("{FORM}Probe No.,\"Depth, m\",Blows\n") + &times(count, |at| format!("P{at},0.1,5\nP{at},0.2,7\n"))).into()),
    ("forms one below another", "csv", 200, |count| times(count, |at| format!("{FORM}Probe No.,P{at}\n\n{TABLE}\n")).into()),
    ("unknown labels", "csv", 500, |count| format!("{FORM}{}\n{TABLE}", times(count, |at| format!("Zq{at}x,{at},mm\n\n"))).into()),
    ("lines of prose", "csv", 500, |count| format!("{FORM}{TABLE}\n{}", times(count, |at| format!("Remark {at}: the rods were checked\n"))).into()),
    ("blocks across", "csv", 30, |count| format!("{FORM}\n{}\n{}\n{}\n", "\"Depth, m\",Blows,,".repeat(count), times(count, |at| format!("{at}.1,5,,")), times(count, |at| format!("{at}.2,7,,"))).into()),
    ("long blocks across", "csv", 40, |count| format!("{FORM}\n{}\n{}", "Depth,Blows,".repeat(count), times(100, |row| times(count, |at| format!("{},{},", reading(at * 100 + row).0, reading(row).1)) + "\n")).into()),
    ("labels in a line", "csv", 100, |count| format!("{}\n\n", times(count, |at| format!("rod check {at} done,"))).repeat(20).into()),
    ("letters in a cell", "csv", 100_000, |count| format!("{FORM}Site,{}\n{TABLE}", "site, (m) ".repeat(count / 10).replace(',', ";")).into()),
    ("totals in a table", "csv", 1000, |count| (format!("{FORM}{TABLE}") + &times(count, |at| format!("{},5\n{},7\nTotal,12\n", reading(2 * at + 1).0, reading(2 * at + 2).0))).into()),
    ("open brackets in a cell", "csv", 50_000, |count| format!("{FORM}Mass {}kg),5\n{TABLE}", "(".repeat(count)).into()),
    ("rows of labels under two headings", "csv", 100, |count| format!("{FORM}{TABLE}\n,Before,After\nHammer mass,50,50\n{}", times(count, |at| format!("Zq{at}x,1,2\n"))).into()),
    ("rows", "xlsx", 10_000, |count| workbook([format!("{FORM}{TABLE}") + &times(count, |at| format!("{},{}\n", reading(at + 2).0, reading(at).1))].into_iter(), 0)),
    ("journals with a notes sheet", "xlsx", 300, |count| workbook((0..count).flat_map(|at| [format!("{NAMED}Journal id,P{at}\n{TABLE}"), "Notes\nAll went well".into()]), 0)),
    ("journals with a table sheet", "xlsx", 300, |count| workbook((0..count).flat_map(|at| [format!("{NAMED}Journal id,P{at}\n"), TABLE.into()]), 0)),
    ("forms on sheets of their own", "xlsx", 200, |count| workbook((0..count).map(|at| format!("{FORM}Probe No.,P{at}\n{TABLE}")), 0)),
    ("sheets of prose", "xlsx", 20, |count| workbook((0..count).map(|sheet| times(50, |at| format!("The rods of rig {sheet} were checked as in note {at}\n"))), 0)),
    ("merged cells", "xlsx", 1000, |count| workbook([format!("{FORM}{TABLE}")].into_iter(), count)),
    ("rows", "ods", 10_000, |count| zipped("content.xml", format!("<table:table table:name=\"Dynamic probing\">{}</table:table>", rows(count, ["<table:table-row>", "</table:table-row>", "<table:table-cell><text:p>", "</text:p></table:table-cell>"])).as_bytes()).unwrap()),
    ("rows", "xml", 10_000, |count| format!("<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet ss:Name=\"Dynamic probing\"><Table>{}</Table></Worksheet></Workbook>", rows(count, ["<Row>", "</Row>", "<Cell><Data ss:Type=\"String\">", "</Data></Cell>"])).into()),
    ("rows", "docx", 10_000, |count| word(word_table(count))),
    ("paragraphs", "docx", 500, |count| word(times(count, |at| paragraph(&format!("The rods were checked, as in note {at}."))) + &word_table(2))),
    ("tables", "docx", 200, |count| word(times(count, |at| paragraph(&format!("Probe No.: P{at}")) + &word_table(2)))),
    ("rows", "html", 10_000, |count| html(html_table(count))),
    ("tables", "html", 200, |count| html(times(count, |at| format!("<p>Probe No.: P{at}</p>{}", html_table(2))))),
    ("unclosed tags", "html", 5000, |count| html(html_table(2) + &"<div><span><b>x ".repeat(count))),
    ("rows on one line", "json", 10_000, |count| format!("{{\"procedure\":\"dynamic-probing\",\"probe\":\"DPH\",\"readings\":[{}{{}}]}}", times(count, |at| format!("{{\"depth\":{},\"blows\":\"{}\"}},", reading(at / 2).0, reading(at).1))).into()),
    ("journals on one line", "json", 1000, |count| format!("[{}{}]", times(count, |at| yaml(at) + ","), yaml(0)).into()),
    ("documents", "yaml", 1000, |count| times(count, |at| format!("---\n{}\n", yaml(at))).into()),
    ("unknown keys", "yaml", 5000, |count| format!("procedure: dynamic-probing\n{}", times(count, |at| format!("key{at}: 1\n"))).into()),
    ("journals that take a sheet of one workbook", "zip", 200, sharing_a_workbook),
    ("members", "zip", 1000, |count| archive(count, |at| format!("{at}/p.yaml"))),
];
