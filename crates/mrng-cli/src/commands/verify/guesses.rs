//! Withholds a verdict that may rest on one of the reader's guesses.

use anyhow::{Result, ensure};
use mrng::root::Rounding;
use mrng_read::{DigitFile, Guess};

use super::digits::Digits;
use super::judge::{Comparison, FURTHER_DIGITS, Judge};

/// If so many digits in a row are right after a wrong one, the number was read as it was meant.
const TELLING_RUN: usize = 6;

/// The run must come within so many digits.
const REACH: i64 = 24;

/// Digits that lack their start agree with fewer than so many of the root's.
const CHANCE_DIGITS: usize = 5;

pub(super) fn check(
    judge: &mut Judge<'_>,
    file: &DigitFile,
    comparison: &Comparison<'_>,
    is_right: bool,
) -> Result<()> {
    let last_place = comparison.file.last_place;
    let place = comparison.first_difference().unwrap_or(last_place);
    let index = file.digits.len() as i64 - 1 - (last_place - place);
    let index = usize::try_from(index).unwrap_or(0);
    let is_sized = comparison.file.first_place() == comparison.root.first_place();
    let may_be_misread = !(is_right || is_sized && recovers(comparison, place));
    let starts_wrong = !is_sized || file.last_places.is_empty() && index < CHANCE_DIGITS;
    // Bare digits reach at least the units, so cutting or joining them may change their size.
    let is_resized = !is_right && !is_sized && file.last_places.is_empty();
    // If the number ends before a stray group, rounding may have changed all from here to there.
    let rest = file.digits.get(index + 1..).unwrap_or_default();
    let reach = file.digits.len() - rest.trim_start_matches('0').len();
    for (position, guess) in &file.guesses {
        let matters = match guess {
            Guess::Sign => !comparison.sign_is_right,
            Guess::Scale => may_be_misread && starts_wrong,
            Guess::Joined(digits) => {
                is_resized || may_be_misread && digits.start <= reach && index < digits.end
            }
            Guess::Skipped(digits) => is_resized || is_right && goes_on_with(comparison, digits),
            Guess::Exponent(digits, power) => {
                !is_sized && !is_right && is_right_with_group(judge, file, digits, *power)?
            }
        };
        ensure!(!matters, "{position}: {}", advice(guess));
    }
    Ok(())
}

/// Whether the number is right if `digits`, which were read as the exponent `power`, are its last.
fn is_right_with_group(
    judge: &mut Judge<'_>,
    file: &DigitFile,
    digits: &str,
    power: i64,
) -> Result<bool> {
    let mut joined = Digits::joined(&file.digits, digits, 0)?;
    joined.last_place = judge.lead.first_place().unwrap_or(0) + joined.text.len() as i64 - 1;
    // The digits must keep their places, unless they have no point.
    let keeps =
        |place: &i64| [0, joined.last_place - digits.len() as i64].contains(&(place + power));
    let usual = [Rounding::Down, Rounding::Nearest];
    Ok(
        file.last_places.iter().any(keeps)
            && judge.compare(joined, file.negative)?.is_right(&usual),
    )
}

pub(super) fn advice(guess: &Guess) -> &'static str {
    match guess {
        Guess::Sign => {
            "cannot tell the number's sign; put a minus straight before the digits, or remove the \
             dash"
        }
        Guess::Scale => {
            "the number is wrong as it was read, but the text here may hold its start or its \
             exponent, or another number; put the number alone in the file, from its first digit, \
             as in 1.7099 or 1.7099e5"
        }
        Guess::Joined(_) => {
            "the digits stop being right about here, where another number may begin; if so remove \
             it, or leave it out with --lines, and if not, join it to the rest with nothing between"
        }
        Guess::Exponent(..) => {
            "this may be an exponent or more digits; write an exponent as in 1.7099*10^5, or join \
             the digits with nothing between"
        }
        Guess::Skipped(_) => {
            "these digits may be more of the number; if so join them to the rest, and if not, \
             remove them or leave them out with --lines"
        }
    }
}

/// Whether the file is right again soon after `place`.
fn recovers(comparison: &Comparison<'_>, place: i64) -> bool {
    let Comparison { file, root, .. } = comparison;
    let places = place + 1..=file.last_place.min(place + REACH);
    let agreement: Vec<_> = places.map(|at| file.at(at) == root.at(at)).collect();
    let mut runs = agreement.windows(TELLING_RUN);
    runs.any(|run| run == [true; TELLING_RUN])
}

/// Whether `digits` are the root's next after the file's, but for one at most.
fn goes_on_with(comparison: &Comparison<'_>, digits: &str) -> bool {
    let places = comparison.file.last_place + 1..;
    let pairs = places
        .zip(digits.to_lowercase().into_bytes())
        .take(FURTHER_DIGITS);
    let wrong = pairs.filter(|&(place, digit)| comparison.root.at(place) != char::from(digit));
    !digits.contains('.') && wrong.count() <= 1
}
