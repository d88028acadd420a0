//! `mrng verify`

mod digits;
mod guesses;
mod judge;
mod meaning;
mod report;
mod strays;

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context as _, Result, ensure};
use clap::{Args, ValueHint};
use mrng::root::{Base, MAX_DIGITS, Rounding};
use mrng_read::{DigitFile, pasted};

use self::judge::Judge;
use crate::choice;
use crate::context::Context;
use crate::input::Input;
use crate::number;
use crate::outcome::{Outcome, note};
use crate::progress::Progress;
use crate::root_args::Operands;

/// Room for the most digits that a root can have, in groups and lines or in UTF-16.
const MAX_FILE_BYTES: u64 = MAX_DIGITS as u64 * 5 / 2;

/// Check another program's digits of a root
///
/// FILE holds one number as GMP, MPFR, Python, PARI/GP, Mathematica or bc print it: 1.7099,
/// 0.17099e1, the bare digits 17099 or an OEIS b-file, on any number of lines and in any groups. Its
/// last digit may be truncated or rounded to nearest. The exit status is 1 if a digit is wrong, and 2
/// if FILE has digits that may or may not be part of the number.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Verify {
    #[command(flatten)]
    operands: Operands,

    /// The digits to check, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,

    /// The base of the digits [default: 10, or 16 after 0x]
    #[arg(long, value_parser = choice::base())]
    base: Option<Base>,

    /// Read only these lines of FILE: 7, 7-20, or 7- for all from there on
    #[arg(long, value_name = "A-B", value_parser = line_range)]
    lines: Option<RangeInclusive<u64>>,

    /// Accept only this rounding of the last digit [default: down or nearest]
    #[arg(long, value_name = "MODE", value_parser = choice::rounding())]
    round: Option<Rounding>,
}

const EXAMPLES: &str = "\
Examples:
  mrng root 5 3 --digits 1000 -o digits.txt
  mrng verify 5 3 digits.txt
  mrng verify 5 3 digits.txt --round down
  mrng root 8/27 -2 --significant 40 --base 16 -o hex.txt
  mrng verify 8/27 -2 hex.txt --base 16";

impl Verify {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let Operands { radicand, degree } = self.operands;
        let mut engine = context.engine()?;
        let output = context.output()?;
        let radicand = radicand.read()?;
        let input = Input::open(&self.file)?.at_most(MAX_FILE_BYTES)?;
        let name = input.name().to_owned();
        let written =
            input.parse(|text| DigitFile::read(text, self.base.map(u32::from), self.lines))?;
        written.notes.iter().for_each(note);

        let progress = Progress::waiting("computing the root");
        let mut judge = Judge::new(&mut engine, &radicand, degree, written.base.try_into()?)?;
        let comparison = meaning::compare(&mut judge, &written).context(name.clone())?;
        meaning::check_base(&mut judge, &written, &comparison, self.base.is_some())
            .context(name.clone())?;
        drop(progress);

        let accepted = match &self.round {
            Some(rounding) => std::slice::from_ref(rounding),
            None => &[Rounding::Down, Rounding::Nearest],
        };
        let is_right = comparison.is_right(accepted);
        guesses::check(&mut judge, &written, &comparison, is_right).context(name.clone())?;
        if !is_right {
            strays::check(&written, &comparison).context(name)?;
        }
        let (outcome, report) = if is_right {
            (Outcome::Success, report::right(&comparison))
        } else {
            (Outcome::Rejected, report::wrong(&comparison))
        };
        outcome.despite_closed_pipe(output.finish_with(report))
    }
}

fn line_range(text: &str) -> Result<RangeInclusive<u64>> {
    let (line, text) = (number::within(1, u64::MAX), &pasted::clean(text));
    let (first, last) = match text.split_once('-') {
        None => (line(text)?, line(text)?),
        Some((first, "")) => (line(first)?, u64::MAX),
        Some((first, last)) => (line(first)?, line(last)?),
    };
    ensure!(first <= last, "give the first line first");
    Ok(first..=last)
}
