//! MPFR's roots as text, at the least precision that leaves the last digit within one unit.

use mrng_benches::bits_in;
use rug::Float;
use rug::float::Round;

use crate::answer::Answer;
use crate::calls::Entrant;
use crate::calls::operands::Decimal;
use crate::timing::Rival;

const GUARD_BITS: u32 = 3;

/// `root` gets the radicand and the row's degree, and works in place, which is where MPFR has special
/// code for short numbers. Its result is the radicand to the power `denominator` over that degree.
pub(crate) fn of_word(
    name: &'static str,
    denominator: u32,
    root: impl Fn(Float, u32) -> Float + Copy + 'static,
) -> Entrant {
    Entrant::custom(name, move |job| {
        let (word, degree): (u64, _) = (job.inputs()[0], job.size.degree);
        let logarithm = (word as f64).log10() * f64::from(denominator) / f64::from(degree);
        let count = logarithm as usize + 1 + job.size.digits;
        let precision = precision(count);
        let work =
            move |&word: &u64| digits(&root(Float::with_val(precision, word), degree), count);
        Ok(Rival::over(name, vec![word], work, Answer::Approximate))
    })
}

/// rug's own pass over the text is off the clock, which leaves the work of `mpfr_set_str`.
pub(crate) fn of_text(
    name: &'static str,
    root: impl Fn(Float, u32) -> Float + Copy + 'static,
) -> Entrant {
    Entrant::custom(name, move |job| {
        let Decimal(text) = job.inputs().remove(0);
        let (count, degree) = (1 + job.size.digits, job.size.degree);
        let precision = precision(count);
        let checked = move || Float::parse(text.clone()).expect("a decimal number");
        let work = move |text| digits(&root(Float::with_val(precision, text), degree), count);
        Ok(Rival::consuming(name, checked, work, Answer::Approximate))
    })
}

fn precision(digits: usize) -> u32 {
    bits_in(digits) as u32 + GUARD_BITS
}

fn digits(root: &Float, count: usize) -> String {
    root.to_sign_string_exp_round(10, Some(count), Round::Zero)
        .1
}
