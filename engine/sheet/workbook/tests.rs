//! The cells that each format gives, on files built here.

use std::io::{Cursor, Write};

use encoding_rs::{IBM866, KOI8_R, WINDOWS_1251, WINDOWS_1252};
use rust_xlsxwriter::{Format, FormatScript};

use super::{Workbook, is_workbook, read};
use crate::lang::Lang;
use crate::sheet::Form;

fn open(bytes: impl Into<Vec<u8>>) -> Workbook {
    let bytes = bytes.into();
    assert!(is_workbook(&bytes));
    read("j", bytes).unwrap()
}

fn refusal(bytes: impl Into<Vec<u8>>) -> String {
    read("j", bytes.into()).err().expect("it was read").message.get(Lang::En).into()
}

/// The first sheet, with `|` between cells and `<2>` after one that is two columns wide.
fn rows(workbook: &Workbook) -> Vec<String> {
    let grid = &workbook.sheets[0];
    let cell = |&cell| match grid.width(cell) {
        1 => grid.text(cell).to_string(),
        width => format!("{}<{width}>", grid.text(cell)),
    };
    let row = |row| grid.row(row).iter().map(cell).collect::<Vec<_>>().join("|").trim_end_matches('|').to_string();
    (0..grid.rows()).map(row).collect()
}

fn notes(workbook: &Workbook) -> String {
    workbook.notes.iter().map(|note| note.get(Lang::En)).collect::<Vec<_>>().join("\n")
}

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// WordprocessingML, in which `[text]` is a plain run and `{…}` a paragraph.
fn word(short: &str) -> String {
    let long = short.replace('[', "<r><t>").replace(']', "</t></r>").replace('{', "<p>").replace('}', "</p>");
    long.replace('<', "<w:").replace("<w:/", "</w:").replace(" val=", " w:val=")
}

fn docx(body: &str) -> Vec<u8> {
    zipped(&[("word/document.xml", &word(&format!("<document><body>{body}</body></document>")))])
}

fn run(properties: &str, text: &str) -> String {
    format!("<r><rPr>{properties}</rPr><t>{text}</t></r>")
}

#[test]
fn word_paragraphs_are_rows() {
    let blank = run("<u val='single'/>", "    ");
    let space = run("<u val='single'/>", " ");
    let body = format!(
        "{{[Dep][th]<r><tab/></r>[2,6]<r><br/></r>[A &amp; B]}}{{}}{{}}{{[Soil]{blank}[fine]{space}[sand]}}\
         {{<pPr><tabs><tab val='left' leader='underscore'/></tabs></pPr>[Pit]<r><tab/></r>[7]<r><tab/></r>[x]}}\
         {{[DP]<r><noBreakHyphen/><t>1 pres</t><softHyphen/><t>su\u{ad}re</t></r>}}"
    );
    assert_eq!(
        rows(&open(docx(&body))),
        ["Depth|2,6", "A & B", "", "Soil ____ fine sand", "Pit ____ 7|x", "DP-1 pressure"]
    );
}

#[test]
fn word_tables_keep_their_columns() {
    let body = "{[Before]}<tbl><tr><tc><tcPr><vMerge val='restart'/></tcPr>{[p]}{[MPa]}</tc>\
        <tc><tcPr><gridSpan val='2'/></tcPr>{[Gauge]<r><br/></r>[mm]}</tc><tc><tcPr><vMerge val='restart'/></tcPr>{[t]}</tc></tr>\
        <tr><tc><tcPr><vMerge/></tcPr>{[stale]}</tc><tc>{[1]}</tc><sdt><sdtContent><tc>{[2]}</tc></sdtContent></sdt>\
        <tc><tcPr><vMerge/></tcPr>{}</tc></tr>\
        <tr><trPr><del/></trPr><tc>{[gone]}</tc><tc>{[too]}</tc></tr>\
        <tr><trPr><gridBefore val='1'/></trPr><sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent><tc>{[Click]}</tc>\
        </sdtContent></sdt><tc>{[5]}</tc></tr></tbl>{[After]}";
    assert_eq!(rows(&open(docx(body))), ["Before", "", "p MPa|Gauge mm<2>||t", "p MPa|1|2|t", "||5", "", "After"]);
    let nested = "<tbl><tr><tc>{[Title]}<tbl><tr><tc>{[a]}</tc><tc>{[b]}</tc></tr></tbl>{[End]}</tc></tr></tbl>";
    assert_eq!(rows(&open(docx(nested))), ["Title", "", "a|b", "", "End"]);
}

#[test]
fn word_gives_only_what_is_printed() {
    let mark = |kind| format!("<r><fldChar fldCharType='{kind}'/></r>");
    let (begin, separate, end) = (mark("begin"), mark("separate"), mark("end"));
    let (hidden, struck) = (run("<vanish/>", "9"), run("<strike/>", "8"));
    let shown = run("<vanish val='0'/><rPrChange><rPr><vanish/></rPr></rPrChange>", "3");
    let text_box = "<txbxContent>{[Box]}</txbxContent>";
    let body = format!(
        "{{[1]<del><r><delText>7</delText></r></del><ins>[2]</ins>{hidden}{struck}{shown}}}\
         {{{begin}<r><instrText>IF</instrText></r>{begin}{separate}[code]{end}{separate}[4,5]{end}}}\
         {{[An]<r><AlternateContent><Choice>{text_box}</Choice><Fallback>{text_box}</Fallback></AlternateContent></r>[chor]}}\
         {{<pPr><rPr><del/></rPr></pPr>[Jo]}}{{[ined]}}"
    );
    let workbook = open(docx(&body));
    assert_eq!(rows(&workbook), ["123", "4,5", "Box", "Anchor", "Joined"]);
    assert!(["tracked changes", "hidden text", "struck out"].iter().all(|part| notes(&workbook).contains(part)));
}

#[test]
fn word_symbols_and_powers() {
    let up = |text| run("<vertAlign val='superscript'/>", text);
    let down = |text| run("<vertAlign val='subscript'/>", text);
    let body = format!(
        "{{[см]{}[ 10]{}[ 10]{}[ S]{}[ 5]{}}}{{{}<r><sym font='Symbol' char='F06A'/></r>[\u{f073}\u{f0a3}\u{f0b3}\u{f0b0}]}}\
         {{<oMath><sSub><e>[ρ]</e><sub>[d]</sub></sSub>[, ]<f><num>[г]</num><den><sSup><e>[см]</e><sup>[3]</sup></sSup></den></f></oMath>}}",
        up("2"),
        up("-3"),
        up("3"),
        down("1"),
        down("2"),
        run("<rFonts ascii='Symbol'/>", "tD"),
    );
    assert_eq!(rows(&open(docx(&body))), ["см² 10⁻³ 10³ S1 5₂", "τΔφσ≤≥°", "ρd, г/см³"]);
}

#[test]
fn word_headers_come_first_and_footers_last() {
    let link = |id, kind| format!("<Relationship Id='{id}' Type='x/{kind}' Target='{id}.xml'/>");
    let links = [link("h", "header"), link("off", "header"), link("f", "footer"), link("s", "styles")].concat();
    let body = "<document><body>{[Body]<r><rPr><rStyle val='Unseen'/></rPr><t>9</t></r>}<sectPr>\
        <headerReference type='default' r:id='h'/><headerReference type='first' r:id='off'/>\
        <footerReference type='default' r:id='f'/></sectPr></body></document>";
    let workbook = open(zipped(&[
        ("word/document.xml", &word(body)),
        ("word/_rels/document.xml.rels", &format!("<Relationships>{links}</Relationships>")),
        ("word/s.xml", &word("<styles><style styleId='Unseen'><rPr><vanish/></rPr></style></styles>")),
        ("word/h.xml", &word("<hdr>{[Head]}</hdr>")),
        ("word/off.xml", &word("<hdr>{[Stale]}</hdr>")),
        ("word/f.xml", &word("<ftr>{[Foot]}{<fldSimple instr=' PAGE '>[1]</fldSimple>}</ftr>")),
    ]));
    assert_eq!(rows(&workbook), ["Head", "", "Body", "", "Foot"]);
}

#[test]
fn html_as_it_is_exported() {
    let page = "<!-- export --><HTML><title>No</title><style>td{}</style><script>a='<table><td>1'</script>\
        <h1>Plate &laquo;7&raquo;\n &#1076;</h1>Depth:&nbsp;2<br>10<sup>3</sup> <s>1</s>2<span hidden>0</span>\
        <table><caption>Readings</caption><thead><tr><th rowspan=9>p<th colspan=2>Gauge<br>mm<th rowspan=2>t\
        <tr><td>1<td>2<tbody><tr style='display: none'><td>a < b<td style='display:none'>x<td><font face=Symbol>s</table>\
        Between<table><td x:num=0.1449>14%<td x:num='1.256'>1,26<td x:num=46143>01.05.2026<td><input value=5>";
    let workbook = open(page);
    let table = ["p|Gauge mm<2>||t", "p|1|2|t", "a < b|σ", "", "Between", "", "14.49%|1.256|01.05.2026|5"];
    assert_eq!(rows(&workbook), [&["Plate «7» д", "Depth: 2", "10³ 2", "Readings", ""][..], &table].concat());
    assert_eq!(workbook.sheets[0].cell(11, 1).form, Form::Number);
    assert!(notes(&workbook).contains("read like the rest: 8."));
}

#[test]
fn html_in_any_encoding() {
    let text = "Давление на штамп и осадка грунта";
    let page = |charset| format!("<html><meta content='text/html; charset={charset}'><p>{text}");
    let utf16: Vec<u8> = page("utf-16").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        page("windows-1251").into_bytes(),
        KOI8_R.encode(&page("koi8-r")).0.into_owned(),
        WINDOWS_1251.encode(&page("utf-8")).0.into_owned(),
        WINDOWS_1251.encode(&page("iso-8859-1")).0.into_owned(),
        [&b"\xff\xfe"[..], &utf16].concat(),
        utf16,
    ] {
        assert_eq!(rows(&open(bytes)), [text]);
    }
    assert_eq!(rows(&open(&b"<html><meta charset=windows-1250>\xa3\xf3d\x9f"[..])), ["Łódź"]);
}

#[test]
fn text_with_angle_brackets_is_not_markup() {
    for text in ["<0.1;5\n", "size,<table><tr>\n", "note: <html>\n", "<b>Title</b>;1\n", "<<: {a: 1}\n", "<", ""] {
        assert!(!is_workbook(text.as_bytes()), "{text}");
    }
}

#[test]
fn what_is_not_read_is_refused_by_name() {
    let mut old = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    old.create_stream("WordDocument").unwrap();
    assert!(refusal(old.into_inner().into_inner()).contains("(.doc)"));
    assert!(refusal("{\\rtf1 a}").contains("RTF"));
    assert!(refusal("%PDF-1.7").contains("PDF"));
    assert!(refusal(docx("{<r><drawing/></r>}")).contains("holds no text"));
    assert!(refusal(zipped(&[("word/document.xml", "<w:document><w:body><w:p>")])).contains("cut short"));
    assert!(refusal(docx(&"<tbl><tr><tc>".repeat(500))).contains("nested too deeply"));
    assert!(refusal("<table><td>".repeat(500)).contains("beyond the limit"));
    assert!(refusal("<table><td colspan=1000>a<td colspan=1000>b<td>c").contains("beyond the limit"));
    assert!(refusal(xml_2003("<Row ss:Index='4000000000'><Cell><Data>1</Data></Cell></Row>")).contains("beyond"));
}

fn xml_2003(table: &str) -> String {
    let style = |id, format| format!("<Style ss:ID='{id}'><NumberFormat ss:Format='{format}'/></Style>");
    let styles = [style("p", "Percent"), style("h", "[h]:mm"), style("t", "Short Time"), style("_", "0_%")].concat();
    format!(
        "<?xml version='1.0'?><?mso-application progid='Excel.Sheet'?><Workbook><Styles>{styles}\
         <Style ss:ID='child' ss:Parent='p'/></Styles><Worksheet ss:Name='S'><Table>{table}</Table></Worksheet>\
         <Worksheet ss:Name='Old'><Table/><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>\
         </Worksheet></Workbook>"
    )
}

#[test]
fn xml_2003_knows_its_cells() {
    let cells = [
        ("child", "Number", "0.07"),
        ("_", "Number", "5"),
        ("h", "DateTime", "1900-01-01T02:30:00.000"),
        ("t", "DateTime", "1899-12-31T14:30:00.000"),
        ("t", "Number", "0.5"),
        ("", "DateTime", "2026-12-18T00:00:00.000"),
        ("", "Boolean", "1"),
        ("", "Error", "#DIV/0!"),
        ("", "String", "10<Sup>3</Sup>"),
    ];
    let comment = "<Comment><Data>no</Data></Comment>";
    let cell = |(style, kind, text)| {
        format!("<Cell ss:StyleID='{style}'><Data ss:Type='{kind}'>{text}</Data>{comment}</Cell>")
    };
    let workbook = open(xml_2003(&format!("<Row>{}<Cell ss:Formula='=1'/></Row>", cells.map(cell).concat())));
    assert_eq!(rows(&workbook), ["7%|5|26:30:00|14:30:00|12:00:00|2026-12-18|yes|#DIV/0!|10³|=…"]);
    assert_eq!(workbook.sheets[0].cell(0, 2).form, Form::Elapsed);
    assert_eq!((workbook.sheets.len(), &*notes(&workbook)), (1, "Passed over the hidden sheet `Old`."));
}

fn record(kind: u16, words: &[u16], tail: &[u8]) -> Vec<u8> {
    let head = [kind, (words.len() * 2 + tail.len()) as u16];
    head.iter().chain(words).flat_map(|word| word.to_le_bytes()).chain(tail.iter().copied()).collect()
}

fn label(row: u16, column: u16, text: &[u8]) -> Vec<u8> {
    record(0x204, &[row, column, 0, text.len() as u16], text)
}

fn bare_xls(version: u16, records: &[Vec<u8>]) -> Vec<u8> {
    [record(0x809, &[version, 0x10, 0, 0], &[]), records.concat(), record(0x0a, &[], &[])].concat()
}

#[test]
fn old_xls_with_any_code_page() {
    let russian = "Давление на штамп и осадка грунта";
    for (encoding, declared, text) in [
        (WINDOWS_1251, None, russian),
        (WINDOWS_1251, Some(1251), russian),
        (WINDOWS_1251, Some(1252), russian),
        (WINDOWS_1251, Some(1200), russian),
        (WINDOWS_1251, Some(1250), russian),
        (WINDOWS_1251, Some(32769), russian),
        (IBM866, Some(1251), russian),
        (WINDOWS_1252, None, "Température, °C – cm²"),
        (encoding_rs::WINDOWS_1253, Some(1253), "Πίεση στην πλάκα και καθίζηση του εδάφους"),
    ] {
        let page = declared.map_or(Vec::new(), |page| record(0x42, &[page], &[]));
        let bare = bare_xls(0x500, &[page, label(0, 0, &encoding.encode(text).0)]);
        assert_eq!(rows(&open(super::xls_records::wrapped(&bare).unwrap())), [text], "{declared:?}");
        assert_eq!(rows(&open(bare)), [text]);
    }
    for (encoding, text) in [(WINDOWS_1251, russian), (WINDOWS_1252, "Größe ÄÖÜ, °C")] {
        let narrow = encoding.encode(text).0;
        let cell = record(0x204, &[0, 0, 0, narrow.len() as u16], &[&[0], &narrow[..]].concat());
        assert_eq!(rows(&open(bare_xls(0x600, &[cell]))), [text]);
    }
}

/// One sheet in each format. A1:B1 and C1:C2 are merged, B1 holds a stale value, row 2 and column B are hidden.
fn merged_and_hidden() -> [Vec<u8>; 4] {
    let mut xlsx = rust_xlsxwriter::Workbook::new();
    let sheet = xlsx.add_worksheet().set_name("Sheet1").unwrap();
    sheet.merge_range(0, 0, 0, 1, "a", &Format::new()).unwrap().merge_range(0, 2, 1, 2, "b", &Format::new()).unwrap();
    sheet.write(0, 1, "stale").unwrap().write_row(1, 0, ["c", "d"]).unwrap();
    sheet.set_row_hidden(1).unwrap().set_row_hidden(7).unwrap().set_column_hidden(1).unwrap();

    let labels = [(0, 0, "a"), (0, 1, "stale"), (0, 2, "b"), (1, 0, "c"), (1, 1, "d")];
    let xls = [
        record(0x22, &[1], &[]),
        record(0x7d, &[1, 1, 2000, 0, 1, 0], &[]),
        record(0x208, &[1, 0, 2, 255, 0, 0, 0x120, 0], &[]),
        labels.map(|(row, column, text)| label(row, column, text.as_bytes())).concat(),
        record(0xe5, &[2, 0, 0, 0, 1, 0, 1, 2, 2], &[]),
    ];

    let cell = |name, more, text| format!("<table:{name} {more}><text:p>{text}</text:p></table:{name}>");
    let ods = format!(
        "<x><table:null-date table:date-value='1904-01-01'/><table:table table:name='Sheet1'><table:table-column/>\
         <table:table-column table:visibility='collapse'/><table:table-row>{}{}{}</table:table-row>\
         <table:table-row table:visibility='filter'>{}{}</table:table-row></table:table></x>",
        cell("table-cell", "table:number-columns-spanned='2'", "a"),
        cell("covered-table-cell", "", "stale"),
        cell("table-cell", "table:number-rows-spanned='2'", "b"),
        cell("table-cell", "", "c"),
        cell("table-cell", "", "d"),
    );

    let xml = "<Workbook><ExcelWorkbook><Date1904/></ExcelWorkbook><Worksheet ss:Name='Sheet1'><Table>\
        <Column ss:Index='2' ss:Hidden='1'/><Row><Cell ss:MergeAcross='1'><Data>a</Data></Cell>\
        <Cell ss:Index='2'><Data>stale</Data></Cell><Cell ss:MergeDown='1'><Data>b</Data></Cell></Row>\
        <Row ss:Hidden='1'><Cell><Data>c</Data></Cell><Cell><Data>d</Data></Cell></Row></Table></Worksheet></Workbook>";
    [xlsx.save_to_buffer().unwrap(), bare_xls(0x500, &xls), zipped(&[("content.xml", &ods)]), xml.into()]
}

#[test]
fn merged_and_hidden_cells_mean_the_same_in_every_format() {
    for workbook in merged_and_hidden().map(open) {
        assert_eq!(rows(&workbook), ["a<2>||b", "c|d|b"]);
        assert_eq!(
            notes(&workbook),
            "Hidden rows of the sheet `Sheet1` were read like the rest: 2.\n\
             Hidden columns of the sheet `Sheet1` were read like the rest: B.\n\
             Passed over values that lie under merged cells of the sheet `Sheet1`: B1."
        );
    }
}

#[test]
fn a_row_wholly_under_merged_cells_is_no_second_reading() {
    let workbook = open("<table><tr><td rowspan=2>1<td rowspan=2>5<tr><tr><td>2<td>6");
    assert_eq!(rows(&workbook), ["1|5", "", "2|6"]);
}

#[test]
fn the_epoch_is_known() {
    let files = merged_and_hidden();
    assert_eq!(files.clone().map(|file| open(file).sheets[0].counts_from_1904()), [false, true, true, true]);
    let mut archive = zip::ZipArchive::new(Cursor::new(&files[0])).unwrap();
    let part = |index| {
        let part = archive.by_index(index).unwrap();
        let name = part.name().unwrap().to_string();
        (name, std::io::read_to_string(part).unwrap().replace("<workbookPr ", "<workbookPr date1904=\"1\" "))
    };
    let parts: Vec<_> = (0..zip::ZipArchive::new(Cursor::new(&files[0])).unwrap().len()).map(part).collect();
    let parts: Vec<_> = parts.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    assert!(open(zipped(&parts)).sheets[0].counts_from_1904());
}

/// Texts whose second run is raised (1) or lowered (2), and how they are to be read.
const RUNS: [(&str, u16, &str, &str); 5] =
    [("10", 1, "3", " Pa"), ("5*10", 1, "-3", " m"), ("g/cm", 1, "3", "."), ("d", 2, "10", ", mm"), ("5", 2, "2", "!")];
const RUNS_READ: &str = "10³ Pa|5*10⁻³ m|g/cm³.|d10, mm|5₂!|103 Pa";

#[test]
fn powers_in_xlsx() {
    let mut xlsx = rust_xlsxwriter::Workbook::new();
    let (sheet, plain) = (xlsx.add_worksheet(), Format::new());
    let mut inline = String::new();
    for (column, (before, script, run, after)) in (0..).zip(RUNS) {
        let (set, name) = if script == 1 {
            (FormatScript::Superscript, "superscript")
        } else {
            (FormatScript::Subscript, "subscript")
        };
        let set = Format::new().set_font_script(set);
        sheet.write_rich_string(1, column, &[(&plain, before), (&set, run), (&plain, after)]).unwrap();
        inline += &format!(
            "<c t='inlineStr'><is><r><t>{before}</t></r><r><rPr><vertAlign val='{name}'/></rPr><t>{run}</t></r>\
             <r><t xml:space='preserve'>{after}</t></r><rPh><t>no</t></rPh></is></c>"
        );
    }
    sheet.write(1, 5, "103 Pa").unwrap();
    let bytes = xlsx.save_to_buffer().unwrap();
    assert_eq!(rows(&open(bytes.clone())), ["", RUNS_READ]);

    let inline = format!(
        "<worksheet><sheetData><row/><row>{inline}<c t='inlineStr'><is><t>103 Pa</t></is></c></row></sheetData></worksheet>"
    );
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let names = ["_rels/.rels", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"];
    let texts = names.map(|name| std::io::read_to_string(archive.by_name(name).unwrap()).unwrap());
    let mut parts: Vec<_> = names.into_iter().zip(texts.iter().map(String::as_str)).collect();
    parts.push(("xl/worksheets/sheet1.xml", &inline));
    assert_eq!(rows(&open(zipped(&parts))), ["", RUNS_READ]);
}

#[test]
fn powers_in_ods() {
    for (up, down) in [("super 58%", "sub 58%"), ("33% 58%", "-33%")] {
        let style = |(name, position)| {
            format!(
                "<style:style style:name='T{name}'><style:text-properties style:text-position='{position}'/></style:style>"
            )
        };
        let cell = |(before, script, run, after)| {
            format!(
                "<table:table-cell><text:p><text:span text:style-name='T0'>{before}</text:span>\
                 <text:span text:style-name='T{script}'><text:span>{run}</text:span></text:span>{after}</text:p></table:table-cell>"
            )
        };
        let content = format!(
            "<x>{}<table:table><table:table-row>{}{}</table:table-row></table:table></x>",
            [(0, "0% 100%"), (1, up), (2, down)].map(style).concat(),
            RUNS.map(cell).concat(),
            cell(("10", 0, "3", " Pa"))
        );
        assert_eq!(rows(&open(zipped(&[("content.xml", &content)]))), [RUNS_READ]);
    }
}

#[test]
fn powers_in_xls() {
    // Fonts 5 and 6 are the fifth and the sixth.
    let fonts = [0, 0, 0, 0, 1, 2].map(|script| record(0x31, &[200, 0, 0, 400, script, 0, 0, 0], &[])).concat();
    let mut old = vec![fonts.clone()];
    for (column, (before, script, run, after)) in (0..).zip(RUNS) {
        let text = [before, run, after].concat();
        let runs = [2, before.len() as u8, 4 + script as u8, (before.len() + run.len()) as u8, 0];
        old.push(record(0xd6, &[0, column, 0, text.len() as u16], &[text.as_bytes(), &runs].concat()));
    }
    old.push(label(0, 5, b"103 Pa"));
    assert_eq!(rows(&open(bare_xls(0x500, &old))), [RUNS_READ]);

    // The second string turns wide in a new record, and its runs stand in a third.
    let strings = [
        record(0xfc, &[2, 0, 2, 0], b"\x03\0\x00103\x03\0\x08\x01\x001"),
        record(0x3c, &[], b"\x010\x003\0"),
        record(0x3c, &[2, 5], &[]),
    ];
    let head = [record(0x809, &[0x600, 5, 0, 0], &[]), fonts, strings.concat()].concat();
    let sheet = record(0x85, &[head.len() as u16 + 17, 0, 0], b"\x01\0S");
    let cells = [0, 1].map(|number| record(0xfd, &[0, number, 0, number, 0], &[]));
    assert_eq!(rows(&open([head, sheet, record(0x0a, &[], &[]), bare_xls(0x600, &cells)].concat())), ["103|10³"]);
}
