//! Roots of `BigUint`s, and their remainders.

use core::mem;

use num_bigint::BigUint;

use super::cbrt::CubeRoot;
use super::dyadic::Dyadic;
use super::floor::Position;
use super::linear::{add_multiple, is_zero, join, sub_word, take};
use super::product::UNROLLS;
use super::shift::drop_bits;
use super::small_sqrt::sqrt_rem_of_four_words;
use super::source::Source;
use super::{cbrt, enclose, last_bit, newton, sqrt};
use crate::arch::words::{Multiplier, assign, to_integer, with_scratch};
use crate::short::thresholds::RETRY_DEGREE;

/// The square root of a positive integer, truncated.
#[inline(never)]
pub(crate) fn integer_sqrt(multiplier: Multiplier, radicand: &BigUint) -> BigUint {
    if let Some(len) = last_bit::filled_words(radicand) {
        return last_bit::with_root(
            radicand,
            len,
            #[inline(always)]
            |root, _| to_integer(root),
        );
    }
    Dyadic::of_integer(radicand).square_root(
        multiplier,
        0,
        #[inline(always)]
        |floor| floor.into_integer(false),
    )
}

/// The same with the remainder, for a radicand of more than two words.
#[inline(always)]
pub(crate) fn integer_sqrt_rem(multiplier: Multiplier, radicand: &BigUint) -> (BigUint, BigUint) {
    if UNROLLS && radicand.bits() <= 2 * 127 {
        return sqrt_rem_in_registers(radicand);
    }
    // They are written in place, since each move would wait for the last store.
    let mut both = (BigUint::ZERO, BigUint::ZERO);
    assign_sqrt_rem(multiplier, radicand, &mut both);
    both
}

/// For a root of up to 127 bits. Its remainder fits two words, so the lower ones give it.
#[inline(never)]
fn sqrt_rem_in_registers(radicand: &BigUint) -> (BigUint, BigUint) {
    let (length, mut words, mut lower) = (radicand.bits(), [0; 4], radicand.iter_u64_digits());
    Source::Long(radicand).load(&mut words, 2 + (length % 2) as u32);
    let root = sqrt_rem_of_four_words(words).root >> (127 - length.div_ceil(2));
    let (low, high) = (lower.next().unwrap_or(0), lower.next().unwrap_or(0));
    let remainder = join(high, low).wrapping_sub(root.wrapping_mul(root));
    (root.into(), remainder.into())
}

/// The radicand is scaled by 4^k to fill its words. If that has the root S = s·2^k + t, for t < 2^k,
/// and the remainder R, then 4^k times the remainder of s is R + 2t·S − t², where t² < 4^k.
#[inline(never)]
fn assign_sqrt_rem(multiplier: Multiplier, radicand: &BigUint, out: &mut (BigUint, BigUint)) {
    if let Some(len) = last_bit::filled_words(radicand) {
        return last_bit::with_root(
            radicand,
            len,
            #[inline(always)]
            |root, remainder| {
                assign(&mut out.0, root);
                assign(&mut out.1, remainder);
            },
        );
    }
    let length = radicand.bits();
    debug_assert!(length > 126, "k < 64");
    let bits = length.div_ceil(2);
    let len = sqrt::root_words(bits);
    let scale = 64 * len as u64 - 1 - bits;
    with_scratch(
        3 * len,
        #[inline(always)]
        |scratch| {
            let (doubled, remainder) = scratch.split_at_mut(len);
            sqrt::sqrt::<false>(
                multiplier,
                #[inline(always)]
                |out| Source::Long(radicand).load(out, 2 + (length % 2) as u32),
                remainder,
                doubled,
            );
            let dropped = doubled[0] >> 1 & ((1 << scale) - 1);
            [remainder[len]] = match dropped {
                0 => [0],
                _ => {
                    multiplier.mul_add_rows::<1, false>(&mut remainder[..len], doubled, &[dropped])
                }
            };
            assign(&mut out.0, drop_bits(doubled, scale + 1));
            assign(&mut out.1, drop_bits(&mut remainder[..=len], 2 * scale));
        },
    )
}

/// The square root of a positive integer, if it is exact.
#[inline(never)]
pub(crate) fn exact_sqrt(multiplier: Multiplier, radicand: &BigUint) -> Option<BigUint> {
    if let Some(len) = last_bit::filled_words(radicand) {
        return last_bit::with_root(
            radicand,
            len,
            #[inline(always)]
            |root, remainder| is_zero(remainder).then(|| to_integer(root)),
        );
    }
    Dyadic::of_integer(radicand).exact_square_root(
        multiplier,
        #[inline(always)]
        |root| root.into_integer(false),
    )
}

/// Whether a positive integer is a square.
#[inline(never)]
pub(crate) fn is_square(multiplier: Multiplier, radicand: &BigUint) -> bool {
    if let Some(len) = last_bit::filled_words(radicand) {
        return last_bit::with_root(radicand, len, |_, remainder| is_zero(remainder));
    }
    Dyadic::of_integer(radicand)
        .exact_square_root(
            multiplier,
            #[inline(always)]
            |_| (),
        )
        .is_some()
}

/// The cube root of a positive integer, truncated.
#[inline(never)]
pub(crate) fn integer_cbrt(multiplier: Multiplier, radicand: &BigUint) -> BigUint {
    Dyadic::of_integer(radicand).cube_root(multiplier, 0, true, |floor| floor.into_integer(false))
}

/// The same if it is exact.
#[inline(never)]
pub(crate) fn exact_cbrt(multiplier: Multiplier, radicand: &BigUint) -> Option<BigUint> {
    Dyadic::of_integer(radicand).cube_root(multiplier, 0, false, |floor| {
        floor.is_exact().then(|| floor.into_integer(false))
    })
}

/// The same with the remainder, for a radicand of more than three words.
///
/// The radicand is scaled by 8^k to fill its words. If that has the root x = s·2^k + t, for t < 2^k,
/// and the remainder R, then 8^k times the remainder of s is R + t·(3x² − t·(3x − t)).
#[inline(never)]
pub(crate) fn integer_cbrt_rem(multiplier: Multiplier, radicand: &BigUint) -> (BigUint, BigUint) {
    let length = radicand.bits();
    debug_assert!(length > 186, "k < 64");
    let bits = length.div_ceil(3);
    let len = cbrt::root_words(bits);
    let scale = 64 * len as u64 - 2 - bits;
    with_scratch(len + cbrt::scratch_words(len), |scratch| {
        let (root, scratch) = scratch.split_at_mut(len);
        let mut found = CubeRoot::new(root, scratch);
        Source::Long(radicand).load(found.remainder, (6 + 3 * bits - length) as u32);
        found.find(multiplier);

        let (dropped, remainder) = (
            found.root[0] & ((1 << scale) - 1),
            &mut found.remainder[..=2 * len],
        );
        sub_word(found.tripled, dropped);
        add_multiple::<true>(found.slope, found.tripled, dropped);
        [remainder[2 * len]] =
            multiplier.mul_add_rows::<1, false>(&mut remainder[..2 * len], found.slope, &[dropped]);
        (
            to_integer(drop_bits(found.root, scale)),
            to_integer(drop_bits(remainder, 3 * scale)),
        )
    })
}

/// An integer less than 1 from the root of a positive integer, for a degree of at least 3. It is
/// the floor, and not exact, unless this sets `is_in_doubt`. A flag spares the result a copy.
#[inline(never)]
pub(crate) fn near_root(
    multiplier: Multiplier,
    radicand: &BigUint,
    degree: u32,
    is_in_doubt: &mut bool,
) -> Option<BigUint> {
    let mut bits = u32::try_from(radicand.bits() / u64::from(degree) + 1).ok()?;
    let mut may_retry = degree >= RETRY_DEGREE;
    loop {
        let len = newton::words_for(bits);
        let root = with_scratch(
            2 * len + enclose::scratch_words(len, degree),
            #[inline(always)]
            |mut scratch| {
                let value = Source::Long(radicand).to_float(take(&mut scratch, len));
                let root = enclose::root(
                    multiplier,
                    &value,
                    (degree, bits),
                    take(&mut scratch, len),
                    scratch,
                )?;
                let (floor, position) = root.locate(0)?;
                *is_in_doubt = !matches!(position, Position::Between);
                Some(floor.into_integer(matches!(position, Position::OnCeiling)))
            },
        )?;
        if !(*is_in_doubt && mem::take(&mut may_retry)) {
            return Some(root);
        }
        bits += 64;
    }
}
