//! Tells the race where the GMP that it links is, so that it can check which build that is.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Set by `rustc-wrapper`.
    println!("cargo::rustc-check-cfg=cfg(baseline)");
    if let Ok(folder) = std::env::var("DEP_GMP_LIB_DIR") {
        println!("cargo::rustc-env=GMP_LIB_DIR={folder}");
    }
}
