//! The cube root by divide and conquer, after Zimmermann's square root (INRIA report 3805, 1999).
//!
//! Let x be the root of the leading words, with its square s and its remainder, and let R be that
//! remainder with 3k more words brought down. The longer root is x·B^k + q, where
//!
//! ```text
//! R = q·T + (the new remainder),    T = 3s·B^2k + 3x·q·B^k + q².
//! ```
//!
//! So q is guessed as R/(3s·B^2k), and moved by units until the remainder is in its range. Without
//! the remainder, the last level needs only the guess. Since x has at least k + 2 words, the rest of
//! T and the cut of s each change that quotient by about 1/B, and a short division is within 2 of it.

use super::divide::Divisor;
use super::float::Float;
use super::floor::Enclosure;
use super::linear::{
    add, add_word, compare, drop_bits, fill_from_top, is_zero, mul_word, shift_up, sub, sub_word,
    take, without_leading_zeros,
};
use super::newton;
use super::product::{self, Loops};
use crate::arch::words::{Multiplier, mul_add_rows};
use crate::short::thresholds::CBRT_BASE_WORDS;

/// The words of scratch for [`cbrt_rem`] with a root of `len` words.
pub(super) fn scratch_words(len: usize) -> usize {
    let base = len.min(CBRT_BASE_WORDS) + 1;
    (5 * len + 8).max(2 * base + newton::scratch_words(base))
}

/// The root, in `out`, which has as many words as the radicand, and more than four.
#[inline(never)]
pub(super) fn enclose<'s>(
    multiplier: Multiplier,
    radicand: &Float<'_>,
    out: &'s mut [u64],
) -> Option<Enclosure<'s>> {
    let (len, exponent) = (out.len(), (radicand.exponent + 2).div_euclid(3));
    let new = len / 2 - 1;
    let mut scratch = &mut alloc::vec![0; 5 * len + scratch_words(len - new)][..];
    let (remainder, square) = (take(&mut scratch, 3 * len), take(&mut scratch, 2 * len));
    let words = radicand.significand().iter().rev().copied();
    fill_from_top(
        &mut remainder[2 * len - 1..],
        words,
        (3 * exponent - radicand.exponent) as i32,
    );
    cbrt_rem(
        multiplier,
        &mut out[new..],
        &mut square[2 * new..],
        &mut remainder[3 * new..],
        scratch,
    )?;
    guess(
        multiplier,
        &mut out[..new],
        &square[2 * new..],
        &remainder[2 * new..],
        scratch,
    );
    // A root shrinks a relative error.
    Some(Enclosure {
        words: out,
        exponent,
        radius: u128::from(radicand.error) + 3,
    })
}

/// Writes the root of the radicand in `remainder` and the root's square, and leaves the remainder.
/// They have N, 2N and 3N words, and the radicand's leading three are not all 0.
pub(super) fn cbrt_rem(
    multiplier: Multiplier,
    root: &mut [u64],
    square: &mut [u64],
    remainder: &mut [u64],
    mut scratch: &mut [u64],
) -> Option<()> {
    let (len, loops) = (root.len(), Loops::Called(multiplier));
    let (new, factor) = if len <= CBRT_BASE_WORDS {
        // 1. The base case, in which T is the square of the whole root.
        estimate(multiplier, root, remainder, scratch)?;
        loops.square(square, root, 0, scratch);
        (len, &*square)
    } else {
        // 2. The leading words, and a guess at the others.
        let new = len / 2 - 1;
        cbrt_rem(
            multiplier,
            &mut root[new..],
            &mut square[2 * new..],
            &mut remainder[3 * new..],
            scratch,
        )?;
        let (q, x) = root.split_at_mut(new);
        guess(
            multiplier,
            q,
            &square[2 * new..],
            &remainder[2 * new..],
            scratch,
        );

        // 3. T, and the new square s·B^2k + 2x·q·B^k + q².
        let (factor, cross) = (take(&mut scratch, 2 * len + 1), &mut scratch[..len]);
        loops.square(&mut square[..2 * new], q, 0, cross);
        product::mul(multiplier, cross, x, q, 0);
        factor[..2 * new].copy_from_slice(&square[..2 * new]);
        factor[2 * len] = mul_word(&mut factor[2 * new..], &square[2 * new..], 3);
        add_multiple(&mut factor[new..], cross, 3);
        add_multiple(&mut square[new..], cross, 2);
        (new, &*factor)
    };
    let product = &mut scratch[..factor.len() + new];
    product::mul(multiplier, product, factor, &root[..new], 0);
    let is_negative = sub(remainder, product);

    // 4. T is at most three times the square, so a remainder below it is surely in range.
    let (low, high) = remainder.split_at(factor.len());
    if is_negative || !is_zero(high) || compare(low, factor).is_ge() {
        correct(is_negative, root, square, remainder, scratch);
    }
    Some(())
}

/// An integer within 1 of the root, by Newton's steps on one more word.
fn estimate(
    multiplier: Multiplier,
    root: &mut [u64],
    radicand: &[u64],
    mut scratch: &mut [u64],
) -> Option<()> {
    let (radicand, len) = (without_leading_zeros(radicand), root.len() + 1);
    let (words, unused) = (take(&mut scratch, len), radicand.last()?.leading_zeros());
    fill_from_top(words, radicand.iter().rev().copied(), -(unused as i32));
    let bits = 64 * radicand.len() as u64 - u64::from(unused);
    let value = Float::of_integer(words, bits);
    let near = newton::root(
        multiplier,
        &value,
        (3, bits as u32 / 3 + 1),
        take(&mut scratch, len),
        scratch,
    )?;
    let fraction = 64 * len as u64 - near.exponent as u64;
    // The fraction has from 64 to 127 bits.
    (near.radius >> fraction == 0).then(|| root.copy_from_slice(drop_bits(near.words, fraction)))
}

/// Writes about `dividend`/(3·`square`) to `out`, or the most that fits.
fn guess(
    multiplier: Multiplier,
    out: &mut [u64],
    square: &[u64],
    dividend: &[u64],
    mut scratch: &mut [u64],
) {
    let (square, len) = (without_leading_zeros(square), out.len());
    let cut = square.len() - (len + 2);
    let tripled = take(&mut scratch, len + 3);
    tripled[len + 2] = mul_word(tripled, &square[cut..], 3);
    let used = without_leading_zeros(tripled).len();
    let (divisor, quotient) = (&mut tripled[..used], take(&mut scratch, len + 1));
    let window = &mut scratch[..used + len + 1];
    window.copy_from_slice(&dividend[cut..][..used + len + 1]);

    let shift = divisor[used - 1].leading_zeros();
    shift_up(divisor, shift);
    shift_up(window, shift);
    Divisor::new(divisor).divide_short(Loops::Called(multiplier), window, quotient);
    match quotient[len] {
        0 => out.copy_from_slice(&quotient[..len]),
        _ => out.fill(u64::MAX),
    }
}

fn add_multiple(sum: &mut [u64], term: &[u64], factor: u64) {
    let (low, high) = sum.split_at_mut(term.len());
    let [carry] = mul_add_rows::<1, false>(low, term, &[factor]);
    add_word(high, carry);
}

/// Moves the root x by units until the remainder is from 0 to below 3x² + 3x + 1, the distance to
/// the next cube.
fn correct(
    mut is_negative: bool,
    root: &mut [u64],
    square: &mut [u64],
    remainder: &mut [u64],
    scratch: &mut [u64],
) {
    let distance = &mut scratch[..=square.len()];
    loop {
        if is_negative {
            sub(square, root);
            sub_word(root, 1);
            sub(square, root);
        }
        distance[square.len()] = mul_word(distance, square, 3);
        add_multiple(distance, root, 3);
        add_word(distance, 1);
        if is_negative {
            is_negative = !add(remainder, distance);
            continue;
        }
        let (low, high) = remainder.split_at(distance.len());
        if is_zero(high) && compare(low, distance).is_lt() {
            return;
        }
        sub(remainder, distance);
        add(square, root);
        add_word(root, 1);
        add(square, root);
    }
}
