//! The commands, one to a file or folder.

mod completions;
mod man;

use anyhow::Result;
use clap::Subcommand;

use crate::context::Context;
use crate::outcome::Outcome;

// Each command's help is the doc comment of its arguments.
#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    Completions(completions::Completions),
    Man(man::Man),
}

impl Command {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Completions(command) => command.run(context),
            Self::Man(command) => command.run(context),
        }
    }
}
