//! Using geoaudit as a library: `cargo run --example library -- JOURNAL`.

use geoaudit::{Auditor, Outcome};

fn main() {
    let path = std::env::args().nth(1).unwrap_or("examples/journals/gost-20276/plate-load-unstable.yaml".into());
    for report in Auditor::new().check_file(&path) {
        println!("{}: {}", report.id().unwrap_or(&path), report.verdict().name());
        for finding in report.findings().iter().filter(|finding| finding.outcome == Outcome::Fail) {
            let place = finding.location().map(|location| location.to_string()).unwrap_or_default();
            println!("  {place} {} {}", finding.clause, finding.message);
        }
        if let Some(modulus) = report.result("modulus") {
            println!("  modulus: {}", modulus.display);
        }
    }
}
