//! The commands, one to a file or folder.

mod bench;
mod compare;
mod completions;
mod draw;
mod generate;
mod join;
mod man;
mod paper;
mod params;
mod root;
mod test;
mod verify;

use anyhow::Result;
use clap::Subcommand;

use crate::context::Context;
use crate::outcome::Outcome;

// Each command's help is the doc comment of its arguments.
#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    Root(root::Root),
    Verify(verify::Verify),
    Compare(compare::Compare),
    Generate(generate::Generate),
    Params(params::Params),
    Join(join::Join),
    Int(draw::Int),
    Float(draw::Float),
    Sample(draw::Sample),
    Shuffle(draw::Shuffle),
    Test(test::Test),
    Paper(paper::Paper),
    Bench(bench::Bench),
    Completions(completions::Completions),
    Man(man::Man),
}

impl Command {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Root(command) => command.run(context),
            Self::Verify(command) => command.run(context),
            Self::Compare(command) => command.run(context),
            Self::Generate(command) => command.run(context),
            Self::Params(command) => command.run(context),
            Self::Join(command) => command.run(context),
            Self::Int(command) => command.run(context),
            Self::Float(command) => command.run(context),
            Self::Sample(command) => command.run(context),
            Self::Shuffle(command) => command.run(context),
            Self::Test(command) => command.run(context.with_global_pool()?),
            Self::Paper(command) => command.run(context.with_global_pool()?),
            Self::Bench(command) => command.run(context),
            Self::Completions(command) => command.run(context),
            Self::Man(command) => command.run(context),
        }
    }
}
