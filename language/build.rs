//! Cargo cannot see that the folder `base` is embedded, so it is told here.

fn main() {
    println!("cargo::rerun-if-changed=base");
}
