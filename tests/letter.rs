//! The folder that a review writes: the letter, the register, the index and the passports.

use calamine::{Data, Reader};

use crate::support::*;

fn sheet(path: &str, name: &str) -> Vec<Vec<Data>> {
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(path).unwrap();
    assert!(book.worksheet_formula(name).unwrap().is_empty());
    book.worksheet_range(name).unwrap().rows().map(<[Data]>::to_vec).collect()
}

#[test]
fn the_letter_gives_clause_journal_cell_and_remedy_in_either_language() {
    let en = [
        "1. Error: GOST 20276-99, 5.4.2",
        "PL-3 plate-PL-3.xlsx, sheet “Journal”, C59",
        "What to do:",
        "To supply",
        "What was not checked",
        "GOST 20276.1-2020",
    ];
    let ru = [
        "1. Нарушение: ГОСТ 20276-99, п. 5.4.2",
        "PL-3 plate-PL-3.xlsx, лист «Journal», C59",
        "Что сделать:",
        "Просим представить",
        "Что не проверялось",
        "ГОСТ 20276.1-2020",
    ];
    for (lang, parts) in [("en", en), ("ru", ru)] {
        let scratch = Scratch::new();
        assert_eq!(run(&["review", "examples/programme/submission", "-o", scratch.root(), "--lang", lang]).status, 1);
        let letter = words_of(&scratch.path("letter.docx"));
        parts.iter().for_each(|part| assert_has(&letter, part));
        for foreign in ["--", "`", "geoaudit", "gost-20", "iso-22476", "step-stabilized", "examples/", "plate_modulus"]
        {
            assert!(!letter.contains(foreign), "{foreign} is in {letter}");
        }
        assert_has(&read(scratch.path("index.html")), "PL-3.html\">PL-3</a>");
        assert!(scratch.path("passports/PL-3.remarks.xlsx").parse::<std::path::PathBuf>().unwrap().exists());
    }
}

#[test]
fn the_register_has_a_row_per_test_with_claimed_and_recomputed_results() {
    let scratch = Scratch::new();
    let wrong = scratch.write("a.yaml", read(SOUND).replace("modulus: 15.7", "modulus: 19.7"));
    run(&["review", &wrong, PROBES, "-o", &scratch.path("out")]);
    let rows = sheet(&scratch.path("out/register.xlsx"), "Tests");
    assert_eq!(
        rows[1..5].iter().map(|row| format!("{} {}", row[0], row[1])).collect::<Vec<_>>(),
        ["PL-6 FAIL", "DP1/1 PASS: with warnings", "DP2/1 FAIL", "DP3/1 PASS: with warnings"]
    );
    assert_eq!(rows[1][8..10], [Data::String("Deformation modulus, MPa".into()), Data::Float(19.7)]);
    assert!(matches!(rows[1][10], Data::Float(modulus) if (modulus - 15.7).abs() < 0.05));
}

#[test]
fn users_text_stays_text() {
    let scratch = Scratch::new();
    let id = "=1+1 </w:t><b>&{{ 7 * 7 }}";
    let journal = scratch.write("a.yaml", read(FAULTY).replace("id: PL-7", &format!("id: \"{id}\\u0001\"")));
    let decisions = scratch.write("d.yaml", "letter: {to: \"<i>Lab</i>\\nTown\"}");
    run(&["review", &journal, "--decisions", &decisions, "-o", &scratch.path("out")]);
    let letter = words_of(&scratch.path("out/letter.docx"));
    assert!(letter.contains(id) && letter.contains("<i>Lab</i>") && !letter.contains('\u{1}'), "{letter}");
    assert!(sheet(&scratch.path("out/register.xlsx"), "Remarks")[1][4].to_string().starts_with(id));
    assert!(!read(scratch.path("out/index.html")).contains("</w:t>"));
}

#[test]
fn an_earlier_letter_is_kept_and_is_no_journal() {
    let scratch = Scratch::new();
    scratch.write("a.yaml", read(FAULTY));
    let out = scratch.path("out");
    run(&["review", scratch.root(), "-o", &out]);
    let letter = std::fs::read(scratch.path("out/letter.docx")).unwrap();
    scratch.write("a.yaml", read(SOUND));
    assert_has(&run(&["review", scratch.root(), "-o", &out]).err, "exists already");
    assert_has(&run(&["review", scratch.root(), "-o", &out, "--force", "--since", &out]).err, "which is being read");
    assert_eq!(std::fs::read(scratch.path("out/letter.docx")).unwrap(), letter);
    assert_eq!(
        review(&[&scratch.path("out/letter.docx"), &scratch.path("out/register.xlsx")]),
        Vec::<serde_json::Value>::new()
    );
}

#[test]
fn a_passport_sets_formulas_as_the_standard_does_and_follows_its_form() {
    let scratch = Scratch::new();
    run(&["report", FAULTY, "examples/journals/niiosp-1975/collapse.yaml", "-o", scratch.root(), "--lang", "ru"]);
    let pages: Vec<String> = files(scratch.root()).iter().filter(|path| path.ends_with(".html")).map(read).collect();
    let short = |part: &str| pages.iter().any(|page| page.split("<details").next().unwrap().contains(part));
    assert!(short("<i>E</i> = (1 − <i>ν</i><sup>2</sup>)·<i>K</i><sub>p</sub>·<i>K</i><sub>1</sub>·<i>D</i>·"));
    assert!(short("Паспорт испытаний просадочного грунта в компрессионном приборе"));
    assert!(!short("Лист расчёта") && pages.iter().all(|page| !page.split("<script").next().unwrap().contains("==")));
}
