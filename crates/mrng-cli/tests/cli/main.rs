//! Runs the `mrng` binary as a user would.

mod bench;
mod draw;
#[cfg(target_os = "linux")]
mod existing_file;
mod flags;
mod fractional;
mod generate;
mod help;
mod join;
#[cfg(target_os = "linux")]
mod limits;
mod ordinary_files;
#[cfg(unix)]
mod output;
mod params;
mod pasted;
mod pipes;
mod remainder;
mod root;
mod statistics;
mod support;
mod vectors;
mod verify;
mod verify_layouts;
mod verify_text;
