//! The floor of x^(q/p) times a power of two and of ten, for a degree p and a power q.
//!
//! Large terms go through the [`logarithm`]. Otherwise the power comes first, as a
//! float like any other radicand: the first squarings of a short x are exact and cheap, and the root
//! divides the error by p. There is no floor if the enclosure holds a point of the grid.

use super::float::{self, Float, MAX_ERROR};
use super::floor::{Enclosure, Floor, Position};
use super::linear::take;
use super::product::Loops;
use super::radicand::{self, KeptFives};
use super::shift::shift_up;
use super::{enclose, logarithm, newton};
use crate::arch::words::{Multiplier, with_scratch};
use crate::number::Question;
use crate::short::thresholds::{RETRY_DEGREE, prefers_logarithm, short_bits};

/// Gives `finish` the floor that `question` asks for, of its root raised to `power`. The first of
/// the kept powers of five serves the radicand, and the second the places, if they are decimal.
#[inline]
pub(crate) fn floor_of_power(
    question: &Question<'_>,
    form: (u32, bool),
    kept: &mut [KeptFives; 2],
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let mut with_spare = |spare| attempt(question, form, spare, kept, multiplier, finish);
    with_spare(0).or_else(|| {
        // Ziv's strategy, as for a radicand near 1.
        let spare = question.bits as u32 + 64;
        let is_worthwhile =
            question.degree >= RETRY_DEGREE && 2 * spare <= short_bits(question.degree);
        is_worthwhile.then(|| with_spare(spare))?
    })
}

/// One try, with so many `spare` bits.
#[inline(never)]
fn attempt(
    question: &Question<'_>,
    (power, in_decimal): (u32, bool),
    spare: u32,
    [kept, kept_for_places]: &mut [KeptFives; 2],
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let Question {
        radicand, degree, ..
    } = *question;
    let (tens, twos) = match in_decimal {
        true => (i32::try_from(question.places).ok()?, 0),
        false => (0, question.places),
    };
    // A relative error grows q/p times, and that of 10^t with t.
    let growth = (power.ilog2() + 1).saturating_sub(degree.ilog2()) + radicand::lost_bits(radicand);
    let lost = growth.max((tens.unsigned_abs() / 256 + 1).ilog2()) + 3;
    let bits = question.bits as u32 + 1 + lost + spare;
    let len = newton::words_for(bits);

    let work = match prefers_logarithm((degree, power), len) {
        true => radicand::scratch_words(radicand, len),
        false => len + enclose::scratch_words(len, degree).max(float::scratch_words(len)),
    };
    with_scratch(2 * len + work, |mut scratch| {
        let (x, out) = (take(&mut scratch, len), take(&mut scratch, len));
        let x = radicand::value(multiplier, radicand, kept, x, scratch)?;
        let result = if prefers_logarithm((degree, power), len) {
            logarithm::power(multiplier, &x, (degree, power), tens, out)?
        } else {
            // No exponent on the way is more than twice this.
            x.exponent
                .abs()
                .checked_add(1)?
                .checked_mul(4 * i64::from(power))?;
            let loops = Loops::Called(multiplier);
            let raised = Float::power(loops, take(&mut scratch, len), &x, power, scratch);
            // The steps must fill the words well enough for the radius to be a float's error.
            let bits = bits.max(64 * len as u32 - 56);
            let root = enclose::root(multiplier, &raised, (degree, bits), out, scratch)?;
            scaled(multiplier, root, tens, kept_for_places, scratch)?
        };
        let (floor, position) = result.locate(twos)?;
        matches!(position, Position::Between).then(|| finish(floor))
    })
}

/// The root times 10^`tens`.
pub(super) fn scaled<'s>(
    multiplier: Multiplier,
    root: Enclosure<'s>,
    tens: i32,
    kept: &mut KeptFives,
    scratch: &mut [u64],
) -> Option<Enclosure<'s>> {
    if tens == 0 {
        return Some(root);
    }
    let (len, shift) = (
        root.words.len(),
        root.words[root.words.len() - 1].leading_zeros(),
    );
    shift_up(root.words, shift);
    let mut value = Float {
        words: root.words,
        len,
        exponent: root.exponent - i64::from(shift) + i64::from(tens),
        // The mantissa is now at least 1/2.
        error: u64::try_from(root.radius).ok()?.checked_mul(2 << shift)?,
    };
    let fives = kept.get(multiplier, tens.unsigned_abs(), len);
    match tens > 0 {
        true => value.mul(Loops::Called(multiplier), &fives, scratch),
        false => value.div(multiplier, &fives, scratch),
    }
    (value.error < MAX_ERROR).then_some(Enclosure {
        exponent: value.exponent,
        radius: value.error.into(),
        words: value.words,
    })
}
