//! Runs the `mrng` binary as a user would.

mod help;
mod support;
