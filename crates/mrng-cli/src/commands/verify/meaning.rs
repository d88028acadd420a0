//! Settles what a file leaves open, such as the place of its point, before any verdict.

use anyhow::{Result, bail, ensure};
use mrng::root::{Base, Rounding};
use mrng_read::DigitFile;

use super::digits::{Digits, common_length};
use super::judge::{Comparison, Judge};
use crate::outcome::note;

/// So many equal digits are no accident.
const TELLING_DIGITS: usize = 8;

/// So many may be one, but are enough to withhold a verdict.
const SUGGESTIVE_DIGITS: usize = 4;

/// Compares the file, read in its one sensible way, with the root.
pub(super) fn compare<'f>(judge: &mut Judge<'_>, file: &'f DigitFile) -> Result<Comparison<'f>> {
    let at = |last_place| Digits {
        text: file.digits.as_str().into(),
        last_place,
    };
    match file.last_places[..] {
        // With an exponent, a zero could otherwise claim nothing and be right.
        [place, ..] if file.digits.is_empty() => judge.compare(at(place.max(0)), file.negative),
        [place] => judge.compare(at(place), file.negative),
        [likelier, other, ..] => {
            note("a comma may be the point or part the thousands; took it to suit the root's size");
            let suits = at(other).first_place() == judge.lead.first_place();
            judge.compare(at(if suits { other } else { likelier }), file.negative)
        }
        [] => {
            // Bare digits start where the root does, and reach at least the units.
            let start = judge.lead.first_place().filter(|_| !file.digits.is_empty());
            let place = start
                .map_or(0, |start| start + file.digits.len() as i64 - 1)
                .max(0);
            let aligned = judge.compare(at(place), file.negative)?;
            if !aligned.roundings.is_empty() {
                return Ok(aligned);
            }
            // 9.9996 may have been rounded to 10.000, and 0.07 up to 1: both start earlier.
            for place in [(place - 1).max(0), 0] {
                let carried = judge.compare(at(place), file.negative)?;
                if !carried.roundings.is_empty() {
                    return Ok(carried);
                }
            }
            Ok(as_fraction(judge, file)?.unwrap_or(aligned))
        }
    }
}

/// The comparison, if bare digits are those after the point.
fn as_fraction(judge: &mut Judge<'_>, file: &DigitFile) -> Result<Option<Comparison<'static>>> {
    let (integer, fraction) = judge.lead.split_after(0);
    let zeros = "0".repeat(file.leading_zeros.min(fraction.len()));
    let Some(rest) = fraction
        .strip_prefix(&zeros)
        .filter(|_| !integer.is_empty())
    else {
        return Ok(None);
    };
    let common = common_length(rest, &file.digits);
    if common <= common_length(&judge.lead.text, &file.digits) {
        return Ok(None);
    }
    if common < TELLING_DIGITS {
        ensure!(
            common < SUGGESTIVE_DIGITS.min(file.digits.len()) || file.digits.len() < 3,
            "the digits may be those after the point, but too few agree to tell; if so, write \
             \"{integer}.\" before them"
        );
        return Ok(None);
    }
    note(format_args!(
        "took the digits for those after the point, with {integer} before it"
    ));
    let last_place = (zeros.len() + file.digits.len()) as i64;
    let digits = Digits::joined(&format!("{integer}{zeros}"), &file.digits, last_place)?;
    judge.compare(digits, judge.is_negative).map(Some)
}

/// Fails if the digits may be wrong only because they are in another base.
pub(super) fn check_base(
    judge: &mut Judge<'_>,
    file: &DigitFile,
    comparison: &Comparison<'_>,
    is_base_given: bool,
) -> Result<()> {
    if comparison.is_right(Rounding::ALL) || !comparison.sign_is_right {
        return Ok(());
    }
    let common = common_length(&file.digits, &comparison.root.text);
    if !is_base_given && judge.base == Base::Decimal && common < SUGGESTIVE_DIGITS {
        let count = |digit| {
            file.digits
                .bytes()
                .take(64)
                .filter(|&found| found == digit)
                .count()
        };
        let is_binary = count(b'0') + count(b'1') == file.digits.len().min(64);
        let mut agrees_in = |base, least: usize| {
            let common = common_length(&file.digits, &judge.in_base(base)?.lead.text);
            anyhow::Ok(common >= least.min(file.digits.len()) && common >= SUGGESTIVE_DIGITS)
        };
        if is_binary
            && (count(b'0').min(count(b'1')) >= TELLING_DIGITS
                || agrees_in(Base::Binary, TELLING_DIGITS)?)
        {
            bail!("the digits look binary; give --base 2, or --base 10 if they are decimal");
        }
        ensure!(
            !agrees_in(Base::Hexadecimal, SUGGESTIVE_DIGITS)?,
            "the digits look hexadecimal; give --base 16, or --base 10 if they are decimal"
        );
    }
    Ok(())
}
