//! `mrng float`

use anyhow::Result;
use clap::Args;

use super::Values;
use crate::context::Context;
use crate::outcome::Outcome;

/// Draw numbers from 0 up to, but not including, 1
///
/// Without --seed, --first-prime, --permutation or --params, a fresh seed is taken and printed to
/// standard error.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Float {
    #[command(flatten)]
    values: Values,
}

const EXAMPLES: &str = "\
Examples:
  mrng float --count 5 --seed 42";

impl Float {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        self.values
            .print(context, |generator| Ok(generator.draw_float()))
    }
}
