//! `mrng man`

use anyhow::Result;
use clap::{Args, CommandFactory};

use crate::Cli;
use crate::context::Context;
use crate::outcome::Outcome;

/// Print the manual page, in roff
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Man {}

const EXAMPLES: &str = "\
Examples:
  mrng man -o mrng.1";

impl Man {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let mut output = context.output()?;
        clap_mangen::Man::new(Cli::command()).render(&mut output)?;
        output.finish()?;
        Ok(Outcome::Success)
    }
}
