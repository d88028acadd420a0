//! `root`, `compare` and `generate` against the results of GMP and MPFR.

use std::fs;

use serde_json::Value;

use crate::support::{Folder, Run, mrng, sha256};

fn entries(name: &str) -> Vec<Value> {
    let path = format!(
        "{}/../../tests/vectors/{name}.json",
        env!("CARGO_MANIFEST_DIR")
    );
    let entries: Vec<Value> = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
    assert!(!entries.is_empty());
    entries
}

fn plain(value: &Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), str::to_owned)
}

#[test]
fn roots() {
    for entry in entries("roots") {
        let [radicand, degree, digits, base] =
            ["radicand", "degree", "digits", "base"].map(|key| plain(&entry[key]));
        let arguments = format!("root {radicand} {degree} --digits {digits} --base {base}");
        assert_eq!(
            sha256(&mrng(&arguments).text()),
            entry["sha256"],
            "{arguments}"
        );
    }
}

#[test]
fn comparisons() {
    for entry in entries("operator") {
        let [a, b, degree, digits, discard] =
            ["a", "b", "degree", "digits", "discard"].map(|key| plain(&entry[key]));
        let arguments =
            format!("compare {a} {b} --degree {degree} --digits {digits} --discard {discard}");
        assert_eq!(
            sha256(&mrng(&arguments).text()),
            entry["sha256"],
            "{arguments}"
        );
    }
}

#[test]
fn streams() {
    for entry in entries("streams") {
        let generate = |amount: &str| {
            let arguments = format!("generate --start-block {} {amount}", entry["start_block"]);
            let options = entry["options"].as_object().unwrap().iter();
            let options = options
                .map(|(name, value)| format!("--{}={}", name.replace('_', "-"), plain(value)));
            let folder = Folder::new();
            Run::of(folder.command(&arguments).args(options), b"").text()
        };
        assert_eq!(
            sha256(&generate(&format!("--blocks {}", entry["blocks"]))),
            entry["sha256"]
        );
        assert_eq!(generate("--bits 64").trim_end(), entry["head"]);
        assert_eq!(
            generate("--bytes 8 --format hex").trim_end(),
            entry["first_bytes"]
        );
        assert_eq!(
            generate("--decimals 20").trim_end(),
            entry["first_decimals"]
        );
    }
}
