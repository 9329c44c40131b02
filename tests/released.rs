//! What was written for the first release still works.

use serde_json::Value;

use crate::serve::Server;
use crate::support::*;

/// The old example of the library only has to build.
#[allow(dead_code)]
#[path = "released/library.rs"]
mod example;

fn shapes() -> Value {
    serde_json::from_str(&read("tests/released/shapes.json")).unwrap()
}

/// Every key of `old` is in `new`, with the same value; or with `only_kinds`, a value of the same kind.
fn is_kept(old: &Value, new: &Value, only_kinds: bool) -> bool {
    match (old, new) {
        (Value::Object(old), _) => old.iter().all(|(key, own)| is_kept(own, &new[key], only_kinds)),
        (Value::Array(old), Value::Array(new)) => {
            old.iter().all(|own| new.iter().any(|other| is_kept(own, other, only_kinds)))
        }
        _ if only_kinds => old.is_null() || std::mem::discriminant(old) == std::mem::discriminant(new),
        _ => old.as_f64().zip(new.as_f64()).map_or(old == new, |(old, new)| (old - new).abs() <= 1e-9 * old.abs()),
    }
}

#[test]
fn journals_templates_a_mapping_and_waivers_give_the_same_results() {
    let lines: Vec<Value> =
        read("tests/released/reports.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let mut changed = Vec::new();
    for batch in lines.chunk_by(|a, b| a["arguments"] == b["arguments"]) {
        let arguments: Vec<&str> =
            batch[0]["arguments"].as_array().unwrap().iter().map(|own| own.as_str().unwrap()).collect();
        let reports = check(&arguments);
        assert_eq!(reports.len(), batch.len());
        for (old, mut new) in batch.iter().map(|line| &line["report"]).zip(reports) {
            new["failed"] = new["findings"].as_array().unwrap().iter().map(|finding| finding["rule"].clone()).collect();
            let differs = |(key, own): &(&String, &Value)| !is_kept(own, &new[*key], false);
            changed.extend(
                old.as_object()
                    .unwrap()
                    .iter()
                    .filter(differs)
                    .map(|(key, own)| format!("{} {key}: {own} is {}", old["source"], new[key])),
            );
        }
    }
    assert!(changed.is_empty(), "{}", changed.join("\n"));
}

#[test]
fn specs_pass_their_tests_and_snapshots() {
    for folder in ["specs", "language", "addendum", "custom-procedure/specs"] {
        let ran = run(&[
            "spec",
            "test",
            &format!("tests/released/{folder}"),
            "--only",
            if folder == "specs" { "gost-20522" } else { "/" },
        ]);
        assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
    }
}

#[test]
fn json_keeps_its_keys() {
    for (kind, path) in [("audited", FAULTY), ("unreadable", "tests/bad-journals/unknown-key.yaml")] {
        assert!(is_kept(&shapes()[kind], &check(&[path])[0], true), "{kind}");
    }
    assert!(!is_kept(&shapes()["audited"], &shapes()["unreadable"], true));
}

#[test]
fn commands_keep_their_flags() {
    for (command, flags) in shapes()["flags"].as_object().unwrap() {
        let help = run(&command.split_whitespace().chain(["--help"]).collect::<Vec<_>>()).out;
        flags.as_array().unwrap().iter().for_each(|flag| assert_has(&help, flag.as_str().unwrap()));
    }
}

#[test]
fn routes_keep_their_answers() {
    let (server, probe) = (Server::start(), "procedure: iso-22476-2/dynamic-probing");
    let get = |route: &str| server.send(&format!("GET /{route} HTTP/1.0\nHost: OWN"), "");
    let answers = [
        ("procedures", get("api/procedures")),
        ("procedure", get("api/procedure?id=iso-22476-2/dynamic-probing")),
        ("check", server.upload("check", "p.yaml", probe)),
    ];
    for (route, answer) in answers {
        let json: Value = serde_json::from_str(answer.split_once("\r\n\r\n").unwrap().1).unwrap();
        assert!(is_kept(&shapes()[route], &json, true), "{route}: {json}");
    }
    let pages = ["", "page.css", "page.js", "api/template?id=dynamic-probing&format=csv"].map(get);
    let documents = ["passport?journal=0", "workbook", "report"].map(|route| server.upload(route, "p.yaml", probe));
    pages.iter().chain(&documents).for_each(|answer| assert_has(answer.lines().next().unwrap(), "200 OK"));
}
