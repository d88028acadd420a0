//! The `mrng` command.

#![forbid(unsafe_code)]

mod choice;
mod commands;
mod context;
mod encoder;
mod input;
mod outcome;
mod output;
mod parse;
mod progress;
mod report_args;
mod root_args;
mod stream_args;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Command;
use crate::context::Context;

/// Exact digits of nth roots, and the random stream that comparing them gives
///
/// The stream is the Mathematical Random Number Generator (MRNG) of Skliar, Monge, Gapper and
/// Oviedo. It is the same on every machine. It is not fit for cryptography.
#[derive(Debug, Parser)]
#[command(name = "mrng", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    context: Context,
}

const AFTER_HELP: &str = "\
Examples:
  mrng root 2 2 --digits 50
  mrng generate --decimals 1000
  mrng int 1 6 --count 10 --seed 42

Exit status:
  0  success, or the reader closed the pipe
  1  `verify` found a difference, or `test` rejected the data
  2  bad usage, bad input, or output that could not be written";

fn main() -> ExitCode {
    let Cli { command, context } = Cli::parse();
    outcome::exit_code(command.run(&context))
}
