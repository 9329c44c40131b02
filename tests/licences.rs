//! Every dependency, for every platform, can be used under a permissive licence.

use std::process::Command;

use serde_json::Value;

use crate::support::finish;

const PERMISSIVE: [&str; 12] = [
    "0BSD",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "BSL-1.0",
    "CC0-1.0",
    "ISC",
    "MIT",
    "MIT-0",
    "Unicode-3.0",
    "Unlicense",
    "Zlib",
];

fn is_permissive(expression: &str) -> bool {
    let allowed = |part: &spdx::LicenseReq| part.license.id().is_some_and(|id| PERMISSIVE.contains(&id.name));
    spdx::Expression::parse_mode(expression, spdx::ParseMode::LAX).is_ok_and(|expression| expression.evaluate(allowed))
}

#[test]
fn the_check_can_fail() {
    assert_eq!(
        ["MIT OR GPL-3.0-only", "MIT AND GPL-3.0-only", "AGPL-3.0-only", ""].map(is_permissive),
        [true, false, false, false]
    );
}

#[test]
#[ignore = "downloads the crates of other platforms"]
fn dependencies_are_permissive() {
    let ran = finish(Command::new(env!("CARGO")).args(["metadata", "--format-version", "1", "--locked"]));
    let metadata: Value = serde_json::from_str(&ran.out).expect(&ran.err);
    let packages = metadata["packages"].as_array().unwrap();
    let others = packages.iter().filter(|package| !is_permissive(package["license"].as_str().unwrap_or_default()));
    let others: Vec<String> = others.map(|package| format!("{}: {}", package["name"], package["license"])).collect();
    assert!(packages.len() > 1 && others.is_empty(), "{others:#?}");
}
