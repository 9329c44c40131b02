//! Templates, empty and filled.

use std::process::Command;

use calamine::{Reader, Xlsx};

use crate::support::*;

fn fill(example: &str, target: &str, lang: &str) {
    let procedure = check(&[example])[0]["procedure"].as_str().unwrap().to_string();
    let ran = run(&["template", &procedure, "--from", example, "-o", target, "--lang", lang]);
    assert_eq!(ran.status, 0, "{}", ran.err);
}

fn outcome_of(path: &str) -> serde_json::Value {
    outcome(&audit(path, std::fs::read(path).unwrap()))
}

#[test]
fn every_example_reads_the_same_from_every_form() {
    let scratch = Scratch::new();
    for (number, example) in files("examples/journals").iter().enumerate() {
        for (lang, ending) in
            ["en", "ru"].into_iter().flat_map(|lang| ["xlsx", "csv", "yaml"].map(|ending| (lang, ending)))
        {
            let target = scratch.path(&format!("{number}-{lang}.{ending}"));
            fill(example, &target, lang);
            assert_eq!(outcome_of(&target), outcome_of(example), "{example} as {lang} {ending}");
        }
    }
}

#[test]
fn an_empty_template_reads_and_never_passes() {
    let scratch = Scratch::new();
    for (number, id) in journal_procedures().enumerate() {
        for (lang, ending) in [("en", "xlsx"), ("ru", "xlsx"), ("en", "csv"), ("ru", "csv"), ("ru", "yaml")] {
            let target = scratch.path(&format!("{number}-{lang}.{ending}"));
            assert_eq!(run(&["template", id, "-o", &target, "--lang", lang]).status, 0);
            let report = audit(&target, std::fs::read(&target).unwrap());
            assert!(
                report["verdict"] == "incomplete" && report["notes"] == serde_json::json!([]),
                "{id} as {lang} {ending}: {report}"
            );
        }
    }
}

/// Filled in cell by cell, as a person would, without any of the program's own writing.
#[test]
fn a_template_filled_in_by_hand_checks_with_no_flags() {
    let scratch = Scratch::new();
    let path = scratch.path("blank.xlsx");
    run(&["template", "iso-22476-2/dynamic-probing", "-o", &path, "--lang", "ru"]);
    assert_has(&unzipped(&std::fs::read(&path).unwrap(), "xl/worksheets/sheet1.xml"), "<dataValidation type=\"list\"");
    let range = calamine::open_workbook::<Xlsx<_>, _>(&path).unwrap().worksheet_range("Журнал").unwrap();
    let rows: Vec<String> =
        range.rows().map(|row| row.iter().map(ToString::to_string).collect::<Vec<_>>().join("|")).collect();
    let text = rows.join("\n").replace("Тип зонда *|", "Тип зонда *|DPM");
    assert_has(&text, "Глубина, м *|Число ударов *|");
    let report = audit("filled.xlsx", workbook(&[("Журнал", &format!("{text}\n0.1|5\n0.2|8"))], |_| {}));
    assert_eq!(
        (report["verdict"].as_str(), report["results"]["total_blows"]["value"].as_i64()),
        (Some("pass"), Some(13))
    );
}

#[test]
#[ignore = "needs LibreOffice"]
fn workbooks_saved_again_by_libreoffice_in_russian_read_the_same() {
    let (scratch, profile) = (Scratch::new(), Scratch::new());
    let setting = r#"<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>ru-RU</value></prop></item>"#;
    profile.write(
        "user/registrymodifications.xcu",
        format!(
            r#"<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">{setting}</oor:items>"#
        ),
    );
    let mut originals = vec![scratch.write("formatted.xlsx", crate::sheets::formatted())];
    for (number, example) in files("examples/journals").iter().enumerate() {
        originals.push(scratch.path(&format!("{number}.xlsx")));
        fill(example, &originals[number + 1], "ru");
    }
    for (filter, ending, count) in [
        ("xlsx", "xlsx", originals.len()),
        ("ods", "ods", originals.len()),
        ("xls", "xls", originals.len()),
        ("csv:Text - txt - csv (StarCalc):59,34,34", "csv", 1),
    ] {
        let mut office = Command::new("soffice");
        office.arg(format!("-env:UserInstallation=file://{}", profile.root())).args([
            "--headless",
            "--convert-to",
            filter,
            "--outdir",
            &scratch.path("saved"),
        ]);
        assert_eq!(finish(office.args(&originals[..count])).status, 0);
        for original in &originals[..count] {
            let saved = original.replace(scratch.root(), &scratch.path("saved")).replace("xlsx", ending);
            assert_eq!(outcome_of(&saved), outcome_of(original), "{saved}");
        }
    }
    // The decimal comma shows that the Russian locale was in force.
    assert!(std::fs::read(scratch.path("saved/formatted.csv")).unwrap().windows(4).any(|text| text == b"0,05"));
}
