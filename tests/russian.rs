//! With `--lang ru`, nothing is English but the names that a user types.

use crate::support::{Ran, Scratch, assert_has, command, files, finish, run};

fn in_russian(arguments: &[&str]) -> Ran {
    run(&[arguments, &["--lang", "ru"]].concat())
}

/// The Latin words that follow one another, outside quotes and the lines quoted from a file.
fn english(text: &str) -> Vec<String> {
    let is_quoted =
        |line: &&str| line.split_once('│').is_some_and(|(number, _)| number.trim().parse::<usize>().is_ok());
    let own: String = text.lines().filter(|line| !is_quoted(line)).map(|line| format!("{line} ¶ ")).collect();
    let unquoted: String = own.split(['`', '«', '»']).step_by(2).collect::<Vec<_>>().join(" ¶ ");
    let words: Vec<&str> = unquoted.split(' ').collect();
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|letter| letter.is_ascii_alphabetic());
    let is_phrase = |[first, second]: &&[&str; 2]| {
        let second = second.trim_end_matches(['.', ',', ':', ';', '?']);
        is_word(first) && is_word(second) && second == second.to_lowercase() && !["geoaudit", "spec"].contains(first)
    };
    words.array_windows().filter(is_phrase).map(|pair| pair.join(" ")).collect()
}

#[track_caller]
fn assert_russian(ran: &Ran) {
    let text = format!("{}{}", ran.out, ran.err);
    assert!(text.contains(|letter| matches!(letter, 'а'..='я')), "{text}");
    assert_eq!(english(&text), Vec::<String>::new(), "{text}");
}

#[test]
fn the_check_can_fail() {
    assert_eq!(english("× unknown key `a b`\n 3 │ title: Made up\n совет: geoaudit spec test"), ["unknown key"]);
}

#[test]
fn bad_journals() {
    for path in files("tests/bad-journals") {
        assert_russian(&in_russian(&["check", &path]));
    }
}

#[test]
fn bad_specs() {
    let ran = in_russian(&["spec", "lint", "tests/bad-specs"]);
    assert_russian(&ran);
    for path in files("tests/bad-specs").iter().filter(|path| !path.ends_with("/standard.yaml")) {
        assert_has(&ran.out, path);
    }
}

/// The commands that a page of help lists.
fn commands(help: &str) -> Vec<&str> {
    let lines = help.lines().skip_while(|line| *line != "Команды:").skip(1).take_while(|line| !line.is_empty());
    lines.filter_map(|line| line.split_whitespace().next()).filter(|name| *name != "help").collect()
}

#[test]
fn the_help_of_every_command() {
    let (top, spec) = (in_russian(&[]).err, run(&["--lang=ru", "spec", "-h"]).out);
    let help = finish(command().env("GEOAUDIT_LANG", "ru").arg("--help")).out;
    assert_has(&top, "не указана команда");
    let mut all = vec![vec![]];
    all.extend(commands(&help).into_iter().map(|name| vec![name]));
    all.extend(commands(&spec).into_iter().map(|name| vec!["spec", name]));
    assert!(all.len() > 20);
    for (words, flag) in all.iter().flat_map(|words| [(words, "-h"), (words, "--help")]) {
        let ran = in_russian(&[&words[..], &[flag]].concat());
        assert_eq!(ran.status, 0);
        assert_has(&ran.out, "Вызов: geoaudit");
        assert_russian(&ran);
    }
}

#[test]
fn the_flag_outweighs_the_environment() {
    let ran = finish(command().env("GEOAUDIT_LANG", "ru").args(["list", "-h", "--lang", "en"]));
    assert_has(&ran.out, "Usage: geoaudit list [OPTIONS]");
}

#[test]
fn usage_errors() {
    for (arguments, said) in [
        ("chek", "неизвестная команда `chek` совет: Возможно, имелось в виду `check`?"),
        ("check a --strct", "аргумент `--strct` совет: Возможно, имелось в виду `--strict`?"),
        ("check", "не указаны обязательные аргументы: `<ПУТЬ>...`"),
        ("check a -f jsn", "значение `jsn` для `--format <ФОРМАТ>` совет: Возможно, имелось в виду `json`?"),
        ("check a --map", "для `--map <ФАЙЛ>` не указано значение"),
        ("check a -j many", "значение `many` для `--jobs <ЧИСЛО>`"),
        ("check a --strict --strict", "`--strict` можно указать только один раз"),
        ("spec test --watch --update", "`--watch` нельзя указывать вместе с `--update`"),
    ] {
        let ran = run(&["--lang=ru"].into_iter().chain(arguments.split(' ')).collect::<Vec<_>>());
        assert_eq!((ran.status, ran.out.as_str()), (2, ""));
        assert_has(&ran.err, said);
        assert_russian(&ran);
    }
}

#[test]
fn errors_of_the_system() {
    let scratch = Scratch::new();
    let absent = scratch.path("absent.yaml");
    assert_has(&in_russian(&["check", &absent]).out, "нет такого файла или папки");
    assert_has(&in_russian(&["list", "--specs", &absent]).err, "нет такого файла или папки");
    assert_has(&in_russian(&["check", &absent, "--map", scratch.root()]).err, "это папка, а не файл");
}

#[test]
fn the_tools_of_an_editor() {
    let scratch = Scratch::new();
    let root = scratch.root();
    assert_russian(&in_russian(&["spec", "new", "made-up/trial", "-o", root]));
    for tool in ["lint", "test", "mutate", "slips"] {
        assert_russian(&in_russian(&["spec", tool, root]));
    }
    let tests = "journal: {}\ncases:\n  - {name: пусто, expect: {verdict: pass, says: ничего}}\n";
    scratch.write("made-up/trial.test.yaml", tests);
    let wrong = in_russian(&["spec", "test", root]);
    assert_has(&wrong.out, "НЕ ПРОЙДЕН made-up/trial@1: пусто");
    assert_has(&wrong.out, "ожидалось pass");
    // `says` is looked for in the English messages, so those alone are shown in English.
    assert_eq!(english(wrong.out.split("× says").next().unwrap()), Vec::<String>::new());
    assert_russian(&in_russian(&["spec", "coverage", root]));
}

#[test]
fn the_tests_in_a_rulebook() {
    let page = in_russian(&["show", "gost-20276/plate-load"]).out;
    let tests: Vec<&str> = page.lines().filter(|line| line.trim().starts_with("Тесты")).collect();
    assert!(tests.iter().any(|line| line.contains(" plate-load.test.yaml:")), "{page}");
    assert_eq!(english(&tests.join("\n")), Vec::<String>::new());
}
