//! How formulas read in a calculation, and what `explain` shows. The numbers are worked by hand.

use crate::support::*;

const SPEC: &str = r#"procedure: trial
title: Trial
use: [{part: layer, prefix: top_, label: {en: Top, ru: Верх}, mark: t}]
inputs:
  d: {unit: mm, symbol: d}
  p: {unit: MPa, symbol: p}
  wet: {type: flag, label: {en: Wet, ru: Влажно}}
  finish: {choices: {matt: {ru: матовая}, gloss: {ru: глянец}}, label: {en: Finish, ru: Отделка}}
  gloss: {unit: "%", symbol: G, forms: {under: {written: "<{bound}", label: {en: less than, ru: менее}}}}
  log:
    label: Log
    columns: {t: {unit: s, symbol: t, label: Time}, y: {unit: mm, symbol: y}}
functions:
  doubled: {of: [x], value: if x > 0 then 2 * x else 0, symbol: f, label: Twice}
lookups:
  wait:
    clause: table t
    takes: {damp: {unit: flag, label: {en: Damp, ru: Сыро}}}
    gives: {time: h}
    rows: [[yes, 4], [no, 2]]
tables:
  log: {columns: {off: "polynomial_residuals(t, y, 1)"}}
  late:
    from: log
    where: t > 1 s
    label: Late
    columns: {third: {value: y / 3, round: 0.1}}
    show: [third, y]
  grid: {range: {of: at, from: 0, to: d, step: 2 mm}, show: [at]}
results:
  size: {value: d, round: 0.1, leeway: 10 % * d}
rules:
  thin: {ours: plausibility, require: d < 5 mm, message: Thick.}
"#;
const JOURNAL: &str = "procedure: made-up/trial\nd: 4\np: 2\nwet: no\nfinish: matt\ngloss: <5\ntop_size: 1
reported: {size: 4.3}\nlog: |\n  t,y\n  1,1\n  2,5\n  3,3\n";

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("specs/made-up/standard.yaml", "title: Made up\nedition: 1\n");
    scratch.write("specs/made-up/parts/layer.yaml", "inputs: {size: {unit: mm, symbol: d_10, label: Grain size}}");
    scratch.write("specs/made-up/trial.yaml", SPEC);
    scratch.write("T.yaml", JOURNAL);
    scratch
}

/// Each name or formula with some of what `explain` prints for it, whatever the spacing.
#[track_caller]
fn assert_explains(lang: &str, cases: &[(&str, &str)]) {
    let scratch = scratch();
    let wrong = cases.iter().filter_map(|(name, part)| {
        let ran = run(&["explain", "--lang", lang, "--specs", &scratch.path("specs"), &scratch.path("T.yaml"), name]);
        let text = (ran.out + &ran.err).split_whitespace().collect::<Vec<_>>().join(" ");
        (!text.contains(part)).then(|| format!("{name}: no `{part}` in: {text}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn units_are_built_from_the_operands_and_printed_as_in_a_book() {
    assert_explains(
        "en",
        &[
            ("d / p^2", ": 1 mm/MPa²"),
            ("d * 2 N*m", "d·(2 N·m)"),
            ("5 kN/(m*s) * 1 s", "5 kN/(m·s)"),
            ("(0 - d) / 2 mm", ": −2"),
        ],
    );
    assert_explains("ru", &[("d / p^2", ": 1 мм/МПа²")]);
}

#[test]
fn a_result_without_a_unit_stays_in_si_for_programs() {
    let report = judged_by("inputs: {p: {unit: kPa}}\nresults: {square: p^2}", "p: 2", &[]);
    assert_eq!(report["results"]["square"]["value"], 4e6);
}

#[test]
fn brackets_stand_only_where_they_are_needed() {
    assert_explains(
        "en",
        &[
            ("sqrt(pi)", "= √π"),
            ("pi * d^2 / 2 * (d + d / 3)", "= π·d²·(d + d/3)/2"),
            ("d / size", "= 4 mm / 4 mm"),
            ("5 * d / 1", "= 5·d = 5 · 4 mm"),
            ("within(2 mm, d, 5 % * d)", "2 mm = d ± 5 % Here: 2 mm = 4 mm ± 5 %"),
            ("last(running_integral(log.t, log.y))", "∫ y dt so far"),
            ("thin", "passed Condition: d < 5 mm Here: 4 mm < 5 mm"),
        ],
    );
}

#[test]
fn a_calculation_says_which_columns_rows_and_branches() {
    assert_explains(
        "en",
        &[
            ("max(log.t) - min(late.t)", "max(t in [log]) − min(t in [late])"),
            ("slope(log.t, log.y where log.t > 1 s)", "(y against t, over the rows where t > 1 s)"),
            ("solve(x, 0, 9, if x < 1 then x - 3 else 2 * x - 4)", "x − 3 if x < 1; else 2·x − 4"),
            ("log.2.off", "less the fitted 3 mm. The points: 1 s → 1 mm; 2 s → 5 mm; 3 s → 3 mm"),
            ("doubled(d) + d", "= f(d) + d = 8 mm + 4 mm Twice: f(d) = 2·d = 2 · 4 mm = 8 mm"),
            ("sum(doubled(log.y))", "Twice: f(y) = 2·y if y > 0; else 0"),
            ("top_size", "Top: grain size [top_size]: d10,t = 1 mm"),
        ],
    );
}

#[test]
fn conditions_are_told_in_the_readers_language() {
    assert_explains(
        "ru",
        &[
            ("if not wet then 1 else 2", "Здесь «влажно» — нет"),
            ("not wet or gloss < 100 %", "«влажно» — нет или G < 100 % Здесь: «влажно» — нет "),
            ("finish == 'gloss'", "«отделка» — «глянец» Здесь: «отделка» — «матовая»"),
            ("known(stated(d))", "в журнале есть d"),
            ("wait(false)", "по табл. t при «сыро» = нет"),
            ("form(gloss) == under", "вид записи G — «менее»"),
        ],
    );
}

#[test]
fn explain_takes_every_kind_of_name() {
    assert_explains(
        "en",
        &[
            ("late", "№ third y t off mm y, mm t, s mm 1 1.7 5 2 2 2 1.0 3 3 -1 t Time"),
            ("log.off", "1 -1 2 2 3 -1"),
            ("grid.2.at", "2 mm From 0 To d = 4 mm In steps of 2 mm"),
            ("wait", "yes 4 h no 2 h"),
            ("d-top_size", ": 3 mm"),
            ("d-p", "cannot subtract a length and a pressure"),
            ("gloss", "G = <5"),
            ("reported:size", "4.3 mm Reported at"),
            ("reported:size", "Further leeway: 10 %·d = 0.4 mm"),
        ],
    );
}

#[test]
fn with_no_rule_of_a_standard_our_own_checks_are_counted() {
    let scratch = scratch();
    let ran = run(&["check", "--specs", &scratch.path("specs"), &scratch.path("T.yaml")]);
    assert_has(&ran.out, "no breach found in 1 of our own 1 checks");
}

#[test]
fn lint_says_where_the_label_of_a_range_goes() {
    assert_has(&run(&["spec", "lint", &scratch().path("specs")]).out, "inside `range`");
}

#[test]
fn a_formula_says_which_rows_it_means() {
    let page = run(&["show", "language/tables", "--specs", "tests/language", "--markdown"]).out.replace('\\', "");
    for part in ["mean(p)", "mean(p, over [deep])", "(p in row 3 of [primer])", "“primer + paint”"] {
        assert_has(&page, part);
    }
}

#[test]
fn a_lookup_in_two_keys_shows_both_steps_and_where_it_ends() {
    let scratch = Scratch::new();
    let rest = "solids: 2.5\nprimer: |\n  depth,hold\n  1,100\n  2,100\n  3,100\n";
    let journal = |warmth| scratch.write("T.yaml", format!("procedure: language/tables\nwarmth: {warmth}\n{rest}"));
    let sheet = run(&["explain", "--specs", "tests/language", &journal(12), "share"]).out;
    let sheet = sheet.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_has(&sheet, "1.5 from (T: 10 °C; G: 2) → 1 and (T: 10 °C; G: 3) → 2; 5.5 from (T: 20 °C; G: 2) → 3");
    assert_has(&run(&["check", "--specs", "tests/language", &journal(21)]).out, "outside a table or curve");
}
