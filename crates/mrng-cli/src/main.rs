//! The `mrng` command.

#![forbid(unsafe_code)]

mod choice;
mod commands;
mod context;
mod encoder;
mod input;
mod memory;
mod number;
mod outcome;
mod output;

mod progress;
mod report_args;
mod root_args;
mod settings;
mod stream_args;

use std::process::ExitCode;

use anyhow::Result;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, CommandFactory, FromArgMatches, Parser};

use crate::commands::Command;
use crate::context::Context;
use crate::outcome::Outcome;
use crate::output::Output;

/// Exact digits of nth roots, and the random stream that comparing them gives
///
/// The stream is the Mathematical Random Number Generator (MRNG) of Skliar, Monge, Gapper and
/// Oviedo (arXiv:1211.5052). It is the same on every machine. It is not fit for cryptography.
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
  0  success
  1  `verify` found a difference, or `test` rejected the data
  2  bad usage, bad input, too little memory, or output that could not be written
A reader that closes the pipe does not change the status.";

fn main() -> ExitCode {
    outcome::exit_code(match Cli::try_parse().or_else(retry_as_number) {
        Ok(Cli { command, context }) => command.run(&context),
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        Err(help) => print_help(&help),
    })
}

/// clap knows `-1000` for a number, but takes `-1_000` or `-1/2` for an option `-1`. To let
/// every argument start with a hyphen from the outset would swallow `-oFILE` and misspelt options.
fn retry_as_number(mistake: clap::Error) -> Result<Cli, clap::Error> {
    let argument = mistake.get(ContextKind::InvalidArg);
    let starts_number = |text: String| text == "-." || text.parse::<i8>().is_ok();
    let is_number = argument.is_some_and(|text| starts_number(text.to_string()));
    if mistake.kind() != ErrorKind::UnknownArgument || !is_number {
        return Err(mistake);
    }
    let widen = |arg: Arg| {
        let is_signed = arg.is_allow_negative_numbers_set() || arg.is_allow_hyphen_values_set();
        arg.allow_hyphen_values(is_signed)
    };
    let lenient = Cli::command().mut_subcommands(|command| command.mut_args(widen));
    Cli::from_arg_matches(&lenient.try_get_matches()?)
}

/// Left to itself, clap ignores a failure to write the help or the version.
fn print_help(help: &clap::Error) -> Result<Outcome> {
    let output = Output::stdout()?;
    help.print().map_err(|error| output.named(&error))?;
    Ok(Outcome::Success)
}
