//! What the tests of the whole workspace share.

#![forbid(unsafe_code)]

#[cfg(doctest)]
mod manual;

use std::io::{self, Write};

use mrng::Backend;
use sha2::{Digest, Sha256};

/// The back ends that this CPU has. Standard error gets a line that says which `test` runs on, and
/// which it cannot.
pub fn available_backends(test: &str) -> Vec<Backend> {
    let (available, missing): (Vec<Backend>, _) = Backend::ALL
        .iter()
        .partition(|backend| backend.is_available());
    let names = |backends: &[Backend]| {
        backends
            .iter()
            .map(Backend::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let line = format!(
        "{test}: run on {}; NOT run, as this CPU lacks them, on {}\n",
        names(&available),
        names(&missing)
    );
    // The test harness hides what `eprintln!` writes in a test that passes.
    io::stderr()
        .write_all(line.as_bytes())
        .expect("standard error is open");
    available
}

/// `bytes` in lower-case hexadecimal.
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The SHA-256 of `text`, in hexadecimal.
pub fn sha256(text: &str) -> String {
    hex(&Sha256::digest(text))
}
