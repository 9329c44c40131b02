//! `spec slips` finds a gap in a spec, and the editor's other tools know the rule that closes it.

use crate::support::*;

const SPEC: &str = "
edition: 1
inputs:
  width: {unit: mm, range: '> 0', required: true}
  cubes:
    columns:
      load: {unit: kN, range: '> 0', plausible: '[100, 900]', required: true}
results:
  strength: {value: max(cubes.load) / width^2, unit: MPa}
";
const CLOSED: &str = "
rules:
  cubes-agree: {ours: consistency, title: Cubes agree, require: max(cubes.load) <= 1.15 * min(cubes.load), message: They differ.}
  usual-width: {ours: plausibility, title: A usual width, require: 50 mm <= width <= 300 mm, message: It is rare.}
";
const TESTS: &str = "
journal: {width: 100, cubes: [{load: 280}, {load: 290}, {load: 300}], reported: {strength: 30}}
cases:
  - {name: sound, expect: {strength: 30}}
";

fn folder(spec: &str, tests: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("demo/cube.yaml", spec);
    scratch.write("demo/cube.test.yaml", tests);
    scratch
}

#[test]
fn a_gap_is_listed_until_it_is_closed() {
    let open = folder(SPEC, TESTS);
    let ran = run(&["spec", "slips", open.root()]);
    assert_eq!(ran.status, 1, "{}", ran.err);
    // 820 kN for 280 kN on 100 cm² is within the plausible range; 920 kN for 290 kN is not.
    assert_has(&ran.out, "cubes.load, row 1: digits swapped: strength 30 MPa → 82 MPa");
    assert_has(&ran.out, "width × 10: field in a wrong unit: strength 30 MPa → 0.3 MPa");
    assert_has(&ran.out, "demo/cube@1: 5 of");
    assert_eq!(run(&["spec", "slips", open.root(), "--at-most", "50"]).status, 0);

    let closed = folder(&format!("{SPEC}{CLOSED}"), TESTS);
    let ran = run(&["spec", "slips", closed.root(), "--only", "cube", "--seed", "7"]);
    assert_eq!(ran.status, 0, "{}", ran.out);
    assert_has(&ran.out, "demo/cube@1: 0 of");
}

#[test]
fn a_base_journal_that_does_not_pass_proves_nothing() {
    let ran = run(&["spec", "slips", folder(SPEC, &TESTS.replace("width: 100, ", "")).root()]);
    assert_eq!(ran.status, 1);
    assert_has(&ran.out, "not tried, as the base journal of its tests does not pass");
}

#[test]
fn our_own_rules_are_shown_as_ours_and_need_tests() {
    let (editions, closed) = (folder(SPEC, TESTS), folder(&format!("{SPEC}{CLOSED}"), TESTS));
    editions.write("demo/cube@2.yaml", format!("extends: 1\nin_force: 2030-01-01{CLOSED}"));
    let diff = run(&["spec", "diff", "demo/cube@1", "demo/cube@2", "--specs", editions.root()]).out;
    assert_has(&diff, "Our check of consistency: Cubes agree [rules.cubes-agree]: added");
    assert_has(&diff, "Our check of plausibility: A usual width");
    assert_has(&run(&["spec", "coverage", closed.root()]).out, "cubes-agree is never seen to fail");
    assert_eq!(run(&["spec", "test", closed.root(), "--update"]).status, 0);
    assert_has(&run(&["spec", "mutate", closed.root()]).out, "cubes-agree: `1.15` →");
}
