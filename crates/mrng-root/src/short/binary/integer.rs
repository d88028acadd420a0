//! Roots, remainders, powers and products of `BigUint`s.

use core::mem;

use num_bigint::BigUint;

use super::cbrt::CubeRoot;
use super::dyadic::Dyadic;
use super::floor::Position;
use super::linear::{add_multiple, sub_word, take, without_leading_zeros};
use super::product::{self, Loops};
use super::shift::drop_bits;
use super::source::Source;
use super::{cbrt, enclose, newton, sqrt};
use crate::arch::words::{Multiplier, add_words, to_integer, with_scratch};

/// From this degree, a second try at a root costs little beside the exact power that it may spare.
const RETRY_DEGREE: u32 = 9;

/// The square root of a positive integer, truncated.
#[inline(never)]
pub(crate) fn integer_sqrt(multiplier: Multiplier, radicand: &BigUint) -> BigUint {
    Dyadic::of_integer(radicand).square_root(
        multiplier,
        0,
        #[inline(always)]
        |floor| floor.into_integer(false),
    )
}

/// The same with the remainder, for a radicand of more than two words.
///
/// The radicand is scaled by 4^k to fill its words. If that has the root S = s·2^k + t, for t < 2^k,
/// and the remainder R, then 4^k times the remainder of s is R + 2t·S − t², where t² < 4^k.
#[inline(never)]
pub(crate) fn integer_sqrt_rem(multiplier: Multiplier, radicand: &BigUint) -> (BigUint, BigUint) {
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
            Source::Long(radicand).load(remainder, 2 + (length % 2) as u32);
            sqrt::sqrt_rem(multiplier, remainder, doubled);
            let dropped = doubled[0] >> 1 & ((1 << scale) - 1);
            [remainder[len]] = match dropped {
                0 => [0],
                _ => {
                    multiplier.mul_add_rows::<1, false>(&mut remainder[..len], doubled, &[dropped])
                }
            };
            (
                to_integer(drop_bits(doubled, scale + 1)),
                to_integer(drop_bits(&mut remainder[..=len], 2 * scale)),
            )
        },
    )
}

/// The square root of a positive integer, if it is exact.
#[inline(never)]
pub(crate) fn exact_sqrt(multiplier: Multiplier, radicand: &BigUint) -> Option<BigUint> {
    Dyadic::of_integer(radicand).exact_square_root(
        multiplier,
        #[inline(always)]
        |root| root.into_integer(false),
    )
}

/// Whether a positive integer is a square.
#[inline(never)]
pub(crate) fn is_square(multiplier: Multiplier, radicand: &BigUint) -> bool {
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

/// `number` − `root`^`degree`, unless that is negative. `root` must be positive, and at most 1 from
/// the root of `number`.
///
/// The difference is then at most n·(`root` + 1)^(n − 1) in size, so its lower words give all of it.
#[inline(never)]
pub(crate) fn less_power(
    multiplier: Multiplier,
    number: &BigUint,
    root: &BigUint,
    degree: u32,
) -> Option<BigUint> {
    debug_assert!(degree >= 2);
    let signed_bits = root.bits() * u64::from(degree - 1) + u64::from(degree.ilog2()) + 2;
    let len = (signed_bits / 64) as usize + 2;
    with_power(multiplier, root, degree, len, |power, difference| {
        let mut words = number.iter_u64_digits();
        difference.fill_with(|| words.next().unwrap_or(0));
        add_words::<true>(difference, power);
        (difference[len - 1] >> 63 == 0).then(|| to_integer(difference))
    })
}

/// The power of a positive base, for an exponent of at least 1.
pub(crate) fn integer_power(multiplier: Multiplier, base: &BigUint, exponent: u32) -> BigUint {
    let len = (base.bits() * u64::from(exponent) / 64) as usize + 2;
    with_power(multiplier, base, exponent, len, |power, _| {
        to_integer(power)
    })
}

/// Gives `finish` the power modulo B^`room`, and as many spare words. The next lower power must fit
/// fewer words than that.
#[inline(always)]
fn with_power<T>(
    multiplier: Multiplier,
    base: &BigUint,
    exponent: u32,
    room: usize,
    finish: impl FnOnce(&[u64], &mut [u64]) -> T,
) -> T {
    let base_len = base.iter_u64_digits().len();
    with_scratch(
        base_len + 3 * room,
        #[inline(always)]
        |mut scratch| {
            let base = &*load(take(&mut scratch, base_len), base);
            let (mut power, mut spare) = (take(&mut scratch, room), take(&mut scratch, room));
            power[..base_len].copy_from_slice(base);
            let mut len = base_len;
            for bit in (0..exponent.ilog2()).rev() {
                let square = &mut spare[..room.min(2 * len)];
                Loops::Called(multiplier).square(square, &power[..len], 0, scratch);
                len = without_leading_zeros(square).len();
                if exponent >> bit & 1 == 1 {
                    let product = &mut power[..room.min(len + base_len)];
                    product::mul(multiplier, product, &spare[..len], base, 0);
                    len = without_leading_zeros(product).len();
                } else {
                    mem::swap(&mut power, &mut spare);
                }
            }
            finish(power, spare)
        },
    )
}

pub(crate) fn integer_product(multiplier: Multiplier, a: &BigUint, b: &BigUint) -> BigUint {
    let [a_len, b_len] = [a, b].map(|factor| factor.iter_u64_digits().len());
    with_scratch(
        2 * (a_len + b_len),
        #[inline(always)]
        |mut scratch| {
            let (a, b) = (
                load(take(&mut scratch, a_len), a),
                load(take(&mut scratch, b_len), b),
            );
            product::mul(multiplier, scratch, a, b, 0);
            to_integer(scratch)
        },
    )
}

/// Copies the number to the start of `out`, and returns that part.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn load<'s>(out: &'s mut [u64], number: &BigUint) -> &'s mut [u64] {
    let words = number.iter_u64_digits();
    let out = &mut out[..words.len()];
    out.iter_mut()
        .zip(words)
        .for_each(|(slot, word)| *slot = word);
    out
}
