//! `mrng verify`

mod judge;
mod report;

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueHint};
use mrng::root::Rounding;

use self::judge::Comparison;
use crate::context::Context;
use crate::input::Input;
use crate::outcome::{Outcome, note};
use crate::parse::digit_file::DigitFile;
use crate::progress::Progress;
use crate::root_args::{RootArgs, rounding};

/// Room for the most digits that a root can have, in groups and lines or in UTF-16.
const MAX_FILE_BYTES: u64 = 250_000_000;

/// Check another program's decimal digits of a root
///
/// FILE holds one number as GMP, MPFR, gmpy2, PARI/GP or bc print it: 1.7099, 0.17099e1 or the bare
/// digits 17099, on any number of lines and in any groups. Its last digit may be truncated or
/// rounded to nearest. The exit status is 1 if a digit is wrong.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Verify {
    #[command(flatten)]
    root: RootArgs,

    /// The digits to check, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,

    /// Accept only this rounding of the last digit [default: down or nearest]
    #[arg(long, value_name = "MODE", value_parser = rounding())]
    round: Option<Rounding>,
}

const EXAMPLES: &str = "\
Examples:
  mrng root 5 3 --digits 1000 -o digits.txt
  mrng verify 5 3 digits.txt
  mrng verify 5 3 digits.txt --round down";

impl Verify {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let RootArgs { radicand, degree } = self.root;
        let mut engine = context.engine()?;
        let mut output = context.output()?;
        let input = Input::open(&self.file)?.at_most(MAX_FILE_BYTES)?;
        let written = input.parse(DigitFile::parse)?;
        if written.skipped_lines > 0 {
            let lines = report::counted(written.skipped_lines, "line");
            note(format_args!("skipped {lines} of other text"));
        }

        let progress = Progress::waiting("computing the root");
        let comparison = Comparison::new(&mut engine, &radicand, degree, written)?;
        drop(progress);

        let accepted = match &self.round {
            Some(rounding) => std::slice::from_ref(rounding),
            None => &[Rounding::Down, Rounding::Nearest],
        };
        let (outcome, report) = if comparison.is_right(accepted) {
            (Outcome::Success, report::right(&comparison))
        } else {
            (Outcome::Rejected, report::wrong(&comparison))
        };
        writeln!(output, "{report}")?;
        output.finish()?;
        Ok(outcome)
    }
}
