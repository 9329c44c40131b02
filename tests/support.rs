//! Running the binary, and reading what it prints.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use geoaudit::Auditor;
use serde_json::{Value, json};

pub const BINARY: &str = env!("CARGO_BIN_EXE_geoaudit");
pub const SOUND: &str = "examples/journals/gost-20276/plate-load.yaml";
pub const FAULTY: &str = "examples/journals/gost-20276/plate-load-unstable.yaml";
pub const PROBES: &str = "examples/ags/probes.ags";

pub static AUDITOR: LazyLock<Auditor> = LazyLock::new(Auditor::new);

pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn command() -> Command {
    let mut command = Command::new(BINARY);
    command.env_remove("GEOAUDIT_SPECS").env_remove("GEOAUDIT_LANG");
    command
}

pub fn finish(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran { status: output.status.code().unwrap_or(-1), out: text(output.stdout), err: text(output.stderr) }
}

pub fn run(arguments: &[&str]) -> Ran {
    finish(command().args(arguments))
}

/// The procedures that judge a journal, as against those across journals.
pub fn journal_procedures() -> impl Iterator<Item = &'static str> {
    let across =
        ["gost-20522/element-values", "iso-22476-2/probe-hammers", "submission/instruments", "submission/repeated-ids"];
    AUDITOR.procedures().filter(move |id| !across.contains(id))
}

/// The JSON lines of `review`.
pub fn review(arguments: &[&str]) -> Vec<Value> {
    let ran = finish(command().args(["review", "--format", "json"]).args(arguments));
    assert!(ran.status < 2 || !ran.out.is_empty(), "{}", ran.err);
    ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The line of the journal with this id.
pub fn journal<'a>(lines: &'a [Value], id: &str) -> &'a Value {
    lines.iter().find(|line| line["id"] == id).unwrap_or_else(|| panic!("no journal {id}"))
}

/// The JSON lines of `check`.
pub fn check(arguments: &[&str]) -> Vec<Value> {
    let ran = finish(command().args(["check", "--format", "json"]).args(arguments));
    assert!(!ran.out.is_empty(), "{}", ran.err);
    ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The report on a journal of a made-up procedure, given without its name and title.
pub fn judged_by(spec: &str, journal: &str, arguments: &[&str]) -> Value {
    let scratch = Scratch::new();
    scratch.write("specs/made-up/standard.yaml", "title: Made up\nedition: 1\n");
    scratch.write("specs/made-up/trial.yaml", format!("procedure: trial\ntitle: Trial\n{spec}"));
    let journal = scratch.write("T.yaml", format!("procedure: made-up/trial\n{journal}"));
    let report = check(&[&["--specs", &scratch.path("specs"), &journal], arguments].concat()).remove(0);
    assert_ne!(report["verdict"], "unreadable", "{}", report["error"]);
    report
}

/// The report on a file's one journal, through the library.
pub fn audit(name: &str, content: impl Into<Vec<u8>>) -> Value {
    let reports = AUDITOR.check_bytes(name, content);
    assert_eq!(reports.len(), 1);
    serde_json::from_str(&reports[0].to_json()).unwrap()
}

/// What must not depend on the form that a journal is kept in.
pub fn outcome(report: &Value) -> Value {
    assert_ne!(report["verdict"], "unreadable", "{}", report["error"]);
    fn rounded(value: &Value) -> Value {
        match value {
            Value::Number(number) => format!("{:.9e}", number.as_f64().unwrap()).into(),
            Value::Array(items) => items.iter().map(rounded).collect(),
            Value::Object(entries) => entries.iter().map(|(key, value)| (key.clone(), rounded(value))).collect(),
            other => other.clone(),
        }
    }
    let findings = report["findings"].as_array().unwrap().iter();
    let findings: Vec<_> =
        findings.map(|finding| json!([finding["rule"], finding["outcome"], finding["message"]])).collect();
    rounded(&json!([
        report["id"],
        report["verdict"],
        report["rules"],
        report["results"],
        report["tables"],
        report["assumed"],
        findings
    ]))
}

pub fn finding<'a>(report: &'a Value, rule: &str) -> &'a Value {
    let found = report["findings"].as_array().unwrap().iter().find(|finding| finding["rule"] == rule);
    found.unwrap_or_else(|| panic!("no finding of {rule} in {report}"))
}

pub fn has_finding(report: &Value, rule: &str) -> bool {
    report["findings"].as_array().unwrap().iter().any(|finding| finding["rule"] == rule)
}

pub fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(path).unwrap()
}

/// The files in and below a folder, in order.
pub fn files(folder: impl AsRef<Path>) -> Vec<String> {
    let entries = walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().map(Result::unwrap);
    entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.path().display().to_string()).collect()
}

pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Scratch {
        Scratch(tempfile::Builder::new().prefix("scratch").tempdir().unwrap())
    }

    pub fn root(&self) -> &str {
        self.0.path().to_str().unwrap()
    }

    pub fn path(&self, name: &str) -> String {
        format!("{}/{name}", self.root())
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        let path = PathBuf::from(self.path(name));
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
        self.path(name)
    }
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    let squeezed = |text: &str| text.split_whitespace().filter(|word| *word != "│").collect::<Vec<_>>().join(" ");
    assert!(squeezed(text).contains(&squeezed(part)), "`{part}` is not in:\n{text}");
}

/// A workbook from rows of cells: numbers where they parse as such, unless they start with `'`.
pub fn workbook(sheets: &[(&str, &str)], mut finish: impl FnMut(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, rows) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(rows.lines()) {
            for (column, cell) in (0..).zip(line.split('|').map(str::trim)).filter(|(_, cell)| !cell.is_empty()) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write_number(row, column, number),
                    Err(_) => sheet.write_string(row, column, cell.trim_start_matches('\'')),
                }
                .unwrap();
            }
        }
        finish(sheet);
    }
    workbook.save_to_buffer().unwrap()
}

/// The text of one part of a zip archive.
pub fn unzipped(bytes: &[u8], name: &str) -> String {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    std::io::read_to_string(archive.by_name(name).unwrap()).unwrap()
}

/// The words of a Word document, or the strings of a workbook.
pub fn words_of(path: &str) -> String {
    let part = if path.ends_with(".docx") { "word/document.xml" } else { "xl/sharedStrings.xml" };
    let xml = unzipped(&std::fs::read(path).unwrap(), part).replace("</w:p>", " ").replace("</si>", " ");
    let text: String = xml.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect();
    quick_xml::escape::unescape(&text).unwrap().into()
}

pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive
            .start_file(
                *name,
                zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored),
            )
            .unwrap();
        std::io::Write::write_all(&mut archive, bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A zip archive of text parts, with one text replaced by another.
pub fn rezipped(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let mut copy = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let part = archive.by_index(index).unwrap();
        copy.start_file(part.name().unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut copy, std::io::read_to_string(part).unwrap().replace(old, new).as_bytes())
            .unwrap();
    }
    copy.finish().unwrap().into_inner()
}
