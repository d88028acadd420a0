//! `mrng root`

mod remainder;

use anyhow::{Result, ensure};
use clap::Args;
use mrng::root::{Base, MAX_DIGITS, Request, Rounding};

use crate::choice;
use crate::context::Context;
use crate::number::within;
use crate::outcome::Outcome;
use crate::progress::Progress;
use crate::root_args::Operands;

/// Print the exact digits of an nth root
///
/// The result is P^(1/N), rounded once. P may be negative if N is odd, or in lowest terms has an odd
/// numerator.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Root {
    #[command(flatten)]
    operands: Operands,

    /// Digits after the point [default: 50]
    #[arg(long, value_name = "K", value_parser = within(0, MAX_DIGITS))]
    #[arg(allow_negative_numbers = true)]
    digits: Option<usize>,

    /// Digits in all, with an exponent as in 1.414e0, in place of --digits
    #[arg(long, value_name = "S", value_parser = within(1, MAX_DIGITS))]
    #[arg(allow_negative_numbers = true, conflicts_with = "digits")]
    significant: Option<usize>,

    /// The base of the result; P is decimal unless it starts with 0x or 0b
    #[arg(long, default_value_t, value_parser = choice::base())]
    base: Base,

    /// down is towards zero, and up away from it. Of the three that take the nearest, nearest
    /// sends ties to even, half-up away from zero, and half-down towards it
    #[arg(long, value_name = "MODE", default_value_t, value_parser = choice::rounding())]
    round: Rounding,

    /// Print the integer root of an integer and, on a second line, what is left, as mpz_rootrem
    /// gives them
    #[arg(long)]
    remainder: bool,

    /// Print an object with `root`, `exact` and `ternary`: the sign of the result minus the true
    /// root
    #[arg(long)]
    json: bool,
}

const EXAMPLES: &str = "\
Examples:
  mrng root 5 3
  mrng root -8/27 3 --significant 5 --round floor --json
  mrng root 2 -2 --digits 20 --round nearest
  mrng root 1.05 365/91 --significant 12 --round nearest
  mrng root 1000003 3 --remainder
  mrng root 0xff 2 --significant 8 --base 16
  mrng root 2 2 --digits 1e6 -o sqrt2.txt
  mrng root @sqrt2.txt 2 --digits 20";

impl Root {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let request = self.request();
        ensure!(
            !self.remainder || self.is_truncated_to_an_integer(),
            "--remainder truncates the root to an integer; drop --digits, --significant and --round"
        );
        let Operands { radicand, degree } = self.operands;
        let engine = context.engine()?;
        let output = context.output()?;
        let radicand = radicand.read()?;

        let progress = Progress::of_root();
        let mut engine = engine.with_progress(progress.hook());
        if self.remainder {
            let report = remainder::report(&mut engine, (radicand, degree), self.base, self.json)?;
            drop(progress);
            output.finish_with(report)?;
            return Ok(Outcome::Success);
        }
        let root = engine.root_as(radicand, degree.numerator(), request)?;
        drop(engine);
        drop(progress);

        // The text may take a gigabyte, so it is not copied. Nothing in it needs an escape.
        let text = root.as_str();
        if self.json {
            let (exact, ternary) = (root.is_exact(), root.ternary() as i8);
            output.finish_with(format_args!(
                r#"{{"root": "{text}", "exact": {exact}, "ternary": {ternary}}}"#
            ))?;
        } else {
            output.finish_with(text)?;
        }
        Ok(Outcome::Success)
    }

    fn request(&self) -> Request {
        let precision = match (self.digits, self.significant) {
            (Some(count), _) => Request::digits(count),
            (_, Some(count)) => Request::significant(count),
            (None, None) => Request::default(),
        };
        let power = self.operands.degree.denominator();
        precision.base(self.base).rounding(self.round).power(power)
    }

    fn is_truncated_to_an_integer(&self) -> bool {
        matches!(self.digits, None | Some(0))
            && self.significant.is_none()
            && self.round == Rounding::Down
    }
}
