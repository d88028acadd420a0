//! The decimals of a square root whose scaled radicand is an integer of up to four words.
//!
//! Such a root is exact integer work, and its conversion is one division. Together they take half the
//! time that the decimal layer needs to set up.

use super::groups::{BY_GROUP, GROUP_DIGITS};
use super::linear::{halves, join};
use super::small_sqrt::{sqrt_rem_of_four_words, sqrt_rem_of_two_words};
use super::text::write_groups;
use crate::arch::words::mul_wide;
use crate::number::radicand::Integer;
use crate::number::{Expansion, Question, SPARE_TEXT};

/// The floor that `question` asks for, if it is of that kind.
#[inline(always)]
pub(crate) fn small_decimal_sqrt(question: &Question<'_>) -> Option<Expansion> {
    let Question {
        radicand,
        degree,
        places,
        bits,
    } = *question;
    let is_small =
        degree == 2 && bits < 126.0 && radicand.twos == 0 && radicand.denominator.is_one();
    let Integer::Word(numerator) = *Some(&radicand.numerator).filter(|_| is_small)? else {
        return None;
    };
    // The scaled radicand is below 2^252.
    let mut tens = u32::try_from(radicand.tens + 2 * places).ok()?;
    let mut words = [numerator as u64, (numerator >> 64) as u64, 0, 0];
    while tens > 0 {
        let (step, mut carry) = (tens.min(GROUP_DIGITS as u32), 0);
        for word in &mut words {
            [*word, carry] =
                halves(mul_wide(*word, POWERS_OF_TEN[step as usize]) + u128::from(carry));
        }
        tens -= step;
    }

    let (groups, exact) = match words {
        [low, high, 0, 0] => {
            let (root, remainder) = sqrt_rem_of_two_words(join(high, low));
            ([root, 0], remainder == 0)
        }
        [w0, w1, w2, w3] => {
            // A factor of 4^k changes neither the root's leading bits nor whether it is exact.
            let (high, low) = (join(w3, w2), join(w1, w0));
            let shift = high.leading_zeros() / 2 - 1;
            let [w0, w1] = halves(low << (2 * shift));
            let [w2, w3] = halves(high << (2 * shift) | low >> 1 >> (127 - 2 * shift));
            let found = sqrt_rem_of_four_words([w0, w1, w2, w3]);
            let [low, high] = halves(found.root >> shift);
            let (quotient, remainder) = BY_GROUP.divide(high, low);
            ([remainder, quotient], found.remainder == 0)
        }
    };
    Some(Expansion {
        text: write_groups(&groups, 1, SPARE_TEXT),
        places,
        exact,
    })
}

const POWERS_OF_TEN: [u64; GROUP_DIGITS + 1] = {
    let (mut powers, mut index) = ([1; GROUP_DIGITS + 1], 1);
    while index < powers.len() {
        powers[index] = 10 * powers[index - 1];
        index += 1;
    }
    powers
};
