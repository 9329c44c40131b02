//! Files that are each just past, or far past, one limit.

use std::path::Path;

use geoaudit::fuzzing::zipped;

/// The bare records of a workbook whose 30,000 cells show one shared string of 8000 letters.
fn one_text_in_many_cells() -> Vec<u8> {
    let record = |kind: u16, data: &[u8]| [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat();
    let (begin, end) = (|part| record(0x0809, &[0, 6, part, 0, 0, 0, 0, 0]), record(0x000a, &[]));
    let strings =
        record(0x00fc, &[&[0, 0, 0, 0, 1, 0, 0, 0][..], &8000u16.to_le_bytes(), &[0], &[b'a'; 8000]].concat());
    let head = |start: usize| {
        let sheet = record(0x0085, &[&(start as u32).to_le_bytes()[..], b"\0\0\x01\0A"].concat());
        [begin(5), sheet, strings.clone(), end.clone()].concat()
    };
    let cells = (0..30_000u16).flat_map(|row| record(0x00fd, &[&row.to_le_bytes()[..], &[0; 8]].concat()));
    [head(head(0).len()), begin(0x10), cells.collect(), end.clone()].concat()
}

/// Each limit's name, and the arguments that run into it.
pub fn cases(folder: &Path) -> Vec<(&'static str, Vec<String>)> {
    let check = |name: &str, bytes: &[u8]| {
        std::fs::write(folder.join(name), bytes).unwrap();
        vec!["check".into(), folder.join(name).display().to_string()]
    };
    let huge = check("huge.csv", b"");
    std::fs::File::create(&huge[1]).unwrap().set_len(300 << 20).unwrap();
    // An archive that declares 2 GiB: the size stands 24 bytes into its directory entry.
    let mut bomb = zipped("xl/workbook.xml", b"").unwrap();
    let entry = bomb.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[entry + 24..entry + 28].copy_from_slice(&(2u32 << 30).to_le_bytes());
    let mut wide = rust_xlsxwriter::Workbook::new();
    wide.add_worksheet().write(0, 0, 1).unwrap().write(1_048_575, 16_383, 1).unwrap();
    let cell = r#"<table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"/>"#;
    let repeated = format!(
        r#"<table:table table:name="A"><table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row></table:table>"#
    );
    let aliases: String = (1..40).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}]\n", level - 1)).collect();
    std::fs::create_dir_all(folder.join("deep")).unwrap();
    check(
        "deep/brackets.yaml",
        format!("edition: 1\nvalues:\n  a: {}1{}", "(".repeat(100), ")".repeat(100)).as_bytes(),
    );
    let doubling: String =
        (1..40).map(|level| format!("  f{level}: {{of: [x], value: f{0}(x) + f{0}(x)}}\n", level - 1)).collect();
    check(
        "deep/functions.yaml",
        format!("edition: 1\nvalues: {{a: f39(1)}}\nfunctions:\n  f0: {{of: [x], value: x}}\n{doubling}").as_bytes(),
    );
    let probes_under = |head: String| {
        let rows: String = (0..5000).map(|at| format!("P{at},0.1,5\nP{at},0.2,7\n")).collect();
        format!("Procedure,dynamic-probing\nProbe class,DPH\n{head}\nProbe No.,\"Depth, m\",Blows\n{rows}")
    };
    let show =
        |id: &str| ["show", id, "--specs", &folder.join("deep").display().to_string()].map(String::from).to_vec();
    let styled =
        |styles: String| zipped("xl/styles.xml", format!("<styleSheet>{styles}</styleSheet>").as_bytes()).unwrap();
    let deciding = |name: &str, text: String| {
        ["review", "examples/ags/probes.ags", "--decisions", &check(name, text.as_bytes())[1]]
            .map(String::from)
            .to_vec()
    };
    let long_name = zipped(&format!("{}.csv", "a".repeat(2000)), b"a").unwrap();
    let (reason, journals) = ("Made up ".repeat(10_000), "P1, ".repeat(2000));
    vec![
        ("file size", huge),
        ("unpacked size", check("bomb.xlsx", &bomb)),
        ("sheet extent, xlsx", check("wide.xlsx", &wide.save_to_buffer().unwrap())),
        (
            "cells, xlsx",
            check(
                "full.xlsx",
                &zipped("xl/worksheets/sheet1.xml", "<c><v>1</v></c>".repeat(4_100_000).as_bytes()).unwrap(),
            ),
        ),
        ("styles, xlsx", check("styles.xlsx", &styled("<xf/>".repeat(200_001)))),
        (
            "a number format, xlsx",
            check("format.xlsx", &styled(format!("<numFmt formatCode='{}'/>", "0".repeat(2000)))),
        ),
        ("a text that many cells share, xls", check("shared.xls", &one_text_in_many_cells())),
        ("a member's name, zip", vec!["review".into(), check("name.zip", &long_name).remove(1)]),
        (
            "remarks on a whole submission",
            deciding("remarks.yaml", format!("remarks: [{}]", "{text: Made up}, ".repeat(201))),
        ),
        (
            "a reason that many journals share",
            deciding(
                "waiver.yaml",
                format!("[{{rule: no-gaps, reason: {reason}, agreed_by: Designer, journals: [{journals}]}}]"),
            ),
        ),
        ("sheet extent, ods", check("repeated.ods", &zipped("content.xml", repeated.as_bytes()).unwrap())),
        ("columns, csv", check("wide.csv", "a,".repeat(2000).as_bytes())),
        ("rows, csv", check("long.csv", "1,2,3,4,5,6,7,8\n".repeat(5_000_001).as_bytes())),
        ("lines of prose, csv", check("prose.csv", "The rods were checked\n".repeat(100_001).as_bytes())),
        (
            "labels side by side, csv",
            check("labels.csv", format!("{}\n\n", "rod check,".repeat(1000)).repeat(300).as_bytes()),
        ),
        (
            "a field that many journals share, csv",
            check("field.csv", probes_under(format!("Site,{}\n", "Made up ".repeat(20_000))).as_bytes()),
        ),
        (
            "labels that many journals share, csv",
            check("shared.csv", probes_under("The rods were checked\n".repeat(2500)).as_bytes()),
        ),
        ("values, yaml", check("long.yaml", format!("[{}]", "1,".repeat(8_000_001)).as_bytes())),
        ("nested values, yaml", check("nested.yaml", format!("{}x\n", "- ".repeat(20)).repeat(1_000_000).as_bytes())),
        ("nesting", check("deep.yaml", "[".repeat(100).as_bytes())),
        ("aliases", check("aliases.yaml", format!("a0: &a0 [x]\n{aliases}").as_bytes())),
        ("formula brackets", show("deep/brackets")),
        ("formula size", show("deep/functions")),
    ]
}
