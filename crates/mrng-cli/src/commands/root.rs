//! `mrng root`

use std::io::Write;

use anyhow::Result;
use clap::Args;
use mrng::root::{Base, MAX_DIGITS, Rounding};

use crate::choice::one_of;
use crate::context::Context;
use crate::outcome::Outcome;
use crate::parse::number::within;
use crate::progress::Progress;
use crate::root_args::{RootArgs, rounding};

/// Print the exact digits of an nth root
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Root {
    #[command(flatten)]
    root: RootArgs,

    /// Digits after the point
    #[arg(long, value_name = "K", value_parser = within(0, MAX_DIGITS))]
    digits: usize,

    /// The base of the result; P is always decimal
    #[arg(long, default_value_t)]
    #[arg(value_parser = one_of::<Base>(&["2", "10", "16"]))]
    base: Base,

    /// Towards zero, to the nearest with ties to even, or away from zero
    #[arg(long, value_name = "MODE", default_value_t, value_parser = rounding())]
    round: Rounding,
}

const EXAMPLES: &str = "\
Examples:
  mrng root 5 3 --digits 50
  mrng root -0.51 7 --digits 20 --round nearest
  mrng root 2 2 --digits 1e6 --base 16 -o sqrt2.txt";

impl Root {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let RootArgs { radicand, degree } = self.root;
        let mut engine = context.engine()?;
        let mut output = context.output()?;
        let progress = Progress::waiting("computing the root");
        let root = engine.root_with(radicand, degree, self.digits, self.base, self.round)?;
        drop(progress);
        writeln!(output, "{root}")?;
        output.finish()?;
        Ok(Outcome::Success)
    }
}
