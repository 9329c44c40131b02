//! Zip archives as they come in the mail.

use geoaudit::Verdict;

use crate::support::*;

fn reviewed(archive: Vec<u8>) -> Vec<(String, Verdict)> {
    let review = AUDITOR.review_bytes([("mail.zip".to_string(), archive)]);
    review.tests().iter().filter(|test| !test.is_across()).map(|test| (test.source().into(), test.verdict())).collect()
}

fn replaced(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    for at in memchr::memmem::find_iter(&bytes.clone(), old) {
        bytes[at..at + new.len()].copy_from_slice(new);
    }
    bytes
}

#[test]
fn names_are_read_as_windows_writes_them() {
    for encoding in [encoding_rs::IBM866, encoding_rs::WINDOWS_1251] {
        let archive = zipped(&[("############.yaml", read(SOUND).as_bytes())]);
        let archive = replaced(archive, b"############", &encoding.encode("Журнал\\штамп").0);
        assert_eq!(reviewed(archive), [("mail.zip/Журнал/штамп.yaml".into(), Verdict::Pass)], "{}", encoding.name());
    }
}

#[test]
fn a_damaged_member_costs_only_itself() {
    let archive = zipped(&[("a.yaml", read(SOUND).as_bytes()), ("b.yaml", read(FAULTY).as_bytes())]);
    let verdicts: Vec<Verdict> =
        reviewed(replaced(archive, b"id: PL-6", b"id: PL-5")).into_iter().map(|(_, verdict)| verdict).collect();
    assert_eq!(verdicts, [Verdict::Unreadable, Verdict::Fail]);
}

#[test]
fn a_journal_takes_its_table_from_the_archive() {
    let journal = "procedure: iso-22476-2/dynamic-probing\nprobe: DPH\nreadings: {file: blows.csv}\n";
    let archive = zipped(&[
        ("site/p.yaml", journal.as_bytes()),
        ("site/blows.csv", b"depth,blows\n0.1,5\n0.2,7\n"),
        ("__MACOSX/site/._p.yaml", b"\0"),
    ]);
    let review = AUDITOR.review_bytes([("mail.zip".to_string(), archive)]);
    assert_eq!(review.tests().iter().filter(|test| !test.is_across()).count(), 1);
    assert_eq!(review.report(&review.tests()[0]).result("total_blows").unwrap().value, 12);
}

#[test]
fn nesting_and_the_number_of_members_are_limited() {
    let nested = |depth| {
        (1..depth).fold(zipped(&[("a.yaml", read(SOUND).as_bytes())]), |inner, _| zipped(&[("in.zip", &inner)]))
    };
    assert_eq!(reviewed(nested(3)), [("mail.zip/in.zip/in.zip/a.yaml".into(), Verdict::Pass)]);
    assert_eq!(reviewed(nested(4)), [("mail.zip/in.zip/in.zip/in.zip".into(), Verdict::Unreadable)]);
    let names: Vec<String> = (0..20_001).map(|number| format!("{number}.csv")).collect();
    let members: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), &b""[..])).collect();
    assert_eq!(reviewed(zipped(&members)), [("mail.zip".into(), Verdict::Unreadable)]);
}

#[test]
fn nothing_is_unpacked_to_disk() {
    let scratch = Scratch::new();
    let path = scratch.write("deep/mail.zip", zipped(&[("../a.yaml", read(FAULTY).as_bytes())]));
    assert_eq!(
        finish(command().args(["review", &path]).current_dir(scratch.root()).env("TMPDIR", scratch.root())).status,
        1
    );
    assert_eq!(files(scratch.root()), [path]);
}

#[test]
fn check_says_which_command_reads_an_archive() {
    let scratch = Scratch::new();
    let ran = run(&["check", &scratch.write("mail.zip", zipped(&[("a.yaml", read(SOUND).as_bytes())]))]);
    assert_eq!(ran.status, 2);
    assert_has(&ran.out, "`geoaudit review` reads archives.");
}
