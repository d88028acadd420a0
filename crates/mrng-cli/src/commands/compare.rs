//! `mrng compare`

use std::io::Write;

use anyhow::Result;
use clap::Args;
use mrng::Params;
use mrng::root::{MAX_DIGITS, Radicand};

use crate::context::Context;
use crate::outcome::Outcome;
use crate::parse::number::within;
use crate::progress::Progress;

/// Turn two roots into bits, as each block of the stream is made
///
/// Each decimal position gives 1 if the root of A has the greater digit there, 0 if it has the
/// lesser, and nothing if the two are equal.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Compare {
    /// The first radicand
    #[arg(allow_hyphen_values = true)]
    a: Radicand,

    /// The second radicand
    #[arg(allow_hyphen_values = true)]
    b: Radicand,

    /// The degree of both roots
    #[arg(long, value_name = "N", value_parser = within(1, u32::MAX))]
    degree: u32,

    /// Decimals of each root
    #[arg(long, value_name = "K", value_parser = within(1, MAX_DIGITS))]
    #[arg(default_value_t = Params::DEFAULT_DIGITS)]
    digits: usize,

    /// Leading decimals to drop
    #[arg(long, value_name = "D", value_parser = within(0, MAX_DIGITS - 1))]
    #[arg(default_value_t = Params::DEFAULT_DISCARD)]
    discard: usize,
}

const EXAMPLES: &str = "\
Examples:
  mrng compare 5 17 --degree 3
  mrng compare 2 3 --degree 2 --digits 20 --discard 0";

impl Compare {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let Self {
            a,
            b,
            degree,
            digits,
            discard,
        } = self;
        let mut engine = context.engine()?;
        let mut output = context.output()?;
        let progress = Progress::waiting("computing the roots");
        let bits = mrng::compare_with(&mut engine, a, b, degree, digits, discard)?;
        drop(progress);
        writeln!(output, "{bits}")?;
        output.finish()?;
        Ok(Outcome::Success)
    }
}
