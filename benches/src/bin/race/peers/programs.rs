//! The programs that the race runs, each built when a row first needs it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use crate::Outcome;

pub(crate) fn project() -> &'static Path {
    let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
    benches.parent().expect("the package is in a workspace")
}

/// Where `benches/build-peers` keeps what it built.
pub(crate) fn peers_folder() -> Outcome<PathBuf> {
    let folder = env::var_os("MRNG_PEERS").ok_or("start the race with benches/race")?;
    Ok(folder.into())
}

/// `mrng`, built with default flags. It lands beside this program, which is a release build too.
pub(crate) fn mrng() -> Outcome<PathBuf> {
    static BUILT: OnceLock<()> = OnceLock::new();
    if BUILT.get().is_none() {
        let mut cargo = Command::new(env!("CARGO"));
        // The packages and features are those of `benches/race`, so that mrng-root is not built again.
        let packages = "--package mrng-benches --package mrng-cli --features mrng-benches/peers";
        cargo.args(format!("build --quiet --release {packages} --bin mrng").split(' '));
        output(cargo.current_dir(project()).stderr(Stdio::inherit()))?;
        BUILT.get_or_init(|| ());
    }
    Ok(env::current_exe()?.with_file_name("mrng"))
}

pub(crate) fn flint_root() -> Outcome<PathBuf> {
    peer("flint", "flint-root")
}

pub(crate) fn baseline() -> Outcome<PathBuf> {
    peer("baseline", "mrng-baseline")
}

fn peer(name: &str, program: &str) -> Outcome<PathBuf> {
    let folder = peers_folder()?;
    let mut build = Command::new(project().join("benches/build-peers"));
    output(build.arg(&folder).arg(name).stderr(Stdio::inherit()))?;
    Ok(folder.join("bin").join(program))
}

/// What a command writes, if it succeeds.
pub(crate) fn output(command: &mut Command) -> Outcome<Vec<u8>> {
    let output = command.output();
    let output = output.map_err(|error| format!("{command:?} did not start: {error}"))?;
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed, {}: {message}", output.status).into());
    }
    Ok(output.stdout)
}
