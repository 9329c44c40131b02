//! The command line's contract: verdicts, exit statuses, options, and how it stops.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::json;

use crate::support::*;

#[test]
fn exit_status_follows_the_worst_journal() {
    assert_eq!(run(&["check", SOUND]).status, 0);
    assert_eq!(run(&["check", SOUND, FAULTY]).status, 1);
    assert_eq!(run(&["check", FAULTY, "no-such-file.yaml"]).status, 2);
}

#[test]
fn a_bad_file_never_stops_a_batch() {
    let reports = check(&["tests/bad-journals/not-yaml.yaml", "no-such-file.yaml", SOUND]);
    assert_eq!(
        reports.iter().map(|report| &report["verdict"]).collect::<Vec<_>>(),
        ["unreadable", "unreadable", "pass"]
    );
    assert_has(reports[0]["error"].as_str().unwrap(), "not-yaml.yaml:3:6");
}

#[test]
fn json_holds_the_contract() {
    let report = &check(&[FAULTY])[0];
    assert_eq!(
        json!([report["format"], report["id"], report["procedure"], report["edition"]]),
        json!([1, "PL-7", "gost-20276/plate-load", "1999"])
    );
    // (1 − 0.35²) · 0.79 · 797.885 mm / 35.62 mm/MPa
    assert!((report["results"]["modulus"]["value"].as_f64().unwrap() - 15.528_173).abs() < 1e-5);
    assert_eq!(
        json!([report["results"]["modulus"]["unit"], report["results"]["modulus"]["display"]]),
        json!(["MPa", "15.5 MPa"])
    );
    assert_eq!(report["tables"]["steps"][2]["creep"], 0.24);
    let failure = finding(report, "step-stabilized");
    assert_eq!(json!([failure["clause"], failure["severity"], failure["outcome"]]), json!(["5.4.2", "error", "fail"]));
    let location = &failure["location"];
    let line = read(FAULTY).lines().nth(location["line"].as_u64().unwrap() as usize - 1).unwrap().to_string();
    assert_eq!(&line[location["column"].as_u64().unwrap() as usize - 1..], "5.20");
}

#[test]
fn missing_inputs_never_pass() {
    let scratch = Scratch::new();
    let without = |name: &str| {
        scratch
            .write("j.yaml", read(SOUND).lines().filter(|line| !line.starts_with(name)).collect::<Vec<_>>().join("\n"))
    };
    let optional = without("wire_diameter");
    assert_eq!((check(&[&optional])[0]["verdict"].as_str(), run(&["check", &optional]).status), (Some("pass"), 0));
    assert_eq!(finding(&check(&[&optional])[0], "gauge-wire")["missing"], json!(["wire_diameter"]));
    assert_eq!(run(&["check", "--strict", &optional]).status, 1);
    let required = without("liquidity_index");
    assert_eq!(check(&[&required])[0]["verdict"], "incomplete");
    assert_has(&run(&["check", &required]).out, "Required, and missing: liquidity index (liquidity_index)");
}

#[test]
fn a_default_in_a_branch_not_taken_is_not_assumed() {
    let scratch = Scratch::new();
    let spec =
        "edition: 1\ninputs: {a: {}, b: {default: 5}}\nrules: {low: {require: (a otherwise b) < 1, message: High}}";
    scratch.write("specs/demo/one.yaml", spec);
    let assumed = |fields: &str| {
        let journal = scratch.write("j.yaml", format!("procedure: demo/one\n{fields}"));
        let report = check(&[&journal, "--specs", &scratch.path("specs")]).remove(0);
        (report["verdict"].clone(), report["assumed"].as_object().unwrap().len())
    };
    assert_eq!([assumed("a: 2"), assumed("")], [("fail".into(), 0), ("fail".into(), 1)]);
}

#[test]
fn set_replaces_a_value_and_says_so() {
    let report = &check(&[SOUND, "--set", "pit_width=120 cm"])[0];
    assert_has(finding(report, "pit-size")["message"].as_str().unwrap(), "1.2 m");
    assert_has(report["notes"][0].as_str().unwrap(), "where the journal has 1.8");
    assert_has(&run(&["check", SOUND, "--set", "pit_widht=2"]).out, "Did you mean `pit_width`?");
}

#[test]
fn json_journals_read_like_yaml() {
    let journal = r#"{"procedure": "iso-22476-2/dynamic-probing", "id": "007", "probe": "DPH",
        "readings": [{"depth": 0.1, "blows": 5}, {"depth": "20 cm", "blows": 7, "remark": "a \"stone\""}]}"#;
    let report = audit("j.json", journal);
    assert_eq!(
        json!([report["id"], report["results"]["total_blows"]["value"], report["results"]["final_depth"]["value"]]),
        json!(["007", 12, 0.2])
    );
}

#[test]
fn the_edition_follows_the_date_unless_it_is_named() {
    let edition =
        |heading: &str| audit("j.yaml", format!("{heading}\nkind: physical\nvalues: [1, 2, 3]"))["edition"].clone();
    assert_eq!(edition("procedure: gost-20522/characteristic-value\ndate: 31.12.2023"), "2012");
    assert_eq!(edition("procedure: gost-20522/characteristic-value\ndate: 2024-01-01"), "2012-a1");
    assert_eq!(edition("procedure: gost-20522/characteristic-value"), "2012-a1");
    assert_eq!(edition("procedure: gost-20522/characteristic-value@2012\ndate: 2025-01-01"), "2012");
}

#[test]
fn a_specs_folder_overrides_without_a_rebuild() {
    let scratch = Scratch::new();
    scratch.write("gost-20276/parts/plate.yaml", read("specs/gost-20276/parts/plate.yaml").replace("0.1 mm", "0.3 mm"));
    assert_eq!(run(&["check", FAULTY, "--specs", scratch.root()]).status, 0);
    assert_eq!(finish(command().args(["check", FAULTY]).env("GEOAUDIT_SPECS", scratch.root())).status, 0);
    assert_ne!(check(&[FAULTY, "--specs", scratch.root()])[0]["spec_digest"], check(&[FAULTY])[0]["spec_digest"]);
}

#[test]
fn a_broken_spec_is_never_blamed_on_the_journal() {
    let scratch = Scratch::new();
    let journal = scratch.write("j.yaml", "procedure: language/logic\nb: yes\ndivisor: 0");
    assert_eq!(run(&["check", &journal, "--specs", "tests/language"]).status, 2);
    let report = &check(&[&journal, "--specs", "tests/language"])[0];
    assert_eq!(json!([report["verdict"], finding(report, "ratio-small")["outcome"]]), json!(["incomplete", "error"]));
}

#[test]
fn threads_and_lists_give_the_same_output() {
    let one = run(&["check", "-f", "json", "-j", "1", "examples/journals"]).out;
    assert_eq!(one, run(&["check", "-f", "json", "-j", "3", "examples/journals"]).out);
    let mut child =
        command().args(["check", "-f", "json", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(files("examples/journals").join("\r\n").as_bytes()).unwrap();
    assert_eq!(one.as_bytes(), child.wait_with_output().unwrap().stdout);
}

#[test]
fn a_folder_accounts_for_every_file() {
    let scratch = Scratch::new();
    scratch.write("a.yaml", "procedure: iso-22476-2/dynamic-probing\nprobe: DPH\nreadings: {file: data/blows.csv}");
    scratch.write("data/blows.csv", "depth;blows\n0,1;5\n0,2;6\n");
    scratch.write("scan.pdf", "%PDF");
    let ran = run(&["check", scratch.root()]);
    assert_eq!(ran.status, 0, "{}", ran.out);
    assert_has(&ran.out, "Total blows 11");
    assert_has(&ran.out, "Files passed over as no journals: 1");
    assert_eq!(run(&["check", Scratch::new().root()]).status, 2);
}

#[test]
fn a_folder_gives_its_web_pages_but_not_our_passports() {
    let scratch = Scratch::new();
    scratch.write(
        "probe.htm",
        "<html><p>Procedure: iso-22476-2/dynamic-probing<p>Probe: DPH\
         <table><tr><td>depth<td>blows<tr><td>0.1<td>5<tr><td>0.2<td>6</table>",
    );
    scratch.write("junit.xml", "<?xml version='1.0'?><testsuites/>");
    run(&["report", scratch.root(), "-o", &format!("{}/out", scratch.root())]);
    let ran = run(&["check", scratch.root()]);
    assert_eq!(ran.status, 0, "{}", ran.out);
    assert_has(&ran.out, "Total blows 11");
    assert_has(&ran.out, "Files passed over as no journals: 3");
}

#[test]
fn completions_name_the_commands() {
    assert_has(&run(&["completions", "bash"]).out, "explain");
}

#[cfg(unix)]
#[test]
fn links_cannot_loop_or_lead_out() {
    let (scratch, elsewhere) = (Scratch::new(), Scratch::new());
    scratch.write("a.yaml", "procedure: iso-22476-2/dynamic-probing\nreadings: {file: b.txt}");
    std::os::unix::fs::symlink(elsewhere.write("b.csv", "depth,blows\n0.1,5"), scratch.path("b.txt")).unwrap();
    std::os::unix::fs::symlink(scratch.root(), scratch.path("loop")).unwrap();
    scratch.write("z.yaml", read(SOUND));
    let reports = check(&[scratch.root()]);
    assert_has(reports[0]["error"].as_str().unwrap(), "not a file in or below the journal's folder");
    assert_has(reports[1]["error"].as_str().unwrap(), "leads back to a folder above it");
    assert_eq!(reports[2]["verdict"], "pass");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_a_message() {
    let ran = finish(command().args(["check", SOUND]).stdout(std::fs::File::create("/dev/full").unwrap()));
    assert_eq!(ran.status, 2);
    assert_has(&ran.err, "No space left");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran = finish(command().arg("check").args([SOUND; 400]).stdout(writer));
    assert_eq!((ran.status, ran.err.as_str()), (141, ""));
}

#[cfg(unix)]
#[test]
fn an_interrupt_leaves_no_file() {
    for (verb, name) in [("report", "out"), ("check", "out.txt")] {
        let scratch = Scratch::new();
        // The list on standard input stays open, so the command is still at work.
        let mut child = command()
            .args([verb, "-", "-o", &scratch.path(name)])
            .stdin(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        writeln!(child.stdin.as_ref().unwrap(), "{SOUND}").unwrap();
        while std::fs::read_dir(scratch.root()).unwrap().count() == 0 {
            std::thread::yield_now();
        }
        finish(std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]));
        let said: Vec<String> = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap).collect();
        assert_has(&said.concat(), "Interrupted");
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert_eq!(std::fs::read_dir(scratch.root()).unwrap().count(), 0);
    }
}

#[test]
fn no_file_is_overwritten_unasked() {
    let scratch = Scratch::new();
    let mine = scratch.write("mine.yaml", read(SOUND));
    scratch.write("index.html", "mine");
    for arguments in [
        &["template", "plate-load", "-o", &mine][..],
        &["check", FAULTY, "-o", &mine],
        &["report", FAULTY, "-o", scratch.root()],
        // What is being read is spared even from --force.
        &["check", &mine, "-o", &mine, "--force"],
        &["template", "plate-load", "--from", &mine, "-o", &mine, "--force"],
    ] {
        assert_eq!(run(arguments).status, 2, "{arguments:?}");
        assert_eq!(
            (read(&mine), read(scratch.path("index.html")), files(scratch.root()).len()),
            (read(SOUND), "mine".into(), 2)
        );
    }
    assert_eq!(run(&["template", "plate-load", "-o", &mine, "--force"]).status, 0);
    assert_ne!(read(&mine), read(SOUND));
}
