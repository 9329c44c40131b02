//! The specs and the web page are embedded, so a change among them must rebuild the binary.

fn main() {
    println!("cargo::rerun-if-changed=specs");
    println!("cargo::rerun-if-changed=engine/desk/page");
}
