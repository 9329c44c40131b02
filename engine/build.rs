//! The specs are embedded, so a change among them must rebuild the binary.

fn main() {
    println!("cargo::rerun-if-changed=specs");
}
