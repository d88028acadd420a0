//! Runs the `mrng` binary as a user would.

mod bench;
mod draw;
mod generate;
mod help;
mod join;
#[cfg(target_os = "linux")]
mod limits;
#[cfg(unix)]
mod output;
mod params;
mod root;
mod statistics;
mod support;
mod vectors;
mod verify;
