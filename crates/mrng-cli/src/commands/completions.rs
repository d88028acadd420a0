//! `mrng completions`

use std::io::Write;

use anyhow::Result;
use clap::{Args, CommandFactory};
use clap_complete::Shell;

use crate::Cli;
use crate::context::Context;
use crate::outcome::Outcome;

/// Print a shell's completion script
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Completions {
    /// The shell that will read the script
    shell: Shell,
}

const EXAMPLES: &str = "\
Examples:
  mrng completions bash -o mrng.bash
  mrng completions zsh -o _mrng";

impl Completions {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        // The generator panics on a write error, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "mrng", &mut script);
        let mut output = context.output()?;
        output.write_all(&script)?;
        output.finish()?;
        Ok(Outcome::Success)
    }
}
